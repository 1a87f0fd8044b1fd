"""Splits a file into its header and blocks, and reads their numbers by position and count, as REFPROP does."""

import itertools
import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

MAX_ROWS = 400
MAX_BLOCKS = 500

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[de][+-]?[0-9]+)?", re.IGNORECASE)
_LIKE_A_NUMBER = re.compile(r"[+\-\u2212]?\.?[0-9]")
_UNKNOWN = re.compile(r"\?{3,}")
_OPENING = re.compile(r"([#@])([A-Za-z]{2,4})\b")
_RULER = re.compile(r"([-_=+^*~`])\1{4,}")
_DECIMAL_COMMA = re.compile(r"(?<![^\s+-])[0-9]+,[0-9]")
_LARGEST, _SMALLEST = 1e60, 1e-60  # no constant comes near these, and within them a few products stay finite
_LONGEST_CITATION = 1000

Row = list[float]


class Fault(Exception):
    """The file is damaged at this line."""

    cause = "damaged-file"

    def __init__(self, line: int, message: str) -> None:
        self.line, self.message = line, message


class Mismatch(Fault):
    """A line does not hold what its place calls for. The block is damaged, or has a layout that we do not know."""


class Untranslatable(Fault):
    """A sound block has no counterpart here."""

    cause = "untranslatable"


def printable(text: str) -> str:
    """On one line, with single spaces."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def as_number(word: str) -> float | None:
    return float(word.lower().replace("d", "e")) if _NUMBER.fullmatch(word) else None


class Line(NamedTuple):
    """`number` counts from 1. `text` stands before any ``!``, and `remark` after it."""

    number: int
    text: str
    remark: str

    @property
    def words(self) -> list[str]:
        return self.text.replace(",", " ").split()

    @property
    def is_numeric(self) -> bool:
        return bool(_LIKE_A_NUMBER.match(self.text))

    @property
    def is_citation(self) -> bool:
        return self.text.startswith("?") and not (_UNKNOWN.fullmatch(self.text) and self.remark)

    def numbers(self, what: str, least: int = 1) -> Row:
        """The numbers that start the line."""
        if _DECIMAL_COMMA.search(self.text):
            raise Fault(self.number, f"{what} may have a decimal comma; write a decimal point")
        found: Row = []
        for word in self.words:
            if (value := as_number(word)) is None:
                if len(found) < least and (found or len(self.words) > 1 or self.is_numeric) and self._has_digits():
                    raise Fault(self.number, f"{word[:40]!r} in {what} is not a number")
                break
            if value and not _SMALLEST < abs(value) < _LARGEST:
                raise Fault(self.number, f"{word[:40]} in {what} is beyond any sensible size")
            found.append(value)
        if len(found) < least:
            needed = "a number" if least == 1 else f"{least} numbers"
            raise Mismatch(self.number, f"{what} needs {needed}, and this line has {len(found) or 'none'}")
        return found

    def _has_digits(self) -> bool:
        return any(_LIKE_A_NUMBER.match(word) for word in self.words[:2])


def lines_of(text: str) -> list[Line]:
    """Without the empty lines and the rulers."""
    lines = []
    for number, whole in enumerate(text.split("\n"), 1):
        data, mark, remark = whole.partition("!")
        if (data.strip() or mark) and not _RULER.fullmatch(data.strip()):
            lines.append(Line(number, data.strip(), mark + remark))
    return lines


class Limits(NamedTuple):
    """In K, kPa and mol/dm3."""

    T_min: float
    T_max: float
    p_max: float
    rho_max: float


class Reader:
    """Takes lines in turn."""

    def __init__(self, lines: Iterable[Line], start: int, name: str, closed: bool = True) -> None:
        self._lines, self._name, self._closed = list(lines)[::-1], name, closed
        self.at = start

    def peek(self) -> Line | None:
        return self._lines[-1] if self._lines else None

    def line(self, what: str) -> Line:
        if not self._lines:
            if not self._closed:
                raise Fault(self.at, f"the file ends in {self._name}, before {what}; was it cut short?")
            raise Mismatch(self.at, f"{self._name} ends before {what}")
        line = self._lines.pop()
        self.at = line.number
        return line

    def numbers(self, count: int, what: str) -> Row:
        return self.line(what).numbers(what, count)[:count]

    def number(self, what: str) -> float:
        return self.numbers(1, what)[0]

    def positives(self, count: int, what: str) -> Row:
        found = self.numbers(count, what)
        if min(found) <= 0:
            raise Mismatch(self.at, f"{what} must be above zero")
        return found

    def positive(self, what: str) -> float:
        return self.positives(1, what)[0]

    def perhaps(self, what: str) -> float:
        """A number that the file may mark as unknown, which gives NaN."""
        line = self.line(what)
        return math.nan if _UNKNOWN.match(line.text) else line.numbers(what)[0]

    def counts(self, least: int, what: str, padded: int = 0) -> list[int]:
        """All the counts on the line, with zeros up to the length `padded`."""
        found = self.line(what).numbers(what, least)
        if not all(x == int(x) and 0 <= x <= MAX_ROWS for x in found):
            raise Mismatch(self.at, f"{what} must be whole numbers from 0 to {MAX_ROWS}")
        return [*map(int, found), *[0] * (padded - len(found))]

    def code(self, what: str) -> str:
        line = self.line(what)
        if not line.text[:1].isalpha():
            raise Mismatch(self.at, f"{what} should stand here; is a count wrong, or a line missing?")
        return line.words[0][:3].upper()

    def row(self, index: int, count: int, width: int, what: str) -> Row:
        """One of `count` rows; `index` counts from 0."""
        row = self.line(name := f"row {index + 1} of the {count} {what}").numbers(name, width)
        if any(row[width:]):
            raise Mismatch(self.at, f"{name} has {len(row)} numbers, not {width}")
        return row[:width]

    def rows(self, count: int, width: int, what: str) -> list[Row]:
        return [self.row(index, count, width, what) for index in range(count)]

    def limits(self) -> Limits:
        names = ("lowest temperature", "highest temperature", "highest pressure", "highest density")
        return Limits(*(self.number(f"the {name}") for name in names))

    def finish(self) -> None:
        """Legends may follow the last table, but a further row means that its count is too low."""
        line = self.peek()
        if line and line.number == self.at + 1 and line.is_numeric and len(line.words) > 1:
            raise Mismatch(line.number, f"{self._name} has more rows than its counts say")


def paragraphs(lines: Iterable[Line]) -> list[str]:
    """Of the lines that start with a question mark."""
    texts = (printable(line.text + line.remark).strip("?`\\ ") for line in lines if line.is_citation)
    kept = ("" if text.upper().startswith("LITERATURE REFERENCE") else text for text in texts)
    return [" ".join(group)[:_LONGEST_CITATION] for filled, group in itertools.groupby(kept, bool) if filled]


class Block:
    """From a line such as ``#EOS`` up to the next. `closed` is whether anything follows it."""

    def __init__(self, lines: Sequence[Line], closed: bool) -> None:
        opening, *rest = lines
        mark, kind = _OPENING.findall(opening.text)[0]
        self.line, self.kind, self.recommended, self._closed = opening.number, kind.upper(), mark == "#", closed
        self.lines = list(itertools.dropwhile(lambda line: not line.text, rest))
        first = self.lines.pop(0) if self.lines else Line(self.line, "", "")
        self.code = printable(first.text[:3]).upper()
        self.title = printable(f"{first.text[3:]} {first.remark[1:]}")[:_LONGEST_CITATION]
        self.name = f"{mark}{self.kind} {self.code}".rstrip()

    def reader(self) -> Reader:
        data = (line for line in self.lines if line.text and not line.is_citation and line.text[0] != ":")
        return Reader(data, self.line, self.name, self._closed)

    @property
    def source(self) -> str:
        """The citation, which is the first paragraph of the description."""
        citation = [*paragraphs(self.lines), self.title or self.name][0]
        dois = (printable(line.text[5:]) for line in self.lines if line.text.upper().startswith(":DOI:"))
        doi = next(dois, "")[:_LONGEST_CITATION]
        return f"{citation} doi:{doi}" if doi and doi not in citation else citation

    @property
    def heading(self) -> str:
        """The comment above its translation."""
        return f"Line {self.line}, {self.name}: {self.title}".rstrip(": ")


