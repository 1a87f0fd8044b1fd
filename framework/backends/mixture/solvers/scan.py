"""Finds the states of a vapour fraction by flashes along an isobar or an isotherm.

Two neighbouring flashes are compared. If a solution may lie between them, the interval is halved until Newton's method
reaches it from a split, or until nothing is left. So the solutions agree with the flashes on either side of them, on
whichever line they are. Only a region that lies wholly between two flashes that are alike is missed.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, inlined, lane, log, twins
from . import layout as L
from .flash import flash, set_feed
from .helmholtz import compose
from .lines import Line
from .newton import Specified, converge, evaluate, linearise, row_of, total
from .search import from_roots
from .split import A, B, b_is_vapor, contrast, copy, distribute, examine, mass_of, swap, unknowns

_SAME_SOLUTION = 1e-7
_FEW_NODES, _MANY_NODES = 20, 48
_DECADES = 5  # further nodes below 1 Pa, whose ln(p) grows threefold each time
_NEAR, _CLOSE, _EDGE, _TOUCHING = 0.03, 1e-4, 1e-7, 1e-13  # widths of an interval
_DENSE_GAS, _ISLAND = math.log(1e6), 0.1  # ln(p / Pa), and a width in it
_FAINT, _TRACES = 0.005, 0.05  # a contrast of the densities; the weight of any ln(K), which may be a heavy trace's
_CRITICAL = 0.7, 1.4  # in delta
_ONE, _TWO = -1.0, -2.0  # the kinds of node, besides the statuses of refusals


class Query(NamedTuple):
    """`given` is ln(T) or ln(p). `vapor_B` tells which phase has the line's share."""

    line: Line
    vapor_B: bool
    given: Specified


class _Node(NamedTuple):
    """A flash. The `excess` of B's share over the wanted one has this `slope`.

    `delta` is the lighter phase's, `ln_rho` that of the whole, and `T_liquid` the reducing T of the denser phase.
    """

    at: float
    kind: float
    has_vapor: float
    delta: float
    ln_rho: float
    excess: float
    slope: float
    T_liquid: float


@inlined
def other_of(query: Query) -> int:
    return L.LN_P if query.given.what == L.LN_T else L.LN_T


@inlined
def solution(k: int) -> int:
    return L.SOLUTIONS + k * L.MAX_UNKNOWNS


@inlined
def worse(cause: int, status: int) -> int:
    """Of two reasons why there is no solution, the one to report."""
    return cause if status in (L.OK, L.NO_SPLIT) or cause == L.THIRD_PHASE else status


@compiled
def consider(m: Pointer, w: Pointer, query: Query, found: int) -> tuple[int, int]:
    """Add UNKNOWNS to the `found` SOLUTIONS if it is a new and stable one. Gives their number, and its status."""
    u, line, other = L.UNKNOWNS, query.line, other_of(query)
    if b_is_vapor(m, w) != query.vapor_B and line.share.value != 0.5:
        return found, L.NO_SPLIT
    for k in range(found):
        if abs(w[solution(k) + other] - w[u + other]) < _SAME_SOLUTION:
            return found, L.OK
    if not (line.coldest <= w[u + L.LN_T] <= line.hottest and w[u + L.LN_P] <= line.highest):
        w[L.REACHED] = exp(w[u + other])
        return found, L.TOO_COLD if w[u + L.LN_T] < line.coldest else L.TOO_DENSE if other == L.LN_P else L.TOO_HOT
    status = examine(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]))[0]
    if status == L.OK and found < L.MAX_SOLUTIONS:
        copy(w, solution(found), u, unknowns(m))
        return found + 1, status
    return found, status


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
def from_split(m: Pointer, w: Pointer, query: Query) -> bool:
    """Move the split in UNKNOWNS to the wanted vapour fraction."""
    share, start = query.line.share, _share_of_split(m, w, query)
    for part in (0.3, 0.6, 0.85, 0.97):
        if not converge(m, w, Specified(share.what, start + part * (share.value - start)), query.given, 20):
            return False
    return converge(m, w, share, query.given, 30) > 0


@inlined
def _state(query: Query, at: float) -> tuple[float, float]:
    fixed = exp(query.given.value)
    return (fixed, exp(at)) if query.given.what == L.LN_T else (exp(at), fixed)


@inlined
def _refused(at: float, status: int) -> _Node:
    return _Node(at, float(status), 0.0, L.NAN, L.NAN, L.NAN, L.NAN, L.NAN)


