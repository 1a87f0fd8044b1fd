"""Recomputes the control values that ship with a mixture model. Each has a tolerance of its own."""

import itertools
import math

import numpy as np

from ...definition import loading
from ...definition.companions import Row, rows_in
from ...definition.mixtures import models
from ...disk.cache import checksum
from ...errors import FrameworkError
from ...quantities import units
from ...quantities.properties import SI
from ...substances import cautions
from ...substances.mixtures import mixture
from .cells import Cell, Standard


def with_control_values() -> list[str]:
    return [name for name in models.names() if models.founding(name).control]


@cautions.collected()  # a control value is of the equation, even where a solid would form
def recomputed(model: str) -> tuple[Standard, list[list[Cell]]]:
    """The cells are grouped by property. The phase is imposed, as it was in their sources."""
    file, path = models.founding(model), models.path_of(model)
    if not file.control:
        raise FrameworkError(f"{model} has no control values")
    data = {name: loading.contents(path.with_name(name)) for name in (path.name, *file.control)}
    values, analyses = (rows_in(data[name], name) for name in file.control)
    fractions = {(row["gas"], row["component"]): row.number("x") for row in analyses}
    components = dict.fromkeys(component for _, component in fractions)

    def cells(rows: list[Row], name: str, given: str) -> list[Cell]:
        x = {part: np.array([fractions.get((row["gas"], part), 0.0) for row in rows]) for part in components}
        gas, T = mixture(x, model=model), np.array([row.number("T_K") for row in rows])
        second = np.array([row.number(given) for row in rows])
        inputs = {"p": second} if given == "p_Pa" else {"rho": second * gas.molar_mass}
        state = gas.state(T, **inputs, phase="vapor", on_error="nan")
        found = []
        for row, value, p, mass in zip(
            rows, getattr(state, name).tolist(), state.p.tolist(), gas.molar_mass, strict=True
        ):
            factor, offset = units.conversion(row["unit"], SI[name], mass)
            printed, value = row.number("value"), float((value - offset) / factor)
            deviation, place = (value - printed) / row.number("tolerance"), (row["gas"], row.number("T_K"), p / 1e6)
            found.append(
                Cell(model, name, *place, row["unit"], printed, value, deviation, math.nan, "", abs(deviation) <= 1)
            )
        return found

    groups: dict[str, list[Cell]] = {}
    for name, given in itertools.product(dict.fromkeys(row["property"] for row in values), ("p_Pa", "rho_mol_m3")):
        if rows := [row for row in values if row["property"] == name and row[given]]:
            groups.setdefault(name, []).extend(cells(rows, name, given))
    return Standard(model, file.source, {name: checksum(text) for name, text in data.items()}), list(groups.values())
