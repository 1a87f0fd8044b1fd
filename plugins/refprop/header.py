"""The first lines of a fluid's file: its names, and its reference state."""

import re
from typing import NamedTuple

from framework.hooks import ForeignFile

from .blocks import Contents, Fault, Line, Row, as_number, printable
from .entries import Data, exact

_REFERENCES = ("IIR", "NBP", "ASH", "OTH", "OT0", "NA")
_NAMES = 5  # short name, CAS number, full name, formula and synonym
_CAS = re.compile(r"[0-9]{2,7}-[0-9]{2}-[0-9][a-z]?")
_INCHIKEY = re.compile(r"[A-Z]{14}-[A-Z]{10}-[A-Z]")
_FORMULA = re.compile(r"(?:[A-Z][a-z]?[0-9]*)+")
_TAG = re.compile(r":(\w+):\s*$")
_LONGEST_NAME = 80


class Header(NamedTuple):
    """`point` is T, p, h and s in the file's units, for the reference states that have one."""

    identity: Data
    reference: str
    point: Row
    reference_line: int


def header_of(contents: Contents, file: ForeignFile) -> Header:
    lines = [line for line in contents.header if line.text]
    # A name may be blank, so the reference state is found as the first word after the constants.
    first = next((k for k, line in enumerate(lines) if k > 1 and as_number(line.text) is not None), len(lines))
    names, rest = lines[: min(first, _NAMES)], lines[first:]
    place = next((k for k, line in enumerate(rest) if line.text[0].isalpha()), None)
    if place is None:
        message = "the header lacks the names, constants and reference state with which a fluid's file starts"
        raise Fault(lines[-1].number if lines else 1, message)
    line, after = rest[place], rest[place + 1 :]
    reference = line.text.split()[0].upper()[:3]
    if reference not in _REFERENCES:
        raise Fault(line.number, f"a constant or the reference state ({', '.join(_REFERENCES)}) should stand here")
    point = []
    if reference.startswith("OT"):
        stated = after[0] if after else line
        point = stated.numbers(f"the state of {reference} (T, p, h and s)", 4)[:4]
        if min(point[:2]) <= 0:
            raise Fault(stated.number, "the reference state's T and p must be above zero")
    return Header(_identity(names, after, file), reference, point, line.number)


def _name(text: str) -> str:
    return printable(re.sub(r"[:/\\]", " ", text)).strip("? ")[:_LONGEST_NAME].strip()


def _identity(names: list[Line], tagged: list[Line], file: ForeignFile) -> Data:
    """A substance that we know gets our name for it, and thereby its binary pairs."""
    tags = {tag[1].casefold(): line.text for line in tagged if (tag := _TAG.search(line.remark))}
    cas = names[1].text if _CAS.fullmatch(names[1].text) else ""
    inchikey = key if _INCHIKEY.fullmatch(key := tags.get("inchikey", "")) else ""
    # The spin isomers of hydrogen share an InChIKey, and differ in a letter after the CAS number.
    same = (x for x in file.known if (x.cas == cas if cas else inchikey and x.inchikey == inchikey))
    known, short = next(same, None), _name(names[0].text) or _name(file.path.stem) or "unnamed"
    name = known.name if known else short

    formulas = [*re.findall(r"\{(\w+)\}", names[3].remark), names[3].text] if len(names) == _NAMES else []
    others = {text.casefold(): text for text in (short, *(_name(line.text) for line in names[2::2])) if text}
    others.pop(name.casefold(), None)
    identity = {
        "name": name,
        "aliases": list(others.values()),
        "formula": next((text for text in formulas if len(text) < _LONGEST_NAME and _FORMULA.fullmatch(text)), ""),
        "cas": cas,
        "inchikey": inchikey or (known.inchikey if known else ""),
        "facts": _facts(tags, file),
    }
    return {key: value for key, value in identity.items() if value}


def _facts(tags: dict[str, str], file: ForeignFile) -> Data:
    facts = {}
    if (inchi := printable(tags.get("inchi", "")).removeprefix("InChI=")).startswith("1S/"):
        facts["inchi"] = f"InChI={inchi}"
    if re.fullmatch(r"[AB][123]L?", tags.get("safety", "")):
        facts["safety_class"] = tags["safety"]
    for tag, key in (("gwp", "gwp100"), ("odp", "odp")):
        if (value := as_number(tags.get(tag, ""))) is not None and 0 <= value < 1e6:
            facts[key] = exact(value)
    return facts and {"source": f"the header of {printable(file.path.name)}", **facts}
