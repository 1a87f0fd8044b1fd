"""The JSON Schemas of a mixture's file and of a file of pairs.

They share their definitions with the fluid file's, so they are made from it and from the plugins: afresh for each
validation, and into ``schemas/`` by ``python -m framework.definition.mixture_files.schema``.
"""

import functools
import json

from .. import registry, schema
from ..record import schema_path
from ..schema import Schema
from . import parameters
from .records import MAX_COMPONENTS

NAMES = ("mixture", "pairs")

ONE_FLUID_KEYS = ("residual", "constants", "ideal", "unlisted_pairs", "phase_check", "uncertainty", "control")


def _of(name: str, description: str = "") -> Schema:
    return {"$ref": f"#/$defs/{name}"} | ({"description": description} if description else {})


def _keys(properties: Schema, *required: str) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _list(item: Schema, description: str) -> Schema:
    return {"description": description, "type": "array", "minItems": 1, "items": item}


def _block() -> Schema:
    rules = dict(sorted(parameters.rules().items()))
    keys = {"rule": {"enum": list(rules)}, "source": _of("text"), "columns": {"type": "array"}, "rows": _of("rows")}
    columns = [
        {
            "if": {"properties": {"rule": {"const": id}}, "required": ["rule"]},
            "then": {"properties": {"columns": {"items": {"enum": ["i", "j", *rule, "F", "departure"]}}}},
        }
        for id, rule in rules.items()
    ]
    return _keys(keys, "rule", "columns", "rows") | {"allOf": columns}


def _unreliable() -> Schema:
    keys = {
        "component": _of("name"),
        "with": _list(_of("name"), "Its partners; any other component if left out."),
        "liquid_from": _list(_of("number"), "In a liquid with more than these fractions of it and of a partner.")
        | {"minItems": 2, "maxItems": 2},
        "saturation_above": _of("quantity", "For its dew point and saturation fraction above this pressure."),
        "saturation_denser_than": _of("number", "Or where the rest of the mixture is above this reduced density."),
        "why": _of("text", "What the warning says."),
        "better": _of("name", "A model to try."),
    }
    return _keys(keys, "component", "why")


def _one_fluid(span: Schema) -> Schema:
    table = {"columns": {"type": "array"}, "rows": _of("rows")}
    stated = {"source": _of("text"), "of": _list(_of("name"), "Properties."), "relative": _of("number"), "range": span}
    keys = (
        _of("one-fluid", "The equation of a one-fluid model."),
        _keys(table, *table),
        _keys({"type": {"enum": sorted(registry.models("ideal"))}, **table}, "type", *table),
        {"description": "Whether the default parameters are a guess.", "enum": ["estimated", "exact"]},
        _of("name", "For an equation of gases only: the model that tells whether a state is a gas."),
        _keys(stated, *stated),
        _keys({"values": _of("name"), "gases": _of("name")}, "values", "gases"),
    )
    return dict(zip(ONE_FLUID_KEYS, keys, strict=True))


@functools.cache
def current(name: str) -> Schema:
    """One of the `NAMES`, with the models of the installed plugins."""
    fluid = schema.current()
    fixed = fluid["properties"]
    shared = {key: fixed[key] for key in ("format", "source", "notes")} | {
        "model": _of("name", "The mixture model."),
        "departures": {
            "description": "Departure functions, by names of your choice.",
            "type": "object",
            "additionalProperties": _list(_of("departure"), "The terms of one function."),
        },
        "pairs": _list(_block(), "Tables of pairs. A pair here takes the place of the model's."),
    }
    if name == "mixture":
        own = {key: fixed[key] for key in ("name", "aliases", "formulation", "default")} | {
            "components": {
                "description": f"The fraction of each component; at most {MAX_COMPONENTS} of them.",
                "type": "object",
                "minProperties": 1,
                "maxProperties": MAX_COMPONENTS,
                "additionalProperties": _of("cell"),
            },
            "basis": {"description": "What the fractions are of; mole if left out.", "enum": ["mole", "mass"]},
            "normalize": {"description": "Whether to scale fractions that do not add up to 1.", "type": "boolean"},
        }
        title, body = "Mixture file", _keys(shared | own, "components")
    else:
        folder = _of("name", "The shipped folder that has the components' files.")
        exclusive = {"description": "Whether no other equation may be used.", "type": "boolean"}
        formulation = _of("name", "That of the pure fluids which have the constants of a one-fluid model.")
        pair = {"type": "array", "minItems": 2, "maxItems": 2, "items": _of("name")}
        own = {key: fixed[key] for key in ("gas_constant", "range")} | {
            "equations": _keys({"folder": folder, "exclusive": exclusive, "formulation": formulation}, "folder"),
            "extends": _of("name", "The model whose shipped pairs hold where this file has none."),
            "lacking": _list(pair, "Pairs that are refused."),
            "unreliable": _list(_unreliable(), "What the pairs of this file are known to get wrong."),
        }
        title, body = "File of pairs", _keys(shared | own | _one_fluid(fixed["range"]), "format", "model")
        body |= {"if": {"required": ["residual"]}, "else": {"required": ["pairs"]}}
    used = ("text", "name", "number", "quantity", "cell", "rows", "departure", "one-fluid")
    return {"$schema": fluid["$schema"], "title": title, **body, "$defs": {key: fluid["$defs"][key] for key in used}}


def as_text(name: str) -> str:
    return json.dumps(current(name), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    for which in NAMES:
        schema_path().with_name(f"{which}.schema.json").write_text(as_text(which), encoding="utf-8")
