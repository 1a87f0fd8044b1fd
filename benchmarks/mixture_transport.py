"""Transport properties of mixtures: deviations from measurements, the pure limit, and smoothness.

    python benchmarks/mixture_transport.py [measured] [pure] [estimated] [smooth]

It exits with 1 if a class of measurements is met less well than `ALLOWED`, or if another test fails.
"""

import itertools
import sys
import warnings
from collections import defaultdict

import library
import numpy as np
from mixture_cases import named, rows
from transport_agreement import largest_jump

import framework

ALLOWED = {
    ("viscosity", "hydrogen-gas"): 1.8,
    ("viscosity", "refrigerant-vapour"): 1.0,
    ("kinematic_viscosity", "refrigerant-liquid"): 2.4,
    ("viscosity", "hydrocarbon-liquid"): 4.2,
    ("viscosity", "polar-liquid"): 2.8,
    ("viscosity", "aqueous-liquid"): 39,
    ("conductivity", "hydrogen-gas"): 1.8,
    ("conductivity", "co2-gas"): 1.3,
    ("conductivity", "co2-near-critical"): 5.2,
    ("viscosity", "single-points"): 2.6,
    ("conductivity", "single-points"): 1.9,
    ("surface_tension", "refrigerant"): 4.8,
    ("surface_tension", "light-gas"): 6.2,
    ("surface_tension", "hydrocarbon"): 3.9,
    ("surface_tension", "polar"): 3.3,
    ("surface_tension", "aqueous"): 42,
}
"""The mean deviation of each class in per cent, from a separate program of the same method."""

MARGIN = 1.15
PURE_LIMIT, LARGEST_JUMP = 1e-9, 1e-6
SMOOTH = (
    "amarillo",
    "R454B",
    "R407C",
    "air",
    "methane=0.8,hydrogen=0.2",
    "CO2=0.95,N2=0.04,CO=0.005,H2S=0.005",
    "methane=0.13,n-decane=0.87",
    "helium=0.5,argon=0.5",
    "CO2=0.99,methane=0.01",
)


def at_row(row):
    """The state of a measurement. For "bubble", the fractions are the saturated liquid's."""
    fractions = zip(row["components"].split(";"), map(float, row["mole_fractions"].split(";")), strict=True)
    mixture = framework.mixture(dict(fractions), model=row.get("model"), normalize=True)
    if row.get("phase") == "bubble" or row["property"] == "surface_tension":
        return mixture.state(T=row["T"], q=0, extrapolate=True)
    if row["molar_density"] > 0:
        return mixture.state(T=row["T"], rho=row["molar_density"] * mixture.molar_mass, extrapolate=True)
    phase = row["phase"] if row["phase"] in ("liquid", "vapor") else None
    return mixture.state(row["T"], row["p"], phase=phase, extrapolate=True)


def deviations(measurements):
    """In per cent, by property and class; NaN where there is no value."""
    found = defaultdict(list)
    for row in measurements:
        try:
            value = getattr(at_row(row), row["property"])
        except framework.FrameworkError:
            value = np.nan
        found[row["property"], row["class"]].append(100 * abs(value / row["value"] - 1))
    return {key: np.array(values) for key, values in found.items()}


def measured():
    for (name, kind), values in sorted(deviations(rows("transport_measured")).items()):
        mean, missing = np.nanmean(values), np.isnan(values).sum()
        words = f"{values.size} points, mean {mean:.2f} %, worst {np.nanmax(values):.0f} %, {missing} refused"
        yield f"{name}, {kind}", mean <= MARGIN * ALLOWED[name, kind] and not missing, words


