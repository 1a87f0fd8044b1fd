"""Finds the table in a file: its sheet or delimiter, and its header."""

import contextlib
import itertools
import re
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...errors import FrameworkError, did_you_mean
from .cells import is_value
from .delimited import DELIMITERS, SPACES, Delimited, encoding_for
from .headings.choosing import candidates, likeliest_pairs
from .headings.columns import Stack, Task
from .headings.finding import Header, Page, headers, is_same
from .headings.phrases import understand
from .options import advice, refusal
from .other_workbooks import other_sheets
from .package import Package
from .source import Document, Row, Source, column_of, is_blank
from .worksheet import Worksheet

_ROWS_SEARCHED = 100
_ROWS_SAMPLED = 2000
_CELLS_SAMPLED = 200_000
_ROWS_JUDGED = 30
_OTHER_FILES = {
    "JSON": r'\s*(?:\[\s*[\[{]|\{\s*"[^"]*"\s*:)',
    "XML or HTML": r"\s*<(?:\?xml|!doctype|html|table|svg)",
    "a document or a picture": r"%PDF|%!PS|\{\\rtf|GIF8|.PNG\r\n|.{6}(?:JFIF|Exif)",
    "binary data": r"(?:[^\1-\10\16-\31]{0,200}+[\1-\10\16-\31]){12}",
}


class Table(NamedTuple):
    """A source with its first `rows`, and the header among them, which may name no pair."""

    source: Source
    rows: list[Row]
    header: Header
    sheets: list[Source]
    is_guessed: bool = False


def _chosen(name: str, sheets: list[Source], title: str | None) -> list[Source]:
    if title is None:
        return [sheet for sheet in sheets if sheet.is_visible]
    titles = [sheet.title or "" for sheet in sheets]
    found = [sheet for sheet in sheets if is_same(title, sheet.title or "")]
    if not found:
        hint = did_you_mean(title, titles)
        raise refusal(f"{name} has no sheet {title!r:.60}.{hint} It has {titles!s:.300}.", "no-sheet")
    return [min(found, key=lambda sheet: sheet.title != title)]


def _first_rows(source: Source) -> tuple[list[Row], FrameworkError | None]:
    rows, cells = list[Row](), 0
    try:
        for row in itertools.islice(source.rows(), _ROWS_SEARCHED + _ROWS_SAMPLED):
            rows.append(row)
            if (cells := cells + len(row)) > _CELLS_SAMPLED and len(rows) > _ROWS_JUDGED:
                break
    except FrameworkError as error:
        return rows, error
    return rows, None


def _judged(page: Page, task: Task) -> Iterator[tuple[tuple[int, ...], Header]]:
    """Each header that names a pair, with how well the rows under it fit.

    A header that is not understood counts like any other, so that it is refused and not passed over.
    """
    for header in headers(page, task.options, range(min(len(page.rows), _ROWS_SEARCHED))):
        found = candidates(header.stacks, task)
        below = [row for row in page.rows[header.end : header.end + _ROWS_JUDGED] if not is_blank(row)]
        fits = []
        for pair in likeliest_pairs(found, task.options, task.measured, task.inputs):
            cells = [[[column_of([row], x.position)[0] for x in found[name]] for name in pair] for row in below]
            filled = [all(any(map(is_value, rivals)) for rivals in row) for row in cells]
            fits.append((any(filled[:2]), any(filled)))
        if fits:
            is_even = 2 * sum(len(row) == len(page.rows[header.names]) for row in below) >= len(below)
            is_split = all(map(_is_whole, page.rows[header.names]))
            yield (*max(fits), is_even or not page.delimiter, is_split or not page.delimiter), header


def _best(page: Page, task: Task) -> tuple[tuple[int, ...], Header] | None:
    """The first that has numbers under it. Of the rows of one header, that with the most names is theirs."""

    def rank(item: tuple[tuple[int, ...], Header]) -> tuple[int, ...]:
        (_, has_numbers, *_), header = item
        count = sum(len(understand(str(cell)).properties) == 1 for cell in page.rows[header.names])
        return (has_numbers, -header.end if has_numbers else 0, count, header.names)

    found: list[tuple[tuple[int, ...], Header]] = []
    for item in _judged(page, task):
        if found and found[-1][0][0] and item[1].names >= found[-1][1].end:
            break
        found.append(item)
    direct = [item for item in found if item[0][0]]
    return max(direct or found, key=rank, default=None)


def _is_whole(cell: Any) -> bool:
    """Whether it has no sign that is likelier to part two cells."""
    return not any(sign in str(cell) for sign in ";\t|")


def _sheets(document: Document) -> list[Source] | None:
    """None unless it is a workbook, or some other archive."""
    with document.open() as file:
        start, names = file.read(4), ""
        with contextlib.suppress(zipfile.BadZipFile, NotImplementedError, ValueError):
            names = " ".join(zipfile.ZipFile(file).namelist()).lower() if start[:2] == b"PK" else ""
    if start == b"\xd0\xcf\x11\xe0" or (names and (".rels" not in names or "workbook.bin" in names)):
        return other_sheets(document)
    if names or start == b"PK\3\4":
        package = Package(document)
        return [Worksheet(package, *entry) for entry in package.sheets]
    return None


