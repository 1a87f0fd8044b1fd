"""Takes one gas analysis out of a spreadsheet: a row of a log, or a list with a component in each row."""

import contextlib
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...tools.gas.standard import standard
from ...tools.spreadsheets import Document, Options, Sheet, notes, substances
from ...tools.spreadsheets.body.fractions import TOLERANCE
from ...tools.spreadsheets.body.walking import Block
from ...tools.spreadsheets.cells import is_value, notation_of, numbers
from ...tools.spreadsheets.delimited import DELIMITERS, Delimited, encoding_for
from ...tools.spreadsheets.headings import bases, components
from ...tools.spreadsheets.headings.columns import GAUGE, Stack
from ...tools.spreadsheets.headings.phrases import has_word
from ...tools.spreadsheets.locating import locate
from ...tools.spreadsheets.options import advice, refusal
from ...tools.spreadsheets.sheet import task_of
from ...tools.spreadsheets.source import Row, Source, column_of, text_at
from . import analysis_notes
from .reading import tell_notes

_MOST_LISTED = 500  # rows of a list
_FIRST_COLUMNS = 5  # of which one has its names
_TEXTS = (".csv", ".tsv", ".txt")
_LUMP = re.compile(r"[CС] ?\d+ ?(\+|plus)", re.IGNORECASE)
_ANY_STATE = {"T": 300.0, "p": 1e5}  # stands in for a column that a log lacks


class Analysis(NamedTuple):
    """`inputs` are the T and p of its row. `basis` is None for a mixture.

    `notes` say how it was read, and `ambient` is what was added to a gauge pressure.
    """

    gas: Any
    origin: str
    inputs: Mapping[str, float] = {}
    basis: str | None = None
    notes: Sequence[FrameworkError] = ()
    ambient: float | None = None


def _component(text: str, model: str) -> str:
    """Empty if the cell names none."""
    found = standard().find(text[:80]) if text else None
    return found.name if found else components.name_of(Stack((text,)), model) if text else ""


def _sources(document: Document, model: str, reading: Options) -> Iterator[Source]:
    """A list needs no header, so the usual search may miss its delimiter."""
    with contextlib.suppress(FrameworkError):  # which is told when the file is read as a log
        yield locate(document, task_of(model, reading)).source
    if document.suffix in _TEXTS:
        encoding = encoding_for(document, reading.encoding).name
        yield from (Delimited(document, sign, encoding) for sign in reading.delimiter or DELIMITERS)


def _names_in(source: Source, model: str) -> tuple[int, int, list[Row], Source]:
    """The most components that a column names, and which column that is; the rows, and their source."""
    rows: list[Row] = []
    with contextlib.suppress(FrameworkError):
        rows = list(itertools.islice(source.rows(), _MOST_LISTED + 1))
    texts = [{text_at(row, k) for row in rows if len(rows) <= _MOST_LISTED} for k in range(_FIRST_COLUMNS)]
    counts = [len({_component(text, model) for text in column if not is_value(text)} - {""}) for column in texts]
    return max(counts), counts.index(max(counts)), rows, source


def _listed(path: Path, model: str, reading: Options) -> Analysis | None:
    """None unless a column names several components."""
    found = (_names_in(source, model) for source in _sources(Document.at(path), model, reading))
    count, at, rows, source = max(found, key=lambda x: x[0], default=(0, 0, [], None))
    if count < 2 or source is None:
        return None
    filled = [{k for k, cell in enumerate(row) if is_value(cell)} for row in rows]
    first = next(k for k, row in enumerate(rows) if _component(text_at(row, at), model))
    while first and filled[first] and filled[first - 1] >= filled[first]:  # a lump may come before the others
        first -= 1
    names = [text_at(row, at).casefold() for row in rows]
    body = [row for row, name in zip(rows[first:], names[first:], strict=True) if name and not has_word(name, "sums")]
    body = [row for row in body if any(is_value(cell) for k, cell in enumerate(row) if k != at)]
    left = [text for row in rows if row not in body and (text := text_at(row, at))]
    blanks = [text for text in left if text in reading.components or _LUMP.fullmatch(text) or _component(text, model)]
    # A fraction without a number is zero only if the others make up the whole.
    k, values = _fractions(body, max(map(len, rows)), source.delimiter, reading, blanks)
    header = next((text_at(row, k) for row in rows[:first][::-1] if text_at(row, k)), "")
    titles = [text_at(row, 0) for row in rows[:first] if sum(bool(str(cell).strip()) for cell in row) == 1]
    basis = bases.settled({x for text in (header, *titles) for x in bases.said(text)}, reading.basis) or "mole"
    shares: dict[str, float] = {}
    for row, value in zip(body, (values / values.sum()).tolist(), strict=True):
        text = text_at(row, at)
        name = text if text in reading.components else _component(text, model) or text
        if name.startswith("?"):
            raise refusal(
                f"{text!r:.80} may be a sum of isomers.", "component", advice("Assign it with {}.", components=None)
            )
        if name in shares:
            raise refusal(f"{name} is in two rows", "fractions")
        shares[name] = value
    shares |= {text: 0.0 for text in blanks if text in reading.components and text not in shares}
    column, total = f"column {k + 1}{f', {header!r}' * bool(header)}", values.sum()
    column += f" of the sheet {source.title!r}" if not source.delimiter else ""
    said = [notes.note(f"{basis} fractions are {column}, scaled from a sum of {total:.7g}")]
    said += analysis_notes.of_blanks(blanks, total / 100 if total > 10 else total)
    below = [text_at(row, at) for row in rows[first:] if row not in body]
    if others := [repr(x) for x in below if x and x not in blanks and not has_word(x.casefold(), "sums")]:
        said.append(refusal(f"not read, for want of a number: {', '.join(others):.500}", notes.WARNING))
    if source.encoding and not source.encoding.startswith("utf"):
        said.append(notes.note(f"the file is read as {source.encoding}"))
    if reading.ambient is not None:
        said.append(notes.idle("no pressure is read.", ambient=None))
    tell_notes(said)
    return Analysis(shares, path.name, basis=basis, notes=said)


