"""Each command, as a new process."""

import csv
import json
from pathlib import Path

import pytest
from pytest import approx
from support import ROOT, command, edited, python

from framework.apps.cli import app


@pytest.mark.parametrize("name", [entry.name for entry in app.registered_commands])
def test_help_has_an_example(name):
    assert f"Example: framework {name}" in command(f"{name} --help").stdout


def test_state_prints_values_with_their_uncertainty_and_unit():
    assert "rho 34.9717 ± 0.0035 kg/m3" in " ".join(command("state methane -T 26.85degC -p 50bar").stdout.split())
    record = json.loads(command("state CH4 -p '5 MPa' -h 1151.54412044kJ/kg --units standard --format json").stdout)
    assert (record["T"], record["p"], record["q"]) == (approx(300), 5e6, None)
    assert record["uncertainty"]["rho"] == approx(0.0035, abs=1e-4)
    (row,) = csv.DictReader(command("state methane -T 300 -p 5e6 --format csv --units standard").stdout.splitlines())
    assert float(row["h [kJ/kg]"]) == approx(1151.54412044)


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("state methane -T 800 -p 1bar", 1, "--extrapolate"),
        ("state methane -T 300kg -p 1bar", 1, "does not convert"),
        ("state methane -T 300 -p 1,5MPa", 1, "comma"),
        ("state metane -T 300 -p 1bar", 1, "Did you mean"),
        ("state n-hexane -T 300 -p 1bar --properties viscosity", 1, "no model"),
        ("state methane -T 300", 2, "pairs"),
        ("saturation methane -T 300", 1, "critical"),
        ("table methane -T 300:400:0 -p 1bar", 1, "step"),
        ("table methane -T 100:700:1e-9 -p 1bar", 1, "1000000"),
        ("plot methane ph -o out.bmp", 1, ".svg"),
        ("plot methane ph -o nowhere/out.png", 1, "no folder"),
        ("import coolprop:R999", 1, "unknown fluid"),
        ("compare methane", 2, "second fluid"),
    ],
)
def test_a_refusal_names_its_cause(line, status, words):
    assert words in command(line, status).stderr


def test_saturation():
    record = json.loads(command("saturation methane -T 150 --format json").stdout)
    assert (record["p"], record["liquid"]["rho"]) == approx((1039961.28, 357.898453))
    rows = list(csv.DictReader(command("saturation methane -T 140:160:10 --format csv").stdout.splitlines()))
    assert float(rows[1]["vapor.rho [kg/m3]"]) == approx(16.3275033)


def test_table_spans_lists_and_refused_rows():
    rows = json.loads(command("table methane -T 0:20:10degC -p 1,5MPa --format json").stdout)
    assert [(row["T"], row["p"]) for row in rows] == [(T, p) for T in (273.15, 283.15, 293.15) for p in (1e6, 5e6)]
    done = command("table methane -T 700,750 -p 1MPa --properties rho --format csv", status=1)
    assert done.stdout.splitlines()[2] == "750.0,1000000.0," and "T_max" in done.stderr


@pytest.mark.parametrize(
    "line",
    [
        "table ethane -T 300:500:50 -p 1MPa --uncertainty",
        "table ethanol -T 200,300 -p 0.1,100MPa --layout standard",
        "saturation ethanol -T 160",
        "compare n-hexane n-hexane:peng-robinson",
        "verify",
        "list",
    ],
)
def test_text_is_plain_and_fits_80_columns(line):
    text = command(line).stdout
    assert "\x1b" not in text and 10 < max(map(len, text.splitlines())) <= 80


def test_info_gives_citations_and_generated_code():
    assert "Bücker" in command("info ethane").stdout
    assert json.loads(command("info methane --format json").stdout)["critical"]["p"] == approx(4599200)
    assert "def helmholtz(T, rho):" in command("info methane --code").stdout


def test_a_new_file_passes_check_and_is_not_overwritten():
    command("new NO")
    assert "NO:custom passes" in command("check NO.yaml").stdout
    Path("NO.yaml").write_text("mine")
    command("new NO", status=1)
    assert Path("NO.yaml").read_text() == "mine"


def test_check_fails_on_a_wrong_digit():
    assert "not 783.5542 kg/m3" in " ".join(command(f"check {edited(('0.72085', '0.72086'))}", status=1).stdout.split())


def test_import_writes_a_file_with_citations_that_passes_check():
    command("import coolprop:nitrogen")
    assert "Span" in Path("nitrogen.yaml").read_text(encoding="utf-8")
    assert "passes" in command("check nitrogen.yaml").stdout


def test_verify_exits_with_1_on_a_failure():
    assert json.loads(command("verify ethanol --format json --report report.html").stdout)["passed"]
    assert "Passed" in Path("report.html").read_text(encoding="utf-8")
    edited(("0.01216,", "0.01219,"), source=ROOT / "fluids/methane-control.csv", name="methane-control.csv")
    assert "1 failed" in command(f"verify {edited(source=ROOT / 'fluids/methane.yaml')}", status=1).stdout


@pytest.mark.parametrize(("suffix", "mark"), [("png", b"PNG"), ("svg", b"<svg"), ("pdf", b"%PDF")])
def test_plot(suffix, mark):
    Path("cycle.csv").write_text("T,p\n300,1e5\n350,1e6\n250,1e6\n")
    command(f"plot ethane ts -o out.{suffix} --cycle cycle.csv")
    assert mark in Path(f"out.{suffix}").read_bytes()[:400]


def test_compare():
    rows = json.loads(command("compare n-hexane n-hexane:span-wagner-2003 --plot out.png --format json").stdout)
    assert rows[0]["property"] == "rho" and 0.1 < rows[0]["mean_absolute"] < 0.4
    assert Path("out.png").stat().st_size > 20_000
    Path("data.csv").write_text("T,p,rho\n300,5e6,35\n")
    assert "-0.0808" in command("compare methane --data data.csv").stdout


@pytest.mark.parametrize(
    ("library", "arguments", "package"),
    [
        ("matplotlib", "plot methane ph -o a.png", "matplotlib"),
        ("openpyxl", "batch methane in.csv -o a.xlsx", "openpyxl"),
        ("CoolProp", "state water:coolprop -T 300 -p 1bar", "CoolProp"),
        ("CoolProp", "import coolprop:water", "CoolProp"),
    ],
)
def test_a_missing_extra_is_answered_with_its_install_command(library, arguments, package):
    Path("in.csv").write_text("T,p\n300,1e5\n")
    code = f"import sys; sys.modules[{library!r}] = None; sys.argv[1:] = {arguments.split()}; import framework.__main__"
    assert f"pip install {package}\n" in python(code, status=1).stderr
