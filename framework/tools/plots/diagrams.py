"""Property diagrams on matplotlib: the dome, isolines, and the user's own states."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...errors import FrameworkError, require
from ...quantities import unit_sets
from ...substances.loading import as_substance
from ...substances.state import State
from ...substances.substance import Substance
from . import axis_label, charts, isolines, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SIZE = (8.0, 5.6)

_COLOURS = {"T": "#c0392b", "p": "#1f6fb2", "s": "#2e8b57", "rho": "#7d3c98", "q": "#808080"}
_LABELLED_AT = {"T": 0.93, "p": 0.95, "s": 0.93, "rho": 0.9, "q": 0.35}  # the share of a line's visible length
_BOUNDARIES: dict[str, dict[str, Any]] = {
    "melting": {"linestyle": "--", "linewidth": 1},
    "dew line": {"color": "#1f4e79"},
}
_MARKERS = {"cricondenbar": "^", "cricondentherm": ">"}
_USER_COLOUR = "#e67e00"


class _Diagram:
    def __init__(self, fluid: Substance, chart: charts.Chart, units: Mapping[str, str], ax: Any) -> None:
        self.fluid, self.chart, self.units, self.ax = fluid, chart, units, ax
        self.labels: list[Any] = []

    def points(self, state: State) -> Any:
        plain = state.unwrapped()
        if plain is None:
            raise FrameworkError("compute lazy inputs before plotting their states")
        points = charts.placed(self.fluid, plain, self.chart.axes, self.units)
        return points[np.isfinite(points).all(axis=1)]

    def frame(self, own: Any) -> None:
        """Wide enough for all the user's points."""
        logarithmic = self.chart.logarithmic
        self.ax.set_yscale("log" if logarithmic else "linear")
        for k, set_limits in enumerate((self.ax.set_xlim, self.ax.set_ylim)):
            low, high = self.chart.limits[k]
            if own.size:
                margin = 0.04 * (high - low)
                wider = (
                    (own[:, k].min() / 1.5, own[:, k].max() * 1.5)
                    if k and logarithmic
                    else (own[:, k].min() - margin, own[:, k].max() + margin)
                )
                low, high = min(low, wider[0]), max(high, wider[1])
            set_limits(low, high)
        x, y = (axis_label(name, self.units[name]) for name in self.chart.axes)
        self.ax.set(xlabel=x, ylabel=y)
        self.ax.set_title(literal(self.fluid.label), wrap=True)

    def dome(self) -> None:
        self.ax.fill(*self.chart.region.T, color="#eef2f5", zorder=0)
        for name, points, _ in self.chart.boundaries:
            style = {"color": "black", "linewidth": 1.6, **_BOUNDARIES.get(name, {})}
            self.ax.plot(*points.T, **style, label=name, zorder=3)
        for name, points, _ in self.chart.marks:
            marker = _MARKERS.get(name, "o")
            self.ax.plot(*points.T, marker, color="black", markerfacecolor="white", label=name, zorder=4)

    def isolines(self) -> None:
        """Each is labelled near its usual place, where that is free."""
        listed = set()
        for name, points, value in self.chart.isolines:
            legend = "_" if name in listed else "quality" if name == "q" else axis_label(name, self.units[name])
            listed.add(name)
            style = ":" if name == "q" else "-"
            self.ax.plot(*points.T, color=_COLOURS[name], linewidth=0.7, label=legend, linestyle=style)
            self._label(points, f"{value:g}", _COLOURS[name], _LABELLED_AT[name])

    def _label(self, points: Any, text: str, colour: str, share: float) -> None:
        on_axes = (self.ax.transData + self.ax.transAxes.inverted()).transform(points)
        visible = (abs(on_axes - 0.5) < 0.47).all(axis=1)
        points, on_axes = points[visible], on_axes[visible]
        if len(points) < 3:
            return
        along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(on_axes, axis=0).T))])
        for tried in sorted(np.linspace(0.02, 0.98, 25), key=lambda x: abs(x - share)):
            k = int(np.clip(np.searchsorted(along, tried * along[-1]), 1, len(points) - 2))
            if all(np.hypot(*(on_axes[k] - other)) > 0.042 for other in self.labels):
                self.labels.append(on_axes[k])
                dx, dy = (on_axes[k + 1] - on_axes[k - 1]) * self.ax.bbox.size
                angle = (np.degrees(np.arctan2(dy, dx)) + 90) % 180 - 90
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.4, "alpha": 0.8}
                self.ax.text(
                    *points[k],
                    text,
                    color=colour,
                    fontsize=7,
                    rotation=angle,
                    ha="center",
                    va="center",
                    bbox=box,
                )
                return

    def cycle(self, states: Sequence[State]) -> None:
        closed = len(states) > 2 and not np.array_equal(self.points(states[0]), self.points(states[-1]))
        for start, end in zip(states, [*states[1:], *states[: int(closed)]], strict=False):
            self.ax.plot(*self.points(isolines.process(start, end)).T, color=_USER_COLOUR, linewidth=2, zorder=5)
        for k, state in enumerate(states if closed or len(states) < 3 else states[:-1], 1):
            for point in self.points(state):
                self.ax.annotate(str(k), point, (5, 5), textcoords="offset points", fontweight="bold", zorder=7)


