"""What a kind of fit gives to the driver and the report."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from ...quantities.numbers import Array
from .observations import Series


class FitWarning(UserWarning):
    """A reason to doubt a fit.

    Attributes
    ----------
    cause
        "unsolved", "unused", "unconverged", "runaway", "undetermined", "other-phase", "critical-point" or "check".
    """

    def __init__(self, message: str = "", cause: str = "") -> None:
        super().__init__(message)
        self.cause = cause


class Fitted(NamedTuple):
    """The substance with the new parameters, the text of its file, and the files that belong beside that."""

    substance: Any
    text: str
    companions: Mapping[str, bytes]


class Model(Protocol):
    """Gives what was measured, with the series one after the other."""

    def values(self, parameters: Array) -> Array:
        """NaN where a point is not solved."""

    def slopes(self, parameters: Array) -> Array:
        """A row for each point. The driver asks this only of the last `values`, and only if it keeps that step."""


class Problem(Protocol):
    """A substance, and those of its parameters that are free.

    Attributes
    ----------
    subject
        What is fitted, in words.
    sigma
        The properties that can be fitted, each with its default uncertainty; None if it is fitted only on request.
    """

    substance: Any
    subject: str
    start: Mapping[str, float]
    sigma: Mapping[str, float | None]

    def model(self, series: Sequence[Series]) -> Model: ...

    def fitted(self, parameters: Mapping[str, float], account: str) -> Fitted:
        """The `account` of the fit goes into the file. Raises FluidFileError if that does not load."""

    def doubts(self, substance: Any) -> Iterator[FitWarning]:
        """About the substance that `fitted` gave."""
