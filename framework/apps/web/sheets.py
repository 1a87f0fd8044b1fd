"""An uploaded spreadsheet: what is understood of it, and the same file with properties added. It is never stored."""

import io
import json
import re
from pathlib import PurePosixPath
from typing import Any

from ...errors import FrameworkError, Option
from ...quantities.properties import named
from ...quantities.unit_sets import typeset
from ...substances import mixtures
from ...tools.spreadsheets import Document, Options, Output, Sheet, add_properties, inspect
from ...tools.spreadsheets.notes import WARNING
from ..queries import typed
from . import gas
from .fluids import offers
from .query import OF_FLUID, Download, Query
from .wording import called, in_page_words, sentence

MOST_ROWS = 200_000

_TEXTS = ("ambient", "delimiter", "decimal", "encoding", "sheet")
PARAMETERS = (
    *OF_FLUID,
    *_TEXTS,
    *gas.OF_METERING,
    *("name", "inputs", "columns", "column_units", "fixed", "components", "all_rows", "each_row", "scaled", "analyses"),
    *("properties", "uncertainty", "extrapolate"),
)

_KEPT_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".xltx", ".ods")
_CONTROLS = {
    "inputs": "Property",
    "columns": "Column of {}",
    "units": "Unit of {}",
    "components": "{}",
    "ambient": "Ambient pressure",
    "delimiter": "Separator",
    "decimal": "Decimal mark",
    "encoding": "Encoding",
    "sheet": "Sheet",
    "all_rows": "Rows of totals too",
    "basis": "Analyses by",
    "normalize": "Scale each analysis",
    "uncertainty": "Uncertainties",
    "extrapolate": "Beyond the range too",
    "reference": "Reference state",
    **{name: f"{gas.CONTROLS[name]}” under “Gas" for name in ("combustion_T", "metering_T")},
    "input_uncertainty": "Uncertainties of the inputs",
}


def _control(option: Option) -> str | None:
    """An option as the label of its control, and what to set that to."""
    name, value = option
    if name not in _CONTROLS:
        return None
    key, value = next(iter(value.items())) if isinstance(value, dict) else ("", value)
    label = _CONTROLS[name].format(key if name == "components" or not key else called(key))
    return f"“{label}: {value}”" if isinstance(value, str) else f"“{label}”"


def _words(error: FrameworkError) -> str:
    return sentence(re.sub(r"(?<=in )deg[CFR]\b", lambda unit: typeset(unit[0]), error.worded(_control)))


def _problem(error: FrameworkError) -> dict[str, Any]:
    return {"error": _words(error), "options": [name for remedy in error.remedy for name, _ in remedy.options]}


def _mapping(query: Query, name: str) -> dict[str, str]:
    try:
        found = json.loads(query.text(name, "{}"))
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict) or not all(isinstance(value, str) for value in found.values()):
        raise FrameworkError(f'{name} is a JSON object of texts, such as {{"T": "2"}}', cause="parameter")
    return found


def _reading(query: Query) -> tuple[Document, Any, Options]:
    """The file; the fluid, or the model of a file that has compositions; and the user's corrections."""
    each_row = query.flag("each_row")
    texts: dict[str, Any] = {name: query.text(name) or None for name in _TEXTS}
    options = Options(
        inputs=typed.names(query.text("inputs")),
        columns=_mapping(query, "columns"),
        units=_mapping(query, "column_units"),
        components=_mapping(query, "components"),
        fixed={named(name): typed.value(named(name), text, None) for name, text in _mapping(query, "fixed").items()},
        all_rows=query.flag("all_rows"),
        basis=query.text("analyses") or None,
        normalize=query.flag("scaled"),
        estimate=query.text("estimate") if each_row and query.text("estimate") else None,
        **texts,
    )
    models = mixtures.models()
    fluid = query.choice("model", models, models[0]) if each_row else query.fluid()
    name = PurePosixPath(query.text("name", "table.csv").replace("\\", "/")).name
    return Document(name, query.body), fluid, options


def _unused_analysis(preview: Any) -> list[str]:
    found = [header for header in preview.headers if mixtures.component_named(header[:80], mixtures.models()[0])]
    unused = len(found) > 1 and not preview.components and not preview.problem
    return ["To use the composition of each row, tick “A gas analysis in each row”."] * unused


def _analysed(model: str) -> dict[str, Any]:
    """What takes the place of the fluid, if each row has its composition."""
    return {"model": model, **offers(mixtures.mixture({mixtures.components(model)[0]: 1.0}, model=model))}


def understood(query: Query) -> dict[str, Any]:
    """The first rows, the columns that were taken, and what stands in the way."""
    document, fluid, options = _reading(query)
    try:
        preview = inspect(document, fluid, options)
    except FrameworkError as error:
        return _problem(error)
    taken = [
        {"name": c.name, "position": c.position, "unit": typeset(c.unit) + "(g)" * c.gauge} for c in preview.columns
    ]
    return {
        "headers": preview.headers,
        "rows": preview.rows,
        "inputs": [*(column.name for column in preview.columns), *options.fixed],
        "columns": taken,
        "components": [{"name": c.name, "position": c.position} for c in preview.components],
        "analysed": isinstance(fluid, str) and _analysed(fluid),
        "substances": mixtures.components(fluid) if isinstance(fluid, str) else [],
        "sheets": preview.sheets,
        "sheet": preview.sheet,
        "notes": [_words(note) for note in preview.notes if note.cause != WARNING],
        "warnings": [_words(note) for note in preview.notes if note.cause == WARNING] + _unused_analysis(preview),
        "problem": preview.problem and _problem(preview.problem),
    }


def extended(query: Query) -> Download:
    document, fluid, options = _reading(query)
    path, file = PurePosixPath(document.name), io.BytesIO()
    suffix = path.suffix.lower()
    suffix = suffix if suffix in _KEPT_SUFFIXES else ".xlsx" if suffix in _OTHER_WORKBOOKS else ".csv"
    units = query.units()
    outcome = add_properties(
        Sheet(document, fluid, options),
        Output(file, suffix),
        properties=typed.names(query.text("properties")),
        units=units,
        uncertainty=query.flag("uncertainty"),
        extrapolate=query.flag("extrapolate"),
        reference=query.text("reference") or None,
        spelling=_control,
        rewording=lambda text: in_page_words(re.sub(r"^\S+ (?=at \w+ = )", "", text), units),
        most_rows=MOST_ROWS,
        metering=gas.metering(query),
    )
    of = f"by {fluid}" if isinstance(fluid, str) else f"for {fluid.label}"
    done = f"{outcome.rows - outcome.bad} of {outcome.rows} rows of {document.name:.80} are computed {of}."
    faults = []
    if outcome.bad:
        first = outcome.first_fault[:1000]
        rest = "1 row has" if outcome.bad == 1 else f"{outcome.bad} rows have"
        faults = [sentence(f"{rest} empty cells, and the reason in the last column. The first is {first}")]
    notes = {"done": done, "warnings": [*faults, *map(_words, outcome.notes)]}
    return Download(f"{path.stem}-properties{suffix}", file.getvalue(), notes)