def _own_states(fluid: Substance, given: State | Iterable[State] | None) -> list[State]:
    states = [given] if isinstance(given, State) else list(given or ())
    for state in states:
        if not isinstance(state, State) or state.fluid != fluid:
            raise FrameworkError(f"states and cycle take States of the fluid that is plotted, {fluid!r}")
    return states


def _one_by_one(state: State) -> list[State]:
    plain = state.unwrapped() or state
    return [plain.at(k) for k in np.flatnonzero(np.isfinite(plain.T))]


def plot(
    fluid: Substance | str | os.PathLike[str],
    kind: str = "ph",
    *,
    ax: Axes | None = None,
    states: State | Iterable[State] | None = None,
    cycle: State | Iterable[State] | None = None,
    units: str | Mapping[str, str] = "standard",
) -> Axes:
    """Draw a diagram of a substance.

    Parameters
    ----------
    kind
        "ph", "ts", "pT" or "prho". A mixture's "pT" is its phase envelope, and "envelope" means the same.
    ax
        Where to draw; the default is a new pyplot figure.
    states
        Marked as dots.
    cycle
        Numbered, and joined into a loop. Two that share p, s, h, T or rho are joined along that isoline.
    units
        Of the axes and isolines: "standard" (K, MPa, kg/m³, kJ/kg), "si", "engineering" (°C, bar, kJ/kg) or "us";
        or by property, as in ``"engineering,p=kPa"`` or ``{"T": "degC"}``.

    Examples
    --------
    >>> ethane = framework.load("ethane")
    >>> framework.plot(ethane, "ph", states=ethane.state(300, 1e6)).get_ylabel()
    'p, MPa'
    """
    choice = units if isinstance(units, str) else ",".join(map("=".join, units.items()))
    unit_of = unit_sets.chosen(choice, "standard")
    charts.axes_of(kind)
    substance = as_substance(fluid)
    marked, loop = _own_states(substance, states), _own_states(substance, cycle)
    chart = charts.chart(substance, kind, unit_of)
    if ax is None:
        ax = require("matplotlib.pyplot").subplots(figsize=SIZE, layout="constrained")[1]
    diagram = _Diagram(substance, chart, unit_of, ax)
    own = np.vstack([np.empty((0, 2)), *map(diagram.points, marked + loop)])
    diagram.frame(own)
    diagram.dome()
    diagram.isolines()
    diagram.cycle([one for state in loop for one in _one_by_one(state)])
    if own.size:
        ax.plot(*own.T, "o", color=_USER_COLOUR, markeredgecolor="black", markersize=5, zorder=6)
    ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.1), ncols=5, frameon=False, fontsize=8)
    return ax
