"""The `Problem` of a binary pair: its free parameters, each trial's mixture, and its file of pairs."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ....definition import registry
from ....definition.mixture_files import parameters as rules
from ....definition.mixture_files.records import Pairs, Recipe
from ....definition.mixtures import recipes
from ....definition.record import FORMAT
from ....definition.writing import text_of, written
from ....errors import FluidFileError, FrameworkError, ModelWarning, unknown
from ....quantities.numbers import Array
from ....substances.mixtures import mixture
from ...comparison.solved import Solved
from ...conformance.checks import check
from ...measurements.tables import is_fraction
from ..observations import Series
from ..problem import Fitted, FitWarning
from .equilibrium import WEIGHT, Equilibrium

USUAL = ("beta_T", "gamma_T")
SIGMA = {"p": 1.0, "y": None, "rho": 0.1, "w": 0.1, "cv": 2.0, "cp": 2.0, "Z": 0.1}
"""Per cent. The vapour's composition is measured less well than the pressure, and is usually kept as a test."""

_STEP = 1e-6  # of a central difference, relative
_SMALL = 0.01  # the size that a parameter near zero is taken to have
_DEPARTURE = "fitted-pair"


class PairProblem:
    """With a `given` mixture of the two, the fit starts from that one's parameters."""

    def __init__(self, names: Sequence[Any], free: Sequence[str] | None, model: str | None, given: Any = None) -> None:
        if len(names) != 2 or not all(isinstance(name, str) for name in names) or names[0] == names[1]:
            raise FrameworkError(f"a binary pair is the names of two components; given: {names!r:.200}", cause="pair")
        self.names, self._model = (names[0], names[1]), model or (given and given.model)
        self.sigma: Mapping[str, float | None] = SIGMA
        kinds = {name: kind for rule in rules.rules().values() for name, kind in rule.items()}
        is_usual, free = free is None, list(dict.fromkeys(USUAL if free is None else free))
        for name in (name for name in free or [""] if name not in (*kinds, WEIGHT)):
            raise FrameworkError(unknown("parameter", name, [*kinds, WEIGHT]), cause="parameter")
        self._fixed = dict(given.pairs[self.names]) if given else {}
        try:
            self.substance = self.mixed({})
        except FluidFileError as error:
            if error.cause != "no-pair":
                raise
            self._fixed = {name: (kinds[name].default or 0.0) for name in free if name in kinds}
            self.substance = self.mixed({})
        recipe, self._model = self.recipe({}), self.substance.model
        (pair,) = recipe.pairs
        if is_usual and recipe.equation:
            free = list(pair.rule.parameters)
        having = (id for id, rule in rules.rules().items() if set(free) <= {*rule, WEIGHT})
        found = (rules.of_pair(pair, 0, recipe.files, id) for id in having)
        self._fixed = next(filter(None, found), {}) | ({WEIGHT: pair.F} if pair.departure else {})
        if lacking := [name for name in free or ["parameters"] if name not in self._fixed]:
            listed = ", ".join(self.substance.pairs[self.names])
            raise FrameworkError(f"this pair has no {', '.join(lacking)}; it has {listed}", cause="parameter")
        if given and not model and not _are_alike(given, self.substance):
            message = f"{given.label} has its own constants or departure function; a fit needs those in FRAMEWORK_PATH"
            raise FrameworkError(message, cause="pair")
        self.start: Mapping[str, float] = {name: self._fixed[name] for name in free}
        self.subject = f"{' + '.join(self.names)} in {self._model}"

    def _pairs(self, values: Mapping[str, float]) -> dict[tuple[str, str], Mapping[str, float]] | None:
        return {self.names: {**self._fixed, **values}} if self._fixed else None

    def mixed(self, values: Mapping[str, float]) -> Any:
        return mixture(dict.fromkeys(self.names, 0.5), model=self._model, pairs=self._pairs(values))

    def recipe(self, values: Mapping[str, float]) -> Recipe:
        return recipes.recipe(self.names, self._model, Pairs(), "", pairs=self._pairs(values))

    def model(self, series: Sequence[Series]) -> "_Trials":
        for one in (one for one in series if not one.data.fractions):
            raise FrameworkError(
                f"{one.data.origin or 'the table'} gives no composition; add a column 'x {self.names[0]}' with the "
                "mole fraction in the liquid",
                cause="component",
            )
        recipe = self.recipe({})
        return _Trials(self, None if recipe.equation else Equilibrium(recipe, self._fixed, list(self.start)), series)

    def fitted(self, parameters: Mapping[str, float], account: str) -> Fitted:
        substance, (pair,) = self.mixed(parameters), self.recipe(parameters).pairs
        equations = " and ".join(part.label for part in substance.components)
        row = dict(zip("ij", (part.substance for part in substance.components), strict=True))
        row |= written(pair.rule.plain_parameters(), rules.rules()[pair.rule.id])
        row |= {WEIGHT: repr(pair.F), "departure": _DEPARTURE} if pair.departure else {}
        terms = [
            {"type": x.id, "source": x.source} | written(x.plain_parameters(), registry.model_of(x).parameters)
            for x in pair.departure
        ]
        block = {"rule": pair.rule.id, "source": f"a fit of {', '.join(parameters)}, with {equations}"}
        tree = {
            "format": str(FORMAT),
            "model": self._model,
            "notes": account,
            "departures": terms and {_DEPARTURE: [{key: x for key, x in term.items() if x} for term in terms]},
            "pairs": [block | {"columns": list(row), "rows": [list(row.values())]}],
        }
        return Fitted(substance, text_of({key: value for key, value in tree.items() if value}), {})

    def doubts(self, substance: Any) -> Iterator[FitWarning]:
        if failed := [f"{x.subject}: {x.message}" for x in check(substance) if x.verdict == "FAILED"]:
            yield FitWarning(f"the equimolar mixture fails `framework check`. {'. '.join(failed)}", "check")


