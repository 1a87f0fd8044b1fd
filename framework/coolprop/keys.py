"""What CoolProp calls each quantity and each pair of inputs.

Inside this package a quantity goes by its *key*, the one spelling that `get_parameter_information` calls short.
"""

import re
from typing import Any, NamedTuple

from ..errors import FrameworkError, StateError, UndefinedPropertyError, did_you_mean, unknown
from ..quantities.properties import TABLE
from .constants import PHASES, input_pairs, parameters, phases


class Description(NamedTuple):
    unit: str
    words: str


def _both(stem: str, unit: str, words: str, suffix: str = "") -> dict[str, Description]:
    return {
        f"{stem}mass{suffix}": Description(unit, f"{words}, by mass"),
        f"{stem}molar{suffix}": Description(unit.replace("kg", "mol"), f"{words}, by moles"),
    }


def _plain(**words: str) -> dict[str, Description]:
    return {key: Description("-", text) for key, text in words.items()}


_OF_FLUID = {
    "gas_constant": Description("J/mol/K", "Gas constant of the equation"),
    "molar_mass": Description("kg/mol", "Molar mass"),
    "T_critical": Description("K", "Critical temperature"),
    "p_critical": Description("Pa", "Critical pressure"),
    **_both("rho", "kg/m^3", "Critical density", "_critical"),
    "T_reducing": Description("K", "Reducing temperature"),
    "p_reducing": Description("Pa", "Pressure at the reducing temperature and density"),
    **_both("rho", "kg/m^3", "Reducing density", "_reducing"),
    "T_triple": Description("K", "Triple-point temperature"),
    "p_triple": Description("Pa", "Triple-point pressure"),
    "T_min": Description("K", "Lowest temperature of the range"),
    "T_max": Description("K", "Highest temperature of the range"),
    "P_min": Description("Pa", "Lowest saturation pressure of the range"),
    "P_max": Description("Pa", "Highest pressure of the range"),
    "dipole_moment": Description("C-m", "Dipole moment"),
    "HFORMATION": Description("J/mol", "Enthalpy of formation"),
    "T_freeze": Description("K", "Freezing point of a solution"),
    **_plain(
        acentric="Acentric factor",
        fraction_min="Lowest concentration of a solution",
        fraction_max="Highest concentration of a solution",
        **{f"GWP{years}": f"Global warming potential over {years} years" for years in (20, 100, 500)},
        FH="Hazard class for fire",
        HH="Hazard class for health",
        PH="Hazard class for reactivity",
        ODP="Ozone depletion potential",
    ),
}
_OF_STATE = {
    "T": Description("K", "Temperature"),
    "P": Description("Pa", "Pressure"),
    "Q": Description("mol/mol", "Vapour fraction, by moles"),
    "Qmass": Description("kg/kg", "Vapour fraction, by mass"),
    **_both("D", "kg/m^3", "Density"),
    **_both("H", "J/kg", "Enthalpy"),
    **_both("S", "J/kg/K", "Entropy"),
    **_both("U", "J/kg", "Internal energy"),
    **_both("G", "J/kg", "Gibbs energy"),
    **_both("Helmholtz", "J/kg", "Helmholtz energy"),
    **_both("Cp", "J/kg/K", "Isobaric heat capacity"),
    **_both("Cv", "J/kg/K", "Isochoric heat capacity"),
    **_both("Cp0", "J/kg/K", "Isobaric heat capacity of the ideal gas"),
    **_both("H", "J/kg", "Enthalpy of the ideal gas", "_idealgas"),
    **_both("S", "J/kg/K", "Entropy of the ideal gas", "_idealgas"),
    **_both("U", "J/kg", "Internal energy of the ideal gas", "_idealgas"),
    "Hmolar_residual": Description("J/mol", "Residual enthalpy, by moles"),
    "Smolar_residual": Description("J/mol/K", "Residual entropy, by moles"),
    "Gmolar_residual": Description("J/mol", "Residual Gibbs energy, by moles"),
    "viscosity": Description("Pa-s", "Viscosity"),
    "conductivity": Description("W/m/K", "Thermal conductivity"),
    "surface_tension": Description("N/m", "Surface tension"),
    "speed_of_sound": Description("m/s", "Speed of sound"),
    "isothermal_compressibility": Description("1/Pa", "Isothermal compressibility"),
    "isobaric_expansion_coefficient": Description("1/K", "Isobaric expansivity"),
    **_plain(
        Tau="Reducing temperature over temperature",
        Delta="Density over reducing density",
        Prandtl="Prandtl number",
        isentropic_expansion_coefficient="Isentropic exponent",
        fundamental_derivative_of_gas_dynamics="Fundamental derivative of gas dynamics",
        alphar="Residual part of the reduced Helmholtz energy",
        dalphar_dtau_constdelta="Slope of alphar in tau",
        dalphar_ddelta_consttau="Slope of alphar in delta",
        alpha0="Ideal part of the reduced Helmholtz energy",
        dalpha0_dtau_constdelta="Slope of alpha0 in tau",
        dalpha0_ddelta_consttau="Slope of alpha0 in delta",
        d2alpha0_ddelta2_consttau="Second derivative of alpha0 in delta",
        d3alpha0_ddelta3_consttau="Third derivative of alpha0 in delta",
        Bvirial="Second virial coefficient, in m^3/mol",
        Cvirial="Third virial coefficient, in m^6/mol^2",
        dBvirial_dT="Slope of the second virial coefficient in temperature",
        dCvirial_dT="Slope of the third virial coefficient in temperature",
        Z="Compressibility factor",
        PIP="Phase identification parameter",
        Phase="Number of the phase",
    ),
}
DESCRIPTIONS = _OF_FLUID | _OF_STATE
CONSTANT = frozenset(_OF_FLUID)
"""The keys that need no state."""

