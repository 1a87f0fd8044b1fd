"""Every pair of inputs, derivatives of any order, compiled functions, and the short cut for single states."""

import copy
import pickle
import threading

import numpy as np
import pytest

import framework
from framework.quantities.properties import TABLE

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")

NEW_PAIRS = [("T", "s"), ("p", "rho"), ("p", "u"), ("h", "s"), ("rho", "h"), ("rho", "s"), ("rho", "u")]
GAS = {"methane": 0.85, "ethane": 0.08, "propane": 0.04, "N2": 0.03}
STREAM = {"CO2": 0.96, "N2": 0.04}


def same_bits(a, b):
    return np.array_equal(a, b, equal_nan=True)


@pytest.mark.parametrize("pair", NEW_PAIRS, ids="-".join)
@pytest.mark.parametrize(
    ("fractions", "coldest"), [(GAS, 110), (STREAM, 217), ({"CO2": 1 - 1e-6, "N2": 1e-6}, 217)], ids=str
)
def test_states_come_back_from_every_pair(fractions, coldest, pair):
    mixture, rng = framework.mixture(fractions), np.random.default_rng(0)
    dry = mixture.state(rng.uniform(coldest, 500, 60), 10 ** rng.uniform(2, 7.8, 60))
    wet = mixture.state(p=rng.uniform(4.6e6, 5.5e6, 20), q=np.r_[0, 1, 1e-6, rng.random(17)], branch="upper")
    for state in (dry, wet):
        found = mixture.state(**{name: getattr(state, name) for name in pair})
        for name in ("T", "p", "rho"):
            np.testing.assert_allclose(getattr(found, name), getattr(state, name), rtol=1e-8)


def test_a_pair_takes_the_energy_on_the_chosen_reference_state():
    blend = framework.load("R454B", reference="IIR")
    liquid = blend.state(273.15, q=0)
    assert blend.state(rho=liquid.rho, u=2e5 - liquid.p / liquid.rho).T == pytest.approx(273.15, rel=1e-9)
    assert blend.state(h=2e5, s=1e3).p == pytest.approx(liquid.p, rel=1e-6)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"rho": 10, "u": 5e6}, "too-hot"),
        ({"rho": 10, "u": -2e6}, "too-cold"),
        ({"p": 1e6, "u": 5e6}, "too-hot"),
        ({"p": 1e6, "rho": 1e-3}, "too-hot"),
        ({"p": 1e9, "u": 0}, "too-dense"),
        ({"T": 300, "s": -1e4}, "too-dense"),
    ],
)
def test_values_outside_the_range_are_refused(given, cause):
    with pytest.raises(framework.OutOfRangeError) as caught:
        framework.mixture({"methane": 0.9, "N2": 0.1}).state(**given)
    assert caught.value.cause == cause


def difference(mixture, state, read, wrt, const, step):
    """Of the fourth order, between states that are solved anew."""
    here = getattr(state, wrt)
    moved = mixture.state(**{wrt: here * (1 + step * np.array([-2, -1, 1, 2])), const: getattr(state, const)})
    return read(moved) @ np.array([1, -8, 8, -1]) / (12 * step * here)


@pytest.mark.parametrize("model", ["gerg-2008", "peng-robinson", "aga8-detail"])
def test_higher_derivatives_of_one_phase_are_the_slopes_of_lower_ones(model):
    mixture = framework.mixture(STREAM, model=model)
    state = mixture.state(340, 9e6)
    # The ideal gases of a cubic model keep their files' gas constants in s, and those differ by 6e-6 from its own.
    mismatch = 6e-6 * (model == "peng-robinson")
    for of, wrt, const in [("cp", "T", "p"), ("cv", "rho", "T"), ("w", "p", "s"), ("cp0", "T", "p")]:
        expected = difference(mixture, state, lambda x, of=of: getattr(x, of), wrt, const, 3e-4)
        assert state.derivative(of, wrt, const) == pytest.approx(expected, rel=1e-7 + mismatch * (const == "s"))
    for names in [("rho", "h", "p"), ("g", "T", "rho"), ("w", "T", "p"), ("third_virial", "T", "p")]:
        expected = difference(mixture, state, lambda x, names=names: x.derivative(*names), "T", "p", 3e-4)
        assert state.second_derivative(*names, "T", "p") == pytest.approx(
            expected, rel=1e-7 + mismatch * ("g" in names)
        )


@pytest.mark.parametrize("q", [1e-3, 0.4, 0.999])
def test_second_derivatives_of_two_phases_are_the_slopes_of_first_ones(q):
    mixture = framework.mixture(GAS)
    state = mixture.state(p=3e6, q=q)
    for names in [("rho", "h", "p"), ("p", "rho", "s"), ("u", "T", "p"), ("g", "T", "rho"), ("q", "p", "h")]:
        for wrt, const in [("p", "q"), ("T", "rho")]:
            expected = difference(mixture, state, lambda x, names=names: x.derivative(*names), wrt, const, 1e-5)
            assert state.second_derivative(*names, wrt, const) == pytest.approx(expected, rel=1e-6)


