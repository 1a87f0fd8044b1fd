"""The numbers of the page's two pictures: a diagram, and a map of deviations."""

from typing import Any

import numpy as np

from ...errors import FrameworkError, UndefinedPropertyError
from ...quantities.numbers import Array
from ...quantities.properties import named
from ...quantities.unit_sets import from_si, typeset
from ...substances.substance import Substance
from ...tools.comparison.deviations import common_range, differences, statistics
from ...tools.plots import charts, psychrometric
from ..queries import typed
from ..queries.substances import branches, has_one_line, substance, top_of_boundary
from .query import OF_FLUID, Query, Refusal, blaming
from .wording import with_unit

DIAGRAM = (*OF_FLUID, "kind", "p")
DEVIATIONS = (*OF_FLUID, "other", "property", "T_from", "T_to", "p_from", "p_to")

_MAP = (150, 110)
_LOWEST_PRESSURE = 1e4
_WARM = 400.0  # K; the map of a cryogen reaches room temperature too
_SHOWN_SHARE = 98  # per cent of the deviations that the colours span; the rest are near the critical point
_STRIDE = 0.01  # of the diagram's size; and
_TURN = 0.002  # radians: points that are closer add bytes, and nothing to see until far zoomed in
_OUT_OF_SIGHT = 0.15  # the share of those points that is kept beyond the limits


def _thinned(points: Array, chart: charts.Chart) -> Array:
    """Without most of the points that a straight line would pass through."""
    if len(points) < 3:
        return points
    limits = np.array(chart.limits).T
    if chart.logarithmic:
        points = points[~(points[:, 1] <= 0)]
        scaled = np.column_stack([points[:, 0], np.log(points[:, 1])])
        limits[:, 1] = np.log(limits[:, 1])
    else:
        scaled = points
    scaled = (scaled - limits[0]) / (limits[1] - limits[0])
    steps = np.nan_to_num(np.diff(scaled, axis=0))
    # A point is kept for each bit of length or of turning, so that corners stay sharp.
    turning = np.append(0, abs(np.diff(np.unwrap(np.arctan2(*steps.T)))))[: len(steps)]
    weight = np.where((abs(scaled[:-1] - 0.5) < 0.6).all(axis=1), 1.0, _OUT_OF_SIGHT)
    progress = np.floor(np.cumsum(weight * (np.hypot(*steps.T) / _STRIDE + turning / _TURN)))
    kept = np.append(np.diff(progress, prepend=-1) > 0, True)
    broken = np.isnan(points[:, 0])
    return points[kept | np.convolve(broken, [1, 1, 1])[1:-1].astype(bool)]


def diagram(query: Query) -> dict[str, Any]:
    fluid, kind, units = query.fluid(), query.text("kind", "ph"), query.units()
    if kind == "psychrometric":
        with blaming("p"):
            chart = psychrometric.chart(fluid, units, typed.value("p", query.text("p", "1 atm"), 1.0))
    else:
        chart = charts.chart(fluid, kind, units)

    def plain(curve: charts.Curve) -> dict[str, Any]:
        x, y = _thinned(curve.points, chart).T.tolist()
        return {"name": curve.name, "value": curve.value, "x": x, "y": y}

    return {
        "axes": chart.axes,
        "limits": chart.limits,
        "logarithmic": chart.logarithmic,
        "dome": plain(charts.Curve("dome", chart.region)),
        **{part: list(map(plain, getattr(chart, part))) for part in ("boundaries", "marks", "isolines")},
    }


def _axis(query: Query, name: str, usual: tuple[float, float], shared: tuple[float, float]) -> tuple[float, float]:
    """The ends that were typed. One that was not is the usual one, unless that is on the wrong side of the other."""
    ends: list[Any] = []
    for field in (f"{name}_from", f"{name}_to"):
        with blaming(field):
            ends.append(typed.value(name, query.text(field), 1.0) if query.text(field) else None)
            if ends[-1] is not None and ends[-1] <= 0:
                raise FrameworkError(cause="invalid", input={name: ends[-1]})
    low, high = ends
    if low is None:
        low = usual[0] if high is None or usual[0] < high else max(shared[0], high / 100)
    if high is None:
        high = usual[1] if usual[1] > low else shared[1]
    if not low < high:
        raise Refusal(FrameworkError("“From” must be below “To”, and within the range that both share"), f"{name}_from")
    return low, high


