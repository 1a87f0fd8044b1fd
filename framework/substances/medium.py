"""A substance from a file whose `kind` a plugin defines."""

from __future__ import annotations

import functools
import operator
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from ..backend import Options
from ..definition import kinds
from ..definition.kinds import KindFile
from ..definition.record import Check
from ..errors import FluidFileError
from ..pickles import reduced
from ..quantities.numbers import SCALARS, Value, frozen
from . import containers
from .context import Context
from .mixtures.fractions import is_container, kept, unitless
from .options import ordered
from .state import State
from .state.solved import OnError, make_state, warned
from .substance import Substance


class Medium(Substance):
    """`options` are those of `load`. One that is a parameter of the backend may be an array, or in any container."""

    __slots__ = ("_carried", "_file", "_options", "_short_cuts")

    def __init__(self, file: KindFile, reference: str | None, options: Mapping[str, Any]) -> None:
        self._file, self._identity, self._reference = file, file.identity, reference
        self._short_cuts: dict[Any, Any] = {}
        self._options = {name: _kept(unitless(name, value)) for name, value in options.items()}
        # Labels, masks and laziness must reach the results, so such a parameter goes with the inputs of each state.
        self._carried = {name: value for name, value in self._options.items() if is_container(value)}
        try:
            self._backend = kinds.backend_of(file, self._options | dict.fromkeys(self._carried, np.nan))
        except FluidFileError as error:
            raise (error if error.cause else error.restated(f"{file.origin}: {error.statement}")) from None
        if reference:
            self._backend = self._backend.shifted(*self._offsets(reference))

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("medium", self._file.text, self._file.origin, self._reference, self._options)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Medium) or self._carried or other._carried:
            return self is other
        ours, theirs = self._backend.parameters, other._backend.parameters
        same = (self._file.checksum, self._reference, self.label) == (
            other._file.checksum,
            other._reference,
            other.label,
        )
        return same and all(np.array_equal(ours[name], theirs[name], equal_nan=True) for name in ours)

    def __hash__(self) -> int:
        return hash((self._file.checksum, self._reference))

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and name in self._backend.attributes:
            return self._in_container(name) if self._carried else self._backend.attributes[name]
        raise AttributeError(f"this substance has no attribute {name!r}")

    def _in_container(self, name: str) -> Any:
        """An attribute that varies with the parameters takes their container."""
        if name in self._carried:
            return kept(self._carried[name])
        plain = {key: np.asarray(x, float) for key, x in self._carried.items()}
        value = self._backend.with_parameters(**plain).attributes[name]
        return sum(self._carried.values()) * 0.0 + value if isinstance(value, np.ndarray) else value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._backend.attributes]

    @property
    def file(self) -> KindFile:
        """What it was made from: `text`, `origin` and `checksum`."""
        return self._file

    @property
    def name(self) -> str:
        """The file's name for it, unless the backend has one that tells its options too."""
        return self._backend.attributes.get("name", self._identity.name)

    @property
    def _checks(self) -> tuple[Check, ...]:
        return self._file.checks

    def with_parameters(self, **values: float) -> Self:
        """The same substance with another number for an option such as `fraction`; faster than `load`."""
        kinds.check_options(self.label, values, tuple(self._backend.parameters))
        return self._like(self._backend.with_parameters(**{**self._backend.parameters, **values}))

    def state(
        self,
        T: Value = None,
        p: Value = None,
        *,
        phase: Any = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
        **others: Value,
    ) -> State:
        """The state at one of its `inputs`, which are numbers or arrays that broadcast. See `Fluid.state`."""
        given = (T, p, *others.values())
        key = (*map(type, given), *others) if phase is None and extrapolate is False and on_error == "raise" else None
        if short_cut := self._short_cuts.get(key):
            context, solve, pick, parameters = short_cut
            point = solve(*map(float, pick(given)), *parameters)
            if point[0] == point[0]:
                state = make_state(context, point)
                return warned(state, "") if context.backend.wary else state
        state = super().state(T, p, phase=phase, extrapolate=extrapolate, on_error=on_error, **others)
        if key and key not in self._short_cuts:
            self._short_cuts[key] = self._short_cut(("T", "p", *others), given)
        return state

    def _short_cut(self, names: tuple[str, ...], given: tuple[Value, ...]) -> Any:
        """What a later call with plain numbers for the same inputs needs; None if it cannot be spared anything."""
        numbers, parameters = (
            {name: x for name, x in zip(names, given, strict=True) if x is not None},
            self._backend.parameters,
        )
        if self._carried or not SCALARS.issuperset(map(type, (*numbers.values(), *parameters.values()))):
            return None
        context, inputs = self._context(False, "raise"), ordered(self._backend, tuple(numbers))
        if not (found := self._backend.short_cuts(inputs, Options())):
            return None
        solve, context.caloric = found
        return context, solve, operator.itemgetter(*map(names.index, inputs)), tuple(map(float, parameters.values()))

    def _solved(self, context: Context, inputs: tuple[str, ...], choice: str | None, values: list[Value]) -> State:
        parameters = self._backend.parameters
        if not self._carried and not (any(map(np.ndim, parameters.values())) and any(map(is_container, values))):
            return context.carried(inputs, choice, *values)
        # A container may align or cut its states, so the parameters go through it too.
        given = {**parameters, **self._carried}
        plain = self._like(self._backend.with_parameters(**dict.fromkeys(given, np.nan)))
        solve = functools.partial(_plain_state, plain._context(context.extrapolate, context.on_error), inputs, choice)
        return containers.state(context, solve, dict(zip(inputs, values, strict=True)) | given)

    def _like(self, backend: Any) -> Self:
        twin = object.__new__(type(self))
        twin._file, twin._identity, twin._reference = self._file, self._identity, self._reference
        twin._short_cuts = {}
        twin._backend, twin._carried, twin._options = backend, {}, {**self._options, **backend.parameters}
        return twin


def _kept(value: Any) -> Any:
    return frozen(np.array(value)) if isinstance(value, list | tuple) or type(value) is np.ndarray else kept(value)


def _plain_state(context: Context, inputs: tuple[str, ...], choice: str | None, *given: Any) -> State:
    parameters = dict(zip(context.backend.parameters, given[len(inputs) :], strict=True))
    return context.variant(context.backend.with_parameters(**parameters)).state(inputs, choice, *given[: len(inputs)])


def _restored(text: bytes, origin: str, reference: str | None, options: Mapping[str, Any]) -> Medium:
    return Medium(kinds.parse(text, origin), reference, options)
