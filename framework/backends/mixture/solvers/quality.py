"""States from a vapour fraction with T or p: where its line crosses that value.

The whole line is traced, since only that shows whether there is no such state, or one, or two. It is kept for the next
state. If it has no stable crossing, or may be only a part, flashes along the isotherm or isobar look for the rest.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, inlined, lane, log
from . import layout as L
from .flash import flash
from .helmholtz import compose, count
from .lines import Line, first_point, hermite, point, trace
from .newton import Specified, converge
from .split import A, B, b_is_vapor, copy, distribute, examine, mass_of, swap, unknowns

_SAME_SOLUTION = 1e-7
_FEW_NODES, _MANY_NODES, _HALVINGS = 20, 64, 6
_LOWEST_SCANNED = 0.0  # ln(p)
_DENSEST_VAPOR = 1.8  # in delta: in the scan, a colder and denser phase than this is a second liquid


class Query(NamedTuple):
    """`given` is ln(T) or ln(p). `vapor_B` tells which phase has the line's share."""

    line: Line
    vapor_B: bool
    given: Specified


@inlined
def _other(query: Query) -> int:
    return L.LN_P if query.given.what == L.LN_T else L.LN_T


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
        w[L.LINE_CLOSED] = first_point(m, w, line, query.vapor_B) and trace(m, w, line, False)
        if not w[L.LINE_CLOSED] and first_point(m, w, line, not query.vapor_B):
            trace(m, w, line, True)


@inlined
def _interpolate(m: Pointer, w: Pointer, end: int, value: float) -> None:
    for k in range(unknowns(m)):
        w[L.UNKNOWNS + k] = hermite(w, end, int(w[end]), k, value)[0]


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
            _interpolate(m, w, end, here)
            if not converge(m, w, share, Specified(along, here), 10):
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
    return here if min(span) - 1e-9 <= here <= max(span) + 1e-9 else L.NAN


@compiled
def _consider(m: Pointer, w: Pointer, query: Query, found: int) -> tuple[int, int]:
    """Add UNKNOWNS to the `found` SOLUTIONS if it is a new and stable one. Gives their number, and its status."""
    u, line, other = L.UNKNOWNS, query.line, _other(query)
    for attempt in range(2):
        if b_is_vapor(m, w) != query.vapor_B and line.share.value != 0.5:
            return found, L.NO_SPLIT
        for k in range(found):
            if abs(w[L.SOLUTIONS + k * L.MAX_UNKNOWNS + other] - w[u + other]) < _SAME_SOLUTION:
                return found, L.OK
        if not (line.coldest <= w[u + L.LN_T] <= line.hottest and w[u + L.LN_P] <= line.highest):
            w[L.REACHED] = exp(w[u + other])
            return found, L.TOO_COLD if w[u + L.LN_T] < line.coldest else L.TOO_DENSE if other == L.LN_P else L.TOO_HOT
        status = examine(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]))[0]
        if status == L.OK and found < L.MAX_SOLUTIONS:
            copy(w, L.SOLUTIONS + found * L.MAX_UNKNOWNS, u, unknowns(m))
            return found + 1, status
        if status != L.THIRD_PHASE or attempt or line.share.value > 0.0 or query.vapor_B:
            break
        if not other_dew(m, w, query):
            break
    return found, status


@inlined
def other_dew(m: Pointer, w: Pointer, query: Query) -> bool:
    """Another liquid, such as water, condenses first: solve for its dew point, from the split that a flash finds."""
    u = L.UNKNOWNS
    outcome = flash(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]), False)
    return outcome.status == L.OK and math.isnan(outcome.rho) and _from_flash(m, w, query)


@compiled
def _from_flash(m: Pointer, w: Pointer, query: Query) -> bool:
    """Move a split to the wanted vapour fraction, unless it is one of two liquids."""
    u, share = L.UNKNOWNS, query.line.share
    start = _share_of_split(m, w, query)
    for part in (0.3, 0.6, 0.85, 0.97):
        if not converge(m, w, Specified(share.what, start + part * (share.value - start)), query.given, 20):
            return False
    if not converge(m, w, share, query.given, 30):
        return False
    distribute(m, w, w[u + L.SHARE], 1.0 - w[u + L.SHARE])
    reducing, side = compose(m, w, False), B if query.vapor_B else A
    delta = exp(w[u + L.LN_RHO] + query.vapor_B * w[u + L.LN_RATIO]) * lane(reducing.v, side)
    return delta < _DENSEST_VAPOR or log(lane(reducing.T, side)) < w[u + L.LN_T]


