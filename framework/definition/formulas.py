"""Tries each entry's formula while the file's lines are at hand to blame."""

import contextlib
import dataclasses
import math
from collections.abc import Iterator
from typing import Any

import sympy

from ..hooks import IdealGas, Residual
from . import registry
from . import variables as s
from .faults import Faults
from .reading import Node
from .record import Definition, Entry
from .values import Values

_OF_STATE = {s.T, s.rho, s.delta, s.tau}
_ALLOWED = {"residual": _OF_STATE, "ideal": _OF_STATE}
_ALLOWED |= {kind: {s.T, s.tau} for kind in ("melting", "sublimation", "saturation", "surface")}
_IN_STEPS = ("transport", "crossover", "surface")  # nothing differentiates these, so their parts may have names


@contextlib.contextmanager
def blaming(entry: Entry, node: Node, faults: Faults) -> Iterator[None]:
    """What a plugin raises within it becomes a fault of the entry."""
    try:
        yield
    except Exception as error:
        cause = str(error) if isinstance(error, ValueError) else f"its plugin failed with {error!r}"
        faults.add(node.place, f"{entry.id}: {cause}")


def try_out(definition: Definition, root: Node, values: Values) -> None:
    constants = definition.constants
    if any(map(math.isnan, (constants.molar_mass, constants.gas_constant, *constants.reducing))):
        return
    faults, v = values.faults, s.variables(constants)
    faulty_lines = {place.line for place in faults.found}
    logarithms = sympy.S.Zero
    for entry, node in values.entries:
        if faulty_lines & _lines(node):
            continue
        with blaming(entry, node, faults):
            if entry.kind == "uncertainty":
                registry.model_of(entry).formula(constants.molar_mass, **entry.plain_parameters())
                continue
            names = s.Names()
            result = s.evaluate(entry, dataclasses.replace(v, named=names) if entry.kind in _IN_STEPS else v)
            _inspect(result, names, _allowed(entry, definition))
            if entry.kind == "ideal":
                part = -sympy.S(result.s) / v.R if isinstance(result, IdealGas) else result
                logarithms += s.delta * part.xreplace({s.rho: v.rho_reducing * s.delta}).diff(s.delta)
    if not faults.found:
        for point in (0.5, 2.0):
            count = complex(logarithms.subs({s.delta: point, s.tau: 1.25, s.T: v.T_reducing / 1.25}))
            if not abs(count - 1) < 1e-12:
                message = "the ideal gas must have ln(delta) exactly once, as its lead term gives it"
                faults.add(root.keys["ideal"], f"{message}; it has it {count.real:.3g} times")


def _lines(node: Node) -> set[int]:
    children = node.value.values() if isinstance(node.value, dict) else node.items
    return {node.place.line}.union(*map(_lines, children))


def _allowed(entry: Entry, definition: Definition) -> set[Any]:
    if entry.kind in _ALLOWED:
        return _ALLOWED[entry.kind]
    allowed, viscosity = {*_OF_STATE, *s.OF_EQUATION, s.dp_drho}, definition.viscosity
    if viscosity and not any(entry is part for part in viscosity.parts):
        allowed.update(s.OF_VISCOSITY)
    return allowed.union(s.OF_REFERENCE) if definition.reference_fluid else allowed


def _inspect(result: Any, names: s.Names, allowed: set[Any]) -> None:
    parts = vars(result).values() if isinstance(result, IdealGas | Residual) else [result]
    for part in (part for part in parts if part is not None and not isinstance(part, int | float)):
        if not isinstance(part, sympy.Expr):
            raise ValueError(f"its plugin returned {type(part).__name__}, not a SymPy expression")
        whole = names.behind(part)
        calls = whole.atoms(s.dp_drho, s.residual_viscosity, s.residual_conductivity)
        strangers = (whole.free_symbols | {call.func for call in calls}) - allowed - names.symbols
        if strangers.intersection(s.OF_REFERENCE):
            raise ValueError("this model needs another fluid; name it with `reference_fluid` at the top of the file")
        if strangers:
            raise ValueError(f"the formula needs {', '.join(sorted(map(str, strangers)))}, which is not known here")
        if whole.has(sympy.nan, sympy.zoo, sympy.I):
            raise ValueError("with these numbers the formula divides by zero, or is not real")
