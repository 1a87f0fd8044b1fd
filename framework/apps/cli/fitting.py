"""The fit command."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ...disk.saving import check_writable
from ...errors import FrameworkError, require
from ...tools import plots
from ...tools.spreadsheets import Options
from . import options as o
from . import reading as r
from .comparing import check_apart, opened
from .output import print_json, print_records, tell


def _as_json(result: Any) -> dict[str, Any]:
    return {
        "subject": result.subject,
        "parameters": result.parameters,
        "start": result.start,
        "standard_errors": result.standard_errors,
        "covariance": result.covariance.tolist(),
        "sum_of_squares": dict(zip(("before", "after"), result.sum_of_squares, strict=True)),
        "points": result.points,
        "trials": result.trials,
        "converged": result.converged,
        "before": [row._asdict() for row in result.before.deviations] if result.before else [],
        "after": [row._asdict() for row in result.after.deviations],
        "unsolved": [point._asdict() for point in result.unsolved],
        "warnings": [{"cause": warning.cause, "message": str(warning)} for warning in result.warnings],
    }


@r.options
def fit(
    names: Annotated[list[str], typer.Argument(metavar="FLUID [OTHER]", help="A fluid, or a pair's two components.")],
    data: Annotated[list[Path], typer.Option(help="A spreadsheet of measurements. Repeatable.")],
    parameters: Annotated[
        list[str] | None,
        typer.Option(metavar="NAMES", help="Paths in the file, such as residual.0.n. For a pair: beta_T,gamma_T."),
    ] = None,
    sigma: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="A property's uncertainty: in per cent, or a column's header."),
    ] = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Save the fitted file here.")] = None,
    plot: Annotated[Path | None, typer.Option(help="Draw the first property's deviations after the fit.")] = None,
    model: o.Model = None,
    kind: Annotated[str | None, typer.Option(help="liquid: make a new one of this name from its data sheet.")] = None,
    max_trials: Annotated[int, typer.Option(min=1, help="Try at most so many sets of parameters.")] = 500,
    reading: Options = r.NONE,
    units: o.UnitChoice = None,
    format: o.FormatOption = o.Format.text,
) -> None:
    """Fit a fluid's coefficients, a binary pair or a new liquid to measurements.

    Example: framework fit R32 propane --data vle.csv -o pair.yaml
    """
    # SymPy and SciPy would slow the start of every other command.
    from ...tools.fitting import data_sheet, fitting, observations

    for path in filter(None, (output, plot)):
        check_apart(path, data)
        check_writable(path)
    if output and output.exists() and any(Path(name).exists() and output.samefile(name) for name in names):
        raise FrameworkError(f"{output} is the file that is fitted; name another, so that it is kept")
    if plot:
        plots.check_format(plot)
        require("matplotlib")
    shown = o.unit_set(units, "standard")
    items = [item for text in sigma or () for item in (text.split(",") if text.count("=") > 1 else [text])]
    given = observations.checked_sigma(o.assignments("--sigma", items, str))
    free = [name for text in parameters for name in o.names(text)] if parameters else None
    what: Any = names[0] if len(names) == 1 else names
    result: Any
    if kind is not None:
        data_sheet.check_request(what, kind, parameters=parameters, sigma=sigma, model=model)
        with opened(data, None, reading, data_sheet.opened) as sheets:
            result = data_sheet.fitted(what, sheets)
    else:
        problem = fitting.problem_of(what, free, model)
        with opened(data, problem.substance, reading) as sheets:
            tables = fitting.tables_for(problem, sheets, given, reading)
        result = fitting.solved(problem, tables, given, max_trials, progress=True)
    if output:
        result.save(output)
    if plot:
        plots.save(result.after.plot(), plot)
    if format is o.Format.text:
        print(result.text(shown))
        return
    if format is o.Format.json:
        print_json(_as_json(result))
    else:
        start, errors = result.start, result.standard_errors
        rows = [(name, start[name], value, errors[name]) for name, value in result.parameters.items()]
        print_records(
            format, [dict(zip(("parameter", "start", "fitted", "standard_error"), x, strict=True)) for x in rows]
        )
    for remark in (*(f"not in the fit: {x}" for x in result.unsolved), *(f"warning: {x}" for x in result.warnings)):
        tell(remark)
