"""What a program finds in ``CoolProp.CoolProp`` after `install`: the functions of the door that keeps its numbers."""

from collections.abc import Sequence
from typing import Any

from . import abstract_state, facts, keys, lines, names, props, records, settings
from .constants import ENUMERATIONS, MEMBERS
from .humid_air import HAProps_Aux, HAPropsSI, cair_sat
from .original import ORIGINAL, NotOurs, forwarder
from .substances import STANDIN


class AbstractState(abstract_state.AbstractState):
    """``AbstractState(backend, fluid)``."""

    __slots__ = ()
    _door = STANDIN


def PropsSI(output: str | Sequence[str], *arguments: Any) -> Any:
    return props.props(STANDIN, output, arguments)


def Props1SI(fluid: str, output: str) -> float:
    return props.props(STANDIN, fluid, (output,))


def PhaseSI(name1: str, value1: float, name2: str, value2: float, fluid: str) -> str:
    return props.phase_name(STANDIN, (name1, value1, name2, value2, fluid))


def PropsSImulti(*arguments: Any) -> list[list[float]]:
    return props.props_of_many(STANDIN, *arguments)


def get_aliases(fluid: str) -> list[str]:
    return facts.aliases(STANDIN, fluid)


def get_fluid_param_string(fluid: str, name: str) -> str:
    return facts.fluid_text(STANDIN, fluid, name)


def get_BibTeXKey(fluid: str, part: str) -> str:
    return get_fluid_param_string(fluid, f"BibTeX-{part}")


def get_errstr() -> str:
    return facts.get_global_param_string("errstring")


def set_reference_state(fluid: str, *where: Any) -> None:
    settings.move_zeros(STANDIN, fluid, *where)


def saturation_ancillary(fluid: str, output: str, Q: int, given: str, value: float) -> float:
    try:
        known = (keys.key_of(keys.get_parameter_index(name)) for name in (output, given))
        return lines.saturated(STANDIN.substance(fluid), next(known), Q, next(known), value)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "saturation_ancillary", fluid, output, Q, given, value)


_OURS = (
    *(AbstractState, PropsSI, Props1SI, PhaseSI, PropsSImulti, saturation_ancillary, set_reference_state),
    *(get_aliases, get_fluid_param_string, get_BibTeXKey, get_errstr, facts.FluidsList, facts.get_global_param_string),
    *(keys.generate_update_pair, keys.get_parameter_index, keys.get_parameter_information, keys.get_phase_index),
    *(keys.is_trivial_parameter, names.extract_backend, names.extract_fractions, records.SimpleState, *ENUMERATIONS),
)
_RECORDS = (records.CriticalState, records.GuessesStructure, records.PhaseEnvelopeData)
_THEIRS = """config_key_description get_REFPROPname get_config_as_json_string
    get_mixture_binary_pair_data get_mixture_binary_pair_pcsaft set_mixture_binary_pair_pcsaft"""


CONTENTS: dict[str, Any] = {
    **MEMBERS,
    **{thing.__name__: thing for thing in (*_OURS, HAPropsSI, HAProps_Aux, cair_sat)},
    **{prefix + record.__name__: record for record in _RECORDS for prefix in ("", "Py")},
    **{name: forwarder(name) for name in _THEIRS.split()},
    **settings.FUNCTIONS,
    **dict.fromkeys(("set_reference_stateS", "set_reference_stateD"), set_reference_state),
}
