"""One state of a mixture at a time, as a share of a peer's time, on one thread and in one run.

    python benchmarks/mixture_single_states.py

Each time is the best of several, in processor time, for a Python loop over seeded states that reads the same properties
from both. The results must agree with the peer's, and the run fails if a required share is exceeded.
"""

import sys
import warnings

import CoolProp.CoolProp as coolprop
import numpy as np
from mixture_speed import PIPELINE, best, by_pyaga8

import framework

STATES = 1000
BLENDS = ("R454B", "R407C", "R448A")


def pipeline_gas(rng):
    T, p = rng.uniform(270, 350, STATES).tolist(), rng.uniform(1e6, 12e6, STATES).tolist()
    gas = framework.mixture(PIPELINE)

    def ours():
        results = []
        for k in range(STATES):
            state = gas.state(T[k], p[k], phase="vapor")
            results.append((state.rho, state.h, state.s, state.cp, state.w))
        return results

    (own, found), (theirs, expected) = best(ours, lambda: by_pyaga8(T, p), rounds=15)
    np.testing.assert_allclose(np.array(found)[:, -1], np.array(expected)[:, -1], rtol=1e-7)
    return own / STATES, theirs / STATES


def peer_of(blend):
    peer = coolprop.AbstractState("HEOS", "&".join(part.cas for part in blend.components))
    peer.set_mole_fractions(list(blend.composition.values()))
    return peer


def blend_states(rng, from_quality):
    blend = framework.load(BLENDS[0])
    peer, p = peer_of(blend), rng.uniform(3e5, 3e6, STATES // 4).tolist()
    other = (rng.integers(0, 2, len(p)) * 1.0 if from_quality else rng.uniform(240, 380, len(p))).tolist()
    rows, inputs = list(zip(p, other, strict=True)), coolprop.PQ_INPUTS if from_quality else coolprop.PT_INPUTS

    def ours():
        states = (blend.state(p=a, q=b) if from_quality else blend.state(b, a) for a, b in rows)
        return [(state.T, state.rho, state.h) for state in states]

    def theirs():
        return [peer.update(inputs, a, b) or (peer.T(), peer.rhomass(), peer.hmass()) for a, b in rows]

    (own, found), (peers, expected) = best(ours, theirs, rounds=7)
    np.testing.assert_allclose(np.array(found)[:, :2], np.array(expected)[:, :2], rtol=1e-5)
    return own / len(p), peers / len(p)


def envelope(name):
    blend = framework.load(f"{name}:multi-fluid")
    peer, x = peer_of(blend), list(blend.composition.values())
    (own, _), (theirs, _) = best(lambda: blend.with_fractions(x).envelope(), lambda: peer.build_phase_envelope(""))
    return own, theirs


def main():
    warnings.simplefilter("ignore", framework.ModelWarning)
    rng = np.random.default_rng(0)
    rows = [
        (f'{len(PIPELINE)}-component gas, T–p, phase="vapor"', pipeline_gas(rng), "pyaga8", 1, 0.3),
        (f"{BLENDS[0]}, T–p", blend_states(rng, False), "CoolProp", 0.4, 0.15),
        (f"{BLENDS[0]}, p–q, bubble and dew points", blend_states(rng, True), "CoolProp", 0.2, 0.1),
        *((f"{name}, envelope", envelope(name), "CoolProp", 1, "") for name in BLENDS),
    ]
    print("| job | ours | peer | share | required | aim |\n|---|---|---|---|---|---|")
    for job, (ours, theirs), peer, required, aim in rows:
        times = f"{ours * 1e6:.4g} µs | {peer}, {theirs * 1e6:.4g} µs"
        print(f"| {job} | {times} | {ours / theirs:.2f} | {required} | {aim} |")
    return any(ours > required * theirs for _, (ours, theirs), _, required, _ in rows)


if __name__ == "__main__":
    sys.exit(main())
