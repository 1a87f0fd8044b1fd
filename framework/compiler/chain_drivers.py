"""The compiled side of `chains`."""

import math

from . import MAX_COLUMNS, WIDTH
from .chains import MAX_RESULTS, Plan
from .drivers import bytes_contents, float_value, tuple_of
from .lanes import Pointer, call, external, full, inlined, integer_at, pointer_to, scratch, shifted, store, table_at

_PLAN, _OTHERWISE, _TYPE_SLOT, _FIRST_TYPE = range(4)  # the record of a function for Python
_TYPES = 3
_INPUTS = 2

_packs = scratch(2 * MAX_COLUMNS)
_results = scratch(MAX_RESULTS // WIDTH)

_failed = external("PyErr_Occurred", "int")
_forget_failure = external("PyErr_Clear", "None")
_pass_on = external("PyObject_Vectorcall", "int", "int", "Pointer", "int", "int")


@inlined
def _run(plan: Plan, a: float, b: float, results: Pointer) -> None:
    packs, solved = _packs(), False
    store(packs, plan.swapped, full(a))
    store(packs, 1 - plan.swapped, full(b))
    for k in range(len(plan.constants)):
        store(packs, _INPUTS + k, full(plan.constants[k]))
    for step in plan.steps:
        call(step.code, step.table, step.option, shifted(packs, step.first * WIDTH))
        if not solved and math.isnan(packs[(_INPUTS + len(plan.constants)) * WIDTH]):
            for place in range(plan.size):
                results[place] = math.nan
            return
        solved = True
        for place, pack in step.results:
            results[place] = packs[pack * WIDTH]


def from_c(plan: Plan, a: float, b: float, results: Pointer) -> None:
    _run(plan, a, b, results)


@inlined
def _is_plain(record: Pointer, argument: int) -> bool:
    kind = integer_at(pointer_to(argument), integer_at(record, _TYPE_SLOT))
    return kind in [integer_at(record, _FIRST_TYPE + k) for k in range(_TYPES)]


def from_python(record_bytes: int, arguments: Pointer, count: int, keywords: int) -> int:
    """A CPython fast-call function."""
    record = bytes_contents(record_bytes)
    if count == _INPUTS and keywords == 0:
        first, second = integer_at(arguments, 0), integer_at(arguments, 1)
        if _is_plain(record, first) and _is_plain(record, second):
            a, b = float_value(first), float_value(second)
            # An integer that is too large for a float comes back as -1.
            if (a != -1.0 and b != -1.0) or _failed() == 0:
                plan, results = table_at(integer_at(record, _PLAN), Plan), _results()
                _run(plan, a, b, results)
                return tuple_of(results, plan.size, 1)
            _forget_failure()
    return _pass_on(integer_at(record, _OTHERWISE), arguments, count, keywords)
