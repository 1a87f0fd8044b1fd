"""Picks the columns of a composition. No column that looks like a component is passed over unasked."""

import functools
import itertools
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ....errors import FrameworkError, unknown
from ....substances.mixtures import component_named, lumps
from ..cells import is_value
from ..options import Options, advice, refusal
from ..source import Row, column_of
from . import bases, spelling, vocabulary
from .choosing import positions_named
from .columns import Stack
from .contents import Content, content_in
from .phrases import LONGEST, has_word, is_missing, understand
from .vocabulary import COMPONENTS, Words, component_words, folded

NONE = "none"

_NAME_IT = advice("Say which component a column is with {}.", components=None)
_data = functools.partial(vocabulary.data, COMPONENTS)
_WORD = re.compile(r"[^\W_]+[+=]?|[+%]")
_TAG = re.compile(r"(?:gc|a[tie]|qt|stream)\d*|\d{3,}\w?")
_LATIN = str.maketrans("снор", "chop")
_SCALES = {"%": 0.01, "percent": 0.01, "pct": 0.01, "cent": 0.01, "ppm": 1e-6, "ppmv": 1e-6, "ppmw": 1e-6}
_RATIO = re.compile(r"(?<![^\W_])(?:(k?g|lbm?|к?г) ?/ ?\1|(k?mol|lbmol|к?моль) ?/ ?\2)(?![^\W_])", re.I)
_FORMULA = re.compile(r"([ни]|изо|нео)?([a-zснор\d]*(?:\d|со)[a-zснор\d]*\+?)")


class Part(NamedTuple):
    """A column of a composition: the components that share it, and what 1 in it means, if the header says."""

    position: int
    header: str
    shares: dict[str, float]
    scale: float | None
    content: Content | None = None


class Composition(NamedTuple):
    """`stated` is the basis if the header or an option gives one. In the columns `of_basis` each row gives its own."""

    parts: list[Part]
    stated: str
    left_out: list[int]
    of_basis: list[int]

    @property
    def basis(self) -> str:
        return self.stated or "mole"


class _Label(NamedTuple):
    """A header as the words of a name, and what stands around them."""

    words: list[str]
    scale: float | None
    bases: set[str]
    content: Content | None


@functools.cache
def _names() -> Words:
    isomers = [(f"?{name}", entry["names"]) for name, entry in _data()["isomers"].items()]
    return Words([*_data()["components"].items(), *isomers])


def _latin(word: str) -> str:
    """A formula is often typed with the Russian letters that look the same."""
    match = _FORMULA.fullmatch(word)
    return (match[1] or "") + match[2].translate(_LATIN) if match else word


def _component(words: Sequence[str]) -> str:
    joined = "".join(map(_latin, words))
    found = _names().get(joined, whole=len(words) > 2 or not joined.isalpha())
    return found or _names().get(joined[1:] * (joined[:1] in "xy"), whole=True)


def _label(texts: Sequence[str]) -> _Label:
    text, content = content_in(" ".join(spelling.normalised(text[:LONGEST]) for text in texts))
    text = re.sub(r"\^(?=\d)", "", text)
    text, is_ratio = _RATIO.subn(lambda unit: " mass " if unit[1] else " mole ", text)
    words = [word for word in _WORD.findall(re.sub("[>≥]", " + ", folded(text))) if not _TAG.fullmatch(word)]
    # The n of n-butane is a part of the name.
    name = [x for x in words if x != "%" and (x == "n" or component_words().get(x) in ("", "not_components"))]
    scale = next((_SCALES[word] for word in words if word in _SCALES), 1.0 if is_ratio else None)
    return _Label(name, scale, set(map(component_words().get, words)) & set(bases.BASES), content)


def scale_of(text: str) -> float | None:
    """What 1 means before a text such as "mol %"."""
    label = _label([text])
    return None if label.words else label.scale


def _looks_like_one(label: _Label) -> bool:
    if any(component_words().get(word) == "not_components" for word in label.words) and not _is_lump(label.words):
        return False
    has_unit = label.scale is not None and (label.scale < 0.01 or bool(label.bases))
    return has_unit or _is_lump(label.words) or any(_component([word]) for word in label.words)


