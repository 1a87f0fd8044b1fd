"""What `state`, `saturation`, `table` and `plot` print and write. Methane's values are control values."""

import csv
import json
import re
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from support import command, edited

import framework
from framework.apps.cli import completion

METHANE = "methane -T 300 -p 5MPa"
GAS = "methane=0.75,ethane=0.25"
H = 1151544.12044


def rows(printed):
    return list(csv.DictReader(printed.out.splitlines()))


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize("verb", ["state", "table"])
@pytest.mark.parametrize(
    ("units", "expected"),
    [
        ("si", {"T [K]": 300, "p [Pa]": 5e6, "h [J/kg]": H}),
        ("standard", {"T [K]": 300, "p [MPa]": 5, "h [kJ/kg]": H / 1e3}),
        ("Engineering", {"T [degC]": 26.85, "p [bar]": 50, "h [kJ/kg]": H / 1e3}),
        ("us", {"T [degF]": 80.33, "p [psia]": 5e6 * 0.0254**2 / 4.4482216152605, "h [Btu/lb]": H / 2326}),
        ("us,pressure=kPa --units h=J/mol", {"T [degF]": 80.33, "p [kPa]": 5000, "h [J/mol]": H * 0.0160428}),
    ],
)
def test_units_by_set_and_by_property(run, verb, units, expected):
    (row,) = rows(run(f"{verb} {METHANE} --format csv --units {units}"))
    assert {name: float(row[name]) for name in expected} == approx(expected, rel=1e-10)


def test_saturation_and_uncertainties_are_converted(run):
    si, us = (rows(run(f"saturation methane -T 150 --format csv --units {units}"))[0] for units in ("si", "us"))
    assert float(us["T [degF]"]) == -189.67
    assert float(us["U(liquid.h) [Btu/lb]"]) == approx(float(si["U(liquid.h) [J/kg]"]) / 2326)


def test_units_that_do_nothing_or_make_no_sense_are_named(run):
    assert "always in SI" in run(f"state {METHANE} --format json --units us").err
    assert "names w" in run(f"state {METHANE} --properties rho --units w=km/h").err
    assert "engineering" in run(f"state {METHANE} --units metric", 2).err
    assert "does not convert" in run(f"state {METHANE} --units T=bar", 2).err


def test_a_plot_has_the_units_and_reads_gauge_pressures(run):
    Path("in.csv").write_text("T [degC],p [barg]\n500,4\n")
    line = "plot methane ph -o out.svg --states in.csv --units engineering"
    assert "--ambient" in run(line, 1).err
    assert "--extrapolate" in run(f"{line} --ambient 1atm", 1).err
    run(f"{line} --ambient 1atm --extrapolate")
    assert "p, bar" in Path("out.svg").read_text("utf-8")


def test_a_table_is_written_as_xlsx_with_empty_cells_for_a_refused_state(run):
    run("table methane -T 300,900 -p 5MPa --properties h,phase --units engineering -o out.XLSX", 1)
    assert list(openpyxl.load_workbook("out.XLSX").active.values) == [
        ("T [degC]", "p [bar]", "h [kJ/kg]", "phase"),
        (26.85, 50, approx(H / 1e3), "supercritical"),
        (626.85, 50, None, None),
    ]


def test_a_table_that_fails_leaves_the_file_alone(run):
    Path("out.csv").write_text("mine")
    run("table methane -T 900 -p 5MPa -o out.csv", 1)
    assert ".xlsx" in run(f"table {METHANE} -o out.ods", 2).err
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"out.csv": "mine"}


def test_a_span_stops_before_an_end_that_no_step_meets(run):
    assert [row["T [K]"] for row in rows(run("table methane -T 300:310:3 -p 1bar --format csv"))][-1] == "309.0"


def test_properties_go_by_their_everyday_names(run):
    record = json.loads(run(f"state {METHANE} --properties density,Enthalpy,speed-of-sound --format json").out)
    assert (record["rho"], record["h"], record["w"]) == approx((34.9717, H, 439.25), rel=1e-5)


@pytest.mark.parametrize(
    ("line", "question"),
    [
        ("state methane -T 25 -p 5", "Were °C and bar meant? A bare number is in SI units; write -T 25degC -p 5bar."),
        ("state water -T 20 -p 1e5", "Was °C meant?"),
        ("table methane -T 0:40:20 -p 5,10", "-T 0:40:20degC -p 5,10bar"),
        ("saturation water -T 100", "-T 100degC"),
        ("saturation water -p 5", "-p 5bar"),
        (f"state {GAS} -T 15 -p 50", "Were °C and bar meant?"),
    ],
)
def test_bare_numbers_that_are_out_of_range_ask_for_units(run, line, question):
    assert question in run(line, 1).err


def test_extrapolation_is_advised_only_where_it_may_be_meant(run):
    assert "--extrapolate" not in run("state methane -T 25 -p 5", 1).err
    assert "meant" not in run("state methane -T 25K -p 5Pa", 1).err


@pytest.mark.parametrize(
    "line",
    [
        "state methane -T 800 -p 1bar",
        "state methane -p 1bar -q 0.5 --properties cp",
        "state R410A -T 280 -p 0.9895MPa",
        "saturation methane -T 80",
        "saturation R410A -T 280",
        f"saturation {GAS} -T 200",
        "table methane -T 300,800 -p 1bar",
        "table methane=0.5,ethane=0.6 -T 300 -p 1bar",
        f"table {GAS} -T 238 -q 1",
        "plot methane=90,ethane=20 ph -o out.png",
    ],
)
def test_every_option_that_a_refusal_names_exists_there(run, line):
    message, known = run(line, 1).err, run(f"{line.split()[0]} --help").out
    assert not re.search(r"=True|on_error|\w=\"", message)
    assert set(re.findall(r"--[a-z-]+", message)) <= set(re.findall(r"--[a-z-]+", known))


