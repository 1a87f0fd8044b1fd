"""Holds the metastable states of every fluid to a slow walk in fine steps from each side of the dome.

Usage: python benchmarks/metastable.py [FLUID...]
"""

import sys

import numpy as np

import framework
from framework.definition import catalog

STEPS = 20_000
CLEARLY = 3  # steps of the walk


def walk(fluid, T, start, end):
    """The states from a saturated density on, up to the first unstable one."""
    states = fluid.homogeneous(T, np.geomspace(start, end, STEPS), on_error="nan")
    stable = (1 + states.A1 > 0) & (states.cv > 0)
    count = np.argmin([*stable, False])
    return states.rho[:count], states.p[:count]


def disagreements(fluid, temperatures=40):
    found = []
    T_min, _, p_max = fluid.range
    top = min(fluid.critical.T, fluid.domes[0].T_high) - 3 * fluid.pseudo_pure
    for T in top - (top - T_min) * np.linspace(0.03, 1, temperatures) ** 2:
        liquid, vapor = (fluid.state(T=T, q=q, extrapolate=True) for q in (0, 1))
        for phase, side, other in (("liquid", liquid, vapor), ("vapor", vapor, liquid)):
            rho, p = walk(fluid, T, side.rho, max(other.rho, 0.3 * side.rho))
            if len(p) <= 2 * CLEARLY:
                continue
            places = np.unique(np.linspace(1, len(p) - CLEARLY, 60).astype(int))
            places = places[p[places] > 0]
            before = fluid.state(T, p[places], phase=phase, extrapolate=True, on_error="nan").rho
            wrong = ~(abs(before / rho[places] - 1) < 1e-6)
            found += [(phase, T, x, "is missed") for x in p[places][wrong]]

            clear = p[-1] + CLEARLY * (p[-1] - p[-1 - CLEARLY]) + 1e-6 * (p[-1] - p[0])
            if clear > 0 and len(p) < STEPS:
                beyond = np.geomspace(clear, max(p_max, clear) if phase == "vapor" else clear * 1e-6, 120)
                roots = fluid.state(T, beyond, phase=phase, extrapolate=True, on_error="nan").rho
                found += [(phase, T, x, "is past the limit") for x in beyond[np.isfinite(roots)]]
    return found


def main():
    names = sys.argv[1:] or [x.label for x in catalog.listings() if x.kind in ("pure", "pseudo-pure")]
    fluids = [fluid for fluid in map(framework.load, names) if isinstance(fluid, framework.Fluid)]
    failed = 0
    for fluid in fluids:
        if found := disagreements(fluid):
            failed += 1
            print(f"{fluid.label}: {len(found)} disagreements, such as {found[0]}", flush=True)
    print(f"{len(fluids)} fluids, {failed} with disagreements")
    return failed > 0


if __name__ == "__main__":
    sys.exit(main())
