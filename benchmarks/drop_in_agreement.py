"""The drop-in replacement beside CoolProp, on seeded states of every fluid, for every pair of inputs and every key.

    python benchmarks/drop_in_agreement.py [FLUID ...] [--states N]

A pair is judged only where CoolProp itself comes back to the state that the inputs were taken from. Exits with 1 if a
number differs, or if we refuse what CoolProp gives.
"""

import argparse
import math
import sys
from collections.abc import Iterator
from typing import Any, NamedTuple

import CoolProp.CoolProp as theirs
import numpy as np

from framework.coolprop import FluidsList, drop_in
from framework.coolprop.keys import CONSTANT, KEY_OF, PAIR_KEYS, PARAMETER

TOLERANCE = 1e-6
TRANSPORT = ("viscosity", "conductivity", "Prandtl", "surface_tension")
"""`transport_agreement.py` compares these, and knows where CoolProp's are wrong."""

NO_EQUATION = ("dipole_moment", "HFORMATION", "GWP20", "GWP100", "GWP500", "FH", "HH", "PH", "ODP")
OF_STATE = [key for key in KEY_OF.values() if key not in (*CONSTANT, *TRANSPORT)]
OF_FLUID = sorted(CONSTANT.difference(NO_EQUATION))
AFTER_ANY_PAIR = ("T", "P", "Dmass", "Hmass", "Smolar", "Umass", "Q", "Phase")

# CoolProp stores these as the papers round them, or takes them from a density of 1e-12 mol/m³; ours are the equation's.
_LOOSER = {"acentric": 0.05, "p_reducing": 2e-2, "P_min": 2e-2, "p_triple": 2e-2}
_LOOSER |= dict.fromkeys(("p_critical", "rhomass_critical", "rhomolar_critical"), 1e-5)
_LOOSER |= dict.fromkeys(("Bvirial", "Cvirial", "dBvirial_dT", "dCvirial_dT"), 1e-2)
# What it stores for these is not what the equation gives, or is a range that ends short of the critical point.
_MISSTATED = {(name, "acentric") for name in ("Air", "Fluorine", "PropyleneGlycol")}
_MISSTATED |= {("R161", "P_max"), ("R236EA", "T_max")}
_VACUUM = 1e-4  # Pa; far below this, its stored triple pressures have no right digit


class Difference(NamedTuple):
    fluid: str
    call: str
    key: str
    ours: Any
    theirs: float


def outcome(function: Any, *arguments: Any) -> Any:
    """Its result, or its refusal."""
    try:
        return function(*arguments)
    except ValueError as error:
        return error


def seeded_states(name: str, count: int) -> Iterator[Any]:
    """CoolProp's object at each of some states, a third of them inside the dome."""
    state, random = theirs.AbstractState("HEOS", name), np.random.default_rng(list(name.encode()))
    T_min, Tc, pc = state.Tmin(), state.T_critical(), state.p_critical()
    for k in range(count):
        cold = T_min + (Tc - T_min) * random.uniform(0.3, 0.95)
        if k % 3 == 0:
            state.update(theirs.QT_INPUTS, 0, cold)
            inputs = (theirs.PQ_INPUTS, state.p(), random.uniform(0.05, 0.95))
        else:
            T = cold if k % 3 == 1 else random.uniform(cold, min(1.4 * state.Tmax(), 2.5 * Tc))
            inputs = (theirs.PT_INPUTS, min(pc * 10 ** random.uniform(-2.5, 0.5), state.pmax()), T)
        if outcome(state.update, *inputs) is None:
            yield state, inputs


def _floor(state: Any, key: str) -> float:
    """The size that an error is measured against, for a quantity whose zero is arbitrary or which changes sign."""
    R = state.gas_constant() / (state.molar_mass() if "mass" in key else 1)
    if key[0] in "HUGS" and ("mass" in key or "molar" in key):
        return R * (1 if key[0] == "S" else state.T_critical())
    if key in ("P_min", "p_triple"):
        return _VACUUM
    if "Cvirial" in key:
        return state.rhomolar_critical() ** -2 / (state.T_critical() if key[0] == "d" else 1)
    return 1.0 if "alpha" in key or key in ("Q", "Qmass", "PIP") else 0.0


def differences(name: str, count: int) -> tuple[int, list[Difference]]:
    """How many numbers were compared, and those that differ."""
    ours, peer, found, compared = drop_in.AbstractState("HEOS", name), theirs.AbstractState("HEOS", name), [], 0
    pure = theirs.get_fluid_param_string(name, "pure") == "true"

    def compare(call: str, keys: Any) -> None:
        nonlocal compared
        for key in keys:
            expected = outcome(peer.keyed_output, int(PARAMETER[key]))
            if isinstance(expected, float) and math.isfinite(expected):
                value, compared = outcome(ours.keyed_output, PARAMETER[key]), compared + 1
                if key == "Q" and expected in (-1, -1000) and value in (-1, 10000) and "PT" not in call:
                    continue  # its mark of one phase varies with the path that its solver took
                allowed = _LOOSER.get(key, TOLERANCE) * max(abs(expected), _floor(peer, key))
                if not isinstance(value, float) or not abs(value - expected) <= allowed:
                    found.append(Difference(name, call, key, value, expected))

    def update(pair: int, a: float, b: float, keys: Any) -> None:
        call = f"{pair.name} {a!r} {b!r}"
        if refusal := outcome(ours.update, pair, a, b):
            found.append(Difference(name, call, "update", refusal, peer.T()))
        else:
            compare(call, keys)

    compare("constant", [key for key in OF_FLUID if (name, key) not in _MISSTATED])
    for state, inputs in seeded_states(name, count):
        peer.update(*inputs)
        wet = 0 < state.Q() < 1
        update(*inputs, OF_STATE if pure or not wet else AFTER_ANY_PAIR)
        for pair, keys in PAIR_KEYS.items():
            values = [outcome(state.keyed_output, int(PARAMETER[key])) for key in keys]
            if not all(isinstance(x, float) for x in values) or outcome(peer.update, int(pair), *values):
                continue
            if not pure and "T" in keys and keys[0][0] + keys[1][0] in ("HT", "TU"):
                continue  # of two states with these inputs it takes either
            if all(math.isclose(getattr(peer, x)(), getattr(state, x)(), rel_tol=1e-8) for x in ("T", "p", "rhomass")):
                update(pair, *values, AFTER_ANY_PAIR)
    return compared, found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("fluids", nargs="*")
    parser.add_argument("--states", type=int, default=6, help="for each fluid")
    options = parser.parse_args()
    total, failed = 0, 0
    for name in options.fluids or FluidsList():
        compared, found = differences(name, options.states)
        total, failed = total + compared, failed + len(found)
        for fluid, call, key, ours, expected in found:
            print(f"{fluid}: {key} after {call}: ours {ours}, CoolProp's {expected}", flush=True)
    print(f"{total} numbers compared, {failed} differ")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
