"""What all solvers do first and last: admit the inputs, place a state on or off the dome, and check the range."""

import math

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    compiled,
    full,
    inlined,
    isnan,
    load,
    some,
    store,
    where,
)
from ...solvers.outcome import above, below, positive
from . import layout as L
from .curve import Coexistence, coexistence_under, freezing_pressure, melting_pressure
from .point import Helmholtz, helmholtz, quality

# A search runs a little past the range, so that a root on a limit is met like any other.
_SEARCH_MARGIN = 0.01
_SOLID_MARGIN = 0.02
_EXTRAPOLATED_REACH = 1e3  # times T_max
_EXTRAPOLATED_COMPRESSION = 4.0  # times the densest state in range

ROUNDING = 1e-12
"""Relative: a state this near a side of the dome is on it. The equations' own sums round to about 1e-13."""

_LIQUID_ROUNDING = 2e-15  # outside the dome a liquid is so incompressible that 1e-12 in density is a real pressure


@inlined
def temperature_limits(table: L.Fluid, option: int) -> tuple[Lanes, Lanes]:
    """Where a search in temperature may go."""
    # A few ulps under the end of a region, tau is still above 1.
    low, high = table.T_low, table.T_high * (1.0 - 4e-16)
    if option & L.EXTRAPOLATE:
        return full(low), at_most(full(high), table.T_max * _EXTRAPOLATED_REACH)
    return (
        at_least(full(low), table.T_min * (1.0 - _SEARCH_MARGIN)),
        at_most(full(high), table.T_max * (1.0 + _SEARCH_MARGIN)),
    )


@inlined
def density_limit(table: L.Fluid, option: int) -> float:
    return table.rho_max * (_EXTRAPOLATED_COMPRESSION if option & L.EXTRAPOLATE else 1.0)


@inlined
def deep_in_solid(table: L.Fluid, option: int, T: Lanes, p: Lanes) -> Mask:
    """Where an equation may return anything, so that a search must not be led by it."""
    if option & L.EXTRAPOLATE:
        return p > math.inf
    melting = melting_pressure(table, at_least(T, table.T_min) * (1.0 + _SOLID_MARGIN))
    return p > at_least(melting, table.p_critical)


@inlined
def region_status(table: L.Fluid, T: Lanes) -> Lanes:
    """For a temperature that is given."""
    return where(T > table.T_high, L.TOO_HOT, where(T < table.T_low, L.NO_CURVE, L.OK))


@inlined
def lever(target: Lanes, liquid: Lanes, vapor: Lanes, scale: Lanes) -> Lanes:
    """The quality at which a property has this value: outside 0...1 off the dome, and exact on its sides."""
    noise = ROUNDING * (scale + abs(target))
    q = (target - liquid) / (vapor - liquid)
    return where(abs(target - liquid) <= noise, 0.0, where(abs(target - vapor) <= noise, 1.0, q))


@inlined
def between(q: Lanes, liquid: Lanes, vapor: Lanes) -> Lanes:
    """The lever rule, exact on both sides."""
    return where(q == 1.0, vapor, liquid + q * (vapor - liquid))


@inlined
def mixed_density(c: Coexistence, q: Lanes) -> Lanes:
    mixed = c.liquid * c.vapor / (c.vapor + q * (c.liquid - c.vapor))
    return where(q == 0.0, c.liquid, where(q == 1.0, c.vapor, mixed))


