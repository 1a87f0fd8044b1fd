"""The seven properties of a diagram, and their three systems of units."""

from typing import Any

from ...errors import FrameworkError, unknown
from ..constants import parameters
from ..keys import get_parameter_index

D, H, P, S, T, U, Q = (int(parameters[f"i{name}"]) for name in ("Dmass", "Hmass", "P", "Smass", "T", "Umass", "Q"))
LETTERS = {D: "D", H: "H", P: "P", S: "S", T: "T", U: "U", Q: "Q"}
NATIVE = {D: "rho", H: "h", P: "p", S: "s", T: "T", U: "u", Q: "q"}

_IN_SI = {
    D: ("Density", "d", "kg/m3"),
    H: ("Specific Enthalpy", "h", "J/kg"),
    P: ("Pressure", "p", "Pa"),
    S: ("Specific Entropy", "s", "J/kg/K"),
    T: ("Temperature", "T", "K"),
    U: ("Specific Internal Energy", "u", "J/kg"),
    Q: ("Vapour Quality", "x", ""),
}


def index_of(key: int | str) -> int:
    """CoolProp's number for a property that is given by its number or its name."""
    index = get_parameter_index(key) if isinstance(key, str) else key
    if index not in LETTERS:
        raise FrameworkError(f"a diagram has only {', '.join(LETTERS.values())}, per mass; {key!r:.80} is none of them")
    return int(index)


class BaseQuantity:
    """A linear conversion from SI: ``(value + off_SI) * mul_SI + add_SI``."""

    def __init__(self, add_SI: float = 0.0, mul_SI: float = 1.0, off_SI: float = 0.0) -> None:
        self.add_SI, self.mul_SI, self.off_SI = add_SI, mul_SI, off_SI

    def from_SI(self, value: Any) -> Any:
        return (value + self.off_SI) * self.mul_SI + self.add_SI

    def to_SI(self, value: Any) -> Any:
        return (value - self.add_SI) / self.mul_SI - self.off_SI


class BaseDimension(BaseQuantity):
    """A conversion, with the words for its axis."""

    def __init__(
        self,
        add_SI: float = 0.0,
        mul_SI: float = 1.0,
        off_SI: float = 0.0,
        label: str = "",
        symbol: str = "",
        unit: str = "",
    ) -> None:
        super().__init__(add_SI, mul_SI, off_SI)
        self.label, self.symbol, self.unit = label, symbol, unit


class PropertyDict:
    """Something for each property: ``x.H``, ``x["H"]`` and ``x[iHmass]`` are the same, and None until set."""

    D: Any = None
    H: Any = None
    P: Any = None
    S: Any = None
    T: Any = None
    U: Any = None
    Q: Any = None

    @property
    def dimensions(self) -> dict[int, Any]:
        return {index: self[index] for index in LETTERS}

    def __getitem__(self, index: int | str) -> Any:
        return getattr(self, LETTERS[index_of(index)])

    def __setitem__(self, index: int | str, value: Any) -> None:
        setattr(self, LETTERS[index_of(index)], value)


class SIunits(PropertyDict):
    """Pa, J and K."""

    def __init__(self) -> None:
        for index, words in _IN_SI.items():
            self[index] = BaseDimension(0.0, 1.0, 0.0, *words)


class KSIunits(SIunits):
    """kPa, kJ and K."""

    def __init__(self) -> None:
        super().__init__()
        for dimension in (self.H, self.P, self.S, self.U):
            dimension.mul_SI, dimension.unit = 1e-3, f"k{dimension.unit}"


class EURunits(KSIunits):
    """bar, kJ and °C."""

    def __init__(self) -> None:
        super().__init__()
        self.P.mul_SI, self.P.unit = 1e-5, "bar"
        self.T.add_SI, self.T.unit = -273.15, "deg C"


UNIT_SYSTEMS: dict[str, PropertyDict] = {"SI": SIunits(), "KSI": KSIunits(), "EUR": EURunits()}


def chosen(what: str, name: object, choices: dict[str, Any]) -> Any:
    """The entry with this name, in any letter case."""
    if str(name).upper() not in choices:
        raise FrameworkError(unknown(what, name, choices))
    return choices[str(name).upper()]


def system_of(given: str | PropertyDict) -> PropertyDict:
    return given if isinstance(given, PropertyDict) else chosen("unit system", given, UNIT_SYSTEMS)
