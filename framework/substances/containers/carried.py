"""A State and a Saturation whose results come through a carrier."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from operator import attrgetter, methodcaller
from typing import Any

from ...backend import Question
from ...errors import FrameworkError
from ...pickles import reduced, restores
from ...quantities.numbers import like
from ...quantities.properties import MOLAR, SI, checked
from ..cautions import CAUSES
from ..saturation import Saturation
from ..spreads import Plan, planned
from ..state import State, Value, derivatives, gaps
from ..state.solved import OnError
from ..uncertainty import check_asked, check_name
from .carrier import Carrier, Reading


def _through(name: str, unit: str | None = None) -> Any:
    return property(lambda self: self._carrier.get(attrgetter(name), name, SI.get(name, unit)))


def _component(name: str, key: str, solved: Any) -> Any:
    return getattr(solved, name)[key]


def _caution(cause: str, names: list[str], solved: Any) -> Any:
    return like(solved.T, 1.0 * solved.cautions_of(names).get(cause, False))


def _uncertainty(name: str, solved: Any, **spreads: Any) -> Any:
    return solved.uncertainty(name, **spreads)


def _planned_uncertainty(name: str, plan: Plan, solved: Any, **given: Any) -> Any:
    return solved.uncertainty(name, **plan.filled(given)._asdict())


@restores("carried state")
class CarriedState(State):
    __slots__ = ("_carrier",)

    def __init__(self, context: Any, carrier: Carrier) -> None:
        self._context, self._carrier = context, carrier

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("carried state", self._context, self._carrier)

    T, p, rho, q, phase = map(_through, ("T", "p", "rho", "q", "phase"))
    molar_mass = _through("molar_mass", "kg/mol")

    def helmholtz(self, n_tau: int = 0, n_delta: int = 0, part: Any = "residual") -> Value:
        name = derivatives.helmholtz_name(n_tau, n_delta, part)
        return self._carrier.get(methodcaller("helmholtz", n_tau, n_delta, part), name, "")

    def cautions_of(self, properties: Iterable[str]) -> dict[str, Value]:
        names, plain = checked(properties), self.unwrapped()
        # Which of them hold is not known of lazy states.
        possible = CAUSES if self._context.backend.wary & {"", *names} else ()
        return {
            cause: self._carrier.get(partial(_caution, cause, names), cause, "") > 0
            for cause in (plain.cautions_of(names) if plain else possible)
        }

    def coverage(self, name: str) -> Value:
        return self._carrier.get(methodcaller("coverage", check_asked(name, self.fluid, None)), f"coverage({name})", "")

    def transport(self, name: str, *, limits: Any) -> Value:
        gaps.check_transport(name, limits)
        return self._carrier.get(methodcaller("transport", name, limits=limits), name, SI[name])

    def uncertainty(
        self,
        name: str,
        *,
        T: Value = 0,
        p: Value = 0,
        composition: Any = None,
        correlation: Any = None,
        equation: Value = None,
    ) -> Value:
        plan, given = planned(composition, correlation, T=T, p=p, equation=equation)
        call = partial(_planned_uncertainty, check_asked(name, self.fluid, equation), plan)
        return self._carrier.read(Reading(call, f"U({name})", SI[name]), given)

    def unwrapped(self) -> State | None:
        return self._carrier.core()

    def with_errors(self, on_error: OnError) -> State:
        return CarriedState(self._context, self._carrier.part(methodcaller("with_errors", on_error)))

    def at(self, index: Any) -> State:
        plain = self.unwrapped()
        if plain is None:
            raise FrameworkError("compute lazy inputs before taking points of their states", cause="lazy")
        return plain.at(index)

    def _read(self, name: str) -> Value:
        return self._carrier.get(attrgetter(name), name, SI[name])

    def _derivative(self, asked: Question) -> Value:
        method = "derivative" if len(asked.names) == 3 else "second_derivative"
        call = methodcaller(method, *asked.names, two_phase=asked.two_phase)
        return self._carrier.get(call, derivatives.name_of(asked), derivatives.unit_of(asked))

    def _molar(self, name: str) -> Value:
        return self._carrier.get(attrgetter(f"molar.{name}"), name, MOLAR.get(name, SI[name]))

    def _by_component(self, name: str) -> dict[str, Value]:
        fluid = self._context.fluid
        keys = [part.name for part in fluid.components or [fluid]]
        return {key: self._carrier.get(partial(_component, name, key), key, "") for key in keys}

    def _side(self, name: str) -> State:
        return CarriedState(self._context, self._carrier.part(attrgetter(name)))


@restores("carried saturation")
class CarriedSaturation(Saturation):
    __slots__ = ("_carrier", "_context")

    def __init__(self, context: Any, carrier: Carrier) -> None:
        self._context, self._carrier = context, carrier
        self._liquid = CarriedState(context, carrier.part(attrgetter("liquid")))
        self._vapor = CarriedState(context, carrier.part(attrgetter("vapor")))

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("carried saturation", self._context, self._carrier)

    latent_heat, dp_dT = map(_through, ("latent_heat", "dp_dT"))

    def with_errors(self, on_error: OnError) -> Saturation:
        return CarriedSaturation(self._context, self._carrier.part(methodcaller("with_errors", on_error)))

    def uncertainty(self, name: str = "p", *, T: Value = 0) -> Value:
        return self._carrier.read(Reading(partial(_uncertainty, check_name(name, ("p",))), "U(p)", SI["p"]), {"T": T})

    def coverage(self, name: str = "p") -> Value:
        return self._carrier.get(methodcaller("coverage", check_name(name, ("p",))), "coverage(p)", "")
