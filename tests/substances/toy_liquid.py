"""A kind of substance that the product does not know: a liquid with a linear volume, in plain NumPy."""

import json
from pathlib import Path

import numpy as np

from framework.hooks import Backend, Caution, Failure, Kind, Range, Solution, results, statuses

FILE = "format: 1\nkind: toy\nname: syrup\nformulation: {}\nvolume: 0.001\ncp: {}\n"
SCHEMA = {"type": "object", "properties": {key: {"type": "number"} for key in ("volume", "cp")}, "required": ["cp"]}
EXPANSION, STICKY = 5e-4, 285.0


class ToyLiquid(Backend):
    """g = cp (T − T ln T) + p v0 (1 + EXPANSION T)."""

    inputs = (("T", "p"), ("p", "h"))
    properties = frozenset({"h", "s", "cp", "viscosity"})
    lacks = frozenset({"Z", "isentropic_exponent", "gruneisen"})
    wary = frozenset({"", "viscosity"})
    range = Range(280.0, 400.0, 1e7)

    def __init__(self, file):
        self.volume, self.cp = file["volume"], file["cp"]

    def _state(self, inputs, values, options):
        a, b = np.broadcast_arrays(*map(np.float64, values))
        T, p = (a, b) if inputs == ("T", "p") else ((b - a * self.volume) / self.cp, a)
        outside = [x & (not options.extrapolate) for x in (T < 280, T > 400, p > 1e7)]
        codes = [statuses.INVALID, statuses.TOO_COLD, statuses.TOO_HOT, statuses.TOO_DENSE]
        return T, p, np.select([~((T > 0) & (p > 0) & np.isfinite(T + p)), *outside], codes)

    def solve(self, inputs, values, options):
        T, p, status = self._state(inputs, values, options)
        T, p = np.where(status, np.nan, (T, p))
        return Solution(results(values, T, p, 1 / (self.volume * (1 + EXPANSION * T)), np.nan))

    def diagnose(self, inputs, values, options):
        T, p, status = self._state(inputs, values, options)
        return Failure(int(status), T=float(T), p=float(p))

    def evaluate(self, name, point, limits):
        T, p = point[:2]
        s = self.cp * np.log(T) - p * self.volume * EXPANSION
        found = {"h": self.cp * T + p * self.volume, "s": s, "cp": self.cp + 0 * T, "viscosity": 3 / T}
        return {name: (*results(point, found[name]), False)}

    def jacobian(self, point, of_the_dome):
        T, _, rho = point[:3]
        slope = self.volume * EXPANSION
        return {
            "T": (1, 0),
            "p": (0, 1),
            "rho": (-slope * rho * rho, 0),
            "h": (self.cp, self.volume),
            "s": (self.cp / T, -slope),
        }

    def cautions(self, name, point):
        if name:
            return {"estimate": Caution("its viscosity is a guess")}
        return {"solid": Caution("sugar would crystallize", point[0] < STICKY)}


def kind(folder):
    (schema := Path(folder) / "toy.json").write_text(json.dumps(SCHEMA))
    return Kind("toy", schema, ToyLiquid)