def _is_lump(words: Sequence[str]) -> bool:
    return any(re.fullmatch(_data()["lookalikes"], _latin(word), re.X) for word in (*words, "".join(words)))


def shares_of(text: str, model: str) -> dict[str, float]:
    """From "A", or from "A:0.6,B:0.4" in any proportion; nothing for "none"."""
    if text.strip().casefold() == NONE:
        return {}
    shares: dict[str, float] = {}
    for given, share in lumps.shares_of(text).items():
        if not (name := _component(_WORD.findall(folded(given))).lstrip("?") or component_named(given, model)):
            raise refusal(unknown("component", given, [*_data()["components"], NONE]), "option")
        shares[name] = shares.get(name, 0.0) + share
    return shares


def _nearest(stack: Stack) -> str:
    """The component that is most like it, if any is."""
    words = [_latin(word) for word in _label(stack.own).words]
    like = (name for name, shape in _data()["nearest"].items() if re.search(shape, " ".join(words)))
    named = (_component([word.rstrip("+")]).lstrip("?") for word in words)
    return next(filter(None, itertools.chain(like, named)), "")


def assign_it(stack: Stack, position: int, words: str) -> FrameworkError:
    key = stack.header if re.fullmatch(r"[\w+-]{1,19}", stack.header) else str(position + 1)
    assign = advice("Assign it, as in {}.", components={key: name}) if (name := _nearest(stack)) else _NAME_IT
    remedy = [assign] * (not _has_other_unit(stack)) + [advice("To leave it out, say {}.", components={key: NONE})]
    return refusal(f"column {position + 1}, {stack.header!r:.80}: {words}.", "component", *remedy)


def _assigned(stacks: Sequence[Stack], options: Options, model: str) -> dict[int, dict[str, float]]:
    found = {}
    for given, text in options.components.items():
        by_name = [k for k, stack in enumerate(stacks) if _label(stack.own).words == _label([given]).words != []]
        positions = positions_named(given, stacks) or by_name
        if len(positions) != 1:
            count = "is no column" if not positions else "are several columns"
            raise refusal(f"there {count} {given!r:.60} to assign; name it by its number.", "no-column")
        found[positions[0]] = shares_of(text, model)
    return found


def _stated(stacks: Sequence[Stack], rows: Sequence[Row], parts: Collection[int]) -> set[str]:
    """The bases that are named in the header, or over it."""
    found = {x for text in {text for stack in stacks for text in stack.titles} for x in bases.said(text)}
    for k, stack in enumerate(stacks):
        own, words = bases.said(stack.header), _label(stack.own).words
        if k in parts:
            found |= own & {bases.LIQUID} or _label(stack.own).bases or _label(stack.beside).bases
        elif len(own) == 1 and re.search(_data()["cues"], folded(stack.header)):
            # A sum has the basis of its terms. Any other column may answer its header with a no.
            is_sum = bool(words) and all(has_word(word, "sums") for word in words)
            is_asked = not words and any(not is_missing(str(x)) for x in column_of(rows, k))
            found |= {bases.UNCLEAR} if is_asked and own != {"mole"} else own if is_sum or not words else set()
    return found


def name_of(stack: Stack, model: str) -> str:
    """The component that the whole header names, or one of its rows; with "?" before one that may be a sum."""
    labels = [_label(texts).words for texts in (stack.own, *([text] for text in stack.own))]
    found = (_component(words) or component_named("-".join(words), model) for words in labels if words)
    # As in "Methane (CH4)".
    halves = ({_component(labels[0][:k]), _component(labels[0][k:])} for k in range(1, min(len(labels[0]), 5)))
    return next(filter(None, itertools.chain(found, (half.pop() for half in halves if len(half) == 1))), "")


