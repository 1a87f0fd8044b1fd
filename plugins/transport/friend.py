"""The conductivity of Friend, Ely and Ingham, which rests on their own viscosity and not on the file's."""

from sympy import Abs, Add, Expr, Piecewise, exp, sqrt

from framework.hooks import Number, Rows, Table, Variables, model

from .kinetic import eucken_factor

_BOX = 0.03  # in T and in ρ: this near the critical point the scaled equation gives the compressibility
_LEAST_DISTANCE = 1e-16  # from the critical density, where the scaled equation needs its limit


@model(
    "friend-ely-ingham",
    "D. G. Friend, J. F. Ely and H. Ingham, J. Phys. Chem. Ref. Data 18 (1989) 583",
    Tc=Number("K", positive=True),
    rho_c=Number("kg/m3", positive=True),
    epsilon=Number("K", positive=True),
    **dict.fromkeys(("eta_dilute", "eta_excess", "dilute", "f1", "f2", "excess", "j_vapor", "critical"), Number()),
    collision=Table("i C"),
    numerator=Table("g r s"),
    denominator=Table("g r s"),
    rows=Table("j r s"),
    vapor=Table("n t"),
)
def friend_ely_ingham(
    v: Variables,
    Tc: Expr,
    rho_c: Expr,
    epsilon: Expr,
    eta_dilute: Expr,
    eta_excess: Expr,
    dilute: Expr,
    f1: Expr,
    f2: Expr,
    excess: Expr,
    j_vapor: Expr,
    critical: Expr,
    collision: Rows,
    numerator: Rows,
    denominator: Rows,
    rows: Rows,
    vapor: Rows,
) -> Expr:
    """λ0 + excess (Σ j δ^r τ^s + j_vapor δ²/δσ) + λc, with δ = ρ/rho_c, τ = Tc/T and t = T/epsilon

    λ0 = dilute η0 (3.75 + (f1 + f2/t) (cv0/R − 1.5)), where η0 = eta_dilute √t Σ C t^((i − 4)/3).
    δσ is 1, but in a vapour below the file's reducing point it is the saturated one's: ln δσ = Σ n (1 − Tr)^t / Tr.
    λc = critical P² χ^0.4681 exp(−2.646 √|θ| − 2.678 φ² + 0.637 φ) / (η τ²), where θ = 1 − 1/τ, φ = 1 − δ,
    P = (∂p/∂T)/(ρR), and η = η0 + eta_excess Σ g δ^r τ^s / (1 + Σ g δ^r τ^s) over `numerator` and `denominator`.
    χ = 0.28631 δ τ R T/(∂p/∂ρ), but where |θ| and |φ| are under 0.03 it is that of the paper's scaled equation.
    """
    delta, tau, t = v.named(v.rho / rho_c), v.named(Tc / v.T), v.named(v.T / epsilon)
    eta0 = v.named(eta_dilute * sqrt(t) * Add(*(r.C * t ** ((r.i - 4) / 3) for r in collision)))
    above, below = (Add(*(r.g * delta**r.r * tau**r.s for r in table)) for table in (numerator, denominator))
    eta = eta0 + eta_excess * above / (1 + below)

    cooled = v.named(1 - v.Tr)
    saturated = v.named(exp(v.tau * Add(*(r.n * cooled**r.t for r in vapor))))
    delta_sigma = v.named(Piecewise((saturated, (cooled > 0) & (v.delta < 1)), (1, True)))
    dense = Add(*(r.j * delta**r.r * tau**r.s for r in rows)) + j_vapor * delta**2 / delta_sigma

    theta, phi = v.named(1 - v.T / Tc), v.named(1 - delta)
    off_T, off_rho = v.named(Abs(theta, evaluate=False)), v.named(Abs(phi, evaluate=False))
    P, G = _slopes(v, v.rho_reducing / rho_c, Tc / v.T_reducing)
    scaled = _scaled_compressibility(v, theta, off_T, off_rho)
    plain = 0.28631 * delta * tau / G
    chi = v.named(Piecewise((scaled, (off_T < _BOX) & (off_rho < _BOX)), (plain, True)))
    peak = v.named(critical * P**2 * exp(-2.646 * sqrt(off_T) - 2.678 * phi**2 + 0.637 * phi) / (eta * tau**2))
    # A mixture has its own viscosity, and is not critical where the scaled equation is.
    rise = v.critical(peak * chi**0.4681, peak * plain**0.4681 * eta / (1e6 * v.viscosity))
    return dilute * eta0 * eucken_factor(f1 + f2 / t, v.cp0 / v.R - 1) + excess * dense + rise


def _slopes(v: Variables, by_rho: Expr, by_T: Expr) -> tuple[Expr, Expr]:
    """(∂p/∂T)/(ρR) and (∂p/∂ρ)/(RT) as the paper writes them: its own δ and τ, larger than the file's by these
    factors, multiply the derivatives of the Helmholtz energy."""
    A0 = v.named(v.p / (v.rho * v.R * v.T) - 1)
    A1, A2 = v.dp_drho() / (v.R * v.T) - 1, v.dp_dT / (v.rho * v.R) - 1
    P = 1 + by_rho * A0 - by_rho * by_T * (A0 - A2)
    return v.named(P), v.named(1 + 2 * by_rho * A0 + by_rho**2 * (A1 - 2 * A0))


def _scaled_compressibility(v: Variables, theta: Expr, off_T: Expr, off_rho: Expr) -> Expr:
    z = v.named(theta * off_rho ** (-1 / 0.355))
    outside = v.named(1 - 6.098 * z)
    big = v.named(Piecewise((1 + 0.287 * outside**0.71, outside > 0), (1, True)))
    general = v.named(0.1133 * off_rho**-3.352 * big**0.732 / (big - 1.401 * z * (big + 0.535)))
    return v.named(Piecewise((0.0801 * off_T**-1.190, off_rho < _LEAST_DISTANCE), (general, True)))