@compiled
def settle(table: L.Fluid, option: int, T: Lanes, rho: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """The pressure, quality and status of the stable state at T and rho."""
    return settle_with(table, option, T, rho, helmholtz(table, T, rho))


@inlined
def settle_with(table: L.Fluid, option: int, T: Lanes, rho: Lanes, a: Helmholtz) -> tuple[Lanes, Lanes, Lanes]:
    stable = (1.0 + a.A1 > L.MOST_NEGATIVE_DP_DRHO) & (a.cv > 0.0)
    return settle_at(table, option, T, rho, rho * table.R * T * (1.0 + a.A0), stable)


@inlined
def settle_at(table: L.Fluid, option: int, T: Lanes, rho: Lanes, p: Lanes, stable: Mask) -> tuple[Lanes, Lanes, Lanes]:
    """`p` and `stable` are those of the single phase."""
    c, ideal = coexistence_under(table, T), rho * table.R * T
    under = T <= table.T_top
    on_liquid = (rho >= c.liquid * (1.0 - ROUNDING)) & (rho <= c.liquid * (1.0 + _LIQUID_ROUNDING))
    q = where(on_liquid, 0.0, where(abs(rho - c.vapor) <= ROUNDING * rho, 1.0, quality(c, rho)))
    saturated = under & (q >= 0.0) & (q <= 1.0)
    liquid = under & (rho > c.liquid)
    sound = stable & (p > where(liquid, c.p - L.RANGE_SLACK * ideal, 0.0))
    status = where(saturated | sound, L.OK, L.UNSTABLE)
    status = where(rho > density_limit(table, option), L.TOO_DENSE, status)
    p = where(saturated, c.p, where(liquid, at_least(p, c.p), p))
    return where(status == L.OK, p, math.nan), where(saturated, q, math.nan), status


@compiled
def conclude(
    table: L.Fluid,
    option: int,
    io: Pointer,
    valid: Mask,
    T: Lanes,
    p: Lanes,
    rho: Lanes,
    q: Lanes,
    status: Lanes,
) -> None:
    """Check the range, and write a solver's outputs. T and p are NaN where they are not known."""
    if table.forbidden:
        status = where((status == L.OK) & (q > 0.0) & (q < 1.0), L.IN_GAP, status)
        q = full(math.nan)
    status = where((status == L.OK) & ~(positive(T) & positive(p) & positive(rho)), L.UNSOLVED, status)
    if not option & L.EXTRAPOLATE:
        wider, narrower = 1.0 + L.RANGE_SLACK, 1.0 - L.RANGE_SLACK
        frosty = (T <= table.T_molten) & isnan(q) & ~(rho < table.rho_critical)
        if some(frosty & (p > table.thaw_rate * T * (T - table.T_thaw))):
            status = where(frosty & (p * narrower > melting_pressure(table, T * wider)), L.SOLID, status)
        status = where(above(p, table.p_max), L.TOO_DENSE, status)
        status = where(above(T, table.T_max), L.TOO_HOT, status)
        cold = below(T, table.T_triple)
        if some(cold):
            liquid = frosty & (rho == rho) & (T >= table.T_min * narrower)
            status = where(cold & (p * wider < freezing_pressure(table, T * wider)), L.SOLID, status)
            status = where(cold & ~liquid, L.TOO_COLD, status)
    good = valid & (status == L.OK)
    first, second = load(io, L.GIVEN)
    status = where(isnan(first) | isnan(second), L.OK, where(valid, status, L.INVALID))
    store(io, L.SOLVED, (*where(good, (T, p, rho, q), math.nan), status, T, p))


@inlined
def conclude_at_once(io: Pointer, found: Mask, T: Lanes, p: Lanes, rho: Lanes) -> None:
    """Write states of one phase that are known to be in range, and NaN in the other lanes."""
    store(io, L.SOLVED, where(found, (T, p, rho, math.nan, L.OK, T, p), math.nan))


@inlined
def conclude_search(
    table: L.Fluid,
    option: int,
    io: Pointer,
    valid: Mask,
    T: Lanes,
    rho: Lanes,
    status: Lanes,
    settled: tuple[Lanes, Lanes, Lanes],
) -> None:
    """Conclude from a T and rho that hold where the status is OK, and from what `settle` makes of them."""
    p, q, soundness = settled
    found = status == L.OK
    T, p = where(found, (T, p), math.nan)
    conclude(table, option, io, valid, T, p, rho, q, where(found, soundness, status))
