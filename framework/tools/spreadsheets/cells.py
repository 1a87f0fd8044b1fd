"""Reads the numbers in cells, whichever decimal mark they have."""

import contextlib
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities import units
from ...quantities.numbers import Array
from .options import advice, refusal
from .source import Dressed, Uncalculated

Faults = dict[int, FrameworkError]

_SPACED = re.compile(r"(?<=\d)[ \u00a0\u2009\u202f'’](?=\d{3}(?!\d))")
_DIGITS = re.compile(r"([+-]?[\d.,]*\d[.,]?)(.*)", re.S)
_EXPONENT = re.compile(r"[eEdD][+-]?\d")
_OTHER = {".": ",", ",": "."}
_GROUPED = {x: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{x}]\d{{3}})+(?:[{y}]\d*)?") for x, y in _OTHER.items()}
_PLAIN = {mark: re.compile(rf"[+-]?\d*[{mark}]\d+") for mark in _OTHER}
_LONGEST_UNIT = 20

EMPTY = refusal("the cell is empty", "empty")
_UNCALCULATED = refusal("the formula was saved without its value; open the workbook, and save it again", "formula")
_SAY_WHICH = advice("Name the decimal mark with {}.", decimal=None)


class Notation(NamedTuple):
    """How a file writes its numbers."""

    decimal: str = "."
    doubtful: str = ""  # the marks that leave "1,234" or "1.234" open to two readings
    is_shown: bool = False  # false if the decimal mark is only what the delimiter suggests


ANY = Notation()  # for asking whether a cell holds a number at all


def _is_either(text: str, mark: str) -> bool:
    """As "1,234" is."""
    return text.count(mark) == 1 and _OTHER[mark] not in text and bool(_GROUPED[mark].fullmatch(text))


def _parts(cell: str) -> tuple[str, str]:
    """The digits with their marks, and what follows them."""
    match = _DIGITS.fullmatch(_SPACED.sub("", cell.strip().replace("−", "-").replace("–", "-").lstrip("'")))
    return (match[1], match[2]) if match else ("", "")


def notation_of(columns: Iterable[tuple[Sequence[Any], float]], delimiter: str | None) -> Notation:
    """From the cells that can be read in one way only; failing those, from the delimiter.

    Each column comes with a size that its numbers never reach, so that 300.000 may be known for no thousands.
    """
    votes, grouping, looks_grouped = dict.fromkeys(_OTHER, 0), set(), set()
    for cells, bound in columns:
        texts = [cell for cell in cells if isinstance(cell, str)]
        has_whole = any(len(text) == 3 and text.isdecimal() for text in texts)
        for digits, rest in (_parts(text) for text in texts if "." in text or "," in text):
            for mark, other in _OTHER.items():
                if _is_either(digits, mark) and not _EXPONENT.match(rest):
                    votes[mark] += abs(float(digits.replace(mark, ""))) >= bound
                    if has_whole and digits.endswith("0"):  # no format of decimals prints both 5,000 and 950
                        looks_grouped.add(mark)
                elif _PLAIN[mark].fullmatch(digits):
                    votes[mark] += 1
                elif _GROUPED[other].fullmatch(digits) and not _is_either(digits, other):
                    votes[mark] += 1
                    grouping.add(other)
    if all(votes.values()):
        return Notation(max(votes, key=votes.__getitem__), ".,", True)
    if votes["."]:
        return Notation(".", "" if "," in grouping or delimiter == "," else ",", True)
    if votes[","]:
        return Notation(",", "" if "." in grouping else ".", True)
    if delimiter == ";":
        return Notation(",", ".," if "," in looks_grouped else ".")
    return Notation(".", "," if delimiter == "," else ".,")


def _number(cell: Any, notation: Notation) -> tuple[float, str]:
    """The number, and the text after it."""
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell), ""
    text = str(cell).strip()
    if not text:
        raise (_UNCALCULATED if isinstance(cell, Uncalculated) else EMPTY).with_traceback(None)
    digits, rest = _parts(text)
    if not _EXPONENT.match(rest):
        for mark in notation.doubtful:
            if _is_either(digits, mark):
                message = f"{text!r:.40} is ambiguous: {mark!r} may mark decimals or thousands."
                raise refusal(message, "ambiguous", _SAY_WHICH)
        for mark in (_OTHER[notation.decimal], notation.decimal):
            if _GROUPED[mark].fullmatch(digits) and (mark != notation.decimal or not _is_either(digits, mark)):
                digits = digits.replace(mark, "")
                break
    value, rest = units.split(digits.replace(",", ".") + rest) if digits else (None, "")
    if value is None or re.match(r"[\d.,:/_-]", rest) or re.search("[;|\t]", text) or not math.isfinite(float(value)):
        raise refusal(f"{text!r:.40} is not a number", "text")
    return float(value), rest


def is_value(cell: Any) -> bool:
    """Whether it is a number, perhaps with a unit, as "5 bar" is and "1st stage pressure" or "10^5 Pa" is not."""
    if isinstance(cell, Uncalculated):
        return True
    if isinstance(cell, str) and (cell.isdecimal() or not cell or cell[0].isalpha()):
        return cell.isdecimal()
    try:
        rest = _number(cell, ANY)[1]
    except FrameworkError:
        return False
    return len(rest) <= _LONGEST_UNIT and not re.match(r"st\b|nd\b|rd\b|th\b|[\^*⁰¹²³⁴⁵⁶⁷⁸⁹⁻]", rest)


def is_one(cell: Any) -> bool:
    return bool(re.fullmatch(r"\s*1(?:[.,]0*)?\s*", str(cell)))


def _all_plain(cells: Sequence[Any], notation: Notation) -> Array | None:
    """The values, if there is nothing to look into."""
    with contextlib.suppress(ValueError, OverflowError):
        kinds = set(map(type, cells))
        if kinds <= {int, float}:
            return np.array(cells, float)
        if kinds == {str}:
            joined = "\n".join(cells)
            if not any(sign in joined for sign in ("_", _OTHER[notation.decimal], *notation.doubtful)):
                return np.array(list(map(float, joined.replace(",", ".").split("\n"))))
    return None


def numbers(cells: Sequence[Any], notation: Notation) -> tuple[Array, Faults, dict[int, str]]:
    """The values; for those that are NaN, why; and the text after those that have some, such as a unit.

    The label of a workbook's format counts as such a text, and the value is then the one that is shown.
    """
    values = _all_plain(cells, notation)
    if values is not None and values.size == len(cells) and np.isfinite(values).all():
        return values, {}, {}
    values, faults, suffixes = np.full(len(cells), math.nan), {}, {}
    for k, cell in enumerate(cells):
        try:
            values[k], suffix = _number(cell, notation)
        except FrameworkError as error:
            faults[k] = error.with_traceback(None)
            continue
        if isinstance(cell, Dressed) and cell.label:
            values[k], suffix = cell * cell.scale, cell.label
        if suffix:
            suffixes[k] = suffix
    return values, faults, suffixes
