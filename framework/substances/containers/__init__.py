"""Takes the numbers out of other libraries' containers, and puts results back into the same kind.

Each library is one `Layer`, and they nest: a DataArray may hold a Quantity that holds a Dask array. No library is
imported until the caller has passed one of its objects.
"""

from __future__ import annotations

import functools
import importlib
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from ...errors import StateError
from ...pickles import restores
from ..saturation import Saturation
from ..state import State
from .carried import CarriedSaturation, CarriedState
from .carrier import Caller, Carrier, Eager, Inputs

# Outermost first: the library, its classes, and our module for it.
_LIBRARIES = (
    ("xarray", ("DataArray",), "labelled"),
    ("pandas", ("Series", "DataFrame"), "indexed"),
    ("pint", ("Quantity",), "quantities"),
    ("dask.array", ("Array",), "lazy"),
    ("numpy.ma", ("MaskedArray",), "masked"),
)


def state(caller: Caller, solve: Callable[..., State], inputs: Inputs) -> State:
    """`solve` takes the inputs as plain numbers, in their order, and must pickle."""
    carrier = carry(caller, solve, inputs)
    return carrier.solved if isinstance(carrier, Eager) else CarriedState(caller, carrier)


def saturation(caller: Caller, solve: Callable[..., Saturation], inputs: Inputs) -> Saturation:
    carrier = carry(caller, solve, inputs)
    return carrier.solved if isinstance(carrier, Eager) else CarriedSaturation(caller, carrier)


@restores("layer")
def _layer(library: str, *parts: Any) -> Carrier:
    ours = next(ours for name, _, ours in _LIBRARIES if name == library)
    return importlib.import_module(f".{ours}", __package__).restored(*parts)


def carry(caller: Caller, solve: Callable[..., Any], inputs: Inputs, depth: int = 0) -> Carrier:
    for k, (library, classes, ours) in enumerate(_LIBRARIES[depth:], depth):
        kinds = tuple(getattr(sys.modules.get(library), name, ()) for name in classes)
        if any(isinstance(value, kinds) for value in inputs.values()):
            module = importlib.import_module(f".{ours}", __package__)
            return module.carry(caller, inputs, functools.partial(carry, caller, solve, depth=k + 1))
    for name, value in inputs.items():
        _refuse_other_units(name, value)
    return Eager(solve(*inputs.values()))


def _refuse_other_units(name: str, value: Any) -> None:
    """NumPy would take the bare numbers out of these."""
    while isinstance(value, list | tuple) and value:
        kinds = {type(item): item for item in value}
        value = next((item for item in kinds.values() if not np.isscalar(item) and item is not None), None)
    if hasattr(value, "units") or hasattr(value, "unit"):
        raise StateError(
            f"{name} carries units that would be lost; give one pint Quantity for the whole array, or numbers in SI"
        )
