"""A fluid's properties and their derivatives, with some of its coefficients as symbols."""

import dataclasses
import functools
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy
from sympy import Expr, Symbol

from ....definition.record import Definition, Entry
from ....definition.variables import T, delta, evaluate, rho, tau, variables
from ....errors import FrameworkError
from ....hooks import IdealGas, Residual, Variables
from ....quantities.numbers import Array
from ....symbolic.derivatives import Derivation, up_to
from ....symbolic.equation import reduced_derivatives
from ..on_arrays import on_arrays
from .coefficients import Coefficient, Place, entries, with_values

_SECOND = up_to([(2, 0), (1, 1), (0, 2)])
_THIRD = up_to([(3, 0), (2, 1), (1, 2)])
_A = {order: Symbol("a{}{}".format(*order)) for order in _THIRD}
_CV0, _R = sympy.symbols("cv0 R")
_PARTS = [*(_A[order] for order in _SECOND), _CV0]
"""All of a state that depends on the parameters."""

GIBBS = "g"
"""g/(RT), apart from a function of T."""


@functools.cache
def _along_isotherm() -> list[Expr]:
    """The slope of each of the `_PARTS` in ln(rho)."""
    alpha = sympy.Function("alpha")(rho, tau)
    scaled = {(i, j): rho**i * tau**j * alpha.diff(*[rho] * i, *[tau] * j) if i + j else alpha for i, j in _THIRD}
    names = {x.as_independent(alpha)[1]: _A[order] / x.as_independent(alpha)[0] for order, x in scaled.items()}
    return [*(sympy.expand_mul((rho * scaled[order].diff(rho)).xreplace(names)) for order in _SECOND), sympy.S.Zero]


@functools.cache
def _identity(name: str) -> Callable[..., Array]:
    """From a state's `_A` and cv0: a property, its slope in ln(rho), and its slopes in the `_PARTS`."""
    A0, A1, A2, _, _, A5 = reduced_derivatives(lambda i, j: _A[i, j])
    cv = _CV0 + _R * A5
    cp = cv + _R * (1 + A2) ** 2 / (1 + A1)
    formula = {
        "rho": rho,
        "p": rho * _R * T * (1 + A0),
        "Z": 1 + A0,
        "cv": cv,
        "cp": cp,
        "cp0": _CV0 + _R,
        "w": sympy.sqrt(_R * T * (1 + A1) * cp / cv),
        GIBBS: sympy.log(rho) + _A[0, 0] + A0,
    }[name]
    steps = [(Symbol(f"by_{part}"), _slope(formula, part)) for part in _PARTS]
    by_part = [symbol for symbol, _ in steps]
    slope = rho * _slope(formula, rho) + sympy.Add(*(x * y for x, y in zip(by_part, _along_isotherm(), strict=True)))
    return on_arrays([T, rho, _R, *_A.values(), _CV0], steps, [formula, slope, *by_part])


def _result(entry: Entry, v: Variables, place: Place, free: Mapping[Symbol, float]) -> Any:
    """A model that asks for the sign of a coefficient is told that of its starting value."""
    try:
        return evaluate(entry, v)
    except TypeError:
        signed = {x: sympy.Dummy(positive=value > 0, negative=value < 0, real=True) for x, value in free.items()}
    try:
        result = evaluate(entry._replace(parameters=_replaced(entry.parameters, signed)), v)
    except (TypeError, ValueError):
        words = f"the formula of {'.'.join(map(str, place))}, {entry.id}, needs some of these parameters as numbers"
        raise FrameworkError(f"{words}, so they cannot be fitted", cause="parameter") from None
    back = {twin: x for x, twin in signed.items()}
    return _replaced(result, back)


def _replaced(tree: Any, symbols: Mapping[Any, Any]) -> Any:
    if isinstance(tree, IdealGas | Residual):
        return type(tree)(**_replaced(vars(tree), symbols))
    if isinstance(tree, Mapping):
        return {key: _replaced(value, symbols) for key, value in tree.items()}
    if isinstance(tree, list):
        return [_replaced(value, symbols) for value in tree]
    return tree.xreplace(symbols) if isinstance(tree, Expr) else tree


def _ideal_cv(term: IdealGas, v: Variables) -> Expr:
    """Of a term in delta and tau."""
    h, s, cp = (sympy.S(x or 0) for x in (term.h, term.s, term.cp))
    return (h.diff(tau) / (v.T_reducing / tau).diff(tau) if term.cp is None else cp) + delta * s.diff(delta)


