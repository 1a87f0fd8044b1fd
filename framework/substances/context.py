"""What a state remembers of the call that made it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ..backend import CHOICES, Backend, Known, Options, Point, Question
from ..pickles import reduced
from ..quantities.numbers import SCALARS, as_numbers
from ..refusals import refusal
from . import containers
from .saturation import Saturation
from .state import State
from .state.solved import OnError, make_state, warned

if TYPE_CHECKING:
    from .substance import Substance

PLAIN = SCALARS | {np.ndarray}

Reader = tuple[Callable[..., tuple[float, ...]], int | None, int]
"""A function of floats, how many of a point's numbers it takes (None for all), and the place of the wanted result."""


class Context:
    """A substance with a caller's options. `lenient` is on_error="nan".

    Attributes
    ----------
    caloric
        A backend's short cut from a point of floats to h, s, cv, cp and w; None if it has none.
    readers
        What `reader` gave for each property or derivative that has been asked for.
    """

    __slots__ = ("backend", "caloric", "extrapolate", "fluid", "lenient", "limits", "options", "readers")

    def __init__(self, fluid: Substance, backend: Backend, extrapolate: bool, lenient: bool) -> None:
        self.fluid, self.backend, self.extrapolate, self.lenient = fluid, backend, extrapolate, lenient
        self.limits = "none" if extrapolate else "range"
        self.caloric: Callable[..., tuple[float, ...]] | None = None
        self.options = Options(extrapolate)
        self.readers: dict[Any, Reader | None] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("context", self.fluid, self.extrapolate, self.lenient)

    @property
    def on_error(self) -> OnError:
        return "nan" if self.lenient else "raise"

    def variant(
        self, backend: Backend | None = None, *, extrapolate: bool | None = None, on_error: str | None = None
    ) -> Context:
        """With other options, or for the same model with other parameters."""
        fluid = self.fluid if backend in (None, self.backend) else self.fluid._like(backend)
        return fluid._context(self.extrapolate if extrapolate is None else extrapolate, on_error or self.on_error)

    def reader(self, name: str) -> Reader | None:
        """The short cut to a property at a point of floats. Where that gives NaN, the long way finds the reason."""
        read = None if self.backend.wary else self.backend.reader(name)
        return read and (read, None, 0)

    def slope_reader(self, asked: Question) -> Reader | None:
        """Likewise to a derivative in one phase."""
        return None

    def at(self, point: Point, known: Known | None = None) -> State:
        return make_state(self, point, known)

    def state(self, inputs: tuple[str, ...], choice: str | None, *given: Any) -> State:
        """From plain numbers."""
        values = [x if type(x) is float else as_numbers(inputs[k], x) for k, x in enumerate(given)]
        options = Options(self.extrapolate, choice) if choice else self.options
        point, known, gaps = self.backend.solve(inputs, values, options)
        if gaps and not self.lenient:
            self._refuse(inputs, values, options, point[0])
        state = make_state(self, point, known)
        return warned(state, "") if "" in self.backend.wary else state

    def carried(self, inputs: tuple[str, ...], choice: str | None, *given: Any) -> State:
        """As `state`, for inputs in any container."""
        for value in given:
            if type(value) not in PLAIN:
                solve = partial(self.state, inputs, choice)
                return containers.state(self, solve, dict(zip(inputs, given, strict=True)))
        return self.state(inputs, choice, *given)

    def saturation(self, name: str, value: Any) -> Saturation:
        value, options = value if type(value) is float else as_numbers(name, value), self.options
        liquid, vapor, dp_dT = self.backend.saturation(name, value, options)
        T = liquid[0]
        if not self.lenient and (T != T if type(T) is float else T.size and np.isnan(T.min())):
            self._refuse((name, "q"), (value, 0.0), options, T)
        return Saturation(make_state(self, liquid), make_state(self, vapor), dp_dT)

    def _refuse(self, inputs: tuple[str, ...], values: Sequence[Any], options: Options, T: Any) -> None:
        """Raise for the first state that is NaN though all its inputs are numbers."""
        bad = np.isnan(T)
        for value in (*values, *self.backend.parameters.values()):
            bad = bad & (value == value)
        if bad.any():
            k = int(np.argmax(bad))
            first = [float(np.broadcast_to(x, bad.shape).flat[k]) for x in values]
            backend, given = self.backend.at(bad.shape, k), dict(zip(inputs, first, strict=True))
            failure = backend.diagnose(inputs, first, options)
            phase = options.choice if options.choice in CHOICES["phase"] else None
            raise refusal(self.fluid.label, backend.range, given, failure, self.extrapolate, phase).among(bad)
