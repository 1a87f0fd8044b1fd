"""Reads the text of one cell. Every word and sign is either understood or listed as not."""

import functools
import re
from collections import defaultdict
from dataclasses import dataclass, field

from ....quantities.properties import BY_WORD, SI
from . import spelling, vocabulary
from .vocabulary import folded

LONGEST = 300
_LONGEST_WORD = 40

_POWER = r"10 ?(?:\^|\*\*) ?\(?([+-]?\d{1,2})\)?|\b1(?:\.0)?[eE]([+-]?\d{1,2})\b"
_TIMES = r"(?:[×*·]|(?<![^\W\d])[xх])"
_FACTOR = re.compile(rf"{_TIMES}? ?(?:{_POWER})(?: ?[×*·])?|{_TIMES} ?(\d+(?:[.,]\d+)*)")
_LEADING_NUMBER = re.compile(r"\s*(-?\d+(?:[.,]\d+)?)\s*")
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\{([^{}]*)\}|\(([^()]*)\)")
_SEPARATOR = re.compile(r"(?<!\d),|,(?!\d)|[;:|=]")
_ARITHMETIC = re.compile(r"[×^√±<>+]|(?<![^\W_])\d+ ?/(?! ?\d)|(?<![\d ]) */ ?\d+|- ?\d+[.,]\d+(?![\w.])")
_ROUND = re.compile(r" *(?:10+|0[.,]0*1) *")
_TAG = re.compile(r"(?<![^\W_])(?=\S*\d)[A-ZА-Я\d]+(?:[-./][A-ZА-Я\d]+)*(?![^\W_])")
_SIGN = re.compile(r"[^\w\s./\\()\[\]×^√±<>+∆#'’-]|#(?! ?\d)|['’](?!\w)")
_SERIAL = re.compile(r"\b(?:S/N|SN|ID)[ :.#]+(?=\w*\d)", re.I)
_TOKEN = re.compile(r"[^\W\d_]+|\d+|∆")
_CAMEL = re.compile(r"(?<=[a-zа-я])(?=[A-ZА-Я])")
_SYMBOL_BEFORE_UNIT = re.compile(r"(?:[hHsSw]|W(?!.*[KkCF])|[cC]p|CP)(?=$|[ /])")
_PLACE = "\0{}\1"
_PLACED = re.compile("\0(.)\1", re.S)
_FIRST_PLACE = 0xE000  # units are set aside under private characters, which are neither letters nor digits


@dataclass
class Phrase:
    """What a text says. It is shared through a cache, and so is never changed once it is read."""

    text: str
    names: list[str] = field(default_factory=list)  # the properties that it names in words
    symbols: list[str] = field(default_factory=list)  # and those that it names by a letter
    units: list[str] = field(default_factory=list)
    factors: list[tuple[float, bool]] = field(default_factory=list)  # true if of the unit, not the property
    signs: list[str] = field(default_factory=list)  # without a meaning here, such as # for pounds
    # By kind: the vocabulary's, "tag", "unknown", and "qualifier" for what is unknown and stands where a unit would.
    words: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    def of(self, *kinds: str) -> list[str]:
        return [word for kind in kinds for word in self.words.get(kind, ())]

    @property
    def properties(self) -> list[str]:
        """A letter beside a name is part of a tag, as in "P-101 outlet temperature"."""
        return list(dict.fromkeys(self.names or self.symbols))

    @property
    def is_understood(self) -> bool:
        return not self.of("unknown", "qualifier")

    @property
    def is_exact(self) -> bool:
        """Whether it is the property's name and no more, but for a unit."""
        return len(self.properties) == 1 and set(self.words) <= {"idle", "absolute", "gauge", "relative", "qualifier"}

    @property
    def is_factor(self) -> bool:
        """Whether it is a word such as "multiplier" and no more, but for a property."""
        return any(map(str.isalpha, self.of("scale"))) and set(self.words) <= {"scale", "idle"} and not self.units

    @property
    def qualifies(self) -> bool:
        """Whether it says how to read a number."""
        return bool(self.units or self.factors or self.of("absolute", "gauge", "relative", "vacuum", "scale"))


def _is_known(word: str) -> bool:
    return bool(vocabulary.headers().get(folded(word))) or word.lower() in spelling.CASED


def _parts(word: str, most: int) -> list[str] | None:
    """A compound as known words, with the s or n that German puts between them."""
    if (words := vocabulary.headers()).get(word) and len(word) > 1:
        return [word]
    for cut in range(len(word) - 2, 2, -1) if most > 1 else ():
        if words.get(word[:cut], whole=True):
            for rest in (word[cut:], *[word[cut + 1 :]] * (word[cut] in "sn")):
                if tail := _parts(rest, most - 1):
                    return [word[:cut], *tail]
    return None


