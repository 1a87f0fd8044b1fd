"""Masked arrays: a point that is masked in any input is not computed, and is masked in every result."""

from typing import Any

import numpy as np

from ...pickles import reduced
from ...quantities.numbers import as_numbers
from .carrier import Caller, Carrier, Inner, Inputs, Layer, Reading


def carry(caller: Caller, inputs: Inputs, inner: Inner) -> Carrier:
    carrier = inner({name: _filled(name, value) for name, value in inputs.items()})
    mask = np.zeros(np.shape(carrier.core().T), bool)
    for value in inputs.values():
        mask |= np.ma.getmask(value)
    return Masked(mask, carrier)


def _filled(name: str, value: Any) -> Any:
    if not isinstance(value, np.ma.MaskedArray):
        return value
    return np.where(np.ma.getmask(value), np.nan, as_numbers(name, np.asarray(value.data)))


class Masked(Layer):
    def __init__(self, mask: Any, inner: Carrier) -> None:
        self.mask, self.inner = mask, inner

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("layer", "numpy.ma", self.mask, self.inner)

    def wrap(self, value: Any, reading: Reading) -> Any:
        return np.ma.MaskedArray(value, np.broadcast_to(self.mask, np.shape(value)), copy=True)

    def unwrap(self, name: str, spread: Any) -> Any:
        return _filled(name, spread)


restored = Masked
