"""What all substances state alike: a range, a critical point, and the reference states of h and s."""

from typing import NamedTuple

from ..errors import FrameworkError, unknown

REFERENCES = {
    "IIR": ({"T": 273.15}, 200e3, 1e3),
    "ASHRAE": ({"T": 233.15}, 0.0, 0.0),
    "NBP": ({"p": 101325.0}, 0.0, 0.0),
}
"""Where the saturated liquid has which h and s."""


class Range(NamedTuple):
    """Where a formulation holds, limits included: K, K and Pa."""

    T_min: float
    T_max: float
    p_max: float


class Critical(NamedTuple):
    """The critical point: K, Pa and kg/m³."""

    T: float
    p: float
    rho: float


def reference_named(given: str | None) -> str | None:
    """A key of `REFERENCES`, from any letter case."""
    if given is not None and str(given).upper() not in REFERENCES:
        raise FrameworkError(unknown("reference state", given, REFERENCES))
    return given and given.upper()
