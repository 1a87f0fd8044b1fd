"""The State: a solved point, whose properties are computed when they are read."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from ...backend import PHASES, Caution, Known, Point, Question
from ...pickles import reduced, restores
from ...quantities import identities
from ...quantities.numbers import Value, frozen, like
from ...quantities.properties import KERNELS, TABLE, Where, checked
from .. import cautions, spreads, uncertainty
from . import derivatives, display, frames, gaps
from .attributes import Attributes, Molar

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping

    from ..context import Context
    from ..substance import Substance

OnError = Literal["raise", "nan"]

_NOT_AT_HAND = (np.nan,) * len(KERNELS["caloric"])
_PHASES = np.array(PHASES)


class State(Attributes):
    """One state of a substance, or an array of them; made by its `state`.

    A state is an immutable value. A property is computed when first read, in SI units per mass. It is a Python float
    for scalar inputs, and otherwise a read-only array of the inputs' broadcast shape.

    Examples
    --------
    >>> state = framework.load("methane").state(300, 5e6)
    >>> round(state.rho, 4), state.phase
    (34.9717, 'supercritical')
    """

    __slots__ = ("_caloric", "_context", "_known", "_point")

    _caloric: tuple[float, ...] | None  # of a state from floats, once read; NaN leaves a property to `_read`
    _context: Context
    _known: dict[Any, Any] | None  # a `Known`, and the results of each short cut that has been taken
    _point: Point

    def __init_subclass__(cls) -> None:
        cls._caloric = _NOT_AT_HAND  # type: ignore[misc]

    def __init__(self) -> None:
        raise TypeError("a State is made by Substance.state")

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("state", self._context, *self._context.backend.stored(self._point))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, State):
            return NotImplemented
        a, b = self.unwrapped(), other.unwrapped()
        if a is None or b is None or a.fluid != b.fluid:
            return self is other
        return all(np.array_equal(getattr(a, x), getattr(b, x), equal_nan=True) for x in ("T", "p", "rho", "q"))

    def __hash__(self) -> int:
        plain = self.unwrapped()
        return hash((self.fluid, plain and np.nan_to_num(np.ravel(plain.T)[:8]).tobytes()))

    def __repr__(self) -> str:
        return display.summary("State", self, ("T", "p", "rho"))

    def _repr_html_(self) -> str:
        return display.as_html(self)

    @property
    def fluid(self) -> Substance:
        """The substance that this is a state of."""
        return self._context.fluid

    @property
    def extrapolate(self) -> bool:
        """Whether it was made with ``extrapolate=True``."""
        return self._context.extrapolate

    # A view is handed out, so that setting its shape cannot reach the state's own array.
    @property
    def T(self) -> Value:
        """Temperature, K."""
        value = self._point[0]
        return value if type(value) is float else value.view()

    @property
    def p(self) -> Value:
        """Pressure, Pa."""
        value = self._point[1]
        return value if type(value) is float else value.view()

    @property
    def rho(self) -> Value:
        """Density, kg/m³."""
        value = self._point[2]
        return value if type(value) is float else value.view()

    @property
    def q(self) -> Value:
        """Mass fraction of vapour: 0 or 1 on the saturation line, and NaN outside the dome."""
        T, q = self._point[0], self._point[3]
        if type(q) is float:
            return q
        return (
            q if q.shape == T.shape and q.size > 1 else frozen(np.where(T == T, q.flat[:1], np.nan).reshape(T.shape))
        ).view()

    @property
    def phase(self) -> Value:
        """Inside the dome "two-phase"; else "liquid", "vapor" or (from Tc and pc up) "supercritical"; "" for NaN."""
        index = self._context.backend.phase(self._point)
        return PHASES[index] if type(self._point[0]) is float else frozen(np.asarray(_PHASES[index])).view()

    @property
    def composition(self) -> dict[str, Value]:
        """The mole fraction of each component, by the name that it was given. A pure fluid is its own one."""
        return self._by_component("composition")

    @property
    def fugacity_coefficients(self) -> dict[str, Value]:
        """Each component's fugacity over its mole fraction and the pressure, by the name that it was given."""
        return self._by_component("fugacity_coefficients")

    @property
    def molar_mass(self) -> Value:
        """kg/mol. That of a mixture's liquid differs from its vapour's."""
        return self._throughout(self._context.backend.gas_constants(self._point)[0])

    @property
    def molar_q(self) -> Value:
        """The fraction of vapour by moles."""
        return self._molar("q")

    @property
    def cautions(self) -> dict[str, Value]:
        """Why the state should not be trusted blindly: by the `cause` of a `ModelWarning`, True or an array of bools.

        A cause that holds nowhere is left out. See `cautions_of` for those that come with one property.
        """
        return self.cautions_of(())

    def cautions_of(self, properties: Iterable[str]) -> dict[str, Value]:
        """As `cautions`, together with those that are given when these properties are read."""
        found: dict[str, Value] = {}
        for name in ("", *checked(properties)):
            for cause, caution in self._cautions(name).items():
                found[cause] = found.get(cause, False) | caution.where
        return {cause: x if x is True else frozen(np.array(x)) for cause, x in found.items()}

    @property
    def liquid(self) -> State:
        """The saturated liquid, where `q` is a number."""
        return self._side("liquid")

    @property
    def vapor(self) -> State:
        """The saturated vapour, where `q` is a number."""
        return self._side("vapor")

    @property
    def molar(self) -> Molar:
        """Density and the caloric properties per mole."""
        return Molar(self, self._molar)

    def derivative(self, of: str, wrt: str, const: str, *, two_phase: bool = False) -> Value:
        """The partial derivative of `of` with respect to `wrt` at constant `const`.

        Each is one of T, p, rho, h, s, u, g and q; `of` may also be cv, cp, w, cp0 or a virial coefficient. Inside the
        dome it is that of the equilibrium mixture. On the saturation line it is that of the single phase, unless q is
        named or `two_phase` is set; so with `const="q"` it is the slope along the line.

        Examples
        --------
        >>> state = framework.load("methane").state(300, 5e6)
        >>> round(state.derivative("h", "T", "p"), 3), round(state.cp, 3)
        (2570.384, 2570.384)
        """
        return self._derivative(derivatives.question(of, wrt, const, two_phase=two_phase))

    def second_derivative(
        self, of: str, wrt: str, const: str, wrt2: str, const2: str, *, two_phase: bool = False
    ) -> Value:
        """The derivative of ``derivative(of, wrt, const)`` with respect to `wrt2` at constant `const2`.

        Examples
        --------
        >>> state = framework.load("methane").state(300, 5e6)
        >>> round(state.second_derivative("h", "T", "p", "T", "p"), 5), round(state.derivative("cp", "T", "p"), 5)
        (-1.54777, -1.54777)
        """
        return self._derivative(derivatives.question(of, wrt, const, wrt2, const2, two_phase=two_phase))

    def helmholtz(self, n_tau: int = 0, n_delta: int = 0, part: Literal["residual", "ideal"] = "residual") -> Value:
        """A part of F/(RT), differentiated `n_tau` times by tau and `n_delta` times by delta, up to four in all."""
        name = derivatives.helmholtz_name(n_tau, n_delta, part)
        found = self._remembered(name, lambda: self._context.backend.helmholtz(part, n_delta, n_tau, self._point))
        return self._without_model("Helmholtz derivatives") if found is None else self._checked(name, found)

    def transport(self, name: str, *, limits: Literal["range", "physical", "none"]) -> Value:
        """A transport property within the chosen limits of its model, whatever `extrapolate` is.

        Parameters
        ----------
        name
            viscosity, conductivity, kinematic_viscosity, diffusivity, prandtl or surface_tension.
        limits
            "range" is the model's range, which is the publication's where that is known. "physical" refuses only where
            the model breaks down, as near a pole. "none" is what ``extrapolate=True`` gives.
        """
        gaps.check_transport(name, limits)
        if not self.fluid.has(name):
            return self._without_model(name)
        return warned(self, name)._checked(name, self._values(name, limits), limits)

    def uncertainty(
        self,
        name: str,
        *,
        T: Value = 0,
        p: Value = 0,
        composition: Mapping[str, Value] | None = None,
        correlation: Any = None,
        equation: Value = None,
    ) -> Value:
        """The expanded uncertainty of a property, in its unit. See `coverage`.

        Parameters
        ----------
        name
            rho, h, s, cv, cp, w, viscosity or conductivity; with `equation`, any property.
        T, p
            Your own 95 % uncertainties of the temperature and pressure, in K and Pa. Their effect is added in
            quadrature.
        composition
            Likewise of a mixture's mole fractions, by name, before the analysis is scaled to a sum of 1.
        correlation
            Of those fractions: a matrix in their order, a DataFrame, or as in ``{("methane", "ethane"): -0.66}``.
        equation
            Your own relative figure for the model, in place of its source's. It is needed where that states none;
            with 0 the result is the effect of the inputs alone.

        Examples
        --------
        >>> state = framework.load("methane").state(300, 5e6)
        >>> round(state.uncertainty("rho"), 4), round(state.uncertainty("rho", T=0.1, p=3e4), 4)
        (0.0035, 0.2274)
        """
        plan, given = spreads.planned(composition, correlation, T=T, p=p, equation=equation)
        return uncertainty.of_state(self, self._context, name, plan.filled(given))

    def coverage(self, name: str) -> Value:
        """The probability that `uncertainty(name)` covers: 0.95, or NaN where its source states none.

        Examples
        --------
        >>> framework.load("methane").state(300, 5e6).coverage("rho")
        0.95
        """
        return uncertainty.coverage(self, self._context, name)

    def to_dict(self, properties: Iterable[str] | None = None) -> dict[str, Value]:
        """Properties by name: those asked for, or else the usual ones, with NaN where one has no value."""
        with cautions.once_each():
            return frames.to_dict(self, properties)

    def to_frame(self, properties: Iterable[str] | None = None) -> Any:
        """`to_dict` as a pandas DataFrame, with a row for each point."""
        with cautions.once_each():
            return frames.to_frame(self, properties)

    def unwrapped(self) -> State | None:
        """The same state on bare floats or arrays, without the inputs' container; None if it is not yet computed."""
        return self

    def with_errors(self, on_error: OnError) -> State:
        """The same state, whose properties are read as if it were made with this `on_error`. Nothing is solved anew."""
        if self._known is None:
            self._known = {}
        return make_state(self._context.variant(on_error=on_error), self._point, self._known)

    def at(self, index: Any) -> State:
        """One point, or several, by their place in the flattened arrays. Nothing is solved anew.

        Examples
        --------
        >>> framework.load("methane").state([300, 400], 5e6).at(1).T
        400.0
        """
        context = self._context
        backend = context.backend.at(np.shape(self._point[0]), index)
        point = context.backend.take(self._point, index)
        return make_state(context if backend is context.backend else context.variant(backend), point)

    def _read(self, name: str) -> Value:
        if self._caloric is not _NOT_AT_HAND and (value := self._on_floats(name)) == value:
            return value
        context, known = self._context, self._known
        if name not in context.backend.properties and not context.backend.has(name):
            return self._without_model(name)
        value, may_have_gaps = known[name] if known and name in known else self._values(name, context.limits)
        if may_have_gaps:
            self._refuse(name, value)
        if context.backend.wary:
            warned(self, name)
        return value if type(value) is float else value.view()

    def _on_floats(self, asked: Any) -> float:
        """A property or a derivative by the context's short cut; NaN leaves it to the long way."""
        context, known = self._context, self._known
        try:
            reader = context.readers[asked]
        except KeyError:
            reader = context.readers[asked] = (context.reader if type(asked) is str else context.slope_reader)(asked)
        if reader is None:
            return np.nan
        read, size, place = reader
        if size is None:  # it serves one property, and costs less than remembering would
            return read(*self._point)[place]
        if known is None:
            known = self._known = {}
        if read not in known:
            known[read] = read(*self._point[:size])
        return known[read][place]

    def _values(self, name: str, limits: str) -> tuple[Value, bool]:
        """With NaN where it has none; from the backend, or else from its identity."""
        backend, known = self._context.backend, self._known
        within = "" if limits == self._context.limits else f" within {limits}"
        if known is None:
            known = self._known = {}
        if name + within not in known:
            if name in backend.properties:
                found = backend.evaluate(name, self._point, limits)
            else:
                found = {name: (self._identity(name, limits), True)}
            known.update({key + within: x for key, x in found.items()} if within else found)
        return known[name + within]

    def _identity(self, name: str, limits: str) -> Value:
        def given(argument: str | tuple[str, ...]) -> Any:
            if not isinstance(argument, str):
                return self._slope(Question(argument))[0]  # type: ignore[index]
            if argument == "R":
                return self._context.backend.gas_constants(self._point)[1]
            return getattr(self, argument) if argument in ("T", "p", "rho") else self._values(argument, limits)[0]

        arguments, q = [np.asarray(given(x)) for x in identities.arguments(name)], self.q
        with np.errstate(all="ignore"):
            value = identities.IDENTITIES[name](*arguments)
        return like(q, np.where((q > 0) & (q < 1), np.nan, value) if TABLE[name].where is Where.ONE_PHASE else value)

    def _slope(self, asked: Question) -> tuple[Value, bool] | None:
        return self._remembered(
            derivatives.name_of(asked), lambda: self._context.backend.derivative(asked, self._point)
        )

    def _derivative(self, asked: Question) -> Value:
        if self._caloric is not _NOT_AT_HAND and (value := self._on_floats(asked)) == value:
            return value
        if (found := self._slope(asked)) is None:
            return self._without_model("second derivatives" if asked.names[3:] else f"derivatives of {asked.names[0]}")
        return self._checked(derivatives.name_of(asked), found, of_the_dome=asked.of_the_dome)

    def _remembered(self, name: str, compute: Callable[[], Value | None]) -> tuple[Value, bool] | None:
        if self._known is None:
            self._known = {}
        if name not in self._known:
            with np.errstate(all="ignore"):
                value = compute()
            if value is None:
                return None
            value = like(self._point[0], value)
            self._known[name] = value, type(value) is not float or value != value
        return self._known[name]

    def _checked(self, name: str, found: tuple[Value, bool], limits: str = "", of_the_dome: bool = False) -> Value:
        value, may_have_gaps = found
        if may_have_gaps:
            self._refuse(name, value, limits, of_the_dome)
        return value if type(value) is float else value.view()

    def _refuse(self, name: str, value: Value, limits: str = "", of_the_dome: bool = False) -> None:
        """Raise for the first point that exists and has no value, if there is one and errors are wanted."""
        context = self._context
        if not context.lenient and (value != value if type(value) is float else value.size and np.isnan(value.min())):
            bad = np.isnan(value) & ~np.isnan(self._point[0])
            if bad.any():
                first = self.at(int(np.argmax(bad)))
                facts = first._context.backend, name, first._point, limits or context.limits, of_the_dome
                raise gaps.of_property(self.fluid.label, *facts).among(bad)

    def _without_model(self, name: str) -> Value:
        if not self._context.lenient:
            raise gaps.without_model(self.fluid, self._context.backend, name)
        return like(self._point[0], np.nan)

    def _cautions(self, name: str) -> dict[str, Caution]:
        backend = self._context.backend
        if name not in backend.wary:
            needed = TABLE[name].needs if name in TABLE and name not in backend.properties else ()
            return {cause: x for other in needed if other != name for cause, x in self._cautions(other).items()}
        if self._known is None:
            self._known = {}
        if (key := f"cautions of {name}") not in self._known:
            self._known[key] = cautions.at_states(backend.cautions(name, self._point), self._point), False
        return self._known[key][0]

    def _molar(self, name: str) -> Value:
        backend = self._context.backend
        if name == "q":
            return self.q if (share := backend.molar_quality(self._point)) is None else share
        mass = backend.gas_constants(self._point)[0]
        if type(mass) is float and mass != mass and np.any(self.T == self.T):
            return self._without_model("molar properties")
        value = getattr(self, name)
        return like(self._point[0], value / mass if TABLE[name].molar < 0 else value * mass)

    def _throughout(self, value: Value) -> Value:
        T = self._point[0]
        return like(T, np.where(T == T, value, np.nan))

    def _by_component(self, name: str) -> dict[str, Value]:
        rows, fluid = self._context.backend.by_component(name, self._point), self.fluid
        if rows is None:
            return {fluid.name: self._throughout(1.0) if name == "composition" else self.fugacity_coefficient}
        self._refuse(name, rows[0])
        return {part.name: row for part, row in zip(fluid.components or (), rows, strict=True)}

    def _side(self, name: str) -> State:
        context = self._context
        if context.backend.boundary is None:
            self._without_model(f"a {name} side")
            return make_state(context, (self._throughout(np.nan), *self._point[1:]))
        self._refuse(name, self.q)
        backend, point = context.backend.side(self._point, name)
        return make_state(context if backend is context.backend else context.variant(backend), point)


def _quickly_read(name: str, place: int) -> property:
    """The properties that are read most take a short cut on floats."""

    def read(self: State) -> Value:
        values = self._caloric
        if values is None:
            values = self._caloric = self._context.caloric(*self._point)  # type: ignore[misc]
        value = values[place]
        return value if value == value else self._read(name)

    read.__doc__ = getattr(Attributes, name).__doc__
    return property(read)


for _place, _name in enumerate(KERNELS["caloric"]):
    setattr(State, _name, _quickly_read(_name, _place))


def make_state(context: Context, point: Point, known: Known | None = None) -> State:
    state = object.__new__(State)
    state._context, state._point, state._known = context, point, known
    state._caloric = None if context.caloric and type(point[0]) is float else _NOT_AT_HAND
    return state


def context_of(state: State) -> Context:
    return state._context


def warned(state: State, name: str) -> State:
    """Gives the cautions of a property, or with "" those of the state itself."""
    if found := state._cautions(name):
        cautions.tell(state.fluid.label, found)
    return state


@restores("state")
@restores("mixture state")
def _restored(context: Context, *parts: Any) -> State:
    return make_state(context, context.backend.restored(*parts))
