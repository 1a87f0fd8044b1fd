"""The stable state of the FEED at T and p.

If the feed is not stable, the Gibbs energy of two phases is minimised, starting from the trial phase that showed it.
Every accepted step lowers the energy, so the phases cannot merge again. Where the result is not stable either, the new
trial phase replaces each of the two in turn; if neither lowers the energy, the state has a third phase.
"""

import math
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import Pointer, compiled, exp, full, inlined, lane, load, log, pack, sqrt, store, twins
from . import layout as L
from .condensed import doubtful_cv, freezes, may_freeze
from .descent import descend
from .helmholtz import count, triangle
from .roots import Phase, fugacities, unsolved
from .split import A, B, b_is_vapor, contrast, copy, distribute, examine, has_rival, ln_fractions, ratio, swap, unknowns
from .stability import Known, Trial, is_near_critical, ln_wilson, lowest_trial

_UNSTABLE_BY = 1e-12
_LEAST_NOISE, _NOISE_MARGIN = 1e-14, 3.0
_ROUNDING = 1e-10  # of ln(f), where an equation's large terms cancel
_SUBSTITUTIONS = 2
_MOST_STEPS = 150
_MOST_REPLACEMENTS = 4
_MOST_ROOTLESS = 20  # a descent that fails so often is creeping along the edge of a branch
_BESIDE = (0.995, 1.005, 0.98, 1.02, 0.9)
_MAIN, _APART = 0.01, 8.0  # a mole fraction; a ln(K)
_COLD_LIQUID = 2.5  # in delta
_PATIENCE = 40  # steps, after which shares that still wander are taken to follow the rounding
_ALIKE = 0.5  # in ln(K)


class Outcome(NamedTuple):
    """`rho` is the molar density of a single phase. For two it is NaN, and they are in UNKNOWNS.

    A flash that is refused gives the best that it found, or infinity for nothing.
    """

    status: int
    rho: float


class _Minimum(NamedTuple):
    """The Gibbs energy is NaN unless the status is OK."""

    status: int
    energy: float


@inlined
def set_feed(m: Pointer, w: Pointer) -> None:
    for i in range(count(m)):
        store(w, L.X + i, full(max(w[L.FEED + i], L.LEAST_FRACTION)))


@inlined
def both_branches() -> Phase:
    """Vapour in the lanes of A, and liquid in those of B."""
    return unsolved(twins(0.0, 1.0) > 0.0)


@inlined
def stabler(phase: Phase) -> int:
    """Of `both_branches` of one composition, the lane with less Gibbs energy; A if they are the same root."""
    g = phase.a.a00 + phase.a.a10 + log(phase.delta)
    distinct = abs(lane(phase.delta, B) - lane(phase.delta, A)) > 1e-7 * lane(phase.delta, B)
    return B if math.isnan(lane(g, A)) or (distinct and lane(g, B) < lane(g, A)) else A


@compiled
def flash(m: Pointer, w: Pointer, T: float, p: float, checked: bool) -> Outcome:
    """Unless `checked`, a split is only a start for another solver, and is not examined."""
    outcome, energy = _first_split(m, w, T, p)
    if outcome.status == L.NO_ROOT:
        outcome, energy = _from_beside(m, w, T, p)
    if outcome.status == L.NO_ROOT:
        outcome, energy = _from_apart(m, w, T, p)
    if outcome.status != L.OK or math.isnan(energy) or not checked:
        return outcome
    status = _settle(m, w, T, p, energy)
    return Outcome(L.FROZEN if status != L.OK and freezes(m, w, T, p) else status, L.NAN)


