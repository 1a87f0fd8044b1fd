"""Extended corresponding states, and the file's `reference_fluid`."""

import pickle
import shutil

import numpy as np
import pytest
import transport_agreement
from support import ROOT, edited

import framework

R143A, R134A = ROOT / "fluids/library/r143a.yaml", ROOT / "fluids/library/r134a.yaml"
REFERENCE = "R134a:tillner-roth-baehr-1994"


@pytest.mark.filterwarnings("ignore::framework.ModelWarning")
@pytest.mark.parametrize("name", ["R143a", "R141b", "R14", "nitrous-oxide"])
def test_it_always_answers_and_never_jumps(name):
    results = list(transport_agreement.continuous(framework.load(name), lines=25))
    assert len(results) == 2 and [result for result in results if not result[1]] == []


def test_a_gas_without_a_conformal_state_has_ordinary_values():
    T = np.arange(306.0, 400)
    gas = framework.load("R141b").state(T, 101325)
    assert np.isnan(transport_agreement.theirs("R141b", "viscosity", T, gas.rho)).sum() > 30
    for values in (gas.viscosity, gas.conductivity):
        assert np.all((np.diff(np.log(values)) > 0) & (np.diff(np.log(values)) < 0.01))


def test_an_absurd_root_is_not_taken():
    r14 = framework.load("R14")
    thin = r14.state(551.67, rho=1e-3).conductivity
    assert thin < r14.state(551.67, rho=48.06).conductivity < 1.1 * thin


def test_a_fluid_that_refers_to_itself_keeps_its_own_dense_viscosity():
    text = R134A.read_text("utf-8")
    dense = text[text.index("    - model: rainwater-friend") : text.index("\nconductivity:")]
    part = "    - model: ecs-viscosity\n      columns: [c, d]\n      rows: [[1, 0]]\n"
    copy = framework.load(edited((dense, part), ("", f"reference_fluid: {REFERENCE}\n"), source=R134A))
    T, p = np.meshgrid([250, 300, 380, 450], [1e3, 1e5, 4e6, 3e7])
    assert copy.state(T, p).viscosity == pytest.approx(framework.load(REFERENCE).state(T, p).viscosity, rel=1e-10)


def test_a_reference_beside_the_file_travels_in_a_pickle(tmp_path):
    shutil.copy(R134A, "other.yaml")
    saved = pickle.dumps(framework.load(edited((REFERENCE, "other.yaml"), source=R143A)))
    (tmp_path / "other.yaml").unlink()
    assert pickle.loads(saved).state(250, 1e6).viscosity == framework.load("R143a").state(250, 1e6).viscosity


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "name it with `reference_fluid`"),
        ("reference_fluid: R134b", "reference_fluid: unknown fluid"),
        ("reference_fluid: absent.yaml", "reference_fluid: .*absent.yaml"),
        ("reference_fluid: ../other.yaml", "without a folder"),
        ("reference_fluid: n-hexane", "has no viscosity"),
        ("reference_fluid: n-pentane", "from T and rho alone"),
        ("reference_fluid: R11", "from T and rho alone"),
    ],
)
def test_a_reference_that_cannot_serve_is_refused_by_name(line, words):
    with pytest.raises(framework.FluidFileError, match=words):
        framework.load(edited((f"reference_fluid: {REFERENCE}", line), source=R143A)).state(250, 1e6).viscosity  # noqa: B018
