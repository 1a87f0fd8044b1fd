"""States from the pairs that `search` does not take: T with s, p with rho or u, h with s, and rho with h, s or u.

Newton's method first solves them as one phase, from a start in each lane. A flash tells whether the result is stable,
and if it splits, that starts Newton's method on two phases. Next comes a bracket of the states that `search` gives for
one of the two values. Along those the other value is monotonic, and each is a new start. If that meets a refused state,
an `enclosure` takes the place of `search`.
"""

import math
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Pointer,
    at_least,
    at_most,
    compiled,
    exp,
    full,
    inlined,
    lane,
    log,
    pack,
    some,
    where,
)
from . import layout as L
from .brackets import Bracket, narrowed
from .caloric import Caloric, caloric, mixing, with_slopes
from .enclosure import EDGE, HEEDED, Course, enclose, place, value_of
from .flash import Outcome, flash, set_feed
from .helmholtz import Residual, compose, constant, count, densest, dp_drho, heat, residual
from .newton import Specified, unit_of
from .roots import root
from .search import DOUBTFUL, NOISE, NOISY_WIDTH, Found, Problem, failed, search, solve_split
from .split import contrast

# From a thin gas to a cold liquid. Each is on the stable side of the loops.
_START_TAU = (0.7, 0.9, 0.7, 0.9, 1.3, 1.7, 2.1, 2.6)
_START_DELTA = (0.01, 0.3, 1.2, 2.2, 2.7, 3.0, 3.15, 3.4)
_MOST_STEPS, _MOST_RETREATS = 40, 4
_LAST_STEP = 2e-9  # it leaves its square
_SAME = 1e-6
_BEYOND = 1e-3  # a root so far outside the range may still lead to a split inside it
_FAINT = 0.005  # a contrast
_ORDINARY_P = 3e6
_WARMER = 1.5  # than the coldest liquid of any component: searches are slow where one would freeze
_MOST_SEARCHES = 80
_NARROWEST, _CLOSE_ENOUGH = 1e-11, 1e-9


class Pair(NamedTuple):
    """Two values per mole; and the logarithms of the limits of T and p."""

    first: Specified
    second: Specified
    coldest: float
    hottest: float
    thinnest: float
    highest: float


@inlined
def _given(pair: Pair, what: int, otherwise: Lanes) -> Lanes:
    first, second = pair.first, pair.second
    return full(first.value) if first.what == what else full(second.value) if second.what == what else otherwise


@inlined
def _within(pair: Pair, ln_T: Lanes, ln_p: Lanes, slack: float = 0.0) -> Lanes:
    in_T = (ln_T >= pair.coldest - slack) & (ln_T <= pair.hottest + slack)
    return in_T & (ln_p >= pair.thinnest) & (ln_p <= pair.highest + slack)


@compiled
def _gap(m: Pointer, wanted: Specified, T: Lanes, rho: Lanes, a: Residual, c: Caloric) -> tuple[Lanes, Lanes, Lanes]:
    """By how much one phase exceeds a value, with the derivatives by ln(rho) and ln(T), all on some common scale."""
    what, value = wanted
    if what == L.LN_T:
        return log(T) - value, full(0.0), full(1.0)
    if what == L.DENSITY:
        return log(rho) - value, full(1.0), full(0.0)
    if what == L.LN_P:
        Z, Z_wanted = 1.0 + a.a10, exp(value) / (rho * m.R * T)
        return where((Z > 0.3) & (a.a10 < 0.3), Z * log(Z / Z_wanted), Z - Z_wanted), dp_drho(a), c.dp_dT
    own, by_ln_rho, by_ln_T = with_slopes(m, what, T, a, c)
    return own - value, by_ln_rho, by_ln_T


