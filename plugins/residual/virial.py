"""A virial equation that is tied to a measured vapour pressure."""

from sympy import Add, Expr, Piecewise, exp

from framework.hooks import Number, Residual, Rows, Table, Variables, model


@model(
    "virial-maxwell",
    "GSSSD 90-85",
    rows=Table({"i": Number(positive=True), "j": Number(), "b": Number()}),
    pressure_unit=Number("Pa", positive=True),
    saturation=Table("c k"),
    correction=Table("i a"),
)
def virial_maxwell(v: Variables, rows: Rows, pressure_unit: Expr, saturation: Rows, correction: Rows) -> Residual:
    """Σ (b/i) δ^i τ^j, that is, Z = 1 + Σ b δ^i τ^j

    The saturation pressure is prescribed: ln(ps / pressure_unit) = Σ c Tr^k. The virial series alone does not meet
    Maxwell's rule at ps, so the liquid below the reducing temperature gains the correction Σ a (τ − 1)^i.
    """
    series = Add(*(r.b / r.i * v.delta**r.i * v.tau**r.j for r in rows))
    maxwell = Add(*(r.a * (v.tau - 1) ** r.i for r in correction))
    liquid = Piecewise((1, (v.tau > 1) & (v.delta > 1)), (0, True))
    return Residual(series + liquid * maxwell, pressure_unit * exp(Add(*(r.c * v.Tr**r.k for r in saturation))))
