"""Reads a starting point from patches (see `layout.Starts`). It only saves steps: every result is checked."""

import math
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    columns,
    floor,
    fma,
    full,
    gather,
    halves,
    inlined,
    log,
    one_lane,
    scratch,
    shifted,
    some,
    sqrt,
    store,
    twins,
    where,
)
from ...solvers.bracket import clip
from . import layout as L
from .curve import melting_pressure

_HALF = WIDTH // 2
_LINES = len(L.START_LINES)
_PATCH = _HALF * len(L.START_POWERS)
_JUST_UNDER = 1.0 - 1e-12
_numbers, _sums = scratch(3), scratch(2 * _HALF)

CLEAR = 1e-9
"""Relative, in density: a state this far from the dome is outside it, whatever the rounding."""

LAST_STEP = 1e-8
"""Relative, of Newton's method in T and rho; the error after it is some times its square."""


class Place(NamedTuple):
    """`share` is how far the target is through its side, from 0 to 1. It is negative in the gap between the sides."""

    row: Lanes
    x: Lanes
    hot: Mask
    share: Lanes


@inlined
def _lines(lines: Pointer, row: Lanes) -> list[Lanes]:
    if one_lane():
        return [gather(lines, row * _LINES + k) for k in range(_LINES)]
    numbers, sums = _numbers(), _sums()
    store(numbers, 0, row * _LINES)
    for pair in tuple(range(_HALF)):
        a, b = shifted(lines, int(numbers[2 * pair])), shifted(lines, int(numbers[2 * pair + 1]))
        store(sums, pair, halves(a, b))
        store(sums, _HALF + pair, halves(shifted(a, _HALF), shifted(b, _HALF)))
    return [*columns(sums), *columns(shifted(sums, _HALF * WIDTH))]


@inlined
def locate(table: L.Fluid, given: Lanes, target: Lanes) -> Place:
    """The share is NaN if the table has no patches."""
    starts = table.starts
    if starts is None:
        return Place(full(0.0), full(0.0), full(False), full(math.nan))
    reduced = given * starts.per_unit
    level = fma(reduced - 1.0, starts.stretch, log(reduced))
    above = level >= 0.0
    wanted = level * where(above, starts.scale_above, -starts.scale_below)
    count = where(above, starts.rows_above, starts.rows_below)
    square = clip(wanted, full(0.0), count * count * _JUST_UNDER)
    root = floor(sqrt(square))
    row, x = starts.rows_below + where(above, root, -1.0 - root), square - fma(root, root, root + 0.5)
    lines = _lines(starts.lines, row)
    cold_edge, cold_span, hot_edge, hot_span = (fma(lines[2 * k + 1], x, lines[2 * k]) for k in range(_LINES // 2))
    # Under the first row, its liquid would be superheated.
    hot = (target > cold_edge) | (~above & (wanted > square))
    return Place(row, x, hot, (target - where(hot, hot_edge, cold_edge)) / where(hot, hot_span, cold_span))


@inlined
def _horner(coefficients: list[Lanes], X: Lanes, Y: Lanes) -> Lanes:
    """The coefficients are in the order of `layout.START_POWERS`."""
    total = coefficients[0]
    for degree in tuple(range(1, L.START_DEGREE + 1)):
        first = degree * (degree + 1) // 2
        inner = coefficients[first]
        for coefficient in coefficients[first + 1 : first + degree + 1]:
            inner = fma(inner, Y, coefficient)
        total = fma(total, X, inner)
    return total


@inlined
def _polynomials(patches: Pointer, first: Lanes, x: Lanes, y: Lanes, count: int) -> list[Lanes]:
    if one_lane():
        parts = [
            [
                _horner([gather(patches, first + (n * _PATCH + k)) for k in range(j, _PATCH, _HALF)], x * x, y * y)
                for j in range(_HALF)
            ]
            for n in range(count)
        ]
    else:
        # Each state has its own patch, so a pack holds the four parts of two states here, and is turned at the end.
        numbers, sums = _numbers(), _sums()
        store(numbers, 0, (first, x * x, y * y))
        for pair in range(_HALF):
            own = shifted(numbers, 2 * pair)
            a, b = shifted(patches, int(own[0])), shifted(patches, int(own[1]))
            X, Y = twins(own[WIDTH], own[WIDTH + 1]), twins(own[2 * WIDTH], own[2 * WIDTH + 1])
            for n in tuple(range(count)):
                both = [halves(shifted(a, k), shifted(b, k)) for k in range(n * _PATCH, (n + 1) * _PATCH, _HALF)]
                store(sums, n * _HALF + pair, _horner(both, X, Y))
        parts = [columns(shifted(sums, n * _HALF * WIDTH)) for n in range(count)]
    return [fma(fma(part[3], x, part[2]), y, fma(part[1], x, part[0])) for part in parts]


@inlined
def starting_point(table: L.Fluid, place: Place, count: int) -> list[Lanes]:
    """The table's `count` functions. It must have patches."""
    starts: L.Starts = table.starts  # type: ignore[assignment]
    first = where(place.hot, *L.START_ROOTS[::-1])
    low, high = first * first, (first + starts.columns) * (first + starts.columns)
    square = fma(clip(place.share, full(-1.0), full(L.START_REACH)), high - low, low)
    root = floor(sqrt(clip(square, low, high * _JUST_UNDER)))
    patch = fma(2.0 * place.row + where(place.hot, 1.0, 0.0), starts.columns, root - first)
    return _polynomials(starts.patches, patch * (count * _PATCH), place.x, square - fma(root, root, root + 0.5), count)


@inlined
def well_in_range(table: L.Fluid, T: Lanes, p: Lanes) -> Mask:
    """Where an equation has no second root, so that one found from a starting point needs no bracket."""
    inside = (T > table.T_triple) & (T < table.T_max) & (p > 0.0) & (p <= table.p_max)
    frosty = inside & (T <= table.T_molten) & (p > at_least(table.thaw_rate * T * (T - table.T_thaw), table.p_triple))
    if some(frosty):
        inside = inside & ~(frosty & (p > melting_pressure(table, T)))
    return inside