def pure_limit(label, model="multi-fluid"):
    """The largest deviation of a mixture of one from the fluid itself, at the same T and density, for each property."""
    fluid = framework.load(label)
    mixture, (T_min, T_max, p_max), (Tc, pc, _) = (
        framework.mixture({fluid.name: 1}, model=model),
        fluid.range,
        fluid.critical,
    )
    T = np.clip(Tc * np.array([0.55, 0.7, 0.9, 0.98, 1.01, 1.05, 1.3]), 1.01 * T_min, 0.99 * T_max)
    p = np.minimum(pc * np.array([[1e-3], [0.3], [1.1], [1.4], [4]]), p_max)
    for name in filter(mixture.has, ("viscosity", "conductivity", "surface_tension")):
        if name == "surface_tension":
            mixed, own = (x.state(T=T[T < 0.99 * Tc], q=0, on_error="nan") for x in (mixture, fluid))
        else:
            mixed = mixture.state(T, p, on_error="nan")
            own = fluid.state(T=mixed.T, rho=mixed.rho, on_error="nan")
        ours, theirs = getattr(mixed, name), getattr(own, name)
        known = (theirs > 0) & (mixed.T > 0)
        yield name, np.max(abs(ours[known] / theirs[known] - 1))


def pure():
    found = [
        (x, f"{name} of {file.name}")
        for file in library.files()
        if file.kind == "pure"
        for name, x in pure_limit(file.label)
    ]
    failed = [f"{what} by {x:.1e}" for x, what in found if not x < PURE_LIMIT]
    yield "a mixture of one", not failed, "; ".join(failed) or f"{len(found)} models are met within {PURE_LIMIT:g}"


def estimates(samples):
    """Our value at each of the papers' sample points that lies in the model's range, with its row."""
    for row in samples:
        fluid = framework.load(row["fluid"])
        state = fluid.state(T=row["T"], rho=row["rho"], on_error="nan")
        if 0 < state.q < 1e-6:  # a saturated liquid, whose density is rounded
            state = state.liquid
        if (value := state.transport(row["property"], limits="physical")) > 0:
            yield value, row


def estimated():
    for name in ("viscosity", "conductivity"):
        found = list(estimates(row for row in rows("transport_estimates") if row["property"] == name))
        apart, off = (np.array([abs(x / row[key] - 1) for x, row in found]) for key in ("prototype", "measured"))
        words = f"{len(found)} points, {100 * off.mean():.1f} % from measurements, {apart.max():.0e} from a peer"
        yield f"estimates of {name}", apart.max() < 1e-4, words


def smooth():
    """Along isotherms of each root, through the metastable states too: every state has a value, and none jumps."""
    for label, name in itertools.product(SMOOTH, ("viscosity", "conductivity")):
        mixture, gaps = named(label), []
        T = np.geomspace(max(mixture.range.T_min, 0.55 * mixture.reducing.T), mixture.range.T_max, 40)[:, None]
        ends = np.log(1e3) + 0 * T, np.log(min(mixture.range.p_max, 50e6)) + 0 * T

        def read(ln_p, mixture=mixture, name=name, T=T, gaps=gaps):
            state = mixture.state(T, np.exp(ln_p), on_error="nan")
            values, dry = getattr(state, name), (state.T > 0) & np.isnan(state.q)
            gaps.append(np.sum(dry & ~(values > 0)))
            # A narrow envelope may lie between two samples.
            dense = state.rho > mixture.reducing.rho
            return np.where((T < 1.02 * mixture.reducing.T) & (dense != np.roll(dense, 1, axis=-1)), np.nan, values)

        jump = largest_jump(read, *ends, steps=300)
        yield f"{name} of {label}", jump < LARGEST_JUMP and not any(gaps), f"jump {jump:.1e}, with {sum(gaps)} gaps"


def main(arguments):
    warnings.simplefilter("ignore", framework.ModelWarning)
    failures = 0
    for test in (test for test in (measured, pure, estimated, smooth) if test.__name__ in arguments or not arguments):
        for subject, holds, words in test():
            print(f"{subject:56}{'ok' if holds else 'FAILED':8}{words}", flush=True)
            failures += not holds
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
