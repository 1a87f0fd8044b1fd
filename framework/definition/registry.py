"""Finds the installed plugins, and collects what their hooks return."""

import functools
import sys
import warnings
from importlib import metadata
from pathlib import Path
from typing import Any

import pluggy

from ..disk import cache
from ..errors import FluidFileError, FrameworkError
from ..hooks import FileFormat, FluidSource, Hooks, Kind, Model, Variant
from .record import Entry

KINDS = {
    "residual": ("type", "framework_residual_terms"),
    "ideal": ("type", "framework_ideal_terms"),
    "transport": ("model", "framework_transport_models"),
    "crossover": ("model", "framework_crossover_models"),
    "surface": ("model", "framework_surface_tension_models"),
    "saturation": ("model", "framework_saturation_models"),
    "melting": ("model", "framework_melting_models"),
    "sublimation": ("model", "framework_sublimation_models"),
    "uncertainty": ("method", "framework_uncertainty_methods"),
    "mixing": ("rule", "framework_mixing_rules"),
    "one-fluid": ("type", "framework_mixture_equations"),
    "mixture-transport": ("model", "framework_mixture_transport_models"),
    "term": ("type", "framework_terms"),
    "departure": ("type", "framework_departure_terms"),
}
"""For each kind of model: the key that holds its id in a fluid file, and its hook."""


@functools.cache
def _plugins() -> tuple[pluggy.PluginManager, str]:
    """The manager, and a digest of the plugins' code as it was when they were imported."""
    manager = pluggy.PluginManager("framework")
    manager.add_hookspecs(Hooks)
    digests = []
    for entry in sorted(metadata.entry_points(group="framework"), key=lambda entry: entry.value):
        name = f"{entry.name} ({entry.value})"
        try:
            manager.register(entry.load(), name)
            manager.check_pending()
        except Exception as error:
            if manager.has_plugin(name):
                manager.unregister(name=name)
            _warn(name, error)
            continue
        digests += [entry.value, entry.dist.version if entry.dist else "", _code_digest(entry.module)]
    if not digests:
        raise FrameworkError("no plugins are installed, not even our own; install the package with pip")
    return manager, cache.digest(*digests)


def _code_digest(module: str) -> str:
    """A digest of the package that holds the module, or of a lone module and the neighbours that it imported."""
    parts = module.split(".")
    for depth in range(2 if parts[0] == "framework" else 1, len(parts) + 1):
        owner = sys.modules[".".join(parts[:depth])]
        if owner.__file__ and hasattr(owner, "__path__"):
            return cache.source_digest([Path(owner.__file__).parent])
    file = Path(sys.modules[module].__file__ or "")
    return cache.source_digest(sorted({file, *file.parent.glob("*.py")})) if file.is_file() else ""


def _warn(plugin: str, error: Exception) -> None:
    warnings.warn(f"the plugin {plugin} is left out: {type(error).__name__}: {error}", stacklevel=2)


def _collect(hook: str, kind: Any) -> list[tuple[str, Any]]:
    """What each plugin returns from the hook. They are called one by one, so that one failure spares the rest."""
    found = []
    with cache.exclusive():
        for implementation in getattr(_plugins()[0].hook, hook).get_hookimpls():
            try:
                items = list(implementation.function() or ())
                if not all(isinstance(item, kind) for item in items):
                    raise TypeError(f"{hook} returned an item of the wrong type")
            except Exception as error:
                _warn(implementation.plugin_name, error)
            else:
                found += [(implementation.plugin_name, item) for item in items]
    return found


def _by_id(hook: str, kind: type, attribute: str) -> dict[str, Any]:
    items: dict[str, Any] = {}
    owners: dict[str, str] = {}
    for plugin, item in _collect(hook, kind):
        id = getattr(item, attribute)
        if id in items:
            raise FrameworkError(
                f"the plugins {owners[id]} and {plugin} both define {id!r} in {hook}; uninstall one or rename the id"
            )
        items[id], owners[id] = item, plugin
    return items


def digest() -> str:
    """A digest that changes with the code of any plugin."""
    with cache.exclusive():
        return _plugins()[1]


@functools.cache
def models(kind: str) -> dict[str, Model]:
    """The models of one of the `KINDS`, by id."""
    return _by_id(KINDS[kind][1], Model, "id")


def model_named(kind: str, id: str) -> Model:
    if id not in models(kind):
        raise FluidFileError(f"the {kind} model {id!r} is not installed; install the plugin that has it")
    return models(kind)[id]


def model_of(entry: Entry) -> Model:
    """The model that an entry of a fluid file names."""
    return model_named(entry.kind, entry.id)


@functools.cache
def fluid_files() -> list[Path]:
    """The files that plugins offer, ours first."""
    found = sorted(_collect("framework_fluid_files", str | Path), key=lambda item: "(framework." not in item[0])
    return [path if isinstance(path, Path) else Path(path) for _, path in found]


@functools.cache
def kinds() -> dict[str, Kind]:
    """The kinds of substance that plugins define, by id."""
    return _by_id("framework_kinds", Kind, "id")


@functools.cache
def fluid_sources() -> dict[str, FluidSource]:
    """The sources of fluids, by formulation."""
    return _by_id("framework_fluid_sources", FluidSource, "formulation")


@functools.cache
def variants() -> dict[str, Variant]:
    """The equations that are made from any pure fluid, by formulation."""
    return _by_id("framework_variants", Variant, "formulation")


@functools.cache
def file_formats() -> dict[str, FileFormat]:
    """Other programs' kinds of file, by suffix."""
    return _by_id("framework_file_formats", FileFormat, "suffix")
