"""Where the model itself may mislead: a solid would form, or a binary pair is unreliable."""

import functools
import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ...backend import Caution
from ...definition.mixtures.unreliable import Flagged, flagged
from ...quantities.numbers import Array
from . import condensates
from .derived import Points
from .solvers import layout as L
from .system import System

_LEAST_PHI = 0.8  # of a pure vapour on its sublimation line; below this share of that pressure no solid forms
_MOST_NAMED = 4


def _joined(words: Iterable[str]) -> str:
    listed = list(words)
    return ", ".join(listed[:_MOST_NAMED]) + (f" and {len(listed) - _MOST_NAMED} more" * (len(listed) > _MOST_NAMED))


class Checks:
    """Those that a set of components needs. Each gives the cautions that hold somewhere, with flat masks.

    No state that is hotter than `up_to` has any.
    """

    def __init__(self, system: System) -> None:
        recipe, self._system = system.recipe, system
        self._names = [file.definition.identity.name for file in recipe.files]
        solids = enumerate(file.definition.sublimation for file in recipe.files)
        self._solids = {i: solid.T_max for i, solid in solids if solid}
        self.in_liquid = [x for x in flagged(recipe) if x.fault.liquid_from]
        self._at_saturation = [x for x in flagged(recipe) if x.fault.saturation_above or x.fault.saturation_denser_than]
        self.up_to = math.inf if self.in_liquid else max(self._solids.values(), default=0.0)

    def of_states(self, points: Points) -> dict[str, Caution]:
        return self._solid(points) | self.of_liquids(points)

    def _solid(self, points: Points) -> dict[str, Caution]:
        found: dict[str, Array] = {}
        for i, T_max in self._solids.items():
            if (places := np.flatnonzero(points.T <= T_max)).size:
                cold = points if places.size == points.T.size else points.at(places)
                with np.errstate(all="ignore"):
                    f = condensates.in_mixture(cold, i)
                    near = f > _LEAST_PHI * condensates.sublimation_pressure(self._system, i, cold.T)
                    if near.any():
                        where = np.zeros(points.T.size, bool)
                        where[places[near]] = f[near] > condensates.of_solid(
                            self._system, i, cold.T[near], cold.p[near]
                        )
                        found |= {self._names[i]: where} if where.any() else {}
        if not found:
            return {}
        words = f"solid {' and '.join(found)} would form, so this fluid state is metastable"
        return {"solid": Caution(words, np.logical_or.reduce(list(found.values())))}

    def of_liquids(self, points: Points) -> dict[str, Caution]:
        if not self.in_liquid:
            return {}
        liquids: list[tuple[Any, Array, Array | None]] = []
        n = self._system.count
        if (split := points.q == points.q).any():
            for k in range(2):
                x = points.splits[:, L.PHASE_FRACTIONS + k * n :][:, :n].T
                liquids.append((split, x, points.splits[:, L.LIQUID_RHO + k] * self._system.mean(L.MASS, x)))
        liquids.append((~split, points.x if points.x.shape[1] == 1 else points.x[:, ~split], None))
        found = []
        for pair in self.in_liquid:
            where, partners = np.zeros(split.size, bool), set()
            for places, x, rho in liquids:
                own, other = pair.fault.liquid_from
                rich = (x[pair.component] > own) & (x[list(pair.partners)] > other)
                if rich.any():
                    T_r, rho_r, _ = self._system.reducing_point(x)
                    dense = (points.rho[places] if rho is None else rho) > L.DENSEST_VAPOR * rho_r
                    rich = rich & dense & (points.T[places] < T_r)
                    where[places] |= rich.any(axis=0)
                    partners |= {k for k, some in zip(pair.partners, rich.any(axis=1), strict=True) if some}
            found += [(pair, sorted(partners), where)] if partners else []
        return self._unreliable(found)

    def false_liquids(self, i: int, x: Array) -> str:
        """Why a liquid that one component forms with the others may be the model's alone; or nothing."""
        pairs = (pair for pair in self.in_liquid if pair.component == i and pair.fault.liquid_from[1])
        found = [(pair, partners, True) for pair in pairs if (partners := [k for k in pair.partners if x[k].any()])]
        return self._unreliable(found)["unreliable"].words if found else ""

    def of_saturation(self, i: int, x: Array, p: Array, reduced_density: Callable[[], Array]) -> dict[str, Caution]:
        """Those of a dew point, a frost point or the saturation fraction of one component. A point has one reason."""
        found, told = [], np.zeros(p.size, bool)
        for pair in (pair for pair in self._at_saturation if pair.component == i):
            where = p > (pair.fault.saturation_above or math.inf)
            if pair.fault.saturation_denser_than:
                where |= reduced_density() > pair.fault.saturation_denser_than
            where &= (x[list(pair.partners)] > 0).any(axis=0) & ~told
            told |= where
            found += [(pair, [k for k in pair.partners if x[k].any()], where)] if where.any() else []
        return self._unreliable(found)

    def _unreliable(self, found: list[tuple[Flagged, list[int], Any]]) -> dict[str, Caution]:
        sentences = []
        for pair, partners, _ in found:
            words = (
                f"for {self._names[pair.component]} with {_joined(self._names[k] for k in partners)}, {pair.fault.why}"
            )
            if helped := [k for k in partners if k in pair.better]:
                names = _joined(self._names[k] for k in helped)
                words += f" (the model {pair.better[helped[0]]} has better ones for {names})"
            sentences.append(words)
        return (
            {"unreliable": Caution("; ".join(sentences), np.logical_or.reduce([x[2] for x in found]))} if found else {}
        )


checks_of = functools.lru_cache(maxsize=64)(Checks)
