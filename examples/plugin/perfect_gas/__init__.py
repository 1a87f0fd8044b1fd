"""An example plugin: a new kind of substance, the gas of constant heat capacity."""

from pathlib import Path
from typing import Any

import numpy as np

from framework.hooks import Backend, Failure, Kind, Range, Solution, hookimpl, quantity, results, statuses


class PerfectGas(Backend):
    inputs = (("T", "p"),)
    properties = frozenset({"h", "s", "cp"})
    range = Range(T_min=200.0, T_max=1000.0, p_max=1e6)

    def __init__(self, file: Any) -> None:
        self.molar_mass, self.cp = quantity(file["molar_mass"], "kg/mol"), quantity(file["cp"], "J/(kg K)")
        self.R = 8.314462618 / self.molar_mass

    def status(self, T: Any, p: Any, extrapolate: bool) -> Any:
        outside = [T < self.range.T_min, T > self.range.T_max, p > self.range.p_max]
        faults = [~((T > 0) & (p > 0) & np.isfinite(T + p)), *(x & (not extrapolate) for x in outside)]
        return np.select(faults, [statuses.INVALID, statuses.TOO_COLD, statuses.TOO_HOT, statuses.TOO_DENSE])

    def solve(self, inputs: Any, values: Any, options: Any) -> Solution:
        T, p = np.where(self.status(*values, options.extrapolate), np.nan, np.broadcast_arrays(*values))
        return Solution(results(values, T, p, p / (self.R * T), np.nan))

    def diagnose(self, inputs: Any, values: Any, options: Any) -> Failure:
        return Failure(int(self.status(*values, options.extrapolate)))

    def evaluate(self, name: str, point: Any, limits: str) -> Any:
        T, p = point[:2]
        found = {"h": self.cp * T, "s": self.cp * np.log(T) - self.R * np.log(p), "cp": self.cp + 0 * T}
        return {name: (*results(point, found[name]), False)}

    def jacobian(self, point: Any, of_the_dome: bool) -> Any:
        T, p, rho = point[:3]  # by ln(T) and ln(p)
        return {"T": (T, 0), "p": (0, p), "rho": (-rho, rho), "h": (self.cp * T, 0), "s": (self.cp, -self.R)}

    def phase(self, point: Any) -> Any:
        return 2 * np.isfinite(point[0])


@hookimpl
def framework_kinds() -> list[Kind]:
    return [Kind("perfect-gas", Path(__file__).with_name("schema.json"), PerfectGas)]


@hookimpl
def framework_fluid_files() -> list[Path]:
    return [Path(__file__).with_name("cold-air.yaml")]