def _unglued(match: re.Match[str]) -> str:
    """InletTemp, Gasdruck, Ризб and TdegC as two words each."""
    word, words = match[0], vocabulary.headers()
    if len(word) > _LONGEST_WORD or _is_known(word) or spelling.respelt(word) != word:
        return word
    plain = folded(word)
    for cut in range(len(word) - 1, 0, -1):
        is_name = words.get(plain[:cut], whole=True) in ("=T", "=p", "=rho")
        rest = word[cut:]
        if is_name and (len(word) > 2 or rest == "и") and (_is_known(rest) or spelling.respelt(rest) != rest):
            return f"{word[:cut]} {rest}"
    if len(humps := _CAMEL.split(word, maxsplit=1)) == 2 and _is_known(humps[0]):
        return f"{humps[0]} {re.sub('.+', _unglued, humps[1])}"
    if len(word) > 1 and word[0] in "Δδ∆":
        return f"delta {word[1:]}"
    return " ".join(_parts(plain, 4) or [word])


def _segments(text: str) -> list[tuple[str, bool]]:
    """The label, and each part in brackets or after a comma, with whether it is such a qualifier."""
    qualifiers = []
    while match := _BRACKETS.search(text):
        qualifiers.append(match[1] or match[2] or match[3] or "")
        text = f"{text[: match.start()]} {text[match.end() :]}"
    label, *others = _SEPARATOR.split(text)
    return [
        (label, False),
        *((part, True) for qualifier in (*others, *qualifiers) for part in _SEPARATOR.split(qualifier)),
    ]


def _without_units(text: str) -> tuple[str, list[str]]:
    """With a mark in the place of each unit."""
    symbol = _SYMBOL_BEFORE_UNIT.match(text)
    start = symbol.end() if symbol else 0
    pieces, found, text, end = [text[:start]], list[str](), text[start:], 0
    for match in spelling.UNIT.finditer(text):
        before = "".join(pieces) + text[end : match.start()]
        is_tag = re.fullmatch(r"[A-ZА-Я]-?\d", match[0]) or (len(match[0]) == 1 and re.search(r"\d-?$", before))
        is_mark = match[0] in ("g", "G") or (match[0] in ("с", "к") and text[match.end() : match.end() + 1] == " ")
        if not (is_tag and match[0] != "%") and not is_mark:
            pieces += [text[end : match.start()], _PLACE.format(chr(_FIRST_PLACE + len(found)))]
            found.append(match[0])
            end = match.end()
    return "".join([*pieces, text[end:]]), found


def _take_factors(phrase: Phrase, text: str, is_qualifier: bool) -> str:
    for match in _FACTOR.finditer(text):
        if match[3] and not re.fullmatch(r"10*|0[.,]0*1", match[3]):
            phrase.words["scale"].append(match[0].strip())
            continue
        value = float(match[3].replace(",", ".")) if match[3] else float(f"1e{match[1] or match[2]}")
        has_unit = bool(_PLACED.match(text[match.end() :].lstrip(" (")))
        is_divisor = text[: match.start()].rstrip(" (").endswith("/")
        if (is_qualifier and has_unit and not is_divisor) or (has_unit and not re.match(_TIMES, match[0].strip())):
            phrase.factors.append((value, True))
        elif match[3] or is_divisor or is_qualifier or not phrase.text.replace(match[0], "").strip():
            phrase.words["scale"].append(match[0].strip())
        else:
            phrase.factors.append((value, False))
    return _FACTOR.sub(" ", text)


def _take_units(phrase: Phrase, text: str, is_qualifier: bool, units: list[str]) -> str:
    is_bare = not _TOKEN.search(_LEADING_NUMBER.sub("", text, count=1))
    for match in _PLACED.finditer(text):
        unit, before = units[ord(match[1]) - _FIRST_PLACE], text[: match.start()]
        number = re.search(r"(?:^|(?<=[\s@/]))-?\d+(?:[.,]\d+)?(?= *$)", before)
        is_round = bool(number and re.fullmatch(r"-1|10+|0[.,]0*1", number[0]))
        if number and (is_round or number[0] == "1") and is_bare and _LEADING_NUMBER.fullmatch(before):
            phrase.factors.append((float(number[0].replace(",", ".")), True))
            text = " " * len(before) + text[len(before) :]
        elif number and (is_qualifier or is_bare or re.search(r"[.,]\d|(?:@|\b(?:at|при|bei)) ?\S+ *$", before)):
            phrase.words["qualifier" if is_qualifier else "unknown"].append(f"{number[0]} {unit}")
            continue
        elif number and is_round and not _TAG.search(before[-8:].replace(" ", "-").rstrip("-0123456789") + "1"):
            phrase.words["scale"].append(number[0])
        phrase.units.append(unit)
        if unit.lower() in ("atm", "атм") and not is_qualifier:
            phrase.words["harmless"].append(unit)  # p_atm may be the barometer, so it beats no other column
    return _PLACED.sub(" ", text)


