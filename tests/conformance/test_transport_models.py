"""What `framework check` finds in a transport model."""

import pytest
from support import ROOT, edited

import framework
from framework.tools.conformance.checks import check

LIBRARY = ROOT / "fluids/library"


def failures(source, *changes):
    findings = check(framework.load(edited(*changes, source=LIBRARY / source)))
    return " | ".join(x.message for x in findings if x.verdict == "FAILED" and x.subject == "transport")


@pytest.mark.parametrize(
    ("source", "change", "words"),
    [
        ("r123.yaml", ("1809 kg/m3", "1900 kg/m3"), "viscosity is not positive"),
        ("r123.yaml", ("1809 kg/m3", "1826 kg/m3"), "nears a pole"),
        ("n-pentane.yaml", ("T_min_liquid: 181 K", "T_min_liquid: 170 K"), "falls as it cools"),
        ("helium.yaml", ("  liquid-viscosity:", "  range:"), "falls as it cools"),
        ("helium.yaml", ("physical: {p_max: 100 MPa}", "physical: {p_max: 1000 MPa}"), "conductivity is not positive"),
        ("water.yaml", ("[-0.147375, 2.256]", "[-0.47375, 2.256]"), "rises as it warms"),
    ],
)
def test_a_model_that_claims_too_much_fails(source, change, words):
    assert words in failures(source, change)


def test_an_excuse_for_the_trend_is_none_for_a_pole():
    excuse = ("", "unusual:\n  liquid-viscosity: It is odd.\n")
    assert "nears a pole" in failures("r123.yaml", ("1809 kg/m3", "1826 kg/m3"), excuse)
