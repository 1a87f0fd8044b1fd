"""The gas command, and the options for metering that `batch` shares."""

import enum
import math
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from ...definition import loading
from ...definition.companions import rows_in
from ...definition.listing import SUFFIXES
from ...disk.saving import check_writable, save_text
from ...errors import FrameworkError
from ...quantities.units import split
from ...substances.mixtures import models
from ...tools.gas.page import page
from ...tools.gas.report import report
from ...tools.gas.standard import standard
from ...tools.spreadsheets import Options
from ..queries import typed
from ..queries.metering import absolute, is_in_parts_of_1, meter_of, metering_of, uncertainties_of
from . import options as o
from . import reading as r
from .analyses import Analysis, analysis_in
from .output import print_json, tell
from .spelling import worded


class Format(enum.StrEnum):
    text = "text"
    json = "json"
    html = "html"


class Phase(enum.StrEnum):
    vapor = "vapor"


def _condition(name: str, help: str) -> Any:
    return typer.Option(*dict.fromkeys((name, name.lower())), metavar="VALUE", help=help)


CombustionT = Annotated[str | None, _condition("--combustion-T", "Reference: 0, 15, 20 or 25degC, or 60degF.")]
MeteringT = Annotated[str | None, _condition("--metering-T", "Reference: 0, 15 or 20degC, or 60degF.")]
MeteringP = Annotated[str | None, _condition("--metering-p", "Reference. The default is 101.325kPa.")]
InputUncertainty = Annotated[
    list[str] | None,
    typer.Option(
        "--input-uncertainty", metavar="NAME=VALUE", help="Expanded: T=0.1K,p=0.1%,methane=0.07%,equation=0.1%."
    ),
]
Imposed = Annotated[Phase | None, typer.Option("--phase", help="Take it for a gas, with no test of stability.")]

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def _correlation(path: Path) -> dict[tuple[str, str], float]:
    rows = rows_in(loading.contents(path), str(path))
    own = standard().own_name
    columns = {own(name): name for name in rows[0]}
    # The rows' names are in the column that repeats most of the header. Other columns and rows are remarks.
    corner = max(rows[0], key=lambda name: sum(own(row[name]) in columns for row in rows if row[name]))
    rows = [row for row in rows if row[corner] and own(row[corner]) in columns]
    names = [own(row[corner]) for row in rows]
    if len(set(names)) < len(names):
        raise FrameworkError(f"{path} has two rows for one component", cause="uncertainty")
    found = {(a, b): row.number(columns[b]) for a, row in zip(names, rows, strict=True) for b in names}
    return {(a, b): found[b, a] if math.isnan(r) else r for (a, b), r in found.items()}  # one triangle is enough


@r.options
def gas(
    analysis: Annotated[
        str, typer.Argument(metavar="GAS", help="Fractions such as methane=0.9,ethane=0.1, a name, or a file.")
    ],
    temperature: o.Temperature = None,
    pressure: o.Pressure = None,
    combustion_T: CombustionT = None,
    metering_T: MeteringT = None,
    metering_p: MeteringP = None,
    input_uncertainty: InputUncertainty = None,
    correlation: Annotated[Path | None, typer.Option(help="A CSV matrix of the fractions' correlations.")] = None,
    components: o.Components = None,
    row: Annotated[int | None, typer.Option(help="The row of a log, as a spreadsheet counts it.")] = None,
    model: o.Model = None,
    phase: Imposed = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    estimate: o.Estimate = None,
    extrapolate: o.Extrapolate = False,
    units: o.UnitChoice = None,
    format: Annotated[Format, typer.Option(case_sensitive=False, help="JSON is always in SI.")] = Format.text,
    target: Annotated[Path | None, typer.Option("--report", "-o", help="Write a printable HTML report.")] = None,
    reading: Options = r.NONE,
) -> None:
    """Report a gas's calorific values, volume conversion and dew points.

    -T and -p are the line's conditions. A part that cannot be computed says why.

    Example: framework gas methane=0.9,ethane=0.1 -T 10degC -p 5MPa --combustion-T 25degC --metering-T 0degC
    """
    shown = o.unit_set(units, "standard", o.Format.json if format is Format.json and not target else o.Format.text)
    given, ambient = absolute(o.present(T=temperature, p=pressure), reading)
    reading = replace(reading, ambient=None) if ambient else reading
    texts = {"combustion_T": combustion_T, "metering_T": metering_T, "metering_p": metering_p}
    in_si = {"p": not split(pressure or "?")[1], "composition": is_in_parts_of_1(analysis) and basis != "mass"}
    uncertainties = uncertainties_of(
        input_uncertainty or (),
        _correlation(correlation) if correlation else None,
        bare=[name for name, is_so in in_si.items() if is_so],
    )
    metering = metering_of(texts, **uncertainties, phase=phase and phase.value)
    lumps, path = o.lumps(components), Path(analysis)
    if target:
        if target.suffix.lower() not in (".html", ".htm"):
            raise typer.BadParameter(
                "the report is an HTML page; give it a name that ends in .html", param_hint="--report"
            )
        check_writable(target)
    settings: dict[str, Any] = {"basis": basis and basis.value, "normalize": normalize, "estimate": estimate}
    suffix = path.suffix.lower()
    if suffix in _TABLES or ("=" not in analysis and suffix not in SUFFIXES and path.is_file()):
        reading = replace(reading, components=lumps, **settings)
        found = analysis_in(path, (model or models()[0]).casefold(), reading, row, given)
        settings["basis"] = found.basis
    else:
        if reading.ambient is not None:
            raise typer.BadParameter(
                "it has no effect without a gauge pressure, as in -p 60barg", param_hint="--ambient"
            )
        r.check_unused(reading if row is None else replace(reading, all_rows=True), "a spreadsheet as the GAS")
        found = Analysis(typed.as_fractions(analysis), "") if "=" in analysis else Analysis(analysis, path.name)
    T, p = ({**found.inputs, **given}.get(name) for name in ("T", "p"))
    lumps = {name: text for name, text in lumps.items() if text.casefold() != "none"}
    # The rows of a log come with their lumps shared out.
    metering, pending = (metering, lumps) if isinstance(found.gas, str | dict) else (metering.shared_out(lumps), {})
    meter = meter_of(found.gas, T, p, metering, pending, model=model, extrapolate=extrapolate, **settings)
    result = report(meter, found.origin, lumps, found.notes, ambient or found.ambient)
    reasons = [entry.reason for entry in result.entries if entry.reason]
    if len(reasons) == len(result.entries):
        raise reasons[-1]
    for warning in result.cautions:
        tell(f"warning: {warning}")
    if target:
        save_text(target, page(result, shown, worded))
    if format is Format.json:
        print_json(result.record(worded))
    else:
        print(page(result, shown, worded) if format is Format.html else result.text(shown, worded))
    for error in (x for x in reasons if x.cause == "reference-conditions"):
        raise error
