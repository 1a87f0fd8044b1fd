"""States from a vapour fraction with T or p: where its line crosses that value.

The whole line is traced, since only that shows whether there is no such state, or one, or two. It is kept for the next
state. If it has no stable crossing, or may be only a part, a `scan` looks for the rest.
"""

import math

from ....compiler.lanes import Pointer, compiled, exp, full, inlined, lane, load, log
from . import layout as L
from .helmholtz import constant, count
from .lines import first_point, hermite, point, trace
from .newton import Specified, converge, evaluate, linearise
from .roots import fugacities, unsolved
from .scan import Query, consider, other_of, scan, solution, worse
from .split import A, B, contrast, copy, distribute, unknowns

_SLACK = 1e-9  # a crossing at a point of the line may be rounded to beyond it
_ALIKE = 0.1  # a contrast
_SUBSTITUTIONS = 8
_LOW_ISOBAR, _HIGH_ISOBAR, _ABOVE_MEAN = 2.5e6, 6.8e6, 1.08
_BESIDE = 0.002  # in ln(T)
_COLD_LIQUID = 0.4  # of the feed's reducing temperature


@inlined
def _keep_line(m: Pointer, w: Pointer, query: Query) -> None:
    line, n = query.line, count(m)
    key = (line.share.value, line.share.what + 0.5 * query.vapor_B, line.coldest)
    same = True
    for k, value in enumerate(key):
        same, w[L.LINE_KEY + k] = same and w[L.LINE_KEY + k] == value, value
    for i in range(n):
        same, w[L.LINE_FEED + i] = same and w[L.LINE_FEED + i] == w[L.FEED + i], w[L.FEED + i]
    if not same:
        w[L.POINT_COUNT] = 0.0
        w[L.LINE_CLOSED] = w[L.LINE_CROSSES] = first_point(m, w, line, query.vapor_B) and trace(m, w, line, False)
        if not w[L.LINE_CLOSED] and first_point(m, w, line, not query.vapor_B):
            w[L.LINE_CROSSES] = trace(m, w, line, True)
        if _has_other_line(m, w, query):
            _add_other_lines(m, w, query)


@inlined
def _add_other_lines(m: Pointer, w: Pointer, query: Query) -> None:
    """From two isobars; and from more, until a line has a critical point.

    Water may hide that line up to the mean of the components' critical pressures. With a light gas, the only way to its
    bubble points may be from its dew points, through the critical point.
    """
    p_mean = 0.0
    for i in range(count(m)):
        p_mean += w[L.FEED + i] * exp(constant(m, i, L.LN_P_CRITICAL))
    for k in range(5):
        p, beyond = _LOW_ISOBAR if k == 0 else _HIGH_ISOBAR if k in (1, 4) else _ABOVE_MEAN * p_mean, k > 2
        isobar = Query(query.line, query.vapor_B != beyond, Specified(L.LN_P, log(p)))
        if (k < 2 or not w[L.LINE_CROSSES]) and _trace_others(m, w, isobar, beyond):
            w[L.LINE_CROSSES] = 1.0


@compiled
def _trace_others(m: Pointer, w: Pointer, query: Query, through: bool) -> bool:
    """Add the lines that a scan meets, and tell whether one has a critical point.

    Their crossings are then found even between two flashes of another scan.
    """
    known, critical = _crossings(m, w, query)[0], False
    for k in range(known, scan(m, w, query, known, L.NO_SPLIT)[0]):
        copy(w, L.UNKNOWNS, solution(k), unknowns(m))
        start = Specified(L.LN_P, w[L.UNKNOWNS + L.LN_P])
        if w[L.POINT_COUNT] < L.MAX_POINTS // 2 and converge(m, w, query.line.share, start, 3):
            critical = trace(m, w, query.line, through) or critical
    w[L.REACHED] = L.NAN
    return critical


@inlined
def _from_beside(m: Pointer, w: Pointer, query: Query) -> tuple[int, int]:
    """Newton's method fails at a critical point, but a line that is met beside it steps over it."""
    kept, (given, value) = w[L.POINT_COUNT], query.given
    for shift in (-_BESIDE, _BESIDE):
        _trace_others(
            m, w, query._replace(given=Specified(given, value + shift * (1.0 if given == L.LN_T else 3.0))), False
        )
    found, cause = scan(m, w, query, *_crossings(m, w, query))
    w[L.POINT_COUNT] = kept  # so that no later state depends on this one
    return found, L.UNSOLVED if w[L.GAVE_UP] else cause


