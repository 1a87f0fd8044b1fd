"""The Python interface: loading, values, errors, pickling and threads."""

import multiprocessing
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import python

import framework
from framework import FluidFileError, OutOfRangeError, StateError, UndefinedPropertyError, load
from framework.quantities.pairs import PAIRS
from framework.quantities.properties import OF_STATE


@pytest.mark.parametrize("name", ["Methane", "CH4", "метан", "74-82-8", "methane:GOST", "ch4:gost"])
def test_a_fluid_loads_by_any_of_its_names(name):
    assert (load(name).name, load(name).formulation) == ("methane", "gost")


def test_an_unknown_name_is_answered_with_the_nearest():
    with pytest.raises(FluidFileError, match="Did you mean 'methane'"):
        load("metane")
    with pytest.raises(FluidFileError, match=r"It has .*peng-robinson"):
        load("ethane:redlich")


def test_available_lists_every_formulation():
    assert {"ethane:gsssd", "n-hexane:span-wagner-2003", "ethanol:peng-robinson", "water:coolprop"} <= set(
        framework.available()
    )


def test_scalars_give_floats_with_the_bits_of_arrays(ethane):
    source = ethane.state([150.0, 280.0, 310.0, 500.0], [1e6, 1e6, 5e6, 4e7])
    for pair in (pair for pair in PAIRS if "q" not in pair):
        many = ethane.state(**{name: getattr(source, name) for name in pair})
        for k in range(4):
            one = ethane.state(**{name: getattr(source, name)[k] for name in pair})
            for name in filter(ethane.has, OF_STATE):
                assert type(getattr(one, name)) is (str if name == "phase" else float)
                assert_array_equal(getattr(one, name), getattr(many, name)[k])


def test_integer_single_precision_and_strided_arrays(methane):
    expected = methane.state([300.0, 320.0], 1e6).rho
    for T in (
        np.array([300, 320]),
        np.float32([300, 320]),
        np.array([300.0, 0, 320.0])[::2],
        np.array([300, 320], ">f8"),
    ):
        assert_array_equal(methane.state(T, 1e6).rho, expected)


def test_states_are_values(methane, ethane):
    assert (
        len({methane.state(300, 1e6), methane.state(300.0, 1e6), ethane.state(300, 1e6), methane.state(300, 2e6)}) == 3
    )
    assert methane.state([300, np.nan], 1e6) == methane.state([300, np.nan], 1e6) != methane.state([300, 301], 1e6)


def test_a_state_cannot_be_changed(methane):
    T = np.array([300.0, 320.0])
    state = methane.state(T, 1e6)
    T[0] = 200
    assert state.T[0] == 300 and state.h[0] == methane.state(300, 1e6).h
    with pytest.raises(ValueError, match="read-only"):
        state.h[0] = 0
    for holder, name in ((state, "T"), (methane, "name")):
        with pytest.raises(AttributeError):
            setattr(holder, name, 1)


@pytest.mark.parametrize(
    ("given", "error", "words"),
    [
        ({"T": 701, "p": 1e5}, OutOfRangeError, "T_max = 700 K.*extrapolate"),
        ({"T": 300, "p": 2e8}, OutOfRangeError, "p_max"),
        ({"T": -1, "p": 1e5, "extrapolate": True}, OutOfRangeError, "above zero"),
        ({"T": 300, "p": np.inf, "extrapolate": True}, OutOfRangeError, "finite"),
        ({"T": [300, 20, 30], "p": 1e5}, OutOfRangeError, "2 of 3 points.*index 1.*T = 20 K"),
        ({"T": 300}, StateError, "pairs"),
        ({"T": 300, "h": 1e6}, StateError, "pairs"),
        ({"T": 300, "q": 0.5}, StateError, "critical"),
        ({"T": 150, "q": 1.5}, StateError, "0 to 1"),
        ({"T": "300", "p": 1e5}, StateError, "real number"),
        ({"T": [1, 2], "p": [1, 2, 3]}, StateError, "broadcast"),
    ],
)
def test_bad_input_gets_the_right_error(methane, given, error, words):
    with pytest.raises(error, match=words):
        methane.state(**given)


def test_on_error_nan_computes_the_other_points(methane):
    state = methane.state([300, 20, 150], rho=[30, 30, 100], on_error="nan")
    assert np.isnan([state.h, state.cp]).tolist() == [[False, True, False], [False, True, True]]
    with pytest.raises(UndefinedPropertyError, match="1 of 2"):
        _ = methane.state([300, 150], rho=[30, 100]).cp


def test_transport_has_its_own_range(ethane, hexane):
    with pytest.raises(OutOfRangeError, match="range of conductivity"):
        _ = ethane.state(300, 8e7).conductivity
    assert ethane.state(300, 8e7).viscosity > 0 and ethane.state(300, 8e7, extrapolate=True).conductivity > 0
    with pytest.raises(UndefinedPropertyError, match="no model of viscosity"):
        _ = hexane.state(300, 1e5).viscosity


