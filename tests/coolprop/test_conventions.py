"""The small habits of CoolProp that programs rely on."""

import json
import math
import platform

import CoolProp.CoolProp as C
import CoolProp.State
import numpy as np
import pytest
from pytest import approx

import framework
from framework.coolprop import drop_in, legacy_state

AS = drop_in.CONTENTS


def test_rounded_fractions_are_scaled_with_a_warning():
    with pytest.warns(UserWarning, match="add up to 0.999"):
        mass = drop_in.PropsSI("M", "Nitrogen[0.78]&Oxygen[0.21]&Argon[0.009]")
    parts = {"Nitrogen": 0.78, "Oxygen": 0.21, "Argon": 0.009}
    assert mass == approx(sum(x * C.PropsSI("M", name) for name, x in parts.items()) / 0.999)
    with pytest.raises(ValueError):
        drop_in.PropsSI("M", "Nitrogen[0.78]&Oxygen[0.19]")


@pytest.mark.parametrize(
    "call",
    [
        "PropsSI('D', 'T', 300, 'P', 1e5, 'Water[0.5]')",
        "PropsSImulti(['D'], 'T', [300], 'P', [1e5], 'HEOS', ['R454B.mix'], [1.0])[0]",
        "PropsSImulti(['D'], 'T', [30], 'P', [1e5], 'HEOS', ['Water'], [1.0])",
        "PropsSImulti(['D'], 'T', [300, 310], 'P', [1e5], 'HEOS', ['Water'], [1.0])",
        "PropsSImulti(['D'], 'T', [], 'P', [], 'HEOS', ['Water'], [1.0])",
        "PropsSImulti(['D'], 'T', [300], 'P', [1e5], 'HEOS', ['Nothing'], [1.0])",
        "PropsSI('D', 'T', [], 'P', 1e5, 'Water').shape",
        "Props1SI('Water', 'Nothing')",
        "AbstractState('HEOS', 'Water').melting_line(iT, iP, 611.657)",
        "[repr(iT), str(PT_INPUTS), f'{iphase_gas}', f'{iT:d}']",
        "str(extract_fractions('MEG-20%'))",
        "[PropsSI(key, 'R22') for key in ('GWP20', 'GWP100', 'GWP500', 'ODP')]",
        "[get_REFPROPname('R134a'), 'H2O' in get_fluid_param_string('Water', 'aliases_bar').split('|')]",
        "[get_fluid_param_string('R134a', key) for key in ('INCHI', 'INCHI_Key', 'SMILES', 'ASHRAE34')]",
        "get_fluid_param_string('Air', 'ASHRAE34')",
        "sorted(get_global_param_string('cubic_fluids_list').split(','))",
        "[get_config_double(R_U_CODATA), get_config_int(TABULAR_NX), get_config_string(FLOAT_PUNCTUATION)]",
        "float(get_mixture_binary_pair_data('124-38-9', '74-82-8', 'betaT'))",
    ],
)
def test_it_is_as_in_coolprop(call):
    before = framework.coolprop.passed_on()
    assert eval(call, dict(AS)) == approx(eval(call, dict(vars(C))))
    assert framework.coolprop.passed_on() == before


def test_the_lists_hold_coolprops_mixtures_and_pairs():
    def names(library, key):
        return {frozenset(name.upper().split("&")) for name in library[key[0]](key[1]).split(",")}

    mixtures, pairs = (("get_global_param_string", key) for key in ("predefined_mixtures", "mixture_binary_pairs_list"))
    assert names(AS, mixtures) >= names(vars(C), mixtures)
    assert len(names(AS, pairs) & names(vars(C), pairs)) > 800


def test_errors_are_those_that_programs_catch():
    with pytest.raises(ValueError, match="Saturation pressure"):
        drop_in.PropsSI("D", "T", 373.1242958, "P", 101325, "Water")
    with pytest.raises(TypeError):
        drop_in.PropsSI("D", "T", [300, 310], "P", [1e5, 2e5, 3e5], "Water")
    with pytest.raises(ValueError, match="ODP"):
        drop_in.PropsSI("ODP", "R134a")
    assert drop_in.Props1SI("Nothing", "Tcrit") == math.inf
    assert "Nothing" in drop_in.get_errstr() and not drop_in.get_errstr()


