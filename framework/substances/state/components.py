"""What a State says of its components. A pure fluid is its own one."""

from ...quantities.numbers import Value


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

    def _by_component(self, name: str) -> dict[str, Value]:
        raise NotImplementedError

    def _molar_mass(self) -> Value:
        raise NotImplementedError
