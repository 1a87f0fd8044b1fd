"""Seeded states of the mixtures that users bring, over their whole range: is any answer wrong, or wrongly refused?

    python benchmarks/mixture_sweep.py [--states N] [--each N] [--seed N] [--first K] [--kind KIND] [NAME ...]

Every T-p state must come back from each other pair, and be the same in a large array as in a small one. Only a third
phase, be it a false loop's, a component too cold for its equation or a negative cv excuses a refusal. The slower checks
take a sample of each mixture's states: T-q and p-q; dew and bubble points and the envelope against flashes; stability
and third phases by searches that share no code with the solvers, one of them on teqp; and the CoolProp-compatible mode
against CoolProp.
"""

import argparse
import copy
import sys
import warnings
from collections import Counter

import CoolProp.CoolProp as coolprop
import numpy as np
from mixture_cases import named
from mixture_draws import KINDS, USUAL, inputs, spread
from tangent_plane import Peer

import framework
from framework.coolprop import drop_in as compatible

SAME = 1e-7  # relative, in T; and a hundred times it in p and rho, which a narrow two-phase band magnifies
BELOW_THE_PLANE = -1e-7
AMBIGUOUS = ("T", "s"), ("p", "rho")  # where a liquid shrinks when heated, T-p may give these values twice
TRIALS, SUBSTITUTIONS = 3, 15
LARGE = 2000  # from so many states on, an array takes its short cut
COLD_WATER = 240.0  # K; with what is dissolved in it, liquid water may end here
COLD_LIQUIDS = {"n-decane": 75.0, "R152a": 125.0, "R22": 93.0}
"""K; far below their triple points, these equations have no liquid with a positive cv, as water's has none."""


def refusal(mixture, **given):
    try:
        mixture.state(**{name: float(value) for name, value in given.items()})
    except framework.FrameworkError as error:
        return (
            "too cold" if "has no liquid" in str(error) else "false loop" if "artefact" in str(error) else error.cause
        )
    return "answered alone"


def ideal_cv(mixture, T):
    """Over R, by CoolProp. Far above the range of a refrigerant's equation it may be negative."""
    each = [coolprop.PropsSI("Cp0molar", "T", T, "Dmolar", 1e-3, part.cas) for part in mixture.components]
    return np.dot(each, list(mixture.composition.values())) / 8.314 - 1


def has_false_loop(mixture, T):
    """Whether, by CoolProp, an isotherm within 3 % of the reducing T has a third branch, and so a third phase."""
    if mixture.model != "multi-fluid" or T < 0.97 * mixture.reducing.T:
        return False
    peer = coolprop.AbstractState("HEOS", "&".join(part.cas for part in mixture.components))
    peer.set_mole_fractions(list(mixture.composition.values()))
    peer.specify_phase(coolprop.iphase_gas)
    p = [peer.update(coolprop.DmassT_INPUTS, x * mixture.reducing.rho, T) or peer.p() for x in np.linspace(0.3, 2, 400)]
    return np.count_nonzero(np.diff(np.diff(p) > 0)) > 2


def ln_phi(state):
    return np.log(list(state.fugacity_coefficients.values()))


def lowest_distance(mixture, state, rng):
    """The least tangent-plane distance that plain substitution finds, from nearly pure and from random phases."""
    split, n = state.q == state.q, len(mixture.components)
    with np.errstate(all="ignore"):
        sides = [np.log(list(x.composition.values())) + ln_phi(x) for x in (state, state.liquid, state.vapor)]
        plane = np.where(split, np.where(np.isfinite(sides[1]), sides[1], sides[2]), sides[0])[..., None]
        starts = np.hstack([np.eye(n) + 1e-4, rng.dirichlet(np.full(n, 0.5), TRIALS).T])[:, None]
        lowest = np.zeros(state.T.size)
        for phase in ("liquid", "vapor"):
            x = np.where(np.isfinite(plane), starts, 0.0)
            for _ in range(SUBSTITUTIONS):
                x = x / x.sum(axis=0)
                trial = mixture.with_fractions(x).state(
                    state.T[:, None], state.p[:, None], phase=phase, extrapolate=True, on_error="nan"
                )
                ln_amount = plane - ln_phi(trial)
                distance = np.where(x == 0, 0, x * (np.log(x) - ln_amount)).sum(axis=0)
                lowest = np.fmin(lowest, np.fmin.reduce(np.where(np.isfinite(distance), distance, 0), axis=1))
                x = np.exp(ln_amount - ln_amount.max(axis=0))
    return lowest


def differs(found, state):
    gaps = [abs(getattr(found, name) / getattr(state, name) - 1) for name in ("T", "p", "rho")]
    return ~((gaps[0] < SAME) & (gaps[1] < 100 * SAME) & (gaps[2] < 100 * SAME))


