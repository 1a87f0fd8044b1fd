"""Every pair finds its way back to the state, and thermodynamic identities hold."""

import itertools

import numpy as np
import pytest
import round_trips
from hypothesis import example, given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from support import SHIPPED, STANDARDS

import framework
from framework.quantities.pairs import PAIRS

CLOSED = [path for path in SHIPPED if path.stem != "n-hexane"]
stem = {"ids": lambda path: path.stem}


@pytest.mark.parametrize("path", SHIPPED, **stem)
def test_round_trips(path):
    fluid = framework.load(path)
    solved = dict.fromkeys(PAIRS, 0)
    for state, pair in itertools.product(round_trips.sample(fluid, 6000, seed=1), PAIRS):
        outcome = round_trips.round_trip(state, pair)
        solved[pair] += np.count_nonzero(outcome.tried & np.isfinite(outcome.found.T))
        assert not outcome.refused.any() and not outcome.wrong.any(), pair
        if path.stem == "n-hexane":
            assert np.all(outcome.found.T[outcome.second] < state.T[outcome.second]), pair
        else:
            # Only a trace of vapour near the triple point leaves T loose.
            assert np.all(state.q[outcome.second] < 1e-4), pair
    # A sixth of the sample lies in the dome, and two thirds outside it.
    assert all(count >= (500 if "q" in pair else 3000) for pair, count in solved.items()), solved


@pytest.mark.parametrize("name", STANDARDS)
def test_a_million_T_p_states_are_stable_and_give_p_back(name):
    fluid = framework.load(name)
    states = [state for state in round_trips.sample(fluid, 1_500_000) if np.isnan(state.q).all()]
    T, p = (np.concatenate([getattr(state, x) for state in states]) for x in ("T", "p"))
    state = fluid.state(T, p)
    assert T.size >= 1_000_000
    ideal = state.rho * fluid.R * T
    assert np.all(abs(ideal * (1 + state.A0) - p) <= 1e-12 * p + 1e-11 * ideal)
    line = fluid.saturation(T=np.where(T < fluid.critical.T * (1 - 5e-8), T, np.nan))
    assert np.isfinite(line.p).sum() > 100_000
    assert not np.any((state.rho > line.vapor.rho) & (state.rho < line.liquid.rho))
    assert not np.any((p > line.p) & (state.rho < line.liquid.rho))


ends = st.sampled_from([0.0, 1.0]) | st.floats(0, 1)


def test_round_trips_on_the_edges():
    solved = []

    @given(st.sampled_from(STANDARDS[:3]), st.sampled_from(list(PAIRS)), ends, ends, st.booleans())
    def check(name, pair, x, y, boiling):
        fluid = framework.load(name)
        T_min, T_max, p_max = fluid.range
        if boiling or "q" in pair:
            state = fluid.state([T_min + x * (fluid.critical.T * (1 - 1e-7) - T_min)], q=y, on_error="nan")
        else:
            state = fluid.state([T_min + x * (T_max - T_min)], p_max * 1e-9**y, on_error="nan")
        outcome = round_trips.round_trip(state, pair)
        assert np.isnan(state.T) or not (outcome.refused | outcome.wrong)
        solved.append(bool(np.isfinite(outcome.found.T).all()))

    check()
    assert np.mean(solved) > 0.4


@example("methane", ("T", "p"), 350.0, 100.0)
@given(st.sampled_from(STANDARDS), st.sampled_from(list(PAIRS)), st.floats(), st.floats())
def test_any_input_gives_a_state_in_range_or_one_of_our_errors(name, pair, a, b):
    fluid = framework.load(name)
    try:
        state = fluid.state(**dict(zip(pair, (a, b), strict=True)))
    except (framework.StateError, framework.OutOfRangeError):
        assert not (pair == ("T", "p") and 300 < a < 400 and 1 < b < 1e3), "a dilute gas is refused"
        assert np.isnan(fluid.state(**dict(zip(pair, (a, b), strict=True)), on_error="nan").rho)
    else:
        assert a != a or b != b or (state.rho > 0 and 0 < state.p <= 1.001e8 and 90 < state.T < 701)


def test_a_trace_of_vapour_at_T_min_is_not_pushed_out_of_range():
    ethanol = framework.load("ethanol")
    state = ethanol.state(160, q=np.geomspace(1e-9, 1e-3, 2000))
    assert_allclose(ethanol.state(h=state.h, s=state.s).T, 160, rtol=1e-5)


