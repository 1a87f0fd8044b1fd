"""The time of the drop-in `AbstractState`, as a share of CoolProp's in the same run and on the same states.

    python benchmarks/drop_in.py [FLUID ...]

Each figure is the best of many turns, taken alternately. Exits with 1 if a target is missed. `clients.py turbine` times
a whole program.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import CoolProp.CoolProp as theirs
import numpy as np

from framework.coolprop import drop_in

FLUIDS = ("Water", "CarbonDioxide", "Nitrogen", "R134a", "Air")
STATES, TURNS = 60, 25
MAKING = 10e-6  # s

JOBS = (
    ("PT", "rhomass", 0.5),
    ("PT", "hmass", 0.5),
    ("HmassP", "T", 0.25),
    ("PSmass", "hmass", 0.25),
    ("DmassT", "p", 2.0),
    ("QT", "p", 2.0),
    ("QT", "hmass", 2.0),
    ("PQ", "T", 2.0),
    ("PQ", "hmass", 2.0),
)
"""A pair, a getter, and the largest share of CoolProp's time that they may take."""


def inputs_of(name: str) -> dict[str, list[tuple[float, float]]]:
    state, random = theirs.AbstractState("HEOS", name), np.random.default_rng(0)
    T_min, Tc, pc = state.Tmin(), state.T_critical(), state.p_critical()
    found: dict[str, list[tuple[float, float]]] = {pair: [] for pair, _, _ in JOBS}
    for k in range(STATES):
        T, p = (
            random.uniform(max(1.2 * T_min, 0.7 * Tc), min(1.6 * Tc, state.Tmax())),
            pc * 10 ** random.uniform(-2, 0.3),
        )
        T = T if name != "Air" else T + 0.4 * Tc  # above its two lines, between which T and p are refused
        state.update(theirs.PT_INPUTS, p, T)
        found["PT"].append((p, T))
        found["HmassP"].append((state.hmass(), p))
        found["PSmass"].append((p, state.smass()))
        found["DmassT"].append((state.rhomass(), T))
        state.update(theirs.QT_INPUTS, k % 2, T_min + (Tc - T_min) * random.uniform(0.1, 0.95))
        found["QT"].append((float(k % 2), state.T()))
        found["PQ"].append((state.p(), float(k % 2)))
    return found


def best(*works: Callable[[], Any]) -> list[float]:
    """The time of each for one state."""
    times = np.empty((TURNS, len(works)))
    for turn, k in np.ndindex(times.shape):
        start = time.perf_counter()
        works[k]()
        times[turn, k] = time.perf_counter() - start
    return (times.min(axis=0) / STATES).tolist()


def updating(state: Any, pair: Any, getter: str, inputs: list[tuple[float, float]]) -> Callable[[], Any]:
    """The loop as a program writes it, with each method looked up at each call."""
    names = {"state": state, "pair": pair, "inputs": inputs}
    exec(f"def work():\n for a, b in inputs:\n  state.update(pair, a, b)\n  state.{getter}()", names)
    return names["work"]


def main(fluids: list[str]) -> int:
    missed = 0
    print(f"{'fluid':14} {'job':20} {'ours, µs':>9} {'CoolProp':>9} {'share':>6} {'target':>7}")

    def report(name: str, job: str, ours: float, peer: float, target: float | None, met: bool) -> None:
        nonlocal missed
        missed += not met
        aim = f"{target:7}" if target else f"{MAKING * 1e6:4.0f} µs"
        print(
            f"{name:14} {job:20} {ours * 1e6:9.2f} {peer * 1e6:9.2f} {ours / peer:6.2f} {aim}", "" if met else "MISSED"
        )

    for name in fluids or FLUIDS:
        inputs, libraries = inputs_of(name), (drop_in.CONTENTS, vars(theirs))
        states = [library["AbstractState"]("HEOS", name) for library in libraries]
        for pair, getter, target in JOBS:
            numbers = [library[f"{pair}_INPUTS"] for library in libraries]
            ours, peer = best(*(updating(x, k, getter, inputs[pair]) for x, k in zip(states, numbers, strict=True)))
            report(name, f"{pair}, {getter}", ours, peer, target, ours <= target * peer)
        ours, peer = best(*(lambda x=x, name=name: [type(x)("HEOS", name) for _ in range(STATES)] for x in states))
        report(name, "making one", ours, peer, None, ours < MAKING)
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
