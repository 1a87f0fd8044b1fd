"""The states of a process, as a program fills them in."""

import copy
from collections.abc import Iterator
from typing import Any

import numpy as np

from .units import LETTERS, D, H, P, PropertyDict, S, T, system_of

_TABULATED = (T, P, D, H, S)


class StatePoint(PropertyDict):
    """The properties of one state in SI. Iteration gives the keys of those that are set."""

    def __iter__(self) -> Iterator[int]:
        return iter(sorted(index for index in LETTERS if self[index] is not None))

    def __str__(self) -> str:
        return str({LETTERS[index]: self[index] for index in self})

    def __eq__(self, other: object) -> bool:
        """The same properties are set, and they agree within the rounding of a solver."""
        if not isinstance(other, StatePoint):
            return NotImplemented
        return list(self) == list(other) and all(np.isclose(self[k], other[k], rtol=1e-8, atol=1e-6) for k in self)


def _column(index: int) -> Any:
    return property(lambda self: np.array([self[key][index] for key in self]), doc="Of every point, in SI.")


class StateContainer:
    """Numbered states: ``states[0, "H"] = 4e5`` sets a property in SI, and ``states.H`` has that of every state.

    `unit_system` is for printing, and for `get_point` and `set_point` with ``SI=False``.
    """

    def __init__(self, unit_system: str | PropertyDict = "SI") -> None:
        self.points: dict[Any, StatePoint] = {}
        self.units = unit_system

    @property
    def units(self) -> Any:
        return self._units

    @units.setter
    def units(self, value: str | PropertyDict) -> None:
        self._units = system_of(value)

    def _converted(self, point: StatePoint, way: str) -> StatePoint:
        converted = StatePoint()
        for index in point:
            converted[index] = getattr(self.units[index], way)(point[index])
        return converted

    def get_point(self, index: Any, SI: bool = True) -> StatePoint:
        return self.points[index] if SI else self._converted(self.points[index], "from_SI")

    def set_point(self, index: Any, value: StatePoint, SI: bool = True) -> None:
        self.points[index] = value if SI else self._converted(value, "to_SI")

    def __len__(self) -> int:
        return len(self.points)

    def __iter__(self) -> Iterator[Any]:
        return iter(sorted(self.points))

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, tuple):
            return self.points[index]
        return self.points[index[0]] if len(index) == 1 else self.points[index[0]][index[1]]

    def __setitem__(self, index: Any, value: Any) -> None:
        number, *key = index if isinstance(index, tuple) else (index,)
        if key:
            point = self.points.get(number, StatePoint())
            point[key[0]] = value
        self.points[number] = point if key else value

    def __str__(self) -> str:
        rows = [["state", *(f"{self.units[k].symbol} ({self.units[k].unit})" for k in _TABULATED)]]
        for number in self.points:
            point = self.get_point(number, SI=False)
            rows.append([str(number), *("-" if point[k] is None else f"{point[k]:.3f}" for k in _TABULATED)])
        lines = (f"{first:>5}" + "".join(f"{cell:>13}" for cell in cells) for first, *cells in rows)
        return "\n".join(["Stored State Points:", *lines, ""])

    def append(self, new: "StatePoint | StateContainer") -> "StateContainer":
        """Add copies of a point, or of a container's points, after the last one."""
        added = [new] if isinstance(new, StatePoint) else [new[number] for number in new]
        for number, point in enumerate(added, max(self.points, default=-1) + 1):
            self.points[number] = copy.copy(point)
        return self

    extend = append


for _index, _letter in LETTERS.items():
    setattr(StateContainer, _letter, _column(_index))