@compiled
def _of_split(m: Pointer, w: Pointer, query: Query) -> _Node:
    u, vapor_B, other = L.UNKNOWNS, b_is_vapor(m, w), other_of(query)
    if max(abs(w[u + L.LN_RATIO]), _TRACES * contrast(m, w, u)[0]) < w[L.LEAST_CONTRAST]:
        return _refused(w[u + other], L.UNSTABLE)
    reducing, (light, heavy) = compose(m, w, False), (B, A) if vapor_B else (A, B)
    rho = exp(twins(w[u + L.LN_RHO], w[u + L.LN_RHO] + w[u + L.LN_RATIO]))
    delta, e, row = lane(rho * reducing.v, light), evaluate(m, w), row_of(w, unknowns(m))
    linearise(m, w, e, query.given, Specified(other, w[u + other]))
    share, slope = total(m, w, e, query.line.share.what, row), 0.0
    for k in range(unknowns(m)):
        slope += row[k] * w[L.TANGENT + k]
    share, slope = (share, slope) if vapor_B == query.vapor_B else (1.0 - share, -slope)
    ln_rho = -log((1.0 - e.share) / lane(rho, A) + e.share / lane(rho, B))
    has_vapor = float(delta < L.DENSEST_VAPOR or lane(reducing.T, light) < e.T)
    excess = share - query.line.share.value
    return _Node(w[u + other], _TWO, has_vapor, delta, ln_rho, excess, slope, lane(reducing.T, heavy))


@compiled
def _node(m: Pointer, w: Pointer, query: Query, at: float) -> _Node:
    T, p = _state(query, at)
    status, rho = flash(m, w, T, p, True)
    if status != L.OK:
        return _refused(at, status)
    if math.isnan(rho):
        return _of_split(m, w, query)._replace(at=at)
    set_feed(m, w)
    reducing = compose(m, w, False)
    delta = rho * lane(reducing.v, 0)
    return _Node(at, _ONE, float(delta < L.DENSEST_VAPOR or lane(reducing.T, 0) < T), delta, log(rho), *[L.NAN] * 3)


@inlined
def _crosses(query: Query, a: _Node, b: _Node) -> bool:
    """Whether the share passes the wanted one between a split and another node. At a boundary it is 0 or 1."""
    if b.kind == _ONE:
        return (a.excess + query.line.share.value < 0.5) == (a.excess >= 0.0)
    return a.excess * b.excess <= 0.0


@inlined
def _may_hide(query: Query, left: _Node, right: _Node, lost: bool) -> bool:
    """Whether an interval is to be halved. If the line is `lost`, its end may lie at any nearly critical density."""
    width, (a, b) = right.at - left.at, (left, right) if left.kind <= right.kind else (right, left)
    jump, boils = abs(a.ln_rho - b.ln_rho) > 0.02, (a.delta > 1.0) != (b.delta > 1.0)
    if width < _TOUCHING * max(1.0, abs(left.at)):
        return False
    if a.kind > 0.0:
        # A dense gas dissolves one of two liquids, so two phases may lie between pressures that both have three.
        return query.given.what == L.LN_T and left.at > _DENSE_GAS and width > _ISLAND
    if b.kind > 0.0:
        return width > (_EDGE if a.has_vapor and (a.kind == _ONE or query.line.share.value > 0.0) else 10.0 * _CLOSE)
    if a.kind == _ONE:
        return jump and (
            boils or (lost and max(a.delta, b.delta) > _CRITICAL[0] and min(a.delta, b.delta) < _CRITICAL[1])
        )
    if not (a.has_vapor or b.has_vapor):
        return width > _NEAR
    if _crosses(query, a, b):
        return True
    if b.kind == _ONE:
        return width > _CLOSE or jump or abs(a.excess + query.line.share.value - 0.5) < 0.4
    turns = left.excess * left.slope < 0.0 < right.excess * right.slope
    unlike = (boils and jump) or abs(a.T_liquid - b.T_liquid) > 0.1 * a.T_liquid
    return (turns or unlike) and width > 0.1 * _CLOSE


@inlined
def _holds(w: Pointer, query: Query, found: int, left: _Node, right: _Node) -> bool:
    held = False
    for k in range(found):
        held = held or left.at - _SAME_SOLUTION <= w[solution(k) + other_of(query)] <= right.at + _SAME_SOLUTION
    return held


