"""A Mixture and its States behave as a Fluid and its States do."""

import copy
import pickle
from concurrent.futures import ThreadPoolExecutor

import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from pytest import approx

import framework
from framework import FluidFileError, FrameworkError, OutOfRangeError, StateError, UndefinedPropertyError, mixture

FRACTIONS = {"methane": 0.90, "ethane": 0.06, "N2": 0.04}
T, P = np.array([190.0, 250.0, 300.0]), np.array([3e6, 4e6, 5e6])
X = np.array([0.9, 0.8, 0.7])


@pytest.fixture(scope="module")
def gas():
    return mixture(FRACTIONS)


def binary(x, **options):
    return mixture({"methane": x, "ethane": 1 - x}, **options)


def one_by_one(name, x=X, T=T, p=P):
    return [getattr(binary(float(a)).state(float(b), float(c)), name) for a, b, c in np.broadcast(x, T, p)]


def test_the_model_is_the_first_that_has_every_component(gas):
    assert gas.model == "gerg-2008" and gas.composition == approx(FRACTIONS)
    assert mixture({"R32": 0.5, "CO2": 0.5}).model == "multi-fluid"
    assert mixture(FRACTIONS, model="Multi Fluid").model == "multi-fluid"
    assert isinstance(framework.load("R454B"), framework.Mixture)
    assert isinstance(framework.load("R410A"), framework.Fluid)
    assert framework.load("R410A:multi-fluid").mass_fractions == approx({"R32": 0.5, "R125": 0.5})


def test_fractions_by_mass_in_per_cent_and_as_text(gas):
    by_mass = mixture({name: 100 * w for name, w in gas.mass_fractions.items()}, basis="mass", normalize=True)
    assert by_mass.composition == approx(FRACTIONS, rel=1e-14)
    assert framework.load("methane=0.9, ethane=0.06, N2=0.04") == gas == mixture(pd.Series(FRACTIONS))
    assert gas.molar_mass == approx(0.9 * 16.04246e-3 + 0.06 * 30.06904e-3 + 0.04 * 28.0134e-3)


@pytest.mark.parametrize(
    ("fractions", "options", "words"),
    [
        ({"methane": 90, "ethane": 9}, {}, "add up to 99,"),
        ({"methane": 0.9, "ethane": 0.100002}, {}, "1.000002"),
        ({"methane": 1.1, "ethane": -0.1}, {}, "ethane is -0.1"),
        ({"methane": np.nan, "ethane": 0.1}, {"normalize": True}, "methane is nan"),
        ({"methane": np.inf, "ethane": 0.1}, {"normalize": True}, "methane is inf"),
        ({"methane": 0, "ethane": 0}, {"normalize": True}, "add up to 0"),
        ({"methane": [0.9, 0.8], "ethane": 0.1}, {}, "index 1"),
        ({"methane": [0.9, 0.8], "ethane": [0.1] * 3}, {}, "broadcast"),
        ({"methane": "0.9", "ethane": 0.1}, {}, "real number"),
        ({"methane": 0.5, "CH4": 0.5}, {}, "both methane"),
        ({"methan": 0.5, "ethane": 0.5}, {}, "methane"),
        ({}, {}, "this has 0"),
        ([0.5, 0.5], {}, "by name"),
        ("methane=0,9,ethane=0,1", {}, "decimal point"),
        ({"methane": 0.5, "R32": 0.5}, {"model": "gerg-2008"}, "no component 'R32'"),
        ({"R32": 0.5, "helium": 0.5}, {}, "pair R32 \\+ helium"),
        ({"ethanol": 0.5, "water": 0.5}, {}, "departure function"),
        ({"air": 0.5, "water": 0.5}, {}, "itself a mixture"),
        ({"methane": 1}, {"model": "gerg2004"}, "gerg-2008"),
        ({"methane": 1}, {"basis": "volume"}, "basis"),
    ],
)
def test_faulty_fractions_are_refused(fractions, options, words):
    with pytest.raises(FrameworkError, match=words):
        mixture(fractions, **options)


@pytest.mark.parametrize(
    ("inputs", "kind", "cause"),
    [
        ({"T": 50, "p": 1e5}, OutOfRangeError, "too-cold"),
        ({"T": 701, "p": 1e5}, OutOfRangeError, "too-hot"),
        ({"T": 300, "p": 71e6}, OutOfRangeError, "too-dense"),
        ({"T": 300, "rho": 500}, OutOfRangeError, "too-dense"),
        ({"p": 1e5, "h": 5e6}, OutOfRangeError, "too-hot"),
        ({"p": 1e-20, "q": 1}, OutOfRangeError, "too-cold"),
        ({"T": 300, "p": -1}, OutOfRangeError, "invalid"),
        ({"T": np.inf, "p": 1e5}, OutOfRangeError, "invalid"),
        ({"p": 1e5, "q": 1.5}, StateError, "invalid"),
        ({"T": 300, "q": 1}, StateError, "no-state"),
        ({"p": 2e7, "molar_q": 0.5}, StateError, "no-state"),
        ({"T": 120, "p": 3e6, "phase": "vapor"}, StateError, "no-root"),
        ({"rho": 50, "q": 0.5}, StateError, "no-pair"),
        ({"p": 1e5, "q": 0, "molar_q": 0}, StateError, "no-pair"),
    ],
)
def test_a_state_is_refused_with_its_cause(gas, inputs, kind, cause):
    with pytest.raises(kind) as caught:
        gas.state(**inputs)
    assert caught.value.cause == cause
    if cause != "no-pair":
        assert np.isnan(gas.state(**inputs, on_error="nan").rho)


