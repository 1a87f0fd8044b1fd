"""The one-fluid models against other programs, on seeded states: the cubics against teqp, DETAIL against pyaga8.

    python benchmarks/mixture_models.py [--states N]

A cubic's phases must have teqp's pressure and fugacities, and p-h, p-s and T-rho must return each T-p state. DETAIL
must have pyaga8's properties wherever it gives a state, and each of its pairs of inputs must return that state.
"""

import argparse
import itertools
import sys
import warnings

import numpy as np
import pyaga8
import teqp
from mixture_cases import composition
from mixture_speed import for_pyaga8

import framework

CUBICS = {"peng-robinson": "PR", "srk": "SRK"}
MIXTURES = (
    composition("five"),
    {"methane": 0.9, "n-decane": 0.1},
    {"hydrogen": 0.3, "propane": 0.7},
    {"CO2": 0.95, "N2": 0.05},
    {"helium": 0.5, "N2": 0.5},
    {"R32": 0.5, "R125": 0.5},
)
GASES = ("gulf-coast", "ekofisk", "high-co2", "hydrogen-blend", "nist-21", "co2-n2", "methane-hexane")


def unreturned(mixture, states, pairs):
    """How many states some other pair of inputs does not lead back to."""
    lost = np.zeros(states.T.shape, bool)
    for pair in pairs:
        again = mixture.state(**{name: getattr(states, name) for name in pair}, on_error="nan")
        lost |= ~(abs(again.T / states.T - 1) + abs(again.rho / states.rho - 1) < 1e-7)
    return int((lost & np.isfinite(states.T)).sum())


def cubic(model, fractions, count, rng):
    names, k = list(fractions), np.zeros((len(fractions),) * 2)
    for i, j in itertools.combinations(range(len(names)), 2):
        k[i, j] = k[j, i] = rng.uniform(-0.02, 0.04)
    pairs = {(names[i], names[j]): {"k": k[i, j]} for i, j in itertools.combinations(range(len(names)), 2)}
    own = [framework.load(f"{name}:{model}").definition.residual[0].parameters for name in names]
    numbers = {key: [x[name] for x in own] for key, name in (("Tcrit / K", "Tc"), ("pcrit / Pa", "pc"))}
    numbers |= {"acentric": [x["acentric"] for x in own], "kmat": k.tolist()}
    peer = teqp.make_model({"kind": CUBICS[model], "model": numbers})
    mixture = framework.mixture(fractions, model=model, pairs=pairs)
    T_min, T_max, p_max = mixture.range
    T, p = np.exp(rng.uniform(np.log([T_min, 1e4]), np.log([T_max, p_max]), (count, 2))).T
    states, worst = mixture.state(T, p, on_error="nan"), 0.0

    def ln_f(phase):
        x = np.array(list(phase.composition.values()))
        return np.log(x * phase.molar.rho) + peer.build_Psir_gradient_autodiff(phase.T, x * phase.molar.rho) / (
            peer.get_R(x) * phase.T
        )

    for n in np.flatnonzero(np.isfinite(states.T)):
        state = states.at(n)
        if np.isfinite(state.q):
            worst = max(worst, abs(ln_f(state.liquid) - ln_f(state.vapor)).max())
        else:
            x = np.array(list(mixture.composition.values()))
            worst = max(worst, abs(1 + peer.get_Ar01(state.T, state.molar.rho, x) - state.Z))
    return states, worst, unreturned(mixture, states, (("p", "h"), ("p", "s"), ("T", "rho")))


def detail(fractions, count, rng):
    mixture, peer, worst = framework.mixture(fractions, model="aga8-detail"), pyaga8.Detail(), 0.0
    peer.set_composition(for_pyaga8(mixture.composition.values(), fractions))
    T, p = rng.uniform(200, 450, count), 6.9e7 * rng.uniform(0.01, 1, count) ** 2
    states = mixture.state(T, p, on_error="nan")
    for n in np.flatnonzero(np.isfinite(states.T)):
        peer.temperature, peer.pressure = T[n], p[n] / 1e3
        try:
            peer.calc_density()
        except RuntimeError:  # it fails for some dense gases; it is then asked at our density
            peer.d = states.molar.rho[n] / 1e3
            worst = max(worst, abs(peer.calc_pressure() * 1e3 / p[n] - 1))
        peer.calc_properties()
        ours = states.molar.rho[n] / 1e3, states.molar.cp[n], states.w[n]
        worst = max(worst, abs(np.divide(ours, (peer.d, peer.cp, peer.w)) - 1).max())
    return states, worst, unreturned(mixture, states, mixture.inputs[1:])


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--states", type=int, default=2000)
    count, rng, failed = parser.parse_args().states, np.random.default_rng(0), False
    warnings.simplefilter("ignore", framework.ModelWarning)
    print("| model | mixture | refused | two-phase | worst deviation | not returned |\n|---|---|---|---|---|---|")
    results = itertools.chain(
        ((model, "+".join(x), cubic(model, x, count, rng)) for model in CUBICS for x in MIXTURES),
        (("aga8-detail", name, detail(composition(name), count, rng)) for name in GASES),
    )
    for model, name, (states, worst, lost) in results:
        refused, split = np.isnan(states.T).sum(), np.isfinite(states.q).sum()
        print(f"| {model} | {name} | {refused} | {split} | {worst:.1e} | {lost} |", flush=True)
        failed |= not worst < 1e-8 or lost > 0 or (model in CUBICS and refused > 0)
    return failed


if __name__ == "__main__":
    sys.exit(int(main()))
