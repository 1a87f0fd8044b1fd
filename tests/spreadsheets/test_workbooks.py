"""Workbooks as other programs write them, and what a spreadsheet program needs of ours."""

import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.worksheet.table import Table
from pytest import approx
from tables import RHO, rewritten, run, workbook

from framework import FrameworkError
from framework.tools.spreadsheets import Sheet

TABLE = (["T [K]", "p [MPa]"], [300, 5], [300, 5])
SAVED = Path(__file__).with_name("saved")  # by LibreOffice Calc


def _extended(book):
    book.save("in.xlsx")
    done = run("batch methane in.xlsx -o out.xlsx --properties rho")
    return openpyxl.load_workbook("out.xlsx").active, done.stderr


def test_a_formula_that_is_stored_as_zero_until_it_is_computed():
    workbook(["T [°C]", "p [bar]"], ["=(104-32)/1.8", 50]).save("in.xlsx")
    rewritten("in.xlsx", rb"<v ?/>|<v></v>", b"<v>0</v>")
    assert "saved without its value" in run("batch methane in.xlsx", status=1).stdout
    rewritten("in.xlsx", b' fullCalcOnLoad="1"', b"")
    assert run("batch methane in.xlsx").column() == [approx(39.976, abs=1e-3)]


@pytest.mark.parametrize("aside", [None, "H2"])
def test_a_table_gains_the_results(aside):
    book = workbook(*TABLE)
    book.active.add_table(Table(displayName="Runs", ref="A1:B3"))
    if aside:
        book.active[aside] = "a note"
    sheet, _ = _extended(book)
    table = sheet.tables["Runs"]
    assert table.ref == table.autoFilter.ref == "A1:D3" and sheet["C2"].value == approx(RHO)
    assert table.column_names == [cell.value for cell in sheet[1][:4]] == [*TABLE[0], "rho [kg/m3]", "error"]


def test_a_table_that_cannot_grow_is_warned_of():
    book = workbook(*TABLE)
    book.active.add_table(Table(displayName="Runs", ref="A1:B3"))
    book.active["D2"] = "a note"
    sheet, words = _extended(book)
    assert sheet.tables["Runs"].ref == "A1:B3" and sheet["D2"].value == "a note" and "sorting it" in words


def test_a_filter_gains_the_results():
    book = workbook(*TABLE)
    book.active.auto_filter.ref = "A1:B3"
    assert _extended(book)[0].auto_filter.ref == "A1:D3"
    assert b"!$A$1:$D$3<" in zipfile.ZipFile("out.xlsx").read("xl/workbook.xml")


def test_the_totals_of_a_table_are_left_empty():
    book = workbook(*TABLE, [600, 10])
    book.active.add_table(Table(displayName="Runs", ref="A1:B4", totalsRowCount=1))
    assert [cell.value for cell in _extended(book)[0]["C"][1:]] == [approx(RHO), approx(RHO), None]


def test_results_are_not_hidden():
    book = workbook(*TABLE)
    book.active.column_dimensions.group("B", "XFD", hidden=True)
    hidden = [(x.min, x.max) for x in _extended(book)[0].column_dimensions.values() if x.hidden]
    assert hidden == [(2, 2), (5, 16384)]


@pytest.mark.parametrize("renamed", [str.upper, lambda name: name.replace("/", "\\")])
def test_parts_are_found_whatever_the_case_and_slashes_of_their_names(renamed):
    workbook(["T", "p [MPa]"], [26.85, 5], formats={"A2": '0.0" °C"'}).save("clean.xlsx")
    with zipfile.ZipFile("clean.xlsx") as old, zipfile.ZipFile("in.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(renamed(name), old.read(name))
    run("batch methane in.xlsx -o out.xlsx --properties w")
    assert run("batch methane out.xlsx --properties rho").column() == [approx(RHO)]


def test_a_template_becomes_a_workbook():
    (book := workbook(*TABLE)).template = True
    book.save("in.xltx")
    run("batch methane in.xltx -o out.xlsx")
    types = zipfile.ZipFile("out.xlsx").read("[Content_Types].xml")
    assert b"spreadsheetml.sheet.main" in types and b"template" not in types
    assert "not .xltx" in run("batch methane in.xltx --in-place", status=1).stderr


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_workbooks_are_read_and_written_as_xlsx(suffix):
    shutil.copy(SAVED / f"runs.{suffix}", name := f"in.{suffix}")
    assert "'Old' (hidden)" in run(f"batch methane {name} -o out.xlsx --properties rho").stderr
    assert [list(row[:4]) for row in openpyxl.load_workbook("out.xlsx").active.values] == [
        ["Runs", None, None, None],
        ["id", "T [°C]", "p [bar]", "rho [kg/m3]"],
        ["007", 26.85, 50, approx(RHO)],
    ]
    assert "--unit T=degC" in run(f"batch methane {name} --sheet Formats", status=1).stderr
    assert "--unit q=" in run(f"batch methane {name} --sheet Wet", status=1).stderr
    assert f"not .{suffix}" in run(f"batch methane {name} --in-place", status=1).stderr


def test_too_many_cells_are_refused_before_any_row_is_read(methane):
    book = workbook(*TABLE)
    for row in range(1, 3100):
        book.active.cell(row, 16384, 1)
    book.save("in.xlsx")
    with pytest.raises(FrameworkError, match="50000000 cells"):
        Sheet("in.xlsx", methane)
