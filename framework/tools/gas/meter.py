"""Computes each figure of a gas, and its uncertainty budget, from its line and reference conditions."""

import contextlib
import functools
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...definition import catalog
from ...errors import FrameworkError, Option, Remedy, StateError
from ...quantities.formatting import shown
from ...quantities.numbers import Value, like
from ...quantities.properties import UNCERTAIN
from ...substances import propagation
from ...substances.mixtures import lumps, models
from ...substances.spreads import Spreads
from ...substances.state import State
from ...substances.substance import Substance
from .figures import CONVERSION, DEW, LINE, QUALITY, REFERENCE, Figure
from .formulas import Request, Solved, reference_index
from .quality import ATMOSPHERE, check_names, fractions_of
from .standard import standard

SOURCES = ("T", "p", "composition", "method")
"""The terms of a budget."""

NOT_GIVEN = "not-given"

_OF_DENSITY = ("rho", "Z")  # what the caller's figure for the equation is about
_CONDENSED = ("liquid", "two-phase")
_IMPOSE = Remedy("Pass {} for the gas as if nothing condensed.", (Option("phase", "vapor"),))


def is_correlated(matrix: Any) -> bool:
    return matrix is not None and bool(np.triu(matrix, 1).any())


class Metering(NamedTuple):
    """A contract's reference conditions, in SI; the uncertainties of the inputs; and whether the vapour is imposed.

    `relative_p` is the uncertainty of the pressure as a share of it, which `at` puts into the `spreads`.
    """

    combustion_T: float | None = None
    metering_T: float | None = None
    metering_p: float = ATMOSPHERE
    spreads: Spreads | None = None
    phase: str | None = None
    relative_p: float = 0.0

    def at(self, p: Value) -> "Metering":
        """At this absolute line pressure, which may be None."""
        if not (self.spreads and self.relative_p) or p is None:
            return self
        return self._replace(spreads=self.spreads._replace(p=self.relative_p * abs(p)))

    def shared_out(self, components: Mapping[str, str]) -> "Metering":
        """With the uncertainty of each lump given to its parts, which then err together."""
        if not self.spreads or not (given := self.spreads.composition):
            return self
        keys = {catalog.key(name) for name in given}
        weights = lumps.weights(list(given), {name: x for name, x in components.items() if catalog.key(name) in keys})
        names = list(dict.fromkeys(name for parts in weights.values() for name in parts))
        spread = np.array([[weights[lump].get(name, 0.0) * given[lump] for lump in given] for name in names])
        if all(parts == {name: 1.0} for name, parts in weights.items()):
            return self
        covariance = spread @ np.array(self.spreads.correlation or np.eye(len(given))) @ spread.T
        own = np.sqrt(np.maximum(np.diag(covariance), 0))
        matrix = np.divide(covariance, np.outer(own, own), out=np.eye(len(own)), where=np.outer(own, own) > 0)
        composition = dict(zip(names, own.tolist(), strict=True))
        correlation = tuple(map(tuple, matrix.tolist())) if is_correlated(matrix) else None
        return self._replace(spreads=self.spreads._replace(composition=composition, correlation=correlation))

    def arguments(self, fluid: Substance, name: str) -> dict[str, Any] | None:
        """Those of `State.uncertainty`; None if the substance has no figure of such a property at any state."""
        spreads = self.spreads or Spreads()
        if name in _OF_DENSITY and spreads.equation is not None:
            return spreads._asdict()
        stated = _OF_DENSITY if fluid.components else UNCERTAIN
        return (
            spreads._replace(equation=None)._asdict()
            if name in stated and (fluid.definition or fluid.coverages)
            else None
        )


PLAIN = Metering()


def needed(**given: Any) -> None:
    if missing := [name for name, value in given.items() if value is None]:
        remedy = Remedy(f"Give {' and '.join(['{}'] * len(missing))}.", tuple(map(Option, missing)))
        raise StateError(
            f"the {'line' if 'p' in given else 'reference'} conditions are not given.", cause=NOT_GIVEN, remedy=[remedy]
        )


