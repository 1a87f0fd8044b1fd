"""Wet gases, traces and solids. The right values are from CoolProp 8.1, from teqp 0.23.2, or from a round trip."""

import pickle

import mixture_draws
import mixture_sweep
import numpy as np
import pytest
from mixture_cases import named
from pytest import approx
from tangent_plane import Peer

import framework
from framework import ModelWarning, StateError, mixture
from framework.coolprop import drop_in

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")

A = "methane=0.785,N2=0.011,CO2=0.021,ethane=0.102,propane=0.053,n-butane=0.02792,water=8e-5"
B = (
    "C1=80.6,C2=4.5,C3=1.2,iC4=0.2,nC4=0.25,iC5=0.06,nC5=0.06,nC6=0.0376,nC7=0.028,nC8=0.0144,N2=1.8,CO2=1.2,He=0.05,"
    "H2=10,H2O=0.01"
)


def cause(ask):
    with pytest.raises(framework.FrameworkError) as caught:
        ask()
    return caught.value.cause


def test_the_compatible_mode_takes_coolprops_branch_for_each_element():
    assert drop_in.PropsSI("T", "P", 6e6, "Q", 0, "CO2[0.95]&Nitrogen[0.05]") == approx(272.3157, abs=1e-4)
    fluid = "Methane[0.99]&n-Hexane[0.01]"
    both = drop_in.PropsSI("T", "P", 8e6, "Q", [0, 1], fluid)
    assert both[1] == drop_in.PropsSI("T", "P", 8e6, "Q", 1, fluid) == approx(293.9712, abs=1e-4)


@pytest.mark.parametrize("p", [1e4, 4e5, 1e7, 7e7])
def test_no_temperature_lets_a_supersaturated_gas_pass(p):
    """Twice the fraction that saturates it at 236 K, across the end of the equation's liquid."""
    x = 2 * mixture({"helium": 1}).saturation_fraction(236, p, of="water")
    state = mixture({"helium": 1 - x, "water": x}).state(np.linspace(150, 236, 861), p, on_error="nan")
    assert not (np.isnan(state.q) & ~np.isnan(state.T)).any() and 0 < state.q[-1] < 1


@pytest.mark.parametrize(
    ("gas", "model", "T", "p"),
    [(A, None, 231, 4e5), ("helium=0.99,water=0.01", None, 180, 1e5), ("helium=0.9,N2=0.1", "multi-fluid", 15, 4e4)],
)
def test_a_component_too_cold_for_its_liquid_is_refused(gas, model, T, p):
    assert cause(lambda: mixture(gas, model=model).state(T, p)) == "third-phase"


def test_a_large_array_finds_the_water_that_one_state_does():
    gas = "methane=0.970357,ethane=0.025,propane=0.00041,n-butane=0.0041,N2=0.00012,water=1.3e-5"
    alone, together = mixture(gas).state(234, 2.83e6), mixture(gas).state(np.full(2100, 234.0), 2.83e6)
    assert 0 < alone.q < 1 and (together.q == alone.q).all()


def test_wet_hydrogen_comes_back_from_p_and_h():
    gas = named("hydrogen=0.78,water=0.22")
    assert gas.state(p=3e5, h=gas.state(336, 3e5).h).T == approx(336, rel=1e-9)


def test_the_dew_point_is_that_of_water_if_water_comes_first():
    assert named(A).state(p=4e5, q=1).T == approx(237.96, abs=0.005)
    assert 271 < named(B).state(p=2.7e6, q=1).T < 272


def test_an_envelope_has_the_dew_line_of_water_or_is_refused():
    line = named("methane=0.9,ethane=0.0999,water=1e-4").envelope()
    assert np.interp(np.log(3e6), np.log(line.p), line.T) == approx(259.633, abs=0.01)
    frosty = named("helium=0.999999,water=1e-8")
    assert cause(frosty.envelope) == "no-envelope" and np.isnan(frosty.envelope("nan").T).all()
    assert dict(frosty.facts())["range"]


def test_an_envelope_goes_on_past_a_third_phase():
    line = named("CO2=0.970394,N2=0.0267,H2S=0.000405,water=0.00249").envelope()
    assert line.critical and set(line.q) == {0, 1} and line.p.max() == approx(7e7, rel=1e-4)


