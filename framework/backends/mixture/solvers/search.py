"""States from p with h or s, and from T with rho: a search for the missing one of T and p.

The stable state's h and s rise with T, and its rho with p, so a bracket of flashes always closes in on it. Most states
need one flash. The search starts where the feed would meet the target if it could not split, and each split that it
finds is a start for Newton's method on the whole problem.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, full, inlined, lane, load, log
from . import layout as L
from .brackets import Bracket, narrowed
from .caloric import caloric, mixing
from .enclosure import HEEDED, Course, enclose, value_of
from .flash import Outcome, both_branches, flash, set_feed, stabler
from .helmholtz import compose, count, dp_drho, heat, residual
from .newton import Specified, converge, unit_of
from .roots import fugacities, phase_at
from .split import A, B, copy, examine, has_rival, unknowns

_LAST_STEP, _ROUNDING = 1e-11, 1e-13
_CLOSE_ENOUGH = 1e-8  # in h / RT, s / R or ln(rho)
_NARROW = 0.3  # the mean square of ln(K) up to which a feed boils much like a pure fluid
_MOST_FLASHES = 90

NOISE, NOISY_WIDTH = 1e-5, 3e-9
"""Beside a critical point, rounding scatters a split's values by up to the first, in so narrow a bracket."""

DOUBTFUL = (L.THIRD_PHASE, L.FROZEN, L.UNSOLVED)
"""The refusals that may be of a state on the way, and not of the solution."""


class Problem(NamedTuple):
    """`fixed` is p, and the unknown is ln(T), between `low` and `high`; for a density they are T and ln(p)."""

    target: Specified
    fixed: float
    low: float
    high: float


class Found(NamedTuple):
    outcome: Outcome
    T: float
    p: float


class _Unsplit(NamedTuple):
    """The feed as one phase: its stabler root, and the step in the unknown that would meet the target.

    Where the target lies between two roots, `share` is the vapour's by the lever rule, and the step leads to where
    their Gibbs energies are equal; the stabler one has this `miss`. Otherwise both are NaN.
    """

    rho: float
    short: bool
    step: float
    share: float
    miss: float


@inlined
def failed(status: int) -> Found:
    return Found(Outcome(status, L.NAN), L.NAN, L.NAN)


@inlined
def _state(problem: Problem, unknown: float) -> tuple[float, float]:
    return (problem.fixed, exp(unknown)) if problem.target.what == L.DENSITY else (exp(unknown), problem.fixed)


@compiled
def _unsplit(m: Pointer, w: Pointer, problem: Problem, unknown: float) -> _Unsplit:
    (T, p), (what, target) = _state(problem, unknown), problem.target
    set_feed(m, w)
    phase = phase_at(m, w, compose(m, w, False), full(T), full(p), both_branches(), False)
    side, a, Z = stabler(phase), phase.a, p / (phase.rho * m.R * T)
    if what == L.DENSITY:
        value, slope, g_slope = log(phase.rho), Z / dp_drho(a), Z
        excess = 1.0 / phase.rho - exp(-target)
    else:
        c = caloric(m, w, mixing(m, w), full(T), phase.rho, a)
        value, slope = (c.h, c.cp * T) if what == L.ENTHALPY else (c.s, c.cp)
        excess, g_slope = value - target, -c.h / (m.R * T)
    rho, short = lane(phase.rho, side), lane(value, side) < target
    if lane(slope, side) < 0.0 and lane(phase.tau, side) < 1.0:
        return _Unsplit(rho, False, L.NAN, L.NAN, L.NAN)  # so hot that cp is negative
    step = (target - lane(value, side)) / lane(slope, side)
    between = lane(excess, A) > 0.0 > lane(excess, B) and lane(phase.rho, B) > 1.001 * lane(phase.rho, A)
    if between and abs(step) > _LAST_STEP:
        g = a.a00 + a.a10 + log(phase.delta)
        step = (lane(g, B) - lane(g, A)) / (lane(g_slope, A) - lane(g_slope, B))
        miss = abs(lane(value, side) - target) / unit_of(m, what, T)
        return _Unsplit(rho, short, step, lane(excess, B) / (lane(excess, B) - lane(excess, A)), miss)
    return _Unsplit(rho, short, step, L.NAN, L.NAN)


