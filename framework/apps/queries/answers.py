"""Solves a typed question: one state, a table of states, or points of the saturation line."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...backend import Boundary
from ...errors import FluidFileError, FrameworkError, ModelWarning, StateError, UndefinedPropertyError
from ...quantities.pairs import INPUTS
from ...quantities.properties import BY_WORD, OF_STATE, TABLE, UNCERTAIN, Where, checked, usual
from ...substances.state import State
from ...substances.substance import Substance
from ...substances.uncertainty import is_worst_case
from . import typed
from .columns import Column, records
from .hints import with_likelier_units
from .substances import MOLAR_QUALITY, check_pair, fractions_of

_OF_LINE = [name for name, row in TABLE.items() if row.where is Where.LINE]
_OF_INTERFACE = [name for name, row in TABLE.items() if row.where is Where.SATURATED and name != "q"]


class Answer(NamedTuple):
    """The results, in SI.

    Attributes
    ----------
    state
        What the columns were read from; for a saturation line, its liquid.
    notes
        Why some values or uncertainties are missing.
    refusal
        The error of the first point that was left empty, if there is one.
    """

    state: State
    columns: list[Column]
    notes: tuple[FrameworkError, ...] = ()
    refusal: FrameworkError | None = None

    def converted(self, units: Mapping[str, str]) -> list[Column]:
        return [column.converted(units, self.state.fluid.molar_mass) for column in self.columns]


class _Reader:
    """Reads columns with NaN for what is missing. A faulty table of uncertainties does not cost the values."""

    def __init__(self, fluid: Substance, uncertain: bool) -> None:
        self.uncertain = uncertain and bool(fluid.coverages)
        self.coverages = np.unique(fluid.coverages)
        self.notes: list[FrameworkError] = []

    def __call__(self, source: Any, name: str, side: str = "", has_uncertainty: bool = False) -> Column:
        source = source.with_errors("nan")
        column = Column(name, source.molar.q if name == MOLAR_QUALITY else getattr(source, name), side=side)
        if self.uncertain and (has_uncertainty or name in UNCERTAIN):
            try:
                spread = source.uncertainty(name)
                column = column._replace(worst=is_worst_case(source.vapor if has_uncertainty else source, name))
                if self.coverages.size > 1:
                    return column._replace(spread=spread, coverage=source.coverage(name))
                # Asking would work out the figures a second time, and they are most of the cost of a state.
                return column._replace(spread=spread, coverage=np.where(spread == spread, self.coverages[0], np.nan))
            except FluidFileError as error:
                self.uncertain = False
                self.notes.append(error.restated(f"no uncertainties: {error.statement}"))
        return column


def _asked(fluid: Substance, properties: Iterable[str]) -> list[str]:
    """By their own names. It is an error if the fluid has no model for one."""
    names = [
        MOLAR_QUALITY
        if word.replace("-", "_") == MOLAR_QUALITY and MOLAR_QUALITY in fractions_of(fluid)
        else checked(word)[0]
        for word in properties
    ]
    for name in names:
        if name != MOLAR_QUALITY and not fluid.has(name):
            raise UndefinedPropertyError(f"{fluid.label} has no model of {name}", cause="no-model")
    return list(dict.fromkeys(names))


def _own_inputs(fluid: Substance) -> list[str]:
    """Those that a pure fluid does not take, such as a humidity."""
    return list(dict.fromkeys(x for names in fluid.inputs for x in names if x not in (*INPUTS, MOLAR_QUALITY)))


def why_not(state: State, name: str) -> FrameworkError | None:
    """The error that reading this property would raise."""
    try:
        _insist_on(state, [name])
    except FrameworkError as error:
        return error
    return None


def _insist_on(state: State, names: Iterable[str]) -> None:
    """Raise if one of these has no value."""
    state.with_errors("raise").to_dict([name for name in names if name != MOLAR_QUALITY])


def solved(fluid: Substance, given: Mapping[str, str], **options: Any) -> State:
    """The state at two typed values. The options are those of `state`."""
    check_pair(fluid, given)
    inputs: dict[str, Any] = {name: typed.value(name, text, fluid.molar_mass) for name, text in given.items()}
    try:
        return fluid.state(**inputs, **options)
    except FrameworkError as error:
        raise with_likelier_units(error, fluid, given) from None


def of_state(
    state: State, properties: Sequence[str] = (), everything: bool = False, uncertainty: bool = True
) -> Answer:
    """The properties that are asked for; or else the usual ones, which `everything` follows with all the others."""
    fluid = state.fluid
    names = _asked(fluid, properties)
    _insist_on(state, names)
    if not names:
        names = usual(fluid.has)
        names += _own_inputs(fluid)
        if state.q == state.q:
            names += [*fractions_of(fluid)[1:], *filter(fluid.has, _OF_INTERFACE)]
    listed = len(names)
    if everything and not properties:
        names += filter(fluid.has, OF_STATE)
    read = _Reader(fluid, uncertainty)
    columns = [read(state, name) for name in dict.fromkeys(names)]
    if not 0 < state.q < 1:
        missing = (why_not(state, c.name) for c in columns[:listed] if c.values != c.values)
        read.notes += filter(None, missing)
    return Answer(state, columns, tuple(read.notes))


def sides_of(state: State) -> dict[str, Any]:
    """The liquid and the vapour of a mixture's state, if it has them."""
    if not state.fluid.components or state.q != state.q:
        return {}
    return {"liquid": state.liquid, "vapor": state.vapor}


