import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from pytest import approx

import framework
from framework import StateError, UndefinedPropertyError

GAS = {"methane": 0.9, "ethane": 0.05, "propane": 0.01, "N2": 0.04}
SPREADS = {"methane": 7e-4, "ethane": 4e-4, "propane": 2e-4, "N2": 3e-4}
INPUTS = {"T": 0.1, "p": 3e3, "composition": SPREADS}
DRAWS = 20_000  # so that a standard deviation is known to 0.5 %


@pytest.fixture(scope="module")
def detail():
    return framework.mixture(GAS, model="aga8-detail")


@pytest.mark.parametrize(
    "model, T, p, phase, r",
    [
        ("aga8-detail", 288.15, 6e6, "vapor", 0),
        ("gerg-2008", 270, 10e6, "vapor", -0.6),
        ("gerg-2008", 140, 2e6, "liquid", 0.5),
    ],
)
def test_it_agrees_with_a_monte_carlo(model, T, p, phase, r):
    random, matrix = np.random.default_rng(27), np.eye(4)
    matrix[0, 1] = matrix[1, 0] = r
    noise = random.multivariate_normal(np.zeros(4), matrix, DRAWS).T
    x = GAS | {name: GAS[name] + z * spread / 2 for (name, spread), z in zip(SPREADS.items(), noise, strict=True)}
    drawn = framework.mixture(x, model=model, normalize=True)
    state = framework.mixture(GAS, model=model).state(T, p)
    for U_T, U_p, U_model in ((0, 0, 0), (0.1, 3e3, 1e-3)):
        states = drawn.state(random.normal(T, U_T / 2, DRAWS), random.normal(p, U_p / 2, DRAWS), phase=phase)
        for name in ("rho", "Z", "w", "cp", "h", "joule_thomson"):
            values = getattr(states, name) * random.normal(1, U_model / 2, DRAWS)
            found = state.uncertainty(name, T=U_T, p=U_p, composition=SPREADS, correlation=matrix, equation=U_model)
            assert found == approx(2 * values.std(), rel=0.02), name


def test_a_thin_gas_follows_the_ideal_gas_law():
    state = framework.mixture({"methane": 1, "N2": 0}).state(300, 10.0)
    found = state.uncertainty("rho", T=0.3, p=0.02, composition={"nitrogen": 1e-3}, equation=5e-4)
    assert found / state.rho == approx(np.linalg.norm([1e-3, 2e-3, 1e-3 * (28.0134 / 16.04246 - 1), 5e-4]), rel=1e-5)


def test_the_stated_figure_holds_in_its_range_alone(detail):
    state = detail.state([263, 338, 262, 339, 300], [12e6, 1e5, 1e6, 1e6, 12.1e6], on_error="nan")
    for name in ("rho", "Z"):
        assert state.uncertainty(name) / getattr(state, name) == approx([1e-3] * 2 + [np.nan] * 3, nan_ok=True)
    assert state.coverage("rho") == approx([0.95] * 2 + [np.nan] * 3, nan_ok=True)
    with pytest.raises(UndefinedPropertyError, match=r"263 to 338 K.*equation=") as caught:
        detail.state(350, 1e6).uncertainty("rho")
    assert caught.value.cause == "unclaimed"


def test_no_figure_is_invented(detail):
    for gas, name in ((detail, "w"), (framework.mixture(GAS), "rho")):
        with pytest.raises(UndefinedPropertyError, match="equation="):
            gas.state(300, 5e6).uncertainty(name, **INPUTS)
        assert np.isnan(gas.state(300, 5e6, on_error="nan").uncertainty(name, **INPUTS))
    with pytest.raises(UndefinedPropertyError, match="two-phase"):
        framework.mixture(GAS).state(p=2e6, q=0.5).uncertainty("rho", equation=1e-3)


def test_arrays_and_containers_give_what_floats_give(detail):
    T, U = np.array([280.0, 300.0]), np.array([4e-4, 8e-4])
    floats = [
        detail.state(float(a), 5e6).uncertainty("Z", T=0.1, composition={"C2": b}) for a, b in zip(T, U, strict=True)
    ]
    for make in (np.array, pd.Series, xr.DataArray, np.ma.array, lambda x: da.from_array(x, 1)):
        found = detail.state(make(T), 5e6).uncertainty("Z", T=0.1, composition={"C2": make(U)})
        assert type(found) is type(make(T)) and np.asarray(found).tolist() == floats
    rows = detail.with_fractions([pd.Series([x, x]) for x in GAS.values()])
    assert rows.state(T, 5e6).uncertainty("Z", T=0.1, composition={"C2": U}).tolist() == approx(floats, rel=1e-6)
    Q = pint.Quantity
    found = detail.state(Q(280, "K"), 5e6).uncertainty(
        "Z", T=0.1, composition={"C2": Q(0.04, "%")}, equation=Q(0.1, "%")
    )
    assert found.m == approx(floats[0])


@pytest.mark.parametrize(
    "name, T", [("methane:peng-robinson", 300), ("water:if97", 300), ("water:if97", 623.15), ("MPG-30%", 300)]
)
def test_any_substance_takes_the_callers_figure(name, T):
    state = framework.load(name).state(T, 2e7)
    terms = [0.1 * state.derivative("rho", "T", "p"), 1e5 * state.derivative("rho", "p", "T"), 1e-4 * state.rho]
    assert state.uncertainty("rho", T=0.1, p=1e5, equation=1e-4) == approx(np.linalg.norm(terms), rel=5e-3)
    with pytest.raises(StateError, match="no mixture"):
        state.uncertainty("rho", composition={"methane": 1e-4}, equation=1e-4)


def test_the_callers_figure_takes_the_place_of_the_sources():
    state = framework.load("methane").state(300, 5e6)
    assert state.uncertainty("rho", equation=0.01) == approx(0.01 * state.rho)
    slope = state.Z * (1 / state.p - state.compressibility)
    assert state.uncertainty("Z", p=1e4, equation=0) == approx(1e4 * abs(slope), rel=1e-4)
