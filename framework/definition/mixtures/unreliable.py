"""Which pairs of a recipe have parameters that their model's file calls unreliable."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from .. import catalog
from ..mixture_files.records import Pair, Recipe, Unreliable
from . import models, pair_tables


class Flagged(NamedTuple):
    """A `fault`, its component and the partners, by their places. `better` has the model to try for some of those."""

    fault: Unreliable
    component: int
    partners: tuple[int, ...]
    better: dict[int, str]


def _lineage(model: str) -> Iterator[str]:
    while model:
        yield model
        model = models.founding(model).extends


def _is_shipped(pair: Pair, keys: list[str], model: str) -> bool:
    row = pair_tables.shipped_row(model, keys[pair.i], keys[pair.j])
    return row is not None and (row.rule, row.F) == (pair.rule, pair.F)


@functools.lru_cache(maxsize=64)
def flagged(recipe: Recipe) -> tuple[Flagged, ...]:
    """A pair whose parameters have been replaced is not among them."""
    keys, found = [catalog.key(file.definition.identity.name) for file in recipe.files], []
    for model in _lineage(recipe.model):
        for fault in (x for x in models.founding(model).unreliable if catalog.key(x.component) in keys):
            own, named = keys.index(catalog.key(fault.component)), set(map(catalog.key, fault.partners))
            pairs = {pair.i + pair.j - own: pair for pair in recipe.pairs if own in (pair.i, pair.j)}
            pairs = {k: x for k, x in pairs.items() if (not named or keys[k] in named) and _is_shipped(x, keys, model)}
            better = {
                k: fault.better for k, x in pairs.items() if fault.better and not _is_shipped(x, keys, fault.better)
            }
            found += [Flagged(fault, own, tuple(pairs), better)] if pairs else []
    return tuple(found)
