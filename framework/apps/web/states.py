"""One state: as the command line's JSON, and as the page shows it."""

from typing import Any

import numpy as np

from ...quantities.formatting import number
from ...quantities.properties import usual
from ..queries import answers, typed
from ..queries.columns import unstated
from ..queries.substances import MOLAR_QUALITY, options_for
from .query import OF_FLUID, OF_INPUTS, Query
from .wording import LEAST_DIGITS, described, refusal

PARAMETERS = (*OF_FLUID, *OF_INPUTS, "phase", "branch", "extrapolate", "properties")

_POINTED = ("T", "p", "rho", "h", "s")


def _solved(query: Query) -> Any:
    fluid = query.fluid()
    options = options_for(
        fluid,
        phase=query.choice("phase", ("liquid", "vapor")),
        branch=query.choice("branch", ("lower", "upper")),
        extrapolate=query.flag("extrapolate"),
    )
    return answers.solved(fluid, query.inputs(), **options)


def state(query: Query) -> dict[str, Any]:
    """What `framework state --format json` prints."""
    query.units()
    return answers.record(answers.of_state(_solved(query), typed.names(query.text("properties")), everything=True))


def pointed(query: Query) -> dict[str, Any]:
    """The few values that follow the pointer across a diagram."""
    point, units = _solved(query), query.units()
    columns = answers.of_state(point, [*_POINTED, "q"], uncertainty=False).converted(units)
    return {"phase": point.phase, "values": {c.name: number(c.values, 5) for c in columns if c.values == c.values}}


def _outside(point: Any) -> bool:
    return point.extrapolate and bool(np.isnan(point.fluid.state(point.T, rho=point.rho, on_error="nan").T))


def reading(query: Query) -> dict[str, Any]:
    """Every property that has a value, rounded to its uncertainty, in the chosen units."""
    point, units = _solved(query), query.units()
    answer = answers.of_state(point, everything=True)
    columns = [c for c in answer.converted(units) if c.name != "phase" and c.values == c.values]
    first = {*usual(point.fluid.has), "Z", "surface_tension", MOLAR_QUALITY}
    rows = []
    for column in columns:
        value, spread = next(column.texts(least=LEAST_DIGITS))
        rows.append({**described(column.name), "value": value, "spread": spread, "usual": column.name in first})
    notes = [refusal(note, "", units)["error"] for note in answer.notes]
    if vague := unstated(columns):
        titles = ", ".join(described(name)["title"].lower() for name in vague)
        notes.append(f"± is as the source states it, with no coverage, for {titles}.")
    if any(row["spread"] and row["name"] not in vague for row in rows):
        notes.append(f"{'Otherwise ' * bool(vague)}± is the expanded (95 %) uncertainty.")
    elif not vague:
        notes.append("No uncertainty is stated here.")
    sides = {name: side.composition for name, side in answers.sides_of(point).items()}
    return {
        "phase": point.phase,
        "extrapolated": _outside(point),
        "rows": rows,
        "values": {column.name: column.values for column in columns},
        "notes": list(dict.fromkeys(notes)),
        "split": [[name, *(number(x[name]) for x in sides.values())] for name in sides.get("liquid", ())],
    }
