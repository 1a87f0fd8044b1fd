"""What `framework check` flags in a file that loads, and how a file's own checks are run."""

import pytest
from support import ACETONE, ROOT, command, edited

import framework
from framework.substances.own_checks import FailedChecksWarning
from framework.tools.conformance.checks import check

GAS_CONSTANT = 8.314472 / 0.05807914
TRIPLE = ("T_min: 178.5 K", "T_min: 178.5 K, T_triple: 178.5 K")
LINE = "melting:\n  - {{model: simon, T0: {} K, p0: {}, a: 400 MPa, c: 2{}}}\n"


def _findings(path, verdict="FAILED"):
    found = {}
    for finding in check(framework.load(path)):
        if finding.verdict == verdict:
            found[finding.subject] = found.get(finding.subject, "") + finding.message
    return found


def _without_checks(*changes):
    text = ACETONE.read_text("utf-8")
    return edited((text[text.index("checks:") :], ""), *changes)


def test_a_sound_file_has_no_failure():
    assert _findings(_without_checks()) == {}


@pytest.mark.parametrize(
    ("old", "new", "subject", "words"),
    [
        ("310 K", "360", "ideal gas", "is it 360 K?"),
        ("310 K", "0.61 K", "ideal gas", "without K?"),
        ("p_max: 700 MPa", "p_max: 700 kPa", "range", "below the critical pressure"),
        ("[0.0092318, 5", "[-0.0092318, 5", "critical point", "too far"),
        ("-0.083409", "-0.087409", "critical point", "+0.5"),
    ],
)
def test_a_slip_that_leaves_the_physics_sound_is_suspect(old, new, subject, words):
    assert words in _findings(_without_checks((old, new)))[subject]


@pytest.mark.parametrize(("T0", "p0"), [(179.5, "2.3 Pa"), (177.5, "2.3 Pa"), (178.5, "23.6 MPa")])
def test_a_melting_line_has_to_start_at_the_triple_point(T0, p0):
    assert "does not start" in _findings(edited(TRIPLE, ("", LINE.format(T0, p0, ""))))["melting line"]


def test_an_estimated_melting_line_says_so():
    path = edited(TRIPLE, ("", LINE.format(178.5, "2.3 Pa", ", stand_in: true")))
    assert _findings(path) == {}
    assert "estimated, not a published" in _findings(path, "note")["melting line"]
    assert "estimated, not a published" in command(f"info {path.name}").stdout


def test_a_reason_turns_its_own_failure_into_a_note_and_no_other():
    path = _without_checks(("700 MPa", "2 MPa"), ("310 K", "360"), ("", "unusual: {range: The data end there.}"))
    assert list(_findings(path)) == ["ideal gas"]
    assert _findings(path, "note")["range"] == "The data end there."


@pytest.mark.parametrize("given", ["rho: 0 kg/m3", "rho: 0.0 mol/dm3", "rho: 0", "p: 0 MPa"])
def test_a_check_at_zero_density_is_the_ideal_gas(given):
    # cv/R of the Planck-Einstein terms at 400 K, worked out by hand, and a3.
    cv = (3 + 3.527089 + 0.089143 + 3.457780) * GAS_CONSTANT
    entry = "  - given: {{T: 400 K, {}}}\n    expect: {{p: 0, Z: 1.000000, cv: {:.2f} J/(kg K)}}\n"
    assert _findings(edited(("", entry.format(given, cv)))) == {}
    assert "cv at" in _findings(edited(("", entry.format(given, cv + 0.1))))["checks"]


def test_entropy_has_no_limit_at_zero_density():
    path = edited(("", "  - {given: {T: 400 K, rho: 0}, expect: {s: 9 kJ/(kg K)}}\n"))
    assert "no finite limit" in _findings(path)["checks"]


def test_a_refused_check_names_no_option_that_the_command_lacks():
    path = edited(("", "  - {given: {T: 600 K, q: 0}, expect: {p: 1 MPa}}\n"))
    printed = command(f"check {path.name}", status=1).stdout
    assert "line 52" in printed and "--" not in printed and "extrapolate" not in printed


def test_a_file_that_fails_its_checks_gets_a_warning_from_state():
    for _ in range(2):
        done = command(f"state {edited(('0.72085', '0.72086')).name} -T 300 -p 1MPa")
        assert "its own checks" in done.stderr and "rho" in done.stdout
    assert command(f"state {edited().name} -T 300 -p 1MPa").stderr == ""


def test_load_warns_too_and_runs_the_checks_once(monkeypatch):
    path = edited(("0.72085", "0.72086"))
    with pytest.warns(FailedChecksWarning, match="not 783.5542 kg/m3") as caught:
        framework.load(path)
    assert caught[0].filename == __file__
    monkeypatch.delattr(framework.Fluid, "state")
    with pytest.warns(FailedChecksWarning):
        framework.load(path)


@pytest.mark.filterwarnings("error")
def test_another_reference_state_fails_no_check():
    h = framework.load(ACETONE).state(300, 1e6).h
    path = edited(("", f"  - {{given: {{T: 300 K, p: 1 MPa}}, expect: {{h: {h:.1f} J/kg}}}}\n"))
    assert framework.load(path, reference="IIR").state(273.15, q=0).h == pytest.approx(200e3)


def test_mixtures_and_pairs_are_checked_too():
    assert "0.689" in command("check R454B").stdout
    assert "210 found" in command(f"check '{ROOT / 'fluids/pairs/gerg-2008.yaml'}'").stdout