@inlined
def _from_beside(m: Pointer, w: Pointer, T: float, p: float) -> tuple[Outcome, float]:
    """Where an isotherm has two small loops, p may be on neither branch. The split at a nearby pressure is a start."""
    for factor in _BESIDE:
        if not math.isnan(_first_split(m, w, T, factor * p)[1]):
            for i in range(count(m)):
                w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = w[L.UNKNOWNS + L.LN_K + i], 0.0
            vapor_B = b_is_vapor(m, w)
            found = _minimise(m, w, T, p, unsolved(twins(vapor_B, not vapor_B) > 0.0), math.inf)
            if found.status == L.OK:
                return Outcome(L.OK, L.NAN), found.energy
    return Outcome(L.NO_ROOT, math.inf), L.NAN


@inlined
def _from_apart(m: Pointer, w: Pointer, T: float, p: float) -> tuple[Outcome, float]:
    """A cold feed may have no root, though the two liquids that it splits into have. Each main component starts one."""
    for main in range(count(m)):
        if w[L.FEED + main] > _MAIN:
            for i in range(count(m)):
                w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = _APART if i == main else -_APART, 0.0
            found = _minimise(m, w, T, p, unsolved(full(True)), math.inf)
            if found.status == L.OK:
                return Outcome(L.OK, L.NAN), found.energy
    return Outcome(L.FROZEN if may_freeze(m, w, T) else L.NO_ROOT, math.inf), L.NAN


@compiled
def _first_split(m: Pointer, w: Pointer, T: float, p: float) -> tuple[Outcome, float]:
    """The feed if it is stable; otherwise a split, with its Gibbs energy."""
    n = count(m)
    set_feed(m, w)
    feed = fugacities(m, w, T, p, both_branches(), False, False)
    side, energy = stabler(feed), 0.0
    rho, liquid = lane(feed.rho, side), lane(feed.delta, side) > 1.0
    if math.isnan(rho):
        return Outcome(L.NO_ROOT, math.inf), L.NAN
    for i in range(n):
        w[L.LN_X_A + i] = w[L.LN_X_B + i] = w[L.LN_FEED + i]
        w[L.PLANE + i] = w[L.LN_FEED + i] + lane(load(w, L.MU + i), side)
        energy += w[L.FEED + i] * w[L.PLANE + i]
    unsound = lane(doubtful_cv(m, w, T, feed), side) < 0.0
    if unsound and lane(feed.tau, side) < 1.0:
        return Outcome(L.UNSTABLE, math.inf), L.NAN
    known = Known(rho, rho, liquid)
    tolerance = _noise(m, w, T, p, liquid) if is_near_critical(m, w, T, known) else _UNSTABLE_BY
    trial = lowest_trial(m, w, T, p, known, tolerance)
    itself = trial.distance > -_ROUNDING and abs(trial.delta - lane(feed.delta, side)) < 1e-4 * trial.delta
    if itself or not trial.distance < -tolerance:
        status = L.FROZEN if unsound or freezes(m, w, T, p) else L.UNSOLVED if math.isnan(trial.distance) else L.OK
        return Outcome(status, math.inf if unsound else rho), L.NAN

    for i in range(n):
        w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = w[L.TRIAL + i] - w[L.LN_FEED + i], -trial.distance
    start = _against(liquid, trial)
    start = start._replace(tau=twins(lane(feed.tau, side), trial.tau), delta=twins(lane(feed.delta, side), trial.delta))
    found = _minimise(m, w, T, p, start, energy)
    if found.status != L.OK:
        # The trial phase may lead nowhere, though the ordinary split is stable.
        for i in range(n):
            w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = -ln_wilson(m, i, T, log(p)), 0.0
        other = _minimise(m, w, T, p, both_branches(), math.inf)
        if not other.energy < energy:
            on_the_line = trial.distance > -_ROUNDING and found.status == L.UNSOLVED and not unsound
            status = L.FROZEN if freezes(m, w, T, p) else L.OK if on_the_line else found.status
            return Outcome(status, math.inf if unsound else rho), L.NAN
        found = other
    return Outcome(L.OK, L.NAN), found.energy


