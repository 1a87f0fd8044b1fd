"""Viscosity, conductivity and surface tension: against the publications, and against CoolProp."""

import numpy as np
import pytest
import transport_agreement
from support import ROOT, edited

import framework
from framework.coolprop import PropsSI
from framework.definition import catalog, loading, registry
from framework.tools.conformance.checks import check

# CoolProp's names. Between them these use every model that the library does.
SAMPLE = """Water HeavyWater Air R143a R22 R23 R123 Helium Krypton Methane Ethane Methanol n-Pentane Isopentane Novec649
    p-Xylene""".split()  # noqa: SIM905
LISTINGS = {x.coolprop_name: x for x in catalog.listings() if x.path.parent.name == "library"}
BLOCKS = ("viscosity", "conductivity", "surface_tension")


def published(fluid, source):
    """The check values of transport that come from this source, each with its inputs."""
    checks = [entry for entry in fluid.definition.checks if entry.source.startswith(source)]
    return [(entry.given, name, entry.expect[name]) for entry in checks for name in BLOCKS if name in entry.expect]


def test_the_library_has_every_model_that_coolprop_has():
    assert [sum(block in x.has - x.estimates for x in LISTINGS.values()) for block in BLOCKS] == [71 + 5, 67 + 5, 109]


def test_the_sample_covers_every_model_in_the_library():
    def used(names):
        text = "".join(LISTINGS[name].path.read_text("utf-8") for name in names)
        kinds = ("transport", "crossover", "surface")
        return {id for kind in kinds for id in registry.models(kind) if f"model: {id}\n" in text}

    assert used([*SAMPLE, "Acetone"]) == used(LISTINGS) > {"ecs-viscosity", "iapws"}


@pytest.mark.parametrize("name", SAMPLE)
def test_it_agrees_with_coolprop_and_passes_check(name):
    fluid = framework.load(LISTINGS[name].label)
    results = list(transport_agreement.compared(fluid, name, 30))
    assert results and [result for result in results if not result[1]] == []
    findings = [finding for finding in check(fluid) if finding.subject in ("checks", "transport")]
    assert len(findings) > 3 and [finding for finding in findings if finding.verdict == "FAILED"] == []


def test_the_iapws_values_hold_to_every_digit():
    count = 0
    for fluid in map(framework.load, ("water", "heavy water")):
        for given, name, expected in published(fluid, "IAPWS"):
            state = fluid.state(**{**given, "rho": 1e-12} if given.get("rho") == 0 else given, extrapolate=True)
            assert abs(getattr(state, name) - expected.value) <= expected.digit / 2, (fluid, given, name)
            count += 1

    # R17-20 prints two values without the critical factor where it shows.
    text = (source := ROOT / "fluids/library/heavy-water.yaml").read_text("utf-8")
    factor = text[text.index("    - model: iapws-critical-factor") : text.index("\nconductivity:")]
    background = framework.load(edited((factor, ""), source=source))
    assert np.round(1e6 * background.state(775, rho=[100, 400]).viscosity, 6).tolist() == [31.930085, 53.324172]
    assert count + 2 == 69


def test_an_import_takes_what_coolprop_has_as_code_from_the_library():
    water, imported = framework.load("water"), framework.load("water:coolprop")
    assert imported.state(650, 23e6).prandtl == pytest.approx(water.state(650, 23e6).prandtl, rel=1e-8)
    assert imported.state(1500, 1e5).viscosity == pytest.approx(5.58207e-5, rel=1e-5)
    assert imported.saturation(T=300).surface_tension == pytest.approx(0.0717693, rel=1e-5)


@pytest.mark.parametrize("name", ["Krypton", "R22", "Ethane"])
def test_an_import_agrees_with_coolprop(name):
    results = list(transport_agreement.compared(framework.load(f"{name}:coolprop"), name, 30))
    assert results and [result for result in results if not result[1]] == []


def test_a_model_is_refused_outside_its_publications_range_but_not_by_propssi():
    water = framework.load("water")
    hot = water.state(1500, 1e5)
    for name in ("viscosity", "conductivity", "prandtl"):
        with pytest.raises(framework.OutOfRangeError, match=r"1173\.15 K") as refusal:
            getattr(hot, name)
        assert refusal.value.cause == "model-range"
    assert np.isnan(water.state([1000, 1500], 1e5, on_error="nan").viscosity).tolist() == [False, True]
    beyond = water.state(1500, 1e5, extrapolate=True).viscosity
    assert beyond == hot.transport("viscosity", limits="physical") == PropsSI("V", "T", 1500, "P", 1e5, "Water")


