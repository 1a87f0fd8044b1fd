"""Properties of a solved point; NaN where they are undefined."""

import math

from ...compiler.lanes import Lanes, Mask, Pointer, applied, full, inlined, load, sqrt, store, where
from . import layout as L
from .point import Local, cross, local, own_variable, variable

_FIRST = len(L.POINT)


@inlined
def _state(table: L.Regions, io: Pointer, of_the_dome: bool) -> tuple[Local, Mask]:
    """And where it counts as two phases."""
    T, p, rho, q, region = load(io, range(5))
    if of_the_dome:
        region = where((q == 0.0) | (q == 1.0), where(region == L.DENSE, L.DENSE_WET, full(L.WET)), region)
    return local(table, region, T, own_variable(region, p, rho, q), T == T), region >= L.WET


@inlined
def _positive(x: Lanes, wet: Mask) -> Lanes:
    return where(wet | ~(x > 0.0), math.nan, x)


@inlined
def _heat_capacities(a: Local, T: Lanes, wet: Mask) -> tuple[Lanes, Lanes]:
    """cv and cp."""
    cv, cp = cross(variable(a, L.U), a.v) / (T * a.v.by_x), cross(a.h, a.p) / (T * a.p.by_x)
    return _positive(cv, wet), _positive(cp, wet)


def caloric(table: L.Regions, option: int, io: Pointer) -> None:
    a, wet = _state(table, io, False)
    w = sqrt(_positive(-a.v.value * a.v.value * cross(a.p, a.s) / cross(a.v, a.s), wet))
    store(io, _FIRST, (a.h.value, a.s.value, *_heat_capacities(a, load(io, 0), wet), w))


def jacobian(table: L.Regions, option: int, io: Pointer) -> None:
    """With the option 1, a saturated state has the slopes of the dome."""
    a, wet = _state(table, io, option == 1)
    T, p, rho, q = load(io, range(4))
    slopes = T, 0.0, *a.p[1:], *(-rho * rho * x for x in a.v[1:]), *a.h[1:], *a.s[1:]
    store(io, _FIRST, (T, p, rho, q, a.h.value, a.s.value, table.R, *slopes, *where(wet, (0.0, 1.0), math.nan)))


def transport(table: L.Regions, option: int, io: Pointer) -> None:
    a, wet = _state(table, io, False)
    T, p, rho = load(io, range(3))
    cv, cp = _heat_capacities(a, T, wet)
    found = applied(table.transport, table, (T, p, rho, cp, cv, -rho * rho * a.v.by_x / a.p.by_x), len(L.TRANSPORT))
    undefined = wet | ((T > table.T_transport_max) & (option != L.EXTRAPOLATE))
    store(io, _FIRST, [_positive(x, undefined) for x in found])
