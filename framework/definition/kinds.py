"""Reads a file whose `kind` a plugin defines, by that kind's schema."""

import json
import pkgutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..backend import Backend
from ..disk import cache
from ..errors import FluidFileError, FrameworkError, unknown
from ..hooks import Kind
from . import loading, registry
from .record import Check, Identity

_SHARED_KEYS = ("format", "checks", *Identity._fields)


class KindFile(NamedTuple):
    """`content` is the file as plain lists, mappings, floats and texts, with an `Entry` for each term."""

    kind: str
    identity: Identity
    content: Mapping[str, Any]
    checks: tuple[Check, ...]
    text: bytes
    origin: str
    checksum: str


def schema_of(kind: Kind) -> dict[str, Any]:
    """The kind's own schema, with the keys that name any substance, and with the fluid file's plain types."""
    from .schema import current

    own, fluid = json.loads(Path(kind.schema).read_text("utf-8")), current()
    keys = {key: fluid["properties"][key] for key in _SHARED_KEYS if key in fluid["properties"]}
    return own | {
        "properties": keys | {"kind": {"const": kind.id}} | own.get("properties", {}),
        "required": list(dict.fromkeys(("format", "kind", "name", *own.get("required", ())))),
        "additionalProperties": False,
        "$defs": fluid["$defs"] | own.get("$defs", {}),
    }


def parse(data: bytes, origin: str) -> KindFile:
    """`origin` names the bytes in messages."""

    def build() -> tuple[str, Identity, Any, tuple[Check, ...]]:
        from .convert import checks, identity
        from .reading import read_tree
        from .schema import validate
        from .values import Values

        root, faults = read_tree(data, origin)
        node = root.get("kind") or root
        if (kind := registry.kinds().get(node.text.casefold())) is None:
            raise faults.fatal(node.place, unknown("kind", node.text, registry.kinds()))
        node.value = kind.id
        values = Values(faults)
        expected, content = checks(root, values, False, kind.options), _content(root, values)
        validate(root, faults, schema_of(kind))
        faults.check()
        return kind.id, identity(root), content, expected

    schemas = (Path(kind.schema).read_bytes() for kind in registry.kinds().values())
    found = cache.fetch("kind", cache.digest(loading.reader_digest(), data, *schemas), build)
    return KindFile(*found, data, origin, cache.checksum(data))


def _content(node: Any, values: Any) -> Any:
    if node.at("type").text in registry.models("term"):
        return values.entry("term", node)
    if isinstance(node.value, dict):
        return {key: _content(item, values) for key, item in node.value.items()}
    return [_content(item, values) for item in node.items] if isinstance(node.value, list) else node.plain()


def backend_of(file: KindFile, options: Mapping[str, Any]) -> Backend:
    kind = registry.kinds()[file.kind]
    check_options(file.identity.label, options, kind.options)
    make = pkgutil.resolve_name(kind.backend) if isinstance(kind.backend, str) else kind.backend
    try:
        return make(file.content, **options)
    except FrameworkError:
        raise
    except ValueError as error:
        raise FluidFileError(str(error)) from None


def check_options(label: str, options: Mapping[str, Any], known: tuple[str, ...] = ()) -> None:
    """Those of `load`."""
    for name in options:
        if name not in known:
            takes = f"; it takes {', '.join(known)}" if known else ""
            raise FluidFileError(f"{label} has no option {name}{takes}", cause="no-option", input={"option": name})
