"""A pure or pseudo-pure fluid, by its Helmholtz equation."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np

from ..backend import CHOICES, Options, Question
from ..backends.compiled import POINT
from ..backends.pure import reference_state
from ..backends.pure.backend import PureBackend
from ..backends.pure.build import Engine
from ..backends.pure.routes import HOMOGENEOUS
from ..definition import catalog, derived, loading, references
from ..definition.record import Check, Definition, FluidFile, Reducing
from ..disk import cache
from ..errors import FluidFileError, StateError
from ..pickles import reduced, restores
from ..quantities.conventions import Critical
from ..quantities.identities import VARIABLES
from ..quantities.numbers import Value, as_numbers, like, magnitude
from ..quantities.properties import KERNELS
from . import own_checks
from .context import Context, Reader
from .options import check_value
from .state import State
from .state.solved import OnError, make_state
from .substance import OPTIONS, Substance

if TYPE_CHECKING:
    from ..symbolic.equation import Symbolic

_new = object.__new__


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


def as_fluid(what: Fluid | str | os.PathLike[str]) -> Fluid:
    return what if isinstance(what, Fluid) else checked(catalog.find(what))


def checked(file: FluidFile, reference: str | None = None) -> Fluid:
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
    return fluid_of(loading.restored(text, companions, origin, checksum), reference, shift)


def _no_point(*inputs: Any) -> tuple[float, ...]:
    return ()


class _FastContext(Context):
    """With the short cuts of a state from floats.

    Attributes
    ----------
    fast_path
        From all the inputs to the point, if two are numbers and that pair was solved before; else an empty tuple.
    chosen
        The same for each choice of a root.
    """

    __slots__ = ("_kernels", "_pairs", "chosen", "fast_path")

    backend: PureBackend

    def __init__(self, fluid: Fluid, backend: PureBackend, extrapolate: bool, lenient: bool) -> None:
        super().__init__(fluid, backend, extrapolate, lenient)
        self.fast_path = _no_point
        self.caloric, self._pairs = self._first_caloric, set[tuple[Any, ...]]()
        self.chosen = dict.fromkeys((None, HOMOGENEOUS, *CHOICES["phase"]), self.fast_path)
        self._kernels: dict[tuple[str, ...], Callable[..., tuple[float, ...]]] = {}  # by their outputs

    def _first_caloric(self, *point: float) -> tuple[float, ...]:
        self.caloric = function = self.backend.caloric_on_floats()
        return function(*point)

    def reader(self, name: str) -> Reader | None:
        if name not in self.backend.properties or name in self.backend.wary or name in KERNELS["caloric"]:
            return None
        kernel, names, _ = self.backend.step(name, self.limits)
        if names not in self._kernels:
            self._kernels[names] = kernel.on_floats()
        return self._kernels[names], kernel.inputs, names.index(name)

    def slope_reader(self, asked: Question) -> Reader | None:
        if asked.two_phase or asked.names[3:] or set(asked.names) - {*VARIABLES} or self.backend.engine.pseudo_pure:
            return None
        return self.backend.derivative_on_floats(asked.names), len(POINT), 0

    def state(self, inputs: tuple[str, ...], choice: str | None, *given: Any) -> State:
        if (inputs, choice) not in self._pairs and all(map(np.isscalar, given)):
            self.chosen[choice] = self.backend.fast_path(inputs, Options(self.extrapolate, choice), self.lenient)
            self.fast_path = self.chosen[None]
            self._pairs.add((inputs, choice))
        return Context.state(self, inputs, choice, *given)


class Fluid(Substance):
    """One formulation of a pure substance; made by `load`. It is immutable, pickles, and is safe in threads."""

    __slots__ = ("_contexts", "_engine", "_file", "_plain", "_shift")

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
        self._identity, self._backend = file.definition.identity, PureBackend(engine)
        self._contexts = {key: _FastContext(self, self._backend, *options) for key, options in OPTIONS.items()}
        self._plain = self._contexts[False, "raise"]

    def __reduce__(self) -> tuple[Any, ...]:
        _, text, companions, origin, checksum = self._file
        return reduced("fluid", text, dict(companions), origin, checksum, self._reference, *self._shift)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fluid) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[Any, ...]:
        return self._file.checksum, self._reference, self._shift, *self._file.companions.values()

    def __repr__(self) -> str:
        T_min, T_max, p_max = self.range
        reference = f", reference={self.reference}" if self.reference else ""
        reference += ", h and s shifted by {:g} and {:g}".format(*self._shift) if self._shift else ""
        return f"Fluid({self.label}, {T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa{reference})"

    @property
    def file(self) -> FluidFile:
        """What it was made from: `text`, `companions`, `origin` and `checksum`."""
        return self._file

    @property
    def definition(self) -> Definition:
        """What its file says, as frozen records in SI units. Later releases may add fields, so read them by name."""
        return self._file.definition

    @property
    def reducing(self) -> Reducing:
        """The `T` and `rho` that make `tau` and `delta`."""
        return self._file.definition.constants.reducing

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

    def state(  # type: ignore[override]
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
            if point := context.fast_path(T, p, rho, h, s, u, q):
                state = _new(State)
                state._context, state._point, state._known, state._caloric = context, point, None, None
                return state
        elif rho is h is s is u is q is None:
            check_value("phase", phase)
            context = self._context(extrapolate, on_error)
            if point := context.chosen[phase](T, p, rho, h, s, u, q):
                return make_state(context, point)
        return self._state(
            {"T": T, "p": p, "rho": rho, "h": h, "s": s, "u": u, "q": q}, phase, None, extrapolate, on_error
        )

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
        check_value("phase", phase)
        if (h is None) == (s is None) or p is None:
            raise StateError("metastable takes p with either h or s")
        context = self._context(extrapolate, on_error)
        if point := context.chosen[phase](None, p, None, h, s, None, None):
            return make_state(context, point)
        pair, value = (("p", "h"), h) if s is None else (("p", "s"), s)
        return context.carried(pair, phase, p, value)

    def homogeneous(self, T: Value, rho: Value, *, on_error: OnError = "raise") -> State:
        """The bare equation at T and rho, with no test of range, phase or stability. Its p or cp may be negative.

        Examples
        --------
        >>> round(framework.load("methane").homogeneous(150, 340).p)
        -4548090
        """
        context = self._context(True, on_error)
        if point := context.chosen[HOMOGENEOUS](T, None, rho, None, None, None, None):
            return make_state(context, point)
        return context.carried(("T", "rho"), HOMOGENEOUS, T, rho)

    def _context(self, extrapolate: Any, on_error: Any) -> Any:
        try:
            return self._contexts[extrapolate, on_error]
        except (KeyError, TypeError):
            return super()._context(extrapolate, on_error)

    @property
    def _checks(self) -> tuple[Check, ...]:
        return self._file.definition.checks

    def _unshifted(self) -> Fluid:
        """With the file's own reference state."""
        return fluid_of(self._file) if self._reference or self._shift else self