def _boundary(fluid: Substance, T: Array) -> list[Array]:
    """T and p along the saturation line, or along the bubble and the dew line, with a NaN after each."""
    if not (top := top_of_boundary(fluid)) or top[1] <= T[0]:
        return [np.empty(0)] * 2
    line = np.append(np.linspace(T[0], min(T[-1], top[1]), _MAP[0]), np.nan)
    q = np.array([[0.0]] if has_one_line(fluid) else [[0.0], [1.0]])
    state = fluid.state(T=line, q=q, on_error="nan", **branches(fluid)[0])
    return [np.ravel(state.T), np.ravel(state.p)]


def deviations(query: Query) -> dict[str, Any]:
    """The other formulation minus the chosen one, over a range that they share."""
    reference, units, name = query.fluid(), query.units(), named(query.text("property", "rho"))
    with blaming("other"):
        other = substance(query.text("other"), paths=False)
    for fluid in (reference, other):
        if name in ("phase", "q") or not fluid.has(name):
            raise Refusal(UndefinedPropertyError(f"{fluid.formulation} has no model of {name}"), "property")
    T_min, T_max, p_max = common_range([reference, other])
    top = top_of_boundary(reference)
    warmest = min(T_max, max(4 * top[1], _WARM)) if top else T_max
    T = np.linspace(*_axis(query, "T", (T_min, warmest), (T_min, T_max)), _MAP[0])
    p = np.geomspace(*_axis(query, "p", (min(_LOWEST_PRESSURE, p_max / 100), p_max), (0.0, p_max)), _MAP[1])
    found = differences(reference, other, name, {"T": T[None, :], "p": p[:, None]})
    shared = f"{with_unit('T', T_min, units)} to {with_unit('T', T_max, units)}, up to {with_unit('p', p_max, units)}"
    if not np.isfinite(found.deviation).any():
        raise FrameworkError(f"no state of this range is a fluid in both. They share {shared}")
    (row,) = statistics(other, name, "one phase", found)
    unit = "%" if found.unit == "%" else units[name]

    def shown(value: Any) -> Any:
        return value if unit == "%" else from_si(name, value, unit, reference.molar_mass, difference=True)

    def figure(value: float) -> str:
        return f"{shown(value):.3g} {typeset(unit)}".strip()

    z = shown(found.deviation)
    where = f"{with_unit('T', row.T, units, digits=4)}, {with_unit('p', row.p, units, digits=3)}"
    figures = [("Bias", figure(row.bias)), ("RMS", figure(row.rms)), (f"Largest, at {where}", figure(row.largest))]
    if row.within_uncertainty >= 0:
        figures.append(
            (
                f"States within the uncertainty of {reference.formulation}",
                f"{row.within_uncertainty:.0%}".replace("%", " %"),
            )
        )
    x, y, line_x, line_y = (
        from_si(axis, values, units[axis]).tolist()
        for axis, values in zip("TpTp", (T, p, *_boundary(reference, T)), strict=True)
    )
    return {
        "x": x,
        "y": y,
        "usual": {"T_from": f"{x[0]:.6g}", "T_to": f"{x[-1]:.6g}", "p_from": f"{y[0]:.6g}", "p_to": f"{y[-1]:.6g}"},
        "shared": f"Both hold from {shared}.",
        "z": z.tolist(),
        "unit": typeset(unit),
        "reach": float(np.percentile(abs(z[np.isfinite(z)]), _SHOWN_SHARE)) or 1e-12,
        "line": {"x": line_x, "y": line_y},
        "statistics": figures,
    }
