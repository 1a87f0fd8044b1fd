"""What follows from the Helmholtz energy of one phase."""

from typing import NamedTuple

from ....compiler.lanes import Lanes, Pointer, compiled, full, inlined, load, log
from . import layout as L
from .helmholtz import Residual, constant, count, dp_drho, ideal
from .table import Model


class Mixing(NamedTuple):
    """The mean of the components' own gas constants, and the entropy of mixing."""

    R: Lanes
    s: Lanes


class Caloric(NamedTuple):
    """`dp_dT` is dp/dT at fixed density, over rho R."""

    h: Lanes
    s: Lanes
    cv: Lanes
    cp: Lanes
    dp_dT: Lanes


@inlined
def mean(m: Model, w: Pointer, column: int) -> Lanes:
    """One of the components' numbers, averaged by moles."""
    total = full(0.0)
    for i in range(count(m)):
        total += constant(m, i, column) * load(w, L.X + i)
    return total


@compiled
def mixing(m: Model, w: Pointer) -> Mixing:
    entropy = full(0.0)
    for i in range(count(m)):
        x = load(w, L.X + i)
        entropy -= constant(m, i, L.OWN_R) * x * log(x)
    return Mixing(mean(m, w, L.OWN_R), entropy)


@inlined
def caloric(m: Model, w: Pointer, mixed: Mixing, T: Lanes, rho: Lanes, a: Residual) -> Caloric:
    return with_ideal_gas(m, ideal(m, w, T), mixed, T, rho, a)


@inlined
def with_ideal_gas(m: Model, gas: list[Lanes], mixed: Mixing, T: Lanes, rho: Lanes, a: Residual) -> Caloric:
    R, (energy, slope, curvature) = m.R, gas
    h = T * (slope + R * (1.0 + a.a10 + a.a01))
    s = slope - energy - mixed.R * log(rho) + mixed.s + R * (a.a01 - a.a00)
    cv, dp_dT = -curvature - R * a.a02, 1.0 + a.a10 - a.a11
    # At a critical point, rounding may leave the dp_drho just below zero.
    return Caloric(h, s, cv, cv + R * dp_dT * dp_dT / abs(dp_drho(a)), dp_dT)


@inlined
def with_slopes(m: Model, what: int, T: Lanes, a: Residual, c: Caloric) -> tuple[Lanes, Lanes, Lanes]:
    """The ENERGY, ENTHALPY or ENTROPY, and its derivatives by ln(rho) and ln(T)."""
    if what == L.ENERGY:
        return c.h - m.R * T * (1.0 + a.a10), m.R * T * a.a11, T * c.cv
    if what == L.ENTHALPY:
        return c.h, m.R * T * (dp_drho(a) - c.dp_dT), T * (c.cv + m.R * c.dp_dT)
    return c.s, -m.R * c.dp_dT, c.cv
