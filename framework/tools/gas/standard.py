"""Reads and checks the tables of the standard for gas quality, and finds a component in them."""

import functools
import json
import math
from pathlib import Path
from typing import Any, NamedTuple

from ...definition import catalog, loading
from ...definition.mixtures.pair_tables import substance_key
from ...definition.record import schema_path
from ...disk import cache
from ...errors import FluidFileError, did_you_mean
from ...quantities.units import quantity
from ...substances.mixtures import lumps

PATH = Path(__file__).with_name("data") / "iso-6976.yaml"

_SCHEMA = schema_path().with_name("gas-quality.schema.json")
_GRAM, _KILO = 1e-3, 1e3


class Constant(NamedTuple):
    """In SI: one value, or one for each reference temperature; and its standard uncertainty."""

    value: Any
    u: float


class Component(NamedTuple):
    """`s` is its summation factor, and `Hc` its gross calorific value in J/mol."""

    name: str
    M: float
    atoms: dict[str, float]
    s: Constant
    Hc: Constant


class Standard(NamedTuple):
    """`temperatures` are the reference ones in K, by their texts, under "combustion_T" and "metering_T"."""

    name: str
    title: str
    source: str
    control: dict[str, str]
    temperatures: dict[str, dict[str, float]]
    range: dict[str, float]
    p0: float
    R: Constant
    M_air: Constant
    Z_air: Constant
    condensate: str
    condensing_element: str
    L: Constant
    elements: dict[str, Constant]
    components: dict[str, Component]  # by the key of each name and alias

    def find(self, name: str) -> Component | None:
        """By its name in the tables, or by any name of the library's substance."""
        substance = name.partition(":")[0]
        if found := self.components.get(catalog.key(substance)):
            return found
        return next((self.components.get(catalog.key(x.name)) for x in catalog.related(substance)), None)

    def own_name(self, name: str) -> str:
        """One for all the names of a substance."""
        found = self.find(name)
        return found.name if found else substance_key(name)

    def component(self, name: str) -> Component:
        if found := self.find(name):
            return found
        near = did_you_mean(name, {x.name for x in self.components.values()}) * (not lumps.advice(name))
        message = f"{self.title} has no component {name!r:.80}.{near}"
        raise FluidFileError(message, cause="unknown-fluid", input={"fluid": name}, remedy=lumps.advice(name))


def checked(data: bytes, origin: str) -> dict[str, Any]:
    """The file as plain data, if it meets the schema and agrees with itself."""
    from ...definition.reading import read_tree
    from ...definition.schema import validate

    root, faults = read_tree(data, origin)
    validate(root, faults, json.loads(_SCHEMA.read_bytes()))
    faults.check()
    file, listed = root.plain(), root.get("components") or root
    for node, row in zip(listed.items, file["components"], strict=True):
        for column, axis in (("s", "metering_T"), ("Hc", "combustion_T")):
            if len(row[column]) != len(file[axis]):
                faults.add(node.place, f"{column} needs one value for each {axis}")
        weights = (n * file["elements"].get(symbol, {}).get("value", math.nan) for symbol, n in row["atoms"].items())
        if not math.isclose(sum(weights), row["M"], rel_tol=1e-9):
            faults.add(node.place, "M is not the sum of the weights of its atoms")
    for block, column, axis in (("dry_air", "Z", "metering_T"), ("condensate", "L", "combustion_T")):
        if len(file[block][column]["values"]) != len(file[axis]):
            faults.add(root.keys[block], f"{column} needs one value for each {axis}")
    faults.check()
    return file


def _constant(value: Any, u: float, factor: float = 1.0) -> Constant:
    return Constant(tuple(x * factor for x in value) if isinstance(value, list) else value * factor, u * factor)


@functools.cache
def standard() -> Standard:
    data = loading.contents(PATH)
    key = cache.digest(cache.source_digest([Path(__file__)]), _SCHEMA.read_bytes(), data)
    file = cache.fetch("gas-quality", key, lambda: checked(data, str(PATH)))
    components: dict[str, Component] = {}
    for row in file["components"]:
        s, Hc = _constant(row["s"], row["u_s"]), _constant(row["Hc"], row["u_Hc"], _KILO)
        component = Component(row["name"], row["M"] * _GRAM, row["atoms"], s, Hc)
        components |= {catalog.key(name): component for name in (row["name"], *row.get("aliases", ()))}
    air, condensate = file["dry_air"], file["condensate"]
    return Standard(
        file["name"],
        file["title"],
        file["source"],
        file["control"],
        {name: {text: quantity(text, "K") for text in file[name]} for name in ("combustion_T", "metering_T")},
        file["range"],
        file["p0"],
        Constant(**file["R"]),
        _constant(**air["M"], factor=_GRAM),
        _constant(air["Z"]["values"], air["Z"]["u"]),
        condensate["component"],
        condensate["element"],
        _constant(condensate["L"]["values"], condensate["L"]["u"], _KILO),
        {symbol: _constant(**weight, factor=_GRAM) for symbol, weight in file["elements"].items()},
        components,
    )
