"""Finds the rows of a header, and the texts that stand over each column."""

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....quantities.properties import SI
from ....substances.mixtures import component_named, models
from ..cells import is_one, is_value
from ..options import Options
from ..source import Row, Survey, is_blank, text_at
from . import bases, spelling
from .columns import Stack
from .phrases import Phrase, has_word, is_missing, understand

_MOST_ROWS = 8  # above and below the row of names


class Header(NamedTuple):
    """The rows from `top` to before `end`, of which `names` has the names."""

    top: int
    names: int
    end: int
    stacks: list[Stack]


class Page(NamedTuple):
    """Some rows, and what else the file has on them."""

    rows: Sequence[Row]
    delimiter: str | None
    survey: Survey = Survey()
    title: str = ""


def is_same(given: str, text: str) -> bool:
    return given.casefold().split() == text.casefold().split()


def _filled(row: Row) -> list[int]:
    return [k for k, cell in enumerate(row) if str(cell).strip()]


def _named(row: Row, options: Options) -> list[int]:
    """The columns in which this row names a property, or that an option names."""
    given = [part for text in options.columns.values() for part in (text, *text.split(" / "))]
    texts = {k: x for k, x in enumerate(row) if isinstance(x, str) and re.search(r"[^\W\d_]", x) and not is_value(x)}
    named = (k for k, x in texts.items() if understand(x).properties or any(is_same(part, x) for part in given))
    # Beside fixed inputs, a header may name components alone.
    parts = [
        k
        for k, x in texts.items()
        if options.fixed and component_named(re.split(r"[\s,([]", x[:80].strip())[0], models()[0])
    ]
    return sorted({*named, *(k for k in texts if str(k + 1) in given), *(parts if len(parts) > 1 else ())})


def _is_other_temperature(phrase: Phrase) -> bool:
    return any(name != "T" and SI[name] == "K" for name in phrase.names)


def _is_statement(text: str) -> bool:
    """Whether a line of its own is wholly about a column, as "degC" and "Dew point" are."""
    phrase = understand(text)
    is_code = re.fullmatch(r"[\w-]+(?:[.:][\w -]+){2,}", text)  # a version, or the name of a file
    is_other = (bool(phrase.of("other")) or _is_other_temperature(phrase)) and not is_code
    return phrase.is_understood and not has_word(text, "titles") and (phrase.qualifies or is_other)


def _is_factors(row: Row) -> bool:
    """As "Scale | 1 | 10" is."""
    filled = _filled(row)
    return len(filled) > 1 and understand(text_at(row, filled[0])).is_factor and any(map(is_value, row))


def _continues(row: Row, names: Row, positions: Sequence[int]) -> bool | None:
    """Whether a row under the names belongs to the header; None if it says nothing either way."""
    if _is_factors(row):
        return True
    texts = [text for k in positions if (text := text_at(row, k))]
    words = [text for text in texts if not is_value(text) and not is_missing(text)]
    # Beside a number, a unit under no name, or under a name such as "T unit", belongs to that row alone.
    named = [text_at(row, k) for k in positions if (name := text_at(names, k)) and not has_word(name, "unit_columns")]
    telling = [text for text in words if text in named or not any(map(is_value, texts))]
    if any(understand(text).qualifies or text in ("s", "h") for text in telling):
        return True
    if any(map(is_value, row)) or (texts and all(re.fullmatch(r"\d[\d\W]*", text) for text in words)):
        return False
    if not words:
        # The other columns may have units there, or names under that of their group.
        has_names = len(_filled(row)) > 1 and any(not text_at(names, k) for k in _filled(row))
        others = [understand(text_at(row, k)) for k in _filled(row)]
        return has_names or any(bases.said(x.text) or (x.is_understood and x.units) for x in others) or None
    if _filled(row) == _filled(names)[:1] and len(_filled(names)) > 1:
        return _is_statement(words[0]) or None
    # Unknown text in every column, under a header that is complete, is a bad row.
    is_complete = all(understand(text_at(names, k)).units for k in positions if text_at(names, k))
    return not (is_complete and len(words) > 1 and not any(understand(text).is_understood for text in words))


def _end(page: Page, names: int, positions: Sequence[int]) -> int:
    end, rows = names + 1, page.rows
    below = [k for k in range(end, min(end + 3 * _MOST_ROWS, len(rows))) if not is_blank(rows[k])]
    for k in below[:_MOST_ROWS]:
        if (verdict := _continues(rows[k], rows[names], positions)) is False:
            break
        end = k + 1 if verdict else end
    return end


