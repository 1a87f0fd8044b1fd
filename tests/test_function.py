"""`Fluid.function`, against `Fluid.state`."""

import doctest
import gc
import math
import pickle

import numba
import numpy as np
import pint
import pytest
from support import ROOT, python

import framework
from framework.quantities.pairs import PAIRS
from framework.quantities.properties import OF_STATE


def _numbers(fluid):
    return [name for name in OF_STATE if name != "phase" and fluid.has(name)]


def _samples(fluid):
    """Liquid, gas and supercritical states; then the dome and its sides."""
    T, p = fluid.critical.T, fluid.critical.p
    single = fluid.state(T * np.array([0.7, 0.9, 1.1]), p * np.array([2, 0.1, 3]))
    return single, fluid.state(T=0.8 * T, q=np.array([0, 0.3, 1]))


@pytest.mark.parametrize("name", ["methane", "n-hexane", "R410A", "R32"])
@pytest.mark.parametrize("pair", PAIRS, ids="-".join)
def test_every_pair_and_property_has_the_bits_of_a_state(name, pair):
    """The fluids have one sheet, two sheets, two lines, and corresponding states."""
    fluid = framework.load(name)
    outputs, answered = _numbers(fluid), 0
    f, backwards = fluid.function(pair, outputs), fluid.function(pair[::-1], outputs[::-1])
    for sample in _samples(fluid):
        for a, b in [*zip(getattr(sample, pair[0]), getattr(sample, pair[1]), strict=True), (-1.0, math.inf)]:
            state = fluid.state(**dict(zip(pair, (a, b), strict=True)), on_error="nan")
            expected = [getattr(state, name) for name in outputs]
            np.testing.assert_array_equal(f(a, b), expected)
            np.testing.assert_array_equal(backwards(b, a)[::-1], expected)
            answered += math.isfinite(state.T)
    assert answered >= 2


def test_an_undefined_output_is_nan_alone_and_a_refused_state_is_all_nan(methane):
    f = methane.function(("T", "q"), ("p", "cp", "viscosity", "p"))
    p, cp, viscosity, again = f(150, 0.5)
    assert p == again == methane.saturation(T=150).p and math.isnan(cp) and math.isnan(viscosity)
    assert all(map(math.isnan, (*f(300, 0.5), *f(math.nan, 0), *f(-1, -1))))


def test_the_options_are_those_of_state(methane):
    hot, (boiling,) = 2 * methane.range.T_max, methane.function(("p", "q"), "T")(1e6, 0)
    assert math.isnan(methane.function(("T", "p"), ["rho"])(hot, 1e6)[0])
    beyond = methane.function(("T", "p"), ["rho"], extrapolate=True)
    assert beyond(hot, 1e6) == (methane.state(hot, 1e6, extrapolate=True).rho,)
    superheated = methane.function(("p", "T"), ["density"], phase="liquid")
    assert superheated(1e6, boiling + 1) == (methane.state(boiling + 1, 1e6, phase="liquid").rho,)
    iir = framework.load("ethane", reference="IIR")
    assert iir.function(("T", "q"), ("h", "s"))(273.15, 0) == pytest.approx((200e3, 1e3))


def test_from_python_it_takes_what_state_takes(methane):
    f = methane.function(("T", "p"), ("rho", "h"))
    expected, units = f(300.0, 5e6), pint.UnitRegistry()
    assert expected[0] == pytest.approx(34.9717137821) and type(expected[0]) is float
    assert f(300, np.float64(5e6)) == f(np.float32(300), p=5e6) == f(p=5e6, T=300) == f.call(300, 5e6) == expected
    np.testing.assert_array_equal(f([300, 30], 5e6), np.transpose([expected, [math.nan] * 2]))
    assert f(units.Quantity(26.85, "degC"), 50 * units.bar)[0].m_as("kg/m^3") == pytest.approx(expected[0])
    for bad in ("300", None, 1j, 10**400, True):
        with pytest.raises(framework.StateError):
            f(bad, 5e6)
    for values, by_name in [((), {}), ((300,), {}), (range(100), {}), ((300,), {"T": 300}), ((300,), {"h": 1e6})]:
        with pytest.raises(TypeError, match="takes T and p"):
            f(*values, **by_name)


