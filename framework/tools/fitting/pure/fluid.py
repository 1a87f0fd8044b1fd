"""The `Problem` of a pure fluid: its free coefficients, its new file, and the doubts about that."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ....definition import loading
from ....definition.reading import read_tree
from ....definition.record import Named
from ....definition.writing import text_of
from ....errors import FluidFileError, FrameworkError
from ....substances.fluid import fluid_of
from ...conformance.checks import check
from ..observations import Series
from ..problem import Fitted, FitWarning
from . import coefficients
from .equations import Equations
from .states import States

SIGMA = {"rho": 0.1, "p": 0.1, "w": 0.02, "cv": 2.0, "cp": 2.0, "cp0": 0.5, "Z": 0.1}
"""Per cent; about what a good laboratory reaches."""

_OF_THE_OLD_EQUATION = ("checks", "control", "uncertainty", "default", "coolprop_name")
_ORIGIN = "the fitted file"
_SUFFIX = "-refit"
_RUNAWAY = 0.005  # of the critical temperature, which is known ten times better than that for most fluids


class PureProblem:
    def __init__(self, fluid: Any, parameters: Sequence[str] | None) -> None:
        if fluid.definition is None:
            message = f"{fluid.label} is no Helmholtz equation of one fluid, nor a binary pair, so it cannot be fitted"
            raise FrameworkError(message, cause="no-model")
        self.substance, self.subject = fluid, fluid.label
        self.sigma: Mapping[str, float | None] = SIGMA
        self._tree = read_tree(fluid.file.text, fluid.file.origin)[0].texts()
        self._known = coefficients.all_of(fluid.definition, self._tree)
        self._free = coefficients.chosen(self._known, self._tree, parameters)
        self.start: Mapping[str, float] = {name: coefficient.value for name, coefficient in self._free.items()}

    def model(self, series: Sequence[Series]) -> States:
        return States(Equations(self.substance.definition, self._known, self._free), self.substance, series)

    def fitted(self, parameters: Mapping[str, float], account: str) -> Fitted:
        old = self.substance
        tree = coefficients.rewritten(self._tree, {self._free[k]: x for k, x in parameters.items()}, old.molar_mass)
        head = {key: tree[key] for key in ("format", "name") if key in tree} | {
            "formulation": old.formulation.removesuffix(_SUFFIX) + _SUFFIX,
            "source": f"a refit of {old.label}{f' ({old.source})' * bool(old.source)}",
            "notes": f"{account} The checks and uncertainties of the original do not hold for it, and are left out."
            + f" The original's notes: {tree.get('notes')}" * bool(tree.get("notes")),
        }
        text = text_of(head | {key: x for key, x in tree.items() if key not in (*head, *_OF_THE_OLD_EQUATION)})
        try:
            file = loading.parse(text.encode(), _ORIGIN)
            needed = {*file.definition.companions, file.definition.reference_fluid}
            kept = {name: data for name, data in old.file.companions.items() if name in needed and data}
            fluid = fluid_of(file._replace(companions=Named({**file.companions, **kept})), old.reference)
        except FrameworkError as error:
            raise FluidFileError(error.statement.removeprefix(f"{_ORIGIN}: "), cause=error.cause) from None
        beside = {name: x for name, x in kept.items() if name.lower().endswith((".yaml", ".yml", ".csv"))}
        return Fitted(fluid, text, beside)

    def doubts(self, substance: Any) -> Iterator[FitWarning]:
        old, new, stated = self.substance.critical, substance.critical, self.substance.reducing.T
        if abs(new.T / old.T - 1) > _RUNAWAY and abs(new.T - stated) > abs(old.T - stated):
            yield FitWarning(
                f"the critical point ran away, from {old.T:.6g} K and {old.p / 1e6:.5g} MPa to {new.T:.6g} K and "
                f"{new.p / 1e6:.5g} MPa; free fewer parameters, or add data near it",
                "critical-point",
            )
        if failed := [f"{x.subject}: {x.message}" for x in check(substance) if x.verdict == "FAILED"]:
            yield FitWarning(f"the fitted file fails `framework check`. {'. '.join(failed)}", "check")
