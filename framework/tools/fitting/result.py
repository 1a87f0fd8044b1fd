"""The result of a fit, and how it shows and saves itself."""

import math
import os
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...disk.saving import check_writable, replacing, save_text
from ...errors import FrameworkError
from ...quantities.formatting import WIDTH, number, text_table
from ...quantities.numbers import Array, frozen
from ...quantities.properties import PRINTED
from ..comparison import Comparison
from .problem import FitWarning


class Unsolved(NamedTuple):
    """A measured value that is not in the fit. `row` is as its file numbers it; from 1 for a mapping."""

    file: str
    row: int
    property: str
    reason: str

    def __str__(self) -> str:
        return f"{self.file}{', ' * bool(self.file)}row {self.row}, {self.property}: {self.reason}"


@dataclass(frozen=True, repr=False, eq=False)
class Fit:
    """The result of `fit`; it prints as a report.

    Attributes
    ----------
    subject
        What was fitted, in words.
    substance
        The fluid with the fitted parameters; for a pair, the mixture.
    before, after
        The data beside the substance as it was, and as it is now.
    unsolved
        Every measured value that is not in the fit, with the reason.
    sum_of_squares
        Of the weighted deviations, before and after; each over the points that were solved then.
    points, trials, converged
        How many values are in the fit, how many sets of parameters were tried, and whether a minimum was reached.
    warnings
        The reasons to doubt it.
    """

    subject: str
    substance: Any
    before: Comparison
    after: Comparison
    unsolved: tuple[Unsolved, ...]
    sum_of_squares: tuple[float, float]
    points: int
    trials: int
    converged: bool
    warnings: tuple[FitWarning, ...]
    _parameters: tuple[tuple[str, float, float], ...]
    _covariance: tuple[tuple[float, ...], ...]
    _file: str
    _companions: tuple[tuple[str, bytes], ...]

    @property
    def parameters(self) -> dict[str, float]:
        """The fitted values by name, in SI units where they have one."""
        return {name: value for name, _, value in self._parameters}

    @property
    def start(self) -> dict[str, float]:
        """As `parameters`, before the fit."""
        return {name: value for name, value, _ in self._parameters}

    @property
    def covariance(self) -> Array:
        """s² (JᵀJ)⁻¹, in the order of `parameters`. It is no uncertainty of the equation.

        J is the Jacobian of the N weighted deviations in the m parameters, and s² their sum of squares over N − m.
        A parameter that the data do not determine has an infinite variance.
        """
        return frozen(np.array(self._covariance))

    @property
    def standard_errors(self) -> dict[str, float]:
        """The square roots of the diagonal of `covariance`, by name."""
        return {name: math.sqrt(self._covariance[k][k]) for k, name in enumerate(self.parameters)}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fluid's file or, for a pair, a file of pairs. It says what was fitted to which data."""
        check_writable(path)
        beside = {Path(path).with_name(name): data for name, data in self._companions}
        for other, data in beside.items():
            if other == Path(path) or (other.exists() and other.read_bytes() != data):
                raise FrameworkError(f"the fluid needs its own {other.name} beside it; save it in another folder")
        for other in (other for other in beside if not other.exists()):
            with replacing(other) as draft:
                draft.write_bytes(beside[other])
        save_text(path, self._file)

    def text(self, units: Mapping[str, str] = PRINTED) -> str:
        """The report, with the `units` of `Comparison.text`."""
        errors, (before, after) = self.standard_errors, self.sum_of_squares
        rows = [[name, number(old, 9), number(new, 9), number(errors[name], 2)] for name, old, new in self._parameters]
        head = (
            f"{self.subject}, fitted to {self.points} points in {self.trials} trials; "
            f"the sum of squares went from {before:.6g} to {after:.6g}"
        )
        parts = [
            f"{_wrapped(head)}\n{text_table([['parameter', 'start', 'fitted', 'standard error']], rows)}",
            f"before: {self.before.text(units)}",
            f"after: {self.after.text(units)}",
            "\n".join(_wrapped(f"not in the fit: {point}") for point in self.unsolved),
            "\n".join(_wrapped(f"warning: {warning}") for warning in self.warnings),
        ]
        return "\n\n".join(filter(None, parts))

    def __repr__(self) -> str:
        return self.text()

    def _repr_html_(self) -> str:
        return f"<pre>{escape(self.text())}</pre>"


def _wrapped(text: str) -> str:
    return textwrap.fill(text, WIDTH, subsequent_indent="  ", break_on_hyphens=False)
