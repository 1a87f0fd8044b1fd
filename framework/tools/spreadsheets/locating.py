"""Finds the table in a file: its sheet or delimiter, and its header."""

import itertools
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...errors import FrameworkError, did_you_mean
from .body.layout import Task
from .cells import is_value
from .delimited import DELIMITERS, Delimited, encoding_for
from .headings.choosing import candidates, likeliest_pairs
from .headings.finding import Header, Page, headers, plain_header
from .headings.phrases import understand
from .options import Options, advice, refusal
from .package import Package, SheetEntry
from .source import Document, Row, Source, is_blank
from .worksheet import Worksheet

_ROWS_SEARCHED = 100
_ROWS_SAMPLED = 2000
_CELLS_SAMPLED = 200_000
_ROWS_JUDGED = 30
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


class Table(NamedTuple):
    """A source with its first `rows`, and the header among them, which may name no pair."""

    source: Source
    rows: list[Row]
    header: Header
    sheets: list[SheetEntry]
    is_guessed: bool


def _worksheets(package: Package, title: str | None) -> list[Source]:
    titles = [entry.title for entry in package.sheets]
    if title is None:
        return [Worksheet(package, entry) for entry in package.sheets if entry.is_visible]
    found = [entry for entry in package.sheets if entry.title.casefold().strip() == title.casefold().strip()]
    if not found:
        hint = did_you_mean(title, titles)
        raise refusal(f"{package.document.name} has no sheet {title!r:.60}.{hint} It has {titles!s:.300}.", "no-sheet")
    return [Worksheet(package, min(found, key=lambda entry: entry.title != title))]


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
    options = task.setting.options
    for header in headers(page, options, range(min(len(page.rows), _ROWS_SEARCHED))):
        found = candidates(header.stacks, task.setting)
        below = [row for row in page.rows[header.end : header.end + _ROWS_JUDGED] if not is_blank(row)]
        fits = []
        for pair in likeliest_pairs(found, options, task.measured):
            filled = [
                all(any(is_value(cell) for x in found[name] for cell in row[x.position :][:1]) for name in pair)
                for row in below
            ]
            fits.append((any(filled[:2]), any(filled)))
        if fits:
            is_even = 2 * sum(len(row) == len(page.rows[header.names]) for row in below) >= len(below)
            is_split = all(map(_is_whole, page.rows[header.names]))
            yield (*max(fits), is_even or not page.delimiter, is_split or not page.delimiter), header


def _best(page: Page, task: Task) -> tuple[tuple[int, ...], Header] | None:
    """The first that has numbers under it. Of the rows of one header, that with the most names is theirs."""

    def rank(item: tuple[tuple[int, ...], Header]) -> tuple[int, ...]:
        (_, has_numbers, *_), header = item
        return (has_numbers, -header.end if has_numbers else 0, _name_count(page, header), header.names)

    found: list[tuple[tuple[int, ...], Header]] = []
    for item in _judged(page, task):
        if found and found[-1][0][0] and item[1].names >= found[-1][1].end:
            break
        found.append(item)
    direct = [item for item in found if item[0][0]]
    return max(direct or found, key=rank, default=None)


def _name_count(page: Page, header: Header) -> int:
    return sum(len(understand(str(cell)).properties) == 1 for cell in page.rows[header.names])


def _is_whole(cell: Any) -> bool:
    """Whether it has no sign that is likelier to part two cells."""
    return not any(sign in str(cell) for sign in ";\t|")


def _is_name(cell: Any) -> bool:
    return bool(str(cell).strip()) and _is_whole(cell) and not is_value(cell)


def _wordiest(page: Page) -> tuple[int, int]:
    """The number of texts in the row that has most, and that row."""
    counts = [sum(map(_is_name, row)) for row in page.rows[:_ROWS_SEARCHED]]
    return max(counts, default=0), counts.index(max(counts)) if counts else 0


def _sources(document: Document, options: Options) -> tuple[list[Source], list[SheetEntry], bool]:
    with document.open() as file:
        start = file.read(4)
        is_archive = start[:2] == b"PK" and (start[2:] == b"\3\4" or zipfile.is_zipfile(file))
    if start == _OLD_EXCEL:
        raise refusal(f"{document.name} is an old or encrypted Excel file; save it as xlsx or CSV", "format")
    if is_archive:
        package = Package(document)
        return _worksheets(package, options.sheet), package.sheets, False
    encoding = encoding_for(document, options.encoding)
    return [Delimited(document, sign, encoding.name) for sign in options.delimiter or DELIMITERS], [], encoding.guessed


def locate(document: Document, task: Task) -> Table:
    """Raises only if the file holds no table at all."""
    sources, sheets, is_guessed = _sources(document, task.setting.options)
    found, others, errors, is_empty = [], [], [], True
    for source in sources:
        rows, error = _first_rows(source)
        errors += [error] if error else []
        is_empty = is_empty and all(map(is_blank, rows))
        if error and not source.delimiter:
            raise error
        if max(map(len, rows), default=0) < 2:
            continue
        page = Page(rows, source.delimiter, source.merged, source.comments, source.title or "")
        if best := _best(page, task):
            found.append((best[0], Table(source, rows, best[1], sheets, is_guessed)))
            if all(best[0]) or (best[0][1] and not source.delimiter):
                break
        elif (wordiest := _wordiest(page))[0]:
            others.append((wordiest[0], Table(source, rows, plain_header(page, wordiest[1]), sheets, is_guessed)))
    if found:
        return max(found, key=lambda item: item[0])[1]
    if errors and (not others or len(errors) == len(sources)):
        raise errors[0]
    if others and max(count for count, _ in others) > 1:
        return max(others, key=lambda item: item[0])[1]
    words = "is empty." if is_empty else "has no header row of two columns or more; add one, such as T [K], p [MPa]."
    raise with_hidden(refusal(f"{document.name} {words}", "no-header"), sheets)


def with_hidden(error: FrameworkError, sheets: list[SheetEntry]) -> FrameworkError:
    """With the advice to name a hidden sheet, if there is one."""
    hidden = [entry.title for entry in sheets if not entry.is_visible]
    remedy = [advice("A hidden sheet is read only by name, as in {}.", sheet=title) for title in hidden[:1]]
    return error.restated(error.statement, *remedy)
