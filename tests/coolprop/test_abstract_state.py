"""`AbstractState` in both modes, against CoolProp's."""

import math
import pickle

import CoolProp.CoolProp as C
import numpy as np
import pint
import pytest
from drop_in_agreement import differences, outcome

import framework
from framework import coolprop as ours
from framework.coolprop import drop_in
from framework.coolprop.keys import KEY_OF, PAIR_KEYS, PARAMETER

GAS, BUBBLE, DEW, WET = (C.PT_INPUTS, 2e6, 150), (C.QT_INPUTS, 0, 100), (C.QT_INPUTS, 1, 100), (C.QT_INPUTS, 0.07, 100)
GETTERS = [
    name
    for name in dir(C.AbstractState)
    if (getattr(C.AbstractState, name).__doc__ or "").startswith(f"{name}(self) -> float")
    and name not in ("dipole_moment", "Qmass", "surface_tension")
]


def both(fluid, inputs=None, phase=None):
    states = drop_in.AbstractState("HEOS", fluid), C.AbstractState("HEOS", fluid)
    for state in states:
        if phase is not None:
            state.specify_phase(phase)
        if inputs:
            state.update(*inputs)
    return states


def summary(state):
    return [state.T(), state.p(), state.rhomass(), state.hmass(), state.smolar(), state.Q(), int(state.phase())]


@pytest.mark.parametrize("fluid", ["Nitrogen", "Water", "R134a", "Air", "R410A"])
def test_seeded_states_agree_for_every_pair_and_key(fluid):
    compared, found = differences(fluid, 9)
    assert compared > 1000 and not found


def test_it_has_every_method_and_constant():
    assert {name for name in dir(C.AbstractState) if name[0] != "_"} <= set(dir(ours.AbstractState))
    numbers = {name: int(x) for name, x in vars(C).items() if isinstance(x, int)}
    assert numbers == {name: x for name, x in drop_in.CONTENTS.items() if isinstance(x, int)}


@pytest.mark.parametrize("getter", GETTERS)
def test_each_getter_agrees(getter):
    found, expected = (getattr(state, getter)() for state in both("Nitrogen", GAS))
    tolerance = 3e-3 if getter == "acentric_factor" else 1e-4 if "Cvirial" in getter else 1e-6
    assert type(found) is float and found == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize(
    ("inputs", "method", "arguments"),
    [
        (GAS, "first_partial_deriv", (C.iDmolar, C.iHmass, C.iP)),
        (WET, "first_partial_deriv", (C.iP, C.iT, C.iDmass)),
        (GAS, "second_partial_deriv", (C.iDmass, C.iHmolar, C.iP, C.iP, C.iSmass)),
        (BUBBLE, "first_saturation_deriv", (C.iHmolar, C.iP)),
        (DEW, "first_saturation_deriv", (C.iDmass, C.iT)),
        (WET, "first_saturation_deriv", (C.iT, C.iP)),
        (DEW, "second_saturation_deriv", (C.iHmass, C.iP, C.iP)),
        (WET, "first_two_phase_deriv", (C.iDmass, C.iP, C.iHmass)),
        (BUBBLE, "first_two_phase_deriv", (C.iDmolar, C.iHmolar, C.iP)),
        (WET, "second_two_phase_deriv", (C.iDmolar, C.iHmolar, C.iP, C.iP, C.iHmolar)),
        (WET, "first_two_phase_deriv_splined", (C.iDmass, C.iDmass, C.iDmass, 0.3)),
        (WET, "first_two_phase_deriv_splined", (C.iDmolar, C.iHmolar, C.iP, 0.3)),
        (WET, "saturated_liquid_keyed_output", (C.iCpmass,)),
        (WET, "saturated_vapor_keyed_output", (C.iviscosity,)),
        (GAS, "saturated_vapor_keyed_output", (C.iDmass,)),
        (WET, "surface_tension", ()),
        (WET, "mole_fractions_vapor", ()),
        (DEW, "Prandtl", ()),
        (GAS, "fugacity", (0,)),
        (GAS, "chemical_potential", (0,)),
        (None, "trivial_keyed_output", (C.iT_max,)),
        (None, "get_fluid_constant", (0, C.iT_critical)),
        (None, "T", ()),
    ],
)
def test_methods_agree(inputs, method, arguments):
    found, expected = (getattr(state, method)(*arguments) for state in both("N2", inputs))
    assert found == pytest.approx(expected, rel=1e-6)


def test_the_spline_has_the_slope_of_its_own_density():
    state, peer = both("N2", WET)
    h, p, densities = state.hmass(), state.p(), []
    for step in (-10, 10):
        peer.update(C.HmassP_INPUTS, h, p + step)
        densities.append(peer.first_two_phase_deriv_splined(C.iDmass, C.iDmass, C.iDmass, 0.3))
    slope = state.first_two_phase_deriv_splined(C.iDmass, C.iP, C.iHmass, 0.3)
    assert slope == pytest.approx((densities[1] - densities[0]) / 20, rel=1e-6)


