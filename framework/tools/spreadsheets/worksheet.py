"""One sheet of a workbook, read a few rows at a time, with the values that its formulas had when it was saved."""

import contextlib
import datetime
import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...errors import require
from .package import MOST_COLUMNS, MOST_ROWS, Look, Package, SheetEntry, text_of, unescaped
from .source import Dressed, Row, Source, Span, Uncalculated

_PIECE = 1 << 18
_LONGEST_PIECE = 32 << 20  # a row, or all that stands before or after the rows
_MOST_CELLS = 50_000_000  # with the empty ones that stand left of a value
_MOST_MERGED = 10_000_000  # rows, summed over the merged ranges

_ROOT = re.compile(rb"<((?:\w+:)?)worksheet\b[^>]*>")
_DATA = re.compile(rb"<(?:\w+:)?sheetData\b[^>]*?(/?)>")
_FILLED = re.compile(rb'\br=["\']([A-Z]+)\d+["\'][^>]*(?<!/)>\s*<[^/]')
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_SUMMARY = re.compile(
    r"(?:\w+\()*(?:_xlfn\.)?(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|STDEV|VAR|COUNT)[A-Z.]*\("
    r"(?:\d+, ?)*(?:\$?([A-Z]+)\$?\d*:\$?\1\$?\d*[,)]|\w*\[[^@\]]*\]\))"
)


@functools.cache
def position_of(letters: str) -> int:
    position = functools.reduce(lambda total, letter: total * 26 + ord(letter) - ord("@"), letters, 0) - 1
    if not 0 <= position < MOST_COLUMNS:
        raise ValueError(f"there is no column {letters!r:.10}")
    return position


def _span(reference: str) -> Span:
    corners = [(int(row) - 1, position_of(letters)) for letters, row in _REFERENCE.findall(reference)]
    return Span(*corners[0], *corners[-1])


class _Survey(NamedTuple):
    width: int
    merged: list[Span]
    hidden_columns: list[range]


