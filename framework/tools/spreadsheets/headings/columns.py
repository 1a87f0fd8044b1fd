"""Puts together all that a file says about one column, and finds what of it is not understood."""

import functools
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ....errors import FrameworkError, Option, Remedy
from ....quantities.pairs import PAIRS
from ....quantities.properties import PRINTED, SI
from ..options import Options, advice, refusal
from . import spelling
from .phrases import LONGEST, Phrase, understand
from .vocabulary import folded, implied, of_kinds

GAUGE, ABSOLUTE = "gauge", "absolute"

# Their numbers in SI are small, so a table shows them multiplied; it shows the others divided.
_SMALL = ("viscosity", "conductivity", "kinematic_viscosity", "diffusivity", "compressibility", "expansivity")
_FOOTNOTES = "*†‡#&@"  # beside a unit they change nothing, and what they refer to is read as a remark
_MARKS = ("absolute", "gauge", "relative")


class Stack(NamedTuple):
    """The texts over one column."""

    own: tuple[str, ...] = ()  # in the header's rows, from the top
    beside: tuple[str, ...] = ()  # of a group that begins further left, and may reach this far
    titles: tuple[str, ...] = ()  # free text, in which only words about units count

    @property
    def header(self) -> str:
        return " / ".join(" ".join(text.split()) for text in dict.fromkeys(self.own))

    @property
    def properties(self) -> list[str]:
        for texts in (self.own, self.beside):
            phrases = list(map(understand, texts))
            # Under a name, "s" and "h" are seconds and hours.
            named = [phrase.properties for phrase in phrases if phrase.properties]
            named = named[:1] + [names for names in named[1:] if names not in (["s"], ["h"])]
            if found := list(dict.fromkeys(name for names in named for name in names)):
                return found
        return []


class Unit(NamedTuple):
    """A number means `factor` of the unit `text`. `reference` is GAUGE or ABSOLUTE if something says which."""

    text: str = ""
    factor: float = 1.0
    reference: str = ""

    def __str__(self) -> str:
        return f"{self.factor:g} {self.text}".strip() if self.factor != 1 else self.text

    def is_like(self, other: "Unit", name: str) -> bool:
        """Whether the two convert alike, gauge or not."""
        try:
            a, b = (spelling.conversion(unit.text, name, 0.123) for unit in (self, other))
        except FrameworkError:
            return self[:2] == other[:2]
        return math.isclose(a.factor * self.factor, b.factor * other.factor) and a.offset == b.offset


NO_UNIT = Unit()


class Task(NamedTuple):
    """What is asked of a file, and what its words are judged by."""

    options: Options
    substance: frozenset[str] = frozenset()  # its own names
    is_saturated: bool = False  # q is given
    hidden: Sequence[range] = ()  # such a column beats no other by its name
    inputs: Sequence[tuple[str, ...]] = PAIRS
    measured: bool = False  # read every property, and not the inputs alone
    model: str | None = None  # the mixture model, if each row has its composition
    is_weather: bool = False  # the substance may be the surroundings themselves


@dataclass(frozen=True)
class Column:
    """A column that may hold a property."""

    position: int
    header: str
    name: str
    unit: Unit = NO_UNIT
    written: Unit = NO_UNIT  # the unit in the file, which an option may have overruled
    is_exact: bool = False  # the header is the bare name
    is_lettered: bool = False
    is_foreign: bool = False  # it holds another quantity, such as a dew point or a time in seconds
    problem: FrameworkError | None = None  # why it cannot be read as it stands

    @property
    def choice(self) -> dict[str, str]:
        """The option's value that names it."""
        return {self.name: str(self.position + 1)}

    def refusal(self, words: str, cause: str, *remedy: Remedy) -> FrameworkError:
        return refusal(f"column {self.position + 1}, {self.header!r:.120}: {words}.", cause, *remedy)


def _listed(words: Iterable[str]) -> str:
    return ", ".join(f"{word!r:.60}" for word in list(dict.fromkeys(words))[:6])


def give_unit(name: str, example: str = "") -> Remedy:
    example = example or {"T": "degC", "q": "%", "relative_humidity": "%"}.get(name) or PRINTED[name] or "1"
    return advice("Give the unit of its numbers, as in {}.", units={name: example})


