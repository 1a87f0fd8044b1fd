"""Tables along an isotherm, an isobar or the saturation line: for the page, and as files."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities.unit_sets import UnitSet, typeset
from ...substances.substance import Substance
from ...tools.spreadsheets import table_bytes
from ..queries import answers, columns, typed
from ..queries.columns import Column
from ..queries.substances import MOLAR_QUALITY, branches, has_one_line, saturated_names
from . import refusals
from .query import OF_FLUID, Download, Query, blaming
from .spans import LINES, Span, span
from .wording import LEAST_DIGITS, called, described, in_page_words, listed, sentence, uncertainty_notes

PARAMETERS = (
    *OF_FLUID,
    *("along", "at", "from", "to", "step", "holding", "held", "uncertainty", "extrapolate", "format"),
)

_FRACTIONS = ("q", MOLAR_QUALITY)
_EXTRAPOLATED = "Extrapolated: outside the range of the equation, or of a transport model."
_ON_LINE = 1e-9  # relative: a row this close to a saturated one is that one


class _Gap(NamedTuple):
    """Why a row is empty; or one cell of it, if that is named."""

    error: FrameworkError
    name: str = ""


class _Row(NamedTuple):
    """What there is to say of a row. `boundary` names the saturated state that it is."""

    gaps: list[_Gap]
    cautions: list[str]
    extrapolated: bool = False
    boundary: str = ""


class _Table(NamedTuple):
    columns: list[Column]
    rows: list[_Row]
    notes: tuple[FrameworkError, ...] = ()


def _gaps(fluid: Substance, point: Mapping[str, Any], blank: list[Column], options: dict[str, Any]) -> list[_Gap]:
    found, states = [], {}
    for column in blank:
        side = {"q": 1.0} if column.side == "vapor" else {}
        try:
            if column.side not in states:
                states[column.side] = fluid.state(**{**point, **side}, **options)
        except FrameworkError as error:
            return [_Gap(error)]
        if error_of_cell := answers.why_not(states[column.side], column.name):
            found.append(_Gap(error_of_cell, column.name))
    return found


def _solved(fluid: Substance, inputs: dict[str, Any], query: Query, line: bool = False, **options: Any) -> _Table:
    """At these points, or with `line` on the saturation line at their temperatures."""

    def answer(extrapolate: bool, uncertainty: bool) -> answers.Answer:
        if line:
            both = fluid.saturation(T=inputs["T"], extrapolate=extrapolate, on_error="nan")
            return answers.of_line(fluid, both, uncertainty=uncertainty)
        state = fluid.state(**inputs, **options, extrapolate=extrapolate, on_error="nan")
        return answers.of_points(state, inputs, uncertainty=uncertainty, fractions=True)

    def blanks(found: list[Column]) -> Any:
        return np.array([(x.values != x.values) & (x.name not in _FRACTIONS) for x in found]).T

    extrapolate = query.flag("extrapolate")
    found = answer(extrapolate, query.flag("uncertainty"))
    shown = [column._replace(values=inputs.get(column.name, column.values)) for column in found.columns]
    blank = blanks(found.columns)
    outside = (blanks(answer(False, False).columns) & ~blank).any(axis=1) if extrapolate else np.zeros(len(blank), bool)
    cautions = {
        sentence(in_page_words(words, query.units())): np.broadcast_to(where, len(blank))
        for words, where in answers.cautions(found, query.warned).items()
    }
    rows = []
    for k, empty in enumerate(blank):
        point = {name: float(x[k]) for name, x in inputs.items()}
        missing = [shown[j] for j in np.flatnonzero(empty)]
        gaps = _gaps(fluid, point, missing, {**options, "extrapolate": extrapolate})
        rows.append(_Row(gaps, [words for words, where in cautions.items() if where[k]], bool(outside[k])))
    return _Table(shown, rows, found.notes)


def _joined(parts: list[_Table], order: Any) -> _Table:
    """The rows with these numbers, counted through all the parts."""

    def column(first: Column) -> Column:
        own = [next(x for x in part.columns if x.label == first.label) for part in parts]

        def field(name: str) -> Any:
            return np.concatenate([np.broadcast_to(getattr(x, name), np.shape(x.values)) for x in own])[order]

        spreads = () if any(x.spread is None for x in own) else ("spread", "coverage", "worst")
        fields: dict[str, Any] = {"spread": None} | {name: field(name) for name in ("values", *spreads)}
        return first._replace(**fields)

    rows = [row for part in parts for row in part.rows]
    return _Table(list(map(column, parts[0].columns)), [rows[k] for k in order], parts[0].notes)


def _across_phases(fluid: Substance, where: Span, held: str, varied: str, query: Query) -> _Table:
    """The span's rows, and among them the saturated ones wherever it crosses the phase boundary."""
    x = where.values
    parts = [_solved(fluid, {varied: x} | {name: np.full(x.size, at) for name, at in where.held.items()}, query)]
    if {held, "q"} not in map(set, fluid.inputs):
        return parts[0]
    # The liquid is the colder side, and that of the higher pressure.
    q = np.array([0.0, 1.0] if (varied == "T") == (x[0] <= x[-1]) else [1.0, 0.0])
    names, edges, kept = saturated_names(fluid), dict[tuple[float, str], None](), []
    for options in branches(fluid):
        inputs: dict[str, Any] = {held: np.full(2, where.held[held]), "q": q}
        at = getattr(fluid.state(**inputs, **options, extrapolate=query.flag("extrapolate"), on_error="nan"), varied)
        for k in np.flatnonzero((at >= x.min() * (1 - _ON_LINE)) & (at <= x.max() * (1 + _ON_LINE))):
            if (key := (q[k], f"{at[k]:.8g}")) not in edges:
                part = _solved(fluid, {name: values[k : k + 1] for name, values in inputs.items()}, query, **options)
                parts.append(part._replace(rows=[part.rows[0]._replace(boundary=names[int(q[k])])]))
                edges[key] = None
                kept.append(at[k])
    everywhere = np.concatenate([x, kept])
    order = np.argsort(everywhere if x[0] <= x[-1] else -everywhere, kind="stable")
    twice = np.isclose(x[:, None], np.array(kept)[None, :], rtol=_ON_LINE, atol=0).any(axis=1)
    return _joined(parts, [k for k in order if k >= x.size or not twice[k]])


