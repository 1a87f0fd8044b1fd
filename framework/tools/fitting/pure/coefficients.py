"""Finds the numbers that paths name in a fluid file, and puts symbols or new numbers in their places."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ....definition import registry
from ....definition.record import Definition, Entry, Named
from ....errors import FrameworkError, did_you_mean
from ....hooks import Constants, Number, Table
from ....quantities import units

MAX_PARAMETERS = 200

Key = str | int
Place = tuple[Key, ...]

_LISTED = 12


class Coefficient(NamedTuple):
    """One number of a file.

    Attributes
    ----------
    value, unit
        In SI.
    written
        Its place in the file's tree. The last step is a column's name, if that is in a table.
    entry, within
        The place of its model, and its own in that model's parameters.
    is_reduced
        It is a temperature, which its model receives over the reducing one.
    """

    value: float
    unit: str
    written: Place
    entry: Place
    within: Place
    is_reduced: bool = False


def entries(definition: Definition) -> Iterator[tuple[Place, Entry]]:
    """The models on which the thermodynamic properties depend."""
    for block in ("residual", "ideal"):
        yield from (((block, k), entry) for k, entry in enumerate(getattr(definition, block)))
    for side in ("bubble", "dew") if definition.saturation else ():
        yield ("saturation", side), getattr(definition.saturation, side)


def _at(tree: Any, place: Place) -> Any:
    for key in place:
        tree = tree[key]
    return tree


def _text(tree: Any, place: Place) -> str:
    """Empty for a number that the file leaves to its default."""
    if len(place) > 2 and place[-3] == "rows":
        table = _at(tree, place[:-3])
        return dict(zip(table["columns"], table["rows"][place[-2]], strict=True)).get(place[-1], "")
    return _at(tree, place[:-1]).get(place[-1], "")


def _cells(entry: Entry) -> Iterator[tuple[Place, Place, Place, Number]]:
    """Of each number: its name, its place in the file and that in the parameters, all within the entry; its kind."""
    for key, kind in registry.model_of(entry).parameters.items():
        given: Any = entry.parameters[key]
        if isinstance(kind, Number):
            yield (key,), (key,), (key,), kind
        elif isinstance(kind, Constants):
            yield from (((key, name), (key, name), (key, name), Number()) for name in given)
        elif isinstance(kind, Table) and given:
            table = () if key == "rows" else (key,)
            for column, of in (kind.kinds or dict.fromkeys(given[0], Number())).items():
                for k in range(len(given)) if isinstance(of, Number) else ():
                    yield (*table, column, k), (*table, "rows", k, column), (key, k, column), of  # type: ignore[misc]


def all_of(definition: Definition, tree: Any) -> dict[str, Coefficient]:
    """By name. A cell of a table is named by its column, and then its row from 0."""
    reducing, found = definition.constants.reducing, {}
    for place, entry in entries(definition):
        for name, written, within, kind in _cells(entry):
            if (value := _at(entry.parameters, within)) is not None:
                is_reduced = kind.reduced and bool(units.split(_text(tree, place + written))[1])
                size, unit = (value * reducing.T, "K") if is_reduced else (float(value), kind.unit)
                found[_joined(place + name)] = Coefficient(size, unit, place + written, place, within, is_reduced)
    for key, unit in (("T", "K"), ("rho", "kg/m3")):
        found[f"reducing.{key}"] = Coefficient(getattr(reducing, key), unit, ("reducing", key), (), ())
    return found


def _joined(place: Sequence[Key]) -> str:
    return ".".join(map(str, place))


def _spellings(name: str, coefficient: Coefficient, tree: Any) -> Iterator[str]:
    """The paths that include it: its own, and its column's; either may follow the file's nesting, through `rows`."""
    yield name
    if len(coefficient.within) == 3:
        *table, _, row, column = coefficient.written
        columns = _at(tree, tuple(table))["columns"]
        position = columns.index(column) if column in columns else column
        ends = ([column], ["rows", column], [row, column], ["rows", row, column], ["rows", row, position])
        yield from (_joined([*table, *end]) for end in ends)


def chosen(known: Mapping[str, Coefficient], tree: Any, paths: Sequence[str] | None) -> dict[str, Coefficient]:
    meanings: dict[str, list[str]] = {}
    for name, coefficient in known.items():
        for spelling in _spellings(name, coefficient, tree):
            meanings.setdefault(spelling, []).append(name)
    columns = list(dict.fromkeys(name.rpartition(".")[0] if len(x.within) == 3 else name for name, x in known.items()))
    if not paths:
        message = f"name the parameters to fit, by their paths in the file: {', '.join(columns):.600}"
        raise FrameworkError(message, cause="parameter")
    for path in (path for path in paths if path not in meanings):
        near = [name for name in known if name.startswith(f"{path.rpartition('.')[0]}.")]
        is_row = path.rpartition(".")[0] in columns
        listed = [name for name in columns if name.split(".")[:2] == path.split(".")[:2]] or columns
        hint = f" Its rows are {near[0]} to {near[-1]}." if is_row and near else did_you_mean(path, listed)
        raise FrameworkError(
            f"{path!r:.80} is no coefficient of the equation of state.{hint} "
            f"Lists count from 0, and there are {', '.join(listed[: 4 * _LISTED])}.",
            cause="parameter",
            input={"parameter": path},
        )
    found = {name: known[name] for path in paths for name in meanings[path]}
    if len(found) > MAX_PARAMETERS:
        message = f"these are {len(found)} parameters; the limit is {MAX_PARAMETERS}"
        raise FrameworkError(message, cause="parameter", limit={"parameters": MAX_PARAMETERS})
    return found


def with_values(entry: Entry, values: Mapping[Place, Any]) -> Entry:
    """With these in the place of some numbers."""
    parameters = entry.plain_parameters()
    for within, value in values.items():
        _at(parameters, within[:-1])[within[-1]] = value
    return entry._replace(parameters=Named(parameters))


def rewritten(tree: Any, values: Mapping[Coefficient, float], molar_mass: float) -> Any:
    """A copy, with each new number in the unit of the old one."""
    tree = copy.deepcopy(tree)
    for coefficient, value in values.items():
        place, old = coefficient.written, _text(tree, coefficient.written)
        unit = units.split(old)[1] if old else coefficient.unit
        factor, offset = units.conversion(unit, coefficient.unit, molar_mass)
        text = f"{(value - offset) / factor!r} {unit}".strip()
        if len(coefficient.within) != 3:
            _at(tree, place[:-1])[place[-1]] = text
            continue
        table = _at(tree, place[:-3])
        if place[-1] not in table["columns"]:
            table["columns"].append(place[-1])
            for row in table["rows"]:
                row.append(f"{coefficient.value!r} {unit}".strip())
        table["rows"][place[-2]][table["columns"].index(place[-1])] = text
    return tree
