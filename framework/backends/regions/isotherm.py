"""States at a given temperature: with p, or with rho or s, which fall as p rises but in a cold liquid."""

import math
from typing import Any

from ... import statuses as S
from ...compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    copysign,
    exp,
    full,
    inlined,
    load,
    log,
    some,
    sqrt,
    store,
    where,
)
from ..solvers.outcome import kinds_of
from . import layout as L
from .metastable import is_near_its_line
from .outcome import Found, finish, given, highest_pressure, in_region, wet_or_not
from .point import LAST_STEP, dense_root, from_grid, line, local, outside_the_dome, potential, root, sides, variable

LOWEST_PRESSURE = 1e-100
_MARGIN = 1.01  # in pressure: a region is solved this far past its boundary, which is more than any gap
_ROWS_PER_ROOT = (L.START_ROWS - 1) / (L.DENSE_ROWS[1] - L.DENSE_ROWS[0])
_COLUMNS_PER_ROOT = (L.START_COLUMNS - 1) / L.DENSE_REACH
_FREE = 2 + len(L.SOLVED)


@inlined
def _within_reach(table: L.Regions, T: Lanes) -> Mask:
    return (T >= table.T_floor) & (T <= table.T_ceiling)


@inlined
def _dense_start(table: L.Regions, T: Lanes, p: Lanes, liquid: Mask, p_line: Lanes, slope: Lanes) -> Lanes:
    """Beside the dome, or on the side of the critical isochore on which the state is."""
    isochore = p_line + slope * at_least(T - table.T_critical, 0.0)
    excess = p / isochore - 1.0
    if table.starts is not None:
        above = T - table.T_critical
        row = (copysign(sqrt(abs(above)), above) - L.DENSE_ROWS[0]) * _ROWS_PER_ROOT
        return from_grid(table.starts, where(excess > 0.0, 1.0, 0.0), row, sqrt(sqrt(abs(excess))) * _COLUMNS_PER_ROOT)
    beyond = table.rho_critical * (1.0 + excess / (0.45 + 0.6 * abs(excess)))
    beside = outside_the_dome(table, T, liquid)
    return where(T < table.T_critical, where(liquid, at_least(beside, beyond), beside), beyond)


def from_T_p(table: L.Regions, option: int, io: Pointer) -> None:
    (T, valid), (p, sound) = given(io, 0, L.P), given(io, 1, L.P)
    valid = valid & sound
    active, split = valid & _within_reach(table, T) & (p <= highest_pressure(table, option)), T < table.T_critical
    p_line, slope = line(table, table.p_saturation, at_most(T, table.T_critical))
    liquid, on_line = p > p_line, split & (abs(p - p_line) <= L.LINE_WIDTH * p_line)
    status, q, metastable = where(on_line, S.ON_LINE, full(S.OK)), full(math.nan), full(False)
    if option & (L.LIQUID_ROOT | L.VAPOR_ROOT):
        stable, liquid = liquid, where(split, full(bool(option & L.LIQUID_ROOT)), liquid)
        metastable = active & ~on_line & ((stable & ~liquid) | (liquid & ~stable))
        status, q = full(S.OK), where(on_line, where(liquid, 0.0, 1.0), q)
    vapor = where(metastable & (p <= table.p_metastable_max), L.METASTABLE, full(L.VAPOR))
    dense = (p > line(table, table.p_boundary, T)[0]) | (split & liquid)
    warm = where(T > table.T_hot, L.HOT, where(dense, L.DENSE, vapor))
    region, x = where(T <= table.T_dense, where(liquid, L.LIQUID, vapor), warm), p
    dense = active & (region == L.DENSE)
    if option & L.FIRST_PASS:
        active, status = active & ~dense, where(dense, S.UNSOLVED, status)
    elif some(dense):
        found = dense_root(table, T, p, liquid, _dense_start(table, T, p, liquid, p_line, slope), dense)
        lost = dense & ((found.beyond != 0.0) | (metastable & ~found.exact))
        x, status = where(dense, found.x, x), where(lost, where(metastable, S.NO_ROOT, full(S.NO_STATE)), status)
    a = local(table, region, T, x, active)
    if some(metastable):
        status = where(metastable & ~is_near_its_line(table, option, region, T, p, x, metastable)[1], S.NO_ROOT, status)
    wet = where(q == q, where(dense, L.DENSE_WET, full(L.WET)), region)
    solved = finish(table, option, io, Found(wet, T, p, a.v.value, q, status), valid, where(dense, x, 1.0 / a.v.value))
    store(io, _FREE, where(solved, a.h.value, math.nan))


