"""The density of a given composition at T and p, and that phase's fugacities.

A cold isotherm has loops between its vapour and its liquid. A root on one of them is an artefact, though it is often
the one of least Gibbs energy. So only two branches count: that on which p rises all the way from zero density, and
that on which it falls all the way from a high one. A search walks along one of them in steps too short to cross the
unstable stretch at its end, and gives up where p stops rising with density.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    compiled,
    full,
    inlined,
    isnan,
    load,
    log,
    some,
    store,
    where,
)
from . import layout as L
from .calculus import pressure_orders
from .helmholtz import (
    Reducing,
    Residual,
    compose,
    count,
    densest,
    dp_drho,
    heat,
    isotherm,
    potentials,
    residual,
    triangle,
)

_WIDE_LOOPS_FROM = 1.25  # from this tau on, the branches end far from delta = 1
_FROZEN_FROM = 2.0  # from this tau on, a liquid without a root has not boiled: it is too cold for its equation
_VAPOR_STEP, _LIQUID_STEP = 0.15, 0.25  # in delta; the unstable stretches beside a false loop are wider
_NEAR = 0.02  # in tau, relative: a root of so near an isotherm is on the same branch
_FALSE_LOOP, _FALSE_REACH = 1.05, 0.4  # in delta; a root here may be on a loop of the next composition's isotherm
_LAST_STEP = 3e-6  # relative; Halley's method leaves its cube
_SHORT_OF_POLE = 0.97
_MOST_STEPS = 100
_WARM, _COLD, _OTHER_BRANCH = range(3)


class Phase(NamedTuple):
    """`delta` and `rho` are NaN where there is no root."""

    tau: Lanes
    delta: Lanes
    rho: Lanes
    liquid: Mask
    a: Residual


@inlined
def _cold_start(m: Pointer, tau: Lanes, target: Lanes, liquid: Mask) -> Lanes:
    """The ideal gas, which is thinner than any vapour; or a little more than any saturated liquid's density."""
    dense = at_most(4.4 - 2.2 / tau, _SHORT_OF_POLE * densest(m))
    return where(tau > L.LOOPS_FROM, where(liquid, dense, at_most(target, L.THIN_GAS)), at_most(target, 1.5))


@compiled
def root(
    m: Pointer, w: Pointer, tau: Lanes, target: Lanes, liquid: Mask, start: Lanes, either: Mask
) -> tuple[Lanes, Mask]:
    """The delta at which delta Z meets the target, or NaN; and the branch that it is on.

    `start` is a nearby root, or NaN. Where the branch has no root, `either` allows the other one.
    """
    loops, wide = tau > L.LOOPS_FROM, tau > _WIDE_LOOPS_FROM
    attempt = where(isnan(start), _COLD, _WARM)
    delta, found = where(isnan(start), _cold_start(m, tau, target, liquid), start), full(L.NAN)
    below, above, P_below, P_above = full(0.0), full(densest(m)), full(-math.inf), full(math.inf)
    active = (target > 0.0) & (tau > 0.0)
    for _ in range(_MOST_STEPS):
        Z, slope, bend = pressure_orders(*isotherm(m, w, delta))
        P = delta * Z
        astray = where(liquid, delta < 1.5, (delta > 0.8) | (Z < 0.25) | (Z > 1.05) | (slope > Z + 0.05))
        noise = 1e-12 * delta * (1.0 + slope)
        lost = active & (~(slope > 0.0) | (loops & ((P < P_below - noise) | (P > P_above + noise))) | (wide & astray))

        low = P < target
        below, P_below = where(low, (delta, P), (below, P_below))
        above, P_above = where(low, (above, P_above), (delta, P))
        inverse_slope = 1.0 / (slope * delta)
        newton, curvature = (target - P) * inverse_slope, bend * delta * inverse_slope
        step = delta * newton / at_most(at_least(1.0 + 0.5 * newton * curvature, 0.5), 2.0)
        done = active & ~lost & (abs(newton) * at_least(abs(curvature), 1.0) < _LAST_STEP)
        found = where(done, delta + step, found)
        active &= ~done
        if not some(active):
            break

        longest = where(loops, where(liquid, _LIQUID_STEP, at_most(delta, _VAPOR_STEP)), 1.0)
        ahead = delta + at_least(at_most(step, where(delta > 2.0, 1.0, longest)), -longest)
        delta = where(active, where((ahead > below) & (ahead < above), ahead, 0.5 * (below + above)), delta)
        if some(lost):
            attempt = where(lost, attempt + 1.0, attempt)
            active &= attempt <= where(either, _OTHER_BRANCH, _COLD)
            liquid = where(lost & active & (attempt == _OTHER_BRANCH), ~liquid, liquid)
            fresh = _cold_start(m, tau, target, liquid), 0.0, densest(m), -math.inf, math.inf
            delta, below, above, P_below, P_above = where(lost, fresh, (delta, below, above, P_below, P_above))
            if not some(active):
                break
    return found, where(loops, liquid, found > 1.0)


@inlined
def unsolved(liquid: Mask) -> Phase:
    """What stands for the last phase before there is one."""
    nothing = full(L.NAN)
    return Phase(nothing, nothing, nothing, liquid, Residual(*[nothing for _ in Residual._fields]))


@inlined
def phase_at(m: Pointer, w: Pointer, reducing: Reducing, T: Lanes, p: Lanes, last: Phase, either: bool) -> Phase:
    """The phase of a composition that is already composed, on the branch of the `last` one."""
    tau = reducing.T / T
    heat(m, w, tau)
    near = (abs(tau - last.tau) < _NEAR * tau) | ((tau < L.LOOPS_FROM) & (last.tau < L.LOOPS_FROM))
    near &= (tau < 1.0) | (abs(last.delta - _FALSE_LOOP) > _FALSE_REACH)
    start, frozen = where(near, last.delta, L.NAN), last.liquid & (tau > _FROZEN_FROM)
    delta, liquid = root(m, w, tau, p * reducing.v / (m.R * T), last.liquid, start, either & ~frozen)
    return Phase(tau, delta, delta / reducing.v, liquid, residual(m, w, delta))


@compiled
def fugacities(m: Pointer, w: Pointer, T: float, p: float, last: Phase, either: bool, second: bool) -> Phase:
    """The phases of the compositions in X, with ln(phi) in MU.

    With `second`, CURVATURE has n times the derivatives of ln(phi) by the moles at fixed T and p.
    """
    reducing = compose(m, w, True)
    phase = phase_at(m, w, reducing, full(T), full(p), last, either)
    potentials(m, w, reducing, phase.a, second)
    # Z comes from p, since 1 + a10 of a liquid at low pressure is mostly rounding.
    ln_Z, inverse_slope = log(p / (phase.rho * m.R * T)), 1.0 / dp_drho(phase.a)
    for i in range(count(m)):
        store(w, L.MU + i, load(w, L.MU + i) - ln_Z)
        if second:
            volume = (1.0 + load(w, L.MU_BY_LN_RHO + i)) * inverse_slope
            for j in range(i + 1):
                slot = L.CURVATURE + triangle(i, j)
                store(w, slot, load(w, slot) + 1.0 - volume * (1.0 + load(w, L.MU_BY_LN_RHO + j)))
    return phase