def test_the_sides_of_a_two_phase_state(methane):
    state, line = methane.state(150, q=0.25), methane.saturation(T=150)
    assert (state.phase, state.liquid.rho, state.vapor.q) == ("two-phase", line.liquid.rho, 1)
    with pytest.raises(UndefinedPropertyError):
        _ = methane.state(300, 1e6).liquid


@pytest.mark.parametrize(("reference", "T", "values"), [("IIR", 273.15, (200e3, 1e3)), ("ASHRAE", 233.15, (0, 0))])
def test_reference_states(ethane, reference, T, values):
    moved = load("ethane", reference=reference)
    liquid = moved.saturation(T=T).liquid
    assert (liquid.h, liquid.s) == pytest.approx(values, abs=1e-7)
    assert moved.state(h=liquid.h + 5e4, s=liquid.s + 200).rho > 0
    assert moved.state(300, 1e6).uncertainty("s") == ethane.state(300, 1e6).uncertainty("s")
    with pytest.raises(OutOfRangeError, match="no saturated liquid"):
        load("methane", reference=reference)


def test_fluids_and_states_pickle():
    fluid = load("ethane", reference="NBP")
    for state in (fluid.state(300, 1e6), fluid.state([200, 250], q=0.5), fluid.state([300.0], rho=5)):
        assert_array_equal(pickle.loads(pickle.dumps(state)).h, state.h)
    assert pickle.loads(pickle.dumps(fluid)) == fluid != load("ethane")
    assert pickle.loads(pickle.dumps(fluid.saturation(T=200))).p == fluid.saturation(T=200).p


def _temperatures(h):
    return load("methane").state(p=2e6, h=h).T


def test_results_do_not_depend_on_threads_neighbours_or_fork(monkeypatch):
    h = np.random.default_rng(0).uniform(3e5, 2e6, 200_001)
    expected = _temperatures(h)
    with ThreadPoolExecutor(8) as pool:
        assert_array_equal(np.concatenate(list(pool.map(_temperatures, np.array_split(h, 37)))), expected)
    if "fork" in multiprocessing.get_all_start_methods():
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert_array_equal(np.concatenate(pool.map(_temperatures, np.array_split(h, 2))), expected)
    monkeypatch.setenv("FRAMEWORK_THREADS", "1")
    assert_array_equal(_temperatures(h[::-1])[::-1], expected)


def test_a_warm_start_imports_no_heavy_library(methane):
    _ = methane.state(300, 5e6).h
    code = "import framework, sys; framework.load('methane').state(300, 5e6).h; print(*sys.modules)"
    assert not {"sympy", "pint", "jsonschema", "numba", "scipy", "pandas"} & set(python(code).stdout.split())


def test_states_and_fluids_show_themselves(methane):
    assert repr(methane.state(150, q=0.5)).startswith("State(methane:gost, T=150 K, p=1.03996e+06 Pa")
    assert "91 to 700 K" in repr(methane)
    for shown in (methane, methane.state(300, 1e6), methane.state(np.full((4, 5), 300), 1e6)):
        assert shown._repr_html_().startswith("<table>")


def test_restating_an_error_leaves_it_as_it_was_also_with_dask():
    pytest.importorskip("distributed")
    error = framework.StateError("first", cause="why")
    twin = error.restated("second")
    assert (error.statement, str(twin), twin.cause, type(twin)) == ("first", "second", "why", framework.StateError)


def test_mixtures_load_on_demand_under_every_name_and_from_a_pickle(tmp_path):
    (tmp_path / "air").write_bytes(pickle.dumps(framework.mixture({"nitrogen": 0.8, "oxygen": 0.2})))
    code = f"""
import pickle, sys, framework
assert "framework.backends.mixture" not in sys.modules and {{"Mixture", "mixture", "mixtures"}} <= set(dir(framework))
air = pickle.load(open({str(tmp_path / "air")!r}, "rb"))
from framework.mixtures.mixture import Mixture
assert type(air) is Mixture is framework.Mixture and framework.mixtures.mixture is framework.mixture
print(*air.composition)
"""
    assert python(code).stdout.split() == ["nitrogen", "oxygen"]


@pytest.mark.parametrize("name", ["water", "R410A:lemmon-2003"])
def test_the_short_cuts_of_floats_give_the_bits_of_arrays(name):
    fluid = framework.load(name)
    line = fluid.state(T=0.8 * fluid.critical.T, q=1)
    T, p, h, rho = line.T, 1.001 * line.p, line.h - 100, 0.9 * line.rho
    for make in (
        lambda x: fluid.state(x(T), p, phase="vapor"),
        lambda x: fluid.metastable("vapor", p=x(p), h=h),
        lambda x: fluid.homogeneous(x(T), rho),
        lambda x: fluid.state(p=x(p / 2), h=h),
    ):
        for state in (make(float), make(float)):  # the first call makes the short cut
            row = make(np.atleast_1d)
            assert all(getattr(state, x) == getattr(row, x)[0] for x in ("rho", "h", "u", "Z", "cp0", "viscosity"))
            assert state.derivative("h", "T", "p") == row.derivative("h", "T", "p")[0]
