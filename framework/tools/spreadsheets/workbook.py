"""Writes xlsx: a new workbook, or an old one with more cells. Either takes the memory of a few rows."""

import functools
import io
import itertools
import math
import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import IO, Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

from ...errors import FrameworkError, require
from .options import refusal
from .package import MOST_COLUMNS, MOST_ROWS
from .source import Row
from .worksheet import Worksheet, position_of, span_of

_LONGEST_TEXT = 32_767
_MOST_NEW_CELLS = 25_000_000  # they must fit in the 2 GiB of a plain zip archive
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ROW = re.compile(rb"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.S)
_ROW_NUMBER = re.compile(rb"\sr=[\"'](\d+)")
_SPANS = re.compile(rb"\sspans=[\"'][^\"']*.")
_CELL = re.compile(rb"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.S)
_CELL_LETTERS = re.compile(rb"\sr=[\"']([A-Z]+)")
_RANGE = rb"(<(?:\w+:)?(?:%s)\b[^>]*?\sref=[\"'])([^\"']+)"
_FILTER_NAME = re.compile(rb"(<[^<>]*_FilterDatabase[^<>]*>([^<]*)!)([^<]+)")
_COLUMNS = re.compile(rb"<(?:\w+:)?col\s[^>]*?(?:/>|>\s*</[^>]*>)")
_MAIN_TYPE = re.compile(rb"application/vnd[\w.-]+\.main\+xml")
_PLAIN = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_WITH_MACROS = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_MACRO_LINK = re.compile(rb"<(?:Override|Relationship)\b[^>]*vbaProject[^>]*/>")


class Addition(NamedTuple):
    """What a sheet gains."""

    columns: range
    anchor: int  # a column of the inputs
    rows: Iterator[Row]
    tables: Mapping[str, Sequence[str]]  # by part, the names of a table's new columns, once all the rows are taken


def too_large() -> FrameworkError:
    limit = f"{MOST_ROWS} rows, {MOST_COLUMNS} columns, {_MOST_NEW_CELLS} cells and {_LONGEST_TEXT} characters a cell"
    return refusal(f"the table is too large for a workbook, whose limit is {limit}; write it as CSV", "limit")


def check_room(rows: int, columns: int) -> None:
    """Raise now if a new workbook of this size would be refused when it is nearly written."""
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > _MOST_NEW_CELLS:
        raise too_large()


@functools.cache
def _letters(position: int) -> str:
    if position >= MOST_COLUMNS:
        raise too_large()
    return require("openpyxl.utils").get_column_letter(position + 1)


def _cell(place: str, value: Any, prefix: str) -> str:
    """Text is written as text, so none is ever a formula."""
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        return f'<{prefix}c r="{place}"><{prefix}v>{value}</{prefix}v></{prefix}c>'
    if value is None or value == "" or value != value:
        return ""
    if len(text := str(value)) > _LONGEST_TEXT:
        raise too_large()
    text = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(_NOT_XML.sub(" ", text)))
    string = f'<{prefix}is><{prefix}t xml:space="preserve">{text}</{prefix}t></{prefix}is>'
    return f'<{prefix}c r="{place}" t="inlineStr">{string}</{prefix}c>'


def _cells(number: int, first: int, values: Row, prefix: str = "") -> str:
    return "".join([_cell(f"{_letters(k)}{number}", value, prefix) for k, value in enumerate(values, first)])


def _archive(file: IO[bytes]) -> zipfile.ZipFile:
    return zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1)