@compiled
def _one_phase(m: Pointer, w: Pointer, pair: Pair, ln_T: Lanes, ln_rho: Lanes) -> tuple[Lanes, ...]:
    """T, p, rho and dp/dT of the roots that these starts lead to. T is NaN unless T-p could give that root."""
    set_feed(m, w)
    reducing, mixed = compose(m, w, False), mixing(m, w)
    ln_T, ln_rho = _given(pair, L.LN_T, ln_T), _given(pair, L.DENSITY, ln_rho)
    active, solved, dp_dT = full(True), full(False), full(0.0)
    warmer, denser, retreats = full(L.NAN), full(L.NAN), full(0.0)
    for _ in range(_MOST_STEPS):
        T, rho = exp(ln_T), exp(ln_rho)
        delta = rho * reducing.v
        heat(m, w, reducing.T / T)
        a = residual(m, w, delta)
        c = caloric(m, w, mixed, T, rho, a)
        (f, f_rho, f_T), (g, g_rho, g_T) = [_gap(m, wanted, T, rho, a, c) for wanted in (pair.first, pair.second)]
        inverse = 1.0 / (f_T * g_rho - f_rho * g_T)
        in_T, in_rho = (g * f_rho - f * g_rho) * inverse, (f * g_T - g * f_T) * inverse
        longest = where((in_rho < 0.0) & (delta < 0.05), 30.0, 0.4 / at_least(delta, 0.15))
        reach = at_least(abs(in_T) * 2.5, abs(in_rho) / longest)
        sound = (dp_drho(a) > 0.0) & (c.cv > 0.0) & (delta < densest(m)) & (abs(in_T) + abs(in_rho) < math.inf)

        # A step that has ended in the unstable region is halved, so a lane stays on the branch where it began.
        retreats = where(sound, retreats, retreats + 1.0)
        active &= sound | ((retreats <= _MOST_RETREATS) & (warmer == warmer))
        warmer = where(sound, in_T / at_least(reach, 1.0), 0.5 * warmer)
        denser = where(sound, in_rho / at_least(reach, 1.0), 0.5 * denser)
        ln_T = where(active, ln_T + where(sound, warmer, -warmer), ln_T)
        ln_rho = where(active, ln_rho + where(sound, denser, -denser), ln_rho)
        done = active & sound & (abs(in_T) + abs(in_rho) < _LAST_STEP)
        solved, dp_dT = solved | done, where(done, c.dp_dT, dp_dT)
        active &= ~done & (ln_T > pair.coldest - 1.0) & (ln_T < pair.hottest + 1.0)
        if not some(active):
            break

    T, rho = where(solved, exp(ln_T), L.NAN), exp(ln_rho)
    tau, delta = reducing.T / T, rho * reducing.v
    heat(m, w, tau)
    p = rho * m.R * T * (1.0 + residual(m, w, delta).a10)
    p = where(_given(pair, L.LN_P, full(L.NAN)) > -math.inf, exp(_given(pair, L.LN_P, p)), p)
    target = p * reducing.v / (m.R * T)
    on_branch = abs(root(m, w, tau, target, delta > 1.0, full(L.NAN), full(True))[0] - delta) < _SAME * delta
    return where(on_branch & _within(pair, ln_T, log(p), _BEYOND), T, L.NAN), p, rho, dp_dT


@inlined
def _two_phases(m: Pointer, w: Pointer, pair: Pair) -> Found:
    found = solve_split(m, w, pair.first, pair.second)
    return found if _within(pair, w[L.UNKNOWNS + L.LN_T], w[L.UNKNOWNS + L.LN_P]) else failed(L.UNSOLVED)


@inlined
def _is_faint(m: Pointer, w: Pointer, rho: float) -> bool:
    """Whether the split is so near a critical point that rounding hardly tells it from the feed at this density."""
    return contrast(m, w, L.UNKNOWNS)[0] < _FAINT and abs(value_of(m, w, L.DENSITY, L.NAN, L.NAN) - log(rho)) < 1e-3


