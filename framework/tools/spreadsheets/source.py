"""What every file format gives to the reader: rows of cells."""

import functools
import io
import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, NamedTuple, Self

from ...errors import FrameworkError

Row = list[Any]


class Document(NamedTuple):
    """A file on the disk, or its bytes if it was uploaded."""

    name: str
    data: bytes | None = None

    @staticmethod
    def at(file: "File") -> "Document":
        if not isinstance(file, Document) and not Path(file).is_file():
            raise FrameworkError(f"{file}: {'this is not a file' if Path(file).exists() else 'there is no such file'}")
        return file if isinstance(file, Document) else Document(str(Path(file)))

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def open(self) -> IO[bytes]:
        return Path(self.name).open("rb") if self.data is None else io.BytesIO(self.data)


File = Document | str | os.PathLike[str]


class Dressed(float):
    """A number that is shown times `scale`, and with a `label`. It `is_total` if it sums up its own column."""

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


class Span(NamedTuple):
    """A range of cells, counted from 0, with both ends."""

    top: int
    left: int
    bottom: int
    right: int


class Survey(NamedTuple):
    """What is known of a sheet before its rows are read."""

    filled: Collection[int] = ()  # the columns that have a value
    merged: Sequence[Span] = ()
    hidden_columns: Sequence[range] = ()
    comments: Mapping[tuple[int, int], str] = {}  # by row and column
    remarks: Sequence[str] = ()  # that may be about any column


class Source:
    """A text file read with one delimiter, or a sheet. `done` is the share of it that has been read."""

    document: Document
    delimiter: str | None = None
    encoding: str | None = None
    title: str | None = None
    is_visible = has_formats = True
    done = 0.0

    def bare_rows(self) -> Iterator[Row]:
        raise NotImplementedError

    @functools.cached_property
    def survey(self) -> Survey:
        return Survey()

    @property
    def width(self) -> int:
        return max(self.survey.filled, default=-1) + 1

    def rows(self) -> Iterator[Row]:
        """A cell that is merged downwards is in each of its rows."""
        waiting = sorted((span for span in self.survey.merged if span.bottom > span.top), reverse=True)
        held: list[tuple[Span, Any]] = []
        for k, row in enumerate(self.bare_rows()):
            held = [item for item in held if item[0].bottom >= k]
            for span, value in held if row else ():
                row += [""] * (span.left + 1 - len(row))
                row[span.left] = value
            while waiting and waiting[-1].top == k:
                if (span := waiting.pop()).left < len(row):
                    held.append((span, row[span.left]))
            yield row


def is_blank(row: Row) -> bool:
    return not any(str(cell).strip() for cell in row)


def text_at(row: Row, position: int) -> str:
    return str(row[position]).strip() if position < len(row) else ""


def column_of(rows: Sequence[Row], position: int) -> list[Any]:
    return [row[position] if position < len(row) else "" for row in rows]
