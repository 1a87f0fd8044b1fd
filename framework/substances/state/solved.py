"""The State: a solved point, whose properties are computed when they are read."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from ...backends.pure import refusals, slopes, transport
from ...backends.pure.running import LIQUID_QUALITY, VAPOR_QUALITY, Known, Point
from ...backends.pure.solvers import layout as L
from ...pickles import reduced, restores
from ...quantities.numbers import Value, frozen, like
from ...quantities.properties import KERNELS, TABLE
from .. import uncertainty
from . import derivatives, display, frames
from .attributes import Attributes, Molar

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from ..fluid import Context, Fluid

OnError = Literal["raise", "nan"]

_NOT_AT_HAND = (np.nan,) * len(KERNELS["caloric"])
_PHASES = np.array(["", "liquid", "vapor", "two-phase", "supercritical"])
_CRITICAL_SLOPE = 10.0  # d ln(p) / d ln(T) at the critical point is less than this for every fluid


class State(Attributes):
    """One state of a fluid, or an array of them; made by `Fluid.state`.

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
    _known: Known | None
    _point: Point

    def __init_subclass__(cls) -> None:
        cls._caloric = _NOT_AT_HAND  # type: ignore[misc]

    def __init__(self) -> None:
        raise TypeError("a State is made by Fluid.state")

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("state", self._context, *self._point)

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
    def fluid(self) -> Fluid:
        """The fluid that this is a state of."""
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
        T, _, _, q = self._point
        if type(q) is float:
            return q
        return (
            q if q.shape == T.shape and q.size > 1 else frozen(np.where(T == T, q.flat[:1], np.nan).reshape(T.shape))
        ).view()

    @property
    def phase(self) -> Value:
        """Inside the dome "two-phase"; else "liquid", "vapor" or (from Tc and pc up) "supercritical"; "" for NaN."""
        T, p, rho, q = self._point
        Tc, pc, rho_c = self._context.engine.critical
        # A temperature that only counts as Tc has its critical pressure lower by as much.
        compressed = p >= pc * (1 - 1e-12 - _CRITICAL_SLOPE * (T < Tc) * (1 - T / Tc))
        hot = T >= Tc * (1 - L.CRITICAL_WIDTH)
        if type(T) is float:
            if T != T or 0 < q < 1:
                return "two-phase" if T == T else ""
            return "supercritical" if hot and compressed else "liquid" if rho > rho_c and not hot else "vapor"
        q = self.q
        cases = [T != T, (q > 0) & (q < 1), hot & compressed, ~hot & (rho > rho_c)]
        return frozen(np.asarray(_PHASES[np.select(cases, [0, 3, 4, 1], 2)])).view()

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
        return self._remembered(name, lambda: slopes.helmholtz(self._context.engine, part, n_delta, n_tau, self._point))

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
        kernel, option = transport.chosen(name, limits)
        if not self.fluid.has(name):
            return self._without_model(name)
        key = f"{name} within {limits}"
        if self._known is None or key not in self._known:
            self._compute(kernel, option, tuple(f"{x} within {limits}" for x in KERNELS[kernel]), key)
            assert self._known is not None
        value, gaps = self._known[key]
        if gaps:
            self._refuse(name, value, option)
        return value if type(value) is float else value.view()

    def uncertainty(self, name: str, *, T: Value = 0, p: Value = 0) -> Value:
        """The expanded uncertainty of a property, in its unit. See `coverage`.

        Parameters
        ----------
        name
            rho, h, s, cv, cp, w, viscosity or conductivity.
        T, p
            Your own 95 % uncertainties of the temperature and pressure, in K and Pa. Their effect is added in
            quadrature.

        Examples
        --------
        >>> state = framework.load("methane").state(300, 5e6)
        >>> round(state.uncertainty("rho"), 4), round(state.uncertainty("rho", T=0.1, p=3e4), 4)
        (0.0035, 0.2274)
        """
        return uncertainty.of_state(self, self._context, name, T, p)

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
        return frames.to_dict(self, properties)

    def to_frame(self, properties: Iterable[str] | None = None) -> Any:
        """`to_dict` as a pandas DataFrame, with a row for each point."""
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
        T = np.asarray(self._point[0])
        picked = [
            np.broadcast_to(np.reshape(x, T.shape if np.size(x) > 1 else ()), T.shape).flat[index] for x in self._point
        ]
        picked[-1] = np.where(picked[0] == picked[0], picked[-1], np.nan)
        return make_state(self._context, tuple(frozen(x) if np.ndim(x) else float(x) for x in picked))

    def _read(self, name: str) -> Value:
        if self._known is None or name not in self._known:
            row, context = TABLE[name], self._context
            if row.needs and not context.fluid.has(name):
                return self._without_model(name)
            self._compute(row.kernel, context.extrapolate, KERNELS[row.kernel], name)
            assert self._known is not None
        value, gaps = self._known[name]
        if gaps:
            self._refuse(name, value)
        return value if type(value) is float else value.view()

    def _derivative(self, asked: slopes.Question) -> Value:
        name, engine, q = derivatives.name_of(asked), self._context.engine, self._point[3]
        simple = len(asked.names) == 3 and L.VARIABLES.keys() >= set(asked.names) and not asked.two_phase
        if not simple or (engine.pseudo_pure and np.any((q > 0) & (q < 1))):
            return self._remembered(name, lambda: slopes.derivative(engine, asked, self._point), asked.of_the_dome)
        if self._known is None or name not in self._known:
            self._compute("derivative", L.derivative_option(*(L.VARIABLES[x] for x in asked.names)), (name,), name)
        return self._read(name)

    def _remembered(self, name: str, compute: Callable[[], Value], of_the_dome: bool = False) -> Value:
        if self._known is None:
            self._known = {}
        if name not in self._known:
            value = compute()
            self._known[name] = (value if type(value) is float else frozen(value), True)
        value = self._known[name][0]
        self._refuse(name, value, of_the_dome=of_the_dome)
        return value if type(value) is float else value.view()

    def _compute(self, kernel: str, option: int, names: tuple[str, ...], asked: str) -> None:
        found = self._context.evaluate(kernel, option, names, asked, self._point)
        if self._known is None:
            self._known = found
        else:
            self._known.update(found)

    def _refuse(self, name: str, value: Value, option: int | None = None, of_the_dome: bool = False) -> None:
        """Raise for the first point that exists and has no value, if there is one and errors are wanted."""
        context = self._context
        if not context.lenient:
            bad = np.isnan(value) & ~np.isnan(self._point[0])
            if bad.any():
                T, p, rho, q = self.at(int(np.argmax(bad)))._point
                option = context.extrapolate if option is None else option
                raise refusals.of_property(context.engine, option, name, T, p, rho, q, of_the_dome).among(bad)

    def _molar(self, name: str) -> Value:
        value, mass = getattr(self, name), self.fluid.molar_mass if TABLE[name].molar else 1.0
        return like(self._point[0], value / mass if TABLE[name].molar < 0 else value * mass)

    def _without_model(self, name: str) -> Value:
        if not self._context.lenient:
            missing = next(needed for needed in TABLE[name].needs if not self.fluid.has(needed))
            raise refusals.without_model(self.fluid.label, missing)
        return like(self._point[0], np.nan)

    def _side(self, name: str) -> State:
        q = self.q
        self._refuse(name, q)
        ends = self._context.ends(self._point)
        p = like(q, np.where(q == q, self._point[1], np.nan))
        return saturated_state(self._context, name, ends[f"T_{name}"][0], p, ends[name][0])


def _quickly_read(name: str, place: int) -> property:
    """The properties that are read most take a short cut on floats."""

    def read(self: State) -> Value:
        values = self._caloric
        if values is None:
            values = self._caloric = self._context.caloric(*self._point)
        value = values[place]
        return value if value == value else self._read(name)

    read.__doc__ = getattr(Attributes, name).__doc__
    return property(read)


for _place, _name in enumerate(KERNELS["caloric"]):
    setattr(State, _name, _quickly_read(_name, _place))


def make_state(context: Context, point: Point, known: Known | None = None) -> State:
    state = object.__new__(State)
    state._context, state._point, state._known = context, point, known
    state._caloric = None if type(point[0]) is float else _NOT_AT_HAND
    return state


def context_of(state: State) -> Context:
    return state._context


def saturated_state(context: Context, side: str, T: Value, p: Value, rho: Value) -> State:
    q = LIQUID_QUALITY if side == "liquid" else VAPOR_QUALITY
    return make_state(context, (T, p, rho, q if type(T) is not float else float(q[0]) if T == T else T))


@restores("state")
def _restored(context: Context, *point: Any) -> State:
    return make_state(context, tuple(x if type(x) is float else frozen(np.array(x, order="C")) for x in point))
