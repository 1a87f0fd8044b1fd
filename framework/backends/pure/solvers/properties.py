"""Properties of a solved state. The inputs are T, p, rho and q; an output is NaN where it is undefined."""

import math

from ....compiler.lanes import Lanes, Mask, Pointer, applied, exp, full, inlined, load, some, sqrt, store, where
from ....quantities import identities
from ....quantities.properties import KERNELS
from ...derived import determinants
from . import layout as L
from .curve import coexistence
from .point import Ends, Graded, Helmholtz, Point, any_phase, helmholtz, variable

_FIRST, _DERIVED = len(L.STATE), L.slots(KERNELS["derived"], after=L.STATE)
_u, _g, _Z = map(inlined, (identities.u, identities.g, identities.Z))
_VARIABLE = (1 << L.DIGIT) - 1


@inlined
def state_in(io: Pointer) -> tuple[Lanes, Lanes, Lanes, Lanes, Mask]:
    T, p, rho, q = load(io, L.STATE)
    return T, p, rho, q, (q > 0.0) & (q < 1.0)


@inlined
def sides(table: L.Fluid, T: Lanes, rho: Lanes, inside: Mask) -> tuple[Helmholtz, Helmholtz]:
    """The liquid and the vapour inside the dome; elsewhere the first is the state itself."""
    if not some(inside):
        only = helmholtz(table, T, rho)
        return only, only
    c = coexistence(table, T)
    return helmholtz(table, T, where(inside, c.liquid, rho)), helmholtz(table, T, c.vapor)


@inlined
def _sides_of_state(table: L.Fluid, io: Pointer) -> tuple[Helmholtz, Helmholtz]:
    """As `sides`, also for a pseudo-pure fluid."""
    T, p, rho, q, inside = state_in(io)
    if table.ends is None or not some(inside):
        return sides(table, T, rho, inside)
    ends = Ends(*applied(table.ends, table, (T, p, rho, where(inside, q, math.nan)), len(L.ENDS)))
    return helmholtz(table, *where(inside, ends[:2], (T, rho))), helmholtz(table, ends.T_vapor, ends.vapor)


@inlined
def _unrounded(dp_drho: Lanes, unit: Lanes) -> Lanes:
    """At the critical point 1 + A1 is zero, and rounding must not make it negative."""
    least = L.LEAST_DP_DRHO * unit
    return where((dp_drho < least) & (dp_drho > L.MOST_NEGATIVE_DP_DRHO * unit), least, dp_drho)


@inlined
def _mixed(inside: Mask, q: Lanes, liquid: Lanes, vapor: Lanes) -> Lanes:
    return where(inside, liquid + q * (vapor - liquid), liquid)


@inlined
def _dp_drho(a: Helmholtz, inside: Mask) -> Lanes:
    return where(inside, math.nan, _unrounded(1.0 + a.A1, full(1.0)))


@inlined
def heat_capacities(table: L.Fluid, a: Helmholtz, undefined: Mask) -> tuple[Lanes, Lanes]:
    """cv and cp."""
    cv = where(undefined | (a.cv <= 0.0), math.nan, a.cv)
    return cv, cv + table.R * (1.0 + a.A2) * (1.0 + a.A2) / _dp_drho(a, undefined)


@inlined
def caloric_of(table: L.Fluid, T: Lanes, q: Lanes, a: Helmholtz, b: Helmholtz) -> tuple[Lanes, ...]:
    """h, s, cv, cp and w from the `sides`; NaN where T is."""
    inside, solved = (q > 0.0) & (q < 1.0), T == T
    R, (cv, cp) = table.R, heat_capacities(table, a, inside | ~solved)
    h, s = where(solved, (_mixed(inside, q, a.h, b.h), _mixed(inside, q, a.s, b.s)), math.nan)
    return h, s, cv, cp, sqrt(R * T * (_dp_drho(a, inside) + R * (1.0 + a.A2) * (1.0 + a.A2) / cv))


def caloric(table: L.Fluid, option: int, io: Pointer) -> None:
    """With the option WITH_H_S, its inputs end with the solver's h and s, or with NaN."""
    T, _p, _rho, q, _inside = state_in(io)
    found, first = caloric_of(table, T, q, *_sides_of_state(table, io)), _FIRST
    if option & L.WITH_H_S:
        h, s = load(io, L.STATE_H_S)
        found, first = (where(h == h, h, found[0]), where(s == s, s, found[1]), *found[2:]), first + len(L.STATE_H_S)
    store(io, first, found)


