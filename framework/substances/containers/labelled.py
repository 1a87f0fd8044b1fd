"""xarray: DataArrays in, aligned and broadcast as in xarray's arithmetic, and a DataArray out."""

import functools
from typing import Any

import xarray as xr

from ...errors import FrameworkError, StateError
from ...pickles import reduced
from ...quantities import units
from ...quantities.properties import SI
from . import attributes
from .carrier import Caller, Carrier, Inner, Inputs, Layer, Reading, check_fit, molar_mass_of


def carry(caller: Caller, inputs: Inputs, inner: Inner) -> Carrier:
    given = {name: value for name, value in inputs.items() if isinstance(value, xr.DataArray)}
    try:
        arrays = xr.align(*given.values(), join=xr.get_options()["arithmetic_join"], copy=False)
    except ValueError as error:
        raise StateError(f"{' and '.join(given)} do not align: {error}") from None
    sizes = {dim: size for array in arrays for dim, size in array.sizes.items()}
    for name, value in inputs.items():
        if name not in given:
            if hasattr(value, "iloc"):
                raise StateError(f"{name} is from pandas and the other input from xarray; use .to_xarray()")
            check_fit(name, value, tuple(sizes.values()))
    dims, bare = tuple(sizes), dict(inputs)
    for name, array in zip(given, arrays, strict=True):
        bare[name] = _data(name, array, dims, molar_mass_of(caller))
    coordinates = functools.reduce(lambda merged, array: merged.coords.merge(array.coords), arrays, arrays[0])
    return Labelled(dims, coordinates, inner(bare))


def _data(name: str, array: Any, dims: tuple[Any, ...], molar_mass: float | None, spread: bool = False) -> Any:
    """With an axis for each of the dimensions, and converted from the unit that the attributes name."""
    data, unit = array.variable.set_dims(dims).data, attributes.unit_of(name, array)
    if not unit or hasattr(data, "magnitude"):
        return data
    try:
        factor, offset = units.conversion(unit, SI.get(name, ""), molar_mass)
    except FrameworkError as error:
        raise StateError(f"{name} has the attribute units = {unit!r}, and {error}") from None
    attributes.warn(
        f"{name} is converted from {unit}, as its units attribute says. Arithmetic can leave that attribute stale: "
        f'if the numbers are already in {SI.get(name) or "SI"}, set attrs["units"] so.'
    )
    return data.astype(float) * factor + (0.0 if spread else offset)


class Labelled(Layer):
    def __init__(self, dims: tuple[Any, ...], coordinates: Any, inner: Carrier) -> None:
        self.dims, self.coordinates, self.inner = dims, coordinates, inner

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("layer", "xarray", self.dims, self.coordinates, self.inner)

    def wrap(self, value: Any, reading: Reading) -> Any:
        quantity = hasattr(value, "magnitude")
        attrs = {} if reading.unit is None or quantity else {"units": reading.unit or "1"}
        value = value.copy() if not quantity and hasattr(value, "flags") else value
        return xr.DataArray(value, self.coordinates.coords, self.dims, reading.name, attrs)

    def unwrap(self, name: str, spread: Any) -> Any:
        if not isinstance(spread, xr.DataArray):
            return spread
        if not set(spread.dims) <= set(self.dims):
            raise StateError(f"the uncertainty of {name} has dimensions that the state has not")
        try:
            spread = spread.reindex_like(self.coordinates)
        except ValueError as error:
            raise StateError(f"the uncertainty of {name} does not align with the state: {error}") from None
        return _data(name, spread, self.dims, None, spread=True)


restored = Labelled
