"""Ideal-gas terms that are written as a Helmholtz energy."""

from sympy import Add, Expr, exp, log

from framework.hooks import Number, Rows, Table, Variables, model

_SPAN = "R. Span, Multiparameter Equations of State, Springer (2000)"


@model("lead", _SPAN, a1=Number(), a2=Number(), a3=Number(default=0))
def lead(v: Variables, a1: Expr, a2: Expr, a3: Expr) -> Expr:
    """ln δ + a1 + a2 τ + a3 ln τ"""
    return log(v.delta) + a1 + a2 * v.tau + a3 * log(v.tau)


@model("planck-einstein", _SPAN, rows=Table({"n": Number(), "theta": Number(reduced=True, positive=True)}))
def planck_einstein(v: Variables, rows: Rows) -> Expr:
    """Σ n ln(1 − exp(−theta τ))"""
    return Add(*(r.n * log(1 - exp(-r.theta * v.tau)) for r in rows))
