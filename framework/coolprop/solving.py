"""From two of CoolProp's inputs to a state, within the limits of either policy."""

import functools
import operator
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, ParamSpec, TypeVar

import numpy as np

from ..errors import FrameworkError, Option, OutOfRangeError, StateError, UndefinedPropertyError, in_python
from ..quantities.formatting import shown
from ..substances.fluid import Fluid
from ..substances.searches import roots, solutions
from ..substances.state import State
from .constants import PHASES
from .keys import VARIABLES
from .original import NotOurs
from .policy import COOLPROP_RULES, Policy
from .substances import Substance

LIQUID, SUPERCRITICAL, SUPERCRITICAL_GAS, SUPERCRITICAL_LIQUID, CRITICAL, GAS, TWO_PHASE, UNKNOWN, NOT_IMPOSED = range(
    len(PHASES)
)
_ROOTS = {LIQUID: "liquid", SUPERCRITICAL_LIQUID: "liquid", GAS: "vapor", SUPERCRITICAL_GAS: "vapor"}

T_P, T_RHO = frozenset({"T", "p"}), frozenset({"T", "rho"})
ISOBARIC = frozenset(frozenset({"p", name}) for name in "hsu")
_ON_ISOBAR = frozenset({frozenset("ph"), frozenset("ps")})
_ON_ISOTHERM = frozenset({frozenset("Th"), frozenset("Tu")})
_ON_LINE = frozenset({frozenset("qh"), frozenset("qs")})

HOTTEST = 1.5  # times T_max: as far as CoolProp searches for a temperature
TABLE_TOP = 1.499  # times T_max: where its tables end
LINE_WIDTH = 1e-6  # CoolProp refuses T and p this near, in p, to the saturation line
_TIE = 3.3e-5  # and this near, it lets an imposed phase choose the side in a formulation without metastable states
_COLD_SLACK = 1e-3  # K, by which CoolProp lets a temperature miss its lower limit
_INTO_THE_DOME = 400  # densities at which a metastable phase is sought


class Solved(NamedTuple):
    """A state, with what CoolProp's conventions need to know of the call.

    Attributes
    ----------
    pair
        The names of the inputs.
    label
        The phase to report, where one was imposed.
    """

    state: State
    substance: Substance
    pair: frozenset[str]
    label: int | None = None
    extrapolate: bool = False


def anywhere(mask: Any) -> bool:
    """As `np.any`, which for a mere bool takes longer than solving a state."""
    return mask if type(mask) is bool else bool(mask.any())


@functools.cache
def pair_of(keys: tuple[str, str]) -> frozenset[str]:
    """The names of two inputs, if CoolProp solves them."""
    pair = frozenset(VARIABLES[key].name for key in keys)
    if len(pair) < 2 or "g" in pair or (pair < {"h", "s", "u", "q"} and "u" in pair):
        raise StateError(f"{keys[0]} and {keys[1]} are not a pair that fixes a state", cause="pair")
    if pair in _ON_ISOTHERM and not any(VARIABLES[key].power for key in keys):
        message = f"{keys[0]} and {keys[1]} may not fix a state. As in CoolProp, the molar form gives the least dense"
        raise StateError(message, cause="pair")
    return pair


def root_of(substance: Substance, pair: frozenset[str], imposed: int) -> str | None:
    """The branch of the equation that an imposed phase picks. With p and h or s, CoolProp 8 picks none."""
    if not substance.helmholtz:
        return _ROOTS.get(imposed) if pair == T_P else None
    if "q" in pair or not ("T" in pair or (pair in _ON_ISOBAR and not substance.policy.imposed_phases)):
        return None
    return _ROOTS.get(imposed, "vapor" if pair == T_RHO and imposed in (SUPERCRITICAL, CRITICAL) else None)


def label_of(substance: Substance, pair: frozenset[str], imposed: int) -> int | None:
    """The phase to report in place of the state's own."""
    if substance.policy.stable_only:
        return None
    return imposed if pair in (T_P, T_RHO) and imposed not in (TWO_PHASE, UNKNOWN, NOT_IMPOSED) else None


