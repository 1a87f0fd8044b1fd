"""Michelsen's test of stability: can any other phase lie below the tangent plane of the Gibbs energy?

Eight trial phases descend at once, first by substitution and then by Newton's method. A step that does not lower the
distance from the plane is shortened, so each trial ends in a minimum, or in one of the phases that are known.
"""

import math
from typing import NamedTuple

from ....compiler import WIDTH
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
    isnan,
    lane,
    load,
    log,
    pack,
    some,
    sqrt,
    store,
    where,
)
from . import layout as L
from .descent import descend
from .helmholtz import constant, count
from .roots import Phase, fugacities, unsolved

_FIRST_PURE = 5  # the lanes before it start from Wilson's estimates
_IMPURITY = -9.0  # ln of what a nearly pure trial keeps of the other components
_DILUTE = -1.5  # ln; its first step adds no more of each, lest it leap over a liquid that is rich in the main one
_NEARLY, _COLD_LIQUID = 2.0, 1.4  # the distance and tau of the nearly pure trials for which that holds
_LEAST_ACTIVITY = -2.0  # ln; a liquid that is mostly one component has more of its activity than this
_EARLY, _COOL = 0.3, 1.6  # T_FROZEN over the reducing T; T over T_FROZEN
_NEARBY = (0.04, 0.08, 0.12, 0.17, 0.23, -0.05, -0.1, -0.2)  # shares of Wilson's ln(K)
_ON_TIE_LINE = (-0.7, -0.45, -0.25, 0.2, 0.35, 0.5, 0.75, 1.3)
_ALIKE = 1.25  # a ratio of densities
_SUBSTITUTIONS = 2
_MOST_STEPS = 120
_MOST_ROOTLESS = 12  # a trial that fails so often is creeping along the edge of its branch
_CLEARLY = -0.02  # a distance that needs no refining


class Known(NamedTuple):
    """The molar densities of the phases LN_X_A and LN_X_B, of which B is the lighter; and whether that is a liquid."""

    rho_A: float
    rho_B: float
    liquid: bool


class Trial(NamedTuple):
    """The lowest phase found, whose composition is in TRIAL. The distance is NaN if the test did not converge."""

    distance: float
    tau: float
    delta: float
    liquid: bool


@inlined
def ln_wilson(m: Pointer, i: int, T: float, ln_p: float) -> float:
    """Wilson's estimate of ln(K)."""
    return (
        constant(m, i, L.LN_P_CRITICAL) - ln_p + constant(m, i, L.VOLATILITY) * (1.0 - constant(m, i, L.T_REDUCING) / T)
    )


@compiled
def lowest_trial(m: Pointer, w: Pointer, T: float, p: float, known: Known, tolerance: float) -> Trial:
    """Search below the PLANE. The phases are stable if the distance is above -tolerance."""
    n, lanes = count(m), pack(*range(WIDTH))
    for i in range(n):
        ln_K, A, B = ln_wilson(m, i, T, log(p)), w[L.LN_X_A + i], w[L.LN_X_B + i]
        ln_K = max(-60.0, min(ln_K, 60.0))
        other_kind = w[L.PLANE + i] if known.liquid else B
        store(w, L.LN_X + i, pack(B + ln_K, A - ln_K, A + ln_K / 3.0, B - ln_K / 3.0, other_kind, 0.0, 0.0, 0.0))
        # Wilson's vapour pressure is too high far below the critical temperature.
        doubt = 5.0 * max(constant(m, i, L.T_REDUCING) / T - 2.0, 0.0)
        w[L.ACTIVITY + i] = w[L.PLANE + i] - ln_wilson(m, i, T, log(p)) + doubt if w[L.FEED + i] > 0.0 else -math.inf
    liquid = pack(0.0, 1.0, 0.0, 1.0, 0.0 if known.liquid else 1.0, 1.0, 1.0, 1.0) > 0.0

    critical_A = _is_critical(m, w, T, L.LN_X_A, known.rho_A)
    critical_B = critical_A if known.rho_A == known.rho_B else _is_critical(m, w, T, L.LN_X_B, known.rho_B)
    first, solvent, critical = _FIRST_PURE, _solvent(m, w, T), critical_A or critical_B
    while True:
        for k in range(first, WIDTH):
            chosen = _most_active(m, w)
            for i in range(n):
                w[(L.LN_X + i) * WIDTH + k] = 0.0 if i == chosen else w[L.LN_X_A + i] + _IMPURITY
            w[L.ACTIVITY + chosen] = -math.inf
        trial = _minimise(m, w, T, p, known, liquid | (first == WIDTH), lanes >= first, tolerance)
        untried = w[L.ACTIVITY + _most_active(m, w)] >= _LEAST_ACTIVITY
        if not trial.distance > -tolerance or not (untried or solvent >= 0 or critical):
            return trial
        first = 0
        if not untried and solvent >= 0:
            _start_solutions(m, w, T, solvent)
            first, solvent = WIDTH, -1
        elif not untried:
            # Beside a critical point the other phase is so near that a trial from afar steps over it.
            twin = known.rho_A != known.rho_B and _are_alike(known) and critical_A and critical_B
            for i in range(n):
                ln_K, A, B = max(-60.0, min(ln_wilson(m, i, T, log(p)), 60.0)), w[L.LN_X_A + i], w[L.LN_X_B + i]
                nearby = (B if critical_B else A) - ln_K * pack(*_NEARBY)
                store(w, L.LN_X + i, A + (B - A) * pack(*_ON_TIE_LINE) if twin else nearby)
            first, critical = WIDTH, False


