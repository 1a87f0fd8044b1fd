"""Finds object code in the cache, or has it built, and maps it into this process."""

import functools
import importlib
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import llvmlite.binding as llvm

from ..disk import cache
from ..errors import FrameworkError
from .machine import ENTRY, new_engine
from .objects import machine_digest, stored_object
from .placeholder import bound
from .symbols import outside_addresses
from .tables import Formula, MachineCode

_PACKAGE = Path(__file__).parents[1]

# Machine code is never unmapped: its addresses sit in tables that any thread may be using.
_mapped: dict[bytes, tuple[int, llvm.ExecutionEngine]] = {}


@functools.cache
def toolchain_digest() -> str:
    """A digest of all that shapes machine code, apart from the fluid."""
    return cache.digest(cache.source_digest(sorted(_PACKAGE.glob("compiler/*.py"))), machine_digest())


def address_of(code: bytes, source: Callable[[], Any] | None = None) -> MachineCode:
    """Map object code, and give the address of its entry. Without a `source` it can only be run as it is."""
    with cache.exclusive():
        if code not in _mapped:
            _check_permission()
            for name, address in outside_addresses(code).items():
                llvm.add_symbol(name, address)
            engine = new_engine()
            engine.add_object_file(llvm.ObjectFileRef.from_data(code))
            engine.finalize_object()
            if not (entry := engine.get_function_address(ENTRY)):
                raise FrameworkError("compiled code has no entry", cause="unlinked")
            _mapped[code] = entry, engine
        return MachineCode(_mapped[code][0], source)


@functools.cache
def _check_permission() -> None:
    try:
        llvm.check_jit_execution()
    except OSError as error:
        raise FrameworkError(f"this system does not let a process run code that it compiles: {error}") from None


def imported(module: str, name: str) -> Any:
    """A function of this package that a warm start has no need to import."""
    return getattr(importlib.import_module(f"framework.{module}"), name)


@functools.cache
def shared_function(module: str, name: str, argument: str = "") -> MachineCode:
    """The address of a function of this package that is compiled once for all fluids; see `placeholder`."""

    source = functools.partial(imported, module, name)

    def build() -> bytes:
        from .translation import translate

        with bound(argument):
            return stored_object(translate(source(), ENTRY))

    code = address_of(
        cache.fetch(name, cache.digest(_package_digest(), machine_digest(), module, argument), build), source
    )
    code.argument = argument
    return code


def compiled_formulas(
    kind: str, digest: str, derive: Callable[[], Mapping[str, Any]], what: str
) -> dict[str, MachineCode]:
    """The kernels of the functions or `Formula`s that `derive` gives by name; it is spared if the digest is cached."""

    @functools.cache
    def formulas() -> dict[str, Formula]:
        with cache.exclusive():
            return {name: Formula(f) if callable(f) else Formula(*f) for name, f in derive().items()}

    def build() -> dict[str, bytes]:
        announce(what)
        from .build import compile_formula

        return {name: compile_formula(*formula) for name, formula in formulas().items()}

    def source(name: str) -> Callable[[], Formula]:
        return lambda: formulas()[name]

    return {name: address_of(code, source(name)) for name, code in cache.fetch(kind, digest, build).items()}


@functools.cache
def _package_digest() -> str:
    """A solver may take a constant from any module that it can import."""
    names = ("backends", "compiler", "definition", "quantities", "symbolic")
    return cache.source_digest([*(_PACKAGE / name for name in names), *sorted(_PACKAGE.glob("*.py"))])


@functools.cache
def announce(what: str) -> None:
    """Tell a person at a terminal why nothing seems to happen."""
    if sys.stderr is not None and sys.stderr.isatty():
        print(f"framework: compiling {what}; the result is cached", file=sys.stderr)
