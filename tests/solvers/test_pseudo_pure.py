import numpy as np
import pytest

import framework
from framework import StateError
from framework.quantities.pairs import PAIRS

NAMES = ["air", "R407C", "R410A", "SES36"]


def inside(fluid):
    rng = np.random.default_rng(1)
    T = rng.uniform(fluid.range.T_min + 8, fluid.critical.T - 3, 300)
    return fluid.state(
        p=fluid.state(T=T, q=1).p, q=np.r_[np.zeros(20) + 1, rng.uniform(0, 1, 260), np.zeros(20)], on_error="nan"
    )


@pytest.mark.parametrize("name", NAMES)
def test_between_the_lines_it_is_the_linear_glide(name):
    CP = pytest.importorskip("CoolProp.CoolProp")
    fluid = framework.load(name)
    p = np.geomspace(1e5, 0.9 * fluid.critical.p, 7)
    for q in (0, 0.3, 1):
        for ours, key in (("T", "T"), ("rho", "D"), ("h", "H"), ("s", "S")):
            expected = CP.PropsSI(key, "P", p, "Q", q, fluid.definition.identity.coolprop_name or name)
            assert getattr(fluid.state(p=p, q=q), ours) == pytest.approx(expected, rel=1e-8, abs=1e-4)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("pair", [pair for pair in PAIRS if pair not in (("T", "p"), ("rho", "q"))], ids="-".join)
def test_every_pair_describes_the_same_region(name, pair):
    fluid = framework.load(name)
    wet = inside(fluid)
    found = fluid.state(**{x: getattr(wet, x) for x in pair})
    if pair == ("h", "s"):
        # A liquid may have the h and s of a state with a trace of vapour, and is then the answer.
        assert found.h == pytest.approx(wet.h, nan_ok=True) and found.s == pytest.approx(wet.s, nan_ok=True)
        if name == "SES36":
            return  # Its line is so far from equilibrium that this holds for much vapour too.
        wet = fluid.state(p=wet.p, q=np.where(wet.q > 0, np.maximum(wet.q, 0.1), 0), on_error="nan")
        found = fluid.state(h=wet.h, s=wet.s)
    assert found.T == pytest.approx(wet.T, rel=1e-8, nan_ok=True)
    assert found.rho == pytest.approx(wet.rho, rel=1e-6, nan_ok=True)
    assert found.q[20:-20] == pytest.approx(wet.q[20:-20], abs=1e-7, nan_ok=True)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("pair", [pair for pair in PAIRS if "q" not in pair], ids="-".join)
def test_a_state_beside_a_line_is_one_phase(name, pair):
    fluid = framework.load(name)
    T, away = np.linspace(fluid.range.T_min + 1, fluid.critical.T - 3, 30)[:, None], np.geomspace(1e-3, 0.1, 5)
    for p in (fluid.state(T=T, q=0).p * (1 + away) + 1e3, fluid.state(T=T, q=1).p * (1 - away)):
        state = fluid.state(T, p)
        found = fluid.state(**{x: getattr(state, x) for x in pair})
        assert np.isnan(found.q).all()
        assert found.T == pytest.approx(state.T, rel=1e-8) and found.rho == pytest.approx(state.rho, rel=1e-7)


@pytest.mark.parametrize("name", NAMES)
def test_density_and_quality_find_the_glide(name):
    fluid = framework.load(name)
    wet = fluid.state(p=np.geomspace(1e5, 0.5 * fluid.critical.p, 5)[:, None], q=[0, 0.6, 1])
    assert fluid.state(rho=wet.rho, q=wet.q).p == pytest.approx(wet.p, rel=1e-8)


def test_the_sides_of_a_glide_have_their_own_temperatures():
    fluid = framework.load("R407C")
    wet = fluid.state(p=1e6, q=0.25)
    assert (wet.liquid.T, wet.vapor.T) == pytest.approx((fluid.state(p=1e6, q=0).T, fluid.state(p=1e6, q=1).T))
    assert wet.h == pytest.approx(0.75 * wet.liquid.h + 0.25 * wet.vapor.h) and wet.vapor.T - wet.liquid.T > 5


def test_what_two_lines_leave_open_is_refused():
    air = framework.load("air")
    with pytest.raises(StateError, match="q=") as refused:
        air.saturation(T=80)
    assert refused.value.cause == "two-lines"
    with pytest.raises(StateError, match="between the bubble and the dew line"):
        air.state(80, 1e5)
    assert air.state(80, 1e5, phase="liquid").rho > 800
    line = framework.load("SES36").saturation(T=300)
    assert line.p == framework.load("SES36").state(T=300, q=1).p and line.liquid.rho > 100 * line.vapor.rho


def test_the_ends_of_the_lines():
    air, crossed = framework.load("air"), framework.load("R507A")
    coldest = air.state(T=air.range.T_min, q=0)
    assert air.state(h=coldest.h, s=coldest.s).T == pytest.approx(coldest.T)
    liquid = crossed.state(200, crossed.state(T=200, q=0).p + 0.3)
    assert crossed.state(p=liquid.p, h=liquid.h).T == pytest.approx(200)
    with pytest.raises(StateError, match="two states"):
        air.state(rho=333.8411464765727, q=0.3884807470526572)
    with pytest.raises(StateError, match="near or above the critical point"):
        framework.load("SES36").state(T=450.6999, q=0.05)
    with pytest.raises(framework.OutOfRangeError, match="curve ends"):
        framework.load("R410A").state(p=32.4, rho=28.2, extrapolate=True)


@pytest.mark.parametrize(("name", "p"), [("R407C", 4631697.0), ("R404A", 3734736.0), ("air", 3785019.9)])
def test_every_pressure_under_the_upright_end_of_a_dew_line_has_its_states(name, p):
    state = framework.load(name).state(p=p * (1 - np.geomspace(1e-12, 1e-6, 2000)), q=0.5)
    assert np.ptp(state.T) < 1e-3
