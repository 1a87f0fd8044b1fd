"""Makes both cubic equations of every pure fluid in the library, and holds them to the fluid that they come from."""

import argparse
import sys

import numpy as np

import framework
from framework.definition import catalog

TOLERANCE = 1e-8
VAPOR_PRESSURE = 0.08  # at 0.7 Tc, where m(ω) is only a fit
HEAVIEST = 0.5  # the acentric factor up to which the papers fitted m(ω)


def faults(parent, cubic):
    Tc, pc, _ = parent.critical
    ours, theirs = (fluid.homogeneous(Tc, 1e-14) for fluid in (cubic, parent))
    misses = {"Tc": cubic.critical.T / Tc - 1, "pc": cubic.critical.p / pc - 1, "cp0": ours.cp / theirs.cp - 1}
    misses |= {"h0": (ours.h - theirs.h) / (parent.R * Tc), "s0": (ours.s - theirs.s) / parent.R}
    yield from (f"{name} is off by {miss:.1e}" for name, miss in misses.items() if not abs(miss) < TOLERANCE)
    T = np.linspace(cubic.range.T_min, 0.999 * min(Tc, cubic.range.T_max), 50)
    if not np.all(np.diff(cubic.state(T=T, q=0, extrapolate=True).p) > 0):
        yield "the vapour pressure does not rise"
    ours, theirs = (fluid.state(T=0.7 * Tc, q=1, extrapolate=True).p for fluid in (cubic, parent))
    if -1 - np.log10(theirs / pc) < HEAVIEST and not abs(ours / theirs - 1) < VAPOR_PRESSURE:
        yield f"the vapour pressure at 0.7 Tc is off by {ours / theirs - 1:.1%}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fluids", nargs="*", help="all of them, if none is given")
    library = [x.label for x in catalog.listings() if x.collection == "library" and x.kind == "pure"]
    names, failed = parser.parse_args().fluids or library, 0
    for name in names:
        for form in ("peng-robinson", "srk"):
            try:
                found = list(faults(framework.load(name), framework.load(f"{name}:{form}")))
            except framework.FrameworkError as error:
                found = [str(error)]
            if found:
                failed += 1
                print(f"FAILED {name}:{form}: {'; '.join(found)}", flush=True)
    print(f"{2 * len(names) - failed} of {2 * len(names)} cubic equations hold")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
