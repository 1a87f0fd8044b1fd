"""Tells the rows that are no states: totals, the numbers of the columns, remarks, and further headers."""

import functools
import re
from collections.abc import Collection, Sequence

from ..cells import is_value
from ..headings import vocabulary
from ..headings.phrases import LONGEST, is_missing, understand
from ..options import advice, refusal
from ..source import Dressed, Row, column_of, text_at
from .layout import Layout

_COMPUTE_IT = advice("If it is a state, add {}.", all_rows=True)
TOTAL = refusal("the row sums up others.", "aside", _COMPUTE_IT)
NUMBERING = refusal("the row numbers the columns.", "aside", _COMPUTE_IT)
REMARK = refusal("the row is a remark.", "aside")

_LETTERS = re.compile(r"[^\W\d_]{2}|σ|[Σ∑]")
_WORD = re.compile(r"[^\W\d_]+|∑")


@functools.lru_cache(maxsize=4096)
def _is_total(label: str, is_first: bool) -> bool:
    words = _WORD.findall(vocabulary.folded(label.replace("∑", "sum")))
    kinds = [vocabulary.of_kinds("totals", "extremes", "periods").get(word) for word in words]
    if "totals" in kinds or ("extremes" in kinds and is_first):
        is_sum = any(map(vocabulary.of_kinds("sums").get, (words[0], words[-1]))) and is_first
        return is_sum or all(kind or len(word) == 1 for word, kind in zip(words, kinds, strict=True))
    return False


def totals(rows: Sequence[Row], layout: Layout, usual: Collection[object] = ()) -> dict[int, tuple[int, str]]:
    """By row, the column and the label that make it one. The `usual` labels stand in every row, and so mark none."""
    found: dict[int, tuple[int, str]] = {}
    positions = layout.positions
    for k in range(max(map(len, rows), default=0)):
        cells = column_of(rows, k)
        kinds = set(map(type, cells))
        if k in positions:
            if Dressed in kinds:
                found |= {n: (k, "=") for n, cell in enumerate(cells) if isinstance(cell, Dressed) and cell.is_total}
            continue
        texts = cells if kinds == {str} else [cell for cell in cells if isinstance(cell, str)]
        if _LETTERS.search("\n".join(texts)):
            is_first = k < min(positions)
            labels = {x for x in set(texts) if len(x) < LONGEST and _is_total(re.sub(r"\d+", "", x), is_first)}
            found |= {n: (k, cell) for n, cell in enumerate(cells if labels else ()) if cell in labels}
    return {n: label for n, label in found.items() if label not in usual}


def usual_labels(rows: Sequence[Row], layout: Layout) -> frozenset[tuple[int, str]]:
    """As "Average" is in each row of a log of averages."""
    states = [row for row in rows if all(is_value(text_at(row, k)) for k in layout.inputs)]
    found = totals(states, layout)
    is_usual = len(found) == len(states) > 1 and len(set(found.values())) == 1
    return frozenset(found.values() if is_usual else ())


def is_numbering(row: Row, layout: Layout) -> bool:
    """As 1, 2, 3 is, and A, B, 1, 2."""
    texts = [text_at(row, k) for k in range(len(row))]
    numbered = [(k, int(text)) for k, text in enumerate(texts) if text.isdecimal() and len(text) < 6]
    if not set(layout.positions) <= {k for k, _ in numbered} or any(len(x) > 1 and not x.isdecimal() for x in texts):
        return False
    return numbered[0][1] in (0, 1) and len({number - k for k, number in numbered}) == 1


def words_in(row: Row, positions: Sequence[int]) -> list[str]:
    """The texts in these columns that are neither numbers nor stand for a missing one."""
    return [text for k in positions if not is_value(text := text_at(row, k)) and not is_missing(text)]


def is_remark(row: Row) -> bool:
    """A few words on a line of their own."""
    texts = [text for k in range(len(row)) if (text := text_at(row, k))]
    if not texts or any(map(is_value, texts)):
        return False
    return texts[0][0] in "#*" or (len(texts) == 1 and len(_WORD.findall(texts[0])) > 1 and not is_missing(texts[0]))


def is_heading(row: Row, layout: Layout, is_after_gap: bool) -> bool:
    """Whether a row without inputs heads the rows under it, and is not just a state that was badly logged."""
    words = words_in(row, range(len(row)))
    if not words or words[0][0] == "*":
        return False
    # "Temp fault" names no column; nor does "Pressure low" in a row that has a time, or a number.
    is_logged = any(str(cell)[:1].isdecimal() for cell in row)
    named = [x for x in map(understand, words) if x.properties and not any(map(is_missing, x.of("unknown", "other")))]
    if len(named) > 1 and any(understand(text).is_understood for text in words):
        return not is_logged or any(phrase.is_exact or phrase.units for phrase in named)
    own = words_in(row, layout.inputs)
    known = [x for x in map(understand, own) if x.is_understood and not any(map(is_missing, x.of("other")))]
    is_telling = any(phrase.properties or phrase.qualifies or phrase.of("other") for phrase in known)
    return len(set(own)) > 1 and not is_logged and (is_after_gap or is_telling)
