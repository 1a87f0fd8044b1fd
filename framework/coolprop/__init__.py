"""CoolProp's interface, on our fluids.

What is imported from here follows our rules: the standards for their four names, and refusal outside the range.
`install` puts a drop-in replacement in CoolProp's place, which gives an unchanged program the numbers that it had.

CoolProp's constants, such as ``PT_INPUTS``, ``iHmass`` and ``iphase_gas``, are here under the same names.
"""

from typing import TYPE_CHECKING, Any

from .abstract_state import AbstractState
from .constants import VERSION, input_pairs, parameters, phases
from .facts import FluidsList, get_aliases, get_fluid_param_string, get_global_param_string
from .humid_air import HAPropsSI
from .installing import install
from .interactions import apply_simple_mixing_rule, get_mixture_binary_pair_data, set_mixture_binary_pair_data
from .keys import (
    generate_update_pair,
    get_parameter_index,
    get_parameter_information,
    get_phase_index,
    is_trivial_parameter,
)
from .names import extract_backend, extract_fractions
from .original import passed_on
from .props import PhaseSI, Props1SI, PropsSI, PropsSImulti
from .records import GuessesStructure
from .settings import set_reference_state

__version__ = VERSION

__all__ = [
    "AbstractState",
    "FluidsList",
    "GuessesStructure",
    "HAPropsSI",
    "PhaseSI",
    "Props1SI",
    "PropsSI",
    "PropsSImulti",
    "apply_simple_mixing_rule",
    "extract_backend",
    "extract_fractions",
    "generate_update_pair",
    "get_aliases",
    "get_fluid_param_string",
    "get_global_param_string",
    "get_mixture_binary_pair_data",
    "get_parameter_index",
    "get_parameter_information",
    "get_phase_index",
    "input_pairs",
    "install",
    "is_trivial_parameter",
    "parameters",
    "passed_on",
    "phases",
    "set_mixture_binary_pair_data",
    "set_reference_state",
]

PyGuessesStructure = GuessesStructure

for _enumeration in (input_pairs, parameters, phases):
    globals().update(_enumeration.__members__)
    __all__ += list(_enumeration.__members__)

if TYPE_CHECKING:

    def __getattr__(name: str) -> Any: ...
