"""The gas panel. The figures are those of the first example of ISO 6976's Annex D."""

from pathlib import Path

from playwright.sync_api import expect

import framework

EXAMPLE = "methane=93.3212,ethane=2.5656,propane=1.5368,N2=1.035,CO2=1.5414"
AT_15 = {"combustion_T": "15degC", "metering_T": "15degC"}


def test_a_composed_gas_has_its_figures_and_a_report(visit):
    page = visit(fluid=EXAMPLE, view="gas", plots=False)
    expect(page.locator("#gas-sections")).to_contain_text("Give “Combustion at” and “Metering at”")
    for name, value in AT_15.items():
        page.select_option(f"#{name}", value)
    page.fill("#line_T", "288.15")
    page.fill("#line_p", "101.325 kPa")
    page.fill("#spreads", "methane=0.0692%, ethane=0.0486%, propane=0.0296%, N2=0.039%, CO2=0.0222%")
    page.press("#spreads", "Enter")
    expect(page.locator("[data-name=gross_volume]")).to_contain_text("38.4106± 0.053MJ/m³")
    expect(page.locator("[data-name=conversion_factor] .value")).to_have_text("1")
    with page.expect_download() as download:
        page.click("#gas-report")
    assert "<svg" in (text := Path(download.value.path()).read_text(encoding="utf-8")) and "38.4106" in text


def test_a_lump_is_shared_out_in_the_composer(visit):
    page = visit(fluid="methane=99,C6+=1", view="gas", plots=False, **AT_15)
    expect(page.locator("#fluid-refusal")).to_contain_text("“Share out”")
    page.fill("#lumps", "C6+=n-hexane:0.6,n-heptane:0.4")
    page.press("#lumps", "Enter")
    expect(page.locator("#facts")).to_contain_text("n-heptane 0.004")
    molar = 0.99 * 891.51 + 0.006 * 4198.24 + 0.004 * 4857.18
    expect(page.locator("[data-name=gross_molar] .value")).to_have_text(f"{molar:.3f}")


def test_a_faulty_field_is_named(server):
    for field, text in (("spreads", "argon=1%"), ("spreads", "T=0,1K"), ("line_p", "5 K"), ("metering_p", "x")):
        assert server.ask("/page/gas", 422, fluid=EXAMPLE, **{field: text})["field"] == field


def test_a_spreadsheet_gains_the_figures(visit):
    page = visit(fluid=EXAMPLE, view="sheet", plots=False, **AT_15)
    page.set_input_files("#file", {"name": "a.csv", "mimeType": "text/csv", "buffer": b"T [K],p [MPa]\n290,5\n"})
    page.check("#added-gas")
    with page.expect_download() as download:
        page.click("#extend")
    assert ",38.41061" in Path(download.value.path()).read_text(encoding="utf-8")


def test_a_named_component_has_its_dew_point_frost_point_and_saturation(visit):
    text = "methane=0.9998,water=0.0002"
    gas, page = framework.mixture(text), visit(fluid=text, view="gas", plots=False, line_p="3MPa")
    page.fill("#condensing", "water")
    page.press("#condensing", "Enter")
    expect(page.locator("[data-name=dew_point] .value")).to_have_text(f"{gas.dew_point(3e6, of='water'):.6g}")
    expect(page.locator("[data-name=frost_point] .value")).to_have_text(f"{gas.frost_point(3e6, of='water'):.6g}")
    page.fill("#line_T", "280")
    wettest = gas.saturation_fraction(280, 3e6, of="water")
    expect(page.locator("[data-name=saturation_over_the_liquid] .value")).to_have_text(f"{wettest:.6g}")
    expect(page.locator("#gas-sections")).to_contain_text("water is known only up to 273.16 K")
    assert "condensing=water" in page.url


def test_a_named_point_has_its_cautions_and_reasons(server):
    def ask(name):
        return server.ask("/page/gas", fluid="methane=1", line_T="280", line_p="20MPa", condensing=name)

    assert ask("water")["cautions"] and not ask("")["cautions"]
    assert not (first := ask("watr")["sections"][0])["rows"] and "watr" in first["notes"][0]
