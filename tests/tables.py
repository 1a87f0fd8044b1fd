"""What the tests of spreadsheets share. Every good row is methane at 300 K and 5 MPa, unless a test says otherwise."""

import contextlib
import csv
import io
import re
import shlex
import sys
import warnings
import zipfile
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import openpyxl
from pytest import approx

import framework
from framework.apps.cli import main
from framework.tools.spreadsheets import Document, Options, Sheet

RHO = 34.9717137821
STATE = {"T": approx([300]), "p": approx([5e6])}


class Done(NamedTuple):
    stdout: str
    stderr: str

    def column(self, name="rho [kg/m3]", delimiter=","):
        """The numbers under a header of the printed table; None for an empty cell."""
        rows = list(csv.reader(io.StringIO(self.stdout), delimiter=delimiter))
        k = next(row.index(name) for row in rows if name in row)
        cells = [row[k] for row in rows if len(row) > k and row[k] != name]
        return [float(cell.replace(",", ".")) if cell else None for cell in cells]


def run(line, status=0):
    """A command, in this process."""
    out, err, code = io.StringIO(), io.StringIO(), None
    with (
        mock.patch.object(sys, "argv", ["framework", *shlex.split(line)]),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        warnings.catch_warnings(),
    ):
        try:
            main()
        except SystemExit as end:
            code = end.code
    assert code == status and "error: unexpected" not in err.getvalue(), out.getvalue()[-1000:] + err.getvalue()
    return Done(out.getvalue(), err.getvalue())


def batch(text, options="", status=0, fluid="methane", encoding="utf-8"):
    Path("in.csv").write_bytes(text.encode(encoding))
    return run(f"batch {fluid} in.csv --properties rho {options}", status)


def read(table, fluid="methane", **options):
    """The inputs in SI, from a text or a workbook."""
    if isinstance(table, str):
        document = Document("in.csv", table.encode())
    else:
        table.save(file := io.BytesIO())
        document = Document("in.xlsx", file.getvalue())
    sheet = Sheet(document, framework.load(fluid), Options(**options))
    return {name: list(values) for name, values in sheet.read_all().items()}


def workbook(*rows, formats=(), merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for place, code in dict(formats).items():
        book.active[place].number_format = code
    for span in merged:
        book.active.merge_cells(span)
    return book


def rewritten(path, pattern, new):
    """As another program would have saved it, where openpyxl cannot."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(re.search(pattern, data) for data in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, re.sub(pattern, new, data))