@inlined
def _first_guess(m: Pointer, w: Pointer, problem: Problem) -> tuple[float, _Unsplit]:
    isotherm, bracket = problem.target.what == L.DENSITY, Bracket(problem.low, problem.high, False, False, 1e3)
    set_feed(m, w)
    start = problem.target.value + log(m.R * problem.fixed) if isotherm else log(lane(compose(m, w, False).T, 0))
    here = max(problem.low, min(start + (-1.0 if isotherm else 0.15), problem.high))
    for _ in range(60):
        feed = _unsplit(m, w, problem, here)
        bracket, ahead = narrowed(
            bracket, here, feed.short or math.isnan(feed.rho), feed.step, 4.0 if isotherm else 0.3
        )
        if abs(feed.step) < _LAST_STEP or bracket.high - bracket.low < _LAST_STEP:
            break
        if abs(feed.step) < 1e-7 and math.isnan(feed.share) and ahead == here + feed.step:
            return ahead, feed
        here = ahead
    return here, feed


@compiled
def from_roots(m: Pointer, w: Pointer, T: float, p: float, vapor_share: float) -> float:
    """Start a split from the feed's two roots. Gives the mean square of ln(K)."""
    u, spread = L.UNKNOWNS, 0.0
    set_feed(m, w)
    ln_rho = log(fugacities(m, w, T, p, both_branches(), False, False).rho)
    for i in range(count(m)):
        w[u + L.LN_K + i] = ln_K = lane(load(w, L.MU + i), A) - lane(load(w, L.MU + i), B)
        spread += w[L.FEED + i] * ln_K * ln_K
    w[u + L.SHARE], w[u + L.LN_T], w[u + L.LN_P] = 1.0 - vapor_share, log(T), log(p)
    w[u + L.LN_RHO], w[u + L.LN_RATIO] = lane(ln_rho, A), lane(ln_rho, B) - lane(ln_rho, A)
    return spread


@compiled
def solve_split(m: Pointer, w: Pointer, first: Specified, second: Specified) -> Found:
    """The state that Newton's method reaches from the split in UNKNOWNS, or from a rival that a flash prefers."""
    u, found = L.UNKNOWNS, failed(L.UNSOLVED)
    for attempt in range(2):
        if not converge(m, w, first, second, 30):
            break
        T, p = exp(w[u + L.LN_T]), exp(w[u + L.LN_P])
        status, trial, known = examine(m, w, T, p)
        if attempt and status != L.OK:
            break
        found = Found(Outcome(status, L.NAN), T, p)
        if attempt or not has_rival(m, w, T, status, trial, known):
            return found
        copy(w, L.SOLUTIONS, u, unknowns(m))
        flash(m, w, T, p, True)
    copy(w, u, L.SOLUTIONS, unknowns(m) if found.outcome.status == L.OK else 0)
    return found


@inlined
def _polished(m: Pointer, w: Pointer, problem: Problem) -> Found:
    fixed, unknown = (L.LN_T, L.LN_P) if problem.target.what == L.DENSITY else (L.LN_P, L.LN_T)
    status = solve_split(m, w, Specified(fixed, log(problem.fixed)), problem.target).outcome.status
    here = w[L.UNKNOWNS + unknown]
    return Found(Outcome(status if problem.low <= here <= problem.high else L.UNSOLVED, L.NAN), *_state(problem, here))


@inlined
def _at_density(m: Pointer, w: Pointer, T: float, rho: float) -> Found:
    """The state if it is one phase."""
    set_feed(m, w)
    reducing = compose(m, w, False)
    heat(m, w, reducing.T / T)
    a = residual(m, w, rho * reducing.v)
    p = rho * m.R * T * (1.0 + lane(a.a10, 0))
    status, found = flash(m, w, T, p, False) if p > 0.0 and lane(dp_drho(a), 0) > 0.0 else Outcome(L.UNSOLVED, L.NAN)
    stable = status == L.OK and abs(found - rho) < 1e-6 * rho
    return Found(Outcome(L.OK if stable else L.UNSOLVED, rho), T, p)


