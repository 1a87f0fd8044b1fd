"""A set of components in given proportions, which solves a caller's floats and arrays."""

import math
from typing import Any

import numpy as np

from ...errors import FrameworkError, StateError
from ...quantities.numbers import Array, frozen
from . import refusals, single_phase_bound
from .solving import Request, Solution, solve
from .system import System

SHIFTED = ("h", "s")
"""What the `offsets` are added to."""

_NO_OFFSETS = frozen(np.zeros(len(SHIFTED)))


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


class Portion:
    """`x` has a row of mole fractions for each component, and `offsets` one for each of `SHIFTED`."""

    __slots__ = ("_ceiling", "_tested", "offsets", "system", "x")

    def __init__(self, system: System, x: Array, offsets: Array = _NO_OFFSETS) -> None:
        self.system, self.x, self.offsets = system, x, offsets
        self._ceiling: Array | None = None
        self._tested = 0

    @classmethod
    def unknown(cls, system: System) -> "Portion":
        """Stands in where the fractions come with the inputs."""
        return cls(system, np.full(system.count, np.nan))

    def offset(self, name: str, shape: tuple[int, ...]) -> Array | None:
        if name not in SHIFTED or self.offsets is _NO_OFFSETS:
            return None
        return flat(self.offsets[SHIFTED.index(name)], shape)

    def solve(self, request: Request, a: Any, b: Any, label: Any) -> tuple[Solution, tuple[int, ...]]:
        """The states and their shape. A refused one is NaN, unless `label` is given; it names the mixture if called."""
        shapes = (getattr(a, "shape", ()), getattr(b, "shape", ()), self.x.shape[1:])
        try:
            shape = shapes[0] if shapes[0] == shapes[1] == shapes[2] else np.broadcast_shapes(*shapes)
        except ValueError:
            given = [
                f"{name} of shape {x}" for name, x in zip((*request.pair, "the fractions"), shapes, strict=True) if x
            ]
            raise StateError(f"{' and '.join(given)} do not broadcast", cause="shape") from None
        x, a, b, size = flat(self.x, shape, self.x.shape[:1]), flat(a, shape), flat(b, shape), math.prod(shape)
        offset = self.offset(request.pair[1], shape)
        shifted = b if offset is None else b - offset
        solution = solve(self.system, request, x, a, shifted, size, self._ceiling_for(request, size))
        if solution.refused and label:
            raise self._refusal(label(), request, x, (a, b, shifted), solution.points.T, shape)
        return solution, shape

    def _ceiling_for(self, request: Request, size: int) -> Array | None:
        if self._ceiling is None and request.pair == ("T", "p") and not request.choice and self.x.ndim == 1:
            self._tested += size
            if self._tested >= single_phase_bound.WORTH_FROM:
                self._ceiling = single_phase_bound.ceiling(self.system, self.x[:, None])
        return self._ceiling

    def _refusal(
        self, label: str, request: Request, x: Array, inputs: tuple[Array, ...], T: Array, shape: tuple[int, ...]
    ) -> FrameworkError:
        bad = np.isnan(T) & ~np.isnan(inputs[0]) & ~np.isnan(inputs[2]) & ~np.isnan(x[0])
        k = int(np.argmax(bad))
        a, b, shifted = (float(values[k % values.size]) for values in inputs)
        given, own = dict(zip(request.pair, (a, b), strict=True)), x[:, [k % x.shape[1]]]
        return refusals.of_state(label, self.system, request, own, given, shifted).among(bad.reshape(shape))
