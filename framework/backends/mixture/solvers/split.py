"""Two phases of the FEED, held in UNKNOWNS: their compositions, and the checks that they must pass."""

import math

from ....compiler import WIDTH
from ....compiler.lanes import Pointer, compiled, exp, inlined, lane, load, log, pack, store, twins
from . import layout as L
from .condensed import doubtful_cv, freezes
from .helmholtz import constant, count
from .roots import fugacities, unsolved
from .stability import Known, Trial, is_near_critical, lowest_trial

A, B = 0, WIDTH // 2
"""The lanes of the two phases."""

LARGEST_LN_K = 650.0
"""More would overflow."""

EQUAL_FUGACITIES = 1e-8
"""The most by which ln(f) may differ between the phases. The solvers end some digits below it."""

THIRD_PHASE_BELOW = -2e-9
"""A trial phase must be this far below the plane, which is only known to the solvers' accuracy."""

RIVAL_BELOW = -5e-12
"""Beside a critical point, an equation's small loops may give two splits. A trial phase so low shows the better one."""

_SAME = 1e-6


@inlined
def copy(w: Pointer, target: int, source: int, size: int) -> None:
    for k in range(size):
        w[target + k] = w[source + k]


@inlined
def unknowns(m: Pointer) -> int:
    return L.LN_K + count(m)


@inlined
def ratio(ln_K: float) -> float:
    return exp(max(-LARGEST_LN_K, min(ln_K, LARGEST_LN_K)))


@compiled
def distribute(m: Pointer, w: Pointer, share: float, rest: float) -> tuple[float, float]:
    """Write K in RATIOS, the fractions that balance the feed in X_A and X_B, and the lanes of X. Give their sums."""
    sum_A = sum_B = 0.0
    for i in range(count(m)):
        w[L.RATIOS + i] = K = ratio(w[L.UNKNOWNS + L.LN_K + i])
        w[L.X_A + i] = x = w[L.FEED + i] / (rest + share * K)
        w[L.X_B + i] = K * x
        sum_A, sum_B = sum_A + x, sum_B + K * x
    for i in range(count(m)):
        store(
            w, L.X + i, twins(max(w[L.X_A + i] / sum_A, L.LEAST_FRACTION), max(w[L.X_B + i] / sum_B, L.LEAST_FRACTION))
        )
    return sum_A, sum_B


@inlined
def ln_fractions(w: Pointer, i: int, share: float, rest: float) -> tuple[float, float]:
    """ln(x) in A and B after `distribute`, even where x is too small for a float."""
    ln_K = w[L.UNKNOWNS + L.LN_K + i]
    if ln_K > LARGEST_LN_K and share > 0.0:
        return w[L.LN_FEED + i] - log(share) - ln_K, w[L.LN_FEED + i] - log(share)
    in_A = w[L.LN_FEED + i] - log(rest + share * w[L.RATIOS + i])
    return in_A, in_A + ln_K


@compiled
def swap(m: Pointer, w: Pointer) -> None:
    """Exchange the names of the phases. B is kept the smaller, since a share near 1 has lost its digits."""
    u = L.UNKNOWNS
    w[u + L.SHARE] = 1.0 - w[u + L.SHARE]
    w[u + L.LN_RHO] += w[u + L.LN_RATIO]
    w[u + L.LN_RATIO] = -w[u + L.LN_RATIO]
    for i in range(count(m)):
        w[u + L.LN_K + i] = -w[u + L.LN_K + i]


@inlined
def mass_of(m: Pointer, w: Pointer, fractions: int) -> float:
    total = 0.0
    for i in range(count(m)):
        total += constant(m, i, L.MASS) * w[fractions + i]
    return total


@compiled
def b_is_vapor(m: Pointer, w: Pointer) -> bool:
    """The vapour is the phase of less density by mass."""
    share = w[L.UNKNOWNS + L.SHARE]
    distribute(m, w, share, 1.0 - share)
    return mass_of(m, w, L.X_B) * exp(w[L.UNKNOWNS + L.LN_RATIO]) < mass_of(m, w, L.X_A)


