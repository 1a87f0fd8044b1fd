"""A formulation of a substance, ready to compute."""

from __future__ import annotations

import itertools
import os
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np

from ..backends.pure import reference_state, refusals
from ..backends.pure.build import Engine
from ..backends.pure.phases import Critical
from ..backends.pure.routes import HOMOGENEOUS
from ..backends.pure.running import Known, Point, Runner
from ..definition import catalog, derived, loading, references
from ..definition.mixtures import files
from ..definition.mixtures.parameters import estimate_named
from ..definition.mixtures.records import MixtureFile
from ..definition.record import Definition, FluidFile, Named, Reducing
from ..disk import cache
from ..errors import FluidFileError, FrameworkError, StateError
from ..pickles import reduced, restores
from ..quantities.conventions import Range, reference_named
from ..quantities.formatting import html_table
from ..quantities.numbers import SCALARS, Value, as_numbers, like, magnitude
from ..quantities.pairs import INPUTS, PAIRS
from ..quantities.properties import TABLE, named
from . import containers, own_checks
from .function import Function
from .mixtures.fractions import is_composition
from .mixtures.mixture import mixture_from, mixture_of
from .saturation import Saturation
from .state import State
from .state.solved import OnError, make_state, saturated_state

if TYPE_CHECKING:
    from ..symbolic.equation import Symbolic

_PAIR_OF = {tuple(name not in pair for name in INPUTS): pair for pair in PAIRS}
_new = object.__new__
_PLAIN = SCALARS | {np.ndarray}


class Dome(NamedTuple):
    """A two-phase region. A formulation that jumps at a temperature has one on each side, the colder first.

    Attributes
    ----------
    apex
        `T`, `p` and `rho` of its top.
    T_low, T_high
        From where its saturation curve is known, and where the formulation jumps (infinite if it does not).
    prescribed
        Whether the formulation gives the saturation pressure, which otherwise follows from equal Gibbs energies.
    """

    apex: Critical
    T_low: float
    T_high: float
    prescribed: bool


def load(what: str | os.PathLike[str], *, reference: str | None = None, estimate: str | None = None) -> Any:
    """Load a `Fluid`, or a `Mixture`.

    Parameters
    ----------
    what
        A name, alias or CAS number in any letter case; ``"name:formulation"``; or the path of a YAML file.
        The name of a blend, a file with ``components``, and ``"methane=0.9,ethane=0.1"`` give a mixture.
    reference
        Moves the zero of h and s: "IIR", "ASHRAE" or "NBP". The default is the file's own.
    estimate
        For the pairs of a mixture that have no parameters: "linear" or "lorentz-berthelot".

    Raises
    ------
    FluidFileError
        If the fluid is unknown or its file is faulty.
    OutOfRangeError
        If the fluid has no saturated liquid at the reference state.

    Examples
    --------
    >>> framework.load("CH4").name
    'methane'
    """
    reference = reference_named(reference)
    estimate_named(estimate)
    if is_composition(what):
        return mixture_from(what, "mole", None, False, reference, estimate=estimate)
    file = files.find(what)
    return mixture_of(file, reference, estimate) if isinstance(file, MixtureFile) else _checked(file, reference)


def as_fluid(what: Fluid | str | os.PathLike[str]) -> Fluid:
    return what if isinstance(what, Fluid) else _checked(catalog.find(what))


def _checked(file: FluidFile, reference: str | None = None) -> Fluid:
    fluid = fluid_of(file, reference)
    own_checks.warn_if_failing(fluid.file, fluid_of)
    return fluid


# Fluids are immutable, so equal requests share one; a worker then sets up each fluid once.
_fluids: dict[tuple[Any, ...], Fluid] = {}
_MOST_SHARED = 256


def fluid_of(file: FluidFile, reference: str | None = None, shift: tuple[float, ...] = ()) -> Fluid:
    file = references.attached(file)
    companions = cache.digest(*(table or b"" for table in file.companions.values()))
    key = (file.checksum, companions, file.origin, reference, shift)
    with cache.exclusive():
        if key not in _fluids:
            if len(_fluids) >= _MOST_SHARED:
                del _fluids[next(iter(_fluids))]
            _fluids[key] = Fluid(file, reference, shift)
        return _fluids[key]


derived.builds_fluids(fluid_of)


@restores("fluid")
def _restored(
    text: bytes, companions: dict[str, bytes | None], origin: str, checksum: str, reference: Any, *shift: float
) -> Fluid:
    file = loading.parse(text, origin)._replace(companions=Named(companions), checksum=checksum)
    return fluid_of(file, reference, shift)


