"""Incompressible liquids and solutions. `benchmarks/liquid_sweep.py` takes all of them through the first test."""

import pickle

import liquid_sweep
import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from numpy.testing import assert_allclose, assert_array_equal
from support import command

import framework
from framework import load


def refusal(job):
    with pytest.raises(framework.FrameworkError) as refused:
        job()
    return refused.value


@pytest.mark.parametrize("name", ["MPG", "AEG", "T66", "PHE", "LiBr", "NaK", "LiqNa"])
def test_it_agrees_with_coolprop_and_its_tables_and_makes_its_round_trips(name):
    worst, _ = liquid_sweep.sweep(name, liquid_sweep.names()[name])
    assert {"rho", "h", "round trip"} <= worst.keys() and not liquid_sweep.misses(worst)


def test_all_are_listed():
    assert len(liquid_sweep.names()) == 117


@pytest.mark.parametrize(
    "name",
    [
        *("MPG-30%", "mpg 30 %", "MPG[0.3]", "MPG[3e-1]", "MPG-30,0%", "MPG-30% by mass:incompressible"),
        *("propylene glycol 30%", "30% Propylene Glycol", "PG 30 wt%", "propylene glycol, 30 % (w/w)"),
    ],
)
def test_a_name_may_hold_the_fraction(name):
    assert load(name) == load("MPG", fraction=0.3) == load("propylene glycol", fraction=0.3)
    assert load(name).label == "MPG-30% by mass:incompressible"


@pytest.mark.parametrize("name", ["water", "Ethanol", "Hexane", "acetone", "propylene glycol"])
def test_a_fluid_keeps_its_name(name):
    assert isinstance(load(name), framework.Fluid)


def test_a_liquid_has_its_everyday_name():
    assert load("Therminol 66") == load("T66") and load("MPG2-30%").name.startswith("MPG2-30%")
    assert_allclose(load("Hexane:incompressible").state(300, 1e6).rho, load("n-hexane").state(300, 1e6).rho, 3e-3)


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        (lambda: load("MPG").state(300, 1e5), "fractions"),
        (lambda: load("MPG").function(("T", "p"), ["rho"]), "fractions"),
        (lambda: load("MPG-30%", fraction=0.3), "fractions"),
        (lambda: load("T66-50%"), "fractions"),
        (lambda: load("MPG", fraction=30), "fraction"),
        (lambda: load("MPG", fraction=[0.3, 0.7]).state(300, 1e5, extrapolate=True), "fraction"),
        (lambda: load("MPG", fraction="0.3"), "not-a-number"),
        (lambda: load("MPG-30%", basis="volume"), "basis"),
        (lambda: load("MPG-30%", basis="mole"), "basis"),
        (lambda: load("MPG-30%").state(255, 1e5), "solid"),
        (lambda: load("MPG-30%").state(p=1e5, h=-1.5e5), "solid"),
        (lambda: load("MPG-30%").state(p=1e5, s=1e3), "too-hot"),
        (lambda: load("MPG-30%").state(p=1e5, rho=900), "too-hot"),
        (lambda: load("MPG-30%").state(300, 2e8), "too-dense"),
        (lambda: load("MPG-30%").state(300, 1e5).w, "no-model"),
        (lambda: load("MPG-0%").state(p=1e5, rho=1000.27), "two-solutions"),
        (lambda: load("MPG-0%").state(p=1e5, rho=1001), "no-state"),
        (lambda: load("T66").state(640, 1e5), "boiling"),
        (lambda: load("T66").state(p=1e5, h=load("T66").state(640, 1e6).h), "boiling"),
        (lambda: load("T66").state(p=1e5, h=-1e5), "too-cold"),
        (lambda: load("HFE").state(300, 1e5).conductivity, "no-model"),
        (lambda: load("HCB").state(360, 1e5).prandtl, "model-range"),
        (lambda: load("MMG-25%"), "fraction"),
        (lambda: load("LiBr-65%").state(300, 1e5), "solid"),
    ],
)
def test_a_refusal_names_its_cause(job, cause):
    assert refusal(job).cause == cause


