"""A glycol on arrays and in scalar calls, against CoolProp's PropsSI. One thread."""

import numpy as np
from CoolProp.CoolProp import PropsSI
from steam_speed import SCALARS, seconds

import framework
from framework import coolprop

NAME = "INCOMP::MPG-30%"


def on_arrays(brine, T, p):
    h, few = brine.state(T, p).h, slice(10_000)

    def three():
        state = brine.state(T, p)
        return state.rho, state.cp, state.viscosity

    jobs = {
        "T-p -> rho, cp, viscosity": (three, lambda: PropsSI(["D", "C", "V"], "T", T[few], "P", p[few], NAME)),
        "p-h -> T": (lambda: brine.state(p=p, h=h).T, lambda: PropsSI("T", "P", p[few], "H", h[few], NAME)),
    }
    for name, (ours, theirs) in jobs.items():
        a, b = seconds(ours) / T.size * 1e9, seconds(theirs) / few.stop * 1e9
        print(f"{T.size:9} states, {name:26}: {a:5.1f} ns, CoolProp {b:6.1f} ns, {b / a:5.1f} times as fast")


def main():
    brine, rng = framework.load("MPG-30%"), np.random.default_rng(1)
    for size in (10_000, 100_000, 1_000_000):
        on_arrays(brine, T := rng.uniform(265, 370, size), p := rng.uniform(1e5, 1e6, size))

    points = list(zip(T[:SCALARS].tolist(), p[:SCALARS].tolist(), strict=True))
    for key, name in (("D", "rho"), ("C", "cp"), ("V", "viscosity")):
        own, compatible, theirs = (
            seconds(lambda call=call: [call(a, b) for a, b in points]) / SCALARS * 1e6
            for call in (
                lambda a, b, name=name: getattr(brine.state(a, b), name),
                lambda a, b, key=key: coolprop.PropsSI(key, "T", a, "P", b, NAME),
                lambda a, b, key=key: PropsSI(key, "T", a, "P", b, NAME),
            )
        )
        print(f"a scalar {name:9}: {own:.1f} us; our PropsSI {compatible:.1f} us; CoolProp's {theirs:.1f} us")


if __name__ == "__main__":
    main()