@inlined
def _is_critical(m: Pointer, w: Pointer, T: float, ln_x: int, rho: float) -> bool:
    """Whether a phase is about as hot and as dense as the mean of its components' critical points."""
    T_mean = v_mean = 0.0
    for i in range(count(m)):
        x = exp(w[ln_x + i])
        T_mean, v_mean = T_mean + x * constant(m, i, L.T_REDUCING), v_mean + x * constant(m, i, L.V_REDUCING)
    return 0.9 < T / T_mean < 1.1 and 0.7 < rho * v_mean < 1.5


@inlined
def _are_alike(known: Known) -> bool:
    return known.rho_B / _ALIKE < known.rho_A < _ALIKE * known.rho_B


@inlined
def is_near_critical(m: Pointer, w: Pointer, T: float, known: Known) -> bool:
    """Whether that holds for the known phases together."""
    return _are_alike(known) and _is_critical(m, w, T, L.LN_X_A, known.rho_A)


@inlined
def _solvent(m: Pointer, w: Pointer, T: float) -> int:
    """A component, such as water, whose own liquid ends early and is near that end; or -1.

    It may still be the half of a liquid, with components that it would never be thought to mix with.
    """
    found, highest = -1, T / _COOL
    for i in range(count(m)):
        T_frozen = constant(m, i, L.T_FROZEN)
        if w[L.FEED + i] > 0.0 and T_frozen > max(highest, _EARLY * constant(m, i, L.T_REDUCING)):
            found, highest = i, T_frozen
    return found


@inlined
def _start_solutions(m: Pointer, w: Pointer, T: float, solvent: int) -> None:
    """Liquids of the solvent: with each of the components that are nearest to condensing, and with all of them."""
    n, total = count(m), 0.0
    for i in range(n):
        ln_activity = w[L.PLANE + i] - max(ln_wilson(m, i, T, 0.0), -200.0)
        w[L.ACTIVITY + i] = ln_activity if w[L.FEED + i] > 0.0 and i != solvent else -math.inf
        total += exp(w[L.ACTIVITY + i])
    for i in range(n):
        share = max(w[L.ACTIVITY + i] - log(total), L.LN_ABSENT)
        store(w, L.LN_X + i, pack(share - 1.5, share + 0.5, *[share + _IMPURITY] * (WIDTH - 2)))
    for k in range(2, WIDTH):
        chosen = _most_active(m, w)
        w[(L.LN_X + chosen) * WIDTH + k], w[L.ACTIVITY + chosen] = -0.5, -math.inf
    store(w, L.LN_X + solvent, full(0.0))
    for i in range(n):
        w[L.ACTIVITY + i] = -math.inf


@inlined
def _most_active(m: Pointer, w: Pointer) -> int:
    """The component that is nearest to forming a liquid of its own; once all are tried, the main one."""
    best = 0
    for i in range(count(m)):
        ours, theirs = w[L.ACTIVITY + i], w[L.ACTIVITY + best]
        if ours > theirs or (ours == theirs and w[L.FEED + i] > w[L.FEED + best]):
            best = i
    return best


@inlined
def _normalise(m: Pointer, w: Pointer) -> None:
    """Make LN_X add up to 1, and set X."""
    largest, total = full(-math.inf), full(0.0)
    for i in range(count(m)):
        largest = at_least(load(w, L.LN_X + i), largest)
    for i in range(count(m)):
        amount = exp(load(w, L.LN_X + i) - largest) if w[L.FEED + i] > 0.0 else full(0.0)
        store(w, L.X + i, amount)
        total += amount
    ln_total, scale = largest + log(total), 1.0 / total
    for i in range(count(m)):
        store(w, L.LN_X + i, load(w, L.LN_X + i) - ln_total)
        store(w, L.X + i, at_least(load(w, L.X + i) * scale, L.LEAST_FRACTION))


