"""The ideal gases of the equations for natural gas."""

from types import SimpleNamespace

from sympy import Expr, log

from framework.hooks import Number, Rows, Table, Text, Variables, model

from . import helmholtz


@model(
    "kunz-wagner",
    "O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032",
    R_fitted=Number("J/(kg K)", positive=True),
    n1=Number(),
    n2=Number(),
    n3=Number(),
    rows=Table(
        {"n": Number(), "theta": Number(reduced=True, positive=True), "function": Text(("sinh", "cosh"))}, optional=True
    ),
)
def kunz_wagner(v: Variables, R_fitted: Expr, n1: Expr, n2: Expr, n3: Expr, rows: Rows) -> Expr:
    """ln δ + (R_fitted / R) [n1 + n2 τ + n3 ln τ + Σ n ln sinh(theta τ) − Σ n ln cosh(theta τ)]

    R_fitted is the gas constant with which the heat capacity was fitted.
    """
    return log(v.delta) + R_fitted / v.R * (n1 + n2 * v.tau + n3 * log(v.tau) + helmholtz.hyperbolic.formula(v, rows))


_TERMS = {4: "sinh", 5: "cosh", 6: "sinh", 7: "cosh"}
_T0, _P0 = 298.15, 101325.0


@model(
    "jaeschke-schley",
    "M. Jaeschke and P. Schley, Int. J. Thermophys. 16 (1995) 1381; AGA Report No. 8, Part 1 (2017)",
    **{f"n{k}": Number() for k in (1, 2, 3, *_TERMS)},
    **{f"theta{k}": Number() for k in _TERMS},
)
def jaeschke_schley(v: Variables, n1: Expr, n2: Expr, n3: Expr, **more: Expr) -> Expr:
    """ln(ρ/ρ0) + n1 + n2/T − n3 ln T + n4 ln sinh(theta4/T) − n5 ln cosh(theta5/T) + the like for 6 and 7

    T, n2 and the thetas are numbers of kelvins. ρ0 is the ideal gas's density at 298.15 K and 101325 Pa.
    """
    rows = [
        SimpleNamespace(n=more[f"n{k}"], theta=more[f"theta{k}"] / v.T_reducing, function=function)
        for k, function in _TERMS.items()
        if more[f"n{k}"]
    ]
    constant = n1 + log(v.rho_reducing * v.R * _T0 / _P0) - n3 * log(v.T_reducing)
    return log(v.delta) + constant + n2 / v.T_reducing * v.tau + n3 * log(v.tau) + helmholtz.hyperbolic.formula(v, rows)
