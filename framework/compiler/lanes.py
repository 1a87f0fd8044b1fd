"""The language of the solvers: packs of numbers (`Lanes`), packs of truth values (`Mask`), and their primitives.

A solver written with these reads like NumPy code and compiles to vector instructions whatever the optimiser
thinks of its loops. Nothing is contracted or reordered, so a lane's bits never depend on its neighbours.
docs/solver-language.md says which parts of Python may be used around them.
"""

import contextvars
import dataclasses
import functools
import math
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from . import WIDTH, arithmetic, memory, values
from .assembly import Code, Kind
from .values import BOOL, FLOAT, INT, LANES, MASK, POINTER, Operand, Value, common_kind, computed, convert

# These exist only inside compiled code; to a type checker they are opaque.
Lanes: TypeAlias = Any
Mask: TypeAlias = Any
Pointer: TypeAlias = Any

C_TYPES = {"int": INT, "float": FLOAT, "Pointer": POINTER, "c_int": Kind.C_INT, "None": None}
"""What may cross between compiled code and C, by name. A Python object is an `int`: its address."""


INTERPRETER = contextvars.ContextVar[Callable[..., Any] | None]("interpreter", default=None)
"""What runs a routine that Python calls."""


@dataclasses.dataclass(frozen=True)
class Routine:
    """A function in this language."""

    function: Callable[..., Any]
    inline: bool

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        if (interpreter := INTERPRETER.get()) is None:
            raise TypeError("this function exists only in compiled code, and in `compiler.numpy_mode`")
        return interpreter(self, arguments, keywords)


class Primitive(Routine):
    """A function that is given the `Code` and its arguments, and writes its own instructions."""


def inlined(function: Callable[..., Any]) -> Callable[..., Any]:
    """Decorates a compiled function that is merged into its callers, where constant arguments settle its branches."""
    return Routine(function, inline=True)


def compiled(function: Callable[..., Any]) -> Callable[..., Any]:
    """Decorates a compiled function that is large enough to be worth a call."""
    return Routine(function, inline=False)


def _primitive(write: Callable[..., Any]) -> Callable[..., Any]:
    return Primitive(write, inline=True)


def _numeric(function: Callable[..., Value]) -> Callable[..., Any]:
    """A primitive on packs or on single numbers, which gives a pack if it is given one."""

    def write(code: Code, *operands: Operand) -> Value:
        kind = common_kind(*operands, least=FLOAT)
        return function(*(convert(code, x, kind) for x in operands))

    return _primitive(write)


exp, log, sqrt, atan = map(_numeric, (arithmetic.exp, arithmetic.log, arithmetic.sqrt, arithmetic.atan))
fma = _numeric(arithmetic.fma)
floor = _numeric(lambda x: values.intrinsic("floor", x))
isnan = _numeric(lambda x: values.compare("!=", x, x))
isfinite = _numeric(lambda x: abs(x) < math.inf)
copysign = _numeric(lambda size, sign: values.intrinsic("copysign", size, sign))
# Where x is NaN these give the bound, so a clipped index is always safe.
at_least = _numeric(lambda x, bound: values.where(x > bound, x, bound))
at_most = _numeric(lambda x, bound: values.where(x < bound, x, bound))

shifted = _primitive(memory.shifted)
lane = _primitive(memory.lane)
room = _primitive(memory.reserve)


@_primitive
def load(code: Code, pointer: Value, slots: Any) -> Any:
    """The pack with this number; or, for a range or a tuple of numbers, a tuple of the same class."""
    if isinstance(slots, tuple):
        return values.like(slots, [memory.load(code, pointer, slot) for slot in slots])
    return memory.load(code, pointer, slots)


@_primitive
def store(code: Code, pointer: Value, slots: Any, x: Any) -> None:
    """Write a pack; or a tuple of them, to a tuple of slots or from one slot on."""
    for slot, item in by_slot(slots, x):
        memory.store(code, pointer, slot, item)


def by_slot(slots: Any, x: Any) -> Iterable[tuple[Any, Any]]:
    if isinstance(slots, tuple):
        return zip(slots, x, strict=True)
    return [(slots + k, item) for k, item in enumerate(x)] if isinstance(x, tuple | list) else [(slots, x)]


@_primitive
def full(code: Code, x: Operand) -> Value:
    """A pack of one number, or a mask of one truth value."""
    return convert(code, x, MASK if values.kind_of(x) in (BOOL, MASK) else LANES)


@_primitive
def where(code: Code, condition: Any, a: Any, b: Any) -> Any:
    """`a` in the lanes that are set and `b` in the others; of tuples item by item, where a constant `b` serves all."""
    if isinstance(condition, bool):
        condition = convert(code, condition, BOOL)
    if isinstance(a, tuple) and isinstance(b, float):
        b = values.like(a, [b] * len(a))
    return values.pairwise(lambda x, y: values.where(condition, x, y), a, b)


@_primitive
def some(code: Code, mask: Value) -> Value:
    """Whether any lane is set."""
    return values.some(convert(code, mask, MASK))


