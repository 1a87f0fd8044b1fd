"""A diagram's figure, limits and units, and what is drawn on it."""

import copy
import warnings
from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np

from ...errors import FrameworkError, require
from ...quantities.numbers import Array
from .fluids import completed, extent_of, substance_of
from .lines import AXES, LOGARITHMIC, Base2DObject, IsoLine, spaced, sweeps
from .points import StateContainer
from .units import LETTERS, NATIVE, UNIT_SYSTEMS, D, H, P, PropertyDict, Q, S, T, chosen, index_of, system_of

require("matplotlib", "plot")

import matplotlib.pyplot as plt  # noqa: E402

_COLORS = {T: "Darkred", P: "DarkCyan", H: "DarkGreen", D: "DarkBlue", S: "DarkOrange", Q: "black"}
_EDGE_POINTS = 200
_MOST_DIGITS = 10


def _rounded(values: Array) -> Array:
    """To the fewest digits that keep them apart."""
    magnitudes = np.round(np.log10(np.where(values == 0, 1, abs(values)))).astype(int)
    for digits in range(1, _MOST_DIGITS):
        short = np.array([round(x, digits - k) for x, k in zip(values.tolist(), magnitudes.tolist(), strict=True)])
        if len(set(short)) == len(set(values)):
            return short
    return values


def _four(limits: Sequence[Any]) -> list[Any]:
    if len(limits) != 4:
        raise FrameworkError(f"limits are four numbers, the two ends of each property; there are {len(limits)}")
    return list(limits)


