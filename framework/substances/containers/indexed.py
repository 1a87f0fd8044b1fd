"""pandas: Series or DataFrames in, aligned as in pandas' arithmetic, and the same out."""

from typing import Any

import numpy as np
import pandas as pd

from ...errors import StateError
from ...pickles import reduced
from . import attributes
from .carrier import Caller, Carrier, Inner, Inputs, Layer, Reading, check_fit


def carry(caller: Caller, inputs: Inputs, inner: Inner) -> Carrier:
    given = {name: value for name, value in inputs.items() if isinstance(value, pd.Series | pd.DataFrame)}
    for name, value in given.items():
        _warn_of_unit(name, value)
    model, *others = given.values()
    if any(other.ndim != model.ndim for other in others):
        raise StateError(f"{' and '.join(given)} are a Series and a DataFrame; give them as one kind")
    if len(others) == 1:
        given = dict(zip(given, model.align(*others), strict=True))
    elif not all(a.equals(b) for other in others for a, b in zip(model.axes, other.axes, strict=True)):
        if not all(axis.is_unique for table in given.values() for axis in table.axes):
            raise StateError("these inputs have different labels, some of them repeated; give them the same index")
        for other in others:
            model = model.align(other)[0]
        given = {name: table.align(model, join="right")[0] for name, table in given.items()}
    model = next(iter(given.values()))
    for name, value in inputs.items():
        if name not in given:
            check_fit(name, value, model.shape)
    return Indexed(model.axes, inner(inputs | {name: _numbers(name, value) for name, value in given.items()}))


def _warn_of_unit(name: str, table: Any) -> None:
    if unit := attributes.unit_of(name, table):
        attributes.warn(
            f'{name} has attrs["units"] = {unit!r}, which is not used: numbers from pandas are taken as SI.'
        )


def _numbers(name: str, table: Any) -> Any:
    for dtype in table.dtypes if table.ndim == 2 else [table.dtype]:
        if hasattr(dtype, "units"):
            raise StateError(f"{name} carries units that would be lost; give its .pint.quantity, or numbers in SI")
    plain = table.ndim == 1 and table.dtype.kind in "fiu"
    return table.to_numpy(float if plain else object, na_value=np.nan)


class Indexed(Layer):
    def __init__(self, axes: list[Any], inner: Carrier) -> None:
        self.axes, self.inner = axes, inner

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("layer", "pandas", self.axes, self.inner)

    def wrap(self, value: Any, reading: Reading) -> Any:
        value = np.ma.filled(getattr(value, "magnitude", value), "" if reading.unit is None else np.nan)
        if len(self.axes) == 1:
            table: Any = pd.Series(value, *self.axes, name=reading.name, copy=True)
        else:
            table = pd.DataFrame(value, *self.axes, copy=True)
        if reading.unit is not None:
            table.attrs["units"] = reading.unit
        return table

    def unwrap(self, name: str, spread: Any) -> Any:
        if not isinstance(spread, pd.Series | pd.DataFrame):
            return spread
        _warn_of_unit(name, spread)
        for axis, labels in enumerate(self.axes[: spread.ndim]):
            if not spread.axes[axis].equals(labels):
                if not spread.axes[axis].is_unique:
                    raise StateError(f"the uncertainty of {name} has duplicate labels, and not the state's own")
                spread = spread.reindex(labels, axis=axis)
        return _numbers(name, spread)


restored = Indexed
