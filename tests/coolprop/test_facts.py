"""Names, formulas and numbers of parameters, against CoolProp's."""

import itertools

import CoolProp.CoolProp as C
import pytest

from framework import coolprop as ours
from framework.coolprop import drop_in

FLUIDS = C.FluidsList()


def test_the_fluids_are_the_same():
    assert sorted(ours.get_global_param_string("fluids_list").split(",")) == sorted(ours.FluidsList()) == sorted(FLUIDS)


def test_each_spelling_means_the_same_fluid_and_has_the_same_aliases():
    for name in FLUIDS:
        aliases = drop_in.get_aliases(name)
        assert name not in aliases
        for spelling in (name, *C.get_aliases(name), C.get_fluid_param_string(name, "CAS"), *aliases):
            assert (drop_in.get_fluid_param_string(spelling, "name"), drop_in.get_aliases(spelling)) == (name, aliases)


@pytest.mark.parametrize("text", ["formula", "CAS", "pure"])
def test_texts_agree_where_coolprop_has_one(text):
    expected = {name: C.get_fluid_param_string(name, text) for name in FLUIDS}
    for name, value in expected.items():
        # Some of its formulas are missing, or not in the form that programs parse.
        if text != "formula" or "_{" in value or name == "Air":
            found = drop_in.get_fluid_param_string(name, text)
            assert sorted(found.upper().split("}")) == sorted(value.upper().split("}"))


@pytest.mark.parametrize("name", ["HEOS::Water", "INCOMP::Water", "Water&Ethanol", "Nothing"])
def test_only_a_bare_name_has_aliases(name):
    with pytest.raises(ValueError):
        drop_in.get_aliases(name)


def test_pairs_are_generated_alike():
    for first, second in itertools.product(C.parameters, repeat=2):
        assert ours.generate_update_pair(first, 1, second, 2) == C.generate_update_pair(first, 1, second, 2)


def test_parameters_are_described_alike():
    for parameter in sorted(C.parameters)[1:-1]:
        short = ours.get_parameter_information(parameter, "short")
        assert C.get_parameter_index(short) == ours.get_parameter_index(short) == parameter
        assert ours.is_trivial_parameter(parameter) == C.is_trivial_parameter(parameter)
