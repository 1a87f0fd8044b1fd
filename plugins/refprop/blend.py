"""A .MIX file: a name, the files of the components and their mole fractions."""

import re
from pathlib import PureWindowsPath

from framework.errors import FluidFileError
from framework.hooks import ForeignFile, Remarked, Translation

from .blocks import Fault, Reader, Untranslatable, lines_of, printable
from .entries import exact
from .names import in_library

_ROUNDING = 1e-4  # by how much printed fractions may miss a sum of 1
_LONGEST_NAME = 80


def translate(file: ForeignFile) -> Translation:
    if file.choice:
        raise FluidFileError(f"{file.path} has no equations to choose from", cause="unknown-formulation")
    read = Reader((line for line in lines_of(file.text) if line.text), 1, "the mixture", closed=False)
    name = printable(re.sub(r"[:/\\]", " ", read.line("its name").text))[:_LONGEST_NAME].strip()
    read.numbers(4, "the line of molar mass and critical T, p and density")
    count = read.counts(1, "the number of components")[0]
    if not count:
        raise Fault(read.at, "the mixture has no components")

    components: dict[str, str] = {}
    for index in range(1, count + 1):
        line = read.line(f"component {index} of {count}")
        given = PureWindowsPath(printable(line.text)).name
        if not re.search(r"[A-Za-z]{2}|^[A-Za-z]", given):
            raise Fault(read.at, f"the file of component {index} of {count} should stand here")
        path = file.beside(given if given.lower().endswith(".fld") else f"{given}.fld")
        component = str(path.resolve()) if path else in_library(given, file)
        if not component:
            raise Untranslatable(read.at, f"{given[:_LONGEST_NAME]} is neither beside this file nor in the library")
        if component in components:
            raise Fault(read.at, f"{given} is given twice")
        components[component] = given

    first, fractions = read.at + 1, [read.number(f"the mole fraction of {given}") for given in components.values()]
    if min(fractions) < 0 or abs(sum(fractions) - 1) > _ROUNDING:
        raise Fault(read.at, f"the mole fractions must not be negative, and must sum to 1, not {sum(fractions):.6g}")
    notices = []
    if (more := read.peek()) and more.words[:1] != ["0"]:
        notices.append(f"line {more.number}: what follows the fractions is left out")
    data = {
        "format": Remarked(1, f"Translated from REFPROP's file {printable(file.path.name)}."),
        "name": name or "unnamed",
        "formulation": "refprop",
        "source": f"the file {printable(file.path.name)}",
        "notes": "The binary pairs are this library's, and so is each component whose file does not lie beside it.",
        "model": "multi-fluid",
        "basis": "mole",
        "normalize": True,
        "components": Remarked(dict(zip(components, map(exact, fractions), strict=True)), f"Line {first} onwards."),
    }
    return Translation(data, notices)
