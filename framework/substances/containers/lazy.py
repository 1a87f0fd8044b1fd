"""Dask: nothing is computed until asked.

One array holds a solved State for each block. Every result is a task on those, so results that are computed together
share the solving.
"""

from collections.abc import Callable
from typing import Any

import dask.array as da
import numpy as np
from dask.sizeof import sizeof

from ...errors import StateError
from ...pickles import reduced
from ...quantities.numbers import as_numbers, spread_in_si
from .carrier import Caller, Carrier, Inner, Inputs, Reading

_LONGEST_PHASE = "U13"


@sizeof.register(Carrier)
def _bytes(block: Carrier) -> int:
    """What the scheduler takes a block to weigh: the solved arrays and one group of properties."""
    return 9 * np.asarray(block.core().T).nbytes if block.core() is not None else 0


def carry(caller: Caller, inputs: Inputs, inner: Inner) -> Carrier:
    arrays = [_lazy(name, value) for name, value in inputs.items()]
    shapes = {array.shape for array in arrays if array.ndim}
    if len(shapes) > 1 and not np.isnan(sum(map(sum, shapes))):
        try:
            arrays = da.broadcast_arrays(*arrays)
        except ValueError:
            raise StateError(f"{' and '.join(inputs)} have the shapes {shapes}, which do not broadcast") from None
    # Dask names tasks by the pickle of their function, which holds the fluid and the options.
    return Lazy(_blockwise(_Solve(inner, tuple(inputs)), "solve", object, *arrays))


class _Solve:
    def __init__(self, inner: Inner, names: tuple[str, ...]) -> None:
        self.inner, self.names = inner, names

    def __call__(self, *blocks: Any) -> Carrier:
        return self.inner(dict(zip(self.names, map(np.asanyarray, blocks), strict=True)))


def _lazy(name: str, value: Any) -> Any:
    if not isinstance(value, da.Array):
        return da.from_array(value if np.ma.isMaskedArray(value) else np.array(as_numbers(name, value)))
    as_numbers(name, np.zeros(1, value.dtype))
    return value


def _blockwise(function: Callable[..., Any], label: str, dtype: Any, *arrays: Any) -> Any:
    axes = tuple(range(max(array.ndim for array in arrays)))
    pairs = (part for array in arrays for part in (array, axes[len(axes) - array.ndim :]))
    return da.blockwise(function, axes, *pairs, token=label, meta=np.empty((0,) * len(axes), dtype))


class _Read:
    def __init__(self, reading: Reading, names: tuple[str, ...]) -> None:
        self.reading, self.names = reading, names

    def __call__(self, block: Carrier, *spreads: Any) -> Any:
        return block.read(self.reading, dict(zip(self.names, spreads, strict=True)))


class _Part:
    def __init__(self, call: Callable[[Any], Any]) -> None:
        self.call = call

    def __call__(self, block: Carrier) -> Carrier:
        return block.part(self.call)


class Lazy(Carrier):
    def __init__(self, blocks: Any) -> None:
        self.blocks = blocks

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("layer", "dask.array", self.blocks)

    def read(self, reading: Reading, spreads: Inputs) -> Any:
        arrays = [self._spread(name, spread) for name, spread in spreads.items()]
        dtype = _LONGEST_PHASE if reading.unit is None else float
        return _blockwise(_Read(reading, tuple(spreads)), "read", dtype, self.blocks, *arrays)

    def _spread(self, name: str, spread: Any) -> Any:
        """In the blocks of the states, which cannot be cut anew."""
        array = _lazy(name, spread_in_si(name, spread))
        return da.broadcast_to(array, self.blocks.shape).rechunk(self.blocks.chunks) if array.ndim else array

    def part(self, call: Callable[[Any], Any]) -> Carrier:
        return Lazy(_blockwise(_Part(call), "part", object, self.blocks))


restored = Lazy
