"""Reads a unit of mass per standard volume, in which an analysis gives its water or hydrogen sulfide."""

import re
from typing import NamedTuple

from ....quantities.units import quantity
from ...gas.standard import standard

_CUBIC_FOOT = 0.3048**3
_MASSES = {"mg": 1e-6, "мг": 1e-6, "g": 1e-3, "г": 1e-3, "lb": 0.45359237, "gr": 0.45359237 / 7000}
_MULTIPLES = {"": 1, "100": 100, "mm": 1e6}
_UNIT = re.compile(
    r"(?<![^\W_])(?P<mass>m?g|м?г|lb|gr)(?:ains?|[sm])? ?(?:/|per) ?"
    r"(?:(?P<times>mm|100)? ?scf|(?P<normal>n(?=m))?[sн]?[mм]\^?[3³](?P<marked> ?\(n\))?)(?![^\W_])"
    r"(?:[ ,(\[]*(?:at|@|bei|при)? ?(?P<T>(?:0|15|20|25) ?(?:°|deg) ?[CС]|60 ?(?:°|deg) ?F))?",
    re.IGNORECASE,
)


class Content(NamedTuple):
    """1 in its column is `density` at 101.325 kPa and `T`, which is empty if the unit leaves it open."""

    density: float
    T: str

    def mole_fraction(self, component: str) -> float | None:
        """Of 1 in its column, in an ideal gas. None if the temperature or the molar mass is not known."""
        tables = standard()
        if not (self.T and (found := tables.find(component))):
            return None
        return self.density / found.M * tables.R.value * quantity(self.T, "K") / tables.p0


def content_in(text: str) -> tuple[str, Content | None]:
    """The text, with "mole" in the place of such a unit; and that unit."""
    if not (found := _UNIT.search(text)):
        return text, None
    is_scf = "scf" in found[0].lower()
    volume = _CUBIC_FOOT * _MULTIPLES[(found["times"] or "").lower()] if is_scf else 1.0
    T = "60 degF" if is_scf else "0 degC" if found["normal"] or found["marked"] else ""
    if found["T"]:
        T = "60 degF" if found["T"].startswith("60") else f"{int(re.sub(r'[^0-9]', '', found['T']))} degC"
    return text.replace(found[0], " mole ", 1), Content(_MASSES[found["mass"].lower()] / volume, T)