def test_one_bad_state_among_many(gas):
    with pytest.raises(OutOfRangeError) as caught:
        gas.state([300, np.nan, 800], 1e5)
    assert caught.value.index == (2,)
    states = gas.state([300, np.nan, 800], 1e5, on_error="nan")
    assert states.phase.tolist() == ["vapor", "", ""] and np.isnan(states.composition["N2"][1:]).all()
    assert gas.state(800, 1e5, extrapolate=True).Z == approx(1, abs=1e-3)
    assert gas.state(np.empty((0, 2)), 1e5).h.shape == (0, 2)


def test_the_phases_add_up_to_the_whole(gas):
    wet = gas.state(190, 3e6)
    liquid, vapor, q, moles = wet.liquid, wet.vapor, wet.q, wet.molar.q
    assert (wet.phase, liquid.phase, vapor.phase) == ("two-phase", "liquid", "vapor")
    assert q == approx(moles * vapor.molar_mass / wet.molar_mass)
    assert (wet.h, 1 / wet.rho) == approx((liquid.h + q * (vapor.h - liquid.h), (1 - q) / liquid.rho + q / vapor.rho))
    for name, z in FRACTIONS.items():
        x, y = liquid.composition[name], vapor.composition[name]
        assert x + moles * (y - x) == approx(z, rel=1e-12)
        assert x * liquid.fugacity_coefficients[name] == approx(y * vapor.fugacity_coefficients[name], rel=1e-10)
    assert vapor.fluid.state(p=3e6, q=1).T == approx(190)


@pytest.mark.parametrize("name", ["cp", "w", "fugacity_coefficients", "viscosity", "prandtl"])
def test_what_two_phases_lack(gas, name):
    with pytest.raises(UndefinedPropertyError, match="two-phase region"):
        getattr(gas.state(190, 3e6), name)


def test_a_mixture_says_that_it_has_no_uncertainty(gas):
    state = gas.state(300, 5e6)
    with pytest.raises(UndefinedPropertyError, match="has no model of"):
        state.uncertainty("rho")
    with pytest.raises(StateError, match="q="):
        gas.saturation(T=150)


@pytest.mark.parametrize("T", [190.0, 300.0])
def test_derivatives_are_those_of_the_stable_state(gas, T):
    state, step = gas.state(T, 3e6), np.array([1 - 1e-6, 1 + 1e-6])
    warmer, throttled = gas.state(T * step, 3e6), gas.state(p=3e6 * step, h=state.h)
    for name in ("h", "s", "rho", "u", "g", "q")[: 5 + (T < 200)]:
        assert state.derivative(name, "T", "p") == approx(np.diff(getattr(warmer, name))[0] / (2e-6 * T), rel=1e-6)
    assert state.joule_thomson == approx(np.diff(throttled.T)[0] / 6, rel=1e-5)


@pytest.mark.parametrize("q", [0, 0.3, 1])
def test_the_slope_of_a_line_of_constant_q(gas, q):
    slope = np.diff(gas.state(T=[169.999, 170.001], q=q).p)[0] / 0.002
    assert gas.state(T=170, q=q).derivative("p", "T", "q") == approx(slope, rel=1e-6)


def test_a_pure_state_has_a_composition_too(methane):
    wet = methane.state(T=150, q=0.25)
    assert (wet.molar.q, wet.composition, wet.molar_mass) == (0.25, {"methane": 1.0}, methane.molar_mass)
    assert wet.fugacity_coefficients == {"methane": wet.fugacity_coefficient}
    assert methane.state(pd.Series([300.0]), 1e5).composition["methane"].tolist() == [1.0]


def test_a_reference_state_is_set_at_the_bubble_point():
    blend = framework.load("R454B", reference="IIR")
    liquid, wet = blend.state(T=273.15, q=0), blend.state(p=1e6, q=0.4)
    assert (liquid.h, liquid.s) == approx((200e3, 1e3))
    assert wet.h == approx(0.6 * wet.liquid.h + 0.4 * wet.vapor.h)
    assert blend.state(p=1e6, s=wet.s).q == approx(0.4)
    assert binary(X, reference="NBP").state(p=101325, q=0).h == approx([0, 0, 0], abs=1e-6)
    with pytest.raises(OutOfRangeError, match="no bubble point"):
        mixture(FRACTIONS, reference="IIR")


