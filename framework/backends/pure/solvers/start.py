"""Reads a starting point from a grid (see `layout.START_ROWS`). It only saves steps: every result is checked."""

import math
from typing import NamedTuple

from ....compiler.lanes import Lanes, Mask, Pointer, floor, full, gather, inlined, log, shifted, some, where
from . import layout as L
from .bracket import clip
from .curve import melting_pressure

_BOUNDS = len(L.START_BOUNDS)

CLEAR = 1e-9
"""Relative, in density: a state this far from the dome is outside it, whatever the rounding."""


class Start(NamedTuple):
    """`share` is how far the target is through its side, from 0 to 1. All are NaN if the table has no grid."""

    T: Lanes
    second: Lanes
    hot: Mask
    share: Lanes


@inlined
def _between(grid: Pointer, at: Lanes, apart: int, share: Lanes) -> Lanes:
    near = gather(grid, at)
    return near + (gather(shifted(grid, apart), at) - near) * share


@inlined
def starting_point(table: L.Fluid, given: Lanes, target: Lanes, with_second: bool, overlap: float) -> Start:
    """The hot side is continued under its start by the share `overlap`."""
    if table.starts is None:
        return Start(full(math.nan), full(math.nan), full(False), full(math.nan))
    fraction, bounds = given * (1.0 / table.starts[0]), shifted(table.starts, 1)
    place = (log(fraction) + L.START_STRETCH * (fraction - 1.0) + L.START_SPAN) * ((L.START_ROWS - 1) / L.START_SPAN)
    place = clip(place, full(0.0), full(L.START_ROWS - 1 - 1e-9))
    row = floor(place)
    up = place - row
    low, high = (_between(shifted(bounds, k), row * _BOUNDS, _BOUNDS, up) for k in L.START_BOUNDS[2:])
    hot = target >= low - overlap * (high - low)
    if some(~hot):
        cold = [_between(shifted(bounds, k), row * _BOUNDS, _BOUNDS, up) for k in L.START_BOUNDS[:2]]
        low, high = where(hot, (low, high), cold)
    share = (target - low) / (high - low)
    place = clip(share, full(-overlap), where(hot, 2.0, 1.0)) * (L.START_COLUMNS - 1)
    column = floor(clip(place, full(0.0), full(L.START_COLUMNS - 2)))
    at, along = (2.0 * row + where(hot, 1.0, 0.0)) * L.START_COLUMNS + column, place - column
    found = (full(math.nan), full(math.nan))
    for k in (1, 0) if with_second else (0,):
        nodes = shifted(bounds, L.START_ROWS * (_BOUNDS + k * 2 * L.START_COLUMNS))
        near, far = _between(nodes, at, 1, along), _between(shifted(nodes, 2 * L.START_COLUMNS), at, 1, along)
        found = (near + (far - near) * up, found[0])
    return Start(found[0], found[1], hot, share)


@inlined
def well_in_range(table: L.Fluid, T: Lanes, p: Lanes) -> Mask:
    """Where an equation has no second root, so that one found from a starting point needs no bracket."""
    inside = (T > table.T_triple) & (T < table.T_max) & (p > 0.0) & (p <= table.p_max)
    frosty = inside & (T <= table.T_molten) & (p > table.p_critical)
    if some(frosty):
        inside = inside & ~(frosty & (p > melting_pressure(table, T)))
    return inside
