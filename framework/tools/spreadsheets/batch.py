"""Adds columns of properties to a table of states."""

import contextlib
import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np

from ...disk.saving import replacing
from ...errors import FrameworkError, Spelling, in_python
from ...quantities.formatting import heading
from ...quantities.properties import SI
from ...substances.cautions import CAUTIONS, collected
from ..gas import columns as gas
from ..gas.meter import PLAIN, Metering
from . import delimited, substances, workbook
from .body.walking import Block
from .cells import Faults, numbers
from .columns import Field, fields_of, why_refused
from .notes import WARNING, idle
from .options import advice, refusal
from .package import MOST_COLUMNS, MOST_ROWS
from .sheet import Sheet
from .source import Row, column_of
from .worksheet import Worksheet
from .writing import TABBED, WORKBOOKS, check_suffix

_NUMBER = "%.14g\n"  # far more digits than any uncertainty, and quicker to print than all of them


class Output(NamedTuple):
    """A file that is open for writing, and the ending of its name: ".csv", ".tsv" or ".xlsx"."""

    file: IO[bytes]
    suffix: str


@dataclass
class Outcome:
    """How many rows were meant for states, how many of those lack something, and how many have each caution."""

    rows: int = 0
    bad: int = 0
    first_fault: str = ""
    notes: list[FrameworkError] = field(default_factory=list)
    cautions: Counter[str] = field(default_factory=Counter)


class _Job(NamedTuple):
    sheet: Sheet
    fields: Sequence[Field]
    reference: str | None
    extrapolate: bool
    spelling: Spelling
    rewording: Callable[[str], str]
    progress: Callable[[float], None]
    most_rows: int | None
    outcome: Outcome
    of_gas: Sequence[gas.Column]
    metering: Metering

    @property
    def columns(self) -> Sequence[Field | gas.Column]:
        return (*self.fields, *self.of_gas)


def _computed(job: _Job, block: Block) -> tuple[list[Any], Faults]:
    """An array for each field, and the reason for each row that lacks something."""
    of_rows = partial(substances.of_rows, job.sheet.fluid, block, job.reference, job.sheet.task.options.estimate)
    fluid, faults, options = of_rows(), dict(block.faults), (job.extrapolate, job.metering.phase)
    given = {name: block.readings[name].per_mass(fluid.molar_mass) for name in job.sheet.pair}
    for name, value in job.sheet.task.options.fixed.items():
        given[name] = np.full(len(block.rows), value)
        given[name][[*faults, *block.skipped]] = np.nan
    state = fluid.state(**given, phase=job.metering.phase, extrapolate=job.extrapolate, on_error="nan")
    for k in np.flatnonzero(np.isnan(state.T)).tolist():
        if k not in faults and k not in block.skipped:
            faults[k] = why_refused(of_rows(k), given, k, *options) or refusal("there is no such state", "no-state")
    columns, found = [], state.cautions_of(one.name for one in job.fields if one.name != CAUTIONS)
    of_gas, gaps = gas.computed(job.of_gas, job.metering, state, given, of_rows, {*faults, *block.skipped}, found)
    faults |= gaps
    job.outcome.cautions.update({cause: int(np.count_nonzero(where)) for cause, where in found.items()})
    for one in job.fields:
        columns.append(one.read(state, found))
        faults |= one.gaps(state, columns[-1], skip=faults)
    return columns + of_gas, faults


def _cells(column: Any, decimal: str | None) -> list[Any]:
    """Text with this decimal mark, or numbers if there is none."""
    values = column.tolist()
    if column.dtype.kind != "f":
        return values
    if decimal is None:
        return [x if math.isfinite(x) else "" if x != x else repr(x) for x in values]
    return (_NUMBER * len(values) % tuple(values)).replace("nan", "").replace(".", decimal).split("\n")[:-1]


def _titles(job: _Job, names: Row) -> Row:
    """None of them is among the names."""
    taken, titles = {str(cell).strip().casefold() for cell in names}, []
    for label, unit in (*((one.label, one.unit) for one in job.columns), ("error", "")):
        while heading(label, unit).casefold() in taken:
            label += " computed"
        titles.append(heading(label, unit))
    return titles


