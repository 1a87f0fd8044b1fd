"""Has SymPy take all the derivatives of a mixture's equations by delta and tau, for `expansions`."""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Expr, Symbol

from ...backend import HIGHEST_ORDER
from ...compiler import MAX_COLUMNS
from ...definition.record import Constants, Entry
from ...definition.variables import T, delta, tau
from ...symbolic.derivatives import Derivation, Order
from ...symbolic.printing import function_of
from . import forms, one_fluid_forms
from .solvers.formulas import ALL_ORDERS

Formulas = dict[str, tuple[Any, None]]

_IN_TAU = [(0, j) for j in range(HIGHEST_ORDER + 1)]


def _formulas(name: str, alpha: Expr, inputs: Sequence[Symbol], orders: Sequence[Order]) -> Formulas:
    """In as many parts as a kernel's room requires. Unless tau is an input, it is 1."""
    derivation = Derivation(orders, "step", None if tau in inputs else {tau: 1})
    found, room = derivation.of(alpha), MAX_COLUMNS - len(inputs)
    outputs = [found[order] for order in orders]
    steps = [
        (symbol, x.xreplace(dict.fromkeys(x.atoms(sympy.DiracDelta), sympy.S.Zero))) for symbol, x in derivation.steps
    ]  # a kink counts for nothing beside it
    return {
        f"{name} {first}": (function_of(inputs, steps, outputs[first : first + room]), None)
        for first in range(0, len(outputs), room)
    }


def component(constants: Constants, residual: Sequence[Entry]) -> Formulas:
    return _formulas("alpha", forms.residual_alpha(constants, residual), [delta, tau], ALL_ORDERS)


def departure(entries: Sequence[Entry]) -> Formulas:
    return _formulas("alpha", forms.departure_alpha(entries), [delta, tau], ALL_ORDERS)


def ideal_gas(constants: Constants, ideal: Sequence[Entry]) -> Formulas:
    """Of 1/T."""
    return _formulas("alpha", forms.ideal_alpha(constants, ideal), [tau], _IN_TAU)


def equation(entry: Entry, R: float) -> Formulas:
    """A one-fluid model's, from T, delta and the sums that it uses. One that depends on T comes with its derivatives.

    Those follow from each component's g, which has formulas of its own, from T and its numbers.
    """
    result, names, sums, _ = one_fluid_forms.written(entry, R)
    used = names.behind(sympy.Tuple(result.alpha, result.v_reducing)).free_symbols
    inputs, known = [T, delta], {T: T / tau}
    found: dict[Any, Any] = {}
    for k, ((_, g), symbol) in enumerate(sums.items()):
        if symbol in used and g == 1:
            inputs.append(symbol)
        elif symbol in used:
            numbers, orders = dict[Expr, Symbol](), sympy.symbols(f"{symbol}_order_:{len(_IN_TAU)}", real=True)
            own = forms.hoisted(g, [T], numbers).xreplace({T: T / tau})
            found |= _formulas(f"g{k}", own, [T, *numbers.values()], _IN_TAU)
            known[symbol] = sympy.expand(sum(x * (tau - 1) ** j / sympy.factorial(j) for j, x in enumerate(orders)))
            inputs += orders
    for symbol, value in names.steps:
        known[symbol] = value.xreplace(known)
    return found | _formulas("alpha", result.alpha.xreplace(known), inputs, ALL_ORDERS)


def in_T() -> Formulas:
    """From T, and a function with its two scaled derivatives by tau, to its two derivatives by T."""
    orders, change = sympy.symbols("f:3"), Symbol("change")
    f = sympy.Add(*(x * (T / (T + change) - 1) ** j / sympy.factorial(j) for j, x in enumerate(orders)))
    return {"alpha 0": (function_of([T, *orders], [], [f.diff(change, j).subs(change, 0) for j in (1, 2)]), None)}
