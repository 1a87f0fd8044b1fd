"""What stands between a solved State or Saturation and the caller's kind of container."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...errors import StateError
from ...pickles import reduced, restores

Inputs = dict[str, Any]
Inner = Callable[[Inputs], "Carrier"]


class Caller(Protocol):
    """What a state remembers of the call that made it."""

    fluid: Any
    extrapolate: bool


class Reading(NamedTuple):
    """One result. `call` gets it from a plain State or Saturation, and must pickle. Text has no unit."""

    call: Callable[..., Any]
    name: str
    unit: str | None


def molar_mass_of(caller: Caller) -> Any:
    """None if it comes in a container, which need not be aligned with the inputs."""
    mass = caller.fluid.molar_mass
    return mass if type(mass) in (float, np.ndarray) else None


def check_fit(name: str, value: Any, shape: tuple[int, ...]) -> None:
    """An input without labels must fit those of the other."""
    given = np.shape(value)
    if len(given) > len(shape) or any(a not in (1, b) for a, b in zip(given[::-1], shape[::-1], strict=False)):
        raise StateError(f"{name} of shape {given} does not fit the other input's labels, of shape {shape}")


class Carrier:
    def read(self, reading: Reading, spreads: Inputs) -> Any:
        """The result in its container. `spreads` are the caller's input uncertainties, which go to the call."""
        raise NotImplementedError

    def get(self, call: Callable[..., Any], name: str, unit: str | None) -> Any:
        return self.read(Reading(call, name, unit), {})

    def part(self, call: Callable[[Any], Any]) -> Carrier:
        """The carrier of the State that `call` gives."""
        raise NotImplementedError

    def core(self) -> Any:
        """The plain State or Saturation; None if it is not yet computed."""
        return None


class Eager(Carrier):
    def __init__(self, solved: Any) -> None:
        self.solved = solved

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("eager", self.solved)

    def read(self, reading: Reading, spreads: Inputs) -> Any:
        return reading.call(self.solved, **spreads)

    def part(self, call: Callable[[Any], Any]) -> Carrier:
        return Eager(call(self.solved))

    def core(self) -> Any:
        return self.solved


restores("eager")(Eager)


class Layer(Carrier):
    """One library's container around another carrier."""

    inner: Carrier

    def wrap(self, value: Any, reading: Reading) -> Any:
        raise NotImplementedError

    def unwrap(self, name: str, spread: Any) -> Any:
        return spread

    def read(self, reading: Reading, spreads: Inputs) -> Any:
        bare = {name: self.unwrap(name, spread) for name, spread in spreads.items()}
        return self.wrap(self.inner.read(reading, bare), reading)

    def part(self, call: Callable[[Any], Any]) -> Carrier:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), inner=self.inner.part(call))
        return twin

    def core(self) -> Any:
        return self.inner.core()