def _added(job: _Job, decimal: str | None, names: int) -> Iterator[tuple[list[Row], list[Any], Block | None]]:
    """The rows of the file, a few at a time, and the cells that each of them gains. Titles go into the row `names`."""
    sheet, outcome = job.sheet, job.outcome
    top = [list(row) for row in sheet.top]
    yield top, [_titles(job, row) if k == names else () for k, row in enumerate(top)], None
    for block in sheet.blocks():
        if not (block.readings or block.fractions):
            yield block.rows, [_titles(job, x) if k == block.names else () for k, x in enumerate(block.rows)], None
            continue
        columns, faults = _computed(job, block)
        reasons, bad = [""] * len(block.rows), [k for k in sorted(faults) if faults[k].cause != "aside"]
        for k, error in faults.items():
            reasons[k] = job.rewording(error.worded(job.spelling))
        if bad and not outcome.bad:
            outcome.first_fault = f"row {block.number + bad[0]}: {reasons[bad[0]]}"
        outcome.rows += len(block.rows) - len(block.skipped) - len(faults) + len(bad)
        outcome.bad += len(bad)
        if job.most_rows is not None and outcome.rows > job.most_rows:
            raise refusal(f"{sheet.document.name} has more than the limit of {job.most_rows} rows", "limit")
        reasons = delimited.defused([reasons])[0] if decimal else reasons
        added: list[Any] = list(zip(*(_cells(column, decimal) for column in columns), reasons, strict=True))
        for k in block.skipped:
            added[k] = ()
        yield block.rows, added, block
        job.progress(sheet.source.done)


def _start(sheet: Sheet, count: int = MOST_COLUMNS) -> int:
    """Of `count` new columns: right beside the table if there is room, so that a sort takes them along."""
    header, survey, start = sheet.table.header, sheet.source.survey, sheet.layout.width
    taken = {*survey.filled, *(k for x in survey.merged if x.bottom >= header.names for k in (x.left, x.right))}
    return start if taken.isdisjoint(range(start, start + count)) else max(taken) + 1


def _joined(rows: list[Row], added: list[Any], width: int) -> list[Row]:
    """Cells past the header's end move right, so that the new columns stay under their names."""
    for row, new in zip(rows, added, strict=True):
        if new:
            row += [""] * (width - len(row))
            row[width:width] = new
    return rows


def _with_numbers(block: Block) -> None:
    """In a workbook the columns that are read become numbers. The others stay text, as "007" must."""
    for k in block.layout.positions:
        values, faults, suffixes = numbers(column_of(block.rows, k), block.notation)
        for n, (row, value) in enumerate(zip(block.rows, values.tolist(), strict=True)):
            if n not in faults and n not in suffixes:
                row[k] = value


def _extend(job: _Job, source: Worksheet, output: Output) -> None:
    header, anchor, count = job.sheet.table.header, job.sheet.layout.inputs[0], len(job.columns) + 1
    first, gained = _start(job.sheet, count), dict[str, list[str]]()
    tables = {span.top: (part, span) for part, (span, _) in source.tables.items() if span.left <= anchor <= span.right}

    def rows() -> Iterator[Row]:
        names = next((top for top in tables if header.top <= top < header.end), header.names)
        pairs = (pair for old, added, _ in _added(job, None, names) for pair in zip(old, added, strict=True))
        for k, (row, new) in enumerate(pairs):
            if k in tables:  # Excel wants each column of a table to have a text of its own at the top
                part, span = tables[k]
                heads = [*row[span.left : first], *new]
                is_named = len({x.casefold() for x in heads if x and isinstance(x, str)}) == first + count - span.left
                if is_named and not any(span.right < x.left < first for x, _ in source.tables.values()):
                    gained[part] = heads[span.right + 1 - span.left :]
            yield list(new)

    addition = workbook.Addition(range(first, first + count), anchor, rows(), gained)
    workbook.write_extended(output.file, source, addition, macros=output.suffix == ".xlsm")
    if len(gained) < len(tables):
        words = "the table has no room to grow, so sorting it would part the results from their rows"
        job.outcome.notes.append(refusal(words, WARNING))


def _as_workbook(job: _Job, output: Output) -> None:
    source, width = job.sheet.source, _start(job.sheet)
    if isinstance(source, delimited.Delimited):
        workbook.check_room(source.count(MOST_ROWS), width + len(job.columns) + 1)

    def blocks() -> Iterator[list[Row]]:
        for rows, added, block in _added(job, None, job.sheet.table.header.names):
            if block and source.delimiter:
                _with_numbers(block)
            yield _joined(rows, added, width)

    workbook.write_new(output.file, blocks())


