"""How each of CoolProp's outputs is read from a state."""

import functools
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from ..errors import UndefinedPropertyError, did_you_mean
from ..quantities import identities
from ..quantities.properties import TABLE, Where
from ..substances.state import State
from . import derivatives, solving
from .derivatives import formula
from .fluid_constants import constant
from .keys import CONSTANT, DERIVATIVE, KEY, VARIABLES
from .original import NotOurs
from .policy import Policy
from .solving import Solved, helmholtz_fluid
from .substances import Substance

Reader = Callable[[Solved], Any]

_SECOND = rf"d\({DERIVATIVE}\)/d\((\w+)\)\|(\w+)"

_NEAR_CRITICAL = 1e-9
NEAR_SATURATED = 1e-9  # in quality: CoolProp counts a state from p and h, s or u as two-phase this far outside
# After these pairs CoolProp's Q of one phase is 10000, and -1 after the others.
_HIGH_QUALITY = frozenset(map(frozenset, (("rho", "h"), ("rho", "s"), ("rho", "u"), ("h", "s"))))


def counts_nearly_saturated(substance: Substance, pair: frozenset[str]) -> bool:
    return substance.policy.quality_codes and not substance.mixed and pair in solving.ISOBARIC


def wetness(solved: Solved) -> Any:
    """The mass fraction of vapour; NaN in one phase."""
    state, substance, pair = solved[:3]
    q = state.q
    if solved.label is not None:
        return q * np.nan
    if not counts_nearly_saturated(substance, pair) or not solving.anywhere(q != q):
        return q
    (name,) = pair - {"p"}
    sides = (state.fluid.state(p=state.p, q=side, on_error="nan") for side in (0.0, 1.0))
    liquid, vapor = (getattr(side, name) for side in sides)
    with np.errstate(all="ignore"):
        share = np.divide(getattr(state, name) - liquid, vapor - liquid)
    near = np.where((q != q) & (abs(share - 0.5) < 0.5 + NEAR_SATURATED), np.clip(share, 0, 1), q)
    return near if np.ndim(q) else float(near)


def dry_quality(policy: Policy, pair: frozenset[str]) -> float:
    return 10000.0 if policy.quality_codes and pair in _HIGH_QUALITY else -1.0


def _quality(solved: Solved) -> Any:
    state, substance, pair = solved[:3]
    q, dry = state.molar.q if substance.mixed else wetness(solved), dry_quality(substance.policy, pair)
    if type(q) is float:
        return q if q == q else dry
    return np.where(np.isnan(q) & ~np.isnan(state.T), dry, q)


def _mass_quality(solved: Solved) -> Any:
    q = wetness(solved)
    if type(q) is float and q != q:
        raise UndefinedPropertyError("Qmass needs two phases, and this state has one", cause="one-phase")
    return q


def phase_number(critical: tuple[float, float, float], policy: Policy, q: float, T: float, p: float, rho: float) -> int:
    """CoolProp's, for a state of one fluid."""
    Tc, pc, rho_c = critical
    if abs(T / Tc - 1) < _NEAR_CRITICAL and abs(p / pc - 1) < _NEAR_CRITICAL:
        return solving.TWO_PHASE if q == q and policy.quality_codes else solving.CRITICAL
    if q == q:
        return solving.TWO_PHASE
    if T >= Tc:
        return solving.SUPERCRITICAL if p >= pc else solving.SUPERCRITICAL_GAS
    return solving.SUPERCRITICAL_LIQUID if p >= pc else solving.LIQUID if rho > rho_c else solving.GAS


def _phase(solved: Solved) -> Any:
    state, substance = solved[:2]
    fluid, T, q = substance.fluid, state.T, wetness(solved)
    if solved.label is not None:
        return solved.label + 0 * T
    if substance.mixed:
        # CoolProp knows only these two for a mixture, and parts them at the reducing density.
        dry = np.where(state.rho > fluid.reducing.rho, solving.LIQUID, solving.GAS)
        return np.where(q == q, solving.TWO_PHASE, dry) + 0 * T
    number = functools.partial(phase_number, fluid.critical, substance.policy)
    with np.errstate(invalid="ignore"):
        return (number if type(T) is float else np.vectorize(number, [int]))(q, T, state.p, state.rho) + 0 * T


# Inside the dome CoolProp gives these even where the formula's cv is negative, which a State refuses.
_UNSTABLE: dict[str, Callable[[State, Any], Any]] = {
    "cv": lambda state, p: state.derivative("u", "T", "rho"),
    "cp": lambda state, p: state.derivative("h", "T", "p"),
    "isentropic_exponent": lambda state, p: state.rho / p * state.derivative("p", "rho", "s"),
}


def _of_table(name: str, power: int) -> Reader:
    row = TABLE[name]
    transport = bool(row.needs)
    by_formula = (row.where is Where.ONE_PHASE and not transport) or name == "Z"

    def read(solved: Solved) -> Any:
        state, substance = solved[:2]
        if row.needs and not substance.fluid.has(name):
            if substance.mixed:
                raise NotOurs(f"{name} of a mixture", cause="mixture property")
            return getattr(state.with_errors("raise"), name)
        if transport and not solved.extrapolate:
            return state.transport(name, limits="physical")
        if by_formula and substance.policy.formulas_in_dome and name != "w":
            state = formula(solved)
            if name in _UNSTABLE and state is not solved.state:
                return _UNSTABLE[name](state, solved.state.p) * substance.fluid.molar_mass**power
        return getattr(state.molar if power else state, name)

    return read


