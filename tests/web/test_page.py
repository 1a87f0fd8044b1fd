"""The page, in headless Chromium."""

import csv
import re
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from pytest import approx
from web.looking import downloaded, drawn, value

import framework

METHANE = {"fluid": "methane", "T": "300", "p": "5e6"}


def test_a_state_appears_as_it_is_typed_and_can_be_bookmarked(visit):
    page = visit(fluid="n-hexane", units="engineering")
    page.fill("#fluid", "74-82")
    expect(page.get_by_role("option").first).to_contain_text("methane")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.fill("#first", "26.85")
    page.fill("#second", "5 MPa")
    expect(page.locator("[data-name=rho]")).to_have_text(re.compile(r"34\.9717± 0\.0035kg/m³"))
    expect(page.locator("#phase")).to_have_text("Supercritical")
    expect(page.locator("#sources")).to_contain_text(framework.load("methane").source)
    page.select_option("#units", "us")
    expect(value(page, "T")).to_have_text("80.33")
    expect(page.locator("#first")).to_have_value("26.85 °C")
    page.wait_for_url(re.compile("units=us"))
    page.reload()
    expect(value(page, "p")).to_have_text("725.1887")


def test_a_refusal_stands_beside_its_field_and_no_old_value_stays(visit):
    page = visit(**METHANE)
    expect(value(page, "rho")).to_have_text("34.9717")
    page.fill("#first", "800")
    expect(page.locator("#first-refusal")).to_contain_text("up to 700 K")
    expect(page.locator("#first")).to_have_attribute("aria-invalid", "true")
    expect(value(page, "rho")).to_have_text("–")
    page.get_by_role("button", name="Compute it anyway").click()
    expect(page.locator("#overrides")).to_contain_text("Outside the range")
    page.fill("#fluid", "nothing known")
    page.keyboard.press("Enter")
    expect(page.locator("#fluid-refusal")).to_contain_text("nothing known")
    expect(value(page, "rho")).to_have_text("–")


def test_a_slow_answer_shows_progress_and_never_replaces_a_later_one(visit):
    page, held = visit(**METHANE), []
    expect(value(page, "rho")).to_have_text("34.9717")
    page.route(re.compile("reading.*T=250"), lambda route: held.append(route))
    page.fill("#first", "250")
    expect(page.locator("#progress")).to_contain_text("Compiling")
    page.fill("#first", "400")
    held[0].continue_()
    expect(value(page, "T")).to_have_text("400")
    expect(page.locator("#progress")).to_be_hidden()


def test_the_diagram_tells_values_picks_a_state_and_zooms(visit, methane):
    page = visit(**METHANE)
    area = drawn(page)
    (h_low, h_high), (low, high) = page.evaluate("[diagram.layout.xaxis.range, diagram.layout.yaxis.range]")
    there = methane.state(p=1e6 * 10 ** (0.6 * low + 0.4 * high), h=1e3 * (0.7 * h_low + 0.3 * h_high))
    x, y = area["x"] + 0.3 * area["width"], area["y"] + 0.6 * area["height"]
    page.mouse.move(x, y)
    expect(page.locator("#pointed")).to_contain_text("Two-phase")
    page.mouse.click(x, y)
    expect(page.locator("#phase")).to_have_text("Two-phase")
    assert float(value(page, "q").text_content()) == approx(there.q, abs=0.01)
    picked = page.input_value("#second")
    page.mouse.down()
    page.mouse.move(x + 200, y - 150, steps=4)
    page.mouse.up()
    page.wait_for_function(f"() => diagram.layout.xaxis.range[1] < {h_high} - 100")
    assert page.input_value("#second") == picked
    page.click("#zoom-reset")
    page.wait_for_function(f"() => diagram.layout.xaxis.range[1] > {h_high} - 100")


def test_it_works_by_keyboard(visit):
    page = visit(**METHANE)
    drawn(page)
    page.focus("#second-name")
    page.keyboard.type("Enth")
    expect(page.locator("#second")).to_have_attribute("aria-label", "Enthalpy")
    expect(value(page, "rho")).to_have_text("34.9717")
    while page.evaluate("document.activeElement.role") != "radio":
        page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#diagram .xtitle")).to_contain_text("Entropy")
    page.focus("#diagram-frame")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#second-name")).to_have_value("s")
    expect(value(page, "T")).to_have_text(re.compile(r"^29\d"))
    page.focus("#tab-state")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#table")).to_be_visible()


def test_a_mixture_is_composed_and_shown_with_its_envelope(visit):
    page = visit(fluid="methane", T="210", p="3e6")
    expect(value(page, "T")).to_have_text("210")
    page.click("#compose")
    page.keyboard.type("C2H6")
    page.keyboard.press("Enter")
    page.get_by_label("Fraction", exact=True).first.fill("75")
    page.get_by_label("Fraction", exact=True).last.fill("30")
    expect(page.locator("#fluid-refusal")).to_contain_text("add up to 105")
    page.locator("#fluid-refusal button").click()
    wet = framework.mixture({"methane": 75 / 105, "ethane": 30 / 105}).state(210, 3e6)
    expect(page.locator("#split")).to_contain_text(f"{wet.liquid.composition['ethane']:.6g}")
    expect(page.locator("#legend")).to_contain_text("dew line")
    expect(page.locator("#diagram")).to_contain_text("critical point")


