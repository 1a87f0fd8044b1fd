import http.client
import json
import re
import shutil
import subprocess
import sys
from urllib.parse import urlencode

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
COMPILING = 120_000  # ms that a cold start may take on a busy machine


class Server:
    def __init__(self, port):
        self.port, self.address = port, f"http://127.0.0.1:{port}/"

    def send(self, path, body=None, headers=None, method=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=COMPILING / 1e3)
        try:
            connection.request(method or ("GET" if body is None else "POST"), path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()

    def ask(self, path, status=200, body=None, **parameters):
        found, text = self.send(f"{path}?{urlencode(parameters)}", body)
        assert found == status, text
        return json.loads(text)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """`framework serve`, in a folder that has a fluid file which it must not read."""
    from support import ACETONE

    folder = tmp_path_factory.mktemp("served")
    for name in ("mine.yaml", "mine"):
        shutil.copy(ACETONE, folder / name)
    line = [sys.executable, "-m", "framework", "serve", "--port", "0", "--no-browser"]
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(line, cwd=folder, stdout=subprocess.PIPE, stderr=log, text=True) as process,
    ):
        try:
            yield Server(int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1]))
        finally:
            process.terminate()
    assert "Traceback" not in (folder / "log").read_text()


@pytest.fixture(scope="package")
def browser():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        pytest.skip(f"the page is not tested: none of {', '.join(BROWSERS)} is on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=COMPILING)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture
def visit(browser, server):
    """Opens the page with these settings. It may raise no error, and ask nothing of anyone but its server."""
    contexts, faults = [], []

    def foreign(route):
        faults.append(route.request.url)
        route.abort()

    def open_page(width=1400, scheme="light", plots=True, **settings):
        context = browser.new_context(viewport={"width": width, "height": 900}, color_scheme=scheme)
        contexts.append(context)
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        context.set_default_timeout(COMPILING)
        context.route(re.compile(f"^(?!{re.escape(server.address)})"), foreign)
        if not plots:  # the plotting library takes longer to start than most tests do
            context.route("**/plotly.min.js", lambda route: route.abort())
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.goto(f"{server.address}?{urlencode(settings)}")
        page.wait_for_selector("main:not([inert])", state="attached")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