@pytest.mark.parametrize("path", CLOSED, **stem)
def test_the_saturation_curve_has_equal_gibbs_energy_and_obeys_clapeyron(path):
    fluid = framework.load(path)
    line = fluid.saturation(T=np.linspace(fluid.range.T_min, 0.9999 * fluid.critical.T, 2000))
    assert np.all(abs(line.liquid.g - line.vapor.g) < 1e-10 * fluid.R * line.T)
    assert_allclose(fluid.saturation(p=line.p).T, line.T, rtol=1e-13)
    assert_allclose(line.latent_heat / (line.T * (1 / line.vapor.rho - 1 / line.liquid.rho)), line.dp_dT, rtol=1e-10)
    inner = line.T[1:-1]
    slope = (fluid.saturation(T=inner + 1e-4).p - fluid.saturation(T=inner - 1e-4).p) / 2e-4
    assert_allclose(slope, line.dp_dT[1:-1], rtol=1e-7)


@pytest.mark.parametrize("name", STANDARDS[:3])
@pytest.mark.parametrize(("Tr", "delta"), [(0.8, 2.5), (0.8, 0.02), (1.1, 1.0), (0.85, 0.6)])
def test_derivatives_agree_with_finite_differences(name, Tr, delta):
    fluid = framework.load(name)
    T, rho = Tr * fluid.critical.T, delta * fluid.critical.rho
    state, steps = fluid.state(T, rho=rho), np.array([1 + 1e-6, 1 - 1e-6])
    moved = fluid.state(T * steps, rho=rho), fluid.state(T, rho=rho * steps)
    slopes = {x: [np.diff(getattr(side, x))[0] for side in moved] for x in ("T", "p", "rho", "h", "s", "u", "g")}
    for of, wrt, const in itertools.permutations(slopes, 3):
        if (
            state.phase == "two-phase"
            and sum(x in ["T", "p", "g"] for x in (of, wrt, const)) > 1
            and const in ["T", "p", "g"]
        ):
            continue
        above, below = (np.linalg.det([slopes[x], slopes[const]]) for x in (of, wrt))
        assert state.derivative(of, wrt, const) == pytest.approx(above / below, rel=2e-5), (of, wrt, const)


def test_derived_properties_are_their_definitions(ethane):
    s = ethane.state([200, 300, 400], [1e5, 1e7, 6e6])
    for value, definition in [
        (s.joule_thomson, s.derivative("T", "p", "h")),
        (s.compressibility, s.derivative("rho", "p", "T") / s.rho),
        (s.expansivity, -s.derivative("rho", "T", "p") / s.rho),
        (s.w**2, s.derivative("p", "rho", "s")),
        (s.isentropic_exponent, s.rho * s.w**2 / s.p),
        (s.u, s.h - s.p / s.rho),
        (s.prandtl, s.kinematic_viscosity / s.diffusivity),
        (s.molar.rho, s.rho / 0.03006904),
        (np.log(s.fugacity_coefficient * s.p / 1e-6), (s.g - ethane.state(s.T, 1e-6).g) / (ethane.R * s.T)),
    ]:
        assert_allclose(value, definition, rtol=1e-10)


def test_a_metastable_root_exists_only_up_to_the_spinodal(methane):
    assert 357 < methane.state(150, 9e5, phase="liquid").rho < methane.saturation(T=150).liquid.rho
    with pytest.raises(framework.StateError, match="no vapor"):
        methane.state(150, 1e7, phase="vapor")
    with pytest.raises(framework.StateError):
        methane.state(p=1e6, h=9e5, phase="vapor")


def test_n_hexane_keeps_its_open_dome_and_its_jump(hexane):
    top = hexane.saturation(T=507.85)
    assert (top.vapor.rho, top.liquid.rho) == pytest.approx((205, 275), abs=2)
    assert hexane.critical[::2] == (507.85, 233.6)
    below, above = (hexane.state(507.85 + dT, 1e7) for dT in (-1e-6, 1e-6))
    assert below.h - above.h == pytest.approx(8.4e3, abs=50)
    assert hexane.state(p=1e7, h=above.h).T < 507
    with pytest.raises(framework.StateError, match="gap"):
        hexane.state(508.0, rho=236)
