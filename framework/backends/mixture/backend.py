"""A set of components in given proportions, behind the common protocol.

The payload of a point is its `Points`, whose arrays are flat. A short cut gives floats in their place: h, s, cv, cp
and w, and then the row of its split if it has one.
"""

import functools
import math
from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from ...backend import Backend, Boundary, Caution, Jacobian, Known, Options, Point, Question, Solution, shape_of
from ...errors import StateError
from ...quantities import pairs
from ...quantities.conventions import Range
from ...quantities.identities import VARIABLES
from ...quantities.numbers import Array, Value, frozen
from ...refusals import Failure
from . import derived, estimates, refusals, single_phase_bound
from . import transport_states as transport
from .cautions import checks_of
from .derived import Points
from .single.layout import POINT
from .single.routes import Chained, Route
from .solvers import layout as L
from .solving import Request, solve
from .system import System
from .transport.models import NAMES as TRANSPORT

Shape = tuple[int, ...] | None
"""That of the results; None for floats."""

PAIRS = tuple(pair for pair in pairs.PAIRS if pair != ("rho", "q"))
"""The inputs of `Mixture.state`. `molar_q` may take the place of q."""

SHIFTED = ("h", "s")
"""What the `offsets` are added to."""

_NO_OFFSETS = frozen(np.zeros(len(SHIFTED)))
_NOT_AT_HAND = (math.nan,) * len(derived.CALORIC)
_THERMODYNAMIC = frozenset((*derived.CALORIC, *derived.FORMULAS))
_INPUTS = (*PAIRS, ("T", "molar_q"), ("p", "molar_q"))


