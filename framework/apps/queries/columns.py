"""Results as columns: a property's values with their uncertainties, in SI, and the records and rows made of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...quantities.formatting import heading, number, with_uncertainty
from ...quantities.unit_sets import from_si

_DIGITS = 7  # of a value that has no uncertainty to round it by


class Column(NamedTuple):
    """One property at each of the points.

    Attributes
    ----------
    spread
        The uncertainties; None if they were not asked for, or the property has none.
    coverage
        Theirs: 0.95, or NaN where the source states none.
    worst
        Where an uncertainty is the largest of a span that its source gives for a whole region.
    side
        "liquid" or "vapor" for a property of one saturated phase.
    unit
        Empty until it is `converted`.
    """

    name: str
    values: Any
    spread: Any = None
    coverage: Any = math.nan
    side: str = ""
    unit: str = ""
    worst: Any = False

    @property
    def label(self) -> str:
        return f"{self.side}.{self.name}" if self.side else self.name

    def converted(self, units: Mapping[str, str], molar_mass: Any) -> "Column":
        unit = units.get(self.name, "")
        spread = None if self.spread is None else from_si(self.name, self.spread, unit, molar_mass, difference=True)
        return self._replace(values=from_si(self.name, self.values, unit, molar_mass), spread=spread, unit=unit)

    def texts(self, aligned: bool = False, least: int = 0) -> Iterator[tuple[str, str]]:
        """Each value and its uncertainty, which rounds it down to `least` digits. `aligned` keeps final zeros."""
        values = _listed(self.values)
        spreads = [math.nan] * len(values) if self.spread is None else _listed(self.spread)
        for value, spread in zip(values, spreads, strict=True):
            if spread == spread:
                yield with_uncertainty(value, spread, least)
            elif aligned and isinstance(value, float) and value == value:
                yield f"{value:#.{_DIGITS}g}".rstrip("."), ""
            else:
                yield number(value, _DIGITS), ""


def _listed(values: Any) -> list[Any]:
    return np.atleast_1d(values).tolist()


def unstated(columns: Sequence[Column]) -> list[str]:
    """The properties that show an uncertainty whose source states no coverage."""
    vague = (c for c in columns if c.spread is not None and np.any(np.isfinite(c.spread) & np.isnan(c.coverage)))
    return list(dict.fromkeys(column.name for column in vague))


def worst_cases(columns: Sequence[Column]) -> list[str]:
    """The properties that show the largest uncertainty of a whole region."""
    return list(dict.fromkeys(c.name for c in columns if c.spread is not None and np.any(c.worst)))


def spreadsheet(columns: Sequence[Column]) -> tuple[list[str], Iterator[list[Any]]]:
    """The header and the rows, with every digit; an uncertainty stands after its property."""
    header, cells = [], []
    for column in columns:
        for label, values in ((column.label, column.values), (f"U({column.label})", column.spread)):
            if values is not None:
                header.append(heading(label, column.unit))
                cells.append(_listed(values))
    return header, map(list, zip(*cells, strict=True))


def records(columns: Sequence[Column]) -> list[dict[str, Any]]:
    """For JSON: one for each point, with a record of its own for each saturated side."""
    found: list[dict[str, Any]] = [{} for _ in range(np.size(columns[0].values))]
    for side in dict.fromkeys(column.side for column in columns):
        own = [record.setdefault(side, {}) for record in found] if side else found
        chosen = [column for column in columns if column.side == side]
        for column in chosen:
            for record, value in zip(own, _listed(column.values), strict=True):
                record[column.name] = value
        for column in (column for column in chosen if column.spread is not None):
            for record, spread, coverage in zip(own, _listed(column.spread), _listed(column.coverage), strict=True):
                record.setdefault("uncertainty", {})[column.name] = spread
                record.setdefault("coverage", {})[column.name] = coverage
    return found


def for_json(value: Any) -> Any:
    """With null for NaN and a word for infinity, neither of which JSON has."""
    if isinstance(value, Mapping):
        return {key: for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(for_json, value))
    if isinstance(value, float) and not math.isfinite(value):
        return None if value != value else repr(value)
    return value
