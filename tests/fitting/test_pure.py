"""Fitting a pure fluid's coefficients."""

import json
import pickle
import warnings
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
R1234YF = [DATA / f"r1234yf-{name}.csv" for name in ("density", "vapor-pressure", "sound")]
CUBIC = "ethane:peng-robinson"


@pytest.fixture(scope="module")
def refit():
    return framework.fit("R1234yf", data=R1234YF, parameters=["residual.0.n"], sigma={"rho": 0.1, "p": 0.1, "w": 0.02})


def test_it_finds_the_minimum_that_finite_differences_find(refit):
    assert list(refit.parameters) == [f"residual.0.n.{k}" for k in range(5)]
    expected = [0.033983367, 1.9124515, -2.1970692, -0.8172571, 0.23001838]
    assert list(refit.parameters.values()) == approx(expected, rel=1e-6)
    assert refit.sum_of_squares == approx((993, 320), abs=0.5)
    assert [row.mean_absolute for row in refit.before.deviations] == approx([0.144, 0.084, 0.009], abs=5e-4)
    assert [row.mean_absolute for row in refit.after.deviations] == approx([0.025, 0.085, 0.010], abs=5e-4)
    assert refit.converged and refit.points == 426 and not refit.warnings and not refit.unsolved


def test_the_saved_file_loads_says_what_was_fitted_and_claims_no_more(refit):
    refit.save("refit.yaml")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        fluid = framework.load("refit.yaml")
    assert fluid.state(300, 1e7).rho == refit.substance.state(300, 1e7).rho
    assert fluid.state(300, 1e7).rho / framework.load("R1234yf").state(300, 1e7).rho == approx(1 - 0.0013, abs=1e-4)
    definition = fluid.definition
    assert not (definition.checks or definition.uncertainty or definition.identity.default)
    for words in ("280 values of rho in r1234yf-density.csv", "Fedele 2012", "residual.0.n.4"):
        assert words in definition.identity.notes


def test_the_result_is_a_value(refit):
    twin = pickle.loads(pickle.dumps(refit))
    assert twin.text() == refit.text() and np.array_equal(twin.covariance, refit.covariance)
    refit.parameters.clear()
    assert len(refit.parameters) == 5 and not refit.covariance.flags.writeable


def test_a_critical_point_that_runs_away_is_warned_of():
    with pytest.warns(FitWarning) as caught:
        framework.fit("R1234yf", R1234YF, parameters=[f"residual.{k}.n" for k in range(3)], max_trials=2)
    assert {x.message.cause for x in caught} == {"unconverged", "critical-point", "check"}


def _tables(fluid):
    T, p = np.array([0.75, 0.8, 0.9, 1.05]) * fluid.critical.T, np.array([2, 0.02, 3, 1.5]) * fluid.critical.p
    state, line = fluid.state(T, p), fluid.state(T[:3], q=[0, 1, 0])
    return [
        {name: getattr(state, name) for name in ("T", "p", "rho", "w", "cv", "cp", "cp0", "Z")},
        {name: getattr(state, name) for name in ("T", "rho", "w")},
        {name: getattr(line, name) for name in ("T", "q", "p", "rho", "w")},
    ]


@pytest.mark.parametrize(
    ("name", "free"),
    [
        ("R32", ["residual.1.l.0", "residual.1.t.5", "ideal.1.theta", "ideal.0.a3", "reducing.T", "reducing.rho"]),
        ("CO2", ["residual.2.eta.0", "residual.3.n.0", "residual.3.beta.1"]),
        ("n-hexane", ["residual.0.b.3", "residual.0.saturation.c.1", "ideal.0.cp_a"]),
        ("methane", ["ideal.0.c.1", "residual.0.n.0"]),
        ("R410A", ["residual.0.n.0", "saturation.dew.n.0"]),
        (ROOT / "examples/acetone.yaml", ["ideal.1.theta.0", "reducing.T"]),
        (ROOT / "examples/r123.yaml", ["residual.0.b.2", "residual.0.b.20", "ideal.1.c"]),
    ],
)
def test_trials_are_the_compiled_fluid_and_their_slopes_are_its_differences(name, free):
    problem = fitting.problem_of(name, free, None)
    tables = fitting.tables_for(problem, _tables(problem.substance), {}, Options())
    series = observations.series_of(tables, {}, problem.sigma)
    model, start = problem.model(series), np.array(list(problem.start.values()))
    values, slopes = model.values(start), model.slopes(start)
    assert values == approx(np.concatenate([one.measured for one in series]), rel=1e-8)
    for column, step in zip(slopes.T, np.diag(1e-6 * start), strict=True):
        difference = (model.values(start + step) - model.values(start - step)) / 2
        assert column * step.sum() / values == approx(difference / values, rel=1e-4, abs=1e-12)


