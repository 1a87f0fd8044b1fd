"""The columns that stand beside the properties in a table of measurements: authors, uncertainties and fractions."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...definition import catalog
from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.properties import BY_WORD
from ..spreadsheets.headings import spelling

AUTHOR, UNCERTAINTY, IGNORED = "author", "uncertainty", "ignored"
LIQUID, VAPOR, OVERALL = PHASES = ("x", "y", "z")

_LONGEST_HEADER = 200
_ROUNDED_SUM = 0.005
_AUTHORS = ("author", "authors", "first author", "reference", "ref", "source")
_UNIT = re.compile(r"(.*?)\s*(?:\[(.*)\]|,\s+(.*)|\s/\s*(.*)|\s\((.*)\)|((?:mole?|mass|wt\.?)?\s*%))")
_FRACTION_UNIT = re.compile(r"(?:(mole?|molar|mass|wt\.?|weight)[ -]*)?(%|frac\w*\.?|ppm)?|mol/mol|(kg/kg)|-|1", re.I)
_SIGN = r"(?:u_?c|u|σ|sigma|unc\.?|uncertainty(?: of| in)?)"
_UNCERTAINTY = re.compile(
    rf"(?P<relative>u_?r\b|u_?r_)?(?(relative)|{_SIGN})(?:[ _]*\((?P<a>.*)\)|[ _]*(?P<b>.*))|(?P<c>.*?)[ _]+unc\w*\.?",
    re.I,
)


class Role(NamedTuple):
    """What a column is: its `kind`, the property or component that it is `of`, and its unit."""

    kind: str
    of: str = ""
    unit: str = ""


def components_of(fluid: Any) -> dict[str, Any]:
    """By their own names; none for a single substance."""
    found = {part.substance: part for part in fluid.components or ()}
    return found if len(found) > 1 else {}


def tidy(text: object) -> str:
    """With one way to write each sign, single spaces, and no control characters."""
    plain = unicodedata.normalize("NFKC", str(text))
    return " ".join("".join(sign if sign.isprintable() else " " for sign in plain).split())


def _split(header: str) -> tuple[str, str]:
    match = _UNIT.fullmatch(header)
    return (match[1], next(filter(None, match.groups()[1:]), "").strip()) if match and match[1] else (header, "")


def _component(text: str, components: Mapping[str, Any]) -> str:
    """The mixture's component of that name, or else any substance's own name."""
    for name, part in components.items():
        if catalog.key(text) in (catalog.key(name), catalog.key(part.name)):
            return name
    return next((x.name for x in catalog.related(text) if x.kind == "pure"), "") if text else ""


def _fraction(label: str, unit: str, components: Mapping[str, Any]) -> Role | None:
    if components and (name := _component(label, components)):
        return Role(OVERALL, name, unit)
    kind, rest = label[:1].lower(), re.sub(r"^\((.*)\)$", r"\1", label[1:].strip(" _-:"))
    if kind not in PHASES:
        return None
    if components and (rest.isdecimal() or (not rest and kind != OVERALL)):
        raise FrameworkError(
            f"the column {label!r} does not say whose fraction it is; call it '{kind} {next(iter(components))}', "
            "or after another component",
            cause="component",
        )
    if name := _component(rest, components):
        return Role(kind, name, unit)
    if components and kind != OVERALL and label[1:2] in (" ", "_", "("):
        return Role(kind, rest, unit)
    return None


def _uncertain(text: str, measured: Collection[str], components: Mapping[str, Any]) -> str:
    if not text:
        return next(iter(measured)) if len(measured) == 1 else ""
    if text[0] in "yY" and (len(text) == 1 or _component(text[1:].strip(" _()"), components)):
        return VAPOR
    return BY_WORD.get("-".join(text.casefold().replace("_", " ").split()), "")


def role_of(header: str, measured: Collection[str], components: Mapping[str, Any]) -> Role | None:
    """Of a column that is no property. A bare uncertainty is that of the only one that is `measured`."""
    header = tidy(header)
    if not header or len(header) > _LONGEST_HEADER:
        return None
    if header.casefold().strip(".:") in _AUTHORS:
        return Role(AUTHOR)
    if header.casefold() in ("doi", "year"):
        return Role(IGNORED)
    for label, unit in dict.fromkeys([_split(header), (header, "")]):
        if unit.casefold() in BY_WORD and label.casefold() in ("u", "sigma", "σ"):
            continue
        if match := _UNCERTAINTY.fullmatch(label):
            of = _uncertain((match["a"] or match["b"] or match["c"] or "").strip(), measured, components)
            if of:
                return Role(UNCERTAINTY, of, unit or ("1" if match["relative"] else ""))
        if (not unit or _FRACTION_UNIT.fullmatch(unit) or label[1:]) and (role := _fraction(label, unit, components)):
            return role
    return None


def unit_in(header: str) -> str:
    return _split(tidy(header)[:_LONGEST_HEADER])[1]


def uncertainty_in_si(name: str, values: Array, unit: str, measured: Array, molar_mass: Any) -> Array:
    """`unit` may be "%", or "1" for a share of the measured value."""
    if name == VAPOR:
        return values / 100 if "%" in unit else values
    if unit in ("%", "1"):
        return values * abs(measured) * (0.01 if unit == "%" else 1)
    unit = spelling.respelt(spelling.normalised(unit))
    masses, index = np.unique(np.broadcast_to(molar_mass, values.shape), return_inverse=True)
    factors = [spelling.conversion(unit, name, mass).factor for mass in masses.tolist()]
    return values * np.array(factors)[index]


def mole_fractions(
    columns: Sequence[tuple[str, Role, Array]], components: Mapping[str, Any], rows: Any
) -> dict[str, Array]:
    """Of one phase, from its columns with their headers. One component may be left for the rest. NaN is no value."""
    given, bases = dict[str, Array](), set()
    for header, role, values in columns:
        unit = _FRACTION_UNIT.fullmatch(role.unit)
        if role.of not in components:
            words = f"is the fraction of none of the components, {', '.join(components)}"
            if not components:
                words = "is a mole fraction, which needs a mixture and not a single fluid"
            raise FrameworkError(f"the column {header!r:.80} {words}", cause="component")
        if role.of in given or not unit:
            words = "is a second one of its kind" if unit else "is not in fractions, per cent or ppm"
            raise FrameworkError(f"the column {header!r:.80} {words}", cause="component")
        given[role.of] = values * {"%": 0.01, "ppm": 1e-6}.get((unit[2] or "").lower(), 1.0)
        bases.add(bool(unit[3]) or (unit[1] or "mol")[:3].lower() != "mol")
    lacking = [name for name in components if name not in given]
    if len(lacking) > 1 or len(bases) > 1:
        words = "are partly by mass and partly by moles" if len(bases) > 1 else f"lack {' and '.join(lacking)}"
        raise FrameworkError(f"the fractions beside {columns[0][0]!r:.80} {words}", cause="component")
    x = np.array(list(given.values()))
    if lacking:
        x = np.vstack([x, np.maximum(1 - x.sum(axis=0), 0)])
    else:
        x = np.where(abs(x.sum(axis=0) / 100 - 1) <= _ROUNDED_SUM, x / 100, x)
    for k in np.flatnonzero((x < 0).any(axis=0) | (abs(x.sum(axis=0) - 1) > _ROUNDED_SUM))[:1]:
        raise FrameworkError(
            f"row {rows[k]}: the fractions of {columns[0][0]!r:.80} are negative or do not add up to 1; "
            "if they are in per cent, add [%] to the header",
            cause="fractions",
        )
    names = [*given, *lacking]
    if bases.pop():
        x = x / np.array([[components[name].molar_mass] for name in names])
    return dict(zip(names, x / x.sum(axis=0), strict=True))
