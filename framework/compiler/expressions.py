"""Translates Python's expressions. What is known while compiling is worked out then, by Python itself."""

import ast
import builtins
import collections
import functools
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from . import arithmetic, flow, lanes, memory, values
from .assembly import Code
from .flow import Path, Unusable, Variables
from .memory import Reference
from .values import FLOAT, INT, Value, convert, describe, truth

_BINARY: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: arithmetic.power,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.BitXor: operator.xor,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
}


def _equal(a: Any, b: Any) -> Any:
    if isinstance(a, tuple) or isinstance(b, tuple):
        raise TypeError("tuples cannot be compared")
    return values.compare("==", a, b) if isinstance(a, Value) or isinstance(b, Value) else a == b


def _among(x: Any, items: Any) -> Any:
    return functools.reduce(operator.or_, (_equal(x, item) for item in items), False)


def _inverse(x: Any) -> Any:
    return not x if isinstance(x, bool) else ~x


def _same(a: Any, b: Any) -> Any:
    return memory.is_null(a) if b is None and isinstance(a, Value | Reference) else a is b


_UNARY: dict[type, Callable[[Any], Any]] = {
    ast.USub: operator.neg,
    ast.UAdd: lambda x: x,
    ast.Invert: _inverse,
    ast.Not: lambda x: _inverse(truth(x)),
}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: _equal,
    ast.NotEq: lambda a, b: _inverse(_equal(a, b)),
    ast.In: _among,
    ast.NotIn: lambda a, b: _inverse(_among(a, b)),
    ast.Is: _same,
    ast.IsNot: lambda a, b: _inverse(_same(a, b)),
}


def _integer(x: Value) -> Value:
    if x.kind is not FLOAT:
        return convert(x.code, x, INT)
    return values.computed(x.code, INT, f"freeze {INT} {x.code.pure(f'fptosi {x} to {INT}')}")


