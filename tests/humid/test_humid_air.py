"""Humid air. `published.csv` has values of RP-1485, of IAPWS and of the ASHRAE Handbook."""

import csv
import json
from pathlib import Path

import humid_sweep
import numpy as np
import pytest
from cli.conftest import run  # noqa: F401
from pytest import approx

import framework
from framework.coolprop import HAPropsSI
from framework.coolprop.humid_air import HAProps_Aux

PUBLISHED = list(csv.DictReader(Path(__file__).with_name("published.csv").read_text().splitlines()))
SCALES = {"kJ/kg": 1e3, "kJ/(kg K)": 1e3, "%": 1e-2, "cm3/mol": 1e-6, "cm6/mol2": 1e-12, "1/GPa": 1e-9}
P = 101325.0


@pytest.fixture(scope="module")
def air():
    return framework.load("humid-air")


def computed(air, name, T, p, W, R):
    if name in "HSVWRB":
        value = HAPropsSI(name, "T", T, "P", p, *(("W", float(W)) if W else ("R", float(R))))
        return value - 273.15 * (name == "B")
    if name.endswith("_ice"):
        found = air.intermediates(np.nextafter(T, 0), p)
        return found["h_c"] if name == "h_ice" else 0.018015268 / found["v_c"]
    cold = name == "kappa" and T == 273.16
    return HAProps_Aux({"kappa": "kT"}.get(name, name), np.nextafter(T, 0) if cold else T, p, 0)[0]


def test_the_published_values(air):
    """Most hold to a unit of their last digit. The sources differ from the model's equations in the others."""
    within_a_digit = 0
    for row in PUBLISHED:
        name, text, T, p = row["property"], row["value"], float(row["T_K"]), float(row["p_Pa"] or P)
        value = computed(air, name, T, p, row["W"], row["R"]) / SCALES.get(row["unit"], 1)
        mantissa, _, power = text.partition("e")
        near = abs(value - float(text)) <= 10.0 ** (int(power or 0) - len(mantissa.partition(".")[2]))
        limit = {"f": 1.1e-4, "kappa": 3.3e-3, "beta_H": 2.5e-4, "Caww": 1.1e-4}.get(name, 6e-5)
        assert near or value == approx(float(text), rel=limit), (row, value)
        within_a_digit += near
    assert len(PUBLISHED) == 128 and within_a_digit >= 106


def test_every_combination_finds_its_states_again(air):
    known = humid_sweep.sample(air, 40)
    for names in air.inputs:
        refused, wrong, _ = humid_sweep.faults(air, known, names)
        assert known.T.size > 20 and not (refused | wrong).any(), names


def test_it_agrees_with_coolprop():
    pytest.importorskip("CoolProp")
    assert [row for row in humid_sweep.against_coolprop(60) if not row[2] <= row[3]] == []


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"T": 293.15, "humidity_ratio": 0.02}, "supersaturated"),
        ({"T": 293.15, "dew_point": 294}, "supersaturated"),
        ({"T": 293.15, "relative_humidity": 50}, "supersaturated"),
        ({"T": 293.15, "wet_bulb": 270}, "no-state"),
        ({"T": 293.15, "humidity_ratio": -0.01}, "invalid"),
        ({"T": 400, "relative_humidity": 0.9}, "too-humid"),
        ({"h_per_dry_air": 6e5, "humidity_ratio": 0.01}, "too-hot"),
        ({"relative_humidity": 0, "humidity_ratio": 0}, "no-state"),
        ({"dew_point": 280, "humidity_ratio": 0.01}, "no-pair"),
        ({"T": 293.15}, "no-pair"),
    ],
)
def test_refusals(air, given, cause):
    with pytest.raises(framework.FrameworkError) as refused:
        air.state(p=P, **given)
    assert refused.value.cause == cause


def test_supersaturated_air_is_extrapolated_and_coolprop_s_programs_get_it(air):
    assert air.state(293.15, P, humidity_ratio=0.02, extrapolate=True).per_dry_air.h == approx(70842, abs=0.5)
    assert HAPropsSI("H", "T", 293.15, "P", P, "W", [0.02])[0] == approx(70842, abs=0.5)
    with pytest.raises(ValueError, match="supersaturated"):
        HAPropsSI("R", "T", 293.15, "P", P, "W", 0.02)


def test_of_two_wet_bulbs_it_is_that_over_liquid(air):
    state = air.state(278.15, P, relative_humidity=0.35)
    assert state.wet_bulb == approx(273.321, abs=1e-3)
    assert air.state(278.15, P, wet_bulb=272.969).relative_humidity == approx(0.35, abs=1e-4)


def test_transport_takes_dilute_steam_at_the_air_s_temperature(air):
    hot = air.state(573, P, water_fraction=0.9)
    theirs = [HAPropsSI(key, "T", 573, "P", P, "Y", 0.9) for key in "MK"]
    assert [theirs[0] / hot.viscosity, theirs[1] / hot.conductivity] == approx([0.64, 0.60], abs=0.01)
    assert air.state(300, P, humidity_ratio=0).viscosity == approx(framework.load("air").state(300, P).viscosity)


def test_coolprop_s_other_inputs():
    room = ("T", 300, "P", P, "W", 0.01)
    for key in ("P_w", "Vha", "Sha", "U", "C", "M"):
        assert HAPropsSI("W", *room[:4], key, HAPropsSI(key, *room)) == approx(0.01, rel=1e-8), key


def test_a_weather_log_and_the_chart(air, run):  # noqa: F811
    Path("log.csv").write_text("Time,Dry bulb (°C),RH (%),Pressure (hPa)\n12:00,25,100,1013.25\n")
    run("batch humid-air log.csv -o out.csv --properties humidity_ratio")
    assert float(Path("out.csv").read_text("utf-8-sig").splitlines()[1].split(",")[4]) == approx(0.020173, abs=1e-6)
    state = json.loads(run("state humid-air -T 25degC -p 1atm -i RH=100% --format json").out)
    assert state["wet_bulb"] == approx(298.15)
    ax = framework.plot(air, "psychrometric", states=[air.state(298.15, P, relative_humidity=1)], units="engineering")
    (saturation,) = (line for line in ax.lines if line.get_label() == "saturation")
    assert np.interp(25, *saturation.get_data()) == approx(0.020173, abs=2e-6) and "1.01325 bar" in ax.get_title()
    with pytest.raises(framework.FrameworkError, match="humid air"):
        framework.plot("methane", "psychrometric")


def test_a_density_that_saturated_air_has_twice_is_refused_with_both_temperatures(air):
    known = air.state(555.5211617638557, 9592686.811527265, relative_humidity=1)
    with pytest.raises(framework.StateError) as refusal:
        air.state(p=known.p, relative_humidity=1, rho=known.rho)
    cold, warm = sorted(refusal.value.limit.values())
    assert (refusal.value.cause, cold) == ("two-solutions", approx(known.T)) and warm > cold + 1
    assert air.state(warm, known.p, relative_humidity=1).rho == approx(known.rho, rel=1e-9)


def test_saturated_air_is_found_again_from_two_totals(air):
    known = air.state(np.linspace(239.8, 239.9, 50), 2525268.235700254, relative_humidity=1)
    assert air.state(p=known.p, h=known.h, s_per_dry_air=known.s_per_dry_air).T == approx(known.T, abs=1e-6)
