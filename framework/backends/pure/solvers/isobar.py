"""States at a given pressure, with h, s or u."""

import math

from ....compiler.lanes import Lanes, Mask, Pointer, at_least, at_most, full, inlined, load, some, where
from . import layout as L
from .bracket import MAX_STEPS, advance, clip, start_at
from .curve import boiling_point, coexistence
from .isotherm import density
from .outcome import conclude, deep_in_solid, finite, lever, mixed_density, positive, temperature_limits
from .point import Graded, Point, one_phase, pick
from .start import CLEAR, Start, starting_point, well_in_range

_ROUGH_HALLEY_STEP = 5e-3  # the density need only be good enough to tell on which side the root is
_NEAR = 1e-2  # relative, in T and rho: from here Newton's method in both at once is safe
_LAST_JOINT_STEP = 1e-8  # relative; the error after it is some times its square
_BESIDE_THE_DOME = 0.04  # relative, in T: the tangent from the dome is the better start
_MAX_JOINT_STEPS = 12
_MAX_DIRECT_STEPS = 6
_SOFT = 1e-3  # d ln(p) / d ln(rho) near the critical point


@inlined
def _joint_step(point: Point, sought: Graded, p: Lanes, target: Lanes) -> tuple[Lanes, Lanes]:
    """Newton's step in T and ln(rho) towards this pressure and target."""
    miss_p, miss = p - point.p.value, target - sought.value
    inverse = 1.0 / (sought.by_T * point.p.by_ln_rho - sought.by_ln_rho * point.p.by_T)
    return (
        (miss * point.p.by_ln_rho - miss_p * sought.by_ln_rho) * inverse,
        (miss_p * sought.by_T - miss * point.p.by_T) * inverse,
    )


@inlined
def _stride(kind: int, T: Lanes, step: Lanes) -> Lanes:
    """Entropy is nearly straight in ln(T), so its step is bent likewise."""
    return step / clip(1.0 - 0.5 * step / T, full(0.5), full(1e3)) if kind == L.S else step


@inlined
def _polish(
    table: L.Fluid, option: int, p: Lanes, target: Lanes, T: Lanes, rho: Lanes, status: Lanes, active: Mask
) -> tuple[Lanes, Lanes, Lanes]:
    # At the critical point T and p fix the density to five digits only, but p and the target fix it fully.
    low, high = temperature_limits(table, option)
    for _ in range(_MAX_JOINT_STEPS):
        if not some(active):
            break
        point = one_phase(table, T, rho, 1.0)
        dT, dr = _joint_step(point, pick(point, option >> L.KIND_SHIFT), p, target)
        new = clip(T + dT, low, high)
        converged = (abs(dT) < _LAST_JOINT_STEP * T) & (abs(dr) < _LAST_JOINT_STEP)
        outside = abs(new - (T + dT)) > 1e-12 * T
        failure = where(outside, where(dT > 0.0, L.TOO_HOT, L.TOO_COLD), L.UNSOLVED)
        status = where(active, where(converged & ~outside, L.OK, failure), status)
        T, rho = where(active, new, T), where(active, rho + rho * dr, rho)
        active = active & ~converged
    return T, rho, status


@inlined
def _direct(table: L.Fluid, kind: int, p: Lanes, target: Lanes, start: Start) -> tuple[Lanes, Lanes, Mask]:
    """Newton's method in T and rho from the grid's start. Tells where it found a stable state clear of the dome."""
    T, rho = start.T, where(start.hot, p / (start.second * table.R * start.T), start.second)
    active = (start.share >= 0.0) & (start.share <= 1.0) & (p > 0.0) & (p <= table.p_max)
    found = active & ~active
    for _ in range(_MAX_DIRECT_STEPS):
        if not some(active):
            break
        point = one_phase(table, T, rho, 1.0)
        dT, dr = _joint_step(point, pick(point, kind), p, target)
        active = active & (point.p.by_ln_rho > 0.0) & (point.s.by_T > 0.0) & (abs(dT) < 0.1 * T) & (abs(dr) < 0.3)
        converged = (abs(dT) < _LAST_JOINT_STEP * T) & (abs(dr) < _LAST_JOINT_STEP)
        T, rho = where(active, (T + dT, rho + rho * dr), (T, rho))
        found, active = found | (active & converged), active & ~converged
    under = found & (T <= table.T_apex)
    if some(under):
        c = coexistence(table, T)
        found = found & (~under | (rho > c.liquid * (1.0 + CLEAR)) | (rho < c.vapor * (1.0 - CLEAR)))
    return T, rho, found & well_in_range(table, T, p)


