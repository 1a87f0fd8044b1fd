"""States at a given temperature: with p, rho or s."""

import math

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    call,
    compiled,
    exp,
    full,
    inlined,
    isfinite,
    load,
    log,
    one_lane,
    scratch,
    some,
    store,
    where,
)
from ...solvers.bracket import MAX_STEPS, advance, clip, start_at
from ...solvers.outcome import positive
from . import layout as L
from .curve import Coexistence, coexistence, coexistence_under
from .guess import first_guess
from .outcome import conclude, conclude_at_once, density_limit, lever, mixed_density, region_status, settle, settle_with
from .point import helmholtz, one_phase
from .properties import caloric_of, sides
from .start import locate, starting_point, well_in_range

_packs = scratch(L.FIRST_FACTOR + 1 + L.MAX_FACTORS)

LAST_HALLEY_STEP = 2e-6  # relative; the error after it is some tens of times its cube
LAST_NEWTON_STEP = 1e-11  # relative; small enough to be the error itself, should the step cross a kink
_NOISE_IN_Z = 1e-15
_LARGEST_MISS_IN_Z = 1e-9  # where a bracket has closed
_CLEARLY_NEGATIVE = -1e-3  # of Z or 1 + A1 in a dense state: the equation has turned over, or passed a pole
THINNEST = -700.0  # ln(delta), near the end of the doubles


@inlined
def _begin(table: L.Fluid, T: Lanes, io: Pointer) -> None:
    store(io, 0, T)
    call(table.factors, table, 0, io)


@inlined
def _evaluate(table: L.Fluid, rho: Lanes, io: Pointer) -> tuple[Lanes, Lanes, Lanes]:
    """Z, the reduced dp/drho 1 + A1, and its derivative by ln(rho)."""
    store(io, L.ISOTHERM_IO.rho, rho)
    call(table.isotherm, table, 0, io)
    return 1.0 + load(io, L.ISOTHERM_IO.A0), 1.0 + load(io, L.ISOTHERM_IO.A1), load(io, L.ISOTHERM_IO.curvature)


@inlined
def _halley(miss: Lanes, dp_drho: Lanes, curvature: Lanes, last_step: float) -> tuple[Lanes, Mask]:
    """The relative step in density, and whether it is the last."""
    square = dp_drho * dp_drho
    step = -miss * dp_drho / at_least(square - 0.5 * miss * curvature, 0.25 * square)
    return step, abs(step) < last_step * at_most(dp_drho, 1.0)


@compiled
def density(table: L.Fluid, T: Lanes, p: Lanes, c: Coexistence, liquid: Mask, last_step: float, active: Mask) -> Lanes:
    """The density at T and p on the chosen side of the dome; NaN if there is none.

    Pressure rises with density from zero to the saturated vapour, from the saturated liquid on, and everywhere above
    the dome, so Halley's method in that bracket cannot find a root on a loop.
    """
    under = T <= table.T_top
    low = where(under & liquid, c.liquid, 0.0)
    high = where(under & ~liquid, c.vapor, math.inf)
    ideal = p / (table.R * T)
    io = _packs()
    _begin(table, T, io)
    search = start_at(first_guess(table, T, p, c, under, liquid), low, high)
    result = full(math.nan)
    for _ in range(MAX_STEPS):
        rho = search.x
        Z, dp_drho, curvature = _evaluate(table, rho, io)
        miss = Z - ideal / rho
        step, converged = _halley(miss, dp_drho, curvature, last_step)
        result = where(active & converged, clip(rho + rho * step, low, high), result)
        active = active & ~converged
        if not some(active):
            break
        result = where(active & (abs(miss) < _LARGEST_MISS_IN_Z), rho, result)
        dense = rho > table.rho_critical
        broken = dense & ~((Z > _CLEARLY_NEGATIVE) & (dp_drho > _CLEARLY_NEGATIVE))
        rising = (miss < 0.0) & ~broken
        step = where(broken | (dp_drho <= 0.0), where(rising, 0.1, -0.1), step)
        step = clip(step, full(-0.9), where(dense, 0.25, 1.0))
        search, active = advance(search, rising, rho * step, low, high, active & ~(abs(miss) < _NOISE_IN_Z))
    return result