def _table(query: Query, fluid: Substance, along: str, where: Span) -> _Table:
    held, varied = LINES[along]
    T = where.values
    if not held and has_one_line(fluid):
        return _solved(fluid, {"T": T, "q": np.zeros(T.size)}, query, line=True)
    if not held:
        found = _solved(fluid, {"T": T.repeat(2), "q": np.tile([0.0, 1.0], T.size)}, query, **branches(fluid)[0])
        names = saturated_names(fluid)
        return found._replace(rows=[row._replace(boundary=names[k % 2]) for k, row in enumerate(found.rows)])
    found = _across_phases(fluid, where, held, varied, query)
    # Fractions of vapour say nothing new unless a row lies between the saturated ones.
    idle = [c.name for c in found.columns if c.name in _FRACTIONS and not ((c.values > 0) & (c.values < 1)).any()]
    return found._replace(columns=[column for column in found.columns if column.name not in idle])


def _further(query: Query, fluid: Substance) -> dict[str, float]:
    """The third input of a substance that takes three."""
    names = [name for inputs in fluid.inputs if {"T", "p"} < set(inputs) for name in inputs if name not in ("T", "p")]
    if not names:
        return {}
    name = query.choice("holding", names, names[0])
    with blaming("held"):
        if not query.text("held"):
            raise FrameworkError(f"give the {called(name)} too", cause="pair")
        return {name: typed.value(name, query.text("held"), fluid.molar_mass)}


def _explained(row: _Row, units: UnitSet) -> list[tuple[str, str]]:
    """Each reason, with the cells that it leaves empty; none for the whole row."""
    cells: dict[str, dict[str, None]] = {}
    for error, name in row.gaps:
        words = "They have no meaning in two phases." if error.cause == "two-phase" else refusals.reason(error, units)
        # A limit is the same for all rows; the value that passes it is not.
        if error.cause == "model-range" and error.limit:
            words = refusals.model_range(error, units)
        cells.setdefault(words, {})[name and called(name)] = None
    return [(words, listed(list(names), "or")) for words, names in cells.items()]


