"""Recomputes the control values that a standard prints."""

from __future__ import annotations

import os
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...definition import catalog, loading
from ...definition.companions import Row, rows_of
from ...definition.record import Control
from ...disk.cache import checksum
from ...disk.saving import save_text
from ...errors import FluidFileError, FrameworkError, unknown
from ...quantities import units
from ...quantities.properties import SI
from ...substances.fluid import Fluid, as_fluid, fluid_of
from ...substances.mixtures import models
from . import gas_quality, mixture_models, report
from .cells import EXCEPTION_TOLERANCE, Cell, Standard, Tally

__all__ = ["Cell", "Standard", "Tally", "Verification", "verify"]

_KINDS = ("single", "liquid", "vapor")


@dataclass(frozen=True, repr=False)
class Verification:
    """The result of `verify`. It is true if it passed. `standards` has the mixture models besides the fluids."""

    fluids: tuple[Fluid, ...]
    tallies: tuple[Tally, ...]
    exceptions: tuple[Cell, ...]
    failures: tuple[Cell, ...]
    standards: tuple[Standard, ...] = ()

    @property
    def passed(self) -> bool:
        """Whether every value is within tolerance, and every listed exception at the equation's value."""
        return not self.failures

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        total, within, exceptions = (
            sum(getattr(t, x) for t in self.tallies) for x in ("total", "within", "exceptions")
        )
        return (
            f"{'Passed' if self.passed else 'FAILED'}: {total} values; {within} within tolerance, "
            f"{exceptions} listed exceptions, {len(self.failures)} failed"
        )

    def report(self, path: str | os.PathLike[str]) -> None:
        """Write a self-contained, printable HTML page."""
        save_text(path, report.page(repr(self), self.standards, self.tallies, self.exceptions, self.failures))


def verify(*fluids: Fluid | str | os.PathLike[str]) -> Verification:
    """Recompute every control value of these fluids, mixture models or "iso-6976"; by default, of all that have any.

    Examples
    --------
    >>> framework.verify("methane")
    Passed: 3708 values; 3708 within tolerance, 0 listed exceptions, 0 failed
    """
    of_gas = not fluids or any(map(gas_quality.is_named, fluids))
    asked = {what: what.casefold() for what in fluids if isinstance(what, str) and what.casefold() in models()}
    files = [as_fluid(what).file for what in fluids if what not in asked and not gas_quality.is_named(what)]
    names = list(dict.fromkeys(asked.values()))
    if not fluids:
        names = mixture_models.with_control_values()
        files = [loading.read(file.path) for file in catalog.listings() if file.ours and "control" in file.has]
    chosen, tallies, exceptions, failures = tuple(dict.fromkeys(map(fluid_of, files))), [], [], []
    found = [(_standard(fluid), _cells(fluid), _control_of(fluid).tolerance) for fluid in chosen]
    found += [(*mixture_models.recomputed(name), 1.0) for name in names]
    found += [(*gas_quality.recomputed(), gas_quality.TOLERANCE)] if of_gas else []
    for _, groups, tolerance in found:
        for cells in groups:
            listed, failed = [c for c in cells if c.reason], [c for c in cells if not c.passed]
            ordinary = [c for c in cells if not c.reason]
            tallies.append(
                Tally(
                    *cells[0][:2],
                    total=len(cells),
                    within=sum(c.passed for c in ordinary),
                    exceptions=sum(c.passed for c in listed),
                    failed=len(failed),
                    worst=float(np.max([abs(c.deviation) for c in ordinary], initial=0)),
                    tolerance=tolerance,
                )
            )
            exceptions += listed
            failures += failed
    return Verification(chosen, tuple(tallies), tuple(exceptions), tuple(failures), tuple(x[0] for x in found))


def _standard(fluid: Fluid) -> Standard:
    tables = {name: checksum(data) for name, data in fluid.file.companions.items() if data}
    return Standard(fluid.label, fluid.source, {"SHA-256 of the fluid file": fluid.file.checksum, **tables})


def _key(row: Row) -> tuple[Any, ...]:
    kind = row["kind"].casefold()
    if kind not in _KINDS:
        raise FluidFileError(f"{row.place}: {unknown('kind', kind, _KINDS)}")
    if row["property"] not in SI:
        raise FluidFileError(f"{row.place}: {unknown('property', row['property'], SI)}")
    return row["property"], kind, row.number("T_K"), row.number("p_MPa") if kind == "single" else None


def _control_of(fluid: Fluid) -> Control:
    if not fluid.definition.control:
        raise FrameworkError(f"{fluid.label} has no control values; `framework check` runs a file's own checks")
    return fluid.definition.control


def _cells(fluid: Fluid) -> list[list[Cell]]:
    """Grouped by property."""
    file, label, control = fluid.file, fluid.label, _control_of(fluid)
    listed = {_key(row): row for row in rows_of(file, control.exceptions)} if control.exceptions else {}
    groups, cells = defaultdict(list), defaultdict(list)
    for row in rows_of(file, control.values):
        key = _key(row)
        groups[key[0], key[1], row["unit"]].append((key, row))
    for (name, kind, unit), rows in groups.items():
        T, p = np.array([key[2:] for key, _ in rows], float).T
        factor, offset = units.conversion(unit, SI[name], fluid.molar_mass)
        values = (computed(fluid, name, kind, T, p * 1e6) - offset) / factor
        for (key, row), p_MPa, value in zip(rows, p.tolist(), values.tolist(), strict=True):
            printed, digit = row.number("value"), row.number("last_digit")
            if not digit > 0:
                raise FluidFileError(f"{row.place}: last_digit must be above zero")
            deviation = (value - printed) / digit
            equation, reason, passed = np.nan, "", abs(deviation) <= control.tolerance
            if key in listed:
                equation, reason = listed[key].number("equation"), listed[key]["reason"] or "listed"
                passed = abs(value - equation) <= EXCEPTION_TOLERANCE * abs(equation)
            cells[name].append(
                Cell(
                    label,
                    name,
                    kind,
                    key[2],
                    p_MPa,
                    unit,
                    printed,
                    value,
                    deviation,
                    equation,
                    reason,
                    passed,
                )
            )
    return list(cells.values())


def computed(fluid: Fluid, name: str, kind: str, T: Any, p: Any) -> Any:
    """In SI units; NaN where it is refused."""
    if kind == "single":
        return getattr(fluid.state(T, p, on_error="nan"), name, np.full(T.shape, np.nan))
    line = fluid.saturation(T=T, on_error="nan")
    return getattr(line if hasattr(line, name) else getattr(line, kind), name)
