"""One sheet of a workbook, read a few rows at a time, with the values that its formulas had when it was saved."""

import contextlib
import datetime
import functools
import itertools
import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...errors import require
from .package import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Look, Package, is_set, text_of, unescaped
from .source import Dressed, Row, Source, Span, Survey, Uncalculated

_PIECE = 1 << 18
_LONGEST_PIECE = 32 << 20  # a row, or all that stands before or after the rows
_MOST_MERGED = 10_000_000  # rows, summed over the merged ranges

_ROOT = re.compile(rb"<((?:\w+:)?)worksheet\b[^>]*>")
_DATA = re.compile(rb"<(?:\w+:)?sheetData\b[^>]*?(/?)>")
_FILLED = re.compile(rb'\br=["\']([A-Z]+)(\d+)["\'][^>]*(?<!/)>\s*<[^/]')
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_SUMMARY = re.compile(
    r"(?:\w+\()*(?:_xlfn\.)?(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|STDEV|VAR|COUNT)[A-Z.]*\("
    r"(?:\d+, ?)*(?:\$?([A-Z]+)\$?\d*:\$?\1\$?\d*[,)]|\w*\[(?:'.|[^'@\]])*\]\))"
)


@functools.cache
def position_of(letters: str) -> int:
    position = functools.reduce(lambda total, letter: total * 26 + ord(letter) - ord("@"), letters, 0) - 1
    if not 0 <= position < MOST_COLUMNS:
        raise ValueError(f"there is no column {letters!r:.10}")
    return position


def span_of(reference: str) -> Span:
    corners = [(int(row) - 1, position_of(letters)) for letters, row in _REFERENCE.findall(reference)]
    return Span(*corners[0], *corners[-1])


class Worksheet(Source):
    title: str

    def __init__(self, package: Package, title: str, part: str, is_visible: bool) -> None:
        self.package, self.document, self.title, self.part = package, package.document, title, part
        self.is_visible = is_visible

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
        root = _ROOT.search(next(pieces := self.pieces()))
        assert root
        for piece, _ in itertools.pairwise(pieces):
            yield from ElementTree.fromstring(b"%s%s</%sworksheet>" % (root[0], piece, root[1]))

    def _check(self, cells: int) -> int:
        if cells > MOST_CELLS:
            raise self.package.too_large(f"spans more than the limit of {MOST_CELLS} cells")
        return cells

    @functools.cached_property
    def survey(self) -> Survey:
        """An empty cell takes no room, whatever its format."""
        with self.package.archive():
            pieces = self.pieces()
            head = last = next(pieces)
            letters, cells, is_placed = set[bytes](), 0, True
            for last in pieces:
                found = _FILLED.findall(last)
                letters.update(column for column, _ in found)
                ends = {row: column for column, row in found}.values()
                cells = self._check(cells + sum(position_of(column.decode()) + 1 for column in ends))
                is_placed = is_placed and not re.search(rb"<(?:\w+:)?c(?:>|\s(?![^>]*\br=))", last)
            frame = ElementTree.fromstring(head + last)
            merged = [span_of(x.attrib["ref"]) for x in frame.iterfind("{*}mergeCells/{*}mergeCell")]
            if sum(span.bottom - span.top for span in merged) > _MOST_MERGED:
                raise self.package.too_large("has too many merged cells")
            columns = frame.iterfind("{*}cols/{*}col")
            hidden = [range(int(x.attrib["min"]) - 1, int(x.attrib["max"])) for x in columns if is_set(x, "hidden")]
            trees = map(self.package.tree, self.package.related(self.part, "comments"))
            notes = (x for tree in trees for x in tree.iterfind("{*}commentList/{*}comment"))
            comments = {span_of(x.attrib["ref"])[:2]: " ".join(map(text_of, x)) for x in notes}
            filled = {position_of(column.decode()) for column in letters}
            filled |= set() if is_placed else set(range(max(map(len, self.bare_rows()), default=0)))
            return Survey(filled, merged, hidden, comments)

    @functools.cached_property
    def tables(self) -> dict[str, tuple[Span, bool]]:
        """Excel's own, by part: the range, and whether its last row has totals."""
        with self.package.archive():
            trees = {part: self.package.tree(part) for part in self.package.related(self.part, "table")}
            return {part: (span_of(x.attrib["ref"]), is_set(x, "totalsRowCount")) for part, x in trees.items()}

    def _date(self, value: float, look: Look) -> Any:
        dates = require("openpyxl.utils.datetime")
        with contextlib.suppress(OverflowError, ValueError):
            epoch = dates.MAC_EPOCH if self.package.is_from_1904 else dates.WINDOWS_EPOCH
            return dates.from_excel(value, epoch, look.is_duration)
        return "#VALUE!"

    def _value(self, cell: Element, space: str, position: int, totals: set[str | None], is_total: bool) -> Any:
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
        look = self.package.looks.get(cell.get("s", "0"))
        if formula is not None:
            # A formula that was filled across is written once, and then named by its number.
            summary = _SUMMARY.match(formula.text or "")
            if summary and (not summary[1] or position_of(summary[1]) == position):
                is_total = True
                totals.add(formula.get("si"))
            is_total = is_total or (not formula.text and formula.get("si", "") in totals)
            if self.package.is_uncalculated and not is_total and not float(text):
                return Uncalculated()
        if look and look.is_date:
            return self._date(float(text), look)
        if look or is_total:
            return Dressed(float(text), *(look or Look())[:2], is_total)
        return int(text) if len(text) < 16 and text.lstrip("-").isdecimal() else float(text)

    def bare_rows(self) -> Iterator[Row]:
        """Down to the last that has a value."""
        number = given = cells = 0
        totals: set[str | None] = set()
        last_rows = {span.bottom + 1: span for span, has_totals in self.tables.values() if has_totals}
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
                    is_total = number in last_rows and last_rows[number].left <= position <= last_rows[number].right
                    value = self._value(cell, space, position, totals, is_total) if len(cell) else ""
                    if value != "" or isinstance(value, Uncalculated):
                        row += [""] * (position + 1 - len(row))
                        row[position] = value
                if row:
                    cells = self._check(cells + len(row))
                    yield from ([] for _ in range(number - given - 1))
                    yield row
                    given = number
