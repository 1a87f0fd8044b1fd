"""Measurements, from a file or a mapping."""

import os
import warnings
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array, as_numbers, magnitude
from ...quantities.pairs import PAIRS
from ...quantities.properties import checked
from ...substances.fluid import Fluid
from ..spreadsheets import Options, Sheet
from ..spreadsheets.headings.choosing import likeliest_pairs
from ..spreadsheets.notes import WARNING
from ..spreadsheets.sheet import Data

# A row with one of these faults is left out. Any other is for an option to settle, and would bias the statistics.
_LEFT_OUT = ("empty", "text", "header")


class Measurements(NamedTuple):
    """In SI. `rows` numbers them as their file does, and `faults` is by property, or "" for a row, and by index."""

    inputs: dict[str, Array]
    measured: dict[str, Array]
    rows: Any
    faults: Mapping[str, Mapping[int, FrameworkError]]


def in_si(fluid: Fluid, name: str, value: Any) -> Any:
    return np.array(as_numbers(name, magnitude(name, value, fluid.molar_mass)), float)


def _of_sheet(sheet: Sheet, names: list[str] | None) -> Data:
    data = sheet.data()
    for name, faults in data.faults.items():
        for k, error in faults.items() if name in ("", *(names or data.columns)) else ():
            if error.cause not in _LEFT_OUT:
                place = f"{sheet.document.name}, row {data.numbers[k]}: {name}{': ' * bool(name)}"
                raise error.restated(place + error.statement)
    return data


def _of_mapping(fluid: Fluid, given: Any) -> Data:
    columns = {
        name: np.atleast_1d(in_si(fluid, name, given[key])) for key, name in zip(given, checked(given), strict=True)
    }
    if len({column.shape for column in columns.values()}) > 1:
        raise FrameworkError("the columns of the data differ in length")
    columns = {name: column.ravel() for name, column in columns.items()}
    return Data(np.arange(1, max(map(len, columns.values()), default=0) + 1), columns, {})


def measurements(fluid: Fluid, given: Any, names: list[str] | None, options: Options) -> Measurements:
    """`given` is a path, a mapping, or a `Sheet` whose notes the caller shows."""
    if isinstance(given, str | os.PathLike):
        sheet = Sheet(given, fluid, options, measured=True)
        data, pairs = _of_sheet(sheet, names), [sheet.pair]
        for note in (*sheet.notes, *sheet.later_notes):
            if note.cause == WARNING:
                warnings.warn(f"{given}: {note}", stacklevel=3)
    elif isinstance(given, Sheet):
        data, pairs = _of_sheet(given, names), [given.pair]
    else:
        data = _of_mapping(fluid, given)
        pairs = likeliest_pairs(data.columns, options, measured=True)
    if not pairs:
        raise FrameworkError(f"the data must hold one of the pairs {', '.join(map('-'.join, PAIRS))}")
    columns = dict(data.columns)
    inputs = {name: columns.pop(name) for name in pairs[0]}
    if missing := [name for name in names or () if name not in columns]:
        raise FrameworkError(f"the data have no column of {missing[0]}")
    if not columns:
        raise FrameworkError(
            f"the data hold only the inputs {' and '.join(inputs)}; for vapour pressures, add a column q of zeros"
        )
    return Measurements(inputs, {name: columns[name] for name in names or columns}, data.numbers, data.faults)
