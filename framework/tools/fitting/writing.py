"""A fitted model's file as YAML, with each number as it is written and each row of a table on a line."""

from typing import Any, ClassVar

import yaml

from ...definition.reading import Node

_WIDTH = 116


class _Dumper(yaml.SafeDumper):
    # Our reader gives no type to a scalar, so a text that looks like a number needs no quotes.
    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_str(self, data: str) -> yaml.ScalarNode:
        style = "|" if "\n" in data else ">" if len(data) > _WIDTH - 16 else None
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)


def texts_of(node: Node) -> Any:
    """As lists, dictionaries and texts. What an alias shared is no longer shared."""
    if isinstance(node.value, dict):
        return {key: texts_of(child) for key, child in node.value.items()}
    return [texts_of(child) for child in node.value] if isinstance(node.value, list) else node.value


def as_yaml(tree: dict[str, Any]) -> str:
    return yaml.dump(tree, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=_WIDTH)
