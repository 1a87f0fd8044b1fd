"""States from inputs that `state` does not take."""

from operator import attrgetter

import pytest

import framework
from framework.substances.searches import solutions

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")


@pytest.mark.parametrize(
    ("name", "given", "known", "sought"),
    [
        ("methane", {"T": 250.0, "p": 5e6}, "T", "h"),
        ("methane", {"T": 150.0, "q": 0.3}, "T", "u"),
        ("methane", {"T": 150.0, "q": 0.3}, "q", "h"),
        ("water:if97", {"T": 500.0, "p": 1e6}, "T", "u"),
        ("water:if97", {"T": 400.0, "q": 0.9}, "q", "s"),
        ("R454B", {"T": 320.0, "p": 1e6}, "T", "h"),
        ("R454B", {"T": 280.0, "q": 0.3}, "q", "h"),
        ("T66", {"T": 400.0, "p": 1e6}, "T", "h"),
        ("humid-air", {"T": 300.0, "p": 1e5, "humidity_ratio": 0.01}, "T p", "cp"),
        ("humid-air", {"T": 300.0, "p": 1e5, "humidity_ratio": 0.01}, "p humidity_ratio", "viscosity"),
    ],
)
def test_a_state_of_any_kind_is_found_again(name, given, known, sought):
    substance = framework.load(name)
    state = substance.state(**given)
    inputs = {key: given[key] for key in known.split()}
    found = [
        substance.state(**x) for x in solutions(substance, inputs, attrgetter(sought), getattr(state, sought), False)
    ]
    assert pytest.approx((state.T, state.p, state.rho), rel=1e-8) in [(x.T, x.p, x.rho) for x in found]


def test_saturated_steam_has_one_enthalpy_at_two_temperatures():
    """In steam tables h'' is 2675.6 kJ/kg at 100 °C, and again between 320 °C (2700.6) and 330 °C (2666.0)."""
    cold, hot = solutions(framework.load("water"), {"q": 1.0}, attrgetter("h"), 2675.6e3, False)
    assert cold["T"] == pytest.approx(373.15, abs=0.05) and 593.15 < hot["T"] < 603.15


@pytest.mark.parametrize(("name", "published"), [("water", 0.3443), ("water:if97", 0.3443), ("methane", 0.0114)])
def test_the_acentric_factor(name, published):
    assert framework.load(name).acentric_factor == pytest.approx(published, abs=3e-4)
