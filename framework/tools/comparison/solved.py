"""A formulation at the rows of a table: its values, its deviations, and why a row has none."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.properties import SI, TABLE
from ..measurements.side_columns import components_of
from ..measurements.tables import Measurements, is_fraction
from ..spreadsheets.columns import why_not
from .deviations import Differences, differences

FRACTION = "mol/mol"

_WITH_A_REFERENCE_STATE = ("h", "s", "u", "g")


class Solved:
    """Where a bubble or dew point has two solutions, the one nearer to the measurement is taken."""

    def __init__(self, fluid: Any, data: Measurements, reference: Any = None) -> None:
        self.fluid, self.data, self.reference = fluid, data, fluid if reference is None else reference
        self._differences = dict[str, Differences]()
        if data.fractions and set(components_of(fluid)) != set(data.fractions):
            raise FrameworkError(f"{fluid.label} has not the components of the data, {', '.join(data.fractions)}")
        everything = np.arange(len(data.rows))
        self._pieces = [(everything, self._state(everything, on_error="nan"))]
        if data.fractions and "q" in data.inputs and (sought := "p" if "T" in data.inputs else "T") in data.measured:
            rows = np.flatnonzero(np.isnan(self.read(sought)) & np.isfinite(sum(data.inputs.values())))
            sides = [self._state(rows, on_error="nan", branch=branch) for branch in ("lower", "upper") if rows.size]
            misses = [np.nan_to_num(abs(getattr(x, sought) - data.measured[sought][rows]), nan=np.inf) for x in sides]
            for k, state in enumerate(sides):
                if (nearer := np.flatnonzero(np.isfinite(misses[k]) & (np.argmin(misses, axis=0) == k))).size:
                    self._pieces.append((rows[nearer], state.at(nearer)))

    def _state(self, rows: Any, **options: Any) -> Any:
        fluid, fractions = self.fluid, self.data.fractions
        if fractions:
            fluid = fluid.with_fractions([fractions[name][rows] for name in components_of(fluid)])
        inputs = {name: x[rows] if np.ndim(rows) else float(x[rows]) for name, x in self.data.inputs.items()}
        return fluid.state(**inputs, **options)

    def _at(self, k: int) -> Any:
        found = ((rows, state, int(np.searchsorted(rows, k))) for rows, state in reversed(self._pieces))
        return next(state.at(place) for rows, state, place in found if k in rows[place : place + 1])

    def each(self, read: Callable[[Any], Any]) -> Array:
        """A function of the states, by row."""
        values = np.full(len(self.data.rows), np.nan)
        for rows, state in self._pieces:
            values[rows] = read(state)
        return values

    def read(self, name: str) -> Array:
        if is_fraction(name):
            given = components_of(self.fluid)[name.partition(" ")[2]].name
            return self.each(lambda state: state.vapor.composition[given])
        return self.each(lambda state: getattr(state, name))

    def differences(self, name: str) -> Differences:
        if name not in self._differences:
            self._differences[name] = self._compared(name, self.data.measured[name])
        return self._differences[name]

    def _compared(self, name: str, measured: Array) -> Differences:
        if not self.data.fractions:
            return differences(self.reference, self.fluid, name, self.data.inputs, measured)
        if name in _WITH_A_REFERENCE_STATE and self.fluid is not self.reference:
            raise FrameworkError(f"with a composition in each row, {name} is compared with one formulation at a time")
        unit = FRACTION if is_fraction(name) else SI[name] if TABLE[name].signed else "%"
        value, nothing = self.read(name), np.full(measured.shape, np.nan)
        with np.errstate(all="ignore"):
            deviation = (value - measured) * (100 / abs(measured) if unit == "%" else 1)
        return Differences(deviation, nothing, nothing > 0, self.read("T"), self.read("p"), unit, value)

    def why_refused(self, k: int) -> FrameworkError:
        try:
            if error := self.data.faults.get("", {}).get(k):
                return error
            self._state(k)
        except FrameworkError as error:
            return error
        return FrameworkError("an input is not a number", cause="empty")

    @functools.cached_property
    def reasons(self) -> dict[str, dict[int, FrameworkError]]:
        """Why a row has no deviation: by property, or "" for the whole row, and by index."""
        data, is_refused = self.data, np.isnan(self.read("T"))
        found = {"": {k: self.why_refused(k) for k in np.flatnonzero(is_refused).tolist()}}
        for name, measured in data.measured.items():
            found[name] = {}
            lacking = ~np.isfinite(self.differences(name).deviation) & ~is_refused
            for k in () if is_fraction(name) else np.flatnonzero(lacking).tolist():
                error = data.faults.get(name, {}).get(k) or why_not(self._at(k), name)
                found[name][k] = error or FrameworkError(f"the measured value is {measured[k]:g}", cause="value")
        return found
