"""The transport models of a set of components: their values, cautions and sources."""

import functools
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ....compiler.calls import Array
from ....compiler.loader import compiled_formulas
from ....definition.listing import shipped_folder
from ....definition.record import FluidFile
from ....disk import cache
from ....quantities.properties import TABLE
from ...pure.compiling import symbolic_digest
from ..solvers.formulas import NEARLY_PURE, UNLIKE, WITHIN, smoothed
from .components import Functions, shipped
from .schedule import Schedule
from .steps import EACH

NAMES = ("viscosity", "conductivity", "surface_tension")

_NEEDS = {"conductivity": ("conductivity", "viscosity")}


@functools.cache
def _rules() -> dict[str, Any]:
    text = (shipped_folder() / "pairs" / "transport" / "default.yaml").read_bytes()

    def parse() -> Any:
        import yaml

        return yaml.safe_load(text)

    return cache.fetch("rules", cache.digest(text), parse)


@functools.cache
def _compiled(name: str) -> tuple[Any, ...]:
    """The plan of a property's model, and the code of its formulas."""
    model, roles = _rules()["models"][name], tuple(_rules()["substitutes"])

    def traced() -> tuple[Any, Any]:
        from .tracing import traced

        return traced(model, roles)

    here = Path(__file__).parent
    key = cache.digest(symbolic_digest(), cache.source_digest([here / "tracing.py", here / "steps.py"]), model, *roles)
    formulas = compiled_formulas("mixed", key, lambda: traced()[1], f"the {name.replace('_', ' ')} of mixtures")
    return cache.fetch("plan", key, lambda: traced()[0]), formulas


def _step(u: Array, ends: tuple[float, float]) -> Array:
    return smoothed(np.nan_to_num((u - ends[0]) / (ends[1] - ends[0])).clip(0, 1))


class Models:
    """`files` have the components' equations in the mixture `model`. Nothing is compiled before it is needed.

    Attributes
    ----------
    names
        Those of the `NAMES` that every component has.
    wary
        The properties that may come with a caution.
    """

    def __init__(self, model: str, files: Sequence[FluidFile], T_reducing: Array, v_reducing: Array) -> None:
        self.components = [
            self._functions(file, (T, 1 / v)) for file, T, v in zip(files, T_reducing, v_reducing, strict=True)
        ]
        self._schedules: dict[str, Schedule] = {}
        self.names = frozenset(name for name in NAMES if not self.lacking(name))
        self._places = {fluid.name: i for i, fluid in enumerate(self.components)}
        rules = _rules()["unreliable"]
        self._doubts = [x for x in rules if x.get("component") in self._places or model in x.get("models", ())]
        self.doubtful = bool(self._doubts)
        doubted = {name for name in self.names if self.doubtful or self.estimated(name)}
        self.wary = frozenset(
            name for name, row in TABLE.items() if self.names >= {*row.needs} and doubted & {*row.needs}
        )

    @staticmethod
    def _functions(file: FluidFile, reducing: tuple[float, float] | None = None) -> Functions:
        return Functions(file, _rules()["folder"], _rules()["crossovers"], reducing)

    def lacking(self, name: str) -> list[str]:
        """The components without which the mixture would have this property."""
        return [x.name for x in self.components if not all(map(x.has, _NEEDS.get(name, (name,))))]

    def schedule(self, name: str) -> Schedule:
        if name not in self._schedules:
            rules = _rules()
            fluids = {role: [self._functions(shipped(x, rules["folder"]))] for role, x in rules["substitutes"].items()}
            plan, formulas = _compiled(name)
            self._schedules[name] = Schedule(plan, formulas, {**fluids, EACH: self.components})
        return self._schedules[name]

    def values(self, name: str, given: Mapping[str, Array]) -> Array:
        """From the `inputs` of its schedule, on flat arrays; NaN where the model gives no physical value."""
        T, x = given["T"], given["x"]
        values = self.schedule(name)(given, T.size)
        with np.errstate(all="ignore"):
            for i in np.flatnonzero((x > NEARLY_PURE).any(axis=1)):
                fluid = self.components[i]
                (kernel, wanted), q = fluid.correlations(name).whole(name)
                own = kernel(T, np.nan, given["rho"] * fluid.constant("molar_mass"), q)[wanted.start]
                inside = np.minimum(T / fluid.constant(f"{name}.T_min"), fluid.constant(f"{name}.T_max") / T)
                weight = _step(x[i], (NEARLY_PURE, 1.0)) * _step(own / values, UNLIKE) * _step(inside, WITHIN)
                values = np.where(weight > 0, weight * own + (1 - weight) * values, values)
        positive = values >= 0 if name == "surface_tension" else values > 0
        return np.where(positive & (values < np.inf), values, np.nan)

    def estimated(self, name: str) -> list[int]:
        """The places of the components whose model of this property is an estimate."""
        return [i for i, fluid in enumerate(self.components) if fluid.is_estimated(name)]

    def unreliable(self, x: Array) -> Iterator[tuple[str, Any]]:
        """Why the models are known to fail for some liquids, and for which columns of mole fractions."""
        for rule in self._doubts:
            share = x[self._places[rule["component"]]] if "component" in rule else None
            yield rule["because"], True if share is None else (share >= rule["from"]) & (share <= rule["to"])

    def facts(self) -> Iterator[tuple[str, str]]:
        """Each property's model in words, or why there is none."""
        for name in NAMES:
            guessed = ", ".join(self.components[i].name for i in self.estimated(name))
            words = f"{_rules()['models'][name]}, from the components' own"
            words += f"; estimated for {guessed}" * bool(guessed)
            yield name, words if name in self.names else f"none, for want of that of {', '.join(self.lacking(name))}"
