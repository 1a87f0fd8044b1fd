"""Turns the columns of a composition into fractions, a row at a time."""

import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from ....errors import FrameworkError
from ....quantities.numbers import Array
from ..cells import Faults, Notation, numbers
from ..headings import bases
from ..headings.columns import Stack
from ..headings.components import Composition, Part, assign_it, scale_of
from ..options import Options, advice, refusal
from ..source import Dressed, Row, column_of

TOLERANCE = 0.005  # of a row's sum; rounding stays far below it, and a gap above it is likelier a missing column
_EXACT = 1e-6
_FITS = 0.02  # a gap is the sum of many rounded numbers
_ABSENT = re.compile(r"|[-–—]+|<.*|n\.? ?[dn]\.?|bdl|nil|traces?|spuren|отс\w*\.?|следы|менее.*|не обн\w*\.?", re.I)
_NORMALIZE = advice("If nothing is missing, {} scales them.", normalize=True)
_NO_BASIS = refusal("the row does not say its basis, and others do.", "basis", advice("Give it with {}.", basis=None))


class Fractions(NamedTuple):
    """By component, fractions that add up to 1, also in the rows that have a fault."""

    values: dict[str, Array]
    faults: Faults
    totals: Array  # each row's sum before it was scaled; NaN for a row with a fault
    absent: int  # how many cells without a number were taken for zero
    by_mass: Any  # whether each row is

    @property
    def scaled(self) -> Array:
        """The sums that were not 1."""
        return self.totals[abs(self.totals - 1) > _EXACT]


def _read(part: Part, rows: Sequence[Row], notation: Notation, faults: Faults) -> tuple[Array, Array, list[int]]:
    """The numbers, what 1 means in each or else NaN, and the rows that say that there is none of it."""
    cells = column_of(rows, part.position)
    values, found, suffixes = numbers(cells, notation)
    scales = np.full(len(rows), part.scale or np.nan)
    absent = [k for k, error in found.items() if error.cause != "formula" and _ABSENT.fullmatch(str(cells[k]).strip())]
    for k in absent:
        del found[k]
    for k, suffix in suffixes.items():
        if (scale := scale_of(suffix)) is None:
            found[k] = refusal(f"{suffix!r:.40} is not per cent or ppm", "text")
        scales[k] = scale or np.nan
    found |= dict.fromkeys(np.flatnonzero(values < 0).tolist(), refusal("the fraction is below zero", "fractions"))
    for k, error in found.items():
        faults.setdefault(k, error.restated(f"{part.header:.40}: {error.statement}"))
    values[[*absent, *found]] = 0.0
    return values, scales, absent


def bases_in(composition: Composition, rows: Sequence[Row]) -> dict[int, frozenset[str]]:
    """By row, what any of its cells says of the basis."""
    found: dict[int, frozenset[str]] = {}
    for k in range(max(map(len, rows), default=0)):
        cells = [str(x) if isinstance(x, str | Dressed) else "" for x in column_of(rows, k)]
        if re.search(r"[^\W\d_]", "".join(cells)):
            # Without their digits, the texts of a column are few.
            texts = re.sub(r"\d+", "", "\0".join(x.replace("\0", "") for x in cells)).split("\0")
            said = {text: bases.said(text, k in composition.of_basis) for text in set(texts)}
            found |= {n: found.get(n, frozenset()) | said[text] for n, text in enumerate(texts) if said[text]}
    return found


def _by_mass(composition: Composition, rows: Sequence[Row], options: Options, faults: Faults, is_open: bool) -> Any:
    by_mass, said = np.full(len(rows), composition.basis == "mass"), bases_in(composition, rows)
    if not composition.stated and (is_open or any(found != {"mole"} for found in said.values())):
        faults |= {k: _NO_BASIS for k in range(len(rows)) if k not in said}
    for k, found in said.items():
        try:
            by_mass[k] = bases.settled(found | {composition.stated} - {""}, options.basis) == "mass"
        except FrameworkError as error:
            faults[k] = error.with_traceback(None)
    return by_mass


def read(
    composition: Composition, rows: Sequence[Row], notation: Notation, options: Options, is_open: bool = False
) -> Fractions:
    """Numbers without a unit are per cent or fractions, whichever brings the row's sum nearer to the whole.

    With `is_open`, other rows of the file are not by mole, so each must say what it is.
    """
    faults: Faults = {}
    by_mass = _by_mass(composition, rows, options, faults, is_open)
    parts = [_read(part, rows, notation, faults) for part in composition.parts]
    values, scales = (np.array([part[k] for part in parts]) for k in (0, 1))
    is_bare, absent = np.isnan(scales), np.zeros(len(rows), int)
    for *_, without in parts:
        absent[without] += 1
    with np.errstate(all="ignore"):
        known, bare = np.nansum(values * scales, axis=0), (values * is_bare).sum(axis=0)
        in_per_cent = abs(np.log(known + bare / 100)) < abs(np.log(known + bare))
        x = values * np.where(is_bare, np.where(in_per_cent, 0.01, 1.0), scales)
        total = x.sum(axis=0)
    is_off = ~(abs(total - 1) <= TOLERANCE * (1 + _EXACT))
    # An empty cell is a zero only if the others make up the whole.
    can_scale = (total > 0) & np.isfinite(total) & (absent == 0)
    for k in np.flatnonzero(is_off & ~(can_scale & options.normalize)).tolist():
        words = f"the fractions add up to {100 * total[k]:.6g} %{', and some have no number' * bool(absent[k])}."
        faults.setdefault(k, refusal(words, "fractions", *[_NORMALIZE] * bool(can_scale[k])))
    is_good = np.ones(len(rows), bool)
    is_good[list(faults)] = False
    x = np.where(is_good, x, 1.0)
    x /= x.sum(axis=0)
    found: dict[str, Array] = {}
    for part, amounts in zip(composition.parts, x, strict=True):
        for name, share in part.shares.items():
            found[name] = found.get(name, 0.0) + share * amounts
    return Fractions(found, faults, np.where(is_good, total, np.nan), int(absent[is_good].sum()), by_mass)


def check_gap(
    composition: Composition, stacks: Sequence[Stack], rows: Sequence[Row], taken: Collection[int], notation: Notation
) -> None:
    """Raise if a column that is not read holds just what the rows lack of the whole, whatever it is called."""
    gap = 1 - read(composition, rows, notation, Options(normalize=True)).totals
    is_short = gap > _EXACT
    for k, stack in enumerate(stacks if is_short.any() else ()):
        if k not in taken and k not in composition.left_out:
            values = numbers(column_of(rows, k), notation)[0][is_short]
            if any(np.mean(np.isclose(values * scale, gap[is_short], rtol=_FITS)) > 0.5 for scale in (1, 0.01)):
                raise assign_it(stack, k, "it holds what the components lack of the whole")