def test_states_that_exist_are_found():
    blend = framework.load("R454C")
    assert blend.state(T=blend.state(p=1e5, q=0).T, q=0).p == approx(1e5, rel=1e-9)
    assert framework.load("R407F").state(T=226.8218, q=0).p == approx(1e5, rel=1e-5)
    T, p = np.meshgrid(np.linspace(230, 340, 24), np.linspace(1e5, 5e6, 25))
    nearly_pure = mixture({"R22": 0.99999, "R32": 1e-5})
    assert nearly_pure.state(276, 2.6e6).rho == approx(1280.095, abs=1e-3)
    assert nearly_pure.state(T, p).rho == approx(framework.load("R22").state(T, p).rho, rel=1e-4)
    impure = named("CO2=0.9906008,water=0.000336,CO=0.0088721,argon=0.0001911")
    assert 5.39e6 < impure.state(T=285.702, q=0).p < 5.41e6
    assert named("CO2=0.9999,water=1e-4").state(p=1.2e6, molar_q=0.9999695794341336).T == approx(245, rel=1e-9)


@pytest.mark.parametrize(
    ("gas", "T", "p"),
    [("N2=0.998764593,n-octane=0.001235407", 211.765, 66.34e6), ("methane=1,n-heptane=1e-5,water=2e-6", 215, 6e6)],
)
def test_a_liquid_that_is_far_from_pure_is_found(gas, T, p):
    peer = Peer(named(gas))
    assert peer.distance(named(gas).state(T, p, phase="vapor", on_error="nan")) < -1e-4
    assert 0 < named(gas).state(T, p).q < 1 and peer.distance(named(gas).state(T, p)) > -1e-8


def test_more_heptane_makes_that_a_third_phase():
    gas = named("methane=1,n-heptane=3e-4,water=2e-6")
    assert cause(lambda: gas.state(215, 6e6)) == "third-phase"
    assert Peer(gas).phases(215, 6e6, np.array(list(gas.composition.values()))) == 3


def test_a_state_whose_cp_is_negative_is_refused_and_never_found():
    blend = named("CO2=0.69,R152a=0.31")
    assert mixture_sweep.ideal_cv(blend, 1530) < -1 and cause(lambda: blend.state(1530, 1e5)) == "no-state"
    state = blend.state(np.linspace(900, 1530, 64), 1e5, on_error="nan")
    assert blend.state(p=1e5, h=state.h).T == approx(state.T, rel=1e-8, nan_ok=True)


def test_a_flash_converges_through_the_rounding_of_an_equation():
    blend, T = named("R22=0.937,R143a=0.063"), np.linspace(125, 250, 40)
    bubble, dew = (blend.state(T, q=q).p for q in (0, 1))
    assert (np.diff(blend.state(T, np.linspace(bubble, dew, 12)[1:-1]).q, axis=0) > 0).all()


def test_a_dew_point_on_a_second_line_is_not_missed():
    gas = named(
        "C1=0.8868,C2=0.0252,C3=0.0131,nC4=0.0034,nC6=0.0017,nC8=0.0005,nC9=6e-5,N2=0.0563,CO2=0.0097,He=0.0032"
    )
    p = gas.state(T=205, q=1, branch="upper").p
    assert p > 6e6 and np.isnan(gas.state(205, [0.9999 * p, 1.0001 * p]).q).tolist() == [False, True]


def test_a_state_beside_the_critical_point_comes_back():
    blend = named("R22=0.82974504,R143a=4.96e-06,CO2=0.166,R134a=0.00425")
    state = blend.state(364.56715267818, 5798307.845769684)
    assert 0 < state.q < 1 and blend.state(p=state.p, s=state.s).T == approx(state.T, rel=1e-9)


def test_a_feed_without_a_root_splits_into_two_liquids():
    blend = named("propane=0.83,R32=0.17")
    state = blend.state(100, 1e5)
    assert state.liquid.composition["R32"] > 0.99 and blend.state(p=1e5, h=state.h).T == approx(100, rel=1e-9)


def test_a_false_root_between_the_branches_is_no_trial_phase():
    stream = mixture("CO2=0.979,N2=0.02,water=0.001", model="multi-fluid")
    assert (stream.state(np.linspace(288, 291, 7), 6.887e6).phase == "liquid").all()


