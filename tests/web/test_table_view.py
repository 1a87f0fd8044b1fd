"""Tables, and the map of deviations. Water's figures are those of the IAPWS steam tables."""

import csv
import re

import openpyxl
from playwright.sync_api import expect
from pytest import approx
from web.looking import choose_fluid, downloaded, fill, hold

TABLE = {"view": "table", "units": "engineering", "at": "1 bar"}


def cells(page, column=1):
    return page.locator(f"#rows tbody td:nth-child({column})")


def test_an_isobar_has_its_ends_and_jumps_where_it_boils(visit):
    page = visit(700, fluid="water", **TABLE)
    fill(page, from_="20", to="200")
    expect(cells(page)).to_have_text([*map(str, range(20, 100, 10)), *["99.60593"] * 2, *map(str, range(100, 201, 10))])
    expect(page.locator("#rows .boundary .word")).to_have_text(["saturated liquid", "saturated vapour"])
    page.wait_for_function("() => curve.data?.[0].x.length === 21")
    x, y = page.evaluate("[curve.data[0].x, curve.data[0].y]")
    assert x[8] == x[9] and y[8:10] == approx([958.63, 0.59034], rel=1e-4)
    fill(page, from_="200", to="20", step="70")
    expect(cells(page, 2)).to_have_text(
        ["vapour", "vapour", "saturated vapour", "saturated liquid", "liquid", "liquid"]
    )
    before = cells(page).first.bounding_box()["x"]
    assert page.locator("#listing .scroll").evaluate("box => { box.scrollLeft = 999; return box.scrollLeft }") > 50
    assert cells(page).first.bounding_box()["x"] == approx(before, abs=1)


def test_one_end_is_enough(visit):
    page = visit(fluid="air", plots=False, **TABLE)
    fill(page, from_="20")
    expect(cells(page).first).to_have_text("20")
    assert cells(page).count() > 10 and float(cells(page).last.text_content()) > 100


def test_rows_beyond_the_range_are_explained_or_marked(visit):
    page = visit(fluid="R134a", plots=False, **TABLE)
    gaps = page.locator("#table-gaps")
    fill(page, from_="200", to="300", step="50")
    expect(page.locator("#table-refusal")).to_contain_text("up to 181.85 °C")
    page.locator("#table-refusal").get_by_role("button", name="Compute it anyway").click()
    expect(cells(page)).to_have_text(["* 200", "* 250", "* 300"])
    expect(gaps).to_contain_text("3 of 3 rows are marked *")
    page.uncheck("#extrapolate")
    fill(page, from_="-150")
    expect(gaps).to_contain_text("1 of 12 rows is empty. Too cold")
    expect(gaps).to_contain_text("3 of 12 rows are empty. Too hot")
    fill(page, at="700", from_="-103", to="-101", step="1")
    expect(gaps).to_contain_text(re.compile(r"3 of 3 rows have no viscosity\. The model holds .* up to 1636 kg/m³"))
    page.get_by_role("radio", name="Saturation").click()
    fill(page, from_="80", to="120", step="10")
    expect(gaps).to_contain_text("2 of 5 rows are empty. Nothing boils above the critical point, at 101.06")
    expect(cells(page, 2).first).to_have_text(re.compile(r"^26\.33"))  # Tillner-Roth and Baehr (1994)


def test_what_was_typed_is_kept_and_back_shows_the_view_before(visit):
    page = visit(fluid="methane=0.9,ethane=0.1", units="engineering", plots=False)
    page.click("#tab-table")
    fill(page, at="1", from_="0", to="40", step="20")
    for label in ("Isotherm", "Isobar"):
        page.get_by_role("radio", name=label).click()
    page.get_by_label("Fraction", exact=True).first.fill("0.8")
    page.get_by_label("Fraction", exact=True).last.fill("0.2")
    expect(page.locator("#facts")).to_contain_text("ethane 0.2")
    expect(cells(page)).to_have_text(["0", "20", "40"])
    page.go_back()
    expect(page.locator("#state")).to_be_visible()
    choose_fluid(page, "n-hexane")
    page.click("#tab-table")
    page.select_option("#formulation", "span-wagner-2003")
    expect(page.locator("#sources")).to_contain_text("Span")
    expect(cells(page)).to_have_text(["0", "20", "40"])


def test_an_export_is_of_the_chosen_fluid_and_says_so(visit):
    page = visit(fluid="methane", reference="NBP", plots=False, **TABLE, to="120 °C", step="100 K", **{"from": "20 °C"})
    expect(cells(page)).to_have_count(2)
    release = hold(page, re.compile("about.*water"))
    choose_fluid(page, "water")
    page.click("#copy")
    expect(page.locator("#copy")).to_have_text("Copied")
    release()
    rows = list(csv.DictReader(page.evaluate("navigator.clipboard.readText()").splitlines(), delimiter="\t"))
    assert float(rows[0]["rho [kg/m3]"]) == approx(998.21, abs=0.01)
    assert [rows[1][key] for key in ("fluid", "reference state", "note")] == [
        "water:iapws-95",
        "NBP",
        "Saturated liquid.",
    ]
    fill(page, from_="-80")
    first = list(openpyxl.load_workbook(downloaded(page, "#save-xlsx")).active.values)[1]
    assert first[-3] == "water:iapws-95" and "Too cold" in first[-1]


def test_the_same_formulation_on_both_sides_swaps_them(visit):
    page = visit(fluid="n-hexane", view="compare", other="span-wagner-2003", plots=False)
    title = page.locator("#map-title")
    expect(title).to_contain_text("span-wagner-2003 minus gsssd")
    page.select_option("#base", "span-wagner-2003")
    expect(title).to_contain_text("gsssd minus span-wagner-2003")
    page.select_option("#other", "span-wagner-2003")
    expect(title).to_contain_text("span-wagner-2003 minus gsssd")


def test_a_blend_is_compared_over_a_range_that_is_shown_and_can_be_set(visit):
    page = visit(fluid="R410A", view="compare")
    expect(page.locator("#map-title")).to_contain_text("multi-fluid minus lemmon-2003")
    expect(page.locator("#statistics")).to_contain_text(re.compile(r"RMS0\.\d+ %"))
    choose_fluid(page, "helium")
    expect(page.locator("#T_to")).to_have_attribute("placeholder", "400")
    expect(page.locator("#shared")).to_contain_text("Both hold from")
    fill(page, T_from="100", T_to="300", p_to="10")
    page.wait_for_function(
        "() => map.data && String([map.data[0].x[0], map.data[0].x.at(-1), map.data[0].y.at(-1)]) === '100,300,10'"
    )
    fill(page, T_from="500")
    expect(page.locator("#compare-refusal")).to_contain_text("must be below")


def test_the_state_s_pressure_is_the_isobar_s_until_it_has_its_own(visit):
    page = visit(fluid="water", plots=False, units="engineering", T="80 °C", p="2 bar")
    page.click("#tab-table")
    expect(page.locator("#table-title")).to_have_text("Isobar at 2 bar")
    expect(page.locator("#at")).to_have_attribute("placeholder", "2")
    fill(page, at="5")
    page.click("#tab-state")
    page.click("#tab-table")
    expect(page.locator("#table-title")).to_have_text("Isobar at 5 bar")
