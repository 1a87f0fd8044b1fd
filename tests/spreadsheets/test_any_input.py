"""Whatever a file holds, it is read or refused with our own error, and no row of it is lost."""

import contextlib
import csv
import io
import zipfile

from hypothesis import given
from hypothesis import strategies as st
from tables import workbook

from framework import FrameworkError
from framework.tools.spreadsheets import Document, Output, Sheet, add_properties, inspect

PIECES = (
    *("T", "p", "rho", "h", "q", "Temperature", "Pressure", "Unit", "Total", "Scale", "gauge", "abs", "CH4", "N2"),
    *("K", "°C", "bar", "barg", "MPa", "%", "[", "]", "(", ")", "/", " ", "x", "10^5", "-", "·", "#", "n/a", "=", "{}"),
    *("0", "1", "2", "300", "5.000", "1,5", "1e400", "²", "\n"),
)
CELL = st.lists(st.sampled_from(PIECES), max_size=4).map("".join)
HEADER = st.tuples(CELL, CELL, CELL).map(lambda x: [f"T {x[0]}", f"p {x[1]}", x[2]]) | st.just(["T", "p", "CH4"])
ROWS = st.lists(st.lists(CELL, max_size=4) | st.just(["300", "50", "1"]) | HEADER, max_size=5)


@given(ROWS, HEADER, ROWS, st.sampled_from(",;\t"), st.booleans())
def test_any_cells(methane, above, header, below, delimiter, is_log):
    rows, text, out = [*above, header, *below], io.StringIO(), io.BytesIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    document, fluid = Document("in.csv", text.getvalue().encode()), "gerg-2008" if is_log else methane
    try:
        problem = inspect(document, fluid).problem
        sheet = Sheet(document, fluid)
        add_properties(sheet, Output(out, ".csv"), ["rho"])
    except FrameworkError:
        return
    assert problem is None
    if sheet.source.delimiter == delimiter:
        assert len(list(csv.reader(io.StringIO(out.getvalue().decode(), newline=""), delimiter=delimiter))) == len(rows)


@given(st.data())
def test_a_damaged_workbook(methane, data):
    workbook(["T", "p"], [300, 5e6], [None, "=1"], merged=["A2:A3"], formats={"B2": '0" Pa"'}).save(old := io.BytesIO())
    with zipfile.ZipFile(old) as source, zipfile.ZipFile(new := io.BytesIO(), "w") as damaged:
        chosen = data.draw(st.sampled_from([x for x in source.namelist() if "book" in x or "sheet1" in x]))
        for name in source.namelist():
            part = bytearray(source.read(name))
            if name == chosen:
                k = data.draw(st.integers(0, len(part)))
                part[k : k + data.draw(st.integers(0, 3))] = data.draw(st.sampled_from([b"", b"9", b"Z", b"<", b"-"]))
            damaged.writestr(name, bytes(part))
    with contextlib.suppress(FrameworkError):
        sheet = Sheet(Document("in.xlsx", new.getvalue()), methane)
        add_properties(sheet, Output(out := io.BytesIO(), ".xlsx"), ["rho"])
        assert zipfile.ZipFile(out).testzip() is None
