"""REFPROP's .FLD files. The expected values are CoolProp's, or the file's formulas evaluated here."""

import functools
import pickle
import warnings
from math import cosh, exp, log, sinh, sqrt
from pathlib import Path

import pytest
import yaml
from CoolProp.CoolProp import PropsSI
from support import ROOT, command, edited

import framework
from framework.definition import foreign

FILE = Path(__file__).with_name("ACETONE.FLD")
M, R, TC, RHO_C = 0.05807914, 8.314472, 508.1, 4700
changed = functools.partial(edited, source=FILE, name="CHANGED.FLD")


def definition(path, choice=""):
    return foreign.translate(path, choice).file().definition


def line_of(text):
    return FILE.read_text().partition(text)[0].count("\n") + 1


@pytest.fixture(scope="module")
def acetone():
    with warnings.catch_warnings(action="error"):
        return framework.load(FILE)


@pytest.mark.parametrize(("T", "p"), [(250, 5e6), (400, 1e5), (520, 6e6)])
def test_the_equation_gives_coolprops_numbers(acetone, T, p):
    state = acetone.state(T, p)
    for name, key in (("rho", "D"), ("cp", "C"), ("w", "A")):
        assert getattr(state, name) == pytest.approx(PropsSI(key, "T", T, "P", p, "Acetone"), rel=1e-9)
    zero = PropsSI("H", "P", 101325, "Q", 0, "Acetone")
    assert state.h == pytest.approx(PropsSI("H", "T", T, "P", p, "Acetone") - zero, rel=1e-8)


def test_it_keeps_its_names_and_citations_and_pickles_without_the_file(acetone):
    who = acetone.definition.identity
    assert (who.label, who.formula, who.inchikey) == ("acetone:refprop-feq", "C3H6O", "CSCPPACGZOOCGX-UHFFFAOYSA-N")
    assert who.source == "E. W. Lemmon and R. Span, J. Chem. Eng. Data 51 (2006) 785. doi:10.1021/je050186n"
    assert acetone.definition.viscosity.source == "A. Viscosity"
    path = changed()
    stored = pickle.dumps(fluid := framework.load(path))
    path.unlink()
    assert pickle.loads(stored) == fluid


def test_its_other_blocks_follow_their_formulas(acetone):
    T, rho = 300, 14.0
    x, y, state = T / TC, rho / 4.7, acetone.state(T=T, rho=1000 * rho * M)
    dilute = 1.5 * (0.16 * sqrt(T / 2) / (0.47**2 * exp(0.4 - 0.5 * log(T / 520))) + 0.001 * T / 2)
    virial = 0.06 * (-1.2 + 0.8 * (T / 520) ** -0.5)
    residual = 10 * (0.5 * y**2 / x - 3 * y / 4.2 + 3 * y / (4.2 - y))
    assert state.viscosity == pytest.approx(1e-6 * (dilute * (1 + virial * rho) + residual), rel=1e-12)
    assert state.conductivity == pytest.approx(0.001 * (2 + 60 * x**2) / 2 + 0.01 * 1.5 * x * y**2, rel=1e-12)
    assert acetone.saturation(T=T).surface_tension == pytest.approx(PropsSI("I", "T", T, "Q", 0, "Acetone"), rel=1e-12)
    melting = 1e6 * (0.001 + 200 * (200 / 178.5 - 1) ** 1.5 + 900 * log(200 / 178.5))
    assert acetone.melting_pressure(200) == pytest.approx(melting, rel=1e-12)
    crossover = acetone.definition.conductivity.crossover.parameters
    stated = {"nu": 0.63, "gamma": 1.239, "R0": 1.02, "xi0": 0.196e-9, "Gamma": 0.052, "qD": 0.586e-9, "pc": 4692.4e3}
    assert {key: crossover[key] for key in stated} == pytest.approx(stated, rel=1e-12, abs=0)


def test_a_viscosity_in_postfix_notation_can_be_chosen():
    T, rho = 300, 14.0
    expected = (3 + 0.05 * T) / 2 * (1 - 0.06 * 0.4 * (T / 520) ** -0.5 * rho) + 12 * TC / T * (rho / 4.7) ** (7 / 3)
    state = framework.load(f"{FILE}:vs7").state(T=T, rho=1000 * rho * M)
    assert state.viscosity == pytest.approx(1e-6 * expected, rel=1e-12)


