"""Values in the code being written, behind Python's operators.

Running a straight-line Python function on `Value` arguments writes its instructions. An operation that was already
written is reused, so common subexpressions and powers are shared. Python's own numbers are constants.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from . import WIDTH
from .assembly import Code, Kind

BOOL, INT, FLOAT, MASK, LANES, POINTER = Kind.BOOL, Kind.INT, Kind.FLOAT, Kind.MASK, Kind.LANES, Kind.POINTER

Operand: TypeAlias = "Value | float"

_WIDENS_TO = {BOOL: (INT, FLOAT, LANES, MASK), INT: (FLOAT, LANES), FLOAT: (LANES,)}
_ELEMENT = {MASK: BOOL, LANES: FLOAT, Kind.INTEGERS: INT}
_FOLDED = (0, -1)  # LLVM needs no instruction for most operations with these
_SUFFIX = {FLOAT: "f64", LANES: f"v{WIDTH}f64"}
_PREDICATES = {"<": "olt", "<=": "ole", ">": "ogt", ">=": "oge", "==": "oeq", "!=": "une"}
_INTEGER_PREDICATES = {"<": "slt", "<=": "sle", ">": "sgt", ">=": "sge", "==": "eq", "!=": "ne"}


def describe(x: Any) -> str:
    """What something is, for a message."""
    kind = x if isinstance(x, Kind) else kind_of(x)
    if kind is not None:
        return kind.name.title() if kind in (MASK, LANES, POINTER) else kind.name.lower()
    return f"{type(x).__name__} of {len(x)}" if isinstance(x, tuple) else getattr(x, "__name__", repr(x))


def kind_of(x: Any) -> Kind | None:
    """None for what exists only while compiling, such as a tuple or a function."""
    if type(x) is Value:
        return x.kind
    return FLOAT if isinstance(x, float) else BOOL if isinstance(x, bool) else INT if isinstance(x, int) else None


def wider(a: Kind, b: Kind) -> Kind:
    """The kind that can hold both."""
    if a is b or a in _WIDENS_TO.get(b, ()):
        return a
    if b in _WIDENS_TO.get(a, ()):
        return b
    raise TypeError(f"{describe(a)} and {describe(b)} do not go together")


def common_kind(*operands: Any, least: Kind = BOOL) -> Kind:
    """The narrowest kind that can hold them all."""
    found = None
    for x in operands:
        kind = kind_of(x)
        if kind is None:
            raise TypeError(f"a number is needed, not {describe(x)}")
        found = kind if found is None else wider(found, kind)
    return least if found is None else found if least is BOOL else wider(found, least)


def convert(code: Code, x: Any, kind: Kind) -> Value:
    """The same value as a kind that is at least as wide. A scalar stands for a pack of that value."""
    if type(x) is Value and x.kind is kind:
        return x
    given = kind_of(x)
    if given is None or not (given is kind or kind in _WIDENS_TO.get(given, ()) or _ELEMENT.get(kind) is given):
        raise TypeError(f"{describe(kind)} is needed, not {describe(x)}")
    element = _ELEMENT.get(kind)
    if type(x) is not Value:
        text = "0x" + struct.pack(">d", x).hex() if (element or kind) is FLOAT else str(int(x))
        if kind is LANES and code.module.pools and x not in _FOLDED:
            return Value(code, kind, code.pooled(text))
        return Value(code, kind, f"splat ({element} {text})" if element else text)
    if element:
        first = code.pure(f"insertelement {kind} poison, {convert(code, x, element)}, i32 0")
        return computed(code, kind, f"shufflevector {kind} {first}, {kind} poison, <{WIDTH} x i32> zeroinitializer")
    cast = "zext" if kind is INT else "uitofp" if given is BOOL else "sitofp"
    return computed(code, kind, f"{cast} {x} to {kind}")


def computed(code: Code, kind: Kind, instruction: str) -> Value:
    return Value(code, kind, code.pure(instruction))


def _alike(*operands: Any, least: Kind = BOOL) -> list[Value]:
    """The operands, of which one at least is a `Value`, as one kind."""
    code, kind = next(x.code for x in operands if type(x) is Value), common_kind(*operands, least=least)
    return [convert(code, x, kind) for x in operands]


def _arithmetic(name: str, a: Operand, b: Operand) -> Value:
    if type(a) is Value and type(b) is Value and a.kind is b.kind is LANES:
        x, y = a, b
    else:
        x, y = _alike(a, b, least=FLOAT if name == "div" else INT)
    first, second = sorted((x.name, y.name)) if name in ("add", "mul") else (x.name, y.name)
    instruction = name if x.kind in (INT, Kind.INTEGERS) else f"f{name}{x.code.flags}"
    return computed(x.code, x.kind, f"{instruction} {x.kind} {first}, {second}")


def _bitwise(name: str, a: Operand, b: Operand) -> Value:
    x, y = _alike(a, b, least=INT if "sh" in name else BOOL)
    if x.kind not in (BOOL, INT, MASK):
        raise TypeError(f"a bitwise operation does not apply to {describe(x)}")
    return computed(x.code, x.kind, f"{name} {x}, {y.name}")


def _floored(part: str, a: Operand, b: Operand) -> Value:
    """Python's // or %, which round down where the processor rounds to zero. A divisor of 0 counts as 1."""
    x, y = _alike(a, b, least=INT)
    if x.kind is not INT:
        raise TypeError(f"// and % apply to int, not to {describe(x)}")
    y = where(compare("==", y, 0), 1, y)
    quotient = computed(x.code, INT, f"sdiv {x}, {y.name}")
    quotient = quotient - (compare("!=", quotient * y, x) & ((x ^ y) < 0))
    return quotient if part == "quotient" else x - quotient * y


