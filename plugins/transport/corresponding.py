"""Models that carry what is known of other fluids over to this one."""

from sympy import Add, Expr, Piecewise, exp, sqrt

from framework.hooks import Number, Parameter, Rows, Table, Variables, model

from .kinetic import collision_integral, eucken_factor, lennard_jones_viscosity

_HUBER = "M. L. Huber, A. Laesecke and R. A. Perkins, Ind. Eng. Chem. Res. 42 (2003) 3163"
_SHAPED: dict[str, Parameter] = {"rows": Table("c d"), "rho_reducing": Number("kg/m3", optional=True, positive=True)}
_TWO_THIRDS = 2 / 3

# Chung's A1...A10, each as a + b ω + c μr⁴ + d κ.
_CHUNG = (
    (6.32402, 50.4119, -51.6801, 1189.02),
    (0.0012102, -0.0011536, -0.0062571, 0.037283),
    (5.28346, 254.209, -168.481, 3898.27),
    (6.62263, 38.0957, -8.46414, 31.4178),
    (19.7454, 7.63034, -14.3544, 31.5267),
    (-1.89992, -12.5367, 4.98529, -18.1507),
    (24.2745, 3.44945, -11.2913, 69.3466),
    (0.79716, 1.11764, 0.012348, -4.11661),
    (-0.23816, 0.067695, -0.8163, 4.02528),
    (0.068629, 0.34793, 0.59256, -0.72663),
)


def _shaped_density(v: Variables, rows: Rows, rho_reducing: Expr | None) -> Expr:
    delta = v.rho / rho_reducing if rho_reducing else v.delta
    return v.named(v.reference.rho * Add(*(r.c * delta**r.d for r in rows)))


def _size_and_energy(v: Variables) -> Expr:
    """f^(1/2) h^(−2/3)"""
    other = v.reference
    return sqrt(v.T / other.T) * (v.rho_molar * other.molar_mass / other.rho) ** _TWO_THIRDS


@model("ecs-viscosity", _HUBER, **_SHAPED)
def ecs_viscosity(v: Variables, rows: Rows, rho_reducing: Expr | None) -> Expr:
    """Δη0(T0, ψ ρ0) f^(1/2) h^(−2/3) (M/M0)^(1/2), with ψ = Σ c δ^d: extended corresponding states

    Δη0 is the viscosity of the file's `reference_fluid` minus that of its dilute gas, and M0 its molar mass. (T0, ρ0)
    is the conformal state; f = T/T0, and h = ρ0/ρ in molar densities.
    """
    other = v.reference
    residual = other.residual_viscosity(other.T, _shaped_density(v, rows, rho_reducing))
    return residual * _size_and_energy(v) * sqrt(v.molar_mass / other.molar_mass) / v.unit


@model("ecs-conductivity", _HUBER, **_SHAPED)
def ecs_conductivity(v: Variables, rows: Rows, rho_reducing: Expr | None) -> Expr:
    """Δλ0(T0, χ ρ0) f^(1/2) h^(−2/3) (M0/M)^(1/2), with χ = Σ c δ^d: extended corresponding states

    Δλ0 is the conductivity of the file's `reference_fluid` minus that of its dilute gas, and without its crossover.
    The rest is as in `ecs-viscosity`.
    """
    other = v.reference
    residual = other.residual_conductivity(other.T, _shaped_density(v, rows, rho_reducing))
    return residual * _size_and_energy(v) * sqrt(other.molar_mass / v.molar_mass) / v.unit


@model(
    "modified-eucken",
    _HUBER,
    epsilon=Number("K", positive=True),
    sigma=Number("nm", positive=True),
    rows=Table("f k"),
)
def modified_eucken(v: Variables, epsilon: Expr, sigma: Expr, rows: Rows) -> Expr:
    """η* (1000 f_int (cp0 − 2.5 R) + 3.75 R), with f_int = Σ f (T/K)^k: the conductivity of the dilute gas

    η* is the viscosity of Lennard-Jones molecules, as in `chapman-enskog` with C = 0.026692 µPa s.
    """
    internal = 1000 * Add(*(r.f * v.T**r.k for r in rows))
    return lennard_jones_viscosity(v, epsilon, sigma) * v.R * eucken_factor(internal, v.cp0 / v.R - 1) / v.unit


