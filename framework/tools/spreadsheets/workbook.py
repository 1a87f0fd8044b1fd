"""Writes xlsx: a new workbook, or an old one with more cells. Either takes the memory of a few rows."""

import contextlib
import functools
import math
import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator
from typing import IO, Any
from xml.sax.saxutils import escape

from ...errors import FrameworkError, require
from .options import refusal
from .package import MOST_COLUMNS, MOST_ROWS
from .source import Row
from .worksheet import Worksheet, position_of

_LONGEST_TEXT = 32_767
_MOST_NEW_CELLS = 25_000_000  # they must fit in the 2 GiB of a plain zip archive
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ROW = re.compile(rb"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.S)
_ROW_NUMBER = re.compile(rb"\sr=[\"'](\d+)")
_SPANS = re.compile(rb"\sspans=[\"'][^\"']*.")
_CELL = re.compile(rb"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.S)
_CELL_LETTERS = re.compile(rb"\sr=[\"']([A-Z]+)")
_DIMENSION = re.compile(rb"(<(?:\w+:)?dimension\s+ref=[\"'](?:\w+:)?)([A-Z]+)(\d+)")
_WITH_MACROS = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_MACRO_LINK = re.compile(rb"<(?:Override|Relationship)\b[^>]*vbaProject[^>]*/>")

_SCHEMAS = "http://schemas.openxmlformats.org"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SHEET = "xl/worksheets/sheet1.xml"


def _links(**targets: str) -> str:
    links = (f'<Relationship Id="{kind}" Type="{_LINKS}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(links)}</Relationships>'


_FRAME = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/{_SHEET}" ContentType="{_TYPE}.worksheet+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
    "_rels/.rels": _links(officeDocument="xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _links(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
    "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}">'
    '<sheets><sheet name="Sheet" sheetId="1" r:id="worksheet"/></sheets></workbook>',
    "xl/styles.xml": f'<styleSheet {_MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="1"><xf xfId="0"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
}


def too_large() -> FrameworkError:
    return refusal(
        f"the table is too large for a workbook, whose limit is {MOST_ROWS} rows, {MOST_COLUMNS} columns, "
        f"{_MOST_NEW_CELLS} cells and {_LONGEST_TEXT} characters in a cell; write it as CSV",
        "limit",
    )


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
    with _archive(file) as archive:
        for name, text in _FRAME.items():
            archive.writestr(name, _DECLARATION + text)
        with archive.open(_SHEET, "w") as sheet:
            sheet.write(f"{_DECLARATION}<worksheet {_MAIN}><sheetData>".encode())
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


def _extended(source: Worksheet, first: int, count: int, added: Iterator[Row]) -> Iterator[bytes]:
    number = taken = 0

    def extend(row: re.Match[bytes]) -> bytes:
        nonlocal number, taken
        written = _ROW_NUMBER.search(row[2])
        number = int(written[1]) if written else number + 1
        values: Row = []
        while taken < number:
            values, taken = next(added, []), taken + 1
        return _with_cells(row, number, first, values) if values else row[0]

    def widen(dimension: re.Match[bytes]) -> bytes:
        last = max(position_of(dimension[2].decode()), first + count - 1)
        start = dimension[1] if dimension[1].endswith(b":") else dimension[0] + b":"
        return start + _letters(last).encode() + dimension[3]

    pieces = source.pieces()
    yield _DIMENSION.sub(widen, next(pieces))
    piece = next(pieces)
    for following in pieces:
        yield _ROW.sub(extend, piece)
        piece = following
    for _ in added:  # the reader has its last word at the end
        pass
    yield piece


def write_extended(
    file: IO[bytes], source: Worksheet, first: int, count: int, added: Iterator[Row], macros: bool
) -> None:
    """The source's workbook, with up to `count` more cells from the column `first` in each row of that sheet.

    All else is copied as it is: formulas with their values, styles, charts and the other sheets.
    """
    with contextlib.ExitStack() as stack:
        old, new = stack.enter_context(source.package.archive()), stack.enter_context(_archive(file))
        for name in dict.fromkeys(old.namelist()):
            if "vbaProject" in name and not macros:
                continue
            with new.open(name, "w") as part, old.open(name) as original:
                if name == source.part:
                    part.writelines(_extended(source, first, count, added))
                elif not macros and name.endswith(("[Content_Types].xml", "workbook.xml.rels")):
                    plain = original.read().replace(_WITH_MACROS, f"{_TYPE}.sheet.main+xml".encode())
                    part.write(_MACRO_LINK.sub(b"", plain))
                else:
                    shutil.copyfileobj(original, part)
