"""CoolProp's backends, and the model of ours that answers for each."""

import json
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from .original import NotOurs


class Backend(NamedTuple):
    """One of them.

    Attributes
    ----------
    name, mixture_name
        What ``backend_name`` gives.
    model
        Our mixture model, which for any but the default backend is also the formulation of a single fluid.
    cubic, suffix
        The form of its cubic equation, and the ending by which a fluid of the default backend asks for that.
    constants
        By key, those that CoolProp reports in place of the formulation's own.
    """

    name: str
    model: str
    mixture_name: str = ""
    cubic: str = ""
    suffix: str = ""
    constants: Mapping[str, float] = MappingProxyType({})

    @property
    def tabular(self) -> bool:
        """Whether CoolProp interpolates, and so has nothing beyond the edges of its tables."""
        return self.name in _TABLES


_DATA = json.loads(Path(__file__).with_name("backends.json").read_text("utf-8"))
_EQUATIONS = {key: Backend(**fields) for key, fields in _DATA["equations"].items()}
_TABLES = {spelling: name for key, name in _DATA["tables"].items() for spelling in (key, name)}

DEFAULT = next(iter(_EQUATIONS.values()))
CUBICS = tuple(backend for backend in _EQUATIONS.values() if backend.cubic)

TERMS: dict[str, str] = _DATA["terms"]
"""The term types of a cubic backend's residual part, and of a moved reference state."""

PAIR_PARAMETERS: dict[str, str] = _DATA["pair_parameters"]
"""From CoolProp's name of an interaction parameter to ours."""

_NAMED = {name: x for key, x in _EQUATIONS.items() for name in (key, x.name, x.mixture_name) if name} | {"": DEFAULT}


def backend_named(text: str) -> Backend:
    """A tabular backend is the equation that it would tabulate. Raises `NotOurs`."""
    name = text.partition("?")[0]  # options may follow, which only tables have
    first, _, source = name.partition("&")
    table = _TABLES.get(first)
    equation = source if table else name
    if equation not in _NAMED:
        raise NotOurs(f"the backend {text:.80}", cause=equation)
    return _NAMED[equation]._replace(name=table, mixture_name=table) if table else _NAMED[equation]
