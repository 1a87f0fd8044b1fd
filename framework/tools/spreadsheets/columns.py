"""A state's properties as columns of output."""

from collections.abc import Container, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError, UndefinedPropertyError
from ...quantities.properties import checked
from ...quantities.unit_sets import from_si
from ...substances.cautions import CAUTIONS, in_cells
from ...substances.state import State
from ...substances.substance import Substance
from ..gas.meter import PLAIN, Metering


def why_not(state: State, name: str) -> FrameworkError | None:
    """The error that reading this property would raise."""
    try:
        getattr(state.with_errors("raise"), name)
    except FrameworkError as error:
        return error
    return None


def why_refused(
    fluid: Any, inputs: Mapping[str, Any], point: int, extrapolate: bool, phase: Any = None
) -> FrameworkError | None:
    """The error that one point of these flat arrays would raise."""
    try:
        fluid.state(**{name: float(x[point]) for name, x in inputs.items()}, extrapolate=extrapolate, phase=phase)
    except FrameworkError as error:
        return error
    return None


class Field(NamedTuple):
    """A column of output: a property or its uncertainty, in some unit."""

    name: str
    unit: str
    uncertainty: bool = False
    metering: Metering = PLAIN  # for the uncertainties of the inputs

    @property
    def label(self) -> str:
        return f"U({self.name})" if self.uncertainty else self.name

    def read(self, state: Any, cautions: Mapping[str, Any] | None = None) -> Any:
        if self.name == CAUTIONS:
            return in_cells(state.cautions if cautions is None else cautions, np.shape(state.T))
        if self.uncertainty:
            metering = self.metering.at(state.p) if self.metering.relative_p else self.metering
            value = state.uncertainty(self.name, **metering.arguments(state.fluid, self.name) or {})
        else:
            value = getattr(state, self.name)
        return self.converted(value, state.fluid.molar_mass)

    def converted(self, value: Any, molar_mass: Any = None) -> Any:
        return from_si(self.name, value, self.unit, molar_mass, self.uncertainty)

    def gaps(self, state: State, values: Any, skip: Container[int] = ()) -> dict[int, FrameworkError]:
        """Why a property is NaN, by point. It is no fault that q is, or that no uncertainty is claimed."""
        if self.uncertainty or self.name in ("q", "phase", CAUTIONS):
            return {}
        missing = np.flatnonzero(np.isnan(values) & ~np.isnan(state.T)).tolist()
        return {k: error for k in missing if k not in skip and (error := why_not(state.at(k), self.name))}


def fields_of(
    fluid: Substance, names: Iterable[str], units: Mapping[str, str], uncertainty: bool, metering: Metering = PLAIN
) -> list[Field]:
    """An error if the fluid has no model for one of them."""
    found = []
    for name in dict.fromkeys(CAUTIONS if x.strip().casefold() == CAUTIONS else checked(x)[0] for x in names):
        if name != CAUTIONS and not fluid.has(name):
            raise UndefinedPropertyError(f"{fluid.label} has no model of {name}", cause="no-model")
        found.append(Field(name, units.get(name, "")))
        found[-1].converted(1.0, fluid.molar_mass)  # which refuses a unit before anything is written
        if uncertainty and metering.arguments(fluid, name):
            found.append(Field(name, units[name], True, metering))
    return found
