"""Finds the state of a liquid from p and T, or from p and a property of which T is then sought."""

import math
from typing import NamedTuple

from ... import statuses as S
from ...backend import RANGE_SLACK
from ...compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    applied,
    at_least,
    call,
    compiled,
    full,
    inlined,
    isfinite,
    load,
    room,
    some,
    store,
    where,
)
from ..solvers.outcome import above, below, kinds_of, positive, store_outcome, unless_too_hot_or_cold
from . import layout as L

_INTERVALS = 48  # of a scan; the fits are smooth, and turn at most once in each
_HALVINGS = 40  # at a turn the value is flat, so this finds it to rounding
_MAX_STEPS = 100
_LAST_STEP = 1e-9  # relative; Newton's method then leaves only rounding
_REACH = 0.5  # an extrapolated search goes this share of the range beyond it
_DENSITY, _TEMPERATURE = L.SEARCHED.index("rho"), len(L.SEARCHED)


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
    return applied(table.limits, table, (T, x), 3)


@inlined
def _excess(table: L.Liquid, line: Isobar, T: Lanes) -> tuple[Lanes, Lanes]:
    """Over the target, and its slope."""
    packs = room(3 + 2 * len(L.SEARCHED))
    store(packs, 0, (T, line.p, line.x))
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
        x = where((x >= 0.0) & (x <= 1.0), applied(table.own_fraction, table, (x,), 1)[0], math.nan)
    return x


@inlined
def _finish(table: L.Liquid, option: int, io: Pointer, line: Isobar, T: Lanes, status: Lanes, other: Lanes) -> None:
    """Check the range, and store `SOLVED`. `other` takes the place of the pressure reached."""
    kind, p, x, target = line
    rho, T_freeze, p_vapor = _limits(table, T, x)
    own = where(positive(rho), full(S.OK), S.NO_STATE)
    if not option & L.EXTRAPOLATE:
        own = where(below(p, p_vapor), S.BOILING, where(above(p, table.p_max), S.TOO_DENSE, own))
        own = unless_too_hot_or_cold(where(below(T, T_freeze), S.SOLID, own), T, table.T_min, table.T_max)
    status = where(status == S.OK, own, status)
    status = where((x >= table.x_min - RANGE_SLACK) & (x <= table.x_max + RANGE_SLACK), status, S.FRACTION)
    point = T, p, target if kind == _DENSITY else rho, math.nan, x
    store_outcome(io, 3 if option & L.SOLUTION else 2, point, where(positive(p), status, S.INVALID), (T, other))


def from_T_p(table: L.Liquid, option: int, io: Pointer) -> None:
    T, p = load(io, (0, 1))
    line = Isobar(_TEMPERATURE, p, _fraction(table, option, io), T)
    _finish(table, option, io, line, T, where(positive(T), full(S.OK), S.INVALID), p)


def from_p(table: L.Liquid, option: int, io: Pointer) -> None:
    """A density may have a maximum, and at a high pressure so may h, s and u. The whole range is then scanned."""
    line = Isobar(kinds_of(option)[1], load(io, 0), _fraction(table, option, io), load(io, 1))
    is_density = line.kind == _DENSITY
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
    _finish(table, option, io, line, T, where(valid, status, S.INVALID), other)