@compiled
def search(m: Pointer, w: Pointer, problem: Problem) -> Found:
    isotherm = problem.target.what == L.DENSITY
    if isotherm:
        found = _at_density(m, w, problem.fixed, exp(problem.target.value))
        if found.outcome.status == L.OK:
            return found
    here, feed = _first_guess(m, w, problem)
    if not math.isnan(feed.share) and from_roots(m, w, *_state(problem, here), feed.share) < _NARROW:
        found = _polished(m, w, problem)
        if found.outcome.status == L.OK:
            return found
    return _close_in(m, w, problem, here)


@inlined
def thorough_search(m: Pointer, w: Pointer, problem: Problem) -> Found:
    """Also finds a state that has refused ones on both sides."""
    found, target = search(m, w, problem), problem.target
    fixed = Specified(L.LN_T if target.what == L.DENSITY else L.LN_P, log(problem.fixed))
    for heeded in range(len(HEEDED)):
        if found.outcome.status in DOUBTFUL:
            course = Course(fixed, target, target, problem.low, problem.high, heeded)
            stable = enclose(m, w, course, problem.high, 1.0 if target.what == L.DENSITY else 0.2).stable
            other = _close_in(m, w, problem, stable) if stable == stable else found
            found = other if other.outcome.status == L.OK else found
    return found


@compiled
def _close_in(m: Pointer, w: Pointer, problem: Problem, here: float) -> Found:
    """The state, by flashes from `here` on."""
    isotherm, cause = problem.target.what == L.DENSITY, L.UNSOLVED
    bracket = Bracket(problem.low, problem.high, False, False, 1e3)
    for flashes in range(_MOST_FLASHES):
        (T, p), checked = _state(problem, here), flashes > 0
        outcome, step, miss = flash(m, w, T, p, checked), L.NAN, math.inf
        if outcome.status == L.OK and not math.isnan(outcome.rho):
            feed = _unsplit(m, w, problem, here)
            short, step, miss = feed.short, feed.step, feed.miss
            if abs(step) < 10.0 * _LAST_STEP and math.isnan(feed.share):
                if abs(step) > _ROUNDING and problem.low <= here + step <= problem.high:
                    rho = _unsplit(m, w, problem, here + step).rho
                    if abs(rho - feed.rho) < 1e-4 * rho:
                        (T, p), outcome = _state(problem, here + step), Outcome(L.OK, rho)
                return Found(outcome, T, p)
            started = not math.isnan(feed.share) and from_roots(m, w, T, p, feed.share) < _NARROW
        elif outcome.status in (L.OK, L.THIRD_PHASE):
            value = value_of(m, w, problem.target.what, T, L.NAN)
            short, started = value < problem.target.value, True
            miss = abs(value - problem.target.value) / unit_of(m, problem.target.what, T)
        elif outcome.status == L.UNSTABLE:
            short, started = False, False
        else:
            # The equations fail only when very cold or very dense.
            short, started = not isotherm, False
        cause = outcome.status if outcome.status in (L.THIRD_PHASE, L.FROZEN, L.UNSTABLE) else cause
        if started:
            found = _polished(m, w, problem)
            if found.outcome.status == L.OK:
                return found
            cause = L.THIRD_PHASE if found.outcome.status == L.THIRD_PHASE else cause
            # At a critical point, or right on the boundary, Newton's method fails, but the flashes themselves close in.
            close = NOISE if bracket.high - bracket.low < NOISY_WIDTH else _CLOSE_ENOUGH
            if checked and miss < close and flash(m, w, T, p, True).status == L.OK:
                share = w[L.UNKNOWNS + L.SHARE]
                w[L.UNKNOWNS + L.SHARE] = share if share > _CLOSE_ENOUGH else 0.0
                return Found(outcome, T, p)
            if not checked and math.isnan(outcome.rho):
                continue  # an unchecked split must not narrow the bracket

        if here == (problem.high if short else problem.low):
            beyond = (L.TOO_DENSE if isotherm else L.TOO_HOT) if short else (L.UNSOLVED if isotherm else L.TOO_COLD)
            cause = beyond if outcome.status == L.OK else cause
            break
        bracket, here = narrowed(bracket, here, short, step, 4.0 if isotherm else 0.15)
        if bracket.high - bracket.low < (_LAST_STEP if outcome.status == L.OK else 1e-7):
            break
    return failed(cause)
