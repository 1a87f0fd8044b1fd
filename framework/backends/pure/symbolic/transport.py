"""Assembles a fluid's models of viscosity, conductivity and surface tension into functions for the compiler.

The equation of state is not derived again for them. What they need of it are inputs, which `solvers.transport` takes
from the fluid's own kernel: at the state, and at the *probes* that the models ask for.
"""

import dataclasses
from typing import Any

import sympy
from sympy import Expr

from ....definition import variables as s
from ....definition.record import Definition, Entry, Named, Transport
from ....definition.variables import Names, T, delta, evaluate, rho, tau, variables
from ....errors import FluidFileError
from ....hooks import Variables
from ....symbolic.equation import Equation
from ....symbolic.printing import function_of
from ..solvers.layout import LEAST_DP_DRHO
from ..solvers.transport_layout import FORMULAS, MAX_PROBES, PROBED
from .programs import Program, reduced

_THIN = 1e-30  # a reduced density at which only the second virial coefficient is left


class _Assembly:
    """The steps of one function, as they are written."""

    def __init__(self, definition: Definition, reference: Definition | None) -> None:
        self.names, self.reference = Names(), reference
        self.v = dataclasses.replace(variables(definition.constants), named=self._named)
        self.probes: dict[tuple[Expr, Expr], Any] = {}
        self.names.steps += reduced(self.v)

    def inputs(self) -> list[sympy.Symbol]:
        """Defines the properties of the state, and gives the symbols of `FORMULAS`."""
        known = {"T": T, "rho": rho, "cv": s.cv, "T_conformal": s.T_conformal, "rho_conformal": s.rho_conformal}
        R, x = self.v.R, type(FORMULAS)(*(known.get(name, sympy.Symbol(name)) for name in FORMULAS._fields))
        self.dp_drho = self._named(sympy.Piecewise((LEAST_DP_DRHO, x.A1 < LEAST_DP_DRHO - 1), (1 + x.A1, True)))
        self.names.steps += [
            (s.p, rho * R * T * (1 + x.A0)),
            (s.cp, s.cv + R * (1 + x.A2) ** 2 / self.dp_drho),
            (s.cp0, s.cv + R - R * x.A5),
            (s.dp_dT, rho * R * (1 + x.A2)),
            (s.s_residual, R * x.A4),
        ]
        if self.reference:
            self.names.steps.append((s.reference_molar_mass, sympy.Float(self.reference.constants.molar_mass)))
        return list(x)

    def sums(self, block: Transport) -> list[Expr]:
        """The sum of the block's first entry, of its first two, and so on, in SI units."""
        unit = sympy.Float(block.unit)
        return [unit * total for total in self._running(block.entries, dataclasses.replace(self.v, unit=unit))[1]]

    def viscosity(self, block: Transport | None) -> Expr:
        """Defines it for the models of conductivity. Without a model it is 0."""
        if not block:
            return sympy.S.Zero
        sums = self.sums(block)
        self.names.steps += [(s.dilute_viscosity, sums[0]), (s.viscosity, sums[-1])]
        return s.viscosity

    def _running(self, entries: tuple[Entry, ...], v: Variables) -> tuple[list[Expr], list[Expr]]:
        parts, sums = [], [sympy.S.Zero]
        for entry in entries:
            parts.append(v.named(evaluate(entry, dataclasses.replace(v, preceding=sums[-1]))))
            sums.append(v.named(sums[-1] + parts[-1]))
        return parts, sums[1:]

    def _named(self, value: Expr) -> Expr:
        """Whatever the value asks of the equation of state or of the reference fluid is put before it."""
        value = sympy.S(value)
        wanted = value.atoms(s.dp_drho, s.residual_viscosity, s.residual_conductivity)
        wanted |= value.free_symbols & {s.B_virial, s.dB_dT}
        return self.names(value.xreplace({x: self._supplied(x) for x in sorted(wanted, key=str)}))

    def _supplied(self, wanted: Expr) -> Expr:
        if wanted.is_Symbol:
            thin = _THIN * self.v.rho_reducing
            there = self._probe(T, thin)
            return there.A0 / thin if wanted == s.B_virial else (there.A2 - there.A0) / (thin * T)
        if wanted.func == s.dp_drho:
            at = wanted.args[0]
            return self.v.R * at * (self.dp_drho if at == T else 1 + self._probe(at, rho).A1)
        name = "viscosity" if wanted.func == s.residual_viscosity else "conductivity"
        return self._of_reference(name, *map(self._named, wanted.args))

    def _probe(self, *place: Expr) -> Any:
        if place not in self.probes:
            if len(self.probes) == MAX_PROBES:
                raise FluidFileError(f"the transport models need the equation at more than {MAX_PROBES} other states")
            self.probes[place] = type(PROBED)(*sympy.symbols([f"{x}_at_{len(self.probes)}" for x in PROBED._fields]))
        return self.probes[place]

    def _of_reference(self, name: str, T_there: Expr, rho_there: Expr) -> Expr:
        """Its parts, each minus its value at zero density, so that those of the dilute gas cancel in the symbols."""
        assert self.reference
        block, label = getattr(self.reference, name), self.reference.identity.label
        if block is None:
            raise FluidFileError(f"the reference_fluid, {label}, has no {name}")
        own = variables(self.reference.constants)

        def parts(density: Expr) -> list[Expr]:
            there = dataclasses.replace(
                own,
                T=T_there,
                tau=self.names(own.T_reducing / T_there),
                Tr=self.names(T_there / own.T_reducing),
                rho=density,
                delta=self.names(density / own.rho_reducing),
                rho_molar=density / own.molar_mass,
                unit=sympy.Float(block.unit),
                named=self.names,
            )
            return self._running(block.parts, there)[0]

        residual = sympy.Add(*parts(rho_there), *(-part for part in parts(sympy.S.Zero)))
        used = self.names.behind(residual, apart_from=(T_there, rho_there))
        if used.has(sympy.nan, sympy.zoo, s.dp_drho, *s.OF_EQUATION, *s.OF_VISCOSITY, *s.OF_REFERENCE[-2:]):
            message = "must follow from T and rho alone, and have a value at zero density"
            raise FluidFileError(f"the parts of the {name} of the reference_fluid, {label}, {message}")
        return block.unit * residual


