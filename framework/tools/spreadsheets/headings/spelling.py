"""Finds units in a text, however a plant spells them, and converts them."""

import re
import unicodedata

from ....errors import FrameworkError
from ....quantities import units
from ....quantities.properties import SI

_PRESSURES = (
    "Pa hPa kPa MPa GPa bar mbar atm psi kpsi ksi mmHg inHg torr mmH2O cmH2O inH2O mH2O at_ "
    "pascal kilopascal megapascal hectopascal millibar atmospheres"
)
_OTHERS = (
    "K degC degF degR C F kelvin celsius fahrenheit rankine kg g mg mol kmol lbmol m cm dm mm km l ml cc J kJ MJ cal "
    "kcal Btu s ms h hr min sec W kW MW mW lb lbs lbm lbf ft N kN kgf mPa µPa uPa cP cSt Hz rpm mA mV ppm Nm Sm % °"
)
_RUSSIAN = {
    **{"па": "Pa", "гпа": "hPa", "кпа": "kPa", "мпа": "MPa", "мкпа": "µPa", "бар": "bar", "мбар": "mbar"},
    **{"атм": "atm", "торр": "torr", "кгс": "kgf", "кг": "kg", "г": "g", "моль": "mol", "кмоль": "kmol", "н": "N"},
    **{"м": "m", "см": "cm", "дм": "dm", "мм": "mm", "л": "l", "дж": "J", "кдж": "kJ", "ккал": "kcal", "вт": "W"},
    **{"квт": "kW", "мвт": "mW", "к": "K", "с": "s", "сек": "s", "мин": "min", "ч": "h", "сп": "cP"},
}
_CASED = {atom.lower(): atom for atom in reversed(f"{_PRESSURES} {_OTHERS}".split())} | _RUSSIAN
_CASED |= {"lbs": "lb", "at_": "at", "µpa": "µPa", "μpa": "µPa"}
_ATOM = "|".join(sorted(map(re.escape, _CASED), key=len, reverse=True))
_TERM = rf"(?:{_ATOM})(?:(?:\^|\*\*)?-?[1-4](?!\d))?(?![^\W_]|-?\d)"
_PRODUCT = rf"{_TERM}(?:\s?[ *·.-]\s?{_TERM})*"
_UNIT = re.compile(rf"(?<![^\W\d])(?:{_PRODUCT}|1(?=/\(?{_TERM}))(?:\s?/\s?(?:{_PRODUCT}|\({_PRODUCT}\)))*", re.I)

_QUANTITY = re.compile(rf"(?<![\w^×*.,-])-?\d+(?:[.,]\d+)?\s*{_UNIT.pattern}(?:\s*(?:gauge|absolute)\b)?", re.I)

_LETTER = r"[^\W\d_]"
_DEGREE = r"(?:°|\bdeg(?:rees?|s)?|\bgrad|\bград(?:ус\w*)?)\.? ?"
_WRITTEN_OUT = [
    (re.compile(pattern, re.I), plain)
    for pattern, plain in (
        (rf"(?:{_DEGREE}(?:[cс]|celsius|цельси\w+)|\b[oо][cс]|(?<![\w.,])0[cс]|\bcentigrade|\bcelcius)\b", " degC"),
        (rf"(?:{_DEGREE}(?:f|fahrenheit)|(?-i:\boF))\b", " degF"),
        (rf"{_DEGREE}(?:[kк]|kelvin)\b|\bкельвин\w*", " K"),
        (rf"{_DEGREE}r\b|(?<=[\[(])(?-i:R)(?=[\])])", " degR"),
        (r"(?<![\w°])([cf]) ?°", r" deg\1"),
        (rf"{_DEGREE}(?!{_LETTER})", " °"),
        (r"\b(?:kg|kp|кг|кгс|ксг) ?/? ?(?:(?:cm|см)\^?2|(?:sq|кв)\.? ?(?:cm|см))|\bksc", "kgf/cm2"),
        (r"\b(?:кг|kg) ?/ ?(?:м\.? ?куб|куб\.? ?м|cu\.? ?m)\b\.?", "kg/m3"),
        (r"\blb[fs]? ?/ ?(?:in\^?2|sq\.? ?in)", "psi"),
        (r"\b(?:мм|mm)\.? ?(?:рт\.? ?ст\b\.?|hg)", "mmHg"),
        (r"\b(?:мм|mm)\.? ?(?:в(?:од)?\.? ?ст\b\.?|h2o|w[cs])", "mmH2O"),
        (r"\bin(?:ch(?:es)?)?\.? ?hg", "inHg"),
        (r"\bin(?:ch(?:es)?)?\.? ?(?:h2o|wc)", "inH2O"),
        (r"\b(?:ати|atü|atue|atg)\b", "at_ gauge"),
        (r"\b(?:ата|ata)\b", "at_ absolute"),
        (r"\bат\b|(?<=[\[(])at(?=[\])])|^at$", "at_"),
        (r"\b((?-i:[kKM])) (pa)\b", r"\1\2"),
        (r"\b(bar|pascal)s\b", r"\1"),
        (r"\b(kg|mol|кг|моль)([kк])\b", r"\1 \2"),
        (r"(?<=/)(m)(k)\b", r"\1 \2"),
        (r" per (?=\w)", "/"),
        # A name such as h_kJ_kg has lost its slash.
        (r"(?<![\w/])(k?J|kg|g|k?mol|m?W|m) (kg(?: K)?|k?mol(?: K)?|c?m3|m K|s)(?![\w^/-])", r"\1/(\2)"),
    )
]
_OF_PRESSURE = r"(?<![^\W\d])((?:[hkmg]?pa|m?bar|psi|atm|torr|[кмг]?па|м?бар|атм|kgf/cm2|(?:mm|in)(?:Hg|H2O)))"
_MARKED = re.compile(rf"{_OF_PRESSURE}[ .-]?(?:\(([gaüuedиа])\)|([gaüuedиа]|abs|ga|gauge|rel|изб|абс)\b)", re.I)
_MARKS = {"a": "absolute", "а": "absolute", "abs": "absolute", "абс": "absolute", "d": "differential"}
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
    return " ".join(text.split()).strip("\"' ")


