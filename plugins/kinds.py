"""The built-in kinds of substance, besides pure fluids and mixtures."""

from importlib import resources
from pathlib import Path

from framework.hooks import Kind


def _schema(id: str) -> Path:
    return Path(str(resources.files("framework.schemas") / f"{id}.schema.json"))


KINDS = [
    Kind("regions", _schema("regions"), "framework.backends.regions.backend:RegionsBackend"),
    Kind("liquid", _schema("liquid"), "framework.backends.liquid.backend:LiquidBackend", ("fraction", "basis")),
    Kind("humid-gas", _schema("humid-gas"), "framework.backends.humid.backend:HumidBackend", ("entropy", "steam")),
]
