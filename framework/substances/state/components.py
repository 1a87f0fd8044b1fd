"""What a State says of its components. These are the answers of a pure fluid; a mixture's State has its own."""

from typing import Any

import numpy as np

from ...quantities.numbers import Value, like


class Components:
    """The composition of a State."""

    __slots__ = ()

    @property
    def composition(self) -> dict[str, Value]:
        """The mole fraction of each component, by the name that it was given."""
        return self._by_component("composition")

    @property
    def fugacity_coefficients(self) -> dict[str, Value]:
        """Each component's fugacity over its mole fraction and the pressure, by the name that it was given."""
        return self._by_component("fugacity_coefficients")

    @property
    def molar_mass(self) -> Value:
        """kg/mol. That of a mixture's liquid differs from its vapour's."""
        return self._molar_mass()

    def _by_component(self: Any, name: str) -> dict[str, Value]:
        return {self.fluid.name: _throughout(self.T, 1.0) if name == "composition" else self.fugacity_coefficient}

    def _molar_mass(self: Any) -> Value:
        return _throughout(self.T, self.fluid.molar_mass)


def _throughout(T: Value, value: float) -> Value:
    return like(T, np.where(T == T, value, np.nan))
