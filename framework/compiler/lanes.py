"""Teaches numba the pack: `Lanes` of numbers, a `Mask` of truth values, and the primitives on them.

A solver written with these reads like NumPy code and compiles to vector instructions whatever the optimiser
thinks of its loops. Nothing here is contracted or reordered, so a lane's bits never depend on its neighbours.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

import numba
from llvmlite import ir
from numba import types
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin, models, register_model

from . import WIDTH, arithmetic
from .arithmetic import DOUBLE, DOUBLES, FLAGS, Vector, Writer

# These exist only inside compiled code; to a type checker they are opaque.
Lanes: TypeAlias = Any
Mask: TypeAlias = Any
Pointer: TypeAlias = Any


class _PackType(types.Type):
    def __init__(self, name: str, layout: ir.Type) -> None:
        super().__init__(name)
        self.layout = layout


@register_model(_PackType)
class _PackModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _PackType) -> None:
        super().__init__(manager, kind, kind.layout)


LANES, MASK = _PackType("Lanes", DOUBLES), _PackType("Mask", FLAGS)
POINTER = types.CPointer(types.float64)
KERNEL = types.void(POINTER, types.int64, POINTER)
OPTIONS = {"error_model": "numpy", "_nrt": False, "no_cpython_wrapper": True}

inlined: Callable[..., Any] = numba.njit(forceinline=True, no_cfunc_wrapper=True, **OPTIONS)
"""Decorates a compiled function that is merged into its callers."""

compiled: Callable[..., Any] = numba.njit(no_cfunc_wrapper=True, **OPTIONS)
"""Decorates a compiled function that is large enough to be worth a call."""

_INDEX = ir.IntType(64)


def _declare(key: Any, result: Any, write: Callable[..., Any], patterns: list[tuple[Any, ...]]) -> None:
    """Make `key(...)` compile to `write(writer, ...)` for the argument types in `patterns`."""

    class Template(AbstractTemplate):
        def generic(self, given: tuple[Any, ...], keywords: Any) -> Any:
            for pattern in patterns:
                if len(given) == len(pattern) and all(map(_fits, given, pattern)):
                    return result(*pattern)
            return None

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> Any:
        writer = Writer(builder)
        value = write(writer, *(Vector(writer, v) if v.type in (DOUBLES, FLAGS) else v for v in values))
        return context.get_dummy_value() if value is None else getattr(value, "ir", value)

    Template.key = key
    infer_global(key, types.Function(Template))
    for pattern in patterns:
        lower_builtin(key, *pattern)(lower)


def _fits(given: Any, wanted: Any) -> bool:
    if wanted == types.float64:
        return isinstance(given, types.Float | types.Integer)
    return isinstance(given, types.Integer) if wanted == types.int64 else given == wanted


def _lanewise(key: Any, result: Any, function: Callable[..., Vector], patterns: list[tuple[Any, ...]]) -> Any:
    """Declare a function of packs; a scalar argument stands for a pack of that value."""

    def write(writer: Writer, *values: Any) -> Vector:
        return function(*(v if isinstance(v, Vector) else writer.broadcast(v) for v in values))

    _declare(key, result, write, patterns)
    return key


def _name() -> Any:
    def primitive(*arguments: Any) -> Any:
        raise TypeError("this function exists only in compiled code")

    return primitive


def _primitive(result: Any, *pattern: Any) -> Callable[[Callable[..., Any]], Any]:
    def declare(write: Callable[..., Any]) -> Any:
        key = _name()
        _declare(key, result, write, [pattern])
        return key

    return declare


_ONE: list[tuple[Any, ...]] = [(LANES,)]
_TWO: list[tuple[Any, ...]] = [(LANES, LANES), (LANES, types.float64), (types.float64, LANES)]

for _key in (operator.add, operator.sub, operator.mul, operator.truediv):
    _lanewise(_key, LANES, _key, _TWO)
for _key in (operator.lt, operator.le, operator.gt, operator.ge):
    _lanewise(_key, MASK, _key, _TWO)
for _key in (operator.and_, operator.or_):
    _lanewise(_key, MASK, _key, [(MASK, MASK)])
_lanewise(operator.eq, MASK, arithmetic.equal, _TWO)
_lanewise(operator.invert, MASK, operator.invert, [(MASK,)])
_lanewise(operator.neg, LANES, operator.neg, _ONE)
_lanewise(abs, LANES, abs, _ONE)

full = _lanewise(_name(), LANES, lambda x: x, [(types.float64,)])
exp = _lanewise(_name(), LANES, arithmetic.exp, _ONE)
log = _lanewise(_name(), LANES, arithmetic.log, _ONE)
sqrt = _lanewise(_name(), LANES, arithmetic.sqrt, _ONE)
floor = _lanewise(_name(), LANES, lambda x: x.writer.intrinsic("floor", x), _ONE)
fma = _lanewise(_name(), LANES, arithmetic.fma, [(LANES, LANES, LANES), (LANES, types.float64, LANES)])
isnan = _lanewise(_name(), MASK, lambda x: ~arithmetic.equal(x, x), _ONE)
where = _lanewise(_name(), LANES, arithmetic.where, [(MASK, *pair) for pair in (*_TWO, (types.float64, types.float64))])
# Where x is NaN these give the bound, so a clipped index is always safe.
at_least = _lanewise(_name(), LANES, lambda x, bound: arithmetic.where(x > bound, x, bound), _TWO)
at_most = _lanewise(_name(), LANES, lambda x, bound: arithmetic.where(x < bound, x, bound), _TWO)


@_primitive(types.boolean, MASK)
def some(writer: Writer, mask: Vector) -> ir.Value:
    """Whether any lane is set."""
    bits = writer.builder.bitcast(mask.ir, ir.IntType(WIDTH))
    return writer.builder.icmp_unsigned("!=", bits, bits.type(0))


@_primitive(LANES, POINTER, types.int64)
def load(writer: Writer, pointer: ir.Value, pack: ir.Value) -> Vector:
    """The pack with this number."""
    return writer.load(pointer, writer.builder.mul(pack, _INDEX(WIDTH)))


@_primitive(types.void, POINTER, types.int64, LANES)
def store(writer: Writer, pointer: ir.Value, pack: ir.Value, value: Vector) -> None:
    writer.store(pointer, writer.builder.mul(pack, _INDEX(WIDTH)), value)


@_primitive(LANES, POINTER, LANES)
def gather(writer: Writer, pointer: ir.Value, positions: Vector) -> ir.Value:
    """`pointer[position]` in each lane."""
    builder, result = writer.builder, positions.ir
    offsets = builder.fptosi(positions.ir, ir.VectorType(ir.IntType(32), WIDTH))
    for lane in map(_INDEX, range(WIDTH)):
        value = builder.load(builder.gep(pointer, [builder.extract_element(offsets, lane)]))
        result = builder.insert_element(result, value, lane)
    return result


@_primitive(LANES, types.float64, types.float64)
def twins(writer: Writer, first: ir.Value, second: ir.Value) -> Vector:
    """Half a pack of each number."""
    lower = Vector(writer, ir.Constant(FLAGS, [int(lane < WIDTH // 2) for lane in range(WIDTH)]))
    return arithmetic.where(lower, writer.broadcast(first), writer.broadcast(second))


@_primitive(LANES, POINTER, POINTER)
def halves(writer: Writer, first: ir.Value, second: ir.Value) -> ir.Value:
    """Half a pack from each place."""
    builder, half = writer.builder, ir.VectorType(DOUBLE, WIDTH // 2)
    a, b = (builder.load(builder.bitcast(x, half.as_pointer()), align=8, typ=half) for x in (first, second))
    return builder.shuffle_vector(a, b, ir.Constant(ir.VectorType(ir.IntType(32), WIDTH), list(range(WIDTH))))


@_primitive(LANES, POINTER, types.int64)
def column(writer: Writer, pointer: ir.Value, lane: ir.Value) -> ir.Value:
    """One lane out of each of `WIDTH` consecutive half packs."""
    builder, result = writer.builder, ir.Constant(DOUBLES, None)
    for pack in range(WIDTH):
        value = builder.load(builder.gep(pointer, [builder.add(lane, _INDEX(pack * WIDTH // 2))]))
        result = builder.insert_element(result, value, _INDEX(pack))
    return result


@_primitive(POINTER, types.int64)
def pointer_to(writer: Writer, address: ir.Value) -> ir.Value:
    return writer.builder.inttoptr(address, DOUBLE.as_pointer())


@_primitive(POINTER, POINTER, types.int64)
def shifted(writer: Writer, pointer: ir.Value, count: ir.Value) -> ir.Value:
    return writer.builder.gep(pointer, [count])


@_primitive(types.int64, POINTER, types.int64)
def integer_at(writer: Writer, pointer: ir.Value, position: ir.Value) -> ir.Value:
    """The bits at this position, read as an integer or an address."""
    return writer.builder.bitcast(writer.builder.load(writer.builder.gep(pointer, [position])), _INDEX)


@_primitive(types.void, types.int64, POINTER, types.int64, POINTER)
def call(writer: Writer, address: ir.Value, *arguments: ir.Value) -> None:
    """Run the kernel at this address."""
    kind = ir.FunctionType(ir.VoidType(), [argument.type for argument in arguments])
    writer.builder.call(writer.builder.inttoptr(address, kind.as_pointer()), arguments)


def scratch(packs: int) -> Any:
    """A primitive that gives room for this many packs on its caller's stack."""

    @_primitive(POINTER)
    def allocate(writer: Writer) -> ir.Value:
        return writer.reserve(packs)

    return allocate
