"""The numbers of the page's two pictures: a diagram, and a map of deviations."""

from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.properties import named
from ...quantities.unit_sets import from_si, typeset
from ...substances.fluid import Fluid
from ...tools.comparison import compare
from ...tools.comparison.deviations import common_range, differences
from ...tools.plots import charts, isolines
from ..queries.substances import substance
from .query import OF_FLUID, Query, blaming
from .wording import with_unit

DIAGRAM = (*OF_FLUID, "kind")
DEVIATIONS = (*OF_FLUID, "other", "property")

_MAP = (150, 110)
_LOWEST_PRESSURE = 1e4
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
    chart = charts.chart(query.fluid(), query.text("kind", "ph"), query.units())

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


def _pure(fluid: Any) -> Fluid:
    if not isinstance(fluid, Fluid):
        raise FrameworkError("formulations of fluids are compared, and this is a mixture", cause="mixture")
    return fluid


def deviations(query: Query) -> dict[str, Any]:
    """The other formulation less the chosen one, over the range that they share."""
    reference, units, name = _pure(query.fluid()), query.units(), named(query.text("property", "rho"))
    with blaming("other"):
        other = _pure(substance(query.text("other"), paths=False))
    T_min, T_max, p_max = common_range([reference, other])
    T = np.linspace(T_min, min(T_max, 4 * reference.critical.T), _MAP[0])
    p = np.geomspace(min(_LOWEST_PRESSURE, p_max / 100), p_max, _MAP[1])
    grid: dict[str, Any] = {"T": T[None, :], "p": p[:, None]}
    with blaming("property"):
        row = compare(reference, other, **grid, properties=[name]).deviations[0]
    found = differences(reference, other, name, grid)
    unit = "%" if found.unit == "%" else units[name]

    def shown(value: Any) -> Any:
        return value if unit == "%" else from_si(name, value, unit, reference.molar_mass, difference=True)

    def figure(value: float) -> str:
        return f"{shown(value):.3g} {typeset(unit)}".strip()

    z = shown(found.deviation)
    statistics = [("Bias", figure(row.bias)), ("RMS", figure(row.rms))]
    if row.states:
        where = f"{with_unit('T', float(f'{row.T:.4g}'), units)}, {with_unit('p', float(f'{row.p:.3g}'), units)}"
        statistics.append((f"Largest, at {where}", figure(row.largest)))
    if row.within_uncertainty >= 0:
        statistics.append(
            (
                f"States within the uncertainty of {reference.formulation}",
                f"{row.within_uncertainty:.0%}".replace("%", " %"),
            )
        )
    line = charts.placed(reference, isolines.at_quality(reference, 0.0).at(slice(None, None, 4)), ("T", "p"), units)
    return {
        "x": from_si("T", T, units["T"]).tolist(),
        "y": from_si("p", p, units["p"]).tolist(),
        "z": z.tolist(),
        "unit": typeset(unit),
        "reach": float(np.percentile(abs(z[np.isfinite(z)]), _SHOWN_SHARE)) or 1e-12 if row.states else 1.0,
        "line": dict(zip("xy", line.T.tolist(), strict=True)),
        "statistics": statistics,
    }
