"""States from p and any two other inputs.

At one pressure every input rises with T and with y, or is taken so that it does. So one of them with T or y is a
search for a single root. Two that depend on both may meet twice, and such inputs are refused.
"""

import math
from typing import Any, NamedTuple

from ... import statuses as S
from ...backend import RANGE_SLACK
from ...compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    compiled,
    exp,
    full,
    inlined,
    isfinite,
    load,
    log,
    some,
    store,
    where,
)
from ..solvers.bracket import clip
from ..solvers.outcome import above, below, kinds_of, positive, store_outcome, unless_too_hot_or_cold
from ..solvers.secant import lowest_of, root_of
from . import layout as L
from .moist import (
    WetBulb,
    adiabatic_excess,
    at_pressure,
    isotherm,
    molar_density,
    molar_mass,
    ratio_of,
    saturated_fraction,
    saturation,
    temperature_of,
    totals,
    wet_bulb_at,
)

_START_T, _LEAST_SCALE, _NODES = 295.0, 1e-7, 16
_DRY = -1e-10  # rounding may put the y of a dry gas this far under zero
_WETTEST = 0.999
_ROUNDING_OF_Y = 1e-13  # where it is found from an enthalpy or the like
_BLUR_OF_Y = 1e-11  # where it is found from two such totals, whose lines cross at a small angle
_MARGIN = 1e-6  # relative, in y: the span of a search passes that of the valid states by this
_FREE = 3 + L.SOLVED.index("h")


class Condition(NamedTuple):
    """An input, with the volume in place of a density, and for a wet bulb the saturated state at it."""

    kind: int
    value: Lanes
    bulb: WetBulb


@inlined
def _condition(table: L.Humid, kind: int, value: Lanes, p: Lanes) -> tuple[Condition, Mask]:
    """And whether any state could have it."""
    bulb, valid = WetBulb(value, value, value), isfinite(value)
    if kind == L.WET_BULB:
        bulb = wet_bulb_at(table, value, p, value < table.T_triple)
    if kind == L.RATIO or kind == L.FRACTION or kind == L.RELATIVE:
        valid = valid & (value >= 0.0)
    elif kind <= L.WET_BULB or kind == L.DENSITY or kind == L.V_DRY:
        valid = valid & (value > 0.0)
    return Condition(kind, 1.0 / value if kind == L.DENSITY else value, bulb), valid


@compiled
def _miss(table: L.Humid, T: Lanes, y: Lanes, p: Lanes, wanted: Condition) -> Lanes:
    """It rises with T. Where the equation has no gas it is NaN."""
    if wanted.kind == L.RELATIVE:
        return log(wanted.value * saturated_fraction(table, T, p) / y)
    found = at_pressure(table, isotherm(table, T, p), y)
    if wanted.kind == L.WET_BULB:
        return adiabatic_excess(found.h_dry, ratio_of(table, y), wanted.bulb)
    return found[wanted.kind - L.H] - wanted.value


@inlined
def _by_T(table: L.Humid, ln_T: Lanes, given: Any) -> Lanes:
    y, p, wanted = given
    miss = _miss(table, exp(ln_T), y, p, wanted)
    return where(miss == miss, miss, -math.inf)


@inlined
def _by_y(table: L.Humid, share: Lanes, given: Any) -> Lanes:
    T, p, wanted, scale = given
    return _miss(table, T, share * scale, p, wanted)


@inlined
def _at_humidity(table: L.Humid, ln_T: Lanes, given: Any) -> Lanes:
    relative, p, wanted = given
    y = relative * saturated_fraction(table, exp(ln_T), p)
    return _miss(table, exp(ln_T), where(y < _WETTEST, y, math.nan), p, wanted)


@inlined
def _temperature(miss_at: Any, table: L.Humid, given: Any, active: Mask) -> Lanes:
    """Within the table's floor and ceiling; else 0 if it is colder, and infinite if it is not."""
    low = full(table.T_floor)
    T = temperature_of(miss_at, table, given, full(_START_T), (low, full(table.T_ceiling)), active)
    if some(active & ~(T == T)):
        T = where(T == T, T, where(miss_at(table, log(low), given) > 0.0, 0.0, math.inf))
    return T


@compiled
def _temperature_at(table: L.Humid, y: Lanes, p: Lanes, wanted: Condition, active: Mask) -> Lanes:
    return _temperature(_by_T, table, (y, p, wanted), active)


