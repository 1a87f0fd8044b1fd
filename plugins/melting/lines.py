"""The usual forms of the melting pressure."""

import itertools

from sympy import Add, Expr, Piecewise, S, exp, log, oo

from framework.hooks import Number, Rows, Table, Text, Variables, model

_T0, _PRESSURE = Number("K", positive=True), Number("Pa")
_KECHIN_ROUNDS = 6


@model(
    "simon",
    "F. Simon and G. Glatzel, Z. Anorg. Allg. Chem. 178 (1929) 309",
    T0=_T0,
    p0=_PRESSURE,
    a=_PRESSURE,
    c=Number(),
)
def simon(v: Variables, T0: Expr, p0: Expr, a: Expr, c: Expr) -> Expr:
    """p0 + a ((T/T0)^c − 1)"""
    return p0 + a * ((v.T / T0) ** c - 1)


@model(
    "simon-series",
    "D. Bücker and W. Wagner, J. Phys. Chem. Ref. Data 35 (2006) 205",
    T0=_T0,
    p0=_PRESSURE,
    rows=Table("a t"),
)
def simon_series(v: Variables, T0: Expr, p0: Expr, rows: Rows) -> Expr:
    """p0 (1 + Σ a ((T/T0)^t − 1))"""
    return p0 * (1 + Add(*(r.a * ((v.T / T0) ** r.t - 1) for r in rows)))


@model(
    "kechin",
    "V. V. Kechin, J. Phys.: Condens. Matter 7 (1995) 531",
    T0=_T0,
    a=Number("Pa", positive=True),
    b=Number(positive=True),
    c=Number("1/Pa"),
)
def kechin(v: Variables, T0: Expr, a: Expr, b: Expr, c: Expr) -> Expr:
    """The p at which T = T0 (1 + p/a)^b exp(−c p)

    It is found by six substitutions, each of which shrinks the error by c (p + a) / b. So end the segment well before
    the line's maximum, where that factor reaches 1.
    """
    p = 0 * a
    for _ in range(_KECHIN_ROUNDS):
        p = a * ((v.T / T0) ** (1 / b) * exp(c * p / b) - 1)
    return p


@model("points", "Linear interpolation", rows=Table({"T": _T0, "p": _PRESSURE}))
def points(v: Variables, rows: Rows) -> Expr:
    """Straight lines between the points (T, p); no solid above the last T"""
    pairs = list(itertools.pairwise(rows))
    if not pairs or any(a.T >= b.T for a, b in pairs):
        raise ValueError("give two points or more, in order of rising T")
    lines = [(a.p + (b.p - a.p) * (v.T - a.T) / (b.T - a.T), v.T <= b.T) for a, b in pairs]
    return Piecewise(*lines, (oo, True))


@model(
    "excess-series",
    "R. Span and W. Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509",
    T0=_T0,
    p0=_PRESSURE,
    rows=Table("a t"),
)
def excess_series(v: Variables, T0: Expr, p0: Expr, rows: Rows) -> Expr:
    """p0 (1 + Σ a (T/T0 − 1)^t), and p0 below T0"""
    return Piecewise((p0 * (1 + Add(*(r.a * (v.T / T0 - 1) ** r.t for r in rows))), v.T > T0), (p0, True))


@model(
    "mixed-series",
    "The form ML1 of REFPROP's fluid files",
    T0=_T0,
    p0=_PRESSURE,
    rows=Table({"a": Number(), "t": Number(), "base": Text(("ratio", "excess", "logarithm"))}),
)
def mixed_series(v: Variables, T0: Expr, p0: Expr, rows: Rows) -> Expr:
    """p0 Σ a x^t, where each row's base x is the ratio T/T0, its excess T/T0 − 1, or its logarithm

    Below T0 the pressure is that at T0.
    """

    def at(ratio: Expr) -> Expr:
        bases = {"ratio": ratio, "excess": ratio - 1, "logarithm": log(ratio)}
        return p0 * Add(*(r.a * bases[r.base] ** r.t for r in rows))

    if any(r.t < 0 and r.base != "ratio" for r in rows):
        raise ValueError("a negative power of the excess or the logarithm is infinite at T0")
    return Piecewise((at(v.T / T0), v.T > T0), (at(S.One), True))