def test_a_split_that_meets_the_enthalpy_but_is_not_stable_is_passed_over():
    gas = named(
        "C1=0.94273084,C2=0.0219,C3=0.00757,nC4=0.0026,iC4=0.00218,iC5=0.000822,nC5=0.00105,nC6=0.000476,nC7=0.00017,"
        "CO2=0.0205,water=1.16e-06"
    )
    state = gas.state(np.linspace(210, 210.1, 40), 6397750)
    assert gas.state(p=state.p, h=state.h).T == approx(state.T, rel=1e-9)


def test_a_shallow_liquid_beside_the_critical_point_leaves_no_holes():
    gas = named(
        "C1=0.95829216,C2=0.0116,C3=0.00391,nC4=0.00146,iC4=0.000884,iC5=0.00048,nC5=0.000935,nC6=0.000333,"
        "nC7=0.000153,nC8=8.48e-05,nC9=1.52e-05,nC10=2.84e-06,N2=0.00245,CO2=0.0194"
    )
    assert (np.diff(gas.state(202.908218828, np.linspace(5.76e6, 5.78e6, 400)).q) > 0).all()


def test_two_liquids_converge_through_that_rounding_too():
    assert (np.diff(named("R22=0.862,propane=0.138").state(np.linspace(115, 130, 40), 1.2e5).q) < 0).all()


def test_an_infinite_result_is_refused():
    assert cause(lambda: named(A).state(1e30, 1e5, extrapolate=True)) == "no-state"


def test_the_normal_branch_is_not_retrograde():
    gas = named("CO2=0.95,N2=0.05")
    with pytest.raises(StateError, match="solutions"):
        gas.state(p=6e6, q=0)
    T = gas.state(p=6e6, q=0, branch="normal").T
    assert np.isnan(gas.state([T - 0.01, T + 0.01], 6e6).q).tolist() == [True, False]


@pytest.mark.parametrize("kind", ["gas", "light", "CO2", "blend"])
def test_a_small_sweep_finds_no_fault(kind):
    rng = np.random.default_rng(3)
    counts, faults = mixture_sweep.sweep(mixture_draws.KINDS[kind](rng), 200, rng)
    assert not faults and counts["two phases"] and counts["one phase"]


def warned(ask):
    with pytest.warns(ModelWarning) as caught:
        state = ask()
    return state, {warning.message.cause: str(warning.message) for warning in caught}


def test_gas_dissolved_in_water_is_unreliable_and_names_the_better_model():
    state, words = warned(lambda: named("CO2=0.5,water=0.5").state(323.15, 1e7))
    assert state.cautions == state.liquid.cautions == {"unreliable": True} and "multi-fluid" in words["unreliable"]
    better = mixture("CO2=0.5,water=0.5", model="multi-fluid").state(323.15, 1e7)
    assert not better.cautions and better.liquid.composition["CO2"] == approx(0.02, rel=0.1)
    assert pickle.loads(pickle.dumps(state)).cautions == state.cautions


@pytest.mark.parametrize("model", ["gerg-2008", "multi-fluid"])
def test_the_false_liquid_of_water_and_heptane_is_unreliable(model):
    gas = mixture({"methane": 0.99952, "water": 200e-6, "n-heptane": 280e-6}, model=model)
    state, words = warned(lambda: gas.state(p=6e6, q=1))
    assert state.T == approx(282.62, abs=0.5) and "water with n-heptane" in words["unreliable"]
    assert not gas.state(290, 6e6).cautions


def test_a_pair_of_ones_own_is_not_called_unreliable():
    assert not mixture("CO2=0.5,water=0.5", pairs={("CO2", "water"): {"gamma_T": 0.95}}).state(323.15, 1e6).cautions


def test_vented_co2_is_warned_of_as_dry_ice():
    stream = named("CO2=0.965,N2=0.02,H2=0.01,O2=0.005")
    h = stream.state(288.15, 12e6).h
    state, words = warned(lambda: stream.state(p=np.array([1e5, 3e6]), h=h))
    assert list(words) == ["solid"] and state.cautions["solid"].tolist() == [True, False]


@pytest.mark.filterwarnings("error")
def test_a_dry_gas_and_a_blend_never_warn():
    T, p = np.meshgrid(np.linspace(217, 400, 12), np.geomspace(1e4, 3e7, 12))
    assert not named("ekofisk").state(T, p).cautions and not named("R455A").state(T, p).cautions
    assert not named("lng").state(110, 1e5).cautions


