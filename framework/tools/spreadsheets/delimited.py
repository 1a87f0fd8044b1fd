"""CSV and TSV files, read and written a row at a time."""

import codecs
import contextlib
import csv
import functools
import io
import itertools
import re
import sys
from collections.abc import Callable, Iterator
from typing import IO, Any, TextIO

from ...disk.decoding import Encoding, encoding_of
from ...errors import FrameworkError
from .options import advice, refusal
from .package import MOST_COLUMNS
from .source import Document, Row, Source

DELIMITERS = "\t;,|"
SPACES = (" ", "  ")  # any spaces part cells; or only wide gaps do, so that a name may have several words

_LONGEST_LINE = 1 << 20
_GAP = re.compile(r"\s{2,}|(?<=\d) (?=[-+]?\d(?!\d?:))|(?<=[\])]) ")
_FORMULA_START = re.compile(r"\0\s*[=+@-]")
_HARMLESS = re.compile(r"\s*(?:[+-][\d\s.,]*(?:[eE][+-]?\d+)?%?|-+)\s*")
_NAME_IT = advice("Name its encoding with {}.", encoding=None)


def encoding_for(document: Document, given: str | None) -> Encoding:
    with document.open() as file:
        if not given:
            return encoding_of(file)
        is_marked = file.read(3) == codecs.BOM_UTF8
    try:
        "a".encode(given, "backslashreplace")  # which idna, and other codecs that are not for files, refuse
    except (LookupError, ValueError):
        raise refusal(f"unknown encoding {given!r:.40}", "option") from None
    return Encoding("utf-8-sig" if is_marked and codecs.lookup(given).name == "utf-8" else given)


class Delimited(Source):
    """A text file, read with one delimiter. The row `indented` lacks its first cell, and is given an empty one."""

    delimiter: str
    indented: int | None = None

    def __init__(self, document: Document, delimiter: str, encoding: str) -> None:
        self.document, self.delimiter, self.encoding = document, delimiter, encoding

    def _lines(self, file: io.TextIOWrapper, sign: str) -> Iterator[str]:
        while line := file.readline(_LONGEST_LINE):
            if self.delimiter in SPACES and len(line) < _LONGEST_LINE:
                line = re.sub(r"^# +", "#", line.strip())
                line = line if self.delimiter == " " else _GAP.sub("\t", line)
            if len(line) > MOST_COLUMNS and (len(line) == _LONGEST_LINE or line.count(sign) > MOST_COLUMNS):
                words = f"a line is longer than the limit of {_LONGEST_LINE} characters or {MOST_COLUMNS} cells"
                raise refusal(f"{self.document.name}: {words}", "limit")
            yield line

    def rows(self) -> Iterator[Row]:
        name, sign = self.document.name, self.delimiter.replace("  ", "\t")
        with self.document.open() as raw, io.TextIOWrapper(raw, self.encoding, newline="") as file:
            size = max(raw.seek(0, io.SEEK_END), 1)
            raw.seek(0)
            # Strict, or a quote that is never closed would swallow the rows after it.
            reader = csv.reader(self._lines(file, sign), delimiter=sign, strict=True, skipinitialspace=sign == " ")
            try:
                if self.indented is not None:
                    yield from itertools.islice(reader, self.indented)
                    yield ["", *next(reader)]
                for row in reader:
                    yield row
                    yield from itertools.islice(reader, 1000)
                    self.done = raw.tell() / size
            except csv.Error as error:
                raise FrameworkError(f"{name}:{reader.line_num}: {error}; is a quote left open?") from None
            except UnicodeError:
                raise refusal(f"{name} is not {self.encoding} text throughout.", "encoding", _NAME_IT) from None

    def count(self, enough: int) -> int:
        """The number of lines; or of rows, where that decides whether there are more than `enough`."""
        with self.document.open() as raw:
            ends = sum(max(map(block.count, b"\r\n")) for block in iter(lambda: raw.read(1 << 20), b""))
            raw.seek(0)
            is_quoted = any(b'"' in block for block in iter(lambda: raw.read(1 << 20), b""))
        if ends > enough and (is_quoted or "16" in str(self.encoding) or "32" in str(self.encoding)):
            return sum(1 for _ in itertools.islice(self.rows(), enough + 1))
        return ends


def _as_text(cell: Any) -> Any:
    is_formula = isinstance(cell, str) and _FORMULA_START.match(f"\0{cell}") and not _HARMLESS.fullmatch(cell)
    return f"'{cell}" if is_formula else cell


def defused(rows: list[Row]) -> list[Row]:
    """With an apostrophe before any text that a spreadsheet would run as a formula."""
    with contextlib.suppress(TypeError):
        if not _FORMULA_START.search("\0" + "\0".join(itertools.chain.from_iterable(rows))):
            return rows
    return [list(map(_as_text, row)) for row in rows]


def _write(file: TextIO, delimiter: str, end: str, rows: list[Row]) -> None:
    # Where no cell needs quotes, joining is quicker than the csv module.
    with contextlib.suppress(TypeError):
        text = "".join(itertools.chain.from_iterable(rows))
        if not any(sign in text for sign in (delimiter, '"', "\r", "\n")):
            file.write("".join([delimiter.join(row) + end for row in rows]))
            return
    csv.writer(file, delimiter=delimiter, lineterminator=end).writerows(rows)


@contextlib.contextmanager
def writing(file: IO[bytes] | None, delimiter: str, encoding: str) -> Iterator[Callable[[list[Row]], None]]:
    """Gives a function that writes rows; to the standard output if there is no file."""
    if file is None:
        yield functools.partial(_write, sys.stdout, delimiter, "\n")
        return
    text = io.TextIOWrapper(file, encoding, errors="backslashreplace", newline="")
    try:
        yield functools.partial(_write, text, delimiter, "\r\n")
    finally:
        text.detach()
