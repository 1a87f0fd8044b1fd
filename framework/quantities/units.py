"""Numbers and units as people write them."""

import functools
import re
from decimal import Decimal
from typing import Any, NamedTuple

from ..disk import cache
from ..errors import FrameworkError
from .spellings import NAMES, respelt


class Conversion(NamedTuple):
    """A value in the target unit is ``value * factor + offset``."""

    factor: float
    offset: float = 0.0

    def exactly(self, value: Decimal) -> float:
        """Converted with one rounding, so that 4.7 MPa is 4700000.0 Pa."""
        return float(value * Decimal(repr(self.factor)) + Decimal(repr(self.offset)))


_CELSIUS = Conversion(1.0, 273.15)
_FAHRENHEIT = Conversion(5 / 9, 45967 / 180)
COMMON = {
    "K": {"degC": _CELSIUS, "°C": _CELSIUS, "degF": _FAHRENHEIT, "°F": _FAHRENHEIT},
    "Pa": {"kPa": Conversion(1e3), "bar": Conversion(1e5), "MPa": Conversion(1e6), "GPa": Conversion(1e9)},
    "J/kg": {"kJ/kg": Conversion(1e3)},
    "J/(kg K)": {"kJ/(kg K)": Conversion(1e3)},
    "K/Pa": {"K/bar": Conversion(1e-5), "K/MPa": Conversion(1e-6)},
    "1/Pa": {"1/bar": Conversion(1e-5), "1/MPa": Conversion(1e-6), "1/GPa": Conversion(1e-9)},
    "Pa/K": {"bar/K": Conversion(1e5), "MPa/K": Conversion(1e6)},
    "Pa s": {"mPa s": Conversion(1e-3), "uPa s": Conversion(1e-6)},
    "W/(m K)": {"mW/(m K)": Conversion(1e-3)},
    "m2/s": {"mm2/s": Conversion(1e-6)},
    "N/m": {"mN/m": Conversion(1e-3)},
    "m": {"nm": Conversion(1e-9)},
    "nm": {"m": Conversion(1e9)},
    "kg/mol": {"g/mol": Conversion(1e-3), "kg/kmol": Conversion(1e-3)},
    "g/mol": {"kg/mol": Conversion(1e3)},
}
"""By target and unit, what is known without pint, which takes half a second to start."""

COMMON_MOLAR = {
    "kg/m3": ({"mol/m3": 1.0, "mol/dm3": 1e3, "kmol/m3": 1e3}, 1),
    "m3/kg": ({"cm3/mol": 1e-6}, -1),
    "J/kg": ({"J/mol": 1.0, "kJ/mol": 1e3}, -1),
    "J/(kg K)": ({"J/(mol K)": 1.0}, -1),
}
"""Likewise from a unit per mole: the factors, and the power of the molar mass."""

_MINUS_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-"))
_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eEdD][+-]?[0-9]{1,4}(?![0-9]))?")
_LONGEST_QUANTITY = 100

# pint evaluates arithmetic in a unit, so only names, small powers and brackets may reach it.
_POWERS = str.maketrans("⁻¹²³⁴⁶·⋅×*μº˚", "-12346    µ°°")
_UNIT_TOKEN = re.compile(r"\s*(?:([^\W\d]+(?:2O)?|%)|([()/])|1(?=\s*/))(?:\^?(-?[0-9]))?\s*")
_FOR_PINT = {
    **NAMES,
    **{"mb": "mbar", "Pascal": "Pa", "absolute": ""},
    **{f"{length}H2O": f"({length} * water * g_0)" for length in ("mm", "cm", "m", "in")},
    # The International Table's, as in steam tables: 1 Btu/lb is 2.326 kJ/kg.
    **{"Btu": "Btu_it", "BTU": "Btu_it", "btu": "Btu_it"},
    # No property has a charge or a capacitance in its unit.
    **{"C": "degC", "С": "degC", "F": "degF", "R": "degR"},
}
_MOLAR_POWERS = (0, 1, -1, 2, -2)


def split(text: str) -> tuple[Decimal | None, str]:
    """The number that starts the text, or None, and the rest. Fortran's 0.1D+01 and a typeset minus are understood."""
    text = text.strip().translate(_MINUS_SIGNS)
    match = _NUMBER.match(text) if len(text) <= _LONGEST_QUANTITY else None
    if not match:
        return None, text
    return Decimal(match[0].lower().replace("d", "e")), text[match.end() :].strip()


def quantity(text: str, target: str, molar_mass: float | None = None, bare_is_target: bool = False) -> float:
    """The value of a number with its unit, such as "5 MPa", in the target unit."""
    return quantity_and_digit(text, target, molar_mass, bare_is_target)[0]