def record(answer: Answer) -> dict[str, Any]:
    """One state, for JSON."""
    fluid: Any = answer.state.fluid
    found = {"fluid": fluid.name, "formulation": fluid.formulation, **records(answer.columns)[0]}
    found["cautions"] = answer.state.cautions_of(c.name for c in answer.columns if c.name in OF_STATE)
    if fluid.components:
        found["composition"] = dict(fluid.composition)
    for name, side in sides_of(answer.state).items():
        found[name] = {"rho": side.rho, "composition": dict(side.composition)}
    return found


def of_table(
    fluid: Substance,
    given: Mapping[str, str],
    properties: Sequence[str] = (),
    uncertainty: bool = False,
    most: int = typed.MOST_VALUES,
    **options: Any,
) -> Answer:
    """Every combination of two typed lists, which are the first columns. It is an error if all are refused."""
    check_pair(fluid, given)
    inputs, asked = typed.grid(given, fluid.molar_mass, most), _asked(fluid, properties)
    state = fluid.state(**inputs, **options, on_error="nan")
    refused, refusal = np.isnan(state.T), None
    try:
        if refused.any():
            first: dict[str, Any] = {name: float(x[np.argmax(refused)]) for name, x in inputs.items()}
            fluid.state(**first, **options)
        _insist_on(state, asked)
    except FrameworkError as error:
        refusal = error if error.index else with_likelier_units(error.among(refused), fluid, given)
        if refused.all():
            raise refusal from None
    return of_points(state, inputs, asked, uncertainty)._replace(refusal=refusal)


def of_points(
    state: State,
    inputs: Mapping[str, Any],
    asked: Sequence[str] = (),
    uncertainty: bool = False,
    fractions: bool = False,
) -> Answer:
    """The inputs of an array of states, and its properties. With `fractions`, q is listed even if it has no value."""
    fluid = state.fluid
    shown = [name for name in usual(fluid.has) if name in (*UNCERTAIN, "T", "p", "phase")]
    shown += _own_inputs(fluid)
    if fractions or np.isfinite(state.q).any():
        shown += fractions_of(fluid)
    read = _Reader(fluid, uncertainty)
    columns = [Column(name, values) for name, values in inputs.items()]
    columns += [read(state, name) for name in asked or shown if name not in inputs]
    if uncertainty and all(column.spread is None for column in columns) and not read.notes:
        read.notes.append(UndefinedPropertyError(f"{fluid.label} states no uncertainty of these", cause="no-model"))
    return Answer(state, columns, tuple(read.notes))


def cautions(answer: Answer, warned: Mapping[str, ModelWarning]) -> dict[str, Any]:
    """Why some of these results should not be trusted blindly, in the words of the warnings; and at which states."""
    found = answer.state.cautions_of(column.name for column in answer.columns if column.name in OF_STATE)
    return {str(warned.get(cause, cause)).split(": ", 1)[-1]: where for cause, where in found.items()}


def of_saturation(
    fluid: Substance,
    given: Mapping[str, str],
    properties: Sequence[str] = (),
    uncertainty: bool = True,
    most: int = typed.MOST_VALUES,
    extrapolate: bool = False,
) -> Answer:
    """At a typed list of T or p: what the two phases share, and then each property of the liquid and of the vapour."""
    if fluid.boundary is Boundary.ENVELOPE:
        raise StateError(f"{fluid.label} is a mixture, whose bubble and dew lines differ.", cause="two-lines")
    inputs = {name: x[0] if x.size == 1 else x for name, x in typed.grid(given, fluid.molar_mass, most).items()}
    try:
        line = fluid.saturation(**inputs, extrapolate=extrapolate)
    except FrameworkError as error:
        raise with_likelier_units(error, fluid, given) from None
    asked = _asked(fluid, (x for x in properties if BY_WORD.get(x.casefold().replace("_", "-")) not in _OF_LINE))
    for side in (line.liquid, line.vapor):
        _insist_on(side, asked)
    return of_line(fluid, line, asked if properties else None, uncertainty)


def of_line(fluid: Substance, line: Any, asked: Sequence[str] | None = None, uncertainty: bool = True) -> Answer:
    """The columns of a `Saturation`: these properties of its two sides, or else the usual ones."""
    read = _Reader(fluid, uncertainty)
    columns = [read(line, name, has_uncertainty=name == "p") for name in ("T", "p", *_OF_LINE)]
    columns += [
        read(line.liquid, name) for name in _OF_INTERFACE if (fluid.has(name) if asked is None else name in asked)
    ]
    names = [name for name in usual(fluid.has) if name not in ("T", "p", "q", "phase")] if asked is None else asked
    columns += [
        read(getattr(line, side), name, side)
        for name in names
        if name not in _OF_INTERFACE
        for side in ("liquid", "vapor")
    ]
    return Answer(line.liquid, columns, tuple(read.notes))
