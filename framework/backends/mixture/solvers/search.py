"""States from p with h or s, and from T with rho: a search for the missing one of T and p.

The stable state's h and s rise with T, and its rho with p, so a bracket of flashes always closes in on it. Most states
need one flash. The search starts where the feed would meet the target if it could not split, and each split that it
finds is a start for Newton's method on the whole problem.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, full, inlined, lane, load, log
from . import layout as L
from .caloric import caloric, mixing
from .flash import Outcome, both_branches, flash, set_feed, stabler
from .helmholtz import compose, count, dp_drho, heat, residual
from .newton import Specified, converge, evaluate, row_of, total, unit_of
from .roots import fugacities, phase_at
from .split import A, B, examine, unknowns

_LAST_STEP, _ROUNDING = 1e-11, 1e-13
_CLOSE_ENOUGH = 1e-8  # in h / RT, s / R or ln(rho)
_NARROW = 0.3  # the mean square of ln(K) up to which a feed boils much like a pure fluid
_MOST_FLASHES = 90
_MOST_WINDOWS, _MOST_PROBES, _PROBE_STEP, _WIDEST_PROBED = 5, 100, 1e-3, 25.0  # the last two in the unknown
_BY_VALUE, _SHORT, _PAST = range(3)  # on which side of the target a state with a third phase is taken to be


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
    if lane(excess, A) > 0.0 > lane(excess, B) and lane(phase.rho, B) > 1.001 * lane(phase.rho, A):
        g = a.a00 + a.a10 + log(phase.delta)
        step = (lane(g, B) - lane(g, A)) / (lane(g_slope, A) - lane(g_slope, B))
        miss = abs(lane(value, side) - target) / unit_of(m, what, T)
        return _Unsplit(rho, short, step, lane(excess, B) / (lane(excess, B) - lane(excess, A)), miss)
    return _Unsplit(rho, short, (target - lane(value, side)) / lane(slope, side), L.NAN, L.NAN)


class Bracket(NamedTuple):
    """An end is `tried` once the target is known to be on this side of it."""

    low: float
    high: float
    low_tried: bool
    high_tried: bool
    last_step: float


@inlined
def narrowed(bracket: Bracket, here: float, short: bool, step: float, longest: float) -> tuple[Bracket, float]:
    """The new bracket, and the next point: by the step while that converges, and otherwise by halving."""
    low, high, low_tried, high_tried, last_step = bracket
    if short:
        low, low_tried = here, True
    else:
        high, high_tried = here, True
    if not step * (1.0 if short else -1.0) > 0.0:
        step = longest if short else -longest
    ahead = here + max(-longest, min(step, longest))
    if not (low_tried and high_tried):
        ahead = max(low, min(ahead, high))
    elif not low < ahead < high or abs(step) > 0.7 * last_step:
        ahead = 0.5 * (low + high)
    return Bracket(low, high, low_tried, high_tried, max(abs(ahead - here), 0.25 * last_step)), ahead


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
def _polished(m: Pointer, w: Pointer, problem: Problem) -> Found:
    """The state that Newton's method reaches from the split in UNKNOWNS."""
    fixed, unknown = (L.LN_T, L.LN_P) if problem.target.what == L.DENSITY else (L.LN_P, L.LN_T)
    converged = converge(m, w, Specified(fixed, log(problem.fixed)), problem.target, 25)
    T, p = _state(problem, w[L.UNKNOWNS + unknown])
    if not (converged and problem.low <= w[L.UNKNOWNS + unknown] <= problem.high):
        return Found(Outcome(L.UNSOLVED, L.NAN), T, p)
    return Found(Outcome(examine(m, w, T, p)[0], L.NAN), T, p)


@inlined
def _at_density(m: Pointer, w: Pointer, T: float, rho: float) -> Found:
    """The state if it is one phase."""
    set_feed(m, w)
    reducing = compose(m, w, False)
    heat(m, w, reducing.T / T)
    a = residual(m, w, rho * reducing.v)
    p = rho * m.R * T * (1.0 + lane(a.a10, 0))
    stable = p > 0.0 and lane(dp_drho(a), 0) > 0.0 and abs(flash(m, w, T, p, False).rho - rho) < 1e-6 * rho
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

    # With a third phase, the value of a split is a guess, which may put the target on the wrong side. The later
    # searches trust stable states only, and close in on those with a third phase from above and then from below.
    trusted, cause = Bracket(problem.low, problem.high, False, False, 1e3), L.UNSOLVED
    for attempt in range(_MOST_WINDOWS):
        for guess in range(_SHORT if attempt else _BY_VALUE, _PAST + 1):
            found, trusted = _close_in(m, w, problem, trusted, here, guess)
            status = found.outcome.status
            if status not in (L.THIRD_PHASE, L.FROZEN, L.UNSOLVED):
                return found
            cause, here = (status if cause == L.UNSOLVED else cause), 0.5 * (trusted.low + trusted.high)
        here = _window(m, w, problem, trusted)
        if math.isnan(here):
            break
    return Found(Outcome(cause, L.NAN), L.NAN, L.NAN)


