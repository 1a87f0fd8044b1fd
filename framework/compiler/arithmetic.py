"""Vector arithmetic as LLVM instructions, behind Python's operators.

Running a straight-line Python function on `Vector` arguments writes its instructions. An operation that was
already written is reused, so common subexpressions, powers and logarithms are shared across all the terms.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from llvmlite import ir
from numba.core.cgutils import for_range, get_or_insert_function

from . import WIDTH

DOUBLE = ir.DoubleType()
DOUBLES = ir.VectorType(DOUBLE, WIDTH)
INTEGERS = ir.VectorType(ir.IntType(64), WIDTH)
FLAGS = ir.VectorType(ir.IntType(1), WIDTH)

Operand: TypeAlias = "Vector | float"

_MANTISSA_BITS = 52
_EXPONENT_BIAS = 1023
_ROUNDER = 1.5 * 2.0**_MANTISSA_BITS  # adding it leaves the nearest integer in the low bits
_LN2_HIGH = 0.6931471803691238  # ends in 21 zero bits, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_SQRT_HALF_BITS = 0x3FE6A09E667F3BCD
# Each series is cut where the next term is under half an ulp over its reduced range.
_LOG_SERIES = [2 / (2 * k + 1) for k in range(1, 11)]
_ATAN_SERIES = [(-1) ** k / (2 * k + 1) for k in range(1, 20)]
# (exp(r) - 1 - r) / r**2, interpolated at Chebyshev's nodes on |r| <= ln(2)/2: two terms fewer than Taylor's series.
_EXP_SERIES = [0.5000000000000001, 0.16666666666666669, 0.04166666666662413, 0.008333333333330062]
_EXP_SERIES += [0.0013888888917213717, 0.00019841269863053618, 2.4801521295954376e-05, 2.7557268459997064e-06]
_EXP_SERIES += [2.7620088445409746e-07, 2.510038549551032e-08]
_LARGEST_CHAINED_POWER = 256


class Writer:
    """Writes the instructions of one basic block. `fuse` lets LLVM contract a * b + c wherever it likes."""

    def __init__(self, builder: ir.IRBuilder, fuse: bool = False) -> None:
        self.builder = builder
        self.flags = ("contract",) if fuse else ()
        self._written: dict[tuple[Any, ...], Vector] = {}

    def vector(self, x: Operand) -> Vector:
        if isinstance(x, Vector):
            return x
        return self.once(("constant", float(x).hex()), lambda: ir.Constant(DOUBLES, [float(x)] * WIDTH))

    def once(self, key: tuple[Any, ...], write: Callable[[], ir.Value]) -> Vector:
        if key not in self._written:
            self._written[key] = Vector(self, write())
        return self._written[key]

    def operation(self, name: str, a: Operand, b: Operand) -> Vector:
        x, y = self.vector(a), self.vector(b)
        return self.once((name, id(x), id(y)), lambda: getattr(self.builder, name)(x.ir, y.ir, flags=self.flags))

    def comparison(self, sign: str, a: Operand, b: Operand) -> Vector:
        x, y = self.vector(a), self.vector(b)
        return self.once((sign, id(x), id(y)), lambda: self.builder.fcmp_ordered(sign, x.ir, y.ir))

    def intrinsic(self, name: str, *operands: Operand) -> Vector:
        xs = [self.vector(x) for x in operands]
        kind = ir.FunctionType(DOUBLES, [DOUBLES] * len(xs))
        function = get_or_insert_function(self.builder.module, kind, f"llvm.{name}.v{WIDTH}f64")
        return self.once((name, *map(id, xs)), lambda: self.builder.call(function, [x.ir for x in xs]))

    def broadcast(self, scalar: ir.Value) -> Vector:
        first = self.builder.insert_element(ir.Constant(DOUBLES, None), scalar, ir.IntType(32)(0))
        zeros = ir.Constant(ir.VectorType(ir.IntType(32), WIDTH), None)
        return Vector(self, self.builder.shuffle_vector(first, first, zeros))

    def load(self, pointer: ir.Value, offset: ir.Value) -> Vector:
        return Vector(self, self.builder.load(self._address(pointer, offset), align=8, typ=DOUBLES))

    def store(self, pointer: ir.Value, offset: ir.Value, x: Operand) -> None:
        self.builder.store(self.vector(x).ir, self._address(pointer, offset), align=8)

    def reserve(self, packs: int) -> ir.Value:
        """Room on the stack. Numba's own way zeroes it on every call, which takes longer than a solver's step."""
        with self.builder.goto_entry_block():
            return self.builder.bitcast(self.builder.alloca(ir.ArrayType(DOUBLES, packs)), DOUBLE.as_pointer())

    def _address(self, pointer: ir.Value, offset: ir.Value) -> ir.Value:
        return self.builder.bitcast(self.builder.gep(pointer, [offset]), DOUBLES.as_pointer())


def _operator(name: str, reflected: bool = False) -> Callable[[Vector, Operand], Vector]:
    if reflected:
        return lambda a, b: a.writer.operation(name, b, a)
    return lambda a, b: a.writer.operation(name, a, b)


def _comparison(sign: str) -> Callable[[Vector, Operand], Vector]:
    return lambda a, b: a.writer.comparison(sign, a, b)


class Vector:
    """A pack of numbers, or of truth values, in the code being written."""

    def __init__(self, writer: Writer, value: ir.Value) -> None:
        self.writer = writer
        self.ir = value

    __add__ = __radd__ = _operator("fadd")
    __mul__ = __rmul__ = _operator("fmul")
    __sub__, __rsub__ = _operator("fsub"), _operator("fsub", reflected=True)
    __truediv__, __rtruediv__ = _operator("fdiv"), _operator("fdiv", reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, ("<", "<=", ">", ">="))

    def __neg__(self) -> Vector:
        return self * -1.0

    def __abs__(self) -> Vector:
        return self.writer.intrinsic("fabs", self)

    def __and__(self, other: Vector) -> Vector:
        return Vector(self.writer, self.writer.builder.and_(self.ir, other.ir))

    def __or__(self, other: Vector) -> Vector:
        return Vector(self.writer, self.writer.builder.or_(self.ir, other.ir))

    def __invert__(self) -> Vector:
        return Vector(self.writer, self.writer.builder.xor(self.ir, ir.Constant(FLAGS, [1] * WIDTH)))

    def __rpow__(self, base: float) -> Vector:
        return exp(self * math.log(base)) if base > 0 else self.writer.vector(base) ** self

    def __pow__(self, power: Operand) -> Vector:
        if isinstance(power, Vector) or power * 4 % 1 or abs(power) > _LARGEST_CHAINED_POWER:
            return exp(log(self) * power)
        if power < 0:
            return (1.0 / self) ** -power
        if power <= 1:
            return sqrt(self) ** (2 * power) if power % 1 else self if power else self.writer.vector(1.0)
        if power % 1:
            return self ** (power // 1) * self ** (power % 1)
        return self ** (power // 2) * self ** (power - power // 2)


def where(condition: Vector, a: Operand, b: Operand) -> Vector:
    writer = condition.writer
    return Vector(writer, writer.builder.select(condition.ir, writer.vector(a).ir, writer.vector(b).ir))


def equal(a: Vector, b: Operand) -> Vector:
    return a.writer.comparison("==", a, b)


def fma(a: Vector, b: Operand, c: Operand) -> Vector:
    return a.writer.intrinsic("fmuladd", a, b, c)


def sqrt(x: Vector) -> Vector:
    return x.writer.intrinsic("sqrt", x)


def exp(x: Vector) -> Vector:
    """2**k exp(r) with |r| <= ln(2)/2. The C library's exp would be a call for each lane."""

    def write() -> ir.Value:
        builder = x.writer.builder
        # At these bounds the exponent field is all zeros or all ones, which gives 0 and infinity.
        bounded = where(x < -709.0, -709.0, x)
        bounded = where(bounded > 710.0, 710.0, bounded)
        rounded = fma(bounded, 1 / math.log(2), _ROUNDER + _EXPONENT_BIAS)
        k = rounded - (_ROUNDER + _EXPONENT_BIAS)
        r = fma(k, -_LN2_LOW, fma(k, -_LN2_HIGH, bounded))
        scale = builder.shl(builder.bitcast(rounded.ir, INTEGERS), _integers(_MANTISSA_BITS))
        series = fma(r * r, _polynomial(_EXP_SERIES, r), r) + 1.0
        return builder.fmul(series.ir, builder.bitcast(scale, DOUBLES))

    return x.writer.once(("exp", id(x)), write)


