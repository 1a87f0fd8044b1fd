"""Mixtures through CoolProp's interface."""

import CoolProp.CoolProp as C
import numpy as np
import pytest

import framework
from framework import coolprop as ours
from framework.coolprop import drop_in

GAS = "Methane[0.9]&Ethane[0.1]"


@pytest.mark.parametrize("mode", [ours, drop_in])
@pytest.mark.parametrize(
    "arguments",
    [
        ("D", "T", 300, "P", 5e6, GAS),
        ("Hmolar", "T", [250, 300], "P", 5e6, f"HEOS::{GAS}"),
        ("A", "T", 300, "P", 5e6, f"GERG2008::{GAS}"),
        ("Q", "T", 180, "P", 2e6, GAS),
        ("Phase", "T", 180, "P", 2e6, GAS),
        ("Phase", "T", 150, "P", 5e6, GAS),
        ("D", "T|gas", 300, "P", 5e6, GAS),
        ("d(H)/d(P)|T", "T", 300, "P", 5e6, GAS),
        ("T", "P", 1e6, "Q", 0.3, "R454B.mix"),
        ("H", "T", 280, "Q", 1, "R454B.mix"),
        ("T", "P", 1e6, "H", 5e5, "R454B.mix"),
        ("M", "R454B.mix"),
    ],
)
def test_they_are_computed_here_and_agree(mode, arguments):
    before = ours.passed_on()
    np.testing.assert_allclose(mode.PropsSI(*arguments), C.PropsSI(*arguments), rtol=2e-6)
    assert ours.passed_on() == before


def test_fractions_are_set_by_mass_or_by_moles():
    results = []
    for library in (drop_in, C):
        state = library.AbstractState("HEOS", "Methane&Ethane")
        with pytest.raises(ValueError):
            state.update(C.PT_INPUTS, 2e6, 180)
        state.set_mass_fractions([0.8, 0.2])
        state.update(C.PQ_INPUTS, 2e6, 0.4)
        numbers = [state.T(), state.Q(), state.Qmass(), state.saturated_vapor_keyed_output(C.iDmolar), state.Tmin()]
        results.append([*numbers, *state.get_mole_fractions(), *state.mole_fractions_liquid()])
        assert state.fluid_names() == ["Methane", "Ethane"]
    assert results[0] == pytest.approx(results[1], rel=1e-6)


def test_the_envelope_holds_dew_and_bubble_points():
    state = ours.AbstractState("HEOS", "R454B.mix")
    state.build_phase_envelope("")
    line, peer = state.get_phase_envelope_data(), C.AbstractState("HEOS", "R454B.mix")
    usual = [k for k, T in enumerate(line.T) if 230 < T < 320]
    assert {line.Q[k] for k in usual} == {0, 1}
    for k in usual:
        peer.update(C.QT_INPUTS, line.Q[k], line.T[k])
        forming = peer.mole_fractions_liquid() if line.Q[k] else peer.mole_fractions_vapor()
        found = (line.p[k], line.rhomolar_vap[k], line.x[0][k])
        assert found == pytest.approx((peer.p(), peer.rhomolar(), forming[0]), rel=1e-5)


def test_a_property_that_we_lack_is_passed_on_at_the_same_state():
    state, before = drop_in.AbstractState("HEOS", "Methane&Ethane"), ours.passed_on().get("mixture property", 0)
    for x, T in ((0.9, 300), (0.5, 350)):
        state.set_mole_fractions([x, 1 - x])
        state.update(C.PT_INPUTS, 1e6, T)
        theirs = C.PropsSI("Bvirial", "T", T, "P", 1e6, f"Methane[{x}]&Ethane[{1 - x:.1f}]")
        assert state.Bvirial() == pytest.approx(theirs, rel=1e-14, abs=0)
    assert ours.passed_on()["mixture property"] > before


def test_a_mixture_whose_parameters_are_changed_follows_them():
    densities = []
    for library in (drop_in, C):
        state = library.AbstractState("HEOS", "Methane&Ethane")
        state.set_mole_fractions([0.5, 0.5])
        state.set_binary_interaction_double(0, 1, "gammaT", 1.1)
        state.update(C.PT_INPUTS, 5e6, 320)
        densities.append(state.rhomass())
    assert densities[0] == densities[1]


@pytest.mark.parametrize(
    "name", ["Methane&Ethane", "Methane[0.9]&Ethane", "Methane[0.5]&Ethane[0.1]", "CH4[x]&N2[1]", "CH4[0.5]&CH4[0.5]"]
)
def test_faulty_fractions_are_refused(name):
    with pytest.raises(framework.FluidFileError):
        ours.PropsSI("D", "T", 300, "P", 1e5, name)
