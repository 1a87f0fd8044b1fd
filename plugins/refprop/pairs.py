"""An HMX.BNC file: the parameters of binary pairs, and their departure functions."""

import re
import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from framework.errors import FluidFileError
from framework.hooks import ForeignFile, Remarked, Translation

from .blocks import Block, Fault, Line, Mismatch, Untranslatable, contents_of, paragraphs, printable
from .entries import Data, density_terms, exact, gaussian_terms, headed, term
from .names import hash_of

_PAIR = re.compile(r"([\w-]{1,40}) ?/ ?([\w-]{1,40})(?!\S)")
_NOT_THERMODYNAMIC = ("TC", "VC", "TRN", "ST1", "PR1")
"""Starting values for the critical line, transport, surface tension and Peng-Robinson."""
_OTHER_PARAMETERS = ("LJ", "LIN", "TR1")
_NO_DEPARTURE = "XR0"
_LONGEST_SOURCE = 300


class _Pair(NamedTuple):
    """`comments` stand above its keys; the first names the two fluids."""

    line: int
    keys: tuple[str, str]
    comments: list[str]
    models: list[Line]

    @property
    def title(self) -> str:
        return self.comments[0].partition("[")[0].strip()[:80] if self.comments else "/".join(self.keys)


def _short(source: str) -> str:
    """A file has a thousand pairs, and their translation must stay within the limit of size."""
    return textwrap.shorten(source, _LONGEST_SOURCE, placeholder=" ...")


def _pairs(block: Block) -> Iterator[_Pair]:
    comments: list[str] = []
    pair = None
    for line in block.lines:
        if not line.text:
            comments = []
        elif line.is_citation:
            comments += paragraphs([line])
        elif found := _PAIR.match(line.text):
            yield from [pair] if pair else []
            rest = line.text[found.end() :].strip()
            models = [line._replace(text=rest)] if rest else []
            pair, comments = _Pair(line.number, (found[1].lower(), found[2].lower()), comments, models), []
        elif pair and re.match(r"[A-Za-z]\w\w\s", line.text):
            pair.models.append(line)
        else:
            raise Fault(line.number, "this is neither a pair, such as 7b05bb60/9905ef70, nor a model of one")
    yield from [pair] if pair else []


def _departure(block: Block) -> list[Data]:
    read = block.reader()
    labels = read.line("the names of the parameters").text.casefold().split()
    if labels[:4] != ["betat", "gammat", "betav", "gammav"]:
        raise Untranslatable(read.at, f"{block.code} has other parameters than beta and gamma")
    read.numbers(5, "the default parameters")
    counts = read.counts(2, "the counts of rows and columns", padded=7)
    plain, width, _, special, special_width, bells, bell_width, *others = counts
    if any(others) or (plain and width not in (3, 4)) or (special and special_width != 7) or (bells and bell_width < 9):
        raise Untranslatable(read.at, f"{block.code} has kinds of terms that we do not know")
    terms = density_terms([[*row, 0.0] for row in read.rows(plain, width, "ordinary terms")])
    terms += term("kunz-wagner", "n t d eta epsilon beta gamma", read.rows(special, 7, "Kunz-Wagner terms"))
    rows = read.rows(bells, bell_width, "Gaussian terms")
    if any(row[3:5] != [2, 2] or any(row[9:]) for row in rows):
        raise Untranslatable(read.at, f"{block.code} has bell-shaped terms that are not Gaussian")
    read.finish()
    return [{"type": x["type"], "source": _short(block.source), **x} for x in terms + gaussian_terms(rows)]


def _row(pair: _Pair, functions: dict[str, Block], departures: dict[str, Remarked]) -> list[str]:
    """beta_T, gamma_T, beta_v and gamma_v; and F and the departure function if it has one, which `departures` gains."""
    models = [line for line in pair.models if not line.text.upper().startswith(_NOT_THERMODYNAMIC)]
    if not models:
        raise Untranslatable(pair.line, "it has no model of the Helmholtz energy")
    line, code = models[-1], models[-1].text[:3].upper()
    if code.startswith(_OTHER_PARAMETERS):
        raise Untranslatable(line.number, f"{code} has other parameters than beta and gamma")
    *factors, F = line._replace(text=line.text[3:].strip()).numbers(f"the model {code}", 5)[:5]
    terms: list[Data] = []
    if code != _NO_DEPARTURE:
        if code not in functions:
            raise Untranslatable(line.number, f"the file has no #MXM block {code} before @END")
        terms = departures[code].value if code in departures else _departure(functions[code])
    if min(factors) <= 0:
        raise Mismatch(line.number, "beta and gamma must be above zero")
    if not (terms and F):
        return list(map(exact, factors))
    departures[code] = headed(terms, functions[code])
    return [*map(exact, (*factors, F)), code]


def translate(file: ForeignFile) -> Translation:
    if file.choice:
        raise FluidFileError(f"{file.path} has no equations to choose from", cause="unknown-formulation")
    contents = contents_of(file.text)
    functions = {block.code: block for block in reversed(contents.of_kind("MXM"))}
    names = {x.cas.lower(): x.name for x in reversed(file.known)}
    names |= {hash_of(x.inchikey): x.name for x in reversed(file.known) if x.inchikey}
    pairs = [pair for block in contents.of_kind("BNC") for pair in _pairs(block)]
    if not pairs:
        raise Fault(contents.last, "the file has no pairs under #BNC")

    departures: dict[str, Remarked] = {}
    tables: dict[tuple[str, int], list[list[str]]] = {}
    lines: dict[frozenset[str], int] = {}
    notices = contents.notices
    for pair in pairs:
        try:
            if strangers := [key for key in pair.keys if key not in names]:
                raise Untranslatable(pair.line, f"no fluid here has the CAS number or InChIKey of {strangers[0]}")
            both = [names[key] for key in pair.keys]
            if both[0] == both[1]:
                raise Untranslatable(pair.line, "it names one fluid twice")
            if (earlier := lines.setdefault(frozenset(both), pair.line)) != pair.line:
                raise Untranslatable(pair.line, f"line {earlier} has the same pair")
            row = [*both, *_row(pair, functions, departures)]
        except Untranslatable as fault:
            notices.append(f"line {fault.line}: the pair {pair.title} is left out: {fault.message}")
        else:
            tables.setdefault((_short(" ".join(pair.comments[1:])), len(row)), []).append(row)
    if not tables:
        raise Untranslatable(pairs[0].line, f"none of the file's pairs can be translated ({notices[-1]})")
    codes = {line.text[:3].upper() for pair in pairs for line in pair.models}
    if skipped := [code for code in codes if code.startswith(_NOT_THERMODYNAMIC)]:
        notices.append(f"the pairs' lines {', '.join(sorted(skipped))} are left out: they have no model here")

    origin = f"REFPROP's file {printable(file.path.name)}"
    columns = ["i", "j", "beta_T", "gamma_T", "beta_v", "gamma_v", "F", "departure"]
    data: Data = {"format": Remarked(1, f"Translated from {origin}."), "model": "multi-fluid", "source": origin}
    data |= {"departures": departures} if departures else {}
    data["pairs"] = [
        {"rule": "kunz-wagner", "source": source or origin, "columns": columns[:width], "rows": rows}
        for (source, width), rows in tables.items()
    ]
    return Translation(data, notices)
