"""Measurements, from files or mappings."""

import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError, Option, Remedy
from ...quantities.numbers import Array, as_numbers, magnitude
from ...quantities.pairs import PAIRS
from ...quantities.properties import named
from ..spreadsheets import Options, Sheet
from ..spreadsheets.cells import numbers
from ..spreadsheets.headings.choosing import likeliest_pairs, positions_named
from ..spreadsheets.headings.phrases import is_missing
from ..spreadsheets.notes import WARNING
from . import side_columns as side
from .side_columns import AUTHOR, LIQUID, OVERALL, PHASES, UNCERTAINTY, VAPOR, Role

# A row with one of these faults is left out. Any other is for an option to settle, and would bias the statistics.
_LEFT_OUT = ("empty", "text", "header")

_UNNAMED = "(no author)"
_NAME_IT = Remedy("A column that is not understood is named with {}.", (Option("columns", {"rho": "3"}),))

Source = str | os.PathLike[str] | Mapping[str, Any]
Faults = dict[str, dict[int, FrameworkError]]


class Measurements(NamedTuple):
    """One table, in SI.

    Attributes
    ----------
    measured
        By property; "y NAME" is a mole fraction in the vapour.
    rows
        Numbered as in their file.
    faults
        By property, or "" for a whole row, and by index.
    authors
        A text for each row, or None.
    fractions
        If each row has its own composition: the mole fractions, by the components' own names.
    uncertainties
        Those that the table states, by property; NaN where it does not.
    origin
        The name of its file.
    """

    inputs: dict[str, Array]
    measured: dict[str, Array]
    rows: Any
    faults: Mapping[str, Mapping[int, FrameworkError]]
    authors: Any = None
    fractions: Mapping[str, Array] | None = None
    uncertainties: Mapping[str, Array] | None = None
    origin: str = ""


class _Table(NamedTuple):
    """As it was read. `columns` are per mass, or per mole where `powers` of the molar mass say so."""

    rows: Any
    pair: tuple[str, ...]
    columns: dict[str, Array]
    powers: dict[str, Any]
    faults: Faults
    beside: list[tuple[str, Role, Any]]


def is_fraction(name: str) -> bool:
    return name.startswith(f"{VAPOR} ")


def names_in(tables: Sequence[Measurements]) -> list[str]:
    return list(dict.fromkeys(name for data in tables for name in data.measured))


def authors_in(tables: Sequence[Measurements]) -> list[Any]:
    """A text for each row of each table: its author, or else its file; empty if nothing tells rows apart."""
    found = []
    for data in tables:
        other = (data.origin or _UNNAMED) if len(tables) > 1 else _UNNAMED * (data.authors is not None)
        texts = [""] * len(data.rows) if data.authors is None else data.authors
        found.append(np.array([text or other for text in texts], object))
    return found


def in_si(fluid: Any, name: str, value: Any) -> Any:
    return np.array(as_numbers(name, magnitude(name, value, fluid.molar_mass)), float)


def _roles(sheet: Sheet, layout: Any, sigma: Mapping[str, str]) -> dict[tuple[str, Role], int]:
    """The position of each column beside the properties, by its header and role."""
    own = {measure.column.position: measure.column for measure in layout.measures.values()}
    units = {column.name: str(column.unit.text) for column in own.values()}
    measured = [name for name in layout.measures if name not in layout.choice.pair] or ["p"]
    components, roles = side.components_of(sheet.fluid), {}
    for k, stack in enumerate(layout.stacks):
        header = " ".join(stack.own[:1]) + "".join(f" [{text.strip('[]()')}]" for text in stack.own[1:2])
        roles[k] = None if k in own else side.role_of(header, measured, components)
    for name, given in sigma.items():
        roles = {k: role for k, role in roles.items() if not role or role[:2] != (UNCERTAINTY, name)}
        if name in (*layout.measures, VAPOR) and (positions := positions_named(given, layout.stacks)):
            roles[positions[0]] = Role(UNCERTAINTY, name, side.unit_in(layout.stacks[positions[0]].header))
    return {
        (layout.stacks[k].header, role._replace(unit=role.unit or units.get(role.of, ""))): k
        for k, role in roles.items()
        if role and role.kind != side.IGNORED
    }


