"""States with a given quality.

After a solver's usual outputs, these write the two saturated densities and dp/dT.
"""

import math
from collections.abc import Callable
from typing import Any

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    compiled,
    exp,
    full,
    inlined,
    isnan,
    load,
    log,
    some,
    store,
    where,
)
from ...solvers.outcome import positive
from ...solvers.secant import lowest_of, root_of
from . import layout as L
from .curve import Coexistence, boiling_point, coexistence
from .outcome import conclude, mixed_density

_ROUNDING = 1e-13
_LARGEST_MISS = 1e-8  # relative, in density
_PROBES = 44  # from 0.4 under the top to 1e-7, just short of where the dome is taken as closed


@inlined
def _sides(table: L.Fluid, T: Lanes) -> Coexistence:
    c = coexistence(table, T)
    closed, critical = (T > table.T_top) & (table.prescribed == 0.0), table.rho_critical
    return Coexistence(c.p, c.ln_p_slope, where(closed, critical, c.liquid), where(closed, critical, c.vapor))


@inlined
def store_sides(io: Pointer, liquid: Lanes, vapor: Lanes, dp_dT: Lanes) -> None:
    store(io, L.SIDES, where(~isnan(load(io, L.SOLVED.T)), (liquid, vapor, dp_dT), math.nan))


def ends(table: L.Fluid, option: int, io: Pointer) -> None:
    """A kernel of properties."""
    T, _p, _rho, q = load(io, L.STATE)
    c = _sides(table, T)
    store(io, L.ENDS, where((q == q) & (T == T), (T, c.liquid, T, c.vapor, c.p * c.ln_p_slope), math.nan))


@inlined
def _conclude(
    table: L.Fluid, option: int, io: Pointer, valid: Mask, T: Lanes, p: Lanes, c: Coexistence, status: Lanes
) -> None:
    q = load(io, L.GIVEN.second)
    conclude(table, option, io, valid & (q >= 0.0) & (q <= 1.0), T, p, mixed_density(c, q), q, status)
    store_sides(io, c.liquid, c.vapor, c.p * c.ln_p_slope)


def from_T_q(table: L.Fluid, option: int, io: Pointer) -> None:
    T = load(io, L.GIVEN.first)
    c = _sides(table, T)
    status = where(T < table.T_low, L.NO_CURVE, L.OK)
    status = where(T > table.T_apex * (1.0 + L.CRITICAL_WIDTH), L.NO_DOME, status)
    _conclude(table, option, io, positive(T), T, c.p, c, status)


def from_p_q(table: L.Fluid, option: int, io: Pointer) -> None:
    p = load(io, L.GIVEN.first)
    T = boiling_point(table, p, positive(p))
    c = _sides(table, T)
    status = where(p < table.p_low, L.NO_CURVE if option & L.EXTRAPOLATE else L.TOO_COLD, L.OK)
    highest = table.p_critical * (1.0 + L.CRITICAL_WIDTH * T * c.ln_p_slope)
    status = where(p > highest, L.NO_DOME, status)
    _conclude(table, option, io, positive(p), where(status == L.OK, T, math.nan), p, c, status)


@inlined
def _thinness(table: L.Fluid, x: Lanes, given: tuple[Callable[..., Any], Lanes, Lanes, Lanes]) -> Lanes:
    state_at, rho, q, sign = given
    return sign * log(rho / state_at(table, x, q)[2])


@inlined
def _probed(table: L.Fluid, given: Any, low: Lanes, high: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """Just under the top the volume may turn again. Gives a place past a second root, and the densest place met."""
    end, densest = high, (high, full(math.inf))
    near = abs(log(given[1] / table.rho_critical)) < 0.7
    if some(near):
        below, x, there = 0.4, high, full(math.nan)
        for _ in range(_PROBES):
            x = at_least(high - below, low)
            there, open_ = _thinness(table, x, given), near & (end == high)
            end = where(open_ & (densest[1] < -_ROUNDING) & (there > _ROUNDING), x, end)
            densest, below = where(open_ & (there < densest[1]), (x, there), densest), 0.7 * below
        span = high - densest[0]
        inner = lowest_of(_thinness, table, given, at_least(high - span / 0.7, low), high - 0.7 * span)
        densest = where(near & (end == high) & (inner[1] < densest[1]), inner, densest)
        end = where(near & (end == high) & (densest[1] < -_ROUNDING) & (there > _ROUNDING), x, end)
    return end, densest[0], densest[1]


@inlined
def conclude_by_density(
    state_at: Callable[..., Any], table: L.Fluid, option: int, io: Pointer, lowest: Lanes, low: Lanes, high: Lanes
) -> None:
    """From rho and q. `state_at(table, x, q)` gives T, p and rho; the range is from `low` to `high` in x.

    At a given q the volume falls as T rises, and then, if there is more liquid than vapour, rises again. So there may
    be two states. A search goes under `low`, as far as `lowest`, only if the range has none.
    """
    rho, q = load(io, L.GIVEN)
    valid = positive(rho) & (q >= 0.0) & (q <= 1.0)
    given = (state_at, rho, q, full(1.0))
    high, *probed = _probed(table, given, low, high)
    cold, hot = _thinness(table, low, given), _thinness(table, high, given)
    middle, least = where(cold < hot, (low, cold), (high, hot))
    middle, least = where(probed[1] < least, probed, (middle, least))
    dips = valid & (least > -_ROUNDING)
    if some(dips):
        inner = lowest_of(_thinness, table, given, low, high)
        middle, least = where(dips & (inner[1] < least), inner, (middle, least))
    colder, warmer = ((end > -_ROUNDING) & (least <= _ROUNDING) for end in (cold, hot))
    beyond = valid & ~colder & ~warmer
    roots = (full(math.nan), full(math.nan))
    for turn in range(2):
        sign = full(1.0) if turn else where(beyond & (least > 0.0), 1.0, -1.0)
        left = middle if turn else where(beyond, lowest, low)
        right = high if turn else where(beyond, low, middle)
        active = valid & (warmer if turn else colder | beyond)
        x = root_of(_thinness, table, (state_at, rho, q, sign), 0.5 * (left + right), left, right, active)
        at_end = abs(hot if turn else cold) <= _ROUNDING
        x = where(at_end, high if turn else low, where(active & ~beyond & (abs(least) <= _ROUNDING), middle, x))
        roots = (roots[1], x)
    first, second = (state_at(table, x, q) for x in roots)
    T, p, reached = where(isnan(roots[1]), first, second)
    two = (roots[0] == roots[0]) & (abs(second[0] - first[0]) > 1e-11 * T)
    status = where(isnan(roots[0]) & isnan(roots[1]), L.UNSOLVED, where(two, L.TWO_SOLUTIONS, L.OK))
    status = where((status == L.OK) & ~(abs(reached - rho) < _LARGEST_MISS * rho), L.IN_GAP, status)
    conclude(table, option, io, valid, *where(status == L.OK, (T, p), math.nan), rho, q, status)
    store(io, L.SOLVED[-2:], where(two, (first[0], second[0]), load(io, L.SOLVED[-2:])))


@compiled
def _state_at(table: L.Fluid, ln_T: Lanes, q: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """ln_T is that of T / T_APEX."""
    T = table.T_apex * exp(ln_T)
    c = _sides(table, T)
    return T, c.p, mixed_density(c, q)


def from_rho_q(table: L.Fluid, option: int, io: Pointer) -> None:
    lowest, low = (log(full(T / table.T_apex)) for T in (table.T_low, table.T_triple))
    conclude_by_density(_state_at, table, option, io, lowest, low, full(0.0))