def solve(
    substance: Substance,
    keys: tuple[str, str],
    a: Any,
    b: Any,
    imposed: int = NOT_IMPOSED,
    extrapolate: bool = False,
    on_error: str = "raise",
    guess: float | None = None,
) -> Solved:
    """The state at two floats, or at arrays. Raises `NotOurs` for a pair that mixtures lack."""
    substance.require_fractions()
    fluid, pair = substance.fluid, pair_of(keys)
    given = {}
    for key, value in zip(keys, (a, b), strict=True):
        name, power = VARIABLES[key]
        name = "molar_q" if key == "Q" and substance.mixed else name
        given[name] = value / fluid.molar_mass**power if power else value
    if type(a) is float and type(b) is float and (a != a or b != b):
        raise StateError(f"{keys[0]} = {a} and {keys[1]} = {b} are not both numbers", cause="not-a-number")
    if imposed == TWO_PHASE and pair == T_P and not substance.mixed:
        raise StateError("T and p do not fix a two-phase state; give Q in place of one of them", cause="on-line")

    options = {"extrapolate": extrapolate or substance.policy.extrapolates, "on_error": on_error}
    phase = root_of(substance, pair, imposed)
    if substance.mixed:
        state = _of_mixture(substance, pair, given, phase, options)
    elif pair in _ON_ISOTHERM or pair in _ON_LINE or (guess and pair == {"q", "rho"}):
        state = _searched(helmholtz_fluid(fluid, f"state from {' and '.join(keys)}"), given, guess, options)
    else:
        root = phase if pair == T_P and phase and anywhere(given["T"] < fluid.critical.T) else None
        if root and substance.policy.stable_only and not np.all(_on_the_line(fluid, given["T"], given["p"], _TIE)):
            root = None
        state = fluid.state(**given, phase=root, **options)
        if substance.policy.extrapolates and not extrapolate and (imposed == NOT_IMPOSED or pair != T_P):
            state = _within_reach(substance, pair, given, state, on_error)
    if substance.backend.tabular and not extrapolate and anywhere(beyond := _off_the_tables(state, on_error)):
        return solve(substance, keys, np.where(beyond, np.nan, a), b, imposed, extrapolate, on_error, guess)
    if phase and pair != T_P and anywhere((state.q > 0) & (state.q < 1)):
        state = _metastable(state, phase, given, options)
    return Solved(state, substance, pair, label_of(substance, pair, imposed), extrapolate)


def _off_the_tables(state: State, on_error: str) -> Any:
    """The points that are outside both CoolProp's tables and our own range. Raises for them if it is to."""
    fluid, T, p = state.fluid, state.T, state.p
    T_min, T_max, p_max = fluid.range
    limit = {"T_min": T_min, "T_max": TABLE_TOP * T_max, "p_max": p_max}
    beyond = (T < T_min - _COLD_SLACK) | (T > limit["T_max"]) | (p > p_max * (1 + LINE_WIDTH))
    if anywhere(beyond):
        beyond = beyond & np.isnan(fluid.state(T, p, on_error="nan").T)
    if on_error == "raise" and anywhere(beyond):
        T, p = (float(np.ravel(x)[np.argmax(beyond)]) for x in (T, p))
        cause = "too-cold" if T < T_min else "too-hot" if T > limit["T_max"] else "too-dense"
        edges = "{:.6g} to {:.6g} K, up to {:.6g} Pa".format(*limit.values())
        message = f"{fluid.label} at {shown(T=T, p=p)}: inputs are not in range of a tabular backend ({edges})."
        raise OutOfRangeError(message, cause=cause, input={"T": T, "p": p}, limit=limit)
    return beyond


def _metastable(state: State, phase: Any, given: dict[str, Any], options: Mapping[str, Any]) -> State:
    """In place of a state with points inside the dome."""
    fluid: Any = state.fluid
    if "p" in given:
        return fluid.metastable(phase, **given, **options)
    (name,) = set(given) - {"T"}

    def density(T: float, value: float, q: float, stable: float) -> float:
        if not 0 < q < 1:
            return stable
        start = fluid.state(T, q=float(phase == "vapor"), extrapolate=True).rho
        grid = np.geomspace(start, fluid.critical.rho, _INTO_THE_DOME)
        grid = np.sort(grid[np.logical_and.accumulate(fluid.homogeneous(T, grid, on_error="nan").A1 > -1)])
        found = roots(lambda rho: getattr(fluid.homogeneous(T, rho), name), grid, value)
        return min(found, key=lambda rho: abs(rho - start), default=np.nan)

    rho = state.rho if name == "rho" else _each(density, state.T, given[name], state.q, state.rho)
    if name != "rho" and options["on_error"] == "raise" and np.isnan(rho).any():
        message = f"{fluid.label} has no {phase} with these T and {name}, not even a metastable one."
        raise StateError(message, cause="no-root")
    return fluid.homogeneous(state.T, rho if np.ndim(rho) else float(rho), on_error=options["on_error"])


def _each(function: Callable[..., float], *values: Any) -> Any:
    with np.errstate(invalid="ignore"):
        return np.vectorize(function, [float])(*values)


def _of_mixture(
    substance: Substance, pair: frozenset[str], given: dict[str, Any], phase: str | None, options: Mapping[str, Any]
) -> State:
    if set(given) not in map(set, substance.fluid.inputs) and "q" not in pair:
        raise NotOurs(f"a mixture's state from {' and '.join(given)}", cause="mixture pair")
    # Of several solutions CoolProp aims for the one that is not retrograde.
    branch = "normal" if substance.policy.normal_branch and "q" in pair else None
    return substance.fluid.state(**given, phase=phase, branch=branch, **options)


