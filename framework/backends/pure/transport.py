"""The limits of a fluid's transport models, and why one gives no value."""

import math

from ...definition.record import Definition, TransportLimits
from .solvers.transport_layout import OPTIONS, Limits

_UNLIMITED = TransportLimits(0.0, 0.0, math.inf, math.inf, math.inf)


def within(definition: Definition, name: str, option: int) -> Limits:
    """Those of one of the `OPTIONS`, as a kernel reads them."""
    x = _limits(definition, name, option)
    return Limits(x.T_min, x.T_min_liquid, x.T_max, x.p_max, *x.densest(definition.range))


def _limits(definition: Definition, name: str, option: int) -> TransportLimits:
    """A limit that only repeats the equation's is left to the state, which may pass it a little or be extrapolated."""
    block, span = getattr(definition, name), definition.range
    if block is None or option == OPTIONS["none"]:
        return _UNLIMITED
    given = block.physical if option == OPTIONS["physical"] and block.physical else block.range
    repeated = TransportLimits(span.T_min, span.T_min, span.T_max, span.p_max)
    return TransportLimits(
        *(none if x == same else x for x, same, none in zip(given, repeated, _UNLIMITED, strict=True))
    )


def outside(
    definition: Definition, name: str, option: int, T: float, p: float, rho: float, liquid: bool
) -> tuple[str, dict[str, float]] | None:
    """If the state is outside a model's limits: its range in words, and as numbers."""
    limits, span = _limits(definition, name, option), definition.range
    coldest = limits.T_min_liquid if liquid else limits.T_min
    at_zero, slope = limits.densest(span)
    rho_max = at_zero + slope * T
    if coldest <= T <= limits.T_max and p <= limits.p_max and rho <= rho_max:
        return None
    T_min, T_max, p_max = coldest or span.T_min, min(limits.T_max, span.T_max), min(limits.p_max, span.p_max)
    words, numbers = f"{T_min:.10g} to {T_max:.10g} K, up to {p_max:.10g} Pa", {"T_min": T_min, "T_max": T_max}
    if rho_max == math.inf:
        return words, {**numbers, "p_max": p_max}
    words += f" and {rho_max:.6g} kg/m3{' at this T' if slope else ''} (rho is {rho:.6g} kg/m3)"
    return words, {**numbers, "p_max": p_max, "rho_max": rho_max}
