"""Several files, their authors, and a composition in each row."""

import json
import pickle
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from support import ROOT
from tables import RHO, run

import framework
from framework import FrameworkError, compare

VLE = ROOT / "examples/measurements/propane-dodecane.csv"
PAIR = {("propane", "n-dodecane"): {"beta_T": 0.98186529, "gamma_T": 1.17373669}}


@pytest.fixture(scope="module")
def binary():
    return framework.mixture({"propane": 0.5, "n-dodecane": 0.5}, pairs=PAIR)


def test_files_are_summed_up_together_and_each_author_apart():
    Path("a.csv").write_text(f"author,T,p,rho\nA$,300,5e6,{RHO / 1.01}\nB,300,5e6,{RHO / 1.03}\nB,25,5e6,1\n")
    Path("b.csv").write_text(f"T [K];p [MPa];density\n300;5;{RHO / 1.05}\n")
    with pytest.warns(UserWarning, match="1 of 4 rows"):
        result = compare("methane", data=["a.csv", "b.csv"])
    assert [(row.states, row.bias) for row in result.deviations] == [(3, approx(3))]
    assert {key: row.bias for key, (row,) in result.by_author.items()} == approx({"A$": 1, "B": 3, "b.csv": 5})
    assert "in a.csv" in result.left_out[0].reason and result.points()["file"].tolist() == ["a.csv"] * 3 + ["b.csv"]
    assert len({line.get_marker() for line in result.plot().axes[0].lines[:3]}) == 3
    assert pickle.loads(pickle.dumps(result)).text() == result.text()
    rows = json.loads(run("compare methane --data a.csv --data b.csv --format json --by-author").stdout)
    assert [row["author"] for row in rows] == ["", "A$", "B", "b.csv"]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("q,propane,n-dodecane", lambda x: f"0,{x},{1 - x}"),
        ("q,C3H8 [mol %],dodecane [mol %]", lambda x: f"0,{100 * x},{100 - 100 * x}"),
        ("x_propane", str),
        ("X (n-dodecane)", lambda x: str(1 - x)),
        ("x propane [mass %]", lambda x: str(100 / (1 + (1 / x - 1) * 170.33484 / 44.09562))),
    ],
)
def test_each_row_has_its_own_composition(header, row, binary):
    T, p, x = np.loadtxt(VLE, delimiter=",", skiprows=1, usecols=(2, 3, 4)).T
    lines = [f"{a},{b},{row(c)}" for a, b, c in zip(T, p, x, strict=True)]
    Path("data.csv").write_text("\n".join([f"T [K],p [kPa],{header}", *lines]))
    (found,) = compare(binary, data="data.csv").deviations
    assert (found.states, found.mean_absolute) == (20, approx(2.82, abs=5e-3))


def test_a_row_without_the_liquid_is_a_dew_point_and_a_molar_unit_takes_the_row_s_mass(binary):
    dew = binary.with_fractions([0.9, 0.1]).state(450, q=1, branch="lower")
    data = {"T": [450, 450], "p": [dew.p, 1e6], "y propane": [0.9, np.nan]}
    with pytest.warns(UserWarning, match="1 of 2 rows"):
        assert compare(binary, data=data).deviations[0].largest == approx(0, abs=1e-6)
    liquid = binary.with_fractions([0.1, 0.9]).state(300, 5e6)
    Path("data.csv").write_text(f"T,p,x propane,rho [mol/m3]\n300,5e6,0.1,{liquid.molar.rho}\n")
    assert compare(binary, data="data.csv").deviations[0].largest == approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [("x1", 0.5, "whose fraction"), ("x propane", 50, "per cent"), ("x ethane", 0.5, "none of the components")],
)
def test_a_fraction_that_is_not_understood_is_refused(header, cell, words, binary):
    Path("data.csv").write_text(f"T,p,{header}\n450,1e6,{cell}\n")
    with pytest.raises(FrameworkError, match=words):
        compare(binary, data="data.csv")


@pytest.mark.parametrize("name", ["cp0", "cp_0", "cp^0", "Cp°", "c_p0", "ideal gas cp"])
def test_the_ideal_gas_s_heat_capacity_is_not_taken_for_cp(name):
    Path("data.csv").write_text(f"T [K],p [kPa],{name} [J/(mol K)]\n200,100,56.02\n298.15,100,73.34\n", "utf-8")
    options = {}
    if not name.startswith("cp"):
        with pytest.raises(FrameworkError, match="only the inputs"):
            compare("propane", data="data.csv")
        options = {"columns": {"cp0": "3"}, "units": {"cp0": "J/(mol K)"}}
    (found,) = compare("propane", data="data.csv", **options).deviations
    assert found.property == "cp0" and found.mean_absolute < 0.1


def test_untidy_cells_do_not_change_what_a_row_is(binary):
    rows = ["Lee\u00a02003,450,1,0.1,-,?", "Lee 2003\x1b ,450,2,0.2,0.9,", "Lee 2003,450,2,o.2,0.9,1"]
    Path("data.csv").write_text("\n".join(["author,T,p [MPa],x propane,y propane,u(p) [zorb]", *rows]), "utf-8")
    with pytest.warns(UserWarning, match="1 of 3 rows"):
        result = compare(binary, data="data.csv")
    assert [row.states for row in result.by_author["Lee 2003"]] == [2, 1] and "o.2" in result.left_out[0].reason
