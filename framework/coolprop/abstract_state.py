"""CoolProp's low-level interface."""

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ..errors import FluidFileError, FrameworkError, StateError, UndefinedPropertyError, unknown
from ..substances.state import State
from . import components, derivatives, facts, interactions, lines
from .adapter import all_passable, passable
from .constants import phases
from .fast_path import NOWHERE
from .fluid_constants import constant
from .getters import Getters
from .keys import CONSTANT, key_of
from .original import ORIGINAL, NotOurs
from .outputs import checked, reader, wetness
from .records import CriticalState, PhaseEnvelopeData, SimpleState
from .solving import melts
from .substances import Substance

_PHASES = tuple(phases)
_NEVER_SET = ("T", "P", "Q", "Dmass", "Dmolar")  # CoolProp gives these as -inf for the sides of a state of one phase


@all_passable
class AbstractState(Getters):
    """``AbstractState(backend, fluid)``: CoolProp's mutable state, with its methods and units.

    A state outside the range is refused, unless ``extrapolate=True`` is given here or to `update`. After a refusal the
    object holds no state, and can be updated again. Like CoolProp's, it belongs to one thread at a time.

    Examples
    --------
    >>> from framework.coolprop import PT_INPUTS, AbstractState
    >>> state = AbstractState("HEOS", "Methane")
    >>> state.update(PT_INPUTS, 5e6, 300)
    >>> round(state.rhomass(), 4), state.phase().name
    (34.9717, 'iphase_supercritical')
    """

    __slots__ = ()

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Callable[..., Any]: ...

    def keyed_output(self, parameter: int) -> float:
        return self._output(key_of(parameter))

    def trivial_keyed_output(self, parameter: int) -> float:
        """A constant of the fluid."""
        return _constant(self._substance, parameter)

    def phase(self) -> Any:
        return _PHASES[int(self._output("Phase"))]

    def saturated_liquid_keyed_output(self, parameter: int) -> float:
        return self._of_side(0.0, key_of(parameter))

    def saturated_vapor_keyed_output(self, parameter: int) -> float:
        return self._of_side(1.0, key_of(parameter))

    def _side(self, q: float) -> State:
        state, substance = (solved := self._solved())[:2]
        if (share := wetness(solved)) != share:
            raise UndefinedPropertyError("a state of one phase has no saturated sides", cause="one-phase")
        if substance.mixed or state.q == state.q:
            return state.vapor if q else state.liquid
        return substance.fluid.state(p=state.p, q=q, extrapolate=state.extrapolate)

    def _of_side(self, q: float, key: str) -> float:
        solved = self._solved()
        if self._mode.policy.placeholders and key in _NEVER_SET and (share := wetness(solved)) != share:
            return -math.inf
        side = solved._replace(state=self._side(q))
        return checked(key, reader(key)(side))

    def _derivative(self, take: Callable[..., Any], parameters: Sequence[int], *more: float) -> float:
        return checked("this derivative", take(self._solved(), *map(key_of, parameters), *more))

    def first_partial_deriv(self, of: int, wrt: int, const: int) -> float:
        if self._point is not NOWHERE:
            route, a, b = self._last
            if (value := route.reader((key_of(of), key_of(wrt), key_of(const)))(self._point, a, b)) == value:
                return value
        return self._derivative(derivatives.partial, (of, wrt, const))

    def second_partial_deriv(self, of: int, wrt: int, const: int, wrt2: int, const2: int) -> float:
        return self._derivative(derivatives.partial, (of, wrt, const, wrt2, const2))

    def first_saturation_deriv(self, of: int, wrt: int) -> float:
        return self._derivative(derivatives.saturation, (of, wrt))

    def second_saturation_deriv(self, of: int, wrt: int, wrt2: int) -> float:
        return self._derivative(derivatives.saturation, (of, wrt, wrt2))

    def first_two_phase_deriv(self, of: int, wrt: int, const: int) -> float:
        return self._derivative(derivatives.two_phase, (of, wrt, const))

    def second_two_phase_deriv(self, of: int, wrt: int, const: int, wrt2: int, const2: int) -> float:
        return self._derivative(derivatives.two_phase, (of, wrt, const, wrt2, const2))

    def first_two_phase_deriv_splined(self, of: int, wrt: int, const: int, q_end: float) -> float:
        return self._derivative(derivatives.splined, (of, wrt, const), q_end)

    def neff(self) -> float:
        """The effective hardness of the molecules' repulsion."""
        state = derivatives.formula(self._solved())
        return 3 * state.A2 / state.A5

    def _one_fluid(self, what: str) -> Any:
        if self._substance.mixed:
            raise NotOurs(f"{what} of a mixture", cause="mixture property")
        return self._substance.fluid

    def _component(self, index: int) -> int:
        if index not in range(len(self._substance.names)):
            raise FluidFileError(f"there is no component {index!r:.80} in {'&'.join(self._substance.names)}")
        return int(index)

    def fugacity_coefficients(self) -> list[float]:
        state: Any = self._solved().state
        return list(state.fugacity_coefficients.values()) if self._substance.mixed else [state.fugacity_coefficient]

    def fugacities(self) -> list[float]:
        state: Any = self._solved().state
        return components.fugacities(state) if self._substance.mixed else [state.fugacity_coefficient * state.p]

    def chemical_potentials(self) -> list[float]:
        state, substance = self._solved()[:2]
        return components.chemical_potentials(substance.fluid, state) if substance.mixed else [state.molar.g]

    def fugacity_coefficient(self, index: int) -> float:
        return self.fugacity_coefficients()[self._component(index)]

    def fugacity(self, index: int) -> float:
        return self.fugacities()[self._component(index)]

    def chemical_potential(self, index: int) -> float:
        return self.chemical_potentials()[self._component(index)]

    def set_mole_fractions(self, fractions: Sequence[float]) -> None:
        self._compose(fractions, "mole")

    def set_mass_fractions(self, fractions: Sequence[float]) -> None:
        self._compose(fractions, "mass")

    def set_volu_fractions(self, fractions: Sequence[float]) -> None:
        raise FluidFileError("fractions by volume are for INCOMP; give them by moles or by mass", cause="fractions")

    def _fractions(self, whose: Any, kind: str = "composition") -> list[float]:
        if not self._substance.mixed:
            return [1.0]
        return list(getattr(whose, kind).values()) if self._substance.composed else []

    def get_mole_fractions(self) -> list[float]:
        return self._fractions(self._substance.fluid)

    def get_mass_fractions(self) -> list[float]:
        return self._fractions(self._substance.fluid, "mass_fractions")

    def mole_fractions_liquid(self) -> list[float]:
        return self._fractions(self._side(0.0))

    def mole_fractions_vapor(self) -> list[float]:
        return self._fractions(self._side(1.0))

    mole_fractions_liquid_double, mole_fractions_vapor_double = mole_fractions_liquid, mole_fractions_vapor

    def fluid_names(self) -> list[str]:
        return list(self._substance.names)

    def name(self) -> str:
        if self._substance.mixed:
            raise UndefinedPropertyError("a mixture has no one name; see fluid_names", cause="no-model")
        return self._substance.names[0]

    def backend_name(self) -> str:
        backend = self._substance.backend
        return (self._substance.mixed and backend.mixture_name) or backend.name

    def fluid_param_string(self, name: str) -> str:
        return facts.of_substance(self._substance, name)

    def get_fluid_constant(self, index: int, parameter: int) -> float:
        """A constant of one component."""
        place, substance = self._component(index), self._substance
        if substance.mixed:
            substance = self._mode.component(substance, place)
        return _constant(substance, parameter)

    def get_reducing_state(self) -> SimpleState:
        return self.get_state("reducing")

    def get_state(self, name: str) -> SimpleState:
        """The point that is "critical", "reducing", "triple_liquid" or "triple_vapor"."""
        self._one_fluid(f"the {name} state")
        names = ("critical", "reducing", "triple_liquid", "triple_vapor")
        if name not in names:
            raise StateError(unknown("fixed point", name, names))
        if name in names[:2]:
            return SimpleState(*self._fixed_point(name))
        state = self._substance.fluid.state(constant(self._substance, "T_triple"), q=float(name == "triple_vapor"))
        return SimpleState(state.T, state.p, state.molar.rho)

    def all_critical_points(self) -> list[CriticalState]:
        """Of a mixture, the stable one on its envelope, if it has one."""
        self._substance.require_fractions()
        if self._substance.mixed and self._substance.fluid.envelope("nan").critical is None:
            return []
        T, p, rho = self._fixed_point("critical")
        return [CriticalState(T, p, rho, stable=True)]

    def _fixed_point(self, name: str) -> list[float]:
        return [constant(self._substance, f"{x}_{name}") for x in ("T", "p", "rhomolar")]

    def true_critical_point(self) -> tuple[float, float]:
        """T and the molar density."""
        return constant(self._substance, "T_critical"), constant(self._substance, "rhomolar_critical")

    def ideal_curve(self, kind: str) -> tuple[list[float], list[float]]:
        """T and p along "Ideal", "Boyle", "Joule-Inversion" or "Joule-Thomson", from its hot end."""
        return lines.ideal_curve(self._one_fluid("an ideal curve"), kind)

    def get_binary_interaction_double(self, i: int, j: int, parameter: str) -> float:
        """ "betaT", "gammaT", "betaV", "gammaV" or "Fij", for this order of the two; or a cubic's "kij"."""
        return interactions.read(self._substance, i, j, parameter)

    def set_binary_interaction_double(self, i: int, j: int, parameter: str, value: float) -> None:
        changed = interactions.with_parameter(self._substance, i, j, parameter, value)
        self._change(changed, "set_binary_interaction_double", i, j, parameter, value)

    def apply_simple_mixing_rule(self, i: int, j: int, rule: str) -> None:
        """Replace a pair's betas and gammas by those of "linear" or "Lorentz-Berthelot"."""
        self._change(interactions.with_rule(self._substance, i, j, rule), "apply_simple_mixing_rule", i, j, rule)

    def has_melting_line(self) -> bool:
        return melts(self._substance.fluid)

    def melting_line(self, parameter: int, given: int, value: float) -> float:
        """T at a pressure, p at a temperature, or an end of the line."""
        return lines.melting(self._one_fluid("the melting line"), key_of(parameter), given, value)

    def saturation_ancillary(self, parameter: int, Q: int, given: int, value: float) -> float:
        """From the equation itself, which CoolProp's ancillary curves approximate."""
        self._one_fluid("an ancillary curve")
        return lines.saturated(self._substance, key_of(parameter), Q, key_of(given), value)

    def build_phase_envelope(self, level: str = "") -> None:
        self._substance.require_fractions()
        self._envelope = lines.Envelope(self._substance)

    def get_phase_envelope_data(self) -> PhaseEnvelopeData:
        """Empty until `build_phase_envelope` is called."""
        return self._envelope.data() if self._envelope else PhaseEnvelopeData()


