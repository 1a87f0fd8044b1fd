"""IF97, the cubic equations and the tabular backends, against CoolProp's."""

import contextlib
import re

import CoolProp.CoolProp as C
import numpy as np
import pytest
from pytest import approx

from framework import coolprop as ours
from framework.coolprop import drop_in

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")

STEAM = "IF97::Water"
KEYS = ["T", "P", "D", "H", "S", "U", "Q"]


@pytest.fixture(autouse=True)
def nothing_is_passed_on():
    before = ours.passed_on()
    yield
    assert ours.passed_on() == before


@pytest.mark.parametrize("mode", [ours, drop_in])
@pytest.mark.parametrize(("T", "p"), [(300, 3e6), (700, 3500), (650, 25e6), (1500, 5e5)])
def test_if97_agrees_and_its_inverses_are_exact(mode, T, p):
    for key in (
        *KEYS,
        "C",
        "O",
        "A",
        "Hmolar",
        "Phase",
        *(("V", "L", "Prandtl") if mode is drop_in or T < 1e3 else ()),
    ):
        expected = C.PropsSI(key, "T", T, "P", p, STEAM)
        assert mode.PropsSI(key, "T", T, "P", p, STEAM) == approx(expected, rel=1e-8), key
        assert mode.PropsSI(key, "T", [T, T], "P", p, STEAM) == approx([expected] * 2, rel=1e-8), key
    h, s = mode.PropsSI(["H", "S"], "T", T, "P", p, STEAM)
    assert mode.PropsSI("T", "P", p, "H", h, STEAM) == approx(T, rel=1e-11)
    assert mode.PropsSI(["P", "Q"], "H", h, "S", s, STEAM) == approx([p, -1], rel=1e-7)


def test_if97_has_wet_states_and_constants():
    results = []
    for library in (drop_in, C):
        state = library.AbstractState("IF97", "Water")
        state.update(C.PQ_INPUTS, 1e6, 0.3)
        limits = state.Tmin(), state.Tmax(), state.pmax(), state.Ttriple(), state.p_triple(), state.acentric_factor()
        results.append([state.T(), state.hmass(), state.surface_tension(), state.phase(), state.p_critical(), *limits])
        assert (state.backend_name(), state.fluid_names()) == ("IF97Backend", ["Water"])
        assert not state.has_melting_line()
        with pytest.raises(ValueError):
            state.cpmass()
        state.specify_phase(C.iphase_gas)
        state.update(C.PT_INPUTS, 1e5, 370)
        results[-1].append(state.rhomass())
        with pytest.raises(ValueError):
            library.PropsSI("D", "T", 2500, "P", 1e5, STEAM)
    assert results[0] == approx(results[1], rel=1e-9)


def test_every_key_of_if97_gives_a_number_or_a_value_error():
    answered = set()
    for key in ours.get_global_param_string("parameter_list").split(","):
        for inputs in (("T", 400, "P", 1e5), ("T", 400, "Q", 0.5), ("T", 400, "Hmolar", 3e4)):
            with contextlib.suppress(ValueError):
                answered |= {key} if np.isfinite(drop_in.PropsSI(key, *inputs, STEAM)) else set()
    assert {"G", "Z", "I"} <= answered and not {"Tau", "alphar", "T_reducing"} & answered


@pytest.mark.parametrize("fluid", ["PR::Propane", "SRK::Propane", "PR::R134a"])
@pytest.mark.parametrize("inputs", [("T", 300, "P", 1e5), ("T", 300, "P", 5e6), ("T", 300, "Q", 0.4)])
def test_a_cubic_backend_keeps_its_numbers(fluid, inputs):
    keys = ["T", "P", "D", "H", "S", "M", "Tcrit", "pcrit", "acentric", "Tmin", "Tmax", "pmax"]
    assert drop_in.PropsSI(keys, *inputs, fluid) == approx(C.PropsSI(keys, *inputs, fluid), rel=1e-8)


@pytest.mark.parametrize("fluid", ["Propane-SRK", "HEOS::Propane-PengRobinson", "Methane-SRK[0.5]&Propane-SRK[0.5]"])
def test_a_name_may_ask_for_a_cubic_residual_part(fluid):
    call = (["D", "H", "S", "C", "A"], "T", 400, "P", 5e6, fluid)
    assert drop_in.PropsSI(*call) == approx(C.PropsSI(*call), rel=2e-6)


def test_a_cubic_mixture_follows_its_kij():
    results = []
    for library in (drop_in, C):
        state = library.AbstractState("PR", "Methane&Propane")
        state.set_binary_interaction_double(0, 1, "kij", 0.05)
        state.set_mole_fractions([0.3, 0.7])
        state.update(C.QT_INPUTS, 0, 250)
        results.append([state.p(), state.rhomolar(), *state.mole_fractions_vapor()])
        state.update(C.PT_INPUTS, 1e6, 350)
        results[-1] += [state.rhomolar(), state.hmolar(), state.smolar(), state.fugacity_coefficient(1)]
        assert state.get_binary_interaction_double(1, 0, "kij") == 0.05
        assert (state.get_fluid_constant(1, C.iP_critical), state.backend_name()) == (4251200, "PengRobinsonBackend")
    assert results[0] == approx(results[1], rel=1e-6)


