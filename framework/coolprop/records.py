"""The plain records that CoolProp's interface takes and gives."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Self


class Record:
    """Has a namesake in the real CoolProp."""


@dataclass
class SimpleState(Record):
    """A fixed point of a fluid."""

    T: float = math.inf
    p: float = math.inf
    rhomolar: float = math.inf


@dataclass
class CriticalState(SimpleState):
    """A critical point."""

    stable: bool = False


@dataclass
class GuessesStructure(Record):
    """Starting values. Our solvers need none; `T` picks among the states that share a quality and an h, s or rho."""

    T: float = math.inf
    p: float = math.inf
    rhomolar: float = math.inf
    hmolar: float = math.inf
    smolar: float = math.inf
    rhomolar_liq: float = math.inf
    rhomolar_vap: float = math.inf
    x: list[float] = field(default_factory=list)
    y: list[float] = field(default_factory=list)

    def clear(self) -> None:
        vars(self).update(vars(GuessesStructure()))


@dataclass
class PhaseEnvelopeData(Record):
    """The dew line up to the critical point, and the bubble line down from it.

    As in CoolProp, ``_vap`` and `y` are the phase that has the fluid's own composition, and ``_liq`` and `x` the one
    that is about to form, on both lines. `x`, `y`, `K` and `lnK` hold a list for each component.
    """

    T: list[float] = field(default_factory=list)
    p: list[float] = field(default_factory=list)
    Q: list[float] = field(default_factory=list)
    lnT: list[float] = field(default_factory=list)
    lnp: list[float] = field(default_factory=list)
    rhomolar_liq: list[float] = field(default_factory=list)
    rhomolar_vap: list[float] = field(default_factory=list)
    lnrhomolar_liq: list[float] = field(default_factory=list)
    lnrhomolar_vap: list[float] = field(default_factory=list)
    hmolar_liq: list[float] = field(default_factory=list)
    hmolar_vap: list[float] = field(default_factory=list)
    smolar_liq: list[float] = field(default_factory=list)
    smolar_vap: list[float] = field(default_factory=list)
    x: list[list[float]] = field(default_factory=list)
    y: list[list[float]] = field(default_factory=list)
    K: list[list[float]] = field(default_factory=list)
    lnK: list[list[float]] = field(default_factory=list)

    @classmethod
    def on_demand(cls, column: Callable[[str], list[Any]]) -> Self:
        """One whose fields are computed when they are first read."""
        data = object.__new__(cls)
        vars(data)["_column"] = column
        return data

    def __getattr__(self, name: str) -> Any:
        if name not in self.__dataclass_fields__:
            raise AttributeError(f"PhaseEnvelopeData has no attribute {name!r}")
        return vars(self).setdefault(name, vars(self)["_column"](name))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(getattr(self, name) for name in self.__dataclass_fields__)