def test_inside_the_dome_an_unstable_formula_still_gives_heat_capacities():
    found, expected = ([x.cvmass(), x.cpmolar()] for x in both("Argon", (C.PQ_INPUTS, 2.35e6, 0.24)))
    assert expected[0] < 0 and found == pytest.approx(expected, rel=1e-6)


def test_any_spelling_has_the_one_name():
    for state in both("N2"):
        assert (state.name(), state.fluid_names()) == ("Nitrogen", ["Nitrogen"])
        assert state.backend_name() == "HelmholtzEOSBackend"


def test_ice_vi_melts_where_iapws_says():
    assert both("Water")[0].melting_line(C.iP, C.iT, 320) == pytest.approx(1356.76e6, abs=0.005e6)


@pytest.mark.parametrize(
    ("fluid", "arguments"),
    [
        ("Water", (C.iT, C.iP, 1e5)),
        ("Water", (C.iT, C.iP, 5e8)),
        ("Water", (C.iP, C.iT, 260)),
        ("Nitrogen", (C.iP, C.iT, 80)),
        ("Water", (C.iP_min, 0, 0)),
        ("Water", (C.iT_max, 0, 0)),
        ("Nitrogen", (C.iT, C.iP, 1e8)),
    ],
)
def test_melting_lines_agree(fluid, arguments):
    found, expected = (state.melting_line(*arguments) for state in both(fluid) if state.has_melting_line())
    assert found == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("phase", "inputs"),
    [
        (C.iphase_liquid, (C.PT_INPUTS, 1e5, 400)),
        (C.iphase_gas, (C.PT_INPUTS, 1.05e5, 373)),
        (C.iphase_gas, (C.PT_INPUTS, 3e7, 800)),
        (C.iphase_liquid, (C.PT_INPUTS, C.PropsSI("P", "T", 400, "Q", 0, "Water"), 400)),
        (C.iphase_gas, (C.DmassT_INPUTS, 0.65, 373)),
        (C.iphase_liquid, (C.DmassT_INPUTS, 1000, 373)),
        (C.iphase_gas, (C.SmassT_INPUTS, 7300, 373)),
        (C.iphase_gas, (C.HmassP_INPUTS, 3e6, 1e5)),
        (C.iphase_liquid, (C.HmassP_INPUTS, 430e3, 1e5)),
        (C.iphase_liquid, (C.PSmass_INPUTS, 1e5, 1000)),
        (C.iphase_gas, (C.QT_INPUTS, 0.5, 373)),
        (None, (C.PT_INPUTS, 1e5, 9000)),
        (None, (C.HmassP_INPUTS, 8e6, 1e5)),
        (None, (C.QT_INPUTS, 0, 263.15)),
        (None, (C.DmassUmass_INPUTS, 1, 3e6)),
        (None, (C.HmassP_INPUTS, C.PropsSI("H", "P", 1e6, "Q", 0, "Water") - 1e-4, 1e6)),
    ],
)
def test_imposed_phases_extrapolation_and_conventions_agree(phase, inputs):
    found, expected = map(summary, both("Water", inputs, phase))
    assert found == pytest.approx(expected, rel=1e-7, abs=1e-9)


@pytest.mark.parametrize(
    ("inputs", "getter"),
    [
        ((C.PT_INPUTS, 1e5, 260), "T"),
        ((C.PT_INPUTS, C.PropsSI("P", "T", 400, "Q", 0, "Water") * (1 + 5e-7), 400), "T"),
        ((C.HmassP_INPUTS, 2e7, 1e5), "T"),
        ((C.HmassP_INPUTS, -1e4, 1e5), "T"),
        ((C.DmassP_INPUTS, 1, 1e7), "T"),
        ((C.PT_INPUTS, math.nan, 300), "T"),
        ((C.PT_INPUTS, -1, 300), "T"),
        ((C.QT_INPUTS, 1.5, 300), "T"),
        ((C.QT_INPUTS, 0.5, 700), "T"),
        ((C.HmassT_INPUTS, 1e6, 400), "T"),
        ((C.HmassQ_INPUTS, 2.6e6, 1), "T"),
        ((C.INPUT_PAIR_INVALID, 0, 0), "T"),
        ((C.QT_INPUTS, 0.5, 300), "speed_sound"),
        ((C.QT_INPUTS, 0.5, 300), "viscosity"),
        ((C.PT_INPUTS, 1e5, 300), "surface_tension"),
        ((C.PT_INPUTS, 1e5, 300), "Qmass"),
    ],
)
def test_both_refuse_and_are_usable_afterwards(inputs, getter):
    for state in both("Water"):
        with pytest.raises(ValueError):
            state.update(*inputs)
            getattr(state, getter)()
        state.update(C.PT_INPUTS, 1e5, 300)
        assert state.rhomass() == pytest.approx(996.556, abs=1e-3)


