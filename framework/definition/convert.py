"""Builds the definition from a file's tree, and reports all its faults at once."""

import math

from ..errors import FluidFileError, FrameworkError, unknown
from ..hooks import Number
from ..quantities import units
from ..quantities.pairs import PAIRS
from ..quantities.properties import SI
from . import formulas, schema
from .reading import Node, read_tree
from .record import (
    FORMAT,
    MELTING_PRESSURES,
    Check,
    Constants,
    Control,
    Definition,
    Expected,
    Identity,
    Limits,
    Lines,
    Melting,
    Named,
    Reducing,
    StatedPoint,
    Sublimation,
    Transport,
    TransportLimits,
)
from .values import Values

MAX_RESIDUAL_ROWS = 400

_UNITS = {**SI, "surface_tension": "N/m", **dict.fromkeys(MELTING_PRESSURES, "Pa")}
_ZERO_IN_ANY_UNIT = ("p", "rho")
_NEXT_TO_ZERO = 1e-9  # Pa or kg/m3
_WIDEST_ALLOWANCE = 1.0
_MOLAR_GAS_CONSTANT = 8.314462618
_GAS_CONSTANT_SPREAD = 0.01  # the values in use differ by 1e-4; more than this is a wrong unit or digit


def convert(data: bytes, origin: str) -> Definition:
    root, faults = read_tree(data, origin)
    version = root.get("format")
    if version and isinstance(version.plain(), float) and version.plain() > FORMAT:
        message = f"format {version.text} is newer than this version reads ({FORMAT}); upgrade fluid-framework"
        raise faults.fatal(version.place, message)
    if root.get("components"):
        raise FluidFileError(f"{origin} is a mixture, and a single fluid is needed here", cause="not-pure")

    values = Values(faults)
    constants, span = _constants(root, values), limits(root.get("range"), values)
    definition = Definition(
        identity(root),
        constants,
        span,
        ideal=values.entries_of("ideal", root.at("ideal")),
        residual=values.entries_of("residual", root.at("residual")),
        uncertainty=values.entries_of("uncertainty", root.at("uncertainty")),
        melting=_melting(root, values, below=False),
        melting_below=_melting(root, values, below=True),
        sublimation=_sublimation(root.get("sublimation"), values),
        immiscible=root.is_true("immiscible"),
        saturation=_lines(root.get("saturation"), values),
        reference_fluid=root.text_of("reference_fluid"),
        reference=root.text_of("reference") or None,
        viscosity=_transport(root, "viscosity", span, values),
        conductivity=_transport(root, "conductivity", span, values),
        surface_tension=_transport(root, "surface_tension", span, values, "surface"),
        unusual=_texts(root.at("unusual")),
        checks=checks(root, values),
        control=_control(root.get("control"), values),
        companions=tuple(sorted(set(values.companions))),
    )

    rows = sum(len(node.at("rows").items) or 1 for node in root.at("residual").items)
    if rows > MAX_RESIDUAL_ROWS:
        faults.add(root.keys["residual"], f"residual has {rows} rows; the limit is {MAX_RESIDUAL_ROWS}")
    schema.validate(root, faults)
    formulas.try_out(definition, root, values)
    faults.check()
    return definition


def identity(root: Node) -> Identity:
    return Identity(
        name=root.text_of("name"),
        formulation=root.text_of("formulation") or "custom",
        aliases=tuple(node.text for node in root.at("aliases").items),
        cas=root.text_of("cas"),
        default=root.is_true("default"),
        source=root.text_of("source"),
        notes=root.text_of("notes"),
        formula=root.text_of("formula"),
        coolprop_name=root.text_of("coolprop_name"),
        inchikey=root.text_of("inchikey"),
        facts=_texts(root.at("facts")),
    )


def _texts(node: Node) -> Named[str]:
    return Named((key, node.text_of(key)) for key in node.keys)


def _constants(root: Node, values: Values) -> Constants:
    values.molar_mass = molar_mass = values.positive(root, "molar_mass", "kg/mol")
    R = values.positive(root, "gas_constant", "J/(kg K)")
    if abs(R * molar_mass / _MOLAR_GAS_CONSTANT - 1) > _GAS_CONSTANT_SPREAD:
        message = f"gas_constant comes to {R * molar_mass:.6g} J/(mol K), not about 8.314; check it and molar_mass"
        values.faults.add(root.keys["gas_constant"], message)
    reducing = root.get("reducing")
    values.T_reducing = values.positive(reducing, "T", "K")
    return Constants(molar_mass, R, Reducing(values.T_reducing, values.positive(reducing, "rho", "kg/m3")))


def _given_limits(node: Node | None, names: tuple[str, ...], values: Values) -> dict[str, float]:
    """Those that the node has. A limit's name starts with its quantity."""
    return {name: values.positive(node, name, SI[name.partition("_")[0]]) for name in names if node and node.get(name)}


def limits(node: Node | None, values: Values) -> Limits:
    span = Limits(math.nan, math.nan, math.nan)._replace(**_given_limits(node, Limits._fields, values))
    if node and span.T_allowance > _WIDEST_ALLOWANCE:
        message = f"T_allowance is a difference in K, of at most {_WIDEST_ALLOWANCE:g} K; for more, lower T_min"
        values.faults.add(node.keys["T_allowance"], message)
    if node and span.T_min >= span.T_max:
        values.faults.add(node.place, "T_min must be below T_max")
    return span