class Meter:
    """One gas or an array of them. If no mixture model has the `fractions`, `gas` is the reason.

    With `on_error="nan"`, a point that has no value is NaN; what no point can have is raised either way.
    """

    def __init__(
        self,
        gas: Substance | FrameworkError,
        T: Value,
        p: Value,
        metering: Metering,
        *,
        fractions: Mapping[str, float] | None = None,
        extrapolate: bool = False,
        on_error: str = "raise",
        solved: State | None = None,
    ) -> None:
        self._gas, self.T, self.p, self.metering, self._solved = gas, T, p, metering.at(p), solved
        self.options: dict[str, Any] = {"extrapolate": extrapolate, "on_error": on_error}
        self._fractions = fractions

    @functools.cached_property
    def fractions(self) -> Mapping[str, Value]:
        return self._fractions or fractions_of(self.gas)

    @property
    def gas(self) -> Any:
        if isinstance(self._gas, FrameworkError):
            raise self._gas
        return self._gas

    @property
    def in_any_phase(self) -> Any:
        """The gas by a model that has its liquid too."""
        return self.gas if self.gas.boundary else self.gas.with_model(models()[0])

    @property
    def reference_T(self) -> float | None:
        """The metering temperature: exactly the standard's, if it is near one of those."""
        T = self.metering.metering_T
        known = [*standard().temperatures["metering_T"].values(), T]
        return None if T is None else known[int(reference_index("metering_T", T, lenient=True))]

    @functools.cached_property
    def quality(self) -> Solved:
        combustion_T, metering_T, p = self.metering[:3]
        needed(combustion_T=combustion_T, metering_T=metering_T)
        check_names(list(self.fractions))
        extrapolate, lenient = self.options["extrapolate"], self.options["on_error"] == "nan"
        request = Request(tuple(self.fractions), extrapolate=extrapolate, lenient=lenient)
        return Solved(request, metering_T, combustion_T, p, *self.fractions.values())

    @functools.cached_property
    def line(self) -> State:
        needed(T=self.T, p=self.p)
        return self._gaseous(self._solved or self._state(self.T, self.p))

    @functools.cached_property
    def reference(self) -> State:
        needed(metering_T=self.reference_T)
        return self._gaseous(self._state(self.reference_T, self.metering.metering_p))

    def _state(self, T: Value, p: Value) -> State:
        return self.gas.state(T, p, phase=self.metering.phase, **self.options)

    def _gaseous(self, state: State) -> State:
        """A meter's figures mean nothing where the gas condenses."""
        if self.metering.phase or not np.any(condensed := np.isin(state.phase, _CONDENSED)):
            return state
        if self.options["on_error"] == "nan":
            return self._state(like(state.T, np.where(condensed, np.nan, state.T)), state.p)
        message = f"at {shown(T=state.T, p=state.p)} it is {state.phase}, and no gas."
        raise StateError(message, cause="not-gas", remedy=[_IMPOSE])

    def _states(self, figure: Figure) -> list[State]:
        """Those that it is read from."""
        parts = (LINE, REFERENCE) if figure.part == CONVERSION else (figure.part,)
        return [getattr(self, part) for part in parts if part in (LINE, REFERENCE)]

    def has_condensate(self) -> bool:
        tables = standard()
        return tables.component(tables.condensate) in map(tables.find, self.fractions)

    def _dew_point(self, figure: Figure, gas: Any, p: Value, **options: Any) -> Value:
        return gas.dew_point(p, **{figure.of: standard().condensate}, **self.options | options)

    def value(self, figure: Figure) -> Value:
        if figure.part == QUALITY:
            return self.quality.value(figure.of)
        if figure.part == DEW:
            if figure.of == "of" and not self.has_condensate():
                raise StateError(f"the analysis has no {standard().condensate}.", cause=NOT_GIVEN)
            needed(p=self.p)
            return self._dew_point(figure, self.gas, self.p)
        first, *below = (getattr(state, figure.of) for state in self._states(figure))
        return first / below[0] if below else first

    def budget(self, figure: Figure) -> dict[str, Value]:
        """The expanded uncertainty from each of the `SOURCES`. That of the method is NaN where none is known."""
        spreads = self.metering.spreads or Spreads()
        if figure.part == QUALITY:
            return {"T": 0.0, "p": 0.0, **self.quality.budget(figure.of, spreads)}
        if figure.part == DEW:
            found = propagation.effects(
                lambda gas, _, p: self._dew_point(figure, gas, p, extrapolate=True, on_error="nan"),
                *(self.gas, self.T, self.p, spreads._replace(T=0.0)),
            )
            return found | {"method": np.nan}
        first, *below = states = self._states(figure)
        above, *under = (propagation.beside(state, figure.of) for state in states)

        def result(gas: Any, T: Value, p: Value) -> Value:
            return above(gas, T, p) / (under[0](gas, below[0].T, below[0].p) if below else 1.0)

        # Reference conditions are exact, by definition.
        spreads = spreads._replace(T=0.0, p=0.0) if figure.part == REFERENCE else spreads
        shares = [self._of_equation(state.with_errors("nan"), figure.of) for state in states]
        method = abs(self.value(figure)) * np.sqrt(sum(share * share for share in shares))
        return propagation.effects(result, self.gas, first.T, first.p, spreads) | {"method": method}

    def _of_equation(self, state: State, name: str) -> Value:
        """Relative."""
        if (arguments := self.metering.arguments(self.gas, name)) is None:
            return np.nan
        return state.uncertainty(name, equation=arguments["equation"]) / getattr(state, name)

    def method(self, figure: Figure) -> str:
        """Empty if there is no model."""
        if figure.part == QUALITY:
            return standard().title
        with contextlib.suppress(FrameworkError):
            if figure.of == "viscosity":
                return next((text for label, text in self.gas.facts() if label == figure.of), self.gas.model)
            return (self.in_any_phase if figure.part == DEW else self.gas).model
        return ""
