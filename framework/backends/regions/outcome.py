"""What every solver does first and last: read its inputs, and check the range of what it found."""

import math
from typing import NamedTuple

from ... import statuses as S
from ...backend import RANGE_SLACK
from ...compiler.lanes import Lanes, Mask, Pointer, inlined, isfinite, load, where
from ..solvers.outcome import above, store_outcome, unless_too_hot_or_cold
from . import layout as L
from .point import Local, variable

_FIRST_OUTPUT = 2


class Found(NamedTuple):
    region: Lanes
    T: Lanes
    p: Lanes
    v: Lanes
    q: Lanes
    status: Lanes


@inlined
def given(io: Pointer, slot: int, kind: int) -> tuple[Lanes, Mask]:
    """An input, with a density turned into a volume, and whether any state could have it."""
    x = load(io, slot)
    return (1.0 / x if kind == L.V else x), isfinite(x) & ((x > 0.0) | (kind > L.V))


@inlined
def highest_pressure(table: L.Regions, option: int) -> float:
    return table.p_ceiling if option & L.EXTRAPOLATE else table.p_max * (1.0 + RANGE_SLACK)


@inlined
def in_region(region: Lanes, T: Lanes, x: Lanes, a: Local, status: Lanes) -> Found:
    p = where((region == L.DENSE) | (region >= L.WET), a.p.value, x)
    return Found(region, T, p, a.v.value, where(region >= L.WET, x, math.nan), status)


@inlined
def wet_or_not(kind: int, target: Lanes, liquid: Local, vapor: Local) -> tuple[Lanes, Mask]:
    """The quality that a value would have, and whether that is in the dome."""
    low, high = variable(liquid, kind).value, variable(vapor, kind).value
    q = (target - low) / (high - low)
    return q, (q >= 0.0) & (q <= 1.0)


@inlined
def finish(table: L.Regions, option: int, io: Pointer, found: Found, valid: Mask, rho: Lanes) -> Mask:
    """Store the outputs `SOLVED`, and tell where there is a state."""
    region, T, p, v, q, status = found
    if option & L.EXTRAPOLATE:
        T_min, T_max, p_max = table.T_floor, table.T_ceiling, table.p_ceiling + 0.0 * p
    else:
        T_min, T_max = table.T_min, table.T_max
        p_max = where(region == L.HOT, table.p_hot_max, table.p_max)
    status = where((status == S.OK) & ~((v > 0.0) & (p > 0.0) & (T > 0.0)), S.NO_STATE, status)
    status = unless_too_hot_or_cold(where(above(p, p_max), S.TOO_DENSE, status), T, T_min, T_max)
    status = where(valid, status, S.INVALID)
    # A saturated phase belongs to its own region.
    side = where(region == L.DENSE_WET, L.DENSE, where(q == 0.0, L.LIQUID, L.VAPOR))
    region = where((q == 0.0) | (q == 1.0), side, region)
    store_outcome(io, _FIRST_OUTPUT, (T, p, rho, q, region), status, (T, p))
    return status == S.OK
