"""The units in which results are shown: a set by its name, and single properties by theirs."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..errors import FrameworkError, unknown
from .properties import BY_WORD, PRINTED, SI
from .units import check_molar_mass, conversion

# A set goes by the SI unit, so that a new property of a known kind needs no entry here.
_ENGINEERING = {
    "K": "degC",
    "Pa": "bar",
    "J/kg": "kJ/kg",
    "J/(kg K)": "kJ/(kg K)",
    "K/Pa": "K/bar",
    "1/Pa": "1/bar",
    "Pa/K": "bar/K",
    "Pa s": "mPa s",
    "m2/s": "mm2/s",
    "N/m": "mN/m",
}
_US = {
    "K": "degF",
    "Pa": "psia",
    "kg/m3": "lb/ft3",
    "J/kg": "Btu/lb",
    "J/(kg K)": "Btu/(lb degR)",
    "m/s": "ft/s",
    "K/Pa": "degR/psi",
    "1/Pa": "1/psi",
    "1/K": "1/degR",
    "Pa/K": "psi/degR",
    "Pa s": "lb/(ft s)",
    "W/(m K)": "Btu/(h ft degR)",
    "m2/s": "ft2/s",
    "N/m": "lbf/ft",
    "m3/kg": "ft3/lb",
    "m6/kg2": "ft6/lb2",
}

SETS: dict[str, Mapping[str, str]] = {
    "si": SI,
    "standard": PRINTED,
    "engineering": {name: _ENGINEERING.get(unit, unit) for name, unit in SI.items()},
    "us": {name: _US.get(unit, unit) for name, unit in SI.items()},
}

_DECIMALS = 12  # taking 273.15 from a temperature leaves noise beyond these


class UnitSet(Mapping[str, str]):
    """The unit of each property. `own` holds those that were named one by one."""

    def __init__(self, name: str = "si", own: Mapping[str, str] | None = None) -> None:
        self.name, self.own = name, dict(own or {})
        self._units = {**SETS[name], **self.own}

    def __getitem__(self, name: str) -> str:
        return self._units[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._units)

    def __len__(self) -> int:
        return len(self._units)


def chosen(text: str, default: str = "si") -> UnitSet:
    """From the name of a set, assignments such as ``T=degC``, or both, with commas between them.

    Examples
    --------
    >>> units = chosen("engineering,pressure=kPa")
    >>> units["T"], units["p"]
    ('degC', 'kPa')
    """
    sets: dict[str, None] = {}
    own: dict[str, str] = {}
    for item in filter(None, map(str.strip, re.split("[,;]", text))):
        word, equals, unit = map(str.strip, item.partition("="))
        if not equals:
            if word.casefold() not in SETS:
                message = f"{unknown('set of units', word, SETS)}. The unit of one property is given as in p=bar."
                raise FrameworkError(message, cause="unit")
            sets[word.casefold()] = None
            continue
        name = word if word in SI else BY_WORD.get("-".join(word.casefold().replace("_", " ").split()))
        if name is None:
            raise FrameworkError(unknown("property", word, SI), cause="unknown-property")
        if own.setdefault(name, unit) != unit:
            raise FrameworkError(f"{name} is given two units, {own[name]} and {unit}", cause="unit")
        try:
            conversion(unit, SI[name], 1.0)
        except FrameworkError as error:
            raise error.restated(f"{name}: {error.statement}") from None
    if len(sets) > 1:
        raise FrameworkError(f"choose one set of units, not {' and '.join(sets)}", cause="unit")
    return UnitSet(next(iter(sets), default), own)


def from_si(name: str, value: Any, unit: str, molar_mass: Any = None, difference: bool = False) -> Any:
    """A property's value, a float or an array, in this unit.

    Parameters
    ----------
    molar_mass
        In kg/mol, for a unit per mole; it may be an array.
    difference
        The value is an uncertainty or a deviation, so that 1 K is 1 °C.
    """
    if unit == SI.get(name, ""):
        return value
    factor, offset = conversion(unit, SI[name], None if molar_mass is None else 1.0)
    if molar_mass is not None and (power := round(math.log2(conversion(unit, SI[name], 2.0).factor / factor))):
        check_molar_mass(unit, molar_mass)
        factor = factor * molar_mass**power
    if difference or not offset:
        return value / factor
    converted = np.round((value - offset) / factor, _DECIMALS) + 0.0  # which turns -0.0 into 0.0
    return float(converted) if isinstance(value, float) else converted


def typeset(unit: str) -> str:
    """The unit as print has it, for a picture or a page. It reads back as the same unit.

    Examples
    --------
    >>> typeset("degC"), typeset("kg/m3"), typeset("uPa s")
    ('°C', 'kg/m³', 'µPa s')
    """
    unit = re.sub(r"deg([CFR])\b", r"°\1", unit).replace("uPa", "µPa")
    return re.sub(r"(?<=[a-z])\^?([2346])\b", lambda match: match[1].translate(str.maketrans("2346", "²³⁴⁶")), unit)
