"""States on one branch of the equation, whether or not they are the stable ones."""

import math

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    compiled,
    exp,
    full,
    inlined,
    load,
    log,
    some,
    store,
    where,
)
from ...solvers.bracket import MAX_STEPS, clip
from ...solvers.outcome import positive
from . import layout as L
from .curve import Coexistence, coexistence
from .isotherm import LAST_HALLEY_STEP, LAST_NEWTON_STEP, density, in_one_step
from .outcome import conclude, region_status
from .point import Graded, Point, helmholtz, newton_step, one_phase, variable

_STEPS_ACROSS = 64  # the width of the dome
_MOST_STEPS = 2000  # a vapour's density may have to grow by many powers of ten
_SHORTEST_STEP = 1e-7  # relative: what is taken towards a loss of stability, however near it seems
_LONGEST_IN_T, _LONGEST_IN_LIQUID, _LONGEST_IN_GAS = 0.1, 0.05, 3.0  # relative
_LAST_JOINT_STEP = 1e-9
_NOISE_IN_Z = 1e-13  # of the equations whose terms cancel most; one more step follows


@inlined
def _distance_to_zero(value: Lanes, last: Lanes, stride: Lanes) -> Lanes:
    return where(value < last, value * stride / (last - value), math.inf)


@inlined
def _metastable(table: L.Fluid, T: Lanes, p: Lanes, c: Coexistence, liquid: Mask, active: Mask) -> Lanes:
    """Follow one side into the dome until it has this pressure; NaN if cv or dp/drho reaches zero first.

    No step is longer than the way to where either seems to reach zero, so a narrow unstable span is not leapt over.
    """
    ideal, result = p / (table.R * T), full(math.nan)
    rho = tried = where(liquid, c.liquid, c.vapor)
    room, dp_drho, cv, step = full(math.inf), full(math.nan), full(math.nan), full(0.0)
    for _ in range(_MOST_STEPS):
        if not some(active):
            break
        a = helmholtz(table, T, tried)
        stable, stride = (1.0 + a.A1 > 0.0) & (a.cv > 0.0), abs(tried - rho)
        miss = 1.0 + a.A0 - ideal / tried
        newton = -tried * miss / (1.0 + a.A1)
        converged = stable & ((abs(newton) < LAST_NEWTON_STEP * tried) | (abs(miss) < _NOISE_IN_Z))
        result = where(active & converged, tried + newton, result)

        safe = at_most(_distance_to_zero(1.0 + a.A1, dp_drho, stride), _distance_to_zero(a.cv, cv, stride))
        longest = at_most((c.liquid - c.vapor) * (1.0 / _STEPS_ACROSS), 0.25 * tried)
        longest = at_most(longest, where(stride > 0.0, at_least(safe, _SHORTEST_STEP * tried), 0.1 * longest))
        # `room` is the way from rho to the nearest unstable state that was met.
        onward = where(liquid, rho - tried, tried - rho)
        room = where(stable, room - onward, stride)
        rho, dp_drho, cv = where(stable, (tried, 1.0 + a.A1, a.cv), (rho, dp_drho, cv))
        step = where(stable, clip(newton, -longest, longest), step)
        tried = rho + where(liquid, at_least(step, -0.5 * room), at_most(step, 0.5 * room))
        active = active & ~converged & (room > LAST_NEWTON_STEP * rho)
    return result


@compiled
def branch_density(table: L.Fluid, T: Lanes, p: Lanes, liquid: Mask, active: Mask) -> Lanes:
    """The root that stable states join to this side of the dome, or above the dome the only root; NaN if none."""
    c, under = coexistence(table, T), T <= table.T_top
    inward = under & ((liquid & (p < c.p)) | (~liquid & (p > c.p)))
    rho = density(table, T, p, c, liquid, LAST_HALLEY_STEP, active & ~inward)
    rho = where(inward, _metastable(table, T, p, c, liquid, active & inward), rho)
    return where(under & (abs(p - c.p) <= L.LINE_WIDTH * c.p), where(liquid, c.liquid, c.vapor), rho)


@inlined
def has_branch(table: L.Fluid, T: Lanes, p: Lanes, liquid: Mask) -> Mask:
    return (T <= table.T_top) | (~liquid & (p < table.p_critical))


