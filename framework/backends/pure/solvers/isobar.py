"""States at a given pressure, with h, s or u."""

import math
from typing import NamedTuple

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    fma,
    full,
    inlined,
    isfinite,
    isnan,
    load,
    some,
    store,
    where,
)
from ...solvers.bracket import MAX_STEPS, advance, clip, start_at
from ...solvers.outcome import positive
from . import layout as L
from .curve import boiling_point, coexistence
from .isotherm import density
from .outcome import between, conclude, conclude_at_once, deep_in_solid, lever, mixed_density, temperature_limits
from .point import Graded, Point, helmholtz, newton_step, one_phase, pick
from .start import CLEAR, LAST_STEP, locate, starting_point, well_in_range

_ROUGH_HALLEY_STEP = 5e-3  # the density need only be good enough to tell on which side the root is
_NEAR = 1e-2  # relative, in T and rho: from here Newton's method in both at once is safe
_BESIDE_THE_DOME = 0.04  # relative, in T: the tangent from the dome is the better start
_MAX_JOINT_STEPS = 12
_MAX_DIRECT_STEPS = 6
_SOFT = 1e-3  # d ln(p) / d ln(rho) near the critical point


@inlined
def _joint_step(point: Point, sought: Graded, p: Lanes, target: Lanes) -> tuple[Lanes, Lanes]:
    """Newton's step in T and ln(rho) towards this pressure and target."""
    return newton_step(sought._replace(value=target - sought.value), point.p._replace(value=p - point.p.value))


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
        converged = (abs(dT) < LAST_STEP * T) & (abs(dr) < LAST_STEP)
        outside = abs(new - (T + dT)) > 1e-12 * T
        failure = where(outside, where(dT > 0.0, L.TOO_HOT, L.TOO_COLD), L.UNSOLVED)
        status = where(active, where(converged & ~outside, L.OK, failure), status)
        T, rho = where(active, new, T), where(active, rho + rho * dr, rho)
        active = active & ~converged
    return T, rho, status


class _Direct(NamedTuple):
    """The start in T, the last state, where that is the stable one, and whether the others wait for a second pass."""

    start: Lanes
    T: Lanes
    rho: Lanes
    h: Lanes
    s: Lanes
    found: Mask
    deferred: bool


@inlined
def _stepped(x: Graded, dT: Lanes, dr: Lanes) -> Lanes:
    return x.value + fma(x.by_T, dT, x.by_ln_rho * dr)


@inlined
def _direct(table: L.Fluid, option: int, p: Lanes, target: Lanes) -> _Direct:
    """Newton's method in T and rho from the patches.

    Mostly one step is enough. The state is then the patch's own, which is known to be outside the dome.
    """
    place = locate(table, p, target)
    active = (place.share >= 0.0) & (place.share <= L.START_REACH) & (p > 0.0) & (p <= table.p_max)
    if not some(active):
        return _Direct(full(math.nan), p, p, p, p, active, False)
    T, second = starting_point(table, place, 2)
    start, rho = where(active, T, math.nan), where(place.hot, p / (second * table.R * T), second)
    h, s, found, doubtful = p, p, full(False), full(False)
    for step in range(_MAX_DIRECT_STEPS):
        point = one_phase(table, T, rho, 1.0)
        dT, dr = _joint_step(point, pick(point, option >> L.KIND_SHIFT), p, target)
        active = active & (point.p.by_ln_rho > 0.0) & (point.s.by_T > 0.0) & (abs(dT) < 0.1 * T) & (abs(dr) < 0.3)
        converged = (abs(dT) < LAST_STEP * T) & (abs(dr) < LAST_STEP)
        T, rho = where(active, (T + dT, rho + rho * dr), (T, rho))
        h, s = where(active, (_stepped(point.h, dT, dr), _stepped(point.s, dT, dr)), (h, s))
        found, active = found | (active & converged), active & ~converged
        if not some(active) or (option & L.FIRST_PASS and step == 0 and some(found)):
            break
        doubtful = doubtful | active
    deferred = option & L.FIRST_PASS != 0 and some(found)
    doubtful = doubtful & found & (T <= table.T_apex)
    if some(doubtful):
        c = coexistence(table, T)
        found = found & (~doubtful | (rho > c.liquid * (1.0 + CLEAR)) | (rho < c.vapor * (1.0 - CLEAR)))
    return _Direct(start, T, rho, h, s, found & well_in_range(table, T, p), deferred)


def from_p(table: L.Fluid, option: int, io: Pointer) -> None:
    """After a solver's usual outputs it writes h and s."""
    p, target = load(io, L.GIVEN)
    start, T, rho, h, s, found, deferred = _direct(table, option, p, target)
    if deferred or not some(~found):
        conclude_at_once(io, found, T, p, rho)
    else:
        valid, direct = positive(p) & isfinite(target), (T, rho, full(math.nan), h, s, full(L.OK))
        T, rho, q, h, s, status = where(found, direct, _bracketed(table, option, p, target, start, valid & ~found))
        conclude(table, option, io, valid, where(status == L.OK, T, math.nan), p, rho, q, status)
        found = ~isnan(load(io, L.SOLVED.T))
        if some(found & isnan(h)):
            a = helmholtz(table, T, rho)
            h, s = where(isnan(h), (a.h, a.s), (h, s))
    store(io, L.SOLVED_H_S, where(found, (h, s), math.nan))


@inlined
def _bracketed(
    table: L.Fluid, option: int, p: Lanes, target: Lanes, tabulated: Lanes, valid: Mask
) -> tuple[Lanes, ...]:
    """T and rho; q, h and s of a saturated state; and the status.

    Along an isobar h, s and u rise with T, and jump at the boiling point. The jump decides the phase and bounds the
    search in T. Near the root, T and rho are refined together.
    """
    kind = option >> L.KIND_SHIFT
    low, high = temperature_limits(table, option)
    boils = valid & (p >= table.p_low) & (p <= table.p_top)
    T, rho, q = full(table.T_apex), full(math.nan), full(math.nan)
    start, liquid, h, s = T, p > table.p_top, q, q
    if some(boils):
        T = boiling_point(table, p, boils)
        c = coexistence(table, T)
        wet, dry = one_phase(table, T, c.liquid, 1.0), one_phase(table, T, c.vapor, 1.0)
        scale = full(table.R) if kind == L.S else table.R * T
        q = where(boils, lever(target, pick(wet, kind).value, pick(dry, kind).value, scale), math.nan)
        rho, h, s = mixed_density(c, q), between(q, wet.h.value, dry.h.value), between(q, wet.s.value, dry.s.value)
        if not some(valid & ~((q >= 0.0) & (q <= 1.0))):
            return T, rho, q, h, s, full(L.OK)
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
    return T, rho, *where(saturated, (q, h, s), math.nan), status
