"""The usual forms of the sublimation pressure."""

from sympy import Add, Expr, exp

from framework.hooks import Number, Rows, Table, Variables, model

_T0, _P0 = Number("K", positive=True), Number("Pa", positive=True)


@model("ratio-series", "IAPWS R14-08(2011)", T0=_T0, p0=_P0, rows=Table("a t"))
def ratio_series(v: Variables, T0: Expr, p0: Expr, rows: Rows) -> Expr:
    """p0 exp((T0/T) Σ a (T/T0)^t)"""
    return p0 * exp(T0 / v.T * Add(*(r.a * (v.T / T0) ** r.t for r in rows)))


@model(
    "deficit-series",
    "R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509",
    T0=_T0,
    p0=_P0,
    rows=Table("a t"),
)
def deficit_series(v: Variables, T0: Expr, p0: Expr, rows: Rows) -> Expr:
    """p0 exp((T0/T) Σ a |1 − T/T0|^t)"""
    return p0 * exp(T0 / v.T * Add(*(r.a * abs(1 - v.T / T0) ** r.t for r in rows)))
