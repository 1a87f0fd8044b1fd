"""A fluid's compiled form: its kernels and curves, from the cache or built, bound to the shared solvers."""

import functools
from pathlib import Path
from typing import Any, NamedTuple

from ...compiler.calls import Array, Kernel
from ...definition.record import Definition
from ...disk import cache
from ...quantities.properties import KERNELS
from ..derived_layout import JACOBIAN
from . import on_demand, transport
from .binding import Binding, coldest, solver_code
from .compiling import Formulas
from .phases import Critical, Region
from .routes import HOMOGENEOUS, ON_BRANCH, route
from .solvers import layout as L
from .starts import with_starts


class _Survey(NamedTuple):
    regions: list[Region]
    guesses: list[Array]
    density_limit: float


@functools.cache
def _survey_digest() -> str:
    package = Path(__file__).parent
    return cache.source_digest(
        [package / name for name in ("phases", "solvers", "../solvers", "binding.py", "starts.py")]
    )


def _thermodynamic(equation: Any) -> Any:
    from .symbolic import programs

    return programs.thermodynamic(equation)


class Engine:
    """What is not needed for a first state is compiled when first used.

    `reference` is the definition's `reference_fluid`.
    """

    def __init__(self, definition: Definition, reference: Definition | None = None) -> None:
        self.definition, self.label, self.formulas = definition, definition.identity.label, Formulas(definition)
        self.code = self.formulas.kernels("kernels", _thermodynamic, definition.melting)
        if definition.melting_below:
            self.code |= on_demand.lines(self.formulas, "freezing")
        self._key = self.formulas.digest(definition.melting, definition.range, coldest(definition), _survey_digest())
        survey = cache.fetch("fluid", self._key, self._survey)
        self.bindings = [
            Binding(definition, self.code, *parts) for parts in zip(survey.regions, survey.guesses, strict=True)
        ]
        for binding in self.bindings:
            binding.table.rho_max = survey.density_limit
        self.regions, self.critical = survey.regions, survey.regions[0].apex
        self.transport = transport.Models(self.formulas, self.bindings[0], reference, lambda x: Engine(x).bindings[0])
        self._kernels: dict[tuple[Any, ...], Kernel] = {}
        self._starts: dict[tuple[str, str], L.Fluid] = {}
        self.offsets = (0.0, 0.0)
        self.pseudo_pure, self.glides = definition.saturation is not None, False
        if lines := definition.saturation:
            self.critical, self.glides = Critical(*lines.critical), lines.bubble[:3] != lines.dew[:3]
            self.bindings[0].with_lines(self.lines[0], self.lines[1], lines.cricondentherm.T)

    @property
    def coldest_line(self) -> float:
        """The lowest temperature at which it has saturated states."""
        return float(max(self.bindings[0].table.T_low, self.bindings[0].table.T_lines_low))

    def shift(self, h: float, s: float) -> None:
        """Add these to h and s, before any state is solved from either."""
        assert not self._starts
        self.offsets = (self.offsets[0] + h, self.offsets[1] + s)
        for binding in self.bindings:
            binding.table.h_offset, binding.table.s_offset = self.offsets

    @functools.cached_property
    def lines(self) -> list[Kernel]:
        """From T to a prescribed bubble pressure with two derivatives, and likewise the dew pressure."""
        code = on_demand.lines(self.formulas, "boiling")
        return [Kernel(code[name], 1, 3) for name in ("bubble", "dew")]

    def formula(self, name: str, order: int) -> Kernel:
        """See `on_demand.of_fluid`."""
        if ("formula", name, order) not in self._kernels:
            self._kernels["formula", name, order] = on_demand.of_fluid(self.formulas, name, order)
        return self._kernels["formula", name, order]

    def _survey(self) -> _Survey:
        from .phases.expansion import survey
        from .phases.isotherms import Isotherms

        definition, code = self.definition, self.code
        prescribed = Kernel(code["saturation"], 1, 2) if "saturation" in code else None
        reduced_derivatives = Kernel(code["helmholtz"], 2, len(KERNELS["reduced_derivatives"]))
        isotherms = Isotherms(
            definition.constants.gas_constant, *definition.constants.reducing, reduced_derivatives, prescribed
        )
        regions = survey(isotherms, coldest(definition))
        bindings = [Binding(definition, code, region) for region in regions]
        return _Survey(regions, [binding.solved_guesses() for binding in bindings], bindings[0].density_limit())

    def source(self) -> str:
        """The generated Python of its kernels."""
        return "\n".join(map(self.formulas.source, (_thermodynamic, self.transport.programs)))

    def solver(self, pair: tuple[str, str], extrapolate: bool, phase: str | None = None) -> Kernel:
        """The kernel from the pair to its route's outputs; `phase` picks a root."""
        key = (pair, extrapolate, phase)
        if key not in self._kernels:
            kernel = self._ordinary(pair, extrapolate, phase)
            if phase and phase != HOMOGENEOUS and pair not in ON_BRANCH:
                kernel = self._with_fallback("fallbacks", "metastable", pair, kernel, kernel.outputs)
            elif not phase and "q" not in pair:
                if self.pseudo_pure and pair != ("T", "p"):
                    kernel = self._with_fallback("pseudo_pure", "any_pair", pair, kernel, len(L.SOLVED))
                if extrapolate:
                    kernel = self._with_fallback("fallbacks", "below_the_curve", pair, kernel, kernel.outputs)
            self._kernels[key] = kernel
        return self._kernels[key]

    def first_pass(self, pair: tuple[str, str], extrapolate: bool) -> Kernel | None:
        """As `solver` with the option FIRST_PASS, for the pairs that have patches of starting points."""
        whole = self.solver(pair, extrapolate)
        if pair not in self._starts or self.pseudo_pure:
            return None
        return whole.with_option(whole.option | L.FIRST_PASS)

    def _ordinary(self, pair: tuple[str, str], extrapolate: bool, phase: str | None) -> Kernel:
        module, name, sought, outputs = route(pair, phase, self.pseudo_pure)
        option = L.EXTRAPOLATE * extrapolate | L.LIQUID_ROOT * (phase == "liquid") | sought << L.KIND_SHIFT
        code = solver_code(module, name)
        if "q" in pair or len(self.bindings) == 1:
            table = self._started(pair) if sought != L.P else self.bindings[0].table
            return Kernel(code, len(pair), len(outputs), table, option)
        both = L.TwoRegions(solver=code, cold=self.bindings[0].table, hot=self.bindings[1].table)
        return Kernel(solver_code("two_regions", "colder_first"), len(pair), len(L.SOLVED), both, option)

    def _with_fallback(self, module: str, name: str, pair: tuple[str, str], first: Kernel, outputs: int) -> Kernel:
        given = [L.VARIABLES[name] for name in pair]
        table = L.Fallback(solver=first.code, solver_table=first.table, fluid=self.bindings[0].table, given=given)
        return Kernel(solver_code(module, name), first.inputs, outputs, table, first.option)

    def _started(self, pair: tuple[str, str]) -> L.Fluid:
        if pair not in self._starts:
            self._starts[pair] = with_starts(self.bindings[0], pair, self._key)
        return self._starts[pair]

    def properties(self, kernel: str, option: int) -> Kernel:
        """The kernel from T, p, rho and q to the properties that the table gives it, or to a derivative."""
        if (kernel, option) not in self._kernels:
            if kernel in transport.KERNELS:
                found = self.transport.kernel(kernel, option)
            elif kernel in ("dilute", "curvature"):
                found = self.formula(kernel, 0 if kernel == "dilute" else L.HIGHEST_ORDER - 1)
            elif kernel == "ends":
                found = self.bindings[0].kernel(
                    "pseudo_pure" if self.pseudo_pure else "dome", kernel, len(L.STATE), len(L.ENDS)
                )
            else:
                outputs = len(KERNELS[kernel]) if kernel in KERNELS else len(JACOBIAN) if kernel == "jacobian" else 1
                found = self.bindings[0].kernel("properties", kernel, len(L.STATE), outputs, option)
            self._kernels[kernel, option] = found
        return self._kernels[kernel, option]

    def melting_pressure(self, T: Any, solid: str = "above") -> Any:
        binding = self.bindings[0]
        return (binding.melting_pressure(T) if solid == "above" else binding.freezing_pressure(T))[()]
