"""The one seam between a kind of model and all that users hold.

A `Backend` solves states and evaluates properties on bare numbers. `Substance` and `State` add the rest, once for every
kind: the checks of options, errors, cautions, containers, pickling, and what follows from `quantities.identities`.
"""

import enum
import math
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple, Self

import numpy as np

from .errors import FrameworkError, StateError
from .quantities import identities
from .quantities.conventions import Critical, Range
from .quantities.numbers import Value, frozen, plain
from .quantities.properties import TABLE, Where
from .refusals import Failure

Point = tuple[Any, ...]
"""T, p, rho and q, and then the backend's own payload. They are all floats, or all contiguous arrays of one shape, in
which all but T may be a single value for all points. T is NaN at a refused state, and q outside the two-phase region.
"""

Known = dict[str, tuple[Value, bool]]
"""A property's value by its name, and whether it may be NaN where the state is not."""

Jacobian = Mapping[str, tuple[Value, Value]]
"""The derivatives of T, p, rho, h and s, and of q if there are two phases, by the model's own two variables."""

PHASES = ("", "liquid", "vapor", "two-phase", "supercritical")

CHOICES = {"phase": ("liquid", "vapor"), "branch": ("lower", "upper", "normal")}
"""The options of `state` that pick one of several solutions, and their values."""


class Boundary(enum.StrEnum):
    """Where liquid meets vapour."""

    CURVE = "curve"  # one saturation line
    GLIDE = "glide"  # the prescribed bubble and dew lines of a pseudo-pure fluid
    ENVELOPE = "envelope"  # a mixture's


class Options(NamedTuple):
    """A caller's options. `choice` is the value of one of the `CHOICES`."""

    extrapolate: bool = False
    choice: str | None = None


class Solution(NamedTuple):
    """The states, the properties that came for nothing, and whether any T may be NaN."""

    point: Point
    known: Known | None = None
    gaps: bool = True


class Caution(NamedTuple):
    """Why a result should not be trusted blindly, and where: True, or a mask of the points."""

    words: str
    where: Any = True


class Question(NamedTuple):
    """A derivative. `names` are of, wrt and const, and for a second derivative wrt and const again."""

    names: tuple[str, ...]
    two_phase: bool = False

    @property
    def of_the_dome(self) -> bool:
        """Whether a saturated state counts as one of two phases."""
        return self.two_phase or "q" in self.names


