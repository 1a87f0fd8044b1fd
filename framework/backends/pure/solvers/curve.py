"""Reads the saturation curve, and the melting line."""

import math
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    applied,
    at_least,
    columns,
    compiled,
    exp,
    fma,
    full,
    halves,
    inlined,
    lane,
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
from ...solvers.bracket import MAX_STEPS, clip
from . import layout as L

_HALF = WIDTH // 2
_rows = scratch(_HALF + 1)
_LAST_NEWTON_STEP = 1e-9  # relative; the error after it is its square


class Coexistence(NamedTuple):
    """The saturation pressure, its logarithmic slope, and the two densities."""

    p: Lanes
    ln_p_slope: Lanes
    liquid: Lanes
    vapor: Lanes


@inlined
def _piece(table: L.Fluid, x: float) -> Pointer:
    index = table.cells[int(x * table.cells_per_x)]
    while x > table.edges[index]:
        index += 1
    return shifted(table.pieces, index * (L.PIECE_ROWS * _HALF))


@compiled
def _expansions(table: L.Fluid, T: Lanes) -> tuple[Lanes, Lanes, Lanes, Lanes]:
    place = sqrt((table.T_apex - T) * (1.0 / table.T_apex))
    found = _of_one(table, place) if one_lane() else _of_pack(table, place)
    return found[L.LN_P], found[L.LN_P_SLOPE], found[L.RHO_LIQUID], found[L.Z_VAPOR]


@inlined
def _of_one(table: L.Fluid, x: Lanes) -> list[Lanes]:
    piece = _piece(table, lane(x, 0))
    t, totals = (x - piece[0]) * piece[1], [full(0.0) for _ in range(_HALF)]
    for k in tuple(range(1, L.PIECE_ROWS)):
        totals = [fma(total, t, piece[k * _HALF + j]) for j, total in enumerate(totals)]
    return totals


@inlined
def _of_pack(table: L.Fluid, place: Lanes) -> list[Lanes]:
    # Each state has its own piece, so a pack holds the four functions of two states here, and is turned at the end.
    rows = _rows()
    store(rows, _HALF, place)
    for pair in tuple(range(_HALF)):
        x, y = rows[_HALF * WIDTH + 2 * pair], rows[_HALF * WIDTH + 2 * pair + 1]
        a, b = _piece(table, x), _piece(table, y)
        t = twins((x - a[0]) * a[1], (y - b[0]) * b[1])
        total = halves(shifted(a, _HALF), shifted(b, _HALF))
        for k in range(2, L.PIECE_ROWS):
            total = fma(total, t, halves(shifted(a, k * _HALF), shifted(b, k * _HALF)))
        store(rows, pair, total)
    return columns(rows)


@inlined
def coexistence(table: L.Fluid, T: Lanes) -> Coexistence:
    """Saturation at T, or at the nearer end of the curve."""
    T = clip(T, full(table.T_low), full(table.T_apex))
    ln_p, slope, liquid, Z = _expansions(table, T)
    p = table.p_critical * exp(ln_p)
    return Coexistence(p, slope, liquid, p / (Z * table.R * T))


@inlined
def coexistence_under(table: L.Fluid, T: Lanes) -> Coexistence:
    """As `coexistence`, for a caller that has no use for the lanes above the dome."""
    if some(T <= table.T_top):
        return coexistence(table, T)
    return Coexistence(T, T, T, T)


@compiled
def boiling_point(table: L.Fluid, p: Lanes, active: Mask) -> Lanes:
    """The saturation temperature at p, or the nearer end of the curve.

    ln p is so nearly straight in 1/T that Newton's method on it converges from the chord between the ends.
    """
    low, high = full(table.T_low), full(table.T_apex)
    target = log(p * (1.0 / table.p_critical))
    share = target * (1.0 / math.log(table.p_low / table.p_critical))
    T = clip(high / (1.0 + share * (high / low - 1.0)), low, high)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        ln_p, slope, _liquid, _Z = _expansions(table, T)
        miss = ln_p - target
        new = clip(T - T * miss / (slope * T + miss), low, high)
        moved = abs(new - T) > _LAST_NEWTON_STEP * T
        T = where(active, new, T)
        active = active & moved
    return T


@inlined
def melting_pressure(table: L.Fluid, T: Lanes) -> Lanes:
    if table.melting is None:
        return full(math.inf)
    # A melting line that dips under the triple point must not turn the vapour into a solid.
    return at_least(applied(table.melting, table, (T,), 1)[0], table.p_triple)


@inlined
def freezing_pressure(table: L.Fluid, T: Lanes) -> Lanes:
    """Under it there is a solid that is lighter than the liquid."""
    return full(0.0) if table.freezing is None else applied(table.freezing, table, (T,), 1)[0]
