"""States with a quality, and those that have neither T nor p."""

import math
from typing import Any

from ... import statuses as S
from ...compiler.lanes import Lanes, Mask, Pointer, at_most, exp, full, inlined, load, log, some, store, where
from ..solvers.bracket import clip
from ..solvers.outcome import above, kinds_of
from . import layout as L
from .isobar import on_isobar
from .isotherm import LOWEST_PRESSURE
from .outcome import Found, finish, given, highest_pressure, in_region
from .point import LAST_STEP, cross, line, local, own_variable, refined, root, sides, variable

_START = math.log(1e6)
_LONGEST_STEP = 6.0  # in ln(p)
_NEAR = 1e-9  # in ln(p); from here Newton's method in both variables takes over
_FARTHEST = 1e-3  # relative, in T: how far that may move, which is more than any gap
_ROUNDING = 1e-9  # of q
_INSIDE = 1e-3  # of q; more than its rounding beside the critical point
_REACHED = 2 + L.SOLVED.index("T_reached")


@inlined
def _wet(table: L.Regions, T: Lanes, q: Lanes, active: Mask) -> tuple[Lanes, Any]:
    region = where(T > table.T_dense, L.DENSE_WET, full(L.WET))
    return region, local(table, region, T, q, active)


@inlined
def _quality(io: Pointer, kind: int) -> tuple[Lanes, Lanes, Mask]:
    (first, valid), q = given(io, 0, kind), load(io, 1)
    return first, q, valid & (q >= 0.0) & (q <= 1.0)


@inlined
def _finish_wet(
    table: L.Regions, option: int, io: Pointer, T: Lanes, p: Any, q: Lanes, beyond: Mask, valid: Mask
) -> None:
    T = where(beyond, math.nan, at_most(T, table.T_critical))
    region, a = _wet(table, T, q, valid & (T >= table.T_floor))
    found = in_region(region, T, q, a, where(beyond, S.NO_DOME, full(S.OK)))
    finish(
        table, option, io, found if p is None else found._replace(p=where(beyond, math.nan, p)), valid, 1.0 / found.v
    )


def from_T_q(table: L.Regions, option: int, io: Pointer) -> None:
    T, q, valid = _quality(io, L.P)
    _finish_wet(table, option, io, T, None, q, above(T, table.T_critical), valid)


def from_p_q(table: L.Regions, option: int, io: Pointer) -> None:
    p, q, valid = _quality(io, L.P)
    cold = p < table.p_floor
    T = where(cold, table.T_floor - 1.0, line(table, table.T_saturation, p)[0])
    T = where(p <= table.p_dense, at_most(T, table.T_dense), T)
    _finish_wet(table, option, io, T, p, q, above(p, table.p_critical), valid)
    store(io, _REACHED, where(cold, math.nan, T))


@inlined
def _volume_miss(table: L.Regions, T: Lanes, given: Any, active: Mask) -> Any:
    q, target, sign = given
    v = _wet(table, T, q, active)[1].v
    miss = log(target / v.value)
    step = T * miss * v.value / v.by_T
    # At the critical point the slope is infinite, and a short step says nothing.
    telling = (sign * v.by_T > 0.0) & ((abs(step) > T * LAST_STEP) | (abs(miss) < LAST_STEP))
    return sign * miss > 0.0, where(telling, step, math.nan), T, 0.0


@inlined
def _volume_slope(table: L.Regions, T: Lanes, q: Lanes, active: Mask) -> Any:
    v = _wet(table, T, q, active)[1].v
    return v.by_T < 0.0, full(math.nan), v.value, 0.0


def from_rho_q(table: L.Regions, option: int, io: Pointer) -> None:
    """Along a line of one quality the volume falls to a least value and may rise again, so there may be two roots."""
    target, q, valid = _quality(io, L.V)
    coldest = full(table.T_floor if option & L.EXTRAPOLATE else table.T_min)
    hottest = full(table.T_critical)
    least = root(_volume_slope, table, q, coldest, (coldest, hottest * (1.0 - _ROUNDING)), 0.0, valid)
    exists = valid & (target >= least.extra * (1.0 - _ROUNDING))
    cold = exists & (target <= _wet(table, coldest, q, valid)[1].v.value * (1.0 + _ROUNDING))
    warm = exists & (target * table.rho_critical <= 1.0 + _ROUNDING) & ((least.beyond <= 0.0) | ~cold)
    last = LAST_STEP * table.T_min / 30
    first = root(_volume_miss, table, (q, target, -1.0), coldest, (coldest, least.x), last, cold).x
    second = root(_volume_miss, table, (q, target, 1.0), table.T_dense, (least.x, hottest), last, warm).x
    T = where(cold, first, second)
    region, a = _wet(table, T, q, cold | warm)
    status = where(cold & warm, S.TWO_SOLUTIONS, where(cold | warm, S.OK, full(S.NO_SPLIT)))
    finish(table, option, io, in_region(region, T, q, a, status), valid, load(io, 0))
    store(io, _REACHED + 1, second)


