"""One call of `Fluid.function`, in a loop that numba compiles and from Python, against CoolProp's from Python.

    python benchmarks/callers.py

The states are those of `speed.py`. The peer is `AbstractState.update` with its getters.
"""

from typing import Any

import CoolProp.CoolProp as coolprop
import numba
import numpy as np
from speed import AGREEMENT, FLUIDS, LIBRARY, in_turns, peer_loop, states

import framework

COUNT, PEER_COUNT = 10_000, 300
JOBS = {
    ("p", "T"): (coolprop.PT_INPUTS, ("rho", "h")),
    ("h", "p"): (coolprop.HmassP_INPUTS, ("T", "rho")),
    ("rho", "u"): (coolprop.DmassUmass_INPUTS, ("T", "p")),
}


@numba.njit
def compiled_loop(f: Any, a: Any, b: Any) -> Any:
    results = np.empty((2, a.size))
    for k in range(a.size):
        results[0, k], results[1, k] = f(a[k], b[k])
    return results


def compare(name: str, inputs: tuple[str, str]) -> list[float]:
    """Seconds for a call: compiled, from Python, and the peer's."""
    fluid, peer, (pair, outputs) = framework.load(name), coolprop.AbstractState("HEOS", name), JOBS[inputs]
    sample, f = states(fluid, COUNT, transport=False), fluid.function(inputs, outputs)
    a, b = (np.array(getattr(sample, key)) for key in inputs)
    # Each library gets its own h and u, whose zeros may differ.
    known = peer_loop(peer, coolprop.PT_INPUTS, *(x[:PEER_COUNT].tolist() for x in (sample.p, sample.T)), inputs)()
    theirs = peer_loop(peer, pair, *np.transpose(known).tolist(), outputs)
    agree = abs(compiled_loop(f, a, b)[0, :PEER_COUNT] / np.transpose(theirs())[0] - 1) < AGREEMENT
    if agree.mean() < 0.97:
        raise SystemExit(f"{name}, {'-'.join(inputs)}: only {agree.sum()} of {PEER_COUNT} answers are the peer's")
    points = list(zip(a.tolist(), b.tolist(), strict=True))
    times = in_turns(lambda: compiled_loop(f, a, b), lambda: [f(x, y) for x, y in points], theirs)
    return list(np.divide(times, (COUNT, COUNT, PEER_COUNT)))


def main() -> None:
    print(f"{'for each call':34}{'compiled':>18}{'from Python':>18}{'CoolProp':>11}")
    for inputs, (_, outputs) in JOBS.items():
        job, ratios = f"{'-'.join(inputs)} → {', '.join(outputs)}", []
        for name in (*FLUIDS, *LIBRARY):
            *ours, peer = compare(name, inputs)
            ratios.append(peer / ours[0])
            cells = "".join(f"{seconds * 1e9:8.0f} ns{peer / seconds:6.0f}×" for seconds in ours)
            print(f"{name + ': ' + job:34}{cells}{peer * 1e6:8.1f} µs", flush=True)
        print(f"{job}, compiled: geometric mean {np.exp(np.log(ratios).mean()):.0f}×, worst {min(ratios):.0f}×\n")


if __name__ == "__main__":
    main()
