"""Several substances in given proportions, ready to compute."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple, NoReturn

import numpy as np

from ...backends.mixture.composition import Portion
from ...backends.mixture.preparing import system_of
from ...backends.mixture.solvers import layout as L
from ...backends.mixture.solving import Request
from ...backends.pure.phases import Critical
from ...definition.mixtures import recipes, stored
from ...definition.mixtures.records import MixtureFile, Pairs, Recipe
from ...definition.record import Identity, Reducing
from ...errors import FluidFileError, FrameworkError, Option, OutOfRangeError, Remedy, StateError
from ...pickles import reduced, restores
from ...quantities.conventions import REFERENCES, Range, reference_named
from ...quantities.formatting import html_table, shown
from ...quantities.numbers import Array, Value, frozen
from ...quantities.properties import TABLE, named
from .. import containers
from ..state import State
from ..state.solved import OnError
from . import envelope, fractions
from .state import Context, offered

PAIRS = (("T", "p"), ("T", "rho"), ("T", "q"), ("p", "q"), ("p", "h"), ("p", "s"))
"""The inputs of `Mixture.state`. `molar_q` may take the place of q."""

_INPUTS = ("T", "p", "rho", "h", "s", "q", "molar_q", "u")
_GIVE_QUALITY = Remedy(
    "Ask for a state with {} for the bubble point, or {} for the dew point.", (Option("q", 0), Option("q", 1))
)


class Component(NamedTuple):
    """One substance of a mixture.

    Attributes
    ----------
    name, substance, label
        What the caller called it, its own name, and the ``"name:formulation"`` of its equation.
    molar_mass, R, T_reducing, rho_reducing
        The constants of that equation, per mass.
    """

    name: str
    substance: str
    label: str
    cas: str
    molar_mass: float
    R: float
    T_reducing: float
    rho_reducing: float


def mixture(
    fractions: Mapping[str, Value] | str,
    *,
    basis: Literal["mole", "mass"] = "mole",
    model: str | None = None,
    normalize: bool = False,
    reference: str | None = None,
    pairs: Mapping[tuple[str, str], Mapping[str, float]] | None = None,
    estimate: str | None = None,
) -> Mixture:
    """Make a mixture.

    Parameters
    ----------
    fractions
        The fraction of each component, by any of its names; or a text such as ``"methane=0.9,ethane=0.1"``. A fraction
        may be 0. Fractions may be arrays, which broadcast with the inputs of `Mixture.state`.
    basis
        Whether they are fractions of the moles or of the mass.
    model
        "gerg-2008" or "multi-fluid". The default is the first if it has every component, and else the second.
    normalize
        Scales the fractions to a sum of 1, so they may be in per cent. Otherwise the sum must be 1 within 1e-6.
    reference
        Moves the zero of h and s, which is then set at the bubble point: "IIR", "ASHRAE" or "NBP".
    pairs
        Interaction parameters, as in ``{("CO2", "SO2"): {"beta_T": 1.02}}``. They are for that order of the two. Those
        that are left out keep their shipped values, or are 1.
    estimate
        "linear" or "lorentz-berthelot", for the pairs that have no parameters. Without it they are refused.

    Raises
    ------
    FluidFileError
        If a component is unknown, a pair has no parameters, or the fractions are faulty.

    Examples
    --------
    >>> gas = framework.mixture({"methane": 0.90, "ethane": 0.06, "N2": 0.04})
    >>> gas.model, round(gas.state(288.15, 5e6).Z, 5)
    ('gerg-2008', 0.89619)
    """
    return mixture_from(fractions, basis, model, normalize, reference, pairs=pairs, estimate=estimate)


def mixture_from(
    given: Any,
    basis: str,
    model: str | None,
    normalize: bool,
    reference: str | None,
    paths: bool = True,
    **settings: Any,
) -> Mixture:
    by_name = fractions.by_name(given)
    recipe = recipes.recipe(list(by_name), model, Pairs(), "", paths, **settings)
    return Mixture(recipe, tuple(by_name), None, reference_named(reference), tuple(by_name.values()), basis, normalize)


def mixture_of(file: MixtureFile, reference: str | None = None, estimate: str | None = None) -> Mixture:
    identity, given, basis, normalize, model, pairs = file.definition
    try:
        recipe = recipes.recipe(list(given), model, pairs, "its pair on line ", estimate=estimate)
        return Mixture(
            recipe, tuple(given), identity, reference_named(reference), tuple(given.values()), basis, normalize
        )
    except FluidFileError as error:
        raise error.restated(f"{file.origin}: {error.statement}") from None


class Mixture:
    """Substances in given proportions, from `mixture` or `load`. It is immutable, pickles, and is safe in threads."""

    __slots__ = ("__weakref__", "_carried", "_envelope", "_identity", "_names", "_portion", "_recipe", "_reference")

    def __init__(
        self,
        recipe: Recipe,
        names: tuple[str, ...],
        identity: Identity | None,
        reference: str | None,
        values: Sequence[Value] | Portion,
        basis: str = "mole",
        normalize: bool = False,
    ) -> None:
        self._recipe, self._names, self._identity, self._reference = recipe, names, identity, reference
        self._envelope: envelope.Envelope | None = None
        self._carried: tuple[Any, ...] | None = None
        if isinstance(values, Portion):
            self._portion = values
            return
        fractions.check_options(basis, normalize)
        values, system = list(map(fractions.unitless, names, values)), system_of(recipe)
        if any(map(fractions.is_container, values)):
            # Labels, masks and laziness must reach the results, so these fractions go with the inputs of each state.
            self._carried = (tuple(fractions.kept(value) for value in values), basis, normalize)
            self._portion = Portion.unknown(system)
            if not any(map(fractions.is_lazy, values)):
                self.state(np.nan, np.nan)  # which checks them
            return
        self._portion = Portion(system, fractions.mole_fractions(names, values, system.masses, basis, normalize))
        if reference:
            self._portion = Portion(system, self._portion.x, self._offsets(reference))

    def _offsets(self, reference: str) -> Array:
        where, h, s = REFERENCES[reference]
        liquid = self.state(**where, q=0, branch="lower", on_error="nan")  # type: ignore[arg-type]
        if np.any(np.isnan(liquid.T) & ~np.isnan(self._portion.x[0])):
            raise OutOfRangeError(
                f"{self.name} has no bubble point at {shown(**where)}, where the {reference} reference state is. "
                "Choose another reference.",
                cause="no-reference",
                input=where,
            )
        return np.array([h - liquid.h, s - liquid.s])

    def __reduce__(self) -> tuple[Any, ...]:
        identity = self._identity and tuple(getattr(self._identity, field) for field in _IDENTITY)
        numbers = (self._portion.x, self._portion.offsets, self._carried)
        return reduced("mixture", stored.plain(self._recipe), self._names, identity, self._reference, *numbers)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mixture) or (self._recipe, self._names) != (other._recipe, other._names):
            return False
        if self._carried or other._carried:
            return self is other
        ours, theirs = self._portion, other._portion
        return all(
            np.array_equal(a, b, equal_nan=True) for a, b in ((ours.x, theirs.x), (ours.offsets, theirs.offsets))
        )

    def __hash__(self) -> int:
        return hash((self.model, self._names, self._portion.x.shape))

    def __repr__(self) -> str:
        reference = f", reference={self.reference}" if self.reference else ""
        return f"Mixture({self.label}{reference})"

    def _repr_html_(self) -> str:
        return html_table((), self.facts(), self.label)

    @property
    def model(self) -> str:
        """The mixture model: "gerg-2008" or "multi-fluid"."""
        return self._recipe.model

    @property
    def formulation(self) -> str:
        """The model, unless a file names the formulation."""
        given = self._identity.formulation if self._identity else ""
        return given if given not in ("", "custom") else self.model

    @property
    def name(self) -> str:
        """A file's name for it; otherwise its components, with their mole fractions unless those are arrays."""
        if self._identity and self._identity.name:
            return self._identity.name
        if not self._is_single:
            return "+".join(self._names)
        return ",".join(f"{name}={x:.6g}" for name, x in self.composition.items())

    @property
    def label(self) -> str:
        """``"name:formulation"``."""
        return f"{self.name}:{self.formulation}"

    @property
    def source(self) -> str:
        """The citation of the model."""
        return self._recipe.source

    @property
    def reference(self) -> str | None:
        """The reference state that was asked for."""
        return self._reference

    @property
    def components(self) -> tuple[Component, ...]:
        """In the caller's order."""
        found = []
        for name, file in zip(self._names, self._recipe.files, strict=True):
            who, (mass, R, reducing) = file.definition.identity, file.definition.constants
            found.append(Component(name, who.name, who.label, who.cas, mass, R, *reducing))
        return tuple(found)

    @property
    def pairs(self) -> dict[tuple[str, str], dict[str, float]]:
        """The interaction parameters of each two components, as `mixture` takes them."""
        return recipes.pairs_of(self._recipe, self._names)

    @property
    def composition(self) -> dict[str, Value]:
        """The mole fraction of each component, by the name that it was given."""
        if self._carried:
            values, basis, _ = self._carried
            moles = [x / mass for x, mass in zip(values, self._masses, strict=True)] if basis == "mass" else values
            return {name: amount / sum(moles) for name, amount in zip(self._names, moles, strict=True)}
        x = self._portion.x
        return dict(zip(self._names, x.tolist() if x.ndim == 1 else x, strict=True))

    @property
    def mass_fractions(self) -> dict[str, Value]:
        """As `composition`, by mass."""
        total = self.molar_mass
        return {name: x * mass / total for (name, x), mass in zip(self.composition.items(), self._masses, strict=True)}

    @property
    def molar_mass(self) -> Value:
        """kg/mol."""
        return self._mean(L.MASS)

    @property
    def R(self) -> Value:
        """The model's gas constant over the molar mass, J/(kg K)."""
        return self._recipe.gas_constant / self.molar_mass

    @property
    def range(self) -> Range:
        """`T_min`, `T_max` and `p_max`: the model's, or else the means by moles of the components'."""
        span = self._recipe.range
        return (
            Range(span.T_min, span.T_max, span.p_max) if span else Range(*map(self._mean, (L.T_MIN, L.T_MAX, L.P_MAX)))
        )

    @property
    def reducing(self) -> Reducing:
        """The `T` and `rho` that make `tau` and `delta`. They are not the critical point."""
        if self._carried:
            raise StateError("the reducing point needs fractions that are numbers or NumPy arrays", cause="shape")
        x = self._portion.x
        found = self._portion.system.reducing_point(x.reshape(len(x), -1))[:2]
        values: list[Value] = [frozen(y.reshape(x.shape[1:])) if x.ndim > 1 else y.item() for y in found]
        return Reducing(*values)

    @property
    def critical(self) -> Critical:
        """`T`, `p` and `rho` of the critical point on its envelope."""
        point = self.envelope().critical
        if point is None:
            raise StateError(f"{self.label} has no stable critical point in its range", cause="no-critical-point")
        return Critical(*point)

    @property
    def _masses(self) -> list[float]:
        return self._portion.system.masses.tolist()

    @property
    def _is_single(self) -> bool:
        return not self._carried and self._portion.x.ndim == 1

    def _mean(self, column: int) -> Value:
        system = self._portion.system
        if self._carried:
            values = system.table.components[:, column].tolist()
            return sum(x * value for x, value in zip(self.composition.values(), values, strict=True))
        mean = system.mean(column, self._portion.x)
        return frozen(mean) if mean.ndim else float(mean)

    def has(self, name: str) -> bool:
        """Whether its states have this property. A mixture has no transport properties."""
        row = TABLE.get(name) or TABLE.get(named(name))
        return row is None or offered(row)

    def facts(self) -> list[tuple[str, str]]:
        """What describes it to a person, as labels and texts."""
        identity, single = self._identity or Identity("", ""), self._is_single
        facts = [("model", f"{self.model}: {self.source}"), ("composition from", identity.source)]
        for part, x, w in zip(self.components, self.composition.values(), self.mass_fractions.values(), strict=True):
            facts.append((part.name, f"{x:.6g} by moles, {w:.6g} by mass; {part.label}" if single else part.label))
        cited = dict.fromkeys(pair.rule.source for pair in self._recipe.pairs if pair.rule.source not in self.source)
        facts.append(("pairs from", "; ".join(cited)))
        if single:
            T_min, T_max, p_max = self.range
            facts.append(("molar mass", f"{self.molar_mass * 1e3:.10g} g/mol"))
            facts.append(("range", f"{T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa"))
            for name in ("critical", "cricondenbar", "cricondentherm"):
                if point := getattr(self.envelope(), name):
                    text = f"{point.T:.7g} K, {point.p / 1e6:.6g} MPa, {point.rho:.6g} kg/m3"
                    facts.append(("critical point" if name == "critical" else name, text))
        facts += [("transport, uncertainty", "none for mixtures"), ("notes", identity.notes)]
        return [fact for fact in facts if fact[1]]

    def with_fractions(
        self,
        fractions: Mapping[str, Value] | Sequence[Value],
        *,
        basis: Literal["mole", "mass"] = "mole",
        normalize: bool = False,
    ) -> Mixture:
        """The same components in other proportions, given by the same names or in the same order.

        Examples
        --------
        >>> framework.load("R454B").with_fractions([0.5, 0.5]).composition
        {'R32': 0.5, 'R1234yf': 0.5}
        """
        by_name = isinstance(fractions, Mapping)
        if len(fractions) != len(self._names) or (by_name and set(fractions) != set(self._names)):
            raise FluidFileError(f"give one fraction for each of {', '.join(self._names)}", cause="fractions")
        values = [fractions[name] for name in self._names] if isinstance(fractions, Mapping) else list(fractions)
        return Mixture(self._recipe, self._names, None, self._reference, values, basis, normalize)

    def envelope(self) -> envelope.Envelope:
        """The dew and bubble lines, with the critical point and the highest pressure and temperature.

        Examples
        --------
        >>> line = framework.mixture({"methane": 0.75, "ethane": 0.25}).envelope()
        >>> round(line.critical.T, 3), round(line.cricondentherm.T, 3)
        (233.187, 239.956)
        """
        if not self._is_single:
            raise StateError("an envelope is that of one composition, and these fractions are arrays", cause="shape")
        if self._envelope is None:
            self._envelope = envelope.trace(self._portion.system, self._portion.x[:, None], self._portion.offsets)
        return self._envelope

    def saturation(self, *args: Any, **options: Any) -> NoReturn:
        """Refused, since a mixture boils over a range: use `state` with `q`."""
        message = f"{self.label} is a mixture, whose bubble and dew points differ."
        raise StateError(message, cause="two-lines", remedy=[_GIVE_QUALITY])

    def function(self, *args: Any, **options: Any) -> NoReturn:
        """Refused: compiled functions are for pure and pseudo-pure fluids."""
        message = f"{self.label} is a mixture, and has no compiled functions; give its `state` arrays"
        raise FrameworkError(message, cause="no-model")

    def state(
        self,
        T: Value = None,
        p: Value = None,
        *,
        rho: Value = None,
        h: Value = None,
        s: Value = None,
        q: Value = None,
        molar_q: Value = None,
        u: Value = None,
        phase: Literal["liquid", "vapor"] | None = None,
        branch: Literal["lower", "upper"] | None = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> State:
        """The stable state at a pair of inputs, which are numbers or arrays that broadcast.

        Parameters
        ----------
        T, p, rho, h, s, q, molar_q
            In SI units per mass. q is the fraction of vapour by mass, and molar_q by moles: 0 is the bubble point and 1
            the dew point. Give one of the pairs T-p, T-rho, T-q, p-q, p-h and p-s.
        u
            Is refused.
        phase
            For T and p: takes that root of the whole mixture, and skips the test of stability.
        branch
            Where T-q or p-q has two solutions: picks the one whose p or T is lower or higher.
        extrapolate
            Lifts the limits of the range.
        on_error
            With "nan" a bad point is NaN, here and when a property is read, and the others are computed.

        Raises
        ------
        OutOfRangeError
            If a state is outside the range.
        StateError
            If the inputs are not a pair; or no state has them, or two have, or the state has a third phase.

        Examples
        --------
        >>> gas = framework.mixture({"methane": 0.90, "ethane": 0.06, "N2": 0.04})
        >>> wet = gas.state(190, 3e6)
        >>> wet.phase, round(wet.molar.q, 4), round(wet.liquid.composition["ethane"], 4)
        ('two-phase', 0.927, 0.2961)
        """
        inputs = {name: x for name, x in zip(_INPUTS, (T, p, rho, h, s, q, molar_q, u), strict=True) if x is not None}
        request = _request(tuple(inputs), phase, branch, extrapolate, on_error)
        context = self._context(request.extrapolate, on_error == "nan")
        if not self._carried and all(type(x) is float or type(x) is np.ndarray for x in inputs.values()):
            return context.state(request.pair, request.choice, *inputs.values())
        if self._is_single or not (self._carried or any(map(fractions.is_container, inputs.values()))):
            return containers.state(context, functools.partial(context.state, request.pair, request.choice), inputs)
        # A container may align or cut its states, so the fractions go through it too.
        values, basis, normalize = self._carried or (self._portion.x, "mole", False)
        model = self._like(Portion.unknown(self._portion.system))
        solve = functools.partial(_plain_state, model, basis, normalize, *request, on_error)
        amounts = {f"the fraction of {name}": value for name, value in zip(self._names, values, strict=True)}
        return containers.state(context, solve, inputs | amounts)

    def _context(self, extrapolate: bool, lenient: bool) -> Context:
        return Context(self, self._portion, self._like, extrapolate, lenient)

    def _like(self, portion: Portion) -> Mixture:
        return Mixture(self._recipe, self._names, None, self._reference, portion)


def _request(pair: tuple[str, ...], phase: Any, branch: Any, extrapolate: Any, on_error: Any) -> Request:
    if tuple(name.removeprefix("molar_") for name in pair) not in PAIRS:
        pairs, given = ", ".join(map("-".join, PAIRS)), ", ".join(pair) or "nothing"
        raise StateError(f"a state of a mixture takes one of the pairs {pairs}; given: {given}", cause="no-pair")
    if phase is not None and (not isinstance(phase, str) or phase not in ("liquid", "vapor")):
        raise StateError(f'phase must be "liquid" or "vapor"; it is {phase!r}')
    if phase and pair != ("T", "p"):
        raise StateError("phase= picks a root for T and p; any other pair fixes the phase itself")
    if branch is not None and (not isinstance(branch, str) or branch not in ("lower", "upper")):
        raise StateError(f'branch must be "lower" or "upper"; it is {branch!r}')
    if branch and not pair[1].endswith("q"):
        raise StateError("branch= picks a solution for a given vapour fraction; any other pair has only one")
    if (
        not isinstance(extrapolate, bool | np.bool_)
        or not isinstance(on_error, str)
        or on_error not in ("raise", "nan")
    ):
        raise FrameworkError(
            f'extrapolate must be True or False, and on_error "raise" or "nan"; given {extrapolate!r}, {on_error!r}'
        )
    return Request((pair[0], pair[1]), phase or branch, bool(extrapolate))


def _plain_state(
    model: Mixture,
    basis: Any,
    normalize: bool,
    pair: Any,
    choice: Any,
    extrapolate: bool,
    on_error: OnError,
    *given: Any,
) -> State:
    """From the bare numbers of two inputs and of the fractions."""
    options = {"phase" if pair == ("T", "p") else "branch": choice, "extrapolate": extrapolate, "on_error": on_error}
    plain = model.with_fractions(given[2:], basis=basis, normalize=normalize)
    return plain.state(**dict(zip(pair, given, strict=False)), **options)


_IDENTITY = ("name", "formulation", "source", "notes")


@restores("mixture")
def _restored(
    parts: Any, names: tuple[str, ...], identity: Any, reference: str | None, x: Array, offsets: Array, carried: Any
) -> Mixture:
    recipe = stored.restored(*parts)
    identity = identity and Identity(**dict(zip(_IDENTITY, identity, strict=True)))
    values = carried or (Portion(system_of(recipe), frozen(np.array(x, order="C")), offsets),)
    return Mixture(recipe, names, identity, reference, *values)


restores("mixture context")(Mixture._context)  # noqa: SLF001
