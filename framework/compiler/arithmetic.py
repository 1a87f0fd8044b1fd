"""Powers and elementary functions as plain instructions, for a pack or a single number, with the same bits in both."""

import functools
import math
from collections.abc import Callable, Sequence

from . import memory
from .assembly import Kind
from .values import FLOAT, INT, LANES, Operand, Value, compare, computed, convert, intrinsic, kind_of, where, wider

_MANTISSA_BITS = 52
_EXPONENT_BIAS = 1023
_ROUNDER = 1.5 * 2.0**_MANTISSA_BITS  # adding it leaves the nearest integer in the low bits
_BIAS = _ROUNDER + _EXPONENT_BIAS
_ROUNDER_BITS = 0x4338000000000000
_LN2_HIGH = 0.6931471803691238  # ends in 21 zero bits, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_SQRT_HALF_BITS = 0x3FE6A09E667F3BCD
# Each series is cut where the next term is under half an ulp over its reduced range.
_ATAN_SERIES = [(-1) ** k / (2 * k + 1) for k in range(1, 20)]
# (exp(r) - 1 - r) / r**2, interpolated at Chebyshev's nodes on |r| <= ln(2)/2: two terms fewer than Taylor's series.
_EXP_SERIES = [0.5000000000000001, 0.16666666666666669, 0.04166666666662413, 0.008333333333330062]
_EXP_SERIES += [0.0013888888917213717, 0.00019841269863053618, 2.4801521295954376e-05, 2.7557268459997064e-06]
_EXP_SERIES += [2.7620088445409746e-07, 2.510038549551032e-08]
# Likewise (2 atanh(s) - 2 s) / s**3, in s**2: three terms fewer.
_LOG_SERIES = [0.666666666666667, 0.39999999999899505, 0.28571428625975487, 0.2222221113479508]
_LOG_SERIES += [0.18182889125261723, 0.15331721600556042, 0.14616449685043406]
LEAST_NORMAL = 2.0**-1022
_LARGEST_CHAINED_POWER = 256