def say_which(unit: Unit) -> Remedy:
    """Gauge or absolute."""
    return Remedy(
        "Say which, with {} or {}.", tuple(Option("units", {"p": marked(unit, x)}) for x in (GAUGE, ABSOLUTE))
    )


def marked(unit: Unit, reference: str) -> str:
    """As people write it: barg, psia."""
    text = str(unit._replace(text=unit.text.replace("at_", "kgf/cm2") or "Pa"))
    return text + reference[0] if re.search(r"(?i)(?:pa|bar|psi|cm2)$", text) else f"{text} {reference}"


def references(phrases: Iterable[Phrase]) -> set[str]:
    return {ABSOLUTE if kind == "absolute" else GAUGE for phrase in phrases for kind in _MARKS if phrase.of(kind)}


def units_of(phrase: Phrase, name: str) -> tuple[list[str], list[str]]:
    """With the unknown words that pint knows as a unit of this property; and those words."""
    rare = [word for word in phrase.of("qualifier", "unknown") if len(word) > 1 and word.isalpha()]
    rare = [word for word in rare[:4] if SI[name] and not phrase.units and spelling.fits(word, name)]
    if phrase.text in ("s", "h") and phrase.text != name:
        return [phrase.text], []
    return [*phrase.units, *rare], rare


def unit_in(text: str, name: str) -> Unit:
    """From a text that should be a unit and no more: an option, a format, or what follows a number."""
    if SI[name] == "K" and text.strip() == "R":
        return Unit("degR")
    phrase = understand(f"[{text}]")
    units, rare = units_of(phrase, name)
    marks = references([phrase]) if name == "p" else set()
    left = set(phrase.of("qualifier", "unknown", "other", "scale", "vacuum", "tag")) - set(rare)
    if left or phrase.properties or len(units) > 1 or len(marks) > 1 or not all(x for _, x in phrase.factors):
        return Unit(text.strip())  # for pint to read or refuse
    return Unit("".join(units), math.prod(x for x, _ in phrase.factors), "".join(marks))


def _factor(column: Column, phrases: Sequence[Phrase], unit: str) -> float:
    """A power of ten is written both ways round, so it is taken only where the other way is absurd."""
    factors = [factor for phrase in phrases for factor in phrase.factors]
    doubts = [word for phrase in phrases for word in phrase.of("scale")]
    if not factors and not doubts:
        return 1.0
    if len(factors) == 1 and not doubts and unit:
        value, of_unit = factors[0]
        factor = value if of_unit else 1 / value
        is_si = Unit(unit).is_like(Unit(SI[column.name]), column.name)
        is_natural = (factor < 1) == (column.name in _SMALL)
        if (is_si and is_natural) or (of_unit and (not is_si or column.name == "T")):
            return factor
    words = f"it has a factor{f' ({_listed(doubts)})' * bool(doubts)} that can be read in more than one way"
    raise column.refusal(words, "factor", give_unit(column.name, f"1000 {unit or SI[column.name]}"))


def _written(column: Column, phrases: Sequence[Phrase], beside: Sequence[Phrase]) -> Unit:
    """The unit in the header, without its reference."""
    name = column.name
    found = [unit for phrase in phrases for unit in units_of(phrase, name)[0]]
    found = found or [unit for phrase in beside for unit in phrase.units if spelling.fits(unit, name)]
    if any(not Unit(unit).is_like(Unit(found[0]), name) for unit in found):
        raise column.refusal(f"it has more than one unit ({_listed(found)})", "units", give_unit(name))
    unit = found[0] if found else ""
    return Unit(unit, _factor(column, [*phrases, *beside], unit))


@functools.lru_cache(maxsize=16)
def _sentences(titles: tuple[str, ...]) -> list[Phrase]:
    pieces = (text[k : k + LONGEST] for text in titles for k in range(0, min(len(text), 10 * LONGEST), LONGEST - 30))
    return [replace(understand(spelling.without_quantities(piece)), text=piece) for piece in pieces]


