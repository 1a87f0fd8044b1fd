"""The rise of thermal conductivity near the critical point."""

from sympy import Abs, Expr, Piecewise, atan, exp, pi

from framework.hooks import Number, Variables, model

from ..transport.iapws import excess_susceptibility


@model(
    "scaling",
    "GOST R 8.1020-2023",
    amplitude=Number(),
    d=Number(),
    a=Number(positive=True),
    beta=Number(positive=True),
    exponent=Number(),
)
def scaling(v: Variables, amplitude: Expr, d: Expr, a: Expr, beta: Expr, exponent: Expr) -> Expr:
    """amplitude δ^d / (|Tr − 1| + a |δ − 1|^(1/beta))^exponent"""
    return amplitude * v.delta**d / (Abs(v.Tr - 1) + a * Abs(v.delta - 1) ** (1 / beta)) ** exponent


@model(
    "olchowy-sengers",
    "G. A. Olchowy and J. V. Sengers, Int. J. Thermophys. 10 (1989) 417",
    xi0=Number("m", positive=True),
    Gamma=Number(positive=True),
    qD=Number("m", positive=True),
    T_ref=Number("K", positive=True),
    R0=Number(),
    zc=Number(optional=True, positive=True),
    pc=Number("Pa", optional=True, positive=True),
    nu=Number(default=0.63),
    gamma=Number(default=1.239, positive=True),
    boltzmann=Number("J/K", default=1.380649e-23),
)
def olchowy_sengers(
    v: Variables,
    xi0: Expr,
    Gamma: Expr,
    qD: Expr,
    T_ref: Expr,
    R0: Expr,
    zc: Expr | None,
    pc: Expr | None,
    nu: Expr,
    gamma: Expr,
    boltzmann: Expr,
) -> Expr:
    """ρ cp boltzmann R0 T (Ω − Ω0) / (6 π ξ η), the simplified crossover model

    χ(T) = δ zc / (Tr (1 + A1)); Δχ = χ(T) − χ(T_ref) T_ref / T; ξ = xi0 (Δχ/Gamma)^(nu/gamma); y = ξ / qD;
    Ω = (2/π) ((1 − cv/cp) arctan y + y cv/cp); Ω0 = (2/π) (1 − exp(−1 / (1/y + y²/(3δ²)))). It is zero where Δχ ≤ 0.
    qD is a length: most papers give its inverse. Give zc, or the critical pressure pc.
    """
    if (zc is None) == (pc is None):
        raise ValueError("give either zc or pc")
    scale = v.delta * (pc / v.rho_reducing if pc else zc * v.R * v.T_reducing)
    excess = v.named(excess_susceptibility(v, scale, T_ref))
    y, ratio = v.named(xi0 / qD * (excess / Gamma) ** (nu / gamma)), v.named(v.cv / v.cp)
    omega = 2 / pi * ((1 - ratio) * atan(y) + ratio * y)
    omega0 = 2 / pi * (1 - exp(-1 / (1 / y + y**2 / (3 * v.delta**2))))
    rise = v.rho * v.cp * boltzmann * R0 * v.T * (omega - omega0) / (6 * pi * qD * y * v.viscosity)
    return Piecewise((v.named(rise / v.unit), excess > 0), (0, True))


@model(
    "generalized-olchowy-sengers",
    "G. A. Olchowy and J. V. Sengers, Int. J. Thermophys. 10 (1989) 417, with the customary constants",
    pc=Number("Pa", positive=True),
)
def generalized(v: Variables, pc: Expr) -> Expr:
    """`olchowy-sengers` for a fluid whose enhancement was not measured

    xi0 = 0.194 nm, Gamma = 0.0496, qD = 0.5 nm, R0 = 1.03, and T_ref is 1.5 times the reducing temperature.
    """
    defaults = {name: getattr(kind, "default", None) for name, kind in olchowy_sengers.parameters.items()}
    customary = {"xi0": 0.194e-9, "Gamma": 0.0496, "qD": 0.5e-9, "R0": 1.03, "T_ref": 1.5 * v.T_reducing}
    return olchowy_sengers.formula(v, **defaults | customary | {"pc": pc})
