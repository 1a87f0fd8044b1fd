"""What every file format gives to the reader: rows of cells."""

import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, NamedTuple, Self

from ...errors import FrameworkError

Row = list[Any]


class Document(NamedTuple):
    """A file on the disk, or its bytes if it was uploaded."""

    name: str
    data: bytes | None = None

    @classmethod
    def at(cls, path: Path) -> Self:
        if not path.is_file():
            raise FrameworkError(f"{path}: {'this is not a file' if path.exists() else 'there is no such file'}")
        return cls(str(path))

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def open(self) -> IO[bytes]:
        return Path(self.name).open("rb") if self.data is None else io.BytesIO(self.data)


class Dressed(float):
    """A number of a workbook, with what its cell adds.

    Attributes
    ----------
    label, scale
        Its format shows ``scale`` times the number, and then the label.
    is_total
        Its formula sums up its own column.
    """

    __slots__ = ("is_total", "label", "scale")
    label: str
    scale: float
    is_total: bool

    def __new__(cls, value: float, label: str = "", scale: float = 1.0, is_total: bool = False) -> Self:
        cell = super().__new__(cls, value)
        cell.label, cell.scale, cell.is_total = label, scale, is_total
        return cell

    def __str__(self) -> str:
        return f"{self * self.scale:.15g} {self.label}" if self.label else f"{self:.15g}"

    __repr__ = __str__


class Uncalculated(str):
    """The empty text of a formula that was saved without its value."""

    __slots__ = ()


class Span(NamedTuple):
    """Merged cells, counted from 0, with both ends."""

    top: int
    left: int
    bottom: int
    right: int


class Source:
    """One table: a text file read with one delimiter, or a sheet of a workbook.

    Attributes
    ----------
    done
        The share of it that `rows` has given.
    comments
        By row and column.
    """

    document: Document
    delimiter: str | None = None
    encoding: str | None = None
    title: str | None = None
    done = 0.0

    def rows(self) -> Iterator[Row]:
        raise NotImplementedError

    @property
    def width(self) -> int:
        """The columns that are taken, if that is known beforehand."""
        return 0

    @property
    def merged(self) -> Sequence[Span]:
        return ()

    @property
    def hidden_columns(self) -> Sequence[range]:
        return ()

    @property
    def comments(self) -> Mapping[tuple[int, int], str]:
        return {}


def is_blank(row: Row) -> bool:
    return not any(str(cell).strip() for cell in row)


def text_at(row: Row, position: int) -> str:
    return str(row[position]).strip() if position < len(row) else ""


def column_of(rows: Sequence[Row], position: int) -> list[Any]:
    return [row[position] if position < len(row) else "" for row in rows]
