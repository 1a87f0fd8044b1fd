"""Surveys a fluid's phase diagram from its equation alone, once: the critical point and the saturation curve.

`critical` finds where the dome closes, `coexistence` follows it down, and `expansion` fits it to rounding error.
A warm start takes the result from the cache and imports none of them.
"""

from typing import NamedTuple

from ....compiler.calls import Array
from ....quantities.conventions import Critical


class Region(NamedTuple):
    """A span of temperature on which the equation is continuous, with its saturation curve (see `solvers.layout`)."""

    apex: Critical
    T_low: float
    T_high: float
    T_top: float
    prescribed: bool
    forbidden: bool
    edges: Array
    pieces: Array
