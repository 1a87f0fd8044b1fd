"""Each measurement's deviation, or the reason why it has none."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...quantities.formatting import heading
from ...quantities.properties import SI
from ...quantities.unit_sets import from_si
from ..measurements.tables import authors_in, is_fraction, molar_masses, names_in
from .deviations import Deviation, Differences, statistics
from .solved import FRACTION, Solved


class LeftOut(NamedTuple):
    """The rows of the data that one formulation was not compared with, for one kind of reason.

    Attributes
    ----------
    property
        Empty if it is all of them.
    rows
        As the file numbers them; from 1 for a mapping.
    reason
        That of the first; of several files, it names the one.
    """

    formulation: str
    property: str
    rows: tuple[int, ...]
    reason: str

    def __str__(self) -> str:
        count, what = len(self.rows), f" for {self.property}" * bool(self.property)
        first = f"rows left out{what}; the first is" if count > 1 else f"row left out{what}:"
        return f"{count} {first} row {self.rows[0]}: {self.reason}"


def left_out(tables: Sequence[Solved]) -> Iterator[LeftOut]:
    """Of one formulation."""
    for k, solved in enumerate(tables, 1):
        place = f"in {solved.data.origin or f'table {k}'}: " * (len(tables) > 1)
        for name, reasons in solved.reasons.items():
            kinds: dict[str, list[int]] = {}
            for index, error in reasons.items():
                kinds.setdefault(error.cause, []).append(index)
            for found in kinds.values():
                rows = tuple(solved.data.rows[found].tolist())
                yield LeftOut(solved.fluid.label, name, rows, place + reasons[found[0]].statement)


def joined(tables: Sequence[Solved], name: str) -> tuple[Differences, dict[str, Differences]]:
    """One formulation's deviations in a property: in all its tables, and by author."""
    parts = [
        (solved.differences(name), authors)
        for solved, authors in zip(tables, authors_in([x.data for x in tables]), strict=True)
        if name in solved.data.measured
    ]
    arrays = [field for field in Differences._fields if field != "unit"]
    columns: dict[str, Any] = {x: np.concatenate([getattr(part, x) for part, _ in parts]) for x in arrays}
    whole = parts[0][0]._replace(**columns)
    groups: dict[str, list[int]] = {}
    for k, author in enumerate(np.concatenate([authors for _, authors in parts])):
        groups.setdefault(author, []).append(k)
    return whole, {key: whole._replace(**{x: getattr(whole, x)[rows] for x in arrays}) for key, rows in groups.items()}


def summed_up(formulations: Sequence[Sequence[Solved]]) -> tuple[list[Deviation], dict[str, tuple[Deviation, ...]]]:
    """The statistics of all the data, and by author."""
    rows, by_author = [], dict[str, tuple[Deviation, ...]]()
    for tables in formulations:
        for name in names_in([solved.data for solved in tables]):
            whole, groups = joined(tables, name)
            rows += statistics(tables[0].fluid, name, "data", whole)
            for author, part in groups.items():
                if author and (found := statistics(tables[0].fluid, name, "data", part)):
                    by_author[author] = (*by_author.get(author, ()), *found)
    return rows, by_author


def _columns(formulations: Sequence[Solved], units: Mapping[str, str]) -> dict[str, Any]:
    data = formulations[0].data
    masses, columns = molar_masses(formulations[0].fluid, data), {}

    def add(label: str, name: str, values: Any, difference: bool = False) -> None:
        unit = FRACTION if is_fraction(name) else units.get(name, SI[name])
        if is_fraction(name):
            columns[heading(label, unit)] = values
        elif np.ndim(masses):
            each = zip(values.tolist(), masses.tolist(), strict=True)
            columns[heading(label, unit)] = np.array([from_si(name, x, unit, mass, difference) for x, mass in each])
        else:
            columns[heading(label, unit)] = from_si(name, values, unit, masses, difference)

    for name, values in data.inputs.items():
        add(name, name, values)
    for name, values in (data.fractions or {}).items():
        columns[heading(name, FRACTION)] = np.where(np.isnan(sum(data.inputs.values())), np.nan, values)
    for name, measured in data.measured.items():
        add(name, name, measured)
        for k, solved in enumerate(formulations):
            found, label = solved.differences(name), solved.fluid.label
            add(f"{name} by {label}", name, found.value)
            shown = {f"{name} deviation of {label}": found.deviation}
            if not k and np.isfinite(found.uncertainty).any():
                shown[f"U({name}) of {label}"] = found.uncertainty
            for label, values in shown.items():
                values = np.where(np.isfinite(values), values, np.nan)
                if found.unit == "%":
                    columns[heading(label, "%")] = values
                else:
                    add(label, name, values, difference=True)
    return columns


def _errors(formulations: Sequence[Solved]) -> list[str]:
    reasons = [list[str]() for _ in formulations[0].data.rows]
    for solved in formulations:
        for name, errors in solved.reasons.items():
            for k, error in errors.items():
                reasons[k].append(f"{name}: {error.statement}" if name else error.statement)
    return ["; ".join(dict.fromkeys(texts)) for texts in reasons]


def table(formulations: Sequence[Sequence[Solved]], units: Mapping[str, str]) -> dict[str, Any]:
    """Columns by their headers, with the tables one below the other. The first formulation is the reference."""
    tables, by_table = [solved.data for solved in formulations[0]], list(zip(*formulations, strict=True))
    columns = {"row": np.concatenate([data.rows for data in tables])}
    if len(tables) > 1:
        columns["file"] = np.array([data.origin for data in tables for _ in data.rows], object)
    parts = [_columns(each, units) for each in by_table]
    for header in dict.fromkeys(header for part in parts for header in part):
        each = zip(parts, tables, strict=True)
        columns[header] = np.concatenate([part.get(header, np.full(len(data.rows), np.nan)) for part, data in each])
    columns["error"] = np.array([text for each in by_table for text in _errors(each)], object)
    if any(data.authors is not None for data in tables):
        columns["author"] = np.concatenate(authors_in(tables))
    return columns
