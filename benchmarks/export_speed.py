"""One call of exported C, from a loop in C, against CoolProp's `update` from Python.

    python benchmarks/export_speed.py

The states are those of `speed.py`. The C is compiled with -O2, for no particular processor.
"""

import ctypes
import tempfile
from pathlib import Path

import CoolProp.CoolProp as coolprop
import numpy as np
from export_agreement import library_of
from speed import AGREEMENT, in_turns, peer_loop, states

import framework

FLUIDS = ("water", "R134a", "CO2", "methane")
COUNT, PEER_COUNT = 20_000, 1000
JOBS = {("h", "p"): coolprop.HmassP_INPUTS, ("p", "T"): coolprop.PT_INPUTS}
LOOP = """#include "fluid.c"
void loop(int count, const double *a, const double *b, double *out)
{
  for (int k = 0; k < count; k++) fluid_%s_%s(a[k], b[k], out + k * FLUID_OUTPUTS);
}
"""


def compare(name: str, inputs: tuple[str, str], folder: Path) -> tuple[float, float]:
    """Seconds for a call: ours, and the peer's."""
    fluid, peer = framework.load(name), coolprop.AbstractState("HEOS", name)
    framework.export(fluid, inputs, ("T", "rho"), name="fluid", folder=folder)
    (folder / "loop.c").write_text(LOOP % inputs)
    loop, sample = library_of(folder / "loop.c", "-O2").loop, states(fluid, COUNT, transport=False)
    arrays = (*(np.array(getattr(sample, key)) for key in inputs), np.empty((COUNT, 2)))
    addresses = [ctypes.c_void_p(array.ctypes.data) for array in arrays]
    # Each library gets its own h, whose reference states may differ.
    known = peer_loop(peer, coolprop.PT_INPUTS, *(x[:PEER_COUNT].tolist() for x in (sample.p, sample.T)), inputs)()
    theirs = peer_loop(peer, JOBS[inputs], *np.transpose(known).tolist(), ("rho",))
    ours, peers = in_turns(lambda: loop(COUNT, *addresses), theirs)
    agree = abs(arrays[2][:PEER_COUNT, 1] / np.ravel(theirs()) - 1) < AGREEMENT
    if agree.mean() < 0.97:
        raise SystemExit(f"{name}, {'-'.join(inputs)}: only {agree.sum()} of {PEER_COUNT} answers are the peer's")
    return ours / COUNT, peers / PEER_COUNT


def main() -> None:
    print(f"{'for each call':24}{'exported C':>12}{'CoolProp':>12}")
    for inputs in JOBS:
        for name in FLUIDS:
            with tempfile.TemporaryDirectory() as folder:
                ours, peer = compare(name, inputs, Path(folder))
            print(f"{name + ': ' + '-'.join(inputs):24}{ours * 1e9:9.0f} ns{peer * 1e6:9.1f} µs{peer / ours:6.0f}×")


if __name__ == "__main__":
    main()
