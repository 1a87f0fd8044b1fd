"""A sample of the library that covers every model of its equations. `make validate` takes all of it."""

import math
import re
from pathlib import Path

import coolprop_fluids
import library
import pytest
import yaml
from pytest import approx
from support import ROOT, command, python

from framework import OutOfRangeError, load
from framework.definition.loading import read

SAMPLE = ("water", "ammonia", "methanol", "R125", "hydrogen", "n-heptane", "air")
TEXTS = {file.name: file.path.read_text("utf-8") for file in library.files()}
TREES = {name: yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) for name, text in TEXTS.items()}


@pytest.mark.parametrize("file", library.files(SAMPLE), ids=SAMPLE)
def test_it_passes_check_makes_round_trips_and_agrees_with_coolprop(file):
    fluid = load(file.label)
    assert library.failed_checks(fluid) == []
    trips = list(library.trips(fluid, 1200))
    assert sum(count for count, _ in trips) > 10_000 and [line for _, lost in trips for line in lost] == []
    assert coolprop_fluids.excessive(coolprop_fluids.deviations(fluid, file.coolprop_name, 100)) == {}


def test_the_sample_covers_every_model():
    def models(names):
        keys = {"ideal": "type", "residual": "type", "melting": "model", "uncertainty": "method"}
        found = {entry[key] for name in names for block, key in keys.items() for entry in TREES[name].get(block, ())}
        return found | {TREES[name]["saturation"]["dew"]["model"] for name in names if "saturation" in TREES[name]}

    assert models(SAMPLE) == models(TREES) > {"non-analytic", "kechin", "wagner"}


def test_every_file_cites_its_sources_and_can_be_proofread():
    for name, tree in TREES.items():
        blocks = [tree[key] for key in ("viscosity", "conductivity", "surface_tension") if key in tree]
        cited = [tree, *blocks, *tree["checks"], *tree.get("melting", ()), *tree.get("uncertainty", ())]
        assert all(part.get("source") for part in cited), name
        assert max(map(len, TEXTS[name].splitlines())) <= 120, name
        assert not re.findall(r"\.\d*(?:9{8}|[1-9]0{8,}[1-9])\d*", TEXTS[name]), name


def test_it_needs_no_coolprop():
    code = (
        "import sys; sys.modules['CoolProp'] = None; import framework; print(framework.load('H2O').state(300, 1e5).rho)"
    )
    assert float(python(code).stdout) == approx(996.5563, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "inputs", "result", "value"),
    [
        ("deuterium", {"T": 19, "p": 1e5}, "rho", 174.110),
        ("water", {"T": 273.15, "p": 101325}, "rho", 999.843),
        ("water", {"T": 273.15, "q": 0}, "p", 611.210),
        ("water", {"rho": 1046.7, "u": -30967}, "T", 265.209),
        ("CO2", {"p": 517950, "q": 0}, "T", 216.591),
        ("R161", {"T": 375.2, "q": 0}, "rho", 334.160),
    ],
)
def test_states_that_the_source_refuses(name, inputs, result, value):
    """CoolProp's flashes refuse them, but told the phase it evaluates the same equation at any T and rho."""
    import CoolProp.CoolProp as coolprop

    def equation(side):
        peer = coolprop.AbstractState("HEOS", {"deuterium": "Deuterium", "water": "Water"}.get(name, name))
        peer.specify_phase(coolprop.iphase_liquid)
        peer.update(coolprop.DmassT_INPUTS, side.rho, side.T)
        return {"T": peer.T(), "rho": peer.rhomass(), "p": peer.p(), "u": peer.umass(), "g": peer.gibbsmass()}

    state = load(name).state(**inputs)
    found = equation(state)
    if "q" in inputs:
        vapor = load(name).state(T=state.T, q=1)
        assert vapor.rho < 0.99 * state.rho and found["g"] == approx(equation(vapor)["g"], abs=1e-3)
        assert found["p"] == approx(equation(vapor)["p"], abs=1e-2)
    assert all(found[key] == approx(given, rel=1e-7) for key, given in inputs.items() if key != "q")
    assert getattr(state, result) == approx(value, abs=1e-3) and found[result] == approx(value, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "T", "p"), [("hydrogen", 15, 10e6), ("water", 260, 100e6), ("water", 273.13, 101325), ("water", 260, 5e8)]
)
def test_the_solid_is_refused(name, T, p):
    with pytest.raises(OutOfRangeError):
        load(name).state(T, p)


def test_a_refusal_by_an_estimated_melting_line_says_so():
    with pytest.raises(OutOfRangeError, match="estimated melting line"):
        load("deuterium").state(19, 5e6)


@pytest.mark.parametrize(
    ("name", "T", "MPa"),
    [("hydrogen", 15, 3.2745), ("hydrogen", 100, 779.36), ("helium", 4.2, 14.0794), ("deuterium", 19, 1.2545)],
)
def test_corrected_melting_lines(name, T, MPa):
    assert load(name).melting_pressure(T) == approx(MPa * 1e6, rel=5e-5)


def test_an_uncertainty_holds_in_its_region_alone_and_tells_its_coverage():
    state = load("water").state([300, 450], 5e6, on_error="nan")
    assert state.uncertainty("rho") == approx([1e-5 * state.rho[0], math.nan], nan_ok=True)
    assert math.isnan(load("water").state(300, 5e6).coverage("rho"))
    stated, unstated = (load("hydrogen").state(T, 1e6) for T in (300, 100))
    assert (stated.uncertainty("rho") / stated.rho, stated.coverage("rho")) == approx((4e-4, 0.95))
    assert unstated.uncertainty("rho") == approx(1e-3 * unstated.rho) and math.isnan(unstated.coverage("rho"))


def test_nothing_calls_an_unstated_coverage_95_per_cent():
    printed = command("state water -T 300 -p 1bar").stdout
    assert re.search(r"996\.556 ± +0\.010", printed) and "95 %" not in printed


def test_an_mbwr_equation_as_printed_is_the_integrated_one():
    printed, integrated = load(ROOT / "examples/r123.yaml"), load("R123")
    assert library.failed_checks(printed) == []
    T, p = [200, 300, 460, 590], [1e5, 3e7, 4e6, 1e6]
    assert printed.state(T, p).rho == approx(integrated.state(T, p).rho, rel=1e-6)


def test_the_script_starts_a_file_that_is_sound():
    code = "import start_fluid as s; print(s.written(s.started('Argon')))"
    Path("started.yaml").write_text(
        python(f"import sys; sys.path.append({str(ROOT / 'scripts')!r}); {code}").stdout, "utf-8"
    )
    started, shipped = read(Path("started.yaml")).definition, read(ROOT / "fluids/library/argon.yaml").definition
    assert started.identity.label == "argon:tegeler-1999" and started.viscosity and len(started.checks) == 4
    assert (started.constants, started.residual) == (shipped.constants, shipped.residual)
