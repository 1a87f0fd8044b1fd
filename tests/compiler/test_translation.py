"""Compiled functions against Python's own run of the same source."""

import ctypes
import enum
import inspect
import itertools
import math
from typing import NamedTuple

import numpy as np
import pytest

from framework.compiler import WIDTH, lanes, numpy_mode
from framework.compiler.calls import Kernel
from framework.compiler.lanes import Pointer, compiled, full, inlined, load, scratch, some, store, where
from framework.compiler.loader import address_of
from framework.compiler.machine import ENTRY, object_code
from framework.compiler.tables import MachineCode, Table
from framework.compiler.translation import TranslationError, translate


class Pair(NamedTuple):
    first: float
    second: float = 2.0


class Colour(enum.IntEnum):
    RED = 1
    BLUE = 3


SLOTS = Pair(0, 1)
_room = scratch(20_000)


def _address(function):
    return address_of(object_code(translate(function, ENTRY)))


def arithmetic(x: float, n: int) -> float:
    x += n / 4
    x *= -x + abs(n) ** 2
    return min(x, n, 3) + max(x, -1.5) + int(x) + float(n > 0) + math.floor(x)


def integers(x: float, n: int) -> float:
    d = int(x) or 7
    return n // d + 100 * (n % d) + (n << 3 | 5) + (n >> 1 & 6) + (n ^ 9) + ~n + n // 4 + n % -3


def logic(x: float, n: int) -> float:
    if (x > 0 and not n) or -2 < n <= 1:
        return 1
    if n in (Colour.RED, Colour.BLUE) or x != x:
        return (x and n) or 0.5
    return 2.0 if n not in (4, 5) else -x


def counted_loops(x: float, n: int) -> float:
    total = 0
    for i in range(n, -7, int(x) or -1):
        if i % 3 == 0:
            continue
        for j in range(i):
            total += x * j
            if total > 20:
                break
        else:
            total -= 1
    for k in range(3):
        last = k * total
    return last


def open_loops(x: float, n: int) -> float:
    a, b = 0, 1
    while n > 0:
        a, b, n = b, a + b * x, n - 1
    while True:
        n += 2
        if n > 3:
            return a + n


def tuples(x: float, n: int) -> float:
    pair = Pair(second=n, first=x)
    for k, weight in enumerate((1.5, x, n)):
        if weight == 3:
            break
        pair = pair._replace(second=pair.second + k * weight)
    head, *rest = [y * y for y in (*pair, Pair(1).second)]
    return head + sum(rest[::-1]) + (x, 2, n)[n % 3] + pair[SLOTS.second] + len(rest)


@pytest.mark.parametrize("function", [arithmetic, integers, logic, counted_loops, open_loops, tuples])
def test_compiled_code_gives_what_python_gives(function):
    run = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double, ctypes.c_int64)(_address(function))
    for x, n in itertools.product((-3.25, -1.0, 0.0, 0.5, 2.75), range(-9, 10)):
        assert run(x, n) == function(x, n), (x, n)


@inlined
def _twice(step, x, extra=0.0):
    return step(step(x)) + extra


@compiled
def _halved(x, by=2):
    return x / by


@compiled
def _sorted(a, b):
    return where(a < b, Pair(a, b), Pair(b, a))


def packs(table: Pointer, option: int, io: Pointer) -> None:
    x, steps, room = load(io, 0), 0, _room()
    store(io, 1, _twice(_halved, x, extra=_halved(by=4, x=1.0)))
    store(io, 2, _sorted(x, full(3.0)).second)
    store(io, 3, sum(lanes.lane(x, k) for k in range(WIDTH)) + lanes.lane(x, 2))
    for k in range(20_000 * WIDTH):
        room[k] = k
    room[5] += 0.5
    store(io, 4, lanes.gather(room, x * 5.0))
    while some(x > 1.0):
        x, steps = where(x > 1.0, x - 1.0, x), steps + where(x > 1.0, 1, 0)
    store(io, 5, steps)