@inlined
def _interpolate(m: Pointer, w: Pointer, end: int, value: float) -> None:
    for k in range(unknowns(m)):
        w[L.UNKNOWNS + k] = hermite(w, end, int(w[end]), k, value)[0]


@inlined
def on_line(m: Pointer, w: Pointer, share: Specified, end: int, value: float) -> bool:
    """Solve UNKNOWNS where the one that led to the point `end` has a value."""
    _interpolate(m, w, end, value)
    return converge(m, w, share, Specified(int(w[end]), value), 10) > 0


@compiled
def locate(
    m: Pointer, w: Pointer, share: Specified, end: int, span: tuple[float, float], wanted: Specified, exact: bool
) -> float:
    """Where, in a span of the unknown that led to the point `end`, another has a value; for NaN, where it turns.

    It is found by the Illinois method, on the cubic or, if `exact`, on the line itself. UNKNOWNS is left there.
    """
    along, (a, b), at_a, at_b, here = int(w[end]), span, 0.0, 0.0, 0.0
    for iteration in range(60):
        here = a if iteration == 0 else b if iteration == 1 else (a * at_b - b * at_a) / (at_b - at_a)
        value, slope = hermite(w, end, along, wanted.what, here)
        if exact:
            if not on_line(m, w, share, end, here):
                return L.NAN
            value, slope = w[L.UNKNOWNS + wanted.what], w[L.TANGENT + wanted.what]
        gap = slope if math.isnan(wanted.value) else value - wanted.value
        if iteration < 2:
            at_a, at_b = (gap, at_b) if iteration == 0 else (at_a, gap)
            continue
        if abs(here - b) < 1e-11 or abs(gap) < 1e-14:
            break
        a, at_a = (b, at_b) if gap * at_b < 0.0 else (a, 0.5 * at_a)
        b, at_b = here, gap
    if not exact:
        _interpolate(m, w, end, here)
    return here if min(span) - _SLACK <= here <= max(span) + _SLACK else L.NAN


@inlined
def _rebalance(m: Pointer, w: Pointer) -> None:
    """Refine two phases that are nearly alike by substitution, which mends all but the direction that is singular."""
    u, share, phase = L.UNKNOWNS, w[L.UNKNOWNS + L.SHARE], unsolved(full(True))
    for step in range(_SUBSTITUTIONS):
        for i in range(count(m) if step else 0):
            w[u + L.LN_K + i] = lane(load(w, L.MU + i), A) - lane(load(w, L.MU + i), B)
        for _ in range(3):
            sum_A, sum_B = distribute(m, w, share, 1.0 - share)
            for i in range(count(m)):
                w[u + L.LN_K + i] -= log(sum_B / sum_A)
        phase = fugacities(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]), phase, True, False)
    w[u + L.LN_RHO], w[u + L.LN_RATIO] = log(lane(phase.rho, A)), log(lane(phase.rho, B) / lane(phase.rho, A))


@compiled
def _crossings(m: Pointer, w: Pointer, query: Query) -> tuple[int, int]:
    share, (given, value), found, cause = query.line.share, query.given, 0, L.NO_SPLIT
    for k in range(1, int(w[L.POINT_COUNT])):
        end, start = point(k), point(k - 1)
        if w[end] == L.FIRST_POINT:
            continue
        along = int(w[end])
        a, b = w[start + L.POINT_UNKNOWNS + along], w[end + L.POINT_UNKNOWNS + along]
        at_a, at_b = w[start + L.POINT_UNKNOWNS + given] - value, w[end + L.POINT_UNKNOWNS + given] - value
        rising, turn, spans = w[start + L.POINT_TANGENT + given], b, 1
        if at_a * at_b > 0.0:
            # Both ends are on one side, but the line may turn beyond the value.
            if rising * w[end + L.POINT_TANGENT + given] > 0.0 or rising * at_a > 0.0 or abs(at_a) > abs(rising):
                continue
            turn, spans = locate(m, w, share, end, (a, b), Specified(given, L.NAN), True), 2
            if math.isnan(turn):
                turn = locate(m, w, share, end, (a, b), Specified(given, L.NAN), False)
            if not (w[L.UNKNOWNS + given] - value) * at_a <= 0.0:
                continue
        for part in range(spans):
            span = (a, turn) if part == 0 else (turn, b)
            locate(m, w, share, end, span, query.given, False)
            apart, telling = contrast(m, w, end + L.POINT_UNKNOWNS)
            side = w[L.UNKNOWNS + telling]
            solved = converge(m, w, share, query.given, 6) > 0
            solved = solved and min(span) - _SLACK <= w[L.UNKNOWNS + along] <= max(span) + _SLACK
            solved = solved or not math.isnan(locate(m, w, share, end, span, query.given, True))
            status = L.UNSOLVED
            # Rounding may carry Newton's method over a critical point, which makes a bubble point of a dew point.
            if solved and not (apart < _ALIKE and side * w[L.UNKNOWNS + telling] < 0.0):
                found, status = consider(m, w, query, found)
            near = status == L.UNSOLVED and apart < _ALIKE
            if near and not math.isnan(locate(m, w, share, end, span, query.given, False)):
                # At the critical point the equations are singular, but the cubic across it may pass the checks.
                _rebalance(m, w)
                found, status = consider(m, w, query, found)
            cause = worse(cause, status)
    return found, cause