def _searched(fluid: Fluid, given: dict[str, Any], guess: float | None, options: Mapping[str, Any]) -> State:
    """As in CoolProp: of several densities the lowest, and of several temperatures the one nearest to the guess."""
    (name,) = set(given) - {"T", "q"}
    read = operator.attrgetter(name)

    def density(T: float, value: float) -> float:
        return next((x["rho"] for x in solutions(fluid, {"T": T}, read, value, options["extrapolate"])), np.nan)

    if "T" in given:
        rho = _each(density, given["T"], given[name])
        if options["on_error"] == "raise" and np.isnan(rho).any():
            raise StateError(f"{fluid.label} has no state in its range with these T and {name}.", cause="no-state")
        return fluid.state(given["T"], rho=rho if rho.ndim else float(rho), **options)
    asked = {"q": given["q"], name: given[name]}
    found = [x["T"] for x in solutions(fluid, {"q": given["q"]}, read, given[name], False)]
    if not found:
        raise StateError(f"{fluid.label} has no state with {shown(**asked)}.", cause="no-state", input=asked)
    if guess is None and len(found) > 1:
        places, limit = " and ".join(shown(T=T) for T in found), {"lower": found[0], "upper": found[-1]}
        message = f"{fluid.label} has {shown(**asked)} at {places}. Pick one by the T of update_with_guesses."
        raise StateError(message, cause="two-solutions", input=asked, limit=limit)
    return fluid.state(min(found, key=lambda T: abs(T - (guess or 0.0))), q=given["q"], **options)


def helmholtz_fluid(fluid: Any, what: str) -> Fluid:
    """The same fluid, if it is one Helmholtz equation."""
    if fluid.definition is None:
        raise UndefinedPropertyError(f"{fluid.label} has no {what}", cause="no-model")
    return fluid


def _on_the_line(fluid: Fluid, T: Any, p: Any, width: float) -> Any:
    return abs(p / fluid.state(T, q=0.0, extrapolate=True, on_error="nan").p - 1) < width


def melts(fluid: Any) -> bool:
    """Whether it has a published melting line, and not merely an estimated one that keeps states out of the solid."""
    return bool(fluid.definition) and any(not segment.stand_in for segment in fluid.definition.melting)


def _within_reach(
    substance: Substance, pair: frozenset[str], given: dict[str, Any], state: State, on_error: Any
) -> State:
    """The state, without the points that CoolProp refuses. Programs probe for these limits, and catch the error."""
    if "q" in pair or ("T" in pair and pair != T_P):
        return state
    fluid, T, p = substance.fluid, state.T, state.p
    T_min, T_max, _ = fluid.range
    frozen, hot, on_line = (T < T_min - _COLD_SLACK) & (pair != {"p", "rho"}), False, False
    if pair == T_P:
        if not melts(fluid) and anywhere(frozen):
            frozen = frozen & (p < fluid.state(T_min, q=0.0).p)
        if anywhere(T < fluid.critical.T):
            on_line = _on_the_line(fluid, T, p, LINE_WIDTH)
    else:
        hot = T > HOTTEST * T_max
    if melts(fluid) and (pair == T_P or pair in ISOBARIC):
        frozen = frozen | (p > fluid.melting_pressure(T + _COLD_SLACK))
    if anywhere(frozen):
        # Our own range knows where a liquid is colder than its triple point.
        frozen = frozen & np.isnan(fluid.state(**given, on_error=on_error).T)
    refused = frozen | hot | on_line
    if not anywhere(refused):
        return state
    if on_error != "raise":
        kept = {name: np.where(refused, np.nan, value) for name, value in given.items()}
        return fluid.state(**kept, extrapolate=True, on_error=on_error)
    first = state if type(T) is float else state.at(int(np.argmax(refused)))
    where = f"{fluid.label} at {shown(T=first.T, p=first.p)}"
    if pair == T_P:
        raise StateError(f"{where}: this is on the saturation line. Give Q, or impose a phase.", cause="on-line")
    limit = {"T_max": HOTTEST * T_max}
    raise OutOfRangeError(f"{where}: this is above {HOTTEST} T_max.", cause="too-hot", input=given, limit=limit)


_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_MATCHED = "Saturation pressure"  # programs look for these words
_SPELLINGS = {"q": "Q", ".liquid": "Q = 0", ".vapor": "Q = 1"}


def reworded(error: FrameworkError, policy: Policy) -> FrameworkError:
    """The error, with only such remedies as can be followed under this policy."""

    def spelling(option: Option) -> str | None:
        offered = option.name == "extrapolate" and not policy.fixed_signatures
        return in_python(option) if offered else _SPELLINGS.get(option.name)

    if error.remedy:
        error.args = (error.worded(spelling),)
    if error.cause == "on-line" and _MATCHED not in str(error):
        error.args = (f"{_MATCHED}: {error}",)
    return error


def without_options(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """For a function that has only CoolProp's arguments, so that its errors offer no others."""

    @functools.wraps(function)
    def call(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Result:
        try:
            return function(*arguments, **named)
        except FrameworkError as error:
            reworded(error, COOLPROP_RULES)
            raise

    return call
