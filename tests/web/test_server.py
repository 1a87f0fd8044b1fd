"""The calculator's server, over HTTP. Values are the control values of the standards."""

import csv
import io
import json
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

import numpy as np
import openpyxl
import pytest
from pytest import approx
from support import ACETONE, command

from framework.apps.web import server as serving
from framework.apps.web.query import MOST_BYTES

STATE = "/api/state?fluid=methane&T=300&p=5e6"
GAS = "methane=0.9,ethane=0.1"


@pytest.mark.parametrize(("fluid", "T"), [("methane", "25degC"), (GAS, "210")])
def test_a_state_is_the_json_of_the_command_line(server, fluid, T):
    printed = command(f"state {fluid} -T {T} -p 50bar --format json").stdout
    assert server.ask("/api/state", fluid=fluid, T=T, p="50bar") == json.loads(printed)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("", "name a fluid"),
        ("fluid=metane&T=300&p=1e5", "methane"),
        ("fluid=methane&T=300", "pairs"),
        ("fluid=methane&T=300&p=1e5&rho=1", "pairs"),
        ("fluid=methane&T=800&p=1e5", "extrapolate=true"),
        ("fluid=methane&T=25&p=5", "T=25degC p=5bar"),
        ("fluid=methane&T=nan&p=1e5", "not a number"),
        ("fluid=methane&T=1e999&p=1e5", "too large"),
        ("fluid=methane&T=300kg&p=1e5", "does not convert"),
        ("fluid=methane&T=300&p=2barg", "gauge"),
        ("fluid=methane&T=300&T=400&p=1e5", "twice"),
        ("fluid=methane&T=300&p=1e5&pahse=liquid", "phase"),
        ("fluid=methane&T=300&p=1e5&extrapolate=perhaps", "true or false"),
        ("fluid=methane&T=300&p=1e5&properties=fluid", "unknown property"),
        ("fluid=methane&T=300&p=1e5&reference=x", "IIR"),
        ("fluid=methane=0.9,ethane=0.2&T=300&p=1e5", "normalize=true"),
        ("fluid=%00%ff&T=300&p=1e5", "unknown fluid"),
        (f"fluid={'x' * 3000}&T=300&p=1e5", "limit"),
    ],
)
def test_a_refusal_is_422_and_names_its_cause(server, query, words):
    status, text = server.send(f"/api/state?{query}")
    assert status == 422 and list(json.loads(text)) == ["error"] and words in json.loads(text)["error"]


@pytest.mark.parametrize("name", ["mine.yaml", "mine", "./mine.yaml", str(ACETONE), "mine.yaml=1", "CH4=0.5,mine=0.5"])
def test_a_fluid_is_never_taken_by_path(server, name):
    assert "mine" in server.ask("/api/state", 422, fluid=name, T=400, p=1e5)["error"].replace("acetone.y", "mine")
    server.ask("/page/deviations", 422, fluid="methane", other=name)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_other_sites_are_turned_away(server, headers):
    assert server.send(STATE, headers=headers)[0] == 403
    assert server.send(STATE, headers={"Origin": server.address.rstrip("/")})[0] == 200


def test_only_its_own_files_and_methods_are_served(server):
    assert [server.send(path)[0] for path in ("/", "/static/main.js", "/static/../app.py", "/mine.yaml")] == [
        *(200, 200, 404, 404)
    ]
    assert server.send(STATE, method="DELETE")[0] == 405


