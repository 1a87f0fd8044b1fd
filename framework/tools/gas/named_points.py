"""A gas's dew points, frost points and saturation fractions: as columns such as dew-point-of-water, and as rows."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError, UndefinedPropertyError
from ...quantities.formatting import number
from ...quantities.unit_sets import from_si
from ...substances.substance import Substance
from .meter import Meter, Metering, needed
from .report import Row, Wording

_NAME = re.compile(r"(dew[-_]point|frost[-_]point|saturation[-_]fraction)[-_](of|without)[-_](.+)", re.IGNORECASE)


class DewPoint(NamedTuple):
    """A column that comes from a method of the mixture, and not from its state."""

    label: str
    unit: str
    method: str
    keyword: str
    component: str
    options: Mapping[str, str] = {}

    @property
    def like(self) -> str:
        """The property whose unit it has."""
        return "T" * bool(self.unit)

    def read(self, meter: Meter) -> Any:
        inputs = {"T": meter.T, "p": meter.p} if self.method == "saturation_fraction" else {"p": meter.p}
        needed(**inputs)
        options = {self.keyword: self.component, **self.options, **meter.options}
        values = getattr(meter.gas, self.method)(*inputs.values(), **options)
        return from_si("T", values, self.unit) if self.unit else values

    def why_not(self, meter: Meter) -> FrameworkError:
        try:
            self.read(meter)
        except FrameworkError as error:
            return error
        return FrameworkError("there is no such point", cause="no-state")


def is_named(name: str) -> bool:
    return bool(_NAME.fullmatch(name))


def column(fluid: Substance, name: str, units: Mapping[str, str]) -> DewPoint:
    """An error if the fluid has no such point at any state."""
    match = _NAME.fullmatch(name)
    assert match
    method, keyword = match[1].lower().replace("-", "_"), match[2].lower()
    if not hasattr(fluid, method) or (keyword == "without" and method != "dew_point"):
        raise UndefinedPropertyError(f"{fluid.label} has no {name:.80}", cause="no-model")
    found = DewPoint(name, "" if method == "saturation_fraction" else units["T"], method, keyword, match[3])
    found.read(Meter(fluid, np.nan, np.nan, Metering()))
    return found


def rows(meter: Meter, component: str, units: Mapping[str, str], wording: Wording) -> list[Row]:
    """All the points of one component at the line's conditions. One that it has not has the reason."""
    found, fraction = [], ("", "saturation_fraction", "of", component)
    for point in (
        DewPoint("dew point", units["T"], "dew_point", "of", component),
        DewPoint("dew point of the others", units["T"], "dew_point", "without", component),
        DewPoint("frost point", units["T"], "frost_point", "of", component),
        DewPoint("saturation over the liquid", *fraction),
        DewPoint("saturation over the solid", *fraction, {"over": "solid"}),
    ):
        try:
            value, method, reason = number(point.read(meter), 6), meter.in_any_phase.model, ""
        except FrameworkError as error:
            value, method, reason = "", "", wording(error)
        name, unit = point.label.replace(" ", "_"), point.unit or "mol/mol"
        found.append(Row(name, point.label, value, "", unit, method, reason, []))
    return found
