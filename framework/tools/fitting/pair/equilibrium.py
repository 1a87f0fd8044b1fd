"""How a binary's bubble and dew points move with the parameters of its reducing functions.

Two phases have equal pressures and chemical potentials. SymPy derives those three conditions, and their slopes, from
the Helmholtz energy; the implicit function theorem then gives the change of a solved point.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import sympy
from sympy import Symbol

from ....definition import registry
from ....definition.mixture_files.records import Recipe
from ....definition.variables import REDUCED, delta, evaluate, tau
from ....hooks import Binary
from ....quantities.numbers import Array
from ....symbolic.derivatives import Derivation, up_to
from ....symbolic.equation import Equation
from ..on_arrays import on_arrays

WEIGHT = "F"
"""The parameter that multiplies a pair's departure function."""

_ORDERS = up_to([(2, 0), (1, 1), (0, 2)])


class Equilibrium:
    """Of a recipe with one pair, whose i is the first component. `free` are among its `values`."""

    def __init__(self, recipe: Recipe, values: Mapping[str, float], free: Sequence[str]) -> None:
        (pair,), self._R = recipe.pairs, recipe.gas_constant
        departure = sympy.Add(*(evaluate(term, REDUCED) for term in pair.departure))
        derivation = Derivation(_ORDERS, "r")
        parts = [derivation.of(x) for x in (*(Equation(file.definition).alpha for file in recipe.files), departure)]
        self._parts = on_arrays([delta, tau], derivation.steps, [part[order] for part in parts for order in _ORDERS])

        x, rho, T, delta0, tau0 = sympy.symbols("x rho T delta0 tau0", positive=True)
        symbols = {name: Symbol(f"c{k}", real=True) for k, name in enumerate(free)}
        given: dict[str, Any] = {**values, **symbols}
        weight, pure = given.pop(WEIGHT, 0), [file.definition.constants for file in recipe.files]
        T_i, T_j, v_i, v_j = *(c.reducing.T for c in pure), *(c.molar_mass / c.reducing.rho for c in pure)
        excess = registry.model_of(pair.rule).formula(Binary(x, 1 - x, T_i, T_j, v_i, v_j), **given)
        reduced = [rho * (x * v_i + (1 - x) * v_j + excess.v), (x * T_i + (1 - x) * T_j + excess.T) / T]
        self._reduced = on_arrays([x, rho, T, *symbols.values()], [], reduced)

        # Only two derivatives of each part are needed, so it is replaced by its Taylor polynomial about the state.
        unknown = [sympy.Function(name)(x, *symbols.values()) for name in ("volume", "temperature")]
        u, w = rho * unknown[0] / delta0 - 1, unknown[1] / (T * tau0) - 1
        a = [[Symbol(f"a{k}{i}{j}") for i, j in _ORDERS] for k in range(len(parts))]
        shares = [x, 1 - x, x * (1 - x) * weight]
        alpha: Any = sum(
            sum(share * row[n] for share, row in zip(shares, a, strict=True))
            * (u**i * w**j / (math.factorial(i) * math.factorial(j)))
            for n, (i, j) in enumerate(_ORDERS)
        )
        Z, by_x = 1 + rho * alpha.diff(rho), alpha.diff(x)
        conditions = [rho * Z, *(sympy.log(rho * y) + alpha + Z + (k - x) * by_x for k, y in ((1, x), (0, 1 - x)))]
        slopes = sympy.Tuple(*(f.diff(y) for f in conditions for y in (rho, x, *symbols.values())))
        formulas = dict(zip(unknown, (reduced[0] / rho, reduced[1] * T), strict=True))
        calls = [*sorted(slopes.atoms(sympy.Derivative), key=str), *unknown]
        names = {call: Symbol(f"y{k}") for k, call in enumerate(calls)}
        steps = [(name, call.xreplace(formulas).doit()) for call, name in names.items()]
        shared, outputs = sympy.cse(list(slopes.xreplace(names)), sympy.numbered_symbols("z"))
        inputs = [x, rho, T, delta0, tau0, *symbols.values(), *(symbol for row in a for symbol in row)]
        self._slopes = on_arrays(inputs, steps + shared, outputs)

    def _of_phase(self, T: Array, rho: Array, x: Array, parameters: Array) -> Array:
        """By point: the slopes of p/(RT) and the two potentials, in rho, x and each parameter."""
        reduced = self._reduced(x, rho, T, *parameters)
        return self._slopes(x, rho, T, *reduced, *parameters, *self._parts(*reduced)).T.reshape(len(T), 3, -1)

    def slopes(self, T: Array, given: Sequence[Array], other: Sequence[Array], parameters: Array) -> Array:
        """Of p, and of the first component's fraction in the `other` phase; a row for each point.

        T and the composition of the `given` phase are held. Each phase is its molar density and that fraction.
        """
        a, b = self._of_phase(T, given[0], given[1], parameters), self._of_phase(T, other[0], other[1], parameters)
        matrix, moved = np.stack([a[..., 0], -b[..., 0], -b[..., 1]], axis=-1), np.full_like(a[..., 2:], np.nan)
        sound: Any = np.isfinite(matrix).all(axis=(1, 2))
        sound[sound] = np.linalg.det(matrix[sound]) != 0
        moved[sound] = np.linalg.solve(matrix[sound], (b - a)[sound][..., 2:])
        p = self._R * T[:, None] * (a[:, 0, :1] * moved[:, 0] + a[:, 0, 2:])
        return np.array([p, moved[:, 2]])