@model(
    "bell-laesecke",
    "I. H. Bell and A. Laesecke, 16th Int. Refrigeration and Air Conditioning Conference, Purdue (2016)",
    C=Number(),
    rho_s_critical=Number("J/(m3 K)"),
    x_crossover=Number(default=2),
    rows=Table("i liquid vapor"),
)
def bell_laesecke(v: Variables, C: Expr, rho_s_critical: Expr, x_crossover: Expr, rows: Rows) -> Expr:
    """η0 C (exp(w Σ liquid x^i + (1 − w) Σ vapor x^i) − 1): scaling by the residual entropy

    η0 is the sum of the parts before this one; x = ρ s_residual / rho_s_critical, and
    w = 1 / (1 + exp(−100 (x − x_crossover))).
    """
    x = v.named(v.rho * v.s_residual / rho_s_critical)
    w = v.named(1 / (1 + exp(100 * v.named(x_crossover - x))))
    liquid, vapor = Add(*(r.liquid * x**r.i for r in rows)), Add(*(r.vapor * x**r.i for r in rows))
    return v.preceding * C * (exp(w * liquid + (1 - w) * vapor) - 1)


@model(
    "scaled-entropy",
    "S. Polychroniadou, K. D. Antoniadis, M. J. Assael and I. H. Bell, Int. J. Thermophys. 43 (2022) 6",
    factor=Number(default=1),
    rows=Table("c i"),
    boltzmann=Number("J/K", default=1.380649e-23),
)
def scaled_entropy(v: Variables, factor: Expr, rows: Rows, boltzmann: Expr) -> Expr:
    """(n^(2/3) √(m k T) factor (exp(Σ c s^i) − 1) + η0 (ρ (B + T dB/dT))^(2/3)) / s^(2/3) − η0

    η0 is the sum of the parts before this one; s = −s_residual / R, B is the second virial coefficient, m the mass of
    a molecule and n = ρ/m.
    """
    s, mass = v.named(-v.s_residual / v.R), boltzmann / v.R
    scaled = factor * (exp(Add(*(r.c * s**r.i for r in rows))) - 1)
    dense = (v.rho / (mass * s)) ** _TWO_THIRDS * sqrt(mass * boltzmann * v.T) * scaled / v.unit
    return dense + v.preceding * ((v.rho * (v.B_virial + v.T * v.dB_dT) / s) ** _TWO_THIRDS - 1)


@model(
    "chung",
    "T.-H. Chung, M. Ajlan, L. L. Lee and K. E. Starling, Ind. Eng. Chem. Res. 27 (1988) 671",
    Tc=Number("K", positive=True),
    rho_c=Number("mol/cm3", positive=True),
    acentric=Number(),
    dipole=Number(default=0),
    kappa=Number(default=0),
)
def chung(v: Variables, Tc: Expr, rho_c: Expr, acentric: Expr, dipole: Expr, kappa: Expr) -> Expr:
    """The whole viscosity, estimated from the critical point, the acentric factor and the dipole moment

    The dipole moment is in debye, and kappa is the paper's correction for hydrogen bonds.
    """
    M, polar = 1000 * v.molar_mass, (131.3 * dipole * sqrt(rho_c / Tc)) ** 4
    A1, A2, A3, A4, A5, A6, A7, A8, A9, A10 = (a + b * acentric + c * polar + d * kappa for a, b, c, d in _CHUNG)
    Fc = 1 - 0.2756 * acentric + 0.059035 * polar + kappa
    star, y = v.named(1.2593 * v.T / Tc), v.named(v.rho_molar / (6e6 * rho_c))
    G1, z = v.named((1 - y / 2) / (1 - y) ** 3), v.named(A4 * y)
    # In a thin gas 1 − exp(−z) cancels; its series is exact to rounding there.
    filled = Piecewise((1 - z / 2 + z**2 / 6 - z**3 / 24, z < 1e-3), ((1 - exp(-z)) / z, True))
    G2 = v.named((A1 * A4 * v.named(filled) + A2 * G1 * exp(A5 * y) + A3 * G1) / (A1 * A4 + A2 + A3))
    kinetic = 4.0785 * Fc * sqrt(M * v.T) * (1 / G2 + A6 * y) / collision_integral(star, ripple=True)
    potential = 3.6344 * sqrt(M * Tc) * A7 * y**2 * G2 * exp(A8 + A9 / star + A10 / star**2)
    return 1e-6 * rho_c**_TWO_THIRDS * (kinetic + potential) / v.unit
