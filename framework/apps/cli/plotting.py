"""The plot command."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ...errors import require
from ...tools import plots
from ...tools.plots import charts, diagrams
from ...tools.spreadsheets import Options
from ..queries.substances import substance
from . import options as o
from . import reading as r


@r.options
def plot(
    fluid: o.FluidName,
    kind: Annotated[
        str,
        typer.Argument(metavar="|".join(charts.KINDS), help="The diagram.", autocompletion=lambda: list(charts.KINDS)),
    ],
    output: Annotated[Path, typer.Option("-o", "--output", help="A PNG, SVG or PDF file.")],
    states: Annotated[Path | None, typer.Option(help="A spreadsheet of states to mark.")] = None,
    cycle: Annotated[Path | None, typer.Option(help="A spreadsheet of states to join into a loop.")] = None,
    reading: Options = r.NONE,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
) -> None:
    """Draw a property diagram, or a mixture's envelope.

    Example: framework plot ethane ph -o out.png
    """
    plots.check_format(output)
    if not (states or cycle):
        r.check_unused(reading, "--states or --cycle")
    unit_of = o.unit_set(units, "standard")
    figure = require("matplotlib.figure").Figure(figsize=diagrams.SIZE, layout="constrained")
    chosen = substance(
        fluid, reference, model=model, basis=basis and basis.value, normalize=normalize, estimate=estimate
    )

    def read(path: Path | None) -> Any:
        return r.states_in(path, chosen, reading, extrapolate) if path else None

    diagrams.plot(chosen, kind, ax=figure.subplots(), states=read(states), cycle=read(cycle), units=unit_of)
    plots.save(figure, output)
