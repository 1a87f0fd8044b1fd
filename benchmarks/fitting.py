"""`framework.fit` beside SciPy's finite differences, which write and load a file for each trial.

    python benchmarks/fitting.py [--all-terms]

Both start from 1.001 times the library's polynomial terms, in a new process with a cache that holds only what the
library's fluid needs. The times are the processor's, for the whole fit; ours includes its report and its check.
The set-up, which is the first reading of the starting file and of the data, is the same for both and is shown apart.
--all-terms adds the fit of all 17 of R1234yf's coefficients, which runs away; its peer stops after five steps.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
SIGMA = {"rho": 0.1, "p": 0.1, "w": 0.02, "cv": 2.0}
DATA = {"R1234yf": ("density", "vapor-pressure", "sound"), "R32": ("density", "vapor-pressure", "cv")}
TARGET = 0.2
FIRST_CELL = re.compile(r"(?m)^(      - \[)([^,]+)")


def files_of(name):
    return [ROOT / f"examples/measurements/{name.lower()}-{kind}.csv" for kind in DATA[name]]


def written(name, values, path):
    """The library's file without its checks, and with these as the first coefficients of its residual terms."""
    text = (ROOT / f"fluids/library/{name.lower()}.yaml").read_text("utf-8").partition("\nchecks:")[0]
    head, key, rest = text.partition("\nresidual:")
    numbers = iter(values)
    path.write_text(head + key + FIRST_CELL.sub(lambda x: f"{x[1]}{next(numbers)!r}", rest, len(values)), "utf-8")
    return path


def by_differences(name, start, folder, most):
    import pandas as pd
    from scipy import optimize

    import framework

    def misses(x):
        fluid, found = framework.load(written(name, x.tolist(), folder / "trial.yaml")), []
        for table in tables:
            key = table.columns[-1].split()[0]
            other = {"q": 0.0} if "q" in table else {"p": 1e3 * table["p [kPa]"].to_numpy()}
            measured = table.iloc[:, -1].to_numpy() * {"p": 1e3, "cv": 1 / fluid.molar_mass}.get(key, 1)
            value = getattr(fluid.state(table["T [K]"].to_numpy(), **other, on_error="nan"), key)
            found.append(np.nan_to_num(100 * (value / measured - 1) / SIGMA[key]))
        return np.concatenate(found)

    def guarded(x):
        trials.append(x)
        try:
            return misses(x)
        except framework.FluidFileError:
            return np.full(sum(map(len, tables)), 1e3)

    tables, trials = [pd.read_csv(path) for path in files_of(name)], []
    began = time.process_time()
    found = optimize.least_squares(guarded, start, x_scale="jac", max_nfev=most)
    return time.process_time() - began, 2 * found.cost, len(trials)


def ours(name, folder, blocks):
    import framework

    path, fit = folder / "start.yaml", framework.fit
    began = time.process_time()
    found = fit(path, files_of(name), parameters=[f"residual.{k}.n" for k in range(blocks)])
    return time.process_time() - began, found.sum_of_squares[1], found.trials


def child(way, name, blocks, folder):
    import scipy.optimize  # noqa: F401
    import sympy  # noqa: F401

    import framework
    from framework.tools.conformance.checks import check

    warnings.simplefilter("ignore")
    fluid = framework.load(name)
    start = np.array([row["n"] for term in fluid.definition.residual[:blocks] for row in term.parameters["rows"]])
    start *= 1.001 if blocks == 1 else 1
    if way == "warm":
        return len(check(fluid)), len(framework.compare(fluid, data=files_of(name)).deviations)
    began = time.process_time()
    framework.compare(written(name, start.tolist(), folder / "start.yaml"), data=files_of(name))
    return time.process_time() - began, *(
        ours(name, folder, blocks) if way == "ours" else by_differences(name, start, folder, 5 if blocks > 1 else None)
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all-terms", action="store_true")
    parser.add_argument("--child", nargs=4, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child:
        way, name, blocks, folder = options.child
        print(json.dumps(child(way, name, int(blocks), Path(folder))))
        return 0
    passed = True
    with tempfile.TemporaryDirectory() as folder:

        def run(way, name, blocks):
            cache = Path(folder, "warm" if way == "warm" else f"{way}-{name}-{blocks}")
            if way != "warm":
                shutil.copytree(Path(folder, "warm"), cache)
            command = [sys.executable, __file__, "--child", way, name, str(blocks), folder]
            environment = os.environ | {"FRAMEWORK_CACHE": str(cache), "OPENBLAS_NUM_THREADS": "1"}
            return json.loads(subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout)

        print(f"{'':18}{'ours':>27}{'finite differences':>27}\n{'':18}" + f"{'s':>7}{'squares':>12}{'trials':>8}" * 2)
        for name, blocks in [("R1234yf", 1), ("R32", 1), *[("R1234yf", 3)] * options.all_terms]:
            run("warm", name, blocks)
            (set_up, *own), (_, *peer) = (run(way, name, blocks) for way in ("ours", "peer"))
            ratios = f"ratio {own[0] / peer[0]:.3f}; with {set_up:.2f} s of set-up, "
            ratios += f"{(own[0] + set_up) / (peer[0] + set_up):.3f}"
            cells = "".join(f"{seconds:7.2f}{squares:12.3f}{trials:8}" for seconds, squares, trials in (own, peer))
            print(f"{name + ', all terms' * (blocks > 1):18}{cells}   {ratios}", flush=True)
            passed &= own[0] <= TARGET * peer[0] and own[1] <= peer[1] * (1 + 1e-6)
    return not passed


if __name__ == "__main__":
    sys.exit(main())