_OTHER_SPELLINGS = {
    "molar_mass": "M molarmass molemass",
    "T_critical": "Tcrit",
    "p_critical": "pcrit Pcrit",
    "rhomass_critical": "rhocrit",
    "T_triple": "Ttriple",
    "p_triple": "ptriple",
    "T_min": "Tmin",
    "T_max": "Tmax",
    "P_min": "pmin",
    "P_max": "pmax",
}


class Variable(NamedTuple):
    """A row of the table of properties, and the power of the molar mass that turns it into CoolProp's quantity."""

    name: str
    power: int = 0


def _from_table() -> tuple[dict[str, Variable], dict[str, str]]:
    variables, spellings = {"Qmass": Variable("q")}, {}
    for row in TABLE.values():
        for names, power in ((row.keys.split(), 0), (row.molar_keys.split(), row.molar)):
            if names:
                key = next((name for name in names if name in DESCRIPTIONS), names[0])
                variables[key], spellings[key] = Variable(row.name, power), " ".join(names)
    return variables, spellings


VARIABLES, _TABLE_SPELLINGS = _from_table()

KEY = {
    spelling: key
    for key, others in (dict.fromkeys(DESCRIPTIONS, "") | _OTHER_SPELLINGS | _TABLE_SPELLINGS).items()
    for name in (key, *others.split())
    for spelling in (name, name.upper())
}
"""From every spelling to the key."""

_IRREGULAR = {"iacentric_factor": "acentric", "ispeed_sound": "speed_of_sound", "iHmolar_formation": "HFORMATION"}
KEY_OF: dict[int, str] = {
    member: _IRREGULAR.get(member.name) or KEY[member.name[1:].upper()] for member in list(parameters)[1:-1]
}
PARAMETER = {key: member for member, key in KEY_OF.items()}

PAIR_KEYS: dict[int, tuple[str, str]] = {
    pair: tuple(re.findall("[A-Z][a-z]*", pair.name.removesuffix("_INPUTS"))) for pair in list(input_pairs)[1:]
}
DERIVATIVE = r"d\((\w+)\)/d\((\w+)\)\|(\w+)"
"""The pattern of a first partial derivative as an output."""

INPUTS = frozenset(key for keys in PAIR_KEYS.values() for key in keys)

# CoolProp reaches a quality with h or s only by the pair's own name.
_GENERATED = {
    keys: pair for pair, keys in PAIR_KEYS.items() if {VARIABLES[key].name for key in keys} - {"h", "s"} != {"q"}
}


def key_of(parameter: Any) -> str:
    """The key of a member of `parameters`, or of its number."""
    if parameter not in KEY_OF:
        raise UndefinedPropertyError(f"{parameter!r:.80} is not the number of a parameter", cause="unknown-property")
    return KEY_OF[parameter]


def keys_of(pair: Any) -> tuple[str, str]:
    """Those of a member of `input_pairs`, or of its number."""
    if pair not in PAIR_KEYS:
        raise StateError(f"{pair!r:.80} is not the number of a pair of inputs", cause="pair")
    return PAIR_KEYS[pair]


def generate_update_pair(key1: int, value1: float, key2: int, value2: float) -> tuple[Any, float, float]:
    """The input pair of two parameters, and their values in its order; `INPUT_PAIR_INVALID` if there is none.

    Examples
    --------
    >>> from framework.coolprop import generate_update_pair, iP, iT
    >>> generate_update_pair(iT, 300, iP, 1e5)
    (input_pairs.PT_INPUTS, 100000.0, 300.0)
    """
    first, second = KEY_OF.get(key1, ""), KEY_OF.get(key2, "")
    if (first, second) in _GENERATED:
        return _GENERATED[first, second], float(value1), float(value2)
    if (second, first) in _GENERATED:
        return _GENERATED[second, first], float(value2), float(value1)
    return input_pairs.INPUT_PAIR_INVALID, 0.0, 0.0


def get_parameter_index(name: str) -> Any:
    """The member of `parameters` that goes by this name."""
    if KEY.get(name) not in PARAMETER:
        message = f"{name!r:.80} is not the name of a parameter.{did_you_mean(name, PARAMETER)}"
        raise UndefinedPropertyError(message, cause="unknown-property")
    return PARAMETER[KEY[name]]


def get_parameter_information(parameter: int, what: str) -> str:
    """A parameter's "short" name, "long" description, "units", or "IO": whether it is an input too."""
    key = key_of(parameter)
    unit, words = DESCRIPTIONS[key]
    facts = {"short": key, "long": words, "units": unit, "IO": "IO" if key in {*INPUTS, "Tau", "Delta"} else "O"}
    if what not in facts:
        raise FrameworkError(unknown("kind of information", what, facts))
    return facts[what]


def is_trivial_parameter(parameter: int) -> bool:
    """Whether it is a constant of the fluid."""
    return key_of(parameter) in CONSTANT


def get_phase_index(name: str) -> Any:
    """The member of `phases` for a name such as "phase_gas"."""
    names = [f"phase_{phase}" for phase in PHASES]
    if name not in names:
        raise StateError(unknown("phase", name, names))
    return phases(names.index(name))
