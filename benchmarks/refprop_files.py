"""Holds the reader of REFPROP's files to reference values.

The files may not be passed on, so name a folder of your own, with --folder or in REFPROP_SAMPLES. Each .FLD, .MIX and
.BNC file in it is translated. Two tables there give the values, in molar SI units:

checks.csv         file, equation, T, rho, property, value, tolerance (relative)
pairs.checks.csv   file, i, j, x_i, T, rho, alphar
"""

import argparse
import csv
import functools
import math
import os
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np

import framework
from framework.backends.mixture.solvers import layout as L
from framework.definition import foreign

PAIR_TOLERANCE = 1e-12
THIN = 1e-20  # of the density: an ideal gas to rounding


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines())) if path.exists() else []


def residual_helmholtz(fluid, T, rho):
    """F/(RT) minus the ideal gas's."""
    real, thin = (x.u - T * x.s for x in (fluid.homogeneous(T, rho), fluid.homogeneous(T, THIN * rho)))
    return (real - thin) / (fluid.R * T) + math.log(THIN)


def computed(fluid, name, T, rho):
    M = fluid.molar_mass
    if name == "T_boiling":
        return fluid.state(p=101325, q=0).T
    if name == "melting_pressure":
        return fluid.melting_pressure(T)
    if name == "surface_tension":
        return fluid.saturation(T=T).surface_tension
    if name == "alphar":
        return residual_helmholtz(fluid, T, rho * M)
    if name == "cp0":
        return fluid.homogeneous(T, THIN * rho * M).cp * M
    value = getattr(fluid.state(T=T, rho=rho * M, extrapolate=True), name)
    return value * M if name in ("cv", "h", "s") else value


def check_fluids(folder):
    load = functools.cache(lambda file, code: framework.load(f"{folder / file}:{code}"))
    for row in rows_of(folder / "checks.csv"):
        T, rho = (float(row[key] or "nan") for key in ("T", "rho"))
        label = f"{row['file']}:{row['equation']} {row['property']}"
        try:
            value = computed(load(row["file"], row["equation"]), row["property"], T, rho)
        except framework.FrameworkError as error:
            print(f"{label}: {error}")
            value = math.nan
        yield label, value / float(row["value"]) - 1, float(row["tolerance"])


def of_mixture(blend, T, rho):
    """The bare equation's residual F/(RT). Some states lie inside the envelope, where `state` would split them."""
    backend = blend._backend
    rows = backend.system.properties(L.DERIVATIVES, backend.x.reshape(-1, 1), np.array([T]), np.array([rho]))
    return rows[L.ORDERS.index("00"), 0]


def check_pairs(folder):
    for row in rows_of(folder / "pairs.checks.csv"):
        with tempfile.TemporaryDirectory() as path:
            Path(path, "pairs.yaml").write_text(foreign.translate(folder / row["file"]).text, encoding="utf-8")
            os.environ["FRAMEWORK_PATH"] = path
            x = float(row["x_i"])
            blend = framework.mixture({row["i"]: x, row["j"]: 1 - x}, model="multi-fluid")
            del os.environ["FRAMEWORK_PATH"]
        T, rho = float(row["T"]), float(row["rho"]) * blend.molar_mass
        value = of_mixture(blend, T, rho)
        yield f"{row['file']} {row['i']} + {row['j']}", value / float(row["alphar"]) - 1, PAIR_TOLERANCE


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--folder", type=Path, default=os.environ.get("REFPROP_SAMPLES") or None)
    folder = parser.parse_args().folder
    if folder is None:
        print("NOT RUN: REFPROP's files were not checked; name a folder of them with --folder or in REFPROP_SAMPLES")
        return 0
    warnings.simplefilter("ignore", framework.TranslationWarning)
    refused = 0
    for path in sorted(path for path in folder.iterdir() if path.suffix.upper() in (".FLD", ".MIX", ".BNC")):
        try:
            translated = foreign.translate(path)
            translated.file()
            print(path.name, *translated.notices, sep="\n  ")
        except framework.FrameworkError as error:
            refused += 1
            print(f"{path.name} is refused: {error}")
    results = [*check_fluids(folder), *check_pairs(folder)]
    failures = [result for result in results if not abs(result[1]) <= result[2]]
    for label, deviation, tolerance in failures:
        print(f"FAILED {label}: {deviation:.1e}, tolerance {tolerance:g}")
    print(f"{len(results) - len(failures)} of {len(results)} values hold; {refused} files are refused")
    return int(bool(failures) or not results)


if __name__ == "__main__":
    sys.exit(main())
