"""An example plugin: a residual term type, a viscosity model, and a fluid that uses both."""

from pathlib import Path
from typing import Any

from framework.hooks import Model, Number, Variables, hookimpl, model


@model("carnahan-starling", "N. F. Carnahan and K. E. Starling, J. Chem. Phys. 51 (1969) 635", packing=Number())
def carnahan_starling(v: Variables, packing: Any) -> Any:
    """(4 η − 3 η²) / (1 − η)², where η = packing δ"""
    eta = packing * v.delta
    return (4 * eta - 3 * eta**2) / (1 - eta) ** 2


@model("sutherland", "W. Sutherland, Phil. Mag. 36 (1893) 507", c=Number(), S=Number("K"))
def sutherland(v: Variables, c: Any, S: Any) -> Any:
    """c T^1.5 / (T + S)"""
    return c * v.T**1.5 / (v.T + S)


@hookimpl
def framework_residual_terms() -> list[Model]:
    return [carnahan_starling]


@hookimpl
def framework_transport_models() -> list[Model]:
    return [sutherland]


@hookimpl
def framework_fluid_files() -> list[Path]:
    return [Path(__file__).with_name("spheres.yaml")]
