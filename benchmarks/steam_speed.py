"""IF97 on arrays against seuif97 in a loop, and a scalar call against CoolProp's PropsSI. One thread."""

import os
import time

import numpy as np
import seuif97
from CoolProp.CoolProp import PropsSI

import framework

os.environ["FRAMEWORK_THREADS"] = "1"
SIZE, SCALARS = 200_000, 2000


def seconds(job):
    def once():
        start = time.process_time()
        job()
        return time.process_time() - start

    return min(once() for _ in range(5))


def report(title, steam, T, p):
    h = steam.state(T, p).h
    t, P, H = (T - 273.15).tolist(), (p / 1e6).tolist(), (h / 1e3).tolist()
    jobs = {
        "T-p -> h": (lambda: steam.state(T, p).h, lambda: [seuif97.pt2h(a, b) for a, b in zip(P, t, strict=True)]),
        "p-h -> T": (lambda: steam.state(p=p, h=h).T, lambda: [seuif97.ph2t(a, b) for a, b in zip(P, H, strict=True)]),
    }
    for name, (ours, theirs) in jobs.items():
        a, b = seconds(ours) / SIZE * 1e9, seconds(theirs) / SIZE * 1e9
        print(f"{title:28}{name}: {a:6.1f} ns, seuif97 {b:6.1f} ns, {b / a:5.1f} times as fast")


def main():
    steam, rng = framework.load("water:if97"), np.random.default_rng(1)
    T = rng.uniform(280, 1070, SIZE)
    report("p even in its logarithm", steam, T, np.exp(rng.uniform(np.log(1e4), np.log(1e8), SIZE)))
    report("p even, up to 30 MPa", steam, T, rng.uniform(1e4, 3e7, SIZE))
    report("p even, up to 100 MPa", steam, T, p := rng.uniform(1e4, 1e8, SIZE))
    points = list(zip(T[:SCALARS].tolist(), p[:SCALARS].tolist(), strict=True))
    ours = seconds(lambda: [steam.state(a, b).h for a, b in points])
    theirs = seconds(lambda: [PropsSI("H", "T", a, "P", b, "IF97::Water") for a, b in points])
    print(f"a scalar call: {ours / SCALARS * 1e6:.1f} us, {ours / theirs:.2f} of the time of PropsSI")


if __name__ == "__main__":
    main()
