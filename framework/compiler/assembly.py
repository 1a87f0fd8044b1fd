"""LLVM's assembly language, written as text: modules, functions and basic blocks."""

import enum
import itertools
import re
from collections.abc import Sequence
from typing import Any

from . import WIDTH

NAME = re.compile(r"%v\d+")
"""Matches what `Code.new_name` gives."""


class Kind(enum.StrEnum):
    """The type of a value in compiled code, as LLVM spells it."""

    BOOL = "i1"
    INT = "i64"
    FLOAT = "double"
    MASK = f"<{WIDTH} x i1>"
    LANES = f"<{WIDTH} x double>"
    POINTER = "ptr"
    C_INT = "i32"
    INTEGERS = f"<{WIDTH} x i64>"


class Block:
    """Instructions that run in a row. It stays open, without its last jump, until its successor is known."""

    def __init__(self, label: str) -> None:
        self.label = label
        self.lines: list[str] = []
        self.known: dict[Any, Any] = {}


class Module:
    """The functions of one object file.

    Its vectors have `lanes` numbers, though they are written as packs. If it `pools` its constants, each is stored as a
    whole vector, which an instruction can read without a register. `included` are the parts of other modules.
    """

    def __init__(self, lanes: int = WIDTH, pools: bool = False) -> None:
        self.lanes, self.pools = lanes, pools
        self.parts: dict[str, str] = {}
        self.included: dict[str, str] = {}
        self.instances: dict[Any, Any] = {}
        self.defining: set[object] = set()  # the functions that are compiled apart

    def sized(self) -> dict[str, str]:
        """The parts, with vectors of their true width."""

        def resized(text: str) -> str:
            return text.replace(f"<{WIDTH} x ", f"<{self.lanes} x ").replace(f".v{WIDTH}f64", f".v{self.lanes}f64")

        return {resized(name): resized(text) for name, text in self.parts.items()}

    def __str__(self) -> str:
        return "\n".join((self.included | self.sized()).values())


class Code:
    """The body of one function. `fuse` lets LLVM contract a * b + c wherever it likes.

    While `deferred` is a dictionary, exp and log are not written but entered there by their results (see `batches`).
    """

    def __init__(self, module: Module, fuse: bool = False) -> None:
        self.module = module
        self.flags = " contract" if fuse else ""
        self.deferred: dict[str, tuple[str, Any]] | None = None
        self._numbers = itertools.count()
        self._stack: list[str] = []
        self.blocks: list[Block] = []
        self.block = self.new_block()

    def new_name(self) -> str:
        return f"%v{next(self._numbers)}"

    def new_block(self) -> Block:
        self.blocks.append(Block(f"b{next(self._numbers)}"))
        return self.blocks[-1]

    def do(self, instruction: str) -> None:
        """Write an instruction that has no result."""
        self.block.lines.append(instruction)

    def get(self, instruction: str) -> str:
        """Write an instruction whose result depends on when it runs, and name that result."""
        name = self.new_name()
        self.block.lines.append(f"{name} = {instruction}")
        return name

    def pure(self, instruction: str) -> str:
        """Name the result of an instruction, which is written only if the block does not have it yet."""
        known = self.block.known
        name = known.get(instruction)
        if name is None:
            name = known[instruction] = self.get(instruction)
        return name

    def jump(self, target: Block) -> None:
        self.do(f"br label %{target.label}")

    def fork(self, condition: str) -> tuple[Block, Block]:
        """End the block, and give those for a true and for a false condition."""
        yes, no = self.new_block(), self.new_block()
        self.do(f"br i1 {condition}, label %{yes.label}, label %{no.label}")
        return yes, no

    def reserve(self, packs: int) -> str:
        """Room on the stack, which is not cleared."""
        name = self.new_name()
        self._stack.append(f"{name} = alloca [{packs} x {Kind.LANES}], align {8 * WIDTH}")
        return name

    def declared(self, name: str, result: str, arguments: Sequence[str]) -> str:
        """The symbol of one of LLVM's functions, or of one that the loader binds."""
        if name not in self.module.parts:
            self.module.parts[name] = f"declare {result} @{name}({', '.join(arguments)})"
        return f"@{name}"

    def pooled(self, number: str) -> str:
        """Name a vector of one number, which is read from the module's constants."""
        symbol = f'@"{number}.{self.module.lanes}"'
        self.module.parts[symbol] = f"{symbol} = private constant {Kind.LANES} splat (double {number})"
        return self.pure(f"load {Kind.LANES}, ptr {symbol}, !invariant.load !{{}}")

    def define(self, name: str, result: str, parameters: Sequence[str], public: bool = False) -> None:
        """Add the finished function to its module."""
        self.blocks[0].lines[:0] = self._stack
        body = "\n".join(f"{block.label}:\n  " + "\n  ".join(block.lines) for block in self.blocks)
        linkage = "" if public else "internal fastcc "
        self.module.parts[name] = f'define {linkage}{result} @"{name}"({", ".join(parameters)}) nounwind {{\n{body}\n}}'
