"""Runs the kernels on a caller's floats or arrays, and turns their gaps into errors."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...compiler.switches import Switch
from ...disk import cache
from ...errors import StateError
from ...quantities.numbers import Array, as_numbers, frozen
from ...quantities.pairs import INPUTS
from . import refusals
from .build import Engine
from .routes import ROUTES
from .solvers import layout as L

Known = dict[str, tuple[Any, bool]]
"""A property's value by its name, and whether it may be NaN where the state is not."""

Point = tuple[Any, ...]
"""T, p, rho and q. Among arrays, q may be one value for all points."""

NO_QUALITY, LIQUID_QUALITY, VAPOR_QUALITY = (frozen(np.array([q])) for q in (np.nan, 0.0, 1.0))

_POINT = L.STATE._fields
_LINE = ("T", "p", *L.SIDES._fields)


class Runner:
    """An engine with a caller's options. `lenient` is on_error="nan".

    Attributes
    ----------
    quickly
        From all the `INPUTS` to the point, if two are numbers and that pair was solved before; else an empty tuple.
    caloric
        From a point of floats to the outputs of that kernel.
    """

    __slots__ = ("_functions", "_switch", "caloric", "engine", "extrapolate", "lenient", "quickly")

    def __init__(self, engine: Engine, extrapolate: bool, lenient: bool) -> None:
        self.engine, self.extrapolate, self.lenient = engine, extrapolate, lenient
        self._functions: dict[Any, Callable[..., tuple[float, ...]]] = {}
        self._switch: Switch | None = None
        self.quickly: Callable[..., tuple[float, ...]] = lambda *_: ()
        self.caloric: Callable[..., tuple[float, ...]] = self._first_caloric

    def _first_caloric(self, *point: float) -> tuple[float, ...]:
        self.caloric = self.engine.properties("caloric", False).on_floats()
        return self.caloric(*point)

    def _solver_on_floats(self, pair: tuple[str, str], phase: str | None) -> Callable[..., tuple[float, ...]]:
        solver = self.engine.solver(pair, self.extrapolate, phase)
        if not phase:
            with cache.exclusive():
                self._switch = self._switch or Switch(len(INPUTS), len(_POINT), self.lenient)
                self._switch.add(map(INPUTS.index, pair), solver)
                self.quickly = self._switch.call
        return solver.on_floats()

    def solve(self, pair: tuple[str, str], a: Any, b: Any, phase: str | None = None) -> tuple[Point, Known | None]:
        """The point, and the properties that the solver gives for nothing."""
        if type(a) is not float or type(b) is not float:
            a, b = as_numbers(pair[0], a), as_numbers(pair[1], b)
        if type(a) is float and type(b) is float:
            return self._on_floats(pair, a, b, phase)[: len(_POINT)], None
        # A state from T and p alone is never on the line, so its q is one NaN for all points.
        wanted = _POINT[:-1] if pair == ("T", "p") and not phase else _POINT
        found = self._on_arrays(pair, np.asarray(a), np.asarray(b), phase, (*wanted, *L.SOLVED_CALORIC._fields))
        return tuple(found.pop(name, (NO_QUALITY,))[0] for name in _POINT), found or None

    def sides(self, name: str, value: Any) -> tuple[Any, ...]:
        """At a T or a p of the saturation line: T, p, the two densities and dp/dT."""
        pair, value = (name, "q"), value if type(value) is float else as_numbers(name, value)
        if type(value) is float:
            found = dict(zip(ROUTES[pair].outputs, self._on_floats(pair, value, 0.0, None), strict=True))
            return tuple(found[output] for output in _LINE)
        return tuple(x for x, _ in self._on_arrays(pair, value, np.zeros(()), None, _LINE).values())

    def ends(self, point: Point) -> Known:
        """The saturated liquid and vapour that belong to a state, by the names of `layout.ENDS`."""
        return self.evaluate("ends", 0, L.ENDS._fields, "", point)

    def _on_floats(self, pair: tuple[str, str], a: float, b: float, phase: str | None) -> tuple[float, ...]:
        function = self._functions.get((pair, phase))
        if function is None:
            function = self._functions[pair, phase] = self._solver_on_floats(pair, phase)
        found = function(a, b)
        if found[0] != found[0] and a == a and b == b and not self.lenient:
            raise refusals.of_state(self.engine, self.extrapolate, {pair[0]: a, pair[1]: b}, phase)
        return found

    def _on_arrays(
        self, pair: tuple[str, str], a: Array, b: Array, phase: str | None, wanted: tuple[str, ...]
    ) -> Known:
        """Those of the wanted outputs that the solver has."""
        try:
            shape = a.shape if a.shape == b.shape else np.broadcast_shapes(a.shape, b.shape)
        except ValueError:
            message = f"{pair[0]} of shape {a.shape} and {pair[1]} of shape {b.shape} do not broadcast"
            raise StateError(message, cause="shape") from None
        solver = self.engine.solver(pair, self.extrapolate, phase)
        names = ROUTES[pair].outputs[: solver.outputs]
        results = {name: np.empty(shape) for name in names if name in wanted}
        T = results["T"]
        gaps = solver.fill([_staged(a, T), _staged(b, results["p"])], list(map(results.get, names)), T.size)
        found = {name: (frozen(results[name]), bool(gaps >> k & 1)) for k, name in enumerate(names) if name in results}
        if found["T"][1] and not self.lenient:
            bad = np.isnan(T) & (a == a) & (b == b)
            first = {
                n: float(np.broadcast_to(x, shape).flat[np.argmax(bad)]) for n, x in zip(pair, (a, b), strict=True)
            }
            raise refusals.of_state(self.engine, self.extrapolate, first, phase).among(bad)
        return found

    def evaluate(self, kernel: str, option: int, names: tuple[str, ...], asked: str, point: Point) -> Known:
        """At least the asked one of a property kernel's outputs, which have these names."""
        T = point[0]
        if type(T) is float:
            function = self._functions.get((kernel, option))
            if function is None:
                function = self._functions[kernel, option] = self.engine.properties(kernel, option).on_floats()
            values = function(*point)
            return dict(zip(names, zip(values, map(math.isnan, values))))  # noqa: B905 (a keyword costs 100 ns)
        # The other kernels' outputs are mostly read together, and cost little more that way than one of them.
        outputs = [np.empty(T.shape) if kernel != "derived" or name == asked else None for name in names]
        gaps = self.engine.properties(kernel, option).fill(point, outputs, T.size)
        return {names[k]: (frozen(x), bool(gaps >> k & 1)) for k, x in enumerate(outputs) if x is not None}


def _staged(given: Array, room: Array) -> Array:
    """The input as a kernel can read it. One that must be copied borrows an output array, which costs no memory."""
    if given.shape == room.shape and given.dtype == np.float64 and given.flags.c_contiguous and given.flags.aligned:
        return given
    if given.size == 1:
        return given.astype(np.float64)
    room[...] = given
    return room
