"""Interaction parameters that a caller sets or has estimated, and the refusal of pairs that have none."""

import pickle
import warnings

import numpy as np
import pytest
from pytest import approx

import framework
from framework import FluidFileError, ModelWarning, mixture
from framework.disk import cache

UNFITTED = {"R32": 0.4, "R1233zd(E)": 0.6}
GAS = {"methane": 0.7, "CO2": 0.3}


def reducing_by_hand(blend, beta_T=1.0, gamma_T=1.0, beta_v=1.0, gamma_v=1.0):
    """Kunz and Wagner's equations 9 and 10."""
    (a, b), (x, y) = blend.components, blend.composition.values()
    v_a, v_b = (part.molar_mass / part.rho_reducing for part in (a, b))

    def mean(first, second, cross, beta, gamma):
        return x * x * first + y * y * second + 2 * x * y * beta * gamma * cross / (beta**2 * x + y)

    T = mean(a.T_reducing, b.T_reducing, (a.T_reducing * b.T_reducing) ** 0.5, beta_T, gamma_T)
    return T, blend.molar_mass / mean(v_a, v_b, (v_a ** (1 / 3) + v_b ** (1 / 3)) ** 3 / 8, beta_v, gamma_v)


def test_a_pair_without_shipped_parameters_takes_the_given_ones_and_ones():
    blend = mixture(UNFITTED, pairs={("R32", "R1233zd(E)"): {"beta_T": 1.02, "gamma_v": 0.97}})
    assert blend.reducing == approx(reducing_by_hand(blend, beta_T=1.02, gamma_v=0.97), rel=1e-14)
    assert blend.state(350, 1e5).cautions == {}
    assert pickle.loads(pickle.dumps(blend)) == blend != mixture(UNFITTED, pairs={tuple(UNFITTED): {"beta_T": 1.03}})


def test_the_other_parameters_keep_their_shipped_values_in_either_order():
    # GERG-2008 has 0.999518072, 1.002806594, 1.02262449 and 0.975665369 for methane + carbon dioxide.
    for key, beta in ((("CH4", "carbon dioxide"), 1.05), (("CO2", "methane"), 1 / 1.05)):
        gas = mixture(GAS, pairs={key: {"beta_T": beta}})
        assert gas.reducing == approx(reducing_by_hand(gas, 1.05, 0.975665369, 0.999518072, 1.002806594), rel=1e-14)
        assert gas.pairs["methane", "CO2"] == approx(
            {"beta_T": 1.05, "gamma_T": 0.975665369, "beta_v": 0.999518072, "gamma_v": 1.002806594, "F": 1}
        )


def test_a_pair_of_another_rule_keeps_its_equation():
    shipped = mixture({"R125": 0.3, "R32": 0.7})
    same = mixture(shipped.composition, pairs={("R125", "R32"): {"beta_T": 1}})
    assert same.state(280, 3e6).rho == approx(shipped.state(280, 3e6).rho, rel=1e-13)
    assert mixture(shipped.composition, pairs=shipped.pairs).reducing == approx(shipped.reducing, rel=1e-14)


def test_new_parameters_compile_nothing(monkeypatch):
    def from_the_cache(kind, key, build, **options):
        return fetch(kind, key, lambda: pytest.fail(f"a {kind} is built"), **options)

    mixture(GAS, pairs={tuple(GAS): {"gamma_T": 1}}).state(300, 1e6)
    fetch = cache.fetch
    monkeypatch.setattr(cache, "fetch", from_the_cache)
    trials = [{"beta_T": 1, "beta_v": 1}, {"beta_T": 1.1}, {"F": 0}]
    assert len({mixture(GAS, pairs={tuple(GAS): x}).state(300, 1e6).rho for x in trials}) == 3


