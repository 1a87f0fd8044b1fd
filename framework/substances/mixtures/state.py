"""The State of a mixture."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...backends.mixture import derived, refusals
from ...backends.mixture.composition import Portion, flat
from ...backends.mixture.derived import Formulas, Points
from ...backends.mixture.solving import Request
from ...backends.pure.slopes import Question
from ...pickles import reduced, restores
from ...quantities.numbers import Array, Value, as_numbers, frozen
from ...quantities.properties import TABLE, Property
from ..state import State, derivatives
from ..state.solved import OnError

Shape = tuple[int, ...] | None
"""That of the results; None for floats."""

_PHASES = np.array(["", "liquid", "vapor", "two-phase", "supercritical"])


def offered(row: Property) -> bool:
    """Whether a mixture has the property."""
    return not row.needs and (not row.kernel or row.name in derived.CALORIC or hasattr(Formulas, row.name))


class Context:
    """What a state remembers of the call that made it. `like` gives the mixture in other proportions."""

    __slots__ = ("extrapolate", "fluid", "lenient", "like", "portion")

    def __init__(
        self, fluid: Any, portion: Portion, like: Callable[[Portion], Any], extrapolate: bool, lenient: bool
    ) -> None:
        self.fluid, self.portion, self.like, self.extrapolate, self.lenient = fluid, portion, like, extrapolate, lenient

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("mixture context", self.fluid, self.extrapolate, self.lenient)

    def of(self, x: Array, offsets: Array) -> Context:
        portion = Portion(self.portion.system, frozen(x), offsets)
        return Context(self.like(portion), portion, self.like, self.extrapolate, self.lenient)

    def state(self, pair: tuple[str, str], choice: str | None, a: Any, b: Any) -> State:
        a, b = as_numbers(pair[0], a), as_numbers(pair[1], b)
        label = None if self.lenient else lambda: self.fluid.label
        (points, _, caloric), shape = self.portion.solve(Request(pair, choice, self.extrapolate), a, b, label)
        floats = type(a) is float and type(b) is float and not shape
        state = MixedState(self, points, None if floats else shape)
        if caloric is not None:
            state.learn(caloric)
        return state


class MixedState(State):
    """Its numbers are held as flat arrays, and shaped when they are read."""

    __slots__ = ("_call", "_flat", "_points", "_shape")

    def __init__(self, call: Context, points: Points, shape: Shape, known: dict[str, Array] | None = None) -> None:
        self._call, self._points, self._shape, self._flat = call, points, shape, {} if known is None else known
        self._context = call  # type: ignore[assignment]
        self._point = tuple(map(self._shaped, points[2:6]))
        self._known = None

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("mixture state", self._call, self._shape, *self._points[2:])

    def learn(self, caloric: Array) -> None:
        for name, values in zip(derived.CALORIC, caloric, strict=True):
            offset = self._call.portion.offset(name, self._shape or ())
            self._flat[name] = values if offset is None else values + offset

    @property
    def q(self) -> Value:
        return self._shaped(self._points.q)

    @property
    def phase(self) -> Value:
        labels = _PHASES[derived.phases(self._points)]
        return str(labels[0]) if self._shape is None else frozen(labels.reshape(self._shape))

    def helmholtz(self, n_tau: int = 0, n_delta: int = 0, part: str = "residual") -> Value:
        return self._lacking("Helmholtz derivatives")

    def uncertainty(self, name: str, *, T: Value = 0, p: Value = 0) -> Value:
        return self._lacking("uncertainty")

    def coverage(self, name: str) -> Value:
        return self._lacking("uncertainty")

    def with_errors(self, on_error: OnError) -> State:
        call = self._call
        twin = Context(call.fluid, call.portion, call.like, call.extrapolate, on_error == "nan")
        return MixedState(twin, self._points, self._shape, self._flat)

    def at(self, index: Any) -> State:
        places = np.arange(self._points.T.size)[index]
        shape, call = np.shape(places), self._call
        points = self._points.at(np.ravel(places))
        if call.portion.x.ndim > 1:
            x, offsets = (
                np.broadcast_to(flat(rows, self._shape or (), rows.shape[:1]), (len(rows), self._points.T.size))
                for rows in (call.portion.x, call.portion.offsets)
            )
            call = call.of(x[:, places], offsets[:, places])
        return MixedState(call, points, shape or None)

    def _shaped(self, values: Array) -> Value:
        return values.item() if self._shape is None else frozen(values).reshape(self._shape)

    def _throughout(self, values: Array) -> Array:
        """What follows from the composition alone, at each state that exists."""
        return np.where(self._points.T == self._points.T, values, np.nan)

    def _by_component(self, name: str) -> dict[str, Value]:
        if name == "composition":
            rows = self._kept(name, lambda: self._throughout(self._points.x))
        else:
            rows = self._kept(name, lambda: derived.fugacity_coefficients(self._points))
            self._check(name, rows[0])
        return {part.name: self._shaped(row) for part, row in zip(self._call.fluid.components, rows, strict=True)}

    def _molar_mass(self) -> Value:
        return self._shaped(self._throughout(self._points.mass))

    def _derivative(self, asked: Question) -> Value:
        name = derivatives.name_of(asked)
        if len(asked.names) > 3:
            return self._lacking("second derivatives")
        if not set(asked.names) <= {*derived.VARIABLES, "q"}:
            return self._lacking(f"derivatives of {asked.names[0]}")
        return self._checked(name, self._kept(name, lambda: self._formulas().derivative(asked)))

    def _kept(self, name: str, compute: Callable[[], Array]) -> Array:
        if name not in self._flat:
            with np.errstate(all="ignore"):
                self._flat[name] = compute()
        return self._flat[name]

    def _formulas(self) -> Formulas:
        return Formulas(self._points, self._values)

    def _values(self, name: str) -> Array:
        if name in derived.CALORIC and name not in self._flat:
            self.learn(derived.caloric(self._points))
        return self._kept(name, lambda: getattr(self._formulas(), name)())

    def _read(self, name: str) -> Value:
        if name not in self._flat and not offered(TABLE[name]):
            return self._without_model(name)
        return self._checked(name, self._values(name))

    def _without_model(self, name: str) -> Value:
        return self._lacking(name.replace("_", " "))

    def _checked(self, name: str, values: Array) -> Value:
        self._check(name, values)
        return self._shaped(values)

    def _check(self, name: str, values: Array) -> None:
        """Raise for the first point that exists and has no value, if there is one and errors are wanted."""
        if self._call.lenient or not values.size or (least := values[0] if values.size == 1 else values.min()) == least:
            return
        _, _, T, p, _, q, _ = self._points
        if (bad := np.isnan(values) & (T == T)).any():
            first = (float(x[np.argmax(bad)]) for x in (T, p, q))
            raise refusals.of_property(self._call.fluid.label, name, *first).among(bad.reshape(self._shape or ()))

    def _lacking(self, name: str) -> Value:
        if not self._call.lenient:
            raise refusals.without_model(self._call.fluid.label, name)
        return self._shaped(np.full(self._points.T.size, np.nan))

    def _molar(self, name: str) -> Value:
        if name == "q":
            return self._shaped(derived.molar_quality(self._points))
        values, mass = np.ravel(getattr(self, name)), self._points.mass
        return self._shaped(values / mass if TABLE[name].molar < 0 else values * mass)

    def _side(self, name: str) -> State:
        self._check(name, self._points.q)
        points, shape, offsets = self._points.side(name), self._shape or (), self._call.portion.offsets
        if offsets.ndim > 1:
            offsets = np.stack([np.broadcast_to(row, shape) for row in offsets])
        return MixedState(self._call.of(points.x.reshape(len(points.x), *shape), offsets), points, self._shape)


@restores("mixture state")
def _restored(call: Context, shape: Shape, *arrays: Array) -> State:
    system, x = call.portion.system, call.portion.x
    rows = (np.array(values, order="C") for values in arrays)
    return MixedState(call, Points(system, flat(x, shape or (), x.shape[:1]), *rows), shape)
