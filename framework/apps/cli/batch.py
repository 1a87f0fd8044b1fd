"""The batch command."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import Progress

from ...errors import FrameworkError
from ...quantities.properties import named
from ...substances.loading import load
from ...substances.mixtures import models
from ...tools.spreadsheets import Options, add_properties, check_output
from ...tools.spreadsheets.notes import counted
from ..queries.metering import absolute, metering_of, uncertainties_of
from . import gas
from . import options as o
from . import reading as r
from .output import tell
from .spelling import spelt

Fixed = Annotated[
    list[str] | None,
    typer.Option("--fixed", metavar="NAME=VALUE", help="An input that has no column, for all rows: p=1atm."),
]


def _target(file: Path, output: Path | None, in_place: bool) -> Path | None:
    is_input = bool(output and output.exists() and file.exists() and output.samefile(file))
    if is_input and not in_place:
        raise FrameworkError(f"{output} is the input; name another file, or add --in-place")
    if in_place and output and not is_input:
        raise typer.BadParameter("--in-place writes over the input, and -o names another file; give one of them")
    if target := output or (file if in_place else None):
        check_output(target, macros=file.suffix.lower() in (".xlsm", ".xltm"))
    return target


@r.options
def batch(
    fluid: o.FluidName,
    file: Annotated[Path, typer.Argument(help="A text table, xlsx, xls or ods, with a header such as T [K], p [MPa].")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="CSV, TSV or xlsx. The default is to print.")
    ] = None,
    in_place: Annotated[bool, typer.Option("--in-place", help="Write over the input.")] = False,
    properties: o.Properties = None,
    uncertainty: o.Uncertainty = False,
    units: o.UnitChoice = None,
    reading: Options = r.NONE,
    fixed: Fixed = None,
    components: o.Components = None,
    combustion_T: gas.CombustionT = None,
    metering_T: gas.MeteringT = None,
    metering_p: gas.MeteringP = None,
    input_uncertainty: gas.InputUncertainty = None,
    phase: gas.Imposed = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    estimate: o.Estimate = None,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
) -> None:
    """Add property columns to a spreadsheet of states.

    A bad row gets empty cells and a reason, the others are computed, and the exit status is 1. With a model such as
    gerg-2008 as the FLUID, each row has its composition. --properties gas adds what the gas command reports.

    Example: framework batch methane in.csv -o out.csv --properties rho,h
    """
    target, result_units = _target(file, output, in_place), o.unit_set(units)
    reading = replace(reading, components=o.lumps(components))
    model = fluid.casefold() if fluid.casefold() in models() else None
    reading = replace(reading, basis=basis and basis.value, normalize=normalize, estimate=estimate)
    values, ambient = absolute(o.assignments("--fixed", fixed, named), reading)
    reading = replace(reading, fixed=values, ambient=None if ambient else reading.ambient)
    texts = {"combustion_T": combustion_T, "metering_T": metering_T, "metering_p": metering_p}
    metering = metering_of(texts, **uncertainties_of(input_uncertainty or ()), phase=phase and phase.value)
    sheet = r.open_sheet(file, model or load(fluid, reference=reference, estimate=estimate), reading)
    hidden = not sys.stderr.isatty() or (target is None and sys.stdout.isatty())
    with Progress(console=Console(stderr=True), transient=True, disable=hidden, redirect_stdout=False) as bar:
        task = bar.add_task("computing", total=1.0)
        outcome = add_properties(
            sheet,
            target,
            o.names(properties),
            result_units,
            uncertainty,
            extrapolate,
            reference=reference,
            spelling=spelt,
            metering=metering.shared_out(reading.components),
            progress=lambda done: bar.update(task, completed=done),
        )
    r.tell_notes(outcome.notes)
    if outcome.bad:
        raise FrameworkError(
            f"{outcome.bad} of {outcome.rows} rows have empty cells and a reason; the first is {outcome.first_fault}"
        )
    tell(f"{counted(outcome.rows, 'row')} computed")
