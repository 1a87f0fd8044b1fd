"""The chain rules of a mixture, derived by SymPy and merged into the solvers.

`aij` is delta**i tau**j times a derivative of alpha, the residual F/(RT). A *slope* is a derivative along the line
from the mixture to a pure component; those of the reducing functions are relative.
"""

from typing import Any

import sympy

from .layout import ORDERS
from .staging import primitive

_a = {order: sympy.Symbol(f"a{order}") for order in ORDERS}
_ORDERS = tuple(_a.values())
_SLOPES_I, _SLOPES_J = (sympy.symbols([f"{name}_{k}" for name in ("v", "T", "a00", "a10", "a01")]) for k in "ij")
_v_ij, _T_ij, _a_ij = sympy.symbols("v_ij T_ij a_ij")
_CHANGES = _more_i, _more_j, _denser, _hotter = sympy.symbols("more_i more_j denser hotter")


def _energy() -> sympy.Expr:
    """n alpha, to second order, once one mole has gained some of i and j, and its rho and T have grown."""
    moles = 1 + _more_i + _more_j
    i, j = _more_i / moles, _more_j / moles
    d = (1 + i * _SLOPES_I[0] + j * _SLOPES_J[0] + i * j * _v_ij) * moles * (1 + _denser) - 1
    t = (1 + i * _SLOPES_I[1] + j * _SLOPES_J[1] + i * j * _T_ij) / (1 + _hotter) - 1
    alpha = _a["00"] + _a["10"] * d + _a["01"] * t + _a["20"] * d**2 / 2 + _a["11"] * d * t + _a["02"] * t**2 / 2
    for share, (_, _, plain, by_delta, by_tau) in ((i, _SLOPES_I), (j, _SLOPES_J)):
        alpha += share * (plain + by_delta * d + by_tau * t)
    return moles * (alpha + i * j * _a_ij)


def _derivative(*changes: sympy.Symbol) -> sympy.Expr:
    near = _energy().xreplace({change: sympy.S.Zero for change in _CHANGES if change not in changes})
    return sympy.expand(near.diff(*changes).xreplace(dict.fromkeys(changes, sympy.S.Zero)))


def _second_derivatives() -> tuple[Any, Any]:
    """The second slopes enter as one weighted sum, and the rest is linear in the slopes of j."""
    whole = _derivative(_more_i, _more_j)
    weights = [whole.diff(_T_ij), whole.diff(_v_ij)]
    rest = whole.xreplace(dict.fromkeys((_T_ij, _v_ij, _a_ij, *_SLOPES_J), sympy.S.Zero))
    return primitive(_ORDERS, weights), primitive([*_ORDERS, *_SLOPES_I], [rest, *map(whole.diff, _SLOPES_J)])


def _product_rule(order: int) -> Any:
    x = sympy.Symbol("x")
    functions = [sympy.Function(name)(x) for name in "fg"]
    names = {f.diff(x, k): sympy.Symbol(f"{f.name}{k}") for f in functions for k in range(order + 1)}
    return primitive(list(names.values()), [sympy.Mul(*functions).diff(x, k).xreplace(names) for k in range(order + 1)])


def _isotherm() -> Any:
    delta = sympy.Symbol("delta")
    alpha, orders = sympy.Function("alpha")(delta), sympy.symbols("a10 a20 a30")
    known = {alpha.diff(delta, k): symbol / delta**k for k, symbol in enumerate(orders, 1)}
    pressure = delta * (1 + delta * alpha.diff(delta))
    scaled = [delta ** (k - 1) * pressure.diff(delta, k) for k in range(3)]
    return primitive(orders, [sympy.expand(x.xreplace(known)) for x in scaled])


potential = primitive([*_ORDERS, *_SLOPES_I[:3]], [_derivative(_more_i)])
"""From the orders and a component's first three slopes to its residual chemical potential over RT."""

potential_slopes = primitive([*_ORDERS, *_SLOPES_I], [_derivative(_more_i, _denser), _derivative(_more_i, _hotter)])
"""From the orders and a component's slopes to that potential's derivatives by ln(rho) and ln(T)."""

curvature_weights, curvature_row = _second_derivatives()
"""For n d(potential_i)/d(n_j): the weights of the second slopes of T and v; a constant, and those of j's slopes."""

PRODUCT = tuple(map(_product_rule, range(4)))
"""For each order: from the derivatives of two factors up to it, to those of their product."""

pressure_orders = _isotherm()
"""From a10, a20 and a30 to Z, to dp/d(rho) over RT, and to the derivative of that by ln(rho)."""
