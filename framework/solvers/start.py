"""Reads a starting temperature from a grid. It only saves steps: the searches are bracketed wherever they start."""

import math

from ..compiler.lanes import Lanes, Pointer, floor, full, gather, inlined, integer_at, log, pointer_to, shifted
from . import layout as L
from .bracket import clip


@inlined
def _along(grid: Pointer, row: Lanes, target: Lanes) -> Lanes:
    first = row * (2 + L.START_COLUMNS)
    place = (target - gather(grid, first)) * gather(shifted(grid, 1), first)
    column = floor(clip(place, full(0.0), full(L.START_COLUMNS - 2)))
    near, far = gather(shifted(grid, 2), first + column), gather(shifted(grid, 3), first + column)
    return near + (far - near) * (place - column)


@inlined
def starting_temperature(table: Pointer, given: Lanes, target: Lanes) -> Lanes:
    """NaN if the table has no grid."""
    if integer_at(table, L.STARTS) == 0:
        return full(math.nan)
    starts = pointer_to(integer_at(table, L.STARTS))
    share, grid = given * (1.0 / starts[0]), shifted(starts, 1)
    place = (log(share) + L.START_STRETCH * (share - 1.0) + L.START_SPAN) * ((L.START_ROWS - 1) / L.START_SPAN)
    place = clip(place, full(0.0), full(L.START_ROWS - 1 - 1e-9))
    row = floor(place)
    near, far = _along(grid, row, target), _along(grid, row + 1.0, target)
    return near + (far - near) * (place - row)
