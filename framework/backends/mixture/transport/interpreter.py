"""Runs a list of calls on packs of states. Every value has a slot of its own in a work area."""

from collections.abc import Sequence
from typing import NamedTuple

from ....compiler import MAX_COLUMNS, WIDTH
from ....compiler.lanes import Pointer, call, full, inlined, load, scratch, shifted, store
from ....compiler.tables import Integers, MachineCode, Table

STORE, ADD, SOLVE = range(3)

_packs = scratch(MAX_COLUMNS)


class Callee(NamedTuple):
    """A kernel, with the number of its inputs, and the place and number of the outputs that are wanted."""

    code: MachineCode
    table: Table | None
    option: int
    inputs: int
    first: int
    outputs: int


class Calls(Table):
    """In `program`, STORE or ADD is followed by a callee and the slots of its inputs and outputs.

    SOLVE is followed by n, and the first slots of an n by n matrix, of its diagonal, and of the unknowns.
    """

    callees: Sequence[Callee]
    program: Integers
    length: int
    inputs: int  # they fill the first slots
    result: int


@inlined
def _solve(n: int, H: Pointer, diagonal: Pointer, z: Pointer) -> None:
    """H z = 1, by Gauss's elimination. Kinetic theory's matrices are definite, so they need no pivoting."""
    for k in range(n):
        store(H, k * n + k, load(diagonal, k))
        store(z, k, full(1.0))
    for k in range(n):
        inverse = 1.0 / load(H, k * n + k)
        store(H, k * n + k, inverse)
        for i in range(k + 1, n):
            factor = load(H, i * n + k) * inverse
            for j in range(k + 1, n):
                store(H, i * n + j, load(H, i * n + j) - factor * load(H, k * n + j))
            store(z, i, load(z, i) - factor * load(z, k))
    for back in range(n):
        i = n - 1 - back
        rest = load(z, i)
        for j in range(i + 1, n):
            rest = rest - load(H, i * n + j) * load(z, j)
        store(z, i, rest * load(H, i * n + i))


@inlined
def run(calls: Calls, work: Pointer) -> None:
    program, io, at = calls.program, _packs(), 0
    while at < calls.length:
        action = program[at]
        if action == SOLVE:
            _solve(program[at + 1], *[shifted(work, WIDTH * program[at + k]) for k in (2, 3, 4)])
            at += 5
            continue
        callee = calls.callees[program[at + 1]]
        at += 2
        for k in range(callee.inputs):
            store(io, k, load(work, program[at + k]))
        at += callee.inputs
        call(callee.code, callee.table, callee.option, io)
        for k in range(callee.outputs):
            value = load(io, callee.first + k)
            if action == ADD:
                value = value + load(work, program[at + k])
            store(work, program[at + k], value)
        at += callee.outputs


def over_packs(calls: Calls, work: Pointer, inputs: Pointer, results: Pointer, count: int) -> None:
    """`inputs` has all the input packs of the first states, then those of the next."""
    for block in range(count):
        for k in range(calls.inputs):
            store(work, k, load(inputs, block * calls.inputs + k))
        run(calls, work)
        store(results, block, load(work, calls.result))