@pytest.mark.parametrize("key", ["D", "Q", "Phase", "V", "d(H)/d(P)|T"])
def test_a_vectorized_call_leaves_no_floating_point_flag(key):
    with np.errstate(all="raise"):
        found = np.vectorize(drop_in.PropsSI)(key, "T", [300.0, 500.0, 900.0], "P", 1e5, "Water")
    assert found == approx(C.PropsSI(key, "T", [300.0, 500.0, 900.0], "P", 1e5, "Water"), rel=1e-7)


@pytest.mark.skipif(platform.machine().lower() not in ("x86_64", "amd64"), reason="the flags are restored on x86 only")
def test_numba_vectorizes_a_function_without_a_false_warning():
    numba, density = pytest.importorskip("numba"), framework.load("water").function(("T", "p"), ("rho",))
    with np.errstate(all="raise"):
        found = numba.vectorize(["float64(float64)"])(lambda T: density(T, 1e5)[0])(np.array([300.0, 500.0]))
    assert found == approx(C.PropsSI("D", "T", [300, 500], "P", 1e5, "Water"))


@pytest.mark.parametrize("key", ["d(Hmolar)/d(P)|T", "d(P)/d(Dmolar)|Smass", "d(G)/d(T)|U"])
def test_a_derivative_has_the_same_bits_alone_and_in_an_array(key):
    alone = drop_in.PropsSI(key, "T", 500, "P", 1e5, "Water")
    assert alone == drop_in.PropsSI(key, "T", [500, 300], "P", 1e5, "Water")[0]
    assert alone == approx(C.PropsSI(key, "T", 500, "P", 1e5, "Water"), rel=1e-8)


def test_settings_are_heeded_or_warned_of():
    try:
        AS["set_config_as_json_string"]('{"FLOAT_PUNCTUATION": ",", "LIST_STRING_DELIMITER": "|"}')
        assert AS["extract_fractions"]("A[0,3]&B[0,7]") == (["A", "B"], [0.3, 0.7])
        assert "Water" in AS["get_global_param_string"]("fluids_list").split("|")
        AS["set_config_double"](C.PHASE_ENVELOPE_STARTING_PRESSURE_PA, 5e5)
        state = drop_in.AbstractState("HEOS", "R454B.mix")
        state.build_phase_envelope("")
        assert 5e5 <= min(state.get_phase_envelope_data().p) < 1e6
        with pytest.warns(UserWarning, match="ignored"):
            AS["set_config_bool"](C.NORMALIZE_GAS_CONSTANTS, False)
        assert AS["get_config_bool"](C.NORMALIZE_GAS_CONSTANTS) is False
    finally:
        AS["set_config_as_json_string"](json.dumps(framework.coolprop.configuration.DEFAULTS))


@pytest.mark.parametrize("inputs", [{"T": 300, "P": 100}, {"P": 1000, "H": 170}, {"T": 400, "D": 900}])
def test_the_older_state_keeps_its_units(inputs):
    names = "T p rho h s u cp cv cp0 Q k visc speed_sound Prandtl MM dpdT Tsat superheat subcooling T_ p_ rho_"
    ours, theirs = (module.State("R134a", inputs).copy() for module in (legacy_state, CoolProp.State))
    for name in names.split():
        assert getattr(ours, name) == approx(getattr(theirs, name)), name
    assert (ours.get_cond(), ours.Phase(), ours.Fluid) == (approx(theirs.get_cond()), theirs.Phase(), theirs.Fluid)


@pytest.mark.parametrize(
    ("kind", "zero"),
    [
        ("Ideal", lambda s: s.compressibility_factor() - 1),
        ("Boyle", lambda s: s.dalphar_dDelta() + s.delta() * s.d2alphar_dDelta2()),
        ("Joule-Inversion", lambda s: s.d2alphar_dDelta_dTau()),
        ("Joule-Thomson", lambda s: s.T() * s.isobaric_expansion_coefficient() - 1),
    ],
)
def test_an_ideal_curve_meets_its_condition_in_coolprop(kind, zero):
    T, p = drop_in.AbstractState("HEOS", "Nitrogen").ideal_curve(kind)
    peer, inner = C.AbstractState("HEOS", "Nitrogen"), range(0, len(T) * 3 // 4, 10)
    assert len(inner) > 3 and T[0] > T[-1]
    for k in inner:
        peer.update(C.PT_INPUTS, p[k], T[k])
        assert zero(peer) == approx(0, abs=1e-7)
