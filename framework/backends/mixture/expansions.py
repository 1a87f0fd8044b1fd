"""The derivatives of a mixture's Helmholtz energy by delta and tau, up to the fourth, on flat arrays.

The solvers stop at the second. These kernels are compiled when they are first needed, once for each equation.
"""

import functools
import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...backend import HIGHEST_ORDER
from ...compiler import MAX_COLUMNS
from ...compiler.calls import Kernel
from ...compiler.loader import compiled_formulas
from ...compiler.tables import MachineCode
from ...disk import cache
from ...quantities.numbers import Array
from .one_fluid_table import OneFluidLayout
from .solvers import layout as L
from .solvers.formulas import ALL_ORDERS
from .system import System
from .terms import builder_digest

_IN_TAU = HIGHEST_ORDER + 1


@functools.lru_cache(maxsize=1024)
def _code(name: str, *arguments: Any) -> dict[str, MachineCode]:
    def derive() -> Any:
        from . import expansion_forms

        return getattr(expansion_forms, name)(*arguments)

    source = cache.source_digest([Path(__file__).with_name("expansion_forms.py")])
    key = cache.digest(builder_digest(), source, name, repr((arguments, ALL_ORDERS)))
    return compiled_formulas("expansion", key, derive, "the higher derivatives of the mixture's equations")


def _run(code: dict[str, MachineCode], count: int, *inputs: Any, name: str = "alpha") -> Array:
    room = MAX_COLUMNS - len(inputs)
    parts = (Kernel(code[f"{name} {k}"], len(inputs), min(room, count - k)) for k in range(0, count, room))
    return np.concatenate([kernel(*inputs) for kernel in parts])


@functools.lru_cache(maxsize=64)
def _parts(system: System) -> list[tuple[dict[str, MachineCode], Callable[[Array], Array]]]:
    """The code of each component and each departure function, and its weight as a function of the fractions."""
    recipe = system.recipe

    def weight(departure: Any) -> Callable[[Array], Any]:
        pairs = [pair for pair in recipe.pairs if pair.F and pair.departure == departure]
        return lambda x: sum(pair.F * x[pair.i] * x[pair.j] for pair in pairs)

    own = [_code("component", file.definition.constants, file.definition.residual) for file in recipe.files]
    functions = dict.fromkeys(pair.departure for pair in recipe.pairs if pair.F)
    return [
        *((code, lambda x, i=i: x[i]) for i, code in enumerate(own)),
        *((_code("departure", entries), weight(entries)) for entries in functions),
    ]


def _product(u: Sequence[Array], v: Sequence[Array]) -> Array:
    """Leibniz's rule."""
    return np.array([sum(math.comb(n, k) * u[k] * v[n - k] for k in range(n + 1)) for n in range(len(u))])


def _one_fluid(system: System, table: OneFluidLayout, x: Array, T: Array, delta: Array) -> Array:
    assert system.recipe.equation
    code, inputs, each = _code("equation", system.recipe.equation.residual, system.R), [T, delta], range(system.count)
    for k, form in enumerate(table.sums):
        if form.used:
            c, terms = table.columns[form.coefficient], list(x[:, None])
            if form.factor:
                numbers = (table.columns[form.numbers, i, i] for i in each)
                terms = [x[i] * _run(code, _IN_TAU, T, *own, name=f"g{k}") for i, own in enumerate(numbers)]
            crossed = (np.sum([c[i, j] * terms[j] for j in each], axis=0) for i in each)
            inputs += list(np.sum(list(map(_product, terms, crossed)), axis=0))
    return _run(code, len(ALL_ORDERS), *inputs)


def residual(system: System, x: Array, T: Array, rho: Array) -> dict[tuple[int, int], Array]:
    """The scaled derivatives by their orders in delta and tau, at a density per mass."""
    T_reducing, rho_reducing = system.properties(L.REDUCING, x, *[np.ones(x.shape[1])] * 2)
    delta, tau = rho / rho_reducing, T_reducing / T
    if isinstance(system.table, OneFluidLayout):
        rows = _one_fluid(system, system.table, x, T, delta)
    else:
        weighted = ((code, weight(x)) for code, weight in _parts(system))
        rows = sum(np.where(w == 0, 0, w * _run(code, len(ALL_ORDERS), delta, tau)) for code, w in weighted)  # type: ignore[assignment]
    return dict(zip(ALL_ORDERS, rows, strict=True))


@functools.lru_cache(maxsize=64)
def _gases(system: System) -> list[dict[str, MachineCode]]:
    return [_code("ideal_gas", file.definition.constants, file.definition.ideal) for file in system.recipe.files]


def ideal(system: System, x: Array, T: Array) -> Array:
    """The ideal gas's scaled derivatives by tau. The first two lack the entropy of mixing, and the reference state."""
    weights = system.table.components[:, L.OWN_R, None] / system.R * x
    return sum(w * _run(code, _IN_TAU, 1 / T) for code, w in zip(_gases(system), weights, strict=True))  # type: ignore[return-value]


def by_T(T: Array, *orders: Array) -> Array:
    """Two derivatives by T, from a value and its two scaled ones by tau."""
    return _run(_code("in_T"), 2, T, *orders)