class Context(Runner):
    """What a state remembers of the call that made it."""

    __slots__ = ("fluid",)

    def __init__(self, fluid: Fluid, engine: Engine, extrapolate: bool, lenient: bool) -> None:
        super().__init__(engine, extrapolate, lenient)
        self.fluid = fluid

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("context", self.fluid, self.extrapolate, self.lenient)

    def variant(self, *, extrapolate: bool | None = None, on_error: OnError, own_zeros: bool = False) -> Context:
        """With other options; with `own_zeros`, of the fluid that has the file's own zero of h and s."""
        fluid = fluid_of(self.fluid.file) if own_zeros and (self.fluid.reference or self.fluid._shift) else self.fluid
        return fluid._context(self.extrapolate if extrapolate is None else extrapolate, on_error)

    def at(self, point: Point, known: Known | None = None) -> State:
        return make_state(self, point, known)

    def state(self, pair: tuple[str, str], phase: str | None, a: Any, b: Any) -> State:
        return make_state(self, *self.solve(pair, a, b, phase))

    def carried(self, pair: tuple[str, str], phase: str | None, a: Any, b: Any) -> State:
        """As `state`, for inputs in any container."""
        if type(a) in _PLAIN and type(b) in _PLAIN:
            return self.state(pair, phase, a, b)
        return containers.state(self, partial(self.state, pair, phase), dict(zip(pair, (a, b), strict=True)))

    def saturation(self, name: str, value: Any) -> Saturation:
        if self.engine.glides:
            raise refusals.two_lines(self.engine.label)
        T, p, liquid, vapor, dp_dT = self.sides(name, value)
        return Saturation(
            saturated_state(self, "liquid", T, p, liquid), saturated_state(self, "vapor", T, p, vapor), dp_dT
        )


@restores("context")
def _restored_context(fluid: Fluid, extrapolate: bool, lenient: bool) -> Context:
    return fluid._context(extrapolate, "nan" if lenient else "raise")


