"""Encloses a state that lies among refused ones, by flashes alone.

The least Gibbs energy of one or two phases is concave in T and p, even where a third phase would lower it. So the
values of a refused flash still tell on which side the solution is. Where they leap, as one pair of phases gives way to
another, the lever rule bridges the gap. Nothing here is a result: it only finds a stable state that is near one.
"""

import math
from typing import NamedTuple

from ....compiler.lanes import Pointer, compiled, exp, full, inlined, lane, log
from . import layout as L
from .brackets import Bracket, narrowed
from .caloric import caloric, mixing, with_slopes
from .flash import flash, set_feed
from .helmholtz import compose, heat, residual
from .newton import Specified, evaluate, row_of, total
from .split import unknowns

_MOST_FLASHES = 80
_NARROWEST, _MET = 1e-11, 1e-13
_ROOM = 300.0  # K; it only scales energies

HEEDED = _ALL, _UNFROZEN, _STABLE = range(3)
"""Whose values count, in the order of trying; any other state is taken to be too cold or too dense.

Where more than a trace freezes, they lack its heat and volume of condensation. And s need not fall as p rises.
"""

EDGE = 1e-5
"""So closely is the end of the states that have any values found."""


class Course(NamedTuple):
    """An isotherm or an isobar, from `low` to `high` in the other logarithm, on which the value `kept` is wanted.

    `sought` is a further value, to be reported there. `heeded` is one of `HEEDED`.
    """

    fixed: Specified
    kept: Specified
    sought: Specified
    low: float
    high: float
    heeded: int


class Enclosed(NamedTuple):
    """Where the search ended, and by how much the sought value is exceeded there; NaN if there is no such state.

    `stable` is the place of the stable state that came nearest, or NaN. `status` is the last refusal.
    """

    at: float
    excess: float
    stable: float
    status: int


@inlined
def place(fixed: Specified, other: float) -> tuple[float, float]:
    """T and p."""
    return (exp(fixed.value), exp(other)) if fixed.what == L.LN_T else (exp(other), exp(fixed.value))


@compiled
def value_of(m: Pointer, w: Pointer, what: int, T: float, rho: float) -> float:
    """One of the totals of the feed at a density, or for NaN of the split in UNKNOWNS."""
    if math.isnan(rho):
        return total(m, w, evaluate(m, w), what, row_of(w, unknowns(m)))
    if what == L.DENSITY:
        return log(rho)
    set_feed(m, w)
    reducing = compose(m, w, False)
    heat(m, w, reducing.T / T)
    a = residual(m, w, rho * reducing.v)
    return lane(with_slopes(m, what, full(T), a, caloric(m, w, mixing(m, w), full(T), full(rho), a))[0], 0)


@inlined
def _excess(m: Pointer, w: Pointer, wanted: Specified, T: float, rho: float) -> float:
    """It is linear in the shares of the phases, and about 1 for an ordinary difference."""
    gap = value_of(m, w, wanted.what, T, rho) - wanted.value
    return 1.0 - exp(-gap) if wanted.what == L.DENSITY else gap / (m.R * (1.0 if wanted.what == L.ENTROPY else _ROOM))


@compiled
def enclose(m: Pointer, w: Pointer, course: Course, here: float, stride: float) -> Enclosed:
    """Stops as soon as the sign of the sought value's excess is certain."""
    isotherm, bracket = course.fixed.what == L.LN_T, Bracket(course.low, course.high, False, False, 1e3)
    sign = -1.0 if course.kept.what == (L.ENTROPY if isotherm else L.DENSITY) else 1.0
    below, above, last = (L.NAN, L.NAN), (L.NAN, L.NAN), (L.NAN, L.NAN)
    stable, least, cause, excess = L.NAN, math.inf, L.UNSOLVED, L.NAN
    for _ in range(_MOST_FLASHES):
        (T, p), gap, excess = place(course.fixed, here), L.NAN, L.NAN
        status, rho = flash(m, w, T, p, True)
        if rho != math.inf and (status == L.OK or course.heeded < (_UNFROZEN if status == L.FROZEN else _STABLE)):
            gap, excess = sign * _excess(m, w, course.kept, T, rho), _excess(m, w, course.sought, T, rho)
        stable, least = (here, abs(gap)) if status == L.OK and abs(gap) < least else (stable, least)
        cause = status if status in (L.THIRD_PHASE, L.FROZEN) else cause
        short = gap < 0.0 or (math.isnan(gap) and not isotherm and status != L.UNSTABLE)
        if abs(gap) < _MET:
            break
        below, above = ((gap, excess), above) if short else (below, (gap, excess))
        excess = below[1] + (above[1] - below[1]) * below[0] / (below[0] - above[0])
        if here == (course.high if short else course.low):
            break
        step, last = -gap * (here - last[0]) / (gap - last[1]), (here, gap)
        bracket, here = narrowed(bracket, here, short, step, stride)
        width, stride = bracket.high - bracket.low, 2.0 * stride
        certain = width < (0.3 if isotherm else 0.02) and abs(above[1] - below[1]) < 0.5 * abs(excess)
        if certain or width < (_NARROWEST if excess == excess else EDGE):
            break
    return Enclosed(here, excess, stable, cause)
