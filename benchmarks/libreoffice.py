"""LibreOffice Calc writes inputs for us; and opens, recalculates, sorts and saves the workbooks that we write.

    python benchmarks/libreoffice.py

It needs Debian's libreoffice-calc. Calc runs a macro in a profile of its own, so yours is left alone. Each density that
comes back is checked against the temperature and pressure of the row in which it then stands.
"""

import math
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.worksheet.table import Table

import framework
from framework.tools.spreadsheets import Sheet, add_properties

READINGS = [(104, 50), (68, 10), (140, 90), (86, 70)]  # °F and bar
PATIENCE = 40  # seconds
WRITTEN = ("xlsx", "xls", "ods", "csv")

# It sorts the table or filter that Calc found in the file, or else the block of cells at the corner, as its menu does.
MACRO = """
Function Named(key, value)
  Dim item As New com.sun.star.beans.PropertyValue
  item.Name = key : item.Value = value : Named = item
End Function

Sub Sorted(folder)
  On Error GoTo Finished
  Dim field(0) As New com.sun.star.table.TableSortField
  field(0).Field = 2 : field(0).IsAscending = True
  file = Dir(folder & "/results/*.xlsx")
  Do While file <> ""
    book = StarDesktop.loadComponentFromURL(folder & "/results/" & file, "_blank", 0, Array(Named("Hidden", True)))
    book.calculateAll()
    sheet = book.Sheets(0)
    cells = sheet.createCursorByRange(sheet.getCellByPosition(0, 0))
    cells.collapseToCurrentRegion()
    filters = book.getPropertyValue("UnnamedDatabaseRanges")
    If filters.hasByTable(0) Then cells = filters.getByTable(0).ReferredCells
    If book.DatabaseRanges.Count > 0 Then cells = book.DatabaseRanges.getByIndex(0).ReferredCells
    cells.sort(Array(Named("SortFields", field()), Named("ContainsHeader", True)))
    book.storeToURL(folder & "/sorted/" & file, Array(Named("FilterName", "Calc MS Excel 2007 XML")))
    book.close(True)
    file = Dir()
  Loop
Finished:
  Open folder & "/macro.txt" For Output As #1 : Print #1, Error$ : Close #1
  StarDesktop.terminate()
End Sub
"""


def calc(folder: Path, *arguments: object) -> None:
    command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", *map(str, arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True
    ) as process:
        try:
            process.wait(timeout=PATIENCE)
        except BaseException:  # the launcher's child would live on
            os.killpg(process.pid, signal.SIGKILL)
            raise


def write_inputs(folder: Path) -> None:
    """With formulas that have no value, which Calc computes as it saves them."""
    for layout in ("plain", "table", "filter", "hidden"):
        sheet = (book := openpyxl.Workbook()).active
        sheet.append(["reading", "T [°C]", "p [bar]", "note"])
        for row, (reading, p) in enumerate(READINGS, 2):
            sheet.append([reading, f"=(A{row}-32)/1.8", p, "=1+1"])
            sheet.cell(row, 4).data_type = "s"
        if layout == "table":
            sheet.add_table(Table(displayName="Runs", ref=sheet.dimensions))
        if layout == "filter":
            sheet.auto_filter.ref = sheet.dimensions
        if layout == "hidden":
            sheet.column_dimensions.group("E", "Z", hidden=True)
        book.save(folder / f"{layout}.xlsx")
    calc(folder, "--convert-to", "xlsx", "--outdir", folder / "inputs", *folder.glob("*.xlsx"))
    for suffix in WRITTEN[1:]:
        calc(folder, "--convert-to", suffix, "--outdir", folder / "inputs", folder / "plain.xlsx")


def faults(path: Path, methane: framework.Fluid) -> list[str]:
    sheet = openpyxl.load_workbook(path, data_only=True).active
    rows = [row[:5] for row in sheet.iter_rows(min_row=2, values_only=True)]
    hidden = [range(x.min, x.max + 1) for x in sheet.column_dimensions.values() if x.hidden]
    checks = {
        "not sorted": [row[2] for row in rows] == sorted(p for _, p in READINGS),
        "a wrong density": all(
            math.isclose(rho, methane.state((float(reading) + 459.67) / 1.8, p * 1e5).rho, rel_tol=1e-12)
            for reading, _, p, _, rho in rows
        ),
        "text ran as a formula": all(row[3] == "=1+1" for row in rows),
        "hidden results": not any(5 in span or 6 in span for span in hidden),
    }
    return [words for words, is_right in checks.items() if not is_right]


def main() -> None:
    if not shutil.which("soffice"):
        sys.exit("this needs LibreOffice Calc: apt install libreoffice-calc")
    methane = framework.load("methane")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_inputs(folder)
        (folder / "results").mkdir()
        for path in (folder / "inputs").iterdir():
            add_properties(Sheet(path, methane), folder / "results" / f"{path.name.replace('.', '-')}.xlsx", ["rho"])
        (folder / "profile/user/basic/Standard/Module1.xba").write_text(
            '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" '
            f'script:language="StarBasic">{escape(MACRO)}</script:module>'
        )
        calc(folder, f'macro:///Standard.Module1.Sorted("{folder.as_uri()}")')
        if error := (folder / "macro.txt").read_text().strip():
            sys.exit(f"Calc failed: {error}")
        found = {x.stem: faults(folder / "sorted" / x.name, methane) for x in sorted(folder.glob("results/*.xlsx"))}
    for stem, words in found.items():
        print(f"{stem:12} {', '.join(words) or 'right'}")
    sys.exit(len(found) != 3 + len(WRITTEN) or any(found.values()))


if __name__ == "__main__":
    main()