def test_a_file_that_fails_its_own_checks_is_warned_of(run):
    assert "fails" in run(f"state {edited(('0.72085', '0.72086'))} -T 300 -p 1bar").err
    assert not run(f"state {edited()} -T 300 -p 1bar").err


def test_redirected_output_is_utf8_whatever_the_code_page():
    path = edited(("name: acetone", "name: ацетон"))
    assert "ацетон" in command(f"state {path} -T 300 -p 1bar", PYTHONIOENCODING="cp1252").stdout


def test_a_figure_without_coverage_is_never_called_95_per_cent(run):
    assert json.loads(run(f"state {METHANE} --format json").out)["coverage"]["rho"] == 0.95
    assert "(95 %)" in run(f"table {METHANE} --layout standard").out
    vague = "CO2 -T 300 -p 1MPa"
    record = json.loads(run(f"state {vague} --format json").out)
    assert record["uncertainty"]["rho"] > 0 and record["coverage"]["rho"] is None
    for line in (f"state {vague}", f"table {vague} --layout standard", f"table {vague} --uncertainty --format csv"):
        text = words(" ".join(run(line)))
        assert "95 %" not in text and "no coverage for the uncertainty of rho" in text


def test_a_pseudo_pure_fluid_has_two_lines(run):
    assert "-q 0,1" in run("saturation R410A -T 280", 1).err
    bubble, dew = (float(row["p [Pa]"]) for row in rows(run("table R410A -T 280 -q 0,1 --format csv")))
    assert [bubble, dew] == approx(framework.load("R410A").state(280, q=[0, 1]).p) and bubble > dew


def test_density_and_quality_and_the_further_properties(run):
    record = json.loads(run("state methane --rho 357.898453 -q 0 --format json").out)
    assert record["T"] == approx(150) and record["cp0"] > 0 > record["second_virial"] and "third_virial" in record
    assert re.search(r"surface_tension +71\.\d+.* mN/m", run("saturation water -T 300 --units engineering").out)


def test_a_mixture_by_fractions_name_or_file(run):
    wet = framework.mixture(GAS).state(210, 3e6)
    Path("gas.yaml").write_text("name: mine\ncomponents: {methane: 0.75, ethane: 0.25}\n")
    for fluid in (GAS, "gas.yaml", "methane=3,ethane=1 --normalize", "methane=75,ethane=25%"):
        record = json.loads(run(f"state {fluid} -T 210 -p 3MPa --format json").out)
        assert (record["molar_q"], record["liquid"]["composition"]) == (wet.molar.q, wet.liquid.composition)
    text = words(run(f"state {GAS} -T 210 --molar-q {wet.molar.q}").out)
    assert "p 3000000 Pa" in text and f"ethane {wet.liquid.composition['ethane']:.6g}" in text
    bubble, dew = rows(run("table R454B -p 1MPa -q 0,1 --format csv"))
    assert 1 < float(dew["T [K]"]) - float(bubble["T [K]"]) < 2


def test_per_cent_are_taken_only_if_they_make_up_the_whole(run):
    assert "add up to 95" in run("state methane=75,ethane=20 -T 300 -p 1bar", 1).err
    for gas in ("methane=50,ethane=25,N2=25:srk", "methane=50,ethane=50,N2=+50:srk --normalize"):
        assert re.search(r"N2 0\.(25|333333) by moles", words(run(f"info {gas}").out))


def test_a_mixture_says_what_it_lacks_and_takes_a_branch(run):
    assert "no model of viscosity" in run("state R474A -T 300 -p 1bar --properties viscosity", 1).err
    assert "no uncertainty" in run(f"table {GAS} -T 300 -p 1bar --uncertainty").err
    assert "--branch lower" in run(f"state {GAS} -T 238 -q 1", 1).err
    low, high = (rows(run(f"state {GAS} -T 238 -q 1 --branch {x} --format csv"))[0] for x in ("lower", "upper"))
    assert float(low["p [Pa]"]) < float(high["p [Pa]"])
    assert "Leave out --normalize" in run(f"state {METHANE} --normalize", 1).err


def test_a_mixture_is_described_and_drawn(run):
    assert "cricondentherm" in run(f"info {GAS}").out
    record = json.loads(run("info R454B --format json").out)
    assert record["mass_fractions"]["R32"] == approx(0.689) and record["critical"]["T"] == approx(351.25, abs=0.5)
    run(f"plot {GAS} envelope -o out.svg")
    assert "dew line" in Path("out.svg").read_text("utf-8")


def test_completion_knows_fluids_formulations_properties_and_units():
    assert {"methane", "methanol"} <= set(completion.fluids("meth"))
    assert "methane:gost" in completion.fluids("methane:g") and "R744" in completion.fluids("R74")
    assert framework.load(*completion.fluids("carbon-d")) == framework.load("CO2")
    assert completion.properties("rho,visc") == ["rho,viscosity"] and completion.units("e") == ["engineering"]


def test_bash_completes_a_fluid():
    asked = {"_FRAMEWORK_COMPLETE": "complete_bash", "COMP_WORDS": "framework state nitro", "COMP_CWORD": 2}
    assert "nitrogen" in command("", **asked).stdout.split()


def test_a_model_is_no_fluid(run):
    assert "name the components" in run("state GERG-2008 -T 300 -p 1bar", 1).err
