"""Has LibreOffice Calc compute cells that ask `/api/value` through WEBSERVICE.

Exits with 1 unless each value is the published one and each refusal is an error in its cell.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener
from xml.sax.saxutils import escape

import openpyxl
from serving import calculator

PATIENCE = 120  # s

# The rest of an address as a formula has it, where A1 is 26.85; and the value, or None for a refusal.
# Water's are from IAPWS R6-95, Tables 7 and 8; methane's is a control value of its standard.
CELLS = {
    '"fluid=water&T=300&rho=996.556&property=w"': 1501.51914,
    '"fluid=water&T=450&q=1&property=p&unit=MPa"': 0.932203564,
    '"fluid=methane&T="&A1&"degC&p=50bar&property=h&unit=kJ/kg"': 1151.54412,
    '"fluid=methane&T="&ENCODEURL(A1&" °C")&"&p=5E+06&property=enthalpy"': 1151544.12,
    '"fluid=methane&T=800&p=1bar&property=rho"': None,
    '"fluid=methane&T="&A99&"&p=1bar&property=rho"': None,
    '"fluid=metane&T=300&p=1bar&property=rho"': None,
    '"fluid=water&T=450&q=0.5&property=cp"': None,
    '"fluid=water&T=300&p=1bar&property=q"': None,
}

# Calc asks no server for a file that it only converts, so a macro types the formulas into a new sheet, as a user would.
MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">Sub Main
  book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  {typing}
  Dim options(0) As New com.sun.star.beans.PropertyValue
  options(0).Name = "FilterName"
  options(0).Value = "Calc MS Excel 2007 XML"
  book.storeToURL("{target}", options())
  book.close(True)
End Sub</script:module>"""


def calculated(program: str, address: str, folder: Path) -> list[tuple[object, object]]:
    """For each cell, the text that came and the number that was made of it."""
    formulas = {"A1": "26.85"}
    for row, rest in enumerate(CELLS, 1):
        formulas[f"B{row}"] = f'=WEBSERVICE("{address}api/value?"&{rest})'.replace('"', '""')
        formulas[f"C{row}"] = f'=NUMBERVALUE(B{row};""."")'
    typing = "\n".join(f'book.Sheets(0).getCellRangeByName("{at}").setFormula("{x}")' for at, x in formulas.items())
    line = [program, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    subprocess.run([*line, "--terminate_after_init"], check=True, timeout=PATIENCE)
    macro = MACRO.format(typing=escape(typing), target=(folder / "cells.xlsx").as_uri())
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(macro, encoding="utf-8")
    subprocess.run([*line, "macro:///Standard.Module1.Main"], check=True, timeout=PATIENCE)
    sheet = openpyxl.load_workbook(folder / "cells.xlsx", data_only=True).active
    return list(sheet.iter_rows(min_col=2, max_col=3, max_row=len(CELLS), values_only=True))


def main() -> bool:
    if not (program := shutil.which("soffice")):
        sys.exit("this needs LibreOffice Calc: apt install libreoffice-calc")
    with calculator() as address, tempfile.TemporaryDirectory() as folder:
        # Compiled first, so that no cell runs out of time.
        for fluid in ("water", "methane"):
            build_opener(ProxyHandler({})).open(f"{address}api/state?fluid={fluid}&T=300&p=1e5").close()
        found = calculated(program, address, Path(folder))
    verdicts = []
    for (rest, expected), (text, number) in zip(CELLS.items(), found, strict=True):
        if expected is None:
            verdicts.append(text == number == "#VALUE!")
        else:
            verdicts.append(isinstance(number, float) and abs(number / expected - 1) < 1e-8)
        print(f"{'ok' if verdicts[-1] else 'WRONG':6}{number!s:20} {rest}")
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
