"""The result of a comparison, and how it shows itself."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from ...errors import FrameworkError, require
from ...quantities.formatting import WIDTH, html_table, number, text_table
from ...quantities.numbers import Array
from ...quantities.properties import PRINTED, SI, named
from ...quantities.unit_sets import from_si
from ...substances.fluid import Fluid
from .deviations import Deviation
from .figure import of_data, of_formulations
from .measurements import Measurements
from .points import LeftOut, table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_REGIONS = {"one phase": "", "saturation": " sat", "liquid": " liq", "vapor": " vap", "data": ""}


@dataclass(frozen=True, repr=False)
class Comparison:
    """The result of `compare`; it prints as a table.

    Attributes
    ----------
    left_out
        With data: which rows were not compared, and why.
    """

    reference: Fluid
    others: tuple[Fluid, ...]
    deviations: tuple[Deviation, ...]
    _inputs: Mapping[str, Array]
    _measured: Mapping[str, Array]
    left_out: tuple[LeftOut, ...] = ()
    _rows: Any = None
    _faults: Any = None

    def _tables(self, units: Mapping[str, str]) -> Iterator[tuple[str, list[list[str]], list[str]]]:
        """For each formulation: a title, the rows, and what was left out."""
        against = "the data" if self._measured else self.reference.label
        for label in dict.fromkeys(
            [*(x.formulation for x in self.deviations), *(x.formulation for x in self.left_out)]
        ):
            rows, title = (
                [row for row in self.deviations if row.formulation == label],
                f"{label} less {against}",
            )
            if apart := max((row.other_phase for row in rows), default=0):
                title += f" (in another phase: {apart})"
            left = [x for x in self.left_out if x.formulation == label]
            lost = sum(len(x.rows) for x in left if not x.property)
            title += f" ({lost} of {len(self._rows)} rows left out)" if lost else ""
            yield (
                title,
                [_cells(row, units, self.reference.molar_mass) for row in rows],
                list(map(str, left)),
            )

    def text(self, units: Mapping[str, str] = PRINTED) -> str:
        """The tables, with each property that is not in per cent in its unit of `units`."""
        return "\n\n".join(
            "\n".join(
                [
                    title,
                    text_table([_header(units)], rows, gap=1) if rows else "nothing is compared",
                    *(textwrap.fill(x, WIDTH, subsequent_indent="  ") for x in left),
                ]
            )
            for title, rows, left in self._tables(units)
        )

    def __repr__(self) -> str:
        return self.text()

    def _repr_html_(self) -> str:
        return "\n".join(
            html_table(_header(PRINTED), rows, title) + "".join(f"<p>{escape(x)}</p>" for x in left)
            for title, rows, left in self._tables(PRINTED)
        )

    def to_frame(self) -> Any:
        """`deviations` as a pandas DataFrame."""
        return require("pandas").DataFrame(self.deviations)

    def points(self, units: Mapping[str, str] = SI) -> dict[str, Any]:
        """Each row of the data with each formulation's value and deviation, as arrays by their headers."""
        if not self._measured:
            raise FrameworkError("only a comparison with data has points")
        inputs, measured = ({name: np.ravel(x) for name, x in part.items()} for part in (self._inputs, self._measured))
        rows = np.arange(1, next(iter(measured.values())).size + 1) if self._rows is None else self._rows
        return table((self.reference, *self.others), Measurements(inputs, measured, rows, self._faults or {}), units)

    def plot(self, property: str | None = None) -> Figure:
        """One property's deviations as a map over T and p, and along isobars. The default is the first property."""
        name = named(property or self.deviations[0].property)
        if self._measured:
            return of_data((self.reference, *self.others), name, self._inputs, self._measured)
        return of_formulations(self.reference, self.others, name, self._inputs)


def _header(units: Mapping[str, str]) -> list[str]:
    places = (f"at {units.get(name, PRINTED[name])}" for name in ("T", "p"))
    return ["", "unit", "states", "bias", "mean abs", "RMS", "largest", *places, "in U"]


def _cells(row: Deviation, units: Mapping[str, str], molar_mass: float) -> list[str]:
    unit = "%" if row.unit == "%" else units[row.property]
    values = (x if unit == "%" else from_si(row.property, x, unit, molar_mass, difference=True) for x in row[6:10])
    statistics = (number(float(f"{x:.3g}"), 3 if abs(x) < 1 else 6) for x in values)
    T, p = (from_si(name, getattr(row, name), units.get(name, PRINTED[name])) for name in ("T", "p"))
    share = f"{row.within_uncertainty:.0%}" if row.within_uncertainty >= 0 else ""
    return [
        row.property + _REGIONS[row.region],
        unit.replace("(kg K)", "kg/K"),
        str(row.states),
        *statistics,
        number(T, 4),
        number(float(f"{p:.3g}"), 3 if abs(p) < 1 else 6),
        share,
    ]
