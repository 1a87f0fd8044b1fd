"""Translates a function from its Python source to LLVM's assembly language.

The source is run through once. Python's own values (numbers, tuples, modules, functions) are constants, and
anything else is a `Value`, whose operators write instructions. docs/solver-language.md says which part of Python it is.
"""

import ast
import collections
import functools
import inspect
import linecache
from collections.abc import Callable
from typing import Any

from . import WIDTH, flow, tables
from .assembly import Code, Module
from .expressions import Expressions, Range, items_of, usable
from .flow import UNSET, Path, Variables
from .lanes import C_TYPES, Routine
from .memory import Reference
from .values import Value, convert, truth, where

_RESULT = "the result"
_COUNTER = "the counter of line {}"


class TranslationError(TypeError):
    """Source that is outside the language, or whose types clash. The message starts with the file and line."""


def translate(function: Callable[..., Any], name: str, lanes: int = WIDTH) -> str:
    """A module in which `function` is a C function of this name. It is annotated with tables and `lanes.C_TYPES`."""
    function = function.function if isinstance(function, Routine) else function
    tree, code, hints = _tree(function), Code(Module(lanes)), function.__annotations__
    place = f"{function.__code__.co_filename}:{tree.lineno}"
    records = [hints.get(a.arg) for a in tree.args.args]
    records = [kind if isinstance(kind, type) and issubclass(kind, tables.Table) else None for kind in records]
    notes = [ast.unparse(note) if note else "" for note in (tree.returns, *(a.annotation for a in tree.args.args))]
    notes[1:] = ["Pointer" if record else note for record, note in zip(records, notes[1:], strict=True)]
    if not set(notes) <= C_TYPES.keys():
        raise TranslationError(f"{place}: the annotations of an entry must be tables or among {', '.join(C_TYPES)}")
    returned, *kinds = (C_TYPES[note] for note in notes)
    parameters = flow.fresh(code, tuple(kinds))
    arguments = [Reference(x, record) if record else x for x, record in zip(parameters, records, strict=True)]
    result = _Call(code, function, arguments, {}).run()
    try:
        code.do(f"ret {convert(code, result, returned)}" if returned else "ret void")
    except TypeError as error:
        raise TranslationError(f"{place}: as the result, {error}") from None
    code.define(name, returned or "void", list(map(str, parameters)), public=True)
    return str(code.module)


@functools.cache
def _functions_in(source: str) -> dict[int, ast.FunctionDef]:
    """By the line on which each starts. Only statements are searched, which are few among the nodes."""
    found, nodes = {}, list[ast.AST](ast.parse(source).body)
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            found[node.decorator_list[0].lineno if node.decorator_list else node.lineno] = node
        nodes += [*getattr(node, "body", ()), *getattr(node, "orelse", ())]
    return found


@functools.cache
def _tree(function: Callable[..., Any]) -> ast.FunctionDef:
    file, line = function.__code__.co_filename, function.__code__.co_firstlineno
    tree = _functions_in("".join(linecache.getlines(file, function.__globals__))).get(line)
    if tree is None or tree.name != function.__code__.co_name:
        raise TranslationError(f"{file}:{line}: the source of {function.__name__} is not there")
    return tree


@functools.cache
def _assigned(node: ast.AST) -> tuple[str, ...]:
    names = (part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store))
    return tuple(dict.fromkeys(names))


_signature = functools.cache(inspect.signature)


