"""Reads xls, xlsb and ods through python-calamine, which gives values but not the formats of cells."""

import contextlib
import functools
import html
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from ...errors import FrameworkError, require
from .options import refusal
from .package import MOST_CELLS, look_of
from .source import Document, Row, Source, Span, Survey

_MOST_BYTES = 100 << 20  # unpacked; all of it is held in memory
_XLS_FORMAT = re.compile(rb"\x1e\x04.\0..(.)\0([\0\1])", re.S)  # a record: its size, number, length and width
_ODS_TEXT = re.compile(r"<(number:text|office:annotation)\b[^>]*>(.{0,2000}?)</\1>", re.S)


@contextlib.contextmanager
def _reading(document: Document) -> Iterator[None]:
    try:
        yield
    except (FrameworkError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in Rust is no Exception
        words = f"{document.name} is not a table, or is damaged, too old or encrypted: {error!s:.200}"
        raise refusal(words, "format") from None


def _remarks(document: Document) -> list[str]:
    """The words in its number formats and comments. It is not known which cells have them."""
    with document.open() as file:
        data = file.read(_MOST_BYTES + 1)
    archive = zipfile.ZipFile(io.BytesIO(data)) if data[:2] == b"PK" and len(data) <= _MOST_BYTES else None
    if len(data) > _MOST_BYTES or (archive and sum(x.file_size for x in archive.infolist()) > _MOST_BYTES):
        raise refusal(f"{document.name} is past the limit of {_MOST_BYTES >> 20} MiB unpacked; save it as CSV", "limit")
    if archive:
        parts = "".join(archive.read(x).decode() for x in ("content.xml", "styles.xml") if x in archive.namelist())
        texts = [html.unescape(re.sub("<[^>]*>", " ", text)) for _, text in _ODS_TEXT.findall(parts)]
    else:
        codes = ((data[x.end() : x.end() + (x[1][0] << x[2][0])], x[2][0]) for x in _XLS_FORMAT.finditer(data))
        texts = [look_of(code.decode("utf-16-le" if wide else "latin-1", "replace")).label for code, wide in codes]
    return [f"{text.strip()}, in a cell's format or comment" for text in dict.fromkeys(texts) if text.strip(" %")]


class OtherSheet(Source):
    def __init__(self, document: Document, book: Any, entry: Any, remarks: list[str]) -> None:
        self.document, self._book, self.title, self._remarks = document, book, entry.name, remarks
        self.is_visible, self.has_formats = str(entry.visible).endswith(".Visible"), False

    @functools.cached_property
    def _sheet(self) -> Any:
        with _reading(self.document):
            return self._book.get_sheet_by_name(self.title)

    @functools.cached_property
    def survey(self) -> Survey:
        bottom, right = self._sheet.end or (-1, -1)
        if (bottom + 1) * (right + 1) > MOST_CELLS:
            raise refusal(f"{self.document.name} spans more than the limit of {MOST_CELLS} cells", "limit")
        merged = [Span(*first, *last) for first, last in self._sheet.merged_cell_ranges or ()]
        return Survey(range(right + 1), merged, remarks=self._remarks)

    def bare_rows(self) -> Iterator[Row]:
        with _reading(self.document):
            rows = self._sheet.to_python(skip_empty_area=False)
        for k, row in enumerate(rows, 1):
            self.done = k / len(rows)
            yield [int(x) if type(x) is float and x.is_integer() and abs(x) < 1e15 else x for x in row]


def other_sheets(document: Document) -> list[Source]:
    with _reading(document), document.open() as file:
        remarks, book = _remarks(document), require("python_calamine").CalamineWorkbook.from_filelike(file)
        return [OtherSheet(document, book, entry, remarks) for entry in book.sheets_metadata]
