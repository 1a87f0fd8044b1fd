"""The files of mixtures and of pairs, shipped and a user's."""

import json
import pickle
from pathlib import Path

import jsonschema
import pytest
import yaml
from pytest import approx
from support import ROOT

import framework
from framework import FluidFileError, mixture
from framework.definition.mixture_files import schema

GAS = "name: well 7\ncomponents:\n  CH4: 90\n  ethane: 10\nnormalize: true\n"
PAIR = """pairs:
  - rule: kunz-wagner
    columns: [i, j, beta_T, gamma_T, beta_v, gamma_v, F, departure]
    rows:
      - [{}]
"""
PUBLISHED = "methane, ethane, 0.996336508, 1.049707697, 0.997547866, 1.006617867, 1, methane+ethane"
HEAD = "format: 1\nmodel: gerg-2008\n"


def written(text, name="gas.yaml", encoding="utf-8"):
    Path(name).write_text(text, encoding)
    return Path(name).resolve()


def density(gas):
    return gas.state(250, 1e7).rho


@pytest.fixture
def shipped():
    return density(mixture({"methane": 0.9, "ethane": 0.1}))


@pytest.fixture
def path(tmp_path, monkeypatch, shipped):
    monkeypatch.setenv("FRAMEWORK_PATH", str(tmp_path))


@pytest.mark.parametrize(("name", "folder"), [("mixture", "blends"), ("pairs", "pairs")])
def test_the_shipped_schemas_are_current_and_serve_a_plain_validator(name, folder):
    text = (ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8")
    assert text == schema.as_text(name), "run: python -m framework.definition.mixture_files.schema"
    for file in (ROOT / "fluids" / folder).glob("*.yaml"):
        jsonschema.validate(yaml.load(file.read_bytes(), yaml.CSafeLoader), json.loads(text))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_with_components_is_a_mixture(encoding, shipped, path):
    gas = framework.load(written(GAS + "basis: Mole\n", encoding=encoding))
    assert gas.composition == approx({"CH4": 0.9, "ethane": 0.1}) and density(gas) == approx(shipped, rel=1e-14)
    assert framework.load("Well-7") == gas and gas.label == "well 7:gerg-2008"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (GAS.replace("normalize: true\n", ""), "add up to 100"),
        (GAS.replace("10", "-10"), "negative"),
        (GAS.replace("10", "ten"), "ethane"),
        (GAS.replace("ethane", "CH4"), "CH4"),
        (GAS.replace("ethane", "ethanee"), "ethane"),
        (GAS + "basis: weight\n", "mass"),
        (GAS.replace("components", "Components"), "Did you mean 'components'"),
        (GAS + "modell: gerg-2008\n", "model"),
        ("components: [methane, ethane]\n", "components"),
        ("components:\n  gas.yaml: 1\n", "itself a mixture"),
        (GAS + PAIR.format(PUBLISHED.replace("methane,", "methanee,")), "methanee"),
        (GAS + PAIR.format(PUBLISHED.replace("methane+", "methane-")), "departure function"),
        (GAS + PAIR.format(PUBLISHED.replace("0.996", "-0.996")), "beta_T"),
    ],
)
def test_a_faulty_file_is_refused_by_name(text, words):
    with pytest.raises(FluidFileError, match=words) as caught:
        framework.load(written(text))
    assert "gas.yaml" in str(caught.value)


def test_a_pair_may_be_given_in_either_order(shipped):
    swapped = f"C2, CH4, {1 / 0.996336508}, 1.049707697, {1 / 0.997547866}, 1.006617867, 1, methane+ethane"
    for row in (PUBLISHED, swapped):
        assert density(framework.load(written(GAS + PAIR.format(row)))) == approx(shipped, rel=1e-13)
    assert density(mixture({"ethane": 0.1, "methane": 0.9})) == approx(shipped, rel=1e-13)


def test_a_file_of_pairs_overrides_the_shipped_pair(shipped, path):
    file = written(HEAD + PAIR.format(PUBLISHED.replace("1.049707697", "1.1")), "mine.yaml")
    gas = mixture({"methane": 0.9, "ethane": 0.1})
    assert density(gas) > 1.01 * shipped
    data = pickle.dumps(gas)
    written(file.read_text(), "again.yaml")
    with pytest.raises(FluidFileError, match="both have the pair"):
        mixture({"methane": 0.9, "ethane": 0.1})
    file.unlink()
    assert density(pickle.loads(data)) == density(gas)


def test_a_user_adds_a_pair_with_a_departure_function(path):
    pair = "pairs:\n  - rule: lemmon-jacobsen\n    columns: [i, j, xi, zeta, F, departure]\n"
    pair += "    rows: [[R32, helium, 0 K, 0 m3/mol, %s, mine]]\n"
    function = "departures:\n  mine:\n    - {type: polynomial, columns: [n, d, t], rows: [[0.5, 1, 0]]}\n"
    found = []
    for F in (0, 2):
        written("format: 1\nmodel: multi-fluid\n" + function + pair % F, "mine.yaml")
        gas = mixture({"R32": 0.5, "helium": 0.5})
        found.append(gas.state(400, 1e5).second_virial)
    assert found[1] - found[0] == approx(0.5 * 0.5 * 2 * 0.5 / gas.reducing.rho)