RICH = "methane=84.99,ethane=6,propane=3,nC4=1,nC5=0.3,nC6=0.1,CO2=3.5,N2=1.1"


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"T": 262, "p": 5e6}, "a second liquid"),
        ({"rho": 55.45597734, "u": -238469.7657}, "a second liquid"),
        ({"T": 250, "rho": 60}, "a second liquid"),
        ({"T": 220, "p": 5e6}, "has no liquid"),
    ],
)
def test_a_third_phase_is_named_with_a_way_on(given, words):
    with pytest.raises(StateError, match=f"water drops out.*{words}.*Leave out water") as caught:
        mixture(f"{RICH},water=0.01", normalize=True).state(**given)
    assert caught.value.cause == "third-phase"
    assert 200 < mixture(RICH, normalize=True).state(**given).T < 270


def test_water_is_not_blamed_for_a_third_phase_that_the_dry_gas_has_too():
    dry = {"methane": 0.5, "H2S": 0.1, "helium": 0.4}
    for shares in (dry, dry | {"water": 1e-30}):
        with pytest.raises(StateError, match="third phase") as caught:
            mixture(shares).state(150, 3e6)
        assert "water drops" not in str(caught.value)


def test_h_and_s_of_a_cold_boiling_liquid_give_its_state_as_closely_as_they_fix_it():
    """dh - T ds = v dp, so the rounding of h and s, under 1e-6 J/kg, leaves p in doubt by rho times that."""
    blend = mixture({"R22": 0.862, "propane": 0.138}, model="multi-fluid")
    state = blend.state(155.85, np.linspace(620, 622, 41))
    found = blend.state(h=state.h, s=state.s)
    assert (abs(found.p - state.p) < 1e-6 * state.rho).all()
    assert found.T == approx(state.T, rel=1e-7) and found.q == approx(state.q, abs=1e-7, nan_ok=True)


def test_a_vapour_fraction_is_found_between_pressures_that_have_a_third_phase():
    gas = named(
        "C1=0.952969,C2=0.0246,C3=0.0101,nC4=0.00384,iC4=0.00225,nC5=0.00188,nC6=0.000284,nC7=0.000141,nC8=9.09e-05,"
        "nC9=3.66e-05,nC10=2.45e-05,N2=0.00187,CO2=0.00163,H2O=0.000284"
    )
    T, p = 219.34321153371613, 7793045.185866378
    assert np.isnan(gas.state(T, [0.95 * p, 1.5 * p], on_error="nan").T).all()
    assert gas.state(T=T, q=gas.state(T, p).q).p == approx(p, rel=1e-9)


def test_dew_points_run_up_to_the_critical_point_without_holes():
    blend, p = named("R448A"), 4605168.856982014
    T = blend.state(p=p, q=1).T
    assert mixture_sweep.phases(blend, T * np.array([1 - 3e-6, 1 + 1e-9]), p).tolist() == [2, 1]
    below = blend.envelope().critical.p * (1 - np.linspace(1e-7, 1e-5, 80))
    dew, bubble = (blend.state(p=below, q=q).T for q in (1, 0))
    assert dew == approx(T, rel=1e-5) and (bubble < T - 0.1).all()


@pytest.mark.parametrize("q", [1e-9, 1e-7, 1e-6])
def test_the_first_vapour_of_a_cold_liquid_is_found_whatever_the_last_digits(q):
    blend = mixture({"R22": 0.862, "propane": 0.138}, model="multi-fluid")
    T = blend.state(p=54.858, q=q).T
    assert blend.state(T + np.arange(-500, 500) * np.spacing(T), 54.858).q == approx(q, rel=0, abs=1e-10)


def test_two_liquids_whose_energy_falls_as_they_warm_are_refused():
    blend = framework.mixture({"propane": 0.83317, "R152a": 0.163, "R143a": 0.00383})
    assert cause(lambda: blend.state(100.49226429692932, 257759.34222747406)) == "third-phase"
    sound = blend.state(110, 1e5)
    assert blend.state(rho=sound.rho, u=sound.u).T == pytest.approx(110, rel=1e-8)
