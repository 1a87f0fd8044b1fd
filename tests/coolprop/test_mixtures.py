"""Mixtures through CoolProp's interface."""

import CoolProp.CoolProp as C
import numpy as np
import pytest
from support import python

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
    peer = C.AbstractState("HEOS", "Methane&Ethane")
    for x, T in ((0.9, 300), (0.5, 350)):
        for each in (state, peer):
            each.set_binary_interaction_double(0, 1, "gammaT", x + 0.2)
            each.set_mole_fractions([x, 1 - x])
            each.update(C.PT_INPUTS, 1e6, T)
        assert state.d4alphar_dTau4() == pytest.approx(peer.d4alphar_dTau4(), rel=1e-12, abs=0)
        assert state.Bvirial() == pytest.approx(peer.Bvirial(), rel=1e-7)
    assert ours.passed_on()["mixture property"] > before


@pytest.mark.parametrize(
    "change",
    [
        ("set_binary_interaction_double", 0, 1, "gammaT", 1.1),
        ("set_binary_interaction_double", 1, 0, "betaT", 1.1),
        ("set_binary_interaction_double", 0, 1, "Fij", 0.0),
        ("apply_simple_mixing_rule", 0, 1, "linear"),
        ("apply_simple_mixing_rule", 0, 1, "Lorentz-Berthelot"),
    ],
)
def test_a_mixture_whose_parameters_are_changed_follows_them(change):
    results, before = [], ours.passed_on()
    for library in (drop_in, C):
        state = library.AbstractState("HEOS", "Methane&Ethane")
        state.set_mole_fractions([0.5, 0.5])
        getattr(state, change[0])(*change[1:])
        state.update(C.PT_INPUTS, 5e6, 320)
        keys = ("betaT", "gammaT", "betaV", "gammaV", "Fij")
        results.append([state.rhomass(), *(state.get_binary_interaction_double(1, 0, key) for key in keys)])
    assert results[0] == pytest.approx(results[1], rel=1e-10) and ours.passed_on() == before


def test_pairs_and_reference_states_are_set_for_the_process():
    code = """
import CoolProp.CoolProp as CP
def show(fluid):
    print(*CP.PropsSI(["D", "H"], "T", 350, "P", 5e5, fluid))
try:
    show("Methane[0.5]&R134a[0.5]")
except ValueError as error:
    assert "Could not match the binary pair" in str(error)
CP.apply_simple_mixing_rule("Methane", "R134a", "linear")
print(CP.PropsSI("D", "T", 350, "P", 5e5, "Methane[0.5]&R134a[0.5]"))
CP.set_mixture_binary_pair_data("74-82-8", "74-84-0", "gammaT", 1.2)
show("Methane[0.5]&Ethane[0.5]")
CP.set_reference_state("Ethane", "ASHRAE")
show("Methane[0.5]&Ethane[0.5]")
"""
    here = "import framework.coolprop as f; f.install()\n" + code + "assert not f.passed_on()"
    found, expected = (list(map(float, python(text).stdout.split())) for text in (here, code))
    assert len(found) == 5 and found == pytest.approx(expected, rel=1e-5)


def test_chemical_potentials_excess_properties_and_the_critical_point():
    results, before = [], ours.passed_on()
    for library in (drop_in, C):
        state = library.AbstractState("HEOS", "Methane&Ethane")
        state.set_mole_fractions([0.7, 0.3])
        state.update(C.PT_INPUTS, 5e6, 320)
        (point,) = (point for point in state.all_critical_points() if point.stable)
        results.append([state.chemical_potential(0), state.chemical_potential(1), point.T, point.p, point.rhomolar])
        results[-1] += [state.volumemolar_excess() * 1e6, state.hmolar_excess(), state.gibbsmolar_excess()]
        if library is drop_in:
            assert np.dot([0.7, 0.3], results[0][:2]) == pytest.approx(state.gibbsmolar(), rel=1e-11)
    # CoolProp mixes each fluid's own gas constant with the universal one.
    assert results[0] == pytest.approx(results[1], rel=2e-5, abs=0.05) and ours.passed_on() == before


@pytest.mark.parametrize(
    "name", ["Methane&Ethane", "Methane[0.9]&Ethane", "Methane[0.5]&Ethane[0.1]", "CH4[x]&N2[1]", "CH4[0.5]&CH4[0.5]"]
)
def test_faulty_fractions_are_refused(name):
    with pytest.raises(framework.FluidFileError):
        ours.PropsSI("D", "T", 300, "P", 1e5, name)
