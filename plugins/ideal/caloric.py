"""Ideal-gas terms that are written as heat capacity, enthalpy and entropy."""

from sympy import Add, Expr, exp, log

from framework.hooks import IdealGas, Number, Rows, Table, Variables, model


def _integral(v: Variables, k: Expr) -> Expr:
    """Of Tr**k, from Tr = 1."""
    return -log(v.tau) if k == -1 else (v.Tr ** (k + 1) - 1) / (k + 1)


def _mixing(v: Variables, p0: Expr) -> Expr:
    return -v.R * log(v.rho * v.R * v.T / p0)


@model(
    "offset",
    "The source's choice of zero",
    h=Number("J/kg", default=0),
    s=Number("J/(kg K)", default=0),
    h_RT=Number(default=0),
    T=Number("K", optional=True, positive=True),
    s_R=Number(default=0),
)
def offset(v: Variables, h: Expr, s: Expr, h_RT: Expr, T: Expr | None, s_R: Expr) -> IdealGas:
    """Adds h + h_RT R T to the enthalpy, and s + s_R R to the entropy

    T is a fixed temperature; the reducing one if it is left out.
    """
    return IdealGas(h + h_RT * v.R * (T or v.T_reducing), s + s_R * v.R)


@model(
    "cp-series",
    "GOST R 8.1020-2023",
    rows=Table("k c"),
    h0=Number(),
    s0=Number(),
    p0=Number("Pa", positive=True),
)
def cp_series(v: Variables, rows: Rows, h0: Expr, s0: Expr, p0: Expr) -> IdealGas:
    """cp°/R = Σ c Tr^k

    A whole ideal gas, with no `lead`. At the reducing temperature h°/(RT) is h0, and s°/R is s0 at the pressure p0.
    """
    h = v.R * v.T_reducing * (h0 + Add(*(r.c * _integral(v, r.k) for r in rows)))
    s = v.R * (s0 + Add(*(r.c * _integral(v, r.k - 1) for r in rows)))
    return IdealGas(h, s + _mixing(v, p0))


@model(
    "separate-fits",
    "GSSSD 90-85",
    cp_a=Number("J/(kg K)"),
    cp_b=Number("J/(kg K)"),
    cp_c=Number(),
    cp_m=Number(),
    T_unit=Number("K", positive=True),
    h_unit=Number("J/kg"),
    enthalpy=Table("k c"),
    s_unit=Number("J/(kg K)"),
    entropy=Table("k c"),
    p0=Number("Pa", positive=True),
)
def separate_fits(
    v: Variables,
    cp_a: Expr,
    cp_b: Expr,
    cp_c: Expr,
    cp_m: Expr,
    T_unit: Expr,
    h_unit: Expr,
    enthalpy: Rows,
    s_unit: Expr,
    entropy: Rows,
    p0: Expr,
) -> IdealGas:
    """cp° = cp_a + cp_b exp(−cp_c / (T/K)^cp_m), h° = h_unit Σ c t^k, s° = s_unit Σ c t^k − R ln(ρRT/p0)

    A whole ideal gas, with no `lead`; t = T / T_unit. The three fits need not be consistent with each other.
    """
    h, s = (Add(*(r.c * (v.T / T_unit) ** r.k for r in rows)) for rows in (enthalpy, entropy))
    return IdealGas(h_unit * h, s_unit * s + _mixing(v, p0), cp_a + cp_b * exp(-cp_c / v.T**cp_m))