@inlined
def _noise(m: Pointer, w: Pointer, T: float, p: float, liquid: bool) -> float:
    """The least distance from the plane that rounding cannot feign, from feeds that differ in their last digits.

    Beside a critical point a true distance is minute, and one equation is a thousand times as noisy as another.
    """
    for i in range(count(m)):
        store(w, L.X + i, max(w[L.FEED + i], L.LEAST_FRACTION) * (1.0 + 2e-16 * pack(*range(WIDTH))))
    fugacities(m, w, T, p, unsolved(full(liquid)), True, False)
    distance, noise = full(0.0), _LEAST_NOISE
    for i in range(count(m)):
        distance += w[L.FEED + i] * (w[L.LN_FEED + i] + load(w, L.MU + i) - w[L.PLANE + i])
    for k in range(WIDTH):
        noise = max(noise, _NOISE_MARGIN * abs(lane(distance, k) - lane(distance, (k + 1) % WIDTH)))
    return min(noise, _ROUNDING)


@inlined
def _against(liquid: bool, trial: Trial) -> Phase:
    """A known phase in the lanes of A, and the trial phase in those of B."""
    nothing = unsolved(twins(liquid, trial.liquid) > 0.0)
    return nothing._replace(tau=twins(L.NAN, trial.tau), delta=twins(L.NAN, trial.delta))


@inlined
def _settle(m: Pointer, w: Pointer, T: float, p: float, energy: float) -> int:
    """Replace phases until the split is stable."""
    n = count(m)
    for _ in range(_MOST_REPLACEMENTS):
        status, trial, known = examine(m, w, T, p)
        if status != L.THIRD_PHASE and not has_rival(m, w, T, status, trial, known):
            return status
        copy(w, L.KEPT, L.UNKNOWNS, unknowns(m))
        before = energy
        for rival in range(2):
            for i in range(n):
                w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = w[L.RIVALS + rival * n + i], 0.0
            found = _minimise(m, w, T, p, _against(rival == 0 or known.liquid, trial), math.inf).energy
            if found < energy - 1e-14 * (1.0 + abs(energy)):
                energy = found
                copy(w, L.KEPT, L.UNKNOWNS, unknowns(m))
        copy(w, L.UNKNOWNS, L.KEPT, unknowns(m))
        if energy == before:
            return status
    return examine(m, w, T, p)[0]


@compiled
def rachford_rice(m: Pointer, w: Pointer, odds: float) -> float:
    """ln(share / rest) at which the RATIOS balance the feed, from a guess; infinite if all of it is one phase."""
    at_none = at_all = 0.0
    for i in range(count(m)):
        at_none += w[L.FEED + i] * (w[L.RATIOS + i] - 1.0)
        at_all += w[L.FEED + i] * (1.0 - 1.0 / w[L.RATIOS + i])
    if not at_none > 0.0 or not at_all < 0.0:
        return math.inf if at_none > 0.0 else -math.inf
    low, high = -700.0, 700.0
    for _ in range(100):
        rest = 1.0 / (1.0 + exp(odds))
        share, gain, loss, gain_slope, loss_slope = rest * exp(odds), 0.0, 0.0, 0.0, 0.0
        for i in range(count(m)):
            term = (w[L.RATIOS + i] - 1.0) / (rest + share * w[L.RATIOS + i])
            part = w[L.FEED + i] * term
            if term > 0.0:
                gain, gain_slope = gain + part, gain_slope + part * (term * share * rest)
            else:
                loss, loss_slope = loss - part, loss_slope + part * (term * share * rest)
        low, high = (odds, high) if gain > loss else (low, odds)
        # The logarithm of gain / loss is nearly straight in the odds, however wide the ratios are.
        step = log(gain / loss) / (gain_slope / gain + loss_slope / loss)
        if abs(step) < 1e-8:
            return odds + step
        ahead = odds + max(-8.0 - abs(odds), min(step, 8.0 + abs(odds)))
        odds = ahead if low < ahead < high else 0.5 * (low + high)
    return odds


