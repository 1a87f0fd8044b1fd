"""Which measurements are fitted, and with what weights."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities import units
from ...quantities.numbers import Array
from ...quantities.properties import named
from ..measurements.side_columns import VAPOR
from ..measurements.tables import Measurements, is_fraction


class Series(NamedTuple):
    """One measured column of a table, with what each deviation is divided by, in SI; and that in words."""

    data: Measurements
    name: str
    sigma: Array
    weighting: str

    @property
    def measured(self) -> Array:
        return self.data.measured[self.name]


def key_of(name: str) -> str:
    """What `sigma` calls a measured column."""
    return VAPOR if is_fraction(name) else name


def checked_sigma(given: Any) -> dict[str, float | str]:
    """By property: a number, or the header of a column."""
    if given is not None and not isinstance(given, Mapping):
        raise FrameworkError('sigma gives a number or a column for each property, as in {"rho": 0.1}', cause="option")
    found: dict[str, float | str] = {}
    for key, value in (given or {}).items():
        name = VAPOR if str(key).partition(" ")[0] == VAPOR else named(key)
        if isinstance(value, str):
            number, rest = units.split(value)
            value = float(number) if number is not None and rest in ("", "%") else value
        is_number = isinstance(value, Real) and not isinstance(value, bool) and 0 < float(value) < math.inf
        if not (is_number or isinstance(value, str)):
            message = f"the sigma of {name} is a per cent above zero, or a column's header; it is {value!r:.60}"
            raise FrameworkError(message, cause="option")
        found[name] = float(value) if is_number else value
    return found


def _weighted(data: Measurements, name: str, given: float | str | None, default: float | None) -> Series | None:
    measured, stated = data.measured[name], (data.uncertainties or {}).get(name)
    place = data.origin or "the data"
    if isinstance(given, str) and stated is None:
        raise FrameworkError(f"there is no column {given!r:.80} in {place}, for the sigma of {name}", cause="no-column")
    if stated is not None and not isinstance(given, float):
        is_complete = np.isfinite(measured + sum(data.inputs.values()))
        for k in np.flatnonzero(is_complete & ~((stated > 0) & np.isfinite(stated)))[:1]:
            message = f"{place}, row {data.rows[k]}: the uncertainty of {name} is missing or not above zero"
            raise FrameworkError(f"{message}; mend it, or give one sigma for all", cause="uncertainty")
        return Series(data, name, stated, "its stated uncertainties")
    if not isinstance(size := given or default, float):
        return None
    if is_fraction(name):
        return Series(data, name, np.full(measured.shape, size / 100), f"{size:g} mol %")
    return Series(data, name, abs(measured) * size / 100, f"{size:g} %")


def series_of(
    tables: Sequence[Measurements], given: Mapping[str, float | str], defaults: Mapping[str, float | None]
) -> list[Series]:
    """A number in `given` comes before a table's own uncertainties, and those before the `defaults`."""
    present, fittable = {key_of(name) for data in tables for name in data.measured}, ", ".join(defaults)
    for name in given:
        if name not in present or name not in defaults:
            why = f"only {fittable} can be fitted here" if name in present else "it is not among the measured columns"
            raise FrameworkError(f"a sigma is given for {name}, but {why}", cause="option")
    found = [
        series
        for data in tables
        for name in data.measured
        if (key := key_of(name)) in defaults and (series := _weighted(data, name, given.get(key), defaults[key]))
    ]
    if not found:
        raise FrameworkError(f"the data hold nothing to fit to; that is one of {fittable}", cause="no-data")
    return found
