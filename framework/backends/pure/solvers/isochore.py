"""States at a given density, with p, h, s or u."""

import math
from typing import NamedTuple

from ....compiler.lanes import Lanes, Mask, Pointer, compiled, exp, full, inlined, isfinite, load, some, where
from ...solvers.bracket import MAX_STEPS, advance, clip, start_at
from ...solvers.outcome import positive
from . import layout as L
from .curve import boiling_point, coexistence
from .isotherm import LAST_NEWTON_STEP
from .outcome import (
    conclude,
    conclude_at_once,
    conclude_search,
    deep_in_solid,
    density_limit,
    settle,
    settle_at,
    temperature_limits,
)
from .point import Point, equilibrium, one_phase, pick, quality
from .start import CLEAR, LAST_STEP, locate, starting_point, well_in_range

_OVERPRESSURE = 1.5  # times p_max: from here on the equation is not trusted to point the way
_BLIND_STEP = 0.1  # relative, in T, where the equation gives no usable slope
_SOFT = 0.05  # the reduced dp/drho under which cv may bend sharply, near the critical point
_MAX_DIRECT_STEPS = 5
_NEGLIGIBLE = 1e-16
_LARGEST_JUMP = 1e-3  # as a relative step in T; about 1e-7 for most domes, and 1e-4 for the most flat-topped


class Root(NamedTuple):
    """The last temperature tried and the state there. Where the status is OK, the root is `step` further."""

    T: Lanes
    step: Lanes
    point: Point
    status: Lanes


@compiled
def along_isochore(
    table: L.Fluid, option: int, kind: int, rho: Lanes, target: Lanes, start: Lanes, active: Mask
) -> Root:
    """In a stable fluid p, h, s and u rise with T at constant density, through the dome as well.

    The exception is the pressure of a liquid that shrinks when heated. That counts as too cold, as the solid does, so
    the warmer root is found.
    """
    low, high = temperature_limits(table, option)
    highest_p = math.inf if option & L.EXTRAPOLATE else _OVERPRESSURE * table.p_max
    search, status = start_at(start, low, high), where(active, L.UNSOLVED, L.TOO_DENSE)
    steps = 0
    while True:
        T = search.x
        point = equilibrium(table, T, rho)
        sought = pick(point, kind)
        miss = target - sought.value
        step = miss / sought.by_T
        solid = deep_in_solid(table, option, T, point.p.value)
        crushed = ~solid & (point.p.value > highest_p)
        floor = -1e-5 * rho * table.R * T
        sound = (sought.by_T > 0.0) & (point.s.by_T > 0.0) & (point.p.by_ln_rho > floor) & (point.p.value > floor)
        sound = sound & ~solid
        rising = ~crushed & (~sound | (miss > 0.0))
        converged = sound & (abs(step) < LAST_NEWTON_STEP * T)
        stride = T * (exp(step / T) - 1.0) if kind == L.S else step
        stride = where(sound & ~(crushed & (miss > 0.0)), stride, where(rising, _BLIND_STEP, -_BLIND_STEP) * T)

        failure = where(rising, where(sound, L.TOO_HOT, L.UNSTABLE), L.TOO_COLD)
        failure = where((crushed | (status == L.TOO_DENSE)) & (miss > 0.0), L.TOO_DENSE, failure)
        # A bracket may close between the solid and too high a pressure, and rounding must not then pick the cause.
        failure = where((solid & (failure != L.TOO_DENSE)) | ((status == L.SOLID) & (miss < 0.0)), L.SOLID, failure)
        was_active = active
        search, active = advance(search, rising, stride, low, high, active & ~converged)
        # Within CRITICAL_WIDTH the dome is taken as closed, which leaves a small jump at its edge.
        on_edge = sound & (abs(T - table.T_top) < 1e-12 * T) & (abs(step) < _LARGEST_JUMP * T)
        on_edge = on_edge & ~active & ~converged & (T > low) & (T < high * (1.0 - 1e-12))
        status = where(was_active, where(converged | on_edge, L.OK, failure), status)
        steps += 1
        if steps == MAX_STEPS or not some(active):
            return Root(T, clip(T + where(converged, step, 0.0), low, high) - T, point, status)


@inlined
def _search(table: L.Fluid, option: int, rho: Lanes, target: Lanes, start: Lanes, active: Mask) -> Root:
    start = where(start > 0.0, start, table.T_apex * 1.01)
    active = active & (rho <= density_limit(table, option))
    return along_isochore(table, option, option >> L.KIND_SHIFT, rho, target, start, active)


