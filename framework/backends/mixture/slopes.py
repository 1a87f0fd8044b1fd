"""Second derivatives of solved states, and the first ones that the Jacobian does not give, on flat arrays.

They come from *jets* in T and ln(rho), by the programs of the pure backend. One phase's jets are exact. Those of two
phases are central differences of the exact Jacobian along the tangents of the equilibrium, so nothing is solved anew.
"""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from ...backend import Question
from ...quantities import identities
from ...quantities.numbers import Array
from ..pure.slopes import CALORIC, DILUTE, Jet, Phase, answer, of_T
from . import derived, expansions
from .derived import Points
from .solvers.formulas import THIN

_STENCIL = {1: 3 / 4, 2: -3 / 20, 3: 1 / 60}  # of the sixth order
_BLOCK = 1 << 13  # points at a time, since each takes a hundred numbers

Jets = Callable[[str], Jet]


def _one_phase(points: Points, h: Array, s: Array) -> Jets:
    system, x, T, _, rho = points[:5]
    R, a, gas = system.R / points.mass, expansions.residual(system, x, T, rho), expansions.ideal(system, x, T)
    gas[1] = h / (R * T) - 1 - a[1, 0] - a[0, 1]
    gas[0] = gas[1] + a[0, 1] - a[0, 0] - s / R
    known = {("residual", *order): y for order, y in a.items()} | {("ideal", 0, j): y for j, y in enumerate(gas)}
    return Phase(T, rho, R, known).jet


def _dilute(points: Points, name: str) -> Jet:
    system, x, T, thin = *points[:3], np.full(points.T.size, THIN)
    if name == "cp0":
        return _one_phase(points._replace(rho=thin), 0 * T, 0 * T)("cp")
    a, i = expansions.residual(system, x, T, thin), DILUTE.index(name)
    orders = [a[i, j] / THIN**i for j in range(3)]
    return of_T(orders[0], *expansions.by_T(T, *orders))


def _two_phases(points: Points, s: Array) -> Jets:
    def slopes(T: Array, p: Array, rho: Array, s: Array, of_split: Array) -> dict[str, Any]:
        J: dict[str, Any] = derived.of_split(T, p, rho, points.mass, of_split)
        J["u"] = identities.slopes_of_u(J["h"], J["p"], J["rho"], p, rho)
        J["g"] = identities.slopes_of_g(J["p"], J["T"], rho, s)
        return {name: np.array([by_ln_T / T, by_ln_rho]) for name, (by_ln_T, by_ln_rho) in J.items()}

    T, p, rho, here = points.T, points.p, points.rho, derived.split_slopes(points)

    def changes(k: int) -> dict[str, Array]:
        """Of the slopes, with ln(T) or with ln(rho)."""
        sums: dict[str, Array] = {}
        for steps, weight in _STENCIL.items():
            ends = []
            for signed in (steps, -steps):
                moved = derived.split_slopes(points, k, signed)
                change = signed * moved[6]
                state = T * (1 + change * (1 - k)), p * (1 + change * here[3 * k]), rho * (1 + change * k)
                ends.append(slopes(*state, s + change * here[3 * k + 1] / points.mass, moved))
            sums = {name: sums.get(name, 0) + weight * (y - ends[1][name]) / moved[6] for name, y in ends[0].items()}
        return sums

    first, both = slopes(T, p, rho, s, here), functools.cache(lambda: (changes(0), changes(1)))

    def jet(name: str) -> Jet:
        warmer, denser = (x[name] for x in both())
        return np.nan, *first[name], warmer[0] / T, denser[0], denser[1]

    return jet


def _answered(asked: Question, points: Points, h: Array, s: Array, wet: bool) -> Array:
    one_phase = functools.cache(lambda: _one_phase(points, h, s))
    usual = _two_phases(points, s) if wet else one_phase()

    def jet(name: str) -> Jet:
        return _dilute(points, name) if name in DILUTE else one_phase()(name) if name in CALORIC else usual(name)

    found = answer(asked, jet)
    return np.where(np.isfinite(found), found, np.nan)


def derivative(asked: Question, points: Points, h: Array, s: Array) -> Array:
    """NaN where it is undefined. A heat capacity has a slope along a bubble or dew line, and none into the envelope."""
    names, q = asked.names, points.q
    sides_only, along_line = names[0] in CALORIC, all(const == "q" for const in names[2::2])
    on_line = (q == 0) | (q == 1)
    two = (points.inside & (not sides_only)) | (on_line & (asked.of_the_dome and (along_line or not sides_only)))
    one = (points.T == points.T) & ((q != q) | (on_line & (not asked.of_the_dome))) & ("q" not in names)
    found = np.full(q.size, np.nan)
    for wet, places in ((True, np.flatnonzero(two)), (False, np.flatnonzero(one))):
        for start in range(0, places.size, _BLOCK):
            block = places[start : start + _BLOCK]
            found[block] = _answered(asked, points.at(block), h[block], s[block], wet)
    return found