class Contents(NamedTuple):
    """`last` is the number of the last line that counts, and `complete` whether that is ``@END``.

    `notices` grows as the blocks are translated.
    """

    header: list[Line]
    blocks: list[Block]
    last: int
    complete: bool
    notices: list[str]

    def of_kind(self, kind: str) -> list[Block]:
        return [block for block in self.blocks if block.kind == kind]

    def auxiliary(self, code: str, pointer: int) -> Block:
        """The block that the line `pointer` names."""
        if found := [block for block in self.of_kind("AUX") if block.code == code]:
            return self.first(found)
        if not self.complete:
            raise Fault(pointer, f"the file has no AUX block {code}, and no @END; was it cut short?")
        raise Mismatch(pointer, f"the file has no AUX block {code}")

    def first(self, blocks: Sequence[Block]) -> Block:
        """Of blocks that compete for one place."""
        first, *rivals = blocks
        for rival in rivals:
            notice = f"line {rival.line}: {rival.name} is left out, for {first.name} on line {first.line}"
            self.notices.extend([notice] * (notice not in self.notices))
        return first


def contents_of(text: str) -> Contents:
    """What stands before ``@END``; whole blocks are often parked after it."""
    groups: list[list[Line]] = [[]]
    last, complete = 1, False
    for line in lines_of(text):
        last = line.number
        if complete := line.text.upper().startswith("@END"):
            break
        if _OPENING.match(line.text):
            if len(groups) > MAX_BLOCKS:
                raise Fault(line.number, f"more than the limit of {MAX_BLOCKS} blocks")
            groups.append([])
        groups[-1].append(line)
    blocks = [Block(group, complete or group is not groups[-1]) for group in groups[1:]]
    notices = [] if complete else [f"line {last}: there is no @END, so the file may have been cut short"]
    return Contents(groups[0], blocks, last, complete, notices)
