"""Round trips of humid air through every combination of inputs, and its agreement with CoolProp."""

import argparse
import sys

import numpy as np

import framework

# CoolProp takes the liquid from IAPWS-95, and we from IF97. Each span has T, p, and the limits of the differences.
KEYS = ("V", "Cha", "CVha", "Z", "H", "S", "R", "D", "B", "M", "K")
SPANS = {
    "ambient": ((233, 333), (6e4, 1.1e5), (*[6e-10] * 4, 1.2e-5, 4e-7, 4e-7, 4e-5, 8e-5, 1e-9, 1e-9)),
    "wide": ((200, 473), (1e4, 1e6), (*[8e-9] * 4, 2e-2, 6e-6, 1.2e-5, 4e-3, 8e-4, 1e-9, 1e-9)),
}
RELATIVE = ("V", "Cha", "CVha", "Z", "R", "M", "K")


def sample(air, size, T=(200, 600), p=(1e3, 1e7), seed=1485):
    """With dry and saturated air, and traces of water."""
    rng = np.random.default_rng(seed)
    T, p = rng.uniform(*T, size), np.exp(rng.uniform(*np.log(p), size))
    relative = np.choose(
        rng.choice(4, size, p=[0.7, 0.1, 0.1, 0.1]), [rng.random(size), 0, 1, 10 ** rng.uniform(-5, 0, size)]
    )
    state = air.state(T, p, relative_humidity=relative, on_error="nan")
    return state.at(np.flatnonzero(np.isfinite(state.T)))


def is_a_solution(air, known, names, T):
    """Whether the known state's inputs are also those of a state at this T. Of three, an error names the outer two."""
    first, second = (name for name in names if name != "p")
    if "T" in names:
        return False
    other = air.state(T, known.p, **{first: getattr(known, first)}, on_error="nan")
    return abs(getattr(other, second) / getattr(known, second) - 1) < 1e-9


def faults(air, known, names):
    """The states that are refused, those that are wrong, and those for which the inputs have two solutions."""
    given = {name: getattr(known, name) for name in names}
    # Dry air has no dew point, and the relative humidity 0 at any temperature.
    posed = np.isfinite(sum(given.values()))
    if "relative_humidity" in names and {"humidity_ratio", "water_fraction"} & set(names):
        posed &= known.water_fraction > 0
    found = air.state(**given, on_error="nan")
    refused, double = posed & np.isnan(found.T), np.zeros(posed.shape, bool)
    for k in np.flatnonzero(refused):
        try:
            air.state(**{name: x[k] for name, x in given.items()})
        except framework.FrameworkError as error:
            own = known.water_fraction[k] if "T" in names else known.T[k]
            if error.cause == "two-solutions":
                listed = any(abs(x - own) < 1e-4 for x in error.limit.values())
                double[k] = listed or all(is_a_solution(air, known.at(k), names, T) for T in error.limit.values())
    same = (abs(found.T - known.T) < 1e-4) & (abs(found.water_fraction - known.water_fraction) < 1e-7)
    return refused & ~double, posed & ~refused & ~same, double


def against_coolprop(size):
    from CoolProp.HumidAirProp import HAPropsSI

    air = framework.load("humid-air")
    for span, (T, p, limits) in SPANS.items():
        state = sample(air, size, T, p)
        state = state.at(np.flatnonzero((state.dew_point > 193) & (state.relative_humidity < 0.999)))
        # Where there are two wet bulbs, CoolProp gives either.
        single = abs(state.wet_bulb - 273.5) > 1
        inputs = ("T", state.T.copy(), "P", state.p.copy(), "W", state.humidity_ratio)
        for key, limit in zip(KEYS, limits, strict=True):
            ours, theirs = framework.coolprop.HAPropsSI(key, *inputs), HAPropsSI(key, *inputs)
            if key == "D":
                # Its own search stops early at a cold dew point, so it is asked for the water at ours.
                ratio = HAPropsSI("W", *inputs[:4], "D", ours)
                theirs = framework.coolprop.HAPropsSI("D", *inputs[:4], "W", ratio)
            apart = abs(ours / theirs - 1 if key in RELATIVE else ours - theirs)
            yield span, key, apart[single if key == "B" else ...].max(), limit


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--states", type=int, default=4000)
    size, air, failed = parser.parse_args().states, framework.load("humid-air"), 0
    known, doubles = sample(air, size), 0
    for names in air.inputs:
        refused, wrong, double = faults(air, known, names)
        doubles, failed = doubles + double.sum(), failed + refused.sum() + wrong.sum()
        if (refused | wrong).any():
            print(
                f"{', '.join(names)}: {refused.sum()} refused, {wrong.sum()} wrong; first",
                known.at(np.argmax(refused | wrong)).to_dict(["T", "p", "relative_humidity"]),
            )
    print(f"{len(air.inputs)} combinations of {known.T.size} states: {failed} faults, {doubles} with two solutions")
    for span, key, worst, limit in against_coolprop(400):
        print(f"CoolProp, {span:8}{key:5}{worst:.1e} (limit {limit:.0e})")
        failed += not worst <= limit
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