def sum_and_product(table: Pointer, option: int, io: Pointer) -> None:
    a, b = load(io, range(2))
    store(io, 2, (a + b, a * b))


class Inner(Table):
    code: MachineCode


def tuples_of_packs(table: Inner, option: int, io: Pointer) -> None:
    given = load(io, SLOTS)
    store(io, (3, 2), lanes.applied(table.code, table, given, 2))
    store(io, 4, where(given.first < given.second, given, math.nan))


@pytest.mark.parametrize("run", [Kernel.__call__, numpy_mode.run])
def test_tuples_of_packs(run):
    inner = address_of(object_code(translate(sum_and_product, ENTRY)), lambda: sum_and_product)
    code = address_of(object_code(translate(tuples_of_packs, ENTRY)), lambda: tuples_of_packs)
    found = run(Kernel(code, 2, 4, Inner(code=inner)), [2.0, 7.0], 5.0)
    np.testing.assert_array_equal(found, [[10, 35], [7, 12], [2, math.nan], [5, math.nan]])


def test_packs_calls_and_memory():
    x = np.arange(1.0, 9.0)
    expected = [x / 4 + 0.25, np.maximum(x, 3), np.full(8, 39), 5 * x + (x == 1) / 2, x - 1]
    assert np.array_equal(Kernel(_address(packs), 1, 5)(x), expected)


def elementary(table: Pointer, option: int, io: Pointer) -> None:
    x = load(io, 0)
    for k, (of_pack, of_number) in enumerate(((lanes.exp, math.exp), (lanes.log, math.log), (lanes.atan, math.atan))):
        store(io, 1 + k, of_pack(x))
        for lane in range(WIDTH):
            io[(4 + k) * WIDTH + lane] = of_number(io[lane])


def test_elementary_functions_are_exact_and_the_same_for_one_number():
    sizes = np.geomspace(1e-320, 700, 4000)
    x = np.concatenate([sizes, -sizes, np.linspace(-700, 700, 9999), [0, 1e300, -1e300, np.inf, -np.inf, np.nan]])
    found = Kernel(_address(elementary), 1, 6)(x)
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(found[:3], [np.exp(x), np.log(x), np.arctan(x)], rtol=5e-16)
    assert np.array_equal(found[:3], found[3:], equal_nan=True)


def unsupported(io: Pointer) -> None:
    del io  # here


def mask_as_condition(io: Pointer) -> None:
    if load(io, 0) > 0.0:  # here
        return


def clash(io: Pointer) -> None:
    x = load(io, 0) if io[0] else 1.0
    if io[1]:
        x = x > 0.0
    store(io, 0, x)  # here


def maybe_unset(io: Pointer) -> None:
    for k in range(int(io[0])):
        x = k
    io[0] = x  # here


def foreign_call(io: Pointer) -> None:
    io[0] = np.sin(io[0])  # here


def float_index(io: Pointer) -> None:
    io[0] = io[io[1]]  # here


@inlined
def _endless(x):
    return _endless(x)


def recursion(io: Pointer) -> None:
    _endless(io)  # here


@pytest.mark.parametrize(
    ("function", "cause"),
    [
        (unsupported, "`del io` is not supported"),
        (mask_as_condition, "Mask is neither true nor false"),
        (clash, "`x` cannot be used: .* Mask and Lanes do not go together"),
        (maybe_unset, "`x` cannot be used: it is not set on every path"),
        (foreign_call, "`np.sin` cannot be called"),
        (float_index, "int is needed, not float"),
        (recursion, "calls itself"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(function, cause):
    lines, first = inspect.getsourcelines(function)
    line = first + next(k for k, text in enumerate(lines) if "# here" in text)
    with pytest.raises(TranslationError, match=cause) as caught:
        translate(function, ENTRY)
    assert f"{__file__}:{line}" in str(caught.value)
