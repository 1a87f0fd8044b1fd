"""The three term types that most reference equations are made of."""

from sympy import Add, Expr, exp

from framework.hooks import Rows, Table, Variables, model

_SPAN = "R. Span, Multiparameter Equations of State, Springer (2000)"


@model("polynomial", _SPAN, rows=Table("n d t"))
def polynomial(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t"""
    return Add(*(r.n * v.delta**r.d * v.tau**r.t for r in rows))


@model("exponential", _SPAN, rows=Table("n d t l"))
def exponential(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−δ^l)"""
    if any(r.l <= 0 for r in rows):
        raise ValueError("l must be above zero; a row without the exponential belongs under `polynomial`")
    return Add(*(r.n * v.delta**r.d * v.tau**r.t * exp(-(v.delta**r.l)) for r in rows))


@model(
    "gaussian",
    "U. Setzmann and W. Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061",
    rows=Table("n d t eta beta epsilon gamma"),
)
def gaussian(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−eta (δ − epsilon)² − beta (τ − gamma)²)"""
    return Add(
        *(
            r.n * v.delta**r.d * v.tau**r.t * exp(-r.eta * (v.delta - r.epsilon) ** 2 - r.beta * (v.tau - r.gamma) ** 2)
            for r in rows
        )
    )
