"""A formulation in regions, behind the common protocol."""

import copy
from collections.abc import Mapping, Sequence
from typing import Any, Self

from ... import statuses as S
from ...backend import Boundary, Options, Point
from ...compiler.calls import Kernel
from ...compiler.loader import shared_function
from ...compiler.tables import MachineCode
from ...quantities.conventions import Critical, Range
from ...quantities.formatting import shown
from ...quantities.pairs import PAIRS
from ...quantities.units import quantity
from ...refusals import DROP_PHASE, EXTRAPOLATE, Failure, two_temperatures
from ..compiled import CompiledBackend, Step
from ..derived_layout import JACOBIAN
from ..file_formulas import formulas_of
from ..solvers.layout import option_of
from . import layout as L
from .starts import dense_starts, starts

_FIRST = {"T": "isotherm.from_T", "p": "isobar.from_p", "rho": "pairs.from_others", "h": "pairs.from_others"}
_OWN_SOLVERS: dict[tuple[str, ...], str] = {
    ("T", "p"): "isotherm.from_T_p",
    **{(x, "q"): f"pairs.from_{x}_q" for x in ("T", "p", "rho")},
}
_ROOTS = {None: 0, "liquid": L.LIQUID_ROOT, "vapor": L.VAPOR_ROOT}


def _shared(path: str) -> MachineCode:
    module, name = path.split(".")
    return shared_function(f"backends.regions.{module}", name)


class RegionsBackend(CompiledBackend):
    inputs = PAIRS
    payload = L.POINT[4:]
    boundary = Boundary.CURVE
    choices = {"phase": (("T", "p"), ("p", "h"), ("p", "s"))}  # noqa: RUF012

    def __init__(self, file: Mapping[str, Any]) -> None:
        super().__init__()
        self._file = file
        self.molar_mass = quantity(file["molar_mass"], "kg/mol")
        self.R = quantity(file["gas_constant"], "J/(kg K)", self.molar_mass)
        self.range = Range(*(self._number("range", key) for key in Range._fields))
        self.critical = Critical(*(self._number("critical", key) for key in Critical._fields))
        models = [*L.TRANSPORT * ("transport" in file), *["surface_tension"] * ("surface_tension" in file)]
        self.properties = frozenset((*L.CALORIC, *models))
        table = L.Regions(
            **self._formulas("thermodynamic", self.R),
            **self.range._asdict(),
            **{f"{key}_critical": value for key, value in self.critical._asdict().items()},
            R=self.R,
            T_floor=self._number("reach", "T_min"),
            T_ceiling=self._number("reach", "T_max"),
            p_ceiling=self._number("reach", "p_max"),
            T_dense=self._number("liquid", "T_max"),
            rho_low=self._number("dense", "rho_min"),
            rho_high=self._number("dense", "rho_max"),
            T_hot=self._number("vapor", "T_max"),
            p_hot_max=self._number("hot", "p_max"),
            p_metastable_max=self._number("metastable", "p_max"),
            moisture=file["metastable"]["moisture"],
            T_transport_max=self._number("transport", "T_max") if "transport" in file else 0.0,
        )
        p_floor, p_dense = Kernel(table.p_saturation, 1, 1)([table.T_floor, table.T_dense])[0]
        self._table = table.replace(p_floor=p_floor, p_dense=p_dense)
        self._steps: dict[Any, Step] = {}

    def _number(self, block: str, key: str) -> float:
        return quantity(self._file[block][key], {"T": "K", "p": "Pa", "rho": "kg/m3"}[key.partition("_")[0]])

    def _formulas(self, name: str, *arguments: Any) -> dict[str, MachineCode]:
        return formulas_of("regions", name, self._file, *arguments)

    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        if (inputs, options) not in self._steps:
            first, second = (L.KINDS.get(name, 0) for name in inputs)
            option = option_of(options.extrapolate | _ROOTS[options.choice], first, second)
            names = (*L.SOLVED, *L.FREE * (inputs == ("T", "p")))
            code = _shared(_OWN_SOLVERS.get(inputs) or _FIRST[inputs[0]])
            table = self._table
            if inputs[0] != "T" and inputs[1] in ("h", "s", "u"):
                table = table.replace(starts=starts(table, second))
            elif inputs == ("T", "p"):
                table = table.replace(starts=dense_starts(table))
            self._steps[inputs, options] = Step(Kernel(code, len(inputs), len(names), table, option), names)
        return self._steps[inputs, options]

    def first_pass(self, inputs: tuple[str, ...], options: Options) -> Kernel | None:
        if "p" not in inputs or "q" in inputs or options.choice:
            return None
        whole = self.solver(inputs, options).kernel
        return Kernel(whole.code, whole.inputs, whole.outputs, whole.table, whole.option | L.FIRST_PASS)

    def step(self, name: str, limits: str) -> Step:
        if (name, limits) not in self._steps:
            table, option = self._table, 0
            names: tuple[str, ...]
            if name == "surface_tension":
                code, names = self._formulas(name)[name], (name,)
            elif name in L.TRANSPORT:
                code, names, option = _shared("properties.transport"), L.TRANSPORT, L.EXTRAPOLATE * (limits != "range")
                table = table.replace(**self._formulas("transport"))
            elif name in L.CALORIC:
                code, names = _shared("properties.caloric"), L.CALORIC
            else:
                code, names, option = _shared("properties.jacobian"), JACOBIAN, name != "jacobian"
            self._steps[name, limits] = Step(Kernel(code, len(L.POINT), len(names), table, option), names)
        return self._steps[name, limits]

    def is_never_saturated(self, inputs: tuple[str, ...], options: Options) -> bool:
        return inputs == ("T", "p") and not options.choice

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        failure, table = super().diagnose(inputs, values, options), self._table
        match failure.status:
            case S.TWO_SOLUTIONS:
                return two_temperatures(failure.T, failure.p)
            case S.TOO_DENSE if failure.T > table.T_hot - 1 and not failure.p > table.p_max:
                words = f"above {shown(T=table.T_hot)} the range ends at {shown(p=table.p_hot_max)}"
                return Failure(failure.status, words, {"p_max": table.p_hot_max})
            case S.NO_ROOT if not options.extrapolate:
                words = f"no {options.choice} is given beyond {table.moisture:.0%} of the latent heat from its line"
                return Failure(failure.status, words, remedy=(DROP_PHASE, EXTRAPOLATE))
        return failure

    def outside(self, name: str, point: Point, limits: str) -> tuple[str, dict[str, float]] | None:
        T_max = self._table.T_transport_max
        return (f"up to {T_max:g} K", {"T_max": T_max}) if name in L.TRANSPORT and point[0] > T_max else None

    def facts(self) -> list[tuple[str, str]]:
        table, blocks = self._table, ("transport", "surface_tension")
        found = [("hottest region", f"above {table.T_hot:g} K, up to {table.p_hot_max / 1e6:g} MPa")]
        return found + [(name.replace("_", " "), self._file[name]["source"]) for name in blocks if name in self._file]

    def shifted(self, h: float, s: float) -> Self:
        twin = copy.copy(self)
        CompiledBackend.__init__(twin)
        twin._table, twin._steps = self._table.replace(h_offset=h, s_offset=s), {}
        return twin
