"""The files that batch reads and writes: encodings, sheets, formulas, and what must not be lost."""

import csv
import io
import os
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from openpyxl.chart import LineChart, Reference
from pytest import approx
from support import command
from tables import RHO, batch, rewritten, run, workbook

from framework import FrameworkError
from framework.tools.spreadsheets import (
    Document,
    Options,
    Output,
    Sheet,
    add_properties,
    inspect,
    table_bytes,
    write_table,
)

TABLE = (["T [K]", "p [MPa]"], [300, 5])


def _values(path):
    return [list(row) for row in openpyxl.load_workbook(path).active.values]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_batch_and_compare_read_alike_however_a_file_is_saved(encoding, end, delimiter):
    text = "Температура (°С);Давление (МПа);Плотность\n26.85;5;35\n".replace(";", delimiter).replace("\n", end)
    assert batch(text, encoding=encoding).column(delimiter=delimiter) == [approx(RHO)]
    assert "-0.0808" in run("compare methane --data in.csv").stdout


@pytest.mark.parametrize(
    ("text", "encoding", "named"),
    [
        ("T [°C];rho [kg/m³];Ort\n20;3,3;Ñuñoa\n", "cp1252", "cp1252"),
        ("T [°C];rho [kg/m³]\n20;3,3\n", "cp1252", "cp1252"),
        ("T [K];p [MPa];备注\n300;5;入口温度\n", "gbk", "gb18030"),
        ("t, оС;Р, МПа\n20;5\n", "cp1251", "cp1251"),
    ],
)
def test_text_arrives_as_typed_and_a_guessed_encoding_is_named(text, encoding, named):
    assert named in batch(text, "-o out.xlsx", encoding=encoding).stderr
    header, row = (line.split(";") for line in text.splitlines())
    assert _values("out.xlsx")[0][: len(header)] == header and _values("out.xlsx")[1][2 : len(row)] == row[2:]
    assert "guess" not in batch(text, f"--encoding {encoding} -o out.csv", encoding=encoding).stderr
    assert Path("out.csv").read_text(encoding).splitlines()[1].startswith(";".join(row))


@pytest.mark.parametrize("name", ["latin-99", "idna", "hex"])
def test_an_unknown_encoding_is_refused(name):
    assert "unknown encoding" in batch("T,p\n300,5e6\n", f"--encoding {name} -o out.csv", status=1).stderr


def test_redirected_output_has_the_text():
    Path("in.csv").write_text("T,p,town\n300,5e6,Москва\n", encoding="utf-8")
    assert "Москва" in command("batch methane in.csv", PYTHONIOENCODING="cp1252").stdout


def test_a_text_file_is_kept_as_it_was_and_bad_rows_are_marked():
    text = "Опыт\n\nid;T;p, МПа;note\n007;300,0;5;=1+1\n\n8;20;5;-3\n9;x;5\n"
    done = batch(text, "-o out.csv", status=1, encoding="cp1251")
    assert "SI (K) is assumed" in done.stderr and "2 of 3 rows" in done.stderr
    rows = list(csv.reader(Path("out.csv").read_text(encoding="cp1251").splitlines(), delimiter=";"))
    assert rows[:3] == [["Опыт"], [], ["id", "T", "p, МПа", "note", "rho [kg/m3]", "error"]]
    assert rows[3][:4] == ["007", "300,0", "5", "'=1+1"] and rows[3][4].startswith("34,971713782")
    assert rows[5][3:5] == ["-3", ""] and "T_min" in rows[5][5] and "not a number" in rows[6][5]


def test_text_stays_text_from_csv_to_a_workbook():
    batch("T,p,note,id\n300,5e6,=1+1,007\n", "-o out.xlsx")
    cells = [(cell.value, cell.data_type) for cell in openpyxl.load_workbook("out.xlsx").active[2][:5]]
    assert cells == [(300, "n"), (5e6, "n"), ("=1+1", "s"), ("007", "s"), (approx(RHO), "n")]


def test_results_in_the_units_that_are_asked_for(methane):
    Path("in.csv").write_text(f"p [MPa],rho\n5,{RHO}\n")
    done = run("batch methane in.csv --properties T,h --units engineering")
    assert done.column("T [degC]") == [approx(26.85)] and done.column("h [kJ/kg]") == [
        approx(methane.state(300, 5e6).h / 1e3)
    ]
    done = batch("T,p\n300,5e6\n", "--units us,rho=mol/l --uncertainty")
    assert done.column("rho [mol/l]") == [approx(RHO / methane.molar_mass / 1e3)]
    assert done.column("U(rho) [mol/l]") == [
        approx(methane.state(300, 5e6).uncertainty("rho") / methane.molar_mass / 1e3)
    ]


def test_the_input_is_written_over_only_if_asked_and_never_half():
    assert "--in-place" in batch("T,p\n300,5e6\n", "-o ./in.csv", status=1).stderr
    run("batch methane in.csv --in-place --properties rho --uncertainty")
    done = Path("in.csv").read_text()
    assert done.startswith("T,p,rho [kg/m3],U(rho) [kg/m3],error\n300,5e6,34.9717")
    Path("late.csv").write_text("T,p\n" + "300,5e6\n" * 30_000 + '"300')
    run("batch methane late.csv -o in.csv", status=1)
    assert Path("in.csv").read_text() == done and sorted(os.listdir()) == ["in.csv", "late.csv"]


