"""Drives the calculator's main paths in an ordinary Firefox. The tests use Chromium.

Exits with 1 at the first step that fails, or if the page raised an error. Water's values are from the steam tables.
"""

import contextlib
import json
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from serving import calculator

PATIENCE = 120  # s; a fluid may have to be compiled
ENTER, TAB, DOWN = "\ue007", "\ue004", "\ue015"


def awaited(what: str, look: Callable[[], Any]) -> Any:
    end = time.monotonic() + PATIENCE
    while not (found := look()):
        if time.monotonic() > end:
            sys.exit(f"waited in vain for {what}")
        time.sleep(0.1)
    return found


class Firefox:
    """Speaks Marionette, the WebDriver that is built into Firefox. Playwright needs a Firefox of its own making."""

    def __init__(self, stream: Any, folder: Path) -> None:
        self.stream, self.folder = stream, folder
        self._received()
        self.version = self.send("NewSession")["capabilities"]["browserVersion"]

    def _received(self) -> Any:
        return json.loads(self.stream.read(int(b"".join(iter(lambda: self.stream.read(1) or b":", b":")))))

    def send(self, command: str, **parameters: Any) -> Any:
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self._received()
        if error:
            sys.exit(f"{command}: {error['message']}")
        return result

    def run(self, script: str, *arguments: Any) -> Any:
        return self.send("ExecuteScript", script=script, args=arguments)["value"]

    def shows(self, selector: str, text: str = "") -> dict[str, str]:
        """Waits for a visible element with this text."""
        script = """return [...document.querySelectorAll(arguments[0])].find((x) => x.checkVisibility() && !x.disabled
            && !x.closest("[aria-busy=true]") && x.textContent.includes(arguments[1]))"""
        return awaited(f"{selector} with {text!r}", lambda: self.run(script, selector, text))

    def click(self, selector: str, text: str = "") -> None:
        self.send("ElementClick", id=next(iter(self.shows(selector, text).values())))

    def type(self, selector: str, text: str) -> None:
        """Over what the field holds, unless it takes a file."""
        field = self.shows(selector)
        self.run("if (arguments[0].type !== 'file') arguments[0].focus(), arguments[0].select()", field)
        self.send("ElementSendKeys", id=next(iter(field.values())), text=text)

    def download(self, button: str, name: str) -> str:
        self.click(button)
        path = self.folder / name
        text = awaited(name, lambda: path.exists() and path.read_text("latin-1"))
        path.unlink()
        return text


@contextlib.contextmanager
def started(program: str, folder: Path) -> Iterator[Firefox]:
    (profile := folder / "profile").mkdir()
    settings = {"marionette.port": 0, "browser.download.folderList": 2, "browser.download.dir": str(folder)}
    settings["browser.download.alwaysOpenPanel"] = False
    (profile / "user.js").write_text("".join(f'user_pref("{key}", {json.dumps(x)});\n' for key, x in settings.items()))
    line = [program, "--headless", "--marionette", "--no-remote", "--profile", profile, "--window-size=1400,1000"]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            announced = profile / "MarionetteActivePort"
            port = int(awaited("Firefox", lambda: announced.exists() and announced.read_text()))
            with socket.create_connection(("127.0.0.1", port), PATIENCE) as link, link.makefile("rwb") as stream:
                yield Firefox(stream, folder)
        finally:
            process.terminate()


def state(page: Firefox) -> None:
    page.shows("#phase", "Liquid")
    page.send("ElementClick", id=next(iter(page.run("return document.querySelector('[value=engineering]')").values())))
    page.type("#first", "20")
    page.shows("[data-name=rho] .value", "998.20")
    page.type("#first", "-10")
    page.shows("#first-refusal", "This is ice")
    page.click("#saturated button", "Saturated vapour")
    page.shows("[data-name=T] .value", "99.60")


def diagram(page: Firefox) -> None:
    page.click("#diagram .nsewdrag")
    page.shows("#phase", "Two-phase")


def table(page: Firefox) -> None:
    page.click("#tab-table")
    for field, text in {"at": "1", "from": "20", "to": "200"}.items():
        page.type(f"#{field}", text)
    page.shows("#rows .boundary", "99.60593saturated vapour")
    page.shows("#curve .point:nth-child(21):last-child")
    assert "water:iapws-95" in page.download("#save-csv", "water-isobar.csv")
    page.send("Back")
    page.shows("#state")


def mixture(page: Firefox) -> None:
    page.type("#fluid", f"74-82{DOWN}{TAB}")
    page.click("#compose")
    page.type(".component:nth-child(2) [role=combobox]", f"ethane{ENTER}")
    page.type(".component:nth-child(1) > input", "93,5")
    page.type(".component:nth-child(2) > input", "6,5 %")
    page.shows("#facts", "ethane 0.065")
    page.shows("#legend", "dew line")


def comparison(page: Firefox) -> None:
    page.click("#tab-compare")
    page.type("#fluid", f"water{ENTER}")
    page.shows("#map .hm image")
    page.shows("#statistics", "RMS")


def spreadsheet(page: Firefox) -> None:
    page.click("#tab-sheet")
    (path := page.folder / "log.csv").write_text("T [°C];p [bar]\n20,0;1\n-80;1\n", encoding="cp1252")
    page.type("#file", str(path))
    assert "20,0;1;998,20" in page.download("#extend", "log-properties.csv")
    page.shows("#outcome", "1 of 2 rows")
    # A file that is saved again is never computed as it was.
    path.write_text("T [°C];p [bar]\n20,0;1\n-80;1\n80;1\n", encoding="cp1252")
    page.click("#extend")
    page.shows("#sheet-refusal", "choose it again")
    page.type("#file", str(path))
    assert "80;1;971,7" in page.download("#extend", "log-properties.csv")


def main() -> bool:
    if not (program := shutil.which("firefox-esr") or shutil.which("firefox")):
        sys.exit("this needs Firefox: apt install firefox-esr")
    with calculator() as address, tempfile.TemporaryDirectory() as folder, started(program, Path(folder)) as page:
        print(f"Firefox {page.version}")
        page.send("Navigate", url=address)
        page.run("""window.faults = [];
            for (const type of ["error", "unhandledrejection"])
              window.addEventListener(type, (event) => window.faults.push(String(event.message ?? event.reason)))""")
        for step in (state, diagram, table, mixture, comparison, spreadsheet):
            step(page)
            print(f"ok    {step.__name__}", flush=True)
        faults = page.run("return window.faults")
    print(*faults, sep="\n")
    return not faults


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
