"""Choosing a fluid and a state. Water's figures are those of the IAPWS steam tables."""

import re

import pytest
from playwright.sync_api import expect
from pytest import approx
from support import command
from web.looking import choose_fluid, drawn, fill, value

WATER = {"fluid": "water", "units": "engineering", "plots": False}
GAS = "methane=0.9,ethane=0.1"


def test_a_solid_is_named_with_the_way_out(visit):
    page = visit(**WATER, T="-10 °C", p="1 bar")
    expect(page.locator("#first-refusal")).to_contain_text(
        "This is ice: at this pressure it melts at 0 °C. Raise the temperature"
    )
    page = visit(fluid="CO2", units="engineering", p="455 bar", h="80.8 kJ/kg", plots=False)
    refusal = page.locator("#second-refusal")
    expect(refusal).to_contain_text(re.compile(r"solid: at this pressure it melts at -47\.\d+ °C\. Raise the enthalpy"))
    fill(page, second=str(float(re.search(r"above ([\d.]+) kJ/kg", refusal.text_content())[1]) + 0.01))
    expect(page.locator("#phase")).to_have_text("Liquid")


def test_only_an_exact_name_or_a_chosen_entry_loads(visit):
    page = visit(**WATER)
    refusal = page.locator("#fluid-refusal")
    for text in ("acetylene", "NO", "metha", "C3H6"):
        choose_fluid(page, text)
        expect(refusal).to_contain_text(text)
        expect(value(page, "rho")).to_have_text("–")
    expect(refusal.get_by_role("button")).to_have_text(["cyclopropane", "propylene"])
    choose_fluid(page, "C4H10")
    expect(refusal.get_by_role("button")).to_have_text(["isobutane", "n-butane"])
    choose_fluid(page, "metane")
    refusal.get_by_role("button", name="methane", exact=True).click()
    expect(page).to_have_title(re.compile("^methane"))
    page.fill("#fluid", "wate")
    for key in ("ArrowDown", "Tab"):
        page.keyboard.press(key)
    expect(page).to_have_title(re.compile("^water"))
    choose_fluid(page, "methane=0.9,etane=0.1")
    refusal.get_by_role("button", name="ethane", exact=True).click()
    expect(page.locator("#fluid")).to_have_value(GAS)


def test_another_input_keeps_a_saturated_state_or_says_why_not(visit):
    page = visit(**WATER, p="10 bar", q="1")
    expect(page.locator("#phase")).to_have_text("Saturated vapour")
    page.select_option("#second-name", "T")
    expect(page.locator("#phase")).to_have_text("Vapour")
    assert float(value(page, "rho").text_content()) == approx(5.145, abs=1e-3)
    fill(page, second="20")
    expect(page.locator("#phase")).to_have_text("Liquid")
    page.select_option("#second-name", "q")
    fill(page, second="50 %")
    expect(page.locator("#phase")).to_have_text("Two-phase")
    page.select_option("#second-name", "T")
    expect(page.locator("#state-prompt")).to_contain_text("do not fix the state")
    expect(value(page, "rho")).to_have_text("–")


def test_the_first_state_is_in_the_units_that_are_shown(visit):
    page = visit(plots=False)
    expect(page.locator("#second")).to_have_value("0.1")
    expect(page.locator(".quantity:has(#second)")).to_have_attribute("data-unit", "MPa")
    page.select_option("#units", "engineering")
    expect(page.locator("#second")).to_have_value("1")
    expect(page.locator("#first")).to_have_value("25")
    fill(page, second="50", first="20,5")
    expect(page.locator("[data-name=p]")).to_contain_text("50bar")
    expect(value(page, "T")).to_have_text("20.5")


def test_an_uncertainty_that_is_the_worst_of_a_range_is_called_so(visit):
    page = visit(**WATER, T="25 °C", p="1 bar")
    expect(page.locator("#state-notes")).to_contain_text("For viscosity and thermal conductivity, ± is the worst")
    assert "For viscosity, conductivity, ± is the worst" in command("state water -T 25degC -p 1bar").stdout


def test_a_dew_point_is_named_as_such(visit):
    page = visit(fluid="R410A", units="engineering", T="25 °C", p="1 atm", plots=False)
    page.get_by_role("button", name="Dew point").click()
    expect(page.locator("#phase")).to_have_text("Dew point")
    expect(value(page, "T")).to_have_text(re.compile(r"^−51\.3[5-7]"))  # Lemmon (2003)


def test_the_composer_takes_per_cent_and_a_blend_s_own_components(visit):
    page = visit(fluid=GAS, T="300", p="1e5", plots=False)
    shares = page.get_by_label("Fraction", exact=True)
    for methane, ethane, x in (("95", "5", 0.05), ("94", "6 %", 0.06), ("93,5", "6,5", 0.065), ("0.93", "7%", 0.07)):
        shares.first.fill(methane)
        shares.last.fill(ethane)
        expect(page.locator("#facts")).to_contain_text(f"ethane {x}")
    choose_fluid(page, "R410A")
    page.click("#compose")
    expect(page.locator("#fluid")).to_have_value("R32=50,R125=50")
    expect(page.locator("#basis")).to_have_value("mass")


def test_the_axes_stay_at_a_click_and_a_far_state_does_not_flatten_the_dome(visit):
    def ranges():
        return page.evaluate("[diagram.layout.xaxis.range, diagram.layout.yaxis.range]")

    page = visit(fluid=GAS, T="260", p="1e5")
    expect(value(page, "T")).to_have_text("260")
    area = drawn(page)
    page.wait_for_function("() => diagram.layout.xaxis.range[1] > 260")
    before = ranges()
    page.mouse.click(area["x"] + 0.5 * area["width"], area["y"] + 0.7 * area["height"])
    page.wait_for_function("() => diagram.data.at(-1).x[0] < 250")
    assert ranges() == before
    page.goto(page.url.partition("?")[0] + "?fluid=helium&T=25degC&p=1bar")
    expect(page.locator("#show-state")).to_be_visible()
    drawn(page)
    (low, high), dome = ranges()[0], page.evaluate("diagram.data[0].x")
    assert max(dome) - min(dome) > 0.3 * (high - low)
    page.click("#show-state")
    page.wait_for_function("() => diagram.layout.xaxis.range[1] > diagram.data.at(-1).x[0]")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"fluid": GAS, "p": "10 bar", "molar_q": "2"}, "The vapour fraction by moles must be from 0 to 1."),
        ({"T": "20 °C", "p": "-1 bar"}, "The pressure must be above zero, 0 bar."),
        ({"T": "20:80:10", "p": "1 bar"}, "fill in From, To and Step"),
        ({"T": "4 °C", "rho": "1400"}, "bar"),
        ({"p": "1 bar", "q": "3"}, "The vapour fraction by mass must be from 0 to 1."),
    ],
)
def test_an_error_is_in_the_words_and_units_of_the_page(visit, settings, words):
    inputs = visit(**WATER | settings).locator(".inputs")
    expect(inputs.locator(".refusal p")).to_contain_text(words)
    assert not re.search(r"_|=|\bPa\b|\bK\b|inf", inputs.locator(".refusal p").text_content())
