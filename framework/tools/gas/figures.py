"""The table of what is reported of a metered gas, and the units in which that is shown."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...quantities.properties import SI
from ...quantities.unit_sets import from_si
from ...quantities.units import conversion
from .formulas import PRODUCTS

LINE, REFERENCE, CONVERSION, QUALITY, DEW = "line", "reference", "conversion", "quality", "dew"

_METRIC = {"J/m3": "MJ/m3", "J/kg": "MJ/kg", "J/mol": "kJ/mol", "kg/mol": "g/mol"}
_UNITS = {"si": {}, "us": _METRIC | {"J/m3": "Btu/ft3", "J/kg": "Btu/lb"}}


class Figure(NamedTuple):
    """`part` says what computes it, and `of` what it is called there. It has the unit of the property `like`."""

    name: str
    title: str
    part: str
    of: str
    like: str = ""

    @property
    def si(self) -> str:
        return SI[self.like] if self.like else PRODUCTS[self.of].unit

    def unit(self, units: Mapping[str, str]) -> str:
        return (
            units[self.like] if self.like else _UNITS.get(getattr(units, "name", "si"), _METRIC).get(self.si, self.si)
        )

    def converted(self, value: Any, unit: str, molar_mass: Any, difference: bool = False) -> Any:
        if self.like:
            return from_si(self.like, value, unit, molar_mass, difference)
        return value / conversion(unit, self.si).factor


_ROWS = (
    Figure("Z", "compression factor Z", LINE, "Z", "Z"),
    Figure("rho", "density", LINE, "rho", "rho"),
    Figure("viscosity", "viscosity", LINE, "viscosity", "viscosity"),
    Figure("isentropic_exponent", "isentropic exponent", LINE, "isentropic_exponent", "isentropic_exponent"),
    Figure("joule_thomson", "Joule–Thomson coefficient", LINE, "joule_thomson", "joule_thomson"),
    Figure("water_dew_point", "water dew point", DEW, "of", "T"),
    Figure("hydrocarbon_dew_point", "hydrocarbon dew point", DEW, "without", "T"),
    Figure("reference_Z", "compression factor Z", REFERENCE, "Z", "Z"),
    Figure("reference_rho", "density", REFERENCE, "rho", "rho"),
    Figure("conversion_factor", "conversion factor", CONVERSION, "rho", "Z"),
    *(
        Figure(f"{heat}_{basis}", f"{heat} calorific value, {words}", QUALITY, f"{heat}_{basis}")
        for basis, words in (("volume", "volume"), ("mass", "mass"), ("molar", "molar"))
        for heat in ("gross", "net")
    ),
    Figure("wobbe_gross", "gross Wobbe index", QUALITY, "wobbe_gross"),
    Figure("wobbe_net", "net Wobbe index", QUALITY, "wobbe_net"),
    Figure("relative_density", "relative density", QUALITY, "relative_density"),
    Figure("iso_density", "density", QUALITY, "density", "rho"),
    Figure("iso_Z", "compression factor Z", QUALITY, "Z"),
    Figure("molar_mass", "molar mass", QUALITY, "molar_mass"),
)

FIGURES = {row.name: row for row in _ROWS}
