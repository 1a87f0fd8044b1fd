"""The methods of an `AbstractState` that take no argument and give one number."""

from collections.abc import Callable
from typing import Any

from . import components
from .adapter import Adapter, passable
from .fast_path import NOWHERE, SLOTS
from .keys import DESCRIPTIONS, VARIABLES
from .outputs import checked, helmholtz

Getter = Callable[[Any], float]

_BY_KEY = {
    **{key: key for key in ("T", "Q", "Qmass", "Prandtl", "PIP", "viscosity", "conductivity", "surface_tension")},
    **{key: key for key in ("Bvirial", "Cvirial", "dBvirial_dT", "dCvirial_dT")},
    **{key: key for key in ("isothermal_compressibility", "isobaric_expansion_coefficient")},
    **{key: key for key in ("fundamental_derivative_of_gas_dynamics", "gas_constant", "molar_mass", "dipole_moment")},
    **{key: key for key in DESCRIPTIONS if key.endswith(("_critical", "_reducing")) and key != "p_reducing"},
    **{key.lower(): key for key in DESCRIPTIONS if key.endswith(("_idealgas", "_residual")) and key[0] != "G"},
    **{
        f"{name}{basis}": f"{stem}{basis}"
        for name, stem in zip(
            ("rho", "h", "s", "u", "gibbs", "helmholtz", "cp", "cv", "cp0"),
            ("D", "H", "S", "U", "G", "Helmholtz", "Cp", "Cv", "Cp0"),
            strict=True,
        )
        for basis in ("mass", "molar")
    },
    **{"p": "P", "speed_sound": "speed_of_sound", "compressibility_factor": "Z", "tau": "Tau", "delta": "Delta"},
    **{"gibbsmolar_residual": "Gmolar_residual", "acentric_factor": "acentric", "p_triple": "p_triple"},
    **{"Tmin": "T_min", "Tmax": "T_max", "Ttriple": "T_triple", "pmax": "P_max"},
}
_HIGHEST_ORDER = {"ideal": 3, "residual": 4}
_MIXED = ("h", "s", "u", "gibbs", "helmholtz", "volume")


def _keyed(name: str, key: str) -> Getter:
    slowly = passable(lambda self: self._output(key), name)
    variable = VARIABLES.get(key)
    if variable is None or variable.power or variable.name == "q" or variable.name not in SLOTS:
        return slowly
    slot = SLOTS.index(variable.name)

    def of_any_point(self: Any) -> float:
        value = self._point[slot]
        return value if value == value else slowly(self)

    def of_a_long_point(self: Any) -> float:
        point = self._point
        if len(point) > slot:
            value = point[slot]
        else:
            route, a, b = self._last
            value = route.reader(key)(point, a, b)
        return value if value == value else slowly(self)

    return of_any_point if slot < SLOTS.index("q") else of_a_long_point


def _quality() -> Getter:
    slowly, slot = passable(lambda self: self._output("Q"), "Q"), SLOTS.index("q")

    def Q(self: Any) -> float:
        point = self._point
        if len(point) < len(NOWHERE):
            return point[slot]
        if point is NOWHERE:
            return slowly(self)
        route, a, b = self._last
        value = route.reader("Q")(point, a, b)
        return value if value == value else slowly(self)

    return Q


def _alpha(part: str, in_tau: int, in_delta: int) -> tuple[str, Getter]:
    """With its name, such as d3alphar_dDelta2_dTau."""

    def power(count: int) -> str:
        return str(count) * (count > 1)

    order, alpha = in_tau + in_delta, "alpha0" if part == "ideal" else "alphar"
    below = "".join(f"_d{x}{power(count)}" for x, count in (("Delta", in_delta), ("Tau", in_tau)) if count)
    name, read = f"d{power(order)}{alpha}{below}" if order else alpha, helmholtz(part, in_tau, in_delta)
    return name, passable(lambda self: checked(name, read(self._solved())), name)


def _excess(name: str, stem: str, by_mass: bool) -> Getter:
    def excess(self: Any) -> float:
        state, substance = self._solved()[:2]
        if not substance.mixed:
            return 0.0
        return components.excess(substance.fluid, state, stem) / (substance.fluid.molar_mass if by_mass else 1.0)

    return passable(excess, name)


class Getters(Adapter):
    """Has a method for each entry of the tables above."""

    __slots__ = ()


def _define(name: str, getter: Getter, words: str) -> None:
    getter.__name__, getter.__qualname__, getter.__doc__ = name, f"AbstractState.{name}", f"{words}."
    setattr(Getters, name, getter)


for _name, _key in _BY_KEY.items():
    _unit, _words = DESCRIPTIONS[_key]
    _define(_name, _quality() if _key == "Q" else _keyed(_name, _key), _words + f", in {_unit}" * (_unit != "-"))
for _part, _order in _HIGHEST_ORDER.items():
    for _in_tau in range(_order + 1):
        for _in_delta in range(_order + 1 - _in_tau):
            _define(*_alpha(_part, _in_tau, _in_delta), f"Of the {_part} part of the reduced Helmholtz energy")
for _stem in _MIXED:
    for _basis in ("mass", "molar"):
        _name = f"{_stem}{_basis}_excess"
        _define(_name, _excess(_name, _stem, _basis == "mass"), "The excess over an ideal mixture; 0 for one fluid")
