"""The entries that work on one state at a time. Those that solve give the number of states that they refused."""

import math

from ....compiler.lanes import Pointer, compiled, exp, full, inlined, integer_at, lane, log
from . import layout as L
from .flash import Outcome, both_branches, flash, set_feed
from .helmholtz import compose, constant, count, ideal
from .jobs import number, read_feed, results, split_of, table_of
from .lines import Line, first_point, point, trace
from .newton import Specified, converge
from .pairs import Pair, solve_pair
from .quality import locate, on_line, solve_quality
from .roots import phase_at
from .scan import Query, from_split
from .search import Found, Problem, failed, thorough_search
from .split import A, B, b_is_vapor, examine, mass_of

_COLDER, _HOTTER, _DENSER = 0.4, 10.0, 100.0  # how far a search goes beyond the range, when it may
_LEAST_LN_P = -300.0
_ENVELOPE_STRIDE = 0.25
_LEAST_VOLUME = 1e-9


@inlined
def _limits(m: Pointer, w: Pointer, options: int) -> tuple[float, float, float]:
    """The T_min, T_max and p_max of the feed."""
    T_min = T_max = p_max = 0.0
    for i in range(count(m)):
        z = w[L.FEED + i]
        T_min, T_max = T_min + z * constant(m, i, L.T_MIN), T_max + z * constant(m, i, L.T_MAX)
        p_max += z * constant(m, i, L.P_MAX)
    if options & L.EXTRAPOLATE:
        return T_min * _COLDER, T_max * _HOTTER, p_max * _DENSER
    return T_min * (1.0 - L.RANGE_SLACK), T_max * (1.0 + L.RANGE_SLACK), p_max * (1.0 + L.RANGE_SLACK)


@inlined
def _range_status(m: Pointer, w: Pointer, options: int, T: float, p: float) -> int:
    """Either may be NaN, if it is not yet known."""
    if T <= 0.0 or p <= 0.0 or T == math.inf or p == math.inf:
        return L.INVALID
    T_min, T_max, p_max = _limits(m, w, options)
    if options & L.EXTRAPOLATE and not (T < T_min or T > T_max):
        return L.OK
    if options & L.EXTRAPOLATE:
        set_feed(m, w)
        return L.OK if math.isfinite(T * lane(sum(ideal(m, w, full(T))), 0)) else L.TOO_HOT if T > T_max else L.TOO_COLD
    return L.TOO_COLD if T < T_min else L.TOO_HOT if T > T_max else L.TOO_DENSE if p > p_max else L.OK


@compiled
def _report(job: Pointer, w: Pointer, state: int, found: Found) -> int:
    """Write a state's results; 1 if it is refused."""
    m, u, (status, rho), q = table_of(job), L.UNKNOWNS, found.outcome, L.NAN
    if status != L.OK:
        w[L.STATUS], found, rho = status, failed(status), L.NAN
    elif math.isnan(rho):
        n, row, vapor_B = count(m), split_of(job, state), b_is_vapor(m, w)
        shares, ln_rho = (1.0 - w[u + L.SHARE], w[u + L.SHARE]), w[u + L.LN_RHO]
        densities, fractions = (exp(ln_rho), exp(ln_rho + w[u + L.LN_RATIO])), (L.X_A, L.X_B)
        for k, side in enumerate((int(not vapor_B), int(vapor_B))):
            row[L.LIQUID_SHARE + k], row[L.LIQUID_RHO + k], amount = shares[side], densities[side], 0.0
            for i in range(n):
                amount += w[fractions[side] + i]
            for i in range(n):
                row[L.PHASE_FRACTIONS + k * n + i] = w[fractions[side] + i] / amount
        rho = 1.0 / (shares[0] / densities[0] + shares[1] / densities[1])
        in_A, in_B = shares[0] * mass_of(m, w, L.X_A), shares[1] * mass_of(m, w, L.X_B)
        q = (in_B if vapor_B else in_A) / (in_A + in_B)
    for row, value in ((L.OUT_T, found.T), (L.OUT_P, found.p), (L.OUT_RHO, rho * mass_of(m, w, L.FEED)), (L.OUT_Q, q)):
        results(job, row)[state] = value
    return int(status != L.OK)


@inlined
def _on_boundary(w: Pointer, found: Found) -> Found:
    """A phase that is there by rounding alone is dropped, so that the values of a dew or bubble point give one."""
    share = w[L.UNKNOWNS + L.SHARE]
    w[L.UNKNOWNS + L.SHARE] = share if share * max(exp(-w[L.UNKNOWNS + L.LN_RATIO]), 100.0) > _LEAST_VOLUME else 0.0
    return found


