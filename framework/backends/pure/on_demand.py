"""Kernels of the programs in `symbolic` that few callers need, each compiled when it is first asked for."""

import functools
import importlib
from typing import Any

from ...compiler.calls import Kernel
from ...compiler.loader import address_of
from ...compiler.tables import MachineCode
from ...disk import cache
from ...quantities.properties import KERNELS
from .compiling import Formulas, symbolic_digest
from .solvers import layout as L

_JET = 6


def _program(module: str, name: str) -> Any:
    return getattr(importlib.import_module(f".symbolic.{module}", __package__), name)


def lines(formulas: Formulas, name: str) -> dict[str, MachineCode]:
    """The code of the programs that a function of `symbolic.lines` gives."""
    records = (name, formulas.definition.saturation, formulas.definition.melting_below)
    return formulas.kernels("lines", lambda equation: _program("lines", name)(equation), *records)


def of_fluid(formulas: Formulas, name: str, order: int) -> Kernel:
    """`helmholtz`, `curvature` or `dilute` of `symbolic.slopes`."""
    addresses = formulas.kernels(name, lambda equation: _program("slopes", name)(equation, order), name, order)
    if name in KERNELS:
        return Kernel(addresses[name], len(L.STATE), len(KERNELS[name]) * (order + 1 if name == "dilute" else 1))
    return Kernel(addresses[name], 4, len(L.helmholtz_orders(order)))


@functools.cache
def on_jets(name: str, *arguments: str) -> Kernel:
    """A program of `symbolic.slopes` that is the same for every fluid."""

    def build() -> tuple[bytes, int]:
        from ...compiler.build import compile_formula

        function = _program("slopes", name)(*arguments)
        return compile_formula(function), function.__code__.co_argcount

    code, inputs = cache.fetch("jets", cache.digest(symbolic_digest(), name, *arguments), build)
    return Kernel(address_of(code), inputs, {"chain": 2, "clapeyron": 1}.get(name, _JET))
