"""Offers ``FLUID:peng-robinson`` and ``FLUID:srk`` for every pure fluid."""

import functools
import math
from collections.abc import Callable
from typing import Any

from framework.errors import OutOfRangeError
from framework.hooks import Variant

_FORMS = {
    "peng-robinson": ("peng-robinson", "D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59"),
    "srk": ("soave-redlich-kwong", "G. Soave, Chem. Eng. Sci. 27 (1972) 1197"),
}
_NAMES = ("format", "name", "formula", "cas", "inchikey")
_IDEAL_GAS = ("molar_mass", "gas_constant", "reducing", "range", "ideal")
_CONDENSED = ("immiscible", "sublimation")
_REAL_FLUID = ("formulation", "residual", "melting", "reference")
_PITZER = 0.7  # the reduced temperature that defines the acentric factor

Data = dict[str, Any]


def _acentric(fluid: Any) -> tuple[float, str]:
    """The acentric factor, and a remark if the equation's saturation curve does not reach down to where it is taken."""
    try:
        return fluid.acentric_factor, ""
    except OutOfRangeError:
        (Tc, pc, _), T = fluid.critical, fluid.range.T_min
        slope = math.log10(fluid.state(T=T, q=1).p / pc) / (Tc / T - 1)
        remark = f" The acentric factor is extrapolated from {T:g} K, with ln p linear in 1/T."
        return -1 - slope * (1 / _PITZER - 1), remark


def _reference_state(fluid: Any, unshifted: Any) -> Data:
    """A file's `reference` is a state of its own liquid. As an offset, it leaves both equations one ideal gas."""
    T, _, rho = fluid.critical
    moved, plain = (x.state(T=1.1 * T, rho=rho / 100, extrapolate=True) for x in (fluid, unshifted))
    return {"type": "offset", "h": f"{moved.h - plain.h:.15g} J/kg", "s": f"{moved.s - plain.s:.15g} J/(kg K)"}


def _write(formulation: str, file: Data, load: Callable[[Data], Any]) -> Data:
    equation = {key: file[key] for key in (*_NAMES, *_IDEAL_GAS, *_REAL_FLUID) if key in file}
    fluid, offset = load(equation), []
    if equation.pop("reference", None):
        offset = [_reference_state(fluid, load(equation))]
    (form, source), (Tc, pc, _), (acentric, remark) = _FORMS[formulation], fluid.critical, _acentric(fluid)
    notes = f"For comparison only. The critical point, acentric factor, range and ideal gas are those of {fluid.label}."
    unusual = {key: why for key, why in file.get("unusual", {}).items() if key in ("ideal-gas", "range")}
    return {
        **{key: file[key] for key in _NAMES if key in file},
        **{"formulation": formulation, "source": source, "notes": notes + remark},
        **{key: file[key] for key in _IDEAL_GAS},
        **{key: file[key] for key in _CONDENSED if key in file},
        "ideal": [*file["ideal"], *offset],
        "residual": [
            {"type": "cubic", "form": form, "Tc": f"{Tc:.12g} K", "pc": f"{pc:.12g} Pa", "acentric": f"{acentric:.12g}"}
        ],
        "unusual": {**unusual, "critical-point": "A cubic equation has its own critical density."},
    }


VARIANTS = [Variant(formulation, functools.partial(_write, formulation)) for formulation in _FORMS]
