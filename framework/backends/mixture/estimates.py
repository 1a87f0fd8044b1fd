"""The caution of a mixture in which the parameters of some pairs are a guess."""

import functools

import numpy as np

from ...backend import Caution
from ...definition.mixture_files.records import Recipe
from ...quantities.numbers import Array

_MOST_NAMED = 6


def caution(recipe: Recipe, x: Array) -> dict[str, Caution]:
    """It holds for the compositions that have both components of such a pair."""
    present, names = x > 0, [file.definition.identity.name for file in recipe.files]
    found = [
        (pair, both) for pair in recipe.pairs if pair.estimated and (both := present[pair.i] & present[pair.j]).any()
    ]
    if not found:
        return {}
    listed = ", ".join(f"{names[pair.i]} + {names[pair.j]}" for pair, _ in found[:_MOST_NAMED])
    listed += f" and {len(found) - _MOST_NAMED} more" * (len(found) > _MOST_NAMED)
    rule = found[0][0].rule
    guess = rule.source or ", ".join(f"{name} = {value:g}" for name, value in rule.parameters.items())
    words = f"no parameters were fitted for {listed}, so {guess} is used; phase equilibria may be far off"
    return {"estimate": Caution(words, functools.reduce(np.logical_or, (both for _, both in found)))}
