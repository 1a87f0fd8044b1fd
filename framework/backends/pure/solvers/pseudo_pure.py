"""A pseudo-pure fluid, whose bubble and dew pressures are prescribed.

At a pressure, the liquid is the equation's root at the bubble temperature and the vapour its root at the dew
temperature. Between them T, 1/rho, h, s and u are linear in q. The equation's own dome lies near this region, so the
ordinary solvers are right away from it, and give a start within it.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    applied,
    at_least,
    at_most,
    compiled,
    exp,
    full,
    inlined,
    isnan,
    load,
    log,
    some,
    store,
    where,
)
from ....compiler.tables import MachineCode
from ...solvers.bracket import MAX_STEPS, advance, start_at
from ...solvers.outcome import positive
from ...solvers.secant import root_of
from . import layout as L
from .branch import branch_density, follow
from .curve import Coexistence, boiling_point
from .dome import conclude_by_density, store_sides
from .fallbacks import amend, first_attempt
from .outcome import between, conclude, lever, mixed_density, region_status
from .point import Ends, one_phase, pick

_LAST_NEWTON_STEP = 1e-10  # relative
_BESIDE = 1e-9  # relative to rho R T: a state this near a line may be on it


class Tie(NamedTuple):
    """The two ends at a pressure, and the values there of two variables."""

    ends: Ends
    first: tuple[Lanes, Lanes]
    second: tuple[Lanes, Lanes]


@inlined
def _line(table: L.Fluid, line: MachineCode, T: Lanes) -> tuple[Lanes, Lanes]:
    """p and dp/dT."""
    return applied(line, table, (at_most(T, table.T_lines_top),), 3)[:2]


@compiled
def _temperature(table: L.Fluid, line: MachineCode, p: Lanes, active: Mask) -> Lanes:
    """Where the line has this pressure; NaN if nowhere."""
    low, high, result = full(table.T_lines_low), full(table.T_lines_top), full(math.nan)
    search = start_at(boiling_point(table, p, active), low, high)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        T = search.x
        found, slope = _line(table, line, T)
        miss = log(found / p)
        step = -T * miss / (slope / found * T + miss)
        converged = (abs(step) < _LAST_NEWTON_STEP * (high - T)) | (abs(miss) < 1e-14)
        # Where the line ends upright, the bracket closes before the steps are that small.
        result = where(active & (abs(miss) < _LAST_NEWTON_STEP), T, result)
        result = where(active & converged & (step == step), T + step, result)
        search, active = advance(search, miss < 0.0, step, low, high, active & ~converged)
    # There p may even jump by more than that from one T to the next, so a bracket that has closed is the root.
    closed = ~active & (search.above - search.below < math.inf) & (p <= table.p_lines_closed)
    return where(closed & isnan(result), search.x, result)


@compiled
def _ends(table: L.Fluid, p: Lanes, active: Mask) -> Ends:
    active = active & (p <= table.p_lines_top)
    bubble, dew = _temperature(table, table.bubble, p, active), _temperature(table, table.dew, p, active)
    liquid = branch_density(table, bubble, p, active, bubble == bubble)
    vapor = branch_density(table, dew, p, active & ~active, dew == dew)
    return Ends(bubble, liquid, dew, vapor, _line(table, table.bubble, bubble)[1])


def ends(table: L.Fluid, option: int, io: Pointer) -> None:
    """A kernel of properties. A state on a line is its own end, to the bit."""
    T, p, rho, q = load(io, L.STATE)
    e = _ends(table, p, q == q)
    store(io, L.ENDS, (*where(q == 0.0, (T, rho), e[:2]), *where(q == 1.0, (T, rho), e[2:4]), e.dp_dT))


@inlined
def _mixed(e: Ends, q: Lanes) -> tuple[Lanes, Lanes]:
    """T and rho."""
    return between(q, e.T_liquid, e.T_vapor), mixed_density(Coexistence(q, q, e.liquid, e.vapor), q)


@compiled
def _tie(table: L.Fluid, kinds: tuple[int, int], p: Lanes) -> Tie:
    """A density is given as a volume, which is what mixes linearly."""
    e = _ends(table, p, p == p)
    wet, dry = one_phase(table, e.T_liquid, e.liquid, 1.0), one_phase(table, e.T_vapor, e.vapor, 1.0)
    values = [
        where(
            kind == L.TEMPERATURE,
            (e.T_liquid, e.T_vapor),
            where(kind == L.DENSITY, (1.0 / e.liquid, 1.0 / e.vapor), (pick(wet, kind).value, pick(dry, kind).value)),
        )
        for kind in kinds
    ]
    return Tie(e, values[0], values[1])


@inlined
def _miss(table: L.Fluid, ln_p: Lanes, given: tuple[tuple[int, int], Lanes, Lanes]) -> Lanes:
    """The first variable fixes q, and the second one then rises with p."""
    kinds, fixing, rising = given
    tie = _tie(table, kinds, exp(ln_p))
    q = (fixing - tie.first[0]) / (tie.first[1] - tie.first[0])
    # Far outside the lines the straight continuation turns over.
    sound = (q > -0.05) & (_mixed(tie.ends, q)[1] > 0.0) & ((q < 1.05) | (kinds[0] != L.DENSITY))
    return where(sound, between(q, *tie.second) - rising, math.nan)


@inlined
def _outside(table: L.Fluid, T: Lanes, p: Lanes, rho: Lanes, margin: float) -> Mask:
    """Whether a single phase is on its own side of the lines."""
    width, either = margin * rho * table.R * T, T > table.T_top
    liquid = (p > _line(table, table.bubble, T)[0] + width) & (either | (rho > table.rho_critical))
    vapor = (p < _line(table, table.dew, T)[0] - width) & (either | (rho < table.rho_critical))
    return liquid | vapor | (T > table.T_lines_top) | (T < table.T_lines_low)


@inlined
def _span(table: L.Fluid) -> tuple[Lanes, Lanes]:
    """Of ln p, where both ends exist."""
    return log(_line(table, table.bubble, full(table.T_lines_low))[0]) + 1e-9, log(full(table.p_lines_top)) - 1e-14


def any_pair(fallback: L.Fallback, option: int, io: Pointer) -> None:
    """Every pair without q, but T and p."""
    tried = first_attempt(fallback, option, io)
    table, (first, second), (a, b) = tried[:3]
    clear = (tried.status == L.OK) & isnan(tried.q) & _outside(table, tried.T, tried.p, tried.rho, _BESIDE)
    wanted = ~clear & (tried.status != L.INVALID) & (a == a) & (b == b)
    if not some(wanted):
        return
    kinds = (first, second) if first == L.DENSITY else (second, first)
    fixing, rising = where(first == L.DENSITY, (a, b), (b, a))
    fixing = 1.0 / fixing if kinds[0] == L.DENSITY else fixing
    p = where(wanted, a, math.nan)
    if first != L.P:
        low, high = _span(table)
        start = where(tried.p > 0.0, log(tried.p), 0.5 * (low + high))
        p = exp(root_of(_miss, table, (kinds, fixing, rising), start, low, high, wanted))
    tie = _tie(table, kinds, p)
    scale = full(table.R) if kinds[0] == L.S else table.R * tie.ends.T_liquid * (kinds[0] != L.DENSITY)
    q = lever(fixing, tie.first[0], tie.first[1], scale)
    T, rho = _mixed(tie.ends, q)
    T = a if first == L.TEMPERATURE else T
    rho = a if first == L.DENSITY else b if second == L.DENSITY else rho
    found = (q >= 0.0) & (q <= 1.0)

    # Between a line and the equation's own dome there is one phase, which the ordinary solver took for two.
    # The glide is not in equilibrium, so that just inside the bubble line h and s repeat a liquid's. The liquid wins.
    solved = tried.status == L.OK
    near_T, near_p = load(io, L.SOLVED.T_reached), load(io, L.SOLVED.p_reached)
    near_T, near_p = where(solved | isnan(p), (near_T, near_p), (T, p))
    astray = wanted & ((~found & (solved | (tried.status == L.TOO_COLD))) | (found & (first == L.H) & (q < 0.5)))
    for side in range(2):
        if some(astray):
            liquid = full(side) < 1.0
            e = _ends(table, at_most(near_p, 0.98 * table.p_lines_top), astray)
            own = solved & isnan(tried.q) & ~(liquid & (tried.rho < e.liquid))
            start = where(own, (tried.T, tried.rho), where(liquid, e[:2], e[2:4]))
            one = follow(table, tried.kinds, tried.given, *start, astray)
            good = astray & _outside(table, *one, -_BESIDE) & (abs(one[0] - near_T) < 0.3 * near_T)
            T, p, rho, q = where(good, (*one, full(math.nan)), (T, p, rho, q))
            found = found | good
            astray = astray & ~found
    T, p = where(found, (T, p), math.nan)
    frozen = L.NO_CURVE if option & L.EXTRAPOLATE else L.TOO_COLD
    failure = where(near_T < table.T_triple, frozen, L.IN_GAP)
    amend(tried, option, io, found | (astray & solved), T, p, rho, q, where(found, L.OK, failure))


def from_T_p(table: L.Fluid, option: int, io: Pointer) -> None:
    T, p = load(io, L.GIVEN)
    valid, status = positive(T) & positive(p), region_status(table, T)
    bubble, dew = _line(table, table.bubble, T)[0], _line(table, table.dew, T)[0]
    inside = (p <= bubble * (1.0 + L.LINE_WIDTH)) & (p >= dew * (1.0 - L.LINE_WIDTH)) & (T <= table.T_lines_top)
    status = where(inside, where(bubble == dew, L.ON_LINE, L.BETWEEN_LINES), status)
    status = where(T < table.T_lines_low, L.NO_CURVE, status)
    rho = branch_density(table, T, p, p > bubble, valid & (status == L.OK))
    status = where((status == L.OK) & isnan(rho) & (p < table.p_critical), L.IN_GAP, status)
    conclude(table, option, io, valid, T, p, rho, full(math.nan), status)


@inlined
def _conclude(
    table: L.Fluid, option: int, io: Pointer, valid: Mask, T: Lanes, p: Lanes, e: Ends, status: Lanes
) -> None:
    q = load(io, L.GIVEN.second)
    rho = _mixed(e, q)[1]
    apart = (q == 0.0) | (q == 1.0) | (p <= table.p_lines_top)
    status = where((status == L.OK) & (isnan(rho) | ~apart), L.IN_GAP, status)
    conclude(table, option, io, valid & (q >= 0.0) & (q <= 1.0), where(status == L.OK, T, math.nan), p, rho, q, status)
    store_sides(io, e.liquid, e.vapor, e.dp_dT)


def from_p_q(table: L.Fluid, option: int, io: Pointer) -> None:
    p, q = load(io, L.GIVEN)
    e = _ends(table, p, positive(p))
    T = _mixed(e, q)[0]
    cold = isnan(T) & (p < 0.5 * table.p_lines_top)
    status = where(cold, L.NO_CURVE if option & L.EXTRAPOLATE else L.TOO_COLD, L.OK)
    status = where(p > _line(table, table.dew, full(math.inf))[0], L.NO_DOME, status)
    _conclude(table, option, io, positive(p), T, p, e, status)


@inlined
def _miss_in_T(table: L.Fluid, ln_p: Lanes, given: tuple[Lanes, Lanes]) -> Lanes:
    p, (T, q) = exp(ln_p), given
    return between(q, _temperature(table, table.bubble, p, T == T), _temperature(table, table.dew, p, T == T)) - T


def from_T_q(table: L.Fluid, option: int, io: Pointer) -> None:
    T, q = load(io, L.GIVEN)
    status = where(T < table.T_lines_low, L.NO_CURVE, L.OK)
    status = where(T > table.T_lines_top * (1.0 + L.CRITICAL_WIDTH), L.NO_DOME, status)
    active = positive(T) & (status == L.OK)
    (bubble, slope), dew = _line(table, table.bubble, T), _line(table, table.dew, T)[0]
    gliding = active & (q > 0.0) & (q < 1.0) & (bubble != dew)
    low, high = at_least(log(dew) - 1e-9, _span(table)[0]), log(bubble) + 1e-9
    ln_p = root_of(_miss_in_T, table, (where(gliding, T, math.nan), q), high + q * (low - high), low, high, gliding)
    p = where(gliding, exp(ln_p), where(q == 0.0, bubble, dew))
    e = _ends(table, p, gliding)
    liquid = branch_density(table, T, p, active, active & ~gliding & ((q < 1.0) | (bubble == dew)))
    vapor = branch_density(table, T, p, active & ~active, active & ~gliding & ((q > 0.0) | (bubble == dew)))
    status = where(active | (status == L.NO_DOME), status, where(option & L.EXTRAPOLATE != 0, status, L.TOO_COLD))
    _conclude(table, option, io, positive(T), T, p, where(gliding, e, Ends(T, liquid, T, vapor, slope)), status)


@compiled
def _state_at(table: L.Fluid, ln_p: Lanes, q: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    p = exp(ln_p)
    T, rho = _mixed(_ends(table, p, p == p), q)
    return T, p, rho


def from_rho_q(table: L.Fluid, option: int, io: Pointer) -> None:
    q, coldest = load(io, L.GIVEN.second), full(table.T_triple * (1.0 - 0.5 * L.RANGE_SLACK))
    lowest, high = _span(table)
    bubble, dew = log(_line(table, table.bubble, coldest)[0]), log(_line(table, table.dew, coldest)[0])
    low = root_of(_miss_in_T, table, (coldest, q), bubble + q * (dew - bubble), lowest, high, q == q)
    conclude_by_density(_state_at, table, option, io, lowest, low, high)
