"""Dew points, frost points and saturation fractions by name. The tables' values come from teqp's GERG-2008."""

import contextlib
import pickle
import warnings

import dask.array
import numpy as np
import pandas as pd
import pint
import pytest
from mixture_cases import composition, rows
from pytest import approx

import framework
from framework import ModelWarning, mixture

DRY = {"methane": {"methane": 1}, "methane-heptane": {"methane": 0.999719943989, "n-heptane": 0.000280056011202}}


def wet(gas, water):
    return mixture({name: x * (1 - water) for name, x in (DRY.get(gas) or composition(gas)).items()} | {"water": water})


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("row", rows("dew_points"), ids=lambda row: f"{row['dry_gas']}-{row['property']}")
def test_the_points_of_wet_gases(row):
    p, what = row["p_Pa"], row["property"]
    dry = mixture(DRY.get(row["dry_gas"]) or composition(row["dry_gas"]))

    def caution_if_dense(T):
        dense = what != "hydrocarbon_dew_T" and dry.state(T, p).rho > 0.39 * dry.reducing.rho
        return pytest.warns(ModelWarning, match="as dense") if dense else contextlib.nullcontext()

    if what == "saturated_water_fraction":
        for gas in (dry, wet(row["dry_gas"], 1e-3)):
            with caution_if_dense(row["T_K"]):
                assert gas.saturation_fraction(row["T_K"], p, of="water") == approx(row["value"], rel=1e-6)
        return
    gas = wet(row["dry_gas"], row["x_water"])
    find = gas.frost_point if what == "water_frost_T" else gas.dew_point
    with caution_if_dense(row["value"]):
        assert find(p, **{"without" if what == "hydrocarbon_dew_T" else "of": "H2O"}) == approx(row["value"], abs=1e-3)


@pytest.mark.parametrize("row", rows("frost_points"), ids=lambda row: row["mole_fractions"])
def test_a_solid_forms_at_its_frost_point_and_is_warned_of_below_it(row):
    gas, p, T = mixture(row["mole_fractions"].replace(" ", ",")), row["p_Pa"], row["T_freeze_K"]
    assert gas.frost_point(p, of=row["solid"]) == approx(T, abs=1e-3)
    with pytest.warns(ModelWarning, match=f"2 of 3 points: solid {row['solid']}"):
        assert gas.state([T + 0.01, T - 0.01, row["T_K"]], p).cautions["solid"].tolist() == [False, True, True]


def test_below_the_hydrocarbon_dew_point_the_equilibrium_vapour_counts():
    rich = {"methane": 0.8, "propane": 0.1, "n-hexane": 0.1}
    gas = mixture({name: x * (1 - 2e-4) for name, x in rich.items()} | {"water": 2e-4})
    T = gas.dew_point(3e6, of="water")
    assert T < gas.dew_point(3e6, without="water")
    # Just there the flash of the whole gas finds water as a third phase.
    assert np.isnan(gas.state([T + 0.05, T - 0.05], 3e6, on_error="nan").q).tolist() == [False, True]


@pytest.mark.filterwarnings("ignore::framework.ModelWarning")
@pytest.mark.parametrize("model", ["gerg-2008", "multi-fluid", "peng-robinson"])
@pytest.mark.parametrize(
    ("main", "of", "over", "T", "p"),
    [
        ("hydrogen", "water", "liquid", 350, 3e5),
        ("CO2", "water", "liquid", 290, 1e7),
        ("nitrogen", "water", "solid", 210, 1e6),
        ("methane", "CO2", "solid", 130, 3e6),
    ],
)
def test_a_saturated_gas_is_at_its_dew_or_frost_point(model, main, of, over, T, p):
    x = mixture({main: 1}, model=model).saturation_fraction(T, p, of=of, over=over)
    gas = mixture({main: 1 - x, of: x}, model=model)
    found = (gas.dew_point if over == "liquid" else gas.frost_point)(p, of=of)
    assert gas.saturation_fraction(found, p, of=of, over=over) == approx(x, rel=1e-8)
    if (model, main) == ("peng-robinson", "CO2"):
        # This model's dense CO2 holds more water than its warm gas, so the highest point is another.
        assert gas.saturation_fraction(320, p, of=of) < x and found > 320
    else:
        assert found == approx(T, rel=1e-9)


def test_water_alone_condenses_at_its_boiling_point():
    boiling = framework.load("water:gerg-2008").state(p=1e5, q=1).T
    assert mixture({"water": 1, "N2": 0}).dew_point(1e5, of="water") == approx(boiling, rel=1e-9)


@pytest.mark.filterwarnings("error")
def test_a_dry_gas_has_one_dew_point_with_or_without_water():
    gas = mixture(composition("amarillo"))
    assert gas.dew_point(2e6) == gas.state(p=2e6, q=1).T == approx(gas.dew_point(2e6, without="water"), rel=1e-10)


