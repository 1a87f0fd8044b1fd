"""Runs the `checks` of a fluid file, and warns of a user's file that fails them."""

from __future__ import annotations

import functools
import os
import warnings
from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..definition import listing, loading
from ..definition.record import MELTING_PRESSURES, FluidFile
from ..disk import cache
from ..errors import FrameworkError, StateError
from ..quantities.formatting import shown
from ..quantities.properties import SI
from ..quantities.units import conversion, split

if TYPE_CHECKING:
    from .fluid import Fluid

THIN = 1e-20
"""Of the reducing density, what stands for zero; the second virial coefficient of a cold vapour is huge."""

_WITHOUT_A_LIMIT = ("s", "g")  # at zero density


class FailedChecksWarning(UserWarning):
    """A file does not give the values that it says it must."""


def _value(fluid: Fluid, given: Mapping[str, float], name: str) -> float:
    if parameters := {key: given[key] for key in fluid._backend.parameters if key in given}:
        fluid = fluid._like(fluid._backend.with_parameters(**parameters))
        given = {key: x for key, x in given.items() if key not in parameters}
    if name in MELTING_PRESSURES:
        return fluid.melting_pressure(given["T"], solid=MELTING_PRESSURES[name])  # type: ignore[arg-type]
    if "T" in given and 0 in (given.get("rho"), given.get("p")):
        if name in _WITHOUT_A_LIMIT:
            raise StateError(f"{name} has no finite limit at zero density")
        given = {"T": given["T"], "rho": THIN * fluid.reducing.rho}
    # Papers test their formulas beyond the range too.
    state = fluid.state(**given, extrapolate=True)  # type: ignore[arg-type]
    return getattr(state if hasattr(type(state), name) else fluid.saturation(T=state.T), name)


def _in_words(given: Mapping[str, float]) -> str:
    return ", ".join(shown(**{name: x}) if name in SI else f"{name} = {x:g}" for name, x in given.items())


def faults(fluid: Fluid) -> Iterator[str | FrameworkError | None]:
    """For each expected value, what is wrong; None if it holds."""
    for entry in fluid._checks:
        for name, (expected, digit, text) in entry.expect.items():
            try:
                value = _value(fluid, entry.given, name)
            except FrameworkError as error:
                yield error.restated(f"line {entry.line}: {error.statement}")
                break
            if abs(value - expected) <= digit * (1 + 1e-9):
                yield None
                continue
            unit = split(text)[1]
            factor, offset = conversion(unit, SI.get(name, "Pa"), fluid.molar_mass)
            found = f"{(value - offset) / factor:.12g} {unit}".rstrip()
            yield f"line {entry.line}: {name} at {_in_words(entry.given)} is {found}, not {text}"


@functools.cache
def _installed() -> frozenset[str]:
    return frozenset(str(offered.path) for offered in listing.offered())


def warn_if_failing(file: FluidFile, fluid_of: Callable[[FluidFile], Fluid]) -> None:
    """The checks are run once for each text of a user's file, and the outcome is cached."""
    if not file.definition.checks or file.origin in _installed() or not os.path.isfile(file.origin):
        return

    def failures() -> list[str]:
        with np.errstate(all="ignore"):
            return [fault if isinstance(fault, str) else fault.statement for fault in faults(fluid_of(file)) if fault]

    key = cache.digest(loading.reader_digest(), file.checksum, *(data or b"" for data in file.companions.values()))
    if failed := cache.fetch("checked", key, failures):
        warnings.warn(
            f"{file.origin} fails {len(failed)} of its own checks, so its results are in doubt ({failed[0]}); "
            "`framework check` on it says more",
            FailedChecksWarning,
            stacklevel=4,
        )