def _of_sheet(sheet: Sheet, sigma: Mapping[str, str] | None) -> _Table:
    rows, columns, faults = sheet.data()[:3]
    index = {number: k for k, number in enumerate(rows.tolist())}
    powers, beside = {name: np.zeros(len(rows)) for name in columns}, dict[tuple[str, Role], Any]()
    for block in (block for block in sheet.blocks() if block.readings):
        kept = [k for k in range(len(block.rows)) if block.number + k in index]
        places = [index[block.number + k] for k in kept]
        for name in powers.keys() & block.readings.keys():
            powers[name][places] = np.broadcast_to(block.readings[name].power, len(block.rows))[kept]
        for key, position in _roles(sheet, block.layout, sigma or {}).items():
            if key[1].kind == UNCERTAINTY and sigma is None:
                continue
            cells = [(block.rows[k][position:] or [""])[0] for k in kept]
            if key[1].kind == AUTHOR:
                beside.setdefault(key, np.full(len(rows), "", object))[places] = list(map(side.tidy, cells))
                continue
            values, errors, suffixes = numbers(cells, block.notation)
            errors |= {
                k: FrameworkError(f"{text!r:.40} follows a number; put the unit in the header", cause="unit")
                for k, text in suffixes.items()
                if text != key[1].unit
            }
            for k, error in errors.items():
                if error.cause not in _LEFT_OUT and places[k] not in faults[""]:
                    raise error.restated(f"row {rows[places[k]]}: {key[0]:.80}: {error.statement}")
                if key[1].kind in PHASES and not is_missing(str(cells[k])):
                    faults[""].setdefault(places[k], error.restated(f"{key[0]:.80}: {error.statement}"))
                    columns[sheet.pair[0]][places[k]] = np.nan
            beside.setdefault(key, np.full(len(rows), np.nan))[places] = values
    return _Table(rows, sheet.pair, columns, powers, faults, [(*key, values) for key, values in beside.items()])


def _of_mapping(fluid: Any, given: Any, options: Options, sigma: Mapping[str, str]) -> _Table:
    if not hasattr(given, "keys"):
        raise FrameworkError(
            f"data are a file, a mapping from property to values, or a list of these; not {given!r:.60}"
        )
    columns, beside, components = {}, [], side.components_of(fluid)
    chosen = {key: Role(UNCERTAINTY, name, side.unit_in(key)) for name, key in sigma.items()}
    for key in given.keys():  # noqa: SIM118
        role = chosen.get(key) or (side.role_of(key, (), components) if isinstance(key, str) else None)
        if role is None:
            columns[named(key)] = np.atleast_1d(in_si(fluid, named(key), given[key]))
        elif role.kind == AUTHOR:
            texts = [side.tidy(x) if isinstance(x, str) else "" for x in np.ravel(np.array(given[key], object))]
            beside.append((key, role, np.array(texts, object)))
        elif role.kind != side.IGNORED and (key in chosen or role.kind != UNCERTAINTY or role.of not in sigma):
            beside.append((key, role, np.array(as_numbers(key, given[key]), float).ravel()))
    size = max((column.size for column in columns.values()), default=0)
    if len({column.shape for column in columns.values()}) > 1 or any(x[2].size not in (1, size) for x in beside):
        raise FrameworkError("the columns of the data differ in length")
    pairs = likeliest_pairs(columns, options, measured=True)
    if not pairs:
        raise FrameworkError(f"the data must hold one of the pairs {', '.join(map('-'.join, PAIRS))}")
    flat = {name: column.ravel() for name, column in columns.items()}
    beside = [(key, role, np.resize(values, size)) for key, role, values in beside]
    return _Table(np.arange(1, size + 1), pairs[0], flat, {}, {"": {}}, beside)


def _with_fractions(data: Measurements, table: _Table, components: Mapping[str, Any]) -> Measurements:
    """T and p with a phase's fractions are a bubble point or, without the liquid's, a dew point."""
    found = {kind: [column for column in table.beside if column[1].kind == kind] for kind in PHASES}
    phases = {kind: side.mole_fractions(columns, components, data.rows) for kind, columns in found.items() if columns}
    if not phases:
        return data
    if OVERALL in phases and len(phases) > 1:
        raise FrameworkError("the data have both an overall composition and a phase's; keep one", cause="component")
    inputs, measured, nothing = dict(data.inputs), dict(data.measured), np.full(len(data.rows), np.nan)
    x, y = (phases.get(kind) or dict.fromkeys(components, nothing) for kind in (LIQUID, VAPOR))
    is_dew = np.isnan(sum(x.values()))
    if OVERALL not in phases and set(inputs) == {"T", "p"} and (len(phases) > 1 or not measured):
        inputs, measured = {"T": inputs["T"], "q": is_dew * 1.0}, {"p": inputs["p"], **measured}
    elif OVERALL not in phases and "q" in inputs:
        if ((inputs["q"] > 0) & (inputs["q"] < 1)).any():
            raise FrameworkError("with the fractions of a phase, q is 0 or 1, or is left out", cause="component")
        is_dew = inputs["q"] == 1
    fractions = phases.get(OVERALL) or {name: np.where(is_dew, y[name], x[name]) for name in components}
    if len(phases) > 1 and "q" in inputs:
        for _, role, _ in found[VAPOR][: len(components) - 1]:
            measured[f"{VAPOR} {role.of}"] = np.where(is_dew, np.nan, y[role.of])
    lacking = np.isnan(sum(fractions.values()))
    error = FrameworkError("a fraction is not a number", cause="empty")
    faults = {**data.faults, "": dict.fromkeys(np.flatnonzero(lacking).tolist(), error) | dict(data.faults[""])}
    return data._replace(
        inputs={name: np.where(lacking, np.nan, values) for name, values in inputs.items()},
        measured=measured,
        faults=faults,
        fractions={name: np.where(lacking, 1 / len(components), fractions[name]) for name in components},
    )