@inlined
def _window(m: Pointer, w: Pointer, problem: Problem, bracket: Bracket) -> float:
    """A stable state among the refused ones that are left in the bracket, or NaN."""
    low = max(bracket.low, bracket.high - _WIDEST_PROBED)
    probes = min(int((bracket.high - low) / _PROBE_STEP), _MOST_PROBES)
    for k in range(probes):
        here = low + (bracket.high - low) * (k + 0.5) / probes
        if flash(m, w, *_state(problem, here), True).status == L.OK:
            return here
    return L.NAN


@compiled
def _close_in(
    m: Pointer, w: Pointer, problem: Problem, trusted: Bracket, here: float, guess: int
) -> tuple[Found, Bracket]:
    """The state, by flashes from `here` on; and the bracket that the stable states among them leave."""
    isotherm, bracket, cause = problem.target.what == L.DENSITY, trusted, L.UNSOLVED
    for flashes in range(_MOST_FLASHES):
        (T, p), checked = _state(problem, here), flashes > 0 or guess != _BY_VALUE
        outcome, step, miss = flash(m, w, T, p, checked), L.NAN, math.inf
        if outcome.status == L.OK and not math.isnan(outcome.rho):
            feed = _unsplit(m, w, problem, here)
            short, step, miss = feed.short, feed.step, feed.miss
            if abs(step) < 10.0 * _LAST_STEP and math.isnan(feed.share):
                if abs(step) > _ROUNDING and problem.low <= here + step <= problem.high:
                    rho = _unsplit(m, w, problem, here + step).rho
                    if abs(rho - feed.rho) < 1e-4 * rho:
                        (T, p), outcome = _state(problem, here + step), Outcome(L.OK, rho)
                return Found(outcome, T, p), trusted
            started = not math.isnan(feed.share) and from_roots(m, w, T, p, feed.share) < _NARROW
        elif outcome.status == L.OK or (outcome.status == L.THIRD_PHASE and guess == _BY_VALUE):
            value = total(m, w, evaluate(m, w), problem.target.what, row_of(w, unknowns(m)))
            short, started = value < problem.target.value, True
            miss = abs(value - problem.target.value) / unit_of(m, problem.target.what, T)
        elif outcome.status == L.UNSTABLE:
            short, started = False, False
        else:
            # The equations fail only when very cold or very dense.
            short, started = (not isotherm if guess == _BY_VALUE else guess == _SHORT), False
        cause = outcome.status if outcome.status in (L.THIRD_PHASE, L.FROZEN, L.UNSTABLE) else cause
        if started:
            found = _polished(m, w, problem)
            if found.outcome.status == L.OK:
                return found, trusted
            cause = L.THIRD_PHASE if found.outcome.status == L.THIRD_PHASE else cause
            # At a critical point, or right on the boundary, Newton's method fails, but the flashes themselves close in.
            if checked and miss < _CLOSE_ENOUGH and flash(m, w, T, p, True).status == L.OK:
                return Found(outcome, T, p), trusted
            if not checked and math.isnan(outcome.rho):
                continue  # an unchecked split must not narrow the bracket

        if here == (problem.high if short else problem.low):
            beyond = (L.TOO_DENSE if isotherm else L.TOO_HOT) if short else (L.UNSOLVED if isotherm else L.TOO_COLD)
            cause = beyond if outcome.status == L.OK else cause
            break
        if outcome.status == L.OK:
            trusted = narrowed(trusted, here, short, L.NAN, 0.0)[0]._replace(last_step=1e3)
        bracket, here = narrowed(bracket, here, short, step, 4.0 if isotherm else 0.15)
        if bracket.high - bracket.low < (_LAST_STEP if outcome.status == L.OK else 1e-7):
            break
    return Found(Outcome(cause, L.NAN), L.NAN, L.NAN), trusted