def _is_label(row: Row, names: Row) -> bool:
    """As "Operator: | Smith" is."""
    filled = _filled(row)
    first = text_at(row, filled[0])
    is_keyword = len(filled) <= 2 and has_word(first, "titles") and bool(text_at(names, filled[0]))
    return first[0] == "#" or first[-1] in ":=" or is_keyword


def _is_title(page: Page, k: int, names: Row, positions: Sequence[int]) -> bool:
    row = page.rows[k]
    filled, first = _filled(row), _filled(names)[0]
    if _is_label(row, names) or any(not isinstance(cell, str) or is_value(cell) for cell in row):
        return True
    if len(filled) == 1 and (filled[0] <= first or (page.delimiter and len(row) != len(names))):
        return True
    is_prose = page.delimiter == "," and str(row[filled[-1]])[:1] == " " and str(names[-1])[:1] != " "
    is_stranger = filled[0] == first and first not in positions and not understand(row[first]).is_understood
    return is_prose or is_stranger or bool(page.delimiter and len(row) > len(names))


def _spread(page: Page, k: int, width: int) -> list[str]:
    """A row's texts, with a merged cell in each of its columns."""
    texts = [text_at(page.rows[k], position) for position in range(width)]
    for span in page.survey.merged:
        if span.top <= k <= span.bottom and span.left < width:
            for position in range(span.left, min(span.right + 1, width)):
                texts[position] = text_at(page.rows[span.top], span.left)
    return texts


def _stacks(page: Page, top: int, names: int, end: int) -> list[Stack]:
    rows = page.rows
    width = max(map(len, rows[top:end]))
    factors = [rows[k] for k in range(end) if _is_factors(rows[k])]
    grid = [_spread(page, k, width) for k in range(top, end) if not (is_blank(rows[k]) or rows[k] in factors)]
    above = [k for k in range(top) if not (is_blank(rows[k]) or rows[k] in factors)]
    lines = ["; ".join(text_at(rows[k], j) for j in _filled(rows[k])) for k in above]
    titles = tuple(filter(None, (page.title, *page.survey.remarks, *lines)))
    # A row of units may stand far above the names, with its label over a column that is not read.
    labels = {k: text_at(rows[k], 0) for k in above if not understand(text_at(rows[names], 0)).properties}
    of_units = [rows[k] for k, x in labels.items() if has_word(x, "unit_columns") and not understand(x).properties]
    nearest = [""] * width
    if above and not _is_label(rows[above[-1]], rows[names]):
        nearest = [text if text and _is_statement(text) else "" for text in _spread(page, above[-1], width)]
    reach = [""] * len(grid)
    stacks = []
    for position, texts in enumerate(zip(*grid, strict=True)):
        reach = [text or before for text, before in zip(texts, reach, strict=True)] if any(texts) else [""] * len(grid)
        lowest = max((k for k, text in enumerate(texts) if text), default=0)
        stack = Stack(tuple(filter(None, texts)))
        beside = [reach[k] for k in range(lowest) if reach[k] and not texts[k]]
        if text := nearest[position]:
            phrase = understand(text)
            is_other = phrase.of("other") and not bases.said(text) - {"volume", bases.UNCLEAR}
            is_lone = len(_filled(rows[above[-1]])) == 1 and not is_other  # it is among the titles
            is_renamed = _is_other_temperature(phrase) and stack.properties == ["T"]
            if is_renamed or (phrase.properties in ([], stack.properties) and not is_lone):
                stack = Stack((text, *stack.own))
        for text, name in itertools.product((text_at(row, position) for row in of_units), stack.properties[:1]):
            if understand(text).units and all(spelling.fits(unit, name) for unit in understand(text).units):
                stack = Stack((*stack.own, text))
        for text in (text_at(row, position) for row in factors):
            stack = Stack((*stack.own, f"[x {text}]")) if is_value(text) and not is_one(text) else stack
        remarks = filter(None, (page.survey.comments.get((k, position)) for k in range(top, end)))
        stacks.append(stack._replace(beside=tuple(beside), titles=(*titles, *remarks)))
    return stacks


def headers(page: Page, options: Options, rows: range) -> Iterator[Header]:
    """One for each of these rows that names some property."""
    for names in rows:
        row = page.rows[names]
        if not (named := _named(row, options)):
            continue
        # A name may stand over the empty cells on its right as well.
        positions = [*named, *(k + 1 for k in named if not text_at(row, k + 1))]
        top = names
        while top > max(0, names - _MOST_ROWS) and not is_blank(page.rows[top - 1]):
            if _is_title(page, top - 1, row, positions):
                break
            top -= 1
        end = _end(page, names, positions)
        yield Header(top, names, end, _stacks(page, top, names, end))
