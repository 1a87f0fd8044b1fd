"""``CoolProp.State``: the older mutable state, in kPa, kJ and kW."""

from collections.abc import Callable, Mapping
from typing import Any

from ..errors import StateError
from .constants import input_pairs, parameters, phases
from .drop_in import AbstractState
from .keys import generate_update_pair, get_parameter_index
from .names import extract_backend, extract_fractions

_KILO = 1e3
_TO_SI = {"T": 1, "D": 1, "Q": 1, "P": _KILO, "H": _KILO, "S": _KILO, "U": _KILO}

# By the name after get_: the attribute that gives the same, the AbstractState's method, and the unit in SI.
_GETTERS = {
    **{name: (name, f"{name}mass", _KILO) for name in ("h", "s", "u", "cp", "cv", "cp0")},
    **{name: (name, name, 1) for name in ("T", "Q")},
    "p": ("p", "p", _KILO),
    "rho": ("rho", "rhomass", 1),
    "speed_sound": ("speed_sound", "speed_sound", 1),
    "visc": ("visc", "viscosity", 1),
    "cond": ("k", "conductivity", _KILO),
    "MM": ("MM", "molar_mass", 1 / _KILO),
}


def _text(value: str | bytes | None) -> str:
    return value.decode() if isinstance(value, bytes) else value or ""


class State:
    """``State("R134a", {"T": 300, "P": 100})``. Its `pAS`, an `AbstractState`, and its `Props` are in SI."""

    def __init__(
        self,
        Fluid: str | bytes,
        StateDict: Mapping[str, float] | None = None,
        phase: str | bytes | None = None,
        backend: str | bytes | None = None,
    ) -> None:
        self.T_ = self.p_ = self.rho_ = 0.0
        self.phase = _text(phase).encode()
        self.set_Fluid(Fluid, backend)
        if _text(phase).lower() in ("gas", "liquid"):
            self.pAS.specify_phase(phases[f"iphase_{_text(phase).lower()}"])
        if StateDict is not None:
            self.update(StateDict)

    def set_Fluid(self, Fluid: str | bytes, backend: str | bytes | None) -> None:
        """Start again with this fluid."""
        prefix, rest = extract_backend(_text(Fluid))
        self._backend, self._fluid = _text(backend) if prefix == "?" else prefix, rest
        self.Fluid = rest.encode()
        self.pAS = self._made()

    def _made(self) -> Any:
        names, fractions = extract_fractions(self._fluid)
        state = AbstractState(self._backend or "?", "&".join(names))
        if fractions:
            state.set_mole_fractions(fractions)
        return state

    def update(self, params: Mapping[str, float]) -> None:
        """From two of T, D, P, Q, H, S and U."""
        if len(params) != 2 or not params.keys() <= _TO_SI.keys():
            raise StateError(f"a State takes two of {', '.join(_TO_SI)}; it was given {list(params)}", cause="pair")
        inputs: list[Any] = [
            x for key, value in params.items() for x in (get_parameter_index(key), value * _TO_SI[key])
        ]
        self._update(*generate_update_pair(*inputs))

    def update_Trho(self, T: float, rho: float) -> None:
        self._update(input_pairs.DmassT_INPUTS, rho, T)

    def update_ph(self, p: float, h: float) -> None:
        self._update(input_pairs.HmassP_INPUTS, h * _KILO, p * _KILO)

    def _update(self, pair: int, a: float, b: float) -> None:
        self.pAS.update(pair, a, b)
        self.T_, self.p_, self.rho_ = self.pAS.T(), self.pAS.p() / _KILO, self.pAS.rhomass()

    def copy(self) -> "State":
        """An independent state at the same T and density."""
        return State(self._fluid, {"T": self.T_, "D": self.rho_} if self.T_ else None, self.phase, self._backend)

    def Props(self, key: int) -> float:
        return self.pAS.keyed_output(key)

    def Phase(self) -> int:
        return int(self.pAS.phase())

    def get_dpdT(self) -> float:
        """At constant density."""
        return self.pAS.first_partial_deriv(parameters.iP, parameters.iT, parameters.iDmolar) / _KILO

    def get_Tsat(self, Q: float = 1.0) -> float | None:
        """At this pressure; None if it has no saturated state."""
        saturated, p = self._made(), self.pAS.p()
        try:
            saturated.update(input_pairs.PQ_INPUTS, p, Q)
        except ValueError:
            return None
        return saturated.T()

    def get_superheat(self) -> float | None:
        return None if (dew := self.get_Tsat(1.0)) is None else self.T_ - dew

    def get_subcooling(self) -> float | None:
        return None if (bubble := self.get_Tsat(0.0)) is None else bubble - self.T_

    dpdT, Tsat = property(get_dpdT), property(get_Tsat)
    superheat, subcooling = property(get_superheat), property(get_subcooling)
    Prandtl = property(lambda self: self.pAS.Prandtl())


def _getter(method: str, unit: float) -> Callable[[State], float]:
    return lambda self: getattr(self.pAS, method)() / unit


for _name, (_attribute, _method, _unit) in _GETTERS.items():
    setattr(State, f"get_{_name}", _getter(_method, _unit))
    setattr(State, _attribute, property(_getter(_method, _unit)))
