"""Fitting a binary pair. The expected values are from SciPy's finite differences, with a new file for each trial."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from support import ROOT
from tables import run

import framework
from framework import FitWarning, FrameworkError
from framework.tools.fitting import fitting, observations
from framework.tools.spreadsheets import Options

DATA = ROOT / "examples/measurements"


def test_a_shipped_pair_is_refitted_and_the_unsolved_points_are_listed():
    with pytest.warns(FitWarning, match="4 of 123"):
        pair = framework.fit(("R32", "propane"), data=DATA / "r32-propane.csv")
    assert pair.parameters == approx({"beta_T": 0.9983, "gamma_T": 0.8634}, abs=5e-5)
    assert pair.standard_errors == approx({"beta_T": 6e-4, "gamma_T": 2e-4}, abs=5e-5)
    assert [x.deviations[0].mean_absolute for x in (pair.before, pair.after)] == approx([0.56, 0.53], abs=5e-3)
    assert [point.row for point in pair.unsolved] == [71, 81, 82, 83]


def test_a_new_pair_is_found_from_afar_and_its_file_serves_every_mixture(monkeypatch):
    Path("own").mkdir()
    printed = run(f"fit n-dodecane propane --data {DATA / 'propane-dodecane.csv'} -o own/pair.yaml").stdout
    assert "20 points" in printed and "passes" in run("check own/pair.yaml").stdout
    monkeypatch.setenv("FRAMEWORK_PATH", str(Path("own").resolve()))
    mixture = framework.mixture({"propane": 0.5, "n-dodecane": 0.5})
    expected = {"beta_T": 0.9819, "gamma_T": 1.1737, "beta_v": 1, "gamma_v": 1}
    assert mixture.pairs["propane", "n-dodecane"] == approx(expected, abs=5e-5)
    p, y = framework.compare(mixture, data=DATA / "propane-dodecane.csv").deviations
    assert (p.mean_absolute, y.mean_absolute) == approx((2.82, 0.0163), rel=2e-3)


@pytest.mark.parametrize(
    ("names", "free"), [(("R125", "R32"), ["beta_T", "gamma_v", "F"]), (("R32", "R125"), ["xi", "zeta"])]
)
def test_the_slopes_of_bubble_and_dew_points_are_the_solver_s_differences(names, free):
    nan, problem = np.nan, fitting.problem_of(names, free, None)
    data = {"T": [250, 300, 320], "p": [4e5, 2e6, 3e6], "x R32": [0.2, 0.7, nan], "y R32": [0.3, 0.7, 0.4]}
    tables = fitting.tables_for(problem, data, {}, Options())
    model = problem.model(observations.series_of(tables, {"y": 1.0}, problem.sigma))
    start = np.array(list(problem.start.values()))
    values, slopes = model.values(start)[:5], model.slopes(start)[:5]
    for column, step in zip(slopes.T, np.diag(1e-5 * start), strict=True):
        difference = (model.values(start + step) - model.values(start - step))[:5] / 2
        assert column * step.sum() / values == approx(difference / values, rel=1e-5, abs=1e-12)


def test_the_other_parameters_and_the_departure_function_are_kept(monkeypatch):
    x = np.array([0.2, 0.5, 0.8])
    truth = framework.mixture({"R32": x, "R125": 1 - x}, pairs={("R32", "R125"): {"gamma_v": 1.03}}).state(280, 5e6)
    data = {"T": [280] * 3, "p": [5e6] * 3, "R32": x, "rho": truth.rho}
    pair = framework.fit(("R32", "R125"), data, parameters=["gamma_v"])
    assert pair.parameters == approx({"gamma_v": 1.03})
    pair.save("pair.yaml")
    monkeypatch.setenv("FRAMEWORK_PATH", str(Path.cwd()))
    assert framework.mixture({"R32": x, "R125": 1 - x}).state(280, 5e6).w == approx(truth.w, rel=1e-8)


@pytest.mark.parametrize(
    ("what", "options", "words"),
    [
        (("R32", "propane"), {"parameters": ["beta_t"]}, "beta_T"),
        (("R32", "propane"), {"parameters": ["F"]}, "has no F"),
        (("R32", "ethane"), {}, "none of the components|lack"),
        (("R32", "R125", "propane"), {}, "two components"),
        ("R32", {"parameters": ["residual.0.n"]}, "needs a mixture"),
    ],
)
def test_a_bad_request_names_its_cause(what, options, words):
    data = {"T": [280], "p": [1e6], "x propane": [0.5]}
    with pytest.raises(FrameworkError, match=words):
        framework.fit(what, data, **options)


@pytest.mark.filterwarnings("ignore::framework.ModelWarning")
def test_a_cubic_s_k_is_recovered_and_saved(monkeypatch):
    x = np.array([0.1, 0.4, 0.7])
    fractions = {"CO2": x, "ethane": 1 - x}
    p = framework.mixture(fractions, model="peng-robinson", pairs={("CO2", "ethane"): {"k": 0.13}}).state(250, q=0).p
    pair = framework.fit(("CO2", "ethane"), {"T": [250] * 3, "p": p, "x CO2": x}, model="peng-robinson")
    assert pair.parameters == approx({"k": 0.13})
    pair.save("pair.yaml")
    monkeypatch.setenv("FRAMEWORK_PATH", str(Path.cwd()))
    assert framework.mixture(fractions, model="peng-robinson").state(250, q=0).p == approx(p)
