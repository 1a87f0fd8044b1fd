"""The page with kinds of substance that only the tests know: one has no phase boundary, and one takes three inputs."""

import csv
import re
import threading
from pathlib import Path

import pytest
import uvicorn
from playwright.sync_api import expect
from pytest import approx
from substances import toy_liquid
from substances.conftest import toy  # noqa: F401
from web.conftest import Server
from web.looking import choose_fluid, downloaded, fill, value

from framework.apps.queries import substances
from framework.apps.web.app import application
from framework.apps.web.server import listening
from framework.definition import registry
from framework.hooks import Kind, Solution, results


class Foam(toy_liquid.ToyLiquid):
    """Its density is 1000 kg/m3 over Z."""

    inputs = (("T", "p", "Z"), ("T", "p", "rho"))
    properties = frozenset({"h", "s", "Z"})
    wary = frozenset()

    def solve(self, inputs, values, options):
        T, p, _, q = super().solve(("T", "p"), values[:2], options).point
        return Solution(results(values, T, p, (1000 / values[2] if "Z" in inputs else values[2]) + 0 * T, q))

    def evaluate(self, name, point, limits):
        return {name: (1000 / point[2], False)} if name == "Z" else super().evaluate(name, point, limits)


@pytest.fixture
def server(tmp_path, monkeypatch):
    """In this process, which has the kinds."""
    monkeypatch.setitem(registry.kinds(), "foam", Kind("foam", tmp_path / "toys" / "toy.json", Foam))
    text = toy_liquid.FILE.format("toy", 3000).replace("kind: toy", "kind: foam").replace("syrup", "foam")
    (tmp_path / "toys" / "foam.yaml").write_text(text)
    with listening(0) as listener:
        port = listener.getsockname()[1]
        running = uvicorn.Server(uvicorn.Config(application(port), log_config=None, lifespan="off", ws="none"))
        (thread := threading.Thread(target=running.run, args=([listener],))).start()
        yield Server(port)
        running.should_exit = running.force_exit = True
        thread.join()


def test_a_liquid_without_a_phase_boundary_has_every_view_and_its_cautions(visit, server):
    page = visit(fluid="syrup", T="300", p="1e5", plots=False)
    expect(value(page, "rho")).to_have_text("869.5652")
    expect(page.locator("#first-name option")).to_have_text(["Temperature", "Pressure", "Enthalpy"])
    expect(page.locator("#saturated")).to_be_hidden()
    expect(page.locator("#legend")).to_contain_text("T, K")
    expect(page.locator("#state-cautions")).to_have_text("Its viscosity is a guess.")
    fill(page, first="282")
    expect(page.locator("#state-cautions")).to_contain_text("Sugar would crystallize.")
    page.click("#tab-table")
    expect(page.locator("#along button")).to_have_text(["Isobar", "Isotherm"])
    expect(page.locator("#rows tbody tr").last).to_contain_text("400")
    fill(page, from_="280", to="290", step="4")
    expect(page.locator("#table-gaps")).to_contain_text("2 of 4 rows are marked !. Sugar would crystallize.")
    page.click("#tab-compare")
    page.select_option("#property", "cp")
    expect(page.locator("#statistics")).to_contain_text("Bias1 %")
    assert server.ask("/api/state", fluid="syrup", T=282, p=1e5)["cautions"] == {"solid": True, "estimate": True}


def test_a_third_input_is_asked_for_in_every_view(visit):
    page = visit(fluid="syrup", T="300", p="1e5", plots=False)
    choose_fluid(page, "foam")
    expect(page.locator("#state-prompt")).to_have_text("Compressibility factor: type a value.")
    fill(page, third="400 %")
    expect(value(page, "rho")).to_have_text("250")
    page.select_option("#third-name", "rho")
    expect(page.locator("#third")).to_have_value("250")
    page.wait_for_url(re.compile("rho=250"))
    page.reload()
    expect(value(page, "Z")).to_have_text("4")
    page.click("#tab-table")
    expect(page.locator("#table-refusal")).to_contain_text("Give the compressibility factor too")
    fill(page, held="8")
    expect(page.locator("#rows tbody tr").first).to_contain_text("125.0")
    page.click("#tab-sheet")
    Path("log.csv").write_text("T [K],p [bar],Z\n300,1,5\n")
    page.set_input_files("#file", "log.csv")
    (row,) = csv.DictReader(downloaded(page, "#extend").read_text().splitlines())
    assert float(row["rho [kg/m3]"]) == approx(200)
    page.click("#tab-state")
    choose_fluid(page, "syrup")
    expect(page.locator("#third")).to_be_hidden()
    expect(value(page, "rho")).to_have_text("869.5652")


def test_a_name_with_a_fraction_reaches_load_unless_it_names_a_path(server, monkeypatch):
    asked, load = [], substances.load
    monkeypatch.setattr(substances, "load", lambda text, **options: asked.append(text) or load("syrup"))
    Path("mine").write_text(toy_liquid.FILE.format("toy", 3000))
    for name, status in {"syrup-30%": 200, "syrup 7.5 %": 200, "mine-30%": 422, "./mine 30%": 422}.items():
        server.ask("/page/about", status, fluid=name)
    assert asked == ["syrup-30%", "syrup 7.5 %"]
