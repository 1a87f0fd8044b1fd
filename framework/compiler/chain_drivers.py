"""The compiled side of `chains`."""

import math

from . import MAX_COLUMNS, WIDTH
from .chains import MAX_RESULTS, Plan
from .drivers import bytes_contents, plain_number, tuple_of
from .lanes import Pointer, call, external, full, inlined, integer_at, scratch, shifted, store, table_at

_PLAN, _OTHERWISE, _TYPES = range(3)  # the record of a function for Python
_INPUTS = 2

_packs = scratch(2 * MAX_COLUMNS)
_results = scratch(MAX_RESULTS // WIDTH)

_pass_on = external("PyObject_Vectorcall", "int", "int", "Pointer", "int", "int")


@inlined
def from_c(plan: Plan, a: float, b: float, results: Pointer) -> None:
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


def from_python(record_bytes: int, arguments: Pointer, count: int, keywords: int) -> int:
    """A CPython fast-call function."""
    record = bytes_contents(record_bytes)
    if count == _INPUTS and keywords == 0:
        (plain, a), (also, b) = (plain_number(shifted(record, _TYPES), integer_at(arguments, k)) for k in (0, 1))
        if plain and also:
            plan, results = table_at(integer_at(record, _PLAN), Plan), _results()
            from_c(plan, a, b, results)
            return tuple_of(results, plan.size, 1)
    return _pass_on(integer_at(record, _OTHERWISE), arguments, count, keywords)