def derived(table: L.Fluid, option: int, io: Pointer) -> None:
    """Those that `identities` take from the Jacobian are here in A0...A5, which costs one pass in place of two."""
    T, p, rho, q, inside = state_in(io)
    a, b = _sides_of_state(table, io)
    # The ends of a glide are not in equilibrium with each other.
    undefined = inside & (table.ends is not None)
    c, R, dp_drho = coexistence(table, T), table.R, _dp_drho(a, inside)
    h, Z = _mixed(inside, q, a.h, b.h), _Z(p, rho, R, T)
    work = R * (1.0 + a.A2) * (1.0 + a.A2)
    store(io, _DERIVED.u, _u(h, p, rho))
    store(io, _DERIVED.g, _g(h, T, _mixed(inside, q, a.s, b.s)))
    store(io, _DERIVED.Z, Z)
    one_phase = (a.A2 - a.A1) / (rho * (a.cv * dp_drho + work))
    store(io, _DERIVED.joule_thomson, where(undefined, math.nan, where(inside, 1.0 / (c.p * c.ln_p_slope), one_phase)))
    store(io, _DERIVED.compressibility, 1.0 / (rho * R * T * dp_drho))
    store(io, _DERIVED.expansivity, (1.0 + a.A2) / (T * dp_drho))
    store(io, _DERIVED.isentropic_exponent, (dp_drho + work / a.cv) / Z)
    # A3 - A4 is alpha + A0. Z comes from p, since 1 + A0 of a liquid at low pressure is mostly rounding.
    fugacity = where(inside, exp(b.A3 - b.A4) / (1.0 + b.A0), exp(a.A3 - a.A4) / Z)
    store(io, _DERIVED.fugacity_coefficient, where(undefined, math.nan, fugacity))


def reduced_derivatives(table: L.Fluid, option: int, io: Pointer) -> None:
    T, _p, rho, _q, inside = state_in(io)
    a = helmholtz(table, T, where(inside, math.nan, rho))
    store(io, _FIRST, where(~inside, (a.A0, a.A1, a.A2, a.A3, a.A4, a.A5), math.nan))


@inlined
def _graded(table: L.Fluid, kind: int, point: Point, T: Lanes, rho: Lanes, inside: Mask) -> Graded:
    if kind == L.G:
        h, s = point.h, point.s
        # Across the dome g is the same on both sides, exactly so unless the saturation pressure is prescribed.
        across = table.prescribed * (h.by_ln_rho - T * s.by_ln_rho)
        by_ln_rho = where(inside, across, point.p.by_ln_rho / rho)
        return Graded(h.value - T * s.value, h.by_T - T * s.by_T - s.value, by_ln_rho)
    return variable(point, kind, T, rho)


@inlined
def _with_slopes(table: L.Fluid, T: Lanes, rho: Lanes, q: Lanes, inside: Mask) -> Point:
    point = any_phase(table, T, rho, coexistence(table, T), q, 0.0)
    slope = where(inside, 0.0, _unrounded(point.p.by_ln_rho, rho * table.R * T))
    return point._replace(p=point.p._replace(by_ln_rho=slope))


def derivative(table: L.Fluid, option: int, io: Pointer) -> None:
    """A first derivative. See `layout.derivative_option`."""
    T, _p, rho, q, inside = state_in(io)
    point = _with_slopes(table, T, rho, q, inside)
    kinds = option >> 2 * L.DIGIT, option >> L.DIGIT & _VARIABLE, option & _VARIABLE
    above, below = determinants(*(_graded(table, kind, point, T, rho, inside)[1:] for kind in kinds))
    store(io, _FIRST, where((inside & (below == 0.0)) | ~(T == T), math.nan, above / below))


def jacobian(table: L.Fluid, option: int, io: Pointer) -> None:
    """By T and by ln(rho). The slopes of q are left to `slopes`."""
    T, p, rho, q, inside = state_in(io)
    point = _with_slopes(table, T, rho, q, inside)
    slopes = (1.0, 0.0, *point.p[1:], 0.0, rho, *point.h[1:], *point.s[1:], math.nan, math.nan)
    store(io, _FIRST, (T, p, rho, q, point.h.value, point.s.value, table.R, *slopes))