def exps(*arguments: Vector) -> list[Vector]:
    """`exp` of each, in one loop. Written out, they wait on each other's latency and overflow the instruction cache."""
    writer, index = arguments[0].writer, ir.IntType(64)
    builder, offsets = writer.builder, [index(k * WIDTH) for k in range(len(arguments))]
    room = writer.reserve(len(arguments))
    for offset, x in zip(offsets, arguments, strict=True):
        writer.store(room, offset, x)
    with for_range(builder, index(len(arguments))) as loop:
        inner, offset = Writer(builder), builder.mul(loop.index, index(WIDTH))
        inner.store(room, offset, exp(inner.load(room, offset)))
    return [writer.load(room, offset) for offset in offsets]


def log(x: Vector) -> Vector:
    """k ln(2) + 2 atanh((m - 1)/(m + 1)), where x = 2**k m and m is within a factor sqrt(2) of 1."""

    def write() -> ir.Value:
        writer, builder = x.writer, x.writer.builder
        subnormal = x < 2.0**-1022
        bits = builder.bitcast(where(subnormal, x * 2.0**54, x).ir, INTEGERS)
        shifted = builder.add(bits, _integers((_EXPONENT_BIAS << _MANTISSA_BITS) - _SQRT_HALF_BITS))
        biased = builder.lshr(shifted, _integers(_MANTISSA_BITS))
        fraction = builder.and_(shifted, _integers((1 << _MANTISSA_BITS) - 1))
        m = Vector(writer, builder.bitcast(builder.add(fraction, _integers(_SQRT_HALF_BITS)), DOUBLES))
        in_low_bits = builder.or_(biased, builder.bitcast(writer.vector(_ROUNDER).ir, INTEGERS))
        bias = _ROUNDER + _EXPONENT_BIAS
        k = Vector(writer, builder.bitcast(in_low_bits, DOUBLES)) - where(subnormal, bias + 54, bias)
        s = (m - 1.0) / (m + 1.0)
        tail = fma(s * (s * s), _polynomial(_LOG_SERIES, s * s), k * _LN2_LOW)
        regular = fma(k, _LN2_HIGH, fma(s, 2.0, tail))
        return where(x > 0.0, where(x < math.inf, regular, x), where(equal(x, 0.0), -math.inf, math.nan)).ir

    return x.writer.once(("log", id(x)), write)


