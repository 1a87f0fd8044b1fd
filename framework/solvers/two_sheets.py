"""Runs a solver on a formulation that jumps at a temperature."""

from ..compiler import MAX_COLUMNS
from ..compiler.lanes import Pointer, call, integer_at, load, pointer_to, scratch, some, store, where
from . import layout as L

_packs = scratch(MAX_COLUMNS)
_STATUS = 6


def colder_first(addresses: Pointer, option: int, io: Pointer) -> None:
    """`addresses` are those of the solver, the cold sheet's table and the hot sheet's table."""
    solver = integer_at(addresses, 0)
    call(solver, pointer_to(integer_at(addresses, 1)), option, io)
    cold = load(io, _STATUS)
    if not some(cold > L.INVALID):
        return
    other = _packs()
    store(other, 0, load(io, 0))
    store(other, 1, load(io, 1))
    call(solver, pointer_to(integer_at(addresses, 2)), option, other)
    hot = load(other, _STATUS)
    # The hot sheet's own lower end is no limit of the fluid: a state that falls short of it lies between the two.
    short = ((hot == L.TOO_COLD) | (hot == L.NO_CURVE)) & (cold == L.TOO_HOT)
    store(other, _STATUS, where(short, L.IN_GAP, hot))
    better = (cold > L.INVALID) & ((hot == L.OK) | (hot == L.IN_GAP) | (cold == L.TOO_HOT))
    for k in range(2, 2 + L.SOLVER_OUTPUTS):
        store(io, k, where(better, load(other, k), load(io, k)))
