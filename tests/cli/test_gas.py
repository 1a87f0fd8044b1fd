import csv
import html
import io
import json
import math
import re
from pathlib import Path

import pytest
from pytest import approx

import framework

# The first example of ISO 6976's Annex D, whose numbers are the expected ones.
EXAMPLE = {"methane": 93.3212, "ethane": 2.5656, "propane": 1.5368, "nitrogen": 1.035, "CO2": 1.5414}
GAS = ",".join(f"{name}={x}" for name, x in EXAMPLE.items())
SPREADS = "--input-uncertainty methane=0.0692%,ethane=486ppm,C3=0.000296mol/mol,N2=0.039%,CO2=0.0222%"
AT_15 = "--combustion-T 15degC --metering-T 15degC"
LUMP = "--component C6+=n-hexane:0.6,n-heptane:0.4"
LOG = "time,T [degC],p [bar],C1,C2,C3,N2,CO2\n" + "".join(
    f"{k}:00,{T},{p},{methane},2.5656,1.5368,1.035,1.5414\n"
    for k, (T, p, methane) in enumerate([(10, 50, 93.3212), (-80, 30, 93.3212), (10, 50, 50), (10, 150, 93.3212)])
)


@pytest.fixture
def results(run):
    return lambda line, status=0: json.loads(run(f"gas {line} --format json", status).out)["results"]


def test_each_figure_has_its_value_method_and_budget(results):
    found = results(f"{GAS} -T 10degC -p 5MPa {AT_15} {SPREADS},T=0.1degC,p=3kPa --model aga8-detail")
    assert found["gross_volume"]["value"] == approx(38.410611e6, abs=0.5)
    assert found["gross_volume"]["uncertainty"] == approx(2 * 26267, abs=1)
    factor, line, base = (found[name] for name in ("conversion_factor", "Z", "reference_Z"))
    assert factor["value"] == approx(5e6 / 101325 * 288.15 / 283.15 * base["value"] / line["value"])
    assert base["value"] == approx(0.99776224, abs=5e-5)
    assert factor["budget"]["method"] == approx(math.sqrt(2) * 1e-3 * factor["value"])
    state = framework.mixture(EXAMPLE, normalize=True, model="aga8-detail").state(283.15, 5e6)
    assert factor["budget"]["T"] == approx(0.1 * state.expansivity * factor["value"], rel=1e-4)
    assert found["reference_rho"]["budget"]["p"] == 0
    assert found["viscosity"]["uncertainty"] is None and found["viscosity"]["budget"]["T"] > 0
    assert [found[x]["method"] for x in ("rho", "hydrocarbon_dew_point")] == ["aga8-detail", "gerg-2008"]
    assert "no water" in found["water_dew_point"]["reason"]


def test_a_part_that_cannot_be_computed_says_why(results, run):
    found = results(f"methane=99,acetylene=1 -T 300 -p 5MPa {AT_15}")
    assert found["gross_molar"]["value"] == approx(0.99 * 891510 + 13013.7) and "acetylene" in found["rho"]["reason"]
    found = results(f"{GAS} -T 190 -p 3MPa {AT_15}")
    assert found["conversion_factor"]["cause"] == "not-gas" and found["reference_Z"]["value"] > 0.99
    found = results(f"{GAS} -T 300 -p 5MPa --metering-T 25degC --combustion-T 25degC", 1)
    assert found["wobbe_gross"]["cause"] == "reference-conditions" and found["conversion_factor"]["value"] > 49
    assert "--combustion-T and --metering-T" in run(f"gas {GAS} -T 300 -p 5MPa").out.replace("\n ", "")
    assert "--component" in run(f"gas methane=99,C6+=1 {AT_15}", 1).err


def test_the_parts_of_a_lump_err_together(results, run):
    found = results(f"methane=99,C6+=1 {LUMP} {AT_15} --input-uncertainty C6+=0.01%")["gross_molar"]
    heat = 0.6 * 4198240 + 0.4 * 4857180
    assert (found["value"], found["budget"]["composition"]) == approx((0.99 * 891510 + 0.01 * heat, 1e-4 * heat))
    assert "n-heptane=0.004" in run(f"state methane=0.99,C6+=0.01 {LUMP} -T 400 -p 1bar").out


@pytest.mark.parametrize(
    "text",
    [
        "component,CH4,ethane\nCH4,1,-1\nethane,-1,1\n",
        ",CH4,ethane\nmethane,1,\nC2,-1,1\n",
        "ethane,CH4,component,remarks\n-,-,,\n-1,1,CH4,checked\n1,-1,ethane,\n",
    ],
)
def test_a_correlation_comes_from_a_file(results, text):
    Path("r.csv").write_text(text)
    found = results(f"{GAS} {AT_15} --input-uncertainty methane=1%,C2=1% --correlation r.csv")
    assert found["gross_molar"]["budget"]["composition"] == approx(15621.4 - 8915.1)


def test_a_wet_gas_is_drawn_as_its_dry_envelope_and_its_water_dew_line(run):
    page = run("gas methane=95,ethane=4.98,water=0.02 -T 300 -p 6MPa --format html").out
    assert "critical point" in page and re.search(r'd="M[^"]*L[^"]*"[^>]*dasharray', page)


