"""A substance's properties as a plain function, which compiled code can call."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..backend import Backend, Options
from ..compiler.chains import MAX_RESULTS, Chain
from ..errors import StateError, UndefinedPropertyError, require
from ..pickles import reduced, restores
from ..quantities.properties import TABLE, checked
from . import cautions
from .options import check_choice, ordered
from .state import derivatives, gaps


class Function(functools.partial[tuple[Any, ...]]):
    """From two inputs to a tuple of properties, in SI units per mass; made by `Fluid.function`.

    Its results have the bits of ``fluid.state(..., on_error="nan")``. In code that numba compiles it takes numbers, and
    may be a global, a variable of a closure or an argument. From Python it also takes whatever `Fluid.state` does, by
    position or by name. It is immutable, pickles, and is safe in threads.

    Attributes
    ----------
    fluid, inputs, outputs
        What it was made from.
    call
        The same as a built-in function, which spares a call from Python some 50 ns.
    chain
        Its kernels and their tables, for `export`; no part of the public interface.
    """

    # It is a partial with nothing bound, since that is called without a Python frame.
    fluid: Any
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    call: Callable[..., tuple[Any, ...]]
    chain: Chain
    _parts: tuple[Any, ...]

    def __new__(cls, context: Any, inputs: Sequence[str], outputs: Sequence[str], phase: Any) -> Function:
        fluid, inputs, outputs = context.fluid, _names(inputs, "inputs"), _names(outputs, "outputs")
        backend = context.backend
        own = ordered(backend, inputs, "a function")
        check_choice(backend, own, "phase", phase)
        _check_outputs(fluid, backend, outputs)
        links = backend.chain(own, outputs, Options(context.extrapolate, phase))
        for name, value in backend.parameters.items():
            if not isinstance(value, float) or value != value:
                raise StateError(f"a function is for one {name}, and {fluid.label} has an array of them", cause="shape")
        chain = Chain(links, inputs != own, tuple(backend.parameters.values()))
        cautions.tell(fluid.label, {k: x for name in outputs for k, x in backend.standing_cautions(name).items()})

        def through_state(*values: Any, **by_name: Any) -> tuple[Any, ...]:
            given = dict(zip(inputs, values, strict=False)) | by_name
            if len(values) + len(by_name) != len(inputs) or given.keys() != set(inputs):
                raise TypeError(f"this function takes {' and '.join(inputs)}, and nothing else")
            state = fluid.state(**given, phase=phase, extrapolate=context.extrapolate, on_error="nan")
            return tuple(getattr(state, name) for name in outputs)

        self = super().__new__(cls, call := chain.for_python(through_state))
        parts = (context, inputs, outputs, phase)
        vars(self).update(fluid=fluid, inputs=inputs, outputs=outputs, call=call, chain=chain, _parts=parts)
        return self

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("a Function is immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("function", *self._parts)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Function) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[Any, ...]:
        return self.fluid, self._parts[0].extrapolate, *self._parts[1:]

    def __repr__(self) -> str:
        return f"Function({self.fluid.label}: {', '.join(self.inputs)} -> {', '.join(self.outputs)})"

    @property
    def _numba_type_(self) -> Any:
        """Numba asks an object that it does not know for this."""
        return require("numba").typeof(self.chain.for_numba)


restores("function")(Function)


def derivative_function(fluid: Any, *names: str) -> Callable[..., tuple[float, ...]]:
    """From T, p, rho and q of a `Fluid` in one phase to a tuple of what `State.derivative` gives there, or NaN."""
    return fluid._backend.derivative_on_floats(derivatives.question(*names, two_phase=False).names)


def _names(given: Any, what: str) -> tuple[str, ...]:
    if not isinstance(given, Iterable) or isinstance(given, set | frozenset):
        raise StateError(f"the {what} must be names in an order, such as ('T', 'p'); they are {given!r:.80}")
    return tuple(checked(given))


def _check_outputs(fluid: Any, backend: Backend, outputs: tuple[str, ...]) -> None:
    if not 0 < len(outputs) <= MAX_RESULTS:
        raise StateError(f"a function has from 1 to {MAX_RESULTS} outputs; {len(outputs)} are asked for")
    for name in outputs:
        if name not in TABLE:
            message = f"{name} is a word, and a function gives only numbers; q tells whether there are two phases"
            raise UndefinedPropertyError(message, cause="not-a-number", input={"property": name})
        if not fluid.has(name):
            raise gaps.without_model(fluid, backend, name)
