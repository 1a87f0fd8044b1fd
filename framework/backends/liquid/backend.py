"""An incompressible liquid or solution, behind the common protocol."""

import copy
import math
from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np

from ... import statuses as S
from ...backend import RANGE_SLACK, Options, Point, Solution
from ...compiler.calls import Kernel
from ...compiler.tables import MachineCode
from ...errors import OutOfRangeError, UndefinedPropertyError
from ...quantities.formatting import shown
from ...quantities.numbers import Array, Value, as_numbers, frozen, magnitude, plain
from ...quantities.properties import TABLE
from ...refusals import Failure, two_temperatures
from ..compiled import NO_QUALITY, Step, once
from ..derived_layout import JACOBIAN
from ..from_file import FileBackend
from ..solvers.layout import option_of
from . import fractions
from . import layout as L
from .file import LiquidFile, read

_GRID = (200, 25)  # temperatures and fractions, on which it is seen how far h, s and u are monotonic


class LiquidBackend(FileBackend):
    """A solution that is given no fraction describes itself, and has no states."""

    package = "liquid"
    _file: LiquidFile
    inputs = (("T", "p"), *(("p", name) for name in L.SEARCHED))
    payload = L.POINT[4:]
    lacks = frozenset({"Z", "isentropic_exponent", "gruneisen"})

    def __init__(self, content: Mapping[str, Any], fraction: Any = None, basis: Any = None) -> None:
        file = read(content)
        super().__init__(file.name, file)
        self._basis = fractions.checked_basis(file, fraction, basis)
        transport = (name for name in L.WITH_TRANSPORT if file.blocks.keys() >= set(TABLE[name].needs))
        self.properties = frozenset(("h", "s", "cp", *transport))
        self._table = L.Liquid(
            limits=self._formula("limits"),
            own_fraction=self._formula("own_fraction") if self._basis != file.basis else None,
            **file.range._asdict(),
            **dict(zip(("x_min", "x_max"), file.fractions, strict=True)),
        )
        self._bind(fraction)
        if type(given := self.attributes["fraction"]) is float and given == given and self._x != self._x:
            words, limit = fractions.outside(file, given, self._basis)
            raise OutOfRangeError(f"{file.name}: {words}", cause="fraction", input={"fraction": given}, limit=limit)

    def _bind(self, fraction: Any) -> None:
        """Set all that depends on the fraction. `_x` is on the file's basis, and NaN outside its range."""
        file, name = self._file, self._file.name
        self._unbound, self._x = bool(file.basis) and fraction is None, 0.0
        if file.basis:
            x = given = math.nan if fraction is None else plain(np.array(as_numbers("fraction", fraction), float))
            if self._table.own_fraction:
                x = np.where((x >= 0) & (x <= 1), Kernel(self._table.own_fraction, 1, 1)(x)[0], np.nan)
            inside = (x >= file.fractions[0] - RANGE_SLACK) & (x <= file.fractions[1] + RANGE_SLACK)
            self._x, self.parameters = plain(np.where(inside, x, np.nan)), {"fraction": given}
            if fraction is not None:
                single = type(given) is float and given == given
                name += f"-{fractions.per_cent(given)} by {self._basis}" if single else f" by {self._basis}"
        T_freeze = self._limits(file.range.T_max)[1]
        freezes = type(T_freeze) is float and file.range.T_min < T_freeze < file.range.T_max
        self.range = file.range._replace(T_min=T_freeze) if freezes else file.range
        self.attributes = {
            "name": name,
            "fraction": None if fraction is None else self.parameters["fraction"],
            "basis": self._basis,
            "fraction_range": file.fractions if file.basis else None,
            "fit_range": file.range,
            "freezing_point": T_freeze,
            "vapor_pressure": self.vapor_pressure,
        }

    def with_parameters(self, **parameters: Value) -> Self:
        twin = copy.copy(self)
        twin._bind(parameters.get("fraction"))
        return twin

    def samples(self) -> Sequence[Mapping[str, float]]:
        low, high = self._file.fractions
        inner = [low + share * (high - low) for share in (0.5, 0.25, 0.75)]
        fractions = inner if self._table.own_fraction else [inner[0], low, high]
        return [{"fraction": round(x, 12)} for x in fractions if self._unbound]

    def _formula(self, name: str, *arguments: Any) -> MachineCode:
        return self._formulas(name, *arguments)[name]

    def _limits(self, T: Value) -> list[Value]:
        return list(map(plain, Kernel(self._table.limits, 2, 3)(T, self._x)))

    def _require_fraction(self) -> None:
        if self._unbound:
            raise fractions.missing(self._file)

    def vapor_pressure(self, T: Value) -> Value:
        """Pa, at temperatures in K; NaN outside the range of its fit."""
        if "vapor_pressure" not in self._file.blocks:
            message = f"{self._file.name} has no model of its vapour pressure"
            raise UndefinedPropertyError(message, cause="no-model", input={"property": "vapor_pressure"})
        self._require_fraction()
        T, (low, high, _) = as_numbers("T", magnitude("T", T, None)), self.range
        return self._limits(np.where((T >= low * (1 - RANGE_SLACK)) & (T <= high * (1 + RANGE_SLACK)), T, np.nan))[2]

    def solve(self, inputs: tuple[str, ...], values: Sequence[Any], options: Options) -> Solution:
        self._require_fraction()
        if type(self._x) is not float or all(type(value) is float for value in values):
            return super().solve(inputs, values, options)
        # All the states share one fraction, so no array of it is written.
        known = self.solved_arrays(inputs, (*values, *self.parameters.values()), options, L.POINT[:3])
        point = (*(known[name][0] for name in L.POINT[:3]), NO_QUALITY, frozen(np.array([self._x])))
        return Solution(point, None, known["T"][1])

    def allocated(self, shape: tuple[int, ...], names: Sequence[str]) -> dict[str, Array]:
        """One block, which the system maps faster than several. That, and not the arithmetic, is most of the time."""
        block = np.empty((len(names), *shape))
        return {name: block[k, ...] for k, name in enumerate(names)}

    def reader(self, name: str) -> Any:
        has_kernel = name in L.WITH_TRANSPORT and name in self.properties
        return self.step(name, "range").kernel.on_floats() if has_kernel else None

    def chain(self, inputs: tuple[str, ...], outputs: tuple[str, ...], options: Options) -> list[Any]:
        self._require_fraction()
        return super().chain(inputs, outputs, options)

    @once
    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        flags, count = options.extrapolate | L.SOLUTION * bool(self.parameters), len(inputs) + len(self.parameters)
        if inputs[0] == "T":
            return self._step("solver.from_T_p", count, L.SOLVED, self._table, flags)
        isobar = self._formula("isobar")
        table = self._table.replace(isobar=isobar, p_monotonic=self._monotonic_up_to(isobar))
        return self._step("solver.from_p", count, L.SOLVED, table, option_of(flags, 0, L.SEARCHED.index(inputs[1])))

    def _monotonic_up_to(self, isobar: MachineCode) -> float:
        """Half the pressure at which a slope of h, s or u first vanishes. Each is linear in p."""
        (T_min, T_max, p_max), x = self._file.range, np.linspace(*self._file.fractions, _GRID[1])
        T = np.linspace(np.fmax(T_min, Kernel(self._table.limits, 2, 3)(T_max, x)[1]), T_max, _GRID[0])
        thin, dense = (Kernel(isobar, 3, 2 * len(L.SEARCHED))(T, p, x)[3::2] for p in (0.0, p_max))
        if not (thin > 0).all():
            return 0.0
        return 0.5 * p_max / max(float(np.max(1 - dense / thin)), 0.5)

    @once
    def step(self, name: str, limits: str) -> Step:
        names: tuple[str, ...]
        if name in L.WITH_TRANSPORT:
            limited = limits == "range" and any(map(self._file.limits, TABLE[name].needs))
            code, names = self._formula("transport", name, limited), (name,)
        elif name in L.CALORIC:
            # cp alone needs neither of the integrals.
            code = self._formula("caloric", names := (name,) if name == "cp" else L.CALORIC)
        else:
            code, names = self._formula("jacobian"), JACOBIAN
        return Step(Kernel(code, len(L.POINT), len(names)), names, names == L.CALORIC)

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        failure = super().diagnose(inputs, values, options)
        match failure.status:
            case S.TWO_SOLUTIONS:
                return two_temperatures(failure.T, failure.p)._replace(remedy=())
            case S.FRACTION:
                return Failure(S.FRACTION, *fractions.outside(self._file, self.parameters["fraction"], self._basis))
            case S.SOLID:
                T_freeze = self.attributes["freezing_point"]
                return Failure(S.SOLID, f"it freezes at {T_freeze:.6g} K", {"T_freeze": T_freeze})
            case S.BOILING:
                p_vapor = self._limits(failure.T)[2]
                words = f"it boils: its vapour pressure at {shown(T=failure.T)} is {p_vapor:.6g} Pa"
                return Failure(S.BOILING, words, {"p_min": p_vapor})
        return failure._replace(p=values[inputs.index("p")])

    def outside(self, name: str, point: Point, limits: str) -> tuple[str, dict[str, float]] | None:
        own = self._file.limits(name) if limits == "range" and name in L.TRANSPORT else {}
        for key, limit in own.items():
            value = point[L.POINT.index(key[0])]
            if value < limit if key.endswith("min") else value > limit:
                return _in_words(own), own
        return None

    def why_not(self, name: str) -> str:
        if name in self._file.withheld:
            return f": {self._file.withheld[name]}"
        return ", since its density does not depend on the pressure" * (name in ("cv", "w", *self.lacks))

    def facts(self) -> list[tuple[str, str]]:
        file, given, T_freeze = self._file, self.attributes["fraction"], self.attributes["freezing_point"]
        found = [("model", "incompressible liquid")]
        if file.basis:
            words = f"{fractions.per_cent(given)} by {self._basis}" if type(given) is float else ""
            if words and self._basis != file.basis:
                words += f", which is {100 * self._x:.4g}% by {file.basis}"
            found += [("fraction", words), ("fraction range", fractions.span(file))]
        if type(T_freeze) is float and T_freeze == T_freeze:
            found.append(("freezing point", f"{T_freeze:.5g} K"))
        for name in (*L.TRANSPORT, "vapor_pressure"):
            lacking = file.withheld.get(name, "boiling is not detected" * (name not in L.TRANSPORT))
            words = _in_words(file.limits(name)) or "throughout the range"
            found.append(
                (name.replace("vapor_", "vapour "), words if name in file.blocks else f"none; {lacking}".strip("; "))
            )
        return found


def _in_words(limits: Mapping[str, float]) -> str:
    ends, units = {"min": "from", "max": "up to"}, {"T": "{:g} K", "x": "the fraction {:g}"}
    return " ".join(f"{ends[key[2:]]} {units[key[0]].format(limit)}" for key, limit in limits.items())