@compiled
def _from_starts(m: Pointer, w: Pointer, pair: Pair, ln_T: Lanes, ln_rho: Lanes, lenient: bool) -> Found:
    """Where a liquid that shrinks when heated has the same values as one that expands, the second comes first.

    If `lenient`, one phase stands for a faint split that cannot be solved.
    """
    T, p, rho, dp_dT = _one_phase(m, w, pair, ln_T, ln_rho)
    for k in range(2 * WIDTH):
        its_T, its_p, its_rho, expansion = [lane(x, k % WIDTH) for x in (T, p, rho, dp_dT)]
        if math.isnan(its_T) or (k < WIDTH and expansion < 0.0):
            continue
        T = where((abs(T - its_T) < _SAME * T) & (abs(rho - its_rho) <= _SAME * rho), L.NAN, T)
        status, stable = flash(m, w, its_T, its_p, False)
        if status == L.OK and abs(stable - its_rho) < _SAME * its_rho and _within(pair, log(its_T), log(its_p)):
            return Found(Outcome(L.OK, its_rho), its_T, its_p)
        if status == L.OK and math.isnan(stable):
            faint, found = lenient and _is_faint(m, w, its_rho), _two_phases(m, w, pair)
            if found.outcome.status == L.OK or faint:
                return found if found.outcome.status == L.OK else Found(Outcome(L.OK, its_rho), its_T, its_p)
    return failed(L.UNSOLVED)


class _Path(NamedTuple):
    """The states of a bracket have the value `kept`, and differ in `along`; `sought` rises with that if `sign` is 1."""

    along: int
    kept: Specified
    sought: Specified
    sign: float
    start: float
    stride: float
    low: float
    high: float


@inlined
def _path(m: Pointer, pair: Pair, T: float, v: float) -> _Path:
    """T and v are the reducing point, unless that is too cold for a start."""
    first, second, RT = pair.first, pair.second, m.R * T
    if first.what == L.DENSITY or second.what == L.DENSITY:
        kept, sought = (first, second) if first.what == L.DENSITY else (second, first)
        return _Path(L.LN_T, kept, sought, 1.0, log(0.92 * T), 0.12, pair.coldest, pair.hottest)
    if first.what == L.LN_T:
        return _Path(L.DENSITY, first, second, -1.0, log(0.3 / v), 1.0, pair.thinnest, log(10.0 / v))
    if first.what == L.LN_P:
        # h in units of RT. It is at least u.
        return _Path(L.ENTHALPY, first, second, 1.0, second.value / RT + 0.4, 0.5, second.value / RT, math.inf)
    return _Path(L.LN_P, second, first, 1.0, log(0.2 * RT / v), 1.5, pair.thinnest, pair.highest)


@inlined
def _problem(pair: Pair, path: _Path, here: float, RT: float) -> Problem:
    if path.along == L.LN_T:
        return Problem(path.kept, exp(here), pair.thinnest, pair.highest)
    if path.along == L.DENSITY:
        return Problem(Specified(L.DENSITY, here), exp(path.kept.value), pair.thinnest, pair.highest)
    if path.along == L.ENTHALPY:
        return Problem(Specified(L.ENTHALPY, here * RT), exp(path.kept.value), pair.coldest, pair.hottest)
    return Problem(path.kept, exp(here), pair.coldest, pair.hottest)


@inlined
def _bracketed(m: Pointer, w: Pointer, pair: Pair, path: _Path, RT: float) -> Found:
    """It gives up at a state that leaves in doubt on which side the solution is."""
    bracket, cause, (what, sought) = Bracket(path.low, path.high, False, False, 1e3), L.UNSOLVED, path.sought
    here, stride, last, last_excess = max(path.low, min(path.start, path.high)), path.stride, L.NAN, L.NAN
    for _ in range(_MOST_SEARCHES):
        inner, step = search(m, w, _problem(pair, path, here, RT)), L.NAN
        status, rho = inner.outcome
        if status in DOUBTFUL:
            return inner
        if status == L.OK:
            value = log(inner.p) if what == L.LN_P else value_of(m, w, what, inner.T, rho)
            excess = path.sign * (value - sought) / unit_of(m, what, inner.T)
            found = _from_state(m, w, pair, inner.T, rho)
            if found.outcome.status == L.OK:
                return found
            # At a critical point Newton's method fails, but the bracket closes.
            if abs(excess) < (NOISE if bracket.high - bracket.low < NOISY_WIDTH else _CLOSE_ENOUGH):
                return search(m, w, _problem(pair, path, here, RT))
            short, step = excess < 0.0, -excess * (here - last) / (excess - last_excess)
            last, last_excess = here, excess
        else:
            short, cause = status == L.TOO_COLD, status
        if here == (path.high if short else path.low):
            ends = (L.TOO_COLD, L.TOO_HOT) if path.along == L.LN_T else (L.TOO_THIN, L.TOO_DENSE)
            return failed(cause if status != L.OK else ends[1] if short else ends[0])
        bracket, here = narrowed(bracket, here, short, step, stride)
        stride *= 1.25
        if bracket.high - bracket.low < (_NARROWEST if status == L.OK else 1e-6):
            break
    return failed(cause)