@pytest.mark.parametrize(
    ("name", "T", "p", "words"), [("n-Pentane", 150, 101325, "181 to"), ("R123", 170, 70e6, "1809 kg/m3")]
)
def test_the_unphysical_part_is_refused_by_every_door(name, T, p, words):
    for fluid in (name, f"{name}:coolprop"):
        with pytest.raises(framework.OutOfRangeError, match=words):
            framework.load(fluid).state(T, p).viscosity  # noqa: B018
    with pytest.raises(ValueError, match=words):
        PropsSI("V", "T", T, "P", p, name)


def test_a_limit_of_density_follows_a_pole_that_moves_with_temperature():
    nonane = framework.load("n-nonane")
    state = nonane.state([230, 230, 300, 300], [50e6, 100e6, 250e6, 350e6], on_error="nan")
    assert np.isnan(state.viscosity).tolist() == [False, True, False, True] and state.rho[2] > state.rho[1]
    theirs = transport_agreement.theirs("n-Nonane", "viscosity", [300], state.rho[2:])
    assert PropsSI("V", "T", 300, "P", 250e6, "n-Nonane") == pytest.approx(theirs[0], rel=1e-8)
    with pytest.raises(framework.OutOfRangeError, match=r"825\.87\d kg/m3 at this T"):
        nonane.state(300, 350e6).viscosity  # noqa: B018


def test_no_file_narrows_propssi_by_a_publications_range():
    for listing in (x for x in LISTINGS.values() if "range: {T_m" in x.path.read_text("utf-8").partition("\nvisc")[2]):
        file = loading.read(listing.path).definition
        for block in filter(None, (file.viscosity, file.conductivity)):
            limits, span = block.range, file.range
            narrower = limits.T_min > span.T_min or limits.T_max < span.T_max or limits.p_max < span.p_max
            assert block.physical or not narrower, listing.label


def test_waters_models_reach_as_far_down_as_its_liquid():
    water = framework.load("water")
    assert water.state(273.15, 101325).viscosity == pytest.approx(1791.8e-6, abs=1e-7)
    assert water.state(265, 200e6).conductivity == pytest.approx(0.6445, abs=1e-4)
    assert water.saturation(T=273.15).surface_tension == pytest.approx(75.65e-3, abs=1e-5)


def test_heliums_conductivity_has_no_gap_in_the_critical_region():
    T, rho = np.meshgrid(np.linspace(5.2, 6.2, 30), [*np.linspace(55, 85, 30), 69.158])
    conductivity = framework.load("helium").state(T, rho=rho).conductivity
    assert conductivity.min() > 0.015 and conductivity.max() < 0.1


def test_surface_tension_is_known_wherever_q_is():
    water = framework.load("water")
    sigma = water.saturation(T=300).surface_tension
    wet = water.state(T=300, q=0.3)
    assert sigma == wet.surface_tension == wet.vapor.surface_tension == pytest.approx(71.69e-3, abs=1e-5)
    assert water.state(p=wet.p, h=wet.h).surface_tension == pytest.approx(sigma)
    assert np.isnan(water.state(300, 1e5, on_error="nan").surface_tension)
    with pytest.raises(framework.UndefinedPropertyError, match="where liquid and vapour meet"):
        water.state(300, 1e5).surface_tension  # noqa: B018
    with pytest.raises(framework.UndefinedPropertyError, match="no model of surface_tension"):
        framework.load("air").state(T=80, q=0).surface_tension  # noqa: B018


def test_a_fit_that_turns_negative_gives_zero():
    methane = framework.load(LISTINGS["Methane"].label)
    sigma = methane.saturation(T=methane.critical.T - np.geomspace(10, 1e-6, 200)).surface_tension
    assert sigma[0] > 0 and sigma.min() == 0 and np.all(np.diff(sigma) <= 0)


@pytest.mark.parametrize(("name", "limits", "words"), [("rho", "none", "rho"), ("viscosity", "fysical", "physical")])
def test_transport_names_a_wrong_argument(name, limits, words):
    with pytest.raises(framework.FrameworkError, match=words):
        framework.load("water").state(300, 1e5).transport(name, limits=limits)