def from_T_p(table: L.Fluid, option: int, io: Pointer) -> None:
    """The liquid or the vapour root."""
    T, p = load(io, L.GIVEN)
    valid, status, liquid = positive(T) & positive(p), region_status(table, T), full(option & L.LIQUID_ROOT) > 0.0
    status = where((status == L.OK) & ~has_branch(table, T, p, liquid), L.NO_ROOT, status)
    c, under = coexistence(table, T), T <= table.T_top
    inward = under & ((liquid & (p < c.p)) | (~liquid & (p > c.p)))
    # A stable state has the bits that it has without an imposed phase.
    rho, found = in_one_step(table, T, p)
    found = found & ~inward
    wanted = valid & (status == L.OK) & ~found
    if some(wanted):
        rho = where(found, rho, branch_density(table, T, p, liquid, wanted))
    status = where((status == L.OK) & inward & ~positive(rho), L.NO_ROOT, status)
    on_line = under & (abs(p - c.p) <= L.LINE_WIDTH * c.p) & (table.ends is None)
    conclude(table, option, io, valid, T, p, rho, where(on_line, where(liquid, 0.0, 1.0), math.nan), status)


def homogeneous(table: L.Fluid, option: int, io: Pointer) -> None:
    """What the equation gives at T and rho, with no test of range or stability."""
    T, rho = load(io, L.GIVEN)
    p = rho * table.R * T * (1.0 + helmholtz(table, T, rho).A0)
    valid = positive(T) & positive(rho)
    good = valid & (abs(p) < math.inf)
    status = where(good, L.OK, where(valid, L.UNSOLVED, L.INVALID))
    store(io, L.SOLVED, (*where(good, (T, p, rho), math.nan), math.nan, status, math.nan, math.nan))


@inlined
def _miss(point: Point, kind: int, target: Lanes, T: Lanes, rho: Lanes, gas: Mask) -> Graded:
    """How far the variable is from its target, and its slopes. Density, and a gas's pressure, go by logarithms."""
    x = variable(point, kind, T, rho)
    by_ratio = (gas & (kind == L.P)) | (kind == L.DENSITY)
    return x._replace(value=where(by_ratio & (x.value > 0.0), x.value * log(target / x.value), target - x.value))


@compiled
def follow(
    table: L.Fluid, kinds: tuple[int, int], given: tuple[Lanes, Lanes], T: Lanes, rho: Lanes, active: Mask
) -> list[Lanes]:
    """From a stable T and rho, by short steps through stable states, to the one phase that has two given values.

    Gives its T, p and rho, or NaN.
    """
    found = [full(math.nan), full(math.nan), full(math.nan)]
    dT, dr = full(0.0), full(0.0)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        at_T, at_rho = T + dT, rho * exp(dr)
        point, gas = one_phase(table, at_T, at_rho, 1.0), at_rho < table.rho_critical
        stable = (point.p.by_ln_rho > 0.0) & (point.s.by_T > 0.0)
        misses = (_miss(point, kind, target, at_T, at_rho, gas) for kind, target in zip(kinds, given, strict=True))
        new_dT, new_dr = newton_step(*misses)
        converged = active & stable & (abs(new_dT) < _LAST_JOINT_STEP * at_T) & (abs(new_dr) < _LAST_JOINT_STEP)
        p = point.p.value + point.p.by_T * new_dT + point.p.by_ln_rho * new_dr
        found = where(converged, (at_T + new_dT, p, at_rho + at_rho * new_dr), found)

        thin = at_rho < 0.1 * table.rho_critical
        longest = where(thin, where(new_dr < 0.0, _LONGEST_IN_GAS, 1.0), _LONGEST_IN_LIQUID)
        share = 1.0 / at_least(at_least(abs(new_dT) / (_LONGEST_IN_T * at_T), abs(new_dr) / longest), 1.0)
        T, rho = where(stable, (at_T, at_rho), (T, rho))
        dT, dr = where(stable, (share * new_dT, share * new_dr), (0.25 * dT, 0.25 * dr))
        active = active & ~converged & (stable | (abs(dT) + abs(dr) * T > 1e-6 * T))
    for kind, target in zip(kinds, given, strict=True):
        exact = where(found[0] == found[0], target, math.nan)
        found = [where(kind == own, exact, x) for own, x in zip((L.TEMPERATURE, L.P, L.DENSITY), found, strict=True)]
    return found