def dense_density(table: L.Regions, option: int, io: Pointer) -> None:
    """From T and the excess of p over the critical isochore's, for `starts`."""
    T, excess = load(io, 0), load(io, 1)
    p_line, slope = line(table, table.p_saturation, at_most(T, table.T_critical))
    p = (p_line + slope * at_least(T - table.T_critical, 0.0)) * (1.0 + excess)
    start = _dense_start(table, T, p, excess > 0.0, p_line, slope)
    store(io, 2, dense_root(table, T, p, excess > 0.0, start, full(True)).x)


@inlined
def _miss(table: L.Regions, ln_x: Lanes, given: Any, active: Mask) -> Any:
    region, T, kind, target = given
    f = variable(local(table, region, T, exp(ln_x), active), kind)
    step = (log(target / f.value) * f.value if kind == L.V else target - f.value) / f.by_x
    # A liquid is linear in p, and not in its logarithm.
    step = where(f.by_x < 0.0, where(region == L.LIQUID, log(1.0 + step), step), math.nan)
    return f.value > target, step, ln_x, 0.0


def from_T(table: L.Regions, option: int, io: Pointer) -> None:
    """With rho or s. A cold liquid's s may be that of a wet state too, which is then taken."""
    kind, p_top = kinds_of(option)[1], highest_pressure(table, option)
    (T, valid), (target, sound) = given(io, 0, L.P), given(io, 1, kind)
    valid = valid & sound
    active, split, warm = valid & _within_reach(table, T), T < table.T_critical, T > table.T_dense
    liquid, vapor = sides(table, at_most(T, table.T_critical), warm, active & split)
    q, wet = wet_or_not(kind, target, liquid, vapor)
    wet, is_liquid = wet & split, split & (q < 0.0)
    p_edge = where(warm, at_most(line(table, table.p_boundary, T)[0], p_top), vapor.p.value)
    edge = variable(potential(table, table.vapor, T, p_edge), kind).value
    dense = warm & (T <= table.T_hot) & (p_edge < p_top) & (target < edge)
    region = where(T > table.T_hot, L.HOT, where(dense, L.DENSE, where(is_liquid, L.LIQUID, full(L.VAPOR))))
    region = where(wet, where(warm, L.DENSE_WET, full(L.WET)), region)

    low = where(
        is_liquid, where(dense, 1.0 / liquid.v.value, liquid.p.value), where(dense, table.rho_low, LOWEST_PRESSURE)
    )
    high = where(split & ~is_liquid, 1.0 / vapor.v.value, table.rho_high)
    high = where(dense, high, _MARGIN * where(is_liquid | (T > table.T_hot), p_top, p_edge))
    limits = log(low / _MARGIN), log(high)
    start = where(is_liquid, limits[0], limits[1] - 0.5)
    found = root(_miss, table, (region, T, kind, target), start, limits, LAST_STEP, active & ~wet)
    x = where(wet, q, exp(found.x))
    if kind == L.V:
        x = where(region == L.DENSE, load(io, 1), x)
    status = where(wet | (found.beyond == 0.0), S.OK, where(found.beyond > 0.0, S.TOO_DENSE, full(S.NO_STATE)))
    state = in_region(region, T, x, local(table, region, T, x, active), status)
    state = state._replace(p=where(status == S.OK, state.p, math.nan))
    finish(table, option, io, state, valid, load(io, 1) if kind == L.V else 1.0 / state.v)
