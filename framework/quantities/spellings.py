"""The ways in which people write units. Typed values, fluid files and the headers of tables all go by them."""

import re

NAMES = {
    **{"Па": "Pa", "гПа": "hPa", "кПа": "kPa", "МПа": "MPa", "мПа": "mPa", "мкПа": "µPa", "бар": "bar", "мбар": "mbar"},
    **{"атм": "atm", "торр": "torr", "кгс": "kgf", "кг": "kg", "г": "g", "моль": "mol", "кмоль": "kmol", "Н": "N"},
    **{"м": "m", "см": "cm", "дм": "dm", "мм": "mm", "л": "l", "Дж": "J", "кДж": "kJ", "ккал": "kcal", "Вт": "W"},
    **{"кВт": "kW", "мВт": "mW", "К": "K", "с": "s", "сек": "s", "мин": "min", "ч": "h", "сП": "cP"},
    **{"lbs": "lb", "lbm": "lb", "at_": "at", "μPa": "µPa"},
}
"""Other names of single units. The technical atmosphere has an underscore, which tells it from the English word."""

_DEGREE = r"(?:°|\bdeg(?:rees?|s)?|\bgrad|\bград(?:ус\w*)?)\.?[ _]?"
_WRITTEN_OUT = (
    (rf"(?:{_DEGREE}[cс]|\b[oо][cс]|(?<![\w.,])0[cс]|(?:{_DEGREE}|\b)(?:cel[sc]ius|centigrade|цельси\w+))\b", " degC"),
    (rf"(?:{_DEGREE}f|(?-i:\boF)|(?:{_DEGREE}|\b)fahrenheit)\b", " degF"),
    (rf"(?:{_DEGREE}[kк]|(?:{_DEGREE}|\b)(?:kelvins?|кельвин\w*))\b", " K"),
    (rf"(?:{_DEGREE}r|(?:{_DEGREE}|\b)rankine)\b|(?<=[\[(])(?-i:R)(?=[\])])", " degR"),
    (r"(?<![\w°])([cf]) ?°", r" deg\1"),
    (rf"{_DEGREE}(?![^\W\d_])", " °"),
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
)
_OF_PRESSURE = r"(?<![^\W\d])((?:[hkmg]?pa|m?bar|psi|atm|torr|[кмг]?па|м?бар|атм|kgf/cm2|(?:mm|in)(?:Hg|H2O)))"
_MARKED = rf"{_OF_PRESSURE}[ .-]?(?:\(([gaüuedиа])\)|([gaüuedиа]|abs|ga|gauge|rel|изб|абс)\b)"
_MARKS = {"a": "absolute", "а": "absolute", "abs": "absolute", "абс": "absolute", "d": "differential"}


def respelt(text: str) -> str:
    """With one spelling of each unit, and a mark such as the g of barg as a word of its own."""
    for pattern, plain in _WRITTEN_OUT:
        text = re.sub(pattern, plain, text, flags=re.I)
    return re.sub(_MARKED, lambda x: f"{x[1]} {_MARKS.get((x[2] or x[3]).lower(), 'gauge')} ", text, flags=re.I)
