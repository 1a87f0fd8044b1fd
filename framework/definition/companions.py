"""Reads the CSV tables that sit beside a fluid file."""

import csv
import functools
import io
import math
import re

from ..disk.decoding import decode
from ..errors import FluidFileError
from .record import FluidFile

_SEPARATORS = ",;\t"
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,\d+(?:[eE][+-]?\d+)?")


class Row(dict[str, str]):
    """Cells by column name, in any letter case. A missing column is an error that names it."""

    def __init__(self, cells: dict[str, str], place: str) -> None:
        super().__init__(cells)
        self.place = place

    def __missing__(self, column: str) -> str:
        if column.casefold() in self:
            return self[column.casefold()]
        raise FluidFileError(f"{self.place}: there is no column {column!r}; the table has {', '.join(self)}")

    def number(self, column: str) -> float:
        """NaN for an empty cell."""
        try:
            return float(self[column]) if self[column] else math.nan
        except FluidFileError:
            raise
        except ValueError:
            raise FluidFileError(f"{self.place}: {column} is {self[column]!r:.40}, not a number") from None


def rows_of(file: FluidFile, name: str) -> list[Row]:
    data = file.companions[name]
    if data is None:
        raise FluidFileError(f"{file.origin}: the table {name} is missing; it belongs in the same folder")
    return rows_in(data, name)


@functools.lru_cache(maxsize=16)
def rows_in(data: bytes, name: str) -> list[Row]:
    try:
        text = decode(data)
        separator = max(_SEPARATORS, key=lambda sign: text.count(sign) + (sign != ",") * text.count(sign) * 3)
        lines = enumerate(csv.reader(io.StringIO(text), delimiter=separator), 1)
        filled = [(k, [cell.strip() for cell in cells]) for k, cells in lines if sum(map(bool, cells)) > 1]
    except (UnicodeDecodeError, csv.Error) as error:
        raise FluidFileError(f"{name} cannot be read as a CSV table: {error}") from None
    if len(filled) < 2:
        raise FluidFileError(f"{name} has no rows under a header")
    header, rows = [cell.casefold() for cell in filled[0][1]], []
    for line, cells in filled[1:]:
        if any(cells[len(header) :]):
            raise FluidFileError(f"{name}:{line}: this row has more cells than the header; is there a decimal comma?")
        cells = [cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell for cell in cells]
        rows.append(Row(dict(zip(header, cells + [""] * len(header), strict=False)), f"{name}:{line}"))
    return rows
