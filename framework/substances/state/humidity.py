"""What a State of a humid gas says of its water."""

from typing import Any

from ...quantities.numbers import Value


def read_as(name: str, doc: str) -> property:
    """An attribute that its owner's `_read` gives."""
    return property(lambda self: self._read(name), doc=doc)


class Humidity:
    """These are undefined for any other substance."""

    __slots__ = ()

    relative_humidity = read_as("relative_humidity", "Water's mole fraction over that at saturation, over ice if cold.")
    humidity_ratio = read_as("humidity_ratio", "kg of water per kg of dry air.")
    water_fraction = read_as("water_fraction", "Water's mole fraction.")
    dew_point = read_as("dew_point", "Where it would be saturated at this pressure, K; a frost point if cold.")
    wet_bulb = read_as("wet_bulb", "Thermodynamic wet-bulb temperature, K.")
    h_per_dry_air = read_as("h_per_dry_air", "Enthalpy, J per kg of dry air.")
    u_per_dry_air = read_as("u_per_dry_air", "Internal energy, J per kg of dry air.")
    s_per_dry_air = read_as("s_per_dry_air", "Entropy, J/K per kg of dry air.")
    v_per_dry_air = read_as("v_per_dry_air", "Volume, m³ per kg of dry air.")

    @property
    def per_dry_air(self) -> "PerDryAir":
        """The volume and the caloric properties per kg of dry air."""
        return PerDryAir(self)


class PerDryAir:
    """A humid state's `h`, `u`, `s`, `v`, `cp` and `cv`, per kg of dry air."""

    __slots__ = ("_state",)

    def __init__(self, state: Any) -> None:
        self._state = state

    def __reduce__(self) -> tuple[object, ...]:
        return getattr, (self._state, "per_dry_air")

    def __repr__(self) -> str:
        return f"{self._state!r}.per_dry_air"

    h, u, s, v = (property(lambda self, x=x: getattr(self._state, f"{x}_per_dry_air")) for x in "husv")  # type: ignore[misc]

    @property
    def cp(self) -> Value:
        return self._state.cp * (1 + self._state.humidity_ratio)

    @property
    def cv(self) -> Value:
        return self._state.cv * (1 + self._state.humidity_ratio)
