"""The forms in which the properties of liquids and solutions are fitted. x is a solution's fraction."""

from collections.abc import Callable
from typing import Any

import sympy
from sympy import Expr

from framework.hooks import Number, Rows, Table, model

_HIGHEST_POWER = 12
_MELINDER = "Å. Melinder, Properties of Secondary Working Fluids for Indirect Systems, IIR (2010)"
_ROWS = Table({"i": Number(), "a0": Number(), **{f"a{j}": Number(default=0) for j in range(1, 9)}})
_CENTRED: dict[str, Any] = {"T0": Number("K", default=0), "x0": Number(default=0), "rows": _ROWS}
_THREE = dict.fromkeys(("a0", "a1", "a2"), Number())


def _variable(v: Any, name: str) -> Expr:
    if not hasattr(v, name):
        raise ValueError(f"it cannot depend on {name} here")
    return getattr(v, name)


def _series(v: Any, x0: Expr, rows: Rows, in_T: Callable[[int], Expr]) -> Expr:
    terms = []
    for row in rows:
        if row.i not in range(_HIGHEST_POWER + 1):
            raise ValueError(f"i is a whole number from 0 to {_HIGHEST_POWER}")
        cells = [(int(name[1:]), a) for name, a in vars(row).items() if name != "i" and a]
        in_x = sympy.Add(*(a * (_variable(v, "x") - x0) ** j if j else a for j, a in cells))
        terms.append(sympy.Mul(in_x, in_T(int(row.i)), evaluate=False) if row.i else in_x)
    return sympy.Add(*terms)


@model("power-series", _MELINDER, **_CENTRED)
def power_series(v: Any, T0: Expr, x0: Expr, rows: Rows) -> Expr:
    """Σ a_j (T − T0)^i (x − x0)^j"""
    return _series(v, x0, rows, lambda i: (_variable(v, "T") - T0) ** i)


@model("exp-power-series", _MELINDER, **_CENTRED)
def exp_power_series(v: Any, T0: Expr, x0: Expr, rows: Rows) -> Expr:
    """exp(Σ a_j (T − T0)^i (x − x0)^j)"""
    return sympy.exp(power_series.formula(v, T0, x0, rows), evaluate=False)


@model(
    "chebyshev-series",
    "CoolProp 8.1, incompressible fluids",
    T_low=Number("K"),
    T_high=Number("K"),
    x0=Number(default=0),
    rows=_ROWS,
)
def chebyshev_series(v: Any, T_low: Expr, T_high: Expr, x0: Expr, rows: Rows) -> Expr:
    """Σ a_j T_i(z) (x − x0)^j, with Chebyshev's polynomials T_i, and z from −1 at T_low to 1 at T_high"""
    if not T_low < T_high:
        raise ValueError("T_low must be below T_high")
    z, scaled = sympy.Symbol("z"), (2 * _variable(v, "T") - T_low - T_high) / (T_high - T_low)
    return _series(v, x0, rows, lambda i: sympy.chebyshevt_poly(i, z).xreplace({z: scaled}))


@model("vogel", "H. Vogel, Phys. Z. 22 (1921) 645", **_THREE)
def vogel(v: Any, a0: Expr, a1: Expr, a2: Expr) -> Expr:
    """exp(a0/(T + a1) − a2)"""
    return sympy.exp(a0 / (_variable(v, "T") + a1) - a2, evaluate=False)


@model("log-exp", "CoolProp 8.1, incompressible fluids", **_THREE)
def log_exp(v: Any, a0: Expr, a1: Expr, a2: Expr) -> Expr:
    """exp(a1 ln(z + z²) + a2), with z = 1/(T + a0)"""
    z = 1 / (_variable(v, "T") + a0)
    return sympy.exp(a1 * sympy.log(z + z**2) + a2, evaluate=False)
