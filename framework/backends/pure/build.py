"""A fluid's compiled form: its kernels and curves, from the cache or built, bound to the shared solvers."""

import functools
import inspect
from pathlib import Path
from typing import Any, NamedTuple

from ...compiler.calls import Array, Kernel
from ...definition.record import Definition
from ...disk import cache
from ...quantities.properties import KERNELS
from ..compiled import once
from ..derived_layout import JACOBIAN
from . import transport
from .binding import Binding, coldest, solver_code
from .compiling import Formulas
from .phases import Critical, Region
from .routes import HOMOGENEOUS, route
from .solvers import layout as L
from .solvers.transport_layout import Conformal, Transport
from .starts import with_starts

OUTPUTS = KERNELS | {"ends": L.ENDS._fields, "jacobian": JACOBIAN, "derivative": ("derivative",)}
"""Of each kernel of properties."""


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


class Engine:
    """What is not needed for a first state is compiled when first used.

    `reference` is the definition's `reference_fluid`.
    """

    def __init__(self, definition: Definition, reference: Definition | None = None) -> None:
        self.definition, self.label, self.formulas = definition, definition.identity.label, Formulas(definition)
        self.code = self.formulas.kernels("programs.thermodynamic", records=definition.melting)
        if definition.melting_below:
            self.code |= self.formulas.kernels("lines.freezing", records=definition.melting_below)
        self._key = self.formulas.digest(definition.melting, definition.range, coldest(definition), _survey_digest())
        survey = cache.fetch("fluid", self._key, self._survey)
        parts = zip(survey.regions, survey.guesses, strict=True)
        self.bindings = [Binding(definition, self.code, *own) for own in parts]
        for binding in self.bindings:
            binding.table.rho_max = survey.density_limit
        self.regions, self.critical = survey.regions, survey.regions[0].apex
        self.reference, self.table, self.made = reference, self.bindings[0].table, dict[Any, Any]()
        self._starts: dict[tuple[str, str], L.Fluid] = {}
        self.offsets = (0.0, 0.0)
        self.pseudo_pure, self.glides = definition.saturation is not None, False
        if lines := definition.saturation:
            self.critical, self.glides = Critical(*lines.critical), lines.bubble[:3] != lines.dew[:3]
            self.bindings[0].with_lines(self.lines[0], self.lines[1], lines.cricondentherm.T)

    @property
    def coldest_line(self) -> float:
        """The lowest temperature at which it has saturated states."""
        return float(max(self.table.T_low, self.table.T_lines_low))

    def shift(self, h: float, s: float) -> None:
        """Add these to h and s, before any state is solved from either."""
        assert not self._starts
        self.offsets = (self.offsets[0] + h, self.offsets[1] + s)
        for binding in self.bindings:
            binding.table.h_offset, binding.table.s_offset = self.offsets

    @functools.cached_property
    def lines(self) -> list[Kernel]:
        """From T to a prescribed bubble pressure with two derivatives, and likewise the dew pressure."""
        code = self.formulas.kernels("lines.boiling", records=self.definition.saturation)
        return [Kernel(code[name], 1, 3) for name in ("bubble", "dew")]

    @once
    def formula(self, name: str, order: int) -> Kernel:
        """`helmholtz`, `curvature` or `dilute` of `symbolic.slopes`."""
        code = self.formulas.kernels(f"slopes.{name}", order)[name]
        if name in KERNELS:
            return Kernel(code, len(L.STATE), len(KERNELS[name]) * (order + 1 if name == "dilute" else 1))
        return Kernel(code, 4, len(L.helmholtz_orders(order)))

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
        derived = self.formulas.derived
        with cache.exclusive():
            programs = {**derived("programs.thermodynamic"), **derived("transport.transport", self.reference)}
        functions = {name: f if callable(f) else f[0] for name, f in programs.items()}
        return "\n".join(inspect.getsource(f).replace(f.__name__, name, 1) for name, f in functions.items())

    @once
    def solver(self, pair: tuple[str, str], extrapolate: bool, phase: str | None = None) -> Kernel:
        """The kernel from the pair to its route's outputs; `phase` picks a root."""
        kernel = self._ordinary(pair, extrapolate, phase)
        if phase and phase != HOMOGENEOUS and pair != ("T", "p"):
            kernel = self._with_fallback("fallbacks", "metastable", pair, kernel, kernel.outputs)
        elif not phase and "q" not in pair:
            if self.pseudo_pure and pair != ("T", "p"):
                kernel = self._with_fallback("pseudo_pure", "any_pair", pair, kernel, len(L.SOLVED))
            if extrapolate:
                kernel = self._with_fallback("fallbacks", "below_the_curve", pair, kernel, kernel.outputs)
        return kernel

    def first_pass(self, pair: tuple[str, str], extrapolate: bool) -> Kernel | None:
        """As `solver` with the option FIRST_PASS, for the pairs that have patches of starting points."""
        whole = self.solver(pair, extrapolate, None)
        if pair not in self._starts or self.pseudo_pure:
            return None
        return whole.with_option(whole.option | L.FIRST_PASS)

    def _ordinary(self, pair: tuple[str, str], extrapolate: bool, phase: str | None) -> Kernel:
        module, name, sought, outputs = route(pair, phase, self.pseudo_pure)
        option = L.EXTRAPOLATE * extrapolate | L.LIQUID_ROOT * (phase == "liquid") | sought << L.KIND_SHIFT
        code = solver_code(module, name)
        if "q" in pair or len(self.bindings) == 1:
            table = self._started(pair) if sought != L.P else self.table
            return Kernel(code, len(pair), len(outputs), table, option)
        both = L.TwoRegions(solver=code, cold=self.table, hot=self.bindings[1].table)
        return Kernel(solver_code("two_regions", "colder_first"), len(pair), len(L.SOLVED), both, option)

    def _with_fallback(self, module: str, name: str, pair: tuple[str, str], first: Kernel, outputs: int) -> Kernel:
        given = [L.VARIABLES[name] for name in pair]
        table = L.Fallback(solver=first.code, solver_table=first.table, fluid=self.table, given=given)
        return Kernel(solver_code(module, name), first.inputs, outputs, table, first.option)

    def _started(self, pair: tuple[str, str]) -> L.Fluid:
        if pair not in self._starts:
            self._starts[pair] = with_starts(self.bindings[0], pair, self._key)
        return self._starts[pair]

    @once
    def properties(self, kernel: str, option: int) -> Kernel:
        """The kernel from T, p, rho and q to its `OUTPUTS`. A transport model's option picks its limits."""
        if kernel in ("dilute", "curvature"):
            return self.formula(kernel, 0 if kernel == "dilute" else L.HIGHEST_ORDER - 1)
        table: Any = self.table
        module = "properties" if kernel != "ends" else "pseudo_pure" if self.pseudo_pure else "dome"
        if kernel in ("transport", "transport_ratios", "surface_tension"):
            module, models = "transport", kernel.removesuffix("_ratios")
            table = self.transport(models)[0]
            for slot, name in zip(("first", "second"), KERNELS[models], strict=False):
                setattr(table, slot, transport.within(self.definition, name, option))
        return Kernel(solver_code(module, kernel), len(L.STATE), len(OUTPUTS[kernel]), table, option)

    def transport(self, program: str, *arguments: Any) -> tuple[Transport, str]:
        """A table with the formulas of a program of `symbolic.transport`, and their name."""
        blocks = self.definition.viscosity, self.definition.conductivity, self.definition.surface_tension
        code = self.formulas.kernels(f"transport.{program}", self.reference, *arguments, records=blocks)
        table = Transport(fluid=self.table, probes=code.pop("probes", None))
        ((name, table.formulas),) = code.items()
        if self.reference and name in ("transport", "conformal"):
            table.conformal, table.conformal_table = solver_code("conformal", "conformal_state"), self._conformal()
        return table, name

    @once
    def _conformal(self) -> Conformal:
        assert self.reference
        other = Engine(self.reference)
        (T, _, rho), its = self.regions[0].apex, other.regions[0].apex
        return Conformal(reference=other.table, T_ratio=its.T / T, rho_ratio=its.rho / rho, rho_critical=rho)

    def melting_pressure(self, T: Any, solid: str = "above") -> Any:
        binding = self.bindings[0]
        return (binding.melting_pressure(T) if solid == "above" else binding.freezing_pressure(T))[()]