def with_titles(column: Column, unit: Unit, titles: Iterable[str]) -> Unit:
    """With what free text adds to a header that leaves it open."""
    name, had = column.name, unit
    for phrase in _sentences(tuple(titles)):
        is_named = name in phrase.properties
        says = f"the file says {phrase.text!r:.120}"
        if (phrase.names and not is_named) or (is_named and phrase.of("other") and len(phrase.properties) == 1):
            continue
        if name == "p" and not had.reference and (phrase.of("gauge", "absolute") or is_named):
            marks = references([phrase]) | {unit.reference} - {""}
            if len(marks) > 1:
                raise column.refusal(f"{says}, so it may be gauge or absolute", "reference", say_which(unit))
            unit = unit._replace(reference="".join(marks))
        scaled = bool(phrase.factors) or any(word[0] in "x×" or len(word) > 6 for word in phrase.of("scale"))
        if scaled and had.factor == 1 and (is_named or (phrase.is_understood and not phrase.of("titles"))):
            raise column.refusal(f"{says}, so it may have a factor", "factor", give_unit(name, f"1000 {SI[name]}"))
        if had.text:
            continue
        is_plain = is_named or not set(phrase.words) - {"idle", *_MARKS}
        for found in (x for x in phrase.units if (len(x) > 1 or is_plain) and SI[name] and spelling.fits(x, name)):
            if not Unit(found).is_like(unit, name):
                if unit.text or not (is_plain and phrase.is_understood):
                    raise column.refusal(f"it has no unit, and {says}", "unit", give_unit(name, found))
                unit = unit._replace(text=found)
    return unit


def check_remark(text: str, column: Column, is_settled: bool) -> None:
    """Raise if a text among the rows, or under them, would change what a column's numbers mean."""
    name, unit = column.name, column.unit
    bare = Unit(reference=unit.reference if is_settled else "")
    try:
        said = with_titles(column, unit if is_settled else bare, [text])
    except FrameworkError as error:
        found = [x for x in understand(text).units if spelling.fits(x, name)]
        if error.cause == "unit" and all(Unit(x).is_like(unit, name) for x in found):
            return
        if is_settled and error.cause == "factor":
            return
        raise
    if said.reference not in ("", unit.reference or ABSOLUTE):
        raise column.refusal(f"the file says {text!r:.120}", "reference", say_which(unit))
    if said.text and not said.is_like(unit, name):
        raise column.refusal(f"the file says {text!r:.120}", "unit", give_unit(name, said.text))


def _other_words(phrases: Sequence[Phrase], name: str, task: Task) -> list[str]:
    kinds = ["other", *["saturated"] * (not task.is_saturated)]
    kinds += [kind for x in phrases for kind in x.words if kind[0] == "@" and kind[1:] not in task.substance]
    found = [word for phrase in phrases for word in phrase.of(*kinds)]
    # A zero marks the ideal gas or standard conditions, though T0 and p0 are mostly a logger's first channel.
    found += [word for phrase in phrases for word in phrase.of("tag") if word == "0" and name not in ("T", "p")]
    if name != "p":
        found += [word for phrase in phrases for word in phrase.of("relative", "vacuum") if len(word) > 1]
    found = [word for word in found if not (task.is_weather and of_kinds("weather").get(folded(word)))]
    # A humidity in per cent is the relative one, unless it is called specific or absolute.
    in_per_cent = any(x.units == ["%"] for x in phrases) and not any(x.of("idle", "absolute") for x in phrases)
    if task.is_weather and in_per_cent:
        found = [word for word in found if implied().get(folded(word)) != name]
    return [word for word in found if folded(word) not in task.substance]


def _check_words(column: Column, phrases: Sequence[Phrase], task: Task) -> None:
    name, options = column.name, task.options
    known = task.substance | {word for phrase in phrases for word in units_of(phrase, name)[1]}
    unknown = [word for x in phrases for word in x.of("unknown") if not {word, folded(word)} & known]
    qualifier = [word for x in phrases for word in x.of("qualifier") if not {word, folded(word)} & known]
    has_unit = any(units_of(phrase, name)[0] for phrase in phrases)
    qualifier += [sign for phrase in phrases for sign in phrase.signs if not (has_unit and sign in _FOOTNOTES)]
    # What stands in brackets or in a row of its own may be a unit; beside a unit it may as well be a remark.
    lower = [word for x in phrases[1:] if not x.properties for word in x.of("unknown") if word in unknown]
    if (qualifier or lower) and not has_unit and name not in options.units:
        raise column.refusal(f"{_listed(qualifier + lower)} is not known as a unit", "unit", give_unit(name))
    if name in options.units:
        unknown, qualifier = [word for word in unknown if has_unit or word not in lower], []
    if (unknown or qualifier) and name not in options.columns:
        remedy = [advice(f"If it is the fluid's own {name}, say so with {{}}.", columns=column.choice)]
        if name == "p":
            unit = Unit(next((unit for phrase in phrases for unit in phrase.units), ""))
            remedy.append(advice("If it is a gauge pressure, add {} as well.", units={"p": marked(unit, GAUGE)}))
        raise column.refusal(f"{_listed(unknown + qualifier)} is not understood", "word", *remedy)


