"""Reading and writing numbers and packs, and calling what lies outside the code being written."""

from collections.abc import Sequence
from typing import Any, NamedTuple, get_args

from . import WIDTH, tables
from .assembly import Code, Kind
from .values import FLOAT, INT, LANES, POINTER, Operand, Value, compare, computed, convert


class Reference(NamedTuple):
    """A table, an array of integers, or rows with their count. The type is known while compiling (see `tables`)."""

    pointer: Value
    kind: Any
    size: Value | None = None

    def field(self, name: str) -> Any:
        if tables.family(self.kind) is not tables.Table or name not in tables.slots(self.kind):
            raise TypeError(f"{self.kind.__name__} has no slot `{name}`")
        return _slot(self.pointer, *tables.slots(self.kind)[name])

    def item(self, index: Operand) -> Any:
        if tables.family(self.kind) is tables.Table:
            raise TypeError(f"the slots of {self.kind.__name__} are read by name")
        kind = int if self.size is None else get_args(self.kind)[0]
        return _slot(shifted(self.pointer.code, self.pointer, index * tables.width(kind)), 0, kind)


def _slot(pointer: Value, first: int, kind: Any) -> Any:
    code, sort = pointer.code, tables.family(kind)
    if sort is tuple:
        return tables.record_of(kind, [_slot(pointer, first + k, inner) for k, inner in tables.slots(kind).values()])
    if sort in (float, int, bool, tables.MachineCode):
        number = read(code, FLOAT if sort is float else INT, pointer, first)
        return compare("!=", number, 0) if sort is bool else number
    target = read(code, POINTER, pointer, first)
    size = read(code, INT, pointer, first + 1) if sort is tables.Rows else None
    return target if kind == tables.Floats else Reference(target, kind, size)


def is_null(x: Value | Reference) -> Value:
    """Whether a slot for code, an array or a table holds None."""
    x = x.pointer if isinstance(x, Reference) else x
    if x.kind not in (INT, POINTER):
        return convert(x.code, False, Kind.BOOL)
    return computed(x.code, Kind.BOOL, f"icmp eq {x}, {'null' if x.kind is POINTER else 0}")


def reserve(code: Code, packs: int) -> Value:
    return Value(code, POINTER, code.reserve(packs))


def shifted(code: Code, pointer: Value, count: Operand) -> Value:
    """The address that lies `count` numbers further."""
    return computed(
        code, POINTER, f"getelementptr double, {convert(code, pointer, POINTER)}, {convert(code, count, INT)}"
    )


def read(code: Code, kind: Kind, pointer: Value, position: Operand) -> Value:
    return Value(code, kind, code.get(f"load {kind}, {shifted(code, pointer, position)}, align 8"))


def write(code: Code, kind: Kind, pointer: Value, position: Operand, x: Operand) -> None:
    code.do(f"store {convert(code, x, kind)}, {shifted(code, pointer, position)}, align 8")


def load(code: Code, pointer: Value, pack: Operand) -> Value:
    """The pack with this number."""
    return read(code, LANES, pointer, pack * WIDTH)


def store(code: Code, pointer: Value, pack: Operand, x: Operand) -> None:
    write(code, LANES, pointer, pack * WIDTH, x)


def lane(code: Code, x: Value, index: Operand) -> Value:
    """One number out of a pack."""
    return computed(code, Kind.FLOAT, f"extractelement {convert(code, x, LANES)}, {convert(code, index, INT)}")


def packed(code: Code, numbers: Sequence[Operand]) -> Value:
    """A pack of these numbers."""
    if len(numbers) != code.module.lanes:
        raise TypeError(f"a pack has {code.module.lanes} numbers, not {len(numbers)}")
    result = Value(code, LANES, "poison")
    for k, x in enumerate(numbers):
        result = computed(code, LANES, f"insertelement {result}, {convert(code, x, Kind.FLOAT)}, i32 {k}")
    return result


def c_call(code: Code, target: str, result: Kind | None, kinds: Sequence[Kind], arguments: Sequence[Any]) -> Any:
    """Call a C function. Its `int`s are this language's, which are twice as wide."""
    if len(arguments) != len(kinds):
        raise TypeError(f"this function takes {len(kinds)} arguments, not {len(arguments)}")
    given = [
        computed(code, kind, f"trunc {convert(code, x, INT)} to {kind}")
        if kind is Kind.C_INT
        else convert(code, x, kind)
        for kind, x in zip(kinds, arguments, strict=True)
    ]
    instruction = f"call {result or 'void'} {target}({', '.join(map(str, given))})"
    if result is None:
        return code.do(instruction)
    value = Value(code, result, code.get(instruction))
    return computed(code, INT, f"sext {value} to {INT}") if result is Kind.C_INT else value