def respelt(text: str) -> str:
    """With units in the words that `found_in` knows, and a mark such as the g of barg as a word of its own."""
    for pattern, plain in _WRITTEN_OUT:
        text = pattern.sub(plain, text)
    return _MARKED.sub(lambda match: f"{match[1]} {_MARKS.get((match[2] or match[3]).lower(), 'gauge')} ", text)


def is_atom(word: str) -> bool:
    return word.lower() in _CASED


def found_in(text: str) -> list[re.Match[str]]:
    return list(_UNIT.finditer(text))


def without_quantities(text: str) -> str:
    """A title's "at 50 barg" is a value, and says nothing of how the columns are written."""
    return _QUANTITY.sub(" ", respelt(normalised(text)))


def _for_pint(unit: str, name: str) -> str:
    """In the letter case that was meant, where a table has lost it."""
    if name == "T" and unit.lower() in ("c", "с", "f", "r"):
        return {"f": "degF", "r": "degR"}.get(unit.lower(), "degC")

    def cased(word: re.Match[str]) -> str:
        if name in ("viscosity", "conductivity") and word[0].lower() in ("mpa", "мпа", "mw"):
            return "mW" if word[0].lower() == "mw" else "mPa"
        return _CASED.get(word[0].lower(), word[0])

    unit = re.sub(r"(?<=[^\W_])\s?[.-]\s?(?=[^\W\d])", " ", unit)
    unit = re.sub(r"/\s*([^\W\d]+(?:\s?[ *·]\s?[^\W\d]+)+)$", r"/(\1)", unit)
    unit = re.sub(r"[^\W\d]+(?:2[Oo])?", cased, unit)
    if name != "T":  # a degree in a denominator is a difference
        unit = re.sub(r"\bdegF\b", "degR", re.sub(r"\b(?:degC|C)\b(?<!^degC)(?<!^C)", "K", unit))
    return unit


def conversion(unit: str, name: str, molar_mass: float | None) -> units.Conversion:
    """To SI. The cause of an error is "ambiguous", "dimension" for a unit of something else, or "unit"."""
    if name == "T" and unit == "°":
        raise FrameworkError("a bare degree is ambiguous: it may be Celsius, Fahrenheit or kelvin", cause="ambiguous")
    if name == "p" and unit in ("mPa", "мПа"):
        message = f"{unit!r} is ambiguous: it is millipascal, but is often written for MPa"
        raise FrameworkError(message, cause="ambiguous")
    if unit in ("", "1") or (not SI[name] and unit in ("%", "kg/kg")):
        return units.Conversion(0.01 if unit == "%" else 1.0, 0.0)
    if name == "p" and unit.lower() in ("mmh2o", "cmh2o", "mh2o", "inh2o"):
        height = {"mm": 1e-3, "cm": 1e-2, "in": 0.0254}.get(unit[:2].lower(), 1.0)
        return units.Conversion(9806.65 * height, 0.0)  # the conventional metre of water
    cause = "dimension" if _UNIT.fullmatch(unit) else "unit"
    if not SI[name]:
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
