"""Writes a table of results, in the format that the file's name asks for."""

import io
import itertools
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO, Any

from ...disk.saving import check_writable, replacing
from ...errors import FrameworkError, require
from . import delimited, workbook

WORKBOOKS = (".xlsx", ".xlsm")
TABBED = (".tsv", ".tab")

_NOT_WRITTEN = (".xls", ".xlsb", ".xltx", ".xltm", ".ods", ".fods", ".json", ".parquet", ".pdf", ".png")
_ROWS_AT_ONCE = 1000


def check_suffix(suffix: str, macros: bool = False) -> None:
    if suffix in _NOT_WRITTEN or (suffix == ".xlsm" and not macros):
        raise FrameworkError(f"the output is CSV, TSV or xlsx, and not {suffix}")
    if suffix in WORKBOOKS:
        require("openpyxl")


def check_output(path: Path, macros: bool = False) -> None:
    """Raise, before any work is done, if a table cannot be written there. With `macros` it may be an xlsm file."""
    check_suffix(path.suffix.lower(), macros)
    check_writable(path)


def _write(file: IO[bytes], suffix: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    check_suffix(suffix := suffix.lower())
    remaining = (["" if cell != cell else cell for cell in row] for row in itertools.chain([header], rows))
    blocks = iter(lambda: list(itertools.islice(remaining, _ROWS_AT_ONCE)), [])
    if suffix in WORKBOOKS:
        workbook.write_new(file, blocks)
        return
    # Excel takes UTF-8 for a code page unless it is marked.
    encoding = "utf-8" if "".join(header).isascii() else "utf-8-sig"
    with delimited.writing(file, "\t" if suffix in TABBED else ",", encoding) as write:
        for block in blocks:
            write(delimited.defused(block))


def write_table(path: str | os.PathLike[str], header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Write CSV, TSV or xlsx, whole or not at all. NaN is an empty cell, and text never becomes a formula."""
    with replacing(path) as draft, draft.open("wb") as file:
        _write(file, Path(path).suffix, header, rows)


def table_bytes(header: Sequence[str], rows: Iterable[Sequence[Any]], suffix: str) -> bytes:
    """What `write_table` would write to a file whose name ends in ".csv", ".tsv" or ".xlsx"."""
    file = io.BytesIO()
    _write(file, suffix, header, rows)
    return file.getvalue()
