"""Thermodynamics at one temperature and density, from the reduced Helmholtz derivatives A0...A5."""

from typing import NamedTuple

from ....compiler.lanes import Lanes, applied, at_least, compiled, full, inlined, some, where
from . import layout as L
from .curve import Coexistence, coexistence


class Helmholtz(NamedTuple):
    """The reduced Helmholtz derivatives, and h, s and cv.

    An ideal gas made of separate fits has slopes dh/dT and T ds/dT that exceed its own heat capacities by
    `h_excess` and `s_excess`; for any other they are zero.
    """

    A0: Lanes
    A1: Lanes
    A2: Lanes
    A3: Lanes
    A4: Lanes
    A5: Lanes
    h: Lanes
    s: Lanes
    cv: Lanes
    h_excess: Lanes
    s_excess: Lanes


class Graded(NamedTuple):
    """A value with its partial derivatives by T and by ln(rho)."""

    value: Lanes
    by_T: Lanes
    by_ln_rho: Lanes


class Point(NamedTuple):
    p: Graded
    h: Graded
    s: Graded
    u: Graded


class Ends(NamedTuple):
    """The saturated liquid and vapour of a state, and the slope of the line at the liquid."""

    T_liquid: Lanes
    liquid: Lanes
    T_vapor: Lanes
    vapor: Lanes
    dp_dT: Lanes


@inlined
def helmholtz(table: L.Fluid, T: Lanes, rho: Lanes) -> Helmholtz:
    """The fluid's kernel gives the same fields, with the ideal gas's h, s and cv."""
    a, R = Helmholtz(*applied(table.helmholtz, table, (T, rho), len(Helmholtz._fields))), table.R
    return a._replace(h=a.h + R * T * a.A3 + table.h_offset, s=a.s + R * a.A4 + table.s_offset, cv=a.cv + R * a.A5)


@compiled
def one_phase(table: L.Fluid, T: Lanes, rho: Lanes, excess: float) -> Point:
    """With `excess` 1 the slopes are those of the values, as a search needs; with 0 they follow cv."""
    a, R = helmholtz(table, T, rho), table.R
    RT = R * T
    u_by_T = a.cv + excess * a.h_excess
    return Point(
        Graded(rho * RT * (1.0 + a.A0), rho * R * (1.0 + a.A2), rho * RT * (1.0 + a.A1)),
        Graded(a.h, u_by_T + R * (1.0 + a.A2), RT * (a.A1 - a.A2)),
        Graded(a.s, (a.cv + excess * a.s_excess) / T, -R * (1.0 + a.A2)),
        Graded(a.h - RT * (1.0 + a.A0), u_by_T, RT * (a.A0 - a.A2)),
    )


@inlined
def newton_step(a: Graded, b: Graded) -> tuple[Lanes, Lanes]:
    """In T and ln(rho), for two variables whose values are what they lack of their targets."""
    inverse = 1.0 / (a.by_T * b.by_ln_rho - a.by_ln_rho * b.by_T)
    return (a.value * b.by_ln_rho - b.value * a.by_ln_rho) * inverse, (b.value * a.by_T - a.value * b.by_T) * inverse


@inlined
def pick(point: Point, kind: int) -> Graded:
    if kind == L.P:
        return point.p
    if kind == L.H:
        return point.h
    return point.s if kind == L.S else point.u


@inlined
def variable(point: Point, kind: int, T: Lanes, rho: Lanes) -> Graded:
    """As `pick`, and also T or rho."""
    if kind == L.TEMPERATURE:
        return Graded(T, full(1.0), full(0.0))
    if kind == L.DENSITY:
        return Graded(rho, full(0.0), rho)
    return pick(point, kind)


@inlined
def quality(c: Coexistence, rho: Lanes) -> Lanes:
    return c.vapor * (c.liquid - rho) / (rho * (c.liquid - c.vapor))


@inlined
def drift(side: Point, c: Coexistence) -> Lanes:
    """d ln(rho) / dT of one side along the saturation curve."""
    return (c.p * c.ln_p_slope - side.p.by_T) / at_least(side.p.by_ln_rho, L.LEAST_DP_DRHO * c.p)


@inlined
def _mix(liquid: Graded, vapor: Graded, q: Graded, liquid_drift: Lanes, vapor_drift: Lanes) -> Graded:
    gap = vapor.value - liquid.value
    liquid_slope = liquid.by_T + liquid.by_ln_rho * liquid_drift
    vapor_slope = vapor.by_T + vapor.by_ln_rho * vapor_drift
    by_T = liquid_slope + q.value * (vapor_slope - liquid_slope) + gap * q.by_T
    return Graded(liquid.value + q.value * gap, by_T, gap * q.by_ln_rho)


@compiled
def any_phase(table: L.Fluid, T: Lanes, rho: Lanes, c: Coexistence, q: Lanes, excess: float) -> Point:
    """The mixture of the two sides where 0 < q < 1, and one phase elsewhere."""
    inside = (q > 0.0) & (q < 1.0)
    first = one_phase(table, T, where(inside, c.liquid, rho), excess)
    if not some(inside):
        return first
    vapor = one_phase(table, T, c.vapor, excess)
    a, b = drift(first, c), drift(vapor, c)
    v_liquid, v_vapor = 1.0 / c.liquid, 1.0 / c.vapor
    per_gap = 1.0 / (v_vapor - v_liquid)
    share = Graded(q, ((1.0 - q) * v_liquid * a + q * v_vapor * b) * per_gap, -per_gap / rho)
    caloric = (_mix(x, y, share, a, b) for x, y in zip(first[1:], vapor[1:], strict=True))
    return where(inside, Point(Graded(c.p, c.p * c.ln_p_slope, full(0.0)), *caloric), first)


@inlined
def equilibrium(table: L.Fluid, T: Lanes, rho: Lanes) -> Point:
    """The stable state at T and rho, in the dome or out of it."""
    c = coexistence(table, T)
    return any_phase(table, T, rho, c, where(T <= table.T_top, quality(c, rho), -1.0), 1.0)