@_primitive
def one_lane(code: Code) -> bool:
    """Whether packs have a single lane, as in exported C. Code that moves numbers across lanes needs a case for it."""
    return code.module.lanes == 1


@_primitive
def pack(code: Code, *numbers: Operand) -> Value:
    """A pack of `WIDTH` separate numbers."""
    return memory.packed(code, numbers)


@_primitive
def gather(code: Code, pointer: Value, positions: Value) -> Value:
    """`pointer[position]` in each lane."""
    narrow = f"<{WIDTH} x i32>"
    offsets = code.pure(f"fptosi {convert(code, positions, LANES)} to {narrow}")
    each = [code.pure(f"extractelement {narrow} {offsets}, i32 {k}") for k in range(code.module.lanes)]
    places = [computed(code, INT, f"sext i32 {offset} to {INT}") for offset in each]
    return memory.packed(code, [memory.read(code, FLOAT, pointer, place) for place in places])


@_primitive
def twins(code: Code, first: Operand, second: Operand) -> Value:
    """Half a pack of each number."""
    a, b = (convert(code, x, LANES) for x in (first, second))
    return _shuffled(a, b, [k + WIDTH * (k >= WIDTH // 2) for k in range(WIDTH)])


def _halves(code: Code, first: Value, second: Value) -> Value:
    """Half a pack from each place."""
    half = f"<{WIDTH // 2} x double>"
    a, b = (f"{half} " + code.get(f"load {half}, {convert(code, x, POINTER)}, align 8") for x in (first, second))
    return computed(code, LANES, f"shufflevector {a}, {b}, {_indices(list(range(WIDTH)))}")


halves = _primitive(_halves)


@_primitive
def columns(code: Code, pointer: Value) -> tuple[Value, ...]:
    """`WIDTH` consecutive rows of half a pack, turned into a pack for each column."""
    half = WIDTH // 2
    rows = [memory.shifted(code, pointer, k * half) for k in range(WIDTH)]
    a, b, c, d = (_halves(code, rows[k], rows[k + half]) for k in range(half))
    even, odd = ([k + j + WIDTH * side for k in range(0, WIDTH, 2) for side in (0, 1)] for j in (0, 1))
    low, high = ([k + j + i + WIDTH * side for k in (0, half) for side in (0, 1) for i in (0, 1)] for j in (0, 2))
    pairs = [(_shuffled(a, b, lanes), _shuffled(c, d, lanes)) for lanes in (even, odd)]
    return tuple(_shuffled(x, y, lanes) for lanes in (low, high) for x, y in pairs)


@_primitive
def pointer_to(code: Code, address: Operand) -> Value:
    return computed(code, POINTER, f"inttoptr {convert(code, address, INT)} to ptr")


@_primitive
def table_at(code: Code, address: Operand, kind: Any) -> memory.Reference:
    """The table of this type at an address."""
    return memory.Reference(computed(code, POINTER, f"inttoptr {convert(code, address, INT)} to ptr"), kind)


@_primitive
def integer_at(code: Code, pointer: Value, position: Operand) -> Value:
    """The bits at this position, read as an integer or an address."""
    return memory.read(code, INT, pointer, position)


@_primitive
def call(code: Code, address: Operand, table: Any, option: Operand, packs: Value) -> None:
    """Run a kernel's machine code. A formula reads only its packs."""
    table = table.pointer if isinstance(table, memory.Reference) else table
    target = code.pure(f"inttoptr {convert(code, address, INT)} to ptr")
    memory.c_call(code, target, None, (POINTER, INT, POINTER), (table, option, packs))


@inlined
def applied(code: Any, table: Any, inputs: Any, outputs: int) -> Any:
    """All the outputs of a kernel or a formula that writes this many after its inputs."""
    packs = room(len(inputs) + outputs)
    store(packs, 0, inputs)
    call(code, table, 0, packs)
    return load(packs, range(len(inputs), len(inputs) + outputs))


def scratch(packs: int) -> Callable[..., Any]:
    """A primitive that gives room for this many packs on its caller's stack."""
    return _primitive(functools.partial(memory.reserve, packs=int(packs)))


def external(name: str, result: str, *parameters: str) -> Callable[..., Any]:
    """A primitive that calls a function of CPython's C API. The types are named as in `C_TYPES`."""
    returned, kinds = C_TYPES[result], [kind for parameter in parameters if (kind := C_TYPES[parameter])]

    def write(code: Code, *arguments: Any) -> Any:
        return memory.c_call(code, code.declared(name, returned or "void", kinds), returned, kinds, arguments)

    return _primitive(write)


def _indices(lanes: list[int]) -> str:
    return f"<{WIDTH} x i32> <{', '.join(f'i32 {k}' for k in lanes)}>"


def _shuffled(a: Value, b: Value, lanes: list[int]) -> Value:
    return computed(a.code, LANES, f"shufflevector {a}, {b}, {_indices(lanes)}")
