"""Whether an analysis is by mole or by mass, wherever a table says so."""

from pathlib import Path

import pytest
from pytest import approx
from tables import batch, run, workbook

NAMES, NUMBERS = "T [°C],p [bar],C1,C2,C3,N2,CO2", "15,50,81.75,8.51,2.50,4.76,2.48"
BY_MASS, BY_MOLE = approx(41.3306, abs=5e-5), approx(45.7308, abs=5e-5)


def _densities(text, options="", status=0):
    return batch(text, options, status, fluid="gerg-2008").column()


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{title}\n\n{NAMES}\n{NUMBERS}\n"
            for title in ("Basis:,Mass", "By weight", "Composition (% w/w)", "Состав по массе", "Gew.-%", "% (m/m)")
        ),
        *(f"{NAMES},Basis\n{NUMBERS},{cell}\n" for cell in ("Mass", "WT", "w/w", "dry mass", "kg/kg")),
        f"{NAMES},note\n{NUMBERS},reported in wt%\n",
        f"{NAMES},Total [wt%]\n{NUMBERS},100\n",
        f"Weight %,{NAMES}\n,{NUMBERS}\n",
        f"{NAMES}\n,,wt%,wt%,wt%,wt%,wt%\n{NUMBERS}\n",
        f"{NAMES}\n,,mass,mass,mass,mass,mass\n{NUMBERS}\n",
        f"{NAMES}\n15,50,81.75 wt%,8.51 wt%,2.50 wt%,4.76 wt%,2.48 wt%\n",
    ],
)
def test_by_mass(text):
    assert _densities(text) == [BY_MASS]


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{title}\n\n{NAMES}\n{NUMBERS}\n"
            for title in ("Device:,Mass flow meter", "Molar mass:,17.8", "Volume:,5 ml")
        ),
        f"{NAMES},Mass flow [kg/h],Molecular weight,Mass\n{NUMBERS},3,17.8,2\n",
        f"{NAMES},site,Basis\n{NUMBERS},W,mol %\n",
    ],
)
def test_other_words_of_mass_leave_it_by_mole(text):
    assert _densities(text) == [BY_MOLE]


def test_each_row_has_its_own_basis():
    text = f",{NAMES}\nMole %,{NUMBERS}\nWeight %,{NUMBERS}\n"
    assert _densities(text) == [BY_MOLE, BY_MASS]
    assert _densities(text + f",{NUMBERS}\n", status=1) == [BY_MOLE, BY_MASS, None]
    assert _densities(text, "--basis mole", status=1) == [BY_MOLE, None]


def test_a_sheet_or_a_format_may_say_it():
    rows = NAMES.split(","), [float(x) for x in NUMBERS.split(",")]
    titled, formatted = workbook(*rows), workbook(*rows, formats={f"{x}2": '0.00" wt%"' for x in "CDEFG"})
    titled.active.title = "Mass %"
    for book in (titled, formatted):
        book.save(Path("in.xlsx"))
        assert run("batch gerg-2008 in.xlsx").column() == [BY_MASS]


@pytest.mark.parametrize(
    "text",
    [
        f"{NAMES},Basis\n{NUMBERS},LV %\n",
        f"{NAMES},Basis\n{NUMBERS},M\n",
        f"{NAMES},Basis\n{NUMBERS},15 °C\n",
        f"{NAMES},Mass basis\n{NUMBERS},no\n",
        f"Liquid volume %\n{NAMES}\n{NUMBERS}\n",
        f"Not in wt%\n{NAMES}\n{NUMBERS}\n",
        f"Converted from mass % to mole %\n{NAMES}\n{NUMBERS}\n",
        f"Basis:,Mass\n\n{NAMES.replace('C1', 'C1 [mol%]')}\n{NUMBERS}\n",
        f"{NAMES}\n{NUMBERS}\n\n* all values in wt%\n",
        f"{NAMES}\n{NUMBERS}\nWeight %\n{NUMBERS}\n",
    ],
)
def test_a_basis_in_doubt_gives_no_number(text):
    done = batch(text, status=1, fluid="gerg-2008")
    assert "by mole or by mass" in done.stderr and "45.73" not in done.stdout and "41.33" not in done.stdout


def test_a_row_of_units_under_the_components_alone():
    text = "T (°C),P (bar),C1,C2,C3,iC4,nC4,iC5,nC5,C6+,N2,CO2\n," + ",wt%" * 10
    text += "\n15,50,82.0,7.6,3.0,0.7,1.0,0.2,0.2,0.5,2.3,2.5\n"
    assert _densities(text, "--component C6+=n-hexane") == [approx(42.0253, abs=5e-5)]


def test_a_footnote_s_basis_is_the_one_advised():
    text = f"{NAMES}\n{NUMBERS}\nAll values are mass percent\n"
    said = batch(text, status=1, fluid="gerg-2008").stderr
    assert "--basis mass" in said and "--basis mole" not in said
    assert _densities(text, "--basis mass")[0] == BY_MASS


@pytest.mark.parametrize(
    ("unit", "rho"), [("kg/kg", BY_MASS), ("g/g", BY_MASS), ("mol/mol", BY_MOLE), ("kmol/kmol", BY_MOLE)]
)
def test_a_ratio_of_like_units_is_a_fraction(unit, rho):
    parts, x = NAMES.split(",")[2:], ["0.8175", "0.0851", "0.025", "0.0476", "0.0248"]
    under = f"{NAMES}\n,{f',{unit}' * 5}\n15,50,{','.join(x)}\n"
    beside = f"T [°C],p [bar],{','.join(f'{name} [{unit}]' for name in parts)}\n15,50,{','.join(x)}\n"
    after = f"{NAMES}\n15,50,{','.join(f'{value} {unit}' for value in x)}\n"
    assert [_densities(text) for text in (under, beside, after)] == [[rho]] * 3


@pytest.mark.parametrize("unit", ["g/kg", "mg/kg", "mmol/mol"])
def test_a_ratio_of_unlike_units_is_refused(unit):
    assert not batch(f"T [K],p [bar],C1 [%],N2 [{unit}]\n300,1,99.9,0.1\n", status=1, fluid="gerg-2008").stdout
