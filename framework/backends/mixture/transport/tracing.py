"""Runs a plugin's model on symbols, and records its steps."""

import functools
from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Expr

from ....compiler.tables import Formula
from ....definition import registry
from ....errors import FluidFileError
from ....hooks import Correlation, MixedFluid, MixtureVariables
from ....symbolic.printing import function_of
from .steps import EACH, STATE, Plan, Solve, Step, Variable

_THIN = 1e-30  # kg/m³; nothing is left here of any term in the density


class _Trace:
    def __init__(self) -> None:
        self.steps: list[Step | Solve] = []
        self.formulas: dict[str, Formula] = {}
        self.constants: dict[Variable, tuple[str, str]] = {}
        self.variables: dict[sympy.Symbol, Variable] = {}
        self._done: dict[Any, Any] = {}

    def symbol(self, name: str, index: str = "") -> sympy.Symbol:
        symbol = sympy.Symbol(f"{name}_{index}")
        self.variables[symbol] = Variable(name, index)
        return symbol

    def _indices(self, *values: Expr) -> str:
        found = "".join(self.variables[x].over for value in values for x in value.free_symbols)
        return "ij" if "j" in found else found[:1]

    def _new(self, index: str) -> sympy.Symbol:
        return self.symbol(f"v{len(self.variables)}", index)

    def _formula(self, value: Expr) -> tuple[str, tuple[Variable, ...]]:
        inputs, name = sorted(value.free_symbols, key=str), f"formula_{len(self.formulas)}"
        self.formulas[name] = Formula(function_of(inputs, [], [value]))
        return name, tuple(self.variables[x] for x in inputs)

    def _step(self, value: Expr, index: str, distinct: bool = False) -> sympy.Symbol:
        if (key := (value, index, distinct)) not in self._done:
            self._done[key], (function, inputs) = self._new(index), self._formula(value)
            self.steps.append(Step(function, "", inputs, (self.variables[self._done[key]],), distinct))
        return self._done[key]

    def named(self, value: Any) -> Expr:
        value = sympy.S(value)
        return value if value.is_Symbol else self._step(value, self._indices(value))

    def j(self, value: Expr) -> Expr:
        own = {x: self.variables[x] for x in value.free_symbols}
        return value.xreplace({x: self.symbol(name, "j") for x, (name, index) in own.items() if index == "i"})

    def sum(self, value: Expr) -> Expr:
        if not self._indices(value):
            raise FluidFileError("a sum over the components must have a component's value in it")
        return self._step(value, "")

    def sum_of_others(self, value: Expr) -> Expr:
        return self._step(value, "i", distinct=True)

    def solve(self, diagonal: Expr, others: Expr) -> Expr:
        if (key := ("solve", diagonal, others)) not in self._done:
            given, self._done[key] = self.variables[self.named(diagonal)], self._new("i")
            self.steps.append(Solve(given, *self._formula(others), self.variables[self._done[key]]))
        return self._done[key]

    def call(self, owner: str, function: str, inputs: Sequence[Any], count: int = 1) -> list[Expr]:
        given = tuple(self.variables[self.named(x)] for x in inputs)
        if (key := (owner, function, given)) not in self._done:
            self._done[key] = [
                self._new("i" if owner == EACH or any(x.over for x in given) else "") for _ in range(count)
            ]
            self.steps.append(Step(function, owner, given, tuple(self.variables[x] for x in self._done[key])))
        return self._done[key]

    def constant(self, owner: str, name: str) -> Expr:
        symbol = self.symbol(f"{owner}_{name.replace('.', '_')}", "i" if owner == EACH else "")
        self.constants[self.variables[symbol]] = (owner, name)
        return symbol

    def component(self, owner: str) -> MixedFluid:
        """The kernels take densities per mass, each by the molar mass of its own file."""
        call, constant = functools.partial(self.call, owner), functools.partial(self.constant, owner)
        state, M = {name: self.symbol(name) for name in STATE}, constant("molar_mass")

        def correlation(name: str) -> Correlation:
            own, T_min, T_max, rho_max, slope = (
                constant(f"{name}.{x}") for x in ("molar_mass", "T_min", "T_max", "rho_max", "rho_slope")
            )
            return Correlation(
                T_min,
                T_max,
                densest=lambda T: (rho_max + slope * T) / own,
                dilute=lambda T: call(name, [T, _THIN])[0],
                background=lambda T, rho: call(name, [T, rho * own])[0],
            )

        def conformal(T: Expr, rho: Expr) -> tuple[Expr, Expr]:
            found = call("conformal", [T, rho * M, state["alpha"], state["A0"]], 2)
            return found[0], self.named(found[1] / M)

        def enhancement(T: Expr, rho: Expr, viscosity: Expr) -> Expr:
            mixed = [*(state[x] for x in ("A0", "A1", "A2", "cv")), viscosity, state["T"] * state["rho"] / (T * rho)]
            return call("enhancement", [T, rho * constant("conductivity.molar_mass"), *mixed])[0]

        def saturated(T: Expr) -> tuple[Expr, Expr, Expr]:
            own, (liquid, vapor) = constant("surface_tension.molar_mass"), call("coexistence", [T, 0], 2)
            return call("surface_tension", [T, 0, 0, 0])[0], liquid / own, vapor / own

        return MixedFluid(
            M,
            constant("T_reducing"),
            constant("rho_reducing"),
            correlation("viscosity"),
            correlation("conductivity"),
            correlation("surface_tension"),
            cp0=lambda T: call("cp0", [T])[0],
            conformal=conformal,
            enhancement=enhancement,
            saturated=saturated,
        )


@functools.cache
def traced(model: str, roles: tuple[str, ...]) -> tuple[Plan, dict[str, Formula]]:
    """The steps of a model, and their formulas. `roles` are those of the substitutes."""
    trace = _Trace()
    variables = MixtureVariables(
        **{name: trace.symbol(name) for name in ("T", "rho", "T_reducing", "rho_reducing", "rho_vapor")},
        x=trace.symbol("x", "i"),
        y=trace.symbol("y", "i"),
        i=trace.component(EACH),
        substitutes={role: trace.component(role) for role in roles},
        **{name: getattr(trace, name) for name in ("j", "named", "sum", "sum_of_others", "solve")},
    )
    result = trace.variables[trace.named(registry.model_named("mixture-transport", model).formula(variables))]
    if result.over:
        raise FluidFileError(f"the mixture transport model {model!r} must sum over the components")
    read = {x.name for step in trace.steps for x in step.inputs}
    constants = {variable: what for variable, what in trace.constants.items() if variable.name in read}
    return Plan(tuple(trace.steps), constants, result), trace.formulas