def _once(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    """Skip the work of finding that each instruction of a long function is already written."""

    @functools.wraps(function)
    def remembering(x: Value) -> Value:
        known, key = x.code.block.known, (function, x.kind, x.name)
        if key not in known:
            known[key] = function(convert(x.code, x, wider(x.kind, FLOAT)))
        return known[key]

    return remembering


def _deferrable(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    @functools.wraps(function)
    def deferring(x: Value) -> Value:
        if x.code.module.lanes == 1:  # with no lanes to share the work, the C library's is as fast
            return intrinsic(function.__name__, x)
        if x.code.deferred is None or x.kind is not LANES:
            return function(x)
        result = computed(x.code, x.kind, f"{function.__name__} {x}")
        x.code.deferred[result.name] = function.__name__, x
        return result

    return deferring


def fma(a: Operand, b: Operand, c: Operand) -> Value:
    """a * b + c, rounded once if the processor can."""
    return intrinsic("fmuladd", a, b, c)


def sqrt(x: Value) -> Value:
    return intrinsic("sqrt", x)


def power(base: Operand, exponent: Operand) -> Operand:
    """Multiples of a quarter are chains of products and roots, which the powers of one base share."""
    if not isinstance(base, Value):
        if not isinstance(exponent, Value):
            return base**exponent
        if base > 0:
            return exp(exponent * math.log(base))
        base = convert(exponent.code, base, FLOAT)
    if isinstance(exponent, Value) or exponent * 4 % 1 or abs(exponent) > _LARGEST_CHAINED_POWER:
        return exp(log(base) * exponent)
    if exponent < 0:
        return power(1.0 / base, -exponent)
    if exponent in (0, 1):
        return base if exponent else convert(base.code, 1, base.kind)
    known, key = base.code.block.known, (base.kind, base.name, exponent)
    if key not in known:
        if exponent < 1:
            known[key] = power(sqrt(base), 2 * exponent)
        else:
            part = exponent // 1 if exponent % 1 else exponent // 2
            known[key] = power(base, part) * power(base, exponent - part)
    return known[key]


@_once
@_deferrable
def exp(x: Value) -> Value:
    """2**k exp(r) with |r| <= ln(2)/2. The C library's exp would be a call for each lane."""
    # At these bounds the exponent field is all zeros or all ones, which gives 0 and infinity.
    bounded = where(x < -709.0, -709.0, x)
    bounded = where(bounded > 710.0, 710.0, bounded)
    rounded = fma(bounded, 1 / math.log(2), _BIAS)
    k = rounded - _BIAS
    r = fma(k, -_LN2_LOW, fma(k, -_LN2_HIGH, bounded))
    scale = _on_bits("shl", rounded, _MANTISSA_BITS)
    return (fma(r * r, _polynomial(_EXP_SERIES, r), r) + 1.0) * scale


@_once
@_deferrable
def log(x: Value) -> Value:
    subnormal = x < LEAST_NORMAL
    regular = log_of_normal(where(subnormal, x * 2.0**54, x), where(subnormal, _BIAS + 54, _BIAS))
    return where(x > 0.0, where(x < math.inf, regular, x), where(compare("==", x, 0.0), -math.inf, math.nan))


def log_of_normal(x: Value, bias: Operand = _BIAS) -> Value:
    """k ln(2) + 2 atanh((m - 1)/(m + 1)), where x = 2**k m and m is within a factor sqrt(2) of 1."""
    shifted = _on_bits("add", x, (_EXPONENT_BIAS << _MANTISSA_BITS) - _SQRT_HALF_BITS)
    m = _on_bits("add", _on_bits("and", shifted, (1 << _MANTISSA_BITS) - 1), _SQRT_HALF_BITS)
    k = _on_bits("or", _on_bits("lshr", shifted, _MANTISSA_BITS), _ROUNDER_BITS) - bias
    s = (m - 1.0) / (m + 1.0)
    tail = fma(s * (s * s), _polynomial(_LOG_SERIES, s * s), k * _LN2_LOW)
    return fma(k, _LN2_HIGH, fma(s, 2.0, tail))


@_once
def atan(x: Value) -> Value:
    """The series around the nearest of 0, pi/4 and pi/2."""
    size = abs(x)
    small, large = size < math.tan(math.pi / 8), size > math.tan(3 * math.pi / 8)
    t = where(small, size, where(large, -1.0, size - 1.0)) / where(small, 1.0, where(large, size, size + 1.0))
    centre = where(small, 0.0, where(large, math.pi / 2, math.pi / 4))
    angle = fma(t * (t * t), _polynomial(_ATAN_SERIES, t * t), t) + centre
    return where(x < 0.0, -angle, angle)


def from_c_library(name: str) -> Callable[[Value], Value]:
    """A rarely used function of a pack, called lane by lane."""

    @_once
    def apply(x: Value) -> Value:
        code, symbol = x.code, x.code.declared(name, FLOAT, [FLOAT])
        lanes = [memory.lane(code, x, k) for k in range(code.module.lanes)]
        return memory.packed(code, [memory.c_call(code, symbol, FLOAT, [FLOAT], [number]) for number in lanes])

    return apply


def _on_bits(operation: str, x: Value, operand: int) -> Value:
    """An integer operation on the bits of floating-point numbers."""
    kind = Kind.INTEGERS if kind_of(x) is LANES else INT
    instruction = f"{operation} {x.reinterpreted(kind)}, {convert(x.code, operand, kind).name}"
    return computed(x.code, kind, instruction).reinterpreted(x.kind)


def _polynomial(coefficients: Sequence[float], x: Value) -> Value:
    """Horner's rule on the even and the odd part apart: two short dependency chains instead of one long."""
    square, halves = x * x, []
    for half in (coefficients[0::2], coefficients[1::2]):
        total: Operand = half[-1]
        for coefficient in reversed(half[:-1]):
            total = fma(total, square, coefficient)
        halves.append(total)
    return fma(halves[1], x, halves[0])