def test_above_10_mpa_the_water_dew_point_has_a_caution():
    gas = wet("methane", 2e-4)
    for ask in (lambda p: gas.dew_point(p, of="water"), lambda p: gas.saturation_fraction(280, p, of="water")):
        with pytest.warns(ModelWarning, match="1 of 2 points.*unsafe") as caught:
            ask([5e6, 1.1e7])
        assert [warning.message.cause for warning in caught] == ["unreliable"]


@pytest.mark.filterwarnings("error")
def test_a_gas_denser_than_the_methane_that_was_measured_has_the_caution_below_10_mpa():
    shares = "methane=84.99,ethane=6,propane=3,nC4=1,nC5=0.3,nC6=0.1,CO2=3.5,N2=1.1,water=0.01"
    gas = mixture(shares, normalize=True)
    for ask in (lambda p: gas.dew_point(p, of="water"), lambda p: gas.saturation_fraction(274, p, of="water")):
        with pytest.warns(ModelWarning, match="2 of 3 points.*as dense.*unsafe") as caught:
            ask([3e6, 7e6, 9.9e6])
        assert [warning.message.cause for warning in caught] == ["unreliable"]
    # The densest of the measurements up to 10 MPa, by Frost et al. (2014).
    assert wet("methane", 2e-4).saturation_fraction(298.31, 8.45e6, of="water") == approx(687e-6, rel=0.1)


def test_a_thin_gas_has_the_caution_from_10_mpa_on():
    with pytest.warns(ModelWarning, match="1 of 2 points.*above 10 MPa"):
        wet("methane", 2e-4).saturation_fraction(370, [1e7, 1.01e7], of="water")


def test_arrays_and_containers_have_the_bits_of_floats():
    p, water = np.array([1e6, 3e6, np.nan]), np.array([[1e-4], [2e-4]])
    gas = mixture({"methane": 0.999 - water, "n-hexane": 1e-3, "water": water})
    for ask in (
        lambda gas, p: gas.dew_point(p, of="water"),
        lambda gas, p: gas.dew_point(p, without="water"),
        lambda gas, p: gas.frost_point(p, of="water"),
        lambda gas, p: gas.saturation_fraction(280, p, of="water"),
    ):
        ones = [mixture({"methane": 0.999 - x, "n-hexane": 1e-3, "water": x}) for x in water.ravel().tolist()]
        expected = np.array([[ask(one, x) for x in p.tolist()] for one in ones])
        np.testing.assert_array_equal(ask(gas, p), expected)
        series = ask(ones[0], pd.Series(p, index=list("abc")))
        assert series["b"] == expected[0, 1] == ask(ones[0], pint.Quantity(30.0, "bar")).magnitude
        lazy = pickle.loads(pickle.dumps(ask(ones[0], dask.array.from_array(p, chunks=2))))
        np.testing.assert_array_equal(lazy.compute(), expected[0])
        table = mixture(pd.DataFrame({"methane": 0.999 - water[:, 0], "n-hexane": 1e-3, "water": water[:, 0]}))
        assert ask(table, 1e6).tolist() == expected[:, 0].tolist()


@pytest.mark.parametrize(
    ("water", "ask", "cause", "words"),
    [
        (1e-6, lambda gas: gas.dew_point(1e6, of="water"), "too-cold", "ask for the frost point"),
        (1e-2, lambda gas: gas.frost_point(1e6, of="water"), "too-hot", "the liquid forms first"),
        (0, lambda gas: gas.dew_point(1e6, of="water"), "no-state", "the mixture has none"),
        (1e-4, lambda gas: gas.dew_point(2e7, without="water"), "no-state", "no liquid other than water"),
        (1e-4, lambda gas: gas.dew_point(1e8, of="water"), "too-dense", "p_max"),
        (1e-4, lambda gas: gas.dew_point(-1, of="water"), "invalid", "above zero"),
        (1e-4, lambda gas: gas.saturation_fraction(400, 1e5, of="water"), "no-state", "does not form"),
        (1e-4, lambda gas: gas.saturation_fraction(200, 1e5, of="water"), "too-cold", "known only down to"),
        (1e-4, lambda gas: gas.frost_point(1e6, of="methane"), "no-model", "sublimation"),
        (1e-4, lambda gas: gas.dew_point(1e6, without="watter"), "parameters", "water"),
    ],
)
def test_a_point_that_does_not_exist_is_refused(water, ask, cause, words):
    with pytest.raises(framework.FrameworkError, match=words) as caught:
        ask(wet("methane", water))
    assert caught.value.cause == cause


def test_on_error_gives_nan_for_the_bad_points():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        T = wet("methane", 2e-4).dew_point([6e6, 1e3, 1e9, np.inf], of="water", on_error="nan")
    assert T == approx([275.8148033, np.nan, np.nan, np.nan], nan_ok=True)
