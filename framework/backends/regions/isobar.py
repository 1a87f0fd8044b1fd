"""States at a given pressure, with rho, h, s or u. Each of these but a cold liquid's volume rises with T."""

import math
from typing import Any

from ... import statuses as S
from ...compiler.lanes import Lanes, Mask, Pointer, compiled, exp, full, inlined, load, log, some, sqrt, store, where
from ..solvers.bracket import clip
from ..solvers.outcome import kinds_of
from . import layout as L
from .metastable import is_near_its_line
from .outcome import Found, finish, given, highest_pressure, wet_or_not
from .point import LAST_STEP, Local, Root, from_grid, line, potential, refined, root, sides, variable

_CROSSING = 0.2  # K; a region is solved this far past its boundary, which is more than any gap
_JUMP = 0.01  # of the dense region's span: more than any jump at its boundary
_ROUNDING = 1e-13
_COLUMNS_PER_ROOT = (L.START_COLUMNS - 1) / L.START_REACH


@inlined
def _miss(table: L.Regions, T: Lanes, given: Any, active: Mask) -> Any:
    code, kind, p, target = given
    a = potential(table, code, T, p)
    f = variable(a, kind)
    step = (target - f.value) / f.by_T
    # Below the density maximum the root is taken to be the warmer one.
    step = where(f.by_T > 0.0, T * step, math.nan)
    return ~(step <= 0.0), where(target == f.value, 0.0, step), a.v.value, a.v.by_T / T


@compiled
def _in_gibbs_region(
    table: L.Regions, code: Any, kind: int, p: Lanes, target: Lanes, start: Lanes, limits: Any, active: Mask
) -> Root:
    return root(_miss, table, (code, kind, p, target), start, limits, LAST_STEP * table.T_min, active)


@inlined
def _start(table: L.Regions, side: int, edge: Local, T: Lanes, kind: int, target: Lanes) -> Lanes:
    """One step from the region's edge, corrected by the grid if there is one."""
    f = variable(edge, kind)
    step = T * (target - f.value) / f.by_T
    if table.starts is None:
        return T + step
    places = sqrt(sqrt(edge.p.value / table.p_max)) * (L.START_ROWS - 1), sqrt(abs(step)) * _COLUMNS_PER_ROOT
    return T + step * from_grid(table.starts, side, *places)


def edges(table: L.Regions, option: int, io: Pointer) -> None:
    """From p and a distance in T from a region's edge to the first step towards that state, and its T."""
    p, T, kind = load(io, 0), load(io, 1), kinds_of(option)[1]
    T_liquid, T_vapor, _ = _edges(table, p, full(True))
    code, T_edge = (table.liquid, T_liquid) if option & L.LIQUID_ROOT else (table.vapor, T_vapor)
    edge, f = (variable(potential(table, code, x, p), kind) for x in (T_edge, T_edge + T))
    store(io, 2, (T_edge * (f.value - edge.value) / edge.by_T, T_edge + T))


@inlined
def _edges(table: L.Regions, p: Lanes, active: Mask) -> tuple[Lanes, Lanes, Mask]:
    """Where the liquid's region ends and the vapour's begins, and whether there is a liquid above the floor."""
    high, boils = p > table.p_dense, p > table.p_floor
    T_line = line(table, table.T_saturation, where(high, table.p_dense, p))[0]
    T_liquid = where(high, table.T_dense, where(boils, T_line, table.T_floor))
    if some(active & high):
        return T_liquid, where(high, line(table, table.T_boundary, p)[0], T_liquid), boils
    return T_liquid, T_liquid, boils


@inlined
def _taken(found: Found, here: Mask, region: float, result: Root) -> Found:
    missed = where(result.beyond > 0.0, S.TOO_HOT, where(result.beyond < 0.0, S.TOO_COLD, S.NO_STATE))
    new = Found(full(region), result.x, found.p, result.extra, full(math.nan), where(result.exact, S.OK, missed))
    return where(here, new, found)


@compiled
def _in_dense_region(table: L.Regions, kind: int, p: Lanes, target: Lanes, cold: Any, hot: Any, active: Mask) -> Found:
    """`cold` and `hot` are T, v and the variable at its ends. The search starts between them, or beside the dome."""
    wet, q, v_wet, T_wet = full(False), full(math.nan), full(math.nan), full(math.nan)
    below = active & (p < table.p_critical)
    if some(below):
        T_wet = line(table, table.T_saturation, p)[0]
        liquid, vapor = sides(table, T_wet, below, below)
        q, wet = wet_or_not(kind, target, liquid, vapor)
        wet, v_wet = wet & below, liquid.v.value + q * (vapor.v.value - liquid.v.value)
        hot = where(below & (q < 0.0), (T_wet, liquid.v.value, variable(liquid, kind).value), hot)
        cold = where(below & (q > 1.0), (T_wet, vapor.v.value, variable(vapor, kind).value), cold)
    share = clip((target - cold[2]) / (hot[2] - cold[2]), 0.0, 1.0)
    v = target if kind == L.V else cold[1] * exp(share * log(hot[1] / cold[1]))
    T, rho = refined(
        table, full(L.DENSE), cold[0] + share * (hot[0] - cold[0]), 1.0 / v, (L.P, kind), (p, target), active & ~wet
    )
    dry = Found(full(L.DENSE), T, p, 1.0 / rho, full(math.nan), where(T == T, S.OK, full(S.UNSOLVED)))
    return where(wet, Found(full(L.DENSE_WET), T_wet, p, v_wet, q, full(S.OK)), dry)