class Backend:
    """One model, solved. It is immutable and safe in threads. A value is NaN where it is undefined.

    A backend states the first four attributes, and implements `solve`, `diagnose`, `evaluate` and `jacobian`.

    Attributes
    ----------
    inputs
        The combinations of names that `solve` takes.
    properties
        The names that `evaluate` takes. Any other property is derived from the Jacobian if an identity gives it.
    range
        Where the model holds.
    molar_mass, R
        kg/mol and J/(kg K); NaN if they mean nothing.
    lacks
        The properties that an identity would give, but that mean nothing in this model.
    choices
        For each of the `CHOICES` that it takes, the inputs with which it does.
    boundary, critical
        Where its liquid meets its vapour, and where that ends; None if it has one phase only.
    highest_derivative
        The order up to which `derivative` answers.
    wary
        The properties that may come with `cautions`; "" stands for the state itself.
    parameters
        Its own values that broadcast with the inputs, such as a fraction, each by the name of its option of `load`.
    attributes
        What its substance offers as attributes, besides those of every substance.
    """

    inputs: tuple[tuple[str, ...], ...]
    properties: frozenset[str]
    range: Range
    molar_mass: Value = math.nan
    R: Value = math.nan
    lacks: frozenset[str] = frozenset()
    choices: Mapping[str, Sequence[tuple[str, ...]]] = MappingProxyType({})
    boundary: Boundary | None = None
    critical: Critical | None = None
    highest_derivative = 1
    wary: frozenset[str] = frozenset()
    parameters: Mapping[str, Value] = MappingProxyType({})
    attributes: Mapping[str, Any] = MappingProxyType({})

    def solve(self, inputs: tuple[str, ...], values: Sequence[Any], options: Options) -> Solution:
        """The states at one of its `inputs`. Each value is a float or an array, which is the caller's own."""
        raise NotImplementedError

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        """Why `solve` refused these floats."""
        raise NotImplementedError

    def evaluate(self, name: str, point: Point, limits: str) -> Known:
        """At least this one of its `properties`. `limits` are a transport model's: "range", "physical" or "none"."""
        raise NotImplementedError

    def jacobian(self, point: Point, of_the_dome: bool) -> Jacobian:
        """See `Jacobian`. With `of_the_dome`, a saturated state has the slopes of the two-phase region."""
        raise NotImplementedError

    def derivative(self, asked: Question, point: Point) -> Value | None:
        """None if the model cannot give it at any state."""
        if len(asked.names) > 3 or not set(asked.names) <= {*identities.VARIABLES, "q"}:
            return None
        T, p, rho = map(np.asarray, point[:3])
        slopes = {"q": (math.nan, math.nan), **self.jacobian(point, asked.of_the_dome)}
        if "u" in asked.names:
            slopes["u"] = identities.slopes_of_u(slopes["h"], slopes["p"], slopes["rho"], p, rho)
        if "g" in asked.names:
            s = self.evaluate("s", point, "none")["s"][0]
            slopes["g"] = identities.slopes_of_g(slopes["p"], slopes["T"], rho, s)
        above, below = identities.determinants(*(slopes[name] for name in asked.names))
        return np.where((below == 0) | (T != T), np.nan, np.divide(above, below))

    def has(self, name: str) -> bool:
        """Whether its states have this row of the table of properties."""
        row = TABLE[name]
        if name in self.properties or name in ("T", "p", "rho"):
            return True
        if name == "q" or row.where is Where.LINE:
            return self.boundary is not None
        return name not in self.lacks and identities.derivable(name, self.has, self.highest_derivative)

    def phase(self, point: Point) -> Any:
        """An index into `PHASES`, or an array of them. Without a critical point this says liquid."""
        T, p, rho, q = point[:4]
        if self.critical is None:
            return (T == T) * 1
        Tc, pc, rho_c = self.critical
        hot = T >= Tc * (1 - CRITICAL_WIDTH)
        # A temperature that only counts as Tc has its critical pressure lower by as much.
        compressed = hot is not False and p >= pc * (1 - 1e-12 - _CRITICAL_SLOPE * (T < Tc) * (1 - T / Tc))
        if type(T) is float:
            return 0 if T != T else 3 if 0 < q < 1 else 4 if hot and compressed else 1 if rho > rho_c and not hot else 2
        wet = np.broadcast_to(((q > 0) & (q < 1)).reshape(T.shape if q.size != 1 else ()), T.shape)
        return np.select([T != T, wet, hot & compressed, ~hot & (rho > rho_c)], [0, 3, 4, 1], 2)

    def side(self, point: Point, name: str) -> tuple[Self, Point]:
        """The saturated "liquid" or "vapor" of each state whose q is a number, and the backend of that phase."""
        p = np.where(point[3] == point[3], point[1], np.nan).reshape(np.shape(point[0]))
        values = (float(p) if type(point[0]) is float else p, float(name == "vapor"))
        return self, self.solve(("p", "q"), values, Options(extrapolate=True)).point

    def saturation(self, name: str, value: Any, options: Options) -> tuple[Point, Point, Value]:
        """The liquid, the vapour and dp/dT at a T or a p of the saturation line."""
        liquid, vapor = (self.solve((name, "q"), (value, q), options).point for q in (0.0, 1.0))
        with np.errstate(all="ignore"):
            return liquid, vapor, self.derivative(Question(("p", "T", "q")), liquid)

    def at(self, shape: tuple[int, ...], index: Any) -> Self:
        """The backend of some of the states of this shape, by their flat places."""
        if not any(map(np.ndim, self.parameters.values())):
            return self
        picked = {name: np.broadcast_to(x, shape).flat[index] for name, x in self.parameters.items()}
        return self.with_parameters(**{name: x if np.ndim(x) else float(x) for name, x in picked.items()})

    def with_parameters(self, **parameters: Value) -> Self:
        """The same model with other values of its `parameters`."""
        raise NotImplementedError

    def samples(self) -> Sequence[Mapping[str, float]]:
        """If it has no states until it is given its `parameters`: some values of them, across their range."""
        return ()

    def take(self, point: Point, index: Any) -> Point:
        """Some of the points, by their flat places."""
        shape = np.shape(point[0])
        picked = [np.broadcast_to(np.reshape(x, shape if np.size(x) > 1 else ()), shape).flat[index] for x in point]
        picked[3] = np.where(picked[0] == picked[0], picked[3], np.nan)
        return tuple(map(plain, picked))

    def stored(self, point: Point) -> tuple[Any, ...]:
        """What a pickle holds of a point: numbers and arrays only."""
        return point

    def restored(self, *parts: Any) -> Point:
        """The inverse of `stored`."""
        return tuple(x if type(x) is float else frozen(np.array(x, order="C")) for x in parts)

    def gas_constants(self, point: Point) -> tuple[Value, Value]:
        """The molar mass and R of each state."""
        return self.molar_mass, self.R

    def molar_quality(self, point: Point) -> Value | None:
        """The vapour's share of the moles; None where that is q."""
        return None

    def by_component(self, name: str, point: Point) -> Sequence[Value] | None:
        """Each component's "composition" or "fugacity_coefficients"; None for a single substance."""
        return None

    def helmholtz(self, part: str, n_delta: int, n_tau: int, point: Point) -> Value | None:
        """A derivative of the reduced Helmholtz energy; None if the model has none."""
        return None

    def outside(self, name: str, point: Point, limits: str) -> tuple[str, dict[str, float]] | None:
        """If this point of floats is outside the range of a property's own model: that range, in words and numbers."""
        return None

    def cautions(self, name: str, point: Point) -> Mapping[str, Caution]:
        """Those of one of the `wary` names, by cause: "solid", "unreliable" or "estimate"."""
        return self.standing_cautions(name)

    def standing_cautions(self, name: str) -> Mapping[str, Caution]:
        """Those that hold at every state, so that a compiled function can give them when it is made."""
        return {}

    def why_not(self, name: str) -> str:
        """What to add to the message that it has no model of a property."""
        return ""

    def facts(self) -> list[tuple[str, str]]:
        """What describes the model to a person, as labels and texts, besides its names and range."""
        return []

    def shifted(self, h: float, s: float) -> Self:
        """The same model with these added to every enthalpy and entropy."""
        raise FrameworkError("this kind of substance keeps its own reference state", cause="no-reference")

    def short_cuts(self, inputs: tuple[str, ...], options: Options) -> tuple[Any, Any] | None:
        """If it has them: functions of floats, from the inputs to the point, and from that to h, s, cv, cp and w."""
        return None

    def reader(self, name: str) -> Any:
        """If it has one: a function of floats, from a point to a tuple that starts with this property, in its range."""
        return None

    def chain(self, inputs: tuple[str, ...], outputs: tuple[str, ...], options: Options) -> list[Any]:
        """The links of a `compiler.chains.Chain` from the inputs to the outputs."""
        raise FrameworkError("this kind of substance has no compiled functions; give `state` arrays", cause="no-model")