def _of_formula(value: Callable[[State], Any], power: int = 0) -> Reader:
    def read(solved: Solved) -> Any:
        with derivatives.or_passed_on(solved, "this property"):
            return value(formula(solved)) * solved.substance.fluid.molar_mass**power

    return read


def helmholtz(part: Any, in_tau: int, in_delta: int) -> Reader:
    """A derivative of the "ideal" or the "residual" part of the reduced Helmholtz energy."""
    return _of_formula(lambda state: state.helmholtz(in_tau, in_delta, part))


def _identification(state: State) -> Any:
    ways = ("T", "rho"), ("rho", "T")
    seconds = [state.second_derivative("p", "rho", "T", *way) for way in ways]
    return identities.phase_identification(state.rho, *(state.derivative("p", *way) for way in ways), *seconds)


def _reducing(solved: Solved) -> Any:
    fluid = solved.substance.fluid
    return (fluid if solved.substance.mixed else helmholtz_fluid(fluid, "reducing point")).reducing


def _fundamental(solved: Solved) -> Any:
    state = solved.state
    return 1 + state.rho / state.w * derivatives.partial(solved, "speed_of_sound", "Dmass", "Smass")


_RESIDUAL: dict[str, Callable[[State], Any]] = {
    "H": lambda state: state.fluid.R * state.T * state.A3,
    "S": lambda state: state.fluid.R * state.A4,
    "G": lambda state: state.fluid.R * state.T * (state.A3 - state.A4),
}
_IDEAL: dict[str, Callable[[State], Any]] = {
    "H": lambda state: state.h - _RESIDUAL["H"](state),
    "S": lambda state: state.s - _RESIDUAL["S"](state),
    "U": lambda state: state.h - _RESIDUAL["H"](state) - state.fluid.R * state.T,
}

_READERS: dict[str, Reader] = {
    **{key: _of_table(*variable) for key, variable in VARIABLES.items()},
    "Q": _quality,
    "Qmass": _mass_quality,
    "Phase": _phase,
    "Tau": lambda solved: _reducing(solved).T / solved.state.T,
    "Delta": lambda solved: solved.state.rho / _reducing(solved).rho,
    "Helmholtzmass": lambda solved: solved.state.g - solved.state.p / solved.state.rho,
    "Helmholtzmolar": lambda solved: solved.state.molar.g - solved.state.p / solved.state.molar.rho,
    **{f"{letter}molar_residual": _of_formula(value, 1) for letter, value in _RESIDUAL.items()},
    **{f"{letter}molar_idealgas": _of_formula(value, 1) for letter, value in _IDEAL.items()},
    **{f"{letter}mass_idealgas": _of_formula(value) for letter, value in _IDEAL.items()},
    "alphar": helmholtz("residual", 0, 0),
    "dalphar_dtau_constdelta": helmholtz("residual", 1, 0),
    "dalphar_ddelta_consttau": helmholtz("residual", 0, 1),
    "alpha0": helmholtz("ideal", 0, 0),
    "dalpha0_dtau_constdelta": helmholtz("ideal", 1, 0),
    "dalpha0_ddelta_consttau": helmholtz("ideal", 0, 1),
    "d2alpha0_ddelta2_consttau": helmholtz("ideal", 0, 2),
    "d3alpha0_ddelta3_consttau": helmholtz("ideal", 0, 3),
    "Bvirial": _of_formula(lambda state: state.second_virial, 1),
    "Cvirial": _of_formula(lambda state: state.third_virial, 2),
    "dBvirial_dT": _of_formula(lambda state: state.derivative("second_virial", "T", "rho"), 1),
    "dCvirial_dT": _of_formula(lambda state: state.derivative("third_virial", "T", "rho"), 2),
    "PIP": _of_formula(_identification),
    "fundamental_derivative_of_gas_dynamics": _fundamental,
    **{key: lambda solved, key=key: constant(solved.substance, key) + 0 * solved.state.T for key in CONSTANT},
}
_BY_SPELLING = {spelling: _READERS[key] for spelling, key in KEY.items() if key in _READERS}


def checked(name: str, value: Any) -> float:
    """What a reader gave for one state, unless that is NaN."""
    if value != value:
        raise UndefinedPropertyError(f"{name} has no value at this state", cause="unphysical")
    return float(value)


def first_derivative(output: str) -> tuple[str, ...]:
    """The three keys of a first partial derivative as `PropsSI` takes it; none for any other output."""
    match = re.fullmatch(DERIVATIVE, output)
    return tuple(KEY[name] for name in match.groups()) if match and KEY.keys() >= set(match.groups()) else ()


def reader(output: str) -> Reader:
    """For any spelling of a key, or for a derivative as `PropsSI` takes it."""
    if not isinstance(output, str):
        raise UndefinedPropertyError(f"an output is named by a string, not by {output!r:.80}", cause="unknown-property")
    if output in _BY_SPELLING:
        return _BY_SPELLING[output]
    if match := re.fullmatch(DERIVATIVE, output) or re.fullmatch(_SECOND, output):
        along = match.groups()[2:] == ("sigma",)
        keys = [derivatives.variable(name) for name in match.groups()[: 2 if along else None]]
        return lambda solved: (derivatives.saturation if along else derivatives.partial)(solved, *keys)
    message = f"the output {output!r:.80} is not offered.{did_you_mean(output, reversed(KEY))}"
    raise UndefinedPropertyError(message, cause="unknown-property")