def test_arrays_of_fractions_broadcast_with_the_inputs():
    states = binary(X[:, None]).state(T, P)
    assert states.h.shape == (3, 3) and states.h.ravel() == approx(one_by_one("h", X[:, None]), rel=1e-12)
    assert states.at(3).composition["methane"] == approx(0.8) and states.at(3).h == approx(states.h[1, 0])
    assert binary(X).state(p=1e6, q=0).T == approx([binary(x).state(p=1e6, q=0).T for x in X.tolist()])
    with pytest.raises(ValueError, match="read-only"):
        states.composition["methane"][0] = 0


def test_series_are_aligned_by_their_labels():
    x, warm, dense = pd.Series(X, list("abc")), pd.Series(T, list("abc"))[::-1], pd.Series(P, list("abc"))[["b", "a"]]
    states = binary(x).state(warm, dense)
    assert states.rho[["a", "b"]].tolist() == approx(one_by_one("rho")[:2]) and np.isnan(states.rho["c"])
    assert states.molar.q["a"] == approx(binary(0.9).state(190, 3e6).molar.q)
    assert states.composition["ethane"]["b"] == approx(0.2)
    table = pd.DataFrame({"CH4": 100 * X, "C2": 100 - 100 * X}, [7, 7, 9])
    assert mixture(table, normalize=True).state(T, P).h.tolist() == approx(one_by_one("h"))


def test_data_arrays_broadcast_by_their_dimensions():
    x = xr.DataArray(X, {"well": list("abc")})
    warm, dense = (
        xr.DataArray(T, {"hour": [1, 2, 3]}),
        xr.DataArray(P, {"depth": [4, 5, 6]}),
    )
    rho = binary(x).state(warm, dense).rho
    assert [rho.sel(well=a, hour=b, depth=b + 3) for a, b in zip("abc", (1, 2, 3), strict=True)] == approx(
        one_by_one("rho")
    )
    assert binary(0.9).state(p=dense, molar_q=xr.DataArray(0.5)).molar.q.values == approx(0.5)


def test_quantities_masks_and_lazy_arrays(gas):
    Quantity = pint.UnitRegistry().Quantity
    state = gas.state(Quantity(25, "degC"), Quantity(50, "bar"))
    assert gas.state(p=state.p, h=state.molar.h).T.m_as("degC") == approx(25)
    assert state.molar_mass.m_as("g/mol") == approx(1e3 * gas.molar_mass)
    assert mixture({"methane": Quantity(90, "percent"), "ethane": 0.1}).composition["methane"] == approx(0.9)
    assert binary(np.ma.masked_array(X, [0, 1, 0])).state(T, P).rho.mask.tolist() == [False, True, False]

    lazy = binary(da.from_array(X, chunks=2)).state(da.from_array(T, chunks=1), P, on_error="nan")
    assert isinstance(lazy.h, da.Array) and lazy.h.compute() == approx(one_by_one("h"))
    assert lazy.liquid.composition["ethane"].compute()[0] == approx(
        binary(0.9).state(190, 3e6).liquid.composition["ethane"]
    )
    assert binary(X).state(da.from_array(T, chunks=2), P).h.compute() == approx(one_by_one("h"))


def test_values_pickle(gas):
    blend = framework.load("R454B", reference="IIR")
    for value in (gas, blend, binary(X), gas.state(190, 3e6), gas.state(190, 3e6).liquid, blend.state(p=P[:2], q=0.5)):
        for twin in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
            assert twin == value and hash(twin) == hash(value) and repr(twin) == repr(value)
            assert not isinstance(value, framework.State) or np.array_equal(twin.h, value.h)
    carried = binary(pd.Series(X)).state(T, P)
    assert pickle.loads(pickle.dumps(carried)).h.equals(carried.h)
    assert pickle.loads(pickle.dumps(gas.envelope())).critical == gas.envelope().critical
    assert gas != binary(0.9) and gas.state(300, 1e5) != binary(0.9).state(300, 1e5)


def test_a_mixture_cannot_be_changed(gas):
    x = X.copy()
    varied = binary(x)
    x[:] = 0.5
    gas.composition["methane"] = 0
    assert varied.composition["methane"] == approx(X) and gas.composition == approx(FRACTIONS)
    with pytest.raises(AttributeError):
        gas.model = "multi-fluid"
    with pytest.raises(FluidFileError, match="one fraction for each"):
        gas.with_fractions([1.0])


def test_threads_share_a_mixture(gas):
    def dew_point(p):
        return gas.state(p=p, q=p / 5e6).T

    pressures = np.linspace(1e5, 4e6, 40).tolist()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(dew_point, pressures)) == list(map(dew_point, pressures))
