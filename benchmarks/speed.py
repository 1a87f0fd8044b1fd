"""Our speed as a ratio to CoolProp's exact routes, in one run and on the same seeded states. See also `fastest.py`.

    python benchmarks/speed.py [--states N] [--fluids NAME...] [--chart docs/images/speed.svg]

Each figure is the best of several runs. Ours is timed through the public interface, from input arrays to output
arrays. CoolProp's time for a state does not depend on their number, so it is timed on the first `--peer-states`.
"""

import argparse
import functools
import os
import time
import timeit
from collections.abc import Callable
from typing import Any, NamedTuple

import CoolProp.CoolProp as coolprop
import numpy as np

import framework

FLUIDS = ("methane", "ethane", "ethanol")
LIBRARY = ("water", "CO2", "nitrogen", "R134a", "hydrogen")
AGREEMENT = 2e-5
"""The standards round R and M differently from CoolProp's sources."""

_GETTERS = {"T": "T", "p": "p", "rho": "rhomass", "h": "hmass", "s": "smass", "u": "umass", "cv": "cvmass"}
_GETTERS |= {"cp": "cpmass", "w": "speed_sound", "viscosity": "viscosity", "conductivity": "conductivity"}
_KEYS = {"T": "T", "p": "P", "rho": "Dmass", "h": "Hmass", "s": "Smass", "u": "Umass", "cv": "Cvmass"}
_KEYS |= {"cp": "Cpmass", "w": "A", "viscosity": "V", "conductivity": "L"}
_CALORIC = ("h", "s", "cv", "cp", "w")


class Job(NamedTuple):
    """`inputs` are in CoolProp's order; `compared` are the outputs that share an equation and a zero with it."""

    title: str
    inputs: tuple[str, ...]
    pair: int
    outputs: tuple[str, ...]
    compared: tuple[str, ...]


JOBS = [
    Job("T-p → rho", ("p", "T"), coolprop.PT_INPUTS, ("rho",), ("rho",)),
    Job("T-rho → p, h, s, cv, cp, w", ("rho", "T"), coolprop.DmassT_INPUTS, ("p", *_CALORIC), ("w",)),
    Job("T-p → rho, h, s, cv, cp, w", ("p", "T"), coolprop.PT_INPUTS, ("rho", *_CALORIC), ("rho",)),
    Job(
        "the same with transport",
        ("p", "T"),
        coolprop.PT_INPUTS,
        ("rho", *_CALORIC, "viscosity", "conductivity"),
        ("rho",),
    ),
    Job("p-h → T, rho", ("h", "p"), coolprop.HmassP_INPUTS, ("T", "rho"), ("T", "rho")),
    Job("p-s → T, rho", ("p", "s"), coolprop.PSmass_INPUTS, ("T", "rho"), ("T", "rho")),
    Job("rho-u → T, p", ("rho", "u"), coolprop.DmassUmass_INPUTS, ("T", "p"), ("T",)),
]


def best(run: Callable[[], Any], repeat: int = 5, number: int = 1) -> float:
    run()
    return min(timeit.repeat(run, number=number, repeat=repeat)) / number


def in_turns(*runs: Callable[[], Any], rounds: int = 7) -> list[float]:
    """The best time of each. They take turns, so that a busy spell of the machine does not fall on one alone."""
    return np.min([[timeit.timeit(run, number=1) for run in runs] for _ in range(rounds)], axis=0).tolist()


