"""Threads, large arrays, uncertainties, Dask, batch, and the distance from the processor's limit.

python benchmarks/scaling.py
"""

import os
import re
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path
from typing import Any

import numpy as np
from speed import FLUIDS, LIBRARY, best, in_turns, states

import framework
from framework.backends.pure.symbolic import programs
from framework.compiler import build
from framework.compiler.assembly import Code, Kind, Module
from framework.compiler.calls import Kernel
from framework.compiler.loader import address_of
from framework.compiler.machine import processor
from framework.compiler.values import Value

# The high-water mark of this process alone; getrusage would count the parent's too.
_PEAK = "print(next(int(x.split()[1]) for x in open('/proc/self/status') if x.startswith('VmHWM')) / 1e3)"
_DASK = """
import dask, dask.array as da, framework
random = da.random.default_rng(0)
T, p = (random.uniform(*span, 10**8, chunks=10**6) for span in ((200, 600), (1e5, 5e7)))
state = framework.load('methane').state(T, p)
dask.compute(state.rho.mean(), state.h.mean(), state.w.max())
"""


def _process(code: str, **environment: str) -> tuple[float, str]:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", code], env=os.environ | environment, capture_output=True, check=True)
    return time.perf_counter() - start, done.stdout.decode()


def _six(fluid: framework.Fluid, T: Any, p: Any, threads: int = 1) -> list[Any]:
    os.environ["FRAMEWORK_THREADS"] = str(threads)
    state = fluid.state(T, p)
    return [state.rho, state.h, state.s, state.cv, state.cp, state.w]


def threads_and_size(fluid: framework.Fluid) -> None:
    sample = states(fluid, 10**6)
    T, p = np.array(sample.T), np.array(sample.p)
    if not np.array_equal(_six(fluid, T, p), _six(fluid, T, p, 2)):
        raise SystemExit("two threads give other bits than one")
    one, two = in_turns(lambda: _six(fluid, T, p), lambda: _six(fluid, T, p, 2), rounds=9)
    print(f"two threads: {one / two:.2f}× one, with the same bits")
    many = np.tile(T, 10), np.tile(p, 10)
    reused, fresh, large = in_turns(
        lambda: [_six(fluid, T, p)[0][0] for _ in range(10)],
        lambda: [_six(fluid, T, p) for _ in range(10)],
        lambda: _six(fluid, *many),
        rounds=3,
    )
    tracemalloc.start()
    kept = _six(fluid, *many)
    extra = tracemalloc.get_traced_memory()[1] - 8 * kept[0].nbytes
    tracemalloc.stop()
    print(f"1e7 states: {large / reused:.2f}× ten calls on 1e6, {large / fresh:.2f}× if those keep their results")
    print(f"1e7 states: {extra / 1e6:.1f} MB beyond the State's arrays")


def uncertainties() -> None:
    for name in (*FLUIDS, "n-hexane"):
        sample = states(framework.load(name), 10**6)
        state = sample.fluid.state(sample.T, sample.p, on_error="nan")
        times = {x: best(lambda x=x, state=state: state.uncertainty(x), 2) for x in ("rho", "h", "cp")}
        print(f"1e6 uncertainties of {name}: " + ", ".join(f"{x} {seconds:.2f} s" for x, seconds in times.items()))


def bulk(folder: Path) -> None:
    seconds, peak = _process(_DASK + _PEAK, FRAMEWORK_THREADS="1")
    print(f"1e8 states through Dask: {seconds:.0f} s, {float(peak):.0f} MB")
    rows = np.random.default_rng(0).uniform([200, 0.1], [600, 50], (10**6, 2))
    np.savetxt(folder / "in.csv", rows, "%.4f", ",", header="T [K],p [MPa]", comments="")
    arguments = ["batch", "methane", str(folder / "in.csv"), "-o", str(folder / "out.csv")]
    seconds, peak = _process(f"from framework.cli import app; app({arguments}, standalone_mode=False); {_PEAK}")
    print(f"1e6 rows through batch: {seconds:.1f} s, {float(peak):.0f} MB")


def _multiplications(formula: Any) -> int:
    """In one evaluation, fused with an addition or not. Those of exp and log are counted in."""
    code = Code(Module())
    staged = type(formula)(formula.__code__, {**build.FUNCTIONS, "abs": abs})
    staged(*(Value(code, Kind.LANES, f"%x{k}") for k in range(formula.__code__.co_argcount)))
    # A product with -1 is only a change of sign.
    return sum("fmul" in line and not re.search("= fmul.*0xbff0{13}", line) for line in code.block.lines)


def arithmetic_limit() -> None:
    def chains(x: Any, y: Any) -> list[Any]:
        """Enough to fill the pipelines, few enough for sixteen registers, and linked so that LLVM keeps their order."""
        totals = [x + k for k in range(12)]
        for _ in range(100):
            totals = [totals[k] * y + totals[k - 1] for k in range(12)]
        return totals

    def seconds(address: int, a: Any, b: Any) -> float:
        kernel, out = Kernel(address, 2, 1), [np.empty(a.size)]
        return best(lambda: kernel.fill([a, b], out, a.size), 300) / a.size

    numbers = np.linspace(0.4, 0.5, 4096)
    each = seconds(address_of(build.compile_formula(chains)), numbers, numbers) / _multiplications(chains)
    print(f"{processor().name}: {1e-9 / each:.1f} fused multiplications a nanosecond")
    for name in (*FLUIDS, *LIBRARY):
        fluid = framework.load(name)
        count, sample = (
            _multiplications(programs.thermodynamic(fluid._engine.formulas.equation)["helmholtz"]),
            states(fluid, 4096),
        )
        taken = seconds(fluid._engine.code["helmholtz"], sample.T, sample.rho)
        print(
            f"{name}'s kernel: {count} multiplications in {taken * 1e9:.0f} ns, {count * each / taken:.0%} of that rate"
        )


def main() -> None:
    threads_and_size(framework.load("methane"))
    uncertainties()
    with tempfile.TemporaryDirectory() as folder:
        bulk(Path(folder))
    arithmetic_limit()


if __name__ == "__main__":
    main()
