"""Mixtures of dilute gases, by kinetic theory."""

from sympy import Expr, Max, Min, Piecewise, sqrt

from framework.hooks import Correlation, MixtureVariables

from ...transport.kinetic import collision_integral

_CRITICAL_OVER_EPSILON = 1.2593  # Chung's
_B = 5 / 3.3  # 5 / (3 A*), where A* = 1.1 is the ratio of two collision integrals
_HOT_POWER = 0.7


def _nearest(m: MixtureVariables, correlation: Correlation) -> Expr:
    return m.named(Min(Max(m.T, correlation.T_min), correlation.T_max))


def _of_component(m: MixtureVariables, correlation: Correlation) -> Expr:
    """Outside its temperatures, a correlation goes on as a power of T."""
    t = _nearest(m, correlation)
    return m.named(correlation.dilute(t) * Piecewise(((m.T / t) ** _HOT_POWER, m.T > t), (m.T / t, True)))


def viscosity(m: MixtureVariables) -> Expr:
    """Chapman and Enskog's first order, with the diameters that give the components' own viscosities."""
    j, M, eta = m.j, m.i.molar_mass, _of_component(m, m.i.viscosity)
    epsilon = m.i.T_reducing / _CRITICAL_OVER_EPSILON
    d = m.named(sqrt(m.named(sqrt(M)) / (eta * collision_integral(m.named(m.T / epsilon)))))
    weight = m.named(sqrt(2 * M * j(M) / (M + j(M))) / (M + j(M)) / 4)
    K = j(m.x) * m.named(weight * (d + j(d)) ** 2 * collision_integral(m.T * m.named(1 / sqrt(epsilon * j(epsilon)))))
    z = m.solve(m.x / eta + m.sum_of_others(K * (_B + j(M) * m.named(1 / M))), -K * (_B - 1))
    return m.sum(m.x * z)


def conductivity(m: MixtureVariables) -> Expr:
    """Wassiljewa's form, with the factors of Mason and Saxena."""
    j, M, own = m.j, m.i.molar_mass, m.i.conductivity
    # A gas that is hotter than its correlation also carries more heat in each molecule.
    heat = (m.i.cp0(m.T) + 1.25) / (m.i.cp0(m.named(Min(m.T, own.T_max))) + 1.25)
    ratio = m.named(sqrt(_of_component(m, m.i.viscosity) / m.named(sqrt(M))))
    phi = (1 + ratio / j(ratio)) ** 2 * j(m.named(sqrt(M))) * m.named(1 / sqrt(8 * (M + j(M))))
    return m.sum(m.x * _of_component(m, own) * heat / (m.x + m.sum_of_others(j(m.x) * phi)))
