"""All the figures of one gas, as data and as the rows that a person reads."""

import math
import textwrap
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ... import __version__
from ...errors import FrameworkError, ModelWarning
from ...quantities.formatting import WIDTH, number, text_table, with_uncertainty
from ...quantities.unit_sets import from_si
from ...substances import cautions
from ...substances.mixtures import lumps
from .figures import CONVERSION, DEW, FIGURES, LINE, QUALITY, REFERENCE, Figure
from .meter import SOURCES, Meter, is_correlated
from .standard import standard

Wording = Callable[[FrameworkError], str]

BUDGET_HEADER = ("", "T", "p", "composition", "method", "unit")
_LEGEND = "± is the expanded uncertainty (k = 2). After ≥ it is the inputs' alone, since the method's is unknown."
_NO_INPUTS = "No uncertainties of the inputs are given, so ± is the expanded uncertainty (k = 2) of the method alone."
_LEAST_DIGITS = 6
_HEADINGS = {
    LINE: "At line conditions",
    DEW: "At line conditions",
    REFERENCE: "At reference conditions",
    CONVERSION: "At reference conditions",
    QUALITY: "Gas quality",
}


class Entry(NamedTuple):
    """In SI. Without a value it has a `reason`. A term of the budget that is not known is NaN."""

    figure: Figure
    method: str
    value: float = math.nan
    budget: Mapping[str, float] = {}
    reason: FrameworkError | None = None

    @property
    def uncertainty(self) -> float:
        """NaN unless every term is known."""
        return math.hypot(*self.budget.values()) if self.budget else math.nan


class Row(NamedTuple):
    """An entry in words. `budget` has a text for each of the `SOURCES`, if the inputs have uncertainties."""

    name: str
    title: str
    value: str
    spread: str
    unit: str
    method: str
    reason: str
    budget: list[str]


class Report(NamedTuple):
    """`origin` says where the analysis is from, and `components` how its lumps were shared out.

    `notes` say how its file was read, and `ambient` is what was added to a gauge pressure.
    """

    meter: Meter
    entries: list[Entry]
    cautions: list[ModelWarning]
    origin: str
    components: Mapping[str, str]
    notes: Sequence[FrameworkError] = ()
    ambient: float | None = None

    def warnings(self, wording: Wording) -> list[str]:
        """The notes that a reader would not expect."""
        return [wording(note) for note in self.notes if note.cause == "warning"]

    def record(self, wording: Wording) -> dict[str, Any]:
        """For JSON: all in SI."""
        meter, spreads = self.meter, self.meter.metering.spreads
        results = {
            x.figure.name: {
                **{"value": x.value, "unit": x.figure.si, "method": x.method, "uncertainty": x.uncertainty},
                **({"reason": wording(x.reason), "cause": x.reason.cause} if x.reason else {"budget": dict(x.budget)}),
            }
            for x in self.entries
        }
        inputs = {"composition": dict(meter.fractions), "T": meter.T, "p": meter.p, **meter.metering._asdict()}
        del inputs["spreads"], inputs["relative_p"]
        given = spreads and spreads._asdict() | {"relative_p": meter.metering.relative_p or None}
        inputs |= {"ambient": self.ambient, "components": dict(self.components), "uncertainties": given}
        notes = [{"kind": note.cause, "text": wording(note)} for note in self.notes]
        warned = {x.cause: str(x) for x in self.cautions}
        return {
            "version": __version__,
            "origin": self.origin,
            "notes": notes,
            "inputs": inputs,
            "results": results,
            "cautions": warned,
        }

    def conditions(self, units: Mapping[str, str]) -> list[tuple[str, str]]:
        """The inputs besides the fractions, as labels and texts."""
        meter, metering, spreads = self.meter, self.meter.metering, self.meter.metering.spreads

        def shown(name: str, value: float | None, spread: float = 0.0) -> str:
            if value is None:
                return ""
            more = f" ± {number(from_si(name, spread, units[name], difference=True))}" if spread else ""
            return f"{number(from_si(name, value, units[name]), 7)}{more} {units[name]}"

        line = [shown(name, getattr(meter, name), getattr(spreads, name, 0.0)) for name in ("T", "p")]
        base = [shown("T", meter.reference_T), shown("p", metering.metering_p)] * (metering.metering_T is not None)
        shared = {name: lumps.shares_of(text).items() for name, text in self.components.items()}
        found = [
            ("analysis", self.origin),
            *((name, ", ".join(f"{100 * x:.4g} % {part}" for part, x in parts)) for name, parts in shared.items()),
            ("line", ", ".join(filter(None, line))),
            ("ambient", f"{shown('p', self.ambient)}, added to the gauge pressure" if self.ambient else ""),
            ("pressure", f"± {100 * metering.relative_p:g} % of the absolute value" * bool(metering.relative_p)),
            ("metering", ", ".join(base)),
            ("combustion", shown("T", metering.combustion_T)),
            ("phase", "vapour, imposed" * bool(metering.phase)),
            ("range", "limits lifted" * meter.options["extrapolate"]),
        ]
        if spreads:
            found.append(
                ("equation", "" if spreads.equation is None else f"± {100 * spreads.equation:g} % in density, as given")
            )
            found.append(("fractions", "some errors are correlated" * is_correlated(spreads.correlation)))
        return [(label, text) for label, text in found if text]

    def fractions(self) -> list[list[str]]:
        """Each component, its mole per cent, and the uncertainty of that."""
        names, spreads, own = list(self.meter.fractions), self.meter.metering.spreads, {}
        if spreads:
            own = dict(zip(spreads.places(names, standard().own_name), spreads.composition.values(), strict=True))
        shares = enumerate(self.meter.fractions.items())
        return [[name, number(100 * x, 7), f"± {100 * own[k]:.3g}" if k in own else ""] for k, (name, x) in shares]

    def sections(self, units: Mapping[str, str], wording: Wording) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for entry in self.entries:
            found.setdefault(_HEADINGS[entry.figure.part], []).append(self._row(entry, units, wording))
        return found

    @property
    def legend(self) -> str:
        return _LEGEND if self.meter.metering.spreads else _NO_INPUTS

    def _row(self, entry: Entry, units: Mapping[str, str], wording: Wording) -> Row:
        figure, unit = entry.figure, entry.figure.unit(units)
        if entry.reason:
            return Row(figure.name, figure.title, "", "", unit, entry.method, wording(entry.reason), [])
        mass = self.meter.quality.value("molar_mass") if figure.part == QUALITY else self.meter.gas.molar_mass
        terms = [float(figure.converted(entry.budget[name], unit, mass, difference=True)) for name in SOURCES]
        known, value = math.hypot(*(x for x in terms if x == x)), figure.converted(entry.value, unit, mass)
        shown, spread = with_uncertainty(value, known, _LEAST_DIGITS)
        spread = f"{'±' if entry.uncertainty == entry.uncertainty else '≥'} {spread}" if known else ""
        budget = [number(x, 2) or "unknown" for x in terms] * bool(self.meter.metering.spreads)
        return Row(figure.name, figure.title, shown, spread, unit, entry.method, "", budget)

    def text(self, units: Mapping[str, str], wording: Wording) -> str:
        def wrapped(text: str, indent: int = 2) -> str:
            return textwrap.fill(text, WIDTH, subsequent_indent=" " * indent, break_on_hyphens=False)

        head = [*self.conditions(units), *(("warning", text) for text in self.warnings(wording))]
        parts = ["\n".join(wrapped(f"{label:11} {text}", 12) for label, text in head)]
        parts.append(text_table([("component", "mol %", "")], self.fractions()))
        sections = self.sections(units, wording)
        for heading, rows in sections.items():
            table = [[x.title, x.value, x.spread, x.unit] for x in rows if not x.reason]
            lines = [heading, *([text_table([], table)] if table else [])]
            lines += map(wrapped, remarks(rows))
            parts.append("\n".join(lines))
        if budgets := budget_rows(sections):
            parts.append(f"Uncertainty budget\n{text_table([BUDGET_HEADER], budgets)}")
        return "\n\n".join(filter(None, [*parts, wrapped(self.legend, 0)]))


