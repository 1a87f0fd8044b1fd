"""A bracket on one unknown, which is narrowed by any step that converges and otherwise by halving."""

from typing import NamedTuple

from ....compiler.lanes import inlined


class Bracket(NamedTuple):
    """An end is `tried` once the target is known to be on this side of it."""

    low: float
    high: float
    low_tried: bool
    high_tried: bool
    last_step: float


@inlined
def narrowed(bracket: Bracket, here: float, short: bool, step: float, longest: float) -> tuple[Bracket, float]:
    """The new bracket, and the next point: by the step while that converges, and otherwise by halving."""
    low, high, low_tried, high_tried, last_step = bracket
    if short:
        low, low_tried = here, True
    else:
        high, high_tried = here, True
    if not step * (1.0 if short else -1.0) > 0.0:
        step = longest if short else -longest
    ahead = here + max(-longest, min(step, longest))
    if not (low_tried and high_tried):
        ahead = max(low, min(ahead, high))
    elif not low < ahead < high or abs(step) > 0.7 * last_step:
        ahead = 0.5 * (low + high)
    return Bracket(low, high, low_tried, high_tried, max(abs(ahead - here), 0.25 * last_step)), ahead
