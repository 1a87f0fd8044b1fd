"""Several substances in given proportions, ready to compute."""

from __future__ import annotations

import functools
import operator
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from ...backend import CHOICES, Caution, Options
from ...backends.mixture import estimates
from ...backends.mixture.backend import MixtureBackend
from ...backends.mixture.gas import GasBackend, backend_of
from ...backends.mixture.preparing import system_of
from ...backends.mixture.solvers import layout as L
from ...definition import catalog
from ...definition.mixture_files.records import MixtureFile, Pairs, Recipe, StatedUncertainty
from ...definition.mixtures import recipes, stored
from ...definition.record import Identity, Reducing
from ...errors import FluidFileError, StateError
from ...pickles import reduced
from ...quantities.conventions import Critical, Range, reference_named
from ...quantities.numbers import SCALARS, Array, Value, frozen
from ...quantities.pairs import INPUTS
from .. import cautions, containers
from ..containers.carrier import Reading
from ..context import Context
from ..state import State
from ..state.solved import OnError, make_state, warned
from ..substance import Substance, in_words
from . import envelope, fractions, lumps, named_points

_UNNAMED = Identity("", "")
_INPUTS = (*INPUTS, "molar_q")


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
    constants: Mapping[str, Mapping[str, float]] | None = None,
    components: Mapping[str, lumps.Shares] | None = None,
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
        "peng-robinson", "srk" and "aga8-detail" have to be asked for.
    normalize
        Scales the fractions to a sum of 1, so they may be in per cent. Otherwise the sum must be 1 within 1e-6.
    reference
        The reference state of h and s, which is then set at the bubble point: "IIR", "ASHRAE" or "NBP".
    pairs
        Interaction parameters, as in ``{("CO2", "SO2"): {"beta_T": 1.02}}``. They are for that order of the two. Those
        that are left out keep their shipped values, or are 1. A cubic model has ``{"k": 0.1}``, or else 0.
    estimate
        "linear" or "lorentz-berthelot", for the pairs that have no parameters. Without it they are refused.
    constants
        For a cubic model, in place of a component's own: ``{"CO2": {"Tc": 304.2, "pc": 7.38e6, "acentric": 0.225}}``.
    components
        Shares out lumps, in any proportion: ``{"C6+": {"n-hexane": 0.6, "n-heptane": 0.4}}``, or with the text
        ``"n-hexane:0.6,n-heptane:0.4"``. A share is added to what `fractions` has of that component.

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
    return mixture_from(
        fractions,
        basis,
        model,
        normalize,
        reference,
        True,
        components,
        pairs=pairs,
        estimate=estimate,
        constants=constants,
    )


def mixture_from(
    given: Any,
    basis: str,
    model: str | None,
    normalize: bool,
    reference: str | None,
    paths: bool = True,
    components: Mapping[str, lumps.Shares] | None = None,
    **settings: Any,
) -> Mixture:
    given, model = fractions.without_model(given, model)
    by_name = fractions.by_name(given) if components is None else lumps.share_out(given, components)
    try:
        recipe = recipes.recipe(list(by_name), model, Pairs(), "", paths, **settings)
    except FluidFileError as error:
        remedy = lumps.advice(str(error.input.get("fluid")))
        raise (error.restated(f"{error.statement.rstrip('.')}.", *remedy) if remedy else error) from None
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


