"""Lays the constants of the components and the parameters of their pairs out for `solvers.one_fluid`."""

import numpy as np

from ...compiler.calls import Kernel
from ...compiler.loader import address_of
from ...definition.mixture_files.records import Equation, Recipe
from ...errors import FluidFileError
from ...quantities.numbers import Array
from . import term_cache, terms
from .solvers import layout as L
from .solvers.table import OneFluid
from .tables import Layout


def _columns(form: terms.OneFluid, recipe: Recipe, equation: Equation) -> Array:
    """A matrix for each number that the model computes from two components."""
    n = len(equation.constants)
    constants = np.array([[own[name] for own in equation.constants] for name in form.constants])
    pairs = np.multiply.outer(list(form.pair.values()), np.ones((n, n)))
    for pair in recipe.pairs:
        pairs[:, pair.i, pair.j] = pairs[:, pair.j, pair.i] = [pair.rule.parameters[name] for name in form.pair]
    inputs = [*constants[:, :, None], *constants[:, None, :], *pairs, np.eye(n)]
    columns = np.concatenate([Kernel(address_of(code), len(inputs), count)(*inputs) for code, count in form.prepare])
    if not np.isfinite(columns).all():
        raise FluidFileError(f"{recipe.model} has no finite coefficients with these constants", cause="parameters")
    return columns


class OneFluidLayout(Layout):
    solvers = "one_fluid"

    def __init__(self, recipe: Recipe, equation: Equation) -> None:
        super().__init__()
        form, n = term_cache.of_equation(equation.residual, recipe.gas_constant), len(recipe.files)
        fields, columns = self._fields, _columns(form, recipe, equation)
        self.sums, self.columns = form.sums, columns
        self._add_powers_of_delta(int(max(form.powers)))
        self._take(form.free - self._free)
        self._add_groups({shared: dict.fromkeys(powers, ()) for shared, powers in form.families.items()}, form.powers)
        for s in (s for s in form.sums if s.used):
            numbers = (tuple(columns[s.numbers, i, i].tolist()) for i in range(n))
            factors = [self._slot("of_T", terms.Factor(s.factor, own), 3) for own in numbers] if s.factor else None
            fields["sums"].append((s.slot, columns[s.coefficient].ravel(), factors, self._take(2 * n)))

        i, j = np.tril_indices(n)
        constant = np.array([columns[s.coefficient, i, j] for s in form.sums if not s.factor]) * np.where(i == j, 1, 2)
        blocks = np.pad(constant, ((0, -len(constant) % L.SUMS_AT_ONCE), (0, 0))).reshape(-1, L.SUMS_AT_ONCE, i.size)
        fields.update({name: address_of(code) for name, code in form.formulas.items()})
        fields.update(
            densest=form.densest, slots=form.slots, first_group=form.first_group, first_weight=form.first_weight
        )
        fields.update(products=self._take(i.size), blocks=len(blocks), coefficients=blocks.transpose(0, 2, 1).ravel())
        self._finish(OneFluid, recipe, [term_cache.of_ideal_gas(file.definition) for file in recipe.files])