def _extreme(beats: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    def better(best: Any, x: Any) -> Any:
        wins = beats(x, best)
        return values.where(wins, x, best) if isinstance(wins, Value) else x if wins else best

    return lambda *items: functools.reduce(better, items if len(items) > 1 else items[0])


_Span = collections.namedtuple("_Span", "start stop step")


class Range(_Span):
    """A `range` whose bounds may be known only when the code runs."""


def _range(*bounds: Any) -> Range:
    if not 1 <= len(bounds) <= 3 or values.common_kind(*bounds, least=INT) is not INT:
        raise TypeError("range takes one to three ints")
    return Range(0, bounds[0], 1) if len(bounds) == 1 else Range(*(*bounds, 1)[:3])


def items_of(x: Any) -> tuple[Any, ...]:
    """The items of something that is iterated over while compiling."""
    if isinstance(x, Value | Reference) or (isinstance(x, Range) and any(isinstance(bound, Value) for bound in x)):
        raise TypeError("the number of items must be known while compiling")
    return tuple(range(*x) if isinstance(x, Range) else x)


_STRUCTURAL: dict[Any, Callable[..., Any]] = {
    range: _range,
    tuple: items_of,
    len: lambda x: x.size if isinstance(x, Reference) and x.size is not None else len(items_of(x)),
    reversed: lambda x: items_of(x)[::-1],
    enumerate: lambda x, start=0: tuple(enumerate(items_of(x), start)),
    zip: lambda *xs, strict=False: tuple(zip(*map(items_of, xs), strict=strict)),
    sum: lambda x, *start: functools.reduce(operator.add, (*start, *items_of(x)) or (0,)),
    min: _extreme(operator.lt),
    max: _extreme(operator.gt),
    abs: abs,
}
_CONVERSIONS: dict[Any, Callable[[Value], Any]] = {
    int: _integer,
    float: lambda x: convert(x.code, x, FLOAT),
    bool: truth,
    math.floor: lambda x: _integer(values.intrinsic("floor", x)),
}
_MATH = {
    getattr(math, name): getattr(lanes, name)
    for name in ("exp", "log", "sqrt", "atan", "isnan", "isfinite", "copysign")
}


class Expressions:
    """The variables of one call of a function, and the expressions on them."""

    def __init__(self, code: Code, variables: Variables, outer: Mapping[str, Any]) -> None:
        self.code, self.variables, self.outer = code, variables, outer
        self.line = 0

    def run_routine(self, routine: lanes.Routine, arguments: list[Any], keywords: dict[str, Any]) -> Any:
        raise NotImplementedError

    def evaluate(self, node: ast.expr) -> Any:
        method = getattr(self, f"_{type(node).__name__}", None)
        if method is None:
            self.line = node.lineno
            raise TypeError(f"`{ast.unparse(node)}` is not supported in compiled code")
        return method(node)

    def operate(self, sign: ast.operator, a: Any, b: Any) -> Any:
        if type(sign) not in _BINARY:
            raise TypeError(f"the operator {type(sign).__name__} is not supported in compiled code")
        return _BINARY[type(sign)](a, b)

    def assign(self, target: ast.expr, value: Any) -> None:
        if isinstance(target, ast.Name):
            self.variables[target.id] = value
        elif isinstance(target, ast.Subscript):
            memory.write(self.code, FLOAT, self.evaluate(target.value), self.evaluate(target.slice), value)
        elif isinstance(target, ast.Tuple | ast.List):
            if not isinstance(value, tuple):
                raise TypeError(f"{describe(value)} cannot be unpacked")
            items, parts = items_of(value), list(target.elts)
            for k, part in enumerate(parts):
                if isinstance(part, ast.Starred) and (end := len(items) - len(parts) + k + 1) >= k:
                    items, parts[k] = (*items[:k], items[k:end], *items[end:]), part.value
            if len(items) != len(parts):
                raise TypeError(f"{len(items)} values cannot be unpacked into {len(parts)}")
            for part, item in zip(parts, items, strict=True):
                self.assign(part, item)
        else:
            raise TypeError(f"`{ast.unparse(target)}` cannot be assigned to in compiled code")

    def _either(self, condition: Any, yes: Callable[[], Any], no: Callable[[], Any]) -> Any:
        """Only the side that is taken runs, since the other may read through a null pointer."""
        condition = truth(condition)
        if isinstance(condition, bool):
            return yes() if condition else no()
        paths = []
        for block, side in zip(self.code.fork(condition.name), (yes, no), strict=True):
            self.code.block = block
            result = side()
            paths.append(Path(self.code.block, {"": result}))
        return usable("the result", flow.merge(self.code, paths).variables[""])

    def _each(self, nodes: list[ast.expr]) -> Iterator[Any]:
        for node in nodes:
            if isinstance(node, ast.Starred):
                yield from items_of(self.evaluate(node.value))
            else:
                yield self.evaluate(node)

    def _Constant(self, node: ast.Constant) -> Any:
        return node.value

    def _Name(self, node: ast.Name) -> Any:
        self.line = node.lineno
        for scope in (self.variables, self.outer, vars(builtins)):
            if node.id in scope:
                return usable(f"`{node.id}`", scope[node.id])
        raise TypeError(f"`{node.id}` is not defined")

    def _Attribute(self, node: ast.Attribute) -> Any:
        owner = self.evaluate(node.value)
        if isinstance(owner, Reference):
            return owner.field(node.attr)
        if isinstance(owner, Value) or not hasattr(owner, node.attr):
            raise TypeError(f"{describe(owner)} has no attribute `{node.attr}`")
        return getattr(owner, node.attr)

    def _Tuple(self, node: ast.Tuple) -> Any:
        return tuple(self._each(node.elts))

    def _GeneratorExp(self, node: ast.GeneratorExp) -> Any:
        def expand(clauses: list[ast.comprehension]) -> Iterator[Any]:
            if not clauses:
                yield self.evaluate(node.elt)
                return
            for item in items_of(self.evaluate(clauses[0].iter)):
                self.assign(clauses[0].target, item)
                if all(map(self.evaluate, clauses[0].ifs)):
                    yield from expand(clauses[1:])

        outside, self.variables = self.variables, dict(self.variables)
        result = tuple(expand(node.generators))
        self.variables = outside
        return result

    _List, _ListComp = _Tuple, _GeneratorExp

    def _Slice(self, node: ast.Slice) -> Any:
        return slice(*(part and self.evaluate(part) for part in (node.lower, node.upper, node.step)))

    def _Subscript(self, node: ast.Subscript) -> Any:
        owner, index = self.evaluate(node.value), self.evaluate(node.slice)
        if isinstance(owner, Value):
            return memory.read(self.code, FLOAT, owner, index)
        if isinstance(owner, Reference):
            return owner.item(index)
        if not isinstance(index, Value):
            return owner[index]
        *others, result = items_of(owner)
        for k, item in enumerate(others):
            chosen = values.compare("==", convert(self.code, index, INT), k)
            result = values.pairwise(functools.partial(values.where, chosen), item, result)
        return result

    def _BinOp(self, node: ast.BinOp) -> Any:
        return self.operate(node.op, self.evaluate(node.left), self.evaluate(node.right))

    def _UnaryOp(self, node: ast.UnaryOp) -> Any:
        return _UNARY[type(node.op)](self.evaluate(node.operand))

    def _IfExp(self, node: ast.IfExp) -> Any:
        yes, no = (functools.partial(self.evaluate, side) for side in (node.body, node.orelse))
        return self._either(self.evaluate(node.test), yes, no)

    def _BoolOp(self, node: ast.BoolOp, start: int = 0) -> Any:
        first = self.evaluate(node.values[start])
        if start == len(node.values) - 1:
            return first
        sides = (lambda: self._BoolOp(node, start + 1)), (lambda: first)
        return self._either(first, *(sides if isinstance(node.op, ast.And) else sides[::-1]))

    def _Compare(self, node: ast.Compare) -> Any:
        operands = [self.evaluate(part) for part in (node.left, *node.comparators)]
        tests = (_COMPARISONS[type(sign)](*operands[k : k + 2]) for k, sign in enumerate(node.ops))
        return functools.reduce(operator.and_, tests)

    def _Call(self, node: ast.Call) -> Any:
        function, arguments = self.evaluate(node.func), list(self._each(node.args))
        keywords = {keyword.arg or "**": self.evaluate(keyword.value) for keyword in node.keywords}
        self.line = node.lineno
        known = not any(isinstance(x, Value) for x in arguments)
        if not known:
            function = _MATH.get(function, function)
        if isinstance(function, lanes.Primitive):
            arguments = [items_of(x) if isinstance(x, Range) else x for x in arguments]
            return function.function(self.code, *arguments, **keywords)
        if isinstance(function, lanes.Routine):
            return self.run_routine(function, arguments, keywords)
        if function in _STRUCTURAL:
            return _STRUCTURAL[function](*arguments, **keywords)
        if function in _CONVERSIONS and not known:
            return _CONVERSIONS[function](*arguments)
        owner = getattr(function, "__self__", function)
        is_record = hasattr(owner, "_fields") and (owner is function or function.__name__ in ("_replace", "_make"))
        if is_record or (known and (owner is math or function in _CONVERSIONS)):
            return function(*arguments, **keywords)
        raise TypeError(f"`{ast.unparse(node.func)}` cannot be called: it is not marked `inlined` or `compiled`")


def usable(what: str, value: Any) -> Any:
    if isinstance(value, Unusable):
        raise TypeError(f"{what} cannot be used: {value.reason}")
    return value
