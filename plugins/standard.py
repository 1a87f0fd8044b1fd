"""Registers the built-in models and fluid files, through the same hooks as any other plugin.

Each subpackage holds one kind of model, and every `Model` in its modules is offered. They are imported only when
asked for, since a warm start must not load SymPy.
"""

import importlib
import pkgutil
from collections.abc import Iterator
from importlib import resources
from pathlib import Path

from framework.hooks import FileFormat, Kind, Model, Variant, hookimpl

from . import cubics, refprop
from .kinds import KINDS


def _models(kind: str) -> Iterator[Model]:
    package = importlib.import_module(f".{kind}", __package__)
    for found in pkgutil.iter_modules(package.__path__):
        module = importlib.import_module(f".{found.name}", package.__name__)
        for value in vars(module).values():
            if isinstance(value, Model) and value.formula.__module__ == module.__name__:
                yield value


@hookimpl
def framework_residual_terms() -> Iterator[Model]:
    return _models("residual")


@hookimpl
def framework_ideal_terms() -> Iterator[Model]:
    return _models("ideal")


@hookimpl
def framework_transport_models() -> Iterator[Model]:
    return _models("transport")


@hookimpl
def framework_crossover_models() -> Iterator[Model]:
    return _models("crossover")


@hookimpl
def framework_surface_tension_models() -> Iterator[Model]:
    return _models("surface")


@hookimpl
def framework_saturation_models() -> Iterator[Model]:
    return _models("saturation")


@hookimpl
def framework_melting_models() -> Iterator[Model]:
    return _models("melting")


@hookimpl
def framework_sublimation_models() -> Iterator[Model]:
    return _models("sublimation")


@hookimpl
def framework_mixing_rules() -> Iterator[Model]:
    return _models("mixing.rules")


@hookimpl
def framework_mixture_equations() -> Iterator[Model]:
    return _models("mixing.equations")


@hookimpl
def framework_departure_terms() -> Iterator[Model]:
    return _models("mixing.departures")


@hookimpl
def framework_mixture_transport_models() -> Iterator[Model]:
    return _models("mixing.transport")


@hookimpl
def framework_uncertainty_methods() -> Iterator[Model]:
    return _models("uncertainty")


@hookimpl
def framework_variants() -> list[Variant]:
    return cubics.VARIANTS


@hookimpl
def framework_file_formats() -> list[FileFormat]:
    return refprop.FORMATS


@hookimpl
def framework_terms() -> Iterator[Model]:
    return _models("terms")


@hookimpl
def framework_kinds() -> list[Kind]:
    return KINDS


@hookimpl
def framework_fluid_files() -> list[Path]:
    folder = Path(str(next(resources.files("framework.fluids").iterdir()))).parent
    return [file for form in ("*.yaml", "*/*.yaml") for file in sorted(folder.glob(form), key=lambda file: file.parts)]
