"""The hard cases of equilibrium, and a small seeded sweep."""

import CoolProp.CoolProp as coolprop
import mixture_sweep
import numpy as np
import pytest
from mixture_cases import composition, named
from pytest import approx

import framework
from framework import StateError, mixture


@pytest.mark.parametrize(
    "name",
    [
        *("nist-21", "rich-gas", "hydrogen-blend", "methane-hexane", "co2-n2", "R407C", "R507A"),
        *("water=0.302,n-pentane=0.698", "n-nonane=0.158,water=0.138,isopentane=0.704", "ethane=0.3,CO2=0.7"),
    ],
)
def test_every_pair_returns_the_stable_state(name):
    checks = ("refusals", "round_trips", "vapor_fractions", "boundary", "stability")
    counts, faults = mixture_sweep.sweep(named(name), 240, np.random.default_rng(1), checks)
    assert not faults and counts["two phases"] and counts["one phase"]


@pytest.mark.parametrize(
    ("name", "T", "p"), [("ekofisk", 220.4036499823912, 6987001.076261624), ("high-co2", 195.5606, 4115815.0)]
)
def test_beside_a_critical_point_and_between_two_loops(name, T, p):
    state = named(name).state(T, p)
    assert 0.4 < state.q < 0.7 and named(name).state(p=p, h=state.h).T == approx(T, rel=1e-9)


@pytest.mark.parametrize("basis", ["q", "molar_q"])
def test_a_vapour_fraction_of_components_that_boil_far_apart(basis):
    mixed = mixture({"hydrogen": 0.73, "n-nonane": 0.27})
    state = mixed.state(262, 228)
    fraction = {basis: state.q if basis == "q" else state.molar.q}
    assert (mixed.state(T=262, **fraction).p, mixed.state(p=228, **fraction).T) == approx((228, 262), rel=1e-8)


def test_the_sweep_tells_an_unstable_state():
    gas, rng = named("methane-ethane"), np.random.default_rng(0)
    supersaturated = gas.state([228.0], 4e6, phase="vapor", on_error="nan")
    assert mixture_sweep.lowest_distance(gas, supersaturated, rng)[0] < mixture_sweep.BELOW_THE_PLANE


def test_the_false_root_of_least_gibbs_energy_is_passed_over():
    assert named("lng").state(150, 1e6, phase="liquid").molar.rho == approx(22271, abs=1)
    assert named("lng").state(150, 1e6, phase="vapor").molar.rho == approx(1054, abs=1)
    assert named("lng").state(150, 1.2e6).molar.rho > 22000


@pytest.mark.parametrize(
    ("name", "T", "p"),
    [("nist-21", 250, 10e6), ("rich-gas", 120, 1e5), ("nist-21", 177.85, 16838.0), ("nist-21", 191, 7e6)],
)
def test_a_third_phase_is_refused(name, T, p):
    with pytest.raises(StateError) as caught:
        named(name).state(T, p)
    assert caught.value.cause == "third-phase"


@pytest.mark.parametrize("amount", [0, 1e-9])
@pytest.mark.parametrize("inputs", [{"T": 200, "p": 3e6}, {"T": 300, "p": 3e6}, {"p": 2e6, "q": 0}, {"T": 220, "q": 1}])
def test_absent_components_and_traces_change_nothing(amount, inputs):
    plain = named("methane-ethane").state(**inputs)
    state = mixture(composition("methane-ethane") | dict.fromkeys(("helium", "propane", "CO2"), amount)).state(**inputs)
    assert (state.T, state.p, state.rho) == approx((plain.T, plain.p, plain.rho), rel=1e-11 + 1e3 * amount)
    side = state.liquid if state.q == state.q else state
    assert 0 < side.fugacity_coefficients["helium"] < np.inf and (side.composition["helium"] > 0) == (amount > 0)


def test_a_heavy_trace_sets_the_dew_point():
    dew = mixture({"methane": 1 - 1e-9, "n-decane": 1e-9}).state(p=1e5, q=1)
    assert dew.liquid.composition["n-decane"] > 0.9 and dew.T > 170


