"""Properties of a solved point; NaN where they are undefined."""

import math

from ...compiler.lanes import Lanes, Mask, Pointer, call, full, inlined, load, scratch, sqrt, store, where
from . import layout as L
from .point import Local, cross, local, own_variable, variable

_FIRST = len(L.POINT)
_packs = scratch(len(L.TRANSPORT_VARIABLES) + len(L.TRANSPORT))


@inlined
def _state(table: L.Regions, io: Pointer, of_the_dome: bool) -> tuple[Local, Mask]:
    """And where it counts as two phases."""
    T, p, rho, q, region = (load(io, k) for k in (0, 1, 2, 3, 4))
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
    for k, value in enumerate((a.h.value, a.s.value, *_heat_capacities(a, load(io, 0), wet), w)):
        store(io, _FIRST + k, value)


def jacobian(table: L.Regions, option: int, io: Pointer) -> None:
    """With the option 1, a saturated state has the slopes of the dome."""
    a, wet = _state(table, io, option == 1)
    T, p, rho, q = (load(io, k) for k in (0, 1, 2, 3))
    of_rho, of_q = (
        [-rho * rho * x for x in a.v[1:]],
        where(wet, (full(0.0), full(1.0)), (full(math.nan), full(math.nan))),
    )
    values = (T, p, rho, q, a.h.value, a.s.value, table.R, T, 0.0, *a.p[1:], *of_rho, *a.h[1:], *a.s[1:], *of_q)
    for k, value in enumerate(values):
        store(io, _FIRST + k, full(value))


def transport(table: L.Regions, option: int, io: Pointer) -> None:
    a, wet = _state(table, io, False)
    (T, p, rho), packs = [load(io, k) for k in (0, 1, 2)], _packs()
    cv, cp = _heat_capacities(a, T, wet)
    for k, value in enumerate((T, p, rho, cp, cv, -rho * rho * a.v.by_x / a.p.by_x)):
        store(packs, k, value)
    call(table.transport, table, 0, packs)
    undefined = wet | ((T > table.T_transport_max) & (option != L.EXTRAPOLATE))
    for k in (0, 1):
        store(io, _FIRST + k, _positive(load(packs, len(L.TRANSPORT_VARIABLES) + k), undefined))
