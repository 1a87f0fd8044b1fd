"""Opens the pickles of version 0.1, which name private things and hold a definition in place of a file's text."""

import sys
import types
from typing import Any

from . import definition
from .definition import loading, registry
from .definition.record import FluidFile, Named
from .hooks import Number, Table
from .pickles import restore
from .quantities.properties import SI
from .substances import containers, fluid, saturation, state
from .substances.context import Context
from .substances.loading import load


def _file(old: dict[str, Any], companions: dict[str, bytes | None], origin: str, checksum: str) -> FluidFile:
    import yaml

    text = yaml.safe_dump(_tree(old), default_flow_style=None, sort_keys=False, allow_unicode=True)
    return loading.parse(text.encode(), origin)._replace(companions=Named(companions), checksum=checksum)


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


def _with_units(values: dict[str, float]) -> dict[str, Any]:
    return {name: _cell(x, Number(SI[name.partition("_")[0]])) for name, x in values.items()}


def _cell(value: Any, kind: Any) -> Any:
    return f"{value!r} {kind.unit}" if isinstance(kind, Number) and kind.unit and value is not None else value


def _entry(kind: str, old: dict[str, Any]) -> dict[str, Any]:
    entry = {registry.KINDS[kind][0]: old["id"], "source": old["source"], "T_max": _cell(old.get("T_max"), Number("K"))}
    for name, value in old["parameters"].items():
        parameter = registry.model_named(kind, old["id"]).parameters[name]
        if isinstance(parameter, Table) and value:
            kinds, columns = parameter.kinds or {}, list(_filled(**value[0]))
            table = {"columns": columns, "rows": [[_cell(row[x], kinds.get(x)) for x in columns] for row in value]}
            entry |= table if name == "rows" else {name: table}
        else:
            entry[name] = _cell(value, parameter)
    return _filled(**entry)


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
