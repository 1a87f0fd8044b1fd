"""One state: as the command line's JSON, as one number for a spreadsheet's cell, and as the page shows it."""

import math
import re
from typing import Any

from ...errors import FrameworkError, UndefinedPropertyError
from ...quantities.formatting import number
from ...quantities.properties import SI, usual
from ...quantities.unit_sets import from_si
from ..queries import answers, typed
from ..queries.substances import MOLAR_QUALITY, has_one_line, options_for, saturated_names
from .query import OF_FLUID, OF_INPUTS, Query, Text
from .refusals import reason
from .wording import LEAST_DIGITS, described, in_page_words, sentence, uncertainty_notes

_OF_STATE = (*OF_FLUID, *OF_INPUTS, "phase", "branch", "extrapolate")
PARAMETERS = (*_OF_STATE, "properties")
OF_VALUE = (*(name for name in _OF_STATE if name != "units"), "property", "unit")

_POINTED = ("T", "p", "rho", "h", "s", "q")


def _solved(query: Query, within_range: bool = False) -> Any:
    fluid = query.fluid()
    options = options_for(
        fluid,
        phase=query.choice("phase", ("liquid", "vapor")),
        branch=query.choice("branch", ("lower", "upper", "normal")),
        extrapolate=query.flag("extrapolate") and not within_range,
    )
    # A spreadsheet writes 1E+05 into an address as it is, where a plus stands for a space.
    inputs = {name: re.sub(r"(?<=\d[eE]) (?=\d)", "+", text) for name, text in query.inputs().items()}
    return answers.solved(fluid, inputs, **options)


def state(query: Query) -> dict[str, Any]:
    """What `framework state --format json` prints."""
    query.units()
    return answers.record(answers.of_state(_solved(query), typed.names(query.text("properties")), everything=True))


def value(query: Query) -> Text:
    """One property, with every digit. Whatever has no finite value is an error, which a cell shows as one."""
    if not query.text("property").strip():
        raise FrameworkError("name a property, as in property=rho", cause="parameter")
    point = _solved(query)
    (column,) = answers.of_state(point, [query.text("property")], uncertainty=False).columns
    found, unit = column.values, query.text("unit").strip()
    if unit and SI.get(column.name):
        found = from_si(column.name, found, unit, point.fluid.molar_mass)
    elif unit == "%" and not isinstance(found, str):
        found *= 100
    elif unit:
        raise FrameworkError(f"{column.name} has no unit, so leave out unit=", cause="unit")
    if not isinstance(found, str) and not math.isfinite(found):
        raise UndefinedPropertyError(f"{column.name} has no finite value in this state", cause="undefined")
    return Text(found if isinstance(found, str) else repr(float(found)), tuple(query.warned))


def pointed(query: Query) -> dict[str, Any]:
    """The few values that follow the pointer across a diagram."""
    point, units = _solved(query), query.units()
    columns = answers.of_state(point, list(filter(point.fluid.has, _POINTED)), uncertainty=False).converted(units)
    return {"phase": point.phase, "values": {c.name: number(c.values, 5) for c in columns if c.values == c.values}}


def _outside(query: Query, shown: list[str]) -> bool:
    """Whether any of these properties would be refused within the range."""
    if not query.flag("extrapolate"):
        return False
    try:
        within = _solved(query, within_range=True)
    except FrameworkError:
        return True
    return any(answers.why_not(within, name) for name in shown)


def reading(query: Query) -> dict[str, Any]:
    """Every property that has a value, rounded to its uncertainty, in the chosen units."""
    point, units = _solved(query), query.units()
    answer = answers.of_state(point, everything=True)
    columns = [c for c in answer.converted(units) if c.name != "phase" and c.values == c.values]
    fluid, q = point.fluid, next((column.values for column in columns if column.name == "q"), None)
    first = {
        *usual(fluid.has),
        "Z",
        "surface_tension",
        MOLAR_QUALITY,
        *(x for names in fluid.inputs for x in names),
    }
    rows = []
    for column in columns:
        value, spread = next(column.texts(least=LEAST_DIGITS))
        rows.append({**described(column.name), "value": value, "spread": spread, "usual": column.name in first})
    notes = [*(reason(note, units) for note in answer.notes), *uncertainty_notes(columns)]
    sides = {name: side.composition for name, side in answers.sides_of(point).items()}
    return {
        "phase": saturated_names(fluid)[int(q)] if q in (0, 1) else point.phase,
        "boiling": q is not None and has_one_line(fluid),
        "extrapolated": _outside(query, [column.name for column in columns]),
        "cautions": [sentence(in_page_words(x, units)) for x in answers.cautions(answer, query.warned)],
        "rows": rows,
        "values": {column.name: column.values for column in columns},
        "notes": list(dict.fromkeys(notes)),
        "split": [[name, *(number(x[name]) for x in sides.values())] for name in sides.get("liquid", ())],
    }
