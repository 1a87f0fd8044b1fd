"""Humid air from T and the relative humidity, against CoolProp's HAPropsSI. One thread."""

import os

import numpy as np
from CoolProp.HumidAirProp import HAPropsSI
from speed import in_turns

import framework

SIZE, PEER_SIZE, P = 100_000, 300, 101325.0


def main():
    os.environ["FRAMEWORK_THREADS"] = "1"
    air, rng = framework.load("humid-air"), np.random.default_rng(1)
    T, relative = rng.uniform(253.15, 323.15, SIZE), rng.uniform(0.05, 0.95, SIZE)
    points = list(zip(T[:PEER_SIZE].tolist(), relative[:PEER_SIZE].tolist(), strict=True))
    for name, key in (("h_per_dry_air", "H"), ("wet_bulb", "B")):
        arrays, scalars, compatible, theirs = in_turns(
            lambda name=name: getattr(air.state(T, P, relative_humidity=relative), name),
            lambda name=name: [getattr(air.state(a, P, relative_humidity=b), name) for a, b in points],
            lambda key=key: [framework.coolprop.HAPropsSI(key, "T", a, "P", P, "R", b) for a, b in points],
            lambda key=key: [HAPropsSI(key, "T", a, "P", P, "R", b) for a, b in points],
        )
        print(
            f"{name:14}{1e9 * arrays / SIZE:5.0f} ns, {theirs / PEER_SIZE / (arrays / SIZE):.0f} times as fast; "
            f"a scalar takes {scalars / theirs:.2f} of its time, and {compatible / theirs:.2f} through HAPropsSI"
        )


if __name__ == "__main__":
    main()
