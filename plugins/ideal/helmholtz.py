"""Ideal-gas terms that are written as a Helmholtz energy."""

from sympy import Add, Expr, S, exp, log

from framework.hooks import Number, Rows, Table, Text, Variables, model

_SPAN = "R. Span, Multiparameter Equations of State, Springer (2000)"
_UNIT = Number("J/(kg K)", optional=True, positive=True)


def _per_R(v: Variables, unit: Expr | None) -> Expr:
    return unit / v.R if unit else S.One


@model("lead", _SPAN, a1=Number(default=0), a2=Number(default=0), a3=Number(default=0))
def lead(v: Variables, a1: Expr, a2: Expr, a3: Expr) -> Expr:
    """ln δ + a1 + a2 τ + a3 ln τ

    a1 and a2 only fix the zero of s and h; a file with a `reference` can leave them out. a3 adds a3 + 1 to cp°/R.
    """
    return log(v.delta) + a1 + a2 * v.tau + a3 * log(v.tau)


@model("planck-einstein", _SPAN, rows=Table({"n": Number(), "theta": Number(reduced=True, positive=True)}), unit=_UNIT)
def planck_einstein(v: Variables, rows: Rows, unit: Expr | None) -> Expr:
    """Σ n ln(1 − exp(−theta τ))

    n is in units of R, or else in `unit`, such as `1 J/(mol K)`.
    """
    return Add(*(_per_R(v, unit) * r.n * log(1 - exp(-r.theta * v.tau)) for r in rows))


@model("power", _SPAN, rows=Table("n t"))
def power(v: Variables, rows: Rows) -> Expr:
    """Σ n τ^t"""
    return Add(*(r.n * v.tau**r.t for r in rows))


@model(
    "generalized-planck-einstein",
    _SPAN,
    rows=Table({"n": Number(), "theta": Number(reduced=True), "c": Number(), "d": Number()}),
)
def generalized_planck_einstein(v: Variables, rows: Rows) -> Expr:
    """Σ n ln(c + d exp(−theta τ))"""
    return Add(*(r.n * log(r.c + r.d * exp(-r.theta * v.tau)) for r in rows))


@model(
    "hyperbolic",
    "F. A. Aly and L. L. Lee, Fluid Phase Equilib. 6 (1981) 169",
    rows=Table({"n": Number(), "theta": Number(reduced=True, positive=True), "function": Text(("sinh", "cosh"))}),
    unit=_UNIT,
)
def hyperbolic(v: Variables, rows: Rows, unit: Expr | None = None) -> Expr:
    """Σ n ln sinh(theta τ) over the sinh rows, minus Σ n ln cosh(theta τ) over the cosh rows

    That is, cp°/R gains n (theta τ / sinh(theta τ))², or the same with cosh. n is in units of R, or else in `unit`.
    """
    terms = []
    for r in rows:
        sign, x = 1 if r.function == "sinh" else -1, r.theta * v.tau
        terms.append(sign * _per_R(v, unit) * r.n * (x + log((1 - sign * exp(-2 * x)) / 2)))
    return Add(*terms)


@model(
    "cp-powers",
    _SPAN,
    rows=Table("c k"),
    unit=_UNIT,
    T0=Number("K", optional=True, positive=True),
    T_reducing=Number("K", optional=True, positive=True),
)
def cp_powers(v: Variables, rows: Rows, unit: Expr | None, T0: Expr | None, T_reducing: Expr | None) -> Expr:
    """The term that adds Σ c (T/K)^k to cp°/R, and nothing to h and s at T0

    With a `unit`, such as `1 J/(mol K)`, the sum is cp° in that unit. T0 is the reducing temperature if left out. With
    its own T_reducing, T stands for T_reducing / τ.
    """
    scale, tau = T_reducing or v.T_reducing, v.tau
    factor, start = _per_R(v, unit), scale / (T0 or scale)
    special = {0: log(tau), -1: -tau * log(tau)}
    alpha = Add(
        *(
            factor * r.c * scale**r.k * (special[r.k] if r.k in special else -(tau**-r.k) / (r.k * (r.k + 1)))
            for r in rows
        )
    )
    return alpha - alpha.subs(tau, start) - alpha.diff(tau).subs(tau, start) * (tau - start)
