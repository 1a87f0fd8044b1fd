"""The interaction parameters that a caller sets or has estimated, and those of a pair in either order."""

import functools
import numbers
from collections.abc import Mapping, Sequence
from typing import Any

from ...disk import cache
from ...errors import FluidFileError, unknown
from ...hooks import Binary, Excess, MixtureEquation, Number
from .. import registry
from ..record import Entry, FluidFile, Named
from .records import Pair

GIVEN = "given by the caller"


@functools.cache
def estimates() -> tuple[str, ...]:
    """The rules that need no parameters. They are cached, since the plugins that have them import SymPy."""
    return cache.fetch(
        "estimates", registry.digest(), lambda: tuple(sorted(x for x, own in rules().items() if not own))
    )


@functools.cache
def equation_ids() -> tuple[str, ...]:
    return cache.fetch("equations", registry.digest(), lambda: tuple(equations()))


def estimate_named(given: object) -> Entry | None:
    if given is None:
        return None
    id = given.strip().casefold().replace("_", "-").replace(" ", "-") if isinstance(given, str) else given
    if not isinstance(id, str) or id not in estimates():
        message = unknown("estimate", given, estimates())
        raise FluidFileError(message, cause="unknown-estimate", input={"estimate": given})
    return Entry("mixing", id, Named(), f"the {id} estimate")


def rules() -> dict[str, dict[str, Number]]:
    """The parameters of each rule. A one-fluid equation is the rule of its own pairs."""
    return _reducing_rules() | {id: dict(equation.pair) for id, equation in equations().items()}


def equations() -> dict[str, MixtureEquation]:
    return {id: x for id, x in registry.models("one-fluid").items() if isinstance(x, MixtureEquation)}


def _reducing_rules() -> dict[str, dict[str, Number]]:
    return {
        id: {name: kind for name, kind in rule.parameters.items() if isinstance(kind, Number)}
        for id, rule in registry.models("mixing").items()
    }


def checked(owner: str, given: Any, kinds: Mapping[str, Number]) -> dict[str, float]:
    """A caller's numbers by their names."""
    if not isinstance(given, Mapping) or not given:
        raise _faulty(owner, f"give a mapping from some of {', '.join(kinds)} to numbers, not {given!r:.80}")
    for name, value in given.items():
        if name not in kinds:
            raise _faulty(owner, unknown("parameter", name, kinds))
        if isinstance(value, bool) or not isinstance(value, numbers.Real) or not abs(value) < 1e300:  # type: ignore[operator]
            raise _faulty(owner, f"{name} must be one finite number, in SI units; it is {value!r:.80}")
        if kinds[name].positive and value <= 0:
            raise _faulty(owner, f"{name} must be above zero; it is {value}")
    return {name: float(value) for name, value in given.items()}


def _faulty(owner: str, fault: str) -> FluidFileError:
    return FluidFileError(f"{owner}: {fault}", cause="parameters")


def changed(owner: str, i: int, j: int, given: Any, old: Pair | None, files: Sequence[FluidFile]) -> Pair:
    """The pair of i and j with the given parameters. The others are the `old` pair's, or else the rule's defaults."""
    if old and old.rule.id in equations():
        own = {**old.rule.parameters, **checked(owner, given, rules()[old.rule.id])}
        return Pair(old.i, old.j, old.rule._replace(parameters=Named(own), source=_source(old)))
    known = _reducing_rules()
    every = {name: kind for kinds in known.values() for name, kind in kinds.items()}
    values = checked(owner, given, every | {"F": Number()})
    F = values.pop("F", old.F if old else 0.0)
    if F and not (old and old.departure):
        raise _faulty(owner, "F weights a departure function, and this pair has none")
    if old and not values:
        return old._replace(F=F, rule=old.rule._replace(source=_source(old)))
    fitting = [id for id in ([old.rule.id] if old else []) + list(known) if values.keys() <= known[id].keys()]
    if not fitting:
        raise _faulty(owner, f"no one rule has all of {', '.join(values)}")
    kept = of_pair(old, i, files, fitting[0]) if old else {}
    merged = {name: values.get(name, kept.get(name, kind.default)) for name, kind in known[fitting[0]].items()}
    if lacking := [name for name, value in merged.items() if value is None]:
        raise _faulty(owner, f"the rule {fitting[0]} also needs {', '.join(lacking)}")
    if old and not kept and values.keys() < merged.keys():
        raise _faulty(owner, f"its other parameters cannot be kept; give all of {', '.join(merged)}")
    return Pair(i, j, Entry("mixing", fitting[0], Named(merged), _source(old)), F, old.departure if old else ())


def _source(old: Pair | None) -> str:
    return f"{GIVEN}, starting from {old.rule.source}" if old and old.rule.source else GIVEN


def of_pair(pair: Pair, first: int, files: Sequence[FluidFile], rule: str = "") -> dict[str, float]:
    """Its parameters with the component `first` as i, by its own rule or by another; none if they cannot be had."""
    values: dict[str, Any] = dict(pair.rule.parameters)
    own, order = pair.rule.id, [files[k].definition.constants for k in (pair.i, pair.j)]
    if rule not in ("", own):
        own, others = _excess(own, values, order).equivalent or ("", {})
        if own != rule:
            return {}
        values = {name: others.get(name, kind.default) for name, kind in rules()[rule].items()}
    if first != pair.i:
        if (swapped := _excess(own, values, order).swapped) is None:
            return {}
        values |= swapped
    return {name: float(value) for name, value in values.items()}


def general_rule(pair: Pair, files: Sequence[FluidFile]) -> str:
    """The rule of which the pair's own is a case, or else that itself."""
    order = [files[k].definition.constants for k in (pair.i, pair.j)]
    return (_excess(pair.rule.id, pair.rule.parameters, order).equivalent or (pair.rule.id,))[0]


def _excess(rule: str, values: Mapping[str, Any], order: Sequence[Any]) -> Excess:
    if rule in equations():
        return Excess(0, 0, swapped={})
    pure = [*(x.reducing.T for x in order), *(x.molar_mass / x.reducing.rho for x in order)]
    return registry.model_named("mixing", rule).formula(Binary(0.5, 0.5, *pure), **values)
