"""From a new process to its first results, as a multiple of CoolProp's time for the script of three fluids.

    python benchmarks/startup.py [--rounds N] [--processor-time]

Each figure is the best of several new processes, which take turns with CoolProp's. The times include Python's start
and every import. Python's own bytecode is cached, as it is after `pip install`.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

THREE_FLUIDS = """
for name, T in (("Water", 400), ("R134a", 300), ("CO2", 280)):
    h, s = (PropsSI(key, "T", T, "P", 1e5, name) for key in "HS")
    print(PropsSI("T", "P", 1e5, "S", s, name), PropsSI("T", "P", 1e5, "H", h, name))
    print(PropsSI("P", "T", T, "Q", 0, name), PropsSI("D", "T", T, "P", 1e5, name))
print(PropsSI("V", "T", 300, "P", 1e5, "Water"))
"""
PEER = "from CoolProp.CoolProp import PropsSI" + THREE_FLUIDS
OURS = "from framework.coolprop import PropsSI" + THREE_FLUIDS
FIRST_H = "import framework; print(framework.load({!r}).state(300, 1e6).h)"
EXAMPLE = str(Path(__file__).parents[1] / "examples/acetone.yaml")

# Each row is a new process. Those of one group share a cache, which starts empty.
GROUPS = [
    {
        "methane's first h, empty cache": FIRST_H.format("methane"),
        "methane's first h, warm cache": FIRST_H.format("methane"),
        "then a new fluid file's first h": FIRST_H.format(EXAMPLE),
    },
    {"three fluids, empty cache": OURS, "three fluids, warm cache": OURS},
]


def run(code: str, cache: str, bytecode: str, processor_time: bool) -> tuple[float, list[float]]:
    """The seconds that it takes, and the numbers that it prints."""
    environment = os.environ | {"FRAMEWORK_CACHE": cache, "PYTHONPYCACHEPREFIX": bytecode}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    clock = (lambda: sum(os.times()[2:4])) if processor_time else time.perf_counter
    start = clock()
    done = subprocess.run([sys.executable, "-c", code], env=environment, stdout=subprocess.PIPE, check=True)
    return clock() - start, list(map(float, done.stdout.split()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=2)
    parser.add_argument("--processor-time", action="store_true", help="in place of the clock's, on a busy machine")
    arguments = parser.parse_args()
    times: dict[str, list[float]] = {}
    with tempfile.TemporaryDirectory() as bytecode:
        for _ in range(1 + arguments.rounds):
            answers = {}
            for group in ({"CoolProp, three fluids": PEER}, *GROUPS):
                with tempfile.TemporaryDirectory() as cache:
                    for title, code in group.items():
                        seconds, answers[code] = run(code, cache, bytecode, arguments.processor_time)
                        times.setdefault(title, []).append(seconds)
            if not np.allclose(answers[OURS], answers[PEER], rtol=1e-6, atol=0):
                raise SystemExit(f"the answers differ: {answers[OURS]} and {answers[PEER]}")
    best = {title: min(seconds[1:]) for title, seconds in times.items()}
    for title, seconds in best.items():
        print(f"{title:36}{seconds:6.2f} s{seconds / best['CoolProp, three fluids']:7.2f}×")


if __name__ == "__main__":
    main()
