"""Weather logs, and other tables of substances that have no fixed molar mass."""

from pathlib import Path

import pint
import pytest
from pytest import approx
from tables import batch, run

import framework

# Ideal gases at 20 °C, 1013.25 hPa and 50 %, with a vapour pressure of 2339 Pa.
RHO = approx((101325 - 0.378 * 0.5 * 2339) / (287.05 * 293.15), rel=1e-3)
LOG = "T [°C],p [hPa],RH\n"


def _air(text, options="", status=0):
    return batch(text, options, status, fluid="humid-air")


@pytest.mark.parametrize("before", [1, 3000])
def test_a_bare_humidity_above_one_stops_the_run(before):
    text = LOG + "20,1013.25,0.9\n" * before + "20,1013.25,50\n"
    assert "--unit relative_humidity=%" in _air(text, "-o out.csv", 1).stderr and not Path("out.csv").exists()
    assert _air(text, "--unit RH=%").column()[-1] == RHO


def test_fractions_stay_fractions():
    assert _air(LOG + "20,1013.25,0.5\n20,1013.25,1.02\n", status=1).column() == [RHO, None]
    assert _air(LOG + "20,1013.25,0.5\n20,1013.25,999\n", "--unit RH=1", 1).column() == [RHO, None]
    assert _air(LOG + "20,1013.25,50%\n20,1013.25,1\n", status=1).column() == [RHO, None]


def test_qualities_that_are_mostly_above_one_stop_the_run():
    done = batch("T [K],q\n150,1\n150,50\n150,100\n", status=1)
    assert "--unit q=%" in done.stderr and not done.stdout


@pytest.mark.parametrize("T", [253.15, 293.15, 330])
def test_per_cent_for_a_fraction_is_no_case_for_extrapolation(T):
    with pytest.raises(framework.OutOfRangeError, match=r"0\.5, not 50") as refused:
        framework.load("humid-air").state(T=T, p=1e5, relative_humidity=55)
    assert "extrapolate" not in str(refused.value)


@pytest.mark.parametrize(
    ("T", "p"),
    [
        ("Air temperature", "Barometric pressure"),
        ("Outdoor temperature", "Atmospheric pressure"),
        ("Ambient temperature", "Air pressure"),
        ("Außentemperatur", "Luftdruck"),
        ("Температура наружного воздуха", "Атмосферное давление"),
    ],
)
def test_words_of_the_weather_are_the_humid_gas_s_own(T, p):
    text = f"{T} [°C],{p} [hPa],Outdoor RH [%]\n20,1013.25,50\n"
    assert _air(text).column() == [RHO]
    assert "marks another quantity" in batch(text, status=1).stderr


def test_a_doubtful_column_of_the_weather_is_not_guessed():
    assert "may each be T" in _air("Indoor T [°C],Outdoor T [°C],p [hPa],RH [%]\n20,5,1000,50\n", status=1).stderr
    assert "--unit p=hPa" in _air("T [°C],Atmospheric pressure,RH [%]\n20,1013,30\n", status=1).stderr
    assert _air("T [°C],Atmospheric pressure,RH [%]\n20,101325,50\n").column() == [RHO]


@pytest.mark.parametrize("text", ["Air temp [°C],RH [%]\n20,50\n", "T [°C],Dew point [°C]\n20,9.27\n"])
def test_a_missing_pressure_can_be_fixed(text):
    said = _air(text, status=1).stderr
    assert "p is missing" in said and "--fixed p=1atm" in said and "--column" not in said
    assert _air(text, "--fixed p=1atm").column() == [RHO]
    assert "--fixed" not in run("plot humid-air psychrometric --states in.csv -o out.svg", 1).stderr


def test_a_plot_passes_over_bad_rows_and_names_them():
    Path("in.csv").write_text(
        "Station\nTime,T [°C],p [hPa],RH [%]\n1,20,1000,50\n\n2,,,\n3,-9999,1000,50\n4,5,1000,80\n"
    )
    said = run("plot humid-air psychrometric --states in.csv -o out.svg").stderr
    assert "row 5 is left out" in said and "row 6 is left out" in said and said.count("left out") == 2
    assert "index" not in said and Path("out.svg").exists()


@pytest.mark.parametrize(
    "line",
    [
        "state MPG-30% -T 20degC -p 2bar --units rho=mol/l",
        "state MPG-30% -p 2bar -i h=1kJ/mol",
        "state humid-air -T 20degC -p 1bar -i RH=50% --units h=J/mol",
        "table MPG-30% -T 290,300 -p 2bar --units rho=mol/m3",
        "batch MPG-30% in.csv --units rho=mol/l",
        "batch MPG-30% molar.csv -o out.csv",
    ],
)
def test_a_unit_per_mole_needs_a_molar_mass(line):
    Path("in.csv").write_text("T [K],p [bar]\n300,2\n")
    Path("molar.csv").write_text("h [kJ/mol],p [bar]\n1,2\n")
    done = run(line, 1)
    assert "no fixed molar mass" in done.stderr and not done.stdout


def test_so_does_a_quantity_per_mole():
    with pytest.raises(framework.StateError, match="no fixed molar mass"):
        framework.load("MPG-30%").state(p=2e5, h=pint.Quantity(1.0, "kJ/mol"))


@pytest.mark.parametrize("header", ["Humidity (%)", "Outdoor humidity %", "Luftfeuchte [%]", "Humidity\n,,%"])
def test_a_humidity_in_per_cent_is_the_relative_one(header):
    assert _air(f"T [°C],p [hPa],{header}\n20,1013.25,50\n").column() == [RHO]


@pytest.mark.parametrize("header", ["Humidity", "Specific humidity (%)", "Absolute humidity (%)", "Humidity (g/m3)"])
def test_any_other_humidity_is_not_guessed(header):
    assert not _air(f"T [°C],p [hPa],{header}\n20,1013.25,0.5\n", status=1).stdout
    assert _air(f"T [°C],p [hPa],{header},Dew point [°C]\n20,1013.25,0.5,9.27\n").column() == [RHO]