def quantity_and_digit(
    text: str, target: str, molar_mass: float | None = None, bare_is_target: bool = False
) -> tuple[float, float]:
    """As `quantity`, and also one unit of the last written digit."""
    value, unit = split(text)
    shown = repr(text if len(text) <= _LONGEST_QUANTITY else text[:_LONGEST_QUANTITY] + "...")
    if value is None:
        raise FrameworkError(f"{shown} is not a {'number with a unit' if target else 'number'}")
    if re.match(r",\d", unit):
        raise FrameworkError(f"{shown} has a comma in the number; write a decimal point, and no thousands separator")
    if unit and not target:
        raise FrameworkError(f"{shown} must be a plain number, with no unit")
    if target and not unit and not bare_is_target:
        raise FrameworkError(f"{shown} needs a unit, such as {target}")
    rule = conversion(unit, target, molar_mass) if unit else Conversion(1.0, 0.0)
    result = rule.exactly(value)
    if abs(result) == float("inf"):
        raise FrameworkError(f"{shown} is too large a number")
    return result, Conversion(rule.factor, 0.0).exactly(Decimal(1).scaleb(int(value.as_tuple().exponent)))


def check_molar_mass(unit: str, molar_mass: Any) -> None:
    """For a unit that needs one. In an array, NaN marks a bad point and no more."""
    if isinstance(molar_mass, float) and molar_mass != molar_mass:
        message = f"{unit} is per mole, and this substance has no fixed molar mass; use a unit per mass"
        raise FrameworkError(message, cause="unit")


@functools.lru_cache(maxsize=1024)
def conversion(unit: str, target: str, molar_mass: float | None = None) -> Conversion:
    """From one unit to another. With a molar mass in kg/mol, either may be per mole and the other per mass."""
    if unit == target:
        return Conversion(1.0, 0.0)
    if unit in COMMON.get(target, ()):
        return COMMON[target][unit]
    factors, power = COMMON_MOLAR.get(target, ({}, 0))
    if molar_mass and unit in factors:
        check_molar_mass(unit, molar_mass)
        return Conversion(factors[unit] * molar_mass**power)
    if "gauge" in respelt(unit[:_LONGEST_QUANTITY]).split():
        raise FrameworkError(f"{unit} is a gauge pressure, and pressures here are absolute", cause="gauge")
    return by_pint(unit, target, molar_mass)


def by_pint(unit: str, target: str, molar_mass: float | None = None) -> Conversion:
    """`conversion`, without its short cuts."""
    with cache.exclusive():
        registry = _registry()
        given, wanted = _parse(unit), _parse(target)
        for power in _MOLAR_POWERS if molar_mass and re.search("g|mol", target) else (0,):
            bridged = wanted * (registry.mol / registry.kg) ** power if power else wanted
            if given.dimensionality == bridged.dimensionality:
                if power:
                    check_molar_mass(unit, molar_mass)
                zero, one = (registry.Quantity(x, given).to(bridged).magnitude for x in (0.0, 1e6))
                # pint's factors carry a few roundings; the units are defined by short decimals.
                factor, offset = (float(f"{x:.15g}") for x in ((one - zero) / 1e6, zero))
                return Conversion(factor * (molar_mass or 1.0) ** power, offset)
    brackets = "; put a denominator in brackets, as in J/(mol K)" if re.search(r"/[^(/]+[ *·]\w", unit) else ""
    raise FrameworkError(f"the unit {unit!r} does not convert to {target or 'a plain number'}{brackets}", cause="unit")


def for_pint(unit: str) -> str:
    """The unit in pint's notation: "kg/m3" becomes "kg / m**3"."""
    text = unit[: _LONGEST_QUANTITY + 1].replace("**", "^").replace("℃", "°C").replace("℉", "°F").translate(_POWERS)
    text = respelt(text).strip()
    text, parts, position = re.sub(r"(?<=\w)\.(?=[^\W\d])", " ", text), [], 0  # netCDF multiplies with a point
    while position < len(text):
        token = _UNIT_TOKEN.match(text, position)
        if not token or len(unit) > _LONGEST_QUANTITY:
            raise FrameworkError(f"{unit[:_LONGEST_QUANTITY]!r} is not a unit")
        name = token[1] or token[2] or "1"
        parts.append(_FOR_PINT.get(name, name) + (f"**{token[3]}" if token[3] else ""))
        position = token.end()
    return " ".join(filter(None, parts))


def _parse(unit: str) -> Any:
    text = for_pint(unit)
    try:
        return _registry().parse_units(text)
    except Exception:  # pint raises anything from AssertionError to TokenError
        raise FrameworkError(f"the unit {unit!r} is not known (letter case counts: MPa, kJ, K)") from None


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