def atan(x: Vector) -> Vector:
    """The series around the nearest of 0, pi/4 and pi/2."""
    size = abs(x)
    small, large = size < math.tan(math.pi / 8), size > math.tan(3 * math.pi / 8)
    t = where(small, size, where(large, -1.0, size - 1.0)) / where(small, 1.0, where(large, size, size + 1.0))
    centre = where(small, 0.0, where(large, math.pi / 2, math.pi / 4))
    angle = fma(t * (t * t), _polynomial(_ATAN_SERIES, t * t), t) + centre
    return where(x < 0.0, -angle, angle)


def from_c_library(name: str) -> Callable[[Vector], Vector]:
    """A rarely used function, called lane by lane."""

    def apply(x: Vector) -> Vector:
        def write() -> ir.Value:
            builder, result = x.writer.builder, x.ir
            function = get_or_insert_function(builder.module, ir.FunctionType(DOUBLE, [DOUBLE]), name)
            for lane in map(ir.IntType(32), range(WIDTH)):
                value = builder.call(function, [builder.extract_element(x.ir, lane)])
                result = builder.insert_element(result, value, lane)
            return result

        return x.writer.once((name, id(x)), write)

    return apply


def _integers(value: int) -> ir.Constant:
    return ir.Constant(INTEGERS, [value] * WIDTH)


def _polynomial(coefficients: Sequence[float], x: Vector) -> Vector:
    """Horner's rule on the even and the odd part apart: two short dependency chains instead of one long."""
    halves = []
    for half in (coefficients[0::2], coefficients[1::2]):
        total = x.writer.vector(half[-1])
        for coefficient in reversed(half[:-1]):
            total = fma(total, x * x, coefficient)
        halves.append(total)
    return fma(halves[1], x, halves[0])
