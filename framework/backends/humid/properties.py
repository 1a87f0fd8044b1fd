"""Properties of a solved point; NaN where they are undefined."""

import math
from typing import Any

from ...compiler import WIDTH
from ...compiler.lanes import (
    Lanes,
    Pointer,
    applied,
    at_least,
    at_most,
    call,
    exp,
    full,
    inlined,
    load,
    log,
    scratch,
    shifted,
    sqrt,
    store,
    where,
)
from ..derived import determinants
from . import layout as L
from .moist import (
    adiabatic_excess,
    isotherm,
    molar_mass,
    ratio_of,
    saturated_fraction,
    saturation,
    temperature_of,
    totals,
    wet_bulb_at,
)

_packs = scratch(16)
_POINT, _FIRST = (0, 1, 2, 4), len(L.POINT)  # the slots of T, p, rho and y, and of the first result
_THIN = 1e-20  # kg/m³, of dilute steam
_ROUNDING = 1e-7  # J/kg
_DEPRESSION = 0.98  # where the search for a wet bulb starts, as a share of T


@inlined
def _slopes(table: L.Humid, io: Pointer) -> Any:
    """The totals; then T, p, rho, h and s per mass, each by T and by the molar density at constant y."""
    T, p, rho, y = load(io, _POINT)
    shared, mass = isotherm(table, T, p), molar_mass(table, y)
    found = totals(table, shared, rho, y)
    of_p, of_h, of_s = (load(shared, (L.FIRST_RESULT + k, L.FIRST_RESULT + k + 1)) for k in (2, 4, 6))
    return found, (full(1.0), full(0.0)), of_p, (full(0.0), mass), *([x / mass for x in pair] for pair in (of_h, of_s))


@inlined
def _slope(of: Any, wrt: Any, const: Any) -> Lanes:
    above, below = determinants(of, wrt, const)
    return above / below


def caloric(table: L.Humid, option: int, io: Pointer) -> None:
    found, T, p, rho, h, s = _slopes(table, io)
    store(io, _FIRST, (found.h, found.s, load(io, 0) * s[0], _slope(h, T, p), sqrt(_slope(p, rho, s))))


def jacobian(table: L.Humid, option: int, io: Pointer) -> None:
    found, of_T, of_p, of_rho, of_h, of_s = _slopes(table, io)
    T, p, rho, y = load(io, _POINT)
    values = T, p, rho, math.nan, found.h, found.s, table.R / molar_mass(table, y)
    store(io, _FIRST, (*values, *of_T, *of_p, *of_rho, *of_h, *of_s, math.nan, math.nan))


def amounts(table: L.Humid, option: int, io: Pointer) -> None:
    T, p, rho, y = load(io, _POINT)
    store(io, _FIRST, (ratio_of(table, y), y, *totals(table, isotherm(table, T, p), rho, y)[4:]))


def relative_humidity(table: L.Humid, option: int, io: Pointer) -> None:
    T, p, _, y = load(io, _POINT)
    store(io, _FIRST, y / saturated_fraction(table, T, p))


@inlined
def _dew_miss(table: L.Humid, ln_T: Lanes, given: Any) -> Lanes:
    return log(saturated_fraction(table, exp(ln_T), given[0]) / given[1])


def dew_point(table: L.Humid, option: int, io: Pointer) -> None:
    T, p, _, y = load(io, _POINT)
    limits = full(table.T_floor), full(table.water.T_dense)
    store(io, _FIRST, temperature_of(_dew_miss, table, (p, y), at_most(T, table.T_triple + 10.0), limits, y > 0.0))


@inlined
def _bulb_miss(table: L.Humid, ln_T: Lanes, given: Any) -> Lanes:
    p, h_dry, ratio, icy = given
    return -adiabatic_excess(h_dry, ratio, wet_bulb_at(table, exp(ln_T), p, icy))


def wet_bulb(table: L.Humid, option: int, io: Pointer) -> None:
    """Where there is one over liquid and one over ice, it is that over liquid, which a cooling wick reaches first."""
    T, p, rho, y = load(io, _POINT)
    state = p, totals(table, isotherm(table, T, p), rho, y).h_dry, ratio_of(table, y)
    triple = full(table.T_triple)
    icy = ~(-adiabatic_excess(*state[1:], wet_bulb_at(table, triple, p, full(False))) <= _ROUNDING)
    limits = where(icy, table.T_floor, triple * (1.0 - 1e-12)), where(icy, triple, table.water.T_dense)
    found = temperature_of(_bulb_miss, table, (*state, icy), _DEPRESSION * at_most(T, 330.0), limits, T == T)
    store(io, _FIRST, where(icy | ~(found == found), found, at_least(found, triple)))


def intermediates(table: L.Humid, option: int, io: Pointer) -> None:
    """From T and p to `layout.INTERMEDIATES`."""
    T, p = load(io, 0), load(io, 1)
    shared = isotherm(table, T, p)
    y, h = saturation(table, shared, T < table.T_triple)
    found = load(shared, (L.P_S, L.V_C, L.KAPPA, L.BETA))
    store(io, 2, (y * p / found[0], *found, h))


@inlined
def _of_fluid(state: L.Call, transport: L.Call, first: Lanes, second: Lanes) -> tuple[Lanes, Lanes]:
    """The viscosity and the conductivity of a pure fluid, from the inputs of its solver."""
    packs = _packs()
    store(packs, 0, (first, second))
    call(state.code, state.table, state.option, packs)
    call(transport.code, transport.table, transport.option, shifted(packs, 2 * WIDTH))
    return load(packs, 6), load(packs, 7)


def transport(table: L.Humid, option: int, io: Pointer) -> None:
    T, p, _, y = load(io, _POINT)
    of_gas = _of_fluid(table.gas_state, table.gas_transport, T, p)
    if table.steam_state.code is None:
        # With no compressibility, the critical enhancement vanishes.
        of_water = applied(table.water.transport, table, (T, p, _THIN, 1.0, 1.0, 0.0), 2)
    else:
        of_water = _of_fluid(table.steam_state, table.steam_transport, p, full(1.0))
    found = applied(table.mixing, table, (y, *of_gas, *of_water), 2)
    store(io, _FIRST, [where(x > 0.0, x, math.nan) for x in found])
