"""A formulation in regions, behind the common protocol."""

import copy
from collections.abc import Mapping, Sequence
from typing import Any, Self

from ... import statuses as S
from ...backend import Boundary, Options, Point
from ...compiler.calls import Kernel
from ...quantities.conventions import Critical, Range
from ...quantities.formatting import shown
from ...quantities.pairs import PAIRS
from ...quantities.units import quantity
from ...refusals import DROP_PHASE, EXTRAPOLATE, Failure, two_temperatures
from ..compiled import CompiledBackend, Step, once
from ..derived_layout import JACOBIAN
from ..from_file import FileBackend, in_si
from ..solvers.layout import option_of
from . import layout as L
from .starts import dense_starts, starts

_FIRST = {"T": "isotherm.from_T", "p": "isobar.from_p", "rho": "pairs.from_others", "h": "pairs.from_others"}
_OWN_SOLVERS: dict[tuple[str, ...], str] = {
    ("T", "p"): "isotherm.from_T_p",
    **{(x, "q"): f"pairs.from_{x}_q" for x in ("T", "p", "rho")},
}
_ROOTS = {None: 0, "liquid": L.LIQUID_ROOT, "vapor": L.VAPOR_ROOT}


class RegionsBackend(FileBackend):
    package = "regions"
    inputs = PAIRS
    payload = L.POINT[4:]
    boundary = Boundary.CURVE
    choices = {"phase": (("T", "p"), ("p", "h"), ("p", "s"))}  # noqa: RUF012

    def __init__(self, file: Mapping[str, Any]) -> None:
        super().__init__(file["name"], file)
        self.molar_mass = quantity(file["molar_mass"], "kg/mol")
        self.R = quantity(file["gas_constant"], "J/(kg K)", self.molar_mass)
        self.range = Range(*(in_si(file["range"], key) for key in Range._fields))
        self.critical = Critical(*(in_si(file["critical"], key) for key in Critical._fields))
        models = [*L.TRANSPORT * ("transport" in file), *["surface_tension"] * ("surface_tension" in file)]
        self.properties = frozenset((*L.CALORIC, *models))
        table = L.Regions(
            **self._formulas("thermodynamic", self.R),
            **self.range._asdict(),
            **{f"{key}_critical": value for key, value in self.critical._asdict().items()},
            R=self.R,
            T_floor=in_si(file["reach"], "T_min"),
            T_ceiling=in_si(file["reach"], "T_max"),
            p_ceiling=in_si(file["reach"], "p_max"),
            T_dense=in_si(file["liquid"], "T_max"),
            rho_low=in_si(file["dense"], "rho_min"),
            rho_high=in_si(file["dense"], "rho_max"),
            T_hot=in_si(file["vapor"], "T_max"),
            p_hot_max=in_si(file["hot"], "p_max"),
            p_metastable_max=in_si(file["metastable"], "p_max"),
            moisture=file["metastable"]["moisture"],
            T_transport_max=in_si(file["transport"], "T_max") if "transport" in file else 0.0,
        )
        p_floor, p_dense = Kernel(table.p_saturation, 1, 1)([table.T_floor, table.T_dense])[0]
        self._table = table.replace(p_floor=p_floor, p_dense=p_dense)

    @once
    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        table, names, (first, second) = self._table, L.SOLVED, (L.KINDS.get(name, 0) for name in inputs)
        if inputs[0] != "T" and inputs[1] in ("h", "s", "u"):
            table = table.replace(starts=starts(table, second))
        elif inputs == ("T", "p"):
            table, names = table.replace(starts=dense_starts(table)), (*names, *L.FREE)
        option = option_of(options.extrapolate | _ROOTS[options.choice], first, second)
        return self._step(_OWN_SOLVERS.get(inputs) or _FIRST[inputs[0]], len(inputs), names, table, option)

    def first_pass(self, inputs: tuple[str, ...], options: Options) -> Kernel | None:
        if "p" not in inputs or "q" in inputs or options.choice:
            return None
        whole = self.solver(inputs, options).kernel
        return whole.with_option(whole.option | L.FIRST_PASS)

    @once
    def step(self, name: str, limits: str) -> Step:
        if name == "surface_tension":
            return Step(Kernel(self._formulas(name)[name], len(L.POINT), 1), (name,))
        if name in L.TRANSPORT:
            table, option = self._table.replace(**self._formulas("transport")), L.EXTRAPOLATE * (limits != "range")
            return self._step("properties.transport", len(L.POINT), L.TRANSPORT, table, option)
        if name in L.CALORIC:
            return self._step("properties.caloric", len(L.POINT), L.CALORIC, self._table)
        return self._step("properties.jacobian", len(L.POINT), JACOBIAN, self._table, name != "jacobian")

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
        twin._table = self._table.replace(h_offset=h, s_offset=s)
        return twin