@inlined
def contrast(m: Pointer, w: Pointer, u: int) -> tuple[float, int]:
    """How unlike the phases at `u` are, and the unknown that shows it most. It is 0 at a critical point."""
    which = L.LN_RATIO
    for i in range(count(m)):
        if w[L.FEED + i] > 0.0 and abs(w[u + L.LN_K + i]) > abs(w[u + which]):
            which = L.LN_K + i
    return abs(w[u + which]), which


@inlined
def has_rival(m: Pointer, w: Pointer, T: float, status: int, trial: Trial, known: Known) -> bool:
    """Of what `examine` gives: whether the split passes, though another may have slightly less energy."""
    return status == L.OK and trial.distance < RIVAL_BELOW and is_near_critical(m, w, T, known)


@compiled
def examine(m: Pointer, w: Pointer, T: float, p: float) -> tuple[int, Trial, Known]:
    """Check a split afresh: its balance, its densities, its fugacities and its stability.

    RIVALS then has ln(K) of the trial phase against each of the two.
    """
    u, n, failure = L.UNKNOWNS, count(m), (L.UNSOLVED, Trial(L.NAN, L.NAN, L.NAN, False), Known(L.NAN, L.NAN, False))
    share, vapor_B = w[u + L.SHARE], b_is_vapor(m, w)
    sum_A, sum_B = distribute(m, w, share, 1.0 - share)
    if not (0.0 <= share <= 1.0 and abs(sum_A - sum_B) < 1e-10 and contrast(m, w, u)[0] > _SAME):
        return failure

    # Each density must be one that a search from the end of a branch finds.
    phase = fugacities(m, w, T, p, unsolved(pack(0, 1, 0, 1, 0, 1, 0, 1) > 0.0), False, False)
    miss = abs(log(phase.rho) - twins(w[u + L.LN_RHO], w[u + L.LN_RHO] + w[u + L.LN_RATIO]))
    a, b = (A if lane(miss, A) < 1e-5 else A + 1), (B if lane(miss, B) < 1e-5 else B + 1)
    if not (lane(miss, a) < 1e-5 and lane(miss, b) < 1e-5):
        return failure
    for i in range(n):
        ln_phi, (in_A, in_B) = load(w, L.MU + i), ln_fractions(w, i, share, 1.0 - share)
        gap = w[u + L.LN_K + i] + lane(ln_phi, b) - lane(ln_phi, a)
        if w[L.FEED + i] > 0.0 and not abs(gap) < EQUAL_FUGACITIES * max(1.0, abs(w[u + L.LN_K + i])):
            return failure
        w[L.PLANE + i] = in_A + lane(ln_phi, a) if in_A > in_B else in_B + lane(ln_phi, b)
        w[L.LN_X_A + i], w[L.LN_X_B + i] = (in_A, in_B) if vapor_B else (in_B, in_A)

    cv = doubtful_cv(m, w, T, phase)
    unsound = (1.0 - share) * lane(cv, a) + share * lane(cv, b) < 0.0
    heavy, light = (a, b) if vapor_B else (b, a)
    known = Known(lane(phase.rho, heavy), lane(phase.rho, light), lane(phase.delta, light) > 1.0)
    trial = lowest_trial(m, w, T, p, known, -THIRD_PHASE_BELOW)
    if math.isnan(trial.distance):
        return failure
    for i in range(n):
        amount = w[L.TRIAL + i] - trial.distance
        w[L.RIVALS + i], w[L.RIVALS + n + i] = amount - w[L.LN_X_A + i], amount - w[L.LN_X_B + i]
    if trial.distance < THIRD_PHASE_BELOW:
        return L.THIRD_PHASE, trial, known
    return (L.FROZEN if unsound or freezes(m, w, T, p) else L.OK), trial, known