def _own_shares(k: int, stack: Stack, names: dict[int, str], rows: Sequence[Row], model: str) -> dict[str, float]:
    """Of a column that no option assigns. Raises unless it is plainly one component, or plainly none."""
    if not (name := names[k].lstrip("?")):
        is_filled = _label(stack.own).words or any(map(is_value, column_of(rows, k)))
        if is_filled and _looks_like_one(_label(stack.own)) and not _is_property(stack) and not _has_only_text(rows, k):
            raise assign_it(stack, k, "it looks like a component, but is none that the model has in this form")
        return {}
    others = {j: other.lstrip("?") for j, other in names.items() if j != k}
    if name != names[k] and _data()["isomers"][name]["beside"] not in others.values():
        raise assign_it(stack, k, "it may be a sum of several components")
    # Another row of the header than the name's may have no more than a harmless remark.
    rest = [understand(x) for x in stack.own if stack.own[1:] and _label([x]).words and not name_of(Stack((x,)), model)]
    if any(set(phrase.words) - {"harmless", "idle", "tag"} for phrase in rest):
        raise assign_it(stack, k, "its unit is not understood")
    if any(other == name and (j < k or name != names[k]) and j >= 0 for j, other in others.items()):
        raise assign_it(stack, k, f"it is a second column of {name}")
    return {name: 1.0}


def _part(k: int, stack: Stack, shares: dict[str, float], options: Options) -> Part:
    _, scale, _, content = _label(stack.own)
    if content and not content.T:
        words = "its cubic metre may be at 0, 15 or 20 °C; say which in the header, as in mg/Nm3 or mg/m3 at 15 °C"
        raise assign_it(stack, k, words)
    is_plain = len(shares) == 1 and scale is None and options.basis != "mass"
    if content and is_plain and (scale := content.mole_fraction(*shares)):
        return Part(k, stack.header, shares, scale, content)
    if content:
        raise assign_it(stack, k, "a mass per volume is read only for one component of a natural gas that is by mole")
    if _has_other_unit(stack):
        raise assign_it(stack, k, "it is not in per cent, ppm, fractions or a mass per standard volume")
    return Part(k, stack.header, shares, scale)


def composition(
    stacks: Sequence[Stack], rows: Sequence[Row], taken: Collection[int], options: Options, model: str
) -> Composition:
    """From the columns that are not `taken` as inputs."""
    assigned = _assigned(stacks, options, model)
    if assigned.keys() & set(taken):
        raise refusal("a column is named both as an input and as a component.", "option")
    names = {k: name_of(stack, model) for k, stack in enumerate(stacks) if k not in taken and k not in assigned}
    parts, known = [], names | {-1 - k: next(iter(shares), "") for k, shares in assigned.items()}
    for k in sorted([*names, *assigned]):
        stack = stacks[k]
        if shares := assigned[k] if k in assigned else _own_shares(k, stack, known, rows, model):
            parts.append(_part(k, stack, shares, options))
    if not parts:
        headers = [stack.header for stack in stacks]
        raise refusal(f"no column names a component; the header is {headers!s:.300}.", "no-components", _NAME_IT)
    basis = options.basis or bases.settled(_stated(stacks, rows, {part.position for part in parts}), None)
    of_basis = [k for k, x in enumerate(stacks) if re.search("(?i)basis|базис", x.header) and not _label(x.own).words]
    return Composition(parts, basis, [k for k, shares in assigned.items() if not shares], of_basis)


def _has_only_text(rows: Sequence[Row], position: int) -> bool:
    """A column that is empty at first may have numbers further down."""
    cells = [str(cell) for cell in column_of(rows, position) if not is_missing(str(cell))]
    return bool(cells) and not any(is_value(cell.lstrip("< ")) for cell in cells)


def _has_other_unit(stack: Stack) -> bool:
    return bool(re.search(r"(?i)(?:g|г|gr|grains?|lb[sm]?|pounds?) ?(?:/|per\b)|ppb|scf", _RATIO.sub("", stack.header)))


def _is_property(stack: Stack) -> bool:
    """As "Water dew point, °C" and "Methane number" are."""
    phrases = list(map(understand, stack.own))
    is_thermal = any(spelling.fits(unit, name) for x in phrases for unit in x.units if len(unit) > 1 for name in "Tp")
    return is_thermal or any(x.names or re.search(r"(?i)number|index|zahl|число|dew|росы", x.text) for x in phrases)


def named_in(stacks: Sequence[Stack]) -> list[str]:
    """The headers that are the names of components."""
    return [stack.header for stack in stacks if _component(_label(stack.own).words)]
