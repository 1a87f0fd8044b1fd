"""Loads every fluid of the library with CoolProp shut out, and runs `framework check` and round trips on it.

    python benchmarks/library.py [FLUID...] [--states N]

The tests run the same code on a few fluids.
"""

import argparse
import sys
from collections.abc import Iterator, Sequence

import numpy as np
import round_trips

import framework
from framework.definition import catalog
from framework.definition.listing import Listing
from framework.quantities.pairs import PAIRS
from framework.tools.conformance.checks import check

NEAR_CRITICAL = 0.003
"""Within this share of Tc, a pseudo-pure fluid's prescribed lines need not fit its equation, so a pair may refuse."""
CLOSED_DOME = 1e-6
"""Within this share of any fluid's Tc, rho and q may be refused."""


def files(names: Sequence[str] = ()) -> list[Listing]:
    """Those of the library that have these names, or else all."""
    found = [[file for file in catalog.related(name) if file.collection == "library"] for name in names]
    if unknown := [name for name, some in zip(names, found, strict=True) if not some]:
        sys.exit(f"not in the library: {', '.join(unknown)}")
    return [some[0] for some in found] or [file for file in catalog.listings() if file.collection == "library"]


def failed_checks(fluid: framework.Fluid) -> list[str]:
    return [f"{subject}: {message}" for verdict, subject, message in check(fluid) if verdict == "FAILED"]


def trips(fluid: framework.Fluid, count: int) -> Iterator[tuple[int, list[str]]]:
    """For each kind of state and each pair: how many were tried, and the inputs of those refused or wrong."""
    for state in round_trips.sample(fluid, count):
        off_critical = abs(state.T / fluid.critical.T - 1)
        for pair in PAIRS:
            excused = off_critical < (NEAR_CRITICAL if fluid.pseudo_pure else CLOSED_DOME * (pair == ("rho", "q")))
            outcome = round_trips.round_trip(state, pair)
            yield (
                int(outcome.tried.sum()),
                [
                    f"{'wrong' if outcome.wrong[k] else 'refused'}: "
                    + ", ".join(f"{name}={float(getattr(state, name)[k])!r}" for name in pair)
                    + f" from T={state.T[k]:.10g}, p={state.p[k]:.10g}, q={state.q[k]:.3g}"
                    for k in np.flatnonzero(outcome.refused & ~excused | outcome.wrong)
                ],
            )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("fluids", nargs="*")
    parser.add_argument("--states", type=int, default=6000, help="for each pair")
    arguments = parser.parse_args()
    sys.modules["CoolProp"] = None  # importing it now fails, as if it were not installed

    names, short, total = [file.label for file in files(arguments.fluids)], [], 0
    for name in names:
        try:
            fluid = framework.load(name)
            faults, results = failed_checks(fluid), list(trips(fluid, arguments.states))
        except framework.FrameworkError as error:
            faults, results = [str(error)], []
        tried, lost = sum(count for count, _ in results), [inputs for _, some in results for inputs in some]
        print(f"{name:40}{len(faults):3} failed checks;{tried:7} round trips, {len(lost)} lost", flush=True)
        for line in (*faults, *lost[:: len(lost) // 4 + 1]):
            print(f"    {line}")
        short += [name] * bool(faults or lost)
        total += tried
    print(
        f"{len(names) - len(short)} of {len(names)} pass, with {total} round trips. Short: {', '.join(short) or 'none'}"
    )
    return int(bool(short))


if __name__ == "__main__":
    sys.exit(main())