class _Call(Expressions):
    """Writes the body of a function. Between statements, `reachable` tells whether the code can get there."""

    def __init__(
        self, code: Code, function: Any, arguments: Any, keywords: dict[str, Any], callers: tuple[Any, ...] = ()
    ) -> None:
        if function in callers:
            raise TypeError(f"{function.__name__} calls itself, which compiled code cannot")
        bound = _signature(function).bind(*arguments, **keywords)
        bound.apply_defaults()
        cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
        outer = collections.ChainMap({name: cell.cell_contents for name, cell in cells}, function.__globals__)
        super().__init__(code, dict.fromkeys(function.__code__.co_varnames, UNSET) | bound.arguments, outer)
        self.function, self.callers = function, (*callers, function)
        self.reachable = True
        self.returns: list[Path] = []
        self.breaks: list[Path] = []
        self.continues: list[Path] = []

    def run(self) -> Any:
        tree = _tree(self.function)
        try:
            self._statements(tree.body)
            if self.reachable:
                self.returns.append(Path(self.code.block, {_RESULT: None}))
            self.line = tree.lineno
            if not self.returns:
                raise TypeError("this function never returns")
            return usable(_RESULT, flow.merge(self.code, self.returns).variables[_RESULT])
        except TranslationError as error:
            raise TranslationError(f"{error}\n  called from {self._place()}") from None
        except (TypeError, ValueError, LookupError, ArithmeticError) as error:
            raise TranslationError(f"{self._place()}: {error}") from error

    def _place(self) -> str:
        return f"{self.function.__code__.co_filename}:{self.line}"

    def run_routine(self, routine: Routine, arguments: list[Any], keywords: dict[str, Any]) -> Any:
        code = self.code
        if routine.inline:
            return _Call(code, routine.function, arguments, keywords, self.callers).run()
        given = (tuple(arguments), tuple(keywords.values()))
        shape = flow.shape_of(given)
        key = (routine, repr(shape), tuple(keywords))
        if key not in code.module.instances:
            code.module.instances[key] = self._define(routine.function, shape, tuple(keywords))
        name, returned, result = code.module.instances[key]
        passed = ", ".join(map(str, flow.numbers_in(code, shape, given)))
        record, fields = code.get(f'call fastcc {returned} @"{name}"({passed})'), iter(range(returned.count(",") + 1))
        return flow.assembled(code, result, lambda _: code.get(f"extractvalue {returned} {record}, {next(fields)}"))

    def _define(self, function: Any, shape: Any, keywords: tuple[str, ...]) -> tuple[str, str, Any]:
        """Write a `compiled` function for arguments of this shape; give its name, and its result's type and shape."""
        code = Code(self.code.module)
        arguments, named = given = flow.fresh(code, shape)
        # A function that is merged into an outer one may be merged into this one too.
        callers = tuple(caller for caller in self.callers if caller in code.module.defining)
        code.module.defining.add(function)
        result = _Call(code, function, arguments, dict(zip(keywords, named, strict=True)), callers).run()
        numbers = list(flow.numbers_in(code, flow.shape_of(result), result))
        returned, record = f"{{{', '.join(x.kind for x in numbers)}}}", "poison"
        for k, x in enumerate(numbers):
            record = code.get(f"insertvalue {returned} {record}, {x}, {k}")
        code.do(f"ret {returned} {record}")
        name = f"{function.__name__}.{len(code.module.instances)}"
        code.define(name, returned, list(map(str, flow.numbers_in(code, shape, given))))
        return name, returned, flow.shape_of(result)

    def _statements(self, nodes: list[ast.stmt]) -> None:
        for node in nodes:
            if not self.reachable:
                return
            self.line = node.lineno
            method = getattr(self, f"_{type(node).__name__}", None)
            if method is None:
                raise TypeError(f"`{ast.unparse(node).splitlines()[0]}` is not supported in compiled code")
            method(node)

    def _leave(self) -> list[Path]:
        """The path that has come this far, if any, to be resumed elsewhere."""
        paths = [Path(self.code.block, self.variables)] if self.reachable else []
        self.reachable = False
        return paths

    def _resume(self, paths: list[Path]) -> None:
        self.reachable = bool(paths)
        if paths:
            self.variables = dict(flow.merge(self.code, paths).variables)

    def _only_if(self, condition: Any) -> list[Path]:
        """Go on where the condition holds, and give the path on which it does not."""
        condition = truth(condition)
        if isinstance(condition, bool):
            return [] if condition else self._leave()
        self.code.block, other = self.code.fork(condition.name)
        return [Path(other, dict(self.variables))]

    def _Pass(self, node: ast.Pass) -> None:
        pass

    def _Expr(self, node: ast.Expr) -> None:
        self.evaluate(node.value)

    def _Assign(self, node: ast.Assign) -> None:
        value = self.evaluate(node.value)
        for target in node.targets:
            self.assign(target, value)

    def _AnnAssign(self, node: ast.AnnAssign) -> None:
        if node.value:
            self.assign(node.target, self.evaluate(node.value))

    def _AugAssign(self, node: ast.AugAssign) -> None:
        self.assign(node.target, self.operate(node.op, self.evaluate(node.target), self.evaluate(node.value)))

    def _Return(self, node: ast.Return) -> None:
        self.variables = {_RESULT: node.value and self.evaluate(node.value)}
        self.returns += self._leave()

    def _Break(self, node: ast.Break) -> None:
        self.breaks += self._leave()

    def _Continue(self, node: ast.Continue) -> None:
        self.continues += self._leave()

    def _If(self, node: ast.If) -> None:
        otherwise = self._only_if(self.evaluate(node.test))
        self._statements(node.body)
        done = self._leave()
        self._resume(otherwise)
        self._statements(node.orelse)
        self._resume(done + self._leave())

    def _While(self, node: ast.While) -> None:
        def turn() -> list[Path]:
            finished = self._only_if(self.evaluate(node.test))
            self._body(node)
            return finished

        self._loop(node, lambda: self._repeat(turn, _assigned(node)))

    def _For(self, node: ast.For) -> None:
        items = self.evaluate(node.iter)
        if isinstance(items, Reference) and items.size is not None:
            self._loop(node, lambda: self._count(node, Range(0, items.size, 1), items.item))
        else:
            self._loop(node, lambda: (self._count if isinstance(items, Range) else self._unroll)(node, items))

    def _loop(self, node: ast.For | ast.While, write: Callable[[], list[Path]]) -> None:
        """`write` gives the paths on which the loop runs out."""
        outer = self.breaks, self.continues
        self.breaks, self.continues = [], []
        self._resume(write())
        broken, (self.breaks, self.continues) = self.breaks, outer
        self._statements(node.orelse)
        self._resume(broken + self._leave())

    def _body(self, node: ast.For | ast.While) -> None:
        self.continues = []
        self._statements(node.body)
        self._resume(self.continues + self._leave())

    def _unroll(self, node: ast.For, items: Any) -> list[Path]:
        for item in items_of(items):
            if self.reachable:
                self.assign(node.target, item)
                self._body(node)
        return self._leave()

    def _count(self, node: ast.For, span: Range, item: Callable[[Any], Any] = lambda index: index) -> list[Path]:
        """The test follows the body, so what a loop sets is known after it if it cannot be empty."""
        counter = _COUNTER.format(node.lineno)

        def within(index: Any) -> Any:
            if isinstance(span.step, Value):
                return where(span.step > 0, index < span.stop, (span.step < 0) & (index > span.stop))
            if span.step == 0:
                raise ValueError("the step of a range must not be zero")
            return index < span.stop if span.step > 0 else index > span.stop

        def turn() -> list[Path]:
            index = self.variables[counter]
            self.assign(node.target, item(index))
            self._body(node)
            if not self.reachable:
                return []
            self.variables[counter] = index + span.step
            return self._only_if(within(self.variables[counter]))

        empty = self._only_if(within(span.start))
        if not self.reachable:
            return empty
        self.variables[counter] = span.start
        return empty + self._repeat(turn, (counter, *_assigned(node)))

    def _repeat(self, turn: Callable[[], list[Path]], changing: tuple[str, ...]) -> list[Path]:
        """Write a loop around `turn`, and write it again while a variable comes round wider than it went in."""
        code, (before,) = self.code, self._leave()
        shapes: Variables = {name: flow.shape_of(before.variables.get(name, UNSET)) for name in changing}
        blocks, returns = len(code.blocks), len(self.returns)
        while True:
            carried = {name: flow.fresh(code, shape) for name, shape in shapes.items()}
            head = code.new_block()
            self._resume([Path(head, before.variables | carried)])
            finished = turn()
            entries = [before, *self._leave()]
            latest = entries[-1].variables
            wider = {name: flow.joined(shape, flow.shape_of(latest.get(name, UNSET))) for name, shape in shapes.items()}
            if wider == shapes:
                break
            shapes = wider
            del code.blocks[blocks:], self.returns[returns:], self.breaks[:]
        sources = [(path.block, [path.variables.get(name) for name in carried]) for path in entries]
        flow.arrive(code, head, list(carried.values()), sources)
        return finished
