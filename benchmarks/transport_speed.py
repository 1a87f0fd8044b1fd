"""Viscosity and conductivity from T and p on arrays, as a ratio to CoolProp's speed on the same seeded states.

    python benchmarks/transport_speed.py

CoolProp runs in the tightest loop that Python allows, and we run on one thread. It exits with 1 if a target is missed.
"""

import os
import sys

import CoolProp.CoolProp as coolprop
import numpy as np
from mixture_cases import composition
from mixture_speed import best
from speed import in_turns, peer_loop, states

import framework

TARGETS = {"Water": 40, "R143a": 15, "Mixture": 100}
STATES, PEER_STATES, PEER_MIXTURE_STATES = 50_000, 1000, 200
OUTPUTS = ("viscosity", "conductivity")


def times(name):
    """The seconds that a state takes, here and in CoolProp."""
    fluid = framework.load(name)
    given = states(fluid, STATES)
    T, p = np.array(given.T), np.array(given.p)

    def ours():
        state = fluid.state(T, p)
        return state.viscosity, state.conductivity

    peer, few = coolprop.AbstractState("HEOS", name), slice(PEER_STATES)
    theirs = peer_loop(peer, coolprop.PT_INPUTS, p[few].tolist(), T[few].tolist(), OUTPUTS)
    assert np.nanmedian(abs(np.transpose(ours())[few] / theirs() - 1)) < 1e-6
    here, there = in_turns(ours, theirs, rounds=25)
    return here / len(T), there / PEER_STATES


def mixture_times():
    """Of the viscosity of a gas of ten components. CoolProp is told its phase; we test for it."""
    fractions, rng = composition("amarillo"), np.random.default_rng(0)
    T, p = rng.uniform(270, 350, STATES), rng.uniform(1e6, 12e6, STATES)
    gas = framework.mixture(fractions)
    peer = coolprop.AbstractState("HEOS", "&".join(part.cas for part in gas.components))
    peer.set_mole_fractions(list(fractions.values()))
    peer.specify_phase(coolprop.iphase_gas)
    few = slice(PEER_MIXTURE_STATES)
    theirs = peer_loop(peer, coolprop.PT_INPUTS, p[few].tolist(), T[few].tolist(), ("viscosity",))

    def ours():
        return gas.state(T, p).viscosity

    # The two mixing rules differ, and CoolProp's fails where it takes a heavy component for a liquid.
    assert len(fractions) == 10 and np.nanmedian(abs(ours()[few] / np.ravel(theirs()) - 1)) < 0.1
    (here, _), (there, _) = best(ours, theirs)
    return here / STATES, there / PEER_MIXTURE_STATES


def main():
    os.environ["FRAMEWORK_THREADS"] = "1"
    missed = 0
    for name, target in TARGETS.items():
        here, there = mixture_times() if name == "Mixture" else times(name)
        missed += there / here < target
        print(f"{name:8}{1e9 * here:6.0f} ns, against {1e6 * there:.1f} µs: {there / here:.0f} times (target {target})")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