@inlined
def _worse(cause: int, status: int) -> int:
    """Of two reasons why there is no solution, the one to report."""
    return cause if status in (L.OK, L.NO_SPLIT) or cause == L.THIRD_PHASE else status


@inlined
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
            solved = converge(m, w, share, query.given, 6) and min(span) <= w[L.UNKNOWNS + along] <= max(span)
            status = L.UNSOLVED
            if solved or not math.isnan(locate(m, w, share, end, span, query.given, True)):
                found, status = _consider(m, w, query, found)
            cause = _worse(cause, status)
    return found, cause


@inlined
def _share_of_split(m: Pointer, w: Pointer, query: Query) -> float:
    """Name the phases of a split as the query does, and give B's share in the query's basis."""
    if b_is_vapor(m, w) != query.vapor_B:
        swap(m, w)
    share = w[L.UNKNOWNS + L.SHARE]
    distribute(m, w, share, 1.0 - share)
    by_mass = share * mass_of(m, w, L.X_B) / mass_of(m, w, L.FEED)
    return by_mass if query.line.share.what == L.MASS_SHARE else share


@compiled
def _excess(m: Pointer, w: Pointer, query: Query, other: float) -> float:
    """By how much the share exceeds the wanted one at this ln(p) or ln(T); NaN unless there are two phases."""
    isotherm, fixed = query.given.what == L.LN_T, exp(query.given.value)
    outcome = flash(m, w, fixed if isotherm else exp(other), exp(other) if isotherm else fixed, True)
    split = outcome.status == L.OK and math.isnan(outcome.rho)
    return _share_of_split(m, w, query) - query.line.share.value if split else L.NAN


@inlined
def _halved(m: Pointer, w: Pointer, query: Query, inside: float, at_inside: float, beyond: float) -> bool:
    """Close in on the solution from a split, towards where the excess has the other sign or the split ends.

    If the excess at the split is given as NaN, only that end counts.
    """
    for _ in range(_HALVINGS):
        middle = 0.5 * (inside + beyond)
        excess = _excess(m, w, query, middle)
        same = not math.isnan(excess) and not excess * at_inside <= 0.0
        inside, beyond = (middle, beyond) if same else (inside, middle)
    return not math.isnan(_excess(m, w, query, inside)) and _from_flash(m, w, query)


@inlined
def _scan(m: Pointer, w: Pointer, query: Query, found: int, cause: int) -> tuple[int, int]:
    line, nodes = query.line, _FEW_NODES if w[L.LINE_CLOSED] else _MANY_NODES
    low, high = (_LOWEST_SCANNED, line.highest) if query.given.what == L.LN_T else (line.coldest, line.hottest)
    before, at_before = low, L.NAN
    for k in range(nodes + 1):
        here = low + (high - low) * k / nodes
        at_here = _excess(m, w, query, here)
        if k and not at_here * at_before > 0.0 and not (math.isnan(at_here) and math.isnan(at_before)):
            inside, excess, beyond = (before, at_before, here) if math.isnan(at_here) else (here, at_here, before)
            # The share may turn back just before the split ends, so an end is also approached for its own sake.
            for again in range(1 + math.isnan(at_here + at_before)):
                if _halved(m, w, query, inside, L.NAN if again else excess, beyond):
                    found, status = _consider(m, w, query, found)
                    cause = _worse(cause, status) if status == L.THIRD_PHASE else cause
        before, at_before = here, at_here
    return found, cause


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
    if not found or (query.line.share.value > 0.0 and not w[L.LINE_CLOSED]):
        found, cause = _scan(m, w, query, found, cause)
    if not found:
        return L.TOO_COLD if cause == L.NO_SPLIT and _is_below_the_line(w, query) else cause
    chosen, sign = 0, -1.0 if options & L.LOWER else 1.0
    for k in range(found):
        w[L.REACHED + k] = exp(w[L.SOLUTIONS + k * L.MAX_UNKNOWNS + _other(query)])
        chosen = k if sign * w[L.REACHED + k] > sign * w[L.REACHED + chosen] else chosen
    if found > 1 and not options & (L.LOWER | L.UPPER):
        return L.TWO_SOLUTIONS
    copy(w, L.UNKNOWNS, L.SOLUTIONS + chosen * L.MAX_UNKNOWNS, unknowns(m))
    return L.OK