@inlined
def _inputs(job: Pointer, w: Pointer, state: int) -> tuple[float, float, bool]:
    """The two inputs, and whether one of them or of the fractions is NaN, which gives NaN and no error."""
    read_feed(job, w, state)
    a, b = number(job, L.FIRST, state), number(job, L.SECOND, state)
    for k in range(L.MAX_SOLUTIONS):
        w[L.REACHED + k] = L.NAN
    missing = math.isnan(a) or math.isnan(b) or math.isnan(mass_of(table_of(job), w, L.FEED))
    if missing:
        _report(job, w, state, failed(L.INVALID))
    return a, b, missing


@inlined
def _on_branch(m: Pointer, w: Pointer, T: float, p: float, liquid: bool) -> Outcome:
    """A metastable phase must at least have a positive heat capacity."""
    set_feed(m, w)
    phase, side = phase_at(m, w, compose(m, w, False), full(T), full(p), both_branches(), False), B if liquid else A
    cv = -ideal(m, w, full(T))[2] - m.R * phase.a.a02
    return Outcome(L.OK if lane(cv, side) > 0.0 else L.NO_ROOT, lane(phase.rho, side))


def from_T_p(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """Finish the states that `phases.densities` has left."""
    m, options, refused = table_of(job), integer_at(job, L.OPTIONS), 0
    for state in range(start, stop):
        if results(job, L.OUT_Q)[state] != L.LEFT:
            continue
        T, p, missing = _inputs(job, w, state)
        if missing:
            continue
        outcome = Outcome(_range_status(m, w, options, T, p), L.NAN)
        if outcome.status == L.OK:
            imposed = options & (L.VAPOR | L.LIQUID)
            outcome = _on_branch(m, w, T, p, imposed == L.LIQUID) if imposed else flash(m, w, T, p, True)
        # The same root keeps its bits, whether or not a single-phase bound spared it the test.
        first = results(job, L.OUT_RHO)[state]
        if outcome.status == L.OK and abs(outcome.rho * mass_of(m, w, L.FEED) - first) < 1e-9 * first:
            results(job, L.OUT_Q)[state] = L.NAN
        else:
            refused += _report(job, w, state, Found(outcome, T, p))
            if options & L.CALORIC:
                results(job, L.OUT_CALORIC)[state] = L.NAN
    return refused


def from_total(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """States from p with h or s, or from T with rho; the second is per mass."""
    m, options, what, refused = table_of(job), integer_at(job, L.OPTIONS), integer_at(job, L.OTHER_GIVEN), 0
    for state in range(start, stop):
        fixed, value, missing = _inputs(job, w, state)
        if missing:
            continue
        (T_min, T_max, p_max), mass = _limits(m, w, options), mass_of(m, w, L.FEED)
        if what == L.DENSITY:
            status = _range_status(m, w, options, fixed, L.NAN) if 0.0 < value < math.inf else L.INVALID
            problem = Problem(Specified(what, log(value / mass)), fixed, _LEAST_LN_P, log(p_max))
        else:
            status = _range_status(m, w, options, L.NAN, fixed) if math.isfinite(value) else L.INVALID
            problem = Problem(Specified(what, value * mass), fixed, log(T_min), log(T_max))
        found = thorough_search(m, w, problem) if status == L.OK else failed(status)
        if found.outcome.status == L.OK and what == L.DENSITY:
            w[L.REACHED] = found.p
            found = found._replace(outcome=Outcome(_range_status(m, w, options, found.T, found.p), found.outcome.rho))
        refused += _report(job, w, state, _on_boundary(w, found))
        if found.outcome.status == L.OK and what == L.DENSITY:
            results(job, L.OUT_RHO)[state] = value
    return refused


@inlined
def _line(m: Pointer, w: Pointer, options: int, share: Specified, stride: float) -> Line:
    T_min, T_max, p_max = _limits(m, w, options)
    return Line(share, log(T_min), log(T_max), _LEAST_LN_P, log(p_max), stride)


def from_quality(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """States from T or p with a vapour fraction, by mass or by moles."""
    m, options, refused = table_of(job), integer_at(job, L.OPTIONS), 0
    given, basis = integer_at(job, L.GIVEN), integer_at(job, L.OTHER_GIVEN)
    for state in range(start, stop):
        fixed, q, missing = _inputs(job, w, state)
        if missing:
            continue
        T, p = (fixed, L.NAN) if given == L.LN_T else (L.NAN, fixed)
        status = _range_status(m, w, options, T, p) if 0.0 <= q <= 1.0 else L.INVALID
        if status == L.OK:
            share = Specified(basis if 0.0 < q < 1.0 else L.SHARE, min(q, 1.0 - q))
            query = Query(_line(m, w, options, share, 1.0), q <= 0.5, Specified(given, log(fixed)))
            status = solve_quality(m, w, query, options)
            T, p = (T, exp(w[L.UNKNOWNS + L.LN_P])) if given == L.LN_T else (exp(w[L.UNKNOWNS + L.LN_T]), p)
        refused += _report(job, w, state, Found(Outcome(status, L.NAN), T, p))
        if status == L.OK and basis == L.MASS_SHARE:
            results(job, L.OUT_Q)[state] = q
    return refused


@inlined
def _specified(what: int, value: float, mass: float) -> Specified:
    """From an input per mass. The value is not finite if no state can have it."""
    if what in (L.LN_T, L.LN_P):
        return Specified(what, log(value))
    return Specified(what, log(value / mass) if what == L.DENSITY else value * mass)


def from_pair(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """States from any of the `pairs`, per mass."""
    m, options, refused = table_of(job), integer_at(job, L.OPTIONS), 0
    given = integer_at(job, L.GIVEN), integer_at(job, L.OTHER_GIVEN)
    for state in range(start, stop):
        a, b, missing = _inputs(job, w, state)
        if missing:
            continue
        (T_min, T_max, p_max), mass = _limits(m, w, options), mass_of(m, w, L.FEED)
        first, second = _specified(given[0], a, mass), _specified(given[1], b, mass)
        T, p = (a if given[0] == L.LN_T else L.NAN), (a if given[0] == L.LN_P else L.NAN)
        found = failed(_range_status(m, w, options, T, p) if math.isfinite(first.value + second.value) else L.INVALID)
        if found.outcome.status == L.OK:
            found = solve_pair(m, w, Pair(first, second, log(T_min), log(T_max), _LEAST_LN_P, log(p_max)))
        found = Found(found.outcome, found.T if math.isnan(T) else T, found.p if math.isnan(p) else p)
        refused += _report(job, w, state, _on_boundary(w, found))
        if found.outcome.status == L.OK and (given[0] == L.DENSITY or given[1] == L.DENSITY):
            results(job, L.OUT_RHO)[state] = a if given[0] == L.DENSITY else b
    return refused


def boundary(job: Pointer, w: Pointer, task: int, k: int) -> int:
    """One of the tasks in `layout` that make up an envelope. The caller reads and writes the work area itself."""
    m, u = table_of(job), L.UNKNOWNS
    read_feed(job, w, 0)
    line = _line(m, w, 0, Specified(L.SHARE, 0.0), _ENVELOPE_STRIDE)._replace(lowest=log(L.LOWEST_ENVELOPE_P))
    if task == L.EXAMINE:
        return examine(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]))[0]
    if task in (L.TURN_OF_T, L.TURN_OF_P):
        end, along = point(k), L.POINT_UNKNOWNS + int(w[point(k)])
        turn = Specified(L.LN_T if task == L.TURN_OF_T else L.LN_P, L.NAN)
        return not math.isnan(locate(m, w, line.share, end, (w[point(k - 1) + along], w[end + along]), turn, True))
    if task == L.ON_LINE:
        return on_line(m, w, line.share, point(k), w[u + int(w[point(k)])])
    w[L.POINT_COUNT], w[L.LINE_KEY] = 0.0, L.NAN
    if task == L.OTHER_LINE:
        line = line._replace(stride=0.5 * _ENVELOPE_STRIDE)  # water's line is read off to a hundredth of a kelvin
        outcome = flash(m, w, exp(w[u + L.LN_T]), exp(w[u + L.LN_P]), True)
        started = outcome.status == L.OK and math.isnan(outcome.rho)
        started = started and from_split(m, w, Query(line, b_is_vapor(m, w), Specified(k, w[u + k])))
        started = started and converge(m, w, line.share, Specified(L.LN_P, w[u + L.LN_P]), 3) > 0
    else:
        started = first_point(m, w, line, task == L.BUBBLE_LINE)
    return started and trace(m, w, line, task != L.BUBBLE_LINE)
