"""The compare command."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from ...disk.saving import check_writable
from ...errors import FrameworkError, require
from ...substances.loading import load
from ...tools import comparison, plots
from ...tools.comparison.comparing import beside
from ...tools.measurements.tables import notes_of
from ...tools.spreadsheets import Options, Sheet, check_output, write_table
from . import options as o
from . import reading as r
from .output import print_records, tell


def check_apart(output: Path, data: list[Path]) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in data):
        raise FrameworkError(f"{output} holds the data; name another file")


@contextlib.contextmanager
def opened(paths: list[Path], fluid: Any, reading: Options, opener: Any = None) -> Iterator[list[Sheet]]:
    """Tables of measurements. Says how each is understood and, once they are read, what else their rows showed."""
    sheets = list[Sheet]()

    def tell_notes(sheet: Sheet, notes: list[FrameworkError]) -> None:
        place = f"{sheet.document.name}: " * (len(paths) > 1)
        r.tell_notes([note.restated(place + note.statement) for note in notes_of(sheet, notes)])

    for path in paths:
        sheets.append(opener(path, reading) if opener else Sheet(path, fluid, reading, measured=True))
        tell_notes(sheets[-1], sheets[-1].notes)
    yield sheets
    for sheet in sheets:
        tell_notes(sheet, sheet.later_notes)


@r.options
def compare(
    fluids: Annotated[list[str], typer.Argument(metavar="REFERENCE [OTHER]...", help="Fluids, the reference first.")],
    temperature: o.Temperature = None,
    pressure: o.Pressure = None,
    properties: o.Properties = None,
    plot: Annotated[Path | None, typer.Option(help="Draw the first property's deviations: PNG, SVG or PDF.")] = None,
    data: Annotated[
        list[Path] | None, typer.Option(help="Compare each fluid with this spreadsheet of measurements. Repeatable.")
    ] = None,
    by_author: Annotated[bool, typer.Option("--by-author", help="In CSV and JSON, give each author's rows.")] = False,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", "--deviations", help="Write each measurement's deviation: CSV, TSV or xlsx."),
    ] = None,
    reading: Options = r.NONE,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = o.Format.text,
) -> None:
    """Compare formulations, with each other or with data.

    T and p are lists or spans FIRST:LAST:STEP. The default is the common range and the saturation line.

    Example: framework compare n-hexane n-hexane:span-wagner-2003 --plot out.png
    """
    if not data:
        if len(fluids) < 2:
            raise typer.BadParameter("name a second fluid, or give --data")
        if output:
            raise typer.BadParameter("-o writes the deviations of measurements, so it needs --data")
        r.check_unused(reading, "--data")
    elif output:
        check_apart(output, data)
        check_output(output)
    if plot:
        plots.check_format(plot)
        check_writable(plot)
        require("matplotlib")
    shown = o.unit_set(units, "standard", o.Format.text if output else format)
    if units and format is o.Format.csv and not output:
        tell("warning: the statistics in CSV are always in SI units; --units is for text and -o")
    reference = load(fluids[0], estimate=estimate)
    sheets: Any
    with opened(data or [], reference, reading) as sheets:
        result = comparison.compare(
            reference,
            *(beside(reference, other, estimate) for other in fluids[1:]),
            **o.grid(o.present(T=temperature, p=pressure), reference.molar_mass),
            properties=o.names(properties) or None,
            data=sheets or None,
        )
    if format is o.Format.text:
        print(result.text(shown))
    else:
        groups = {"": result.deviations, **(result.by_author if by_author else {})}
        records = [(author, row._asdict()) for author, rows in groups.items() for row in rows]
        print_records(format, [row | {"author": author} if by_author else row for author, row in records])
        for left in result.left_out:
            tell(f"warning: {left.formulation}: {left}")
    if output:
        points = result.points(shown)
        write_table(output, list(points), zip(*(column.tolist() for column in points.values()), strict=True))
    if plot:
        plots.save(result.plot(), plot)
