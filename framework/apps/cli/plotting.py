"""The plot command."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ...errors import require
from ...tools import plots
from ...tools.plots import diagrams
from ...tools.spreadsheets import Options
from . import options as o
from . import reading as r
from .comparing import opened


@r.options
def plot(
    fluid: o.FluidName,
    kind: Annotated[
        str,
        typer.Argument(
            metavar="KIND", help=f"{', '.join(diagrams.KINDS)}.", autocompletion=lambda: list(diagrams.KINDS)
        ),
    ],
    output: Annotated[Path, typer.Option("-o", "--output", help="A PNG, SVG or PDF file.")],
    states: Annotated[Path | None, typer.Option(help="A spreadsheet of states to mark.")] = None,
    cycle: Annotated[Path | None, typer.Option(help="A spreadsheet of states to join into a loop.")] = None,
    data: Annotated[list[Path] | None, typer.Option(help="A spreadsheet of measurements to mark. Repeatable.")] = None,
    temperature: Annotated[str | None, typer.Option("-T", "--T", "--temperature", help="The isotherms of pxy.")] = None,
    pressure: Annotated[str | None, typer.Option("-p", "--p", "--pressure", help="For Txy or psychrometric.")] = None,
    reading: Options = r.NONE,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
) -> None:
    """Draw a property diagram, a mixture's phases, or a test of an equation.

    Example: framework plot ethane ph -o out.png
    """
    plots.check_format(output)
    if not (states or cycle or data):
        r.check_unused(reading, "--states, --cycle or --data")
    unit_of = o.unit_set(units, "standard")
    figure = require("matplotlib.figure").Figure(figsize=diagrams.SIZE, layout="constrained")
    chosen = o.chosen_substance(fluid, model, basis, normalize, estimate, reference=reference)

    def read(path: Path | None) -> Any:
        return r.states_in(path, chosen, reading, extrapolate) if path else None

    held: dict[str, Any] = o.grid(o.present(T=temperature, p=pressure), chosen.molar_mass)
    sheets: Any
    with opened(data or [], chosen, reading) as sheets:
        marks = {"states": read(states), "cycle": read(cycle), "data": sheets or None}
        diagrams.plot(chosen, kind, ax=figure.subplots(), units=unit_of, **marks, **held)
    plots.save(figure, output)
