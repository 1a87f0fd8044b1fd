"""The safeguard that every one-dimensional search shares."""

import math
from typing import NamedTuple

from ...compiler.lanes import Lanes, Mask, at_least, at_most, full, inlined, where

MAX_STEPS = 200
"""Bisection alone exhausts a double in about 60 steps, and an accepted Newton step shrinks faster than that."""

_SHRINKAGE = 0.7  # just above the 2/3 at which Newton's method nears the triple root of the critical point
_ULP = 2.3e-16


class Bracket(NamedTuple):
    """The point to try next, and the nearest points tried on either side of the root (infinite if none)."""

    x: Lanes
    below: Lanes
    above: Lanes
    last_move: Lanes


@inlined
def clip(x: Lanes, low: Lanes, high: Lanes) -> Lanes:
    return at_most(at_least(x, low), high)


@inlined
def start_at(x: Lanes, low: Lanes, high: Lanes) -> Bracket:
    return Bracket(clip(x, low, high), full(-math.inf), full(math.inf), full(math.inf))


@inlined
def advance(old: Bracket, rising: Mask, step: Lanes, low: Lanes, high: Lanes, active: Mask) -> tuple[Bracket, Mask]:
    """Take the proposed step if it stays in the bracket and the steps shrink, or else bisect.

    `rising` says that the root is above `old.x`. A step past `low` or `high` tries that limit itself, so a root
    outside the limits shows at once. Also tells in which lanes there is room left to search; the others keep their x.
    """
    below, above = where(rising, old.x, old.below), where(rising, old.above, old.x)
    left, right = at_least(below, low), at_most(above, high)
    x = clip(old.x + step, low, high)
    shrinking = (above - below == math.inf) | (abs(step) < _SHRINKAGE * old.last_move)
    x = where((x > below) & (x < above) & shrinking & (step == step), x, 0.5 * (left + right))
    going = active & (right - left > _ULP * abs(old.x))
    return Bracket(where(going, x, old.x), below, above, abs(x - old.x)), going