@inlined
def _gibbs(m: Pointer, w: Pointer, share: float, rest: float) -> tuple[float, float]:
    """The Gibbs energy over RT and the largest gap in ln(f). Writes the GRADIENT, and the STEP of substitution."""
    energy = gap = 0.0
    for i in range(count(m)):
        ln_phi, (in_A, in_B) = load(w, L.MU + i), ln_fractions(w, i, share, rest)
        energy += rest * w[L.X_A + i] * (in_A + lane(ln_phi, A)) + share * w[L.X_B + i] * (in_B + lane(ln_phi, B))
        ln_K = w[L.UNKNOWNS + L.LN_K + i]
        gradient = ln_K + lane(ln_phi, B) - lane(ln_phi, A)
        store(w, L.GRADIENT + i, full(gradient))
        store(w, L.STEP + i, full(-gradient))
        gap = max(gap, abs(gradient) / max(1.0, abs(ln_K))) if w[L.FEED + i] > 0.0 else gap
    return energy, gap


@inlined
def _newton_step(m: Pointer, w: Pointer, share: float, rest: float) -> float:
    """Turn the STEP into that of Newton's method, as a change of ln(K); give the moles that pass from A to B."""
    n, of_A, of_B = count(m), 1.0 / rest, 1.0 / share
    for i in range(n):
        store(w, L.SCALE + i, full(sqrt(share * rest * w[L.X_B + i] / (rest + share * w[L.RATIOS + i]))))
    for slot in range(L.CURVATURE, L.CURVATURE + triangle(n, 0)):
        store(w, slot, full((w[slot * WIDTH + A] - 1.0) * of_A + (w[slot * WIDTH + B] - 1.0) * of_B))
    descend(m, w, full(True))
    passed = full(0.0)
    for i in range(n):
        passed += load(w, L.SCALE + i) * load(w, L.SOLUTION + i)
    for i in range(n):
        store(w, L.STEP + i, load(w, L.STEP + i) - passed * of_A * of_B)
    return lane(passed, 0)


@inlined
def _first_length(m: Pointer, w: Pointer, share: float, rest: float, passed: float) -> float:
    """How much of Newton's step to try, so that no phase is emptied and no ln(K) leaps."""
    reach = max(1.0, passed / (0.8 * rest), -passed / (0.8 * share))
    for i in range(count(m)):
        if w[L.FEED + i] > 0.0:
            reach = max(reach, abs(w[L.LN_K_STEP + i]) / (3.0 + abs(w[L.LN_K_BASE + i])))
    return 1.0 / reach


@inlined
def _balance(m: Pointer, w: Pointer, odds: float) -> tuple[float, float, float]:
    """Share the feed out by the ratios at these odds. Scale the ratios to fit; give the new share, rest and odds."""
    share, rest = 1.0 / (1.0 + exp(-odds)), 1.0 / (1.0 + exp(odds))
    sum_A, sum_B = distribute(m, w, share, rest)
    shift = log(sum_B / sum_A)
    for i in range(count(m)):
        w[L.UNKNOWNS + L.LN_K + i] -= shift
        w[L.RATIOS + i] *= sum_A / sum_B
        w[L.X_A + i] /= sum_A
        w[L.X_B + i] /= sum_B
    return share * sum_B, rest * sum_A, odds + shift


