"""The shipped binary pairs and named blends meet values from other programs and from the papers."""

import functools

import pytest
from mixture_cases import rows
from pytest import approx

import framework
from framework.definition import catalog

pytestmark = pytest.mark.filterwarnings("ignore:.*(freeze|solid)")


@functools.cache
def binary(i, j, x_i):
    return framework.mixture({i: x_i, j: 1 - x_i}, model="multi-fluid")


def each_pair(table):
    return pytest.mark.parametrize("row", rows(table), ids=lambda row: f"{row['i']}+{row['j']}-{row['T_K']}")


def at_density(row):
    mixture = binary(row["i"], row["j"], row["x_i"])
    return mixture.state(T=row["T_K"], rho=row["rho_mol_m3"] * mixture.molar_mass, extrapolate=True)


@each_pair("pair_states")
def test_a_pair_in_one_phase(row):
    state = at_density(row)
    assert state.p == approx(row["p_Pa"], rel=1e-9)
    assert state.w == approx(row["w_m_s"], rel=1e-4)  # CoolProp's ideal gases have each their own R


@each_pair("pair_bubble_points")
def test_a_pair_at_its_bubble_point(row):
    state = binary(row["i"], row["j"], row["x_i"]).state(T=row["T_K"], q=0)
    found = (state.p, state.vapor.composition[row["i"]], state.liquid.molar.rho, state.vapor.molar.rho)
    assert found == approx([row[name] for name in ("p_Pa", "y_i", "rho_liquid_mol_m3", "rho_vapor_mol_m3")], rel=1e-6)


@each_pair("pair_published")
def test_a_pair_meets_its_paper(row):
    state = at_density(row)
    assert state.p == approx(row["p_Pa"], rel=2e-5)  # the papers have another R
    if row["w_m_s"] > 0:
        assert (state.molar.cp, state.w) == approx((row["cp_J_molK"], row["w_m_s"]), rel=2e-5)


@pytest.mark.parametrize("row", rows("blend_saturation"), ids=lambda row: row["blend"])
def test_a_blend_at_its_bubble_and_dew_points(row):
    pressures = framework.load(row["blend"]).state(T=row["T_K"], q=[0, 1]).p
    assert pressures == approx([row["p_bubble_Pa"], row["p_dew_Pa"]], rel=1e-6)


@pytest.mark.parametrize("row", rows("blend_estimated"), ids=lambda row: row["blend"])
def test_a_blend_that_lacks_a_pair_needs_an_estimate(row):
    with pytest.raises(framework.FluidFileError, match="estimate"):
        framework.load(row["blend"])
    with pytest.warns(framework.ModelWarning, match="estimate"):
        state = framework.load(row["blend"], estimate="linear").state(T=row["T_K"], q=0)
    assert state.p == approx(row["p_bubble_linear_Pa"], rel=1e-4)


def test_every_named_blend_and_gas_loads():
    labels = [listing.label for listing in catalog.listings() if listing.collection == "blends"]
    assert sum(label.startswith("R") for label in labels) == 143
    for label in labels:
        assert sum(framework.load(label, estimate="linear").composition.values()) == approx(1)
    assert framework.load("GulfCoast").composition["methane"] == approx(0.965222)