def _counted(rows: list[_Row], reasons: list[list[tuple[str, str]]]) -> list[str]:
    def share(count: int, one: str, many: str) -> str:
        return f"{count} of {len(rows)} rows {one if count == 1 else many}"

    counts: dict[tuple[str, str], int] = {}
    for key in (key for row in reasons for key in row):
        counts[key] = counts.get(key, 0) + 1
    notes = [
        f"{share(n, 'has', 'have')} no {cells}. {words}" if cells else f"{share(n, 'is', 'are')} empty. {words}"
        for (words, cells), n in counts.items()
    ]
    if outside := sum(row.extrapolated for row in rows):
        notes.append(f"{share(outside, 'is', 'are')} marked *. {_EXTRAPOLATED}")
    cautions = [words for row in rows for words in row.cautions]
    return notes + [f"{share(cautions.count(x), 'is', 'are')} marked !. {x}" for x in dict.fromkeys(cautions)]


def _file(fluid: Substance, along: str, suffix: str, shown: list[Column], notes: list[str]) -> Download:
    """The fluid is named in every row, so that the file stays one plain table that can be sorted, or read back."""
    header, rows = columns.spreadsheet(shown)
    header += ["fluid", "reference state", "note"]
    named = [fluid.label, fluid.reference or "the equation's own"]
    cells = ([*row, *named, note] for row, note in zip(rows, notes, strict=True))
    stem = re.sub(r"[^\w.()-]+", "-", f"{fluid.name:.60}-{along}")
    return Download(f"{stem}.{suffix}", table_bytes(header, cells, f".{suffix}"))


def table(query: Query) -> dict[str, Any] | Download:
    """What is left out of the span is chosen to suit the fluid."""
    fluid, units = query.fluid(), query.units()
    along, suffix = query.choice("along", lines_of(fluid), "isobar"), query.choice("format", ("csv", "tsv", "xlsx"))
    where = span(query, fluid, along, units)
    found = _table(query, fluid, along, where._replace(held=where.held | _further(query, fluid)))
    shown, rows = [column.converted(units, fluid.molar_mass) for column in found.columns], found.rows
    errors = [gap.error for row in rows for gap in row.gaps]
    reasons = [_explained(row, units) for row in rows]
    empty = [bool(row.gaps) and not row.gaps[0].name for row in rows]
    if all(empty) and len({words for ((words, _),) in reasons}) == 1:
        held = LINES[along][0]
        with blaming("at" if held and refusals.culprit(errors[0]) in (held, "") else "from"):
            raise errors[0]
    words = [
        row.gaps[0].error.cause.replace("-", " ") if nothing else row.boundary
        for row, nothing in zip(rows, empty, strict=True)
    ]
    remarks = [refusals.reason(note, units) for note in found.notes]
    remarks += uncertainty_notes(shown) if query.flag("uncertainty") else []
    if suffix:
        notes = [
            [f"{row.boundary.capitalize()}."] * bool(row.boundary)
            + [f"No {cells}. {why}" if cells else why for why, cells in own]
            + [_EXTRAPOLATED] * row.extrapolated
            + row.cautions
            for row, own in zip(rows, reasons, strict=True)
        ]
        notes[0] += remarks
        return _file(fluid, along, suffix, shown, list(map(" ".join, notes)))
    offered = {button["label"]: button for error in errors for button in refusals.buttons(error)}
    return {
        "columns": [_for_page(column, along, words) for column in shown],
        "rows": [
            {
                "mark": "*" * row.extrapolated + "!" * bool(row.cautions),
                "boundary": bool(row.boundary) and along != "saturation",
                "reason": " ".join(why for why, _ in own),
            }
            for row, own in zip(rows, reasons, strict=True)
        ],
        "usual": where.usual,
        "gaps": _counted(rows, reasons),
        "buttons": [button for button in offered.values() if "extrapolate" in button["set"]],
        "notes": remarks,
    }


def lines_of(fluid: Substance) -> list[str]:
    return [name for name in LINES if name != "saturation" or {"T", "q"} in map(set, fluid.inputs)]


def _for_page(column: Column, along: str, words: list[str]) -> dict[str, Any]:
    texts, spreads = zip(
        *column.texts(aligned=column.name not in (*LINES[along], "q"), least=LEAST_DIGITS), strict=True
    )
    return {
        **described(column.name),
        "unit": typeset(column.unit),
        "side": column.side,
        "values": column.values.tolist(),
        "texts": [word or text for word, text in zip(words, texts, strict=True)] if column.name == "phase" else texts,
        "spreads": spreads if any(spreads) else None,
    }
