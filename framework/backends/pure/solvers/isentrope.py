"""States with a given enthalpy and entropy."""

import math

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    exp,
    full,
    inlined,
    isfinite,
    load,
    log,
    some,
    where,
)
from ...solvers.bracket import MAX_STEPS, advance, clip, start_at
from . import layout as L
from .curve import coexistence
from .isochore import along_isochore
from .isotherm import LAST_NEWTON_STEP, THINNEST, limited
from .outcome import ROUNDING, conclude_search, density_limit, lever, mixed_density, settle, temperature_limits
from .point import drift, one_phase

_LARGEST_MISS = 1e-10  # times RT, in h, where a bracket has closed
_LONGEST_STEP = 5.0  # in ln(delta)


@inlined
def _bubble_point(table: L.Fluid, option: int, s: Lanes, active: Mask) -> tuple[Lanes, Lanes, Lanes]:
    """T, rho and h of the saturated liquid that has this entropy; NaN if none has."""
    low, high = temperature_limits(table, option)
    high = at_most(high, table.T_top)
    search = start_at(0.5 * (low + high), low, high)
    T, h = full(math.nan), full(math.nan)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        c = coexistence(table, search.x)
        side = one_phase(table, search.x, c.liquid, 1.0)
        swelling = drift(side, c)
        step = (s - side.s.value) / (side.s.by_T + side.s.by_ln_rho * swelling)
        converged = active & (abs(step) < LAST_NEWTON_STEP * search.x) & (abs(step * swelling) < 1e-7)
        T = where(converged, clip(search.x + step, low, high), T)
        h = where(converged, side.h.value + (side.h.by_T + side.h.by_ln_rho * swelling) * step, h)
        search, active = advance(search, side.s.value < s, step, low, high, active & ~converged)
    return T, where(T == T, coexistence(table, T).liquid, math.nan), h


@inlined
def _coldest_mixture(table: L.Fluid, h: Lanes, s: Lanes) -> Lanes:
    """The density of the two-phase state at T_min that has h and s to rounding; NaN if there is none.

    With a trace of vapour, h and s fix T so loosely that rounding alone can put it under the limit.
    """
    T = full(table.T_triple)
    c = coexistence(table, T)
    wet, dry = one_phase(table, T, c.liquid, 1.0), one_phase(table, T, c.vapor, 1.0)
    q = lever(s, wet.s.value, dry.s.value, full(table.R))
    miss = h - wet.h.value - q * (dry.h.value - wet.h.value)
    fits = (q >= 0.0) & (q <= 1.0) & (abs(miss) <= ROUNDING * (table.R * T + abs(h)))
    return where(fits, mixed_density(c, q), math.nan)


def from_h_s(table: L.Fluid, option: int, io: Pointer) -> None:
    """Along an isentrope h rises with density, through the dome as well. Each density takes a search for its T.

    Where that T is out of range, h is continued linearly from the limit, which still points the way. Just inside the
    dome h hardly depends on the density, so the side of the bubble point is decided first.
    """
    h, s = load(io, L.GIVEN)
    valid, unit = isfinite(h) & isfinite(s), table.rho_critical
    coldest, hottest = temperature_limits(table, option)
    T, rho, bubble_h = _bubble_point(table, option, s, valid)
    saturated = abs(h - bubble_h) <= 0.1 * ROUNDING * (table.R * T + abs(h))
    edge = log(rho / unit)
    low = where(h > bubble_h, edge, THINNEST)
    high = where(h < bubble_h, edge, math.log(density_limit(table, option) / unit))
    search = start_at(where(h > bubble_h, edge + 1e-3, 0.0), low, high)
    start = at_least(T, where(T == T, 0.0, table.T_apex))
    status, active = where(saturated, L.OK, L.UNSOLVED), valid & ~saturated
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        tried = unit * exp(search.x)
        root = along_isochore(table, option, L.S, tried, s, start, active)
        point, reached = root.point, root.status == L.OK
        warming = -point.s.by_ln_rho / point.s.by_T
        # What the step in T leaves of s is made up at constant pressure: that is the jump at the top of the dome.
        shortfall = s - point.s.value
        dT = where(reached, root.step, shortfall / point.s.by_T)
        miss = h - (point.h.value + point.h.by_T * dT + root.T * (shortfall - point.s.by_T * dT))
        slope = point.h.by_ln_rho + point.h.by_T * warming
        guided = reached | (root.status == L.TOO_HOT) | ((root.status == L.TOO_COLD) & (root.T <= coldest))
        rising = guided & (miss > 0.0)
        step = where(guided & (slope > 0.0), miss / slope, where(rising, 0.1, -0.1))
        converged = reached & (abs(step) < LAST_NEWTON_STEP)
        was_active, x = active, search.x
        stride = limited(at_least(step, -_LONGEST_STEP), x)
        search, active = advance(search, rising, stride, low, high, active & ~converged)

        step = where(converged, step, 0.0)
        converged = converged | (reached & ~active & (abs(miss) < _LARGEST_MISS * table.R * root.T))
        failure = where(reached, where(x > 0.0, L.TOO_DENSE, L.TOO_THIN), root.status)
        failure = where(reached & (status == L.SOLID), L.SOLID, failure)
        status = where(was_active, where(converged, L.OK, failure), status)
        T = where(was_active, clip(root.T + root.step + warming * step, coldest, hottest), T)
        rho = where(was_active, tried + tried * step, rho)
        start = root.T * exp(clip(warming / root.T * (search.x - x), full(-0.5), full(0.5)))
    cold = (status == L.OK) & (T < table.T_triple)
    if some(cold):
        boiling = _coldest_mixture(table, h, s)
        cold = cold & (boiling == boiling)
        T, rho = where(cold, table.T_triple, T), where(cold, boiling, rho)
    conclude_search(table, option, io, valid, T, rho, status, settle(table, option, T, rho))
