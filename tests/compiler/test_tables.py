"""Typed tables, as Python fills them and as a solver reads them."""

import gc
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pytest

from framework.compiler.build import compile_formula
from framework.compiler.calls import Kernel
from framework.compiler.lanes import Pointer, call, compiled, load, store
from framework.compiler.loader import address_of
from framework.compiler.machine import ENTRY, object_code
from framework.compiler.tables import Floats, Formula, Integers, MachineCode, Table
from framework.compiler.translation import TranslationError, translate


class Term(NamedTuple):
    power: int
    weights: tuple[float, float]
    shares: Sequence[float]


class Inner(Table):
    scale: float


class Model(Table):
    count: int
    negated: bool
    nodes: Floats
    order: Integers
    inner: Inner | None
    formula: MachineCode | None
    first: Term
    terms: Sequence[Term]


@compiled
def _series(table, x):
    total = 0.0
    for term in table.terms:
        part = term.weights[0] - term.weights[1]
        for share in term.shares:
            part += share
        for _ in range(term.power):
            part = part * x
        total += part
    return total


def solver(table: Model, option: int, io: Pointer) -> None:
    x = load(io, 0)
    store(io, 1, -x if table.negated else x)
    if table.formula is not None:
        call(table.formula, table, 0, io)
    store(io, 2, _series(table, x) * (1.0 if table.inner is None else table.inner.scale))
    store(io, 3, -1.0 if table.nodes is None else table.nodes[table.order[table.count]])
    store(io, 4, len(table.terms) + table.first.weights[1] + (table.terms[1].power if len(table.terms) else 0))


def _kernel(table):
    return Kernel(address_of(object_code(translate(solver, ENTRY)), lambda: solver), 1, 4, table)


def _model():
    square = Formula(lambda x: [x * x])
    return Model(
        count=1,
        nodes=[10.0, 20.0, 30.0],
        order=[0, 2],
        inner=Inner(scale=0.5),
        formula=address_of(compile_formula(*square), lambda: square),
        first=(0, (0, 0.25), ()),
        terms=[Term(1, (3, 1), [0.5, 1.5]), Term(2, (1, 0), [])],
    )


def test_a_solver_reads_each_type_of_slot():
    kernel, x = _kernel(_model()), np.arange(11.0)
    gc.collect()
    assert np.array_equal(kernel(x), [x * x, (4 * x + x * x) / 2, x * 0 + 30, x * 0 + 4.25])


def test_slots_that_are_not_given_are_zero_empty_or_none():
    assert _kernel(Model(negated=True))(3.0).tolist() == [-3, 0, -1, 0]


def test_a_change_reaches_compiled_code_but_not_a_copy():
    table = _model()
    kernel, other = _kernel(table), _kernel(table.replace(inner=None))
    table.count = 0
    assert (kernel(2.0)[1:3].tolist(), other(2.0)[1:3].tolist()) == ([6, 10], [12, 30])


@pytest.mark.parametrize(
    "wrong", [{"count": 1.5}, {"order": [0.5]}, {"formula": 4096}, {"inner": Model()}, {"terms": [(1, (2.0,), ())]}]
)
def test_a_value_of_the_wrong_type_is_refused(wrong):
    with pytest.raises(TypeError, match=f"Model.{next(iter(wrong))}"):
        Model(**wrong)


def misspelt(table: Model, option: int, io: Pointer) -> None:
    io[0] = table.cuont


def test_a_slot_that_does_not_exist_is_named():
    with pytest.raises(AttributeError, match="no slot cuont"):
        Model(cuont=1)
    with pytest.raises(TranslationError, match="Model has no slot `cuont`"):
        translate(misspelt, ENTRY)
