"""Parses YAML into nodes that remember their place and their text as written.

Scalars are not resolved by YAML 1.1's rules, under which ``NO`` is false, ``1e-5`` is text and ``010`` is eight.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from ..disk.decoding import decode
from ..errors import FluidFileError
from ..quantities import units
from .faults import Faults, Place

MAX_DEPTH = 12
MAX_NODES = 20_000
"""Keys and values, with each alias counted as all that it stands for."""

_DIGITS_AROUND_COMMA = re.compile(r"(?:^|[^\w.])[0-9]+,[0-9]$")
_TYPESET_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f\u2028\u2029\x85", " "))
DECIMAL_COMMA = "this comma may be a decimal comma; write a decimal point, or a space after a comma between values"


@dataclass
class Node:
    """A scalar's text, a list or a mapping."""

    value: str | list[Node] | dict[str, Node]
    place: Place
    size: int = 1
    depth: int = 0
    keys: dict[str, Place] = field(default_factory=dict)
    after_tight_comma: bool = False

    def get(self, key: str) -> Node | None:
        return self.value.get(key) if isinstance(self.value, dict) else None

    def at(self, key: str) -> Node:
        """As `get`, but an empty node stands for a missing one."""
        return self.get(key) or Node("", self.place)

    def text_of(self, key: str) -> str:
        return self.at(key).text.strip()

    def is_true(self, key: str) -> bool:
        return self.text_of(key).lower() == "true"

    @property
    def items(self) -> list[Node]:
        return self.value if isinstance(self.value, list) else []

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else ""

    def texts(self) -> Any:
        """As dictionaries and lists, with each scalar as it is written."""
        if isinstance(self.value, dict):
            return {key: node.texts() for key, node in self.value.items()}
        return [node.texts() for node in self.value] if isinstance(self.value, list) else self.value

    def plain(self) -> Any:
        """As JSON data."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        number, rest = units.split(self.value)
        if number is not None and not rest:
            return float(number)
        return {"true": True, "false": False, "": None}.get(self.value.lower(), self.value)


def read_tree(data: bytes, origin: str) -> tuple[Node, Faults]:
    """The file's root, and its faults so far. Raises where the rest cannot be read."""
    try:
        text = decode(data).translate(_TYPESET_SPACES)
    except UnicodeDecodeError:
        raise FluidFileError(f"{origin}: this is not a text file; save it as UTF-8") from None
    faults = Faults(origin, text)
    # YAML allows a tab after a value, which PyYAML does not; only in the indentation is a tab ambiguous.
    for number, line in enumerate(faults.lines):
        if re.match(r" *\t\s*[^\s#]", line):
            faults.add(Place(number, line.index("\t")), "a tab in the indentation; indent with spaces")
    faults.check()
    text = text.replace("\t", " ")
    try:
        return _Builder(text, faults).document(), faults
    except yaml.MarkedYAMLError as error:
        raise faults.fatal(*_explain(error)) from None
    except yaml.reader.ReaderError as error:
        before = text[: error.position].split("\n")
        place = Place(len(before) - 1, len(before[-1]))
        raise faults.fatal(place, "a control character; a fluid file is plain text") from None


def _explain(error: yaml.MarkedYAMLError) -> tuple[Place, str]:
    context = error.context or ""
    unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    advice = "check the indentation"
    if unclosed:
        advice = "a key needs a colon and a space" if "key" in context else "is a bracket, quote or comma missing?"
    elif mark and mark.buffer and mark.buffer.startswith("```", mark.pointer):
        advice = "this is Markdown's fence around the file; delete both such lines"
    elif "mapping values" in (error.problem or ""):
        advice += ', and put text that has a colon in "quotes"'
    return _place(mark), f"not valid YAML: {error.problem}; {advice}"


def _place(mark: Any) -> Place:
    return Place(mark.line, mark.column) if mark else Place(0, 0)


class _Builder:
    def __init__(self, text: str, faults: Faults) -> None:
        self.text, self.faults = text, faults
        self.anchors: dict[str, Node] = {}
        self.count = 0
        self.events: Iterator[Any] = yaml.parse(text, yaml.SafeLoader)

    def document(self) -> Node:
        roots: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (node := self._node(event, 0)).value:
                roots.append(node)
                if len(roots) > 1:
                    raise self.faults.fatal(node.place, "a second YAML document; a file holds one fluid")
        if not roots:
            raise self.faults.fatal(Place(0, 0), "the file is empty; `framework new NAME` writes one to start from")
        return roots[0]

    def _node(self, event: Any, depth: int) -> Node:
        place = _place(event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.faults.fatal(place, f"the alias *{event.anchor} has no finished anchor before it")
            node = self.anchors[str(event.anchor)]
            self._count(place, node.size, depth + node.depth)
            return node
        self._count(place, 1, depth)
        if event.tag not in (None, "!", *(f"tag:yaml.org,2002:{kind}" for kind in ("str", "float", "int"))):
            self.faults.add(place, f"the tag {event.tag} is not allowed; a fluid file is plain data")
        first = self.count
        if isinstance(event, yaml.ScalarEvent):
            index = event.start_mark.index if event.start_mark else 0
            tight = bool(_DIGITS_AROUND_COMMA.search(self.text[max(0, index - 30) : index + 1]))
            node = Node(event.value, place, after_tight_comma=tight)
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            node = Node(children, place, self.count - first + 1, 1 + max((c.depth for c in children), default=0))
            if isinstance(event, yaml.MappingStartEvent):
                self._pair_up(node, children)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _count(self, place: Place, nodes: int, depth: int) -> None:
        self.count += nodes
        if depth > MAX_DEPTH:
            raise self.faults.fatal(place, f"nested deeper than the limit of {MAX_DEPTH} levels")
        if self.count > MAX_NODES:
            raise self.faults.fatal(place, f"more than the limit of {MAX_NODES} values, with aliases expanded")

    def _pair_up(self, node: Node, children: list[Node]) -> None:
        pairs: dict[str, Node] = {}
        merged: list[Node] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if key.after_tight_comma:
                self.faults.add(key.place, DECIMAL_COMMA)
            elif key.text == "<<" and isinstance(value.value, dict):
                merged.append(value)
            elif key.text in pairs:
                first = node.keys[key.text].line + 1
                self.faults.add(key.place, f"duplicate key {key.text!r}, first given on line {first}; keep one")
            else:
                pairs[key.text], node.keys[key.text] = value, key.place
        for other in merged:
            for name in other.keys.keys() - pairs.keys():
                pairs[name], node.keys[name] = other.get(name) or other, other.keys[name]
        node.value = pairs