class Worksheet(Source):
    title: str

    def __init__(self, package: Package, entry: SheetEntry) -> None:
        self.package, self.document, self.title, self.part = package, package.document, entry.title, entry.part

    def pieces(self) -> Iterator[bytes]:
        """Its XML: all before the rows, then whole rows, a few at a time, and then all after them."""
        with self.package.archive() as archive, archive.open(self.part) as file:

            def longer(text: bytes) -> bytes:
                if len(text) > _LONGEST_PIECE:
                    raise self.package.too_large(f"has a row or settings longer than {_LONGEST_PIECE >> 20} MiB")
                if not (more := file.read(max(_PIECE, len(text)))):
                    raise EOFError(f"the sheet {self.title!r} is cut short")
                return text + more

            text = b""
            while not (start := _DATA.search(text)):
                text = longer(text)
            if not (root := _ROOT.search(text)) or b"<!DOCTYPE" in text[: root.start()]:
                raise ValueError(f"{self.title!r} is not a plain worksheet")
            yield text[: start.end()]
            text, end_of_row, end = text[start.end() :], b"</%srow>" % root[1], b"</%ssheetData>" % root[1]
            while not start[1] and end not in text:
                rows, found, text = text.rpartition(end_of_row)
                yield rows + found
                self.done = file.tell() / self.package.sizes[self.part]
                text = longer(text)
            rows, found, text = text.rpartition(end)
            yield rows
            while file.tell() < self.package.sizes[self.part]:
                text = longer(text)
            yield found + text

    def _elements(self) -> Iterator[Element]:
        pieces = self.pieces()
        root = _ROOT.search(next(pieces))
        assert root
        piece = next(pieces)
        for following in pieces:
            yield from ElementTree.fromstring(b"%s%s</%sworksheet>" % (root[0], piece, root[1]))
            piece = following

    @functools.cached_property
    def _survey(self) -> _Survey:
        """An empty cell takes no room, whatever its format."""
        with self.package.archive():
            pieces = self.pieces()
            head = last = next(pieces)
            letters: set[bytes] = set()
            is_placed = True
            for last in pieces:
                letters.update(_FILLED.findall(last))
                is_placed = is_placed and not re.search(rb"<(?:\w+:)?c(?:>|\s(?![^>]*\br=))", last)
            frame = ElementTree.fromstring(head + last)
            merged = [_span(x.attrib["ref"]) for x in frame.iterfind("{*}mergeCells/{*}mergeCell")]
            hidden = [
                range(int(x.attrib["min"]) - 1, int(x.attrib["max"]))
                for x in frame.iterfind("{*}cols/{*}col")
                if x.get("hidden") in ("1", "true")
            ]
            if sum(span.bottom - span.top for span in merged) > _MOST_MERGED:
                raise self.package.too_large("has too many merged cells")
            if is_placed:
                width = max((position_of(found.decode()) + 1 for found in letters), default=0)
            else:
                width = max(map(len, self._bare_rows()), default=0)
            return _Survey(width, merged, hidden)

    @property
    def width(self) -> int:
        return self._survey.width

    @property
    def merged(self) -> Sequence[Span]:
        return self._survey.merged

    @property
    def hidden_columns(self) -> Sequence[range]:
        return self._survey.hidden_columns

    @property
    def comments(self) -> Mapping[tuple[int, int], str]:
        with self.package.archive():
            return {
                _span(comment.attrib["ref"])[:2]: " ".join(map(text_of, comment))
                for part in self.package.related(self.part, "comments")
                for comment in self.package.tree(part).iterfind("{*}commentList/{*}comment")
            }

    def _date(self, value: float, look: Look) -> Any:
        dates = require("openpyxl.utils.datetime")
        with contextlib.suppress(OverflowError, ValueError):
            epoch = dates.MAC_EPOCH if self.package.is_from_1904 else dates.WINDOWS_EPOCH
            return dates.from_excel(value, epoch, look.is_duration)
        return "#VALUE!"

    def _value(self, cell: Element, space: str, position: int, totals: set[str | None]) -> Any:
        kind, text, formula = cell.get("t", "n"), cell.findtext(space + "v"), cell.find(space + "f")
        if kind == "inlineStr":
            return "".join(text_of(string) for string in cell.iterfind(space + "is"))
        if not text:
            return "" if formula is None or kind == "str" else Uncalculated()
        if kind == "s":
            return self.package.strings[int(text)]
        if kind == "d":
            with contextlib.suppress(ValueError):
                return datetime.datetime.fromisoformat(text)
        if kind != "n":
            return text == "1" if kind == "b" else unescaped(text)
        look, is_total = self.package.looks.get(cell.get("s", "0")), False
        if formula is not None:
            # A formula that was filled across is written once, and then named by its number.
            if (summary := _SUMMARY.match(formula.text or "")) and (
                not summary[1] or position_of(summary[1]) == position
            ):
                is_total = True
                totals.add(formula.get("si"))
            is_total = is_total or (not formula.text and formula.get("si", "") in totals)
        if look and look.is_date:
            return self._date(float(text), look)
        if look or is_total:
            return Dressed(float(text), *(look or Look())[:2], is_total)
        return int(text) if len(text) < 16 and text.lstrip("-").isdecimal() else float(text)

    def _bare_rows(self) -> Iterator[Row]:
        """Down to the last that has a value."""
        number = given = cells = 0
        totals: set[str | None] = set()
        with self.package.archive():
            for element in self._elements():
                number, before = int(element.get("r") or number + 1), number
                if not before < number <= MOST_ROWS:
                    raise ValueError(f"row {number} of {self.title!r} is out of place")
                row: Row = []
                position, space = -1, element.tag.removesuffix("row")
                for cell in element.iterfind(space + "c"):
                    reference = cell.get("r")
                    position = position_of(reference.rstrip("0123456789")) if reference else position + 1
                    value = self._value(cell, space, position, totals) if len(cell) else ""
                    if value != "" or isinstance(value, Uncalculated):
                        row += [""] * (position + 1 - len(row))
                        row[position] = value
                if row:
                    if (cells := cells + len(row)) > _MOST_CELLS:
                        raise self.package.too_large(f"spans more than the limit of {_MOST_CELLS} cells")
                    yield from ([] for _ in range(number - given - 1))
                    yield row
                    given = number

    def rows(self) -> Iterator[Row]:
        """A cell that is merged downwards is in each of its rows."""
        waiting = sorted((span for span in self.merged if span.bottom > span.top), reverse=True)
        held: list[tuple[Span, Any]] = []
        for k, row in enumerate(self._bare_rows()):
            held = [item for item in held if item[0].bottom >= k]
            for span, value in held if row else ():
                row += [""] * (span.left + 1 - len(row))
                row[span.left] = value
            while waiting and waiting[-1].top == k:
                if (span := waiting.pop()).left < len(row):
                    held.append((span, row[span.left]))
            yield row