def _grouped(rows: list[Row], field: str) -> dict[str, str]:
    """Each "method" of the rows that have a value, or each "reason"; with whose it is, unless that is all the rows'."""
    rows = [row for row in rows if field == "reason" or not row.reason]
    found: dict[str, list[str]] = {}
    for row in rows:
        found.setdefault(getattr(row, field), []).append(row.title)
    usual = next(iter(found), "") if field == "method" or len(found) == 1 else ""
    return {text: "" if text == usual else ", ".join(titles) for text, titles in found.items() if text}


def remarks(rows: list[Row]) -> list[str]:
    """The methods of these rows, and why any has no value."""
    methods = [f"Method{titles and f' of {titles}'}: {text}" for text, titles in _grouped(rows, "method").items()]
    return methods + [f"No {titles or 'results'}: {text}" for text, titles in _grouped(rows, "reason").items()]


def budget_rows(sections: Mapping[str, list[Row]]) -> list[list[str]]:
    return [[row.name, *row.budget, row.unit] for rows in sections.values() for row in rows if row.budget]


def report(
    meter: Meter,
    origin: str = "",
    components: Mapping[str, str] | None = None,
    notes: Sequence[FrameworkError] = (),
    ambient: float | None = None,
) -> Report:
    """A figure that cannot be computed has its reason, and the others are there."""
    if spreads := meter.metering.spreads:
        spreads.places(list(meter.fractions), standard().own_name)
    entries = []
    with cautions.collected() as warned:
        for figure in FIGURES.values():
            try:
                value = float(meter.value(figure))
                budget = {name: float(x) for name, x in meter.budget(figure).items()}
                entries.append(Entry(figure, meter.method(figure), value, budget))
            except FrameworkError as error:
                entries.append(Entry(figure, meter.method(figure), reason=error))
    return Report(meter, entries, list(warned.values()), origin, components or {}, notes, ambient)
