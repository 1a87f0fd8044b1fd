"""A humid gas at T, p and y, and the y at which it is saturated."""

import math
from typing import Any, NamedTuple

from ...compiler import WIDTH
from ...compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    applied,
    at_least,
    at_most,
    call,
    compiled,
    exp,
    full,
    inlined,
    load,
    log,
    scratch,
    shifted,
    some,
    store,
    where,
)
from ..regions.point import line, potential
from ..solvers.secant import root_of
from . import layout as L

_shared = scratch(L.FIRST_RESULT + 8)

_MOST_STEPS = 100
_LAST_DENSITY_STEP = 1e-8  # relative; the error after it is about its square
_LAST_CHANGE_OF_F = 1e-14
_WETTEST = 0.9999  # a saturated y beyond this has no humidity ratio to speak of


class Totals(NamedTuple):
    """`layout.TOTALS`, with the volume in place of the density."""

    h: Lanes
    s: Lanes
    u: Lanes
    v: Lanes
    h_dry: Lanes
    s_dry: Lanes
    u_dry: Lanes
    v_dry: Lanes


class WetBulb(NamedTuple):
    """The humidity ratio and the enthalpy per dry gas of the saturated state, and the condensed water's enthalpy."""

    ratio: Lanes
    h_dry: Lanes
    h_condensed: Lanes


@inlined
def isotherm(table: L.Humid, T: Lanes, p: Lanes) -> Pointer:
    """The formulas' packs, with the functions of T in place."""
    io = _shared()
    store(io, (L.T, L.P), (T, p))
    call(table.of_T, table, 0, shifted(io, L.T * WIDTH))
    return io


@inlined
def molar_mass(table: L.Humid, y: Lanes) -> Lanes:
    return table.gas_mass * (1.0 - y) + table.water_mass * y


@inlined
def ratio_of(table: L.Humid, y: Lanes) -> Lanes:
    return table.mass_ratio * y / (1.0 - y)


@compiled
def molar_density(table: L.Humid, io: Pointer, p: Lanes, y: Lanes) -> Lanes:
    """By Newton's method from the ideal gas; NaN where the isotherm turns over first."""
    rho = p / (table.R * load(io, L.T))
    active = (rho > 0.0) & (y == y)
    store(io, L.Y, y)
    for _ in range(_MOST_STEPS):
        if not some(active):
            break
        store(io, L.RHO, rho)
        call(table.pressure, table, 0, io)
        slope = load(io, L.FIRST_RESULT + 1)
        step = where(slope > 0.0, (p - load(io, L.FIRST_RESULT)) / slope, math.nan)
        rho = where(active, rho + at_most(step, rho) + 0.0 * step, rho)
        active = active & (abs(step) > _LAST_DENSITY_STEP * rho)
    return where(active | ~(y == y), math.nan, rho)


@compiled
def totals(table: L.Humid, io: Pointer, rho: Lanes, y: Lanes) -> Totals:
    """At a density per mass. The packs are left with the results of the table's `caloric`."""
    mass, p, s = molar_mass(table, y), load(io, L.P), full(math.nan)
    if table.entropy is not None:
        call(table.dry_pressure, table, 0, io)
        store(io, L.RHO_DRY, molar_density(table, io, load(io, L.FIRST_RESULT), full(0.0)))
    store(io, (L.RHO, L.Y), (rho / mass, y))
    if table.entropy is not None:
        call(table.entropy, table, 0, io)
        s = load(io, L.FIRST_RESULT)
    call(table.caloric, table, 0, io)
    if table.entropy is None:
        s = load(io, L.FIRST_RESULT + 1)
    h, more = load(io, L.FIRST_RESULT) / mass, 1.0 + ratio_of(table, y)
    own = h, s / mass, h - p / rho, 1.0 / rho
    return Totals(*own, *(x * more for x in own))


@inlined
def at_pressure(table: L.Humid, io: Pointer, y: Lanes) -> Totals:
    return totals(table, io, molar_density(table, io, load(io, L.P), y) * molar_mass(table, y), y)


@compiled
def saturation(table: L.Humid, io: Pointer, icy: Mask) -> tuple[Lanes, Lanes]:
    """The y of saturation over ice or liquid, which exceeds 1 above the boiling point, and that phase's enthalpy."""
    T, p, water = load(io, L.T), load(io, L.P), table.water
    p_s, v, kappa, h, beta = (full(0.0) for _ in L.POINT)
    if some(~icy):
        p_s = line(water, water.p_saturation, at_most(T, water.T_critical))[0]
        saturated, liquid = (potential(water, water.liquid, T, x) for x in (p_s, p))
        v, kappa, h = saturated.v.value, -liquid.v.by_x / (liquid.v.value * p), liquid.h.value
        (beta,) = applied(table.henry, table, (T, p_s), 1)
    if some(icy):
        ice = *applied(table.sublimation, table, (T,), 1), *applied(table.ice, table, (T, p), 3), full(0.0)
        p_s, v, kappa, h, beta = where(icy, ice, (p_s, v, kappa, h, beta))
    store(io, (L.P_S, L.V_C, L.KAPPA, L.BETA), (p_s, v * table.water_mass, kappa, beta))
    ideal, f, active = p_s / p, full(1.0), p_s < p
    for _ in range(_MOST_STEPS):
        if not some(active):
            break
        store(io, L.Y, f * ideal)
        call(table.enhancement, table, 0, io)
        new = at_least(exp(load(io, L.FIRST_RESULT)), 1.0)
        f, active = where(active, new, f), active & (abs(new - f) > _LAST_CHANGE_OF_F * f)
    return f * ideal, h


@compiled
def saturated_fraction(table: L.Humid, T: Lanes, p: Lanes) -> Lanes:
    return saturation(table, isotherm(table, T, p), T < table.T_triple)[0]


@compiled
def wet_bulb_at(table: L.Humid, T: Lanes, p: Lanes, icy: Mask) -> WetBulb:
    io = isotherm(table, T, p)
    y, h = saturation(table, io, icy)
    y = where(y < _WETTEST, y, math.nan)
    return WetBulb(ratio_of(table, y), at_pressure(table, io, y).h_dry, h)


@inlined
def adiabatic_excess(h_dry: Lanes, ratio: Lanes, bulb: WetBulb) -> Lanes:
    """What a state's enthalpy has over that of the states with this wet bulb."""
    return h_dry + (bulb.ratio - ratio) * bulb.h_condensed - bulb.h_dry


@inlined
def temperature_of(miss_at: Any, table: L.Humid, given: Any, start: Lanes, limits: Any, active: Mask) -> Lanes:
    """Where `miss_at(table, ln(T), given)` rises through zero; NaN if not within the limits."""
    return exp(root_of(miss_at, table, given, log(start), log(limits[0]), log(limits[1]), active))
