"""The cubic equations that are made on demand."""

import math
import pickle

import pytest
from CoolProp.CoolProp import PropsSI
from support import ACETONE

import framework

# Ωa, Ωb, the polynomial m, and the denominator of the attraction, as the two papers print them.
FORMS = {
    "peng-robinson": (0.4572355289, 0.0777960739, (0.37464, 1.54226, -0.26992), lambda v, b: v * v + 2 * b * v - b * b),
    "srk": (0.4274802335, 0.0866403500, (0.480, 1.574, -0.176), lambda v, b: v * (v + b)),
}


@pytest.mark.parametrize(
    ("name", "form", "peer"),
    [("propane", "peng-robinson", "Propane"), (ACETONE, "srk", "Acetone")],
    ids=["name", "path"],
)
def test_it_has_the_fluids_critical_point_acentric_factor_and_ideal_gas(name, form, peer):
    cubic, parent = framework.load(f"{name}:{form}"), framework.load(name)
    Tc, pc = PropsSI("Tcrit", peer), PropsSI("pcrit", peer)
    acentric = -1 - math.log10(PropsSI("P", "T", 0.7 * Tc, "Q", 0, peer) / pc)
    omega_a, omega_b, series, denominator = FORMS[form]
    R, T, v, m = parent.R, 1.05 * Tc, 0.01, sum(c * acentric**k for k, c in enumerate(series))
    a, b = omega_a * (R * Tc) ** 2 / pc * (1 + m * (1 - math.sqrt(T / Tc))) ** 2, omega_b * R * Tc / pc
    assert cubic.state(T=T, rho=1 / v).p == pytest.approx(R * T / (v - b) - a / denominator(v, b), rel=1e-7)
    ours, theirs = (fluid.state(300, 1e-6) for fluid in (cubic, parent))
    assert (ours.h, ours.s, ours.cp) == pytest.approx((theirs.h, theirs.s, theirs.cp), rel=1e-11)
    assert cubic.label == f"{parent.name}:{form}" and pickle.loads(pickle.dumps(cubic)) == cubic


def test_a_reference_state_leaves_both_equations_one_ideal_gas():
    name = str(ACETONE.with_name("r123.yaml"))
    ours, theirs = (framework.load(what).state(300, 1e-6) for what in (f"{name}:srk", name))
    assert (ours.h, ours.s) == pytest.approx((theirs.h, theirs.s), rel=1e-11)


def test_a_file_of_that_formulation_comes_first():
    assert framework.definition.catalog.locate("CH4:Peng Robinson").name == "methane-peng-robinson.yaml"


@pytest.mark.parametrize(("name", "cause"), [("air", "not-pure"), ("R449A", "not-pure"), ("propan", "unknown-fluid")])
def test_it_needs_a_pure_fluid(name, cause):
    with pytest.raises(framework.FluidFileError) as caught:
        framework.load(f"{name}:srk")
    assert caught.value.cause == cause