def _constant(substance: Substance, parameter: int) -> float:
    if (key := key_of(parameter)) not in CONSTANT:
        raise UndefinedPropertyError(f"{key} is not a constant of a fluid", cause="unknown-property")
    return constant(substance, key)


def _answer(name: str, value: Any) -> Callable[..., Any]:
    return passable(lambda self: value, name)


def _lacking(name: str) -> Callable[..., Any]:
    def method(self: Any, *arguments: Any) -> Any:
        label = self._one_fluid(name).label
        if self._substance.backend.cubic:
            raise NotOurs(f"{name} of a cubic equation", cause="cubic equation")
        raise FrameworkError(f"AbstractState.{name} is not offered for {label}", cause="not-offered")

    return passable(method, name)


def _changing(name: str) -> Callable[..., Any]:
    def method(self: Any, *arguments: Any) -> Any:
        self._hand_over(name)
        return ORIGINAL.method(self._foreign, self._twin, name, *arguments)

    return passable(method, name)


_ANSWERS = {
    **dict.fromkeys(("using_mole_fractions", "available_in_high_level"), True),
    **dict.fromkeys(("using_mass_fractions", "using_volu_fractions"), False),
    "build_options_json": "",
}
_LACKING = """build_spinodal get_spinodal_data conductivity_contributions viscosity_contributions conformal_state
    criticality_contour_values get_binary_interaction_string get_fluid_parameter_double set_T tangent_plane_distance"""
_CHANGING = "change_EOS set_binary_interaction_string set_cubic_alpha_C set_fluid_parameter_double"

for _method in (
    *(_answer(name, value) for name, value in _ANSWERS.items()),
    *map(_lacking, _LACKING.split()),
    *map(_changing, _CHANGING.split()),
):
    setattr(AbstractState, _method.__name__, _method)