def test_it_recovers_numbers_that_have_units_and_writes_them_in_those():
    text = (ROOT / "examples/acetone.yaml").read_text("utf-8")
    Path("wrong.yaml").write_text(text.partition("checks:")[0].replace("1576 K", "1500 K").replace("508.1 K", "507 K"))
    truth = _tables(framework.load(ROOT / "examples/acetone.yaml"))
    result = framework.fit("wrong.yaml", truth, parameters="ideal.1.rows.2.theta, reducing.T")
    assert result.parameters == approx({"ideal.1.theta.2": 1576, "reducing.T": 508.1})
    assert max(abs(row.largest) for row in result.after.deviations) < 1e-6


def _vapor_pressures(rows, header="T [K],q,p [MPa],u(p) [%]"):
    Path("data.csv").write_text("\n".join([header, *rows]) + "\n")
    return "data.csv"


ROWS = ["200,0,0.2172,0.1", "250,0,1.3008,0.1", "280,0,2.8067,0.1", "230,0,0.9,1000"]


def test_a_column_of_uncertainties_weighs_the_rows_and_the_covariance_is_the_textbook_s():
    free = ["residual.0.acentric"]
    result = framework.fit(CUBIC, _vapor_pressures(ROWS), parameters=free)
    (acentric,) = result.parameters.values()
    assert acentric == approx(0.101, abs=1e-3)
    T, p, u = np.array([row.split(",") for row in ROWS], float).T[[0, 2, 3]]
    Path("moved.yaml").write_text(result.substance.file.text.decode().replace(repr(acentric), repr(acentric + 1e-6)))
    r, moved = ((x.saturation(T=T).p / 1e6 / p - 1) * 100 / u for x in (result.substance, framework.load("moved.yaml")))
    assert result.covariance[0, 0] == approx((r @ r / 3) / np.sum(((moved - r) / 1e-6) ** 2), rel=1e-4)
    for header, sigma in (("weight [%]", {"p": "weight [%]"}), ("U, %", None), ("p uncertainty (%)", None)):
        data = _vapor_pressures([x.replace(",", ";") for x in ROWS], f"T [K];q;p [MPa];{header}")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            assert framework.fit(CUBIC, data, parameters=free, sigma=sigma).parameters == result.parameters
    assert abs(framework.fit(CUBIC, data, parameters=free, sigma={"p": 1}).parameters[free[0]] - acentric) > 0.01


def test_every_point_that_is_not_solved_is_reported():
    data = _vapor_pressures([*ROWS, "400,0,5,0.1", "240,0,,0.1"])
    done = run(f"fit {CUBIC} --data {data} --parameters residual.0.acentric,ideal.0.a1 --format json -o out.yaml")
    printed = json.loads(done.stdout)
    assert [point["row"] for point in printed["unsolved"]] == [6, 7] and "critical" in printed["unsolved"][0]["reason"]
    assert [x["cause"] for x in printed["warnings"]] == ["unsolved", "undetermined"]
    assert "sum of squares" in done.stderr and framework.load("out.yaml").formulation == "peng-robinson-refit"
    assert "holds the data" in run(f"fit {CUBIC} --data {data} --parameters reducing.T -o {data}", 1).stderr


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"parameters": None}, "residual.0.n"),
        ({"parameters": ["residual.0.m"]}, "residual.0.n"),
        ({"parameters": ["residual.0.n.8"]}, "residual.0.n.7"),
        ({"parameters": ["viscosity.parts.0"]}, "no coefficient of the equation of state"),
        ({"parameters": ["residual.1.n"]}, "too few"),
        ({"sigma": {"p": 0}}, "above zero"),
        ({"sigma": {"w": 1}}, "not among the measured"),
        ({"sigma": {"p": "error"}}, "no column 'error'"),
    ],
)
def test_a_bad_request_names_its_cause(options, words):
    with pytest.raises(FrameworkError, match=words):
        framework.fit("R32", _vapor_pressures(ROWS), **{"parameters": ["residual.0.n.0"], **options})


def test_a_fit_that_runs_to_an_equation_without_a_dome_ends_at_the_last_that_loads():
    with pytest.warns(FitWarning) as caught:
        result = framework.fit("R1234yf", R1234YF, parameters=[f"residual.{k}.n" for k in range(3)], max_trials=12)
    assert "runaway" in {x.message.cause for x in caught} and not result.converged
    assert result.sum_of_squares[1] < 265 and result.substance.critical.T == approx(379.44, abs=0.05)
