"""Exported C against the library, on seeded states over and beyond each fluid's range.

    python benchmarks/export_agreement.py                    # every fluid and liquid that is shipped, and every pair
    python benchmarks/export_agreement.py water R410A --states 2000
    python benchmarks/export_agreement.py --every 10         # a tenth of the fluids

The statuses must be the same, but that too-hot and too-dense may swap, as they do for a state that is both; those are
counted. A value must agree to 1e-9, or within what a change of up to 1e-11 in an input does to it. A property that
changes sign, such as g, may near its zero differ by 1e-11 of its usual size.
"""

import argparse
import ctypes
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import framework
from framework.definition import catalog
from framework.quantities.properties import OF_STATE
from framework.statuses import TOO_DENSE, TOO_HOT
from framework.tools.export import samples

CC = os.environ.get("CC", "cc")
STRICT = ("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror")


class Tally(NamedTuple):
    """Counts of states, but for `values` and those of them that are `ill_conditioned` and differ by over 1e-9."""

    states: int
    refused: int
    wrong: int
    other_limit: int
    values: int
    ill_conditioned: int


def library_of(source: Path, *options: str) -> ctypes.CDLL:
    binary = source.with_suffix(".so")
    subprocess.run([CC, *STRICT, *options, "-shared", "-fPIC", source, "-o", binary, "-lm"], check=True)
    return ctypes.CDLL(str(binary.resolve()))


def called(function: Any, inputs: np.ndarray, outputs: int) -> tuple[np.ndarray, np.ndarray]:
    """The status and the outputs for each row."""
    function.argtypes = [*[ctypes.c_double] * inputs.shape[1], ctypes.c_void_p]
    values = np.zeros((len(inputs), outputs))
    return np.array([function(*row, out.ctypes.data) for row, out in zip(inputs, values, strict=True)]), values


def compared(exported: Any, function: framework.Function, count: int) -> Tally:
    # The self-test has the seed 0.
    expected = samples.answers(function, samples.states(function, count, seed=1))
    statuses, values = called(exported, expected.inputs, len(function.outputs))
    with np.errstate(invalid="ignore"):
        miss, same = abs(values - expected.values), np.isclose(values, expected.values, 0, 0, equal_nan=True)
    other = statuses != expected.statuses
    excused = other & np.isin([statuses, expected.statuses], (TOO_HOT, TOO_DENSE)).all(axis=0)
    wrong = (other & ~excused) | ~(same | (miss <= expected.tolerances)).all(axis=1)
    for k in np.flatnonzero(wrong)[:2]:
        names = np.array(function.outputs)[~(same | (miss <= expected.tolerances))[k]]
        print(f"  {function.inputs} = {expected.inputs[k].tolist()}: status {statuses[k]}", end=" ")
        print(f"for {expected.statuses[k]:.0f}; these differ: {', '.join(names[:8])}")
    loose = (miss > samples.AGREEMENT * abs(expected.values)).sum()
    return Tally(len(values), np.count_nonzero(statuses), wrong.sum(), excused.sum(), np.isfinite(values).sum(), loose)


def tally(fluid: Any, count: int, pairs: Sequence[Any] = (), optimisation: str = "-O1", **options: Any) -> Tally:
    """Of all the fluid's properties."""
    names, pairs = [name for name in OF_STATE if name != "phase" and fluid.has(name)], pairs or fluid.inputs
    with tempfile.TemporaryDirectory() as folder:
        source = framework.export(fluid, pairs, names, name="fluid", folder=folder, **options)[0]
        library = library_of(source, optimisation)
        found = [
            compared(getattr(library, "_".join(("fluid", *pair))), fluid.function(pair, names, **options), count)
            for pair in pairs
        ]
    return Tally(*np.sum(found, axis=0).tolist())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fluids", nargs="*")
    parser.add_argument("--states", type=int, default=200, help="for each pair")
    parser.add_argument("--every", type=int, default=1)
    parser.add_argument("--extrapolate", action="store_true")
    options, tallies = parser.parse_args(), []
    warnings.simplefilter("ignore", framework.ModelWarning)
    shipped = [file.label for file in catalog.listings() if file.kind != "blend"]
    for name in (options.fluids or shipped)[:: options.every]:
        fluid = framework.load(name)
        if name in shipped and (span := getattr(fluid, "fraction_range", None)):
            fluid = framework.load(name, fraction=sum(span) / 2)
        if fluid.components is None and all(len(pair) == 2 for pair in fluid.inputs):
            tallies.append(tally(fluid, options.states, extrapolate=options.extrapolate))
            print(f"{name:44}{tallies[-1]}", flush=True)
    total = Tally(*np.sum(tallies, axis=0).tolist())
    print(f"{len(tallies)} fluids: {total}")
    sys.exit(total.wrong > 0)


if __name__ == "__main__":
    main()
