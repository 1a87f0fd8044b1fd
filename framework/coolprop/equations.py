"""The fluid files that only CoolProp's names mean: its cubic equations, and those with a moved reference state."""

import functools
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..definition import catalog, loading
from ..definition.catalog import Listing
from ..definition.record import FluidFile
from ..definition.writing import text_of
from ..disk import cache
from .backends import TERMS, Backend
from .configuration import DEFAULTS

Data = dict[str, Any]

_R = DEFAULTS["R_U_CODATA"]
_COLDEST, _HOTTEST, _HIGHEST = 0.3, 10, 100  # the range of a cubic backend, over Tc and pc
_IDENTITY = ("format", "name", "formula", "cas", "inchikey")
_IDEAL_GAS = ("molar_mass", "gas_constant", "reducing", "range", "ideal")
_TRANSPORT = ("viscosity", "conductivity", "surface_tension")


@functools.cache
def _tables() -> Data:
    return json.loads(Path(__file__).with_name("cubics.json").read_text("utf-8"))


def cubic_names() -> list[str]:
    """The fluids of CoolProp's cubic backends."""
    return sorted(row["name"] for row in _tables()["backend"].values())


def cubic_constants(name: str) -> dict[str, float]:
    """By key, what a cubic backend reports of a substance: the figures that went in, not those that come out."""
    row = _tables()["backend"].get(name)
    return {"T_critical": row["Tc"], "p_critical": row["pc"], "acentric": row["acentric"]} if row else {}


def _rewritten(parent: FluidFile, label: str, change: Callable[[Data], Data], *inputs: Any) -> FluidFile:
    def write() -> str:
        from ..definition.reading import read_tree

        return text_of(change(read_tree(parent.text, parent.origin)[0].texts()))

    key = cache.digest(loading.reader_digest(), Path(__file__).read_bytes(), parent.text, label, repr(inputs))
    return loading.parse(cache.fetch("variant", key, write).encode(), label)


def _cubic(file: Data, backend: Backend, Tc: float, pc: float, acentric: float) -> Data:
    term = {"form": backend.cubic, "Tc": f"{Tc!r} K", "pc": f"{pc!r} Pa", "acentric": repr(acentric)}
    return {
        **{key: file[key] for key in _IDENTITY if key in file},
        **{"formulation": backend.model, "source": f"a cubic equation with the constants of {_tables()['source']}"},
        "residual": [{"type": TERMS["residual"], **term}],
    }


def of_cubic_backend(listing: Listing | None, name: str, backend: Backend) -> FluidFile:
    """The fluid of ``PR::NAME``. One that CoolProp lacks has the constants of its own equation."""
    row = _tables()["backend"].get(listing.name) if listing else None
    if not listing or not row:
        return catalog.find(f"{name}:{backend.model}")
    Tc, pc = row["Tc"], row["pc"]

    def change(file: Data) -> Data:
        return _cubic(file, backend, Tc, pc, row["acentric"]) | {
            "molar_mass": f"{row['molar_mass']!r} kg/mol",
            "gas_constant": f"{_R!r} J/(mol K)",
            "reducing": {"T": f"{Tc!r} K", "rho": f"{row['rho_reducing']!r} mol/m3"},
            "range": {"T_min": f"{_COLDEST * Tc} K", "T_max": f"{_HOTTEST * Tc} K", "p_max": f"{_HIGHEST * pc} Pa"},
            "ideal": row["ideal"],
        }

    return _rewritten(loading.read(listing.path), f"{listing.name}:{backend.model}", change, row)


def with_cubic_residual(listing: Listing | None, name: str, backend: Backend) -> FluidFile:
    """The fluid ``NAME-SRK``, which keeps all of the library's file but the residual part."""
    if not listing or listing.name not in _tables()["suffix"]:
        return catalog.find(f"{name}:{backend.model}")
    parent, row = loading.read(listing.path), _tables()["suffix"][listing.name]
    mass, R, _ = parent.definition.constants
    # CoolProp's a and b have the universal gas constant, and its pressure the file's. Only R / pc counts in a and b.
    pc = row["pc"] * R * mass / _R

    def change(file: Data) -> Data:
        kept = {key: file[key] for key in (*_IDEAL_GAS, *_TRANSPORT) if key in file}
        return _cubic(file, backend, row["Tc"], pc, row["acentric"]) | kept

    return _rewritten(parent, f"{listing.name}:{backend.model}", change, row)


def with_offsets(parent: FluidFile, h: float, s: float) -> FluidFile:
    """With these added to every enthalpy and entropy."""
    offset = {"type": TERMS["reference"], "h": f"{h!r} J/kg", "s": f"{s!r} J/(kg K)"}

    def change(file: Data) -> Data:
        kept = {key: value for key, value in file.items() if key not in ("checks", "control")}
        return kept | {"ideal": [*file["ideal"], offset]}

    return _rewritten(parent, parent.definition.identity.label, change, offset)
