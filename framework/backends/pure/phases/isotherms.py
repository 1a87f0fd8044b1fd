"""The equation of state as the survey sees it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ....compiler.calls import Array


class Side(NamedTuple):
    """p/(RT), the reduced dp/drho 1 + A1, and g/(RT) and s/R apart from functions of T alone."""

    pressure: Array
    dp_drho: Array
    gibbs: Array
    entropy: Array


class Isotherms(NamedTuple):
    """`reduced_derivatives` gives A0...A5 from T and rho; `prescribed` gives p and d ln(p)/dT from T."""

    R: float
    T_reducing: float
    rho_reducing: float
    reduced_derivatives: Callable[..., Array]
    prescribed: Callable[..., Array] | None

    def dp_drho(self, T: ArrayLike, rho: ArrayLike) -> Array:
        return 1 + self.reduced_derivatives(T, rho)[1]

    def side(self, T: ArrayLike, rho: Array) -> Side:
        A0, A1, _, A3, A4 = self.reduced_derivatives(T, rho)[:5]
        ln_delta = np.log(rho / self.rho_reducing)
        return Side(rho * (1 + A0), 1 + A1, A3 - A4 + ln_delta, A4 - ln_delta)
