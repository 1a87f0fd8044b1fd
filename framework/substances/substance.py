"""What every substance offers, whatever its kind of model."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, Self

import numpy as np

from ..backend import CHOICES, Backend, Boundary
from ..definition.record import Definition, Identity
from ..errors import FrameworkError, OutOfRangeError, StateError
from ..pickles import restores
from ..quantities.conventions import REFERENCES, Critical, Range
from ..quantities.formatting import html_table, shown
from ..quantities.numbers import Value
from ..quantities.properties import TABLE, named
from ..refusals import GIVE_QUALITY
from . import containers
from .context import PLAIN, Context
from .function import Function
from .options import check_choice, ordered
from .saturation import Saturation
from .state import State
from .state.solved import OnError

if TYPE_CHECKING:
    from ..definition.mixture_files.records import StatedUncertainty
    from .mixtures import Component

_EXPANDED = 0.95


class Substance:
    """One formulation of a fluid, a mixture or another medium; made by `load`.

    It is immutable, pickles, and is safe in threads. What only some substances have is a part that is None for the
    others (`boundary`, `components`, `definition`), or is told by `inputs`, `choices`, `coverages` and `has`.
    """

    __slots__ = ("__weakref__", "_backend", "_identity", "_reference")

    _backend: Any
    _identity: Identity
    _reference: str | None

    if TYPE_CHECKING:  # each kind has attributes of its own, and which kind `load` gives depends on a text

        def __getattr__(self, name: str) -> Any: ...

    def __repr__(self) -> str:
        reference = f", reference={self.reference}" if self.reference else ""
        return f"Substance({self.label}{reference})"

    def _repr_html_(self) -> str:
        return html_table((), self.facts(), self.label)

    @property
    def name(self) -> str:
        """The substance."""
        return self._identity.name

    @property
    def aliases(self) -> tuple[str, ...]:
        """Its other names."""
        return self._identity.aliases

    @property
    def formulation(self) -> str:
        """What tells this equation from others for the substance."""
        return self._identity.formulation

    @property
    def label(self) -> str:
        """``"name:formulation"``."""
        return f"{self.name}:{self.formulation}"

    @property
    def source(self) -> str:
        """The citation."""
        return self._identity.source

    @property
    def reference(self) -> str | None:
        """The reference state that was asked for."""
        return self._reference

    @property
    def molar_mass(self) -> Value:
        """kg/mol; NaN if it has none, or none that is the same for all its states."""
        return self._backend.molar_mass

    @property
    def R(self) -> Value:
        """The formulation's own gas constant, J/(kg K)."""
        return self._backend.R

    @property
    def range(self) -> Range:
        """`T_min`, `T_max` and `p_max`."""
        return self._backend.range

    @property
    def inputs(self) -> tuple[tuple[str, ...], ...]:
        """The combinations that `state` takes."""
        return self._backend.inputs

    @property
    def choices(self) -> tuple[str, ...]:
        """Which of the options `phase` and `branch` its `state` takes."""
        return tuple(self._backend.choices)

    @property
    def boundary(self) -> Boundary | None:
        """Where liquid meets vapour: a saturation "curve", a pseudo-pure fluid's "glide", an "envelope", or None."""
        return self._backend.boundary

    @property
    def critical(self) -> Critical:
        """`T`, `p` and `rho` of the equation's own critical point; of a pseudo-pure fluid, the one that is stated."""
        if self._backend.critical is None:
            raise StateError(f"{self.label} has no critical point", cause="no-critical-point")
        return self._backend.critical

    @property
    def acentric_factor(self) -> float:
        """Pitzer's, from its own critical point and its dew pressure at 0.7 Tc, extrapolated if need be."""
        Tc, pc = self.critical.T, self.critical.p
        return -1 - math.log10(self.state(0.7 * Tc, q=1.0, extrapolate=True).p / pc)

    @property
    def components(self) -> tuple[Component, ...] | None:
        """Those of a mixture; None for any other substance."""
        return None

    @property
    def composition(self) -> dict[str, Value] | None:
        """A mixture's mole fractions; None for any other substance."""
        return None

    @property
    def definition(self) -> Definition | None:
        """What the file of a pure fluid's Helmholtz equation says; None for any other substance."""
        return None

    @property
    def coverages(self) -> tuple[float, ...]:
        """The coverage of each method by which it states uncertainties; empty if it states none."""
        if self._stated_uncertainty:
            return (_EXPANDED,)
        return tuple(method.coverage for method in self.definition.uncertainty) if self.definition else ()

    @property
    def _stated_uncertainty(self) -> StatedUncertainty | None:
        """The one figure that a model without such methods may claim."""
        return None

    def has(self, name: str) -> bool:
        """Whether the formulation has the models that this property needs.

        Examples
        --------
        >>> framework.load("methane").has("prandtl"), framework.load("n-hexane").has("viscosity")
        (True, False)
        """
        name = name if name in TABLE else named(name)
        return name not in TABLE or self._backend.has(name)

    def samples(self) -> list[Self]:
        """Itself; or, for a solution that was loaded without a fraction, the same at a few fractions in its range."""
        return [self._like(self._backend.with_parameters(**x)) for x in self._backend.samples()] or [self]

    def facts(self) -> list[tuple[str, str]]:
        """What describes it to a person, as labels and texts."""
        identity, (T_min, T_max, p_max), critical = self._identity, self.range, self._backend.critical
        facts = [("also known as", ", ".join(filter(None, (*identity.aliases, identity.cas)))), ("source", self.source)]
        if self.molar_mass == self.molar_mass:
            facts += [
                ("molar mass", f"{self.molar_mass * 1e3:.10g} g/mol"),
                ("gas constant", f"{self.R:.10g} J/(kg K)"),
            ]
        facts.append(("range", f"{T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa"))
        facts += [
            ("critical point", critical and in_words(critical)),
            *self._backend.facts(),
            ("notes", identity.notes),
        ]
        return [fact for fact in facts if fact[1]]

    def state(
        self,
        T: Value = None,
        p: Value = None,
        *,
        phase: Literal["liquid", "vapor"] | None = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
        **others: Value,
    ) -> State:
        """The state at one of its `inputs`, which are numbers or arrays that broadcast. See `Fluid.state`."""
        branch = others.pop("branch", None)
        return self._state({"T": T, "p": p, **others}, phase, branch, extrapolate, on_error)

    def saturation(
        self, T: Value = None, p: Value = None, *, extrapolate: bool = False, on_error: OnError = "raise"
    ) -> Saturation:
        """Liquid and vapour in equilibrium at a temperature or a pressure. The options are those of `state`.

        Examples
        --------
        >>> round(framework.load("ethanol").saturation(p=101325).T, 2)
        351.57
        """
        if (boundary := self._backend.boundary) is None:
            raise StateError(f"{self.label} has one phase only, and so no saturation line", cause="one-phase")
        if boundary is Boundary.ENVELOPE:
            message = f"{self.label} is a mixture, whose bubble and dew points differ."
            raise StateError(message, cause="two-lines", remedy=[GIVE_QUALITY])
        if (T is None) == (p is None):
            raise StateError("saturation takes either T or p")
        name, value = ("T", T) if p is None else ("p", p)
        context = self._context(extrapolate, on_error)
        if type(value) in PLAIN:
            return context.saturation(name, value)
        return containers.saturation(context, functools.partial(context.saturation, name), {name: value})

    def function(
        self,
        inputs: Sequence[str],
        outputs: Sequence[str],
        *,
        phase: Literal["liquid", "vapor"] | None = None,
        extrapolate: bool = False,
    ) -> Function:
        """A function from its inputs to a tuple of properties, for Python and for code that numba compiles.

        Parameters
        ----------
        inputs
            One of the combinations of `state`, in the order of the function's arguments.
        outputs
            Names of a State's numbers. One that has no value at a state is NaN, and all are NaN for a refused state.
        phase, extrapolate
            As for `state`.

        Examples
        --------
        >>> f = framework.load("methane").function(("p", "T"), ("rho", "w"))
        >>> [round(x, 2) for x in f(5e6, 300)], f(5e6, 30)
        ([34.97, 439.25], (nan, nan))
        """
        return Function(self._context(extrapolate, "nan"), inputs, outputs, phase)

    def _state(self, given: Mapping[str, Value], phase: Any, branch: Any, extrapolate: Any, on_error: Any) -> State:
        inputs = ordered(self._backend, tuple([name for name in given if given[name] is not None]))
        if phase is not None or branch is not None:
            for option, value in zip(CHOICES, (phase, branch), strict=True):
                check_choice(self._backend, inputs, option, value)
        return self._solved(self._context(extrapolate, on_error), inputs, phase or branch, [given[x] for x in inputs])

    def _solved(self, context: Context, inputs: tuple[str, ...], choice: str | None, values: list[Value]) -> State:
        return context.carried(inputs, choice, *values)

    def _context(self, extrapolate: Any, on_error: Any) -> Context:
        try:
            return Context(self, self._backend, *OPTIONS[extrapolate, on_error])
        except (KeyError, TypeError):
            raise FrameworkError(
                f'extrapolate must be True or False, and on_error "raise" or "nan"; given {extrapolate!r}, {on_error!r}'
            ) from None

    def _like(self, backend: Any) -> Self:
        """The same substance on a backend with other parameters."""
        raise NotImplementedError

    def _offsets(self, reference: str) -> tuple[Value, Value]:
        """What moves its h and s to a reference state."""
        where, h, s = REFERENCES[reference]
        branch = "lower" if "branch" in self.choices else None
        liquid = self.boundary and self._state({**where, "q": 0.0}, None, branch, False, "nan")
        if not liquid or _missing(liquid.T, self._backend):
            raise OutOfRangeError(
                f"{self.name} has no bubble point at {shown(**where)}, where the {reference} reference state is. "
                "Choose another reference.",
                cause="no-reference",
                input=where,
            )
        return h - liquid.h, s - liquid.s


OPTIONS = {(x, on_error): (x, on_error == "nan") for x in (False, True) for on_error in ("raise", "nan")}
"""From `extrapolate` and `on_error` to what a Context takes."""


def _missing(T: Value, backend: Backend) -> bool:
    return bool(np.any(functools.reduce(np.logical_and, (x == x for x in backend.parameters.values()), T != T)))


def in_words(point: Any) -> str:
    """A point such as the critical one."""
    return f"{point.T:.7g} K, {point.p / 1e6:.6g} MPa, {point.rho:.6g} kg/m3"


@restores("context")
@restores("mixture context")
def _restored_context(fluid: Substance, extrapolate: bool, lenient: bool) -> Context:
    return fluid._context(extrapolate, "nan" if lenient else "raise")
