"""A line on which one property is constant, traced as on our own diagrams."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backend import Boundary
from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...tools.plots import glides, isolines
from .fluids import CriticalPoint, Extent, extent_of, process_fluid_state, substance_of
from .units import LETTERS, NATIVE, D, H, P, Q, S, T, index_of

AXES = {"TS": (S, T), "PH": (H, P), "HS": (S, H), "PS": (S, P), "PD": (D, P), "TD": (D, T), "PT": (T, P)}
"""The properties along x and y."""

LOGARITHMIC = (P, D)

_ROUNDING = 1e-9
_HOTTEST = 1.5  # of the highest temperature of the range; CoolProp extrapolates so far


def spaced(index: int, low: float, high: float, count: int) -> Array:
    """Evenly, as the property's axis shows them."""
    return (np.geomspace if index in LOGARITHMIC and min(low, high) > 0 else np.linspace)(low, high, count)


def interpolate_values_1d(x: Any, y: Any, x_points: Any = None, kind: str = "linear") -> Array:
    """`y` at `x_points`, or else at every finite `x`."""
    from scipy.interpolate import interp1d

    x = np.asarray(x, float)
    return interp1d(x, y, kind=kind)(x[np.isfinite(x)] if x_points is None else x_points)


def sweeps(fluid: Any, index: int) -> list[int]:
    """Those of p and T that fix a state together with this property."""
    pairs = list(map(set, fluid.inputs))
    return [along for along in (P, T) if {NATIVE[index], NATIVE[along]} in pairs]


def _at_quality(fluid: Any, extent: Extent, q: float, count: int) -> Any:
    if fluid.boundary is Boundary.ENVELOPE:
        line = glides.joined([fluid.envelope()])
        if q in (0, 1):
            # Each takes in the first point of the other, so that they meet.
            return line.taken((line.q == q) | np.append(line.q[1:] == q, False))
        return glides.at_quality(fluid, q, (extent.p_min, np.nanmax(line.p)), "molar_q")
    if fluid.boundary is Boundary.GLIDE and 0 < q < 1:
        return glides.at_quality(fluid, q, (extent.p_min, extent.p_top))
    return fluid.state(T=isolines.toward_critical(extent.T_min, extent.T_top, count), q=q, on_error="nan")


class Base2DObject:
    """Two axes and a fluid."""

    def __init__(self, x_type: int | str, y_type: int | str, state: Any = None, small: float | None = None) -> None:
        self.x_index, self.y_index = index_of(x_type), index_of(y_type)
        self._state = None if state is None else process_fluid_state(state)

    @property
    def state(self) -> Any:
        return self._state

    @state.setter
    def state(self, value: Any) -> None:
        self._state = process_fluid_state(value)

    @property
    def critical_state(self) -> CriticalPoint:
        return CriticalPoint(self.state)


class IsoLine(Base2DObject):
    """The points `x` and `y` at which the property `i_index` has this `value`; all in SI, and NaN where none is."""

    def __init__(
        self, i_index: int, x_index: int, y_index: int, value: float = 0.0, state: Any = None, tracing: bool = True
    ) -> None:
        super().__init__(x_index, y_index, state)
        self.i_index, self.value, self.tracing = index_of(i_index), float(value), tracing
        self.x: Any = None
        self.y: Any = None
        if self.i_index in (self.x_index, self.y_index):
            raise FrameworkError(f"{LETTERS[self.i_index]} is an axis of this diagram, and so has no isolines on it")

    def _keep(self, trace: Any, shown: Any = True) -> None:
        self.x, self.y = (np.where(shown, getattr(trace, NATIVE[k]), np.nan) for k in (self.x_index, self.y_index))

    def trace(self, extent: Extent, temperatures: Sequence[float], pressures: Sequence[float], count: int) -> None:
        """Across these spans. An isotherm or isobar gets its corners on the dome as further points."""
        fluid, fixed = substance_of(self.state), {NATIVE[self.i_index]: self.value, "extrapolate": True}
        if self.i_index == Q:
            self._keep(_at_quality(fluid, extent, self.value, count))
            return
        ways = sweeps(fluid, self.i_index) or [T]  # with none, the fluid says which pairs it takes
        along = ways[-1] if self.i_index in (D, S) and P not in (self.x_index, self.y_index) else ways[0]
        low, high = temperatures if along == T else pressures
        values = spaced(along, low, high, count)
        if self.i_index in (T, P):
            line = glides.swept(fluid, fixed, NATIVE[along], values)
            place = getattr(line, NATIVE[along])
            line = line.taken(~((place < low * (1 - _ROUNDING)) | (place > high * (1 + _ROUNDING))))
        elif fluid.boundary is Boundary.ENVELOPE:
            line = glides.sparingly(fluid, NATIVE[along], values, **fixed)
        else:
            line = fluid.state(**fixed, **{NATIVE[along]: values}, on_error="nan")
        hottest = np.inf if self.i_index == T else max(_HOTTEST * extent.T_max, temperatures[1])
        self._keep(line, (line.T >= extent.T_min * (1 - _ROUNDING)) & (line.T <= hottest))

    def calc_range(self, xvals: Any = None, yvals: Any = None) -> None:
        """At the given values of the axis that is p, or else T, or else s."""
        if self.i_index == Q:
            self.calc_sat_range(num=len(next((x for x in (xvals, yvals) if x is not None), range(200))))
            return
        given = {self.x_index: xvals, self.y_index: yvals}
        # T and p would skip the two-phase region of an isobar.
        order = (S, D, H, T) if self.i_index == P else (P, T, S, D, H)
        along = next((index for index in order if given.get(index) is not None), None)
        if along is None:
            raise FrameworkError("an isoline needs the values of one of its axes")
        inputs = {NATIVE[self.i_index]: self.value, NATIVE[along]: np.asarray(given[along], float)}
        self._keep(substance_of(self.state).state(**inputs, extrapolate=True, on_error="nan"))

    def calc_sat_range(self, Trange: Any = None, Prange: Any = None, num: int = 200) -> None:
        """A line of constant quality: at these temperatures, or these pressures, or up to the critical point."""
        fluid = substance_of(self.state)
        if Trange is None and Prange is None:
            self._keep(_at_quality(fluid, extent_of(self.state), self.value, num))
        else:
            given = {"p": np.asarray(Prange, float)} if Trange is None else {"T": np.asarray(Trange, float)}
            quality = {"molar_q" if fluid.boundary is Boundary.ENVELOPE else "q": self.value}
            self._keep(fluid.state(**given, **quality, on_error="nan"))

    def sanitize_data(self) -> None:
        """Drop the points that have no state; CoolProp would make some up by interpolation."""
        known = np.isfinite(self.x) & np.isfinite(self.y)
        self.x, self.y = self.x[known], self.y[known]
