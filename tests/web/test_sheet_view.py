"""A dropped spreadsheet."""

import csv
import os
import re
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from pytest import approx
from support import command
from web.looking import downloaded, hold

import framework

SHEET = {"fluid": "methane", "view": "sheet", "units": "engineering", "plots": False}


def give(page, text, name="log.csv"):
    Path(name).write_text(text, encoding="utf-8")
    page.set_input_files("#file", name)


def results(page):
    return list(csv.DictReader(downloaded(page, "#extend").read_text("utf-8-sig").splitlines()))


def test_a_suggested_column_can_be_confirmed(visit, methane):
    book = openpyxl.Workbook()
    header = ["Time", "Inlet temperature", "Outlet temperature", "Inlet pressure", "Outlet pressure"]
    for row in (["Compressor test"], [], header, [None, "°C", "°C", "bar", "bar"], [8, 20, 120, 5, 20]):
        book.active.append(row)
    book.save("test.xlsx")
    page = visit(**SHEET)
    page.set_input_files("#file", "test.xlsx")
    expect(page.locator("#column-0 option:checked")).to_have_text("2. Inlet temperature / °C?")
    page.select_option("#column-0", "2")
    expect(page.locator("#column-0 option:checked")).to_have_text("2. Inlet temperature / °C")
    page.click("#confirm")
    assert openpyxl.load_workbook(downloaded(page, "#extend")).active["F5"].value == methane.state(293.15, 5e5).rho


def test_another_column_has_its_own_unit(visit, methane):
    page = visit(**SHEET)
    give(page, "Time,Temperature,T out (°F),Pressure (bar)\n1,20,200,5\n")
    page.select_option("#column-0", "2")
    expect(page.locator("#column-0 option:checked")).to_have_text("2. Temperature")
    page.fill("#unit-0", "°C")
    page.keyboard.press("Enter")
    expect(page.locator("#preview th.taken").first).to_contain_text("°C")
    page.select_option("#column-0", "3")
    expect(page.locator("#unit-0")).to_have_value("°F")
    assert float(results(page)[0]["rho [kg/m3]"]) == approx(methane.state(659.67 / 1.8, 5e5).rho)


def test_an_analysis_in_each_row_is_computed_as_batch_does(visit):
    page = visit(**SHEET | {"fluid": "water", "reference": "NBP"})
    give(page, "T [K],p [bar],CH4,C2H6,C6+\n300,50,94.9,5,0.1\n")
    page.check("#each_row")
    expect(page.locator("#about")).to_contain_text("Kunz")
    expect(page.locator("#about")).not_to_contain_text("Pruß")
    expect(page.locator("#fluid")).to_be_hidden()
    page.select_option("#component-5", label="Share out…")
    page.keyboard.type("propane:0.6,n-butane:0.4\n")
    gas = {"methane": 0.949, "ethane": 0.05, "propane": 0.0006, "n-butane": 0.0004}
    h = framework.mixture(gas, model="gerg-2008", reference="NBP").state(300, 5e6).h
    assert float(results(page)[0]["h [kJ/kg]"]) == approx(h / 1e3)
    page.click("#tab-state")
    expect(page.locator("#sources")).to_contain_text("Pruß")


def test_a_file_that_was_saved_again_is_read_again_with_its_corrections(visit):
    page = visit(**SHEET)
    give(page, "T [K],Reading [MPa]\n200,1\n")
    page.select_option("#column-1", "2")
    expect(page.locator("#extend")).to_be_enabled()
    Path("log.csv").write_text("T [K],Reading [MPa]\n300,5\n", encoding="utf-8")
    os.utime("log.csv", (1e9, 1e9))
    page.click("#extend")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose it again").click()
    chooser.value.set_files("log.csv")
    assert results(page)[0]["rho [kg/m3]"].startswith("34.9717")


def test_a_dropped_file_is_read_again_unasked_where_the_browser_can(visit):
    page = visit(**SHEET)
    expect(page).to_have_title(re.compile("methane"))
    path = Path("log.csv")
    path.write_text("T [K],p [MPa]\n200,1\n")
    devtools, data = page.context.new_cdp_session(page), {"items": [], "files": [str(path.resolve())]}
    for step in ("dragEnter", "dragOver", "drop"):
        devtools.send(
            "Input.dispatchDragEvent", {"type": step, "x": 500, "y": 250, "data": data | {"dragOperationsMask": 1}}
        )
    expect(page.locator("#preview")).to_contain_text("200")
    path.write_text("T [K],p [MPa]\n300,5\n310,5\n")
    assert [row["T [K]"] for row in results(page)] == ["300", "310"]


def test_the_answer_for_an_earlier_file_is_dropped(visit):
    page, saved = visit(**SHEET), []
    page.on("download", lambda download: saved.append(download.suggested_filename))
    give(page, "T [K],p [MPa]\n200,1\n", "old.csv")
    release = hold(page, re.compile("extended"))
    with page.expect_request(re.compile("extended")):
        page.click("#extend")
    give(page, "T [K],p [MPa]\n300,5\n", "new.csv")
    expect(page.locator("#preview")).to_contain_text("300")
    with page.expect_response(re.compile("extended")):
        release()
    assert results(page)[0]["T [K]"] == "300" and saved == ["new-properties.csv"]


def test_bad_rows_are_counted_in_view_and_in_the_page_s_units(visit):
    page = visit(**SHEET)
    give(page, "T [°C],p [bar]\n" + "20,5\n" * 20 + "500,5\n600,5\n")
    rows = results(page)
    outcome = page.locator("#outcome")
    expect(outcome).to_contain_text(re.compile(r"20 of 22 rows.*row 22.*426\.85 °C"))
    expect(outcome).to_be_in_viewport()
    assert not re.search(r"\bK\b|\bPa\b|T_max", outcome.text_content() + rows[-1]["error"])


def test_analyses_take_a_fixed_temperature_and_pressure(visit):
    page = visit(**SHEET)
    give(page, "Laboratory report\n\nSample,CH4,C2H6\n,mass %,mass %\nA,100,0\nB,90,10\nC,none,none\n")
    page.check("#each_row")
    expect(page.locator("#about")).to_contain_text("Kunz")
    for k, text in enumerate(("26,85", "5 MPa")):
        page.select_option(f"#column-{k}", label="The same in all rows…")
        with page.expect_response(re.compile("sheet")):
            page.keyboard.type(f"{text}\n")
        expect(page.locator("#preview")).to_have_attribute("aria-busy", "false")
    text = downloaded(page, "#extend").read_text("utf-8-sig")
    *_, mixed, bad = csv.DictReader(text.splitlines()[2:])
    gas = framework.mixture({"methane": 0.9, "ethane": 0.1}, basis="mass", model="gerg-2008").state(300, 5e6)
    assert float(mixed["rho [kg/m3]"]) == approx(gas.rho) and not bad["rho [kg/m3]"]
    printed = command("batch gerg-2008 log.csv --fixed T=300 --fixed p=50bar --properties rho", status=1).stdout
    assert mixed["rho [kg/m3]"] in printed


@pytest.mark.parametrize("name", ["runs.xls", "runs.ods"])
def test_other_workbooks_come_back_as_xlsx(visit, name):
    page = visit(**SHEET)
    page.set_input_files("#file", Path(__file__).parents[1] / "spreadsheets" / "saved" / name)
    saved = downloaded(page, "#extend")
    assert saved.name == "runs-properties.xlsx"
    assert "error" in {cell for row in openpyxl.load_workbook(saved).active.values for cell in row}
