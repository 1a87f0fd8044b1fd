"""Recomputes the worked examples of the standard for gas quality: their values, and their standard uncertainties."""

import math
from decimal import Decimal

from ...definition import loading
from ...definition.companions import rows_in
from ...disk.cache import checksum
from ...quantities import units
from ..gas import gas_quality
from ..gas.formulas import COVERAGE_FACTOR, PRODUCTS
from ..gas.quality import ATMOSPHERE
from ..gas.standard import PATH, standard
from .cells import Cell, Standard

TOLERANCE = 0.5
"""In units of the last printed digit: the result rounds to the printed number."""

_TABLES = ("values", "gases", "correlation")


def is_named(what: object) -> bool:
    """With or without its hyphen."""
    return isinstance(what, str) and "".join(filter(str.isalnum, what.casefold())) == PATH.stem.replace("-", "")


def recomputed() -> tuple[Standard, list[list[Cell]]]:
    """The cells are grouped by property."""
    tables = standard()
    data = {name: loading.contents(PATH.with_name(name)) for name in (PATH.name, *tables.control.values())}
    values, gases, matrix = (rows_in(data[x], x) for x in (tables.control[key] for key in _TABLES))
    correlation = {(row["component"], name): row.number(name) for row in matrix for name in row if name != "component"}
    groups: dict[str, list[Cell]] = {}
    for row in values:
        name, analysis = row["property"], [x for x in gases if x["gas"] == row["gas"]]
        T1, T2 = (units.quantity(f"{row[column]} degC", "K") for column in ("t1_C", "t2_C"))
        quality = gas_quality({x["component"]: x.number("x") for x in analysis}, combustion_T=T1, metering_T=T2)
        expanded = quality.uncertainty(
            name,
            composition={x["component"]: COVERAGE_FACTOR * x.number("u_x") for x in analysis},
            correlation=correlation if row["correlated"] == "yes" else None,
        )
        factor = units.conversion(row["unit"], PRODUCTS[name].unit).factor if PRODUCTS[name].unit else 1.0
        found = ((name, row["value"], getattr(quality, name)), (f"u({name})", row["u"], expanded / COVERAGE_FACTOR))
        for title, text, value in (x for x in found if x[1]):
            deviation = (value / factor - float(text)) / 10.0 ** int(Decimal(text).as_tuple().exponent)
            place, numbers = (row["gas"], T2, ATMOSPHERE / 1e6), (float(text), value / factor, deviation, math.nan)
            cell = Cell(tables.name, title, *place, row["unit"], *numbers, "", abs(deviation) <= TOLERANCE)
            groups.setdefault(title, []).append(cell)
    return Standard(tables.name, tables.source, {name: checksum(x) for name, x in data.items()}), list(groups.values())
