"""The commands that print properties: state, saturation and table."""

import enum
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from ...disk.saving import check_writable
from ...errors import FrameworkError, Remedy
from ...quantities.formatting import WIDTH
from ...quantities.properties import OF_STATE
from ...quantities.unit_sets import UnitSet
from ...substances.cautions import CAUTIONS, in_cells
from ..queries import answers, columns, hints
from ..queries.answers import Answer
from ..queries.columns import Column
from ..queries.substances import options_for, substance
from ..queries.typed import names
from . import layouts
from . import options as o
from .options import Format
from .output import print_csv, print_json, tell

_SPREADSHEETS = (".xlsx", ".csv", ".tsv")
_BOTH_LINES = Remedy("`framework table` with -q 0,1 gives both.")


class Layout(enum.StrEnum):
    columns = "columns"
    standard = "standard"


def _converted(answer: Answer, units: UnitSet) -> list[Column]:
    """And say what is missing from them."""
    for note in answer.notes:
        tell(note)
    if idle := [name for name in units.own if name not in {column.name for column in answer.columns}]:
        tell(f"warning: --units names {', '.join(idle)}, which is not among the results; see --properties")
    return answer.converted(units)


def _cautions(answer: Answer) -> Mapping[str, Any]:
    return answer.state.cautions_of(column.name for column in answer.columns if column.name in OF_STATE)


def _print_text(shown: Sequence[Column], *parts: str) -> None:
    print("\n\n".join(filter(None, (*parts, textwrap.fill(layouts.coverage_note(shown), WIDTH)))))


def _write(path: Path | None, shown: Sequence[Column]) -> None:
    """As a spreadsheet, or else as printed CSV."""
    if path:
        from ...tools.spreadsheets import write_table

        write_table(path, *columns.spreadsheet(shown))
    else:
        print_csv(*columns.spreadsheet(shown))
    if note := layouts.coverage_note(shown):
        tell(note)


@o.group("given", o.inputs)
def state(
    fluid: o.FluidName,
    given: dict[str, str],
    phase: Annotated[o.Phase | None, typer.Option(help="For T and p: that root, metastable or not.")] = None,
    branch: o.BranchOption = None,
    properties: o.Properties = None,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    components: o.Components = None,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Print one state, with its uncertainties.

    Give two inputs. A bare number is SI.

    Example: framework state methane -T 25degC -p 5MPa
    """
    unit_of = o.unit_set(units, format=format)
    chosen = o.chosen_substance(fluid, model, basis, normalize, estimate, components, reference=reference)
    options = options_for(chosen, phase=phase and phase.value, branch=branch and branch.value, extrapolate=extrapolate)
    point = answers.solved(chosen, given, **options)
    asked = [name for name in names(properties) if name.casefold() != CAUTIONS]
    answer = answers.of_state(point, asked, everything=format is not Format.text)
    if format is Format.json:
        return print_json(answers.record(answer))
    shown, causes = _converted(answer, unit_of), " ".join(_cautions(answer))
    if len(asked) < len(names(properties)) or (causes and not asked):
        shown.append(Column(CAUTIONS, causes))
    if format is Format.csv:
        return _write(None, shown)
    phases: Mapping[str, Mapping[str, float]] = {k: side.composition for k, side in answers.sides_of(point).items()}
    split = layouts.compositions(phases) if phases and not properties else ""
    _print_text(shown, f"{chosen.label}, {point.phase}\n{layouts.listing(shown)}", split)
    if "p" in given and hints.looks_like_bar(given["p"]):
        tell(f"p is {point.p:g} Pa, as a bare number is SI; for bar, write -p {given['p']}bar")
    return None


def saturation(
    fluid: o.FluidName,
    temperature: o.Temperature = None,
    pressure: o.Pressure = None,
    properties: o.Properties = None,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Print liquid and vapour in equilibrium.

    Give T or p: one value, a list, or FIRST:LAST:STEP.

    Example: framework saturation ethane -T 250
    """
    given = o.present(T=temperature, p=pressure)
    if len(given) != 1:
        raise typer.BadParameter("give either -T or -p")
    unit_of, chosen = o.unit_set(units, format=format), substance(fluid, reference)
    try:
        answer = answers.of_saturation(chosen, given, names(properties), extrapolate=extrapolate)
    except FrameworkError as error:
        raise (error.restated(error.statement, _BOTH_LINES) if error.cause == "two-lines" else error) from None
    shown, single = _converted(answer, unit_of), np.size(answer.state.T) == 1
    if format is Format.json:
        records = columns.records(shown)
        print_json(records[0] if single else records)
    elif format is Format.csv:
        _write(None, shown)
    elif single:
        shared, sides = [c for c in shown if not c.side], [c for c in shown if c.side]
        _print_text(
            shown, f"{chosen.label}, saturated\n{layouts.listing(shared)}", layouts.two_sides(sides) if sides else ""
        )
    else:
        _print_text([c for c in shown if not c.side], layouts.grid(shown, 1, spreads=False))


@o.group("given", o.inputs)
def table(
    fluid: o.FluidName,
    given: dict[str, str],
    branch: o.BranchOption = None,
    properties: o.Properties = None,
    uncertainty: o.Uncertainty = False,
    layout: Annotated[Layout, typer.Option(help="standard: isotherms as the standards print them.")] = Layout.columns,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    components: o.Components = None,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Write an xlsx, CSV or TSV file.")] = None,
) -> None:
    """Print every combination of two inputs.

    Each is one value, a list (0.1,1,10MPa) or FIRST:LAST:STEP. A refused state is left empty, and the exit status is 1.

    Example: framework table ethanol -T 300:500:50 -p 1MPa
    """
    standard = layout is Layout.standard
    if standard and (list(given) != ["T", "p"] or format is not Format.text or output):
        raise typer.BadParameter("--layout standard is a printed text table of -T and -p")
    if output:
        if output.suffix.lower() not in _SPREADSHEETS or format is Format.json:
            raise typer.BadParameter(
                f"-o writes {', '.join(_SPREADSHEETS)}, by the file's name; JSON and text are printed"
            )
        check_writable(output)
    unit_of = o.unit_set(units, "standard" if standard else "si", format)
    chosen = o.chosen_substance(fluid, model, basis, normalize, estimate, components, reference=reference)
    options = options_for(chosen, branch=branch and branch.value, extrapolate=extrapolate)
    asked = [name for name in names(properties) if name.casefold() != CAUTIONS]
    answer = answers.of_table(chosen, given, asked, uncertainty or standard, **options)
    shown, found = _converted(answer, unit_of), _cautions(answer)
    causes = in_cells(found, np.shape(answer.state.T))
    if format is not Format.json and not standard and (len(asked) < len(names(properties)) or (found and not asked)):
        shown.append(Column(CAUTIONS, causes))
    if output or format is Format.csv:
        _write(output, shown)
    elif format is Format.json:
        marks = [{CAUTIONS: dict.fromkeys(text.split(), True)} if found else {} for text in causes.tolist()]
        print_json([record | mark for record, mark in zip(columns.records(shown), marks, strict=True)])
    elif standard:
        _print_text(shown, layouts.isotherms(chosen.label, [c for c in shown if c.name != "phase"]))
    else:
        _print_text(shown, layouts.grid(shown, len(given)))
    if answer.refusal:
        raise answer.refusal
