"""One form of a call of `PropsSI`: its names are taken apart once, and it is then run on any numbers."""

import math
from typing import Any

import numpy as np

from ..errors import StateError, UndefinedPropertyError, did_you_mean
from .constants import PHASES
from .fast_path import Read, Route, Solver
from .fluid_constants import constant
from .keys import CONSTANT, INPUTS, KEY
from .outputs import checked, first_derivative, reader
from .policy import Policy
from .solving import GAS, LIQUID, NOT_IMPOSED, Solved, solve
from .substances import Substance

_QUALITIES = {"Q", "Qmass"}
_CALORIC = {"Hmass", "Hmolar", "Smass", "Smolar"}
_MOST_KEPT = 256


def call_of(substance: Substance, output: Any, first: Any, second: Any) -> "Call":
    if type(output) is not str:
        if isinstance(output, str):
            output = str(output)
        elif not np.iterable(output) or not (output := tuple(output)):
            raise UndefinedPropertyError(f"the output is a key or a list of keys; it is {output!r:.80}")
    try:
        return substance.calls[output, first, second]
    except (KeyError, TypeError):
        call = Call(substance, output, first, second)
    if len(substance.calls) >= _MOST_KEPT:
        substance.calls.clear()
    substance.calls[output, first, second] = call
    return call


class Call:
    """Some outputs of one substance, from two named inputs."""

    def __init__(self, substance: Substance, output: Any, first: Any, second: Any) -> None:
        if not isinstance(first, str) or not isinstance(second, str):
            raise StateError(f"the inputs are named by strings; the names are {first!r:.80} and {second!r:.80}")
        self.substance, self.single, self.names = substance, isinstance(output, str), (first, second)
        self.policy = substance.policy
        self.outputs = (output,) if self.single else output
        self.readers = list(map(reader, self.outputs))
        self.wanted: list[Any] = [KEY.get(output) or first_derivative(output) for output in self.outputs]
        self.constants_only, self.plain = CONSTANT.issuperset(self.wanted), all(self.wanted)
        if not self.constants_only:
            self.inputs = _inputs(first, second, substance.policy)
        self.echo = self.policy.lazy_outputs and not self.constants_only and set(self.wanted) <= set(self.inputs[0])
        self._route: Route | None = None
        self._fast: tuple[Solver, Read] | None = None  # the route's solver, and its reader of a single output

    def on_floats(self, x: float, y: float, extrapolate: bool) -> Any:
        if self._fast:
            solver, read = self._fast
            if (point := solver(x, y))[0] == point[0] and (value := read(point, x, y)) == value:
                return value
        if self.constants_only or self.echo:
            values = self._without_state(x, y)
        elif self.plain and (found := self._by_fast_path(x, y)) is not None:
            return found
        else:
            solved = self._solved(x, y, extrapolate, "raise")
            if self.single:
                return checked(self.outputs[0], self.readers[0](solved))
            values = self._leniently(solved) if self.policy.placeholders else [read(solved) for read in self.readers]
            self._require_one(np.array(values), x, y, extrapolate)
        return values[0] if self.single else np.array([value if value == value else math.inf for value in values])

    def _by_fast_path(self, x: float, y: float) -> Any:
        route = self._route = self._route or Route(self.substance, *self.inputs, labelled=self.policy.imposed_phases)
        point = route.solve(x, y)
        if point[0] != point[0] and self.policy.extrapolates:
            route, point = route.above_the_range(x, y)
        if point[0] != point[0]:
            return None
        if self.single:
            read = route.reader(self.wanted[0])
            value = read(point, x, y)
            self._fast = (route.solve, read) if value == value and route is self._route else None
            return value if value == value else None
        values = [route.reader(key)(point, x, y) for key in self.wanted]
        return None if math.isnan(sum(values)) else np.array(values)

    def on_arrays(self, x: Any, y: Any, extrapolate: bool) -> Any:
        # Under our rules inputs that are named are solved even for a constant, and a refused point is inf.
        if self.echo or (self.constants_only and (self.policy.lazy_outputs or not any(self.names))):
            results = np.stack(np.broadcast_arrays(*self._without_state(x, y), x, y)[:-2], axis=-1).astype(float)
        else:
            solved = self._solved(x, y, extrapolate, "nan")
            results = np.empty((*solved.state.T.shape, len(self.readers)))
            for k, read in enumerate(self.readers):
                results[..., k] = read(solved)
            self._require_one(results, x, y, extrapolate)
        results[np.isnan(results)] = np.inf
        if len(self.readers) == 1:
            return results[..., 0]
        return results[0] if self.policy.lazy_outputs and results.shape[:-1] == (1,) else results

    def _without_state(self, x: Any, y: Any) -> list[Any]:
        if self.constants_only:
            return [constant(self.substance, key) for key in self.wanted]
        return [x if key == self.inputs[0][0] else y for key in self.wanted]

    def _solved(self, x: Any, y: Any, extrapolate: bool, on_error: str) -> Solved:
        keys, imposed = _inputs(*self.names, self.policy) if self.constants_only else self.inputs
        solved = solve(self.substance, keys, x, y, imposed, extrapolate, on_error)
        return solved if self.policy.imposed_phases or solved.label is None else solved._replace(label=None)

    def _require_one(self, results: Any, x: Any, y: Any, extrapolate: bool) -> None:
        if results.size and np.isnan(results).all():
            self.readers[0](self._solved(x, y, extrapolate, "raise"))
            raise StateError(f"no point has a value of {self.outputs[0]}")

    def _leniently(self, solved: Solved) -> list[Any]:
        """NaN for an output that this state does not have."""
        lenient, values = solved._replace(state=solved.state.with_errors("nan")), []
        for read in self.readers:
            try:
                values.append(read(lenient))
            except UndefinedPropertyError as error:
                if error.cause != "one-phase":
                    raise
                values.append(math.nan)
        return values


def _inputs(first: str, second: str, policy: Policy) -> tuple[tuple[str, str], int]:
    """The two keys, and the imposed phase."""
    (first, _, one), (second, _, other) = first.partition("|"), second.partition("|")
    keys = a, b = _input(first), _input(second)
    if (a in _QUALITIES and b in _CALORIC) or (b in _QUALITIES and a in _CALORIC):
        raise StateError(f"{first} and {second} are not a pair that fixes a state", cause="pair")
    if not (one or other):
        return keys, NOT_IMPOSED
    phase = (one or other).removeprefix("i").removeprefix("phase_")
    if (one and other) or phase not in PHASES:
        raise StateError(f"a phase is imposed on one input, and is one of {', '.join(PHASES)}")
    imposed = PHASES.index(phase)
    heeded = policy.imposed_phases or (imposed in (LIQUID, GAS) and {a, b} == {"T", "P"})
    return keys, imposed if heeded else NOT_IMPOSED


def _input(spelling: str) -> str:
    if KEY.get(spelling) not in INPUTS:
        near = did_you_mean(spelling, (known for known in reversed(KEY) if KEY[known] in INPUTS))
        raise StateError(f"{spelling!r:.80} is not an input that fixes a state.{near}")
    return KEY[spelling]
