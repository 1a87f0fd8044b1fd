"""Tables along an isotherm, an isobar or the saturation line: for the page, and as files."""

import re
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities.properties import SI
from ...quantities.unit_sets import UnitSet, from_si, typeset
from ...quantities.units import split
from ...substances.fluid import Fluid
from ...tools.plots.charts import round_values
from ...tools.spreadsheets import table_bytes
from ..queries import answers, columns, typed
from ..queries.substances import Substance, is_mixture
from .query import OF_FLUID, Download, Query, blaming
from .wording import LEAST_DIGITS, described, refusal

PARAMETERS = (*OF_FLUID, "along", "at", "from", "to", "step", "uncertainty", "extrapolate", "format")
MOST_ROWS = 5000

_LINES = {"isotherm": ("T", "p"), "isobar": ("p", "T"), "saturation": ("", "T")}
"""What is held, and what varies."""

_USUAL_ROWS = 30


def _usual_span(fluid: Substance, along: str, units: UnitSet) -> dict[str, str]:
    """Round values in the user's units, across the two-phase region and some way beyond."""
    (T_min, T_max, p_max), (held, varied) = fluid.range, _LINES[along]
    if isinstance(fluid, Fluid):
        T_top, p_top, _ = fluid.critical
    else:
        line = fluid.envelope()
        T_top, p_top = (np.nanmax(x, initial=least) for x, least in ((line.T, 1.5 * T_min), (line.p, 1e6)))
        T_min = max(T_min, 0.5 * T_top)
    ends = {
        "isotherm": (0.0, min(p_max, 3 * p_top)),
        "isobar": (1.02 * T_min, min(T_max, 2 * T_top)),
        "saturation": (T_min, min(T_max, 0.999 * T_top)),
    }

    def rounded(name: str, span: tuple[float, float], most: int) -> list[float]:
        low, high = from_si(name, np.array(span), units[name])
        return round_values(low, high, most)

    first, second, *_, last = rounded(varied, ends[along], _USUAL_ROWS)
    usual = {"from": first, "to": last, "step": second - first}
    if held:
        near = (max(T_min, 0.75 * T_top), min(T_max, 0.95 * T_top)) if held == "T" else (0.0, 0.3 * p_top)
        usual["at"] = rounded(held, near, 4)[-1]
    return {field: f"{x:.10g}" for field, x in usual.items()}


def _answer(query: Query, along: str, usual: dict[str, str]) -> answers.Answer:
    fluid, units, (held, varied) = query.fluid(), query.units(), _LINES[along]
    texts = {}
    for field, number in usual.items():
        name = held if field == "at" else varied
        text = query.text(field, f"{number} {units[name]}")
        with blaming(field):
            typed.value(name, text, fluid.molar_mass)
        # A bare number is SI, and must not borrow the unit of the step.
        texts[field] = text if split(text)[1] else f"{text} {SI[name]}"
    span = ":".join(texts[field] for field in ("from", "to", "step"))
    with blaming("step"):
        typed.values(varied, span, fluid.molar_mass, MOST_ROWS)
    options: dict[str, Any] = {"uncertainty": query.flag("uncertainty"), "extrapolate": query.flag("extrapolate")}
    with blaming("at" if held else "to"):
        if held:
            return answers.of_table(fluid, {varied: span, held: texts["at"]}, **options)
        if isinstance(fluid, Fluid) and not fluid.pseudo_pure:
            return answers.of_saturation(fluid, {varied: span}, **options)
        options |= {"branch": "lower"} if is_mixture(fluid) else {}
        return answers.of_table(fluid, {varied: span, "q": "0,1"}, most=MOST_ROWS, **options)


def _left_empty(answer: answers.Answer, error: FrameworkError, units: UnitSet) -> str:
    empty = np.isnan(answer.state.T)
    return f"{empty.sum()} of {empty.size} rows are empty. {refusal(error, '', units)['error']}"


def table(query: Query) -> dict[str, Any] | Download:
    """What is left out of the span is chosen to suit the fluid."""
    along, suffix = query.choice("along", _LINES, "isobar"), query.choice("format", ("csv", "tsv", "xlsx"))
    fluid, units = query.fluid(), query.units()
    usual = _usual_span(fluid, along, units)
    answer = _answer(query, along, usual)
    shown = answer.converted(units)
    if suffix:
        stem = re.sub(r"[^\w.()-]+", "-", f"{fluid.name:.60}-{along}")
        return Download(f"{stem}.{suffix}", table_bytes(*columns.spreadsheet(shown), f".{suffix}"))
    notes = [refusal(note, "", units)["error"] for note in answer.notes]
    notes += [_left_empty(answer, answer.refusal, units)] if answer.refusal else []
    notes += [f"The source states no coverage for the uncertainty of {name}." for name in columns.unstated(shown)]
    found = []
    for column in shown:
        texts, spreads = zip(
            *column.texts(aligned=column.name not in (*_LINES[along], "q"), least=LEAST_DIGITS), strict=True
        )
        found.append(
            {
                **described(column.name),
                "unit": typeset(column.unit),
                "side": column.side,
                "values": np.atleast_1d(column.values).tolist(),
                "texts": texts,
                "spreads": spreads if any(spreads) else None,
            }
        )
    return {"columns": found, "usual": usual, "notes": notes}
