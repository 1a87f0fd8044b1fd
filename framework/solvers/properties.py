"""Properties of a solved state. The inputs are T, p, rho and q; an output is NaN where it is undefined."""

import math

from ..compiler import WIDTH
from ..compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    call,
    exp,
    full,
    inlined,
    integer_at,
    load,
    scratch,
    shifted,
    some,
    sqrt,
    store,
    where,
)
from . import layout as L
from .curve import coexistence
from .point import Graded, Helmholtz, Point, any_phase, helmholtz, pick

_packs = scratch(4)


@inlined
def _state(io: Pointer) -> tuple[Lanes, Lanes, Lanes, Lanes, Mask]:
    q = load(io, 3)
    return load(io, 0), load(io, 1), load(io, 2), q, (q > 0.0) & (q < 1.0)


@inlined
def sides(table: Pointer, T: Lanes, rho: Lanes, inside: Mask) -> tuple[Helmholtz, Helmholtz]:
    """The liquid and the vapour inside the dome; elsewhere the first is the state itself."""
    if not some(inside):
        only = helmholtz(table, T, rho)
        return only, only
    c = coexistence(table, T)
    return helmholtz(table, T, where(inside, c.liquid, rho)), helmholtz(table, T, c.vapor)


@inlined
def _mixed(inside: Mask, q: Lanes, liquid: Lanes, vapor: Lanes) -> Lanes:
    return where(inside, liquid + q * (vapor - liquid), liquid)


@inlined
def _stiffness(a: Helmholtz, inside: Mask) -> Lanes:
    return where(inside, math.nan, where(1.0 + a.A1 < L.LEAST_STIFFNESS, L.LEAST_STIFFNESS, 1.0 + a.A1))


@inlined
def store_caloric(table: Pointer, out: Pointer, T: Lanes, q: Lanes, a: Helmholtz, b: Helmholtz) -> None:
    """h, s, cv, cp and w from the `sides`; NaN where T is."""
    inside, refused = (q > 0.0) & (q < 1.0), ~(T == T)
    R, stiffness = table[L.R], _stiffness(a, inside)
    cv = where(inside | refused | (a.cv <= 0.0), math.nan, a.cv)
    work = R * (1.0 + a.A2) * (1.0 + a.A2)
    store(out, 0, where(refused, math.nan, _mixed(inside, q, a.h, b.h)))
    store(out, 1, where(refused, math.nan, _mixed(inside, q, a.s, b.s)))
    store(out, 2, cv)
    store(out, 3, cv + work / stiffness)
    store(out, 4, sqrt(R * T * (stiffness + work / cv)))


def caloric(table: Pointer, option: int, io: Pointer) -> None:
    T, _p, rho, q, inside = _state(io)
    a, b = sides(table, T, rho, inside)
    store_caloric(table, shifted(io, 4 * WIDTH), T, q, a, b)


def derived(table: Pointer, option: int, io: Pointer) -> None:
    """u, g, Z, Joule-Thomson coefficient, compressibility, expansivity, isentropic exponent, fugacity coefficient."""
    T, p, rho, q, inside = _state(io)
    a, b = sides(table, T, rho, inside)
    c, R, stiffness = coexistence(table, T), table[L.R], _stiffness(a, inside)
    h, Z = _mixed(inside, q, a.h, b.h), p / (rho * R * T)
    work = R * (1.0 + a.A2) * (1.0 + a.A2)
    store(io, 4, h - p / rho)
    store(io, 5, h - T * _mixed(inside, q, a.s, b.s))
    store(io, 6, Z)
    one_phase = (a.A2 - a.A1) / (rho * (a.cv * stiffness + work))
    store(io, 7, where(inside, 1.0 / (c.p * c.ln_p_slope), one_phase))
    store(io, 8, 1.0 / (rho * R * T * stiffness))
    store(io, 9, (1.0 + a.A2) / (T * stiffness))
    store(io, 10, (stiffness + work / a.cv) / Z)
    # A3 - A4 is alpha + A0. Z comes from p, since 1 + A0 of a liquid at low pressure is mostly rounding.
    store(io, 11, where(inside, exp(b.A3 - b.A4) / (1.0 + b.A0), exp(a.A3 - a.A4) / Z))


def complexes(table: Pointer, option: int, io: Pointer) -> None:
    """A0 to A5."""
    T, _p, rho, _q, inside = _state(io)
    a = helmholtz(table, T, where(inside, math.nan, rho))
    for k, value in enumerate((a.A0, a.A1, a.A2, a.A3, a.A4, a.A5)):
        store(io, 4 + k, where(inside, math.nan, value))


def transport(table: Pointer, option: int, io: Pointer) -> None:
    """Viscosity and conductivity, each within its own range."""
    T, p, rho, _q, inside = _state(io)
    packs = _packs()
    store(packs, 0, T)
    store(packs, 1, rho)
    call(integer_at(table, L.TRANSPORT), table, 0, packs)
    wider, narrower = 1.0 + L.RANGE_SLACK, 1.0 - L.RANGE_SLACK
    for k in range(2):
        value, limits = load(packs, 2 + k), shifted(table, L.TRANSPORT_RANGES + 4 * k)
        good = ~inside & (value > 0.0) & (T == T)
        if not option & L.EXTRAPOLATE:
            coldest = where(rho > table[L.RHO_CRITICAL], limits[1], limits[0])
            good = good & (T >= coldest * narrower) & (T <= limits[2] * wider) & (p <= limits[3] * wider)
        store(io, 4 + k, where(good, value, math.nan))


@inlined
def _graded(table: Pointer, kind: int, point: Point, T: Lanes, rho: Lanes, inside: Mask) -> Graded:
    if kind == L.TEMPERATURE:
        return Graded(T, full(1.0), full(0.0))
    if kind == L.DENSITY:
        return Graded(rho, full(0.0), rho)
    if kind == L.G:
        h, s = point.h, point.s
        # Across the dome g is the same on both sides, exactly so unless the saturation pressure is prescribed.
        across = table[L.PRESCRIBED] * (h.by_ln_rho - T * s.by_ln_rho)
        by_ln_rho = where(inside, across, point.p.by_ln_rho / rho)
        return Graded(h.value - T * s.value, h.by_T - T * s.by_T - s.value, by_ln_rho)
    return pick(point, kind)


def derivative(table: Pointer, option: int, io: Pointer) -> None:
    """A first derivative, as a ratio of Jacobians. The option's three octal digits are its of, wrt and const."""
    T, _p, rho, q, inside = _state(io)
    point = any_phase(table, T, rho, coexistence(table, T), q, 0.0)
    softest = where(inside, 0.0, L.LEAST_STIFFNESS * rho * table[L.R] * T)
    p = Graded(point.p.value, point.p.by_T, at_least(point.p.by_ln_rho, softest))
    point = Point(p, point.h, point.s, point.u)
    of = _graded(table, option >> 6, point, T, rho, inside)
    wrt = _graded(table, option >> 3 & 7, point, T, rho, inside)
    const = _graded(table, option & 7, point, T, rho, inside)
    above = of.by_T * const.by_ln_rho - of.by_ln_rho * const.by_T
    below = wrt.by_T * const.by_ln_rho - wrt.by_ln_rho * const.by_T
    store(io, 4, where((inside & (below == 0.0)) | ~(T == T), math.nan, above / below))
