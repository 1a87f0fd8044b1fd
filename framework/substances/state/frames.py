"""A state's properties as a dictionary or a data frame."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from ...errors import require
from ...quantities.properties import SI, checked, usual

if TYPE_CHECKING:
    from .solved import State


def to_dict(state: State, properties: Iterable[str] | None) -> dict[str, Any]:
    if properties is None:
        state, properties = state.with_errors("nan"), usual(state.fluid.has)
    return {name: getattr(state, name) for name in checked(properties)}


def to_frame(state: State, properties: Iterable[str] | None) -> Any:
    pd, values = require("pandas"), to_dict(state, properties)
    model, arrays = state.T, [_bare(value) for value in values.values()]
    if state.unwrapped() is None:
        arrays = require("dask").compute(*arrays)
    shape = np.shape(arrays[0]) if arrays else ()
    if hasattr(model, "coords"):
        axes = [model.get_index(dim) for dim in model.dims]
    else:
        axes = getattr(model, "axes", [pd.RangeIndex(size) for size in shape])
    index = pd.MultiIndex.from_product(axes) if len(axes) > 1 else axes[0] if axes else None
    columns = (np.ma.filled(x, "" if name == "phase" else np.nan) for name, x in zip(values, arrays, strict=True))
    frame = pd.DataFrame(dict(zip(values, map(np.ravel, columns), strict=True)), index, copy=True)
    frame.attrs["units"] = {name: SI[name] for name in values if name in SI}
    return frame


def _bare(value: Any) -> Any:
    value = value.data if hasattr(value, "coords") else value.to_numpy() if hasattr(value, "iloc") else value
    return getattr(value, "magnitude", value)