def compare(sign: str, a: Operand, b: Operand) -> Value:
    x, y = _alike(a, b, least=INT)
    if x.kind is INT:
        return computed(x.code, BOOL, f"icmp {_INTEGER_PREDICATES[sign]} {x}, {y.name}")
    return computed(x.code, MASK if x.kind is LANES else BOOL, f"fcmp {_PREDICATES[sign]} {x}, {y.name}")


def where(condition: Value, a: Operand, b: Operand) -> Value:
    if kind_of(condition) not in (BOOL, MASK):
        raise TypeError(f"a Mask is needed, not {describe(condition)}")
    code, kind = condition.code, common_kind(a, b)
    if condition.kind is MASK:
        kind = MASK if kind in (BOOL, MASK) else LANES
    return computed(code, kind, f"select {condition}, {convert(code, a, kind)}, {convert(code, b, kind)}")


def some(mask: Value) -> Value:
    """Whether any lane is set."""
    code, integer = mask.code, f"i{mask.code.module.lanes}"
    return computed(code, BOOL, f"icmp ne {integer} {code.pure(f'bitcast {mask} to {integer}')}, 0")


def intrinsic(name: str, *operands: Operand) -> Value:
    """One of LLVM's functions of floating-point numbers."""
    xs = _alike(*operands, least=FLOAT)
    code, kind = xs[0].code, xs[0].kind
    symbol = code.declared(f"llvm.{name}.{_SUFFIX[kind]}", kind, [kind] * len(xs))
    return computed(code, kind, f"call {kind} {symbol}({', '.join(map(str, xs))})")


def truth(x: Any) -> Value | bool:
    """What `if` makes of a value."""
    if hasattr(x, "pointer"):
        raise TypeError("a table or rows are neither true nor false: use `is None` or len()")
    if type(x) is not Value:
        return bool(x)
    if x.kind in (MASK, LANES):
        raise TypeError(f"{describe(x)} is neither true nor false: use some(), where(), &, | or ~")
    return x if x.kind is BOOL else compare("!=", x, 0)


def like(model: tuple[Any, ...], items: Iterable[Any]) -> tuple[Any, ...]:
    """A tuple of the same class as `model`."""
    return tuple.__new__(type(model), items)


def pairwise(function: Callable[[Any, Any], Any], a: Any, b: Any) -> Any:
    """The function of two things, or of the matching items of two nested tuples."""
    if not isinstance(a, tuple) and not isinstance(b, tuple):
        return function(a, b)
    if not isinstance(a, tuple) or not isinstance(b, tuple) or len(a) != len(b) or type(a) is not type(b):
        raise TypeError(f"{describe(a)} and {describe(b)} do not go together")
    return like(a, (pairwise(function, x, y) for x, y in zip(a, b, strict=True)))


def _operators(write: Callable[[str, Operand, Operand], Value], name: str) -> tuple[Any, Any]:
    return (lambda a, b: write(name, a, b)), (lambda a, b: write(name, b, a))


class Value:
    """A number, truth value or address, or a pack of them, that is known only when the code runs."""

    __slots__ = ("code", "kind", "name")

    def __init__(self, code: Code, kind: Kind, name: str) -> None:
        self.code, self.kind, self.name = code, kind, name

    def __str__(self) -> str:
        return f"{self.kind} {self.name}"

    def __bool__(self) -> bool:
        raise TypeError("this must be known while compiling")

    __add__, __radd__ = _operators(_arithmetic, "add")
    __sub__, __rsub__ = _operators(_arithmetic, "sub")
    __mul__, __rmul__ = _operators(_arithmetic, "mul")
    __truediv__, __rtruediv__ = _operators(_arithmetic, "div")
    __floordiv__, __rfloordiv__ = _operators(_floored, "quotient")
    __mod__, __rmod__ = _operators(_floored, "remainder")
    __and__, __rand__ = _operators(_bitwise, "and")
    __or__, __ror__ = _operators(_bitwise, "or")
    __xor__, __rxor__ = _operators(_bitwise, "xor")
    __lshift__, __rlshift__ = _operators(_bitwise, "shl")
    __rshift__, __rrshift__ = _operators(_bitwise, "ashr")
    __lt__, __gt__ = _operators(compare, "<")
    __le__, __ge__ = _operators(compare, "<=")

    def __neg__(self) -> Value:
        return computed(self.code, self.kind, f"fneg {self}") if self.kind in (FLOAT, LANES) else 0 - self

    def __abs__(self) -> Value:
        return where(self < 0, -self, self) if self.kind in (BOOL, INT) else intrinsic("fabs", self)

    def __invert__(self) -> Value:
        return self ^ (-1 if self.kind is INT else True)

    def reinterpreted(self, kind: Kind) -> Value:
        """The same bits."""
        return computed(self.code, kind, f"bitcast {self} to {kind}")