@inlined
def _direct(table: L.Fluid, option: int, rho: Lanes, target: Lanes) -> tuple[Lanes, Lanes, Lanes, Mask, bool]:
    """Newton's method from the patches. Gives its start, T and p, and where they are a stable state of one phase.

    It also tells whether the other states are left to a second pass.
    Mostly one step is enough. After more, the last two slopes give the curvature for the final one.
    """
    place = locate(table, rho, target)
    T, p, found = full(math.nan), full(math.nan), full(False)
    if table.starts is None:
        return T, T, p, found, False
    start = tried = starting_point(table, place, 1)[0]
    active = place.hot & (place.share <= L.START_REACH) & (rho > 0.0) & (rho <= table.rho_max) & (start > 0.0)
    last_step, last_slope, last_p_slope, doubtful = T, T, T, place.share < 0.0
    for turn in range(_MAX_DIRECT_STEPS):
        if not some(active) or (option & L.FIRST_PASS and turn == 1 and some(found)):
            break
        point = one_phase(table, tried, rho, 1.0)
        sought = pick(point, option >> L.KIND_SHIFT)
        step, p_slope = (target - sought.value) / sought.by_T, point.p.by_T
        stable = (sought.by_T > 0.0) & (point.s.by_T > 0.0) & (point.p.by_ln_rho > 0.0)
        active = active & stable & (abs(step) < 0.1 * tried)
        soft = point.p.by_ln_rho < _SOFT * table.R * rho * tried
        converged = abs(step) < where(soft, LAST_NEWTON_STEP, LAST_STEP) * tried
        doubtful = doubtful | (active & soft)  # the patches' edge may cut the top of the dome
        if turn > 0:
            change, share = 1.0 - last_slope / sought.by_T, step / last_step
            # What the curvature leaves out is the next order of its own correction.
            error = abs(step * share) * (change * change * tried * tried + last_step * last_step)
            bent = error < _NEGLIGIBLE * tried * tried * tried
            step = where(bent, step - 0.5 * step * share * change, step)
            p_slope = p_slope + where(bent, 0.5 * share * (p_slope - last_p_slope), 0.0)
            converged, doubtful = converged | bent, doubtful | active
        T, p = where(active & converged, (tried + step, point.p.value + p_slope * step), (T, p))
        tried, last_step, last_slope, last_p_slope = tried + step, step, sought.by_T, point.p.by_T
        found, active = found | (active & converged), active & ~converged
    deferred = option & L.FIRST_PASS != 0 and some(found)
    doubtful = doubtful & (T <= table.T_apex)
    if some(doubtful):
        c = coexistence(table, T)
        liquid = (rho > c.liquid * (1.0 + CLEAR)) & (p > c.p)
        found = found & (~doubtful | liquid | (rho < c.vapor * (1.0 - CLEAR)))
    return start, T, p, found & well_in_range(table, T, p), deferred


def from_rho(table: L.Fluid, option: int, io: Pointer) -> None:
    rho, target = load(io, L.GIVEN)
    start, T, p, found, deferred = _direct(table, option, rho, target)
    if deferred or not some(~found):
        conclude_at_once(io, found, T, p, rho)
        return
    valid = positive(rho) & isfinite(target)
    root = _search(table, option, rho, target, start, valid & ~found)
    other, reached = root.T + root.step, root.point.p.value + root.point.p.by_T * root.step
    settled = settle_at(table, option, other, rho, reached, root.status == L.OK)
    settled = where(found, (p, full(math.nan), full(L.OK)), settled)
    T, status = where(found, (T, full(L.OK)), (other, root.status))
    conclude_search(table, option, io, valid, T, rho, status, settled)


def from_p_rho(table: L.Fluid, option: int, io: Pointer) -> None:
    """In the dome the pressure alone gives T."""
    p, rho = load(io, L.GIVEN)
    valid = positive(p) & positive(rho)
    boils = valid & (p >= table.p_low) & (p <= table.p_top)
    boiling = boiling_point(table, p, boils)
    share = quality(coexistence(table, boiling), rho)
    saturated = boils & (share >= 0.0) & (share <= 1.0)
    root = _search(table, option, rho, p, full(math.nan), valid & ~saturated)
    T, status = where(saturated, boiling, root.T + root.step), where(saturated, L.OK, root.status)
    settled_p, q, soundness = settle(table, option, T, rho)
    found = status == L.OK
    q = where(abs(settled_p - p) <= L.LINE_WIDTH * p, q, math.nan)
    conclude(table, option, io, valid, where(found, T, math.nan), p, rho, q, where(found, soundness, status))