def _are_alike(given: Any, rebuilt: Any) -> bool:
    T, rho = rebuilt.reducing
    a, b = (x.with_fractions([0.5, 0.5]).state(2 * T, rho=rho, extrapolate=True).Z for x in (given, rebuilt))
    return bool(np.isclose(a, b, rtol=1e-10))


class _Trials:
    """The `Model` of a pair. Without an `equilibrium`, or off the bubble and dew lines, slopes are differences."""

    def __init__(self, problem: PairProblem, equilibrium: Equilibrium | None, series: Sequence[Series]) -> None:
        self._problem, self._equilibrium, self._series = problem, equilibrium, series

    def _solved(self, parameters: Array, series: Sequence[Series]) -> list[Solved]:
        trial = self._problem.mixed(dict(zip(self._problem.start, parameters.tolist(), strict=True)))
        with warnings.catch_warnings(action="ignore", category=ModelWarning):  # only the result's cautions count
            tables = {key: Solved(trial, data) for key, data in {id(one.data): one.data for one in series}.items()}
        return [tables[id(one.data)] for one in series]

    def values(self, parameters: Array) -> Array:
        try:
            self._last = self._solved(parameters, self._series)
        except FluidFileError:  # the rule admits no such parameters
            return np.full(sum(one.sigma.size for one in self._series), np.nan)
        return np.concatenate([solved.read(one.name) for solved, one in zip(self._last, self._series, strict=True)])

    def slopes(self, parameters: Array) -> Array:
        return np.vstack([self._of(*each, parameters) for each in zip(self._series, self._last, strict=True)])

    def _of(self, series: Series, solved: Solved, parameters: Array) -> Array:
        inputs, name = series.data.inputs, series.name
        is_boundary = set(inputs) == {"T", "q"} and not (inputs["q"] % 1 > 0).any()
        if not (self._equilibrium and is_boundary and (name == "p" or is_fraction(name))):
            columns = []
            for step in np.diag(_STEP * np.maximum(abs(parameters), _SMALL)):
                up, down = (self._solved(parameters + x, [series])[0].read(name) for x in (step, -step))
                columns.append((up - down) / (2 * step.sum()))
            return np.transpose(columns)
        first = solved.fluid.components[0]

        def phase(side: str) -> Array:
            rho = solved.each(lambda state: getattr(state, side).molar.rho)
            return np.array([rho, solved.each(lambda state: getattr(state, side).composition[first.name])])

        liquid, vapor, is_dew = phase("liquid"), phase("vapor"), inputs["q"] == 1
        given, other = np.where(is_dew, vapor, liquid), np.where(is_dew, liquid, vapor)
        p, y = self._equilibrium.slopes(inputs["T"], list(given), list(other), parameters)
        return p if name == "p" else y if name.partition(" ")[2] == first.substance else -y