@pytest.mark.parametrize("others", [{}, {"ethane": 0}, {"ethane": 1e-12}])
def test_a_single_component_is_the_pure_fluid(others):
    alone, pure = mixture({"methane": 1} | others), framework.load("methane:gerg-2008")
    wet, names = pure.state(T=150, q=0.3), ("T", "p", "rho", "h", "s", "q", "Z", "cp0", "second_virial", "third_virial")
    for pair in framework.mixtures.PAIRS[1:]:
        state = alone.state(**{name: getattr(wet, name) for name in pair})
        assert state.to_dict(names) == approx(wet.to_dict(names), rel=1e-8)
    names = [name for name in framework.quantities.properties.OF_STATE if alone.has(name)]
    names = [name for name in names if pure.has(name) and name != "phase"]
    for T, p in ((120, 1e6), (150, 1e5), (300, 1e7)):
        assert alone.state(T, p).to_dict(names) == approx(pure.state(T, p).to_dict(names), rel=1e-8, nan_ok=True)
        assert alone.state(T, p).phase == pure.state(T, p).phase
    assert alone.critical == approx(pure.critical, rel=1e-5)


@pytest.mark.parametrize("name", ["R410A", "R507A", "R513A"])
def test_a_near_azeotrope_boils_through_its_narrow_band(name):
    blend, q = named(name), np.linspace(0, 1, 5)
    wet = blend.state(p=np.array([[1e5], [1e6], [3e6]]), q=q)
    assert (np.diff(wet.T) > 0).all()
    assert blend.state(p=wet.p, h=wet.h).rho == approx(wet.rho, rel=1e-7)
    assert blend.state(T=wet.T, q=q).p == approx(wet.p, rel=1e-9)


def test_a_large_array_has_the_states_of_small_ones():
    """Only a large one is spared the test of stability where it is hot."""
    rng = np.random.default_rng(0)
    T, p = rng.uniform(200, 400, 6000), np.exp(rng.uniform(np.log(1e3), np.log(7e7), 6000))
    together = mixture(composition("amarillo")).state(T, p)
    apart = [mixture(composition("amarillo")).state(T[k::12], p[k::12]) for k in range(12)]
    assert all(together.at(slice(k, None, 12)) == part for k, part in enumerate(apart))


@pytest.mark.parametrize("name", ["R454B", "R407C", "R448A"])
def test_a_blend_boils_as_in_coolprop(name):
    peer, blend = coolprop.AbstractState("HEOS", f"{name}.mix"), named(name)
    for q in (0, 0.4, 1):
        peer.update(coolprop.PQ_INPUTS, 1e6, q)
        state = blend.state(p=1e6, molar_q=q)
        assert (state.T, state.rho) == approx((peer.T(), peer.rhomass()), rel=1e-6)
        # CoolProp takes some ideal parts at the critical constants, and not at the reducing ones.
        assert state.molar.h == approx(peer.hmolar(), abs=1.5)
        assert state.molar.s == approx(peer.smolar(), abs=0.05)


def test_the_envelope_is_made_of_bubble_and_dew_points():
    gas = named("lng")
    line = gas.envelope()
    assert line.q[0] == 1 and line.q[-1] == 0 and np.count_nonzero(np.diff(line.q)) == 1
    low = line.p < 0.5 * line.critical.p
    for q in (0, 1):
        here = low & (line.q == q)
        points = gas.state(p=line.p[here], q=q)
        assert (points.T, points.h) == (approx(line.T[here], rel=1e-8), approx(line.h[here], rel=1e-7))
    assert (line.p.max(), line.T.max()) == (line.cricondenbar.p, line.cricondentherm.T)


def test_the_components_can_be_compared_with_other_equations():
    T, p = np.meshgrid([250, 300, 400], [1e6, 1e7])
    short, reference = (framework.load(name).state(T, p).rho for name in ("methane:gerg-2008", "methane"))
    row = framework.compare("methane", "methane:gerg-2008", T=T.ravel(), p=p.ravel(), properties=["rho"]).deviations[0]
    assert 0 < abs(row.largest) == approx(100 * abs(short / reference - 1).max()) and abs(row.largest) < 0.05
