"""Parts that are sums of powers of the reduced temperature and density."""

from sympy import Abs, Add, Expr, exp

from framework.hooks import Number, Rows, Table, Variables, model

OWN_REDUCING = {
    "T_reducing": Number("K", optional=True, positive=True),
    "rho_reducing": Number("kg/m3", optional=True, positive=True),
}
_ZERO = Number(default=0)
_VOGEL = "E. Vogel, R. Span and S. Herrmann, J. Phys. Chem. Ref. Data 44 (2015) 043101"
_ASSAEL = "M. J. Assael, E. A. Sykioti, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 42 (2013) 023102"


def reduced(v: Variables, T_reducing: Expr | None, rho_reducing: Expr | None = None) -> tuple[Expr, Expr]:
    """tau and delta by the part's own reducing values, where it has them."""
    return T_reducing / v.T if T_reducing else v.tau, v.rho / rho_reducing if rho_reducing else v.delta


@model(
    "power-series",
    _VOGEL,
    rows=Table({"c": Number(), "d": _ZERO, "k": _ZERO, "t": _ZERO, "l": _ZERO}),
    factor=Number(default=1),
    **OWN_REDUCING,
)
def power_series(v: Variables, rows: Rows, factor: Expr, T_reducing: Expr | None, rho_reducing: Expr | None) -> Expr:
    """factor Σ c δ^d Tr^k τ^t, times exp(−δ^l) in the rows where l is not 0"""
    tau, delta = reduced(v, T_reducing, rho_reducing)
    return factor * Add(*(r.c * delta**r.d * tau ** (r.t - r.k) * (exp(-(delta**r.l)) if r.l else 1) for r in rows))


@model("critical-bell", _VOGEL, rows=Table("c d t beta epsilon"))
def critical_bell(v: Variables, rows: Rows) -> Expr:
    """Σ c δ^d τ^t exp(−beta (δ − 1)² − epsilon |τ − 1|)"""
    return Add(
        *(
            r.c * v.delta**r.d * v.tau**r.t * exp(-r.beta * (v.delta - 1) ** 2 - r.epsilon * Abs(v.tau - 1))
            for r in rows
        )
    )


@model(
    "rational",
    _ASSAEL,
    numerator=Table("c k"),
    denominator=Table("c k"),
    T_reducing=OWN_REDUCING["T_reducing"],
)
def rational(v: Variables, numerator: Rows, denominator: Rows, T_reducing: Expr | None) -> Expr:
    """Σ c Tr^k over the numerator's rows, divided by the same over the denominator's"""
    tau, _ = reduced(v, T_reducing)
    above, below = (Add(*(r.c * tau**-r.k for r in rows)) for rows in (numerator, denominator))
    return above / below


@model("density-series", _ASSAEL, rows=Table("i b1 b2"), **OWN_REDUCING)
def density_series(v: Variables, rows: Rows, T_reducing: Expr | None, rho_reducing: Expr | None) -> Expr:
    """Σ (b1 + b2 Tr) δ^i"""
    tau, delta = reduced(v, T_reducing, rho_reducing)
    return Add(*((r.b1 + r.b2 / tau) * delta**r.i for r in rows))