def test_corresponding_states_serve_where_there_is_no_correlation():
    found = definition(changed(("#ETA\nVS1", "@ETA\nVS1")))
    dilute, dense = found.viscosity.parts
    assert found.reference_fluid == "propane"
    assert dilute.parameters["sigma"] == pytest.approx(0.55 / 1.1)
    assert [dict(row) for row in dense.parameters["rows"]] == [{"c": 1.1, "d": 0}, {"c": -0.02, "d": 1}]
    assert found.conductivity.parts[0].id == "rational"
    assert [part.id for part in definition(FILE, "ECS").conductivity.parts] == ["modified-eucken", "ecs-conductivity"]


def test_an_alternative_equation_has_every_kind_of_term(acetone):
    def residual(fluid, T, rho):
        real, thin = (fluid.homogeneous(T, x * rho) for x in (1, 1e-20))
        return (real.u - thin.u - T * (real.s - thin.s)) / (fluid.R * T) + log(1e-20)

    other, t, d = framework.load(f"{FILE}:FE1"), 0.97, 1.2
    theta = 1 - t + 0.7 * (d - 1) ** (1 / 0.3)
    added = (
        1e-4 * t**1.5 * d**2 * exp(-0.8 * d**2)
        + 2e-4 * t * d**2 * exp(-1.1 * (d - 0.7) ** 2 - 1.3 * (t - 1.2) ** 2)
        + 3e-4 * t**2 * d**3 * exp(-(d**2) - t**1.7)
        + 4e-4 * d * exp(-2 * d**3 + 0.5 * (t - 1.4))
        - 5e-4 * (theta**2 + 0.3 * (d - 1) ** 7) ** 0.875 * d * exp(-10 * (d - 1) ** 2 - 275 * (t - 1) ** 2)
        + 6e-5 * t**1.5 * d * exp(-2.8 * (d - 0.45) ** 2 + 1 / (0.37 * (t - 1.1) ** 2 + 1.24))
    )
    state = TC / t, d * RHO_C * M
    assert residual(other, *state) - residual(acetone, *state) == pytest.approx(added, rel=1e-8)
    cp = 4 + 1 / t + 6 * (1.5 * t / cosh(1.5 * t)) ** 2 + 9 * (3.2 * t / sinh(3.2 * t)) ** 2
    assert other.homogeneous(TC / t, 1e-20).cp * M / R == pytest.approx(cp, rel=1e-12)


@pytest.mark.parametrize("code", ["PH0", "PX0"])
def test_the_ideal_gas_may_be_a_helmholtz_energy(code):
    lead, einstein = definition(changed(("CPP   ", f"{code}   "))).ideal
    assert dict(lead.parameters) == {"a1": -9.4883659997, "a2": 7.1422719708, "a3": 3}
    assert [row["theta"] * TC for row in einstein.parameters["rows"]] == pytest.approx([310, 3480, 1576], rel=1e-12)


def test_an_mbwr_equation_has_its_own_units():
    example = ROOT / "examples" / "r123.yaml"
    b = [str(row[1]) for row in yaml.safe_load(example.read_text())["residual"][0]["rows"]]
    text = FILE.read_text()
    old = text[text.index("8.314472             !Gas") : text.index(" a legend")]
    new = "5.\n0.08314472\n32 1\n" + "".join(" ".join(b[k : k + 3]) + "\n" for k in range(0, 32, 3))
    found = definition(changed(("FEQ    !", "BWR    !"), (old, new)))
    ours = found.residual[0].parameters
    assert found.constants.gas_constant == pytest.approx(R / M, rel=1e-14)
    assert (ours["gamma"], ours["p_unit"], ours["rho_unit"]) == pytest.approx((1 / 25, 1e5, 1000 * M))
    assert [row["b"] for row in ours["rows"]] == list(map(float, b))


def test_a_reference_state_may_be_one_of_the_ideal_gas():
    fluid = framework.load(changed(("NBP   ", "OT0\n298.15 101.325 8670. 191.5   ")))
    state = fluid.state(298.15, 1e-6).molar
    assert (state.h, state.s - R * log(101325 / 1e-6)) == pytest.approx((8670, 191.5), rel=1e-10)


