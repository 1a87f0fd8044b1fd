"""The speed of mixtures as a ratio to a peer's, on one thread, in one run and on the same seeded states.

    python benchmarks/mixture_speed.py [--states N]

Each time is the best of several, in processor time. Ours goes through the public interface, from input arrays to output
arrays, and includes making the mixture anew. pyaga8's time for a state does not depend on their number, so it is timed
on the first of them. The results must agree with the peer's, and the run fails if a required ratio is missed.
"""

import argparse
import os
import sys
import time
import warnings

import CoolProp.CoolProp as coolprop
import numpy as np
import pyaga8
from mixture_cases import composition, rows

import framework

PEER_STATES = 20_000
PIPELINE, RICH = composition("amarillo"), composition("rich-gas")
_FIELDS = dir(pyaga8.Composition)


def best(*jobs, rounds=5):
    """The time and the result of each job. They take turns, so that all meet the same machine."""
    times, results = [np.inf] * len(jobs), [None] * len(jobs)
    for _ in range(rounds):
        for k, job in enumerate(jobs):
            results[k], start = None, time.process_time()
            results[k] = job()
            times[k] = min(times[k], time.process_time() - start)
    return zip(times, results, strict=True)


def outputs(state):
    return state.rho, state.h, state.s, state.cp, state.w


def for_pyaga8(values, names=PIPELINE):
    parts = pyaga8.Composition()
    for name, value in zip(names, values, strict=True):
        field = name.replace("-", "_")
        setattr(parts, field if field in _FIELDS else field.removeprefix("n_"), value)
    return parts


def by_pyaga8(T, p, fractions=None, model="gerg-2008"):
    """From lists of its own types, made beforehand. Without `fractions`, the composition is set once."""
    gas, results = pyaga8.Gerg2008() if model == "gerg-2008" else pyaga8.Detail(), []
    flags = (0,) if model == "gerg-2008" else ()
    gas.set_composition(for_pyaga8(PIPELINE.values()))
    for k in range(len(T)):
        if fractions:
            gas.set_composition(fractions[k])
        gas.temperature, gas.pressure = T[k], p[k] / 1e3
        gas.calc_density(*flags)
        gas.calc_properties()
        results.append((gas.d, gas.h, gas.s, gas.cp, gas.w))
    return results


def one_phase(count, varied, model="gerg-2008", gas=PIPELINE):
    rng = np.random.default_rng(0)
    T, p = rng.uniform(270, 350, count), rng.uniform(1e6, 12e6, count)
    fractions, options, listed = gas, {}, None
    if varied:
        x = np.array(list(gas.values()))[:, None] * rng.uniform(0.8, 1.2, (len(gas), count))
        x /= x.sum(axis=0)
        fractions, options = dict(zip(gas, x, strict=True)), {"phase": "vapor"}
        listed = [for_pyaga8(values, gas) for values in x.T[:PEER_STATES].tolist()]
    few = T[:PEER_STATES].tolist(), p[:PEER_STATES].tolist()
    (ours, found), (theirs, expected) = best(
        lambda: outputs(framework.mixture(fractions, model=model).state(T, p, **options)),
        lambda: by_pyaga8(*few, listed, model),
    )
    np.testing.assert_allclose(found[-1][:PEER_STATES], np.array(expected)[:, -1], rtol=1e-7)
    return ours / count, theirs / len(expected)


def on_the_grid():
    T, p = (np.array([row[name] for row in rows("grid")]) for name in ("T_K", "p_Pa"))
    gas = framework.mixture(RICH)
    peer = coolprop.AbstractState("GERG2008", "&".join(part.cas for part in gas.components))
    peer.set_mole_fractions(list(RICH.values()))
    h = gas.state(T, p).h

    def by_coolprop():
        return [peer.update(coolprop.PT_INPUTS, b, a) or peer.rhomass() for a, b in zip(T, p, strict=True)]

    (flash, rho), (from_h, found) = best(
        lambda: framework.mixture(RICH).state(T, p).rho, lambda: framework.mixture(RICH).state(p=p, h=h).T, rounds=20
    )
    ((theirs, expected),) = best(by_coolprop, rounds=3)
    np.testing.assert_allclose(rho, expected, rtol=1e-7)
    np.testing.assert_allclose(found, T, rtol=1e-9)
    return flash / T.size, theirs / T.size, from_h / T.size


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--states", type=int, default=1_000_000)
    count = parser.parse_args().states
    os.environ["FRAMEWORK_THREADS"] = "1"
    warnings.simplefilter("ignore", framework.ModelWarning)  # one gas has water, and some of its states would freeze

    print("| job | ours | peer | ratio | required | aim |\n|---|---|---|---|---|---|")
    met = []

    def against(job, ours, theirs, peer, required, aim):
        met.append(theirs / ours >= required)
        times = f"{ours * 1e6:.3g} µs | {peer}, {theirs * 1e6:.4g} µs"
        print(f"| {job} | {times} | {theirs / ours:.0f}× | {required}× | {aim}× |", flush=True)

    against("pipeline gas, T–p, stability assured", *one_phase(count, False), "pyaga8", 15, 40)
    against("the same, a composition for each state", *one_phase(count, True), "pyaga8", 10, 25)
    for gas in (PIPELINE, composition("nist-21")):
        job = f"AGA8 DETAIL, {len(gas)} components, a composition for each state"
        against(job, *one_phase(count, True, "aga8-detail", gas), "pyaga8", 5, 5)
    flash, theirs, from_h = on_the_grid()
    against("rich gas, T–p flash", flash, theirs, "CoolProp", 30, 100)
    print(f"| rich gas, p–h | {from_h * 1e6:.3g} µs | our T–p | {from_h / flash:.1f} times as long | 10 | 3 |")
    ((envelope, _),) = best(lambda: framework.mixture(RICH).envelope())
    print(f"| rich gas, envelope | {envelope:.3f} s | CoolProp fails | | 0.1 s | |")
    return not all([*met, from_h <= 10 * flash, envelope <= 0.1])


if __name__ == "__main__":
    sys.exit(main())