def _take_words(phrase: Phrase, text: str, is_qualifier: bool) -> None:
    words, unknown = vocabulary.headers(), "qualifier" if is_qualifier else "unknown"
    phrase.words["scale"] += [sign.strip() for sign in _ARITHMETIC.findall(text) if sign not in "±<>+"]
    phrase.words["scale"] += [text.strip()] * bool(is_qualifier and _ROUND.fullmatch(text))
    phrase.words[unknown] += re.findall("[±<>+]", text)
    phrase.signs += _SIGN.findall(text)
    tags = [range(*match.span()) for match in _TAG.finditer(text)]
    tokens = list(_TOKEN.finditer(text))
    plain = [folded(token[0]) for token in tokens]
    k = 0
    while k < len(tokens):
        size = next((n for n in (3, 2) if k + n <= len(plain) and words.get("-".join(plain[k : k + n]), True)), 1)
        token, word = tokens[k], "-".join(plain[k : k + size])
        meaning, k = words.get(word), k + size
        follows = text[token.end() :]
        is_numbered = bool(re.match(r"-?\d", follows) or (token[0].isupper() and re.match(r" \d", follows)))
        in_tag = any(token.start() in tag for tag in tags) or (is_numbered and len(word) <= 4)
        if meaning.startswith("=") and len(word) > 2:
            phrase.names.append(meaning[1:])
        elif meaning.startswith("=") and not (in_tag and (phrase.symbols or re.match(r"-\d|\d\d\d", follows))):
            phrase.symbols.append(meaning[1:])
            phrase.words["symbol"] += [meaning[1:]] * (not is_numbered)
        elif meaning and meaning[0] != "=" and not (in_tag and len(word) == 1):
            phrase.words[meaning].append(word if size > 1 else token[0])
            phrase.symbols += filter(None, [vocabulary.implied().get(word)])
        elif in_tag or word.isdecimal() or word in ("a", "b", "а", "б"):
            phrase.words["tag"].append(token[0])
        else:
            phrase.words[unknown].append(token[0])
    if re.search(r"\b[tpтр]\w{0,2} ?[/-] ?[tpтр]\w{0,2}\b", folded(text)) and phrase.symbols:
        phrase.words["other"].append(text.strip())


@functools.lru_cache(maxsize=4096)
def understand(text: str) -> Phrase:
    phrase = Phrase(text.strip())
    if len(text) > LONGEST:
        phrase.words["unknown"].append(f"{text[:20]}...")
    plain = spelling.normalised(re.sub("[\0\1]", " ", text[:LONGEST]))
    plain = _SERIAL.sub("no ", re.sub(r"^# ?(?=\w)", "", plain))
    for found in vocabulary.long_names().findall(plain):
        if name := BY_WORD.get(re.sub("[ ,^]0", "0", found.lower()).replace(" ", "-")):
            phrase.names.append(name)
            plain = plain.replace(found, " ", 1)
    plain = spelling.respelt(re.sub(r"[^\W\d_]+", _unglued, plain))
    plain, units = _without_units(plain.strip())
    for segment, is_qualifier in _segments(plain):
        rest = _take_units(phrase, _take_factors(phrase, segment, is_qualifier), is_qualifier, units)
        _take_words(phrase, rest, is_qualifier)
    if phrase.names[1:] == ["T"] and SI[phrase.names[0]] == "K":  # as in "dew point temperature"
        phrase.names.pop()
    if len({*phrase.names, *phrase.words.pop("symbol", ())}) > 1:
        phrase.words["other"].append(phrase.text)  # as u(rho) is an uncertainty
    phrase.words = defaultdict(list, {kind: words for kind, words in phrase.words.items() if words})
    return phrase


def has_word(text: str, kind: str) -> bool:
    return any(map(vocabulary.of_kinds(kind).get, _TOKEN.findall(folded(text[:LONGEST]))))


def is_missing(text: str) -> bool:
    """Whether it is empty, or what a logger writes when it has no number."""
    words = _TOKEN.findall(folded(text[:LONGEST]))
    return (not words and not re.search("[%°℃℉]", text)) or bool(vocabulary.of_kinds("missing").get("-".join(words)))