@pytest.mark.parametrize("backend", ["BICUBIC&HEOS", "TTSE&HEOS", "BICUBIC", "SVDSBTL&HEOS", "HelmholtzEOSBackend"])
def test_a_table_is_answered_by_its_equation(backend):
    state = drop_in.AbstractState(backend, "Water")
    again = drop_in.AbstractState(state.backend_name(), "Water")
    again.update(C.HmassP_INPUTS, 3e6, 1e6)
    assert again.T() == approx(C.PropsSI("T", "H", 3e6, "P", 1e6, "Water"), rel=1e-9)


def evaluated(state, pair, a, b, outputs):
    out, status = np.zeros((len(a), len(outputs))), np.full(len(a), -1, np.int32)
    state.fast_evaluate(pair, np.array(a, float), np.array(b, float), np.array(outputs, np.int32), out, status)
    return out, status.tolist()


def test_fast_evaluate_fills_the_arrays_as_coolprop_does():
    call = (C.PT_INPUTS, [1e5, 2e7, 1e5], [300, 700, 100], [C.iDmass, C.iHmolar, C.iCpmass, C.iviscosity])
    (out, status), expected = (evaluated(x.AbstractState("IF97", "Water"), *call) for x in (drop_in, C))
    np.testing.assert_allclose(out, expected[0], rtol=1e-9)
    assert status == expected[1] == [0, 0, 1]


def test_fast_evaluate_serves_a_liquid():
    out, status = evaluated(drop_in.AbstractState("INCOMP", "T66"), C.PT_INPUTS, [1e5, 1e5], [300, 30], [C.iDmass])
    assert out[0, 0] == approx(C.PropsSI("D", "T", 300, "P", 1e5, "INCOMP::T66")) and status == [0, 1]


def test_fast_evaluate_has_wet_and_hot_states_and_leaves_the_state():
    state, h = drop_in.AbstractState("BICUBIC&HEOS", "Water"), [1e6, 3e6, 8e6]
    state.update(C.PT_INPUTS, 1e5, 300)
    out, status = evaluated(state, C.HmassP_INPUTS, h, [1e5] * 3, [C.iT, C.iQ])
    np.testing.assert_allclose(out, C.PropsSI(["T", "Q"], "H", h, "P", 1e5, "Water"), rtol=1e-8)
    assert status == [0, 0, 0] and state.T() == 300
    assert evaluated(state, C.SmassUmass_INPUTS, [1], [1], [C.iT])[1] == [C.fast_evaluate_unsupported_input]
    assert evaluated(state, C.PT_INPUTS, [1e5], [300], [C.iT_freeze])[1] == [C.fast_evaluate_unsupported_output]
    with pytest.raises(ValueError, match="length N"):
        evaluated(state, C.PT_INPUTS, [1e5], [300, 310], [C.iT])


@pytest.mark.parametrize("backend", ["BICUBIC&HEOS", "TTSE&HEOS"])
def test_a_table_ends_where_coolprops_does(backend):
    """CoolProp 8.1's tables of R134a answer the first two of these, and say of the rest that they are not in range."""
    p, T = [1e6, 6.9e7, 300, 1e6, 1e6, 7.01e7], [680, 400, 1e6, 682.1, 169, 400]
    state = drop_in.AbstractState(backend, "R134a")
    assert evaluated(state, C.PT_INPUTS, p, T, [C.iDmass])[1] == [0, 0, 1, 1, 1, 1]
    for given in zip(p[:2], T[:2], strict=True):
        state.update(C.PT_INPUTS, *given)
        assert state.rhomass() == approx(C.PropsSI("D", "P", given[0], "T", given[1], "R134a"), rel=1e-9)
    refused = [(C.PT_INPUTS, *given) for given in zip(p[2:], T[2:], strict=True)]
    for given in (*refused, (C.HmassP_INPUTS, 392685, 8e7), (C.DmassT_INPUTS, 13.6, 900), (C.QT_INPUTS, 0, 160)):
        for interface in (drop_in, ours):
            with pytest.raises(ValueError, match=r"range|T_m|p_max|below"):
                interface.AbstractState(backend, "R134a").update(*given)


def liquid_at(interface, T, **options):
    state = interface.AbstractState("INCOMP", "T66")
    state.update(C.PT_INPUTS, 1e6, T, **options)
    return state


@pytest.mark.parametrize(
    "call",
    [
        lambda: ours.HAPropsSI("W", "T", 303.15, "P", 101325, "R", 1.02),
        lambda: ours.HAPropsSI("W", "T", [303.15, 700], "P", 101325, "R", 0.5),
        lambda: drop_in.cair_sat(100),
        lambda: drop_in.saturation_ancillary("R134a", "P", 0, "T", 20),
        lambda: drop_in.AbstractState("HEOS", "Methane[0.5]&Ethane[0.2]"),
        lambda: drop_in.AbstractState("GERG2008", "Methane&R134a"),
        lambda: liquid_at(drop_in, 660),
    ],
)
def test_no_error_offers_an_argument_that_the_function_lacks(call):
    with pytest.raises(ValueError) as caught:
        call()
    assert not re.search(r"(extrapolate|on_error|normalize|model|estimate|pairs)=", str(caught.value))


def test_a_liquids_update_takes_the_argument_that_its_error_offers():
    with pytest.raises(ValueError, match="extrapolate=True"):
        liquid_at(ours, 660)
    assert liquid_at(ours, 660, extrapolate=True).rhomass() < liquid_at(ours, 650).rhomass()
