"""Pure fluids against CoolProp's fastest route, its bicubic tables, and against an earlier commit of our own.

    python benchmarks/fastest.py [--states N] [--rounds N] [--fluids NAME...] [--commit HASH] [--each]

One thread, on the states of `speed.py`. The commit is taken from git into a temporary folder. It and the present code
each run in a process of their own, and take turns with the tables; a figure is the best processor time of the
rounds. A processor with AVX-512 is measured without it as well. CoolProp builds its tables on the first run, in some
seconds for each fluid.
"""

import argparse
import contextlib
import io
import os
import pickle
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import framework

ROOT, COMMIT = Path(__file__).parents[1], "3be77c8"
SAME, TABULATED = 1e-10, 1e-3
"""How near the commit's answers must all be, and the tables' for nine states in ten."""


class Job(NamedTuple):
    """`length` is that of the arrays of each call: 0 for all states at once, and 1 for floats."""

    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    wet: bool = False
    length: int = 0

    def __str__(self) -> str:
        how = {0: "", 1: ", floats"}.get(self.length, f", arrays of {self.length}")
        return f"{'wet ' * self.wet}{'-'.join(self.inputs)} → {', '.join(self.outputs)}{how}"


AGAINST_TABLES = [Job(("p", "h"), ("T", "rho", "s")), Job(("T", "p"), ("rho", "h", "s")), Job(("T", "p"), ("rho",))]
"""`fast_evaluate` takes no other pairs."""

JOBS = [
    *AGAINST_TABLES,
    Job(("p", "s"), ("T", "rho", "h")),
    Job(("rho", "u"), ("T", "p")),
    Job(("T", "p"), ("rho", "h", "s", "cv", "cp", "w")),
    Job(("p", "h"), ("T", "rho"), wet=True),
    Job(("rho", "u"), ("T", "p"), wet=True),
    Job(("T",), ("p",), wet=True),
    Job(("T", "p"), ("h",), length=100),
    Job(("p", "h"), ("T",), length=100),
    Job(("T", "p"), ("rho",), length=1000),
    Job(("T", "p"), ("h",), length=1),
    Job(("T", "p"), ("u",), length=1),
    Job(("p", "h"), ("T",), length=1),
    Job(("p", "h"), ("s",), length=1),
    Job(("p", "q"), ("h",), wet=True, length=1),
    Job(("T",), ("p",), wet=True, length=1),
]
CALLS = {1: 500, 100: 40, 1000: 10}

Timer = Callable[[], tuple[float, Any]]
"""Runs a job once. Gives the seconds for a state, and the first answers."""


def ours(name: str, job: Job, given: list[Any]) -> Timer:
    """Through the public interface, as a user would write it."""
    fluid, names = framework.load(name), ", ".join(job.inputs)
    count = job.length * CALLS[job.length] if job.length else given[0].size
    parts = [x[:count].tolist() if job.length == 1 else x[:count].reshape(-1, job.length or count) for x in given]
    calls, solve = list(zip(*parts, strict=True)), fluid.state if job.inputs[1:] else fluid.saturation
    keywords, reads = ", ".join(f"{x}={x}" for x in job.inputs), ", ".join(f"x.{x}" for x in job.outputs)
    run = eval(f"lambda calls, solve: [({reads},) for {names}, in calls for x in [solve({keywords})]]")

    def timer() -> tuple[float, Any]:
        start = time.process_time()
        found = run(calls, solve)
        return (time.process_time() - start) / count, np.array([np.ravel(x)[:1000] for x in found[0]])

    return timer


def tables(name: str, job: Job, state: framework.State) -> Timer:
    """On the states that they have, into arrays that are there already. h is CoolProp's own, whose zero may differ."""
    import CoolProp.CoolProp as coolprop

    peer, T, p = coolprop.AbstractState("BICUBIC&HEOS", name), np.array(state.T), np.array(state.p)
    h, found, status = np.zeros((T.size, 1)), np.zeros((T.size, len(job.outputs))), np.zeros(T.size, np.int32)
    numbers = {"T": coolprop.iT, "rho": coolprop.iDmolar, "h": coolprop.iHmolar, "s": coolprop.iSmolar}
    peer.fast_evaluate(coolprop.PT_INPUTS, p, T, np.array([numbers["h"]], np.int32), h, status)
    kept, keys = np.resize(np.flatnonzero(status == 0), T.size), np.array([numbers[x] for x in job.outputs], np.int32)
    given = (
        (coolprop.HmolarP_INPUTS, h[kept, 0], p[kept]) if "h" in job.inputs else (coolprop.PT_INPUTS, p[kept], T[kept])
    )

    def timer() -> tuple[float, Any]:
        start = time.process_time()
        peer.fast_evaluate(*given, keys, found, status)
        return (time.process_time() - start) / T.size, None

    timer()
    rho = found[:, job.outputs.index("rho")] * state.fluid.molar_mass
    if np.mean(abs(rho / state.rho[kept] - 1) < TABULATED) < 0.9:
        raise SystemExit(f"{name}, {job}: the tables' densities are not ours")
    return timer


