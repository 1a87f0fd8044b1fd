"""The shipped binary pairs and named blends meet values from other programs and from the papers."""

import functools

import pytest
from mixture_cases import rows
from pytest import approx

import framework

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
