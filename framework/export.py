"""A state's properties as a dictionary or a data frame."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .errors import UndefinedPropertyError
from .extras import require
from .state import State
from .suggestions import unknown
from .units import SI

PROPERTIES = (*(name for name in SI if name not in ("latent_heat", "dp_dT")), "phase")
"""Every attribute of a State that is a number or a word."""


def usual(state: State) -> list[str]:
    definition = state.fluid._file.definition
    transport = [name for name in ("viscosity", "conductivity") if definition[name]]
    return ["T", "p", "rho", "h", "s", "u", "cv", "cp", "w", *transport, "q", "phase"]


def checked(properties: Iterable[str]) -> list[str]:
    names = [properties] if isinstance(properties, str) else list(properties)
    for name in names:
        if name not in PROPERTIES:
            raise UndefinedPropertyError(unknown("property", name, PROPERTIES))
    return names


def to_dict(state: State, properties: Iterable[str] | None) -> dict[str, Any]:
    if properties is None:
        state, properties = state._lenient(), usual(state)
    return {name: getattr(state, name) for name in checked(properties)}


def to_frame(state: State, properties: Iterable[str] | None) -> Any:
    pd, values = require("pandas"), to_dict(state, properties)
    model, arrays = state.T, [_bare(value) for value in values.values()]
    if state._plain() is None:
        arrays = require("dask").compute(*arrays)
    shape = np.shape(arrays[0]) if arrays else ()
    if hasattr(model, "coords"):
        axes = [model.get_index(dim) for dim in model.dims]
    else:
        axes = getattr(model, "axes", [pd.RangeIndex(size) for size in shape])
    index = pd.MultiIndex.from_product(axes) if len(axes) > 1 else axes[0] if axes else None
    columns = (
        np.ma.filled(x, "" if name == "phase" else np.nan) for name, x in zip(values, arrays, strict=True)
    )
    frame = pd.DataFrame(dict(zip(values, map(np.ravel, columns), strict=True)), index, copy=True)
    frame.attrs["units"] = {name: SI[name] for name in values if name in SI}
    return frame


def _bare(value: Any) -> Any:
    value = value.data if hasattr(value, "coords") else value.to_numpy() if hasattr(value, "iloc") else value
    return getattr(value, "magnitude", value)
