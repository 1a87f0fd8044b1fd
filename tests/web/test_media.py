"""Steam, a brine and humid air on the page."""

from playwright.sync_api import expect


def test_humid_air_has_its_chart_and_a_click_picks_a_state(visit):
    page = visit(fluid="humid-air", units="engineering", T="25 degC", p="1 atm", relative_humidity="100 %")
    expect(page.locator("#reading")).to_contain_text("0.020173")
    expect(page.locator("#legend")).to_contain_text("saturation")
    page.locator("#diagram-frame .plot-container").wait_for()
    box = page.locator("#diagram-frame").bounding_box()
    page.mouse.click(box["x"] + 0.7 * box["width"], box["y"] + 0.7 * box["height"])
    page.wait_for_url("**humidity_ratio=*")
    expect(page.locator("#reading")).to_contain_text("Wet-bulb")


def test_steam_and_a_brine(visit):
    page = visit(plots=False, fluid="water:if97", units="si", T="300", p="3e6")
    expect(page.locator("#reading")).to_contain_text("115331")
    page = visit(plots=False, fluid="MPG-30%", units="engineering", T="-30 degC", p="2 bar")
    expect(page.locator("main")).to_contain_text("freez")
