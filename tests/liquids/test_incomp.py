"""``INCOMP::`` in the CoolProp-compatible mode, beside the real CoolProp."""

import CoolProp.CoolProp as C
import numpy as np
import pytest
from numpy.testing import assert_allclose

from framework import coolprop as ours

KEYS = [
    "T",
    "P",
    "D",
    "H",
    "S",
    "U",
    "C",
    "O",
    "V",
    "L",
    "Prandtl",
    "T_freeze",
    "Tmin",
    "Tmax",
    "fraction_min",
    "fraction_max",
]
SLOPES = ["d(D)/d(T)|P", "d(H)/d(T)|P", "d(S)/d(T)|P", "d(H)/d(P)|T", "d(S)/d(P)|T", "d(T)/d(H)|P", "d(D)/d(S)|P"]


@pytest.fixture(autouse=True)
def nothing_is_passed_on():
    before = ours.passed_on()
    yield
    assert ours.passed_on() == before


def alike(*arguments):
    found, expected = ours.PropsSI(*arguments), C.PropsSI(*arguments)
    assert np.shape(found) == np.shape(expected) and type(found) is type(expected)
    assert_allclose(found, expected, 1e-9, err_msg=str(arguments))


@pytest.mark.parametrize("name", ["MPG-20%", "MPG[0.2]", "MPG-20.5%", "MPG[2e-1]", "AEG-20%"])
def test_every_key_and_name_form(name):
    for key in (*KEYS, *SLOPES):
        alike(key, "T", 310.0, "P", 3e6, f"INCOMP::{name}")
    for key in KEYS[-5:]:
        alike(key, f"INCOMP::{name}")


@pytest.mark.parametrize(
    "arguments",
    [
        ("T", "P", 2e5, "H", 5e4, "MPG-20%"),
        ("C", "S", 100, "P", 2e5, "MPG-20%"),
        ("T", "P", 2e5, "D", 900, "T66"),
        ("D", "T", 300, "P", 0, "MPG-20%"),
        ("P", "T", 500, "Q", 0, "T66"),
        ("H", "Q", 0, "T", [500, 600], "T66"),
        ("D", "T", 300, "P", 1e5, "T66-50%"),
        ("D", "T", 300, "P", 1e5, "PK2"),
        ("C", "T", [300, 250, 320], "P", 1e5, "MPG-20%"),
        (["D", "V", "A"], "T", 300, "P", 1e5, "MPG-20%"),
        (["D", "Prandtl"], "T", [300, 310], "P", [1e5, 1e6], "MPG-20%"),
        ("T_freeze", "T", 0, "P", 0, "MPG-20%"),
    ],
)
def test_pairs_and_arrays(arguments):
    alike(*arguments[:-1], f"INCOMP::{arguments[-1]}")


@pytest.mark.parametrize(
    "arguments",
    [
        *(("D", "T", 300, "P", 1e5, name) for name in ("MPG", "MPG[20]", "MPG[20%]", "MPG-70%")),
        *((key, "T", 300, "P", 1e5, "MPG-20%") for key in ("A", "G", "Dmolar", "Phase", "M")),
        ("D", "T", 250, "P", 1e5, "MPG-20%"),
        ("D", "T", [250, 251], "P", 1e5, "MPG-20%"),
        ("D", "T", 300, "P", -1, "MPG-20%"),
        ("D", "T", 640, "P", 1e5, "T66"),
        ("P", "T", 300, "Q", 0, "T66"),
        ("P", "T", 500, "Q", 1, "T66"),
        ("P", "T", 300, "D", 1000, "T66"),
    ],
)
def test_both_refuse(arguments):
    for module in (ours, C):
        with pytest.raises(ValueError):
            module.PropsSI(*arguments[:-1], f"INCOMP::{arguments[-1]}")


@pytest.mark.parametrize(("name", "setter"), [("MPG", "set_mass_fractions"), ("AEG", "set_volu_fractions")])
def test_an_abstract_state(name, setter):
    getters = [
        "T",
        "p",
        "rhomass",
        "hmass",
        "smass",
        "umass",
        "cpmass",
        "cvmass",
        "viscosity",
        "conductivity",
        "Prandtl",
        "Tmin",
        "Tmax",
        "Q",
    ]
    found = []
    for module in (ours, C):
        state = module.AbstractState("INCOMP", name)
        getattr(state, setter)([0.3])
        state.update(module.HmassP_INPUTS, 4e4, 2e6)
        slope = state.first_partial_deriv(module.iHmass, module.iT, module.iP)
        found.append([*(getattr(state, x)() for x in getters), state.keyed_output(module.iT_freeze), slope])
        assert state.name() == name and state.using_volu_fractions() == (name == "AEG")
        for refused in (state.speed_sound, state.molar_mass, lambda state=state: state.set_mole_fractions([0.3])):
            with pytest.raises(ValueError):
                refused()
    assert_allclose(*found, 1e-9)


def test_a_density_is_solved_where_coolprop_finds_no_bracket():
    T = ours.PropsSI("T", "P", 2e5, "D", 1000, "INCOMP::MPG-20%")
    assert C.PropsSI("D", "T", T, "P", 2e5, "INCOMP::MPG-20%") == pytest.approx(1000, rel=1e-13)


def test_many_at_once_and_the_lists():
    arguments = (["D", "C"], "T", [300, 310], "P", [1e5, 1e5], "INCOMP", ["MPG"], [0.2])
    assert_allclose(ours.PropsSImulti(*arguments), C.PropsSImulti(*arguments), 1e-12)
    for key, count in (("incompressible_list_pure", 72), ("incompressible_list_solution", 45)):
        names = set(ours.get_global_param_string(key).split(","))
        assert len(names) == count and names < set(C.get_global_param_string(key).split(","))