def _as_text(job: _Job, output: Output | None) -> None:
    sheet, source, suffix = job.sheet, job.sheet.source, output.suffix if output else ""
    decimal = sheet.notation.decimal if source.delimiter else "."
    is_aligned = source.delimiter in delimited.SPACES and not sheet.task.options.delimiter
    delimiter = "\t" if suffix in TABBED or is_aligned else (source.delimiter or ",")[0]
    is_lone = sheet.layout.width == 1 and suffix not in TABBED and not sheet.task.options.delimiter
    if is_lone or (suffix == ".csv" and (sheet.document.suffix in TABBED or is_aligned)):
        delimiter = ";" if decimal == "," else ","
    width = _start(sheet)
    with delimited.writing(output.file if output else None, delimiter, source.encoding or "utf-8-sig") as write:
        for rows, added, _ in _added(job, decimal, sheet.table.header.names):
            write(_joined(delimited.defused(rows), added, width))


def _idle_options(job: _Job, units: Mapping[str, str], uncertainty: bool) -> Iterator[FrameworkError]:
    sheet, names = job.sheet, {one.name for one in job.fields} | {one.like for one in job.of_gas}
    for name, unit in getattr(units, "own", {}).items():
        if name in sheet.pair and name not in names:
            remedy = advice("To give the unit of its column, say {}.", units={name: unit})
            raise refusal(f"{name} is an input, and is not among the results.", "option", remedy)
        if name not in names:
            yield refusal(f"{name} is not among the results, so its unit has no effect", WARNING)
    if uncertainty and not any(one.label.startswith("U(") for one in job.columns):
        yield idle("none of the results has an uncertainty.", uncertainty=True)
    reference = job.reference or getattr(sheet.fluid, "reference", None)
    if reference and not {"h", "s", "u", "g"} & {*names, *sheet.pair}:
        yield idle("no h, s, u or g is read or written.", reference=None)


def add_properties(
    sheet: Sheet,
    target: Path | Output | None,
    properties: Iterable[str] = (),
    units: Mapping[str, str] = SI,
    uncertainty: bool = False,
    extrapolate: bool = False,
    *,
    reference: str | None = None,
    spelling: Spelling = in_python,
    rewording: Callable[[str], str] = str,
    progress: Callable[[float], None] = lambda done: None,
    most_rows: int | None = None,
    metering: Metering = PLAIN,
) -> Outcome:
    """Write every row of the sheet with more columns, of which the last has the reason for a bad row.

    Parameters
    ----------
    target
        None for the standard output. A path is written whole or not at all.
    reference
        The reference state, for a composition in each row. A fluid brings its own.
    spelling, rewording
        How the reasons name an option, and what is then made of their text.
    progress
        Is told the share of the file that is done.
    metering
        The reference conditions of a gas's columns, and the uncertainties of the inputs.
    """
    # Only T and p never give a pure fluid two phases, which have no heat capacities.
    example = substances.example(sheet.fluid, sheet.layout, sheet.task.options.estimate)
    others = ("cv", "cp", "w") if {"T", "p"} <= {*sheet.pair, *sheet.task.options.fixed} else ("q",)
    usual = [x for x in ("T", "p", "rho", "h", "s", *others, "phase") if x not in sheet.pair and example.has(x)]
    asked = list(dict.fromkeys(properties)) or ([gas.ALL] if metering.metering_T else usual)
    names, of_gas = gas.chosen(example, asked, units, metering, uncertainty := uncertainty or bool(metering.spreads))
    fields = fields_of(example, names, units, uncertainty, metering)
    job = _Job(
        sheet, fields, reference, extrapolate, spelling, rewording, progress, most_rows, Outcome(), of_gas, metering
    )
    unused = [*_idle_options(job, units, uncertainty), *gas.remarks(example, of_gas, metering)]
    with contextlib.ExitStack() as stack:
        warned = stack.enter_context(collected())
        if isinstance(target, Path):
            target = Output(stack.enter_context(stack.enter_context(replacing(target)).open("wb")), target.suffix)
        if target:
            target = target._replace(suffix=target.suffix.lower())
            check_suffix(target.suffix, macros=sheet.document.suffix in (".xlsm", ".xltm"))
        if target and target.suffix in WORKBOOKS and isinstance(sheet.source, Worksheet):
            _extend(job, sheet.source, target)
        elif target and target.suffix in WORKBOOKS:
            _as_workbook(job, target)
        else:
            _as_text(job, target)
    for cause, count in job.outcome.cautions.items():
        words = str(warned.get(cause, cause)).split(": ", 1)[-1]
        message = f"{count} of {job.outcome.rows} rows have the caution {cause!r}: {words}."
        marked = CAUTIONS in (one.name for one in fields)
        remedy = [] if marked else [advice("{} marks them.", properties=",".join([*asked, CAUTIONS]))]
        job.outcome.notes.append(refusal(message, WARNING, *remedy))
    job.outcome.notes += [*sheet.later_notes, *unused]
    return job.outcome