def flat(value: Any, shape: tuple[int, ...], rows: tuple[int, ...] = ()) -> Array:
    """As the solvers read it: after any leading `rows`, one axis with a value for each state or one for all."""
    if type(value) is float:
        return np.array([value])
    value = np.asarray(value, float)
    own = value.shape[len(rows) :]
    if own != shape and math.prod(own) != 1:
        value = np.broadcast_to(value.reshape(*rows, *[1] * (len(shape) - len(own)), *own), (*rows, *shape))
    value = np.ascontiguousarray(value.reshape(*rows, value.size // math.prod(rows)))
    return value if value.flags.aligned else value.copy()


def _shape(point: Point) -> Shape:
    return None if type(point[0]) is float else point[0].shape


def shaped(values: Array, shape: Shape) -> Value:
    return values.item() if shape is None else frozen(values).reshape(shape)


def point_of(points: Points, shape: Shape) -> Point:
    return (*(shaped(x, shape) for x in points[2:6]), points)


def _at_hand(*point: Any) -> tuple[float, ...]:
    return point[4 : len(POINT)] if type(point[4]) is float else _NOT_AT_HAND


def _with_gaps(value: Value) -> tuple[Value, bool]:
    return value, type(value) is not float or value != value


class MixtureBackend(Backend):
    """`x` has a row of mole fractions for each component, and `offsets` one for each of `SHIFTED`."""

    inputs: tuple[tuple[str, ...], ...] = _INPUTS
    choices = {"phase": (("T", "p"),), "branch": tuple(x for x in _INPUTS if x[1].endswith("q"))}  # noqa: RUF012
    boundary = Boundary.ENVELOPE
    highest_derivative = 2

    def __init__(self, system: System, x: Array, offsets: Array = _NO_OFFSETS) -> None:
        self.system, self.x, self.offsets = system, x, offsets
        self.properties = _THERMODYNAMIC | (system.transport.names - (set() if self.boundary else {"surface_tension"}))
        self._bound: Array | None = None
        self._tested = 0
        self._checks = checks_of(system)
        self.wary = system.transport.wary | frozenset([""] if system.estimated or self._checks.up_to else [])

    @property
    def cautious_up_to(self) -> float:
        """No state that is hotter has a caution of its own."""
        return math.inf if self.system.estimated else self._checks.up_to

    def like(self, x: Array, offsets: Array = _NO_OFFSETS) -> Self:
        """The same components in other proportions."""
        return type(self)(self.system, frozen(x), offsets)

    def points(self, point: Point) -> Points:
        if type(point[4]) is not float:
            return point[4]
        splits = np.array(point[len(POINT) :]).reshape(-1, L.PHASE_FRACTIONS + 2 * self.system.count)
        return Points(self.system, self.x[:, None], *np.array(point[:4])[:, None], splits)  # type: ignore[call-arg]

    def mean(self, column: int) -> Value:
        mean = self.system.mean(column, self.x)
        return frozen(mean) if mean.ndim else float(mean)

    @functools.cached_property
    def molar_mass(self) -> Value:
        return self.mean(L.MASS)

    @property
    def R(self) -> Value:
        return self.system.R / self.molar_mass

    @property
    def range(self) -> Range:  # type: ignore[override]
        return Range(*map(self.mean, (L.T_MIN, L.T_MAX, L.P_MAX)))

    @property
    def parameters(self) -> dict[str, Value]:  # type: ignore[override]
        return {"the fractions": self.x[0]}

    def solve(self, inputs: Any, values: Sequence[Any], options: Options) -> Solution:
        shape = shape_of((*inputs, "the fractions"), (*values, self.x[0]))
        size, request = math.prod(shape), Request(inputs, options.choice, options.extrapolate)
        given = self._given(inputs, values, shape)
        points, refused, caloric = solve(self.system, request, *given, size, self._bound_for(request, size))
        point = point_of(points, None if not shape and all(type(x) is float for x in values) else shape)
        return Solution(point, None if caloric is None else self._caloric(caloric, point), bool(refused))

    def diagnose(self, inputs: Any, values: Sequence[float], options: Options) -> Failure:
        x, a, b = self._given(inputs, values, ())
        return refusals.explained(self.system, Request(inputs, options.choice, options.extrapolate), x, a[0], b[0])

    def _given(
        self, inputs: tuple[str, ...], values: Sequence[Any], shape: tuple[int, ...]
    ) -> tuple[Array, Array, Array]:
        """The fractions and the two inputs, as the solvers take them."""
        a, b = (self._offset(name, flat(x, shape), shape, -1) for name, x in zip(inputs, values, strict=True))
        return flat(self.x, shape, self.x.shape[:1]), a, b

    def _offset(self, name: str, values: Array, shape: tuple[int, ...], sign: int) -> Array:
        name = "h" if name == "u" else name
        if name not in SHIFTED or self.offsets is _NO_OFFSETS:
            return values
        return values + sign * flat(self.offsets[SHIFTED.index(name)], shape)

    def _bound_for(self, request: Request, size: int) -> Array | None:
        if self._bound is None and request.pair == ("T", "p") and not request.choice and self.x.ndim == 1:
            self._tested += size
            if self._tested >= single_phase_bound.WORTH_FROM:
                self._bound = single_phase_bound.find(self.system, self.x[:, None])
        return self._bound

    def _caloric(self, rows: Array, point: Point) -> Known:
        shape = _shape(point)
        return {
            name: _with_gaps(shaped(self._offset(name, values, shape or (), 1), shape))
            for name, values in zip(derived.CALORIC, rows, strict=True)
        }

    def evaluate(self, name: str, point: Point, limits: str) -> Known:
        with np.errstate(all="ignore"):
            if name in derived.CALORIC:
                return self._caloric(derived.caloric(self.points(point)), point)
            if name in self.system.transport.names:
                found = {name: transport.values(self.system.transport, name, self.points(point))}
            else:
                found = derived.FORMULAS[name](self.points(point))
        return {name: _with_gaps(shaped(values, _shape(point))) for name, values in found.items()}

    def _transport_cautions(self, name: str, point: Point) -> dict[str, Caution]:
        found = transport.cautions(self.system.transport, name, self.points(point))
        return {cause: Caution(words, where.reshape(np.shape(point[0]))) for cause, (words, where) in found.items()}

    def why_not(self, name: str) -> str:
        lacking = self.system.transport.lacking(name) if name in TRANSPORT else ()
        return f", since there is none for {' and '.join(lacking)}" if lacking else ""

    def facts(self) -> list[tuple[str, str]]:
        return list(self.system.transport.facts())

    def jacobian(self, point: Point, of_the_dome: bool) -> Jacobian:
        slopes, shape = derived.jacobian(self.points(point), of_the_dome), np.shape(point[0])
        return {name: (x[0].reshape(shape), x[1].reshape(shape)) for name, x in slopes.items()}

    def derivative(self, asked: Question, point: Point) -> Value | None:
        if len(asked.names) == 3 and asked.names[0] in (*VARIABLES, "q"):
            return super().derivative(asked, point)
        from . import slopes  # few callers need it, and it imports the pure backend's programs

        known = self.evaluate("h", point, "none")
        h, s = (np.ravel(known[name][0]) for name in SHIFTED)
        return slopes.derivative(asked, self.points(point), h, s).reshape(np.shape(point[0]))

    def _route(self, inputs: Any, options: Options) -> Route:
        offsets = dict(zip(SHIFTED, self.offsets.tolist(), strict=True))
        shifts = [offsets.get("h" if name == "u" else name, 0.0) for name in inputs]
        return Route(
            self.system, self.x, Request(inputs, options.choice, options.extrapolate), shifts, offsets.values()
        )

    def short_cuts(self, inputs: tuple[str, ...], options: Options) -> tuple[Any, Any] | None:
        return (self._route(inputs, options).for_python(), _at_hand) if self.x.ndim == 1 else None

    def chain(self, inputs: tuple[str, ...], outputs: tuple[str, ...], options: Options) -> list[Any]:
        if self.x.ndim > 1 or np.isnan(self.x).any():
            raise StateError("a function is for one composition, and these fractions are arrays or NaN", cause="shape")
        return Chained(self._route(inputs, options), self.properties, self.parameters).chain(inputs, outputs, options)

    def standing_cautions(self, name: str) -> dict[str, Caution]:
        found = transport.estimates(self.system.transport, name, self.x) if name in self.system.transport.wary else {}
        return found | estimates.caution(self.system.recipe, self.x)

    def cautions(self, name: str, point: Point) -> dict[str, Caution]:
        if name:
            return self._transport_cautions(name, point)
        found = estimates.caution(self.system.recipe, self.x) if self.system.estimated else {}
        if type(point[0]) is float and point[0] > self._checks.up_to:
            return found
        for cause, (words, where) in self._checks.of_states(self.points(point)).items():
            found[cause] = Caution(words, where.reshape(np.shape(point[0])))
        return found

    def phase(self, point: Point) -> Any:
        return shaped(derived.phases(self.points(point)), _shape(point))

    def molar_quality(self, point: Point) -> Value:
        return shaped(derived.molar_quality(self.points(point)), _shape(point))

    def by_component(self, name: str, point: Point) -> list[Value]:
        points = self.points(point)
        with np.errstate(all="ignore"):
            rows = points.x if name == "composition" else derived.fugacity_coefficients(points)
        return [shaped(row, _shape(point)) for row in np.where(points.T == points.T, rows, np.nan)]

    def side(self, point: Point, name: str) -> tuple[Self, Point]:
        points, shape, offsets = self.points(point).side(name), np.shape(point[0]), self.offsets
        if offsets.ndim > 1:
            offsets = np.stack([np.broadcast_to(row, shape) for row in offsets])
        return self.like(points.x.reshape(len(points.x), *shape), offsets), point_of(points, _shape(point))

    def at(self, shape: tuple[int, ...], index: Any) -> Self:
        if self.x.ndim == 1:
            return self
        size = math.prod(shape)
        x, offsets = (
            np.broadcast_to(flat(rows, shape, rows.shape[:1]), (len(rows), size)) for rows in (self.x, self.offsets)
        )
        return self.like(np.array(x[:, index]), offsets[:, index])

    def take(self, point: Point, index: Any) -> Point:
        places = np.arange(self.points(point).T.size)[index]
        return point_of(self.points(point).at(np.ravel(places)), np.shape(places) or None)

    def stored(self, point: Point) -> tuple[Any, ...]:
        return _shape(point), *self.points(point)[2:]

    def restored(self, *parts: Any) -> Point:
        shape, *arrays = parts
        rows = (np.array(values, order="C") for values in arrays)
        return point_of(Points(self.system, flat(self.x, shape or (), self.x.shape[:1]), *rows), shape)
