"""What an `AbstractState` remembers, and how it decides who computes."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, ClassVar, NoReturn, Self, TypeVar

from ..errors import FluidFileError, FrameworkError, StateError
from . import batches
from .constants import input_pairs, phases
from .fast_path import NOWHERE, Point, Route
from .fluid_constants import constant
from .incompressible import LiquidState
from .keys import CONSTANT, PAIR_KEYS, keys_of
from .modes import DIRECT, Mode
from .original import KEPT, ORIGINAL, NotOurs
from .outputs import checked, reader
from .records import GuessesStructure
from .solving import NOT_IMPOSED, UNKNOWN, Solved, reworded, solve, without_options
from .substances import Substance

_UNSET = {"T": -math.inf, "P": -math.inf, "Q": -math.inf, "Dmass": -math.inf, "Dmolar": -math.inf, "Phase": UNKNOWN}
_NO_ROUTES: dict[int, Route] = {}
_Class = TypeVar("_Class", bound=type)


def passable(method: Callable[..., Any], name: str = "") -> Callable[..., Any]:
    """A method that the real CoolProp answers, if the fluid is not ours or the method raises `NotOurs`."""
    name = name or method.__name__

    @functools.wraps(method)
    def ours_or_theirs(self: "Adapter", *arguments: Any) -> Any:
        if self._foreign and self._foreign != KEPT:
            return ORIGINAL.method(self._foreign, self._twin, name, *arguments)
        try:
            return getattr(self._twin, name)(*arguments) if self._foreign else method(self, *arguments)
        except NotOurs as reason:
            passed = reason
        except FrameworkError as error:
            reworded(error, self._mode.policy)
            raise
        return ORIGINAL.method(passed.cause, self._twin_at_state(passed), name, *arguments)

    ours_or_theirs.__name__ = name
    return ours_or_theirs


def all_passable(cls: _Class) -> _Class:
    """Makes `passable` each public method that a class defines itself."""
    for name, method in list(vars(cls).items()):
        if not name.startswith("_"):
            setattr(cls, name, passable(method))
    return cls


class Adapter:
    """The mutable part of an `AbstractState`.

    `_last` is the route and inputs of the last update, and `_point` its numbers if a short cut gave them. The whole
    State is solved only when something else is asked for. `_twin` is the real CoolProp's object: the only one for a
    fluid that is `_foreign`, and for a mixture of ours a helper, which is made when first needed, and is then
    given the `_changes` that the program has made to the model.
    """

    __slots__ = (
        *("__weakref__", "_envelope", "_extrapolate", "_foreign", "_full", "_given", "_imposed", "_last", "_point"),
        *("_changes", "_routes", "_substance", "_twin", "_twin_last"),
    )

    _mode: ClassVar[Mode] = DIRECT
    _changes: tuple[tuple[Any, ...], ...]
    _envelope: Any
    _extrapolate: bool
    _foreign: str
    _full: tuple[Any, Solved | None]
    _given: tuple[str, str] | None
    _imposed: int
    _last: Any
    _point: Point
    _routes: dict[int, Route]
    _substance: Substance
    _twin: Any
    _twin_last: Any

    # A subclass's __init__ need not call ours, since CoolProp's does nothing.
    def __new__(cls, *names: Any, extrapolate: bool = False, **_: Any) -> Self:
        self = object.__new__(cls)
        self._given = None
        if len(names) == 2 and isinstance(names[0], str) and isinstance(names[1], str):
            self._bind(names[0], names[1], extrapolate)
        return self

    def __init__(self, backend: str, fluid: str, *, extrapolate: bool = False) -> None:
        if self._given != (backend, fluid):
            if not isinstance(backend, str) or not isinstance(fluid, str):
                raise TypeError(f"the backend and the fluid are strings; they are {backend!r:.80} and {fluid!r:.80}")
            self._bind(backend, fluid, extrapolate)

    @without_options
    def _bind(self, backend: str, fluid: str, extrapolate: bool) -> None:
        self._given, self._extrapolate, self._imposed, self._foreign = (backend, fluid), extrapolate, NOT_IMPOSED, ""
        self._point, self._full, self._changes = NOWHERE, (None, None), ()
        self._last = self._envelope = self._twin = self._twin_last = None
        text = fluid if backend in ("", "?") else f"{backend}::{fluid}"
        if liquid := LiquidState.of(text, extrapolate or self._mode.unlimited):
            self._twin, self._foreign, self._routes = liquid, KEPT, _NO_ROUTES
            return
        try:
            self._substance = self._mode.substance(text)
        except NotOurs as reason:
            self._twin = ORIGINAL.call(reason, "AbstractState", backend, fluid)
            self._foreign, self._routes = reason.cause, _NO_ROUTES
        else:
            self._routes = self._substance.routes[NOT_IMPOSED]

    def __reduce__(self) -> NoReturn:
        raise TypeError("an AbstractState cannot be pickled or copied; a State of framework.load(...) can")

    def __repr__(self) -> str:
        return f"{type(self).__name__}{self._given}"

    def update(self, pair: int, a: float, b: float, extrapolate: bool = False) -> None:
        """Move to the state at these inputs, which come in the order of the pair's name."""
        try:
            route = self._routes[pair]
            point = route.solve(a, b)
        except (KeyError, TypeError, ValueError):
            pass
        else:
            if type(T := point[0]) is float and T > 0.0:
                self._point, self._last = point, (route, a, b)
                return None
        if self._foreign == KEPT:
            return self._update_liquid(pair, a, b, extrapolate)
        if self._foreign:
            return ORIGINAL.method(self._foreign, self._twin, "update", pair, a, b)
        return self._update_slowly(pair, a, b, extrapolate)

    def update_with_guesses(self, pair: int, a: float, b: float, guesses: GuessesStructure) -> None:
        """As `update`. A guess of T picks among the states that share a quality and an h, s or density."""
        if self._foreign:
            return ORIGINAL.method(self._foreign, self._twin, "update_with_guesses", pair, a, b, guesses)
        return self._update_slowly(pair, a, b, False, guesses.T if 0 < guesses.T < math.inf else None)

    def update_nogil(self, input_pair: int, value1: float, value2: float) -> None:
        self.update(input_pair, value1, value2)

    def update_QT_pure_superanc(self, Q: float, T: float) -> None:
        self.update(input_pairs.QT_INPUTS, Q, T)

    @without_options
    def fast_evaluate(
        self,
        input_pair: int,
        val1: Any,
        val2: Any,
        outputs: Any,
        out: Any,
        status: Any,
        imposed_phase: int = NOT_IMPOSED,
    ) -> None:
        """Fill `out` with a row of `outputs` for each point, and `status` with 0 or why there is none.

        The object's own state stays as it is.
        """
        arguments = (input_pair, val1, val2, outputs, out, status, imposed_phase)
        batches.check_arrays(*arguments[1:-1])
        if self._foreign:
            return ORIGINAL.method(self._foreign, self._twin, "fast_evaluate", *arguments)
        return batches.evaluate(self._substance, *arguments, self._extrapolate or self._mode.unlimited)

    def _update_liquid(self, pair: int, a: float, b: float, extrapolate: bool) -> None:
        try:
            self._twin.update(pair, a, b, extrapolate)
        except FrameworkError as error:
            reworded(error, self._mode.policy)
            raise

    def _update_slowly(self, pair: int, a: Any, b: Any, extrapolate: bool, guess: float | None = None) -> None:
        self._point, self._last = NOWHERE, None
        keys, a, b, mode = keys_of(pair), _number(a), _number(b), self._mode
        extrapolate = extrapolate or self._extrapolate or mode.unlimited
        try:
            if (route := self._routes.get(pair)) is None:
                route = self._routes[pair] = Route(self._substance, keys, self._imposed)
            found, point = route, NOWHERE if guess else route.solve(a, b)
            if point[0] != point[0] and (extrapolate or self._substance.policy.extrapolates):
                found, point = route.above_the_range(a, b)
            if point[0] == point[0] and not extrapolate:
                self._point, self._last = point, (found, a, b)
                return
            solved = solve(self._substance, route.keys, a, b, self._imposed, extrapolate, guess=guess)
        except NotOurs as reason:
            passed = reason
        except FrameworkError as error:
            reworded(error, mode.policy)
            raise
        else:
            self._last = (route, a, b)
            self._full = (self._last, solved)
            return
        self._update_twin(passed, pair, a, b)
        self._last = self._twin_last = (route, a, b)
        self._full = (self._last, None)

    def _solved(self) -> Solved:
        if self._last is None:
            raise StateError("there is no state: update has not been called, or its last call failed", cause="no-state")
        if self._full[0] is not self._last:
            route, a, b = self._last
            solved = solve(route.substance, route.keys, float(a), float(b), route.imposed, self._extrapolate)
            self._full = (self._last, solved)
        if self._full[1] is None:
            raise NotOurs("a mixture's state from this pair", cause="mixture pair")
        return self._full[1]

    def _output(self, key: str) -> float:
        if key in CONSTANT:
            return constant(self._substance, key)
        if self._point is not NOWHERE:
            route, a, b = self._last
            if (value := route.reader(key)(self._point, a, b)) == value:
                return value
        elif self._last is None and self._mode.policy.placeholders and key in _UNSET:
            return float(_UNSET[key])
        return checked(key, reader(key)(self._solved()))

    @passable
    def specify_phase(self, phase: int) -> None:
        """Impose a phase on the updates that follow."""
        if phase not in range(len(phases)):
            raise StateError(f"{phase!r:.80} is not the number of a phase", cause="phase")
        self._imposed = int(phase)
        self._routes = self._substance.routes[self._imposed]

    @passable
    def unspecify_phase(self) -> None:
        self._imposed, self._routes = NOT_IMPOSED, self._substance.routes[NOT_IMPOSED]

    @passable
    def clear(self) -> bool:
        """Forget the state."""
        self._point, self._last = NOWHERE, None
        return True

    def _compose(self, fractions: Sequence[float], basis: str) -> None:
        substance = self._substance.with_fractions([_number(x) for x in fractions], basis)
        if substance is not self._substance:
            self._become(substance)

    def _become(self, substance: Substance) -> None:
        self._substance, self._routes, self._envelope = substance, substance.routes[self._imposed], None

    def _change(self, substance: Substance, *call: Any) -> None:
        """`call` is the method, with its arguments, by which the program has changed the model."""
        self._become(substance)
        self._twin = self._twin_last = None
        self._changes = (*(earlier for earlier in self._changes if earlier[:-1] != call[:-1]), call)

    def _twin_with(self, reason: NotOurs, substance: Substance, imposed: int) -> Any:
        if self._twin is None:
            assert self._given
            self._twin = ORIGINAL.call(reason, "AbstractState", *self._given)
            for call in self._changes:
                ORIGINAL.method(reason.cause, self._twin, *call)
        if substance.mixed and substance.composed:
            self._twin.set_mole_fractions(list(substance.fluid.composition.values()))
        self._twin.specify_phase(ORIGINAL.translated(phases(imposed)))
        return self._twin

    def _update_twin(self, reason: NotOurs, pair: int, a: float, b: float, route: Route | None = None) -> None:
        self._twin_last = None
        substance, imposed = (route.substance, route.imposed) if route else (self._substance, self._imposed)
        ORIGINAL.method(reason.cause, self._twin_with(reason, substance, imposed), "update", pair, a, b)

    def _twin_at_state(self, reason: NotOurs) -> Any:
        """The real CoolProp's object for our mixture, after the same update."""
        if self._last is None:
            return self._twin_with(reason, self._substance, self._imposed)
        if self._twin_last is not self._last:
            route, a, b = self._last
            self._update_twin(reason, next(k for k, keys in PAIR_KEYS.items() if keys == route.keys), a, b, route)
            self._twin_last = self._last
        return self._twin

    def _hand_over(self, name: str) -> None:
        """From here on the object is the real CoolProp's, because the program changes its model as we cannot."""
        if not self._substance.mixed and not self._substance.backend.cubic:
            message = f"{name} would change the model of {self._substance.names[0]}; write a fluid file for that"
            raise FluidFileError(message, cause="not-offered")
        self._twin_with(NotOurs(name, cause="changed model"), self._substance, self._imposed)
        self._foreign, self._routes, self._point, self._last = "changed model", _NO_ROUTES, NOWHERE, None


def _number(value: Any) -> float:
    if hasattr(value, "units"):
        raise StateError("an input carries units that would be lost; an AbstractState takes numbers in SI")
    if isinstance(value, str | bytes):
        raise TypeError(f"an input is a number; it is {value!r:.80}")
    try:
        return float(value)
    except OverflowError:
        return math.inf