def test_the_limits_themselves_are_states():
    brine = load("MPG-30%")
    ends = brine.state([brine.freezing_point, brine.range.T_max], 1e5)
    for name in ("h", "s", "u", "rho"):
        assert_allclose(brine.state(p=1e5, **{name: getattr(ends, name)}).T, ends.T, 1e-12)


def test_extrapolation_reaches_a_supercooled_state_and_returns():
    brine = load("MPG-30%")
    known = brine.state([250.0, 300.0, 380.0], 1e5, extrapolate=True)
    assert_allclose(brine.state(p=1e5, h=known.h, extrapolate=True).T, known.T, 1e-12)


def test_h_and_s_are_zero_at_the_reference_for_every_fraction():
    state = load("MPG", fraction=[0.1, 0.5]).state(293.15, 101325)
    assert_allclose([state.h, state.s], 0, atol=1e-10)


def test_an_array_of_fractions_has_the_bits_of_each():
    fractions, T = [0.1, 0.3, np.nan, 0.9], np.array([[265.0], [300.0]])
    state = load("MPG", fraction=fractions).state(T, 2e5, on_error="nan")
    for name in ("rho", "h", "cp", "viscosity", "expansivity"):
        each = [getattr(load("MPG", fraction=x).state(T[:, 0], 2e5, on_error="nan"), name) for x in fractions[:2]]
        assert_array_equal(getattr(state, name).T, [*each, [np.nan] * 2, [np.nan] * 2])
    assert np.isnan(state.T[0, 0]) and pickle.loads(pickle.dumps(state.at(5))) == load("MPG-30%").state(300, 2e5)


def test_fractions_keep_their_labels():
    brine = load("MPG", fraction=pd.Series([0.2, 0.3], ["a", "b"]))
    assert brine.freezing_point["b"] == pytest.approx(PropsSI("T_freeze", "INCOMP::MPG-30%"))
    assert brine.state(300, 1e5).rho["a"] == pytest.approx(PropsSI("D", "T", 300, "P", 1e5, "INCOMP::MPG-20%"))


def test_a_fraction_by_mass_is_converted():
    """Melinder's ethylene glycol, which is by mass, is independent of ASHRAE's, which is by volume."""
    converted, plain, other = load("AEG", fraction=0.4, basis="mass"), load("AEG-40%"), load("MEG-40%")
    assert (
        abs(converted.freezing_point - other.freezing_point)
        < 1.6
        < abs(plain.freezing_point - converted.freezing_point)
    )
    assert pickle.loads(pickle.dumps(converted)) == converted == load(converted.label) != plain


def test_a_function_has_the_bits_of_a_state():
    names, brine = ("T", "cp", "u", "prandtl", "kinematic_viscosity"), load("MPG-30%")
    state = brine.state(p=2e5, h=1e4)
    assert brine.function(("h", "p"), names)(1e4, 2e5) == tuple(getattr(state, name) for name in names)
    assert state.prandtl == pytest.approx(state.viscosity * state.cp / state.conductivity, rel=1e-14)


def test_a_solution_is_checked_without_a_fraction():
    assert "MPG:incompressible passes" in command("check MPG").stdout


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("T_max: 653.15 K}", "T_max: 200 K}", "T_min < T_max"),
        (
            "heat_capacity:\n  terms:\n",
            "heat_capacity:\n  terms:\n    - {type: expression, formula: 1/T}\n",
            "polynomial",
        ),
        ("density:\n  terms:\n", "density:\n  terms:\n    - {type: expression, formula: x}\n", "'x' is not defined"),
        ("density:", "densty:", "density"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, old, new, words):
    (path := tmp_path / "oil.yaml").write_text(load("T66").file.text.decode().replace(old, new), "utf-8")
    with pytest.raises(framework.FluidFileError, match=words):
        load(path).state(300, 1e5).to_dict()
