"""Viscosity, conductivity and surface tension of mixtures. `make validate` takes all the measurements."""

import pickle
import warnings

import mixture_transport
import numpy as np
import pytest
from mixture_cases import rows
from pytest import approx

import framework
from framework import ModelWarning, UndefinedPropertyError, load, mixture
from framework.coolprop import PT_INPUTS, AbstractState, PropsSI

NAMES = ("viscosity", "conductivity", "kinematic_viscosity", "diffusivity", "prandtl")
GAS = {"methane": 0.9, "ethane": 0.07, "propane": 0.02, "nitrogen": 0.01}
quietly = pytest.mark.filterwarnings("ignore::framework.ModelWarning")


@quietly
@pytest.mark.parametrize("row", rows("transport_checks"), ids=lambda row: f"{row['case']}-{row['property']}")
def test_it_meets_a_separate_program_of_the_same_method(row):
    assert getattr(mixture_transport.at_row(row), row["property"]) == approx(row["total"], rel=2e-6)


def test_it_meets_the_measured_conductivities_of_gases():
    found = mixture_transport.deviations(row for row in rows("transport_measured") if row["class"] == "co2-gas")
    assert found["conductivity", "co2-gas"].mean() < 1.5


@pytest.mark.parametrize("model", ["gerg-2008", "multi-fluid"])
@pytest.mark.parametrize("label", ["methane:setzmann-wagner-1991", "water"])
def test_a_mixture_of_one_has_its_librarys_correlations(label, model):
    found = dict(mixture_transport.pure_limit(label, model))
    assert len(found) == 3 and max(found.values()) < 1e-9


@quietly
def test_a_liquid_past_the_limit_of_its_viscosity_keeps_its_conductivity():
    state = mixture({"R1336mzz(Z)": 1}).state(240, 1e6, on_error="nan")
    assert np.isnan(state.viscosity)
    assert state.conductivity == approx(load("R1336mzz(Z)").state(T=240, rho=state.rho).conductivity, rel=1e-9)


def test_a_trace_changes_little_and_an_absent_component_nothing():
    state = mixture({"methane": [1, 1 - 1e-6], "n-decane": [0, 1e-6]}).state(120, 2e6)
    alone = mixture({"methane": 1}).state(120, 2e6)
    for name in NAMES:
        assert getattr(state, name)[0] == approx(getattr(alone, name), rel=1e-12)
        assert getattr(state, name)[1] == approx(getattr(alone, name), rel=5e-5)


def test_floats_arrays_and_pickles_have_the_same_bits():
    gas, T = mixture(GAS), np.linspace(100, 400, 19)
    many = gas.state(T, 9e6)
    for name in NAMES:
        assert getattr(many, name).tolist() == [getattr(gas.state(x, 9e6), name) for x in T.tolist()]
    assert pickle.loads(pickle.dumps(many)).prandtl.tolist() == many.prandtl.tolist()
    assert many.prandtl == approx(many.viscosity * many.cp / many.conductivity, rel=1e-14)
    assert gas.state(np.empty((0, 2)), 1e5).viscosity.shape == (0, 2)


def test_two_phases_have_a_surface_tension_and_each_side_a_viscosity():
    wet = mixture(GAS).state([170, 300], 2e6, on_error="nan")
    assert np.isnan([wet.viscosity, wet.surface_tension]).tolist() == [[True, False], [False, True]]
    assert wet.liquid.viscosity[0] > 5 * wet.vapor.viscosity[0] > 0
    assert wet.liquid.surface_tension[0] == approx(wet.surface_tension[0], rel=1e-12)
    with pytest.raises(UndefinedPropertyError, match="two-phase region"):
        _ = mixture(GAS).state(170, 2e6).viscosity


def test_the_component_without_a_model_is_named():
    blend = load("R474A")
    assert not blend.has("prandtl")
    with pytest.raises(UndefinedPropertyError, match=r"no model of viscosity, since there is none for R1132\(E\)"):
        _ = blend.state(300, 1e5).viscosity


def causes(read):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        read()
    return [x.message.cause for x in caught if x.category is ModelWarning]


def test_an_estimated_component_brings_a_caution_where_it_is_present():
    state = mixture({"CO2": [1, 0.99], "H2S": [0, 0.01]}).state(350, 1e6)
    assert causes(lambda: state.viscosity) == [] and causes(lambda: state.prandtl) == ["estimate"]
    assert state.cautions == {} and state.cautions_of(["conductivity"])["estimate"].tolist() == [False, True]


def test_a_liquid_with_much_water_is_unreliable_and_its_vapour_is_not():
    wet = mixture({"methanol": 0.5, "water": 0.5}).state(T=330, q=0.5)
    assert causes(lambda: wet.liquid.viscosity) == causes(lambda: wet.surface_tension) == ["unreliable"]
    assert causes(lambda: wet.vapor.viscosity) == []


def test_coolprops_calls_give_the_same_values():
    state = mixture({"methane": 0.9, "ethane": 0.1}, model="multi-fluid").state(300, 5e6)
    found = PropsSI(["V", "L", "Prandtl"], "T", 300, "P", 5e6, "Methane[0.9]&Ethane[0.1]")
    assert list(found) == approx([state.viscosity, state.conductivity, state.prandtl], rel=1e-12)
    other = AbstractState("HEOS", "Methane&Ethane")
    other.set_mole_fractions([0.9, 0.1])
    other.update(PT_INPUTS, 5e6, 300)
    assert (other.viscosity(), other.conductivity()) == approx((state.viscosity, state.conductivity), rel=1e-12)
    sigma = mixture({"methane": 0.9, "ethane": 0.1}, model="multi-fluid").state(T=112, q=0).surface_tension
    assert PropsSI("I", "T", 112, "Q", 0, "Methane[0.9]&Ethane[0.1]") == approx(sigma, rel=1e-12)


@quietly
@pytest.mark.parametrize("name", ["acetone", "nitrous-oxide", "D5", "hydrogen-sulfide"])
def test_an_estimate_meets_a_separate_program(name):
    found = list(mixture_transport.estimates([row for row in rows("transport_estimates") if row["fluid"] == name]))
    assert found and [ours for ours, _ in found] == approx([row["prototype"] for _, row in found], rel=1e-4)


def test_a_pure_fluids_estimate_is_told_by_every_route():
    acetone = load("acetone")
    assert causes(lambda: acetone.state(300, 1e5).rho) == []
    assert causes(lambda: acetone.state([300, 310], 1e5).viscosity) == ["estimate"]
    assert causes(lambda: acetone.function(("T", "p"), ("viscosity", "prandtl"))) == ["estimate"]
    assert causes(lambda: PropsSI("V", "T", 300, "P", 1e5, "Acetone")) == ["estimate"]
    assert causes(lambda: framework.load("water").state(300, 1e5).prandtl) == []


@pytest.mark.parametrize(("name", "T"), [("viscosity", 134.895), ("conductivity", 575.0)])
def test_a_nearly_pure_fluid_has_no_step_where_its_correlation_ends(name, T):
    gas = mixture({"n-butane": 0.9995, "argon": 0.0005})
    T = T * np.array([1 - 1e-9, 1 + 1e-9, 0.995, 1.005])
    with warnings.catch_warnings(action="ignore"):
        values = getattr(gas.state(T, 14e6), name)
        assert [getattr(gas.state(x, 14e6), name) for x in T.tolist()] == values.tolist()
        assert [gas.function(("T", "p"), (name,))(x, 14e6)[0] for x in T.tolist()] == values.tolist()
    assert values[0] == approx(values[1], rel=1e-6)
