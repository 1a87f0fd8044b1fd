"""What a verification finds: each control value, and their sum by property."""

from typing import NamedTuple

EXCEPTION_TOLERANCE = 1e-7
"""Relative: how near a listed exception must be to the value of the standard's own equation."""


class Cell(NamedTuple):
    """One control value, in the table's unit. `p_MPa` is NaN on the saturation line.

    `deviation` is in units of the last printed digit. An exception has a `reason`, and is held to `equation`. For a
    mixture model, `kind` is the gas, and `deviation` is in units of the value's own tolerance.
    """

    fluid: str
    property: str
    kind: str
    T: float
    p_MPa: float
    unit: str
    printed: float
    computed: float
    deviation: float
    equation: float
    reason: str
    passed: bool


class Standard(NamedTuple):
    """What was verified, with the SHA-256 of each of its files."""

    label: str
    source: str
    checksums: dict[str, str]


class Tally(NamedTuple):
    """One property of one fluid. `worst` leaves the exceptions out; it and `tolerance` are in last digits."""

    fluid: str
    property: str
    total: int
    within: int
    exceptions: int
    failed: int
    worst: float
    tolerance: float