def _has_row_names(source: Delimited, rows: list[Row], header: Header, head: str) -> bool:
    """R writes no name over them. They are quoted where numbers are not, or else cannot be what is named first."""
    below = [row for row in rows[header.end :] if not is_blank(row)]
    if header.end != header.names + 1 or {len(row) for row in below} != {len(header.stacks) + 1}:
        return False
    firsts, sign = [row[0] for row in below], re.escape(source.delimiter)
    if len(set(firsts)) < len(firsts) or not any(row[-1].strip() for row in below):
        return False
    if re.search(rf'(?m)(?:^|\r)"{re.escape(firsts[0])}"(?:{sign}"[^"]*")*{sign}-?\d', head):
        return True
    is_counted = len(firsts) > 1 and firsts == [str(k + 1) for k in range(len(firsts))] and source.delimiter != ","
    return bool(header.stacks[0].properties) and (is_counted or not any(map(is_value, firsts)))


def locate(document: Document, task: Task) -> Table:
    """Raises only if the file holds no table at all."""
    options, sheets = task.options, _sheets(document)
    if sheets == []:
        raise refusal(f"{document.name} is not a table, but a document without sheets", "format")
    if sheets:
        return _likeliest(document, _chosen(document.name, sheets, options.sheet), sheets, task)
    encoding = encoding_for(document, options.encoding)
    with document.open() as file:
        head = file.read(1 << 16).decode(encoding.name, "replace")
    for kind in (kind for kind, pattern in _OTHER_FILES.items() if re.match(pattern, head, re.I | re.S)):
        raise refusal(f"{document.name} is not a table, but {kind}; save its rows as CSV or xlsx", "format")
    signs = {None: [*DELIMITERS, *SPACES], " ": SPACES}.get(options.delimiter or None, options.delimiter or "")
    table = _likeliest(document, [Delimited(document, sign, encoding.name) for sign in signs], [], task)
    if isinstance(table.source, Delimited) and _has_row_names(table.source, table.rows, table.header, head):
        table.source.indented = table.header.names
        table = _likeliest(document, [table.source], [], task)
    return table._replace(is_guessed=encoding.guessed)


def _is_one_column(page: Page, task: Task) -> bool:
    """Whether one column is enough, and no sign in its cells may as well part two."""
    if min(map(len, task.inputs)) > 1 or not (best := _best(page, task)) or not all(best[0][1:]):
        return False
    header = best[1]
    name, *below = (str(row[0]) for row in (page.rows[header.names], *page.rows[header.end :]) if row)
    rests = {found[1] for text in below if (found := re.match(r"\s*-?[\d.,]+\s+(\S.*)", text))}
    has_gaps = " " in name.strip() and not all(map(_is_unit, rests))
    has_commas = "," in name and any("," in text for text in below) and not _is_unit(name.partition(",")[2])
    return not (page.delimiter and (has_gaps or has_commas))


def _is_unit(text: str) -> bool:
    phrase = understand(text)
    return bool(phrase.units) and not (set(phrase.words) - {"gauge", "absolute", "relative"} or phrase.properties)


def _likeliest(document: Document, sources: list[Source], sheets: list[Source], task: Task) -> Table:
    found, others, errors, is_empty = list[tuple[Any, Table]](), list[tuple[int, Table]](), [], True
    for source in sources:
        # Any text has spaces, so they part cells only if nothing else does.
        is_last_resort = source.delimiter in SPACES and sources[0].delimiter not in SPACES
        if is_last_resort and any(table.source.delimiter not in SPACES for _, table in found):
            break
        rows, error = _first_rows(source)
        errors += [error] if error and not is_last_resort else []
        is_empty = is_empty and all(map(is_blank, rows))
        if error and not source.delimiter:
            raise error
        page = Page(rows, source.delimiter, source.survey, source.title or "")
        if max(map(len, rows), default=0) < 2 and not _is_one_column(page, task):
            continue
        if (best := _best(page, task)) and (all(best[0][1:]) or not (is_last_resort and others)):
            found.append((best[0], Table(source, rows, best[1], sheets)))
            if all(best[0]) or (best[0][1] and not source.delimiter):
                break
        elif not is_last_resort:
            texts = ([x for x in row if str(x).strip() and not is_value(x)] for row in rows[:_ROWS_SEARCHED])
            counts = [sum(map(_is_whole, row)) for row in texts]
            k = counts.index(max(counts))
            stacks = [Stack((text,) if (text := str(cell).strip()) else ()) for cell in rows[k]]
            # The row alone may name a pair that the texts around it rule out.
            header = next(headers(page, task.options, range(k, k + 1)), Header(k, k, k + 1, stacks))
            others += [(counts[k], Table(source, rows, header, sheets))] * bool(counts[k])
    if found:
        return max(found, key=lambda item: item[0])[1]
    if errors and (not others or len(errors) == min(len(sources), len(DELIMITERS))):
        raise errors[0]
    if others and max(count for count, _ in others) > 1:
        return max(others, key=lambda item: item[0])[1]
    words = "is empty." if is_empty else "has no header row of two columns or more; add one, such as T [K], p [MPa]."
    raise with_hidden(refusal(f"{document.name} {words}", "no-header"), sheets)


def with_hidden(error: FrameworkError, sheets: list[Source]) -> FrameworkError:
    """With the advice to name a hidden sheet, if there is one."""
    hidden = [entry.title for entry in sheets if not entry.is_visible]
    remedy = [advice("A hidden sheet is read only by name, as in {}.", sheet=title) for title in hidden[:1]]
    return error.restated(error.statement, *remedy)
