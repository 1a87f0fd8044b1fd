"""A backend whose solvers and properties are kernels. It runs them on floats, on arrays, and in compiled chains."""

import functools
import math
from collections.abc import Callable, Container, Sequence
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from ..backend import Backend, Jacobian, Known, Options, Point, Solution, shape_of
from ..compiler.calls import Kernel
from ..compiler.chains import Link
from ..compiler.loader import shared_function
from ..errors import UndefinedPropertyError
from ..quantities import identities
from ..quantities.numbers import Array, frozen
from ..quantities.properties import KERNELS, TABLE, Where
from ..refusals import Failure
from . import derived_layout as D

POINT = ("T", "p", "rho", "q")
NO_QUALITY = frozen(np.array([np.nan]))

_Method = TypeVar("_Method", bound=Callable[..., Any])


def once(method: _Method) -> _Method:
    """Keeps a method's result for each set of arguments, in its object's dictionary `made`."""

    @functools.wraps(method)
    def remembering(self: Any, *arguments: Any) -> Any:
        if (found := self.made.get((method, arguments))) is None:
            found = self.made[method, arguments] = method(self, *arguments)
        return found

    return cast(_Method, remembering)


class Step(NamedTuple):
    """A kernel and the names of its outputs. Those of a `sparing` one are stored only when they are asked for."""

    kernel: Kernel
    names: tuple[str, ...]
    sparing: bool = False


