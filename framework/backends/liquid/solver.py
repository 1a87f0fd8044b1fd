"""Finds the state of a liquid from p and T, or from p and a property of which T is then sought."""

import math
from typing import NamedTuple

from ... import statuses as S
from ...backend import RANGE_SLACK
from ...compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    call,
    compiled,
    full,
    inlined,
    isfinite,
    load,
    scratch,
    some,
    store,
    where,
)
from . import layout as L

_INTERVALS = 48  # of a scan; the fits are smooth, and turn at most once in each
_HALVINGS = 40  # at a turn the value is flat, so this finds it to rounding
_MAX_STEPS = 100
_LAST_STEP = 1e-9  # relative; Newton's method then leaves only rounding
_REACH = 0.5  # an extrapolated search goes this share of the range beyond it

_packs = scratch(3 + 2 * len(L.SEARCHED))


class Isobar(NamedTuple):
    kind: int
    p: Lanes
    x: Lanes
    target: Lanes


class Bracket(NamedTuple):
    """Two temperatures with one root between them, and the excess over the target at each."""

    low: Lanes
    high: Lanes
    at_low: Lanes
    at_high: Lanes


@inlined
def _limits(table: L.Liquid, T: Lanes, x: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    packs = _packs()
    store(packs, 0, T)
    store(packs, 1, x)
    call(table.limits, table, 0, packs)
    return load(packs, 2), load(packs, 3), load(packs, 4)


@inlined
def _excess(table: L.Liquid, line: Isobar, T: Lanes) -> tuple[Lanes, Lanes]:
    """Over the target, and its slope."""
    packs = _packs()
    for k, value in enumerate((T, line.p, line.x)):
        store(packs, k, value)
    call(table.isobar, table, 0, packs)
    return load(packs, 3 + 2 * line.kind) - line.target, load(packs, 4 + 2 * line.kind)


@inlined
def _crosses(part: Bracket) -> Mask:
    return ((part.at_low < 0.0) & (part.at_high >= 0.0)) | ((part.at_low > 0.0) & (part.at_high <= 0.0))


@compiled
def _root(table: L.Liquid, line: Isobar, part: Bracket, wanted: Mask) -> Lanes:
    """Newton's method from the chord. A step that leaves the bracket gives way to bisection, so it converges."""
    low, high, active = part.low, part.high, wanted
    T = low + (high - low) * part.at_low / (part.at_low - part.at_high)
    for _ in range(_MAX_STEPS):
        if not some(active):
            break
        excess, slope = _excess(table, line, T)
        is_below = excess * part.at_low > 0.0
        low, high, step = where(is_below, T, low), where(is_below, high, T), -excess / slope
        is_last = abs(step) < _LAST_STEP * T
        T = where(active, where(is_last | ((T + step > low) & (T + step < high)), T + step, 0.5 * (low + high)), T)
        active = active & ~is_last & (high - low > 1e-15 * T)
    return where(wanted & ~active, T, math.nan)


@inlined
def _turn(table: L.Liquid, line: Isobar, low: Lanes, high: Lanes, slope: Lanes) -> Lanes:
    for _ in range(_HALVINGS):
        middle = 0.5 * (low + high)
        is_before = _excess(table, line, middle)[1] * slope > 0.0
        low, high = where(is_before, middle, low), where(is_before, high, middle)
    return low


@compiled
def _scan(table: L.Liquid, line: Isobar, start: Lanes, end: Lanes, wanted: Mask) -> tuple[Lanes, Lanes]:
    """The lowest root, and the next; NaN for one that there is not. Each interval is split where the value turns."""
    low, count = start, full(0.0)
    at_low, slope = _excess(table, line, low)
    first = second = Bracket(low, low, at_low, at_low)
    for k in range(_INTERVALS):
        high = start + (end - start) * ((k + 1.0) / _INTERVALS)
        at_high, next_slope = _excess(table, line, high)
        turn, at_turn, turns = high, at_high, wanted & (slope * next_slope < 0.0)
        if some(turns):
            turn = where(turns, _turn(table, line, low, high, slope), high)
            at_turn = _excess(table, line, turn)[0]
        for part in (Bracket(low, turn, at_low, at_turn), Bracket(turn, high, at_turn, at_high)):
            found = _crosses(part)
            first, second = where(found & (count == 0.0), part, first), where(found & (count == 1.0), part, second)
            count = where(found, count + 1.0, count)
        low, at_low, slope = high, at_high, next_slope
    return _root(table, line, first, wanted & (count > 0.0)), _root(table, line, second, wanted & (count > 1.0))


@inlined
def _fraction(table: L.Liquid, option: int, io: Pointer) -> Lanes:
    x = load(io, 2) if option & L.SOLUTION else full(0.0)
    if table.own_fraction is not None:
        packs = _packs()
        store(packs, 0, x)
        call(table.own_fraction, table, 0, packs)
        x = where((x >= 0.0) & (x <= 1.0), load(packs, 1), math.nan)
    return x


@inlined
def _finish(
    table: L.Liquid,
    option: int,
    io: Pointer,
    T: Lanes,
    p: Lanes,
    x: Lanes,
    given_rho: Lanes,
    status: Lanes,
    other: Lanes,
) -> None:
    """Check the range, and store `SOLVED`. `other` takes the place of the pressure reached."""
    rho, T_freeze, p_vapor = _limits(table, T, x)
    own = where((rho > 0.0) & isfinite(rho), full(S.OK), S.NO_STATE)
    if not option & L.EXTRAPOLATE:
        own = where(p > table.p_max * (1.0 + RANGE_SLACK), S.TOO_DENSE, own)
        own = where(p < p_vapor * (1.0 - RANGE_SLACK), S.BOILING, own)
        own = where(T < T_freeze * (1.0 - RANGE_SLACK), S.SOLID, own)
        own = where(T > table.T_max * (1.0 + RANGE_SLACK), S.TOO_HOT, own)
        own = where(T < table.T_min * (1.0 - RANGE_SLACK), S.TOO_COLD, own)
    status = where(status == S.OK, own, status)
    status = where((x >= table.x_min - RANGE_SLACK) & (x <= table.x_max + RANGE_SLACK), status, S.FRACTION)
    status = where((p > 0.0) & isfinite(p), status, S.INVALID)
    first = 3 if option & L.SOLUTION else 2
    for k, value in enumerate((T, p, where(given_rho > 0.0, given_rho, rho), full(math.nan), x)):
        store(io, first + k, where(status == S.OK, value, math.nan))
    for k, value in enumerate((status, T, other)):
        store(io, first + len(L.POINT) + k, value)


def from_T_p(table: L.Liquid, option: int, io: Pointer) -> None:
    T, p = load(io, 0), load(io, 1)
    status = where((T > 0.0) & isfinite(T), full(S.OK), S.INVALID)
    _finish(table, option, io, T, p, _fraction(table, option, io), full(0.0), status, p)


def from_p(table: L.Liquid, option: int, io: Pointer) -> None:
    """A density may have a maximum, and at a high pressure so may h, s and u. The whole range is then scanned."""
    line = Isobar(option >> L.KIND_SHIFT, load(io, 0), _fraction(table, option, io), load(io, 1))
    is_density = line.kind == 0
    valid = isfinite(line.target) & ((line.target > 0.0) | (not is_density))
    T_freeze = _limits(table, full(table.T_max), line.x)[1]
    freezes = T_freeze > table.T_min
    low = where(freezes, T_freeze, table.T_min) * (1.0 - 0.5 * RANGE_SLACK)
    high = full(table.T_max * (1.0 + 0.5 * RANGE_SLACK))
    (at_low, slope), at_high = _excess(table, line, low), _excess(table, line, high)[0]
    whole, rises = Bracket(low, high, at_low, at_high), (line.p <= table.p_monotonic) & (not is_density)
    T, other = _root(table, line, whole, rises & _crosses(whole)), full(math.nan)
    if some(valid & ~rises):
        first, other = _scan(table, line, low, high, valid & ~rises)
        # A second root at which the liquid boils is no rival.
        T, other = where(rises, T, first), where(line.p < _limits(table, other, line.x)[2], math.nan, other)

    is_cold = at_low < 0.0 if is_density else at_low > 0.0
    missing = valid & (T != T)
    if option & L.EXTRAPOLATE and some(missing):
        reach = _REACH * (table.T_max - table.T_min)
        start, end = where(is_cold, at_least(low - reach, 0.5 * low), high), where(is_cold, low, high + reach)
        lower, upper = _scan(table, line, start, end, missing)
        T = where(missing, where(is_cold & (upper == upper), upper, lower), T)

    status = where(is_cold, where(freezes, full(S.SOLID), S.TOO_COLD), S.TOO_HOT)
    status = where(is_cold & (slope > 0.0) & is_density, S.NO_STATE, status)
    status = where(other == other, S.TWO_SOLUTIONS, where(T == T, S.OK, status))
    given_rho = line.target if is_density else full(0.0)
    _finish(table, option, io, T, line.p, line.x, given_rho, where(valid, status, S.INVALID), other)