def molar_masses(fluid: Any, data: Measurements) -> Any:
    """Of the rows."""
    if not data.fractions:
        return fluid.molar_mass
    return sum(part.molar_mass * data.fractions[name] for name, part in side.components_of(fluid).items())


def _understood(fluid: Any, table: _Table, origin: str, bare: bool) -> Measurements:
    columns = dict(table.columns)
    inputs = {name: columns.pop(name) for name in table.pair}
    authors = next((values for _, role, values in table.beside if role.kind == AUTHOR), None)
    data = Measurements(inputs, columns, table.rows, table.faults, authors, origin=origin)
    data = _with_fractions(data, table, side.components_of(fluid))
    if not (data.measured or bare):
        raise FrameworkError(
            f"the data hold only the inputs {' and '.join(inputs)}; for vapour pressures, add a column q of zeros",
            cause="nothing-measured",
        )
    masses = molar_masses(fluid, data)
    for part in (data.inputs, data.measured) if data.fractions else ():
        part |= {name: part[name] * (masses / fluid.molar_mass) ** table.powers.get(name, 0) for name in part}
    stated = {}
    for header, role, values in (column for column in table.beside if column[1].kind == UNCERTAINTY):
        for name in (name for name in data.measured if name.partition(" ")[0] == role.of):
            try:
                stated[name] = side.uncertainty_in_si(role.of, values, role.unit, data.measured[name], masses)
            except FrameworkError as error:
                raise error.restated(f"the column {header!r:.80}: {error.statement}") from None
    return data._replace(uncertainties=stated)


def notes_of(sheet: Sheet, notes: Sequence[FrameworkError]) -> list[FrameworkError]:
    """How a sheet is understood, with the columns beside its properties."""
    roles = _roles(sheet, sheet.layout, {})
    quoted = [f"{header!r}"[:80] for header, _ in roles]
    words = {AUTHOR: "the author", UNCERTAINTY: "the uncertainty of {}", OVERALL: "the fraction of {}"}
    words |= {LIQUID: "the fraction of {} in the liquid", VAPOR: "the fraction of {} in the vapour"}
    own = [
        FrameworkError(f"{words[x.kind].format(x.of)} is the column {header!r}", cause="note") for header, x in roles
    ]
    kept = [note for note in notes if not any(header in note.statement for header in quoted)]
    return kept + own * (notes is sheet.notes)


def sources_in(data: Any) -> Sequence[Any]:
    return data if isinstance(data, list | tuple) else [data]


def options_for(data: Any, reading: Mapping[str, Any]) -> Options:
    """From a caller's keywords, which need a file among the data."""
    options = Options(**reading)
    if reading and not any(isinstance(source, str | os.PathLike) for source in sources_in(data)):
        raise FrameworkError(f"{next(iter(reading))}= says how a file of data is read, and none is given")
    return options


def measurements(
    fluid: Any,
    given: Any,
    names: list[str] | None,
    options: Options,
    sigma: Mapping[str, str] | None = None,
    bare: bool = False,
) -> tuple[Measurements, ...]:
    """`given` is a path, a mapping or a `Sheet` whose notes the caller shows; or a list of these.

    With `names`, only those properties are kept. Uncertainties are read only with `sigma`, which may name
    their columns, by property.
    A `bare` table may have only its inputs.
    """
    tables = []
    for source in sources_in(given):
        is_path = isinstance(source, str | os.PathLike)
        sheet = Sheet(source, fluid, options, measured=True) if is_path else source
        if not isinstance(sheet, Sheet):
            tables.append(_kept(_understood(fluid, _of_mapping(fluid, source, options, sigma or {}), "", bare), names))
            continue
        origin = sheet.document.name
        try:
            data = _kept(_understood(fluid, _of_sheet(sheet, sigma), side.tidy(Path(origin).name), bare), names)
        except FrameworkError as error:
            if error.cause == "nothing-measured":
                unread = [note.statement for note in sheet.notes if note.statement.startswith("not read")]
                error = error.restated(" ".join([f"{error.statement}.", *unread]), _NAME_IT)
            joint = ", " if error.statement.startswith("row ") else ": "
            named_once = error.statement.startswith(origin)
            raise (error if named_once else error.restated(f"{origin}{joint}{error.statement}")) from None
        for name in ("", *data.measured):
            for k, fault in data.faults.get(name, {}).items():
                if fault.cause not in _LEFT_OUT:
                    raise fault.restated(f"{origin}, row {data.rows[k]}: {name}{': ' * bool(name)}{fault.statement}")
        for note in notes_of(sheet, [*sheet.notes, *sheet.later_notes]) if is_path else ():
            if note.cause == WARNING:
                warnings.warn(f"{source}: {note}", stacklevel=3)
        tables.append(data)
    if not tables:
        raise FrameworkError("the list of data is empty")
    if missing := [name for name in names or () if not any(name in data.measured for data in tables)]:
        raise FrameworkError(f"the data have no column of {missing[0]}")
    return tuple(data for data in tables if data.measured or bare)


def _kept(data: Measurements, names: list[str] | None) -> Measurements:
    return data._replace(
        measured={name: data.measured[name] for name in names or data.measured if name in data.measured}
    )
