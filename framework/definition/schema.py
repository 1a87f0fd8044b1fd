"""Validates a file against the JSON Schema.

The shipped schema holds the fixed keys. Its definitions of term types and models are generated from the plugins:
afresh for each validation, and into the shipped file by ``python -m framework.definition.schema``.
"""

import functools
import inspect
import json
from typing import Any

import jsonschema

from ..errors import unknown
from ..hooks import Constants, Model, Number, Parameter, Table, Text
from . import registry
from .faults import Faults
from .reading import Node
from .record import schema_path

Schema = dict[str, Any]

_KINDS_IN_WORDS = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
}


def _reference(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


_KEYS_OF_KIND: dict[str, Schema] = {
    "melting": {
        "T_min": _reference("quantity"),
        "T_max": _reference("quantity"),
        "solid": {"enum": ["above", "below"]},
        "stand_in": {"type": "boolean"},
    },
    "sublimation": {key: _reference("quantity") for key in ("T_min", "T_max", "volume")},
    "uncertainty": {"coverage": {"enum": ["95 %", "95%", "unstated"]}, "figure": {"enum": ["worst"]}},
}


def is_required(parameter: Parameter) -> bool:
    if isinstance(parameter, Constants):
        return False
    return not parameter.optional and (isinstance(parameter, Table) or parameter.default is None)


def _table(table: Table) -> Schema:
    name = _reference("text") if table.kinds is None else {"enum": list(table.kinds)}
    return {"columns": {"type": "array", "minItems": 1, "items": name}, "rows": _reference("rows")}


def _parameter(parameter: Parameter) -> Schema:
    if isinstance(parameter, Number):
        if parameter.unit:
            return {**_reference("quantity"), "description": f"With a unit such as {parameter.unit}."}
        return _reference("cell" if parameter.reduced else "number")
    if isinstance(parameter, Text):
        return {"enum": list(parameter.choices)} if parameter.choices else _reference("text")
    if isinstance(parameter, Constants):
        return {"type": "object", "additionalProperties": _reference("number")}
    columns = _table(parameter)
    return {"type": "object", "properties": columns, "required": list(columns), "additionalProperties": False}


def _model(kind: str, model: Model) -> Schema:
    key = registry.KINDS[kind][0]
    properties = {key: {"const": model.id}, "source": _reference("text")}
    properties |= _KEYS_OF_KIND.get(kind, {})
    required = []
    for name, parameter in model.parameters.items():
        inline = name == "rows" and isinstance(parameter, Table)
        keys = _table(parameter) if inline and isinstance(parameter, Table) else {name: _parameter(parameter)}
        properties.update(keys)
        required += list(keys) if is_required(parameter) else []
    return {
        "if": {"properties": {key: {"const": model.id}}, "required": [key], "type": "object"},
        "then": {
            "description": (inspect.getdoc(model.formula) or model.citation).split("\n\n")[0],
            "properties": properties,
            "required": required,
            "additionalProperties": False,
        },
    }


@functools.cache
def current() -> Schema:
    """The schema, with the models of the installed plugins."""
    schema = json.loads(schema_path().read_text(encoding="utf-8"))
    for kind, (key, _) in registry.KINDS.items():
        models = dict(sorted(registry.models(kind).items()))
        schema["$defs"][kind] = {
            "type": "object",
            "required": [key],
            "properties": {key: {"enum": list(models)}},
            "allOf": [_model(kind, model) for model in models.values()] or [{}],
        }
    return schema


def validate(root: Node, faults: Faults, against: Schema | None = None) -> None:
    for error in jsonschema.Draft202012Validator(against or current()).iter_errors(root.plain()):
        node, place, name = root, root.place, "the file"
        for step in error.absolute_path:
            if isinstance(step, str):
                node, place, name = node.get(step) or node, node.keys[step], step
            else:
                node = node.items[step]
                place, name = node.place, f"an entry of {name.removeprefix('an entry of ')}"
        schema: Any = error.schema
        expected: Any = error.validator_value
        if error.validator == "additionalProperties":
            for key in node.keys.keys() - schema["properties"].keys():
                faults.add(node.keys[key], unknown("key", key, schema["properties"]), also=True)
        elif error.validator == "required":
            for key in (key for key in expected if key not in node.keys):
                faults.add(place, f"{name} lacks the required key {key!r}", also=True)
        elif error.validator == "enum":
            what = "column" if name.endswith("columns") else name.removeprefix("an entry of ")
            faults.add(node.place, unknown(what, node.text, map(str, expected)))
        elif error.validator == "type":
            kind = _KINDS_IN_WORDS[expected if isinstance(expected, str) else expected[0]]
            faults.add(node.place, f"{name} {'must be' if node.value else 'is empty; it must be'} {kind}")
        elif error.validator in ("minItems", "minProperties"):
            faults.add(node.place, f"{name} is empty")
        else:
            faults.add(node.place, f"{name}: {schema.get('description') or error.message[:200]}")


def as_text() -> str:
    return json.dumps(current(), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    schema_path().write_text(as_text(), encoding="utf-8")
