"""The options that say how a table of states is read. Every command that reads one has all of them."""

from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from ...errors import FrameworkError
from ...quantities.properties import named
from ...tools.spreadsheets import Options, Sheet
from ...tools.spreadsheets.columns import why_refused
from ...tools.spreadsheets.notes import WARNING, counted
from ...tools.spreadsheets.substances import inputs_of
from . import options as o
from .options import assignments
from .output import tell
from .spelling import worded

_DELIMITERS = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}
_MARKS = {"point": ".", "dot": ".", "comma": ","}
_MOST_NAMED = 10  # bad rows


def _option(flag: str, metavar: str, help: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=help)


def _options(
    inputs: Annotated[str | None, _option("--inputs", "NAMES", "The inputs, such as p,h.")] = None,
    columns: Annotated[
        list[str] | None, _option("--column", "NAME=HEADER", "A property's column, by header or number.")
    ] = None,
    column_units: Annotated[
        list[str] | None, _option("--unit", "NAME=UNIT", "A column's unit, such as T=degC or p=barg.")
    ] = None,
    ambient: Annotated[str | None, _option("--ambient", "VALUE", "Added to gauge pressures: 101.325kPa.")] = None,
    delimiter: Annotated[str | None, _option("--delimiter", "SIGN", "One character, or tab or space.")] = None,
    decimal: Annotated[str | None, _option("--decimal", "SIGN", "A point or a comma.")] = None,
    encoding: Annotated[str | None, _option("--encoding", "NAME", "Such as cp1251.")] = None,
    sheet: Annotated[str | None, _option("--sheet", "NAME", "The sheet of a workbook.")] = None,
    all_rows: Annotated[
        bool, typer.Option("--all-rows", help="Read also the rows that look like totals or column numbers.")
    ] = False,
) -> Options:
    try:
        found = Options(
            inputs=tuple(map(named, o.names(inputs))),
            columns=assignments("--column", columns, named),
            units=assignments("--unit", column_units, named),
            ambient=ambient,
            delimiter=_DELIMITERS.get(delimiter or "", delimiter),
            decimal=_MARKS.get(decimal or "", decimal),
            encoding=encoding,
            sheet=sheet,
            all_rows=all_rows,
        )
        found.check()
    except FrameworkError as error:
        if error.cause in ("option", "unknown-property"):
            raise typer.BadParameter(worded(error)) from None
        raise
    return found


options = o.group("reading", _options)
"""Gives a command these options in the place of its parameter `reading`."""

NONE = Options()
"""The default of `reading`."""


def check_unused(reading: Options, flags: str) -> None:
    """For a command that was given no file."""
    if reading != NONE:
        raise typer.BadParameter(f"the options that say how a spreadsheet is read have no effect without {flags}")


def tell_notes(notes: list[FrameworkError]) -> None:
    for note in notes:
        tell(f"{'warning: ' * (note.cause == WARNING)}{worded(note)}")


def open_sheet(path: Path, fluid: Any, reading: Options) -> Sheet:
    """And say how it is understood."""
    try:
        reading.check(inputs_of(fluid))
    except FrameworkError as error:
        raise typer.BadParameter(worded(error)) from None
    sheet = Sheet(path, fluid, reading)
    tell_notes(sheet.notes)
    return sheet


def states_in(path: Path, fluid: Any, reading: Options, extrapolate: bool) -> Any:
    """The State of the rows that have one. The others are passed over with a warning, unless all are."""
    sheet = open_sheet(path, fluid, reading)
    numbers, inputs, faults = sheet.data()
    tell_notes(sheet.later_notes)
    is_bad = np.isnan(fluid.state(**inputs, extrapolate=extrapolate, on_error="nan").T)
    bad = np.flatnonzero(is_bad).tolist()
    for k in bad[:_MOST_NAMED]:
        why = (
            faults[""].get(k) or why_refused(fluid, inputs, k, extrapolate) or FrameworkError("there is no such state")
        )
        if is_bad.all():
            raise why.restated(f"{path.name}, row {numbers[k]}: {why.statement}")
        tell(f"warning: {path.name}, row {numbers[k]} is left out: {worded(why)}")
    if more := bad[_MOST_NAMED:]:
        tell(f"warning: {path.name}: {counted(len(more), 'further row')} left out, from row {numbers[more[0]]}")
    return fluid.state(**{name: x[~is_bad] for name, x in inputs.items()}, extrapolate=extrapolate)
