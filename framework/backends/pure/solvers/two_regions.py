"""Runs a solver on a formulation that jumps at a temperature."""

from ....compiler import MAX_COLUMNS
from ....compiler.lanes import Pointer, call, load, scratch, some, store, where
from . import layout as L

_packs = scratch(MAX_COLUMNS)


def colder_first(table: L.TwoRegions, option: int, io: Pointer) -> None:
    call(table.solver, table.cold, option, io)
    cold = load(io, L.SOLVED.status)
    if not some(cold > L.INVALID):
        return
    other = _packs()
    store(other, L.GIVEN, load(io, L.GIVEN))
    call(table.solver, table.hot, option, other)
    hot = load(other, L.SOLVED.status)
    # The hot region's own lower end is no limit of the fluid: a state that falls short of it lies between the two.
    short = ((hot == L.TOO_COLD) | (hot == L.NO_CURVE)) & (cold == L.TOO_HOT)
    store(other, L.SOLVED.status, where(short, L.IN_GAP, hot))
    better = (cold > L.INVALID) & ((hot == L.OK) | (hot == L.IN_GAP) | (cold == L.TOO_HOT))
    store(io, L.SOLVED, where(better, load(other, L.SOLVED), load(io, L.SOLVED)))
