"""Opens the pickles of version 0.1, which name private things and hold a definition in place of a file's text."""

import sys
import types
from typing import Any

from . import definition
from .definition import loading, registry
from .definition.record import FluidFile
from .definition.writing import written
from .hooks import Number
from .pickles import restore
from .quantities.properties import SI
from .substances import containers, fluid, saturation, state
from .substances.context import Context
from .substances.loading import load


def _file(old: dict[str, Any], companions: dict[str, bytes | None], origin: str, checksum: str) -> FluidFile:
    import yaml

    text = yaml.safe_dump(_tree(old), default_flow_style=None, sort_keys=False, allow_unicode=True)
    return loading.restored(text.encode(), companions, origin, checksum)


def _tree(old: dict[str, Any]) -> dict[str, Any]:
    """The fluid file that gives this definition."""
    tree = {key: old[key] for key in ("name", "formulation", "aliases", "cas", "default", "source", "notes")}
    tree |= {"molar_mass": f"{old['molar_mass']!r} kg/mol", "gas_constant": f"{old['gas_constant']!r} J/(kg K)"}
    tree |= {key: _with_units(old[key]) for key in ("reducing", "range")}
    tree |= {kind: [_entry(kind, x) for x in old[kind]] for kind in ("ideal", "residual", "melting", "uncertainty")}
    for name in ("viscosity", "conductivity"):
        if block := old[name]:
            parts = [_entry("transport", part) for part in block["parts"]]
            crossover = block["crossover"] and _entry("crossover", block["crossover"])
            unit, limits = f"{block['unit']!r} {SI[name]}", _with_units(block["range"])
            tree[name] = _filled(unit=unit, source=block["source"], range=limits, parts=parts, crossover=crossover)
    tree["checks"] = [
        {"given": _with_units(check["given"]), "expect": {name: x[2] for name, x in check["expect"].items()}}
        for check in old["checks"]
    ]
    return _filled(format=1, **tree, control=_filled(**old["control"] or {}))


def _filled(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value not in (None, "", [], {})}


def _with_units(values: dict[str, Any]) -> dict[str, Any]:
    return written(values, {name: Number(SI[name.partition("_")[0]]) for name in values})


def _entry(kind: str, old: dict[str, Any]) -> dict[str, Any]:
    entry = {registry.KINDS[kind][0]: old["id"], "source": old["source"], **_with_units({"T_max": old.get("T_max")})}
    return _filled(**entry, **written(old["parameters"], registry.model_named(kind, old["id"]).parameters))


class _FluidFile:
    def __new__(cls, *parts: Any) -> Any:
        return _file(*parts)


_NAMES: dict[types.ModuleType, dict[str, Any]] = {
    sys.modules.setdefault("framework.evaluation", types.ModuleType("framework.evaluation")): {
        "_context_of": lambda fluid, extrapolate, lenient: restore("context", fluid, extrapolate, lenient)
    },
    definition: {"FluidFile": _FluidFile},
    state: {"_restore": lambda context, point: restore("state", context, *point)},
    saturation: {"solve_saturation": Context.saturation},
    containers: {"_state": Context.state, "_carry": containers.carry},
}
for _module, _names in _NAMES.items():
    vars(_module).update(_names)

vars(fluid).update(load=load)
