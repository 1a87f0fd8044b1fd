"""What the kinetic theory of gases gives to several models."""

from sympy import Expr, exp, sin, sqrt

from framework.hooks import Variables

AVOGADRO, BOLTZMANN = 6.02214076e23, 1.380649e-23
_CHAPMAN_ENSKOG = 26.692e-9  # Pa s, for g/mol, K and nm


def collision_integral(star: Expr, ripple: bool = False) -> Expr:
    """Of Lennard-Jones molecules at the reduced temperature. Most papers leave out the fit's small sine term."""
    smooth = 1.16145 * star**-0.14874 + 0.52487 * exp(-0.77320 * star) + 2.16178 * exp(-2.43787 * star)
    return smooth - 6.435e-4 * star**0.14874 * sin(18.0323 * star**-0.76830 - 7.27371) if ripple else smooth


def lennard_jones_viscosity(v: Variables, epsilon: Expr, sigma: Expr) -> Expr:
    """In Pa s, with sigma in nm."""
    return _CHAPMAN_ENSKOG * sqrt(1000 * v.molar_mass * v.T) / (sigma**2 * collision_integral(v.T / epsilon))


def eucken_factor(internal: Expr, cv0_over_R: Expr) -> Expr:
    """λ0 / (η0 R), where `internal` weighs the heat that rotation and vibration carry."""
    return 3.75 + internal * (cv0_over_R - 1.5)
