"""Evaluates a region at its own two variables, and the searches that all the solvers share."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ...compiler.lanes import (
    Lanes,
    Mask,
    applied,
    at_least,
    compiled,
    exp,
    floor,
    full,
    gather,
    inlined,
    log,
    some,
    where,
)
from ..solvers.bracket import MAX_STEPS, advance, clip, start_at
from . import layout as L

LAST_STEP = 3e-8
"""Relative. The error after it is about its square."""

_LEAST_DP_DRHO = 1e-12  # times p; it is zero at the critical point
_DOME_WIDTH = 1.0  # at T_dense, in critical densities: the saturated roots are within this times a cube root
_MOST_NEWTON_STEPS = 40
_LONGEST_STEPS = 0.03, 0.3


class Graded(NamedTuple):
    """A value with its derivatives by ln(T), and by ln(x) or q."""

    value: Lanes
    by_T: Lanes
    by_x: Lanes


class Local(NamedTuple):
    p: Graded
    v: Graded
    h: Graded
    s: Graded


class Root(NamedTuple):
    """`beyond` is 1 or -1 if the root is above or below the limits, and `x` that limit; `exact` if the steps ended."""

    x: Lanes
    extra: Lanes
    beyond: Lanes
    exact: Mask


@inlined
def line(table: L.Regions, code: Any, x: Lanes) -> tuple[Lanes, Lanes]:
    return applied(code, table, (x,), 2)


@inlined
def potential(table: L.Regions, code: Any, T: Lanes, x: Lanes) -> Local:
    found = applied(code, table, (T, x), 12)
    p, v, h, s = (Graded(*found[k : k + 3]) for k in (0, 3, 6, 9))
    return Local(p, v, h._replace(value=h.value + table.h_offset), s._replace(value=s.value + table.s_offset))


@inlined
def variable(a: Local, kind: int) -> Graded:
    if kind == L.U:
        p, v, h = a.p, a.v, a.h
        by_T, by_x = (h[k] - p[k] * v.value - p.value * v[k] for k in (1, 2))
        return Graded(h.value - p.value * v.value, by_T, by_x)
    return a[kind]


@inlined
def cross(a: Graded, b: Graded) -> Lanes:
    return a.by_T * b.by_x - a.by_x * b.by_T


@inlined
def root(
    probe: Callable[..., Any], table: L.Regions, given: Any, start: Lanes, limits: Any, last: float, active: Mask
) -> Root:
    """Newton's method in a bracket, so it ends at a root, at a jump or at a limit.

    `probe(table, x, given, active)` tells whether the root is above x, the step (NaN for none), and an extra value with
    its slope, which is carried along to the root. A step under `last` ends the search.
    """
    low, high = limits
    search, found = start_at(start, low, high), Root(full(math.nan), full(math.nan), full(0.0), full(False))
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        x = search.x
        rising, step, extra, slope = probe(table, x, given, active)
        done = abs(step) < last
        beyond = where(done, 0.0, where(rising, where(x >= high, 1.0, 0.0), where(x <= low, -1.0, 0.0)))
        move = where(done, step, 0.0)
        found = where(active, Root(x + move, extra + slope * move, beyond, done), found)
        search, active = advance(search, rising, step, low, high, active & ~done & (beyond == 0.0))
    return found


@inlined
def _pressure_miss(table: L.Regions, rho: Lanes, given: Any, active: Mask) -> Any:
    T, target, liquid = given
    p = potential(table, table.dense, T, rho).p
    stable = p.by_x > 0.0
    step = where(stable, rho * (target - p.value) / p.by_x, math.nan)
    return where(stable, p.value < target, liquid), step, rho, 0.0


@compiled
def dense_root(table: L.Regions, T: Lanes, p: Lanes, liquid: Mask, start: Lanes, active: Mask) -> Root:
    """The density in the dense region. Under the critical temperature it is the liquid's root or the vapour's."""
    split, middle = T < table.T_critical, table.rho_critical
    limits = where(split & liquid, middle, table.rho_low), where(split & ~liquid, middle, table.rho_high)
    return root(_pressure_miss, table, (T, p, liquid), start, limits, LAST_STEP * middle / 3, active)


@inlined
def outside_the_dome(table: L.Regions, T: Lanes, liquid: Mask) -> Lanes:
    """A density from which Newton's method nears a saturated root from the stable side."""
    share = at_least((table.T_critical - T) / (table.T_critical - table.T_dense), 1e-12)
    return table.rho_critical * (1.0 + where(liquid, 1.0, -0.75) * _DOME_WIDTH * exp(log(share) / 3.0))


