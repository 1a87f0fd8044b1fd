"""Finds units in a text, however a plant spells them, and converts them."""

import re
import unicodedata

from ....errors import FrameworkError
from ....quantities import spellings, units
from ....quantities.properties import SI

# In free text only these count, since pint takes nearly any short word for a unit.
_ATOMS = (
    "Pa hPa kPa MPa GPa bar mbar atm psi kpsi ksi mmHg inHg torr mmH2O cmH2O inH2O mH2O pascal kilopascal megapascal "
    "hectopascal millibar atmospheres K degC degF degR C F kg g mg mol kmol lbmol m cm dm mm km l ml cc J kJ MJ cal "
    "kcal Btu s ms h hr min sec W kW MW mW lb lbf ft N kN kgf mPa µPa uPa cP cSt Hz rpm mA mV ppm Nm Sm % °"
)
CASED = {atom.lower(): atom for atom in reversed([*_ATOMS.split(), *spellings.NAMES])}
_ATOM = "|".join(sorted(map(re.escape, CASED), key=len, reverse=True))
_TERM = rf"(?:{_ATOM})(?:(?:\^|\*\*)?-?[1-4](?!\d))?(?![^\W_]|-?\d)"
_PRODUCT = rf"{_TERM}(?:\s?[ *·.-]\s?{_TERM})*"
UNIT = re.compile(rf"(?<![^\W\d])(?:{_PRODUCT}|1(?=/\(?{_TERM}))(?:\s?/\s?(?:{_PRODUCT}|\({_PRODUCT}\)))*", re.I)
_QUANTITY = re.compile(rf"(?<![\w^×*.,-])-?\d+(?:[.,]\d+)?\s*{UNIT.pattern}(?:\s*(?:gauge|absolute)\b)?", re.I)
_NO_SLASH = re.compile(r"(?<![\w/])(k?J|kg|g|k?mol|m?W|m) (kg(?: K)?|k?mol(?: K)?|c?m3|m K|s)(?![\w^/-])", re.I)
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOOKALIKES = str.maketrans("aAMkKmPp", "аАМкКмРр")
_SIGNS = str.maketrans({"º": "°", "˚": "°", "−": "-", "–": "-", "—": "-", "⋅": "·", "∙": "·", "•": "·", "_": " "})


def normalised(text: str) -> str:
    """One way to write each sign."""
    text = _SUPERSCRIPTS.sub(r"^\g<0>", text.replace("№", " # ").translate(_SIGNS))
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    # Russian units are often typed with a Latin letter that looks the same.
    text = re.sub(r"\b[MkKmМкм]?П[aAа]\b", lambda word: word[0].translate(_LOOKALIKES), text)
    return " ".join(re.sub(r"""(?<!\w)["'«„“](\S.*?)["'»“”](?!\w)""", r" \1 ", text).split())


def respelt(text: str) -> str:
    """With units in the words that `UNIT` matches. A name such as h_kJ_kg has lost its slash."""
    return _NO_SLASH.sub(r"\1/(\2)", spellings.respelt(text))


def without_quantities(text: str) -> str:
    """A title's "at 50 barg" is a value, and says nothing of how the columns are written."""
    return _QUANTITY.sub(" ", respelt(normalised(text)))


def _for_pint(unit: str, name: str) -> str:
    """In the letter case that was meant, where a table has lost it."""
    if SI[name] == "K" and unit.lower() in ("c", "с", "f", "r"):
        return {"f": "degF", "r": "degR"}.get(unit.lower(), "degC")

    def cased(word: re.Match[str]) -> str:
        if name in ("viscosity", "conductivity") and word[0].lower() in ("mpa", "мпа", "mw"):
            return "mW" if word[0].lower() == "mw" else "mPa"
        return CASED.get(word[0].lower(), word[0])

    unit = re.sub(r"(?<=[^\W_])\s?[.-]\s?(?=[^\W\d])", " ", unit)
    unit = re.sub(r"/\s*([^\W\d]+(?:\s?[ *·]\s?[^\W\d]+)+)$", r"/(\1)", unit)
    unit = re.sub(r"[^\W\d]+(?:2[Oo])?", cased, unit)
    if SI[name] != "K":  # a degree in a denominator is a difference
        unit = re.sub(r"\bdegF\b", "degR", re.sub(r"\b(?:degC|C)\b(?<!^degC)(?<!^C)", "K", unit))
    return unit


def conversion(unit: str, name: str, molar_mass: float | None) -> units.Conversion:
    """To SI. The cause of an error is "ambiguous", "dimension" for a unit of something else, or "unit"."""
    if SI[name] == "K" and unit == "°":
        raise FrameworkError("a bare degree is ambiguous: it may be Celsius, Fahrenheit or kelvin", cause="ambiguous")
    if name == "p" and unit in ("mPa", "мПа"):
        message = f"{unit!r} is ambiguous: it is millipascal, but is often written for MPa"
        raise FrameworkError(message, cause="ambiguous")
    if unit in ("", "1") or (not SI[name] and unit in ("%", "kg/kg", "lb/lb")):
        return units.Conversion(0.01 if unit == "%" else 1.0, 0.0)
    cause = "dimension" if UNIT.fullmatch(unit) else "unit"
    if not SI[name] and unit != "g/kg":
        raise FrameworkError(f"the unit {unit!r} does not convert to a plain number", cause=cause)
    try:
        return units.conversion(_for_pint(unit, name), SI[name], molar_mass)
    except FrameworkError as error:
        raise FrameworkError(error.statement, cause=cause) from None


def fits(unit: str, name: str) -> bool:
    """Whether it is a unit of this property, if perhaps an ambiguous one."""
    try:
        conversion(unit, name, 1.0)
    except FrameworkError as error:
        return error.cause == "ambiguous"
    return True