@compiled
def on_isobar(table: L.Regions, kind: int, p: Lanes, target: Lanes, active: Mask, first_pass: bool) -> Found:
    """A state that would be past the table's floor or ceiling has its status, and is given at that temperature."""
    (T_liquid, T_vapor, boils), high = _edges(table, p, active), p > table.p_dense
    liquid, vapor = potential(table, table.liquid, T_liquid, p), potential(table, table.vapor, T_vapor, p)
    cold, hot = variable(liquid, kind).value, variable(vapor, kind).value
    q, wet = wet_or_not(kind, target, liquid, vapor)
    wet = wet & boils & ~high
    v = liquid.v.value + q * (vapor.v.value - liquid.v.value)
    found = Found(full(L.WET), T_liquid, p, v, q, full(S.OK))

    here = active & boils & ~wet & (target <= cold + _ROUNDING * abs(cold))
    left = active & ~wet & ~here
    if some(here):
        start, limits = _start(table, 0, liquid, T_liquid, kind, target), (full(table.T_floor), T_liquid)
        result = _in_gibbs_region(table, table.liquid, kind, p, target, start, limits, here)
        found = _taken(found, here, L.LIQUID, result)
    here = left & high & (q < 1.0 + _JUMP)
    if first_pass:
        found, left = found._replace(status=where(here, S.UNSOLVED, found.status)), left & ~here
    elif some(here):
        ends = (T_liquid, liquid.v.value, cold), (T_vapor, vapor.v.value, hot)
        dense = _in_dense_region(table, kind, p, target, *ends, here)
        here = here & ~(dense.T > T_vapor * (1.0 + _ROUNDING))
        found, left = where(here, dense, found), left & ~here
    if some(left):
        start, limits = _start(table, 1, vapor, T_vapor, kind, target), (T_vapor - _CROSSING, full(table.T_hot))
        result = _in_gibbs_region(table, table.vapor, kind, p, target, start, limits, left)
        found, left = _taken(found, left, L.VAPOR, result), left & (result.beyond > 0.0)
    if some(left):
        limits = full(table.T_hot - _CROSSING), full(table.T_ceiling)
        start = 0.5 * (limits[0] + limits[1])
        found = _taken(found, left, L.HOT, _in_gibbs_region(table, table.hot, kind, p, target, start, limits, left))
    return found


@compiled
def _metastable(table: L.Regions, option: int, kind: int, target: Lanes, wet: Found, active: Mask) -> Found:
    """The chosen phase in place of a wet state."""
    liquid, p = bool(option & L.LIQUID_ROOT), wet.p
    vapor_region = where(p > table.p_metastable_max, L.VAPOR, full(L.METASTABLE))
    region = where(wet.region == L.DENSE_WET, L.DENSE, full(L.LIQUID) if liquid else vapor_region)
    ends = sides(table, wet.T, region == L.DENSE, active)
    x = where(region == L.DENSE, 1.0 / (ends[0] if liquid else ends[1]).v.value, p)
    T, x = refined(table, region, wet.T, x, (L.P, kind), (p, target), active)
    v, near = is_near_its_line(table, option, region, T, p, x, active)
    return Found(region, T, p, v, full(math.nan), where(near, S.OK, full(S.NO_ROOT)))


def from_p(table: L.Regions, option: int, io: Pointer) -> None:
    kind = kinds_of(option)[1]
    (p, valid), (target, sound) = given(io, 0, L.P), given(io, 1, kind)
    valid = valid & sound
    active = valid & (p <= highest_pressure(table, option))
    found = on_isobar(table, kind, p, target, active, bool(option & L.FIRST_PASS))
    found = found._replace(T=where(active & (found.status == S.OK), found.T, math.nan))
    if option & (L.LIQUID_ROOT | L.VAPOR_ROOT):
        wet = active & (found.q > 0.0) & (found.q < 1.0)
        dense = found.v * table.rho_critical < 1.0
        other = ~wet & (p < table.p_critical) & (~dense if option & L.LIQUID_ROOT else dense)
        found = where(wet, _metastable(table, option, kind, target, found, wet), found)
        found = found._replace(status=where(other, S.NO_ROOT, found.status))
    finish(table, option, io, found, valid, load(io, 1) if kind == L.V else 1.0 / found.v)