@pytest.mark.parametrize(
    ("output", "words"), [("out.xlsx", "open in another"), ("out.ods", "CSV"), ("no/out.csv", "no folder")]
)
def test_an_output_that_cannot_be_written_fails_first(output, words):
    Path("out.xlsx").touch()
    Path("~$out.xlsx").touch()
    assert words in run(f"batch methane absent.csv -o {output}", status=1).stderr


def _sheets(**sheets):
    book = workbook(["hello"])
    for title, (rows, state) in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = state
        for row in rows:
            sheet.append(row)
    book.save("in.xlsx")


def test_the_sheet_is_a_visible_one_and_the_others_are_named():
    other = (TABLE[0], [310, 2])
    _sheets(Old=(other, "hidden"), Older=(other, "veryHidden"), Jan=(TABLE, "visible"), Feb=(other, "visible"))
    done = run("batch methane in.xlsx")
    assert done.column() == [approx(RHO)]
    assert "'Jan' is read, and not 'Sheet', 'Old' (hidden), 'Older' (hidden), 'Feb'" in done.stderr
    assert run("batch methane in.xlsx --sheet old").column("T [K]") == [310]
    assert "Did you mean 'Feb'" in run("batch methane in.xlsx --sheet Febr", status=1).stderr
    _sheets(Old=(TABLE, "hidden"))
    assert "--sheet Old" in run("batch methane in.xlsx", status=1).stderr


def test_a_workbook_keeps_formulas_with_their_values_and_all_else():
    book = workbook(["title"], ["T [K]", "p [MPa]", "text"], [300, "=2+3", "=A1"], [None, "=SUM(B3:B3)"])
    book.active["C3"].data_type = "s"
    chart = LineChart()
    chart.add_data(Reference(book.active, 1, 3, 1, 3))
    book.active.add_chart(chart, "H1")
    book.create_sheet("notes").append(["kept"])
    book.save("in.xlsx")
    assert "saved without its value" in run("batch methane in.xlsx", status=1).stderr
    rewritten("in.xlsx", rb"<v ?/>|<v></v>", b"<v>5</v>")
    assert "sums up others" in run("batch methane in.xlsx -o out.xlsx --properties rho").stderr
    assert _values("out.xlsx")[2][:4] == [300, "=2+3", "=A1", approx(RHO)]
    assert pd.read_excel("out.xlsx", header=1, engine="openpyxl").iloc[0].tolist()[:4] == [300, 5, "=A1", approx(RHO)]
    assert ",'=A1," in run("batch methane out.xlsx --properties w").stdout
    with zipfile.ZipFile("in.xlsx") as old, zipfile.ZipFile("out.xlsx") as new:
        assert [name for name in old.namelist() if old.read(name) != new.read(name)] == ["xl/worksheets/sheet1.xml"]


def test_an_empty_cell_far_away_does_not_count():
    workbook(*TABLE, formats={"Z200000": "0.00", "C2": "0.00"}).save("in.xlsx")
    assert run("batch methane in.xlsx --properties rho").stdout.count("\n") == 2
    run("batch methane in.xlsx --in-place --properties rho")
    assert openpyxl.load_workbook("in.xlsx").active["C2"].value == approx(RHO)


def test_more_rows_than_a_workbook_holds_are_refused_before_any_is_computed(methane):
    sheet, shares = Sheet(Document("in.csv", b"T,p\n" + b"300,5e6\n" * 1_048_576), methane), []
    with pytest.raises(FrameworkError, match="1048576 rows"):
        add_properties(sheet, Path("out.xlsx"), progress=shares.append)
    assert not shares and not os.listdir()


def test_a_workbook_is_written_in_bounded_memory():
    def peak(count):
        tracemalloc.start()
        write_table("out.xlsx", ["x"], ([k + 0.5] for k in range(count)))
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(30_000) < 1.5 * peak(3000)


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"\xd0\xcf\x11\xe0....", "old or encrypted"), (b"PK\3\4 cut short", "xlsx"), (bytes(range(256)) * 9, "in.xlsx")],
)
def test_what_is_no_table_is_refused(data, words):
    Path("in.xlsx").write_bytes(data)
    assert words in run("batch methane in.xlsx", status=1).stderr


def test_a_table_of_results_in_each_format():
    header, rows = ["T [°C]", "phase"], [[1.5, "=A1"], [float("nan"), "x"]]
    assert table_bytes(header, rows, ".csv").decode("utf-8-sig") == "T [°C],phase\r\n1.5,'=A1\r\n,x\r\n"
    write_table("out.xlsx", header, rows)
    assert _values("out.xlsx") == [header, [1.5, "=A1"], [None, "x"]]


def test_a_file_can_be_inspected_corrected_and_extended_in_memory(methane):
    document = Document("plant.csv", b"run,T [degC],p [barg]\nA,26.85,49\n")
    preview = inspect(document, methane)
    assert preview.headers == ["run", "T [degC]", "p [barg]"] and preview.rows == [["A", "26.85", "49"]]
    assert preview.columns[1] == ("p", 2, "p [barg]", "bar", True) and preview.problem.cause == "gauge"
    assert inspect(Document("x.csv", b"a,b\n1,2\n"), methane).headers == ["a", "b"]
    options, file = Options(ambient="1 bar"), io.BytesIO()
    assert inspect(document, methane, options).problem is None
    assert add_properties(Sheet(document, methane, options), Output(file, ".xlsx"), ["rho"]).rows == 1
    assert _values(file)[1][:4] == ["A", 26.85, 49, approx(RHO)]