def serve() -> None:
    """Time the last job that was sent, once for each request."""
    with contextlib.suppress(EOFError):
        while True:
            if request := pickle.load(sys.stdin.buffer):
                timer = ours(request[0], Job(*request[1]), request[2])
            pickle.dump(timer(), sys.stdout.buffer)
            sys.stdout.buffer.flush()


@contextlib.contextmanager
def worker(folder: Path, processor: str) -> Iterator[Callable[..., tuple[float, Any]]]:
    environment = os.environ | {"PYTHONPATH": str(folder), "FRAMEWORK_CPU": processor, "FRAMEWORK_THREADS": "1"}
    command = [sys.executable, __file__, "--serve"]
    with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:

        def ask(*request: Any) -> tuple[float, Any]:
            assert process.stdin and process.stdout
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)

        yield ask


@contextlib.contextmanager
def checkout(commit: str) -> Iterator[Path]:
    archive = subprocess.run(["git", "-C", str(ROOT), "archive", commit], check=True, stdout=subprocess.PIPE).stdout
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        yield Path(folder)


def measure(name: str, jobs: list[Job], now: Any, then: Any, count: int, rounds: int) -> dict[str, Any]:
    """Our seconds for a state and the peer's, by title."""
    from speed import states

    fluid, rng, found = framework.load(name), np.random.default_rng(2), {}
    T = rng.uniform(fluid.range.T_min, 0.999 * fluid.critical.T, count)
    samples = states(fluid, count, transport=False), fluid.state(T, q=rng.uniform(0, 1, count))
    for job in jobs:
        request = name, tuple(job), [np.array(getattr(samples[job.wet], x)) for x in job.inputs]
        a, b = now(*request)[1], then(*request)[1]
        if not np.all(abs(a - b) <= SAME * (abs(b) + abs(b).mean(axis=1, keepdims=True))):
            raise SystemExit(f"{name}, {job}: the answers are not those of the commit")
        timers = [now, then, *([tables(name, job, samples[0])] if job in AGAINST_TABLES else [])]
        own, *peers = np.min([[timer()[0] for timer in timers] for _ in range(rounds)], axis=0)
        if job in AGAINST_TABLES:
            found[f"{job}, against the tables"] = own, peers[1]
        found[str(job)] = own, peers[0]
    return found


def report(results: dict[str, dict[str, Any]], each: bool) -> None:
    print(f"{'':44}{'ns a state':>16}{'times as fast':>15}  least")
    for title in next(iter(results.values())):
        own, peer = np.transpose([rows[title] for rows in results.values()]) * 1e9
        ratios, span = peer / own, f"{own.min():.0f} to {own.max():.0f}"
        least = f"{ratios.min():.2f} ({list(results)[ratios.argmin()]})"
        print(f"{title:44}{span:>16}{np.exp(np.log(ratios).mean()):15.2f}  {least}", flush=True)
        if each:
            print("   ", *(f"{name} {a:.0f}/{b:.0f}" for name, a, b in zip(results, own, peer, strict=True)), sep="  ")


def main() -> None:
    from speed import FLUIDS, LIBRARY

    from framework.compiler.machine import processor

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--states", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--fluids", nargs="+", default=[*FLUIDS, *LIBRARY])
    parser.add_argument("--jobs", nargs="+", type=int, default=range(len(JOBS)), help="by their places, from 0")
    parser.add_argument("--commit", default=COMMIT)
    parser.add_argument("--each", action="store_true", help="also each fluid's nanoseconds, and the peer's")
    arguments = parser.parse_args()
    jobs, sizes = [JOBS[k] for k in arguments.jobs], (arguments.states, arguments.rounds)
    narrower = ["x86-64-v3"] if processor().name == "x86-64-v4" and "FRAMEWORK_CPU" not in os.environ else []
    with checkout(arguments.commit) as folder:
        for level in (processor().name, *narrower):
            print(f"compiled for {level}; against commit {arguments.commit}, unless it says otherwise")
            with worker(ROOT, level) as now, worker(folder, level) as then:
                report({name: measure(name, jobs, now, then, *sizes) for name in arguments.fluids}, arguments.each)


if __name__ == "__main__":
    serve() if sys.argv[1:] == ["--serve"] else main()
