"""What a fluid's argument means: a name, a file, or a composition such as ``methane=0.9,ethane=0.1``."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

import numpy as np

from ...backend import Boundary
from ...definition import catalog, solutions
from ...errors import FrameworkError, Option, Remedy, StateError
from ...substances import mixtures
from ...substances.loading import load
from ...substances.mixtures.fractions import is_composition
from ...substances.mixtures.mixture import mixture_from
from ...substances.substance import Substance
from .typed import as_fractions

MOLAR_QUALITY = "molar_q"


def substance(
    text: str,
    reference: str | None = None,
    *,
    model: str | None = None,
    basis: str | None = None,
    normalize: bool = False,
    estimate: str | None = None,
    paths: bool = True,
    components: Mapping[str, str] | None = None,
) -> Substance:
    """The fluid or mixture that the text names. The options are those of `mixture`; without `paths`, no file is meant.

    Examples
    --------
    >>> substance("CH4=90,N2=10").composition["N2"]
    0.1
    """
    if is_composition(text) if paths else "=" in text:
        text = as_fractions(text)
        return mixture_from(
            text, basis or "mole", model, normalize, reference, paths, components or None, estimate=estimate
        )
    of_solution = {"basis": basis} if solutions.split(text)[1] else {}
    for name, value in (
        ("model", model),
        ("basis", not of_solution and basis),
        ("normalize", normalize),
        ("components", components),
    ):
        if value:
            advice = Remedy("Leave out {}, which is for fractions such as methane=0.9,ethane=0.1.", (Option(name),))
            raise FrameworkError(f"{text!r:.80} is no list of fractions.", cause="no-composition", remedy=[advice])
    if catalog.key(text) in map(catalog.key, mixtures.models()):
        message = f"{text} is a model of mixtures; name the components, as in methane=0.9,ethane=0.1"
        raise FrameworkError(message, cause="no-composition")
    if not paths:
        _check_is_name(text)
    return load(text, reference=reference, estimate=estimate, **of_solution)


def _check_is_name(text: str) -> None:
    """Raise unless it is a known name, so that `load` reads no path. A solution's has its fraction after it."""
    catalog.locate(solutions.meant(text, {})[0], paths=False)


def fractions_of(fluid: Substance) -> list[str]:
    """The names of its fractions of vapour."""
    return [name for name in ("q", MOLAR_QUALITY) if any(name in inputs for inputs in fluid.inputs)]


def has_one_line(fluid: Substance) -> bool:
    """Whether it boils at one temperature."""
    return fluid.boundary is Boundary.CURVE


def saturated_names(fluid: Substance) -> tuple[str, str]:
    """What its states at q = 0 and at q = 1 are called."""
    return ("saturated liquid", "saturated vapour") if has_one_line(fluid) else ("bubble point", "dew point")


def branches(fluid: Substance) -> list[dict[str, Any]]:
    """The options of `state` that between them reach every state with some fraction of vapour."""
    return [{"branch": "lower"}, {"branch": "upper"}] if "branch" in fluid.choices else [{}]


def top_of_boundary(fluid: Substance) -> tuple[float, float, float] | None:
    """The temperature from which its phase boundary is worth showing, and the highest T and p of that."""
    T_min = fluid.range.T_min
    if fluid.boundary is None:
        return None
    if fluid.boundary is not Boundary.ENVELOPE:
        return T_min, fluid.critical.T, fluid.critical.p
    line = cast(Any, fluid).envelope("nan")
    T_top, p_top = (np.nanmax(x, initial=least) for x, least in ((line.T, 1.5 * T_min), (line.p, 1e6)))
    return max(T_min, 0.5 * T_top), T_top, p_top


def check_pair(fluid: Substance, names: Iterable[str]) -> None:
    if set(names) not in map(set, fluid.inputs):
        kind = "a mixture" if fluid.components else "a fluid"
        known, given = ", ".join(map("-".join, fluid.inputs)), ", ".join(names) or "nothing"
        sets = "pairs" if len(fluid.inputs[0]) == 2 else "combinations"
        raise StateError(f"{kind} takes one of the {sets} {known}; given: {given}", cause="pair")


def options_for(fluid: Substance, **given: Any) -> dict[str, Any]:
    """Those options of `state` that are set. It is an error if the fluid has no use for one."""
    if given.get("branch") and "branch" not in fluid.choices:
        advice = Remedy("Leave out {}.", (Option("branch"),))
        raise StateError(
            f"{fluid.label} is no mixture, so it has no branches.", cause="no-composition", remedy=[advice]
        )
    return {name: value for name, value in given.items() if value}
