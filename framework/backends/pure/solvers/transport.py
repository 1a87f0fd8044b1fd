"""Transport properties of a solved state; NaN where one is undefined, and outside the limits in the table."""

import math

from ....compiler.lanes import Lanes, Mask, Pointer, applied, call, full, inlined, lane, load, scratch, store, where
from ....quantities.identities import IDENTITIES
from ....quantities.properties import KERNELS
from ...solvers.outcome import above
from . import layout as L
from .conformal import residual_energy
from .point import Helmholtz, helmholtz
from .properties import heat_capacities, state_in
from .transport_layout import ENHANCEMENT, FORMULAS, MAX_PROBES, PLACE, PROBED, PROBES, RESULTS, Limits, Transport

_formula_packs = scratch(len(FORMULAS) + MAX_PROBES * len(PROBED))
_probe_packs = scratch(len(PROBES) + MAX_PROBES * len(PLACE))
_FIRST = len(L.STATE)
_kinematic_viscosity, _diffusivity, _prandtl = (inlined(IDENTITIES[name]) for name in KERNELS["transport_ratios"])


@inlined
def _within(limits: Limits, T: Lanes, p: Lanes, rho: Lanes, liquid: Mask) -> Mask:
    coldest = where(liquid, limits.T_min_liquid, limits.T_min)
    inside = (T >= coldest * (1.0 - L.RANGE_SLACK)) & (T <= limits.T_max * (1.0 + L.RANGE_SLACK))
    return inside & ~above(p, limits.p_max) & ~above(rho, limits.rho_max + limits.rho_slope * T)


@inlined
def _put_state(table: Transport, T: Lanes, rho: Lanes, a: Helmholtz, packs: Pointer) -> None:
    """All that the formulas need of the equation, at the state and at their probes."""
    x = FORMULAS
    store(packs, (x.T, x.rho, x.A0, x.A1, x.A2, x.A4, x.A5, x.cv), (T, rho, a.A0, a.A1, a.A2, a.A4, a.A5, a.cv))
    if table.probes is not None:
        places = _probe_packs()
        store(places, PROBES.T, (T, rho))
        call(table.probes, table, 0, places)
        for k in range(int(lane(load(places, PROBES.count), 0))):
            place = len(PROBES) + k * len(PLACE)
            there = helmholtz(table.fluid, *load(places, (place + PLACE.T, place + PLACE.rho)))
            store(packs, len(FORMULAS) + k * len(PROBED), (there.A0, there.A1, there.A2))


@inlined
def _put_conformal(table: Transport, T: Lanes, rho: Lanes, a: Helmholtz, packs: Pointer) -> None:
    if table.conformal is not None:
        found = applied(table.conformal, table.conformal_table, (T, rho, residual_energy(a), a.A0), 2)
        store(packs, (FORMULAS.T_conformal, FORMULAS.rho_conformal), found)


@inlined
def _evaluated(table: Transport, io: Pointer) -> tuple[Lanes, Lanes, Helmholtz]:
    """Viscosity and conductivity, and the equation of state that they were made from."""
    T, p, rho, _q, two_phase = state_in(io)
    fluid, packs = table.fluid, _formula_packs()
    a = helmholtz(fluid, T, rho)
    _put_state(table, T, rho, a, packs)
    _put_conformal(table, T, where(two_phase, math.nan, rho), a, packs)
    call(table.formulas, table, 0, packs)

    liquid = rho > fluid.rho_critical
    viscosity, conductivity = load(packs, RESULTS)
    return (
        where(~two_phase & (viscosity > 0.0) & _within(table.first, T, p, rho, liquid), viscosity, math.nan),
        where(~two_phase & (conductivity > 0.0) & _within(table.second, T, p, rho, liquid), conductivity, math.nan),
        a,
    )


def transport(table: Transport, option: int, io: Pointer) -> None:
    store(io, _FIRST, _evaluated(table, io)[:2])


def transport_ratios(table: Transport, option: int, io: Pointer) -> None:
    _T, _p, rho, _q, two_phase = state_in(io)
    viscosity, conductivity, a = _evaluated(table, io)
    cp = heat_capacities(table.fluid, a, two_phase)[1]
    ratios = _kinematic_viscosity(viscosity, rho), _diffusivity(conductivity, rho, cp)
    store(io, _FIRST, (*ratios, _prandtl(viscosity, cp, conductivity)))


def surface_tension(table: Transport, option: int, io: Pointer) -> None:
    T, p, rho, q, _two_phase = state_in(io)
    (sigma,), saturated = applied(table.formulas, table, (T,), 1), q == q
    defined = saturated & (sigma >= 0.0) & _within(table.first, T, p, rho, saturated)
    store(io, _FIRST, where(defined, sigma, math.nan))


def background(table: Transport, option: int, io: Pointer) -> None:
    """From T and rho to the formulas' first result, whatever its sign. `option` is whether they need the equation."""
    T, rho, packs = load(io, 0), load(io, 1), _formula_packs()
    store(packs, FORMULAS.T, (T, rho))
    if option:
        a = helmholtz(table.fluid, T, rho)
        _put_state(table, T, rho, a, packs)
        _put_conformal(table, T, rho, a, packs)
    call(table.formulas, table, 0, packs)
    store(io, 2, load(packs, 0))


def enhancement(table: Transport, option: int, io: Pointer) -> None:
    """The critical enhancement of conductivity, with a mixture's properties in place of the fluid's own."""
    T, rho, A0, A1, A2, cv, viscosity, prefactor = load(io, ENHANCEMENT)
    packs, unknown = _formula_packs(), full(math.nan)
    mixed = Helmholtz(A0, A1, A2, unknown, unknown, unknown, unknown, unknown, cv * table.fluid.R, unknown, unknown)
    _put_state(table, T, rho, mixed, packs)
    store(packs, (FORMULAS.mixed_viscosity, FORMULAS.prefactor), (viscosity, prefactor))
    call(table.formulas, table, 0, packs)
    store(io, len(ENHANCEMENT), load(packs, 0))


def ideal_heat_capacity(table: L.Fluid, option: int, io: Pointer) -> None:
    """From T to cp0/R."""
    a = helmholtz(table, load(io, 0), full(1e-6 * table.rho_critical))
    store(io, 1, a.cv / table.R - a.A5 + 1.0)
