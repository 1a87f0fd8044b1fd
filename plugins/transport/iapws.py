"""The forms of the IAPWS releases on ordinary and heavy water."""

from sympy import Abs, Add, Expr, Piecewise, atan, exp, log, sqrt

from framework.hooks import Number, Rows, Table, Variables, model

from .series import OWN_REDUCING, reduced

CORRELATION_LENGTH = {
    "T_ref": Number("K", positive=True),
    "pc": Number("Pa", positive=True),
    "xi0": Number("nm", default=0.13, positive=True),
    "Gamma": Number(default=0.06, positive=True),
    "nu": Number(default=0.630),
    "gamma": Number(default=1.239, positive=True),
}
_VISCOSITY = "IAPWS R12-08, Release on the IAPWS Formulation 2008 for the Viscosity of Ordinary Water Substance"


def excess_susceptibility(v: Variables, scale: Expr, T_ref: Expr) -> Expr:
    """Δχ: by how much `scale` (∂ρ/∂p) exceeds its background, which is taken from far above the critical point."""
    return scale * (1 / v.dp_drho() - T_ref / v.T / v.dp_drho(T_ref))


@model("iapws-density-factor", _VISCOSITY, rows=Table("i j c"), **OWN_REDUCING)
def density_factor(v: Variables, rows: Rows, T_reducing: Expr | None, rho_reducing: Expr | None) -> Expr:
    """Multiplies the parts before it by exp(δ Σ c (τ − 1)^i (δ − 1)^j)"""
    tau, delta = reduced(v, T_reducing, rho_reducing)
    cooled, packed = tau - 1, delta - 1
    return v.preceding * (exp(delta * Add(*(r.c * cooled**r.i * packed**r.j for r in rows))) - 1)


@model(
    "iapws-critical-factor",
    _VISCOSITY,
    qC=Number("nm", positive=True),
    qD=Number("nm", positive=True),
    xi_series=Number("nm", positive=True),
    exponent=Number(default=0.068),
    rho_reducing=OWN_REDUCING["rho_reducing"],
    **CORRELATION_LENGTH,
)
def critical_factor(
    v: Variables,
    qC: Expr,
    qD: Expr,
    xi_series: Expr,
    exponent: Expr,
    rho_reducing: Expr | None,
    T_ref: Expr,
    pc: Expr,
    xi0: Expr,
    Gamma: Expr,
    nu: Expr,
    gamma: Expr,
) -> Expr:
    """Multiplies the parts before it by exp(exponent Y), the critical enhancement of viscosity

    With the correlation length ξ of `olchowy-sengers`, a = ξ/qC, b = ξ/qD and ψ = arctan b:
    Y = sin(3ψ)/12 − sin(2ψ)/(4a) + (1 − 5a²/4) sin(ψ)/a² − ((1 − 3a²/2) ψ − |a² − 1|^1.5 L)/a³, where
    w = √(|a − 1|/(a + 1)) tan(ψ/2), and L = ln((1 + w)/(1 − w)) if a > 1, else 2 arctan w.
    Up to ξ = xi_series, Y = a b⁵ (1 − a + a² − 765 b²/504)/5. qC and qD are lengths: the releases give their inverses.
    """
    excess = v.named(excess_susceptibility(v, pc * v.rho / (rho_reducing or v.rho_reducing) ** 2, T_ref))
    xi = v.named(xi0 * (excess / Gamma) ** (nu / gamma))
    a, b = v.named(xi / qC), v.named(xi / qD)
    # The functions of ψ are algebraic in b = tan ψ, which is quicker than a sine.
    cosine = v.named(1 / sqrt(1 + b**2))
    sine = v.named(b * cosine)
    root = v.named(sqrt(Abs(a - 1, evaluate=False) / (a + 1)))
    w = v.named(root * sine / (1 + cosine))
    L = Piecewise((log((1 + w) / (1 - w)), a > 1), (2 * atan(w), True))
    closed = (
        sine * (3 - 4 * sine**2) / 12
        - sine * cosine / (2 * a)
        + (1 - 1.25 * a**2) * sine / a**2
        - ((1 - 1.5 * a**2) * atan(b) - (root * (a + 1)) ** 3 * v.named(L)) / a**3
    )
    series = a * b**5 * (1 - a + a**2 - 765 / 504 * b**2) / 5
    Y = Piecewise((0, excess <= 0), (v.named(series), xi <= xi_series), (v.named(closed), True))
    return v.critical(v.preceding * (exp(exponent * v.named(Y)) - 1))