@pytest.mark.parametrize("mode", [ours, drop_in])
@pytest.mark.parametrize("inputs", [GAS, BUBBLE, WET, (C.PT_INPUTS, 1e5, 70), (C.PT_INPUTS, 1e7, 130)])
def test_a_short_cut_gives_what_the_long_way_does(mode, inputs):
    source, quick, slow = (mode.AbstractState("HEOS", "Nitrogen") for _ in range(3))
    source.update(*inputs)
    for pair, keys in PAIR_KEYS.items():
        values = [outcome(source.keyed_output, PARAMETER[key]) for key in keys]
        if all(type(x) is float for x in values) and not outcome(quick.update, pair, *values):
            slow.update_with_guesses(pair, *values, ours.GuessesStructure(T=source.T()))
            for key in KEY_OF:
                found, expected = (outcome(state.keyed_output, key) for state in (quick, slow))
                assert type(found) is type(expected), (pair, key)
                assert type(found) is not float or found == pytest.approx(expected, rel=1e-9), (pair, key)


def test_the_direct_mode_has_the_standards_and_their_range():
    state = ours.AbstractState("HEOS", "CH4")
    state.update(*GAS)
    assert state.hmass() == framework.load("methane").state(150, 2e6).h
    with pytest.raises(framework.OutOfRangeError, match="extrapolate=True"):
        state.update(ours.PT_INPUTS, 1e5, 900)
    with pytest.raises(framework.StateError, match="last call failed"):
        state.T()
    state.update(ours.PT_INPUTS, 1e5, 900, extrapolate=True)
    lifted = ours.AbstractState("HEOS", "CH4", extrapolate=True)
    lifted.update(ours.PT_INPUTS, 1e5, 900)
    assert state.cpmass() == lifted.cpmass() == framework.load("methane").state(900, 1e5, extrapolate=True).cp


@pytest.mark.parametrize(("phase", "T"), [(ours.iphase_liquid, 380), (ours.iphase_gas, 370)])
def test_in_the_direct_mode_an_imposed_phase_holds_for_p_with_h_or_s(phase, T):
    state = ours.AbstractState("HEOS", "Water")
    state.specify_phase(phase)
    state.update(ours.PT_INPUTS, 1e5, T)
    for inputs in ((ours.HmassP_INPUTS, state.hmass(), 1e5), (ours.PSmass_INPUTS, 1e5, state.smass())):
        state.update(*inputs)
        assert (state.T(), state.Q(), state.phase()) == (pytest.approx(T), -1, phase)
    state.unspecify_phase()
    state.update(*inputs)
    assert state.phase() == ours.iphase_twophase


def test_a_guess_picks_one_of_two_states():
    state = ours.AbstractState("HEOS", "Water")
    for guess, T in ((300, 328.096), (600, 617.258)):
        state.update_with_guesses(ours.HmassQ_INPUTS, 2.6e6, 1, ours.GuessesStructure(T=guess))
        assert state.T() == pytest.approx(T, abs=1e-3)


def test_the_envelope_is_the_saturation_line_both_ways():
    state = ours.AbstractState("HEOS", "Nitrogen")
    state.build_phase_envelope("")
    line = state.get_phase_envelope_data()
    assert (line.Q[0], line.Q[-1], max(line.T)) == (1, 0, pytest.approx(state.T_critical(), abs=1e-3))
    for key, values in (("P", line.p), ("Dmolar", line.rhomolar_vap)):
        np.testing.assert_allclose(values, C.PropsSI(key, "T", line.T, "Q", line.Q, "Nitrogen"), rtol=1e-5)


class Remembering(drop_in.AbstractState):
    def __init__(self, backend, fluid):
        self.names = backend, fluid

    def __reduce__(self):
        return type(self), self.names


class Steam(drop_in.AbstractState):
    def __init__(self):
        super().__init__("HEOS", "Water")


@pytest.mark.parametrize("names", [("HEOS", "Water"), ("IF97", "Water")])
def test_a_subclass_need_not_call_the_base(names):
    for state in (pickle.loads(pickle.dumps(Remembering(*names))), Steam()):
        state.update(ours.PT_INPUTS, 1e5, 300)
        assert state.rhomass() == pytest.approx(996.556, rel=1e-3)


@pytest.mark.parametrize("T", [np.float32(300), np.int64(300), np.array(300.0), 300])
def test_any_number_is_an_input(T):
    state = ours.AbstractState("HEOS", "Water")
    for _ in range(2):
        state.update(ours.PT_INPUTS, 1e5, T)
        assert type(state.T()) is type(state.umass()) is float and state.T() == 300


@pytest.mark.parametrize("T", ["300", None, [300, 310], np.array([300.0, 310.0]), pint.Quantity(30, "degC"), 10**400])
def test_anything_else_is_refused(T):
    state = ours.AbstractState("HEOS", "Water")
    state.update(ours.PT_INPUTS, 1e5, 300)
    with pytest.raises((TypeError, ValueError)):
        state.update(ours.PT_INPUTS, 1e5, T)


@pytest.mark.parametrize("call", [("build_spinodal",), ("change_EOS", 0, "SRK"), ("viscosity_contributions",)])
def test_what_we_lack_for_a_pure_fluid_is_named_and_not_passed_on(call):
    before = ours.passed_on()
    with pytest.raises(ValueError, match=call[0]):
        getattr(drop_in.AbstractState("HEOS", "Water"), call[0])(*call[1:])
    assert ours.passed_on() == before
