"""Each measurement's deviation, or the reason why it has none."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities.formatting import heading
from ...quantities.properties import SI
from ...quantities.unit_sets import from_si
from ...substances.fluid import Fluid
from ..spreadsheets.columns import why_not, why_refused
from .deviations import differences
from .measurements import Measurements


class LeftOut(NamedTuple):
    """The rows of the data that one formulation was not compared with, for one kind of reason.

    Attributes
    ----------
    property
        Empty if it is all of them.
    rows
        As the file numbers them; from 1 for a mapping.
    reason
        That of the first.
    """

    formulation: str
    property: str
    rows: tuple[int, ...]
    reason: str

    def __str__(self) -> str:
        count, what = len(self.rows), f" for {self.property}" * bool(self.property)
        first = f"rows left out{what}; the first is" if count > 1 else f"row left out{what}:"
        return f"{count} {first} row {self.rows[0]}: {self.reason}"


def _reasons(fluid: Fluid, data: Measurements) -> dict[str, dict[int, FrameworkError]]:
    """By property, or "" for a whole row, and by index."""
    state = fluid.state(**data.inputs, on_error="nan")  # type: ignore[arg-type]
    is_refused, read = np.isnan(state.T), data.faults.get("", {})
    no_number = FrameworkError("an input is not a number", cause="empty")
    found = {
        "": {
            k: read.get(k) or why_refused(fluid, data.inputs, k, False) or no_number
            for k in np.flatnonzero(is_refused).tolist()
        }
    }
    for name, measured in data.measured.items():
        found[name] = {}
        lacking = ~np.isfinite(differences(fluid, fluid, name, data.inputs, measured).deviation) & ~is_refused
        for k in np.flatnonzero(lacking).tolist():
            error = data.faults.get(name, {}).get(k) or why_not(state.at(k), name)
            found[name][k] = error or FrameworkError(f"the measured value is {measured[k]:g}", cause="value")
    return found


def left_out(fluids: Sequence[Fluid], data: Measurements) -> Iterator[LeftOut]:
    for fluid in fluids:
        for name, reasons in _reasons(fluid, data).items():
            kinds: dict[str, list[int]] = {}
            for k, error in reasons.items():
                kinds.setdefault(error.cause, []).append(k)
            for found in kinds.values():
                yield LeftOut(fluid.label, name, tuple(data.rows[found].tolist()), reasons[found[0]].statement)


def table(fluids: Sequence[Fluid], data: Measurements, units: Mapping[str, str]) -> dict[str, Any]:
    """Columns by their headers. The first of the fluids is the reference."""

    def add(label: str, name: str, values: Any, difference: bool = False) -> None:
        unit = units.get(name, SI[name])
        columns[heading(label, unit)] = from_si(name, values, unit, fluids[0].molar_mass, difference)

    columns, reasons = {"row": data.rows}, [list[str]() for _ in data.rows]
    for name, values in data.inputs.items():
        add(name, name, values)
    for name, measured in data.measured.items():
        add(name, name, measured)
        for k, fluid in enumerate(fluids):
            found = differences(fluids[0], fluid, name, data.inputs, measured)
            add(f"{name} by {fluid.label}", name, found.value)
            shown = {f"{name} deviation of {fluid.label}": found.deviation}
            if not k and np.isfinite(found.uncertainty).any():
                shown[f"U({name}) of {fluid.label}"] = found.uncertainty
            for label, values in shown.items():
                values = np.where(np.isfinite(values), values, np.nan)
                if found.unit == "%":
                    columns[heading(label, "%")] = values
                else:
                    add(label, name, values, difference=True)
    for fluid in fluids:
        for name, errors in _reasons(fluid, data).items():
            for k, error in errors.items():
                reasons[k].append(f"{name}: {error.statement}" if name else error.statement)
    return columns | {"error": np.array(["; ".join(dict.fromkeys(texts)) for texts in reasons], object)}
