"""Traces the line on which the FEED has a given vapour fraction; at 0 and 1 that is its envelope.

A line starts at a low pressure, from Wilson's estimates. Each step specifies the unknown that moves fastest. Near the
critical point, where equal phases solve the equations anywhere, it specifies their contrast and steps over zero. All
lines meet at that point, and the phases change places there: the line of q goes on as that of 1 - q.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, inlined, lane, load, log, twins
from . import layout as L
from .helmholtz import constant, count
from .newton import Specified, converge
from .roots import fugacities, unsolved
from .split import A, B, contrast, copy, distribute, examine, ratio, unknowns
from .stability import ln_wilson

_START_PRESSURE = 1e5
_NEAR_CRITICAL = 0.6  # a contrast from which on it is what is specified
_LAST_CONTRAST = 0.015  # from which the critical point is stepped over
_MOST_POINTS = L.MAX_POINTS // 4  # of one run


class Line(NamedTuple):
    """B's share, which is the smaller; the limits of ln(T) and ln(p); and the longest step, where 1 is coarse."""

    share: Specified
    coldest: float
    hottest: float
    lowest: float
    highest: float
    stride: float


@inlined
def point(k: int) -> int:
    return L.POINTS + k * L.POINT_WIDTH


@inlined
def _wilson_temperature(m: Pointer, w: Pointer, vapor_share: float, ln_p: float) -> float:
    low, high = 1.0, 2000.0
    for _ in range(24):
        T, balance = math.sqrt(low * high), 0.0
        for i in range(count(m)):
            K = ratio(ln_wilson(m, i, T, ln_p))
            balance += w[L.FEED + i] * (K - 1.0) / (1.0 - vapor_share + vapor_share * K)
        low, high = (low, T) if balance > 0.0 else (T, high)
    return T


@compiled
def first_point(m: Pointer, w: Pointer, line: Line, vapor_B: bool) -> bool:
    """Solve a first point. Substitution, with Wilson's slopes for T, brings it within reach of Newton's method."""
    u, n, share, sign = L.UNKNOWNS, count(m), line.share.value, 1.0 if vapor_B else -1.0
    ln_p = log(_START_PRESSURE)
    for i in range(n):
        ln_p = min(ln_p, constant(m, i, L.LN_P_CRITICAL) - 2.0) if w[L.FEED + i] > 0.5 else ln_p
    T = _wilson_temperature(m, w, share if vapor_B else 1.0 - share, ln_p)
    while log(T) < line.coldest and ln_p < log(_START_PRESSURE) + 2.5:
        ln_p += 1.0
        T = _wilson_temperature(m, w, share if vapor_B else 1.0 - share, ln_p)
    for i in range(n):
        w[u + L.LN_K + i] = sign * ln_wilson(m, i, T, ln_p)
    for _ in range(8):
        distribute(m, w, share, 1.0 - share)
        phase = fugacities(m, w, T, exp(ln_p), unsolved(twins(vapor_B, not vapor_B) > 0.0), False, False)
        for i in range(n):
            w[u + L.LN_K + i] = lane(load(w, L.MU + i), A) - lane(load(w, L.MU + i), B)
        (sum_A, sum_B), slope = distribute(m, w, share, 1.0 - share), 0.0
        for i in range(n):
            weight = w[L.X_B + i] / (1.0 - share + share * w[L.RATIOS + i]) * ((1.0 - share) / sum_B + share / sum_A)
            slope += weight * constant(m, i, L.VOLATILITY) * constant(m, i, L.T_REDUCING) / T
        before, T = T, T * exp(max(-0.05, min(-sign * log(sum_B / sum_A) / slope, 0.05)))
        for i in range(n):
            w[u + L.LN_K + i] += sign * (ln_wilson(m, i, T, ln_p) - ln_wilson(m, i, before, ln_p))
        if not abs(T - before) > 1e-3 * T:
            break
    ln_rho = log(phase.rho)
    w[u + L.SHARE], w[u + L.LN_T], w[u + L.LN_P] = share, log(T), ln_p
    w[u + L.LN_RHO], w[u + L.LN_RATIO] = lane(ln_rho, A), lane(ln_rho, B) - lane(ln_rho, A)
    return converge(m, w, line.share, Specified(L.LN_P, ln_p), 30) > 0


@inlined
def _pace(w: Pointer, u: int, k: int) -> float:
    """How far an unknown may move in a coarse step."""
    if k >= L.LN_K:
        return 0.25 + 0.15 * abs(w[u + k]) if w[L.FEED + k - L.LN_K] > 0.0 else math.inf
    thin = 0.25 + 0.15 * abs(w[u + L.LN_RATIO])
    return 0.05 if k == L.LN_T else math.inf if k == L.SHARE else thin


@inlined
def _append(m: Pointer, w: Pointer, specified: int, direction: float) -> None:
    """Store UNKNOWNS as a point. Its tangent is scaled so that the fastest unknown moves by its pace."""
    at, fastest = point(int(w[L.POINT_COUNT])), 0.0
    for k in range(unknowns(m)):
        fastest = max(fastest, abs(w[L.TANGENT + k]) / _pace(w, L.UNKNOWNS, k))
    for k in range(unknowns(m)):
        w[at + L.POINT_UNKNOWNS + k] = w[L.UNKNOWNS + k]
        w[at + L.POINT_TANGENT + k] = direction * w[L.TANGENT + k] / fastest
    w[at] = specified
    w[L.POINT_COUNT] += 1.0