def test_the_page_has_the_envelope_the_inputs_and_the_versions(run):
    Path("<b>.csv").write_text(LOG)
    run(f"gas <b>.csv --row 2 {AT_15} {SPREADS} --report report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    for part in (
        "<svg",
        "critical point",
        "93.3212",
        "38.4106",
        "± 0.053",
        "&lt;b&gt;.csv, row 2",
        "283.15 K",
        "numpy",
    ):
        assert part in page
    assert "<b>" not in page and "nan" not in page.split()


@pytest.mark.parametrize(
    "text, encoding",
    [
        ("component,mol %\n" + "".join(f"{name},{x}\n" for name, x in EXAMPLE.items()) + "Total,100\n", "utf-8"),
        (
            "Газ\n\n№;Имя;мол. %\n1;Метан;93,3212\n2;Этан;2,5656\n3;Пропан;1,5368\n4;Азот;1,035\n5;CO2;1,5414\n",
            "cp1251",
        ),
        ("".join(f"{name}\t{x / 100:.6f}\n" for name, x in EXAMPLE.items()), "utf-16"),
        (f"{','.join(EXAMPLE)}\n{','.join(map(str, EXAMPLE.values()))}\n", "utf-8-sig"),
        (f"```\n{','.join(EXAMPLE)}\n{','.join(map(str, EXAMPLE.values()))}\n```\n", "utf-8"),
        (f"{','.join(EXAMPLE)}\n-,-,-,-,-\n{','.join(map(str, EXAMPLE.values()))}\n", "utf-8"),
    ],
)
def test_a_file_is_a_list_or_a_row(results, text, encoding):
    Path("gas.csv").write_text(text, encoding=encoding)
    assert results(f"gas.csv {AT_15}")["gross_volume"]["value"] == approx(38.410611e6, abs=0.5)


@pytest.mark.parametrize(
    "text, more, words",
    [
        (LOG, "", "several analyses"),
        (LOG, "--row 9", "no analysis in row 9"),
        (LOG, "--row 4", "add up to"),
        ("name,mol %,mass %\nmethane,90,83\nethane,10,17\n", "", "may each be"),
        ("name,vol %\nmethane,90\nethane,10\n", "", "by volume"),
        ("name,x\nmethane,90\nethane,5\n", "", "adds up to 95"),
        ("name,x\nmethane,90\nethane,5\nN2,\n", "--normalize", "'N2' has no number"),
        ("name,x\nC6+,0.1\nmethane,90\nethane,9.9\n", "", "--component"),
    ],
)
def test_an_unclear_file_is_refused(run, text, more, words):
    Path("gas.csv").write_text(text)
    assert words in run(f"gas gas.csv {AT_15} {more}", 1).err


def test_batch_adds_the_figures_to_each_row(run, results):
    Path("log.csv").write_text(LOG)
    options = f"{AT_15} {SPREADS},T=0.1,equation=0.2%"
    good, wet, faulty, dense = csv.DictReader(io.StringIO(run(f"batch gerg-2008 log.csv {options}", 1).out))
    assert float(good["U(gross_volume) [J/m3]"]) == approx(2 * 26267, abs=1)
    report = results(f"log.csv --row 2 {options}")
    for name, column in (("conversion_factor", "{}"), ("rho", "{} [kg/m3]"), ("Z", "{}")):
        assert float(good[column.format(name)]) == approx(report[name]["value"])
        assert float(good[column.format(f"U({name})")]) == approx(report[name]["uncertainty"])
    assert not wet["conversion_factor"] and "two-phase" in wet["error"] and wet["gross_volume [J/m3]"]
    assert not faulty["gross_volume [J/m3]"] and not faulty["reference_Z"]
    assert not dense["hydrocarbon_dew_point [K]"] and not dense["error"]


def test_batch_says_what_its_options_lack(run):
    Path("log.csv").write_text("".join(LOG.splitlines(keepends=True)[:2]))
    assert "--metering-T" in run("batch gerg-2008 log.csv --properties wobbe_gross", 1).err
    assert "no reference temperature" in run("batch gerg-2008 log.csv --metering-T 300 --combustion-T 25degC", 1).err
    assert "no column uses" in run(f"batch gerg-2008 log.csv {AT_15} --properties rho").err
    assert "equation=" in run("batch gerg-2008 log.csv --input-uncertainty T=0.1").err


