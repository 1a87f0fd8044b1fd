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
from ...substances.substance import Substance
from ..measurements.tables import Measurements, names_in
from .deviations import Deviation
from .figure import of_data, of_formulations
from .points import LeftOut, table
from .solved import FRACTION, Solved

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_REGIONS = {"one phase": "", "saturation": " sat", "liquid": " liq", "vapor": " vap", "data": ""}
_LONGEST_AUTHOR = 28


@dataclass(frozen=True, repr=False)
class Comparison:
    """The result of `compare`; it prints as a table.

    Attributes
    ----------
    left_out
        With data: which rows were not compared, and why.
    """

    reference: Substance
    others: tuple[Substance, ...]
    deviations: tuple[Deviation, ...]
    _inputs: Mapping[str, Array]
    _measured: Mapping[str, Array]
    left_out: tuple[LeftOut, ...] = ()
    _rows: Any = None
    _faults: Any = None
    _tables: tuple[dict[str, Any], ...] = ()
    _authors: tuple[tuple[str, tuple[Deviation, ...]], ...] = ()

    @property
    def by_author(self) -> dict[str, tuple[Deviation, ...]]:
        """As `deviations`, for each author of the data. Of several files, one without authors counts as an author."""
        return dict(self._authors)

    def _data(self) -> list[Measurements]:
        if self._measured:  # from an older pickle
            inputs, measured = ({k: np.ravel(x) for k, x in part.items()} for part in (self._inputs, self._measured))
            rows = np.arange(1, next(iter(measured.values())).size + 1) if self._rows is None else self._rows
            return [Measurements(inputs, measured, rows, self._faults or {})]
        return [Measurements(**fields) for fields in self._tables]

    def _solved(self) -> list[list[Solved]]:
        return [[Solved(x, data, self.reference) for data in self._data()] for x in (self.reference, *self.others)]

    def _sections(self, units: Mapping[str, str]) -> Iterator[tuple[str, list[str], list[list[str]], list[str]]]:
        """For each formulation, and for its authors: a title, the header, the rows, and what was left out."""
        count, mass = sum(len(data.rows) for data in self._data()), self.reference.molar_mass
        for label in dict.fromkeys([x.formulation for x in self.deviations] + [x.formulation for x in self.left_out]):
            rows = [row for row in self.deviations if row.formulation == label]
            title = f"{label} minus {'the data' if count else self.reference.label}"
            if apart := max((row.other_phase for row in rows), default=0):
                title += f" (in another phase: {apart})"
            left = [x for x in self.left_out if x.formulation == label]
            lost = sum(len(x.rows) for x in left if not x.property)
            title += f" ({lost} of {count} rows left out)" if lost else ""
            yield title, _header(units), [_cells(row, units, mass) for row in rows], list(map(str, left))
            authors = [
                [textwrap.shorten(author, _LONGEST_AUTHOR, placeholder="..."), *_cells(row, units, mass)[:7]]
                for author, own in self._authors
                for row in own
                if row.formulation == label
            ]
            if authors:
                yield f"{label}, by author", ["", *_header(units)[:7]], authors, []

    def text(self, units: Mapping[str, str] = PRINTED) -> str:
        """The tables, with each property that is not in per cent in its unit of `units`."""
        return "\n\n".join(
            "\n".join(
                [
                    title,
                    text_table([header], rows, gap=1) if rows else "nothing is compared",
                    *(textwrap.fill(x, WIDTH, subsequent_indent="  ") for x in left),
                ]
            )
            for title, header, rows, left in self._sections(units)
        )

    def __repr__(self) -> str:
        return self.text()

    def _repr_html_(self) -> str:
        return "\n".join(
            html_table(header, rows, title) + "".join(f"<p>{escape(x)}</p>" for x in left)
            for title, header, rows, left in self._sections(PRINTED)
        )

    def to_frame(self) -> Any:
        """`deviations` as a pandas DataFrame."""
        return require("pandas").DataFrame(self.deviations)

    def points(self, units: Mapping[str, str] = SI) -> dict[str, Any]:
        """Each row of the data with each formulation's value and deviation, as arrays by their headers."""
        if not self._data():
            raise FrameworkError("only a comparison with data has points")
        return table(self._solved(), units)

    def plot(self, property: str | None = None) -> Figure:
        """One property's deviations as a map over T and p, and along isobars. The default is the first property.

        With data, they are drawn over T, and each author has a marker.
        """
        name = property or next((row.property for row in self.deviations), "p")
        name = name if name in names_in(self._data()) else named(name)
        if self._data():
            return of_data(self._solved(), name)
        return of_formulations(self.reference, self.others, name, self._inputs)


def _header(units: Mapping[str, str]) -> list[str]:
    places = (f"at {units.get(name, PRINTED[name])}" for name in ("T", "p"))
    return ["", "unit", "states", "bias", "mean abs", "RMS", "largest", *places, "in U"]


def _cells(row: Deviation, units: Mapping[str, str], molar_mass: float) -> list[str]:
    is_plain = row.unit in ("%", FRACTION)
    unit = row.unit if is_plain else units[row.property]
    values = (x if is_plain else from_si(row.property, x, unit, molar_mass, difference=True) for x in row[6:10])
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
