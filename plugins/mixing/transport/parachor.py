"""Surface tension from the densities and compositions of the two phases."""

from sympy import Expr, Max, Min, Piecewise

from framework.hooks import MixtureVariables, model

_POWER = 3.87
_WARMEST = 0.9  # of the critical temperature; nearer, the parachor of a minor component is a ratio of two small errors


@model("parachor", "C. F. Weinaug and D. L. Katz, Ind. Eng. Chem. 35 (1943) 239, with our own choice of temperatures")
def parachor(m: MixtureVariables) -> Expr:
    """(Σ P_i (x_i ρ′ − y_i ρ″))^3.87, or 0 if the sum is negative

    P_i = σ_i^(1/3.87) / (ρ′_i − ρ″_i) is that of the saturated component at the liquid's reduced temperature, but at
    no more than 0.9 + 0.1 x_i⁴ of its critical one, and not under its T_min.
    """
    own, reduced = m.i.surface_tension, Min(m.T / m.T_reducing, _WARMEST + (1 - _WARMEST) * m.x**4)
    T = m.named(Max(m.named(Min(m.named(reduced) * m.i.T_reducing, own.T_max)), own.T_min))
    sigma, liquid, vapor = m.i.saturated(T)
    P = Piecewise((0, sigma <= 0), (sigma ** (1 / _POWER) / (liquid - vapor), True))
    total = m.sum(m.named(P) * (m.x * m.rho - m.y * m.rho_vapor))
    return Piecewise((0, total <= 0), (total**_POWER, True))
