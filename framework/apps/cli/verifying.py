"""The commands that test a fluid file: check and verify."""

import warnings
from pathlib import Path
from typing import Annotated

import typer

from ...definition.listing import SUFFIXES
from ...definition.mixtures import files, pair_tables
from ...quantities.formatting import text_table
from ...substances.loading import load
from ...substances.own_checks import FailedChecksWarning
from ...tools.conformance import checks, control
from ...tools.conformance.report import CELL_HEADER, TALLY_HEADER, cell_row, tally_rows
from . import options as o
from .options import Format
from .output import print_json, print_labelled, print_records
from .spelling import spelt

_MOST_FAILURES = 20


def check(
    file: Annotated[str, typer.Argument(help="A YAML file, or a fluid's name.")],
    format: o.FormatOption = Format.text,
) -> None:
    """Validate a fluid file, run its checks, test its physics.

    Example: framework check propanal.yaml
    """
    if file.lower().endswith(SUFFIXES) and files.kind(path := Path(file).expanduser()) == "pairs":
        count = pair_tables.check_pairs(path)
        label, findings = file, [checks.Finding("ok", "pairs", f"{count} found, each of known components")]
    else:
        with warnings.catch_warnings(action="ignore", category=FailedChecksWarning):
            fluid = load(file)
        label, findings = fluid.label, checks.check(fluid, spelt)
    failed = sum(finding.verdict == "FAILED" for finding in findings)
    if format is Format.text:
        for verdict, subject, message in findings:
            print_labelled(f"{verdict:7}{subject}", message, 23)
        print(f"{label} {f'is suspect: {failed} FAILED' if failed else 'passes'}")
    else:
        print_records(format, [finding._asdict() for finding in findings])
    raise typer.Exit(int(failed > 0))


def _print_verification(result: control.Verification) -> None:
    for label in dict.fromkeys(tally.fluid for tally in result.tallies):
        print(f"{label}\n{text_table([TALLY_HEADER], tally_rows(t for t in result.tallies if t.fluid == label))}\n")
    print("The worst deviation and the tolerance are in units of the last printed digit;")
    print("for a mixture model, in those of each value's own tolerance.\n")
    groups: dict[str, list[list[str]]] = {}
    for cell in result.exceptions:
        groups.setdefault(f"Listed exceptions of {cell.fluid}: {cell.reason}", []).append(cell_row(cell))
    for cell in result.failures[:_MOST_FAILURES]:
        groups.setdefault(f"First failures of {cell.fluid}", []).append(cell_row(cell))
    for title, rows in groups.items():
        print_labelled("", title, 0)
        print(text_table([CELL_HEADER], rows), end="\n\n")
    print(result)


def verify(
    fluids: Annotated[
        list[str] | None, typer.Argument(metavar="[FLUID]...", help="The default is every standard.")
    ] = None,
    report: Annotated[Path | None, typer.Option(help="Write a printable HTML report.")] = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Recompute the standards' control values.

    Example: framework verify methane --report report.html
    """
    result = control.verify(*fluids or ())
    if report:
        result.report(report)
    if format is Format.text:
        _print_verification(result)
    elif format is Format.csv:
        print_records(format, [tally._asdict() for tally in result.tallies])
    else:
        parts = {
            name: [row._asdict() for row in getattr(result, name)] for name in ("tallies", "exceptions", "failures")
        }
        print_json({"passed": result.passed, **parts})
    raise typer.Exit(int(not result.passed))