@inlined
def _left_over(query: Query, left: _Node, right: _Node) -> int:
    """What it means for the search that an interval is given up."""
    a, b = (left, right) if left.kind <= right.kind else (right, left)
    if b.kind > 0.0:
        return (int(b.kind) if b.kind != L.NO_ROOT else L.UNSOLVED) if a.has_vapor and b.kind != L.UNSTABLE else L.OK
    if a.kind == _ONE or not (a.has_vapor or b.has_vapor) or not _crosses(query, a, b):
        return L.OK
    # The share of a binary mixture leaps where it has three phases.
    return L.THIRD_PHASE if b.kind == _TWO and abs(a.ln_rho - b.ln_rho) > 1e-6 else L.UNSOLVED


@inlined
def _stack(w: Pointer, depth: int, node: _Node) -> int:
    for k, value in enumerate(node):
        w[L.NODES + depth * L.NODE_WIDTH + k] = value
    return depth + 1


@compiled
def _between(m: Pointer, w: Pointer, query: Query, left: _Node, last: _Node, found: int, cause: int) -> tuple[int, int]:
    depth, tried = _stack(w, 0, last), L.NAN
    while depth:
        right = _Node(*[w[L.NODES + (depth - 1) * L.NODE_WIDTH + k] for k in range(L.NODE_WIDTH)])
        first = left.kind == _TWO and not abs(right.excess) < abs(left.excess)
        (a, b), width = (left, right) if first else (right, left), right.at - left.at
        halve, done = _may_hide(query, left, right, not w[L.LINE_CROSSES]) and depth < L.MAX_NODES, False
        if a.kind == _TWO and b.kind < 0.0 and _crosses(query, a, b) and width < _NEAR and (a.has_vapor or b.has_vapor):
            done = _holds(w, query, found, left, right)
            if not done and a.at != tried:
                tried = _node(m, w, query, a.at).at
                if from_split(m, w, query):
                    reached = _of_split(m, w, query)
                    if reached.has_vapor:
                        found = consider(m, w, query, found)[0]
                    liquids = not reached.has_vapor and left.at <= reached.at <= right.at
                    done = liquids or _holds(w, query, found, left, right)
        elif a.kind == _ONE and b.kind == _ONE and not halve and width < _EDGE and abs(a.ln_rho - b.ln_rho) > 0.02:
            # The feed boils in a band that is too narrow for a flash.
            from_roots(m, w, *_state(query, a.at), 0.5)
            if from_split(m, w, query):
                found = consider(m, w, query, found)[0]
            cause = worse(cause, L.UNSOLVED)
        if halve and not done:
            depth = _stack(w, depth, _node(m, w, query, 0.5 * (left.at + right.at)))
        else:
            status = L.OK if done else _left_over(query, left, right)
            if status == L.UNSOLVED and max(left.kind, right.kind) < 0.0:
                w[L.GAVE_UP] = 1.0
            cause = worse(cause, status)
            left, depth = right, depth - 1
    return found, cause


@compiled
def scan(m: Pointer, w: Pointer, query: Query, found: int, cause: int) -> tuple[int, int]:
    """Add to the `found` SOLUTIONS. Gives their number, and the `cause` to report if there are none."""
    line, isotherm, nodes = query.line, query.given.what == L.LN_T, _FEW_NODES if w[L.LINE_CLOSED] else _MANY_NODES
    low, high = (0.0, line.highest) if isotherm else (line.coldest, line.hottest)
    # So near a critical point a flash's share is mostly rounding, and a line that was traced across it knows better.
    w[L.GAVE_UP], w[L.LEAST_CONTRAST] = 0.0, _FAINT if w[L.LINE_CROSSES] and cause != L.UNSOLVED else 0.0
    first, left, solved = 0, _node(m, w, query, low), False
    while isotherm and first > -_DECADES and not (left.kind == _ONE and left.has_vapor):
        first -= 1
        left = _node(m, w, query, -exp(-1.1 * first))
    for k in range(first + 1, nodes + 1):
        right = _node(m, w, query, -exp(-1.1 * k) if k < 0 else low + (high - low) * k / nodes)
        found, cause = _between(m, w, query, left, right, found, cause)
        left, solved = right, solved or left.kind < 0.0
    return found, cause if solved else worse(cause, L.THIRD_PHASE)
