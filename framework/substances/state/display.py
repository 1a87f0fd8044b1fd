"""How a state shows itself: as text, and as HTML in a notebook."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from ...quantities.formatting import heading, html_table, number
from ...quantities.properties import SI

if TYPE_CHECKING:
    from .solved import State

_ROWS_SHOWN = 10


def _span(name: str, value: Any) -> str:
    known = np.ravel(value)[~np.isnan(np.ravel(value))]
    ends = dict.fromkeys(map(number, (known.min(), known.max()))) if known.size else ["nan"]
    return f"{name}={' to '.join(ends)} {SI[name]}".rstrip()


def summary(kind: str, carried: State, names: Sequence[str]) -> str:
    state, parts = carried.unwrapped(), [carried.fluid.label]
    if state is None:
        return f"{kind}({parts[0]}, not yet computed)"
    parts += [_span(name, getattr(state, name)) for name in names]
    if type(state.T) is not float:
        parts.append(f"shape={state.T.shape}")
    elif kind == "State" and state.phase:
        parts += [_span("q", state.q)] * (state.q == state.q) + [state.phase]
    return f"{kind}({', '.join(parts)})"


def as_html(carried: State) -> str:
    state, label = carried.unwrapped(), carried.fluid.label
    if state is None:
        return f"<pre>{escape(repr(carried))}</pre>"
    if type(state.T) is float:
        rows = [(name, number(value), SI.get(name, "")) for name, value in state.to_dict().items()]
        return html_table(("property", "value", "unit"), [row for row in rows if row[1]], label)
    values = state.at(slice(_ROWS_SHOWN)).to_dict()
    caption = f"{label}: {values['T'].size} of {state.T.size} states"
    return html_table(list(map(heading, values)), zip(*(map(number, x) for x in values.values()), strict=True), caption)