@inlined
def _nearing(m: Pointer, w: Pointer, phase: Phase, ln_x: int, rho: float) -> Mask:
    """Where the step goes most of the way to a known phase that is already near."""
    now, then = full(0.0), full(0.0)
    for i in range(count(m)):
        gap, x = load(w, L.LN_X + i) - w[ln_x + i], load(w, L.X + i)
        weight, after = x + exp(w[ln_x + i]), gap + load(w, L.STEP + i)
        now, then = now + weight * gap * gap, then + weight * after * after
    return (now < 0.1) & (then < 0.02 * now + 1e-14) & (abs(phase.rho - rho) < (0.02 + sqrt(now)) * rho)


@inlined
def _distance(m: Pointer, w: Pointer) -> Lanes:
    """The distance from the plane; writes its GRADIENT and the SCALE."""
    distance = full(0.0)
    for i in range(count(m)):
        gradient = load(w, L.LN_X + i) + load(w, L.MU + i) - w[L.PLANE + i]
        store(w, L.GRADIENT + i, gradient)
        distance += load(w, L.X + i) * gradient
    for i in range(count(m)):
        store(w, L.GRADIENT + i, load(w, L.GRADIENT + i) - distance)
        store(w, L.STEP + i, -load(w, L.GRADIENT + i))
        store(w, L.SCALE + i, sqrt(load(w, L.X + i)))
    return distance


@inlined
def _minimise(
    m: Pointer, w: Pointer, T: float, p: float, known: Known, liquid: Mask, pure: Mask, tolerance: float
) -> Trial:
    n, last, lowest, active = count(m), unsolved(liquid | pure), full(math.inf), full(True)
    shortening, rootless = full(1.0), full(0.0)
    for iteration in range(_MOST_STEPS):
        _normalise(m, w)
        second = iteration >= _SUBSTITUTIONS
        phase = fugacities(m, w, T, p, last, True, second)
        distance = _distance(m, w)
        definite = descend(m, w, active) if second else full(True)

        # The first step is taken whatever it does: it only brings the traces to their order of magnitude.
        accepted = (
            active & ~isnan(distance) & ((distance < lowest + 1e-13) | ((lowest > -tolerance) & (iteration == 1)))
        )
        rootless += where(isnan(distance), 1.0, 0.0)
        lowest, last = where(accepted, (distance, phase), (lowest, last))
        shortening = where(accepted, 1.0, 0.3 * shortening)
        longest, gain, reach = full(0.0), full(0.0), full(0.0)
        for i in range(n):
            step, x = load(w, L.STEP + i), load(w, L.X + i)
            longest = at_least(where(x > 1e-30, abs(step), step), longest) if w[L.FEED + i] > 0.0 else longest
            gain, reach = gain - x * step * load(w, L.GRADIENT + i), reach + x * step * step

        settled = (longest < 1e-6) | (definite & second & (longest < 0.3) & (gain < 0.05 * abs(distance)))
        known_phase = _nearing(m, w, phase, L.LN_X_A, known.rho_A) | _nearing(m, w, phase, L.LN_X_B, known.rho_B)
        finished = settled | (definite & known_phase & (distance > -tolerance) & (iteration > 0))
        active &= where(accepted, ~finished, (shortening > 1e-4) & (lowest < math.inf) & (rootless < _MOST_ROOTLESS))

        careful = pure & (iteration == 0) & (distance < _NEARLY) & (phase.tau > _COLD_LIQUID)
        length = where(definite, 1.0, 1.0 / at_least(sqrt(reach), 1.0))
        for i in range(n):
            here, base = load(w, L.LN_X + i), load(w, L.BASE + i)
            store(w, L.BASE + i, where(accepted, here, base))
            ahead = where(accepted, here + length * load(w, L.STEP + i), base + 0.3 * (here - base))
            ahead = where(careful & (here < _IMPURITY + 1.0), at_most(ahead, _DILUTE), ahead)
            store(w, L.LN_X + i, where(active, ahead, where(lowest < math.inf, load(w, L.BASE + i), here)))
        if not some(active) or (iteration > 0 and some(lowest < _CLEARLY)):
            break

    best = 0
    for k in range(WIDTH):
        best = k if lane(lowest, k) < lane(lowest, best) else best
    for i in range(n):
        w[L.TRIAL + i] = w[(L.BASE + i) * WIDTH + best]
    doubtful = some(active) and lane(lowest, best) > -tolerance
    distance, tau, delta, branch = [lane(x, best) for x in (lowest, last.tau, last.delta, where(last.liquid, 1.0, 0.0))]
    return Trial(L.NAN if doubtful else distance, tau, delta, branch > 0.0)
