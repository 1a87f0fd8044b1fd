"""States at the edges of the diagram: metastable, colder than the saturation curve, and beside the ice."""

import numpy as np
import pytest
from metastable import disagreements

import framework
from framework import OutOfRangeError, StateError
from framework.quantities.pairs import PAIRS

WITHOUT_Q = [pair for pair in PAIRS if "q" not in pair]


@pytest.mark.parametrize("name, T, p, phase", [("ethane", 282.45, 3e5, "liquid"), ("nitrogen", 105, 5e6, "vapor")])
def test_a_root_past_a_loss_of_stability_is_refused(name, T, p, phase):
    with pytest.raises(StateError, match="not even a metastable one"):
        framework.load(name).state(T, p, phase=phase)


@pytest.mark.parametrize("name", ["ethane", "nitrogen", "water", "fluorine"])
def test_metastable_states_end_where_a_fine_walk_ends(name):
    assert disagreements(framework.load(name), temperatures=40) == []


@pytest.mark.parametrize("other", ["h", "s"])
def test_an_imposed_phase_is_found_from_pressure_and_a_caloric_property(other):
    water = framework.load("water")
    for phase, T in (("liquid", [300.0, 455.0, 500.0]), ("vapor", [440.0, 452.0, 900.0])):
        state = water.state(T, 1e6, phase=phase)
        found = water.metastable(phase, p=1e6, **{other: getattr(state, other)})
        assert found.T == pytest.approx(T, rel=1e-10) and found.rho == pytest.approx(state.rho, rel=1e-9)
    with pytest.raises(StateError, match="no liquid here"):
        water.metastable("liquid", p=1e6, **{other: getattr(water.state(900, 1e6), other)})


def test_the_bare_equation_is_not_clamped():
    state = framework.load("methane").homogeneous(185, 120)
    assert state.q != state.q and 1 + state.A1 < 0
    assert state.derivative("p", "rho", "T") == pytest.approx(state.fluid.R * 185 * (1 + state.A1))
    assert state.cp < state.cv


def test_cold_vapour_is_extrapolated():
    assert framework.load("water").state(253.15, 50, extrapolate=True).rho == pytest.approx(4.27994e-4, rel=2e-6)


@pytest.mark.parametrize("pair", WITHOUT_Q, ids="-".join)
def test_one_phase_needs_no_saturation_curve(pair):
    water = framework.load("water")
    state = water.state([253.15, 230, 200, 150], [50, 1, 1e-3, 1e-9], extrapolate=True)
    assert water.domes[0].T_low > 230 and state.Z == pytest.approx(1, abs=1e-3)
    found = water.state(**{x: getattr(state, x) for x in pair}, extrapolate=True)
    assert found.T == pytest.approx(state.T, rel=1e-9) and found.h == pytest.approx(state.h, rel=1e-9)


def test_a_phase_that_is_in_doubt_below_the_curve_is_refused():
    with pytest.raises(OutOfRangeError, match="clearly one phase"):
        framework.load("water").state(200, 0.4, extrapolate=True)


def test_water_is_liquid_at_zero_celsius():
    water = framework.load("water")
    assert water.state(273.15, 101325).rho == pytest.approx(999.843, abs=5e-4)
    assert water.saturation(T=273.15).p == pytest.approx(611.21, abs=5e-3) and water.range.T_min == 273.16
    for refused in ({"T": 273.1, "p": 101325}, {"T": 273.1, "q": 0}, {"T": 260, "p": 10}, {"T": 250, "p": 2.1e8}):
        with pytest.raises(OutOfRangeError):
            water.state(**refused)


@pytest.mark.parametrize("pair", WITHOUT_Q, ids="-".join)
def test_water_reaches_its_melting_line(pair):
    water = framework.load("water")
    assert water.state(rho=1046.7, u=-30967).T == pytest.approx(265.209, abs=5e-4)
    T = np.array([252.0, 258.0, 265.0])
    state = water.state(T, water.melting_pressure(T, solid="below") * 1.02)
    found = water.state(**{x: getattr(state, x) for x in pair})
    assert found.T == pytest.approx(T, rel=1e-9) and found.p == pytest.approx(state.p, rel=1e-7)
    with pytest.raises(OutOfRangeError, match="solid"):
        water.state(258, water.melting_pressure(258, solid="below") * 0.98)


@pytest.mark.parametrize("name", ["methane", "n-hexane", "water"])
def test_density_and_quality_give_the_state_or_name_both(name):
    fluid = framework.load(name)
    T = np.linspace(fluid.range.T_min, fluid.critical.T - 1, 25)[:, None]
    wet = fluid.state(T=T, q=[0, 0.01, 0.3, 0.7, 1])
    found = fluid.state(rho=wet.rho, q=wet.q, on_error="nan")
    single = np.isfinite(found.T)
    assert single[:, 3:].all() and single[2:, 0].all() and not single.all()
    assert found.T[single] == pytest.approx(wet.T[single], rel=1e-9)
    for T, rho, q in zip(wet.T[~single], wet.rho[~single], wet.q[~single], strict=True):
        with pytest.raises(StateError, match="two states") as refused:
            fluid.state(rho=rho, q=q)
        assert min(abs(x - T) for x in refused.value.limit.values()) < 1e-6
    with pytest.raises(OutOfRangeError):
        fluid.state(rho=5000, q=0)


@pytest.mark.parametrize("name, T, q", [("chlorine", 416.8653533, 0.8207939), ("methanol", 513.3685036, 0.3410382)])
def test_density_and_quality_under_an_oddly_shaped_top(name, T, q):
    fluid = framework.load(name)
    try:
        assert fluid.state(rho=fluid.state(T=T, q=q).rho, q=q).T == pytest.approx(T, abs=1e-6)
    except StateError as refused:
        assert refused.cause in ("two-solutions", "in-gap")


def test_two_solutions_that_nearly_meet_are_named():
    with pytest.raises(StateError, match="two states"):
        framework.load("ethanol").state(rho=273.22181503013434, q=0.4950818187620788)


def test_the_coldest_liquid_is_found_from_h_and_s_that_rounding_has_moved():
    ethane = framework.load("ethane")
    liquid = ethane.state(T=ethane.range.T_min, q=0)
    moved = np.linspace(-1e-13, 1e-13, 9)
    found = ethane.state(h=liquid.h * (1 + moved), s=liquid.s * (1 + moved[:, None]))
    assert found.T == pytest.approx(liquid.T, rel=1e-5)


def test_an_isochore_that_leaves_the_solid_above_the_range_is_too_dense_whatever_the_rounding():
    """This entropy is a hot gas's, so the state is far above the melting temperature."""
    ethanol = framework.load("ethanol")
    for k in range(12):
        with pytest.raises(framework.OutOfRangeError) as caught:
            ethanol.state(rho=1012.6258 * (1 + k * 1e-6), s=7408.5)
        assert caught.value.cause == "too-dense"
