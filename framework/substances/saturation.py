"""Liquid and vapour in equilibrium."""

from __future__ import annotations

from typing import Any

from ..pickles import reduced, restores
from ..quantities.numbers import Value, like
from . import uncertainty
from .state import State
from .state.display import summary
from .state.solved import OnError, context_of


class Saturation:
    """A point on the saturation line, or an array of them; made by `Fluid.saturation`.

    Examples
    --------
    >>> boiling = framework.load("methane").saturation(T=150)
    >>> round(boiling.p), round(boiling.liquid.rho, 2), round(boiling.vapor.rho, 2)
    (1039961, 357.9, 16.33)
    """

    __slots__ = ("_dp_dT", "_liquid", "_vapor")

    def __init__(self, liquid: State, vapor: State, dp_dT: Value) -> None:
        self._liquid, self._vapor, self._dp_dT = liquid, vapor, dp_dT

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("saturation", self._liquid, self._vapor, self._dp_dT)

    def __repr__(self) -> str:
        return summary("Saturation", self._liquid, ("T", "p"))

    @property
    def T(self) -> Value:
        """Temperature, K."""
        return self._liquid.T

    @property
    def p(self) -> Value:
        """Pressure, Pa."""
        return self._liquid.p

    @property
    def liquid(self) -> State:
        """The saturated liquid."""
        return self._liquid

    @property
    def vapor(self) -> State:
        """The saturated vapour."""
        return self._vapor

    @property
    def latent_heat(self) -> Value:
        """Enthalpy of vaporisation, J/kg."""
        return like(self.T, self._vapor.h - self._liquid.h)

    @property
    def surface_tension(self) -> Value:
        """Surface tension, N/m."""
        return self._liquid.surface_tension

    @property
    def dp_dT(self) -> Value:
        """Slope of the saturation line, Pa/K."""
        return like(self.T, self._dp_dT)

    def with_errors(self, on_error: OnError) -> Saturation:
        """The same points, whose properties are read as if they were made with this `on_error`."""
        return Saturation(self._liquid.with_errors(on_error), self._vapor.with_errors(on_error), self._dp_dT)

    def uncertainty(self, name: str = "p", *, T: Value = 0) -> Value:
        """The expanded uncertainty of the saturation pressure, in Pa, with that of your own T added."""
        return uncertainty.of_saturation(self, context_of(self._vapor), name, T)

    def coverage(self, name: str = "p") -> Value:
        """The probability that `uncertainty` covers: 0.95, or NaN where its source states none."""
        return uncertainty.coverage(self._vapor, context_of(self._vapor), name, ("p",))


restores("saturation")(Saturation)
