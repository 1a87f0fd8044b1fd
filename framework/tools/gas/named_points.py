"""Columns of a gas's dew points, frost points and saturation fractions, which are named as in dew-point-of-water."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError, UndefinedPropertyError
from ...quantities.unit_sets import from_si
from ...substances.substance import Substance

_NAME = re.compile(r"(dew[-_]point|frost[-_]point|saturation[-_]fraction)[-_](of|without)[-_](.+)", re.IGNORECASE)


class DewPoint(NamedTuple):
    """A column that comes from a method of the mixture, and not from its state."""

    label: str
    unit: str
    method: str
    keyword: str
    component: str

    def ask(self, fluid: Substance, at: Mapping[str, Any], extrapolate: bool, on_error: str = "raise") -> Any:
        inputs = (at["T"], at["p"]) if self.method == "saturation_fraction" else (at["p"],)
        options = {self.keyword: self.component, "extrapolate": extrapolate, "on_error": on_error}
        return getattr(fluid, self.method)(*inputs, **options)

    def read(self, fluid: Substance, at: Mapping[str, Any], extrapolate: bool) -> Any:
        values = self.ask(fluid, at, extrapolate, "nan")
        return from_si("T", values, self.unit) if self.unit else values

    def why_not(self, fluid: Substance, at: Mapping[str, Any], row: int, extrapolate: bool) -> FrameworkError | None:
        try:
            self.ask(fluid, {name: float(x[row]) for name, x in at.items()}, extrapolate)
        except FrameworkError as error:
            return error
        return None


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
    found.ask(fluid, {"T": np.nan, "p": np.nan}, False)
    return found
