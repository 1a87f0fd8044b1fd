"""The psychrometric chart of a humid gas: its humidity ratio over T, at one pressure."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities.properties import SI
from ...quantities.unit_sets import from_si
from ...quantities.units import conversion
from .charts import Chart, Curve, placed, round_values

AXES = ("T", "humidity_ratio")
ATMOSPHERE = 101325.0

_TEMPERATURES, _WETTEST = (263.15, 323.15), 0.03  # the span of the usual charts, at one atmosphere
_POINTS = 200


def pressure_of(states: Sequence[Any], asked: Any = None) -> float:
    """That which is asked for, or else that of the states."""
    own = np.concatenate([np.ravel(state.unwrapped().p) for state in states]) if states else np.empty(0)
    pressures = own[own == own] if asked is None else np.ravel(asked)
    if pressures.size > 1 and (asked is not None or np.ptp(pressures) > 0.1 * pressures.max()):
        raise FrameworkError("a psychrometric chart is at one pressure; give one p", cause="option")
    return float(np.median(pressures)) if pressures.size else ATMOSPHERE


def chart(air: Any, units: Mapping[str, str], p: float = ATMOSPHERE, states: Sequence[Any] = ()) -> Chart:
    """It is wide enough for the states."""
    if not air.has("humidity_ratio"):
        raise FrameworkError(f"a psychrometric chart is for humid air, which {air.label} is not", cause="no-model")
    own = [np.concatenate([[np.nan], *(np.ravel(getattr(x.unwrapped(), name)) for x in states)]) for name in AXES]
    low, high = np.nanmin([_TEMPERATURES[0], *own[0] - 2]), np.nanmax([_TEMPERATURES[1], *own[0] + 2])
    top = np.nanmax([min(_WETTEST * ATMOSPHERE / p, 1.0), *1.1 * own[1]])
    T, ratios = np.linspace(low, high, _POINTS), np.linspace(0, top, _POINTS)
    air.state(high, p, humidity_ratio=0.0)  # which refuses a pressure outside the range

    def shown(name: str, *values: float) -> list[float]:
        return from_si(name, np.array(values), units[name], None).tolist()

    def points(**given: Any) -> Any:
        rows = placed(air, air.state(p=p, **given, on_error="nan"), AXES, units)
        return rows[np.isfinite(rows).all(axis=1)]

    lines = [
        Curve("relative_humidity", points(T=T, relative_humidity=x), *shown("relative_humidity", x))
        for x in np.arange(1, 10) / 10
    ]
    corners = air.state([low, high], p, humidity_ratio=[0, top], extrapolate=True)
    for name in ("h_per_dry_air", "wet_bulb"):
        factor, offset = conversion(units[name], SI[name], None)
        least, most = shown(name, *getattr(corners, name))
        for value in round_values(least, most, 12):
            lines.append(Curve(name, points(humidity_ratio=ratios, **{name: value * factor + offset}), value))
    limits: Any = tuple(shown("T", low, high)), tuple(shown("humidity_ratio", 0, top))
    saturation = Curve("saturation", points(T=T, relative_humidity=1.0))
    return Chart(AXES, limits, False, np.empty((0, 2)), [saturation], [], [x for x in lines if len(x.points) > 1])
