"""Draws a chart on matplotlib's axes, with the user's states and measurements."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities import unit_sets
from ...substances.state import State
from ..measurements.tables import Measurements, authors_in
from . import MARKERS, axis_label, binaries, charts, diagnostics, isolines, legend_text, literal, title_text

_COLOURS = {"T": "#c0392b", "p": "#1f6fb2", "s": "#2e8b57", "rho": "#7d3c98", "q": "#808080"}
_COLOURS |= {"relative_humidity": "#1f6fb2", "h_per_dry_air": "#c0392b", "wet_bulb": "#2e8b57"}
_LABELLED_AT = {"T": 0.93, "p": 0.95, "s": 0.93, "rho": 0.9, "q": 0.35}  # the share of a line's visible length
_LABELLED_AT |= {"relative_humidity": 0.9, "h_per_dry_air": 0.1, "wet_bulb": 0.95}
_BOUNDARIES: dict[str, dict[str, Any]] = {
    "melting": {"linestyle": "--", "linewidth": 1},
    "dew line": {"color": "#1f4e79"},
    **{name: {"color": f"C{k}"} for k, name in enumerate(diagnostics.IDEAL_CURVES)},
    "C ρc²": {"color": "C0"},
}
_MARKERS = {"cricondenbar": "^", "cricondentherm": ">"}
_LEVELS = [*(f"C{k}" for k in range(10)), "black", "navy"]
_USER_COLOUR = "#e67e00"
_OWN_STATES = {"marker": "o", "ls": "none", "color": _USER_COLOUR, "mec": "black", "markersize": 5, "zorder": 6}


class Drawing:
    def __init__(self, fluid: Any, chart: charts.Chart, units: Mapping[str, str], ax: Any) -> None:
        self.fluid, self.chart, self.ax = fluid, chart, ax
        self.units = {**units, "T": "K"} if chart.logarithmic_x else units
        self.labels: list[Any] = []

    def draw(self, marked: list[State], loop: list[State], measured: Mapping[str, Any]) -> None:
        own = np.vstack([np.empty((0, 2)), *map(self.points, marked + loop)])
        self.frame(np.vstack([own, *measured.values()]))
        self.dome()
        self.isolines()
        self.cycle([one for state in loop for one in _one_by_one(state)])
        for k, (author, points) in enumerate(measured.items()):
            style = {"marker": MARKERS[k % len(MARKERS)], "color": f"C{k + 1}", "markersize": 4, "zorder": 5}
            self.ax.plot(*points.T, linestyle="none", label=legend_text(author), **style)
        if own.size:
            self.ax.plot(*own.T, **_OWN_STATES)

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
        self.ax.set_xscale("log" if self.chart.logarithmic_x else "linear")
        for k, set_limits in enumerate((self.ax.set_xlim, self.ax.set_ylim)):
            low, high = self.chart.limits[k]
            if own.size:
                margin = 0.04 * (high - low)
                wider = (
                    (own[:, k].min() / 1.5, own[:, k].max() * 1.5)
                    if (logarithmic if k else self.chart.logarithmic_x)
                    else (own[:, k].min() - margin, own[:, k].max() + margin)
                )
                low, high = min(low, wider[0]), max(high, wider[1])
            set_limits(low, high)
        x, y = (axis_label(name, self.units[name]) if name in self.units else literal(name) for name in self.chart.axes)
        self.ax.set(xlabel=x, ylabel=y)
        self.ax.set_title(title_text(self.fluid.label), wrap=True)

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

    def measured(self, tables: Sequence[Measurements]) -> dict[str, Any]:
        """By author. What a table lacks of the two axes is computed from its inputs."""
        found: dict[str, list[Any]] = {}
        for data, authors in zip(tables, authors_in(tables), strict=True):
            if data.fractions:
                raise FrameworkError('this diagram is of one composition; vapour-liquid data go on "pxy" and "Txy"')
            state, columns = self.fluid.state(**data.inputs, on_error="nan"), {**data.inputs, **data.measured}
            own = SimpleNamespace(**{x: columns[x] if x in columns else getattr(state, x) for x in self.chart.axes})
            points = charts.placed(self.fluid, own, self.chart.axes, self.units)
            if lost := int(np.isnan(points).any(axis=1).sum()):
                warnings.warn(
                    f"{lost} of {len(points)} rows of the data have no state, and are not drawn", stacklevel=3
                )
            for author, point in zip(authors, points, strict=True):
                found.setdefault(author or "data", []).extend([point] * bool(np.isfinite(point).all()))
        return {author: np.reshape(points, (-1, 2)) for author, points in found.items()}

    def binary(self, held: str, rows: Mapping[str, Any], index: Any, states: Sequence[State]) -> None:
        """A colour for each isotherm or isobar, and a marker for each author: filled for the liquid."""
        along, name = self.chart.axes[1], self.fluid.components[0].name
        values = unit_sets.from_si(along, rows[along], self.units[along])
        marked = [
            np.ravel(x)
            for state in (state.unwrapped() or state for state in states)
            for x in (state.composition[name], unit_sets.from_si(along, getattr(state, along), self.units[along]))
        ]
        heights = np.concatenate([values[index >= 0], *marked[1::2]])
        self.frame(np.column_stack([np.full(heights.size, 0.5), heights])[np.isfinite(heights)])
        self.ax.set_title(title_text(binaries.title_of(self.fluid)), wrap=True)
        for k, (side, points, value) in enumerate(self.chart.boundaries):
            label = f"{value:.5g} {unit_sets.typeset(self.units[held])}" if side == "bubble line" else "_dew line"
            self.ax.plot(*points.T, "-" if side == "bubble line" else "--", color=_LEVELS[k // 2], label=label)
        for j, author in enumerate(dict.fromkeys(rows["author"][index >= 0])):
            style = {"marker": MARKERS[j % len(MARKERS)], "linestyle": "none", "markersize": 4.5}
            for k in np.unique(index[index >= 0]):
                own = (index == k) & (rows["author"] == author)
                self.ax.plot(rows["x"][own], values[own], color=_LEVELS[k], **style)
                self.ax.plot(rows["y"][own], values[own], color=_LEVELS[k], markerfacecolor="white", **style)
            self.ax.plot([], [], color="grey", label=legend_text(author or "data"), **style)
        self.ax.plot([], [], color="grey", label="liquid")
        self.ax.plot([], [], "--", color="grey", label="vapour")
        self.ax.plot(*marked, **_OWN_STATES)

    def cycle(self, states: Sequence[State]) -> None:
        closed = len(states) > 2 and not np.array_equal(self.points(states[0]), self.points(states[-1]))
        for start, end in zip(states, [*states[1:], *states[: int(closed)]], strict=False):
            self.ax.plot(*self.points(isolines.process(start, end)).T, color=_USER_COLOUR, linewidth=2, zorder=5)
        for k, state in enumerate(states if closed or len(states) < 3 else states[:-1], 1):
            for point in self.points(state):
                self.ax.annotate(str(k), point, (5, 5), textcoords="offset points", fontweight="bold", zorder=7)


def _one_by_one(state: State) -> list[State]:
    plain = state.unwrapped() or state
    return [plain.at(k) for k in np.flatnonzero(np.isfinite(plain.T))]