def test_derivatives_along_the_dew_line():
    blend = framework.load("R454B")
    dew = blend.state(p=1e6, q=1)
    assert dew.derivative("cp", "p", "q") == pytest.approx(difference(blend, dew, lambda x: x.cp, "p", "q", 1e-3), 1e-8)
    expected = difference(blend, dew, lambda x: x.derivative("T", "p", "q"), "p", "q", 1e-3)
    assert dew.second_derivative("T", "p", "q", "p", "q") == pytest.approx(expected, rel=1e-8)
    with pytest.raises(framework.UndefinedPropertyError, match="two-phase"):
        blend.state(p=1e6, q=0.5).derivative("cp", "p", "q")


def test_derivatives_are_coolprops_and_have_the_same_bits_in_arrays():
    real = pytest.importorskip("CoolProp.CoolProp")
    from framework.coolprop import PropsSI

    fluid, blend = "R32[0.6]&R1234yf[0.4]", framework.mixture({"R32": 0.6, "R1234yf": 0.4})
    peer = real.AbstractState("HEOS", "R32&R1234yf")
    peer.set_mole_fractions([0.6, 0.4])
    states = blend.state([260, 350], 2e6)
    for k in range(2):
        state = states.at(k)
        for output in ("d(d(P)/d(Dmass)|T)/d(T)|Dmass", "d(d(Dmass)/d(Hmass)|P)/d(P)|Hmass", "PIP"):
            expected = real.PropsSI(output, "T", state.T, "P", state.p, fluid)
            assert PropsSI(output, "Dmass", state.rho, "Umass", state.u, fluid) == pytest.approx(expected, rel=2e-5)
        peer.update(real.PT_INPUTS, state.p, state.T)
        assert state.phase_identification == pytest.approx(peer.PIP(), rel=1e-9)
        assert state.phase_identification == states.phase_identification[k]


@pytest.mark.parametrize("pair", [("T", "p"), ("h", "p"), ("p", "q"), ("rho", "u")], ids="-".join)
@pytest.mark.parametrize("fractions", [{"R32": 0.8, "R1234yf": 0.2}, {"R32": 0.9995, "R1234yf": 0.0005}], ids=str)
def test_functions_and_single_states_have_the_bits_of_arrays(fractions, pair):
    blend = framework.mixture(fractions, reference="IIR")
    names = [name for name in TABLE if blend.has(name) and name not in ("phase_identification", "latent_heat", "dp_dT")]
    base = blend.state(p=1e6, h=[1.5e5, *blend.state(p=1e6, q=[0, 0.3, 1]).h, 6e5, np.nan])
    given = {name: [0, 0.3, 1, 0.7, 2, 0] if name == "q" else getattr(base, name).tolist() for name in pair}
    states, function = blend.state(**given, on_error="nan"), blend.function(pair, names)
    for k, row in enumerate(zip(*given.values(), strict=True)):
        expected = [getattr(states, name)[k] for name in names]
        alone = blend.state(**dict(zip(pair, row, strict=True)), on_error="nan")
        assert same_bits(function(*row), expected)
        assert same_bits([getattr(alone, name) for name in names], expected)


def test_a_state_by_the_short_cut_is_a_whole_state():
    gas = framework.mixture(GAS)
    first, _, third = (gas.state(190, 3e6) for _ in range(3))
    assert third.liquid.composition == first.liquid.composition
    assert pickle.loads(pickle.dumps(third)).vapor.h == first.vapor.h == third.at(0).vapor.h
    with pytest.raises(framework.OutOfRangeError):
        gas.state(10.0, 3e6)
    assert same_bits(gas.state([190, 190], 3e6).rho, [first.rho] * 2)
    stream = framework.mixture(STREAM)
    for _ in range(3):
        with pytest.warns(framework.ModelWarning, match="solid"):
            stream.state(180, 1e6)


def test_mixtures_of_the_same_components_do_not_disturb_each_other():
    gases = [framework.mixture({"methane": x, "ethane": 1 - x}) for x in (0.8, 0.9)]
    expected = [copy.deepcopy(gas).state([300], 5e6, phase="vapor").h[0] for gas in gases]
    for k in (0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1):
        assert gases[k].state(300, 5e6, phase="vapor").h == expected[k]


def test_numba_calls_a_function_from_many_threads():
    numba = pytest.importorskip("numba")
    gas = framework.mixture(GAS)
    function, h = gas.function(("p", "h"), ("T", "viscosity")), np.linspace(-6e5, 0, 300)

    @numba.njit(nogil=True)
    def fill(out):
        for k in range(h.size):
            out[0, k], out[1, k] = function(3e6, h[k])

    found, states = np.zeros((12, 2, h.size)), gas.state(p=3e6, h=h, on_error="nan")
    threads = [threading.Thread(target=fill, args=(out,)) for out in found]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert all(same_bits(out, [states.T, states.viscosity]) for out in found)


def test_what_has_no_function_says_why():
    with pytest.raises(framework.StateError, match="one composition"):
        framework.mixture({"methane": [0.9, 0.8], "N2": [0.1, 0.2]}).function(("T", "p"), ("rho",))
    detail = framework.mixture(GAS, model="aga8-detail")
    with pytest.raises(framework.StateError, match='phase="vapor"'):
        detail.function(("T", "p"), ("rho",))
    assert detail.function(("T", "p"), ("Z",), phase="vapor")(290, 5e6) == (detail.state(290, 5e6).Z,)
