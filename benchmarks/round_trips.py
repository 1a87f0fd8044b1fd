"""Round trips through every input pair: seeded states in, the same temperature and density out.

    python benchmarks/round_trips.py                       # the four standards, and CoolProp on the same states
    python benchmarks/round_trips.py --states 1000000 --pairs T-p --no-peer

The tests run the same code on fewer states.
"""

import argparse
import sys
from typing import Any, NamedTuple

import numpy as np

import framework
from framework.backends.pure.solvers import layout
from framework.quantities.pairs import PAIRS

STANDARDS = ("methane", "ethane", "ethanol", "n-hexane")
TOLERANCE = 1e-8
ROUNDING = 2e-13
"""Of an input, relative to its size and the size of the equation's terms; it sets what conditioning allows."""

Pair = tuple[str, str]


class Outcome(NamedTuple):
    """Masks over the states. `second` marks another state that has the same two inputs."""

    tried: np.ndarray
    refused: np.ndarray
    wrong: np.ndarray
    second: np.ndarray
    found: Any


def sample(fluid: framework.Fluid, count: int, seed: int = 0) -> list[framework.State]:
    """States of the whole range, its edges, both sides of the saturation line, the dome, and the critical region."""
    rng, n = np.random.default_rng(seed), -(-count // 6)
    (T_min, T_max, p_max), (Tc, pc, rho_c) = fluid.range, fluid.critical
    p_min = min(1.0, 0.01 * fluid.state(T=T_min, q=1).p)

    def decades(low: float, high: float) -> np.ndarray:
        return np.exp(rng.uniform(np.log(low), np.log(high), 2 * n))

    def signs() -> np.ndarray:
        return rng.choice([-1, 1], 2 * n)

    def boiling() -> np.ndarray:
        top = min(Tc, T_max, float(np.nan_to_num(fluid.state(p=p_max, q=0, on_error="nan").T, nan=Tc)))
        T = np.where(rng.random(2 * n) < 0.8, rng.uniform(T_min, top, 2 * n), top * (1 - decades(1e-7, 1e-2)))
        return np.where(rng.random(2 * n) < 0.01, T_min, T)

    def kept(**inputs: np.ndarray) -> framework.State:
        fluid_points = np.flatnonzero(np.isfinite(fluid.state(**inputs, on_error="nan").T))
        chosen = np.resize(fluid_points, n if fluid_points.size else 0)
        return fluid.state(**{name: values[chosen] for name, values in inputs.items()}, on_error="nan")

    def beside(T: np.ndarray) -> framework.State:
        side = signs()
        return kept(T=T, p=fluid.state(T=T, q=(1 - side) / 2, on_error="nan").p * (1 + side * decades(1e-8, 1e-2)))

    edge, line, share = rng.integers(3, size=2 * n), boiling(), rng.random(2 * n)
    kind = rng.integers(6, size=2 * n)
    return [
        kept(T=rng.uniform(T_min, T_max, 2 * n), p=decades(p_min, p_max)),
        kept(
            T=np.choose(edge, [T_min, T_max, rng.uniform(T_min, T_max, 2 * n)]),
            p=np.where(edge == 2, p_max, decades(p_min, p_max)),
        ),
        beside(line),
        kept(
            T=boiling(),
            q=np.choose(kind, [0.0, 1.0, decades(1e-9, 0.1), 1 - decades(1e-9, 0.1), share, share]),
        ),
        kept(T=Tc * (1 + signs() * decades(1e-7, 1e-3)), p=pc * (1 + signs() * decades(1e-7, 1e-3))),
        kept(T=Tc * (1 + signs() * decades(1e-7, 1e-3)), rho=rho_c * (1 + signs() * decades(1e-5, 0.3))),
    ]


def admitted(state: framework.State, pair: Pair) -> np.ndarray:
    """The states that this pair can name."""
    saturated = np.isfinite(state.q)
    if "q" in pair:
        return saturated
    if pair == ("T", "p"):
        lines = state.fluid.state(T=state.T, q=np.array([[0.0], [1.0]]), on_error="nan").p
        return ~saturated & ~(abs(state.p - lines) <= 1.01e-10 * lines).any(axis=0)
    return np.ones(saturated.shape, bool)


def _rounding(state: framework.State, name: str) -> np.ndarray:
    RT = state.fluid.R * state.T
    # A liquid's pressure is a small difference of terms many times rho R T.
    dense = np.where(np.isnan(state.q), 10 * state.rho * RT, 0)
    terms = {"p": dense, "h": 10 * RT, "u": 10 * RT, "s": 10 * state.fluid.R}
    return (ROUNDING if name in terms else 1e-15) * (abs(getattr(state, name)) + terms.get(name, 0))


def allowance(state: framework.State, pair: Pair, name: str) -> np.ndarray:
    """How far T or rho may be off: the tolerance, or as far as rounding the inputs moves it."""
    moved = np.zeros(state.T.shape)
    if "q" not in pair:
        # On the saturation line, rounding may move the state to either side of it.
        inside = state.fluid.state(T=state.T, q=np.clip(state.q, 1e-30, 1 - 1e-15), on_error="nan")
        for side in (state, inside):
            parts = [abs(side.derivative(name, a, b)) * _rounding(state, a) for a, b in (pair, pair[::-1])]
            moved = np.fmax(moved, sum(parts))
    return TOLERANCE * getattr(state, name) + moved


def is_same(state: framework.State, pair: Pair, T: np.ndarray, rho: np.ndarray) -> np.ndarray:
    return (abs(T - state.T) <= allowance(state, pair, "T")) & (abs(rho - state.rho) <= allowance(state, pair, "rho"))


def round_trip(state: framework.State, pair: Pair) -> Outcome:
    tried = admitted(state, pair)
    inputs = {name: np.where(tried, getattr(state, name), np.nan) for name in pair}
    found = state.fluid.state(**inputs, on_error="nan")
    if pair == ("rho", "q"):
        status = state.fluid._engine.solver(pair, False)(*inputs.values())[layout.SOLVED._fields.index("status")]
        tried = tried & (status != layout.TWO_SOLUTIONS)
    refused = tried & np.isnan(found.T)
    other = tried & ~refused & ~is_same(state, pair, found.T, found.rho)
    again = state.fluid.state(T=found.T, rho=found.rho, on_error="nan")

    def has_inputs(other: framework.State) -> np.ndarray:
        return np.all(
            [abs(getattr(other, name) - inputs[name]) <= 50 * _rounding(found, name) for name in pair], axis=0
        )

    fits = has_inputs(again)
    if pair == ("rho", "q"):
        # Near the critical point this density hardly changes with T, and q from T and rho magnifies rounding.
        fits |= abs(state.fluid.state(T=found.T, q=inputs["q"], on_error="nan").rho / inputs["rho"] - 1) < 1e-11
    if state.fluid.pseudo_pure and pair == ("h", "s"):
        # The ends of a glide are not in equilibrium, so just inside it h and s repeat those of a liquid.
        fits |= np.isnan(found.q) & has_inputs(state.fluid.homogeneous(found.T, found.rho, on_error="nan"))
    return Outcome(tried, refused, other & ~fits, other & fits, found)


def peer_failures(name: str, states: list[framework.State], pair: Pair) -> tuple[int, int, int]:
    """How many of the states CoolProp was asked, refused and got wrong, from inputs that it computed itself."""
    import CoolProp.CoolProp as coolprop

    peer = coolprop.AbstractState("HEOS", name.replace("n-h", "n-H"))
    keys = {"T": "T", "p": "P", "rho": "Dmass", "h": "Hmass", "s": "Smass", "u": "Umass", "q": "Q"}
    first, second = (coolprop.get_parameter_index(keys[name]) for name in pair)
    tried = refused = wrong = 0
    for state in states:
        # Its answers are held to 1e-6, a hundred times our own tolerance.
        columns = (
            state.T,
            state.rho,
            state.q,
            100 * allowance(state, pair, "T"),
            100 * allowance(state, pair, "rho"),
        )
        for T, rho, q, T_allowed, rho_allowed in np.transpose(columns)[admitted(state, pair)]:
            try:
                peer.update(coolprop.DmassT_INPUTS, rho, T) if q != q else peer.update(coolprop.QT_INPUTS, q, T)
                a, b, rho = peer.keyed_output(first), peer.keyed_output(second), peer.rhomass()
            except ValueError:
                continue
            if peer.p() <= 0 or (pair == ("T", "p") and 0 <= peer.Q() <= 1):
                continue
            tried += 1
            try:
                peer.update(*coolprop.generate_update_pair(first, a, second, b))
                wrong += not (abs(peer.T() - T) <= T_allowed and abs(peer.rhomass() - rho) <= rho_allowed)
            except ValueError:
                refused += 1
                peer = coolprop.AbstractState("HEOS", peer.name())
    return tried, refused, wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("fluids", nargs="*", default=STANDARDS)
    parser.add_argument("--states", type=int, default=100_000)
    parser.add_argument("--pairs", nargs="*", default=["-".join(pair) for pair in PAIRS])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-peer", action="store_true", help="leave out CoolProp, which takes most of the time")
    arguments = parser.parse_args()

    print(
        f"{'fluid':10}{'pair':7}{'states':>9}{'refused':>9}{'wrong':>7}{'second':>8} | CoolProp: states, refused, wrong"
    )
    totals = np.zeros(7, int)
    for name in arguments.fluids:
        fluid = framework.load(name)
        for pair in (pair for pair in PAIRS if "-".join(pair) in arguments.pairs):
            # More are drawn where the pair can name only some of them.
            share = np.mean([admitted(state, pair).mean() for state in sample(fluid, 6000)])
            states = sample(fluid, int(arguments.states / share * (1 if share == 1 else 1.05)), arguments.seed)
            ours = sum(np.sum(round_trip(state, pair)[:4], axis=1) for state in states)
            row = np.array([*ours, *((0, 0, 0) if arguments.no_peer else peer_failures(name, states, pair))])
            totals += row
            print("{:10}{:7}{:9}{:9}{:7}{:8} | {:16}{:9}{:7}".format(name, "-".join(pair), *row), flush=True)
    print("{:17}{:9}{:9}{:7}{:8} | {:16}{:9}{:7}".format("total", *totals))
    return int(totals[1] + totals[2] > 0)


if __name__ == "__main__":
    sys.exit(main())
