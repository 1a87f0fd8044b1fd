"""Builds the records of a mixture's file and of a file of pairs, and reports all their faults at once."""

from collections.abc import Mapping
from typing import Any

from ...hooks import Number, Text
from .. import registry, schema
from .. import variables as symbols
from ..convert import identity, limits
from ..faults import Faults
from ..listing import key
from ..reading import Node, read_tree
from ..record import Constants, Entry, Named, Reducing
from ..values import Values
from . import parameters
from . import schema as schemas
from .records import Blend, OneFluidModel, PairFile, Pairs, Row, StatedUncertainty, Unreliable

_FOUNDING = ("gas_constant", "range", "equations", "extends", "lacking", "unreliable", *schemas.ONE_FLUID_KEYS)


def _text(parent: Node | None, key: str) -> str:
    node = parent and parent.get(key)
    return node.text.strip() if node else ""


def _items(parent: Node, key: str) -> list[Node]:
    node = parent.get(key)
    return node.items if node else []


def blend(data: bytes, origin: str) -> Blend:
    root, faults = read_tree(data, origin)
    values, listed, fractions = Values(faults), root.get("components"), {}
    for name in listed.keys if listed else ():
        cell = listed and listed.get(name)
        fractions[name] = values.number(cell, name, Number())
        if cell and fractions[name] < 0:
            faults.add(cell.place, f"the fraction of {name} is negative")
    if (basis := root.get("basis")) and basis.text:
        basis.value = basis.text.casefold()
    model, pairs = _text(root, "model"), _pairs(root, values)
    schema.validate(root, faults, schemas.current("mixture"))
    faults.check()
    return Blend(
        identity(root),
        Named(fractions),
        _text(root, "basis") or "mole",
        _text(root, "normalize").lower() == "true",
        model or None,
        pairs,
    )


def pair_file(data: bytes, origin: str, founding: bool) -> PairFile:
    """Only a `founding` file says what its model is made of."""
    root, faults = read_tree(data, origin)
    values, equations = Values(faults), root.get("equations")
    for name in () if founding else root.keys.keys() & set(_FOUNDING):
        faults.add(root.keys[name], f"{name} belongs to the model's own file; this one can only add pairs")
    found = PairFile(
        _text(root, "model"),
        _text(root, "source"),
        _pairs(root, values),
        values.positive(root, "gas_constant", "J/(mol K)"),
        tuple(tuple(name.text for name in pair.items) for pair in _items(root, "lacking")),
        _text(root, "extends"),
        _text(equations, "folder"),
        _text(equations, "exclusive").lower() == "true",
        limits(root.get("range"), values) if root.get("range") else None,
        _one_fluid(root, values),
        _text(root, "phase_check"),
        _uncertainty(root.get("uncertainty"), values),
        tuple(filter(None, (_text(root.get("control"), name) for name in ("values", "gases")))),
        tuple(_unreliable(node, values) for node in _items(root, "unreliable")),
    )
    schema.validate(root, faults, schemas.current("pairs"))
    faults.check()
    return found


def _unreliable(node: Node, values: Values) -> Unreliable:
    return Unreliable(
        _text(node, "component"),
        tuple(name.text for name in _items(node, "with")),
        tuple(values.number(cell, "liquid_from", Number()) for cell in _items(node, "liquid_from")),
        values.positive(node, "saturation_above", "Pa") if node.get("saturation_above") else 0.0,
        _text(node, "why"),
        _text(node, "better"),
        values.number(dense, "saturation_denser_than", Number())
        if (dense := node.get("saturation_denser_than"))
        else 0.0,
    )


def _one_fluid(root: Node, values: Values) -> OneFluidModel | None:
    node, ideal = root.get("residual"), root.get("ideal")
    if node is None or not (residual := values.entry("one-fluid", node)).id:
        return None
    equation = parameters.equations()[residual.id]
    gas = registry.models("ideal").get(_text(ideal, "type"))
    gases = _by_component(ideal, gas.parameters, values) if gas else Named()
    return OneFluidModel(
        residual,
        Entry("mixing", residual.id, Named((name, kind.default) for name, kind in equation.pair.items())),
        _text(root, "unlisted_pairs") != "exact",
        tuple(equation.constants),
        _text(root.get("equations"), "formulation"),
        _by_component(root.get("constants"), {"molar_mass": Number("kg/mol"), **equation.constants}, values),
        Named((name, Entry("ideal", _text(ideal, "type"), row)) for name, row in gases.items()),
    )


def _by_component(node: Node | None, kinds: Mapping[str, Any], values: Values) -> Named[Any]:
    rows = values.table(node, {"name": Text(), **kinds}) if node else ()
    return Named((key(str(row["name"])), Named((name, row[name]) for name in kinds)) for row in rows)


def _uncertainty(node: Node | None, values: Values) -> StatedUncertainty | None:
    if node is None:
        return None
    properties, span = tuple(name.text for name in _items(node, "of")), limits(node.get("range"), values)
    return StatedUncertainty(properties, values.positive(node, "relative", ""), span, _text(node, "source"))


def _pairs(root: Node, values: Values) -> Pairs:
    listed = root.get("departures")
    departures = Named(
        (name, tuple(values.entry("departure", term) for term in _items(listed, name)))
        for name in (listed.keys if listed else ())
        if listed
    )
    if not values.faults.found:
        for entry, node in values.entries:
            _try_out(entry, node, values.faults)
    return Pairs(tuple(row for block in _items(root, "pairs") for row in _rows(block, values)), departures)


def _try_out(entry: Entry, node: Node, faults: Faults) -> None:
    try:
        symbols.evaluate(entry, symbols.variables(Constants(1.0, 1.0, Reducing(1.0, 1.0))))
    except Exception as error:
        cause = str(error) if isinstance(error, ValueError) else f"its plugin failed with {error!r}"
        faults.add(node.place, f"{entry.id}: {cause}")


def _rows(block: Node, values: Values) -> list[Row]:
    if (numbers := parameters.rules().get(rule := _text(block, "rule"))) is None:
        return []
    kinds: dict[str, Number | Text] = {"i": Text(), "j": Text(), **numbers}
    kinds |= {"F": Number(optional=True), "departure": Text(optional=True)}
    nodes, table, rows = _items(block, "rows"), values.table(block, kinds), []
    for node, cells in zip(nodes, table, strict=False) if len(nodes) == len(table) else ():
        F, departure = cells["F"], str(cells["departure"] or "")
        if F and not departure:
            values.faults.add(node.place, "F weights a departure function; name it in the column `departure`")
        entry = Entry("mixing", rule, Named((name, cells[name]) for name in numbers), _text(block, "source"))
        weight = float(bool(departure) if F is None else F)
        rows.append(Row(str(cells["i"]), str(cells["j"]), entry, weight, departure, node.place.line + 1))
    return rows
