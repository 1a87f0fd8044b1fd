"""What a mixture's file and a file of pairs say, as frozen records in SI units per mole."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..record import Entry, FluidFile, Identity, Limits, Named

MAX_COMPONENTS = 32


class Row(NamedTuple):
    """A pair as a file has it. The rule's parameters are for this order of `i` and `j`."""

    i: str
    j: str
    rule: Entry
    F: float
    departure: str
    line: int


class Pairs(NamedTuple):
    """A file's pairs, and the departure functions that they name."""

    rows: tuple[Row, ...] = ()
    departures: Named[tuple[Entry, ...]] = Named()


class OneFluidModel(NamedTuple):
    """What the file of a one-fluid model says of its equation.

    Attributes
    ----------
    unlisted, estimated
        The parameters of a pair that no file lists, and whether those are a guess.
    names
        Those of a component's constants.
    formulation
        That of the pure fluids whose files have the constants; empty if the tables below have them.
    constants, ideal
        By the key of each component's name. The constants include its `molar_mass`.
    """

    residual: Entry
    unlisted: Entry
    estimated: bool
    names: tuple[str, ...]
    formulation: str
    constants: Named[Named[float]]
    ideal: Named[Entry]


class StatedUncertainty(NamedTuple):
    """The expanded relative uncertainty that a model's source claims for some properties, within a range."""

    properties: tuple[str, ...]
    relative: float
    range: Limits
    source: str

    @property
    def words(self) -> str:
        span = f"from {self.range.T_min:g} to {self.range.T_max:g} K, up to {self.range.p_max / 1e6:g} MPa"
        return f"about {100 * self.relative:g} % in {' and '.join(self.properties)}, {span}, by {self.source}"


class Unreliable(NamedTuple):
    """What a model is known to get wrong for one component with its `partners`, or with any other if there are none.

    Attributes
    ----------
    liquid_from
        It holds in a liquid with more than these mole fractions of the component and of a partner.
    saturation_above
        It holds for the component's dew point, frost point and saturation fraction above this pressure.
    better
        A model to try, for the pairs that it has other parameters for.
    saturation_denser_than
        It holds for the same results where the rest of the mixture is above this reduced density.
    """

    component: str
    partners: tuple[str, ...]
    liquid_from: tuple[float, ...]
    saturation_above: float
    why: str
    better: str
    saturation_denser_than: float = 0.0


class PairFile(NamedTuple):
    """Pairs for a model. The fields from `gas_constant` on are those of the file that founds the model.

    Attributes
    ----------
    lacking
        Pairs that must be refused, though the model that this one `extends` has them.
    folder, exclusive
        The shipped folder that has the components' equations, and whether no others may be used.
    range
        None if it is the mean of the components'.
    phase_check
        For an equation of gases only: the model that tells whether a state is a gas.
    control
        The tables beside the file that hold its control values, and their gases.
    """

    model: str
    source: str
    pairs: Pairs
    gas_constant: float
    lacking: tuple[tuple[str, ...], ...]
    extends: str
    folder: str
    exclusive: bool
    range: Limits | None
    one_fluid: OneFluidModel | None = None
    phase_check: str = ""
    uncertainty: StatedUncertainty | None = None
    control: tuple[str, ...] = ()
    unreliable: tuple[Unreliable, ...] = ()


class Blend(NamedTuple):
    """A file with ``components``."""

    identity: Identity
    fractions: Named[float]
    basis: str
    normalize: bool
    model: str | None
    pairs: Pairs


class MixtureFile(NamedTuple):
    definition: Blend
    text: bytes
    origin: str
    checksum: str


class Pair(NamedTuple):
    """The parameters of two components of a recipe, which are given by their places.

    They are `estimated` if neither a file nor the caller gave them.
    """

    i: int
    j: int
    rule: Entry
    F: float = 0.0
    departure: tuple[Entry, ...] = ()
    estimated: bool = False


class Equation(NamedTuple):
    """A one-fluid model, with each component's constants."""

    residual: Entry
    constants: tuple[Named[float], ...]


@dataclass(frozen=True)
class Recipe:
    """All that a mixture's equation needs but the fractions. The components' files are compared by their checksums.

    Without an `equation`, the files' own residual energies are joined, as a multi-fluid model.
    """

    model: str
    source: str
    gas_constant: float
    range: Limits | None
    files: tuple[FluidFile, ...] = field(compare=False)
    pairs: tuple[Pair, ...]
    equation: Equation | None = None
    phase_check: "Recipe | None" = None
    uncertainty: StatedUncertainty | None = None
    checksums: tuple[str, ...] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "checksums", tuple(file.checksum for file in self.files))
