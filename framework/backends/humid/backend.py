"""A humid gas, behind the common protocol."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from ... import statuses as S
from ...backend import PHASES, Backend, Options, Point
from ...compiler.calls import Kernel
from ...compiler.loader import shared_function
from ...compiler.tables import MachineCode
from ...definition import catalog, kinds, references
from ...definition.mixtures import files
from ...errors import FluidFileError, Remedy, unknown
from ...quantities.conventions import Range
from ...quantities.formatting import shown
from ...quantities.numbers import Value
from ...quantities.units import quantity
from ...refusals import Failure
from ..compiled import CompiledBackend, Step
from ..derived_layout import JACOBIAN
from ..file_formulas import formulas_of
from ..pure.backend import PureBackend
from ..pure.build import Engine
from ..regions.backend import RegionsBackend
from ..solvers.layout import option_of
from . import layout as L

_OPTIONS = {"entropy": ("helmholtz", "tabulated"), "steam": ("dilute", "saturated")}
_USUAL = ("T", "relative_humidity")
_KERNEL_OF = {name: kernel for kernel, names in L.KERNELS.items() for name in names}
_NO_FRACTION = 1.5  # a relative humidity above this is likelier in per cent than meant for extrapolation
_A_FRACTION = Remedy("A relative humidity is a fraction: 0.5, not 50.")


class HumidBackend(CompiledBackend):
    inputs = tuple(
        ("T", "p", b) if a == "T" else ("p", a, b)
        for a, b in sorted(itertools.combinations(L.KINDS, 2), key=lambda pair: pair != _USUAL)
        if not (a in L.MOISTURES and b in L.MOISTURES)
    )
    payload = L.POINT[4:]
    properties = frozenset(_KERNEL_OF)

    def __init__(self, file: Mapping[str, Any], entropy: str = "helmholtz", steam: str = "dilute") -> None:
        super().__init__()
        chosen = {"entropy": entropy, "steam": steam}
        for option, value in chosen.items():
            if not isinstance(value, str) or value not in _OPTIONS[option]:
                raise FluidFileError(unknown(option, value, _OPTIONS[option]), cause="no-option")
        unusual = ", ".join(f"{value} {option}" for option, value in chosen.items() if value != _OPTIONS[option][0])
        self._steam = steam
        self._file, span, reach = file, file["range"], file["reach"]
        self.range = Range(*(quantity(span[key], "K" if key[0] == "T" else "Pa") for key in Range._fields))
        self.attributes = {"name": file["name"] + f" ({unusual})" * bool(unusual), "intermediates": self._intermediates}
        liquid = files.find(file["liquid"], paths=False)
        water = kinds.backend_of(liquid, {}) if isinstance(liquid, kinds.KindFile) else None
        if not isinstance(water, RegionsBackend):
            raise FluidFileError(f"liquid must name a formulation of the kind regions, and {file['liquid']} is not one")
        self._water = water
        self._table = L.Humid(
            **self._formulas("thermodynamic"),
            **self._formulas("tabulated_entropy") if entropy == "tabulated" else {},
            **self.range._asdict(),
            water=water.step("h", "range").kernel.table,
            R=quantity(file["gas_constant"], "J/(mol K)"),
            gas_mass=quantity(file["molar_masses"]["gas"], "kg/mol"),
            water_mass=quantity(file["molar_masses"]["vapor"], "kg/mol"),
            mass_ratio=file["mass_ratio"],
            T_triple=quantity(file["ice"]["T_max"], "K"),
            p_min=quantity(span["p_min"], "Pa"),
            y_max=span["humidity_ratio_max"] / (file["mass_ratio"] + span["humidity_ratio_max"]),
            T_floor=quantity(reach["T_min"], "K"),
            T_ceiling=quantity(reach["T_max"], "K"),
        )
        self._steps: dict[Any, Step] = {}

    def _formulas(self, name: str, *arguments: Any) -> dict[str, MachineCode]:
        return formulas_of("humid", name, self._file, *arguments)

    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        if (inputs, options) not in self._steps:
            first, second = (L.KINDS.index(name) for name in inputs if name != "p")
            option = option_of(options.extrapolate, first, second)
            code = shared_function("backends.humid.solvers", "from_inputs")
            self._steps[inputs, options] = Step(Kernel(code, len(inputs), len(L.SOLVED), self._table, option), L.SOLVED)
        return self._steps[inputs, options]

    def step(self, name: str, limits: str) -> Step:
        kernel = _KERNEL_OF.get(name, "jacobian")
        if kernel not in self._steps:
            names, code = L.KERNELS.get(kernel, JACOBIAN), shared_function("backends.humid.properties", kernel)
            table = self._with_transport() if kernel == "transport" else self._table
            self._steps[kernel] = Step(Kernel(code, len(L.POINT), len(names), table), names, kernel == "amounts")
        return self._steps[kernel]

    def _with_transport(self) -> L.Humid:
        block = self._file["transport"]
        calls = dict(zip(("gas_state", "gas_transport"), _calls(block["gas"], ("T", "p")), strict=True))
        if self._steam == "saturated":
            calls |= zip(("steam_state", "steam_transport"), _calls(block["saturated_steam"], ("p", "q")), strict=True)
        water = self._water.step("viscosity", "none").kernel.table
        return self._table.replace(**self._formulas("transport"), water=water, **calls)

    def _intermediates(self, T: Value, p: Value) -> dict[str, Value]:
        """The file's functions of T with their slopes (d_NAME), and what saturation rests on, in SI per mole."""
        code, names = shared_function("backends.humid.properties", "intermediates"), self._file["of_T"]
        found = dict(zip(L.INTERMEDIATES, Kernel(code, 2, len(L.INTERMEDIATES), self._table)(T, p), strict=True))
        jets = Kernel(self._table.of_T, 1, 3 * len(names))(T)
        return found | {
            prefix + name: jets[3 * k + n] for k, name in enumerate(names) for n, prefix in enumerate(("", "d_"))
        }

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        failure, given = super().diagnose(inputs, values, options), dict(zip(inputs, values, strict=True))
        if given.get("relative_humidity", 0) > _NO_FRACTION and not options.extrapolate:
            return Failure(S.SUPERSATURATED, "this is beyond saturation", remedy=(_A_FRACTION,), is_sole_remedy=True)
        match failure.status:
            case S.TWO_SOLUTIONS if "T" in given:
                words = f"two states have these values, with the water fractions {failure.T:.6g} and {failure.p:.6g}"
                return Failure(failure.status, words, {"lower": failure.T, "upper": failure.p})
            case S.TWO_SOLUTIONS:
                words = f"two states have these values, at {shown(T=failure.p)} and at {shown(T=failure.T)}"
                return Failure(failure.status, words, {"T_lower": failure.p, "T_upper": failure.T})
            case S.TOO_HUMID:
                most = self._file["range"]["humidity_ratio_max"]
                return Failure(
                    failure.status, f"its humidity ratio would be above {most:g}", {"humidity_ratio_max": most}
                )
            case S.TOO_THIN:
                return Failure(
                    failure.status, f"p is below p_min = {self._table.p_min:g} Pa", {"p_min": self._table.p_min}
                )
        return failure

    def gas_constants(self, point: Point) -> tuple[Value, Value]:
        mass = float(self._table.gas_mass) * (1.0 - point[4]) + float(self._table.water_mass) * point[4]
        return mass, float(self._table.R) / mass

    def phase(self, point: Point) -> Any:
        return (point[0] == point[0]) * PHASES.index("vapor")

    def facts(self) -> list[tuple[str, str]]:
        most = self._file["range"]["humidity_ratio_max"]
        limits = f"from {self._table.p_min:g} Pa, and up to a humidity ratio of {most:g}"
        return [("further limits", limits), ("transport", self._file["transport"]["source"])]

    chain = Backend.chain  # a chain has two inputs


def _calls(name: str, inputs: tuple[str, str]) -> list[L.Call]:
    """A pure fluid's solver, and its kernel of viscosity and conductivity."""
    file = references.attached(catalog.find(name, paths=False))
    fluid = PureBackend(Engine(file.definition, references.reference_of(file)))
    kernels = fluid.solver(inputs, Options(extrapolate=True)).kernel, fluid.step("viscosity", "none").kernel
    return [L.Call(kernel.code, kernel.table, kernel.option) for kernel in kernels]
