"""Every liquid and solution against CoolProp at seeded states, through all its pairs of inputs and back, and against
the tables that were fitted, as CoolProp's source transcribes them.

Usage: python benchmarks/liquid_sweep.py [NAME ...]
"""

import csv
import sys
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI

import framework
from framework.definition import catalog

FRACTIONS, STATES = 4, 60
TOLERANCES = {"rho": 1e-13, "c": 1e-12, "h": 1e-12, "u": 1e-12, "s": 1e-6, "transport": 1e-12, "freezing": 1e-13}
"""Relative; for h and u to 10 kJ/kg at least. For s, in J/(kg K)."""

OF_TABLES = {"rho": 0.002, "cp": 0.022, "conductivity": 0.0055, "viscosity": 0.155, "vapor_pressure": 0.225}
"""How loosely the fits follow their tables, at worst."""

TABLES = Path(__file__).parents[1] / "tests/liquids/tables.csv"
ROUND_TRIP = 1e-9
_KEYS = {"rho": "D", "h": "H", "u": "U", "s": "S", "viscosity": "V", "conductivity": "L"}


def names() -> dict[str, str]:
    """From CoolProp's name to our label."""
    return {x.coolprop_name: x.label for x in catalog.listings() if x.kind == "liquid" and x.ours}


def deviations(name: str, liquid, rng) -> tuple[dict[str, float], int]:
    """The worst of each kind, and how many round trips were refused for their two solutions."""
    theirs = f"INCOMP::{name}" + (f"[{liquid.fraction!r}]" if liquid.basis else "")
    T, p = rng.uniform(*liquid.range[:2], STATES), 10 ** rng.uniform(4.5, 7.5, STATES)
    state, expected = liquid.state(T, p, on_error="nan"), PropsSI("D", "T", T, "P", p, theirs)
    assert (np.isfinite(expected) == np.isfinite(state.T)).all(), f"{theirs} refuses other states"
    state = state.at(np.flatnonzero(np.isfinite(expected)))
    T, p, worst, doubles = state.T, state.p, {}, 0

    def note(kind: str, errors) -> None:
        worst[kind] = max(worst.get(kind, 0.0), float(np.max(np.abs(errors), initial=0.0)))
        assert not np.isnan(errors).any(), (theirs, kind)

    for ours, key in _KEYS.items():
        if liquid.has(ours):
            value, other = getattr(state, ours), PropsSI(key, "T", T, "P", p, theirs)
            if ours == "s":
                # CoolProp's s has a spurious constant if the reference state is outside the range.
                inside = liquid.fit_range.T_min <= 293.15 <= liquid.fit_range.T_max
                note("s", value - other - (0 if inside else (value - other)[0]))
            elif ours in ("h", "u"):
                note(ours, (value - other) / np.maximum(abs(other), 1e4))
            elif ours == "rho":
                note(ours, value / other - 1)
            else:
                note("transport", state.transport(ours, limits="none") / other - 1)
    note("c", liquid.state(T, 1e-300, extrapolate=True).cp / PropsSI("C", "T", T, "P", p, theirs) - 1)
    if liquid.freezing_point == liquid.freezing_point and name != "LiBr":
        note("freezing", liquid.freezing_point / PropsSI("T_freeze", theirs) - 1)
    for ours in filter(liquid.has, ("h", "s", "cp", "viscosity", "prandtl")):
        singles = [getattr(liquid.state(float(a), float(b), on_error="nan"), ours) for a, b in zip(T, p, strict=True)]
        assert np.array_equal(singles, getattr(state, ours), equal_nan=True), f"{theirs}: {ours} has other bits"
    for _, second in liquid.inputs[1:]:
        given = getattr(state, second)
        back = liquid.state(p=p, **{second: given}, on_error="nan").T
        for k in np.flatnonzero(np.isnan(back)):
            try:
                liquid.state(p=p[k], **{second: given[k]})
            except framework.FrameworkError as error:
                assert error.cause == "two-solutions", error
                doubles += 1
        note("round trip", (back / T - 1)[back == back])
    return worst, doubles


def sweep(name: str, label: str) -> tuple[dict[str, float], int]:
    rng, span = np.random.default_rng(list(name.encode())), framework.load(label).fraction_range
    fractions = [*span, *rng.uniform(*span, FRACTIONS - 2).tolist()] if span else [None]
    found = [deviations(name, framework.load(label, fraction=x), rng) for x in fractions]
    kinds = {kind for worst, _ in found for kind in worst}
    overall = {kind: max(worst.get(kind, 0.0) for worst, _ in found) for kind in kinds}
    return overall | against_tables(name, label), sum(n for _, n in found)


def against_tables(name: str, label: str) -> dict[str, float]:
    worst = {}
    for row in (row for row in csv.DictReader(TABLES.read_text("utf-8").splitlines()) if row["name"] == name):
        liquid, T, kind = framework.load(label), float(row["T"]), row["property"]
        if row["x"] and not liquid.fraction_range[0] <= float(row["x"]) <= liquid.fraction_range[1]:
            continue
        liquid = liquid.with_parameters(fraction=float(row["x"])) if row["x"] else liquid
        state = liquid.state(T, 1e-300, extrapolate=True)
        value = liquid.vapor_pressure(T) if kind == "vapor_pressure" else getattr(state, kind)
        worst[f"table of {kind}"] = np.maximum(worst.get(f"table of {kind}", 0), abs(value / float(row["value"]) - 1))
    return worst


def misses(worst: dict[str, float]) -> dict[str, float]:
    limits = TOLERANCES | {f"table of {kind}": x for kind, x in OF_TABLES.items()}
    return {kind: x for kind, x in worst.items() if not x <= limits.get(kind, ROUND_TRIP)}


def main() -> int:
    labels, overall, failed = names(), {}, False
    for name in sys.argv[1:] or labels:
        worst, doubles = sweep(name, labels[name])
        overall |= {kind: (x, name) for kind, x in worst.items() if x > overall.get(kind, (-1.0,))[0]}
        if (missed := misses(worst)) or doubles:
            print(name, missed or "", f"{doubles} states with two solutions" if doubles else "", flush=True)
        failed |= bool(missed)
    print(*(f"{kind}: {x:.1e} ({name})" for kind, (x, name) in sorted(overall.items())), sep="\n")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
