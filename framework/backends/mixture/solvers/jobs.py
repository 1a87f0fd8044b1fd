"""How an entry reads the inputs of a job (see `layout`), and writes its results."""

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Pointer,
    at_least,
    compiled,
    full,
    inlined,
    integer_at,
    lane,
    load,
    log,
    pack,
    pointer_to,
    shifted,
    store,
    table_at,
)
from ....compiler.placeholder import ARGUMENT as MODEL
from . import layout as L
from .helmholtz import count


@inlined
def table_of(job: Pointer) -> Pointer:
    return table_at(integer_at(job, L.TABLE), MODEL.TABLE)


@inlined
def number(job: Pointer, field: int, state: int, row: int = 0) -> float:
    """One state's input."""
    return pointer_to(integer_at(job, field))[
        row * integer_at(job, L.SIZE) + state if integer_at(job, field + 1) else row
    ]


@compiled
def numbers(job: Pointer, field: int, first: int, stop: int, row: int) -> Lanes:
    """The inputs of a pack of states. Lanes past the last state repeat it."""
    array = pointer_to(integer_at(job, field))
    if not integer_at(job, field + 1):
        return full(array[row])
    array = shifted(array, row * integer_at(job, L.SIZE) + first)
    return load(array, 0) if first + WIDTH <= stop else pack(*[array[min(k, stop - first - 1)] for k in range(WIDTH)])


@inlined
def results(job: Pointer, row: int) -> Pointer:
    return shifted(pointer_to(integer_at(job, L.RESULTS)), row * integer_at(job, L.SIZE))


@compiled
def write(job: Pointer, row: int, first: int, stop: int, values: Lanes) -> None:
    """The results of a pack of states."""
    if first + WIDTH <= stop:
        store(shifted(results(job, row), first), 0, values)
    else:
        for k in range(stop - first):
            results(job, row)[first + k] = lane(values, k)


@inlined
def read_fractions(job: Pointer, w: Pointer, first: int, stop: int) -> None:
    """Put the compositions of a pack of states in X. One that is NaN stays so."""
    for i in range(count(table_of(job))):
        x = numbers(job, L.FRACTIONS, first, stop, i)
        store(w, L.X + i, at_least(L.LEAST_FRACTION, x))


@compiled
def read_feed(job: Pointer, w: Pointer, state: int) -> None:
    for i in range(count(table_of(job))):
        w[L.FEED + i] = z = number(job, L.FRACTIONS, state, i)
        w[L.LN_FEED + i] = log(z) if z > 0.0 else L.LN_ABSENT


@inlined
def split_of(job: Pointer, state: int) -> Pointer:
    return shifted(pointer_to(integer_at(job, L.SPLITS)), state * (L.PHASE_FRACTIONS + 2 * count(table_of(job))))
