"""Lambdifies a fluid's equations into the straight-line functions that become its kernels."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import sympy
from sympy import Expr, Symbol

from ....definition.variables import T, delta, rho, tau
from ....errors import FluidFileError
from ....hooks import IdealGas, Variables
from ....symbolic.derivatives import Derivation, Order, Steps
from ....symbolic.equation import Equation, reduced_derivatives
from ....symbolic.printing import function_of
from ..solvers import layout

Program = Callable[..., Any] | tuple[Callable[..., Any], int]
"""A function; with the pack at which its outputs start, if they do not follow the inputs."""

DERIVATIVES = sympy.symbols("A0:6")
IDEAL = sympy.symbols("h_ideal s_ideal cv_ideal h_excess s_excess")
"""h, s and cv of the ideal gas; then by how much dh/dT and T ds/dT exceed what that cv implies."""

_IDEAL_NAMES = ("h", "s", "cv", "h_excess", "s_excess")
_R = Symbol("R")
_divide = sympy.Function("divide")


def lambdified(equation: Equation, inputs: Sequence[Symbol], steps: Steps, outputs: Sequence[Expr]) -> Any:
    """The function for `compile_formula`. The steps may use tau and delta, which are set from T and rho."""
    return function_of(inputs, reduced(equation.v) + steps, outputs)


def reduced(v: Variables) -> Steps:
    # True divisions, so that tau and delta are exactly 1 at the reducing point.
    return [(tau, _divide(v.T_reducing, T)), (delta, _divide(rho, v.rho_reducing))]


def residual(
    equation: Equation, orders: Iterable[Order], name: str, at: Mapping[Symbol, Any] | None = None
) -> tuple[Steps, dict[Order, Expr]]:
    """The scaled derivatives of alpha up to these orders, and the steps to them, whose symbols start with `name`."""
    derivation = Derivation(orders, name, at)
    return derivation.steps, derivation.of(equation.arranged)


def virial(equation: Equation, orders: Iterable[Order], name: str) -> tuple[Steps, dict[Order, Expr]]:
    """As `residual`, at zero density, and scaled in tau alone."""
    return residual(equation, orders, name, {delta: 0})


def ideal(equation: Equation, order: int, name: str) -> tuple[Steps, dict[str, list[Expr]]]:
    """The `IDEAL` functions, as "h", "s", "cv", "h_excess" and "s_excess". Item k of each is T**k d**k/dT**k of it."""
    sums: dict[str, list[Expr]] = {}
    for term in equation.ideal_terms:
        if not isinstance(term, IdealGas):
            parts = {"alpha": term}
        elif term.cp is None:
            parts = {"h": term.h, "s": term.s}
        else:
            parts = {"fitted_h": term.h, "fitted_s": term.s, "fitted_cp": term.cp}
        for unknown, part in parts.items():
            sums.setdefault(unknown, []).append(equation.reduced(sympy.S(part)))
    derivation, known = Derivation([(1, order + 1), (0, order + 2)], name), {_R: equation.v.R}
    for unknown, terms in sums.items():
        found = derivation.of(sympy.Add(*terms, evaluate=False))
        known |= {_symbol(unknown, each): value for each, value in found.items()}
    rows = zip(_IDEAL_NAMES, _ideal_relations(frozenset(sums), order), strict=True)
    return derivation.steps, {key: [x.xreplace(known) for x in row] for key, row in rows}


def _symbol(unknown: str, order: Order) -> Symbol:
    return Symbol(f"{unknown}_{order[0]}_{order[1]}")


@functools.cache
def _ideal_relations(present: frozenset[str], order: int) -> list[list[Expr]]:
    """The `IDEAL` functions and their derivatives, in the scaled derivatives of those sums that a fluid has."""
    T_reducing = Symbol("T_reducing")
    alpha, h, s, fitted_h, fitted_s, fitted_cp = (
        sympy.Function(name)(delta, tau) if name in present else sympy.S.Zero
        for name in ("alpha", "h", "s", "fitted_h", "fitted_s", "fitted_cp")
    )
    temperature = T_reducing / tau

    def by_T(x: Expr) -> Expr:
        return x.diff(tau) / temperature.diff(tau)

    entropy = -by_T(_R * temperature * alpha)
    energy = temperature * (_R * alpha + entropy)
    fitted_cv = fitted_cp + delta * fitted_s.diff(delta)
    functions = [
        energy + _R * temperature * delta * alpha.diff(delta) + h + fitted_h,
        entropy + s + fitted_s,
        by_T(energy) + by_T(h) + delta * s.diff(delta) + fitted_cv,
        by_T(fitted_h) - fitted_cp,
        temperature * by_T(fitted_s) - fitted_cv,
    ]
    rows = []
    for function in functions:
        row = [function]
        for _ in range(order):
            row.append(by_T(sympy.expand_mul(row[-1])))
        rows.append([_scaled((temperature**k * x).xreplace({T_reducing: T * tau})) for k, x in enumerate(row)])
    return rows


def _scaled(formula: Expr) -> Expr:
    """With symbols for the scaled derivatives of the unknown functions."""
    names = {f: _symbol(f.name, (0, 0)) for f in formula.atoms(sympy.core.function.AppliedUndef)}
    for slope in formula.atoms(sympy.Derivative):
        i, j = slope.variables.count(delta), slope.variables.count(tau)
        names[slope] = _symbol(slope.expr.name, (i, j)) / (delta**i * tau**j)
    return sympy.expand_mul(formula.xreplace(names))


def state(equation: Equation) -> Steps:
    """The steps that set the `DERIVATIVES` and the `IDEAL` functions."""
    steps, a = residual(equation, [(2, 0), (1, 1), (0, 2)], "r")
    ideal_steps, gas = ideal(equation, 0, "i")
    values = [*reduced_derivatives(lambda i, j: a[i, j]), *(gas[name][0] for name in _IDEAL_NAMES)]
    return [*steps, *ideal_steps, *zip((*DERIVATIVES, *IDEAL), values, strict=True)]


@functools.cache
def _isothermal_relations() -> list[Expr]:
    """A0, A1, and the derivative of A1 by ln(delta)."""
    alpha = sympy.Function("alpha")(delta)
    A0, A1 = reduced_derivatives(lambda i, j: delta**i * alpha.diff(delta, i))[:2]
    return [_scaled(x) for x in (A0, A1, delta * A1.diff(delta))]


def _isothermal(equation: Equation) -> dict[str, Program]:
    """What depends on T alone, and from that and rho what a search along an isotherm needs."""
    steps, a = residual(equation, [(3, 0)], "r")
    outputs = [x.xreplace({_symbol("alpha", order): a[order] for order in a}) for x in _isothermal_relations()]
    varying, used = {rho}, set().union(*(x.free_symbols for x in outputs))
    steps = reduced(equation.v) + steps
    for symbol, value in steps:
        if not varying.isdisjoint(symbols := value.free_symbols):
            varying.add(symbol)
            used |= symbols
    factors = [symbol for symbol, _ in steps if symbol in used and symbol not in varying]
    if len(factors) > layout.MAX_FACTORS:
        raise FluidFileError(f"the residual has {len(factors)} distinct terms; the limit is {layout.MAX_FACTORS}")
    unused = sympy.symbols(f"unused1:{layout.FIRST_FACTOR}")
    return {
        "factors": (function_of([T], steps, factors), layout.FIRST_FACTOR),
        "isotherm": (function_of([rho, *unused, *factors], steps, outputs), 1),
    }


def thermodynamic(equation: Equation) -> dict[str, Program]:
    """The functions behind the kernels that the solvers call (see `solvers.layout`)."""
    helmholtz = lambdified(equation, [T, rho], state(equation), [*DERIVATIVES, *IDEAL])
    programs: dict[str, Program] = {"helmholtz": helmholtz, **_isothermal(equation)}
    if (melting := equation.melting()) is not None:
        programs["melting"] = lambdified(equation, [T], [], [melting])
    if (pressure := equation.saturation_pressure) is not None:
        programs["saturation"] = lambdified(equation, [T], [], [pressure, pressure.diff(T) / pressure])
    return programs