def _with_reference(column: Column, unit: Unit, phrases: Sequence[Phrase]) -> Unit:
    marks = references(phrases)
    if words := [word for phrase in phrases for word in phrase.of("vacuum")]:
        small = advice("If it is absolute, say {}.", units={"p": marked(unit, ABSOLUTE)})
        depth = advice("If it is a depth, say {}.", units={"p": marked(unit._replace(factor=-unit.factor), GAUGE)})
        doubt = f"{_listed(words)} may be a small absolute pressure, or a depth below the ambient one"
        raise column.refusal(doubt, "reference", small, depth)
    if len(marks) > 1:
        raise column.refusal("it is called both gauge and absolute", "reference", say_which(unit))
    return unit._replace(reference="".join(marks))


def _with_unit(column: Column, stack: Stack, own: Sequence[Phrase], beside: Sequence[Phrase], given: str) -> Column:
    """An option overrules the file's unit and factor, but a gauge pressure stays one unless it says otherwise."""
    name = column.name
    option = unit_in(given, name) if given else Unit()
    try:
        written = _written(column, own, beside)
    except FrameworkError as error:
        if not option.text:
            raise
        written = Unit(next((unit for x in own for unit in x.units), ""), math.nan if error.cause == "factor" else 1)
    unit = option if option.text else written._replace(reference=option.reference)
    is_base = not re.match(r"\s*-?\d", given) and unit.is_like(Unit(written.text), name)
    if option.text and written.factor != 1 and is_base:
        keep = advice("Give the unit with its factor, as in {}.", units={name: f"1000 {option.text}"})
        drop = advice("For no factor, say {}.", units={name: f"1 {option.text}"})
        raise column.refusal(f"it has a factor, and {given!r} does not say if that still counts", "factor", keep, drop)
    if name == "p" and not unit.reference:
        unit = _with_reference(column, unit, [*own, *beside])
    try:
        unit = with_titles(column, unit, stack.titles)
    except FrameworkError as error:
        if not (option.text and error.cause == "factor"):
            raise
    stated = "".join(references(own)) if name == "p" and len(references(own)) == 1 else ""
    return replace(column, unit=unit, written=written._replace(reference=stated))


def describe(position: int, stack: Stack, name: str, task: Task) -> Column:
    """The column as one of this property."""
    options, own = task.options, list(map(understand, stack.own))
    beside = [phrase for phrase in map(understand, stack.beside) if phrase.properties in ([], [name])]
    is_exact = any(phrase.is_exact for phrase in own) and not any(position in span for span in task.hidden)
    is_lettered = not any(phrase.names for phrase in [*own, *beside])
    units = [unit for phrase in own for unit in units_of(phrase, name)[0]]
    column = Column(position, stack.header, name, Unit("".join(units[:1])), NO_UNIT, is_exact, is_lettered)
    others = _other_words([*own, *beside], name, task) or [x for x in stack.properties[1:] if x != name]
    if others and name not in options.columns:
        remedy = advice(f"If it is the fluid's own {name}, say so with {{}}.", columns=column.choice)
        problem = column.refusal(f"{_listed(others)} marks another quantity than the fluid's {name}", "other", remedy)
        return replace(column, is_foreign=True, problem=problem)
    is_foreign = bool(units) and not any(spelling.fits(unit, name) for unit in units)
    try:
        _check_words(column, [*own, *beside], task)
        column = _with_unit(column, stack, own, beside, options.units.get(name, ""))
    except FrameworkError as error:
        return replace(column, is_foreign=is_foreign, problem=error)
    try:
        spelling.conversion(column.unit.text, name, 1.0)
    except FrameworkError as error:
        column = replace(column, problem=column.refusal(error.statement, "unit", give_unit(name)))
    return replace(column, is_foreign=is_foreign and name not in options.columns)
