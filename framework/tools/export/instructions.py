"""Turns the compiler's output for packs of one lane into C, instruction by instruction.

A pack is then a `double`, a mask an `int`, and every pointer a `double *`. `program` says how tables are laid out.
"""

import math
import re
import struct
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...compiler import MAX_COLUMNS, WIDTH
from ...errors import FrameworkError

_TYPES = {"double": "double", "i1": "int", "i32": "int64_t", "i64": "int64_t", "ptr": "double *"}
_SIGNS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "sdiv": "/", "and": "&", "or": "|", "xor": "^", "ashr": ">>"}
_SIGNS |= {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!="}
_CLEARED = MAX_COLUMNS * WIDTH  # of a room; what lies beyond is a formula's, which writes before it reads
_VARIABLE = re.compile(r"\bv\d+\w*")
_FUNCTION = re.compile(r'^define [^\n]*?@"([^"]+)"\((.*?)\) nounwind \{\n(.*?)\n\}', re.MULTILINE | re.DOTALL)


class Routine(NamedTuple):
    """A C function that returns nothing; its results are its last parameters. `text` follows its name."""

    name: str
    text: str


def literal(x: float) -> str:
    return "NAN" if x != x else repr(float(x)) if math.isfinite(x) else "-INFINITY" if x < 0 else "INFINITY"


def cleared(room: str, size: int) -> str:
    """A solver may load a pack that it has not stored, if it then ignores the value. C forbids even that."""
    return f"for (int k = 0; k < {size}; k += {WIDTH}) {room}[k] = 0;"


def routines(assembly: str, prefix: str, named: Callable[[str], str]) -> Iterator[Routine]:
    """The functions of a module, each after those that it calls. `named` gives the C name of one of those."""
    scalar = re.sub(r"splat \(\w+ (\w+)\)", r"\1", re.sub(r"<1 x (\w+)>", r"\1", assembly))
    scalar = re.sub(r"%(?=[vb]\d)| contract|, align \d+", "", re.sub(r"%(table|option|packs)", r"v0\1", scalar))
    for name, parameters, body in _FUNCTION.findall(scalar):
        yield Routine(name, _Body(prefix, named).written(parameters, body))


def _declared(kind: str, name: str) -> str:
    return f"{_TYPES[kind]} {name}".replace("* ", "*")


def _operands(text: str) -> list[str]:
    """The last word of each item: `double v1, i64 2` has v1 and 2."""
    return [item.split()[-1] for item in text.split(", ") if item]


class _Statement(NamedTuple):
    text: str
    sets: str = ""  # the variable for whose sake alone it is there


class _Body:
    def __init__(self, prefix: str, named: Callable[[str], str]) -> None:
        self._prefix, self._named = prefix, named
        self._blocks: dict[str, list[_Statement]] = {}
        self._block: list[_Statement] = []
        self._kinds: dict[str, str] = {}
        self._rooms: dict[str, int] = {}
        self._aliases: dict[str, str] = {}
        self._records: dict[str, list[str]] = {"poison": []}
        self._results: list[str] = []
        self._arrivals: list[tuple[str, _Statement]] = []

    def written(self, parameters: str, body: str) -> str:
        for line in map(str.strip, body.splitlines()):
            if line.endswith(":"):
                self._block = self._blocks[line[:-1]] = []
            else:
                target, _, instruction = line.rpartition(" = ")
                self._translate(target, *instruction.partition(" ")[::2])
        for label, statement in self._arrivals:
            self._blocks[label].insert(-1, statement)

        blocks = {
            label: [x._replace(text=self._resolved(x.text)) for x in block] for label, block in self._blocks.items()
        }
        used = _used([x for block in blocks.values() for x in block])
        targets = set(re.findall(r"goto (b\d+)", "".join(x.text for block in blocks.values() for x in block)))
        given = [item.split() for item in parameters.split(", ") if item]
        heading = [_declared(*item) for item in given]
        heading += [_declared(kind, f"*r{k}") for k, kind in enumerate(self._results)]
        lines = [f"double {name}[{size}];" for name, size in self._rooms.items() if name in used]
        for kind in _TYPES:
            names = ["*" * (kind == "ptr") + name for name, own in self._kinds.items() if own == kind and name in used]
            lines += [f"{_TYPES[kind].rstrip(' *')} {', '.join(names[k : k + 14])};" for k in range(0, len(names), 14)]
        lines += [cleared(name, min(size, _CLEARED)) for name, size in self._rooms.items() if name in used]
        lines += [f"(void){name};" for _, name in given if name not in used]
        lines = [f"  {line}" for line in lines]
        for label, block in blocks.items():
            lines += [f"{label}:"] * (label in targets) + [f"  {x.text}" for x in block if not x.sets or x.sets in used]
        return f"({', '.join(heading) or 'void'})\n{{\n" + "\n".join(lines) + "\n}\n"

    def _resolved(self, text: str) -> str:
        text = _VARIABLE.sub(lambda x: self._resolved(self._aliases[x[0]]) if x[0] in self._aliases else x[0], text)
        return re.sub(r"\b0x(\w{16})", _number, re.sub(r"\*\((\w+) \+ (\w+)\)", r"\1[\2]", text))

    def _set(self, target: str, kind: str, expression: str) -> None:
        self._kinds[target] = kind
        self._block.append(_Statement(f"{target} = {expression};", target))

    def _do(self, text: str) -> None:
        self._block.append(_Statement(text))

    def _translate(self, target: str, operation: str, rest: str) -> None:
        words, x = rest.replace(",", "").split(), _operands(rest)
        match operation:
            case "fadd" | "fsub" | "fmul" | "fdiv" | "add" | "sub" | "mul" | "sdiv" | "and" | "or" | "xor" | "ashr":
                self._set(target, words[0], f"{x[0]} {_SIGNS[operation.removeprefix('f')]} {x[1]}")
            case "shl":
                self._set(target, "i64", f"(int64_t)((uint64_t){x[0]} << {x[1]})")
            case "fneg":
                self._set(target, "double", f"-{x[0]}")
            case "fcmp" | "icmp":
                self._set(target, "i1", f"{x[0]} {_SIGNS[words[0][-2:]]} {x[1].replace('null', '0')}")
            case "select":
                self._set(target, words[2], f"{x[0]} ? {x[1]} : {x[2]}")
            case "sitofp" | "uitofp" | "zext":
                self._set(target, words[-1], f"({_TYPES[words[-1]]}){words[1]}")
            case "fptosi":
                self._set(target, "i64", f"{self._prefix}_whole({words[1]})")
            case "freeze" | "sext" | "inttoptr":
                self._aliases[target] = words[1]
            case "bitcast" if words[0] == words[-1]:
                self._aliases[target] = words[1]
            case "shufflevector" if x[-1] == "zeroinitializer":
                self._aliases[target] = x[0]
            case "extractelement" | "insertelement" if x[-1] == "0":
                self._aliases[target] = x[-2]
            case "getelementptr":
                self._aliases[target] = f"({x[1]} + {x[2]})"
            case "alloca":
                self._rooms[target] = WIDTH * int(words[0].lstrip("["))
            case "load" if words[0] in _TYPES:
                read = {"double": "*{}", "i64": "(int64_t)*{}", "ptr": self._prefix + "_follow({})"}
                self._set(target, words[0], read[words[0]].format(x[1]))
            case "store" if words[0] == "double":
                self._do(f"*{x[1]} = {x[0]};")
            case "phi":
                # All the variables of a block change at once, so each arrives in a second one.
                self._kinds[f"{target}n"] = words[0]
                self._set(target, words[0], f"{target}n")
                for value, label in re.findall(r"\[(\S+), (\w+)\]", rest):
                    self._arrivals.append((label, _Statement(f"{target}n = {value};", f"{target}n")))
            case "br":
                self._do(f"goto {x[0]};" if len(x) == 1 else f"if ({x[0]}) goto {x[1]}; else goto {x[2]};")
            case "insertvalue":
                self._records[target] = [*self._records[x[-3]], x[-2]]
            case "extractvalue":
                self._aliases[target] = f"{x[-2]}r{x[-1]}"
            case "ret":
                self._results = re.findall(r"\w+", rest.partition("}")[0]) if "{" in rest else []
                self._do("".join(f"*r{k} = {y}; " for k, y in enumerate(self._records.get(x[-1], ()))) + "return;")
            case "call":
                self._call(target, rest)
            case _:
                raise FrameworkError(f"this model's solver cannot be exported: C has no `{operation} {rest:.80}`")

    def _call(self, target: str, text: str) -> None:
        head, _, arguments = text[:-1].partition("(")
        function, x = head.split()[-1], _operands(arguments)
        if function.startswith('@"'):
            results = {f"{target}r{k}": kind for k, kind in enumerate(re.findall(r"\w+", head.split("@")[0])[1:])}
            self._kinds |= results
            self._do(f"{self._named(function[2:-1])}({', '.join([*x, *(f'&{name}' for name in results)])});")
        elif not function.startswith("@"):
            self._do(f"{self._prefix}_code({function})({', '.join(x)});")
        elif "fmuladd" in function:
            self._set(target, "double", "{} * {} + {}".format(*x))
        else:
            self._set(
                target, "double", f"{function.removeprefix('@').removeprefix('llvm.').split('.')[0]}({', '.join(x)})"
            )


def _number(bits: re.Match[str]) -> str:
    text = literal(struct.unpack(">d", bytes.fromhex(bits[1]))[0])
    return f"({text})" if text.startswith("-") else text


def _used(statements: list[_Statement]) -> set[str]:
    """The variables on which anything depends. A compiler would warn of the others."""
    needs: dict[str, list[str]] = {}
    for x in statements:
        needs.setdefault(x.sets, []).extend(_VARIABLE.findall(x.text))
    used, waiting = set(), [""]
    while waiting:
        used.add(name := waiting.pop())
        waiting += needs.pop(name, ())
    return used