def _fractions(
    body: list[Row], width: int, delimiter: str | None, reading: Options, blanks: Sequence[str]
) -> tuple[int, Any]:
    """The one column whose numbers make up the whole."""
    columns = [column_of(body, k) for k in range(width)]
    notation = notation_of([(cells, 101.0) for cells in columns], delimiter)
    notation = notation._replace(decimal=reading.decimal, doubtful="") if reading.decimal else notation
    read = {}
    for k, cells in enumerate(columns):
        values, faults, suffixes = numbers(cells, notation)
        if not faults and set(suffixes.values()) <= {"%"} and np.all(values >= 0) and values.any():
            read[k] = values
    whole = {k: x for k, x in read.items() if min(abs(x.sum() / total - 1) for total in (1, 100)) <= TOLERANCE}
    whole = whole or (read if reading.normalize and not blanks else {})
    if len(whole) > 1:
        raise refusal(
            f"the columns {' and '.join(str(k + 1) for k in whole)} may each be the fractions; keep one", "fractions"
        )
    if not whole:
        sums = "".join(f"; column {k + 1} adds up to {x.sum():.7g}" for k, x in read.items())
        sums += f"; {blanks[0]!r:.40} has no number" if blanks else ""
        remedy = [advice("If nothing is missing, {} scales them.", normalize=True)] * (len(read) == 1 and not blanks)
        raise refusal(f"no column has a fraction in each row and a sum of 1 or 100{sums}.", "fractions", *remedy)
    return next(iter(whole.items()))


def _log(path: Path, model: str, reading: Options, given: Mapping[str, float]) -> Sheet:
    """T and p are read from it, unless they are given or it has none."""
    for missing in ((), ("T",), ("p",), ("T", "p")):
        try:
            fixed = {name: _ANY_STATE[name] for name in (*missing, *given)}
            return Sheet(path, model, replace(reading, fixed=fixed, inputs=("T", "p")))
        except FrameworkError as error:
            if error.cause not in ("no-pair", "no-column") or len(missing) == 2:
                raise
    raise AssertionError


def _has_fractions(block: Block, k: int) -> bool:
    """A row of units or of other words is no second analysis."""
    parts = block.layout.composition.parts if block.layout.composition else ()
    return any(is_value(cell) for part in parts for cell in column_of([block.rows[k]], part.position))


def analysis_in(path: Path, model: str, reading: Options, row: int | None, given: Mapping[str, float]) -> Analysis:
    """`row` is counted as a spreadsheet shows it. It is needed if the file has several analyses."""
    try:
        if row is None and (listed := _listed(path, model, reading)):
            return listed
    except FrameworkError as error:
        named = error.statement.startswith(str(path))
        raise (error if named else error.restated(f"{path}: {error.statement}")) from None
    sheet, found = _log(path, model, reading, given), []
    tell_notes(sheet.notes)
    with contextlib.closing(sheet.blocks()) as blocks:  # type: ignore[type-var]
        for block in (block for block in blocks if block.fractions):
            aside = block.skipped | {k for k, error in block.faults.items() if error.cause == "aside"}
            wanted = (k for k in range(len(block.rows)) if k not in aside and row in (None, block.number + k))
            found += [(block, k) for k in wanted if row or _has_fractions(block, k)]
            if len(found) > (row is None):
                break
    if len(found) != 1:
        words = "several analyses" if found else f"no analysis{f' in row {row}' * (row is not None)}"
        remedy = (
            [advice("Choose one as in {}, counted as in a spreadsheet.", row=found[0][0].number + found[0][1])]
            if found
            else []
        )
        raise refusal(f"{path} has {words}.", "row", *remedy)
    block, k = found[0]
    origin = f"{path.name}, row {block.number + k}"
    if error_of_row := block.faults.get(k):
        raise error_of_row.restated(f"{origin}: {error_of_row.statement}")
    inputs = {name: float(block.readings[name].per_mass(np.nan)[k]) for name in sheet.pair}
    tell_notes(own := list(analysis_notes.of_row(sheet, block, k)))
    is_gauge = "p" in inputs and analysis_notes.unit_of(block, k, "p").reference == GAUGE
    gas = substances.of_rows(model, block, None, reading.estimate, k)
    return Analysis(gas, origin, inputs, None, [*sheet.notes, *own], reading.ambient_pressure if is_gauge else None)
