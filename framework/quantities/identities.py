"""The thermodynamic identities, each written once, as arithmetic that runs on floats, on arrays and on packs.

The names of an identity's arguments say what it needs: a property, R, or a derivative. ``dp_ds_rho`` is (∂p/∂s) at
constant rho, and ``d2p_dT_rho_drho_T`` is the derivative of ``dp_dT_rho`` by rho at constant T.
"""

from collections.abc import Callable
from typing import Any

Pair = tuple[Any, Any]
"""A variable's derivatives by the model's own two."""

VARIABLES = ("T", "p", "rho", "h", "s", "u", "g")

IDENTITIES: dict[str, Callable[..., Any]] = {}


def _identity(function: Callable[..., Any]) -> Callable[..., Any]:
    return IDENTITIES.setdefault(function.__name__, function)


@_identity
def u(h: Any, p: Any, rho: Any) -> Any:
    return h - p / rho


@_identity
def g(h: Any, T: Any, s: Any) -> Any:
    return h - T * s


@_identity
def Z(p: Any, rho: Any, R: Any, T: Any) -> Any:
    return p / (rho * R * T)


@_identity
def joule_thomson(dT_dp_h: Any) -> Any:
    return dT_dp_h


@_identity
def compressibility(drho_dp_T: Any, rho: Any) -> Any:
    return drho_dp_T / rho


@_identity
def expansivity(drho_dT_p: Any, rho: Any) -> Any:
    return -drho_dT_p / rho


@_identity
def isentropic_exponent(dp_drho_s: Any, rho: Any, p: Any) -> Any:
    return rho * dp_drho_s / p


@_identity
def gruneisen(dp_ds_rho: Any, rho: Any, T: Any) -> Any:
    return dp_ds_rho / (rho * T)


@_identity
def phase_identification(
    rho: Any, dp_dT_rho: Any, dp_drho_T: Any, d2p_dT_rho_drho_T: Any, d2p_drho_T_drho_T: Any
) -> Any:
    return 2.0 - rho * (d2p_dT_rho_drho_T / dp_dT_rho - d2p_drho_T_drho_T / dp_drho_T)


@_identity
def kinematic_viscosity(viscosity: Any, rho: Any) -> Any:
    return viscosity / rho


@_identity
def diffusivity(conductivity: Any, rho: Any, cp: Any) -> Any:
    return conductivity / (rho * cp)


@_identity
def prandtl(viscosity: Any, cp: Any, conductivity: Any) -> Any:
    return viscosity * cp / conductivity


def determinants(of: Pair, wrt: Pair, const: Pair) -> Pair:
    """A first derivative is the first of these over the second."""
    return of[0] * const[1] - of[1] * const[0], wrt[0] * const[1] - wrt[1] * const[0]


def slopes_of_u(h: Pair, p: Pair, rho: Pair, pressure: Any, density: Any) -> Pair:
    first, second = (h[k] - (p[k] - pressure * rho[k] / density) / density for k in range(2))
    return first, second


def slopes_of_g(p: Pair, T: Pair, density: Any, entropy: Any) -> Pair:
    first, second = (p[k] / density - entropy * T[k] for k in range(2))
    return first, second


def arguments(name: str) -> list[str | tuple[str, ...]]:
    """What an identity needs: names, and for a derivative its variables in the order of `State.derivative`."""
    code = IDENTITIES[name].__code__
    return [_variables(x) if x[0] == "d" and "_d" in x else x for x in code.co_varnames[: code.co_argcount]]


def _variables(derivative: str) -> tuple[str, ...]:
    return tuple(word.removeprefix("d").removeprefix("2") for word in derivative.split("_"))


def derivable(name: str, has: Callable[[str], bool], order: int) -> bool:
    """Whether a model that `has` some properties, and derivatives up to this order, gives an identity's arguments."""
    return name in IDENTITIES and all(
        x == "R" or (has(x) if isinstance(x, str) else len(x) // 2 <= order) for x in arguments(name)
    )
