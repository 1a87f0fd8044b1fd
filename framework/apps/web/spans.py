"""Where a table's rows lie: what the user typed, and for the rest round values that suit it and the fluid."""

import math
from typing import NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.properties import SI
from ...quantities.unit_sets import UnitSet, from_si
from ...quantities.units import conversion, split
from ...substances.substance import Substance
from ...tools.plots.charts import round_values
from ..queries import typed
from ..queries.substances import top_of_boundary
from .query import Query, Refusal, blaming

MOST_ROWS = 5000

LINES = {"isobar": ("p", "T"), "isotherm": ("T", "p"), "saturation": ("", "T")}
"""What is held, and what varies."""

_USUAL_ROWS = 30
_AIR_PRESSURE = 101325.0
_SAME = 1e-9  # of a step


class Span(NamedTuple):
    """The held inputs and the varied one's values, in SI; and the texts of the fields that were left empty."""

    held: dict[str, float]
    values: Array
    usual: dict[str, str]


def _suitable(fluid: Substance, along: str) -> tuple[tuple[float, float], tuple[float, float]]:
    """Bounds for what is held; and for what varies, across the two-phase region and some way beyond."""
    T_min, T_max, p_max = fluid.range
    if top := top_of_boundary(fluid):
        T_min, T_top, p_top = top
        return {
            "isotherm": ((max(T_min, 0.75 * T_top), min(T_max, 0.95 * T_top)), (0.0, min(p_max, 3 * p_top))),
            "isobar": ((0.0, 0.3 * p_top), (1.02 * T_min, min(T_max, 2 * T_top))),
            "saturation": ((0.0, 0.0), (T_min, min(T_max, 0.999 * T_top))),
        }[along]
    if along == "isotherm":
        return (T_min, (T_min + T_max) / 2), (0.0, min(p_max, 10 * _AIR_PRESSURE))
    return (0.0, min(p_max, _AIR_PRESSURE)), (T_min, T_max)


def span(query: Query, fluid: Substance, along: str, units: UnitSet) -> Span:
    held, varied = LINES[along]

    def shown(name: str, value: float) -> float:
        return float(from_si(name, value, units[name]))

    def in_si(name: str, value: float) -> float:
        return typed.value(name, f"{value:.12g} {units[name]}", fluid.molar_mass)

    def read(field: str, name: str, text: str = "") -> float | None:
        with blaming(field):
            return typed.value(name, text or query.text(field), fluid.molar_mass) if query.text(field) else None

    def rounded(name: str, low: float, high: float, most: int) -> list[float]:
        return [in_si(name, x) for x in round_values(shown(name, low), shown(name, high), most)]

    near, ends = _suitable(fluid, along)
    fixed = {}
    if held:
        at = read("at", held)
        fixed[held] = rounded(held, *near, 4)[-1] if at is None else at
    low, *_, high = rounded(varied, *ends, _USUAL_ROWS)
    first, last = read("from", varied), read("to", varied)
    # An end that is left empty must lie on the right side of the other.
    limits = fluid.range[:2] if varied == "T" else (0.0, fluid.range.p_max)
    width = ends[1] - ends[0]
    if last is None:
        last = high
        if first is not None and first >= high:
            reach = min(first + max(width, first), max(limits[1], first))
            last = rounded(varied, first, reach, _USUAL_ROWS)[-1] if reach > first * 1.001 else first
    if first is None:
        first = low if low < last else rounded(varied, limits[0], last, _USUAL_ROWS)[0] if last > limits[0] else last

    if (step := read("step", varied)) is None:
        step, values = _round_steps(varied, first, last, units)
    else:
        # A step is a difference: 10 °C is 10 K.
        step -= read("step", varied, f"0 {split(query.text('step'))[1]}") or 0.0
        values = _steps(first, last, abs(step))
    ends_shown = {"from": shown(varied, first), "to": shown(varied, last)}
    usual = ends_shown | {"step": from_si(varied, abs(step), units[varied], difference=True)}
    usual |= {"at": shown(held, fixed[held])} if held else {}
    return Span(fixed, values, {field: f"{x:.10g}" for field, x in usual.items()})


def _round_steps(name: str, first: float, last: float, units: UnitSet) -> tuple[float, Array]:
    """Both ends, and between them values that are round in the page's unit."""
    low, high = sorted(float(from_si(name, x, units[name])) for x in (first, last))
    if not 1e-9 * max(abs(low), abs(high), 1e-100) < high - low < 1e100:
        return abs(last - first), np.array(list(dict.fromkeys((first, last))))
    inner = round_values(low, high, _USUAL_ROWS)
    step, (factor, offset) = inner[1] - inner[0], conversion(units[name], SI[name])
    between = [float(f"{x * factor + offset:.14g}") for x in inner if low + _SAME * step < x < high - _SAME * step]
    return step * factor, np.array([first, *(between if first < last else between[::-1]), last])


def _steps(first: float, last: float, step: float) -> Array:
    """Upwards or downwards, and the last value even if no step lands on it."""
    if not step:
        raise Refusal(FrameworkError("the step must not be zero", cause="step"), "step")
    if abs(last - first) / step > MOST_ROWS - 1 + _SAME:
        message = f"that is more than the limit of {MOST_ROWS} rows; take a larger step, or a narrower span"
        raise Refusal(FrameworkError(message, cause="too-many"), "step")
    count = math.ceil(abs(last - first) / step - _SAME)
    return np.array([*(float(f"{first + math.copysign(k * step, last - first):.14g}") for k in range(count)), last])