def is_ill_conditioned(found, state):
    """Whether rho alone differs, and by no more than the rounding of h and s moves it.

    Only that of h - T s matters. It is measured, as the scatter among states that differ in the last digits of T.
    """
    twins = state.fluid.state(state.T * (1 + np.arange(32)[:, None] * 2e-16), state.p)
    scatter = np.ptp(twins.h - state.T * twins.s, axis=0)
    same = (abs(found.T / state.T - 1) < SAME) & (abs(found.p / state.p - 1) < 100 * SAME)
    return same & (abs(found.rho - state.rho) < 2 * scatter * abs(state.derivative("rho", "h", "s")))


def two_liquids(state):
    return state.vapor.rho > 1.5 * state.vapor.fluid.reducing.rho


def is_told_by_q(state):
    """A vapour fraction is not for two liquids, nor where it hardly changes or where all its lines meet."""
    slopes = state.derivative("q", "T", "p") * state.T, state.derivative("q", "p", "T") * state.p
    distinct = state.liquid.rho > 1.01 * state.vapor.rho
    return (np.min(np.abs(slopes), axis=0) > 1e-3) & distinct & ~two_liquids(state)


def solutions(mixture, **given):
    """Every T or p that has a vapour fraction, or the cause of the refusal."""
    try:
        return [getattr(mixture.state(**given), "p" if "T" in given else "T")]
    except framework.FrameworkError as error:
        return list(error.limit.values()) if error.cause == "two-solutions" else error.cause


def wavers(given, theirs, ours):
    """Whether CoolProp takes our branch on both sides of an input, so that its own choice is an accident."""
    output, name, value, *rest = given
    beside = [coolprop.PropsSI(output, name, value * (1 + way * np.linspace(0, 1e-3, 20)), *rest) for way in (-1, 1)]
    return all((abs(x - ours) < abs(x - theirs)).any() for x in beside)


def phases(mixture, T, p):
    """1 or 2; 3 for any refusal."""
    state = mixture.state(T, p, on_error="nan")
    return np.where(np.isnan(state.T), 3, 2 - np.isnan(state.q))


