"""The columns that a log gains besides the properties of its states: a gas's figures, and its named points."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ... import statuses
from ...errors import FrameworkError, Option, Remedy, UndefinedPropertyError
from ...refusals import MEANINGS
from ...substances import propagation
from ...substances.cautions import collected, once_each
from ...substances.state import State
from ...substances.substance import Substance
from . import named_points
from .figures import DEW, FIGURES, LINE, QUALITY, Figure
from .formulas import reference_index
from .meter import PLAIN, Meter, Metering
from .named_points import DewPoint

ALL = "gas"
"""Among the properties, it stands for `_USUAL`."""

_RARE = ("_mass", "_molar", "wobbe_net", "iso_density", "iso_Z")
_USUAL = [name for name in FIGURES if not name.endswith(_RARE)]
_BY_KEY = {name.casefold(): row for name, row in FIGURES.items() if row.part != LINE}
_NO_LIQUID = MEANINGS[statuses.NO_SPLIT].cause
_OWN_FIGURE = Remedy("Give your own figure as in {}.", (Option("input_uncertainty", "equation=0.1%"),))


class Metered(NamedTuple):
    """A figure, or its expanded uncertainty."""

    figure: Figure
    unit: str
    uncertainty: bool = False

    @property
    def label(self) -> str:
        return f"U({self.figure.name})" if self.uncertainty else self.figure.name

    @property
    def like(self) -> str:
        return self.figure.like

    def read(self, meter: Meter) -> Any:
        value = meter.value(self.figure)
        if self.uncertainty:
            value = 0 * value + np.sqrt(sum(term * term for term in meter.budget(self.figure).values()))
        return self.figure.converted(value, self.unit, meter.gas.molar_mass, self.uncertainty)

    def why_not(self, meter: Meter) -> FrameworkError | None:
        """It is no fault that a gas has no dew point at some pressure."""
        try:
            meter.value(self.figure)
        except FrameworkError as error:
            if error.cause != _NO_LIQUID or self.figure.part != DEW:
                return error.restated(f"{self.label}: {error.statement}")
        return None


class MolarMass(NamedTuple):
    """The substance's own, which needs no reference conditions."""

    unit: str
    label: str = "molar_mass"
    like: str = ""

    def read(self, meter: Meter) -> Any:
        return FIGURES[self.label].converted(meter.gas.molar_mass, self.unit, None)

    def why_not(self, meter: Meter) -> None:
        return None


Column = Metered | DewPoint | MolarMass


def _figure(name: str) -> Figure | None:
    return _BY_KEY.get(name.casefold().replace("-", "_"))


def chosen(
    fluid: Substance, asked: Iterable[str], units: Mapping[str, str], metering: Metering, uncertainty: bool
) -> tuple[list[str], list[Column]]:
    """The names that are left for the states, and our columns. What no row could have is an error here."""
    names, found = list[str](), list[Column]()
    trial = Meter(fluid, np.nan, np.nan, metering, extrapolate=True, on_error="nan")
    if metering.spreads:
        propagation.places(fluid, metering.spreads)
    has = {"water_dew_point": trial.has_condensate, "viscosity": lambda: fluid.has("viscosity")}
    expanded = (
        [x for x in _USUAL if has.get(x, lambda: True)()] if name.casefold() == ALL else [name] for name in asked
    )
    for name in dict.fromkeys(name for group in expanded for name in group):
        figure = _figure(name)
        if figure and figure.of == "molar_mass" and not (fluid.components and metering.combustion_T):
            if np.isnan(fluid.molar_mass).all():
                raise UndefinedPropertyError(f"{fluid.label} has no fixed molar mass", cause="no-model")
            found.append(MolarMass(figure.unit(units)))
        elif figure:
            if not fluid.components:
                raise UndefinedPropertyError(f"{fluid.label} is no mixture, and has no {name}", cause="no-model")
            with collected():
                trial.value(figure)
            if figure.part == QUALITY:
                reference_index("combustion_T", metering.combustion_T)
                reference_index("metering_T", metering.metering_T)
            flags = (False, True)[: 1 + (uncertainty and figure.part != DEW)]
            found += [Metered(figure, figure.unit(units), flag) for flag in flags]
        elif named_points.is_named(name):
            found.append(named_points.column(fluid, name, units))
        else:
            names.append(name)
    return names, found


def remarks(fluid: Substance, columns: Sequence[Column], metering: Metering) -> list[FrameworkError]:
    """Of options that do nothing, and of uncertainties that stay empty."""
    figures, found = [x for x in columns if isinstance(x, Metered)], []
    if not figures and metering[:3] != PLAIN[:3]:
        remedy = Remedy("Add them with {}.", (Option("properties", ALL),))
        found.append(FrameworkError("no column uses the reference conditions.", cause="warning", remedy=[remedy]))
    wanted = metering.spreads or any(x.uncertainty and x.figure.part != QUALITY for x in figures)
    if wanted and metering.arguments(fluid, "rho") is None:
        words = f"{fluid.formulation} states no uncertainty, so its results have none."
        found.append(FrameworkError(words, cause="warning", remedy=[_OWN_FIGURE]))
    return found


def computed(
    columns: Sequence[Column],
    metering: Metering,
    state: State,
    given: Mapping[str, Any],
    fluid_of: Callable[[int], Substance],
    skip: Container[int],
    found: dict[str, Any],
) -> tuple[list[Any], dict[int, FrameworkError]]:
    """An array for each column, and by row why one is empty. The cautions are added to those `found`."""
    T, p = (np.broadcast_to(given.get(name, getattr(state, name)), np.shape(state.T)) for name in ("T", "p"))
    meter = Meter(state.fluid, T, p, metering, extrapolate=state.extrapolate, on_error="nan", solved=state)
    arrays, faults = [], dict[int, FrameworkError]()
    for column in columns:
        with once_each() as warned:
            arrays.append(np.where(np.isnan(p), np.nan, column.read(meter)))
        found |= {cause: found.get(cause, False) | (x.where & (p == p)) for cause, x in warned.items()}
        for k in () if getattr(column, "uncertainty", False) else np.flatnonzero(np.isnan(arrays[-1])).tolist():
            if k not in faults and k not in skip:
                own = Meter(fluid_of(k), float(T[k]), float(p[k]), metering, extrapolate=state.extrapolate)
                if error := column.why_not(own):
                    faults[k] = error
    return arrays, faults
