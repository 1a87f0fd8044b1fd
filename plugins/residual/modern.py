"""The term types that single reference equations add to the usual three."""

from sympy import Add, Expr, exp

from framework.hooks import Number, Rows, Table, Variables, model

# Keeps 0 * infinity out of the derivatives at delta = 1; its own effect is far below rounding.
_APART = 1e-34


@model(
    "generalized-exponential",
    "B. Platzer, A. Polt and G. Maurer, Thermophysical Properties of Refrigerants, Springer (1990)",
    rows=Table("n d t g l"),
)
def generalized_exponential(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−g δ^l)"""
    return Add(*(r.n * v.delta**r.d * v.tau**r.t * exp(-r.g * v.delta**r.l) for r in rows))


@model(
    "double-exponential",
    "K. M. de Reuck and R. J. B. Craven, Methanol, International Thermodynamic Tables of the Fluid State 12 (1993)",
    rows=Table("n d t gd ld gt lt"),
)
def double_exponential(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−gd δ^ld − gt τ^lt)"""
    return Add(*(r.n * v.delta**r.d * v.tau**r.t * exp(-r.gd * v.delta**r.ld - r.gt * v.tau**r.lt) for r in rows))


@model(
    "lemmon-jacobsen",
    "E. W. Lemmon and R. T Jacobsen, J. Phys. Chem. Ref. Data 34 (2005) 69",
    rows=Table("n d t l m"),
)
def lemmon_jacobsen(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(−δ^l) exp(−τ^m)

    An exponential is left out where its l or m is 0.
    """
    return Add(
        *(
            r.n * v.delta**r.d * v.tau**r.t * exp(-(v.delta**r.l if r.l else 0) - (v.tau**r.m if r.m else 0))
            for r in rows
        )
    )


@model(
    "gao-b",
    "K. Gao, J. Wu, I. H. Bell, A. H. Harvey and E. W. Lemmon, J. Phys. Chem. Ref. Data 52 (2023) 013102",
    rows=Table("n d t eta beta epsilon gamma b"),
)
def gao_b(v: Variables, rows: Rows) -> Expr:
    """Σ n δ^d τ^t exp(eta (δ − epsilon)² + 1 / (beta (τ − gamma)² + b))

    eta is negative.
    """
    return Add(
        *(
            r.n
            * v.delta**r.d
            * v.tau**r.t
            * exp(r.eta * (v.delta - r.epsilon) ** 2 + 1 / (r.beta * (v.tau - r.gamma) ** 2 + r.b))
            for r in rows
        )
    )


@model(
    "non-analytic",
    "R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509",
    rows=Table({name: Number(positive=name != "n") for name in ("n", "a", "b", "beta", "A", "B", "C", "D")}),
)
def non_analytic(v: Variables, rows: Rows) -> Expr:
    """Σ n Δ^b δ exp(−C (δ − 1)² − D (τ − 1)²)

    Δ = θ² + B ((δ − 1)²)^a and θ = 1 − τ + A ((δ − 1)²)^(1/(2 beta)).
    """
    square, terms = (v.delta - 1) ** 2 + _APART, []
    for r in rows:
        theta = r.A * square ** (1 / (2 * r.beta)) + 1 - v.tau
        distance = theta**2 + r.B * square**r.a
        terms.append(r.n * distance**r.b * v.delta * exp(-r.C * (v.delta - 1) ** 2 - r.D * (v.tau - 1) ** 2))
    return Add(*terms)