class Sweep:
    """The checks of one mixture. `counts` has how often each was made, and `faults` has (what, T, p)."""

    def __init__(self, mixture, count, rng):
        self.count, self.rng, self.counts, self.faults = count, rng, Counter(), []
        # Each copy has solved nothing yet, and so has no short cut.
        self.mixture, self.for_large, self.for_scalars = (copy.deepcopy(mixture) for _ in range(3))
        self.peer = Peer(mixture) if mixture.model == "gerg-2008" else None
        try:
            self.line = mixture.envelope()
        except framework.StateError:
            self.line = None
        self.T, self.p = inputs(mixture, self.line, count, rng)
        self.all = self.mixture.state(self.T, self.p, on_error="nan")
        self.state = self.all.at(np.flatnonzero(~np.isnan(self.all.T)))

    def note(self, what, T, p, bad=True):
        T, p, bad = np.broadcast_arrays(T, p, np.atleast_1d(bad))
        self.faults += [(what, float(a), float(b)) for a, b in zip(T[bad], p[bad], strict=True)]

    def sample(self, what, chosen, one_in):
        places = self.rng.permutation(np.flatnonzero(chosen))[: -(-self.count // one_in)]
        self.counts[what] += places.size
        return places

    def refusals(self):
        refused, parts = np.isnan(self.all.T), {part.substance for part in self.mixture.components}
        split = np.count_nonzero(self.state.q == self.state.q)
        self.counts += {"one phase": self.state.T.size - split, "two phases": split}
        coldest = COLD_WATER * ("water" in parts)
        third = np.zeros(self.count, bool)
        for k in np.flatnonzero(refused):
            why = refusal(self.mixture, T=self.T[k], p=self.p[k])
            self.counts[f"refused as {why}"] += 1
            third[k] = why == "third-phase" and len(parts) > 2
            if why == "no-state" and ideal_cv(self.mixture, self.T[k]) < 0.5:
                self.counts["of which cv is negative"] += 1
            elif why == "too cold" and coldest <= self.T[k] < max(COLD_LIQUIDS.get(name, 0) for name in parts):
                self.counts["of which not for water"] += 1
            elif why == "false loop":
                self.note(
                    "no false loop by CoolProp", self.T[k], self.p[k], not has_false_loop(self.mixture, self.T[k])
                )
            elif not (third[k] or (why == "too cold" and self.T[k] < coldest)):
                self.note(f"T-p {why}", self.T[k], self.p[k])
        feed = np.array(list(self.mixture.composition.values()))
        for k in self.sample("third phases by teqp", third & (max(coldest, 75) < self.T) & bool(self.peer), 1000):
            found = self.peer.phases(self.T[k], self.p[k], feed)
            self.counts["on which teqp did not settle"] += found is None
            self.note("no third phase by teqp", self.T[k], self.p[k], found in (1, 2))

    def round_trips(self):
        state = self.state
        for pair in (pair for pair in self.mixture.inputs if pair != ("T", "p") and not pair[1].endswith("q")):
            found = self.mixture.state(**{name: getattr(state, name) for name in pair}, on_error="nan")
            wrong = differs(found, state) & ~np.isnan(found.T)
            if pair == ("h", "s") and wrong.any():
                places = np.flatnonzero(wrong)
                loose = places[is_ill_conditioned(found.at(places), state.at(places))]
                self.counts["densities that h-s fixes only loosely"] += loose.size
                wrong[loose] = False
            if pair in AMBIGUOUS and wrong.any():
                again = self.mixture.state(found.T, found.p, on_error="nan")
                other = wrong & ~differs(again, found)
                for name in pair:
                    other &= np.isclose(
                        getattr(again, name), getattr(state, name), rtol=1e-8, atol=1e-6 * (name == "s")
                    )
                self.counts[f"second solutions of {'-'.join(pair)}"] += np.count_nonzero(other)
                wrong &= ~other
            refused = np.isnan(found.T)
            for k in np.flatnonzero(refused):
                refused[k] = not has_false_loop(self.mixture, state.T[k])
                self.counts["other pairs refused at a false loop"] += not refused[k]
            self.note(f"{'-'.join(pair)} refused", state.T, state.p, refused)
            self.note(f"{'-'.join(pair)} wrong", state.T, state.p, wrong)

    def arrays(self):
        """The states among many others, and a few of them alone."""
        T, p = np.r_[self.T, np.full(LARGE, self.mixture.range.T_max)], np.r_[self.p, np.full(LARGE, 1e5)]
        large = self.for_large.state(T, p, on_error="nan").rho[: self.count]
        own = self.all.rho
        self.note("differs in a large array", self.T, self.p, (large != own) & ~(np.isnan(large) & np.isnan(own)))
        for k in self.sample("scalars", own == own, 50):
            alone = self.for_scalars.state(float(self.T[k]), float(self.p[k]), on_error="nan").rho
            self.note("differs alone", self.T[k], self.p[k], alone != own[k])

    def vapor_fractions(self):
        for k in self.sample("vapour fractions", is_told_by_q(self.state), 200):
            state = self.state.at(k)
            for name, other in ("Tp", "pT"):
                found = solutions(self.mixture, **{name: getattr(state, name)}, q=state.q)
                if isinstance(found, str):
                    self.note(f"{name}-q {found}", state.T, state.p)
                elif not any(abs(x / getattr(state, other) - 1) < 100 * SAME for x in found):
                    self.note(f"{name}-q missed", state.T, state.p)

    def boundary(self):
        """Along an isobar and an isotherm, flashes find where one phase ends. q and the envelope must agree."""
        (T_min, T_max, p_max), mixture = self.mixture.range, self.mixture
        for k in self.sample("isobars and isotherms", self.all.q == self.all.q, 500):
            for name, fixed, low, high in (("p", self.p[k], T_min, T_max), ("T", self.T[k], 200.0, p_max)):

                def at(x, name=name, fixed=fixed):
                    return (x, fixed) if name == "p" else (fixed, x)

                claimed = {q: solutions(mixture, **{name: float(fixed)}, q=q) for q in (0, 1)}
                for q, found in claimed.items():
                    if found == "unsolved":
                        self.note(f"{name}, q = {q} unsolved", *at(np.nan))
                    for x in () if isinstance(found, str) else found:
                        beside = phases(mixture, *at(x * (1 + np.outer([-1, 1], [1e-9, 1e-7, 1e-5, 1e-4]))))
                        self.note(
                            f"{name}, q = {q} is no boundary", *at(x), ((beside[0] == 1) == (beside[1] == 1)).all()
                        )
                nodes = np.sort(np.r_[spread(self.rng, low, high, 40), self.T[k] if name == "p" else self.p[k]])
                single = phases(mixture, *at(nodes)) == 1
                ends = np.flatnonzero(single[1:] != single[:-1])
                outside, inside = nodes[ends + single[ends + 1]], nodes[ends + single[ends]]
                for _ in range(26):
                    middle = np.sqrt(outside * inside)
                    single = phases(mixture, *at(middle)) == 1
                    outside, inside = np.where(single, middle, outside), np.where(single, inside, middle)
                for x in inside[phases(mixture, *at(inside)) == 2]:
                    self.edge(mixture.state(*at(x)), name, x, claimed)

    def edge(self, state, name, x, claimed):
        self.counts["dew and bubble points"] += 1
        found = [y for values in claimed.values() if not isinstance(values, str) for y in values]
        false_liquid = state.vapor.rho > self.mixture.reducing.rho and has_false_loop(self.mixture, state.T)
        self.counts["of which beside a false liquid"] += bool(false_liquid)
        if not (two_liquids(state) or false_liquid) and not any(abs(y / x - 1) < 1e-4 for y in found):
            self.note(f"{name}, q = {round(state.q)} misses a boundary", state.T, state.p)
        if state.p > 100 and ("water" in state.composition or not two_liquids(state)):
            corners = (
                np.log([self.line.T / state.T, self.line.p / state.p]).T * (1, 0.2) if self.line else np.ones((2, 2))
            )
            starts, chords = corners[:-1], np.diff(corners, axis=0)
            along = (-(starts * chords).sum(axis=1) / (chords * chords).sum(axis=1).clip(1e-300)).clip(0, 1)
            gap = np.nanmin(np.hypot(*(starts + along[:, None] * chords).T))
            self.note("not on the envelope", state.T, state.p, gap > 2e-3)

    def stability(self):
        sample = self.state.at(self.sample("tangent-plane scans", self.state.T > 0, 50))
        self.note("unstable", sample.T, sample.p, lowest_distance(self.mixture, sample, self.rng) < BELOW_THE_PLANE)
        for k in self.sample("tangent-plane scans by teqp", (self.state.T < 400) & bool(self.peer), 500):
            state = self.state.at(k)
            self.note("unstable by teqp", state.T, state.p, self.peer.distance(state) < BELOW_THE_PLANE)

    def compatible_mode(self):
        """Where CoolProp's bubble or dew point is one of the model's, the compatible mode must choose the same."""
        parts = self.mixture.components
        if len(parts) > 4 or not self.line:
            return
        x = self.mixture.composition.values()
        fluid = "&".join(f"{part.cas}[{share:.17f}]" for part, share in zip(parts, x, strict=True))
        model = framework.mixture(self.mixture.composition, model="multi-fluid")
        for k in self.sample("points asked of CoolProp", (self.line.p > 1e4) & (self.line.p < 2e7), 250):
            for name, output, value in (("p", "T", self.line.p[k]), ("T", "P", self.line.T[k])):
                given = (output, name.upper(), float(value), "Q", float(self.line.q[k]), fluid)
                try:
                    theirs = coolprop.PropsSI(*given)
                except ValueError:
                    continue
                found = solutions(model, **{name: given[2]}, molar_q=given[4])
                if not isinstance(found, str) and any(abs(y / theirs - 1) < 1e-5 for y in found):
                    self.counts["true solutions of CoolProp"] += 1
                    self.counts["among several"] += len(found) > 1
                    ours = compatible.PropsSI(*given)
                    other = abs(ours / theirs - 1) > 1e-4
                    if other and wavers(given, theirs, ours):
                        self.counts["on which CoolProp changes its branch within 0.1 %"] += 1
                        continue
                    self.note(f"{name}-q is not CoolProp's branch", self.line.T[k], self.line.p[k], other)


CHECKS = ("refusals", "round_trips", "arrays", "vapor_fractions", "boundary", "stability", "compatible_mode")


def sweep(mixture, count, rng, checks=CHECKS):
    """How many states and checks there were of each kind, and the faults as (what, T, p)."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        run = Sweep(mixture, count, rng)
        for check in checks:
            getattr(run, check)()
    return run.counts, run.faults


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument(
        "names", nargs="*", help="in place of random mixtures: gases of the tests, or anything that loads"
    )
    parser.add_argument("--states", type=int, default=100_000, help="in all")
    parser.add_argument("--each", type=int, default=1000, help="states of each mixture")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--first", type=int, default=0, help="the number of the first mixture")
    parser.add_argument("--kind", choices=list(KINDS), help="draw only this kind")
    parser.add_argument("--check", choices=CHECKS, action="append", help="make only this check")
    options = parser.parse_args()
    totals, failures = Counter(), Counter()
    for k in range(options.first, options.first + (len(options.names) or options.states // options.each)):
        rng = np.random.default_rng([options.seed, k])
        draw = KINDS[options.kind or USUAL[k % len(USUAL)]]
        mixture = named(options.names[k - options.first]) if options.names else draw(rng)
        counts, faults = sweep(mixture, options.each, rng, options.check or CHECKS)
        totals += counts
        for what, number in Counter(what for what, _, _ in faults).items():
            examples = [(T, p) for kind, T, p in faults if kind == what][:2]
            print(f"FAILED {k} {mixture.label}: {what}: {number}, as at T, p = {examples}", flush=True)
            failures[what] += number
    print(", ".join(f"{number} {kind}" for kind, number in totals.items()))
    print(f"{failures.total()} faults", *(f"{number} {what}" for what, number in failures.items()), sep="; ")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
