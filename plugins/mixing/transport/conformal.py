"""Corresponding states, with every component as its own reference fluid."""

from collections.abc import Callable

from sympy import Abs, Expr, Piecewise, exp, log, nan, sqrt

from framework.hooks import MixedFluid, MixtureVariables, model

from ...transport.kinetic import AVOGADRO, BOLTZMANN
from . import dilute

_SOURCE = (
    "Our own combination of extended corresponding states (J. F. Ely and H. J. M. Hanley, Ind. Eng. Chem. Fundam. 20 "
    "(1981) 323) with kinetic theory"
)

# Each pair is where the trust in a component's correlation is none, and where it is whole.
_NOT_TOO_COLD = (0.8, 1)  # of its T_min
_NOT_TOO_HOT = (1.5, 1)  # of its T_max
_LIKE_THE_SUBSTITUTE = (1.2, 0.7)  # the difference of their scaled values
_MINOR = (0.9, 0.5)  # a mole fraction; nothing may stand in for the main component

Scale = Callable[[Expr, Expr, Expr], Expr]


def _viscosity_scale(T: Expr, rho: Expr, M: Expr) -> Expr:
    return (rho * AVOGADRO) ** (2 / 3) * sqrt(M / AVOGADRO * BOLTZMANN * T)


def _conductivity_scale(T: Expr, rho: Expr, M: Expr) -> Expr:
    return (rho * AVOGADRO) ** (2 / 3) * BOLTZMANN * sqrt(BOLTZMANN * AVOGADRO * T / M)


def _smooth_step(m: MixtureVariables, u: Expr, ends: tuple[float, float]) -> Expr:
    """From 0 at the first end to 1 at the second; 0 for NaN."""
    t = m.named((u - ends[0]) / (ends[1] - ends[0]))
    return m.named(Piecewise((1, t >= 1), (t**2 * (3 - 2 * t), t > 0), (0, True)))


def _corresponding(m: MixtureVariables, fluid: MixedFluid) -> tuple[Expr, Expr]:
    return m.named(m.T * fluid.T_reducing / m.T_reducing), m.named(m.rho * fluid.rho_reducing / m.rho_reducing)


def _scaled(m: MixtureVariables, fluid: MixedFluid, name: str, scale: Scale) -> tuple[Expr, Expr, Expr]:
    """The conformal state, and the scaled residual value there. That may be under -1, hence asinh for a logarithm."""
    T, rho = fluid.conformal(*_corresponding(m, fluid))
    own = getattr(fluid, name)
    Y = m.named((own.background(T, rho) - own.dilute(T)) / scale(T, rho, fluid.molar_mass))
    return T, rho, m.named(log(Y + sqrt(Y**2 + 1)))


def _residual(m: MixtureVariables, name: str, scale: Scale, root_mass: Expr) -> Expr:
    own, (T, rho, l) = getattr(m.i, name), _scaled(m, m.i, name, scale)
    substitute = _scaled(m, m.substitutes[name], name, scale)[2]
    trust = (
        _smooth_step(m, T / own.T_min, _NOT_TOO_COLD)
        * _smooth_step(m, T / own.T_max, _NOT_TOO_HOT)
        * _smooth_step(m, Abs(l - substitute, evaluate=False), _LIKE_THE_SUBSTITUTE)
    )
    minor = _smooth_step(m, m.x, _MINOR)
    doubt = m.named((1 - trust) * minor)
    # A term of no weight may be NaN.
    of_own = m.named(Piecewise((0, (doubt >= 1) | (m.x <= 0)), ((1 - doubt) * l, True)))
    of_substitute = m.named(Piecewise((0, doubt <= 0), (doubt * substitute, True)))
    past_a_pole = (minor < 1) & (rho > m.named(own.densest(T)))
    total = m.sum(Piecewise((nan, past_a_pole), (m.x * (of_own + of_substitute), True)))
    return scale(m.T, m.rho, root_mass**2) * (exp(total) - exp(-total)) / 2


@model("conformal-viscosity", _SOURCE)
def viscosity(m: MixtureVariables) -> Expr:
    """η0 + U sinh Σ x_i asinh(Δη_i/U_i), where U = N^(2/3) √(m k_B T)

    η0 is Chapman and Enskog's first order. Δη_i is the component's residual viscosity at its conformal state, and U_i
    the scale there. The mixture's √M is the mean of √(2 M_i M_j/(M_i + M_j)), with the weights
    x_i x_j (T_i T_j)^(1/4) (ρ_i^(−1/3) + ρ_j^(−1/3))⁴ of the reducing points. Where a component's conformal state
    leaves its correlation, the substitute's term smoothly takes its place.
    """
    j, M, size = m.j, m.i.molar_mass, m.i.rho_reducing ** (-1 / 3)
    W = m.named((m.i.T_reducing * j(m.i.T_reducing)) ** 0.25 * (size + j(size)) ** 4)
    weighted = m.named(W * sqrt(2 * M * j(M) / (M + j(M))))
    root_mass = m.sum(m.x * j(m.x) * weighted) / m.sum(m.x * j(m.x) * W)
    return dilute.viscosity(m) + _residual(m, "viscosity", _viscosity_scale, root_mass)


@model("conformal-conductivity", _SOURCE)
def conductivity(m: MixtureVariables) -> Expr:
    """λ0 + U sinh Σ x_i asinh(Δλ_i/U_i) + Σ x_i λc_i, where U = N^(2/3) k_B √(k_B T/m)

    λ0 is Mason and Saxena's, and √M is averaged by mass; the rest is as in `conformal-viscosity`. λc_i is the
    component's critical enhancement at the mixture's reduced T and ρ, with the mixture's compressibility, heat
    capacities and viscosity.
    """
    M = m.i.molar_mass
    root_mass = m.sum(m.x * m.named(M**1.5)) / m.sum(m.x * M)
    eta = m.named(viscosity.formula(m))
    enhancement = m.i.enhancement(*_corresponding(m, m.i), eta)
    # A liquid that is too dense for its viscosity's correlation is far from critical.
    critical = m.sum(Piecewise((m.x * enhancement, (m.x > 0) & (eta > 0)), (0, True)))
    return dilute.conductivity(m) + _residual(m, "conductivity", _conductivity_scale, root_mass) + critical
