"""Finds the columns whose cells give the unit of another column, or call it gauge or absolute."""

from collections.abc import Collection, Sequence

from ....quantities.properties import SI
from ..cells import is_one, is_value
from ..headings import spelling
from ..headings.columns import Column, Stack, check_remark, give_unit, say_which, unit_in
from ..headings.phrases import has_word, is_missing, understand
from ..source import Row, column_of

_MOST_TEXTS = 100  # that differ; a column with more holds remarks, of which only these are looked at


def _texts(rows: Sequence[Row], position: int) -> list[str]:
    """None for a column of numbers."""
    cells = [cell for cell in dict.fromkeys(column_of(rows, position)) if str(cell).strip()][:_MOST_TEXTS]
    texts = [str(cell).strip() for cell in cells if not is_value(cell)]
    return [text for text in texts if not is_missing(text)] if 2 * len(texts) > len(cells) else []


def text_columns(stacks: Sequence[Stack], rows: Sequence[Row]) -> dict[int, list[str]]:
    width = max([len(stacks), *map(len, rows)])
    return {k: texts for k in range(width) if (texts := _texts(rows, k))}


def _telling(cells: list[str], stack: Stack, column: Column, is_next: bool) -> list[str]:
    """The texts that give a unit of the column's property. A lone C may be a grade, unless it is all there is."""
    units = [(text, unit_in(text, column.name)) for text in cells]
    found = [text for text, unit in units if (spelling.fits(unit.text, column.name) if unit.text else unit.reference)]
    is_plain = has_word(stack.header, "unit_columns") or not stack.header
    is_only = found == cells and is_next and not column.unit.text
    return [text for text in found if len(text) > 1 or is_plain or is_only]


def unit_columns_of(
    column: Column, stacks: Sequence[Stack], texts: dict[int, list[str]], taken: Collection[int], is_settled: bool
) -> list[int]:
    """Raises if one may be this column's or another's, unless an option has settled the unit."""
    name, found, doubtful = column.name, list[int](), list[tuple[int, str]]()
    others = {k for k in range(len(stacks)) if k not in texts and k not in taken and stacks[k].own}
    has_rival = any(stacks[k].properties == [name] for k in others)
    for k, cells in texts.items():
        stack, is_next = stacks[k] if k < len(stacks) else Stack(), k - 1 in (column.position, *found)
        telling = k not in taken and stack.properties in ([], [name]) and _telling(cells, stack, column, is_next)
        if not telling:
            continue
        follows_another = k - 1 in others and not stack.properties and k + 1 != column.position
        gives_units = 2 * len(telling) >= len(cells) or has_word(stack.header, "unit_columns")
        if gives_units and (is_next or not (has_rival or follows_another)):
            found.append(k)
        else:
            doubtful.append((k, telling[0]))
    if found or is_settled:
        return found
    for k, text in doubtful:
        says = f"column {k + 1} has {text!r:.40}, which may be meant for it"
        if unit_in(text, name).text and not column.unit.text:
            raise column.refusal(says, "unit", give_unit(name, text))
        if not unit_in(text, name).text and not column.unit.reference:
            raise column.refusal(says, "reference", say_which(column.unit))
    # A column that is called "Unit" counts even if none of its texts is known as one.
    k = column.position + 1
    is_called_unit = k in texts and k < len(stacks) and has_word(stacks[k].header, "unit_columns")
    return [k] if is_called_unit and has_word(stacks[k].header, "idle") and SI[name] and not column.unit.text else []


def check_others(
    column: Column, stacks: Sequence[Stack], rows: Sequence[Row], texts: dict[int, list[str]], is_settled: bool
) -> None:
    """Raise if another column holds a factor for this one, or a remark that would change its meaning."""
    name = column.name
    for k, stack in enumerate(stacks):
        phrase, cells = understand(stack.header), column_of(rows, k)
        if k == column.position:
            continue
        is_factor = phrase.is_factor and (phrase.properties or [name] * (k == column.position + 1)) == [name]
        if k in texts or not any(map(is_value, cells)):
            is_about = phrase.of("gauge") and (phrase.properties == [name] or set(phrase.words) == {"gauge"})
            remarks = [text for text in texts.get(k, ()) if name in understand(text).names]
            for text in [stack.header] * bool(is_about) + remarks:
                check_remark(text, column, is_settled)
        elif is_factor and not is_settled and not all(map(is_one, filter(is_value, cells))):
            remedy = give_unit(name, f"1000 {column.unit.text or SI[name]}")
            raise column.refusal(f"column {k + 1}, {stack.header!r:.40}, may be its factor", "factor", remedy)
