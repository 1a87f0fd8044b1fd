"""The constants of a fluid or a mixture, by key."""

from collections.abc import Callable
from typing import Any

from ..errors import UndefinedPropertyError
from ..substances.loading import load
from .backends import DEFAULT
from .keys import DESCRIPTIONS
from .substances import Substance, in_library


def _triple_pressure(fluid: Any) -> float:
    return fluid.state(fluid.range.T_min, q=0.0).p


_FORMULAS: dict[str, Callable[[Any], float]] = {
    "molar_mass": lambda fluid: fluid.molar_mass,
    "gas_constant": lambda fluid: fluid.R * fluid.molar_mass,
    "T_critical": lambda fluid: fluid.critical.T,
    "p_critical": lambda fluid: fluid.critical.p,
    "rhomass_critical": lambda fluid: fluid.critical.rho,
    "rhomolar_critical": lambda fluid: fluid.critical.rho / fluid.molar_mass,
    "T_min": lambda fluid: fluid.range.T_min,
    "T_triple": lambda fluid: fluid.range.T_min,
    "T_max": lambda fluid: fluid.range.T_max,
    "P_max": lambda fluid: fluid.range.p_max,
    "P_min": _triple_pressure,
    "p_triple": _triple_pressure,
    "T_reducing": lambda fluid: fluid.reducing.T,
    "rhomass_reducing": lambda fluid: fluid.reducing.rho,
    "rhomolar_reducing": lambda fluid: fluid.reducing.rho / fluid.molar_mass,
    "p_reducing": lambda fluid: fluid.homogeneous(*fluid.reducing).p,
    "acentric": lambda fluid: fluid.acentric_factor,
}
STATED = frozenset({"GWP20", "GWP100", "GWP500", "ODP"})
"""The keys that are facts in a fluid's file."""

_LIMITS = ("T_min", "T_max", "P_max")
_AVERAGED = ("T_triple", "p_triple", "P_min")


def constant(substance: Substance, key: str) -> float:
    """The value of one of `keys.CONSTANT`."""
    if key not in substance.constants:
        substance.require_fractions()
        substance.constants[key] = float(_of_mixture(substance, key) if substance.mixed else _of_fluid(substance, key))
    return substance.constants[key]


def _of_fluid(substance: Substance, key: str) -> float:
    fluid = substance.fluid
    if key in STATED:
        return stated(in_library(fluid.name) or (fluid.definition and fluid.definition.identity), fluid.name, key)
    if key not in _FORMULAS or (key.endswith("_reducing") and not substance.helmholtz):
        raise _lacking(fluid.label, key)
    return _FORMULAS[key](fluid)


def _lacking(name: str, key: str) -> UndefinedPropertyError:
    message = f"{name} has no {key} ({DESCRIPTIONS[key].words.lower()})"
    return UndefinedPropertyError(message, cause="no-model", input={"property": key})


def stated(entry: Any, name: str, key: str) -> float:
    """One of the `STATED`, from a listing or an identity."""
    if not entry or key.lower() not in entry.facts:
        raise _lacking(name, key)
    return float(entry.facts[key.lower()])


def _of_mixture(substance: Substance, key: str) -> float:
    """CoolProp's limits of a mixture are the means, by moles, of its components' limits."""
    if key in _AVERAGED or (
        key in _LIMITS and substance.policy.extrapolates and substance.backend.model == DEFAULT.model
    ):
        twins = map(in_library, substance.names)
        fractions = substance.fluid.composition.values()
        return sum(x * _FORMULAS[key](load(twin.label)) for twin, x in zip(twins, fractions, strict=True) if twin)
    if key not in _FORMULAS or key in ("acentric", "p_reducing"):
        raise _lacking(substance.fluid.label, key)
    return _FORMULAS[key](substance.fluid)