@compiled
def _from_state(m: Pointer, w: Pointer, pair: Pair, T: float, rho: float) -> Found:
    """Newton's method from a stable state."""
    return _two_phases(m, w, pair) if math.isnan(rho) else _from_starts(m, w, pair, full(log(T)), full(log(rho)), False)


@compiled
def _among_refused(m: Pointer, w: Pointer, pair: Pair, T: float, heeded: int) -> Found:
    """If neither T nor p is given, one of them is bracketed too, and the sought value rises with it."""
    first, second, cause = pair.first, pair.second, L.UNSOLVED
    given = first.what in (L.LN_T, L.LN_P)
    kept, sought = (first, second) if first.what == L.DENSITY else (second, second if given else first)
    isotherm = first.what == L.LN_T or (kept.what == L.DENSITY and not given)
    in_T, in_p = (pair.coldest, pair.hottest, log(T), 0.1), (pair.thinnest, pair.highest, log(_ORDINARY_P), 1.5)
    (lowest, highest, here, stride), (low, high, other, other_stride) = (in_T, in_p) if isotherm else (in_p, in_T)
    here, other = first.value if given else max(lowest, min(here, highest)), max(low, min(other, high))
    bracket, last, last_excess = Bracket(lowest, highest, False, False, 1e3), L.NAN, L.NAN
    for _ in range(_MOST_SEARCHES):
        fixed, nearby = Specified(L.LN_T if isotherm else L.LN_P, here), min(abs(here - last) / stride, 1.0)
        course = Course(fixed, kept, sought, low, high, heeded)
        other, excess, stable, status = enclose(m, w, course, other, other_stride * (nearby if nearby > 0.0 else 1.0))
        cause = cause if status == L.UNSOLVED else status
        if stable == stable:
            near_T, near_p = place(fixed, stable)
            found = _from_state(m, w, pair, near_T, flash(m, w, near_T, near_p, True).rho)
            if found.outcome.status == L.OK:
                return found
        short = excess < 0.0 or (math.isnan(excess) and other != high)
        if given or here == (highest if short else lowest) or abs(excess) < 1e-13:
            break
        step, last, last_excess = -excess * (here - last) / (excess - last_excess), here, excess
        bracket, here = narrowed(bracket, here, short, step, stride)
        stride *= 1.25
        if bracket.high - bracket.low < (_NARROWEST if excess == excess else EDGE):
            break
    return failed(cause)


@inlined
def solve_pair(m: Pointer, w: Pointer, pair: Pair) -> Found:
    set_feed(m, w)
    T_reducing, v = [lane(x, 0) for x in compose(m, w, False)]
    T = max(T_reducing, _WARMER * exp(pair.coldest))
    for i in range(count(m)):
        T = max(T, _WARMER * constant(m, i, L.T_FROZEN)) if w[L.FEED + i] > 0.0 else T
    ln_T = log(where(pack(*_START_TAU) < 1.0, T, T_reducing) / pack(*_START_TAU))
    delta = at_most(pack(*_START_DELTA), 0.9 * densest(m))
    starts, path, RT = (at_least(ln_T, pair.coldest), log(delta / v)), _path(m, pair, T, v), m.R * T
    found = _from_starts(m, w, pair, *starts, False)
    if found.outcome.status != L.OK:
        found = _bracketed(m, w, pair, path, RT)
    if found.outcome.status not in DOUBTFUL:
        return found

    cause = found.outcome.status
    for heeded in range(len(HEEDED)):
        found = _among_refused(m, w, pair, T, heeded)
        if found.outcome.status in (L.OK, L.UNSOLVED):
            break
        cause = cause if heeded else found.outcome.status
    if found.outcome.status == L.UNSOLVED:
        found = _from_starts(m, w, pair, *starts, True)
    return found if found.outcome.status == L.OK else failed(cause)