def write_new(file: IO[bytes], blocks: Iterable[list[Row]]) -> None:
    """A workbook with one sheet."""
    require("openpyxl").Workbook().save(empty := io.BytesIO())
    with zipfile.ZipFile(empty) as frame, _archive(file) as archive:
        [part] = (name for name in frame.namelist() if "/worksheets/" in name)
        for name in (name for name in frame.namelist() if name != part):
            archive.writestr(name, frame.read(name))
        with archive.open(part, "w") as sheet:
            sheet.write(b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>')
            written = size = 0
            for rows in blocks:
                text = "".join([f'<row r="{n}">{_cells(n, 0, row)}</row>' for n, row in enumerate(rows, written + 1)])
                data = text.encode()
                written, size = written + len(rows), size + len(data)
                if written > MOST_ROWS or size > zipfile.ZIP64_LIMIT - len(data):
                    raise too_large()
                sheet.write(data)
            sheet.write(b"</sheetData></worksheet>")


def _with_cells(row: re.Match[bytes], number: int, first: int, values: Row) -> bytes:
    """The new cells take the place of empty ones that only had a format."""
    prefix, attributes, inside = row[1], row[2], row[3] or b""
    before, after, position = [], [], -1
    for cell in _CELL.finditer(inside):
        letters = _CELL_LETTERS.search(cell[2])
        position = position_of(letters[1].decode()) if letters else position + 1
        if position < first:
            before.append(cell[0])
        elif position >= first + len(values) and letters:
            after.append(cell[0])
    new = _cells(number, first, values, prefix.decode()).encode()
    return b"<%srow%s>%s</%srow>" % (prefix, _SPANS.sub(b"", attributes), b"".join([*before, new, *after]), prefix)


def _widened(match: re.Match[bytes], new: Addition) -> bytes:
    """Ends with a range. If that has the rows' inputs it gets their results too, or a sort would part them."""
    span = span_of(reference := match.groups()[-1].decode())
    if span.left <= new.anchor <= span.right < (last := new.columns[-1]):
        cell = "${}${}" if "$" in reference else "{}{}"
        reference = f"{cell}:{cell}".format(_letters(span.left), span.top + 1, _letters(last), span.bottom + 1)
    return match[1] + reference.encode()


def _with_ranges(text: bytes, tags: bytes, new: Addition) -> bytes:
    return re.sub(_RANGE % tags, lambda match: _widened(match, new), text)


def _shown(element: bytes, start: int, stop: int) -> bytes:
    """The settings of some columns, so cut that they do not hide the new ones."""
    ends = {key: int(value) for key, value in re.findall(rb"\s(min|max)=.(\d+)", element)}
    if not re.search(rb"hidden=.[1t]|width=.0(?:\.0*)?[\"']", element) or len(ends) < 2:
        return element
    low, high, rest = ends[b"min"], ends[b"max"], re.sub(rb"\s(?:min|max)=.\d+.", b"", element)
    parts = (low, min(high, start)), (max(low, start + 1), min(high, stop)), (max(low, stop + 1), high)
    visible = re.sub(rb"\s\w+=([\"']).*?\1", b"", rest).replace(b"col", b'col width="14"', 1)
    texts = zip((rest, visible, rest), parts, strict=True)
    return b"".join(text.replace(b"col", b'col min="%d" max="%d"' % x, 1) for text, x in texts if x[0] <= x[1])


def _extended(source: Worksheet, new: Addition) -> Iterator[bytes]:
    number = taken = 0

    def extend(row: re.Match[bytes]) -> bytes:
        nonlocal number, taken
        written = _ROW_NUMBER.search(row[2])
        number = int(written[1]) if written else number + 1
        values: Row = []
        while taken < number:
            values, taken = next(new.rows, []), taken + 1
        return _with_cells(row, number, new.columns.start, values) if values else row[0]

    pieces = source.pieces()
    head = _with_ranges(next(pieces), b"dimension", new)
    yield _COLUMNS.sub(lambda x: _shown(x[0], new.columns.start, new.columns.stop), head)
    for piece, tail in itertools.pairwise(pieces):  # noqa: B007
        yield _ROW.sub(extend, piece)
    for _ in new.rows:  # the reader has its last word at the end
        pass
    yield _with_ranges(tail, b"autoFilter|sortState", new)


def _table(text: bytes, new: Addition, names: Sequence[str]) -> bytes:
    ids = [int(x) for x in re.findall(rb"tableColumn\b[^>]*?\sid=.(\d+)", text)]
    added = [f'tableColumn id="{max(ids) + k}" name={quoteattr(x)}/>'.encode() for k, x in enumerate(names, 1)]
    text = re.sub(rb"(tableColumns\s+count=.)\d+", rb"\g<1>%d" % (len(ids) + len(names)), text)
    text = re.sub(rb"</((?:\w+:)?)tableColumns>", lambda end: b"".join(b"<" + end[1] + x for x in added) + end[0], text)
    return _with_ranges(text, b"table|autoFilter|sortState", new)


def write_extended(file: IO[bytes], source: Worksheet, new: Addition, macros: bool) -> None:
    """The source's workbook with more cells. All else is copied: formulas, styles, charts and the other sheets."""
    title = escape(source.title).replace("'", "").encode()

    def of_filter(match: re.Match[bytes]) -> bytes:
        is_ours = re.sub(b"'|&apos;", b"", match[2]) == title and b"#" not in match[3]
        return _widened(match, new) if is_ours else match[0]

    with source.package.archive() as old, _archive(file) as archive:
        for name in dict.fromkeys([source.part, *old.namelist()]):
            if "vbaProject" in name and not macros:
                continue
            with archive.open(name.replace("\\", "/"), "w") as part, old.open(name) as original:
                if name == source.part:
                    part.writelines(_extended(source, new))
                elif name in new.tables:
                    part.write(_table(original.read(), new, new.tables[name]))
                elif name == source.package.main:
                    part.write(_FILTER_NAME.sub(of_filter, original.read()))
                elif name.lower().endswith(("[content_types].xml", "workbook.xml.rels")):
                    text = _MAIN_TYPE.sub(_WITH_MACROS if macros else _PLAIN, original.read())
                    part.write(text if macros else _MACRO_LINK.sub(b"", text))
                else:
                    shutil.copyfileobj(original, part)
