"""The enumerations of CoolProp 8.1. Programs store and compare their numbers, so these are the same."""

from enum import IntEnum
from typing import Any

VERSION = "8.1.0"
"""The release of CoolProp whose interface this is."""


class _Constant(IntEnum):
    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"

    __str__ = __repr__

    def __format__(self, spec: str) -> str:
        return format(int(self), spec) if spec else repr(self)


def _numbered(name: str, members: str) -> Any:
    return _Constant(name, members.split(), start=0, module=__name__)  # type: ignore[call-arg, arg-type]


parameters = _numbered(
    "parameters",
    """INVALID_PARAMETER igas_constant imolar_mass iacentric_factor irhomolar_reducing irhomolar_critical iT_reducing
    iT_critical irhomass_reducing irhomass_critical iP_critical iP_reducing iT_triple iP_triple iT_min iT_max iP_max
    iP_min idipole_moment iHmolar_formation iT iP iQ iQmass iTau iDelta iDmolar iHmolar iSmolar iCpmolar iCp0molar
    iCvmolar iUmolar iGmolar iHelmholtzmolar iHmolar_residual iSmolar_residual iGmolar_residual iHmolar_idealgas
    iSmolar_idealgas iUmolar_idealgas iDmass iHmass iSmass iCpmass iCp0mass iCvmass iUmass iGmass iHelmholtzmass
    iHmass_idealgas iSmass_idealgas iUmass_idealgas iviscosity iconductivity isurface_tension iPrandtl ispeed_sound
    iisothermal_compressibility iisobaric_expansion_coefficient iisentropic_expansion_coefficient
    ifundamental_derivative_of_gas_dynamics ialphar idalphar_dtau_constdelta idalphar_ddelta_consttau ialpha0
    idalpha0_dtau_constdelta idalpha0_ddelta_consttau id2alpha0_ddelta2_consttau id3alpha0_ddelta3_consttau iBvirial
    iCvirial idBvirial_dT idCvirial_dT iZ iPIP ifraction_min ifraction_max iT_freeze iGWP20 iGWP100 iGWP500 iFH iHH iPH
    iODP iPhase iundefined_parameter""",
)

_PAIRS = """QT QmassT PQ PQmass QSmolar QmassSmolar QSmass QmassSmass HmolarQ HmolarQmass HmassQ HmassQmass DmolarQ
    DmolarQmass DmassQ DmassQmass PT DmassT DmolarT HmolarT HmassT SmolarT SmassT TUmolar TUmass DmassP DmolarP HmassP
    HmolarP PSmass PSmolar PUmass PUmolar HmassSmass HmolarSmolar SmassUmass SmolarUmolar DmassHmass DmolarHmolar
    DmassSmass DmolarSmolar DmassUmass DmolarUmolar"""
input_pairs = _numbered("input_pairs", "INPUT_PAIR_INVALID " + " ".join(f"{pair}_INPUTS" for pair in _PAIRS.split()))

PHASES = (
    "liquid",
    "supercritical",
    "supercritical_gas",
    "supercritical_liquid",
    "critical_point",
    "gas",
    "twophase",
    "unknown",
    "not_imposed",
)
phases = _numbered("phases", " ".join(f"iphase_{phase}" for phase in PHASES))

fluid_types = _numbered(
    "fluid_types",
    """FLUID_TYPE_PURE FLUID_TYPE_PSEUDOPURE FLUID_TYPE_REFPROP FLUID_TYPE_INCOMPRESSIBLE_LIQUID
    FLUID_TYPE_INCOMPRESSIBLE_SOLUTION FLUID_TYPE_UNDEFINED""",
)

configuration_keys = _numbered(
    "configuration_keys",
    """NORMALIZE_GAS_CONSTANTS CRITICAL_WITHIN_1UK CRITICAL_SPLINES_ENABLED SAVE_RAW_TABLES
    ALTERNATIVE_TABLES_DIRECTORY ALTERNATIVE_SVDTABLES_DIRECTORY ALTERNATIVE_REFPROP_PATH
    ALTERNATIVE_REFPROP_HMX_BNC_PATH ALTERNATIVE_REFPROP_LIBRARY_PATH REFPROP_DONT_ESTIMATE_INTERACTION_PARAMETERS
    REFPROP_IGNORE_ERROR_ESTIMATED_INTERACTION_PARAMETERS REFPROP_USE_GERG REFPROP_ERROR_THRESHOLD
    REFPROP_USE_PENGROBINSON REFPROP_RESOLVE_COOLPROP_ALIASES MAXIMUM_TABLE_DIRECTORY_SIZE_IN_GB
    DONT_CHECK_PROPERTY_LIMITS HENRYS_LAW_TO_GENERATE_VLE_GUESSES PHASE_ENVELOPE_STARTING_PRESSURE_PA R_U_CODATA
    VTPR_UNIFAC_PATH SPINODAL_MINIMUM_DELTA OVERWRITE_FLUIDS OVERWRITE_DEPARTURE_FUNCTION OVERWRITE_BINARY_INTERACTION
    USE_GUESSES_IN_PROPSSI ASSUME_CRITICAL_POINT_STABLE VTPR_ALWAYS_RELOAD_LIBRARY FLOAT_PUNCTUATION
    ENABLE_SUPERANCILLARIES ENABLE_MELTING_CALORIC_HS HSU_D_TWOPHASE_EOS_POLISH LIST_STRING_DELIMITER
    ALLOW_SVDSBTL_IN_PROPSSI SVDSBTL_SAMPLING_THREADS TABULAR_NX MIXTURE_STABILITY_ALGORITHM TABULAR_NY
    SVDSBTL_SURFACE_CACHE_MAX_ENTRIES SVDSBTL_SURFACE_CACHE_MAX_SIZE_MB CHEBYSHEV_DENSITY_SOLVER
    INCOMP_PREFER_CHEBYSHEV_CALORIC""",
)

fast_evaluate_status = _numbered(
    "fast_evaluate_status",
    """fast_evaluate_ok fast_evaluate_out_of_range fast_evaluate_two_phase_disallowed fast_evaluate_unsupported_input
    fast_evaluate_unsupported_output fast_evaluate_internal_error""",
)

ENUMERATIONS = (parameters, input_pairs, phases, fluid_types, configuration_keys, fast_evaluate_status)
MEMBERS = {member.name: member for enumeration in ENUMERATIONS for member in enumeration}
