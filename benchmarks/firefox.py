"""Drives the calculator's main paths in an ordinary Firefox, over WebDriver BiDi. The tests use Chromium.

Exits with 1 at the first step that fails, or if the page raised an error. Water's values are those of the steam tables.
"""

import re
import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright
from serving import calculator

PATIENCE = 120_000  # ms; a fluid may have to be compiled

# The files that the page hands to the browser to save.
WATCH_SAVES = """() => {
  const create = URL.createObjectURL;
  window.saved = [];
  URL.createObjectURL = (blob) => (blob.text().then((text) => saved.push(text)), create(blob));
}"""


def saved(page: Page, button: str) -> str:
    page.click(button)
    page.wait_for_function("() => saved.length")
    return page.evaluate("saved.pop()")


def state(page: Page, folder: Path) -> None:
    page.select_option("#units", "engineering")
    page.fill("#first", "20")
    expect(page.locator("[data-name=rho] .value")).to_contain_text("998.20")
    page.fill("#first", "-10")
    expect(page.locator("#first-refusal")).to_contain_text("This is ice")
    page.get_by_role("button", name="Saturated vapour").click()
    expect(page.locator("[data-name=T] .value")).to_contain_text("99.60")


def diagram(page: Page, folder: Path) -> None:
    area = page.locator("#diagram .nsewdrag").bounding_box()
    page.mouse.click(area["x"] + 0.4 * area["width"], area["y"] + 0.6 * area["height"])
    expect(page.locator("#phase")).to_have_text("Two-phase")


def table(page: Page, folder: Path) -> None:
    page.click("#tab-table")
    for field, text in {"at": "1", "from": "20", "to": "200"}.items():
        page.fill(f"#{field}", text)
    expect(page.locator("#curve .point")).to_have_count(21)
    expect(page.locator("#rows .boundary")).to_have_count(2)
    assert "water:iapws-95" in saved(page, "#save-csv")
    page.evaluate("history.back()")
    expect(page.locator("#state")).to_be_visible()


def mixture(page: Page, folder: Path) -> None:
    page.fill("#fluid", "methan")
    for key in ("ArrowDown", "Tab"):
        page.keyboard.press(key)
    page.click("#compose")
    page.get_by_label("Component", exact=True).last.fill("ethane")
    page.keyboard.press("Enter")
    page.get_by_label("Fraction", exact=True).first.fill("93,5")
    page.get_by_label("Fraction", exact=True).last.fill("6,5 %")
    expect(page.locator("#facts")).to_contain_text("ethane 0.065")
    expect(page.locator("#legend")).to_contain_text("dew line")


def comparison(page: Page, folder: Path) -> None:
    page.click("#tab-compare")
    page.locator("#alone").get_by_role("button", name="water", exact=True).click()
    expect(page.locator("#map .hm image")).to_be_attached()
    expect(page.locator("#statistics")).to_contain_text("RMS")


def spreadsheet(page: Page, folder: Path) -> None:
    page.click("#tab-sheet")
    (path := folder / "log.csv").write_text("T [°C];p [bar]\n20,0;1\n-80;1\n", encoding="cp1252")
    page.set_input_files("#file", path)
    assert re.search(r"20,0;1;998,20", saved(page, "#extend"))
    expect(page.locator("#outcome")).to_contain_text("1 of 2 rows")
    # A file that is saved again is never computed as it was.
    path.write_text("T [°C];p [bar]\n20,0;1\n-80;1\n80;1\n", encoding="cp1252")
    page.click("#extend")
    expect(page.locator("#sheet-refusal")).to_contain_text("choose it again")
    page.set_input_files("#file", path)
    assert "80;1;971,79" in saved(page, "#extend")


def main() -> bool:
    if not (program := shutil.which("firefox-esr") or shutil.which("firefox")):
        sys.exit("this needs Firefox: apt install firefox-esr")
    expect.set_options(timeout=PATIENCE)
    with calculator() as address, tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        downloads = {"browser.download.folderList": 2, "browser.download.dir": folder}
        browser = playwright.firefox.launch(channel="moz-firefox", executable_path=program, firefox_user_prefs=downloads)
        page, faults = browser.new_page(viewport={"width": 1400, "height": 900}), []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", faults.append)
        page.goto(address)
        page.evaluate(WATCH_SAVES)
        print(f"Firefox {browser.version}")
        for step in (state, diagram, table, mixture, comparison, spreadsheet):
            step(page, Path(folder))
            print(f"ok    {step.__name__}", flush=True)
    print(*faults, sep="\n")
    return not faults


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
