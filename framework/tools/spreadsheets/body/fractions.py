"""Turns the columns of a composition into fractions, a row at a time."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ....quantities.numbers import Array
from ..cells import Faults, Notation, numbers
from ..headings.columns import Stack
from ..headings.components import Composition, Part, assign_it, scale_of
from ..options import advice, refusal
from ..source import Row, column_of

TOLERANCE = 0.005
"""Of a row's sum. Rounding stays far below it; a gap above it is more likely a column that is missing."""

_EXACT = 1e-6
_FITS = 0.02  # a gap is the sum of many rounded numbers
_ABSENT = re.compile(r"|[-–—]+|<.*|n\.? ?[dn]\.?|bdl|nil|traces?|spuren|отс\w*\.?|следы|менее.*|не обн\w*\.?", re.I)
_NORMALIZE = advice("If nothing is missing, {} scales them.", normalize=True)


class Fractions(NamedTuple):
    """By component, fractions that add up to 1, also in the rows that have a fault.

    Attributes
    ----------
    totals
        Each row's sum, before it was scaled; NaN for a row with a fault.
    absent
        How many cells without a number were taken for zero.
    """

    values: dict[str, Array]
    faults: Faults
    totals: Array
    absent: int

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


def read(composition: Composition, rows: Sequence[Row], notation: Notation, normalize: bool) -> Fractions:
    """Numbers without a unit are per cent or fractions, whichever brings the row's sum nearer to the whole."""
    faults: Faults = {}
    parts = [_read(part, rows, notation, faults) for part in composition.parts]
    values, scales = (np.array([part[k] for part in parts]) for k in (0, 1))
    is_open, absent = np.isnan(scales), np.zeros(len(rows), int)
    for *_, without in parts:
        absent[without] += 1
    with np.errstate(all="ignore"):
        known, bare = np.nansum(values * scales, axis=0), (values * is_open).sum(axis=0)
        in_per_cent = abs(np.log(known + bare / 100)) < abs(np.log(known + bare))
        x = values * np.where(is_open, np.where(in_per_cent, 0.01, 1.0), scales)
        total = x.sum(axis=0)
    is_off = ~(abs(total - 1) <= TOLERANCE * (1 + _EXACT))
    # An empty cell is a zero only if the others make up the whole.
    can_scale = (total > 0) & np.isfinite(total) & (absent == 0)
    for k in np.flatnonzero(is_off & ~(can_scale & normalize)).tolist():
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
    return Fractions(found, faults, np.where(is_good, total, np.nan), int(absent[is_good].sum()))


def check_gap(
    composition: Composition, stacks: Sequence[Stack], rows: Sequence[Row], taken: Collection[int], notation: Notation
) -> None:
    """Raise if a column that is not read holds just what the rows lack of the whole, whatever it is called."""
    gap = 1 - read(composition, rows, notation, normalize=True).totals
    is_short = gap > _EXACT
    for k, stack in enumerate(stacks if is_short.any() else ()):
        if k not in taken and k not in composition.left_out:
            values = numbers(column_of(rows, k), notation)[0][is_short]
            if any(np.mean(np.isclose(values * scale, gap[is_short], rtol=_FITS)) > 0.5 for scale in (1, 0.01)):
                raise assign_it(stack, k, "it holds what the components lack of the whole")
