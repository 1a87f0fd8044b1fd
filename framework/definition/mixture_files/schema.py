"""The JSON Schemas of a mixture's file and of a file of pairs.

As for the fluid file, the shipped schemas hold the fixed keys. What they share with that file's, and what comes from
the plugins, is filled in afresh for each validation, and by ``python -m framework.definition.mixture_files.schema``.
"""

import functools
import json

from .. import registry, schema
from ..record import schema_path
from ..schema import Schema
from . import parameters
from .records import MAX_COMPONENTS

NAMES = ("mixture", "pairs")

_AS_FOR_A_FLUID = ("format", "source", "notes", "name", "aliases", "formulation", "default", "gas_constant", "range")


@functools.cache
def current(name: str) -> Schema:
    """One of the `NAMES`, with the models of the installed plugins."""
    own, fluid = json.loads(schema_path(name).read_text(encoding="utf-8")), schema.current()
    keys, rules = own["properties"], dict(sorted(parameters.rules().items()))
    keys |= {key: fluid["properties"][key] for key in _AS_FOR_A_FLUID if key in keys}
    own["$defs"] = {key: fluid["$defs"][key] for key in own["$defs"]}
    table = keys["pairs"]["items"]
    table["properties"]["rule"] = {"enum": list(rules)}
    table["allOf"] = [
        {
            "if": {"properties": {"rule": {"const": id}}, "required": ["rule"]},
            "then": {"properties": {"columns": {"items": {"enum": ["i", "j", *rule, "F", "departure"]}}}},
        }
        for id, rule in rules.items()
    ]
    if name == "mixture":
        keys["components"]["maxProperties"] = MAX_COMPONENTS
    else:
        keys["ideal"]["properties"]["type"] = {"enum": sorted(registry.models("ideal"))}
        keys["uncertainty"]["properties"]["range"] = keys["range"]
    return own


def as_text(name: str) -> str:
    return json.dumps(current(name), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    for which in NAMES:
        schema_path(which).write_text(as_text(which), encoding="utf-8")