def transport(equation: Equation, reference: Definition | None) -> dict[str, Program]:
    """The functions of `solvers.transport_layout`. A property without a model is 0."""
    definition, assembly = equation.definition, _Assembly(equation.definition, reference)
    inputs, viscosity = assembly.inputs(), assembly.viscosity(definition.viscosity)
    conductivity = assembly.sums(definition.conductivity)[-1] if definition.conductivity else sympy.S.Zero
    return _programs(assembly, "transport", inputs, [viscosity, conductivity])


def _programs(assembly: _Assembly, name: str, inputs: list[sympy.Symbol], results: list[Expr]) -> dict[str, Program]:
    steps, probed = assembly.names.steps, [symbol for probed in assembly.probes.values() for symbol in probed]
    programs: dict[str, Program] = {name: (function_of([*inputs, *probed], steps, results), 0)}
    if assembly.probes:
        places = [x for place in assembly.probes for x in place]
        if assembly.names.behind(sympy.Tuple(*places)).free_symbols - assembly.names.symbols - {T, rho, tau, delta}:
            raise FluidFileError("the temperature in a model's dp_drho must follow from T and rho alone")
        programs["probes"] = function_of([T, rho], steps, [len(assembly.probes), *places])
    return programs


def background(equation: Equation, reference: Definition | None, name: str) -> dict[str, Program]:
    """Viscosity or conductivity without its critical enhancement. The function's name tells what it needs."""
    definition, assembly = equation.definition, _Assembly(equation.definition, reference)
    assembly.v = dataclasses.replace(assembly.v, critical=lambda value, mixed=None: sympy.S.Zero)
    inputs, steps, result = assembly.inputs(), assembly.names.steps, assembly.viscosity(definition.viscosity)
    if name == "conductivity":
        assert definition.conductivity
        result = assembly.sums(definition.conductivity._replace(crossover=None))[-1]

    needed = set(result.free_symbols)
    for symbol, value in reversed(steps):
        if symbol in needed:
            needed = needed - {symbol} | value.free_symbols
    if needed.isdisjoint(symbol for probed in assembly.probes.values() for symbol in probed):
        assembly.probes.clear()
    kind = "conformal" if needed & {s.T_conformal, s.rho_conformal} else "of_equation"
    return _programs(assembly, "of_T_and_rho" if needed <= {T, rho} else kind, inputs, [result])


def enhancement(
    equation: Equation, reference: Definition | None, crossovers: tuple[str, ...], pc: float
) -> dict[str, Program]:
    """The critical part of conductivity in a mixture, at a given viscosity. The last of `crossovers` takes only pc."""
    assembly, block = _Assembly(equation.definition, reference), equation.definition.conductivity
    assert block
    inputs, entry, marked = assembly.inputs(), block.crossover, list[Expr]()
    assembly.names.steps.append((s.viscosity, inputs[FORMULAS.mixed_viscosity]))

    def critical(value: Expr, mixed: Expr | None = None) -> Expr:
        marked.extend(() if mixed is None else [block.unit * assembly.v.named(mixed)])
        return sympy.S.Zero

    assembly.v = dataclasses.replace(assembly.v, critical=critical)
    assembly.sums(block._replace(crossover=None))
    if not entry or entry.id not in crossovers:
        entry = None if marked else Entry("crossover", crossovers[-1], Named({"pc": pc}))
    crossover = sympy.Add(*assembly.sums(block._replace(parts=(), crossover=entry)))
    total = sympy.Add(*marked, inputs[FORMULAS.prefactor] * crossover)
    return _programs(assembly, "crossover", inputs, [total])


def surface_tension(equation: Equation, _reference: Definition | None) -> dict[str, Program]:
    """The function from T to surface tension."""
    assembly, block = _Assembly(equation.definition, None), equation.definition.surface_tension
    assert block
    sigma = assembly.sums(block)[-1]
    return {"surface_tension": function_of([T], assembly.names.steps, [sigma])}
