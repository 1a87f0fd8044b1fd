"""Builds the records of a mixture's file and of a file of pairs, and reports all their faults at once."""

from collections.abc import Mapping
from typing import Any

from ...hooks import Number, Text
from .. import registry, schema
from .. import variables as symbols
from ..convert import identity, limits
from ..formulas import blaming
from ..listing import key
from ..reading import Node, read_tree
from ..record import Entry, Named
from ..values import Values
from . import parameters
from . import schema as schemas
from .records import Blend, OneFluidModel, PairFile, Pairs, Row, StatedUncertainty, Unreliable

_FOUNDING = ("gas_constant", "range", "equations", "extends", "lacking", "unreliable")
_OF_ONE_FLUID = ("residual", "constants", "ideal", "unlisted_pairs", "phase_check", "uncertainty", "control")


def blend(data: bytes, origin: str) -> Blend:
    root, faults = read_tree(data, origin)
    values, listed = Values(faults), root.at("components")
    fractions = {name: values.number(listed.at(name), name, Number()) for name in listed.keys}
    for name in (name for name, fraction in fractions.items() if fraction < 0):
        faults.add(listed.at(name).place, f"the fraction of {name} is negative")
    if (basis := root.get("basis")) and basis.text:
        basis.value = basis.text.casefold()
    model, pairs = root.text_of("model"), _pairs(root, values)
    schema.validate(root, faults, schemas.current("mixture"))
    faults.check()
    return Blend(
        identity(root),
        Named(fractions),
        root.text_of("basis") or "mole",
        root.is_true("normalize"),
        model or None,
        pairs,
    )


def pair_file(data: bytes, origin: str, founding: bool) -> PairFile:
    """Only a `founding` file says what its model is made of."""
    root, faults = read_tree(data, origin)
    values, equations = Values(faults), root.at("equations")
    for name in () if founding else root.keys.keys() & {*_FOUNDING, *_OF_ONE_FLUID}:
        faults.add(root.keys[name], f"{name} belongs to the model's own file; this one can only add pairs")
    found = PairFile(
        root.text_of("model"),
        root.text_of("source"),
        _pairs(root, values),
        values.positive(root, "gas_constant", "J/(mol K)"),
        tuple(tuple(name.text for name in pair.items) for pair in root.at("lacking").items),
        root.text_of("extends"),
        equations.text_of("folder"),
        equations.is_true("exclusive"),
        limits(root.get("range"), values) if root.get("range") else None,
        _one_fluid(root, values),
        root.text_of("phase_check"),
        _uncertainty(root.get("uncertainty"), values),
        tuple(filter(None, (root.at("control").text_of(name) for name in ("values", "gases")))),
        tuple(_unreliable(node, values) for node in root.at("unreliable").items),
    )
    schema.validate(root, faults, schemas.current("pairs"))
    faults.check()
    return found


def _unreliable(node: Node, values: Values) -> Unreliable:
    dense = node.get("saturation_denser_than")
    return Unreliable(
        node.text_of("component"),
        tuple(name.text for name in node.at("with").items),
        tuple(values.number(cell, "liquid_from", Number()) for cell in node.at("liquid_from").items),
        values.positive(node, "saturation_above", "Pa") if node.get("saturation_above") else 0.0,
        node.text_of("why"),
        node.text_of("better"),
        values.number(dense, "saturation_denser_than", Number()) if dense else 0.0,
    )


def _one_fluid(root: Node, values: Values) -> OneFluidModel | None:
    node, ideal = root.get("residual"), root.at("ideal")
    if node is None or not (residual := values.entry("one-fluid", node)).id:
        return None
    equation = parameters.equations()[residual.id]
    gas = registry.models("ideal").get(ideal.text_of("type"))
    gases = _by_component(ideal, gas.parameters, values) if gas else Named()
    return OneFluidModel(
        residual,
        Entry("mixing", residual.id, Named((name, kind.default) for name, kind in equation.pair.items())),
        root.text_of("unlisted_pairs") != "exact",
        tuple(equation.constants),
        root.at("equations").text_of("formulation"),
        _by_component(root.at("constants"), {"molar_mass": Number("kg/mol"), **equation.constants}, values),
        Named((name, Entry("ideal", ideal.text_of("type"), row)) for name, row in gases.items()),
    )


def _by_component(node: Node, kinds: Mapping[str, Any], values: Values) -> Named[Any]:
    rows = values.table(node, {"name": Text(), **kinds})
    return Named((key(str(row["name"])), Named((name, row[name]) for name in kinds)) for row in rows)


def _uncertainty(node: Node | None, values: Values) -> StatedUncertainty | None:
    if node is None:
        return None
    properties, span = tuple(name.text for name in node.at("of").items), limits(node.get("range"), values)
    return StatedUncertainty(properties, values.positive(node, "relative", ""), span, node.text_of("source"))


def _pairs(root: Node, values: Values) -> Pairs:
    listed = root.at("departures")
    departures = Named((name, values.entries_of("departure", listed.at(name))) for name in listed.keys)
    for entry, node in () if values.faults.found else values.entries:
        with blaming(entry, node, values.faults):
            symbols.evaluate(entry, symbols.REDUCED)
    return Pairs(tuple(row for block in root.at("pairs").items for row in _rows(block, values)), departures)


def _rows(block: Node, values: Values) -> list[Row]:
    if (numbers := parameters.rules().get(rule := block.text_of("rule"))) is None:
        return []
    kinds: dict[str, Number | Text] = {"i": Text(), "j": Text(), **numbers}
    kinds |= {"F": Number(optional=True), "departure": Text(optional=True)}
    nodes, table, rows = block.at("rows").items, values.table(block, kinds), []
    for node, cells in zip(nodes, table, strict=False) if len(nodes) == len(table) else ():
        F, departure = cells["F"], str(cells["departure"] or "")
        if F and not departure:
            values.faults.add(node.place, "F weights a departure function; name it in the column `departure`")
        entry = Entry("mixing", rule, Named((name, cells[name]) for name in numbers), block.text_of("source"))
        weight = float(bool(departure) if F is None else F)
        rows.append(Row(str(cells["i"]), str(cells["j"]), entry, weight, departure, node.place.line + 1))
    return rows