@inlined
def _along_the_line(a: Local, p_by_T: Lanes) -> Local:
    """With the derivatives by ln(T) along the saturation line."""
    drift = (p_by_T - a.p.by_T) / at_least(a.p.by_x, _LEAST_DP_DRHO * a.p.value)
    return Local(*(Graded(f.value, f.by_T + f.by_x * drift, f.by_x) for f in a))


@compiled
def sides(table: L.Regions, T: Lanes, dense: Mask, active: Mask) -> tuple[Local, ...]:
    """The saturated liquid and vapour, from their own regions or from the dense one."""
    p, slope = line(table, table.p_saturation, T)
    liquid, vapor = potential(table, table.liquid, T, p), potential(table, table.vapor, T, p)
    if some(active & dense):
        ends = [
            dense_root(table, T, p, full(side), outside_the_dome(table, T, full(side)), active & dense).x
            for side in (True, False)
        ]
        ends = where(T >= table.T_critical, (full(table.rho_critical), full(table.rho_critical)), tuple(ends))
        liquid, vapor = where(dense, tuple(potential(table, table.dense, T, rho) for rho in ends), (liquid, vapor))
    pressure = Graded(p, T * slope, full(0.0))
    return tuple(_along_the_line(side, T * slope)._replace(p=pressure) for side in (liquid, vapor))


@inlined
def mixed(liquid: Local, vapor: Local, q: Lanes) -> Local:
    gaps = [(a, b.value - a.value, b.by_T - a.by_T) for a, b in zip(liquid, vapor, strict=True)]
    return Local(*(Graded(a.value + q * gap, a.by_T + q * slope, gap) for a, gap, slope in gaps))


@compiled
def local(table: L.Regions, region: Lanes, T: Lanes, x: Lanes, active: Mask) -> Local:
    """Any region in each lane; NaN where it is not `active`."""
    nothing = Graded(full(math.nan), full(math.nan), full(math.nan))
    found = Local(nothing, nothing, nothing, nothing)
    for k, code in enumerate((table.liquid, table.vapor, table.dense, table.hot, table.metastable)):
        here = active & (region == float(k))
        if some(here):
            found = where(here, potential(table, code, T, x), found)
    wet = active & (region >= L.WET)
    if some(wet):
        found = where(wet, mixed(*sides(table, T, region == L.DENSE_WET, wet), x), found)
    return found


@inlined
def own_variable(region: Lanes, p: Lanes, rho: Lanes, q: Lanes) -> Lanes:
    return where(region >= L.WET, q, where(region == L.DENSE, rho, p))


@compiled
def refined(
    table: L.Regions, region: Lanes, T: Lanes, x: Lanes, kinds: Any, targets: Any, active: Mask
) -> tuple[Lanes, Lanes]:
    """T and x at which two variables have their targets in this region, by Newton's method; NaN if it fails."""
    wanted, last = active, full(math.inf)
    for _ in range(_MOST_NEWTON_STEPS):
        if not some(active):
            break
        a = local(table, region, T, x, active)
        f, g = variable(a, kinds[0]), variable(a, kinds[1])
        miss_f, miss_g, below = targets[0] - f.value, targets[1] - g.value, cross(f, g)
        by_T, by_x = (miss_f * g.by_x - miss_g * f.by_x) / below, (miss_g * f.by_T - miss_f * g.by_T) / below
        size = at_least(abs(by_T) / _LONGEST_STEPS[0], abs(by_x) / _LONGEST_STEPS[1])
        damping = 1.0 / at_least(size, 1.0)
        T = where(active, T + T * by_T * damping, T)
        x = where(active, x + where(region >= L.WET, 1.0, x) * by_x * damping, x)
        # The pressure of a liquid is blurred by rounding, and its steps then stop shrinking.
        active = active & ~((size < 10 * LAST_STEP) | ((size < 1e-3) & (size > 0.5 * last)))
        last = size
    return where(wanted & ~active, T, math.nan), x


@inlined
def from_grid(grid: Any, half: Any, row: Lanes, column: Lanes) -> Lanes:
    """Linear between the nodes of one half of a grid of starting points."""
    top, left = clip(floor(row), 0.0, L.START_ROWS - 2.0), clip(floor(column), 0.0, L.START_COLUMNS - 2.0)
    first = (top + half * L.START_ROWS) * L.START_COLUMNS + left
    a, b, c, d = (gather(grid, first + k) for k in (0, 1, L.START_COLUMNS, L.START_COLUMNS + 1))
    above, below = a + (column - left) * (b - a), c + (column - left) * (d - c)
    return above + (row - top) * (below - above)