@pytest.mark.parametrize(
    ("old", "new", "lost", "words"),
    [
        ("#ETA\nVS1", "#ETA\nVS0", ["viscosity", "conductivity"], "#ETA VS0, the viscosity, .* Try CHANGED.FLD:VS7"),
        ("TK3      ", "NH3      ", ["conductivity"], "#TCX TC1, the conductivity, is left out: .*'NH3'"),
        (" 60.  2.", " 60.  -99.", ["conductivity"], "the power -99 selects"),
        ("1 2 1 2 0 0", "1 2 1 2 1 0", ["viscosity", "conductivity"], "residual part has a form"),
        ("ML1 ", "MLW ", ["melting"], "#MLT MLW, the melting line, is left out"),
        ("#PS\nPS5", "#DE\nDE3", [], "#DE DE3, the dielectric constant, is left out"),
        ("@END\n#ETA\nVS9    !Parked here.\n", "", [], "may have been cut short"),
        ("#PS\nPS5", "@AUX\nCPP", [], "@AUX CPP is left out, for #AUX CPP"),
    ],
)
def test_what_is_left_out_is_named(old, new, lost, words):
    with pytest.warns(framework.TranslationWarning, match=words):
        found = foreign.read(changed((old, new))).definition
    assert [
        key for key in ("viscosity", "conductivity", "surface_tension", "melting") if not getattr(found, key)
    ] == lost
    assert "At line" in found.identity.notes


@pytest.mark.parametrize(
    ("old", "new", "at", "words"),
    [
        ("0.72085 ", "0.72O85 ", "0.72085", "'0.72O85' in row 7 of the 12 ordinary terms is not a number"),
        ("0.72085 ", "0,72085 ", "0.72085", "decimal comma"),
        ("0.72085 ", "0.72 085 ", "0.72085", "has 5 numbers, not 4"),
        ("0.72085      2. ", "0.72085 ", "0.72085", "needs 4 numbers, and this line has 3"),
        ("0.72085 ", "1e999 ", "0.72085", "beyond any sensible size"),
        ("12 4  0", "11 4  0", "-0.018166", "more rows than its counts say"),
        ("12 4  0", "13 4  0", " a legend", "row 13 of the 13"),
        ("CPP   ", "CP7   ", "CPP   ", "no AUX block CP7"),
        ("NBP   ", "XYZ   ", "NBP   ", "reference state"),
        ("8.314472    ", "83.14472    ", "#EOS", "gas_constant comes to 83"),
        ("0.0633 ", "0.06x33 ", "0.0633 ", "is not a number"),
        (" 0.8  -0.5", " O.8  -0.5", " 0.8  -0.5", "is not a number"),
    ],
)
def test_damage_is_shown_at_its_line(old, new, at, words):
    with pytest.raises(framework.FluidFileError, match=rf"CHANGED.FLD:{line_of(at)}: .*{words}"):
        framework.load(changed((old, new)))


def test_a_gross_typing_error_fails_the_files_own_figures():
    with pytest.warns(UserWarning, match=f"fails . of its own checks.*line {line_of('#EOS')}:"):
        framework.load(changed(("0.065683 ", "0.05683 ")))


@pytest.mark.parametrize(
    ("choice", "words"),
    [("FE7", "no choice of its blocks.*\n  FEQ  Short"), ("PRT", "volume shift.*FLD:FE1"), ("VS0", "compiled")],
)
def test_a_choice_that_cannot_be_met_is_refused(choice, words):
    with pytest.raises(framework.FluidFileError, match=words):
        framework.load(f"{FILE}:{choice}")


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_it_reads_the_same_however_it_was_saved(encoding):
    text = FILE.read_text().replace("Written", "Écrit à Düsseldorf").replace("\n", "\r\n").replace("   ", "\t")
    Path(FILE.name).write_bytes(text.encode(encoding))
    assert definition(Path(FILE.name)) == definition(FILE)


def test_in_the_search_path_it_answers_only_to_its_whole_name(acetone, monkeypatch):
    monkeypatch.setenv("FRAMEWORK_PATH", str(FILE.parent))
    assert framework.load("acetone.fld") == acetone
    assert foreign.request("Acetone.FLD:FE1", paths=False) == (FILE, "FE1")
    assert "library" in str(framework.definition.catalog.locate("ACETONE"))
    with pytest.raises(framework.FluidFileError, match="no such file in FRAMEWORK_PATH"):
        foreign.request(str(FILE), paths=False)


def test_import_writes_the_same_fluid_and_replaces_nothing(acetone):
    command(f"import {FILE}")
    text = Path("acetone.yaml").read_text()
    assert "- [0.00016527, 0.875, 7]" in text and f"# Line {line_of('#ETA')}, #ETA VS1" in text
    assert framework.load("acetone.yaml") == acetone
    assert "exists" in command(f"import {FILE} --equation FE1 -o acetone.yaml", status=1).stderr
    assert Path("acetone.yaml").read_text() == text