@inlined
def _pressure_miss(table: L.Regions, ln_p: Lanes, given: Any, active: Mask) -> Any:
    """At constant s, h or u the enthalpy and the density rise with the pressure."""
    (sought, held), (target, value) = given
    found = on_isobar(table, held, exp(ln_p), value, active, False)
    a = local(table, found.region, found.T, own_variable(found.region, found.p, 1.0 / found.v, found.q), active)
    f, const = variable(a, sought), variable(a, held)
    miss = log(target / f.value) * f.value if sought == L.V else target - f.value
    step = miss * cross(a.p, const) / (cross(f, const) * a.p.value)
    # A liquid is linear in p, and not in its logarithm.
    step = where((found.region == L.LIQUID) & (step > -1.0), log(1.0 + step), step)
    rising = f.value > target if sought == L.V else f.value < target
    if held == L.S:
        # Far above its own pressures, the hot region may start at more entropy than its neighbour ends with.
        rising = where(found.status == S.OK, rising, (found.status == S.TOO_COLD) & (found.region != L.HOT))
    step = where(found.status == S.OK, step, where(rising, _LONGEST_STEP, -_LONGEST_STEP))
    return rising, clip(step, -_LONGEST_STEP, _LONGEST_STEP), ln_p, 0.0


def from_others(table: L.Regions, option: int, io: Pointer) -> None:
    """From h with s, and from rho with h, s or u: a search along the second of them, and then one in its region."""
    kinds = kinds_of(option)
    (first, valid), (second, sound) = given(io, 0, kinds[0]), given(io, 1, kinds[1])
    valid, targets = valid & sound, (first, second)
    limits = full(math.log(LOWEST_PRESSURE)), log(full(highest_pressure(table, option)))
    search = root(_pressure_miss, table, (kinds, targets), full(_START), limits, _NEAR, valid)
    near = on_isobar(table, kinds[1], exp(search.x), second, valid, False)
    region, active = near.region, valid & (search.beyond == 0.0) & (near.status == S.OK)
    T, x = refined(table, region, near.T, own_variable(region, near.p, 1.0 / near.v, near.q), kinds, targets, active)
    # A state at the edge of the dome may have been approached from its other side.
    astray = (region >= L.WET) & ((x < -_ROUNDING) | (x > 1.0 + _ROUNDING))
    if some(astray):
        region = where(astray, where(region == L.DENSE_WET, L.DENSE, where(x < 0.0, L.LIQUID, full(L.VAPOR))), region)
        start = where(region == L.DENSE, 1.0 / near.v, near.p)
        T, x = where(astray, refined(table, region, near.T, start, kinds, targets, astray), (T, x))
    x = where(region >= L.WET, clip(x, 0.0, 1.0), x)
    # The dense region's equation goes on through the dome, where its states are not the stable ones.
    dense = active & (region == L.DENSE) & (T < table.T_critical) & (T > table.T_dense)
    if some(dense):
        liquid, vapor = sides(table, T, dense, dense)
        q = (1.0 / x - liquid.v.value) / (vapor.v.value - liquid.v.value)
        T = where(dense & (q > _INSIDE) & (q < 1.0 - _INSIDE), math.nan, T)
    T = where(abs(T / near.T - 1.0) < _FARTHEST, T, math.nan)
    status = where(T == T, S.OK, where(search.beyond > 0.0, S.TOO_DENSE, full(S.NO_STATE)))
    found: Found = in_region(region, T, x, local(table, region, T, x, T == T), status)
    found = found._replace(p=where(T == T, found.p, math.nan))
    finish(table, option, io, found, valid, load(io, 0) if kinds[0] == L.V else 1.0 / found.v)