@pytest.mark.parametrize(
    ("inputs", "outputs", "options", "words"),
    [
        (("T", "cp"), ["rho"], {}, "one of the pairs"),
        (("T", "T"), ["rho"], {}, "one of the pairs"),
        ({"T", "p"}, ["rho"], {}, "in an order"),
        (("T", "p"), None, {}, "in an order"),
        (("T", "p"), [], {}, "from 1 to"),
        (("T", "p"), ["rho"] * 1000, {}, "from 1 to"),
        (("T", "p"), ["viscocity"], {}, "viscosity"),
        (("T", "p"), ["phase"], {}, "only numbers"),
        (("T", "p"), ["prandtl"], {}, "no model of viscosity"),
        (("T", "p"), ["rho"], {"phase": "solid"}, "liquid"),
        (("T", "rho"), ["p"], {"phase": "liquid"}, "fixes the phase"),
        (("T", "p"), ["rho"], {"extrapolate": "yes"}, "True or False"),
    ],
)
def test_a_wrong_request_is_refused_at_once(hexane, inputs, outputs, options, words):
    with pytest.raises(framework.FrameworkError, match=words):
        hexane.function(inputs, outputs, **options)


def test_it_is_an_immutable_value_that_pickles(methane):
    f = methane.function(("p", "h"), ("T", "rho"), extrapolate=True)
    twin = pickle.loads(pickle.dumps(f))
    assert twin == f != methane.function(("p", "h"), ("T", "rho")) and hash(twin) == hash(f)
    assert twin(1e6, 4e6) == f(1e6, 4e6) and f(1e6, 4e6)[0] > methane.range.T_max
    with pytest.raises(AttributeError):
        f.outputs = ("T",)


def test_compiled_callers_get_the_same_bits_in_parallel_loops(methane):
    outputs = _numbers(methane)
    f, width = methane.function(("p", "h"), outputs), len(outputs)

    @numba.njit(parallel=True)
    def table(p, h):
        rows = np.empty((width, p.size))
        for k in numba.prange(p.size):
            row = f(p[k], h[k])
            for j in range(width):
                rows[j, k] = row[j]
        return rows

    rng = np.random.default_rng(0)
    p, h = np.exp(rng.uniform(10, 17, 5000)), rng.uniform(0, 2e6, 5000)
    state = methane.state(p=p, h=h, on_error="nan")
    assert np.isnan(state.T).any() and (state.q > 0).any()
    np.testing.assert_array_equal(table(p, h), [getattr(state, name) for name in outputs])


def test_it_can_be_an_argument_and_outlives_its_name(methane, ethane):
    @numba.njit
    def mean(f, count):
        total = 0.0
        for _ in range(count):
            (rho,) = f(300, 100_000)
            total += rho
        return total / count

    for fluid in (methane, ethane):
        assert mean(fluid.function(("T", "p"), ["rho"]), 1) == fluid.state(300, 1e5).rho
        gc.collect()
    # A loop that took stack for each call would overflow it.
    assert mean(methane.function(("T", "p"), ["rho"]), 1_200_000) == pytest.approx(methane.state(300, 1e5).rho)


def test_a_caller_is_not_cached_with_addresses_of_another_process(tmp_path):
    (tmp_path / "model.py").write_text(
        "import framework, numba\n"
        "f = framework.load('methane').function(('T', 'p'), ['rho'])\n"
        "@numba.njit(cache=True)\n"
        "def density(T): return f(T, 5e6)[0]\n"
    )
    for _ in range(2):
        assert float(python("import model; print(model.density(300.0))").stdout) == pytest.approx(34.9717137821)


def test_a_caller_in_python_does_not_wait_for_numba():
    made = "import framework, sys; f = framework.load('methane').function(('T', 'p'), ['h']); f(300, 1e5); repr(f)"
    assert python(f"{made}; print('numba' in sys.modules)").stdout.strip() == "False"


def test_the_tank_of_the_manual_fills_as_the_same_model_does_on_state():
    page, names = (ROOT / "docs/compiled.md").read_text("utf-8"), {"framework": framework, "numba": numba, "np": np}
    for example in doctest.DocTestParser().get_examples(page.partition("## Filling")[2]):
        exec(example.source, names)
    hydrogen, y_start = names["hydrogen"], names["y_start"]

    def on_state(rho, u):
        state = hydrogen.state(rho=rho, u=u)
        return state.T, state.p

    found = np.array([names[name] for name in ("mass", "energy", "T_wall")])
    assert found == pytest.approx(names["fill"].py_func(on_state, y_start, 200.0, 2000), rel=1e-13)
    mass, energy, warming = found - y_start
    assert energy + names["wall_capacity"] * warming == pytest.approx(mass * names["h_supply"], rel=1e-12)
    assert names["T"] > names["T_wall"] > y_start[2]


@pytest.mark.parametrize("names", [("prandtl",), ("u", "diffusivity", "T", "kinematic_viscosity", "viscosity")])
def test_a_ratio_of_properties_from_several_kernels_has_the_bits_of_a_state(names):
    steam = framework.load("water:if97")
    for h in (3e5, 2e6, 3e6):
        state = steam.state(p=1e6, h=h, on_error="nan")
        np.testing.assert_array_equal(steam.function(("p", "h"), names)(1e6, h), [getattr(state, x) for x in names])