@inlined
def in_one_step(table: L.Fluid, T: Lanes, p: Lanes) -> tuple[Lanes, Mask]:
    """The stable density, and where the patches are so near it that this one step of Halley's method is enough."""
    if one_lane():
        return T, full(False)
    place = locate(table, p, T)
    inside = (place.share >= 0.0) & well_in_range(table, T, p)
    if not some(inside):
        return T, inside
    start, ideal, io = starting_point(table, place, 1)[0], p / (table.R * T), _packs()
    _begin(table, T, io)
    rho = where(place.hot, ideal / start, start)
    Z, dp_drho, curvature = _evaluate(table, rho, io)
    step, converged = _halley(Z - ideal / rho, dp_drho, curvature, LAST_HALLEY_STEP)
    return rho + rho * step, inside & converged


def from_T_p(table: L.Fluid, option: int, io: Pointer) -> None:
    T, p = load(io, L.GIVEN)
    stepped, found = in_one_step(table, T, p)
    if not some(~found) or (option & L.FIRST_PASS and some(found)):
        conclude_at_once(io, found, T, p, stepped)
        return
    valid = positive(T) & positive(p)
    c, status = coexistence_under(table, T), region_status(table, T)
    if not table.forbidden:
        on_line = (T <= table.T_top) & (abs(p - c.p) <= L.LINE_WIDTH * c.p)
        status = where(on_line & (status == L.OK), L.ON_LINE, status)
    rho = density(table, T, p, c, p > c.p, LAST_HALLEY_STEP, valid & (status == L.OK) & ~found)
    conclude(table, option, io, valid, T, p, where(found, stepped, rho), full(math.nan), status)


def from_T_rho(table: L.Fluid, option: int, io: Pointer) -> None:
    """After a solver's usual outputs it writes h, s, cv, cp and w, for which the equation is already evaluated."""
    T, rho = load(io, L.GIVEN)
    a = helmholtz(table, T, rho)
    p, q, status = settle_with(table, option, T, rho, a)
    off_region = region_status(table, T)
    on_region = off_region == L.OK
    p, status = where(on_region, p, math.nan), where(on_region, status, off_region)
    conclude(table, option, io, positive(T) & positive(rho), T, p, rho, q, status)
    T, q, b = load(io, L.SOLVED.T), load(io, L.SOLVED.q), a
    inside = (q > 0.0) & (q < 1.0)
    if some(inside):
        a, b = sides(table, T, rho, inside)
    store(io, L.SOLVED_CALORIC, caloric_of(table, T, q, a, b))


@inlined
def limited(step: Lanes, ln_delta: Lanes) -> Lanes:
    """A step in ln(delta) that does not leap into the densities where an equation means nothing."""
    return at_most(step, at_least(-ln_delta, 0.15))


def from_T_s(table: L.Fluid, option: int, io: Pointer) -> None:
    """Entropy falls as density rises, except in a liquid that shrinks when heated; the search passes over that."""
    T, s = load(io, L.GIVEN)
    valid = positive(T) & isfinite(s)
    c, status, unit = coexistence(table, T), region_status(table, T), table.rho_critical
    under = T <= table.T_top
    wet, dry = one_phase(table, T, c.liquid, 1.0).s.value, one_phase(table, T, c.vapor, 1.0).s.value
    q = where(under, lever(s, wet, dry, full(table.R)), math.nan)
    if not option & L.EXTRAPOLATE:
        q = where(T < table.T_triple * (1.0 - L.RANGE_SLACK), -1.0, q)
    saturated = (q >= 0.0) & (q <= 1.0)
    low = where(q < 0.0, log(c.liquid / unit), THINNEST)
    high = log(where(q > 1.0, c.vapor, density_limit(table, option)) / unit)
    search = start_at(full(0.0), low, high)
    active = valid & (status == L.OK) & ~saturated
    rho = where(saturated, mixed_density(c, q), math.nan)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        tried = unit * exp(search.x)
        here = one_phase(table, T, tried, 1.0).s
        step = where(here.by_ln_rho < 0.0, (s - here.value) / here.by_ln_rho, 0.05)
        rising = (here.value > s) | ((here.by_ln_rho > 0.0) & (T < table.T_triple) & (q < 0.0))
        converged = abs(step) < LAST_NEWTON_STEP
        rho = where(active & converged, tried + tried * step, rho)
        status = where(active, where(converged, L.OK, where(search.x > 0.0, L.TOO_DENSE, L.TOO_THIN)), status)
        search, active = advance(search, rising, limited(step, search.x), low, high, active & ~converged)
    p, settled_q, soundness = settle(table, option, T, rho)
    found = status == L.OK
    p, q = where(found, where(saturated, c.p, p), math.nan), where(saturated, q, settled_q)
    conclude(table, option, io, valid, T, p, rho, q, where(found, soundness, status))