class BasePlot(Base2DObject):
    """Axes for a fluid.

    Parameters
    ----------
    fluid_ref
        A name or an ``AbstractState``.
    graph_type
        "PH", "TS", "HS", "PS", "PD", "TD" or "PT", with the vertical axis first.
    unit_system
        "SI", "KSI" or "EUR". The arguments of the methods are in these units.
    tp_limits
        A name in `TP_LIMITS`, or the lowest and highest T and p in SI. A number below `ID_FACTOR` is a multiple of the
        value at the foot or the top of the dome, and None is the limit of the equation.
    **kwargs
        `figure` or `axis` to draw on, and `props`, the style of each family of isolines.
    """

    UNIT_SYSTEMS = UNIT_SYSTEMS
    LINE_PROPS: ClassVar = {index: {"color": color, "lw": 0.25} for index, color in _COLORS.items()}
    ID_FACTOR, HI_FACTOR, LO_FACTOR = 10.0, 2.25, 1.01
    TP_LIMITS: ClassVar[dict[str, list[Any]]] = {
        "NONE": [None] * 4,
        "DEF": [LO_FACTOR, HI_FACTOR] * 2,
        "ACHP": [173.15, 493.15, 0.25e5, HI_FACTOR],
        "ORC": [273.15, 673.15, 0.25e5, HI_FACTOR],
    }

    def __init__(
        self, fluid_ref: Any, graph_type: str, unit_system: Any = "KSI", tp_limits: Any = "DEF", **kwargs: Any
    ) -> None:
        x, y = chosen("diagram", str(graph_type).replace("RHO", "D").replace("rho", "D"), AXES)
        super().__init__(x, y, fluid_ref)
        self.system, self.limits, self.props = unit_system, tp_limits, kwargs.get("props")
        self._axis: Any = kwargs.get("axis")
        self._figure = kwargs.get("figure", kwargs.get("fig")) if self._axis is None else self._axis.figure
        self._framed: Any = None

    @property
    def system(self) -> Any:
        return self._system

    @system.setter
    def system(self, value: str | PropertyDict) -> None:
        self._system = system_of(value)

    @property
    def limits(self) -> Any:
        return self._limits

    @limits.setter
    def limits(self, value: Any) -> None:
        self._limits = _four(chosen("tp_limits", value, self.TP_LIMITS) if isinstance(value, str) else value)

    @property
    def props(self) -> Any:
        return self._props

    @props.setter
    def props(self, value: Any) -> None:
        self._props = copy.deepcopy(self.LINE_PROPS) | dict(value or {})

    @property
    def figure(self) -> Any:
        if self._figure is None:
            self._figure = plt.figure(layout="tight")
        return self._figure

    @figure.setter
    def figure(self, value: Any) -> None:
        self._figure = value

    @property
    def axis(self) -> Any:
        if self._axis is None:
            self._axis = self.figure.add_subplot()
        if self._framed is not self._axis:
            self._framed = self._axis
            self._frame()
        return self._axis

    @axis.setter
    def axis(self, value: Any) -> None:
        self._axis = value

    def get_axis(self) -> Any:
        return self.axis

    def _frame(self) -> None:
        """Give the axes their scales, and the labels and limits that the program has not set."""
        for letter, index in (("x", self.x_index), ("y", self.y_index)):
            dimension, settings = self.system[index], {}
            if index in LOGARITHMIC:
                settings[f"{letter}scale"] = "log"
            if not getattr(self._axis, f"get_{letter}label")():
                settings[f"{letter}label"] = f"{dimension.label} ${dimension.symbol}$ / {dimension.unit}"
            if getattr(self._axis, f"get_autoscale{letter}_on")():
                settings[f"{letter}lim"] = dimension.from_SI(self._span(index))
            self._axis.set(**settings)

    def _box(self) -> Array:
        """The limits in SI, as a row for T and a row for p."""
        fluid = extent_of(self.state)
        scales = fluid.T_min, fluid.T_top, fluid.p_min, fluid.p_top
        ends = fluid.T_min, fluid.T_max, fluid.p_min, fluid.p_max
        box = np.reshape(
            [
                end if limit is None else limit * scale if limit < self.ID_FACTOR else limit
                for limit, scale, end in zip(self.limits, scales, ends, strict=True)
            ],
            (2, 2),
        )
        box = np.clip(box, np.reshape(ends[::2], (2, 1)), np.reshape(ends[1::2], (2, 1)))
        if not (box[:, 0] < box[:, 1]).all():
            message = f"the limits {self.limits} leave nothing of the range, {ends[0]:g} to {ends[1]:g} K"
            raise FrameworkError(f"{message} and {ends[2]:g} to {ends[3]:g} Pa")
        return box

    def _span(self, index: int) -> Array:
        """Of a property over the corners of the limits, in SI; over their edges if a corner is solid."""
        temperatures, pressures = self._box()
        if index in (T, P, Q):
            return {T: temperatures, P: pressures, Q: np.array([0.0, 1.0])}[index]
        for count in (2, _EDGE_POINTS):
            edges = {"T": spaced(T, temperatures[0], temperatures[1], count)[:, None], "p": pressures}
            values = getattr(substance_of(self.state).state(**edges, on_error="nan"), NATIVE[index])
            if np.isfinite(values).all():
                break
        return np.array([np.nanmin(values), np.nanmax(values)])

    def get_Tp_limits(self) -> list[float]:
        temperatures, pressures = self._box()
        return [*self.system[T].from_SI(temperatures), *self.system[P].from_SI(pressures)]

    def set_Tp_limits(self, limits: Sequence[float | None]) -> None:
        pairs = zip((T, T, P, P), _four(limits), strict=True)
        self.limits = [None if limit is None else self.system[index].to_SI(limit) for index, limit in pairs]

    def get_axis_limits(self, x_index: int | str | None = None, y_index: int | str | None = None) -> list[float]:
        """Those of the axes; for another property, its span within the limits of T and p."""
        shown = {self.x_index: self.axis.get_xlim(), self.y_index: self.axis.get_ylim()}
        wanted = (index_of(x_index or self.x_index), index_of(y_index or self.y_index))
        return [end for k in wanted for end in (shown[k] if k in shown else self.system[k].from_SI(self._span(k)))]

    def set_axis_limits(self, limits: Sequence[float]) -> None:
        limits = _four(limits)
        self.axis.set(xlim=limits[:2], ylim=limits[2:])

    generate_ranges = staticmethod(spaced)

    def title(self, title: str) -> None:
        self.axis.set_title(title)

    def xlabel(self, xlabel: str) -> None:
        self.axis.set_xlabel(xlabel)

    def ylabel(self, ylabel: str) -> None:
        self.axis.set_ylabel(ylabel)

    def grid(self, b: bool | None = None, **kwargs: Any) -> None:
        self.axis.grid(kwargs.pop("visible", b), **kwargs)

    def draw(self) -> None:
        self._framed = None  # the program may have cleared the axes
        _ = self.axis

    def show(self) -> None:
        self.draw()
        plt.show()

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        self.draw()
        self.figure.savefig(*args, **kwargs)


