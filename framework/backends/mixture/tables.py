"""Fills the part of the solvers' table (see `solvers.table`) that is the same for every residual model."""

import collections
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...compiler import WIDTH
from ...compiler.loader import address_of
from ...definition.mixture_files.records import Recipe
from .solvers import layout as L
from .solvers.table import Factors, Model
from .terms import Factor, Ideal, Power


class Layout:
    """Hands out the slots of the work area, and collects the fields of a table.

    Attributes
    ----------
    solvers
        The module of `solvers` that has the residual model.
    record, work_size
        The result, and the length of a work area.
    """

    solvers: str
    record: Model

    def __init__(self) -> None:
        self._fields: dict[str, Any] = collections.defaultdict(list)
        self._factors: dict[tuple[str, bytes], dict[tuple[float, ...], int]] = {}
        self._free = L.POWERS

    @property
    def work_size(self) -> int:
        return WIDTH * self._free

    def _take(self, count: int) -> int:
        """The first of so many new slots."""
        self._free += count
        return self._free - count

    def _slot(self, kernels: str, factor: Factor, results: int) -> int:
        """Where a factor has its results, once that list of kernels has run."""
        slots = self._factors.setdefault((kernels, factor.code), {})
        if factor.numbers not in slots:
            slots[factor.numbers] = self._take(results)
        return slots[factor.numbers]

    def _add_powers_of_delta(self, highest: int) -> None:
        """They take the first slots."""
        self._fields["highest_power"] = highest
        self._take(highest + 1)

    def _add_groups(
        self, families: Mapping[Factor, Mapping[int, Sequence[Any] | Mapping[Any, Any]]], powers: Mapping[float, Power]
    ) -> None:
        """Each family has the members of its groups, by their power of delta."""
        for shared, family in families.items():
            self._fields["families"].append((len(family), self._slot("of_delta", shared, 4)))
            self._fields["groups"] += [(len(members), L.POWERS + d, powers[d]) for d, members in family.items()]

    def _finish(self, kind: type[Model], recipe: Recipe, ideals: Sequence[Ideal]) -> None:
        fields, count, components = self._fields, len(recipe.files), []
        fields["ideal_terms"] = [(self._slot("of_inverse_T", x, 3), n) for ideal in ideals for n, x in ideal]
        fitted = [0.0] * (L.COMPONENT_WIDTH - L.LN_P_CRITICAL)
        for file in recipe.files:
            (mass, R, reducing), span = file.definition.constants, file.definition.range
            span = recipe.range or span
            limits = (span.T_min, span.T_max, span.p_max)
            components.append((mass, R * mass, reducing.T, mass / reducing.rho, *limits, *fitted))
        for (kernels, code), slots in self._factors.items():
            factors = Factors(slots=list(slots.values()), numbers=np.ravel(list(slots)))
            fields[kernels].append((address_of(code), factors, len(slots)))
        self.components = np.array(components)
        self.gas_series = np.zeros((len(fields["groups"]), L.GAS_TERMS))
        self.ideal_series = np.zeros((count, 3 * L.IDEAL_ORDERS))
        self.record = kind(
            count=count,
            R=recipe.gas_constant,
            components=self.components.ravel(),
            ideal_sizes=list(map(len, ideals)),
            gas_series=self.gas_series.ravel(),
            ideal_series=self.ideal_series.ravel(),
            series_centre=math.inf,
            **fields,
        )