def test_a_taken_port_is_refused_if_it_was_asked_for_and_else_avoided(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert "--port" in command(f"serve --no-browser --port {port}", status=1).stderr
        monkeypatch.setattr(serving, "USUAL_PORT", port)
        with serving.listening(None) as listener:
            assert listener.getsockname()[0] == "127.0.0.1" and listener.getsockname()[1] != port


def test_twenty_clients_each_get_their_own_answer(server, methane):
    def client(k):
        for T in range(200 + 10 * k, 205 + 10 * k):
            assert server.ask("/api/state", fluid="methane", T=T, p=5e6)["rho"] == methane.state(T, 5e6).rho
            assert f"{-T}" in server.ask("/api/state", 422, fluid="methane", T=-T, p="1 bar")["error"]

    with ThreadPoolExecutor(20) as pool:
        list(pool.map(client, range(20)))


@pytest.mark.parametrize(
    ("inputs", "field", "words", "button"),
    [
        ({"T": "800", "p": "1bar"}, "T", "up to 426.85 °C", {"extrapolate": "1"}),
        ({"T": "300", "p": "x"}, "p", "not a number", None),
        ({"T": "-5", "p": "1bar"}, "T", "above absolute zero, -273.15 °C", {"T": "-5degC"}),
        ({"T": "300", "q": "0.5"}, "q", "critical point, at -82.586 °C", None),
    ],
)
def test_the_page_is_told_the_field_and_the_limit_in_its_units(server, inputs, field, words, button):
    refusal = server.ask("/page/reading", 422, fluid="methane", units="engineering", **inputs)
    assert refusal["field"] == field and words in refusal["error"] and "=" not in refusal["error"]
    assert [x["set"] for x in refusal["buttons"]] == [button] * bool(button)


@pytest.mark.parametrize("along", ["isotherm", "isobar", "saturation"])
@pytest.mark.parametrize("fluid", ["methane", "R410A", GAS])
def test_a_table_needs_no_inputs(server, fluid, along):
    columns = server.ask("/page/table", fluid=fluid, along=along, units="us")["columns"]
    densities = next(column["values"] for column in columns if column["name"] == "rho")
    assert sum(value is not None for value in densities) > max(8, 0.7 * len(densities))


def test_a_table_downloads_with_every_digit(server):
    query = {"fluid": "methane", "along": "isotherm", "at": "300", "from": "1 MPa", "to": "5e6", "step": "20 bar"}
    path = f"/page/table?{urlencode(query)}&units=standard&format="
    rows = list(csv.DictReader(server.send(path + "csv")[1].decode().splitlines()))
    assert [float(row["p [MPa]"]) for row in rows] == [1, 3, 5]
    assert float(rows[-1]["h [kJ/kg]"]) == approx(1151.54412044, rel=1e-10)
    sheet = openpyxl.load_workbook(io.BytesIO(server.send(path + "xlsx")[1])).active
    assert dict(zip(*list(sheet.values)[::3], strict=True))["h [kJ/kg]"] == approx(1151.54412044, rel=1e-10)


def test_tables_and_uploads_are_capped(server):
    refusal = server.ask("/page/table", 422, fluid="methane", step="1e-9")
    assert refusal["field"] == "step" and "5000" in refusal["error"]
    status, text = server.send("/page/sheet?fluid=methane", b"", {"Content-Length": str(MOST_BYTES + 1)})
    assert status == 413 and b"20 MB" in text


@pytest.mark.parametrize("body", [b"", b"\x00\x01\x02" * 99, b"PK\x03\x04 cut off", b"a,b\n1,2\n"])
@pytest.mark.parametrize("name", ["in.csv", "in.xlsx"])
def test_a_file_without_states_is_refused(server, name, body):
    assert server.ask("/page/extended", 422, body, fluid="methane", name=name)["error"]


def test_a_diagram_keeps_its_lines_true_when_it_is_thinned(server, methane):
    chart = server.ask("/page/diagram", fluid="methane", kind="ph", units="si")
    for line in (line for line in chart["isolines"] if line["name"] == "T"):
        h, p = np.array(line["x"]), np.array(line["y"])
        shown = (p[1:] < chart["limits"][1][1]) & (p[:-1] > chart["limits"][1][0])
        between = methane.state(p=np.sqrt(p[1:] * p[:-1])[shown], h=(h[1:] + h[:-1])[shown] / 2)
        assert between.T == approx(line["value"], abs=0.1)


def test_the_map_holds_the_deviations(server, hexane):
    import framework

    other = "n-hexane:span-wagner-2003"
    found = server.ask("/page/deviations", fluid="n-hexane", other=other, property="rho", units="si")
    T, p = found["x"][40], found["y"][70]
    assert found["z"][70][40] == approx(100 * (framework.load(other).state(T, p).rho / hexane.state(T, p).rho - 1))


def test_a_refusal_keeps_its_whole_reason_and_offers_only_buttons_that_work(server):
    assert server.ask("/page/reading", 422, fluid="water", rho="999.9", q="0")["buttons"] == []
    assert "IIR" in server.ask("/page/about", 422, fluid="methane", reference="IIR")["error"]
    assert "Add the ambient" in server.ask("/page/reading", 422, fluid="methane", T="300", p="2 barg")["error"]


def test_the_cubic_equations_are_offered_for_a_pure_fluid_alone(server):
    assert "srk" in server.ask("/page/about", fluid="water")["formulations"]
    assert "srk" not in server.ask("/page/about", fluid="R410A")["formulations"]
