"""Uncertainties that follow from those of other properties."""

from collections.abc import Callable
from typing import Any

import numpy as np

from framework.hooks import Number, Query, model

_SOURCE = "GSSSD tables of standard reference data for ethane"


@model("from-density", _SOURCE, h=Number("J/kg", positive=True), s_percent=Number(positive=True))
def from_density(molar_mass: float, h: float, s_percent: float) -> Callable[[Query], Any]:
    """Δh = h + |∂h/∂ρ| Δρ, and Δs = s_percent s°(T) / 100 + |∂s/∂ρ| Δρ

    The derivatives are at constant T, and s°(T) is the ideal gas's entropy at the reducing density. These replace the
    earlier methods' figures, except at the states of a table.
    """

    def apply(query: Query) -> Any:
        if query.name not in ("h", "s"):
            return query.preceding
        state, floor = query.state, h
        if query.name == "s":
            ideal = state.s - state.fluid.R * (state.A4 - np.log(state.rho / query.rho_reducing))
            floor = s_percent / 100 * abs(ideal)
        return floor + abs(state.derivative(query.name, "rho", "T")) * query.of("rho")

    return apply


@model(
    "from-pressure",
    _SOURCE,
    p_percent=Number(positive=True),
    Tr_min=Number(),
    Tr_max=Number(),
    delta_min=Number(),
    delta_max=Number(),
)
def from_pressure(
    molar_mass: float, p_percent: float, Tr_min: float, Tr_max: float, delta_min: float, delta_max: float
) -> Callable[[Query], Any]:
    """Δρ = |∂ρ/∂p| p_percent p / 100, in a zone around the critical point

    It holds where it exceeds the earlier methods' figure, except at the states of a table.
    """

    def apply(query: Query) -> Any:
        if query.name != "rho":
            return query.preceding
        state = query.state
        Tr, delta = state.T / query.T_reducing, state.rho / query.rho_reducing
        zone = (Tr >= Tr_min) & (Tr <= Tr_max) & (delta >= delta_min) & (delta <= delta_max)
        figure = abs(state.derivative("rho", "p", "T")) * state.p * p_percent / 100
        return np.where(zone, np.fmax(figure, query.preceding), query.preceding)

    return apply