@inlined
def hermite(w: Pointer, end: int, along: int, k: int, value: float) -> tuple[float, float]:
    """Unknown k and its slope where the unknown `along` has a value, by the cubic that ends at the point `end`."""
    u1, t1 = end + L.POINT_UNKNOWNS, end + L.POINT_TANGENT
    u0, t0 = u1 - L.POINT_WIDTH, t1 - L.POINT_WIDTH
    span = w[u1 + along] - w[u0 + along]
    s, rise = (value - w[u0 + along]) / span, w[u1 + k] - w[u0 + k]
    first, last = span * w[t0 + k] / w[t0 + along], span * w[t1 + k] / w[t1 + along]
    square, cube = 3.0 * rise - 2.0 * first - last, first + last - 2.0 * rise
    return w[u0 + k] + s * (first + s * (square + s * cube)), (first + s * (2.0 * square + 3.0 * s * cube)) / span


@inlined
def _next_value(m: Pointer, w: Pointer, at: int, length: float) -> tuple[int, float]:
    """What to specify after the point `at`."""
    u, t = at + L.POINT_UNKNOWNS, at + L.POINT_TANGENT
    (apart, telling), fastest = contrast(m, w, u), L.LN_T
    for k in range(unknowns(m)):
        fastest = k if abs(w[t + k]) / _pace(w, u, k) > abs(w[t + fastest]) / _pace(w, u, fastest) else fastest
    if apart > _NEAR_CRITICAL or abs(w[t + telling]) < 0.1 * _pace(w, u, telling):
        return fastest, w[u + fastest] + length * w[t + fastest]
    here, step = w[u + telling], length * w[t + telling]
    if step * here < 0.0 and apart - abs(step) < _LAST_CONTRAST:
        if apart < 1.5 * _LAST_CONTRAST:
            return telling, -here if abs(step) > 0.3 * apart else here + step
        return telling, math.copysign(_LAST_CONTRAST, here)
    return telling, here + step


@compiled
def _run(m: Pointer, w: Pointer, line: Line, direction: float, through: bool) -> bool:
    """Trace from UNKNOWNS, up or down in pressure. Tells whether it met a critical point that is stable.

    Unless it is to go `through`, it ends just past that point.
    """
    u, size, length, critical = L.UNKNOWNS, unknowns(m), 0.5 * line.stride, False
    _append(m, w, L.FIRST_POINT, direction)
    for _ in range(_MOST_POINTS - 1):
        at = point(int(w[L.POINT_COUNT]) - 1)
        here, tangent = at + L.POINT_UNKNOWNS, at + L.POINT_TANGENT
        while True:
            along, value = _next_value(m, w, at, length)
            curved = w[at] != L.FIRST_POINT and w[tangent + along] * w[tangent - L.POINT_WIDTH + along] > 0.0
            curved = curved and abs(w[tangent - L.POINT_WIDTH + along]) > 0.5 * abs(w[tangent + along])
            for k in range(size):
                straight = w[here + k] + (value - w[here + along]) * w[tangent + k] / w[tangent + along]
                w[u + k] = w[L.KEPT + k] = hermite(w, at, along, k, value)[0] if curved else straight
            steps, miss = converge(m, w, line.share, Specified(along, value), 7), 0.0
            for k in range(size):
                miss = max(miss, abs(w[u + k] - w[L.KEPT + k]) / _pace(w, u, k))
            if steps and miss < 0.15 * max(length, 0.1):
                break
            length *= 0.4
            if length < 1e-3:
                return critical
        _append(m, w, along, math.copysign(1.0, value - w[here + along]))
        length = min(length * (1.6 if miss < 0.03 * length else 1.0), line.stride)

        apart, telling = contrast(m, w, here)
        if apart < _NEAR_CRITICAL and w[here + telling] * w[u + telling] < 0.0:
            critical = critical or examine(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]))[0] != L.THIRD_PHASE
            if critical and not through:
                break
        cooling = w[u + L.LN_T] < w[here + L.LN_T]
        if (cooling and w[u + L.LN_T] < line.coldest) or w[u + L.LN_T] > line.hottest:
            break
        if w[u + L.LN_P] > line.highest or w[u + L.LN_P] < line.lowest:
            break
    return critical


@compiled
def trace(m: Pointer, w: Pointer, line: Line, through: bool) -> bool:
    """Add the line to POINTS, as two runs from a point solved at its pressure. True if it has a critical point."""
    first = point(int(w[L.POINT_COUNT])) + L.POINT_UNKNOWNS
    _run(m, w, line, -1.0, False)
    copy(w, L.UNKNOWNS, first, unknowns(m))
    converge(m, w, line.share, Specified(L.LN_P, w[first + L.LN_P]), 3)
    return _run(m, w, line, 1.0, through)
