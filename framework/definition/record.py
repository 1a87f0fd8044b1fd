"""What a fluid file says, as a tree of frozen records in SI units per mass."""

import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

FORMAT = 1
"""The newest version of the file format."""

MAX_BYTES = 256 * 1024
MAX_TABLE_BYTES = 16 * 1024 * 1024

MELTING_PRESSURES = {"melting_pressure": "above", "melting_pressure_below": "below"}
"""What a check may expect besides a property of the state, and on which side of that pressure the solid lies."""

USUAL_COVERAGE = 0.95

Item = TypeVar("Item")


def schema_path(name: str = "fluid") -> Path:
    package = Path(__file__).parents[1]
    return (package if (package / "schemas").is_dir() else package.parent) / "schemas" / f"{name}.schema.json"


class Named(Mapping[str, Item]):
    """A mapping that cannot be changed, for the names that a plugin or a file chooses."""

    __slots__ = ("_items",)

    def __init__(self, items: Mapping[str, Item] | Iterable[tuple[str, Item]] = ()) -> None:
        self._items = dict(items)

    def __getitem__(self, name: str) -> Item:
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items.items()))

    def __repr__(self) -> str:
        return f"Named({self._items!r})"


Cell = float | str | None
Argument = Cell | Named[float] | tuple[Named[Cell], ...]
"""A model's parameter: one value, constants by name, or the rows of a table."""


class Entry(NamedTuple):
    """A term or a model. `kind` is one of `registry.KINDS`.

    `coverage` is the probability that an uncertainty method's figures cover; NaN if their source states none.
    `worst` marks a figure that is the upper end of a span which its source gives for the whole region.
    """

    kind: str
    id: str
    parameters: Named[Argument]
    source: str = ""
    coverage: float = USUAL_COVERAGE
    worst: bool = False

    def plain_parameters(self) -> dict[str, Any]:
        """As lists and dictionaries that a plugin may keep or change."""
        return {
            name: list(map(dict, x)) if isinstance(x, tuple) else dict(x) if isinstance(x, Named) else x
            for name, x in self.parameters.items()
        }


class Identity(NamedTuple):
    """The names of a fluid, and where its numbers come from.

    `facts` has texts that no property depends on, such as "smiles" and "gwp100", and their "source".
    """

    name: str
    formulation: str
    aliases: tuple[str, ...] = ()
    cas: str = ""
    default: bool = False
    source: str = ""
    notes: str = ""
    formula: str = ""
    coolprop_name: str = ""
    inchikey: str = ""
    facts: Named[str] = Named()

    @property
    def label(self) -> str:
        return f"{self.name}:{self.formulation}"


class Reducing(NamedTuple):
    T: float
    rho: float


class Constants(NamedTuple):
    """What every formula may use."""

    molar_mass: float
    gas_constant: float
    reducing: Reducing


class Limits(NamedTuple):
    """States down to `T_allowance` under `T_min` are computed too. `T_triple` is None if the file gives none."""

    T_min: float
    T_max: float
    p_max: float
    T_allowance: float = 0.0
    T_triple: float | None = None


class Melting(NamedTuple):
    """One segment of the melting line. A `stand_in` has no publication behind it."""

    entry: Entry
    T_max: float | None = None
    T_min: float | None = None
    stand_in: bool = False


class Sublimation(NamedTuple):
    """The sublimation pressure, the span in which it gives a frost point, and the solid's volume per mass."""

    entry: Entry
    T_min: float
    T_max: float
    volume: float


class StatedPoint(NamedTuple):
    T: float
    p: float
    rho: float


class Lines(NamedTuple):
    """The bubble and dew pressures that a pseudo-pure fluid prescribes, and the points that its source states."""

    bubble: Entry
    dew: Entry
    critical: StatedPoint
    cricondentherm: StatedPoint
    cricondenbar: StatedPoint
    source: str = ""


class TransportLimits(NamedTuple):
    """The limit of density runs straight from `rho_max` at the fluid's T_min to `rho_max_hot` at its T_max."""

    T_min: float
    T_min_liquid: float
    T_max: float
    p_max: float
    rho_max: float = math.inf
    rho_max_hot: float = math.inf

    def densest(self, span: Limits) -> tuple[float, float]:
        """The limit of density as a + b T."""
        if self.rho_max == self.rho_max_hot:
            return self.rho_max, 0.0
        slope = (self.rho_max_hot - self.rho_max) / (span.T_max - span.T_min)
        return self.rho_max - slope * span.T_min, slope


class Transport(NamedTuple):
    """Viscosity, conductivity or surface tension. `unit` is the SI value of the unit of the parts.

    `physical` is as far as the model stays physical, and holds `range`; None where the file gives only a range.
    An `estimate` is no correlation of this fluid's measurements, and comes with a caution.
    """

    unit: float
    source: str
    range: TransportLimits
    parts: tuple[Entry, ...]
    crossover: Entry | None = None
    physical: TransportLimits | None = None
    estimate: bool = False

    @property
    def entries(self) -> tuple[Entry, ...]:
        return (*self.parts, self.crossover) if self.crossover else self.parts


class Expected(NamedTuple):
    """A value, one unit of its last digit, and how the file writes it."""

    value: float
    digit: float
    text: str


class Check(NamedTuple):
    line: int
    given: Named[float]
    expect: Named[Expected]
    source: str = ""


class Control(NamedTuple):
    """The companions that hold a standard's tables, and the tolerance in last digits."""

    values: str
    exceptions: str | None
    tolerance: float


class Definition(NamedTuple):
    """One formulation.

    Attributes
    ----------
    melting, melting_below
        The segments with the solid above their pressure, and those with the solid below it, as ice Ih is.
    companions
        The CSV files that belong beside its file.
    saturation
        The lines of a pseudo-pure fluid.
    reference
        The reference state of h and s, where the ideal terms do not fix it.
    unusual
        For a test of `framework check`, why this fluid is an exception to it.
    reference_fluid
        The fluid whose transport properties its own correspond to.
    immiscible
        Whether it condenses from a gas as a nearly pure liquid, as water does.
    """

    identity: Identity
    constants: Constants
    range: Limits
    ideal: tuple[Entry, ...]
    residual: tuple[Entry, ...]
    melting: tuple[Melting, ...] = ()
    viscosity: Transport | None = None
    conductivity: Transport | None = None
    uncertainty: tuple[Entry, ...] = ()
    checks: tuple[Check, ...] = ()
    control: Control | None = None
    companions: tuple[str, ...] = ()
    surface_tension: Transport | None = None
    melting_below: tuple[Melting, ...] = ()
    saturation: Lines | None = None
    reference: str | None = None
    unusual: Named[str] = Named()
    reference_fluid: str = ""
    sublimation: Sublimation | None = None
    immiscible: bool = False


class FluidFile(NamedTuple):
    """A definition, and what it was made from.

    Attributes
    ----------
    text
        The bytes of the file.
    companions
        The bytes of the tables that it names; None for a missing one.
    origin
        Its path, or whatever else names it in messages.
    checksum
        The SHA-256 of the file.
    """

    definition: Definition
    text: bytes
    companions: Named[bytes | None]
    origin: str
    checksum: str