@compiled
def _at_relative_humidity(table: L.Humid, relative: Lanes, p: Lanes, wanted: Condition, active: Mask) -> Any:
    T = _temperature(_at_humidity, table, (relative, p, wanted), active)
    return T, relative * saturated_fraction(table, T, p)


@compiled
def _fraction_at(table: L.Humid, T: Lanes, p: Lanes, wanted: Condition, active: Mask) -> Lanes:
    """Negative if even the dry gas has too much of it, and 1 if no y gives enough."""
    # In units of the saturated y, since far beyond that the virial series means nothing.
    scale = clip(saturated_fraction(table, T, p), _LEAST_SCALE, 1.0)
    given, dry = (T, p, wanted, scale), _DRY / scale
    y = scale * root_of(_by_y, table, given, full(0.5), dry, _WETTEST / scale, active)
    if some(active & ~(y == y)):
        y = where(y == y, y, where(_by_y(table, dry, given) > 0.0, -1.0, 1.0))
    return y


@inlined
def _negated(table: L.Humid, x: Lanes, given: Any) -> Lanes:
    miss_at, own = given
    return -miss_at(table, x, own)


@compiled
def _beside_the_peak(miss_at: Any, table: L.Humid, given: Any, low: Lanes, top: Lanes, active: Mask) -> Any:
    """Dense steam shrinks the gas again, so a volume may be met on both sides of its peak: where, and the two roots."""
    beyond, falling = active & (miss_at(table, top, given) < 0.0), (miss_at, given)
    if not some(beyond):
        return beyond, full(math.nan), full(math.nan)
    turn, least = lowest_of(_negated, table, falling, low, top)
    twice = beyond & (least <= 0.0)
    first = root_of(miss_at, table, given, turn, low, turn, twice)
    return twice, first, root_of(_negated, table, falling, turn, turn, top, twice)


@compiled
def _along_first(table: L.Humid, y: Lanes, given: Any) -> Lanes:
    """The second condition's miss where the first one holds, times a sign."""
    p, first, second, sign, active = given
    return sign * _miss(table, _temperature_at(table, y, p, first, active), y, p, second)


@compiled
def _crossing(table: L.Humid, given: Any, low: Lanes, high: Lanes, active: Mask) -> Lanes:
    return root_of(_along_first, table, given, low, low, high, active)


@inlined
def _from_two_totals(table: L.Humid, option: int, p: Lanes, first: Condition, second: Condition, active: Mask) -> Any:
    """T and y, and the T of a second state if there is one. Along the first condition, T falls as y rises."""
    T_min, T_max = (
        (table.T_floor + 1.0, table.T_ceiling - 1.0) if option & L.EXTRAPOLATE else (table.T_min, table.T_max)
    )
    low = at_least(_fraction_at(table, full(T_max), p, first, active) * (1.0 - _MARGIN), _DRY)
    high = _fraction_at(table, full(T_min), p, first, active)
    if not option & L.EXTRAPOLATE:
        high = at_most(_at_relative_humidity(table, full(1.0), p, first, active)[1], at_most(high, table.y_max))
    high = at_most(high * (1.0 + _MARGIN) - _DRY, _WETTEST)
    active = active & (low < high)
    # The first and the last cell in which the miss changes its sign, each as its ends and that sign.
    edge, miss = low, _along_first(table, low, (p, first, second, full(1.0), active))
    sign, crossings = where(miss < 0.0, 1.0, -1.0), full(0.0)
    cell = last_cell = (low, high, sign)
    for k in range(1, _NODES + 1):
        node = low + (high - low) * (k / _NODES)
        new = _along_first(table, node, (p, first, second, full(1.0), active))
        crossed = active & (miss * new <= 0.0) & ~(miss == 0.0)
        last_cell = where(crossed, (edge, node, where(miss < 0.0, 1.0, -1.0)), last_cell)
        cell = where(crossings == 0.0, last_cell, cell)
        edge, miss, crossings = node, new, crossings + where(crossed, 1.0, 0.0)
    grazing = active & (crossings == 0.0)
    if some(grazing):
        turn, least = lowest_of(_along_first, table, (p, first, second, -sign, grazing), low, high)
        cell, last_cell = where(grazing, ((low, turn, sign), (turn, high, -sign)), (cell, last_cell))
        crossings = where(grazing & (least <= 0.0), 2.0, crossings)
    once, twice = crossings > 0.0, crossings > 1.0
    y, other = (
        _crossing(table, (p, first, second, x[2], on), x[0], x[1], on) for x, on in ((cell, once), (last_cell, twice))
    )
    T, T_other = (_temperature_at(table, x, p, first, x == x) for x in (y, other))
    return where(y == y, T, math.nan), y, where(twice, T_other, math.nan)


