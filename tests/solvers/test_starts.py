"""Starting points only save steps: the states are those of the bracketed searches, by every route."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import framework
from framework.backends.pure.solvers import layout as L
from framework.compiler.calls import Kernel

PAIRS = [("T", "p"), ("p", "h"), ("p", "s"), ("rho", "u")]
NAMES = ("T", "p", "rho", "q", "h", "s", "cp", "u", "viscosity")


def inputs_of(fluid, pair, count):
    """All over the range and past it, and on both sides of the saturation line at every distance."""
    rng, (T_min, T_max, p_max) = np.random.default_rng(0), fluid.range
    T, p = np.exp(rng.uniform(np.log([0.95 * T_min, 1e-3]), np.log([1.05 * T_max, 1.2 * p_max]), (count, 2))).T
    anywhere = fluid.state(T, p, extrapolate=True, on_error="nan")
    T = fluid.critical.T - (fluid.critical.T - T_min) * rng.uniform(0, 1, count) ** 2
    line = fluid.state(T, q=rng.integers(0, 2, count), on_error="nan")
    away = rng.choice([-1, 1], count) * 10 ** rng.uniform(-8, -1, count)
    scale = {"p": line.p, "s": fluid.R, "h": fluid.R * T, "u": fluid.R * T}[pair[1]]
    first, second = (getattr(line, name) for name in pair)
    return np.r_[getattr(anywhere, pair[0]), first], np.r_[getattr(anywhere, pair[1]), second + away * scale]


def check_against_the_searches(fluid, pair, count):
    given, solver = inputs_of(fluid, pair, count), fluid._engine.solver(pair, False)
    bare = Kernel(solver.code, 2, solver.outputs, solver.table.replace(starts=None), solver.option)
    (T, p, rho, q, status), expected = solver(*given)[:5], bare(*given)[:5]
    assert_array_equal(status == L.OK, expected[4] == L.OK)
    assert_array_equal(np.isnan(q), np.isnan(expected[3]))
    assert_allclose([T, rho], expected[[0, 2]], rtol=2e-11)
    assert np.nanmax(abs(p - expected[1]) / (p + rho * fluid.R * T)) < 2e-11


@pytest.mark.parametrize("name", ["methane", "water"])
@pytest.mark.parametrize("pair", PAIRS)
def test_the_states_are_those_of_the_searches(name, pair):
    check_against_the_searches(framework.load(name), pair, 20_000)


@pytest.mark.parametrize("pair", PAIRS)
def test_one_step_serves_most_states(methane, pair):
    rng = np.random.default_rng(0)
    known = methane.state(rng.uniform(120, 600, 4000), 10 ** rng.uniform(5, 7.9, 4000))
    T = methane._engine.first_pass(pair, False)(*(getattr(known, name) for name in pair))[0]
    assert 0.95 < np.isfinite(T).mean()


@pytest.mark.parametrize("extrapolate", [False, True])
@pytest.mark.parametrize("pair", PAIRS)
def test_every_route_has_the_same_bits(methane, pair, extrapolate):
    given, options = inputs_of(methane, pair, 400), {"extrapolate": extrapolate, "on_error": "nan"}
    whole, f = (
        methane.state(**dict(zip(pair, given, strict=True)), **options),
        methane.function(pair, NAMES, extrapolate=extrapolate),
    )
    rows = np.transpose(given).tolist()
    singles = [methane.state(**dict(zip(pair, row, strict=True)), **options) for row in rows]

    def read(state):
        return [getattr(state, name) for name in NAMES[::-1]][::-1]

    expected = np.transpose(read(whole))
    assert_array_equal(np.transpose(read(pickle.loads(pickle.dumps(whole)))), expected)
    assert_array_equal(np.transpose(read(whole.at(np.arange(100)))), expected[:100])
    assert_array_equal([read(whole.at(k)) for k in range(len(rows))], expected)
    assert_array_equal([read(state) for state in singles], expected)
    assert_array_equal([read(state) for state in pickle.loads(pickle.dumps(singles))], expected)
    assert_array_equal([f(*row) for row in rows], expected)


@pytest.mark.parametrize("pair", PAIRS[:3])
def test_a_solvers_h_and_s_are_those_of_its_temperature_and_density(methane, pair):
    state = methane.state(**dict(zip(pair, inputs_of(methane, pair, 5000), strict=True)), on_error="nan")
    dry = state.at(np.flatnonzero(np.isfinite(state.T) & np.isnan(state.q)))
    again = methane.homogeneous(dry.T, dry.rho)
    assert_allclose(dry.h / (methane.R * dry.T), again.h / (methane.R * dry.T), rtol=0, atol=1e-12)
    assert_allclose(dry.s / methane.R, again.s / methane.R, rtol=0, atol=1e-12)


def test_imposing_the_stable_phase_changes_no_bit(methane):
    T = np.linspace(100, 150, 50)
    for phase, p in (("liquid", 3e6), ("vapor", 1e4)):
        stable, imposed = methane.state(T, p), methane.state(T, p, phase=phase)
        assert_array_equal([imposed.rho, imposed.h, imposed.s], [stable.rho, stable.h, stable.s])
        assert_array_equal(methane.metastable(phase, p=p, h=stable.h).s, methane.state(p=p, h=stable.h).s)


@pytest.mark.parametrize("pair", PAIRS)
def test_two_passes_give_the_bits_of_one(methane, pair):
    given = inputs_of(methane, pair, 5000)
    state = methane.state(**dict(zip(pair, given, strict=True)), on_error="nan")
    assert_array_equal([state.T, state.p, state.rho, state.q], methane._engine.solver(pair, False)(*given)[:4])


@pytest.mark.parametrize("pair", [("p", "h"), ("p", "s"), ("p", "u"), ("rho", "h"), ("rho", "s"), ("rho", "u")])
def test_a_wet_state_just_under_the_top_of_the_dome_stays_wet(pair):
    fluid, rng = framework.load("m-xylene"), np.random.default_rng(0)
    T = np.append(fluid.critical.T * (1 - 10 ** rng.uniform(-6.5, -2, 5000)), 616.88928)
    q = np.append(abs(rng.integers(0, 2, 5000) - 10 ** rng.uniform(-3, -1, 5000)), 0.999)
    known = fluid.state(T, q=q)
    assert_allclose(fluid.state(**{name: getattr(known, name) for name in pair}).q, q, atol=5e-4)