class Mixture(Substance):
    """Substances in given proportions, from `mixture` or `load`. It is immutable, pickles, and is safe in threads."""

    __slots__ = ("_carried", "_envelope", "_names", "_recipe", "_short_cuts")

    _backend: MixtureBackend

    def __init__(
        self,
        recipe: Recipe,
        names: tuple[str, ...],
        identity: Identity | None,
        reference: str | None,
        values: Sequence[Value] | MixtureBackend,
        basis: str = "mole",
        normalize: bool = False,
    ) -> None:
        self._recipe, self._names, self._identity, self._reference = recipe, names, identity or _UNNAMED, reference
        self._envelope: tuple[envelope.Envelope, dict[str, Caution]] | None = None
        self._carried: tuple[Any, ...] | None = None
        self._short_cuts: dict[Any, Any] = {}
        if isinstance(values, MixtureBackend):
            self._backend = values
            return
        fractions.check_options(basis, normalize)
        values, system = list(map(fractions.unitless, names, values)), system_of(recipe)
        if any(map(fractions.is_container, values)):
            # Labels, masks and laziness must reach the results, so these fractions go with the inputs of each state.
            self._carried = (tuple(fractions.kept(value) for value in values), basis, normalize)
            self._backend = backend_of(system, np.full(len(names), np.nan))
            if not any(map(fractions.is_lazy, values)):
                self.state(np.nan, np.nan)  # which checks them
            return
        self._backend = backend_of(system, fractions.mole_fractions(names, values, system.masses, basis, normalize))
        if reference:
            self._backend = self._backend.like(self._backend.x, np.array(self._offsets(reference)))

    def __reduce__(self) -> tuple[Any, ...]:
        identity = None if self._identity is _UNNAMED else tuple(getattr(self._identity, field) for field in _IDENTITY)
        numbers = (self._backend.x, self._backend.offsets, self._carried)
        return reduced("mixture", stored.plain(self._recipe), self._names, identity, self._reference, *numbers)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mixture) or (self._recipe, self._names) != (other._recipe, other._names):
            return False
        if self._carried or other._carried:
            return self is other
        ours, theirs = self._backend, other._backend
        return all(
            np.array_equal(a, b, equal_nan=True) for a, b in ((ours.x, theirs.x), (ours.offsets, theirs.offsets))
        )

    def __hash__(self) -> int:
        return hash((self.model, self._names, self._backend.x.shape))

    def __repr__(self) -> str:
        reference = f", reference={self.reference}" if self.reference else ""
        return f"Mixture({self.label}{reference})"

    @property
    def model(self) -> str:
        """The mixture model: one of `framework.mixtures.models()`."""
        return self._recipe.model

    @property
    def formulation(self) -> str:
        """The model, unless a file names the formulation."""
        given = self._identity.formulation
        return given if given not in ("", "custom") else self.model

    @property
    def name(self) -> str:
        """A file's name for it; otherwise its components, with their mole fractions unless those are arrays."""
        if self._identity.name:
            return self._identity.name
        if not self._is_single:
            return "+".join(self._names)
        return ",".join(f"{name}={x:.6g}" for name, x in self.composition.items())

    @property
    def source(self) -> str:
        """The citation of the model."""
        return self._recipe.source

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
        x = self._backend.x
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
        x = self._backend.x
        found = self._backend.system.reducing_point(x.reshape(len(x), -1))[:2]
        values: list[Value] = [frozen(y.reshape(x.shape[1:])) if x.ndim > 1 else y.item() for y in found]
        return Reducing(*values)

    @property
    def critical(self) -> Critical:
        """`T`, `p` and `rho` of the critical point on its envelope."""
        point = self.envelope("nan").critical
        if point is None:
            raise StateError(f"{self.label} has no stable critical point in its range", cause="no-critical-point")
        return Critical(*point)

    @property
    def _stated_uncertainty(self) -> StatedUncertainty | None:
        return self._recipe.uncertainty

    @property
    def _masses(self) -> list[float]:
        return self._backend.system.masses.tolist()

    @property
    def _is_single(self) -> bool:
        return not self._carried and self._backend.x.ndim == 1

    def _mean(self, column: int) -> Value:
        system = self._backend.system
        if self._carried:
            values = system.table.components[:, column].tolist()
            return sum(x * value for x, value in zip(self.composition.values(), values, strict=True))
        return self._backend.mean(column)

    @cautions.once_each()
    def facts(self) -> list[tuple[str, str]]:
        """What describes it to a person, as labels and texts."""
        identity, single = self._identity, self._is_single
        facts = [("model", f"{self.model}: {self.source}"), ("composition from", identity.source)]
        for part, x, w in zip(self.components, self.composition.values(), self.mass_fractions.values(), strict=True):
            facts.append((part.name, f"{x:.6g} by moles, {w:.6g} by mass; {part.label}" if single else part.label))
        cited = dict.fromkeys(pair.rule.source for pair in self._recipe.pairs if pair.rule.source not in self.source)
        facts.append(("pairs from", "; ".join(cited)))
        facts += [("caution", found.words) for found in estimates.caution(self._recipe, self._backend.x).values()]
        if stated := self._recipe.uncertainty:
            facts.append(("stated uncertainty", stated.words))
        if single:
            T_min, T_max, p_max = self.range
            facts.append(("molar mass", f"{self.molar_mass * 1e3:.10g} g/mol"))
            facts.append(("range", f"{T_min:g} to {T_max:g} K, up to {p_max / 1e6:g} MPa"))
            for name in ("critical", "cricondenbar", "cricondentherm") if self.boundary else ():
                if point := getattr(self.envelope("nan"), name):
                    facts.append(("critical point" if name == "critical" else name, in_words(point)))
        facts += [
            *self._backend.facts(),
            ("uncertainty", "" if stated else "none is stated"),
            ("notes", identity.notes),
        ]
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

    def with_model(self, model: str, *, estimate: str | None = None) -> Mixture:
        """The same substances in the same mole fractions, by another model and its own parameters.

        Examples
        --------
        >>> framework.mixture({"methane": 0.9, "N2": 0.1}).with_model("aga8-detail").label
        'methane=0.9,N2=0.1:aga8-detail'
        """
        names = [
            part.substance if ":" in part.name and catalog.related(part.substance) else part.name
            for part in self.components
        ]
        recipe = recipes.recipe(names, model, Pairs(), "", estimate=estimate)
        identity = None if self._identity is _UNNAMED else self._identity._replace(formulation="")
        return Mixture(recipe, self._names, identity, self._reference, list(self.composition.values()))

    def envelope(self, on_error: OnError = "raise") -> envelope.Envelope:
        """The dew and bubble lines, with the critical point and the highest pressure and temperature.

        A mixture that has neither line in its range is refused; with ``on_error="nan"`` it gets one point that is NaN.

        Examples
        --------
        >>> line = framework.mixture({"methane": 0.75, "ethane": 0.25}).envelope()
        >>> round(line.critical.T, 3), round(line.cricondentherm.T, 3)
        (233.187, 239.956)
        """
        if isinstance(self._backend, GasBackend):
            raise self._backend.refusal("phase envelope")
        if not self._is_single:
            raise StateError("an envelope is that of one composition, and these fractions are arrays", cause="shape")
        if self._envelope is None:
            self._envelope = envelope.trace(self._backend.system, self._backend.x[:, None], self._backend.offsets)
        line, doubts = self._envelope
        cautions.tell(self.label, estimates.caution(self._recipe, self._backend.x) | doubts)
        if on_error != "nan" and np.isnan(line.T).all():
            raise envelope.missing(self.label)
        return line

    def state(  # type: ignore[override]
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
        branch: Literal["lower", "upper", "normal"] | None = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> State:
        """The stable state at a pair of inputs, which are numbers or arrays that broadcast.

        Parameters
        ----------
        T, p, rho, h, s, u, q, molar_q
            In SI units per mass. q is the fraction of vapour by mass, and molar_q by moles: 0 is the bubble point and 1
            the dew point. Give one of the pairs in `inputs`: any that a pure fluid takes, but rho-q.
        phase
            For T and p: takes that root of the whole mixture, and skips the test of stability.
        branch
            Where T-q or p-q has two solutions: picks the one whose p or T is lower or higher. "normal" picks the one
            that is not retrograde: there heating, or a lower pressure, makes more vapour.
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
        # fmt: off
        key = (T is None, p is None, rho is None, h is None, s is None, u is None, q is None, molar_q is None,
               phase, branch, extrapolate, on_error)
        # fmt: on
        given = T, p, rho, h, s, u, q, molar_q
        try:
            short_cut = self._short_cuts.get(key)
        except TypeError:  # a faulty option
            short_cut = None
        if short_cut:
            context, solve, first, second, cautious_up_to = short_cut
            point = solve(given[first], given[second])
            if point and (point[0] == point[0] or context.lenient):
                state = make_state(context, point)
                return warned(state, "") if point[0] <= cautious_up_to else state
        state = self._state(dict(zip(_INPUTS, given, strict=True)), phase, branch, extrapolate, on_error)
        if not short_cut and self._is_single and SCALARS.issuperset(type(x) for x in given if x is not None):
            # It takes as long to make as a few states, so a mixture that is used once gets none.
            options = phase or branch, extrapolate, on_error
            self._short_cuts[key] = key in self._short_cuts and self._short_cut(given, *options)
        return state

    def _short_cut(self, given: tuple[Value, ...], choice: str | None, extrapolate: bool, on_error: OnError) -> Any:
        """What a later call with plain numbers for the same inputs needs."""
        context, places = self._context(extrapolate, on_error), [k for k, x in enumerate(given) if x is not None]
        inputs = tuple(_INPUTS[k] for k in places)
        if not (found := self._backend.short_cuts(inputs, Options(context.extrapolate, choice))):
            return None
        solve, context.caloric = found
        return context, solve, *places, self._backend.cautious_up_to

    def dew_point(
        self,
        p: Value,
        *,
        of: str | None = None,
        without: str | None = None,
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> Value:
        """The highest temperature in K at which a liquid forms at the pressure p.

        Parameters
        ----------
        of
            A component: the liquid is that one alone, supercooled if need be, as for the water dew point.
        without
            A substance that is kept out of the liquid, as water is for the hydrocarbon dew point.
        extrapolate, on_error
            As for `state`.

        Examples
        --------
        >>> gas = framework.mixture({"methane": 0.99952, "water": 200e-6, "n-heptane": 280e-6})
        >>> round(gas.dew_point(6e6, of="water"), 2), round(gas.dew_point(6e6, without="water"), 2)
        (275.81, 232.91)
        """
        if of is not None and without is not None:
            raise StateError("a dew point is of one component, or without one; give of= or without=, not both")
        if of is None and without is None:
            return self.state(p=p, q=1.0, branch="upper", extrapolate=extrapolate, on_error=on_error).T
        name = without if of is None else of
        return self._named_point("dew_point", {"p": p}, name, extrapolate, on_error, others=of is None)

    def frost_point(self, p: Value, *, of: str, extrapolate: bool = False, on_error: OnError = "raise") -> Value:
        """The highest temperature in K at which the pure solid of a component forms; its file needs `sublimation`.

        Examples
        --------
        >>> round(framework.mixture({"methane": 0.9, "CO2": 0.1}).frost_point(3e6, of="CO2"), 2)
        202.64
        """
        return self._named_point("frost_point", {"p": p}, of, extrapolate, on_error, solid=True)

    def saturation_fraction(
        self,
        T: Value,
        p: Value,
        *,
        of: str,
        over: Literal["liquid", "solid"] = "liquid",
        extrapolate: bool = False,
        on_error: OnError = "raise",
    ) -> Value:
        """The mole fraction of a substance in this mixture, were it saturated over the pure liquid or solid.

        The other components keep their proportions. The substance need not be one of them.

        Examples
        --------
        >>> round(1e6 * framework.mixture({"methane": 1}).saturation_fraction(273.15, 6e6, of="water"), 1)
        167.7
        """
        if not isinstance(over, str) or over not in ("liquid", "solid"):
            raise StateError(f'over must be "liquid" or "solid"; it is {over!r:.80}')
        return self._named_point("saturation_fraction", {"T": T, "p": p}, of, extrapolate, on_error, over == "solid")

    def _named_point(
        self,
        title: str,
        inputs: dict[str, Value],
        name: Any,
        extrapolate: bool,
        on_error: OnError,
        solid: bool = False,
        others: bool = False,
    ) -> Value:
        context = self._context(extrapolate, on_error)
        recipe, k = named_points.component(self._recipe, self._names, name, solid, others or "T" in inputs)
        asked = named_points.Question(recipe, tuple(inputs), k, solid, others, context.extrapolate, context.lenient)
        solve = functools.partial(named_points.answer, self, asked)
        if not self._is_single:
            # A container may align or cut its states, so the fractions go through it too.
            shares, basis, normalize = self._carried or (self._backend.x, "mole", False)
            model = self._like(self._backend.like(np.full(len(shares), np.nan)))
            solve = functools.partial(named_points.with_fractions, model, basis, normalize, asked)
            inputs = inputs | {f"the fraction of {key}": x for key, x in zip(self._names, shares, strict=True)}
            if not (self._carried or any(map(fractions.is_container, inputs.values()))):
                return named_points.answer(self, asked, *list(inputs.values())[: len(asked.inputs)])
        reading = Reading(operator.itemgetter(0), title, "" if "T" in inputs else "K")
        return containers.carry(context, functools.partial(named_points.boxed, solve), inputs).read(reading, {})

    def _solved(self, context: Context, inputs: tuple[str, ...], choice: str | None, values: list[Value]) -> State:
        if self._is_single or not (self._carried or any(map(fractions.is_container, values))):
            return context.carried(inputs, choice, *values)
        # A container may align or cut its states, so the fractions go through it too.
        shares, basis, normalize = self._carried or (self._backend.x, "mole", False)
        model = self._like(self._backend.like(np.full(len(shares), np.nan)))
        solve = functools.partial(
            _plain_state, model, basis, normalize, inputs, choice, context.extrapolate, context.on_error
        )
        amounts = {f"the fraction of {name}": value for name, value in zip(self._names, shares, strict=True)}
        return containers.state(context, solve, dict(zip(inputs, values, strict=True)) | amounts)

    def _like(self, backend: MixtureBackend) -> Mixture:
        return Mixture(self._recipe, self._names, None, self._reference, backend)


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
    options = {
        "phase" if choice in CHOICES["phase"] else "branch": choice,
        "extrapolate": extrapolate,
        "on_error": on_error,
    }
    plain = model.with_fractions(given[2:], basis=basis, normalize=normalize)
    return plain.state(**dict(zip(pair, given, strict=False)), **options)


_IDENTITY = ("name", "formulation", "source", "notes")


def _restored(
    parts: Any, names: tuple[str, ...], identity: Any, reference: str | None, x: Array, offsets: Array, carried: Any
) -> Mixture:
    recipe = stored.restored(*parts)
    identity = identity and Identity(**dict(zip(_IDENTITY, identity, strict=True)))
    values = carried or (backend_of(system_of(recipe), frozen(np.array(x, order="C")), offsets),)
    return Mixture(recipe, names, identity, reference, *values)
