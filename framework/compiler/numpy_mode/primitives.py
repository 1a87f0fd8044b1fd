"""The primitives of `lanes` and the functions of formulas, in NumPy."""

import math
import types
from collections.abc import Callable
from typing import Any

import numpy as np
import scipy.special

from .. import WIDTH, build, lanes
from .pointers import Pack, Pointer, pack_of

_HALF = WIDTH // 2


def integer(x: Any) -> int:
    """Compiled code makes some arbitrary integer of NaN or infinity; this one is outside every array."""
    return int(x) if math.isfinite(x) else -(2**62)


def load(pointer: Pointer, slots: Any) -> Any:
    if isinstance(slots, tuple):
        return tuple.__new__(type(slots), [load(pointer, slot) for slot in slots])
    return pack_of(pointer.cells(slots * WIDTH, WIDTH))


def room(packs: int) -> Pointer:
    return Pointer(np.full(packs * WIDTH, np.nan))


def store(pointer: Pointer, slots: Any, x: Any) -> None:
    for slot, item in lanes.by_slot(slots, x):
        pointer.cells(slot * WIDTH, WIDTH)[:] = item


def _where(condition: Any, a: Any, b: Any) -> Any:
    if np.asarray(condition).dtype != bool:
        raise TypeError(f"a Mask is needed, not {condition!r}")
    if isinstance(a, tuple | list):
        items = [_where(condition, x, y) for x, y in zip(a, [b] * len(a) if isinstance(b, float) else b, strict=True)]
        return tuple.__new__(type(a), items) if isinstance(a, tuple) else tuple(items)
    chosen = np.where(condition, a, b)
    return _full(chosen) if chosen.ndim else chosen[()]


def _full(x: Any) -> Pack:
    return pack_of(x, bool if np.asarray(x).dtype == bool else float)


def _fma(a: Any, b: Any, c: Any) -> Any:
    return np.float64(1) * a * b + c


def _lane(x: Any, index: int) -> Any:
    return Pointer(pack_of(x))[index]


MATH = types.SimpleNamespace(
    **vars(math) | {name: getattr(np, name) for name in ("exp", "log", "sqrt", "atan", "isnan", "isfinite", "copysign")}
)
MATH.floor = lambda x: integer(np.floor(x))

OF_FORMULAS = {name: getattr(np, name, None) for name in build.FUNCTIONS} | {"where": _where, "erf": scipy.special.erf}

TABLE: dict[Any, Callable[..., Any]] = {
    **{getattr(lanes, name): getattr(MATH, name) for name in ("exp", "log", "sqrt", "atan", "isnan", "isfinite")},
    lanes.copysign: np.copysign,
    lanes.floor: np.floor,
    lanes.fma: _fma,
    lanes.at_least: lambda x, bound: _where(x > bound, x, bound),
    lanes.at_most: lambda x, bound: _where(x < bound, x, bound),
    lanes.full: _full,
    lanes.where: _where,
    lanes.some: lambda mask: np.asarray(mask).any(),
    lanes.room: room,
    lanes.load: load,
    lanes.store: store,
    lanes.shifted: lambda pointer, count: Pointer(pointer.array, pointer.offset + count),
    lanes.integer_at: lambda pointer, position: int(pointer.cells(position).view(np.int64)[0]),
    lanes.one_lane: lambda: False,
    lanes.lane: _lane,
    lanes.pack: lambda *numbers: pack_of(numbers),
    lanes.gather: lambda pointer, positions: pack_of([pointer[integer(k)] for k in pack_of(positions)]),
    lanes.twins: lambda first, second: pack_of([*pack_of(first)[:_HALF], *pack_of(second)[_HALF:]]),
    lanes.halves: lambda first, second: pack_of([*first.cells(0, _HALF), *second.cells(0, _HALF)]),
    lanes.columns: lambda pointer: tuple(map(pack_of, pointer.cells(0, WIDTH * _HALF).reshape(WIDTH, _HALF).T)),
}