@inlined
def _has_other_line(m: Pointer, w: Pointer, query: Query) -> bool:
    """Whether a component, such as water, is so unlike the feed that it may condense on a line of its own."""
    T_feed = T_frozen = 0.0
    for i in range(count(m)):
        if w[L.FEED + i] > 0.0 and constant(m, i, L.IMMISCIBLE) > 0.0:
            return True
        T_feed += w[L.FEED + i] * constant(m, i, L.T_REDUCING)
        T_frozen = max(T_frozen, constant(m, i, L.T_FROZEN)) if w[L.FEED + i] > 0.0 else T_frozen
    return T_frozen > max(exp(query.line.coldest), _COLD_LIQUID * T_feed)


@inlined
def _normal(m: Pointer, w: Pointer, query: Query, found: int) -> int:
    """The solution at which heating, or expansion, makes more vapour; of several, the hottest or the thinnest."""
    other, chosen, best = other_of(query), 0, -math.inf
    outwards = 1.0 if other == L.LN_T else -1.0
    for k in range(found):
        copy(w, L.UNKNOWNS, solution(k), unknowns(m))
        linearise(m, w, evaluate(m, w), query.line.share, query.given)
        retrograde = (outwards * w[L.CROSS_TANGENT + other] > 0.0) != query.vapor_B
        rank = outwards * w[L.UNKNOWNS + other] - 1e3 * retrograde
        chosen, best = (k, rank) if rank > best else (chosen, best)
    return chosen


@inlined
def _is_below_the_line(w: Pointer, query: Query) -> bool:
    """Whether the line was still falling towards the given pressure where it left the range."""
    lowest, cold = math.inf, False
    for k in range(int(w[L.POINT_COUNT])):
        u = point(k) + L.POINT_UNKNOWNS
        if w[u + L.LN_P] < lowest:
            lowest, cold = w[u + L.LN_P], w[u + L.LN_T] < query.line.coldest
    return cold and query.given.what == L.LN_P and query.given.value < lowest


@compiled
def solve_quality(m: Pointer, w: Pointer, query: Query, options: int) -> int:
    """The status. The solution is left in UNKNOWNS; where there are several, their T or p is in REACHED."""
    _keep_line(m, w, query)
    found, cause = _crossings(m, w, query)
    partial = (query.line.share.value > 0.0 or cause == L.THIRD_PHASE) and not w[L.LINE_CLOSED]
    if not found or partial or cause == L.UNSOLVED or _has_other_line(m, w, query):
        found, cause = scan(m, w, query, found, cause)
        if w[L.GAVE_UP]:
            found, cause = _from_beside(m, w, query)
    if not found:
        return L.TOO_COLD if cause == L.NO_SPLIT and _is_below_the_line(w, query) else cause
    chosen, sign = 0, -1.0 if options & L.LOWER else 1.0
    for k in range(found):
        w[L.REACHED + k] = exp(w[solution(k) + other_of(query)])
        chosen = k if sign * w[L.REACHED + k] > sign * w[L.REACHED + chosen] else chosen
    if found > 1 and options & L.NORMAL:
        chosen = _normal(m, w, query, found)
    elif found > 1 and not options & (L.LOWER | L.UPPER):
        return L.TWO_SOLUTIONS
    copy(w, L.UNKNOWNS, solution(chosen), unknowns(m))
    return L.OK
