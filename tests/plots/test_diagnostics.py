"""The diagrams by which an equation or a pair is judged. `ideal-curves.csv` is from CoolProp 8.1's derivatives."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from pytest import approx
from support import ROOT
from tables import run

import framework
from framework import FrameworkError

VLE = ROOT / "examples/measurements/propane-dodecane.csv"


def _lines(*arguments, **options):
    ax = framework.plot(*arguments, ax=Figure().subplots(), **options)
    return {line.get_label(): line.get_xydata() for line in ax.lines}


def test_the_four_ideal_curves_are_arches_through_the_known_points():
    for name, rows in pd.read_csv(Path(__file__).with_name("ideal-curves.csv")).groupby("fluid"):
        curves = list(_lines(name, "ideal-curves").values())[:4]
        for curve, (_, known) in zip(curves, rows.groupby("curve", sort=False), strict=True):
            # Far beyond its range, the equation of carbon dioxide has further branches.
            arch = curve if name == "argon" else curve[np.cumsum(np.isnan(curve[:, 0])) == 0]
            T, p = arch[np.argsort(arch[:, 0])].T
            end, along = known[known["p [MPa]"] == 0], known[known["p [MPa]"] > 0]
            assert np.isfinite(p).all() and T[-1] == approx(end["T [K]"].item(), rel=1e-4)
            assert np.interp(along["T [K]"], T, p) == approx(along["p [MPa]"].to_numpy(), rel=3e-3)


def test_the_second_virial_coefficient_is_zero_at_the_boyle_temperature():
    T, B = _lines("argon", "virials")["B ρc"].T
    assert np.interp(408.535, T, B) == approx(0, abs=1e-4)


def test_a_thin_monatomic_gas_has_the_ideal_gas_s_parameters():
    assert _lines("argon", "gruneisen")["p, MPa"][-1, 1] == approx(2 / 3, rel=0.01)
    assert _lines("argon", "phase-identification")["p, MPa"][-1, 1] == approx(1, rel=0.01)


def test_measurements_are_placed_on_an_h_s_diagram_by_author(methane):
    lines = _lines(methane, "h-s", data={"T": [300, 200], "p": [5e6, 1e6], "author": ["A", "B"]})
    state = methane.state(200, 1e6)
    assert lines["B"].tolist() == [approx([state.s / 1e3, state.h / 1e3])]
    s, h = lines["p, MPa"][-1]
    assert methane.state(h=h * 1e3, s=s * 1e3, extrapolate=True).p == approx(1e4)


def test_a_p_x_y_diagram_has_the_data_s_isotherms_which_close_at_the_critical_point():
    pair = {("propane", "n-dodecane"): {"beta_T": 0.98186529, "gamma_T": 1.17373669}}
    mixture = framework.mixture({"propane": 0.5, "n-dodecane": 0.5}, pairs=pair)
    lines = framework.plot(mixture, "pxy", ax=Figure().subplots(), data=VLE).lines
    assert [line.get_label() for line in lines[:4:2]] == ["419.15 K", "457.65 K"]
    bubble, dew, _, _, liquid, vapor = (x[np.isfinite(x[:, 0])] for x in (line.get_xydata() for line in lines[:6]))
    assert (liquid[0].tolist(), vapor[0].tolist()) == ([0.0755, 0.453], [0.94865, 0.453])
    assert np.interp(liquid[:, 0], *bubble.T) == approx(liquid[:, 1], rel=0.07)
    assert bubble[-1] == approx(dew[-1], abs=0.005)


def test_a_t_x_y_diagram_runs_between_the_boiling_points():
    x, T = _lines(("methane", "ethane"), "Txy", units="engineering")["1.0132 bar"].T
    assert [T[x == 0][0], T[x == 1][0]] == approx([184.57 - 273.15, 111.67 - 273.15], abs=0.05)
    run("plot methane=0.5,ethane=0.5 Txy -p 1,2MPa -o out.svg")
    assert "2 MPa" in Path("out.svg").read_text()


@pytest.mark.parametrize(
    ("what", "kind", "options", "words"),
    [
        ("methane", "pxy", {}, "two components"),
        ("methane=0.5,ethane=0.5", "ideal-curves", {}, "one fluid"),
        ("methane=0.5,ethane=0.5", "pxy", {"p": 1e5}, "no effect"),
        ("methane=0.5,ethane=0.5", "pxy", {"T": 400}, "no bubble point"),
        ("methane", "ideal-curve", {}, "ideal-curves"),
    ],
)
def test_a_diagram_that_cannot_be_drawn_says_why(what, kind, options, words):
    with pytest.raises(FrameworkError, match=words):
        _lines(what, kind, **options)
