"""What a program finds in ``CoolProp.CoolProp`` after `install`: the functions that keep its numbers."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from ..errors import FrameworkError, MissingExtraError
from . import abstract_state, facts, interactions, keys, lines, names, props, records, settings
from .constants import ENUMERATIONS, MEMBERS
from .humid_air import HAProps_Aux, HAPropsSI, cair_sat
from .modes import DROP_IN
from .original import ORIGINAL, NotOurs, forwarder
from .solving import without_options


class AbstractState(abstract_state.AbstractState):
    """``AbstractState(backend, fluid)``."""

    __slots__ = ()
    _mode = DROP_IN


def PropsSI(output: str | Sequence[str], *arguments: Any) -> Any:
    return props.props(DROP_IN, output, arguments)


def _or_placeholder(placeholder: Any, function: Callable[..., Any], *arguments: Any) -> Any:
    """CoolProp reports these functions' failures by a value, and keeps the message for `get_errstr`."""
    try:
        return function(DROP_IN, *arguments)
    except MissingExtraError:
        raise
    except FrameworkError as error:
        facts.UNREAD["error"] = str(error)
        return placeholder


def Props1SI(fluid: str, output: str) -> float:
    return _or_placeholder(math.inf, props.props, fluid, (output,))


def PhaseSI(name1: str, value1: float, name2: str, value2: float, fluid: str) -> str:
    return props.phase_name(DROP_IN, (name1, value1, name2, value2, fluid))


def PropsSImulti(*arguments: Any) -> list[list[float]]:
    return _or_placeholder([], props.props_of_many, *arguments)


def get_aliases(fluid: str) -> list[str]:
    return facts.aliases(DROP_IN, fluid)


def get_fluid_param_string(fluid: str, name: str) -> str:
    return facts.fluid_text(DROP_IN, fluid, name)


def get_BibTeXKey(fluid: str, part: str) -> str:
    return get_fluid_param_string(fluid, f"BibTeX-{part}")


def get_REFPROPname(fluid: str) -> str:
    return get_fluid_param_string(fluid, "REFPROP_name")


def get_errstr() -> str:
    return facts.get_global_param_string("errstring")


def set_reference_state(fluid: str, *where: Any) -> None:
    settings.move_reference(DROP_IN, fluid, *where)


@without_options
def saturation_ancillary(fluid: str, output: str, Q: int, given: str, value: float) -> float:
    try:
        known = (keys.key_of(keys.get_parameter_index(name)) for name in (output, given))
        return lines.saturated(DROP_IN.substance(fluid), next(known), Q, next(known), value)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "saturation_ancillary", fluid, output, Q, given, value)


_OURS = (
    *(AbstractState, PropsSI, Props1SI, PhaseSI, PropsSImulti, saturation_ancillary, set_reference_state),
    *(get_aliases, get_fluid_param_string, get_BibTeXKey, get_errstr, facts.FluidsList, facts.get_global_param_string),
    *(get_REFPROPname, interactions.apply_simple_mixing_rule, interactions.set_predefined_mixtures),
    *(interactions.get_mixture_binary_pair_data, interactions.set_mixture_binary_pair_data),
    *(interactions.set_interaction_parameters, interactions.set_departure_functions),
    *(keys.generate_update_pair, keys.get_parameter_index, keys.get_parameter_information, keys.get_phase_index),
    *(keys.is_trivial_parameter, names.extract_backend, names.extract_fractions, records.SimpleState, *ENUMERATIONS),
)
_RECORDS = (records.CriticalState, records.GuessesStructure, records.PhaseEnvelopeData)
_THEIRS = "get_mixture_binary_pair_pcsaft set_mixture_binary_pair_pcsaft"

CONTENTS: dict[str, Any] = {
    **MEMBERS,
    **{thing.__name__: thing for thing in (*_OURS, HAPropsSI, HAProps_Aux, cair_sat)},
    **{prefix + record.__name__: record for record in _RECORDS for prefix in ("", "Py")},
    **{name: forwarder(name) for name in _THEIRS.split()},
    **settings.FUNCTIONS,
    **dict.fromkeys(("set_reference_stateS", "set_reference_stateD"), set_reference_state),
}
