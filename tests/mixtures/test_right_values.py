"""Every table in `data` holds to its tolerance."""

import numpy as np
import pytest
from mixture_cases import named, rows
from pytest import approx

import framework


def column(table, name):
    return np.array([row[name] for row in rows(table)])


def each(table, *keys):
    return pytest.mark.parametrize("row", rows(table), ids=lambda row: "-".join(str(row[key]) for key in keys))


@each("single_phase", "gas", "T_K", "p_Pa")
def test_one_phase(row):
    state = named(row["gas"]).state(row["T_K"], row["p_Pa"])
    molar = state.molar
    found = (molar.rho, state.rho, state.Z, molar.cv, molar.cp, state.w, state.joule_thomson, state.isentropic_exponent)
    names = ("rho_mol_m3", "rho_kg_m3", "Z", "cv_J_molK", "cp_J_molK", "w_m_s", "JT_K_Pa", "kappa")
    assert found == approx([row[name] for name in names], rel=1e-9, abs=0)
    assert molar.h == approx(row["h_J_mol"], abs=1e-6)
    assert molar.s == approx(row["s_J_molK"], abs=1e-8)


def test_fugacity_coefficients():
    found = [
        named(row["gas"]).state(row["T_K"], row["p_Pa"]).fugacity_coefficients[row["component"]]
        for row in rows("fugacity")
    ]
    assert np.log(found) == approx(column("fugacity", "ln_phi"), abs=1e-9)


def assert_is(state, row):
    assert (state.T, state.p) == approx((row["T_K"], row["p_Pa"]), rel=1e-7)
    assert (state.molar.h, state.molar.s) == approx((row["h_J_mol"], row["s_J_molK"]), rel=1e-7)
    if row["kind"] == "one-phase":
        assert np.isnan(state.q)
        assert state.molar.rho == approx(row["rho_vapor_mol_m3"], rel=1e-7)
        return
    assert state.molar.q == approx(row["vapor_fraction"], abs=1e-7)
    assert state.liquid.molar.rho == approx(row["rho_liquid_mol_m3"], rel=1e-7)
    assert state.vapor.molar.rho == approx(row["rho_vapor_mol_m3"], rel=1e-7)
    phases = [part for part in rows("equilibrium_phases") if part["case"] == row["case"]]
    assert state.liquid.composition == approx({part["component"]: part["x_liquid"] for part in phases}, abs=1e-7)
    assert state.vapor.composition == approx({part["component"]: part["y_vapor"] for part in phases}, abs=1e-7)


@each("equilibrium", "case")
def test_equilibrium(row):
    gas, given = named(row["gas"]), {name: row[{"T": "T_K", "p": "p_Pa"}[name]] for name in row["given"]}
    if len(given) == 2:
        assert_is(gas.state(**given), row)
    elif row["solution"] == "only":
        assert_is(gas.state(**given, molar_q=row["vapor_fraction"]), row)
    else:
        assert_is(gas.state(**given, q=row["vapor_fraction"], branch=row["solution"]), row)
        with pytest.raises(framework.StateError, match="two solutions") as caught:
            gas.state(**given, q=row["vapor_fraction"])
        assert caught.value.limit[row["solution"]] == approx(row["p_Pa" if "T" in given else "T_K"], rel=1e-7)


@pytest.mark.parametrize("row", [row for row in rows("equilibrium") if row["given"] == "Tp"], ids=lambda x: x["case"])
def test_every_pair_gives_the_state_of_a_flash(row):
    gas = named(row["gas"])
    state = gas.state(row["T_K"], row["p_Pa"])
    assert_is(gas.state(p=state.p, h=state.h), row)
    assert_is(gas.state(p=state.p, s=state.s), row)
    assert_is(gas.state(T=state.T, rho=state.rho), row)
    # Beside its critical point, E041 shares its T and q with two more states, and is the middle one.
    for given in ("T", "p")[row["case"] == "E041" :] if row["kind"] == "flash" else ():
        for fraction in ({"q": state.q}, {"molar_q": state.molar.q}):
            both = [gas.state(**{given: getattr(state, given)}, **fraction, branch=x) for x in ("lower", "upper")]
            assert_is(min(both, key=lambda found: abs(found.rho - state.rho)), row)


@each("envelope", "gas", "point")
def test_landmarks_of_the_envelope(row):
    gas = named(row["gas"])
    T, p, rho = getattr(gas.envelope(), row["point"])
    assert (T, p, rho / gas.molar_mass) == approx((row["T_K"], row["p_Pa"], row["rho_mol_m3"]), rel=1e-6)


def test_an_open_envelope_has_its_cricondenbar_beside_the_critical_point():
    point = named("CO2=0.95,N2=0.05").envelope().cricondenbar
    assert (point.T, point.p) == (approx(299.77, abs=0.01), approx(8.213485e6, rel=1e-7))


def test_the_grid_of_a_rich_gas():
    gas = named("rich-gas")
    states = gas.state(column("grid", "T_K"), column("grid", "p_Pa"))
    assert ((states.phase == "two-phase") == (column("grid", "phases") == 2)).all()
    assert states.molar.q == approx(column("grid", "vapor_fraction"), abs=1e-7, nan_ok=True)
    assert states.molar.rho == approx(column("grid", "rho_mol_m3"), rel=1e-7)
    assert states.molar.h == approx(column("grid", "h_J_mol"), rel=1e-7)
    assert gas.state(p=states.p, h=states.h).T == approx(states.T, rel=1e-9)


@pytest.mark.parametrize("name", dict.fromkeys(column("blends", "blend").tolist()))
def test_a_blend(name):
    blend = named(name)
    expected = {row["cas"]: row["mole_fraction"] for row in rows("blends") if row["blend"] == name}
    assert {part.cas: blend.composition[part.name] for part in blend.components} == approx(expected, abs=3e-8)
    exact = blend.with_fractions([expected[part.cas] for part in blend.components], normalize=True)
    for row in (row for row in rows("blend_pressures") if row["blend"] == name):
        state = exact.state(T=row["T_K"], rho=row["rho_mol_m3"] * exact.molar_mass, extrapolate=True)
        assert state.p == approx(row["p_Pa"], rel=1e-9)
