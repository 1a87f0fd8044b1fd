"""Finds the components that a caller's `pairs` and `constants` are for."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...errors import FluidFileError, unknown
from . import models
from .pair_tables import substance_key


def place(name: Any, names: Sequence[str], keys: Sequence[str]) -> int:
    """Which component goes by this name, or by any other of its names."""
    if isinstance(name, str) and name in names:
        return names.index(name)
    if isinstance(name, str) and substance_key(name.partition(":")[0]) in keys:
        return keys.index(substance_key(name.partition(":")[0]))
    raise FluidFileError(unknown("component", name, names), cause="parameters", input={"fluid": name})


def pairs_by_place(pairs: Any, names: Sequence[str], keys: Sequence[str]) -> dict[tuple[int, int], Any]:
    """A caller's parameters, by the places of the two components."""
    if pairs is None:
        return {}
    if not isinstance(pairs, Mapping) or not all(isinstance(two, tuple) and len(two) == 2 for two in pairs):
        message = f"pairs must map two names to their parameters, as in {{('A', 'B'): {{...}}}}; it is {pairs!r:.80}"
        raise FluidFileError(message, cause="parameters")
    given: dict[tuple[int, int], Any] = {}
    for two, values in pairs.items():
        i, j = (place(name, names, keys) for name in two)
        if i == j or (i, j) in given or (j, i) in given:
            fault = "is one substance" if i == j else "is given twice; keep one"
            raise FluidFileError(f"the pair {two[0]} + {two[1]} {fault}", cause="parameters")
        given[i, j] = values
    return given


def constants_by_place(constants: Any, names: Sequence[str], keys: Sequence[str], model: str) -> dict[int, Any]:
    if constants is None:
        return {}
    if not models.founding(model).one_fluid:
        fault = f"{model} takes no constants: each component has an equation of its own"
    elif not isinstance(constants, Mapping):
        fault = f"constants must map a component's name to its constants; it is {constants!r:.80}"
    elif len(given := {place(name, names, keys): values for name, values in constants.items()}) < len(constants):
        fault = "constants names a component twice; keep one"
    else:
        return given
    raise FluidFileError(fault, cause="parameters")
