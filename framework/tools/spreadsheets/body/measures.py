"""Turns one column into SI values, by its header and by what each cell, its format and its unit columns add."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ....errors import FrameworkError
from ....quantities.numbers import Array
from ....quantities.properties import SI
from ....quantities.units import check_molar_mass
from ..cells import Faults, Notation, numbers
from ..headings import spelling
from ..headings.columns import GAUGE, Column, Unit, give_unit, unit_in
from ..headings.phrases import has_word, is_missing
from ..options import Options, advice, refusal
from ..source import Dressed, Row, column_of, text_at

_MOST_KEPT = 1000  # rules, since every cell may have a text of its own
_NO_FRACTION = 1.5  # a hygrometer reads a little above saturation, but not this much
# The share of such numbers that a column of fractions may have as bad rows. Humidities are mostly in per cent.
_STRAYS = {"relative_humidity": 0.0, "q": 0.5, "water_fraction": 0.5}
_NO_BAROMETER = 2000.0  # Pa; a reading below it is in some other unit


class Rule(NamedTuple):
    """A number in SI is ``value * factor * molar_mass**power + offset``."""

    unit: Unit
    factor: float
    offset: float
    power: int


class Said(NamedTuple):
    """What a row adds to the header: a text after the number, and the texts of a format and of unit columns."""

    suffix: str = ""
    beside: tuple[str, ...] = ()
    is_rescaled: bool = False


class Reading(NamedTuple):
    """The values, in SI but for a `power` of the molar mass; why some are NaN; and how many are in each unit."""

    values: Array
    power: Any
    faults: Faults
    units: Counter[Unit]

    def per_mass(self, molar_mass: Any) -> Array:
        if not np.any(self.power):
            return self.values
        check_molar_mass(next((unit.text for unit in self.units if "mol" in unit.text), "a unit"), molar_mass)
        return self.values * molar_mass**self.power


class Measure:
    """One column. Once it has seen a cell with a unit, it no longer takes a bare number for SI."""

    def __init__(self, column: Column, unit_columns: Sequence[int], options: Options) -> None:
        self.column, self.unit_columns, self.ambient = column, unit_columns, options.ambient_pressure
        given = options.units.get(column.name)
        self.given = unit_in(given, column.name) if given else Unit()
        self._has_units = self._has_references = False
        self._bare = self._above_one = 0  # how many numbers without a unit it has seen
        self._rules: dict[Said, Rule | FrameworkError] = {}

    def _unit_in(self, text: str) -> Unit:
        name, unit = self.column.name, unit_in(text, self.column.name)
        if not (unit.text or unit.reference) or not spelling.fits(unit.text, name):
            raise refusal(f"{text!r:.40} is not a unit of {name}", "text")
        return unit

    def _unit(self, said: Said) -> Unit:
        """A text after the number decides. An option overrules a format and a unit column; a header does not."""
        name, unit = self.column.name, self.column.unit
        if said.is_rescaled and not self.given.text:
            raise refusal("the cell's format shows another number than it holds.", "unit", give_unit(name))
        for text in said.beside:
            try:
                own = self._unit_in(text)
            except FrameworkError as error:
                if self.given.text:
                    continue
                raise refusal(f"{error.statement}.", "unit", give_unit(name)) from None
            own = Unit() if self.given.text and self.given.reference else own
            if self.given.text:
                own = Unit(reference=own.reference)
            elif self.given.reference:
                own = own._replace(reference="")
            is_other = own.text and unit.text and not own.is_like(unit, name)
            if is_other or len({own.reference, unit.reference} - {""}) > 1:
                raise refusal(f"the header and {text!r:.40} give two units.", "units", give_unit(name))
            unit = (own if own.text else unit)._replace(reference=own.reference or unit.reference)
        if said.suffix:
            own = self._unit_in(said.suffix)
            unit = (own if own.text else unit)._replace(reference=own.reference or unit.reference)
        return unit

    def _rule(self, said: Said) -> Rule:
        name, unit = self.column.name, self._unit(said)
        if not unit.text and (SI[name] or _STRAYS.get(name) == 0) and self._has_units:
            raise refusal("the number has no unit, and others in its column have one.", "unit", give_unit(name))
        if not unit.reference and self._has_references and self.unit_columns and not said.suffix:
            raise refusal("the row does not say gauge or absolute, and others do.", "reference")
        if unit.reference == GAUGE and self.ambient is None:
            remedy = advice("Give it, as in {}.", ambient="101.325kPa")
            raise self.column.refusal("a gauge pressure needs the ambient one", "gauge", remedy)
        (factor, offset), doubled = (spelling.conversion(unit.text, name, mass) for mass in (1.0, 2.0))
        offset += (self.ambient or 0.0) if unit.reference == GAUGE else 0.0
        return Rule(unit, factor * unit.factor, offset, round(math.log2(doubled.factor / factor)))

    def rule(self, said: Said) -> Rule | FrameworkError:
        """Raises only where no row could be read without an option."""
        if said not in self._rules:
            if len(self._rules) > _MOST_KEPT:
                self._rules.clear()
            try:
                self._rules[said] = self._rule(said)
            except FrameworkError as error:
                if error.cause == "gauge":
                    raise
                self._rules[said] = error.with_traceback(None)
        return self._rules[said]

    def _learn(self, groups: Sequence[Said]) -> None:
        known = (self._has_units, self._has_references)
        for said in groups:
            try:
                unit = self._unit(said)
            except FrameworkError:
                continue
            self._has_units |= bool(unit.text)
            self._has_references |= unit.reference == GAUGE and not any(unit_in(x, "p").text for x in said.beside)
        if known != (self._has_units, self._has_references):
            self._rules.clear()

    def _said(self, row: Row, cell: Any, suffix: str) -> Said:
        beside = tuple(text for k in self.unit_columns if not is_missing(text := text_at(row, k)))
        if isinstance(cell, Dressed):
            return Said("", (suffix, *beside) if suffix else beside, cell.scale != 1 and not suffix)
        return Said(suffix, beside)

    def _check_bare(self, values: Array) -> None:
        """Raise if some numbers without a unit are plainly not SI, since the others would pass for it."""
        name, above = self.column.name, values[values > _NO_FRACTION]
        self._bare, self._above_one = self._bare + values.size, self._above_one + above.size
        if name in _STRAYS and above.size and self._above_one > _STRAYS[name] * self._bare:
            fractions = advice("If they are fractions, say {}.", units={name: "1"})
            words = f"it has no unit, and {above[0]:g} is no fraction"
            raise self.column.refusal(words, "unit", give_unit(name, "%"), fractions)
        is_barometer = name == "p" and not self.column.unit.reference and has_word(self.column.header, "weather")
        if is_barometer and (low := values[(values > 0) & (values < _NO_BAROMETER)]).size:
            raise self.column.refusal(f"it has no unit, and {low[0]:g} is hardly in Pa", "unit", give_unit(name, "hPa"))

    def read(self, rows: Sequence[Row], notation: Notation) -> Reading:
        cells = column_of(rows, self.column.position)
        values, faults, suffixes = numbers(cells, notation)
        groups: dict[Said, Any] = {}
        if suffixes or faults or self.unit_columns or Dressed in set(map(type, cells)):
            for k, (row, cell) in enumerate(zip(rows, cells, strict=True)):
                if k not in faults:
                    groups.setdefault(self._said(row, cell, suffixes.get(k, "")), []).append(k)
            self._learn(list(groups))
        else:
            groups[Said()] = np.arange(len(rows))
        power, counts = np.zeros(len(rows), int), Counter[Unit]()
        for said, members in groups.items():
            rule = self.rule(said)
            if isinstance(rule, FrameworkError):
                values[members] = math.nan
                faults |= dict.fromkeys(map(int, members), rule)
                continue
            if not rule.unit.text:
                self._check_bare(values[members])
            with np.errstate(over="ignore"):
                values[members] = values[members] * rule.factor + rule.offset
            power[members] = rule.power
            counts[rule.unit] += len(members)
        return Reading(values, power, faults, counts)
