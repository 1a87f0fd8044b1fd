"""What the user says of a file, and the remedies that name these options."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...errors import FrameworkError, Option, Remedy
from ...quantities.properties import TABLE
from ...quantities.units import quantity

# From above the highest towns to the deepest mines, with room to spare. Every slip of a unit lies outside.
_AMBIENT = (30e3, 200e3)


@dataclass(frozen=True)
class Options:
    """How to read a spreadsheet, where the file does not say or says wrongly.

    Attributes
    ----------
    inputs
        Their names, such as ``("p", "h")``.
    columns
        By property, its column: the header, or the number from 1.
    units
        By property, the unit of its column: "degC", "barg", "bara", "1e5 Pa".
    ambient
        What is added to gauge pressures: in Pa, or a text such as "1 bar".
    delimiter, decimal, encoding
        Of a text file.
    sheet
        Of a workbook.
    all_rows
        Compute also the rows that look like totals or column numbers.
    components
        For a composition in each row. By header or column number: a component, shares such as
        "A:0.6,B:0.4", or "none" to leave the column out.
    basis
        "mole" or "mass", for those fractions.
    normalize
        Scale each row's fractions to a sum of 1, however far from it they are.
    estimate
        For the pairs of those components that have no parameters; see `framework.mixture`.
    fixed
        The inputs that have no column, and their value for all rows, in SI.
    """

    inputs: Sequence[str] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    ambient: float | str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    all_rows: bool = False
    components: Mapping[str, str] = field(default_factory=dict)
    basis: str | None = None
    normalize: bool = False
    estimate: str | None = None
    fixed: Mapping[str, float] = field(default_factory=dict)

    @property
    def ambient_pressure(self) -> float | None:
        """In Pa."""
        return quantity(self.ambient, "Pa", bare_is_target=True) if isinstance(self.ambient, str) else self.ambient

    def check(self, inputs: Sequence[Sequence[str]] = ()) -> None:
        """Raise if an option is wrong whatever the file holds, for a substance that takes these inputs."""
        if self.inputs and inputs and set(self.inputs) not in map(set, inputs):
            raise refusal(f"the inputs are one of {' '.join(map(','.join, inputs))}.", "option")
        if unknown := [name for name in (*self.columns, *self.units) if name not in TABLE]:
            raise refusal(f"{unknown[0]!r:.40} is not a property.", "option")
        if self.decimal not in (None, ".", ","):
            raise refusal("the decimal mark is a point or a comma.", "option")
        if len(self.delimiter or ",") != 1 or self.delimiter in ('"', "\n", "\r"):
            raise refusal("the delimiter is one character, and no quote or line end.", "option")
        if self.basis not in (None, "mole", "mass"):
            raise refusal("the basis is mole or mass.", "option")
        if (ambient := self.ambient_pressure) is not None and not _AMBIENT[0] <= ambient <= _AMBIENT[1]:
            words = (
                f"{ambient:g} Pa is no ambient pressure ({_AMBIENT[0]:g} to {_AMBIENT[1]:g} Pa); a bare one is in Pa."
            )
            raise refusal(words, "ambient", advice("Give it with its unit, as in {}.", ambient="101.325kPa"))


def advice(sentence: str, **options: object) -> Remedy:
    """A remedy that names these options, in order."""
    return Remedy(sentence, tuple(Option(name, value) for name, value in options.items()))


def refusal(statement: str, cause: str, *remedy: Remedy) -> FrameworkError:
    """An error; or a note, which is never raised but is worded as one is."""
    return FrameworkError(statement, cause=cause, remedy=remedy)
