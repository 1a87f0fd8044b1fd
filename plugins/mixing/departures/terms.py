"""The term types of the published departure functions."""

from sympy import Add, Expr, exp

from framework.hooks import Rows, Table, Variables, model

from ...residual import multiparameter

_GERG = "O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032"


@model("polynomial", _GERG, rows=Table("n d t"))
def polynomial(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t"""
    return multiparameter.polynomial.formula(v, rows)


@model("kunz-wagner", _GERG, rows=Table("n d t eta epsilon beta gamma"))
def kunz_wagner(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−eta (δ − epsilon)² − beta (δ − gamma))

    Unlike a Gaussian term's, the second part of the exponent is in δ, and is not squared.
    """
    return Add(
        *(
            r.n * v.delta**r.d * v.tau**r.t * exp(-r.eta * (v.delta - r.epsilon) ** 2 - r.beta * (v.delta - r.gamma))
            for r in rows
        )
    )


@model("exponential", "E. W. Lemmon and R. T Jacobsen, J. Phys. Chem. Ref. Data 33 (2004) 593", rows=Table("n d t l"))
def exponential(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−δ^l)"""
    return multiparameter.exponential.formula(v, rows)


@model(
    "gaussian",
    "R. Beckmüller, M. Thol, I. H. Bell, E. W. Lemmon and R. Span, J. Phys. Chem. Ref. Data 50 (2021) 013102",
    rows=Table("n d t eta epsilon beta gamma"),
)
def gaussian(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−eta (δ − epsilon)² − beta (τ − gamma)²)"""
    return multiparameter.gaussian.formula(v, rows)