def _melting(root: Node, values: Values, below: bool) -> tuple[Melting, ...]:
    segments = []
    for node in (node for node in root.at("melting").items if (node.text_of("solid") == "below") == below):
        limits = _given_limits(node, ("T_min", "T_max"), values)
        if below and len(limits) < 2:
            values.faults.add(node.place, "a segment with the solid below it needs both T_min and T_max")
        elif limits.get("T_min", 0) >= limits.get("T_max", math.inf):
            values.faults.add(node.place, "T_min must be below T_max")
        entry = values.entry("melting", node)
        segments.append(Melting(entry, limits.get("T_max"), limits.get("T_min"), node.is_true("stand_in")))
    return tuple(segments)


def _sublimation(node: Node | None, values: Values) -> Sublimation | None:
    if node is None:
        return None
    T_min, T_max = (values.positive(node, key, "K") for key in ("T_min", "T_max"))
    if T_min >= T_max:
        values.faults.add(node.place, "T_min must be below T_max")
    return Sublimation(values.entry("sublimation", node), T_min, T_max, values.positive(node, "volume", "m3/kg"))


def _lines(block: Node | None, values: Values) -> Lines | None:
    if block is None:
        return None

    def point(name: str) -> StatedPoint:
        node = block.get(name) or block.get("critical")
        return StatedPoint(*(values.positive(node, key, SI[key]) for key in StatedPoint._fields))

    bubble, dew = (values.entry("saturation", block.at(name)) for name in ("bubble", "dew"))
    source = block.text_of("source")
    return Lines(bubble, dew, point("critical"), point("cricondentherm"), point("cricondenbar"), source)


def _transport_limits(node: Node | None, span: Limits, values: Values) -> TransportLimits:
    given = {"T_min": span.T_min, "T_max": span.T_max, "p_max": span.p_max}
    given |= _given_limits(node, TransportLimits._fields, values)
    densest = given.get("rho_max", given.get("rho_max_hot", math.inf))
    return TransportLimits(**{"T_min_liquid": given["T_min"], "rho_max": densest, "rho_max_hot": densest, **given})


def _transport(root: Node, name: str, span: Limits, values: Values, kind: str = "transport") -> Transport | None:
    block = root.get(name)
    if block is None:
        return None
    unit, factor = block.get("unit"), math.nan
    if unit and unit.text:
        try:
            scaled = units.split(unit.text)[0] is not None
            factor = units.quantity(unit.text if scaled else f"1 {unit.text}", _UNITS[name])
        except FrameworkError as error:
            values.faults.add(unit.place, str(error))
    given = block.get("range")
    limits = _transport_limits(given, span, values)
    physical = None
    if node := block.get("physical"):
        physical = _transport_limits(node, Limits(0.0, math.inf, math.inf), values)
        narrower = (max, max, min, min, min, min)
        limits = TransportLimits(*(pick(a, b) for pick, a, b in zip(narrower, limits, physical, strict=True)))
    if (where := given or node) and limits.T_min >= limits.T_max:
        values.faults.add(where.place, "T_min must be below T_max")
    crossover = block.get("crossover")
    return Transport(
        factor,
        block.text_of("source"),
        limits,
        values.entries_of(kind, block.at("parts")),
        values.entry("crossover", crossover) if crossover else None,
        physical,
        block.is_true("estimate"),
    )


def checks(root: Node, values: Values, pairs: bool = True, options: tuple[str, ...] = ()) -> tuple[Check, ...]:
    """Without `pairs`, the inputs are left for the substance to judge. Its `options` may be among them."""
    return tuple(_check(node, values, pairs, options) for node in root.at("checks").items)


def _check(node: Node, values: Values, pairs: bool, options: tuple[str, ...]) -> Check:
    def numbers(mapping: Node) -> dict[str, Expected]:
        found = {}
        for name, place in mapping.keys.items():
            cell = mapping.at(name)
            if name in options and mapping is given:
                found[name] = Expected(*values.number_and_digit(cell, name, ""), "")
            elif name not in _UNITS:
                values.faults.add(place, unknown("property", name, _UNITS))
            elif name in _ZERO_IN_ANY_UNIT and cell.plain() == 0:
                found[name] = Expected(0.0, _NEXT_TO_ZERO, f"{cell.text} {_UNITS[name]}")
            else:
                found[name] = Expected(*values.number_and_digit(cell, name, _UNITS[name]), cell.text)
        return found

    given, expected = node.at("given"), set((node.get("expect") or node).keys)
    melting = expected & MELTING_PRESSURES.keys()
    admitted = [{"T"}] if melting else list(map(set, PAIRS))
    if melting and melting != expected:
        values.faults.add(node.place, f"{min(melting)} takes a check of its own")
    inputs = Named((name, number.value) for name, number in numbers(given).items())
    if pairs and given.keys and set(given.keys) not in admitted:
        known = ", ".join(map("-".join, PAIRS))
        values.faults.add(given.place, f"given must be one of the pairs {known}, or T for melting_pressure")
    return Check(node.place.line + 1, inputs, Named(numbers(node.at("expect"))), node.text_of("source"))


def _control(node: Node | None, values: Values) -> Control | None:
    if node is None:
        return None
    table, exceptions, tolerance = map(node.get, ("values", "exceptions", "tolerance"))
    return Control(
        values.file_name(table) if table else "",
        values.file_name(exceptions) if exceptions else None,
        values.number(tolerance, "tolerance", Number(positive=True)) if tolerance else 1.0,
    )
