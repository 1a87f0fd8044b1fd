"""Transport properties of a solved state; NaN where one is undefined, and outside the limits in the table."""

import math

from ....compiler.lanes import Lanes, Mask, Pointer, call, full, inlined, lane, load, scratch, store, where
from . import layout as L
from .conformal import residual_energy
from .point import Helmholtz, helmholtz
from .properties import heat_capacities, state_in
from .transport_layout import (
    CONFORMAL,
    ENHANCEMENT,
    FORMULAS,
    MAX_PROBES,
    PLACE,
    PROBED,
    PROBES,
    RESULTS,
    SURFACE,
    Limits,
    Transport,
)

_formula_packs = scratch(len(FORMULAS) + MAX_PROBES * len(PROBED))
_probe_packs = scratch(len(PROBES) + MAX_PROBES * len(PLACE))
_conformal_packs = scratch(len(CONFORMAL))
_surface_packs = scratch(len(SURFACE))
_OUT, _RATIOS = L.outputs("transport"), L.outputs("transport_ratios")
_SURFACE_OUT = L.slots("surface_tension", after=L.STATE)


@inlined
def _within(limits: Limits, T: Lanes, p: Lanes, rho: Lanes, liquid: Mask) -> Mask:
    wider, narrower = 1.0 + L.RANGE_SLACK, 1.0 - L.RANGE_SLACK
    coldest = where(liquid, limits.T_min_liquid, limits.T_min)
    inside = (T >= coldest * narrower) & (T <= limits.T_max * wider)
    densest = limits.rho_max + limits.rho_slope * T
    return inside & ~(p > limits.p_max * wider) & ~(rho > densest * wider)


@inlined
def _put_state(T: Lanes, rho: Lanes, a: Helmholtz, packs: Pointer) -> None:
    store(packs, FORMULAS.T, T)
    store(packs, FORMULAS.rho, rho)
    store(packs, FORMULAS.A0, a.A0)
    store(packs, FORMULAS.A1, a.A1)
    store(packs, FORMULAS.A2, a.A2)
    store(packs, FORMULAS.A4, a.A4)
    store(packs, FORMULAS.A5, a.A5)
    store(packs, FORMULAS.cv, a.cv)


@inlined
def _put_probed(table: Transport, T: Lanes, rho: Lanes, packs: Pointer) -> None:
    places = _probe_packs()
    store(places, PROBES.T, T)
    store(places, PROBES.rho, rho)
    call(table.probes, table, 0, places)
    for k in range(int(lane(load(places, PROBES.count), 0))):
        place, first = len(PROBES) + k * len(PLACE), len(FORMULAS) + k * len(PROBED)
        there = helmholtz(table.fluid, load(places, place + PLACE.T), load(places, place + PLACE.rho))
        store(packs, first + PROBED.A0, there.A0)
        store(packs, first + PROBED.A1, there.A1)
        store(packs, first + PROBED.A2, there.A2)


@inlined
def _put_conformal(table: Transport, T: Lanes, rho: Lanes, a: Helmholtz, packs: Pointer) -> None:
    io = _conformal_packs()
    store(io, CONFORMAL.T, T)
    store(io, CONFORMAL.rho, rho)
    store(io, CONFORMAL.alpha, residual_energy(a))
    store(io, CONFORMAL.A0, a.A0)
    call(table.conformal, table.conformal_table, 0, io)
    store(packs, FORMULAS.T_conformal, load(io, CONFORMAL.T_conformal))
    store(packs, FORMULAS.rho_conformal, load(io, CONFORMAL.rho_conformal))


@inlined
def _evaluated(table: Transport, io: Pointer) -> tuple[Lanes, Lanes, Helmholtz]:
    """Viscosity and conductivity, and the equation of state that they were made from."""
    T, p, rho, _q, two_phase = state_in(io)
    fluid, packs = table.fluid, _formula_packs()
    a = helmholtz(fluid, T, rho)
    _put_state(T, rho, a, packs)
    if table.probes is not None:
        _put_probed(table, T, rho, packs)
    if table.conformal is not None:
        _put_conformal(table, T, where(two_phase, math.nan, rho), a, packs)
    call(table.formulas, table, 0, packs)

    liquid = rho > fluid.rho_critical
    viscosity, conductivity = load(packs, RESULTS.viscosity), load(packs, RESULTS.conductivity)
    return (
        where(~two_phase & (viscosity > 0.0) & _within(table.first, T, p, rho, liquid), viscosity, math.nan),
        where(~two_phase & (conductivity > 0.0) & _within(table.second, T, p, rho, liquid), conductivity, math.nan),
        a,
    )


def transport(table: Transport, option: int, io: Pointer) -> None:
    viscosity, conductivity, _a = _evaluated(table, io)
    store(io, _OUT.viscosity, viscosity)
    store(io, _OUT.conductivity, conductivity)


def transport_ratios(table: Transport, option: int, io: Pointer) -> None:
    _T, _p, rho, _q, two_phase = state_in(io)
    viscosity, conductivity, a = _evaluated(table, io)
    cp = heat_capacities(table.fluid, a, two_phase)[1]
    store(io, _RATIOS.kinematic_viscosity, viscosity / rho)
    store(io, _RATIOS.diffusivity, conductivity / (rho * cp))
    store(io, _RATIOS.prandtl, viscosity * cp / conductivity)


def surface_tension(table: Transport, option: int, io: Pointer) -> None:
    T, p, rho, q, _two_phase = state_in(io)
    packs = _surface_packs()
    store(packs, SURFACE.T, T)
    call(table.formulas, table, 0, packs)
    sigma, saturated = load(packs, SURFACE.sigma), q == q
    defined = saturated & (sigma >= 0.0) & _within(table.first, T, p, rho, saturated)
    store(io, _SURFACE_OUT.surface_tension, where(defined, sigma, math.nan))


def background(table: Transport, option: int, io: Pointer) -> None:
    """From T and rho to the formulas' first result, whatever its sign. `option` is whether they need the equation."""
    T, rho, packs = load(io, 0), load(io, 1), _formula_packs()
    store(packs, FORMULAS.T, T)
    store(packs, FORMULAS.rho, rho)
    if option:
        a = helmholtz(table.fluid, T, rho)
        _put_state(T, rho, a, packs)
        if table.probes is not None:
            _put_probed(table, T, rho, packs)
        if table.conformal is not None:
            _put_conformal(table, T, rho, a, packs)
    call(table.formulas, table, 0, packs)
    store(io, 2, load(packs, 0))


def enhancement(table: Transport, option: int, io: Pointer) -> None:
    """The critical enhancement of conductivity, with a mixture's properties in place of the fluid's own."""
    T, rho, A0, A1, A2, cv, viscosity, prefactor = [load(io, k) for k in ENHANCEMENT]
    packs, unknown = _formula_packs(), full(math.nan)
    mixed = Helmholtz(A0, A1, A2, unknown, unknown, unknown, unknown, unknown, cv * table.fluid.R, unknown, unknown)
    _put_state(T, rho, mixed, packs)
    store(packs, FORMULAS.mixed_viscosity, viscosity)
    store(packs, FORMULAS.prefactor, prefactor)
    if table.probes is not None:
        _put_probed(table, T, rho, packs)
    call(table.formulas, table, 0, packs)
    store(io, len(ENHANCEMENT), load(packs, 0))


def ideal_heat_capacity(table: L.Fluid, option: int, io: Pointer) -> None:
    """From T to cp0/R."""
    a = helmholtz(table, load(io, 0), full(1e-6 * table.rho_critical))
    store(io, 1, a.cv / table.R - a.A5 + 1.0)