@pytest.mark.parametrize(
    ("pairs", "words"),
    [
        ({("methane", "CO"): {"beta_T": 1}}, "unknown component 'CO'"),
        ({("methane", "CH4"): {"beta_T": 1}}, "one substance"),
        ({("methane", "CO2"): {"betaT": 1}}, "Did you mean 'beta_T'"),
        ({("methane", "CO2"): {"k": 0.1}}, "unknown parameter 'k'"),
        ({("methane", "CO2"): {"beta_T": -1}}, "above zero"),
        ({("methane", "CO2"): {"beta_T": np.nan}}, "finite number"),
        ({("methane", "CO2"): {"beta_T": [1, 2]}}, "one finite number"),
        ({("methane", "CO2"): {"beta_T": 1, "xi": 2}}, "no one rule"),
        ({("methane", "CO2"): {"xi": 2}}, "also needs zeta"),
        ({("methane", "CO2"): 1.02}, "give a mapping"),
        ({("methane", "CO2"): {"F": 1}, ("CO2", "methane"): {"F": 1}}, "given twice"),
        ({"methane+CO2": {"F": 1}}, "two names"),
    ],
)
def test_faulty_parameters_are_refused(pairs, words):
    with pytest.raises(FluidFileError, match=words) as refused:
        mixture(GAS, pairs=pairs)
    assert refused.value.cause == "parameters"


def test_the_estimates_are_the_two_customary_rules():
    linear, classical = (mixture(UNFITTED, estimate=rule) for rule in ("linear", "Lorentz-Berthelot"))
    shares = list(zip(linear.components, UNFITTED.values(), strict=True))
    volume = sum(x * part.molar_mass / part.rho_reducing for part, x in shares)
    assert linear.reducing == approx((sum(x * part.T_reducing for part, x in shares), linear.molar_mass / volume))
    assert classical.reducing == approx(reducing_by_hand(classical), rel=1e-14)
    with pytest.raises(FluidFileError, match="Did you mean 'linear'"):
        framework.load("R454B", estimate="linaer")


def test_an_estimate_comes_with_one_caution_where_both_components_are_present():
    blend = pickle.loads(pickle.dumps(mixture({"R32": [0.4, 1.0], "R1233zd(E)": [0.6, 0.0]}, estimate="linear")))
    with pytest.warns(ModelWarning, match="R32 \\+ R1233zd.*linear") as given:
        state = blend.state([[350.0], [360.0]], 1e5)
    assert [warning.message.cause for warning in given] == ["estimate"]
    assert state.cautions["estimate"].tolist() == [[True, False]] * 2
    with pytest.warns(ModelWarning, match="linear"):
        blend.with_fractions([0.5, 0.5]).envelope()


def test_an_estimate_leaves_fitted_pairs_alone():
    with warnings.catch_warnings(action="error"):
        assert (
            framework.load("R454B", estimate="linear").state(300, 1e6).rho
            == framework.load("R454B").state(300, 1e6).rho
        )


def test_a_refusal_names_the_stray_component_and_every_missing_pair():
    with pytest.raises(FluidFileError, match=r"^gerg-2008 lacks neopentane, so .* estimate=") as refused:
        mixture({"methane": 0.8, "hydrogen": 0.1, "N2": 0.05, "neopentane": 0.05})
    missing = refused.value.input["pairs"]
    assert refused.value.cause == "no-pair" and {("hydrogen", "neopentane"), ("N2", "neopentane")} <= set(missing)
    assert all(f"{a} + {b}" in str(refused.value) for a, b in missing)
    with pytest.raises(FluidFileError, match="gerg-2008 has no component 'R32' or 'R125'"):
        mixture({"methane": 0.8, "R32": 0.1, "R125": 0.1}, model="gerg-2008")


def test_a_mixture_of_other_equations_says_what_it_is():
    source = mixture({"methane:peng-robinson": 0.5, "ethane:peng-robinson": 0.5}, model="multi-fluid").source
    assert "library" not in source and "methane:peng-robinson, ethane:peng-robinson joined by corresponding" in source
