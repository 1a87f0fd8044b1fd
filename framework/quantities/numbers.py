"""A caller's values as plain numbers in SI units, and results as floats or read-only arrays."""

import sys
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..errors import FrameworkError, StateError
from .properties import MOLAR, SI, TABLE
from .units import check_molar_mass, for_pint

Array = NDArray[np.float64]

Value: TypeAlias = Any
"""A float for scalar inputs; otherwise an array, or whatever kind of container the inputs were."""

SCALARS = frozenset({float, int, np.float64})
"""Types that go to a kernel as they are."""


def frozen(array: Array) -> Array:
    array.setflags(write=False)
    return array


def plain(value: Any) -> Value:
    """A float, or the same array made read-only."""
    return frozen(value) if np.ndim(value) else float(value)


def like(model: Value, value: Value) -> Value:
    """The value as a float if the model is one, and otherwise as a read-only array of its shape."""
    if type(model) is float:
        return float(value)
    return frozen(np.asarray(value) if np.shape(value) == model.shape else np.full(model.shape, value)).view()


def as_numbers(name: str, value: Any) -> Any:
    """A Python float for a scalar, and otherwise an array of real numbers, not yet copied."""
    if type(value) is np.ndarray and value.dtype.kind in "fiu":
        return value
    try:
        array = np.asarray(value)
        if array.dtype.kind == "O" and not any(isinstance(x, str | bytes | bool) for x in array.flat):
            array = array.astype(float)
        if array.dtype.kind in "fiu":
            return array if array.ndim or isinstance(value, np.ndarray) else float(array)
    except (TypeError, ValueError, OverflowError):
        pass
    message = f"{name} must be a real number, or an array of them, in SI units; it is {value!r:.80}"
    raise StateError(message, cause="not-a-number")


def is_quantity(value: Any) -> bool:
    """Whether it is pint's. A caller who has one has imported pint."""
    return isinstance(value, getattr(sys.modules.get("pint"), "Quantity", ()))


def magnitude(name: str, value: Any, molar_mass: float | None) -> Any:
    """A quantity in SI units per mass; anything else as it is."""
    if not is_quantity(value):
        return value
    if name == "T" and "delta_" in f"{value.units:D}":
        raise StateError(f"T is in {value.units}, which is a difference; give a temperature", cause="unit")
    if molar_mass is not None and name in MOLAR and value.is_compatible_with(for_pint(MOLAR[name])):
        try:
            check_molar_mass(f"{value.units:~}", molar_mass)
        except FrameworkError as error:
            raise StateError(f"{name}: {error.statement}", cause="unit") from None
        per_mole = value.m_as(for_pint(MOLAR[name]))
        return per_mole * molar_mass if TABLE[name].molar < 0 else per_mole / molar_mass
    return _in_si(name, value)


def spread_in_si(name: str, spread: Any) -> Any:
    """An uncertainty without its unit. It is a difference, so 0.1 °C is 0.1 K."""
    if is_quantity(spread):
        return _in_si(name, spread - type(spread)(0, spread.units))
    if hasattr(spread, "units") or hasattr(spread, "unit"):
        raise StateError(f"the uncertainty of {name} carries units that would be lost; give it in SI", cause="unit")
    return spread


def _in_si(name: str, value: Any) -> Any:
    unit = SI.get(name, "")
    if not value.is_compatible_with(for_pint(unit)):
        message = f"{name} is given in {value.units}, which does not convert to {unit or 'a plain number'}"
        raise StateError(message, cause="unit")
    return value.m_as(for_pint(unit))
