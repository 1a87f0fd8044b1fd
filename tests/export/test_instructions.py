"""The parts of the solvers' language that no shipped solver needs yet, in C against machine code."""

import ctypes
import math
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
from export_agreement import CC, library_of

import framework
from framework.compiler import WIDTH, lanes
from framework.compiler.build import compile_formula
from framework.compiler.calls import Kernel
from framework.compiler.lanes import Pointer, call, compiled, load, store
from framework.compiler.loader import address_of
from framework.compiler.machine import ENTRY, object_code
from framework.compiler.tables import Formula, Integers, MachineCode, Table
from framework.compiler.translation import translate
from framework.tools.export.program import Program


class Part(Table):
    scale: float


class Row(NamedTuple):
    code: MachineCode
    negated: bool
    weights: Sequence[float]


class Model(Table):
    rows: Sequence[Row]
    order: Integers
    low: Part
    high: Part
    absent: Part | None


@compiled
def _swapped(a, b, count):
    for _ in range(count):
        a, b = b, a
    return a, b > a, count


def solver(table: Model, option: int, io: Pointer) -> None:
    x, n, total = load(io, 0), math.floor(io[0]), 0.0
    for row in table.rows:
        call(row.code, table, 0, io)
        for weight in row.weights:
            total += weight * (-load(io, 1) if row.negated else load(io, 1))
    part = table.low if n < 0 else table.high
    store(io, 1, total * part.scale + (table.absent is None))
    store(io, 2, n // 3 + 10 * (n % -4) + (n << 2 | 1) + (n >> 1 ^ 5) + ~n + abs(n) + table.order[n % 2] + option)
    first, rising, count = _swapped(x, lanes.copysign(2.0, -x), abs(n))
    store(io, 3, lanes.where(rising, first, lanes.atan(x)) + count + abs(x) ** 0.3 - -0.5)


def across(table: Pointer, option: int, io: Pointer) -> None:
    store(io, 1, lanes.lane(load(io, 0), 3))


def _code(source):
    compiled = compile_formula(*source) if isinstance(source, Formula) else object_code(translate(source, ENTRY))
    return address_of(compiled, lambda: source)


@pytest.mark.skipif(not shutil.which(CC), reason="there is no C compiler on PATH")
def test_c_gives_what_machine_code_gives():
    first, second = Formula(lambda x: [sinh(x) / 3]), Formula(lambda x: [where(x > 1, erf(x), 7)])  # noqa: F821
    rows = [(_code(first), True, [1, 0.5]), (_code(second), False, [2]), (_code(first), False, [])]
    kernel = Kernel(_code(solver), 1, 3, Model(rows=rows, order=[-7, 9], low=Part(scale=2), high=Part(scale=-3)), 5)
    program = Program("toy")
    call = f"{program.kernel(kernel.code)}((double *)toy_data + {program.place(kernel.table)}, 5, packs);"
    Path("toy.c").write_text(f"{program.source()}\nvoid run(double *packs) {{ {call} }}\n")
    run, packs = library_of(Path("toy.c"), "-O2").run, np.zeros((4, WIDTH))
    for x in np.linspace(-6.3, 6.3, 22):
        packs[0, 0] = x
        run(ctypes.c_void_p(packs.ctypes.data))
        np.testing.assert_allclose(packs[1:, 0], kernel(x), rtol=1e-14)


def test_code_that_reads_another_lane_is_refused():
    with pytest.raises(framework.FrameworkError, match="cannot be exported"):
        Program("toy").kernel(_code(across))