def _slope(formula: Expr, symbol: Symbol) -> Expr:
    return sympy.Add(*(term.diff(symbol) for term in sympy.Add.make_args(formula) if symbol in term.free_symbols))


class Equations:
    """Of the `known` coefficients, the `free` become symbols. delta and tau stay those of the start."""

    def __init__(self, definition: Definition, known: Mapping[str, Coefficient], free: Mapping[str, Coefficient]):
        symbols = {name: Symbol(f"c{k}", real=True) for k, name in enumerate(free)}
        fixed = variables(definition.constants)
        reducing = symbols.get("reducing.T", fixed.T_reducing), symbols.get("reducing.rho", fixed.rho_reducing)
        v = dataclasses.replace(fixed, T_reducing=reducing[0], rho_reducing=reducing[1])
        back = {T: fixed.T_reducing / tau, rho: fixed.rho_reducing * delta}
        back |= {tau: tau * v.T_reducing / fixed.T_reducing} if "reducing.T" in free else {}
        back |= {delta: delta * fixed.rho_reducing / v.rho_reducing} if "reducing.rho" in free else {}
        starts = {symbols[name]: coefficient.value for name, coefficient in free.items()}

        alpha, alpha0, cv0, self._lines = [], [], [], {}
        for place, entry in entries(definition):
            values = {
                x.within: symbols.get(name, x.value) / (v.T_reducing if x.is_reduced else 1)
                for name, x in known.items()
                if x.entry == place and (name in free or (x.is_reduced and "reducing.T" in free))
            }
            result = _replaced(_result(with_values(entry, values), v, place, starts), back)
            if isinstance(result, IdealGas):
                cv0.append(_ideal_cv(result, fixed))
            elif place[0] == "ideal":
                alpha0.append(result)
            elif place[0] == "saturation":
                self._lines[float(place[1] == "dew")] = result
            elif isinstance(result, Residual):
                alpha.append(result.alpha)
                self._lines = dict.fromkeys((0.0, 1.0), result.saturation_pressure)
            else:
                alpha.append(result)

        self._symbols, sums = list(symbols.values()), [sympy.Add(*terms) for terms in (alpha, alpha0, cv0)]
        self._R, self._reducing = definition.constants.gas_constant, definition.constants.reducing

        def parts(derivation: Derivation, residual: Expr, ideal: Expr, cv: Expr) -> list[Expr]:
            gas = derivation.of(ideal)
            return [*derivation.of(residual).values(), cv + fixed.R * reduced_derivatives(lambda *k: gas[k])[5]]

        inputs, derivation = [delta, tau, *self._symbols], Derivation(_THIRD, "r")
        self._state = on_arrays(inputs, derivation.steps, parts(derivation, *sums))
        derivation = Derivation(_SECOND, "s")
        slopes = [part for x in self._symbols for part in parts(derivation, *(_slope(y, x) for y in sums))]
        self._slopes = on_arrays(inputs, derivation.steps, slopes)
        self._pressures = {
            q: on_arrays([tau, *self._symbols], [], [line, *(line.diff(x) for x in self._symbols)])
            for q, line in self._lines.items()
        }

    @property
    def prescribes_pressure(self) -> bool:
        """Whether the saturation pressure is a formula, and does not follow from equal Gibbs energies."""
        return bool(self._pressures)

    def saturation_pressure(self, T: Array, q: Array, parameters: Array) -> Array:
        """The one that is prescribed, and under it its slope in each parameter."""
        return np.where(q == 0, *(self._pressures[side](self._reducing.T / T, *parameters) for side in (0.0, 1.0)))

    def at(self, T: Array, rho: Array, parameters: Array) -> "Points":
        arguments = (rho / self._reducing.rho, self._reducing.T / T, *parameters)
        return Points((T, rho, self._R, *self._state(*arguments)), lambda: self._slopes(*arguments))


class Points:
    """States in one phase, at given T and rho."""

    def __init__(self, state: tuple[Any, ...], slopes: Callable[[], Array]) -> None:
        self._state, self._slopes = state, functools.cache(slopes)

    def value(self, name: str) -> tuple[Array, Array]:
        """A property, and its slope in ln(rho)."""
        value, slope, *_ = _identity(name)(*self._state)
        return value, slope

    def slopes(self, name: str) -> Array:
        """At fixed T and rho; a row for each parameter."""
        by_part = _identity(name)(*self._state)[2:]
        slopes = self._slopes().reshape(len(self._slopes()) // len(_PARTS), *by_part.shape)
        return np.where(by_part == 0, 0.0, slopes * by_part).sum(axis=1)
