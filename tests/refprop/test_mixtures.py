"""REFPROP's .MIX and HMX.BNC files."""

import shutil
from pathlib import Path

import pytest
from support import command, edited

import framework
from framework.definition import foreign
from framework.definition.mixture_files.records import Pairs
from framework.definition.mixtures import recipes
from framework.definition.record import Named

HERE = Path(__file__).parent
MIX = " A blend\n 60. 400. 4500. 5.\n 2 \n{}\nC12.FLD\n .75\n {}\n 0 \n"


def blend(first="R32.FLD", fraction=".25"):
    Path("BLEND.MIX").write_text(MIX.format(first, fraction))
    return Path("BLEND.MIX")


def test_a_mixture_has_the_librarys_fluids_by_their_refprop_names():
    Path("GAS.MIX").write_text(MIX.format("METHANE.FLD", ".25").replace("C12", "ISOBUTAN"))
    expected = framework.mixture({"methane": 0.75, "isobutane": 0.25}, model="multi-fluid")
    loaded = framework.load("GAS.MIX")
    assert (loaded.name, loaded.state(400, 1e6).rho) == ("A blend", expected.state(400, 1e6).rho)


def test_a_components_file_beside_the_mixture_comes_first():
    shutil.copy(HERE / "ACETONE.FLD", "acetone.fld")
    listed = foreign.read(blend("ACETONE.FLD")).definition[1]
    assert dict(listed) == {str(Path("acetone.fld").resolve()): 0.75, "n-dodecane": 0.25}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"first": "NOBODY.FLD"}, ":4: NOBODY.FLD is neither beside"),
        ({"first": "c12.fld"}, ":5: C12.FLD is given twice"),
        ({"fraction": ".35"}, ":7: .* sum to 1, not 1.1"),
        ({"fraction": "0,25"}, ":7: .* decimal comma"),
    ],
)
def test_a_faulty_mixture_is_refused_at_its_line(change, words):
    with pytest.raises(framework.FluidFileError, match=words):
        framework.load(blend(**change))


def test_imported_pairs_replace_the_shipped_ones(monkeypatch):
    def pair(*names):
        return recipes.recipe(names, "multi-fluid", Pairs((), Named()), "").pairs[0]

    notices = command(f"import {HERE / 'PAIRS.BNC'}").stderr
    for words in ("line 19: the pair Nobody/R32", "LJ6 has other parameters", "no #MXM block B99", "lines TC5"):
        assert words in notices
    monkeypatch.setenv("FRAMEWORK_PATH", ".")

    i, j, rule, F, departure, *_ = pair("R1234yf", "R32")
    assert (i, j, F, rule.source) == (1, 0, 0.9, "A. Fitter (2020)")
    assert dict(rule.parameters) == {"beta_T": 1.01, "gamma_T": 0.97, "beta_v": 1.02, "gamma_v": 1.04}
    assert {term.id: dict(*term.parameters["rows"]) for term in departure} == {
        "polynomial": {"n": 0.04, "t": 2.5, "d": 1},
        "exponential": {"n": -0.09, "t": 3.2, "d": 2, "l": 1},
        "kunz-wagner": {"n": 0.02, "t": 1.5, "d": 3, "eta": 0.25, "epsilon": 0.5, "beta": 0.75, "gamma": 0.6},
        "gaussian": {"n": 0.03, "t": 1.3, "d": 1, "eta": 0.15, "beta": 0.17, "gamma": 1.3, "epsilon": 1.03},
    }
    i, j, rule, F, departure, *_ = pair("methane", "ethane")
    assert (i, j, rule.parameters["beta_T"], departure) == (1, 0, 0.99, ())


def test_a_fluid_under_another_name_finds_its_pairs_by_its_inchikey():
    own = edited(("name: acetone", "name: solvent\ninchikey: CSCPPACGZOOCGX-UHFFFAOYSA-N"))
    for names in (("CO2", "{}"), ("{}", "CO2")):
        ours, shipped = (
            recipes.recipe([x.format(name) for x in names], "multi-fluid", Pairs((), Named()), "").pairs
            for name in (own, "acetone")
        )
        assert ours == shipped


def test_a_file_of_pairs_is_no_fluid():
    with pytest.raises(framework.FluidFileError, match="framework import") as caught:
        framework.load(HERE / "PAIRS.BNC")
    assert caught.value.cause == "pairs"