def from_inputs(table: L.Humid, option: int, io: Pointer) -> None:
    """The inputs are T, p and another, or else p and two others."""
    kind, other_kind = kinds_of(option)
    a, p = (load(io, 0), load(io, 1)) if kind == L.TEMPERATURE else (load(io, 1), load(io, 0))
    (first, valid), (second, sound) = _condition(table, kind, a, p), _condition(table, other_kind, load(io, 2), p)
    valid = valid & sound & positive(p)
    T, y, T_other, y_other = a, full(math.nan), full(math.nan), full(math.nan)
    moisture = first if L.TEMPERATURE < kind <= L.DEW_POINT else second
    if moisture.kind == L.RATIO:
        y = moisture.value / (table.mass_ratio + moisture.value)
    elif moisture.kind == L.FRACTION:
        y = moisture.value
    elif moisture.kind == L.DEW_POINT:
        y = saturated_fraction(table, where(moisture.value >= table.T_floor, moisture.value, math.nan), p)

    if kind == L.TEMPERATURE:
        if other_kind > L.RELATIVE:
            y = _fraction_at(table, T, p, second, valid)
        if other_kind == L.DENSITY:
            top = at_most(saturated_fraction(table, T, p), table.y_max) * (1.0 + _MARGIN)
            twice, drier, y_other = _beside_the_peak(_by_y, table, (T, p, second, full(1.0)), full(_DRY), top, valid)
            y = where(twice, drier, y)
    elif kind <= L.DEW_POINT:
        # All temperatures of a dry gas have the relative humidity 0.
        fixed = valid & (y < 1.0) & ((y > 0.0) | (other_kind != L.RELATIVE))
        T = where(fixed, _temperature_at(table, y, p, second, fixed), math.nan)
    elif kind == L.RELATIVE:
        T, y = _at_relative_humidity(table, a, p, second, valid)
        if other_kind == L.DENSITY:
            warmest = clip(_temperature_at(table, full(table.y_max), p, first, valid), table.T_min, table.T_max)
            span = log(full(table.T_min)), log(warmest) + _MARGIN
            _, colder, warmer = _beside_the_peak(_at_humidity, table, (a, p, second), *span, valid)
            T, T_other = where(colder == colder, exp(warmer), T), exp(colder)
    else:
        T, y, T_other = _from_two_totals(table, option, p, first, second, valid)

    shared = isotherm(table, T, p)
    y_saturated = saturation(table, shared, T < table.T_triple)[0]
    if kind == L.TEMPERATURE and other_kind == L.RELATIVE:
        y = second.value * y_saturated
    y = where((y < 0.0) & (y >= 2 * _DRY), 0.0, y)
    rho = molar_density(table, shared, p, y) * molar_mass(table, y)
    status = _status(table, option, T, p, y, y_saturated, rho)
    status = where(valid, where((T_other == T_other) | (y_other == y_other), S.TWO_SOLUTIONS, status), S.INVALID)
    found = totals(table, shared, rho, y)
    reached = where(positive(T), T, math.nan), where(T_other == T_other, T_other, p)
    store_outcome(io, 3, (T, p, rho, math.nan, y), status, where(y_other == y_other, (y, y_other), reached))
    store(io, _FREE, where(status == S.OK, (found.h, found.h_dry), math.nan))


@inlined
def _status(table: L.Humid, option: int, T: Lanes, p: Lanes, y: Lanes, y_saturated: Lanes, rho: Lanes) -> Lanes:
    status = where((rho > 0.0) & (y >= 0.0) & (y < 1.0), S.OK, full(S.NO_STATE))
    if option & L.EXTRAPOLATE:
        return where((T >= table.T_floor) & (T <= table.T_ceiling), status, S.NO_STATE)
    status = where(above(y, table.y_max), S.TOO_HUMID, status)
    rounding = _BLUR_OF_Y if kinds_of(option)[0] > L.RELATIVE else _ROUNDING_OF_Y
    status = where(y > y_saturated * (1.0 + RANGE_SLACK) + rounding, S.SUPERSATURATED, status)
    status = unless_too_hot_or_cold(status, T, table.T_min, table.T_max)
    return where(above(p, table.p_max), S.TOO_DENSE, where(below(p, table.p_min), S.TOO_THIN, status))