@pytest.mark.parametrize(
    "text, more, words",
    [
        ("C1,C2,N2,C6+\n92,5,2.8,0.2\n92,5,2.8,\n", f"--row 3 {LUMP}", ["no number for 'C6+'", "99.8 %"]),
        ("C1,C2,N2\n92,5,3\n95,n.d.,5\n", "--row 3", ["no number for 'C2'"]),
        ("C1,C2,N2\n92,5,\n92,5,3.2\n", "--row 3", ["scaled from a sum of 100.2 %"]),
        ("C1,C2,N2\n90,5,3\n", "--normalize", ["scaled from a sum of 98 %"]),
        ("basis,C1,C2\nmole,90,10\nmass,90,10\n", "--row 3", ["this row are by mass"]),
        ("p,C1,C2\n6 MPa,90,10\n60 bar,90,10\n", "--row 3", ["in this row, p is in bar"]),
        ("name,x\nmethane,92\nethane,7.8\nN2,\n", "", ["no number for 'N2'", "99.8 %"]),
        ("name,x\nC6+,\nmethane,0.92\nethane,0.078\n", LUMP, ["no number for 'C6+'", "99.8 %"]),
    ],
)
def test_what_the_reader_did_to_an_analysis_is_in_every_output(run, text, more, words):
    Path("gas.csv").write_text(text)
    done = run(f"gas gas.csv {AT_15} {more} --format json --report report.html")
    notes = " ".join(note["text"] for note in json.loads(done.out)["notes"])
    for output in (done.err, notes, html.unescape(Path("report.html").read_text(encoding="utf-8"))):
        assert all(x in output for x in words)
        assert ("no number" in output) == ("no number" in words[0])
    assert ("no number" in run(f"gas gas.csv {AT_15} {more}").out) == ("no number" in words[0])


def test_errors_are_called_correlated_only_if_some_are(run):
    line = f"gas methane=99,C6+=1 {AT_15} --input-uncertainty C6+=0.004%,methane=0.1%"
    assert "correlated" in run(f"{line} {LUMP}").out
    assert "correlated" not in run(f"{line} --component C6+=n-hexane").out
    Path("r.csv").write_text("component,CH4,ethane\nCH4,1,0\nethane,0,1\n")
    assert "correlated" not in run(f"gas {GAS} {AT_15} --input-uncertainty CH4=1%,C2=1% --correlation r.csv").out


@pytest.mark.parametrize("given", ["methane=0.1", "equation=0.1", "p=0.05", "T=0.1%"])
@pytest.mark.parametrize("command", [f"gas {GAS} -T 300 -p 60bar", "gas log.csv --row 2", "batch gerg-2008 log.csv"])
def test_an_uncertainty_that_may_be_in_two_units_is_refused(run, command, given):
    Path("log.csv").write_text(LOG)
    assert f"{given} is ambiguous" in run(f"{command} {AT_15} --input-uncertainty {given}", 1).err


def test_a_bare_uncertainty_goes_with_a_bare_input_in_si(run):
    line = f"gas methane=0.9,ethane=0.1 -T 300 -p 6e6 {AT_15} --input-uncertainty methane=0.001,p=3000 --format json"
    found = json.loads(run(line).out)
    assert found["results"]["gross_molar"]["budget"]["composition"] == approx(891.51)
    assert found["inputs"]["uncertainties"]["p"] == 3000


@pytest.mark.parametrize("gas", [f"{GAS} -T 300 -p 60barg", "log.csv", "log.csv -p 6MPa(g)", "list.csv -p 60barg"])
def test_a_gauge_pressure_takes_the_ambient_one_and_the_report_records_it(run, gas):
    Path("log.csv").write_text("T [K],p [barg],C1,C2\n300,60,90,10\n")
    Path("list.csv").write_text("methane,90\nethane,10\n")
    done = run(f"gas {gas} {AT_15} --ambient 1atm --format json --report report.html --units p=kPa")
    inputs = json.loads(done.out)["inputs"]
    assert (inputs["p"], inputs["ambient"]) == (6101325, 101325) and "no effect" not in done.err
    assert "101.325 kPa, added to the gauge pressure" in Path("report.html").read_text(encoding="utf-8")
    assert "--ambient" in run(f"gas {gas} {AT_15}", 1).err


def test_the_ambient_pressure_is_added_to_gauge_pressures_alone(run):
    assert "gauge" in run(f"gas {GAS} -T 300 -p 60bar --ambient 1atm", 2).err
    Path("in.csv").write_text("time,T [K]\n1:00,300\n")
    gauge = run("batch methane in.csv --fixed p=60barg --ambient 1bar").out
    assert gauge == run("batch methane in.csv --fixed p=61bar").out


def test_the_uncertainty_of_the_pressure_may_be_relative(run, results):
    line = f"{GAS} -T 300 -p 60bar {AT_15} --input-uncertainty"
    assert results(f"{line} p=0.1%")["rho"]["budget"]["p"] == approx(results(f"{line} p=6kPa")["rho"]["budget"]["p"])
    assert "± 0.1 % of the absolute value" in run(f"gas {line} p=0.1%").out
    assert "not negative" in run(f"gas {line} p=-1%", 1).err
    Path("log.csv").write_text(LOG)

    def rows(p):
        options = f"{AT_15} --properties rho,conversion_factor --input-uncertainty equation=0.01%,p={p}"
        return list(csv.DictReader(io.StringIO(run(f"batch gerg-2008 log.csv {options}", 1).out)))

    relative = rows("0.1%")
    for k, p in ((0, "5kPa"), (3, "15kPa")):
        expected = rows(p)[k]
        for column in ("U(rho) [kg/m3]", "U(conversion_factor)"):
            assert float(relative[k][column]) == approx(float(expected[column]))