class Fluid:
    """One formulation of a pure substance; made by `load`. It is immutable, pickles, and is safe in threads."""

    __slots__ = ("__weakref__", "_contexts", "_engine", "_file", "_plain", "_reference", "_shift")

    def __init__(self, file: FluidFile, reference: str | None, shift: tuple[float, ...] = ()) -> None:
        self._file, self._reference, self._shift = file, reference, shift
        try:
            self._engine = engine = Engine(file.definition, references.reference_of(file))
        except FluidFileError as error:
            raise error.restated(f"{file.origin}: {error.statement}") from None
        if chosen := reference or file.definition.reference:
            reference_state.move_to(engine, chosen, extrapolate=not reference)
        if shift:
            engine.shift(*shift)
        self._contexts = {
            (extrapolate, on_error): Context(self, engine, extrapolate, on_error == "nan")
            for extrapolate, on_error in itertools.product((False, True), ("raise", "nan"))
        }
        self._plain = self._contexts[False, "raise"]

    def __reduce__(self) -> tuple[Any, ...]:
        _, text, companions, origin, checksum = self._file
        return reduced("fluid", text, dict(companions), origin, checksum, self._reference, *self._shift)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fluid) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[Any, ...]:
        return self._file.checksum, self._reference, self._shift, *self._file.companions.values()

    def __repr__(self) -> str:
        T_min, T_max, p_max = self.range
        reference = f", reference={self.reference}" if self.reference else ""
        reference += ", h and s shifted by {:g} and {:g}".format(*self._shift) if self._shift else ""
        return f"Fluid({self.label}, {T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa{reference})"

    def _repr_html_(self) -> str:
        return html_table((), facts_of(self), self.label)

    @property
    def file(self) -> FluidFile:
        """What it was made from: `text`, `companions`, `origin` and `checksum`."""
        return self._file

    @property
    def definition(self) -> Definition:
        """What its file says, as frozen records in SI units. Later releases may add fields, so read them by name."""
        return self._file.definition

    @property
    def label(self) -> str:
        """``"name:formulation"``."""
        return self._engine.label

    @property
    def name(self) -> str:
        """The substance."""
        return self._file.definition.identity.name

    @property
    def formulation(self) -> str:
        """What tells this equation from others for the substance."""
        return self._file.definition.identity.formulation

    @property
    def source(self) -> str:
        """The citation."""
        return self._file.definition.identity.source

    @property
    def reference(self) -> str | None:
        """The reference state that was asked of `load`."""
        return self._reference

    @property
    def molar_mass(self) -> float:
        """kg/mol."""
        return self._file.definition.constants.molar_mass

    @property
    def R(self) -> float:
        """The formulation's own gas constant, J/(kg K)."""
        return self._file.definition.constants.gas_constant

    @property
    def range(self) -> Range:
        """`T_min`, `T_max` and `p_max`."""
        span = self._file.definition.range
        return Range(span.T_min, span.T_max, span.p_max)

    @property
    def reducing(self) -> Reducing:
        """The `T` and `rho` that make `tau` and `delta`."""
        return self._file.definition.constants.reducing

    @property
    def critical(self) -> Critical:
        """`T`, `p` and `rho` of the equation's own critical point; of a pseudo-pure fluid, the one that is stated."""
        return self._engine.critical

    @property
    def pseudo_pure(self) -> bool:
        """Whether it is a mixture of fixed composition, with prescribed bubble and dew lines."""
        return self._engine.pseudo_pure

    @property
    def domes(self) -> tuple[Dome, ...]:
        """Its two-phase regions; all but a formulation that jumps have one."""
        if self.pseudo_pure:
            return (Dome(self.critical, self._engine.coldest_line, np.inf, True),)
        return tuple(Dome(x.apex, x.T_low, x.T_high, x.prescribed) for x in self._engine.regions)

    @property
    def symbolic(self) -> Symbolic:
        """SymPy expressions `alpha` and `A0`...`A5`, in the symbols `delta` and `tau`."""
        with cache.exclusive():
            return self._engine.formulas.equation.symbolic

    def code(self) -> str:
        """The generated Python source that its kernels are compiled from."""
        return self._engine.source()

    def has(self, name: str) -> bool:
        """Whether the formulation has the models that this property needs.

        Examples
        --------
        >>> framework.load("methane").has("prandtl"), framework.load("n-hexane").has("viscosity")
        (True, False)
        """
        row = TABLE.get(name) or TABLE.get(named(name))
        return row is None or all(getattr(self._file.definition, block) for block in row.needs)

    def melting_pressure(self, T: Value, solid: Literal["above", "below"] = "above") -> Value:
        """The pressure in Pa above which it is solid at T; infinite where its file has no melting line.

        With ``solid="below"`` it is that under which it is solid, as cold water is; zero where there is none.
        """
        if solid not in ("above", "below"):
            raise StateError(f'solid must be "above" or "below"; it is {solid!r:.80}')
        T = as_numbers("T", magnitude("T", T, self.molar_mass))
        return like(T, self._engine.melting_pressure(T, solid))

    def shifted(self, *, h: float = 0.0, s: float = 0.0) -> Fluid:
        """The same fluid with these added to every enthalpy and entropy, in J/kg and J/(kg K).

        Examples
        --------
        >>> methane = framework.load("methane")
        >>> ambient = methane.state(298.15, 101325)
        >>> round(methane.shifted(h=-ambient.h, s=-ambient.s).state(300, 101325).h)
        4133
        """
        added = [as_numbers(name, magnitude(name, x, self.molar_mass)) for name, x in (("h", h), ("s", s))]
        if not all(type(x) is float and np.isfinite(x) for x in added):
            raise StateError("h and s must each be one finite number")
        shift = tuple(old + new for old, new in zip(self._shift or (0.0, 0.0), added, strict=True))
        return fluid_of(self._file, self._reference, shift if any(shift) else ())

    def state(
        self,
        T: Value = None,
        p: Value = None,
        *,
        rho: Value = None,
        h: Value = None,
        s: Value = None,
        u: Value = None,
        q: Value = None,
        phase: Literal["liquid", "vapor"] | None = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> State:
        """The state at a pair of inputs, which are numbers or arrays that broadcast.

        Parameters
        ----------
        T, p, rho, h, s, u, q
            In SI units per mass; q is the mass fraction of vapour. Give one of the pairs T-p, T-rho, T-s, T-q,
            p-rho, p-h, p-s, p-u, p-q, h-s, rho-h, rho-s, rho-u and rho-q.
        phase
            For T and p: picks that root, metastable or not.
        extrapolate
            Lifts the limits of the range and the solid.
        on_error
            With "nan" a bad point is NaN, here and when a property is read, and the others are computed.

        Raises
        ------
        OutOfRangeError
            If a state is outside the range, or in the solid.
        StateError
            If the inputs are not a pair, no state has them, or T and p are on the saturation line.

        Examples
        --------
        >>> methane = framework.load("methane")
        >>> methane.state([300, 400], 5e6).rho.round(3)
        array([34.972, 24.598])
        >>> round(methane.state(p=1e6, h=methane.state(300, 5e6).h).T, 2)
        282.45
        """
        if phase is None:
            # This is `make_state` written out, since a call would add a tenth to the time of a state from floats.
            plain = extrapolate is False and on_error == "raise"
            context = self._plain if plain else self._context(extrapolate, on_error)
            if point := context.quickly(T, p, rho, h, s, u, q):
                state = _new(State)
                state._context, state._point, state._known, state._caloric = context, point, None, None
                return state
        else:
            _check_phase(phase)
            if not (rho is h is s is u is q is None):
                raise StateError("phase= picks a root for T and p; any other pair fixes the phase itself")

        values = (T, p, rho, h, s, u, q)
        pair = _PAIR_OF.get((T is None, p is None, rho is None, h is None, s is None, u is None, q is None))
        if pair is None:
            given = ", ".join(name for name, value in zip(INPUTS, values, strict=True) if value is not None)
            raise StateError(
                f"a state takes one of the pairs {', '.join(map('-'.join, PAIRS))}; given: {given or 'nothing'}"
            )
        a, b = values[INPUTS.index(pair[0])], values[INPUTS.index(pair[1])]
        return self._context(extrapolate, on_error).carried(pair, phase, a, b)

    def metastable(
        self,
        phase: Literal["liquid", "vapor"],
        *,
        p: Value,
        h: Value = None,
        s: Value = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> State:
        """The liquid or the vapour at p with h or s, whether or not it is the stable phase. See `phase` in `state`.

        Examples
        --------
        >>> water = framework.load("water")
        >>> round(water.metastable("liquid", p=1e5, h=440e3).T, 2), round(water.state(p=1e5, h=440e3).T, 2)
        (378.09, 372.76)
        """
        _check_phase(phase)
        if (h is None) == (s is None) or p is None:
            raise StateError("metastable takes p with either h or s")
        pair, value = (("p", "h"), h) if s is None else (("p", "s"), s)
        return self._context(extrapolate, on_error).carried(pair, phase, p, value)

    def homogeneous(self, T: Value, rho: Value, *, on_error: OnError = "raise") -> State:
        """The bare equation at T and rho, with no test of range, phase or stability. Its p or cp may be negative.

        Examples
        --------
        >>> round(framework.load("methane").homogeneous(150, 340).p)
        -4548090
        """
        return self._context(True, on_error).carried(("T", "rho"), HOMOGENEOUS, T, rho)

    def saturation(
        self, T: Value = None, p: Value = None, *, extrapolate: bool = False, on_error: OnError = "raise"
    ) -> Saturation:
        """Liquid and vapour in equilibrium at a temperature or a pressure. The options are those of `state`.

        Examples
        --------
        >>> round(framework.load("ethanol").saturation(p=101325).T, 2)
        351.57
        """
        if (T is None) == (p is None):
            raise StateError("saturation takes either T or p")
        name, value = ("T", T) if p is None else ("p", p)
        context = self._context(extrapolate, on_error)
        if type(value) in _PLAIN:
            return context.saturation(name, value)
        return containers.saturation(context, partial(context.saturation, name), {name: value})

    def function(
        self,
        inputs: Sequence[str],
        outputs: Sequence[str],
        *,
        phase: Literal["liquid", "vapor"] | None = None,
        extrapolate: bool = False,
    ) -> Function:
        """A function from a pair of inputs to a tuple of properties, for Python and for code that numba compiles.

        Parameters
        ----------
        inputs
            One of the pairs of `state`, in the order of the function's arguments.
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

    def _context(self, extrapolate: bool, on_error: str) -> Context:
        try:
            return self._contexts[extrapolate, on_error]
        except (KeyError, TypeError):
            raise FrameworkError(
                f'extrapolate must be True or False, and on_error "raise" or "nan"; given {extrapolate!r}, {on_error!r}'
            ) from None


def _check_phase(phase: object) -> None:
    if not isinstance(phase, str) or phase not in ("liquid", "vapor"):
        raise StateError(f'phase must be "liquid" or "vapor"; it is {phase!r}')


def facts_of(fluid: Fluid) -> list[tuple[str, str]]:
    """What describes a fluid to a person, as labels and texts."""
    identity, (T_min, T_max, p_max), (T, p, rho) = fluid.definition.identity, fluid.range, fluid.critical
    facts = [
        ("also known as", ", ".join(filter(None, (*identity.aliases, identity.cas)))),
        ("source", fluid.source),
        ("molar mass", f"{fluid.molar_mass * 1e3:.10g} g/mol"),
        ("gas constant", f"{fluid.R:.10g} J/(kg K)"),
        ("range", f"{T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa"),
        ("critical point", f"{T:.7g} K, {p / 1e6:.6g} MPa, {rho:.6g} kg/m3"),
        ("notes", identity.notes),
    ]
    return [fact for fact in facts if fact[1]]