def from_p(table: L.Fluid, option: int, io: Pointer) -> None:
    p, target = load(io, L.GIVEN.first), load(io, L.GIVEN.second)
    valid, start = positive(p) & finite(target), starting_point(table, p, target, True, 0.0)
    T, rho, found = _direct(table, option >> L.KIND_SHIFT, p, target, start)
    state = (T, rho, full(math.nan), full(L.OK))
    if some(~found):
        state = where(found, state, _bracketed(table, option, p, target, start.T, valid & ~found))
    T, rho, q, status = state
    conclude(table, option, io, valid, where(status == L.OK, T, math.nan), p, rho, q, status)


@inlined
def _bracketed(
    table: L.Fluid, option: int, p: Lanes, target: Lanes, tabulated: Lanes, valid: Mask
) -> tuple[Lanes, Lanes, Lanes, Lanes]:
    """T, rho, q and the status. Along an isobar h, s and u rise with T, and jump at the boiling point.

    The jump decides the phase and bounds the search in T. Near the root, T and rho are refined together.
    """
    kind = option >> L.KIND_SHIFT
    low, high = temperature_limits(table, option)
    boils = valid & (p >= table.p_low) & (p <= table.p_top)
    T, rho, q = full(table.T_apex), full(math.nan), full(math.nan)
    start, liquid = T, p > table.p_top
    if some(boils):
        T = boiling_point(table, p, boils)
        c = coexistence(table, T)
        wet, dry = one_phase(table, T, c.liquid, 1.0), one_phase(table, T, c.vapor, 1.0)
        scale = full(table.R) if kind == L.S else table.R * T
        q = where(boils, lever(target, pick(wet, kind).value, pick(dry, kind).value, scale), math.nan)
        rho = mixed_density(c, q)
        liquid = liquid | (q < 0.0)
        low, high = where(q > 1.0, at_least(low, T), low), where(q < 0.0, at_most(high, T), high)
        cooling = _joint_step(wet, pick(wet, kind), wet.p.value, target)[0]
        warming = _joint_step(dry, pick(dry, kind), dry.p.value, target)[0]
        start = where(boils, T + _stride(kind, T, where(liquid, cooling, warming)), start)
    start = where((tabulated > 0.0) & ~(boils & (abs(start - T) < _BESIDE_THE_DOME * T)), tabulated, start)
    saturated = (q >= 0.0) & (q <= 1.0)
    status = where(saturated, L.OK, where(liquid, L.TOO_COLD, L.TOO_HOT))
    active = valid & ~saturated & (low <= high)
    if not option & L.EXTRAPOLATE:
        active = active & (p <= table.p_max * (1.0 + L.RANGE_SLACK))

    search, near = start_at(start, low, high), active & ~active
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        tried = search.x
        solid = deep_in_solid(table, option, tried, p)
        found = density(table, tried, p, coexistence(table, tried), liquid, _ROUGH_HALLEY_STEP, active & ~solid)
        point = one_phase(table, tried, found, 1.0)
        dT, dr = _joint_step(point, pick(point, kind), p, target)
        sound = (point.s.by_T > 0.0) & ~solid
        close = active & sound & (abs(dT) < _NEAR * tried) & (abs(dr) < _NEAR)
        # The determinant changes sign in what is left of the loop at the critical point; the target does not.
        steep = point.p.by_ln_rho > _SOFT * p
        rising = ~sound | (steep & (dT > 0.0)) | (~steep & (pick(point, kind).value < target))
        failure = where(solid | (status == L.SOLID), L.SOLID, where(rising & sound, L.TOO_HOT, L.TOO_COLD))
        status = where(active, failure, status)
        step = where(sound, _stride(kind, tried, dT), 0.1 * tried)
        was_active = active
        search, active = advance(search, rising, step, low, high, active & ~close)
        close = close | (was_active & ~active & sound & (abs(dT) < _NEAR * tried) & (abs(dr) < 10.0 * _NEAR))
        T, rho = where(close, clip(tried + dT, low, high), T), where(close, found + found * dr, rho)
        near = near | close

    T, rho, status = _polish(table, option, p, target, T, rho, status, near)
    return T, rho, where(saturated, q, math.nan), status