@compiled
def _minimise(m: Pointer, w: Pointer, T: float, p: float, last: Phase, lowest: float) -> _Minimum:
    """Descend from LN_K_BASE, whose Gibbs energy is `lowest`, along LN_K_STEP. `last` starts the densities.

    The shares follow from the ratios, unless the phases are alike. A small error in the ratios would then be a large
    one in the shares, so those take Newton's step too.
    """
    n, u = count(m), L.UNKNOWNS
    length, odds, steps, last_gap, rootless = 1.0, 0.0, 0, math.inf, 0
    base_share, base_rest, passed = 0.0, 0.0, 0.0
    for _ in range(_MOST_STEPS):
        for i in range(n):
            w[u + L.LN_K + i] = w[L.LN_K_BASE + i] + length * w[L.LN_K_STEP + i]
            w[L.RATIOS + i] = ratio(w[u + L.LN_K + i])
        if passed != 0.0:
            found = log((base_share + length * passed) / (base_rest - length * passed))
        else:
            found = rachford_rice(m, w, odds)
        if math.isfinite(found) or lowest == math.inf:
            share, rest, odds = _balance(m, w, found if math.isfinite(found) else math.copysign(3.0, found))
            # With almost nothing in one phase, the Hessian is all rounding; substitution then converges by itself.
            alike = _widest_ratio(m, w) < _ALIKE
            second = (alike or steps >= _SUBSTITUTIONS) and abs(odds) < 30.0
            phase = fugacities(m, w, T, p, last, True, second)
            energy, gap = _gibbs(m, w, share, rest)
            rootless += math.isnan(energy)
            # Far from a critical point, a gap that shrinks is better evidence than an energy lost in rounding.
            distinct = abs(lane(phase.delta, A) - lane(phase.delta, B)) > 1.0
            distinct = distinct or (not alike and min(lane(phase.delta, A), lane(phase.delta, B)) > _COLD_LIQUID)
            # A whole step of substitution need not halve it, where the liquid is far from ideal.
            shrunk = gap < max(last_gap if length == 1.0 else 0.5 * last_gap, _ROUNDING)
            slack = _ROUNDING if distinct and shrunk else 1e-13
            if energy < lowest + slack * (1.0 + abs(energy)):
                fine = 2e-12 * min(1.0, max(_widest_ratio(m, w), 1e-3))
                stalled = gap < 1e-10 and gap > 0.3 * last_gap and length == 1.0 and energy > lowest - 1e-15
                passed = _newton_step(m, w, share, rest) if second and (alike or gap >= fine) else 0.0
                passed = passed if alike else 0.0
                # Beside a critical point the gap is minute even while the shares are far from right.
                if (gap < fine or stalled) and (abs(passed) < 1e-3 * share * rest + 1e-9 or steps > _PATIENCE):
                    return _finish(m, w, T, p, phase, odds, energy)
                for i in range(n):
                    w[L.LN_K_BASE + i], w[L.LN_K_STEP + i] = w[u + L.LN_K + i], w[(L.STEP + i) * WIDTH]
                length = _first_length(m, w, share, rest, passed) if second else 1.0
                last, lowest, last_gap, steps, base_share, base_rest = phase, energy, gap, steps + 1, share, rest
                continue
        length *= 0.4
        if length < 1e-12 or lowest == math.inf or rootless > _MOST_ROOTLESS:
            break
    return _Minimum(L.FROZEN if rootless and may_freeze(m, w, T) else L.UNSOLVED, L.NAN)


@inlined
def _widest_ratio(m: Pointer, w: Pointer) -> float:
    widest = 0.0
    for i in range(count(m)):
        widest = max(widest, abs(w[L.UNKNOWNS + L.LN_K + i])) if w[L.FEED + i] > 0.0 else widest
    return widest


@inlined
def _finish(m: Pointer, w: Pointer, T: float, p: float, phase: Phase, odds: float, energy: float) -> _Minimum:
    u, ln_rho = L.UNKNOWNS, log(phase.rho)
    w[u + L.LN_RHO], w[u + L.LN_RATIO] = lane(ln_rho, A), lane(ln_rho, B) - lane(ln_rho, A)
    w[u + L.LN_T], w[u + L.LN_P] = log(T), log(p)
    if odds > 0.0:
        swap(m, w)
    w[u + L.SHARE] = 1.0 / (1.0 + exp(abs(odds)))
    return _Minimum(L.OK, energy) if contrast(m, w, u)[0] > 1e-6 else _Minimum(L.UNSOLVED, L.NAN)
