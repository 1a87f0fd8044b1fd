"""A search for the root of a function whose slope is not at hand."""

import math
from collections.abc import Callable
from typing import Any

from ...compiler.lanes import Lanes, Mask, full, inlined, isfinite, some, where
from .bracket import MAX_STEPS, advance, clip, start_at

_FIRST_STEP = 1e-3
_LAST_STEP = 1e-13
_CLOSED = 1e-14
_GOLDEN = (3 - 5**0.5) / 2
_SECTIONS = 40  # to 1e-8 of the span, where a minimum is flat to rounding


@inlined
def root_of(
    miss_at: Callable[..., Any], table: Any, given: Any, start: Lanes, low: Lanes, high: Lanes, active: Mask
) -> Lanes:
    """Where `miss_at(table, x, given)` rises through zero, or NaN. x is a logarithm; a NaN miss counts as too high."""
    search, result = start_at(start, low, high), full(math.nan)
    last_x, last_miss, blind, top = full(math.nan), full(math.nan), full(_FIRST_STEP), full(math.nan)
    for _ in range(MAX_STEPS):
        if not some(active):
            break
        x = search.x
        miss = miss_at(table, x, given)
        rising, step = miss < 0.0, miss * (last_x - x) / (miss - last_miss)
        guided = isfinite(step) & (step * miss <= 0.0)
        top = where(rising, top, miss)
        closed = isfinite(top) & (where(rising, search.above - x, x - search.below) < _CLOSED * (1.0 + abs(x)))
        converged = guided & (abs(step) < _LAST_STEP) & (abs(last_x - x) < _FIRST_STEP)
        done = active & (converged | closed | (miss == 0.0))
        result = where(done, clip(x + where(converged, step, 0.0), low, high), result)
        step, blind = where(guided, step, where(rising, blind, -blind)), where(guided, blind, 4.0 * blind)
        last_x, last_miss = x, miss
        search, active = advance(search, rising, step, low, high, active & ~done)
    return result


@inlined
def lowest_of(value_at: Callable[..., Any], table: Any, given: Any, low: Lanes, high: Lanes) -> tuple[Lanes, Lanes]:
    """The place and the value of a function's only minimum, by golden sections."""
    x, value = high, full(math.inf)
    for _ in range(_SECTIONS):
        upward = high - x > x - low
        tried = x + _GOLDEN * (where(upward, high, low) - x)
        found = value_at(table, tried, given)
        better = found < value
        dropped = where(better, x, tried)
        from_below = (better & upward) | (~better & ~upward)
        low, high = where(from_below, dropped, low), where(from_below, high, dropped)
        x, value = where(better, tried, x), where(better, found, value)
    return x, value