class PropertyPlot(BasePlot):
    """A diagram with isolines and processes. It takes the arguments of `BasePlot`."""

    def __init__(self, fluid_name: Any, graph_type: str, **kwargs: Any) -> None:
        super().__init__(fluid_name, graph_type, **kwargs)
        self.isolines: dict[int, list[IsoLine]] = {}
        self._drawn: dict[IsoLine, Any] = {}
        self._box()  # a refusal should leave no empty figure behind
        super().draw()

    def _levels(self, index: int, given: Any, num: int | None) -> Array:
        dimension = self.system[index]
        values = dimension.from_SI(self._span(index)) if given is None else np.sort(np.ravel(given).astype(float))
        if not values.size or not np.isfinite(values).all() or (values.size == 1 and num != 1):
            raise FrameworkError(f"iso_range is the two ends of a range, or else `num` values; it is {given!r:.80}")
        if index == Q and not 0 <= values[0] <= values[-1] <= 1:
            raise FrameworkError(f"a quality is between 0 and 1; iso_range is {given!r:.80}")
        if values.size != 2:
            return values
        if num is None or num < 2:
            raise FrameworkError(f"a range takes at least two isolines; num is {num}")
        return spaced(index, values[0], values[1], num)

    def calc_isolines(
        self,
        iso_type: int | str | None = None,
        iso_range: Any = None,
        num: int = 15,
        rounding: bool = False,
        points: int = 250,
        tracing: bool = True,
    ) -> None:
        """Add `num` lines of one property to `isolines`, or of every property that is not an axis.

        `iso_range` has the first and last value, or all of them; `rounding` shortens them to a few digits.
        """
        axes = self.x_index, self.y_index
        if iso_type is None or iso_type == "all":
            for family in (D, H, P, S, T, Q):
                if family not in axes and sweeps(substance_of(self.state), family):
                    self.calc_isolines(family, None, num, rounding, points)
            return
        index = index_of(iso_type)
        values = self._levels(index, iso_range, num)
        values = self.system[index].to_SI(_rounded(values) if rounding else values)
        lines = [IsoLine(index, *axes, value, self.state) for value in values]
        extent, spans = extent_of(self.state), dict(zip((T, P), self._box(), strict=True))
        for k, shown in zip(axes, np.reshape(self.get_axis_limits(), (2, 2)), strict=True):
            if k in spans:  # the axis may have been set wider than the limits
                ends = [*spans[k], *(end for end in self.system[k].to_SI(shown) if end > 0)]
                spans[k] = min(ends), max(ends)
        for line in lines:
            line.trace(extent, spans[T], spans[P], points)
        if empty := [line.value for line in lines if not np.isfinite(line.x + line.y).any()]:
            listed = ", ".join(f"{self.system[index].from_SI(value):g}" for value in empty)
            if iso_range is not None:
                warnings.warn(f"no state has {LETTERS[index]} = {listed} {self.system[index].unit} here", stacklevel=2)
        self.isolines.setdefault(index, []).extend(lines)

    def _plot(self, x: Any, y: Any, style: dict[str, Any]) -> Any:
        x, y = (self.system[k].from_SI(np.asarray(z, float)) for k, z in ((self.x_index, x), (self.y_index, y)))
        return self.axis.plot(x, y, **style)[0]

    def draw_isolines(self) -> None:
        """Each once, however often this is called; the bubble and dew lines twice as thick."""
        for index, lines in self.isolines.items():
            for line in lines:
                if line in self._drawn and self._drawn[line] in self.axis.lines:
                    self._drawn[line].remove()
                drawn = self._drawn[line] = self._plot(line.x, line.y, self.props.get(index, {}))
                if index == Q and line.value in (0, 1):
                    drawn.set(linewidth=2 * drawn.get_linewidth(), alpha=1.0)

    def draw(self) -> None:
        super().draw()
        self.draw_isolines()

    def _placed(self, states: StateContainer) -> Array:
        axes = self.x_index, self.y_index
        points = [states[number] for number in states]
        points = [point if set(axes) <= set(point) else completed(self.state, point) for point in points]
        return np.array([[point[index] for index in axes] for point in points], float).reshape(-1, 2)

    def draw_process(
        self, statecontainer: StateContainer, points: StateContainer | None = None, line_opts: Any = None
    ) -> None:
        """Join the states by straight lines. Those that come twice in a row get a marker, as do `points`."""
        path = self._placed(statecontainer)
        corners = np.isclose(path, np.roll(path, 1, axis=0), rtol=1e-8, atol=0).all(axis=1)
        marked = path[corners] if points is None else np.vstack([path[corners], self._placed(points)])
        style = dict(line_opts or {"color": "r", "lw": 1.5})
        line = self._plot(path[:, 0], path[:, 1], style)
        marker = {"linestyle": "none", "marker": style.get("marker", "o"), "color": line.get_color()}
        self._plot(marked[:, 0], marked[:, 1], marker | {"alpha": line.get_alpha(), "zorder": line.get_zorder()})


class PropsPlot(PropertyPlot):
    """The former name of `PropertyPlot`."""

    def __init__(
        self, fluid_name: Any, graph_type: str, units: str = "KSI", reciprocal_density: bool = False, **kwargs: Any
    ) -> None:
        super().__init__(fluid_name, graph_type, **{"unit_system": units, **kwargs})