def test_a_table_is_plotted_copied_and_downloaded(visit):
    page = visit(fluid="methane", view="table")
    page.get_by_role("radio", name="Isotherm").click()
    for field, text in {"at": "300", "from": "1", "to": "5", "step": "2"}.items():
        page.fill(f"#{field}", text)
    expect(page.locator("#rows tbody tr")).to_have_count(3)
    expect(page.locator("#curve .point")).to_have_count(3)
    page.click("#copy")
    expect(page.locator("#copy")).to_have_text("Copied")
    assert "\t34.97171" in page.evaluate("navigator.clipboard.readText()")
    assert ",34.97171" in downloaded(page, "#save-csv").read_text()
    assert openpyxl.load_workbook(downloaded(page, "#save-xlsx")).active["C4"].value == approx(34.9717, abs=1e-4)
    page.fill("#step", "1e-7")
    expect(page.locator("#table-refusal")).to_contain_text("limit of 5000")
    expect(page.locator("#save-csv")).to_be_disabled()


def test_two_formulations_are_mapped(visit):
    page = visit(fluid="n-hexane", view="compare", other="span-wagner-2003")
    expect(page.locator("#map .hm image")).to_be_attached()
    expect(page.locator("#statistics")).to_contain_text(re.compile(r"RMS0\.\d+ %"))
    expect(page.locator("#map-title")).to_contain_text("span-wagner-2003 minus")


def test_a_spreadsheet_is_understood_corrected_and_extended(visit):
    Path("log.csv").write_text("Tag;Temperature, °C;Reading\n<b>A</b>;26,85;48,98675\n", encoding="cp1252")
    page = visit(fluid="methane", view="sheet")
    page.set_input_files("#file", "log.csv")
    expect(page.locator("#preview")).to_contain_text("<b>A</b>")
    expect(page.locator("#sheet-refusal")).not_to_be_empty()
    expect(page.locator("#extend")).to_be_disabled()
    page.select_option("#column-1", "3")
    expect(page.locator("#preview th.taken")).to_have_count(2)
    expect(page.locator("#unit-0")).to_have_value("°C")
    page.fill("#unit-1", "barg")
    page.keyboard.press("Enter")
    expect(page.locator("#sheet-refusal")).to_contain_text("Ambient pressure")
    page.fill("#ambient", "1 atm")
    page.keyboard.press("Enter")
    path = downloaded(page, "#extend")
    (row,) = csv.DictReader(path.read_text("latin-1").splitlines(), delimiter=";")
    assert path.name == "log-properties.csv" and row["rho [kg/m3]"].startswith("34,97171")


def test_a_dropped_gas_analysis_gets_its_heavy_end_assigned(visit):
    page = visit(**METHANE)
    expect(value(page, "T")).to_have_text("300")
    files = page.evaluate_handle(
        "text => { const x = new DataTransfer(); x.items.add(new File([text], 'gas.csv')); return x }",
        "T,p,CH4,C2H6,C6+\n300,5e6,94.9,5,0.1\n",
    )
    page.dispatch_event("body", "drop", {"dataTransfer": files})
    expect(page.locator("#sheet-warnings")).to_contain_text("A gas analysis in each row")
    page.check("#each_row")
    expect(page.locator("#sheet-refusal")).to_contain_text("C6+")
    page.select_option("#component-5", "n-hexane")
    (row,) = csv.DictReader(downloaded(page, "#extend").read_text().splitlines())
    gas = framework.mixture({"methane": 0.949, "ethane": 0.05, "n-hexane": 0.001})
    assert float(row["rho [kg/m3]"]) == approx(gas.state(300, 5e6).rho)


def test_text_in_the_address_stays_text(visit):
    text = "<img src=x id=made>"
    page = visit(fluid="methane", T=text, p="1e5", view=text, units=text, diagram=text)
    expect(page.locator("#first-refusal")).to_contain_text(text)
    page.fill("#fluid", text)
    page.keyboard.press("Enter")
    expect(page.locator("#fluid-refusal")).to_contain_text("<img")
    expect(page.locator("#made")).to_have_count(0)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_fits_a_phone_in_light_and_dark(visit, scheme):
    def lightness():
        return int(re.search(r"\d+", page.evaluate("getComputedStyle(document.body).backgroundColor"))[0])

    page = visit(360, scheme, fluid="n-hexane", more="1", units="us")
    for view, plot in {"state": "diagram", "table": "curve", "compare": "map", "sheet": None}.items():
        page.click(f"#tab-{view}")
        if plot:
            drawn(page, plot)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert (lightness() < 128) == (scheme == "dark")
    page.click("#theme")
    assert (lightness() < 128) != (scheme == "dark")
