"""Has numba compile a function, and turns the result into object code that runs without numba."""

import types as python_types
from collections.abc import Callable, Sequence
from typing import Any

import llvmlite.binding as llvm
import numba
from llvmlite import ir
from numba.extending import intrinsic

from . import WIDTH, arithmetic
from .lanes import KERNEL, OPTIONS, POINTER
from .loader import ENTRY, target_machine

_RARE_FUNCTIONS = (
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "sinh",
    "cosh",
    "tanh",
    "asinh",
    "acosh",
    "atanh",
    "erf",
)

FUNCTIONS: dict[str, Any] = {
    "exp": arithmetic.exp,
    "exps": arithmetic.exps,
    "log": arithmetic.log,
    "atan": arithmetic.atan,
    "where": arithmetic.where,
    "equal": arithmetic.equal,
    "divide": lambda a, b: a / b,
    **{name: arithmetic.from_c_library(name) for name in _RARE_FUNCTIONS},
}
"""What a lambdified function may call."""


def compile_function(function: Callable[..., Any], signature: Any = KERNEL) -> bytes:
    """Object code in which `function` is the one public symbol."""
    options = {name: value for name, value in OPTIONS.items() if name != "no_cpython_wrapper"}
    result = numba.cfunc(signature, forceinline=True, **options)(function)
    module = llvm.parse_assembly(result.inspect_llvm())
    for symbol in (*module.functions, *module.global_variables):
        if symbol.name == result.native_name:
            symbol.name = ENTRY
        elif not symbol.is_declaration:
            symbol.linkage = "internal"
    # With the rest private, LLVM sees that nothing raises, and drops numba's calls into its own runtime.
    machine = target_machine()
    passes = llvm.create_new_module_pass_manager()
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    return machine.emit_object(module)


def compile_formula(formula: Callable[..., Sequence[Any]], first_output: int | None = None) -> bytes:
    """Object code of the kernel that applies a lambdified function to packs.

    Numba runs the function once on `Vector`s instead of inferring a type for each of its thousand operations,
    which is most of the time that it would take. The outputs follow the inputs, or start at `first_output`.
    """
    count = formula.__code__.co_argcount
    start = count if first_output is None else first_output
    staged = python_types.FunctionType(formula.__code__, {**FUNCTIONS, "abs": abs, "float": float})

    def write(context: Any, builder: ir.IRBuilder, signature: Any, arguments: Any) -> Any:
        writer, packs, index = arithmetic.Writer(builder, fuse=True), arguments[0], ir.IntType(64)
        results = staged(*(writer.load(packs, index(k * WIDTH)) for k in range(count)))
        for k, result in enumerate(results, start):
            writer.store(packs, index(k * WIDTH), result)
        return context.get_dummy_value()

    @intrinsic
    def apply(typing_context: Any, packs: Any) -> Any:
        return numba.void(POINTER), write

    def kernel(table: Any, option: int, packs: Any) -> None:
        apply(packs)

    return compile_function(kernel)