class CompiledBackend(Backend):
    """A subclass implements `solver` and `step`, and `diagnose` if it has more to say than the status.

    Attributes
    ----------
    payload
        What its points hold after T, p, rho and q.
    """

    payload: tuple[str, ...] = ()
    worth_two_passes = 512  # states; see `first_pass`

    def __init__(self) -> None:
        self.made: dict[Any, Any] = {}
        self._on_floats: dict[Any, tuple[Callable[..., tuple[float, ...]], tuple[str, ...]]] = {}

    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        """From the inputs and then the `parameters` to the point and "status", and to any properties that are free.

        T, p and rho are NaN if it fails; it may then give "T_reached" and "p_reached". It is asked for at every call,
        so a subclass marks it `once`.
        """
        raise NotImplementedError

    def step(self, name: str, limits: str) -> Step:
        """From a point to this one of its `properties`, and others; likewise asked for at every call.

        "jacobian" and "jacobian of the dome" name the kernels whose outputs are `derived_layout.JACOBIAN`.
        """
        raise NotImplementedError

    def first_pass(self, inputs: tuple[str, ...], options: Options) -> Kernel | None:
        """As `solver`, but it leaves NaN the slow states, which would hold up their packs. They follow together."""
        return None

    def is_never_saturated(self, inputs: tuple[str, ...], options: Options) -> bool:
        """If so, an array's q is one NaN for all points."""
        return self.boundary is None

    def solve(self, inputs: tuple[str, ...], values: Sequence[Any], options: Options) -> Solution:
        size = len(POINT) + len(self.payload)
        if self.parameters:
            values = (*values, *self.parameters.values())
        for value in values:
            if type(value) is not float:
                break
        else:
            found = self.solved_floats(inputs, values, options)[0]
            return Solution(found[:size], None, found[0] != found[0])
        names = self.solver(inputs, options).names
        free = [name for name in names[size:] if name in TABLE and TABLE[name].where is not Where.LINE]
        wanted = [name for name in names[:size] if name != "q" or not self.is_never_saturated(inputs, options)]
        known = self.solved_arrays(inputs, values, options, (*wanted, *free))
        gaps = known["T"][1]
        return Solution(tuple(known.pop(name, (NO_QUALITY,))[0] for name in names[:size]), known or None, gaps)

    def solved_floats(
        self, inputs: tuple[str, ...], values: Sequence[float], options: Options
    ) -> tuple[tuple[float, ...], tuple[str, ...]]:
        """All the solver's outputs, and their names."""
        entry = self._on_floats.get((inputs, options))
        if entry is None:
            kernel, names, _ = self.solver(inputs, options)
            entry = self._on_floats[inputs, options] = kernel.on_floats(), names
        return entry[0](*values), entry[1]

    def allocated(self, shape: tuple[int, ...], names: Sequence[str]) -> dict[str, Array]:
        """Room for a solver's outputs."""
        return {name: np.empty(shape) for name in names}

    def solved_arrays(
        self, inputs: tuple[str, ...], values: Sequence[Any], options: Options, wanted: Container[str]
    ) -> Known:
        shape = shape_of((*inputs, *self.parameters), values)
        kernel, names, _ = self.solver(inputs, options)
        results = self.allocated(shape, [name for name in names if name in wanted])
        staged = list(map(_staged, map(np.asarray, values), results.values()))
        outputs, size = list(map(results.get, names)), math.prod(shape)
        first = self.first_pass(inputs, options) if size >= self.worth_two_passes else None
        gaps = (first or kernel).fill(staged, outputs, size)
        if first and gaps & 1:
            left = np.flatnonzero(np.isnan(results["T"]))
            given = [np.broadcast_to(x, shape).reshape(-1).take(left).astype(float, copy=False) for x in values]
            found = [x if x is None else np.empty(left.size) for x in outputs]
            gaps = kernel.fill(given, found, left.size) | gaps & 1 << POINT.index("q")
            for whole, part in zip(outputs, found, strict=True):
                if whole is not None:
                    whole.reshape(-1)[left] = part
        return {name: (frozen(results[name]), bool(gaps >> k & 1)) for k, name in enumerate(names) if name in results}

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        numbers, names = self.solved_floats(inputs, (*values, *self.parameters.values()), options)
        found = dict(zip(names, numbers, strict=False))
        return Failure(int(found["status"]), T=found.get("T_reached", math.nan), p=found.get("p_reached", math.nan))

    def evaluate(self, name: str, point: Point, limits: str) -> Known:
        T = point[0]
        if type(T) is float:
            entry = self._on_floats.get((name, limits))
            if entry is None:
                kernel, names, _ = self.step(name, limits)
                entry = self._on_floats[name, limits] = kernel.on_floats(), names
            values = entry[0](*point)
            return dict(zip(entry[1], zip(values, map(math.isnan, values))))  # noqa: B905 (a keyword costs 100 ns)
        kernel, names, sparing = self.step(name, limits)
        outputs = [np.empty(T.shape) if not sparing or output == name else None for output in names]
        gaps = kernel.fill(point, outputs, T.size)
        return {names[k]: (frozen(x), bool(gaps >> k & 1)) for k, x in enumerate(outputs) if x is not None}

    def jacobian(self, point: Point, of_the_dome: bool) -> Jacobian:
        found = self.evaluate("jacobian of the dome" if of_the_dome else "jacobian", point, "none")
        return {name: (found[f"{name}_1"][0], found[f"{name}_2"][0]) for name in D.DIFFERENTIATED}

    def short_cuts(self, inputs: tuple[str, ...], options: Options) -> tuple[Any, Any] | None:
        solver, caloric = self.solver(inputs, options).kernel, self.step("h", "range")
        at_hand = caloric.kernel.on_floats() if caloric.names == KERNELS["caloric"] else None
        return solver.on_floats(len(POINT) + len(self.payload)), at_hand

    def chain(self, inputs: tuple[str, ...], outputs: tuple[str, ...], options: Options) -> list[Link]:
        """The solver, and then the kernels of the properties that it does not give, each on the state that it found.

        The chain's arguments are the inputs and then the `parameters`.
        """
        first, left = len(inputs) + len(self.parameters), dict(enumerate(outputs))
        links: list[Link] = []
        ratios = {name for name in outputs if name in D.RATIOS and name not in self.properties}
        # A negative place stands for a pack, counted from the last, where a factor of a ratio is set aside.
        factors = {x for name in ratios for x in identities.arguments(name)}
        left |= {D.FIRST_FACTOR + k - D.PACKS: x for k, x in enumerate(D.FACTORS) if x in factors}

        def link(step: Step, first: int, gives: Callable[[str], bool] = bool) -> None:
            results = {k: step.names.index(name) for k, name in left.items() if name in step.names and gives(name)}
            status = 0 if links else step.names.index("status")
            links.append(Link(step.kernel, first, {k: x for k, x in results.items() if k >= 0}, status))
            for k, output in results.items():
                del left[k]
                if k < 0:
                    option = (first + step.kernel.inputs + output) * D.PACKS + k + D.PACKS
                    links.append(Link(_derived("set_aside", 0, 0, option), 0, {}))

        link(self.solver(inputs, options), 0)
        while own := [name for name in left.values() if name in self.properties]:
            link(self.step(own[0], "none" if options.extrapolate else "range"), first, self.properties.__contains__)
        if set(left.values()) - ratios:
            link(self.step("jacobian", "none"), first, lambda name: False)
            kernel = _derived("from_jacobian", len(D.JACOBIAN), len(D.DERIVED))
            link(Step(kernel, D.DERIVED), first + len(POINT) + len(self.payload))
        if ratios:
            asked = sum(1 << D.RATIOS.index(name) for name in ratios)
            link(Step(_derived("from_factors", len(D.FACTORS), len(D.RATIOS), asked), D.RATIOS), D.FIRST_FACTOR)
        for name in left.values():
            message = f"{name} is not among the outputs of a compiled function; read it from a state"
            raise UndefinedPropertyError(message, cause="no-model", input={"property": name})
        return links


def _derived(name: str, inputs: int, outputs: int, option: int = 0) -> Kernel:
    return Kernel(shared_function("backends.derived", name), inputs, outputs, None, option)


def _staged(given: Array, room: Array) -> Array:
    """The input as a kernel can read it. One that must be copied borrows an output array, which costs no memory."""
    if given.shape == room.shape and given.dtype == np.float64 and given.flags.c_contiguous and given.flags.aligned:
        return given
    if given.size == 1:
        return given.astype(np.float64)
    room[...] = given
    return room