def states(fluid: framework.Fluid, count: int, transport: bool = True) -> framework.State:
    """T uniform and p log-uniform from 0.1 MPa, over the range, or the part of it with `transport` properties."""
    rng, (T_min, T_max, p_max) = np.random.default_rng(1), fluid.range
    T, p = (
        rng.uniform(T_min, T_max, 3 * count // 2),
        np.exp(rng.uniform(np.log(1e5), np.log(p_max), 3 * count // 2)),
    )
    state = fluid.state(T, p, on_error="nan")
    kept = np.resize(
        np.flatnonzero(np.isfinite(state.prandtl if transport and fluid.has("prandtl") else state.T)), count
    )
    return fluid.state(T[kept], p[kept])


def peer_loop(peer: Any, pair: int, a: list[float], b: list[float], outputs: tuple[str, ...]) -> Callable[[], Any]:
    """The tightest loop that Python allows."""
    reads = ", ".join(f"{name}()" for name in outputs)
    scope = {"update": peer.update, "nan": (np.nan,) * len(outputs)}
    scope |= {name: getattr(peer, _GETTERS[name]) for name in outputs}
    exec(
        f"def run(pair, a, b, update=update, {', '.join(f'{name}={name}' for name in outputs)}):\n"
        " rows = []\n"
        " for x, y in zip(a, b):\n"
        f"  try: update(pair, x, y); rows.append(({reads},))\n"
        "  except ValueError: rows.append(nan)\n"
        " return rows",
        scope,
    )
    return lambda: scope["run"](pair, a, b)


def array_jobs(name: str, count: int, peer_count: int) -> dict[str, dict[str, float]]:
    fluid, name = framework.load(name), name.partition(":")[0]
    peer = coolprop.AbstractState("HEOS", name)
    ours = states(fluid, count, transport=name in FLUIDS)
    T, p = ours.T[:peer_count].tolist(), ours.p[:peer_count].tolist()
    known = ("T", "p", "rho", "h", "s", "u")
    theirs = dict(zip(known, np.transpose(peer_loop(peer, coolprop.PT_INPUTS, p, T, known)()), strict=True))
    results = {}
    for job in JOBS:
        if "viscosity" in job.outputs and name not in FLUIDS:
            continue
        given = {key: np.array(getattr(ours, key)) for key in job.inputs}

        def run(job: Job = job, given: dict[str, Any] = given) -> dict[str, Any]:
            state = fluid.state(**given)
            return {key: getattr(state, key) for key in job.outputs}

        a, b = (theirs[key] for key in job.inputs)
        loop = peer_loop(peer, job.pair, a.tolist(), b.tolist(), job.outputs)
        keys = [_KEYS[key] for key in job.outputs]
        props = (keys, _KEYS[job.inputs[0]], a, _KEYS[job.inputs[1]], b, name)
        answers, mine = dict(zip(job.outputs, np.transpose(loop()), strict=True)), run()
        for key in job.compared:
            # Methane's ideal gas is the standard's own, which moves w a little.
            _check(
                f"{name}, {job.title}, {key}",
                mine[key][:peer_count],
                answers[key],
                5e-3 if key == "w" else AGREEMENT,
            )
        our_time, *peer_times = in_turns(run, loop, lambda props=props: coolprop.PropsSI(*props), rounds=4)
        results[job.title] = {"ours": our_time / count, "peer": min(peer_times) / peer_count}
    results["saturation at T → p, densities"] = _saturation(fluid, peer, count, peer_count)
    return results


def _saturation(fluid: framework.Fluid, peer: Any, count: int, peer_count: int) -> dict[str, float]:
    T = np.random.default_rng(2).uniform(fluid.range.T_min, 0.999 * fluid.critical.T, count)
    few, update, p, key = T[:peer_count].tolist(), peer.update, peer.p, coolprop.iDmass
    liquid, vapor, pair = (
        peer.saturated_liquid_keyed_output,
        peer.saturated_vapor_keyed_output,
        coolprop.QT_INPUTS,
    )

    def run() -> tuple[Any, ...]:
        line = fluid.saturation(T=T)
        return line.p, line.liquid.rho, line.vapor.rho

    def loop() -> list[Any]:
        return [update(pair, 0.0, x) or (p(), liquid(key), vapor(key)) for x in few]

    _check(f"{fluid.name}, saturation", np.array(run())[:, :peer_count], np.transpose(loop()), AGREEMENT)
    ours, theirs = in_turns(run, loop)
    return {"ours": ours / count, "peer": theirs / peer_count}


def _check(what: str, ours: Any, theirs: Any, tolerance: float) -> None:
    apart = ~(abs(ours / theirs - 1) < tolerance)
    # CoolProp refuses a few states, and near the critical point its rounded constants matter more.
    if apart.mean() > 0.002:
        raise SystemExit(
            f"{what}: {apart.sum()} of {apart.size} answers differ from the peer's by more than {tolerance}"
        )


def small_calls(name: str) -> None:
    from framework.coolprop import PropsSI

    fluid, peer = framework.load(name), coolprop.AbstractState("HEOS", name)
    sample = states(fluid, 2000)
    T, p = np.array(sample.T), np.array(sample.p)
    points, state = list(zip(T.tolist(), p.tolist(), strict=True)), fluid.state
    theirs, scalar, hundred, *drop_ins = in_turns(
        peer_loop(peer, coolprop.PT_INPUTS, p.tolist(), T.tolist(), ("rho",)),
        lambda: [state(T, p).rho for T, p in points],
        lambda: [state(a, b).rho for a, b in zip(T.reshape(-1, 100), p.reshape(-1, 100), strict=True)],
        *(lambda f=f: [f("D", "T", T, "P", p, name) for T, p in points] for f in (PropsSI, coolprop.PropsSI)),
        rounds=15,
    )
    _line(f"{name}: one scalar state(T, p).rho", scalar / T.size, theirs / T.size)
    _line(f"{name}: 100-element arrays", hundred / T.size, theirs / T.size)
    _line(f"{name}: one scalar PropsSI", drop_ins[0] / T.size, drop_ins[1] / T.size)


def scalar_calls(name: str) -> None:
    """As a share of the time of CoolProp's `update` and one getter."""
    fluid, peer = framework.load(name), coolprop.AbstractState("HEOS", name.partition(":")[0])
    sample, state = states(fluid, 2000, transport=False), fluid.state
    T, p, h = sample.T.tolist(), sample.p.tolist(), sample.h.tolist()
    boiling = np.geomspace(1e4, 0.95 * fluid.critical.p, len(T)).tolist()
    whole = [[int(x) + 1 for x in T], list(map(int, p))]
    whole = [list(x) for x in zip(*(x for x in zip(*whole, strict=True) if x[0] < fluid.range.T_max), strict=True)]
    T_p = peer_loop(peer, coolprop.PT_INPUTS, p, T, ("h",))
    jobs = {
        "state(T, p).h": (lambda x, y: [state(a, b).h for a, b in zip(x, y, strict=True)], T, p, T_p),
        "state(p=p, h=h).T": (
            lambda x, y: [state(p=a, h=b).T for a, b in zip(x, y, strict=True)],
            p,
            h,
            peer_loop(peer, coolprop.HmassP_INPUTS, h, p, ("T",)),
        ),
        "state(p=p, q=1).h": (
            lambda x, _: [state(p=a, q=1).h for a in x],
            boiling,
            None,
            peer_loop(peer, coolprop.PQ_INPUTS, boiling, [1.0] * len(T), ("h",)),
        ),
    }
    jobs["the first on ints"] = (jobs["state(T, p).h"][0], *whole, T_p)
    jobs["the first on np.float64"] = (jobs["state(T, p).h"][0], list(sample.T), list(sample.p), T_p)
    for title, (run, x, y, loop) in jobs.items():
        ours, theirs = in_turns(functools.partial(run, x, y), loop, rounds=15)
        ours, theirs = ours / len(x), theirs / len(T)
        print(f"{f'{name}: {title}':46}{ours * 1e6:9.2f} µs{theirs * 1e6:8.2f} µs{ours / theirs:8.3f} of its time")


def summary(results: dict[str, dict[str, dict[str, float]]]) -> None:
    for title in next(iter(results.values())):
        ratios = {name: rows[title]["peer"] / rows[title]["ours"] for name, rows in results.items() if title in rows}
        mean, worst = np.exp(np.log(list(ratios.values())).mean()), min(ratios, key=ratios.__getitem__)
        print(f"{title:36} geometric mean {mean:6.1f}×, worst {ratios[worst]:6.1f}× ({worst})")


def bare_derivatives(count: int, peer_count: int) -> None:
    import teqp

    fluid = framework.load("methane")
    model = teqp.build_multifluid_model(["Methane"], teqp.get_datapath())
    sample, pure = states(fluid, count), np.array([1.0])
    T, rho = np.array(sample.T), np.array(sample.rho)
    points = list(zip(T[:peer_count].tolist(), (rho[:peer_count] / fluid.molar_mass).tolist(), strict=True))

    def loop() -> list[Any]:
        return [model.get_Ar02n(T, rho, pure) for T, rho in points]

    _check("teqp, A0", 2 + sample.A0[:peer_count], 2 + np.array(loop())[:, 1], 1e-4)
    _line(
        "methane: A0…A5, against teqp's get_Ar02n",
        best(lambda: fluid.state(T, rho=rho).A0) / count,
        best(loop, 3) / peer_count,
    )


def _line(title: str, ours: float, theirs: float) -> None:
    print(f"{title:46}{ours * 1e9:9.1f} ns{theirs * 1e6:8.2f} µs{theirs / ours:7.1f}×", flush=True)


def chart(results: dict[str, dict[str, dict[str, float]]], path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.5, 4.2), layout="constrained")
    axes, titles = figure.subplots(), [title for title in results[FLUIDS[0]] if "transport" not in title]
    for k, (name, rows) in enumerate(results.items()):
        ratios = [rows[title]["peer"] / rows[title]["ours"] for title in titles]
        axes.plot(ratios, np.arange(len(titles)), "osD^v<>P"[k % 8], alpha=0.8, label=name)
    axes.set_xlim(0)
    axes.grid(axis="y", color="0.9")
    axes.set_yticks(range(len(titles)), titles)
    axes.invert_yaxis()
    axes.set_xlabel(f"times as fast as CoolProp {coolprop.get_global_param_string('version')}, one thread")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(path, metadata={"Date": None} if path.endswith(".svg") else None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--states", type=int, default=200_000)
    parser.add_argument("--peer-states", type=int, default=1000)
    parser.add_argument("--fluids", nargs="+", default=[*FLUIDS, *LIBRARY])
    parser.add_argument("--chart", help="write the ratios as a chart")
    parser.add_argument("--arrays-only", action="store_true", help="only the first table")
    arguments = parser.parse_args()
    os.environ["FRAMEWORK_THREADS"] = "1"
    sizes, started = (arguments.states, arguments.peer_states), time.perf_counter()

    results = {name: array_jobs(name, *sizes) for name in arguments.fluids}
    print(f"{'for each state':46}{'ours':>12}{'peer':>11}{'ratio':>8}")
    for name, rows in results.items():
        for title, row in rows.items():
            _line(f"{name}: {title}", row["ours"], row["peer"])
    summary(results)
    if arguments.chart:
        chart(results, arguments.chart)
    if arguments.arrays_only:
        return None

    scalar_calls("R134a")
    for name in FLUIDS:
        small_calls(name)
    bare_derivatives(*sizes)
    return print(f"({time.perf_counter() - started:.0f} s)")


if __name__ == "__main__":
    main()