HIGHEST_ORDER = 4
"""Of the derivatives that `Backend.helmholtz` is asked for."""

RANGE_SLACK = 1e-9
"""Relative: rounding may put a state this far past an inclusive limit."""

CRITICAL_WIDTH = 5e-8
"""Relative: temperatures this near the critical one count as it."""

_CRITICAL_SLOPE = 10.0  # d ln(p) / d ln(T) at the critical point is less than this for every fluid


def results(given: Sequence[Any], *values: Any) -> tuple[Value, ...]:
    """The values as a State holds them: floats if the `given` numbers are, else read-only arrays of one shape."""
    if all(type(x) is float for x in given):
        return tuple(map(float, values))
    return tuple(frozen(np.array(x, float)) for x in np.broadcast_arrays(*values))


def shape_of(names: Sequence[str], values: Sequence[Any]) -> tuple[int, ...]:
    """The shape to which these floats and arrays broadcast."""
    shapes = [getattr(value, "shape", ()) for value in values]
    try:
        return shapes[0] if shapes.count(shapes[0]) == len(shapes) else np.broadcast_shapes(*shapes)
    except ValueError:
        given = [f"{name} of shape {shape}" for name, shape in zip(names, shapes, strict=True) if shape]
        raise StateError(f"{' and '.join(given)} do not broadcast", cause="shape") from None
