"""What a solver does first and last: read its option, check the range, and write what it found."""

import math
from typing import Any

from ... import statuses as S
from ...backend import RANGE_SLACK
from ...compiler.lanes import Lanes, Mask, Pointer, inlined, store, where
from .layout import KIND_BITS


@inlined
def kinds_of(option: int) -> tuple[int, int]:
    return option >> KIND_BITS & (1 << KIND_BITS) - 1, option >> 2 * KIND_BITS


@inlined
def positive(x: Lanes) -> Mask:
    return (x > 0.0) & (x < math.inf)


@inlined
def above(x: Lanes, limit: Lanes) -> Mask:
    """By more than rounding, as is `below`."""
    return x > limit * (1.0 + RANGE_SLACK)


@inlined
def below(x: Lanes, limit: Lanes) -> Mask:
    return x < limit * (1.0 - RANGE_SLACK)


@inlined
def unless_too_hot_or_cold(status: Lanes, T: Lanes, T_min: float, T_max: float) -> Lanes:
    return where(below(T, T_min), S.TOO_COLD, where(above(T, T_max), S.TOO_HOT, status))


@inlined
def store_outcome(io: Pointer, first: int, point: Any, status: Lanes, reached: tuple[Lanes, Lanes]) -> None:
    """The point, which is NaN unless the status is OK, and then `layout.OUTCOME`."""
    store(io, first, (*where(status == S.OK, point, math.nan), status, *reached))
