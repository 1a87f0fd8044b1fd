"""Round trips of IF97 through every pair of inputs, and its agreement with CoolProp's IF97."""

import argparse
import sys

import numpy as np

import framework

JUMP = 0.15  # K; the jumps of s and v at a boundary add up to this along an isochore


def sample(steam, size, seed=97):
    """Over the whole range, and crowded at the critical point, beside the dome, at the boundaries and in the cold."""
    rng, n = np.random.default_rng(seed), size // 8

    def ln(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high), n))

    line = steam.saturation(T=647.096 - ln(1e-4, 373.9))
    beside = line.p * (1 + rng.choice([-1, 1], n) * ln(1e-8, 1e-2))
    edges = rng.choice([623.15, 1073.15, 273.15, 2273.15], n)
    dry = [
        (rng.uniform(273.15, 2273.15, n), ln(10, 5e7)),
        (rng.uniform(273.15, 1073.15, n), rng.uniform(1e3, 1e8, n)),
        (rng.uniform(623.15, 863.15, n), ln(16e6, 1e8)),
        (rng.uniform(643, 651, n), rng.uniform(21e6, 23.2e6, n)),
        (line.T, beside),
        (edges, np.round(ln(1e4, 5e7), -4)),
        (rng.uniform(273.15, 285, n), ln(700, 1e8)),
    ]
    q = np.where(rng.random(n) < 0.2, rng.integers(0, 2, n), rng.random(n) ** 3)
    return steam.state(*map(np.concatenate, zip(*dry, strict=True))), steam.state(line.T, q=q)


def rounding(T):
    """Of a saturated density. Near the critical point it grows in inverse proportion to the distance in kelvin."""
    return 1e-10 * np.maximum(1, 1 / abs(647.096 - T))


def is_shared(steam, rho, q):
    """Whether the refusal of this density and quality names two distinct states that truly have them."""
    try:
        steam.state(rho=rho, q=q)
    except framework.StateError as error:
        if error.cause == "two-solutions":
            T = np.array([error.limit["T_lower"], error.limit["T_upper"]])
            return T[1] - T[0] > 1e-6 and np.all(abs(steam.state(T, q=q).rho / rho - 1) <= rounding(T))
    return False


def faults(steam, known, pair):
    """The states that are refused, those that are wrong, and those that are another root."""
    found = steam.state(**{name: getattr(known, name) for name in pair}, on_error="nan")
    refused = np.isnan(found.T)
    forward = steam.state(found.T, q=found.q, on_error="nan") if "q" in pair else found
    scales = {"h": 1e6, "u": 1e6, "s": 1e3, "q": 1}
    blur = np.where(known.q == known.q, rounding(known.T), 1e-10)
    holds = ~refused
    for name in pair:
        holds &= abs(getattr(forward, name) - getattr(known, name)) <= blur * scales.get(name, getattr(known, name))
    same = (abs(found.T / known.T - 1) < 1e-9) & (abs(found.p - known.p) < 1e-7 * known.p + 1e-2)
    boundary = 572.54459862746 + np.sqrt(abs(known.p / 1e6 - 13.91883977887) / 0.0010192970039326)
    edge = (abs(known.T[:, None] - [623.15, 1073.15]).min(axis=1) < JUMP) | (abs(known.T - boundary) < JUMP)
    overlap = edge & (abs(found.T - known.T) < JUMP)
    # A cold liquid has a density maximum, and near the critical point one quality has a density several times.
    double = (known.T < 281.2) & (pair in (("p", "rho"), ("T", "s")))
    if pair == ("rho", "q"):
        for k in np.flatnonzero(refused):
            refused[k] = not is_shared(steam, known.rho[k], known.q[k])
        return refused, np.isfinite(found.T) & ~(holds & (same | overlap)), np.isnan(found.T) & ~refused
    return refused, ~refused & ~(holds & (same | overlap | double)), ~refused & ~same


def round_trips(steam, size):
    """For each pair: the states, and the masks of `faults`."""
    dry, wet = sample(steam, size)
    for pair in steam.inputs:
        for known in [dry] if pair == ("T", "p") else [wet] if "q" in pair else [dry, wet]:
            yield pair, known, *faults(steam, known, pair)


def coolprop_values(T, p):
    """Its iteration in region 3 stops short of p, so its density gets one more step of Newton, from its own values."""
    from CoolProp.CoolProp import PropsSI

    rho, u, h, s, cp, cv, w, eta, k = (PropsSI(key, "T", T.copy(), "P", p.copy(), "IF97::Water") for key in "DUHSCOAVL")
    rho = rho + (p - rho * (h - u)) * cp / (cv * w**2)
    return {"rho": rho, "h": h, "s": s, "cp": cp, "cv": cv, "w": w, "viscosity": eta, "conductivity": k}


def against_coolprop(steam, size):
    """The worst relative difference of each property, and what is allowed, outside the critical region and in it."""
    dry = sample(steam, size)[0]
    critical, clear = (abs(dry.T - 647) < 4) & (abs(dry.p - 22.1e6) < 1.1e6), (dry.p > 612) & (dry.T < 1173.15)
    clear &= ~(abs(dry.p / steam.state(dry.T, q=0, on_error="nan").p - 1) < 1e-3)
    for region, where, limits in (("elsewhere", ~critical, (1e-9, 1e-8)), ("critical", critical, (1e-6, 1e-5))):
        state = dry.at(np.flatnonzero(where & clear))
        for name, theirs in coolprop_values(state.T, state.p).items():
            scale = np.maximum(abs(theirs), {"h": 1e4, "s": 1e2}.get(name, 0))
            yield (
                region,
                name,
                np.max(abs(getattr(state, name) - theirs) / scale),
                limits[name not in ("rho", "h", "s")],
            )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--states", type=int, default=80_000)
    size, steam, failed = parser.parse_args().states, framework.load("water:if97"), 0
    for pair, known, refused, wrong, other in round_trips(steam, size):
        print(f"{'-'.join(pair):6}{known.T.size:8}: {refused.sum()} refused, {wrong.sum()} wrong, {other.sum()} other")
        for k in np.flatnonzero(refused | wrong)[:3]:
            print(f"    T = {known.T[k]!r}, p = {known.p[k]!r}, q = {known.q[k]!r}")
        failed += refused.sum() + wrong.sum()
    for region, name, worst, limit in against_coolprop(steam, size):
        print(f"CoolProp, {region:10}{name:13}{worst:.1e}")
        failed += not worst <= limit
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
