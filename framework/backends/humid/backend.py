"""A humid gas, behind the common protocol."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from ... import statuses as S
from ...backend import PHASES, Backend, Options, Point
from ...compiler.calls import Kernel
from ...definition import catalog, kinds, references
from ...definition.mixtures import files
from ...errors import FluidFileError, Remedy, unknown
from ...quantities.conventions import Range
from ...quantities.numbers import Value
from ...quantities.units import quantity
from ...refusals import Failure, two_temperatures
from ..compiled import Step, once
from ..derived_layout import JACOBIAN
from ..from_file import FileBackend, in_si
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


class HumidBackend(FileBackend):
    package = "humid"
    inputs = tuple(
        ("T", "p", b) if a == "T" else ("p", a, b)
        for a, b in sorted(itertools.combinations(L.KINDS, 2), key=lambda pair: pair != _USUAL)
        if not (a in L.MOISTURES and b in L.MOISTURES)
    )
    payload = L.POINT[4:]
    properties = frozenset(_KERNEL_OF)

    def __init__(self, file: Mapping[str, Any], entropy: str = "helmholtz", steam: str = "dilute") -> None:
        super().__init__(file["name"], file)
        chosen = {"entropy": entropy, "steam": steam}
        for option, value in chosen.items():
            if not isinstance(value, str) or value not in _OPTIONS[option]:
                raise FluidFileError(unknown(option, value, _OPTIONS[option]), cause="no-option")
        unusual = ", ".join(f"{value} {option}" for option, value in chosen.items() if value != _OPTIONS[option][0])
        self._steam, span, reach = steam, file["range"], file["reach"]
        self.range = Range(*(in_si(span, key) for key in Range._fields))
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
            T_triple=in_si(file["ice"], "T_max"),
            p_min=in_si(span, "p_min"),
            y_max=span["humidity_ratio_max"] / (file["mass_ratio"] + span["humidity_ratio_max"]),
            T_floor=in_si(reach, "T_min"),
            T_ceiling=in_si(reach, "T_max"),
        )

    @once
    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        option = option_of(options.extrapolate, *(L.KINDS.index(name) for name in inputs if name != "p"))
        return self._step("solvers.from_inputs", len(inputs), L.SOLVED, self._table, option)

    @once
    def step(self, name: str, limits: str) -> Step:
        kernel = _KERNEL_OF.get(name, "jacobian")
        table = self._with_transport() if kernel == "transport" else self._table
        step = self._step(f"properties.{kernel}", len(L.POINT), L.KERNELS.get(kernel, JACOBIAN), table)
        return step._replace(sparing=kernel == "amounts")

    @once
    def _with_transport(self) -> L.Humid:
        block = self._file["transport"]
        calls = dict(zip(("gas_state", "gas_transport"), _calls(block["gas"], ("T", "p")), strict=True))
        if self._steam == "saturated":
            calls |= zip(("steam_state", "steam_transport"), _calls(block["saturated_steam"], ("p", "q")), strict=True)
        water = self._water.step("viscosity", "none").kernel.table
        return self._table.replace(**self._formulas("mixing"), water=water, **calls)

    def _intermediates(self, T: Value, p: Value) -> dict[str, Value]:
        """The file's functions of T with their slopes (d_NAME), and what saturation rests on, in SI per mole."""
        kernel, names, _ = self._step("properties.intermediates", 2, L.INTERMEDIATES, self._table)
        found = dict(zip(names, kernel(T, p), strict=True))
        jets = Kernel(self._table.of_T, 1, 3 * len(self._file["of_T"]))(T)
        for k, name in enumerate(self._file["of_T"]):
            found[name], found[f"d_{name}"] = jets[3 * k : 3 * k + 2]
        return found

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        failure, given = super().diagnose(inputs, values, options), dict(zip(inputs, values, strict=True))
        if given.get("relative_humidity", 0) > _NO_FRACTION and not options.extrapolate:
            return Failure(S.SUPERSATURATED, "this is beyond saturation", remedy=(_A_FRACTION,), is_sole_remedy=True)
        match failure.status:
            case S.TWO_SOLUTIONS if "T" in given:
                words = f"two states have these values, with the water fractions {failure.T:.6g} and {failure.p:.6g}"
                return Failure(failure.status, words, {"lower": failure.T, "upper": failure.p})
            case S.TWO_SOLUTIONS:
                return two_temperatures(failure.p, failure.T)._replace(remedy=())
            case S.TOO_HUMID:
                most = self._file["range"]["humidity_ratio_max"]
                return Failure(S.TOO_HUMID, f"its humidity ratio would be above {most:g}", {"humidity_ratio_max": most})
            case S.TOO_THIN:
                return Failure(S.TOO_THIN, f"p is below p_min = {self._table.p_min:g} Pa", {"p_min": self._table.p_min})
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
