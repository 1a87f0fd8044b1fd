"""pint: quantities in, and quantities of the same registry out."""

from typing import Any

import pint

from ...pickles import reduced
from ...quantities.numbers import magnitude, spread_in_si
from ...quantities.units import for_pint
from .carrier import Caller, Carrier, Inner, Inputs, Layer, Reading, molar_mass_of


def carry(caller: Caller, inputs: Inputs, inner: Inner) -> Carrier:
    kind = next(type(value) for value in inputs.values() if isinstance(value, pint.Quantity))
    mass = molar_mass_of(caller)
    return Quantities(kind, inner({name: magnitude(name, value, mass) for name, value in inputs.items()}))


class Quantities(Layer):
    def __init__(self, kind: Any, inner: Carrier) -> None:
        self.kind, self.inner = kind, inner

    def __reduce__(self) -> tuple[Any, ...]:
        # A registry does not pickle; a quantity does, and comes back in the application registry.
        return reduced("layer", "pint", self.kind(0, "K"), self.inner)

    def wrap(self, value: Any, reading: Reading) -> Any:
        if reading.unit is None:
            return value
        # A copy, since pint converts in place.
        return self.kind(value.copy() if hasattr(value, "flags") else value, for_pint(reading.unit))

    def unwrap(self, name: str, spread: Any) -> Any:
        return spread_in_si(name, spread) if isinstance(spread, pint.Quantity) else spread


def restored(example: Any, inner: Carrier) -> Quantities:
    return Quantities(type(example), inner)


_restore = restored  # its name in pickles of version 0.1
