"""Turns a lambdified formula into object code."""

import collections
import functools
import types
from collections.abc import Callable, Sequence
from typing import Any

from . import WIDTH, arithmetic, batches, flow, memory, values
from .assembly import NAME, Block, Code, Kind, Module
from .lanes import Primitive
from .machine import ENTRY, processor
from .objects import stored_object
from .values import Value

_RARE_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "erf")

FUNCTIONS: dict[str, Any] = {
    "exp": arithmetic.exp,
    "log": arithmetic.log,
    "atan": arithmetic.atan,
    "where": values.where,
    "equal": functools.partial(values.compare, "=="),
    "power": arithmetic.power,
    "divide": lambda a, b: a / b,
    **{name: arithmetic.from_c_library(name) for name in _RARE_FUNCTIONS},
}
"""What a lambdified function may call."""


def staged(formula: Callable[..., Any], functions: dict[str, Any] = FUNCTIONS) -> Callable[..., Any]:
    """A lambdified function that calls these functions."""
    return types.FunctionType(formula.__code__, {**functions, "abs": abs, "float": float})


def inlined_formula(formula: Callable[..., Any]) -> Callable[..., Any]:
    """A lambdified function as part of a solver, from numbers or packs to a tuple of packs."""
    return Primitive(functools.partial(write_formula, formula), inline=True)


def write_formula(formula: Callable[..., Any], code: Code, *arguments: Any) -> tuple[Value, ...]:
    packs = [values.convert(code, x, Kind.LANES) for x in arguments]
    plain, code.flags = code.flags, " contract"
    results = tuple(values.convert(code, x, Kind.LANES) for x in staged(formula)(*packs))
    code.flags = plain
    return results


def compile_formula(formula: Callable[..., Sequence[Any]], first_output: int | None = None) -> bytes:
    """Object code of the kernel that applies a lambdified function to packs."""
    return stored_object(formula_assembly(formula, first_output), simplify=False)


def formula_assembly(formula: Callable[..., Sequence[Any]], first_output: int | None = None, lanes: int = 0) -> str:
    """The function is run once, on `Value`s. The outputs follow the inputs, or start at `first_output`.

    Where a register holds half a pack, the halves go through the same instructions in turn. That is half the code,
    and half the work for a scalar call, whose second half is the first again.
    """
    count = formula.__code__.co_argcount
    code = Code(Module(lanes) if lanes else Module(processor().lanes, processor().pools), fuse=True)
    packs, lane = Value(code, Kind.POINTER, "%packs"), flow.fresh(code, Kind.INT)
    start, body = code.block, code.new_block()
    code.block, code.deferred = body, {}
    part = memory.shifted(code, packs, lane)
    inputs = [memory.load(code, part, k) for k in range(count)]
    outputs = dict(enumerate(staged(formula)(*inputs), count if first_output is None else first_output))
    for k, result in outputs.items():
        memory.store(code, part, k, result)
    batches.gather(code)
    entries = [(start, [0])]
    if code.module.lanes == WIDTH // 2:
        uses = collections.Counter(NAME.findall("\n".join(body.lines)))
        read = [k for k, x in enumerate(inputs) if uses[x.name] > 1]
        entries += [(block, [WIDTH // 2]) for block in _second_half(code, packs, lane, read, list(outputs))]
    code.do("ret void")
    flow.arrive(code, body, [lane], entries)
    code.define(ENTRY, "void", ["ptr %table", "i64 %option", str(packs)], public=True)
    return str(code.module)


def _second_half(code: Code, packs: Value, lane: Value, inputs: list[int], outputs: list[int]) -> list[Block]:
    """Copy the first half's outputs if the second has the same inputs; give the open blocks where it has not."""
    code.block, done = code.fork((lane < 1).name)
    done.lines.append("ret void")
    if set(inputs) & set(outputs):
        pending, code.block = code.block, code.new_block()
        return [pending]
    upper, differing = memory.shifted(code, packs, WIDTH // 2), []
    # In an array the first input mostly differs, and the others need not be read.
    for group in filter(None, (inputs[:1], inputs[1:])):
        changes = (
            values.computed(code, Kind.INTEGERS, f"xor {_bits(code, packs, k)}, {_bits(code, upper, k).name}")
            for k in group
        )
        total = functools.reduce(lambda a, b: values.computed(code, a.kind, f"or {a}, {b.name}"), changes)
        changed = values.computed(code, Kind.MASK, f"icmp ne {total}, zeroinitializer")
        differs, code.block = code.fork(values.some(changed).name)
        differing.append(differs)
    for k in outputs:
        memory.store(code, upper, k, memory.load(code, packs, k))
    return differing


def _bits(code: Code, packs: Value, k: int) -> Value:
    return memory.read(code, Kind.INTEGERS, packs, k * WIDTH)
