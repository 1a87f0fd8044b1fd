"""A question about a metered gas, as it is typed: its analysis, its conditions and their uncertainties."""

import re
from collections.abc import Container, Iterable, Mapping
from typing import Any

import numpy as np

from ...errors import FluidFileError, FrameworkError, Option, Remedy
from ...quantities import units
from ...substances import spreads
from ...substances.mixtures import fractions, lumps, models
from ...substances.mixtures.mixture import mixture_from
from ...substances.substance import Substance
from ...tools.gas.meter import Meter, Metering
from ...tools.gas.quality import check_names, fractions_of
from ...tools.gas.standard import standard
from ...tools.spreadsheets import Options
from ...tools.spreadsheets.headings import spelling
from ...tools.spreadsheets.headings.columns import GAUGE, unit_in
from . import typed
from .substances import substance

_ITEM = re.compile(r"\s*([^=]+?)\s*=([^=,;]*)(?:[,;]|$)")
_PARTS = {"": 1.0, "%": 1e-2, "mol%": 1e-2, "ppm": 1e-6, "mol/mol": 1.0}
_EXAMPLES = {"T": ("K",), "p": ("bar", "%"), "equation": ("%",), "composition": ("%", "mol/mol")}
_ASSIGN = Remedy("To count it as another component, use {}.", (Option("components"),))


def absolute(texts: Mapping[str, str], reading: Options) -> tuple[dict[str, float], float | None]:
    """Typed inputs in SI; and the ambient pressure, if it was added to a gauge pressure among them."""
    number, written = units.split(texts.get("p", ""))
    if number is None or not written or (unit := unit_in(written, "p")).reference != GAUGE:
        return {name: typed.value(name, text, None) for name, text in texts.items()}, None
    if (ambient := reading.ambient_pressure) is None:
        remedy = Remedy("Give it, as in {}.", (Option("ambient", "101.325kPa"),))
        raise FrameworkError("p: a gauge pressure needs the ambient one.", cause="gauge", remedy=[remedy])
    values = {name: typed.value(name, text, None) for name, text in texts.items() if name != "p"}
    return values | {"p": spelling.conversion(unit.text, "p", 1.0).exactly(number) * unit.factor + ambient}, ambient


def is_in_parts_of_1(analysis: str) -> bool:
    """Whether it is typed as bare numbers, none of them above 1."""
    shares = [units.split(item[2]) for item in _ITEM.finditer(analysis)]
    return bool(shares) and all(number is not None and number <= 1 and not unit for number, unit in shares)


def _spread(name: str, text: str, bare: Container[str]) -> float:
    number, unit = units.split(text)
    kind = name if name in _EXAMPLES else "composition"
    if (number and not unit and kind != "T" and kind not in bare) or (name, unit) == ("T", "%"):
        examples = " or ".join(f"{name:.80}={number}{x}" for x in _EXAMPLES[kind])
        message = f"the uncertainty {name:.80}={text.strip()} is ambiguous; give its unit, as in {examples}"
        raise FrameworkError(message, cause="uncertainty")
    if name in ("T", "p") and unit != "%":
        return typed.value(name, text, None) - typed.value(name, f"0 {unit}", None)  # a difference: 1 degC is 1 K
    if number is None or unit.replace(" ", "") not in _PARTS:
        message = f"the uncertainty of {name:.80} is a number, perhaps with % or ppm; it is {text!r:.80}"
        raise FrameworkError(message, cause="unreadable")
    return float(number) * _PARTS[unit.replace(" ", "")]


def uncertainties_of(
    texts: Iterable[str], correlation: Mapping[tuple[str, str], float] | None = None, bare: Container[str] = ()
) -> dict[str, Any]:
    """Those fields of a `Metering`, from texts such as ``T=0.1K,p=0.1%,methane=0.07%,equation=0.1%``.

    Of a correlation, what they name is taken. `bare` has "p" or "composition" if that was itself typed in SI, so that
    its uncertainty needs no unit.
    """
    text, given = ",".join(filter(None, map(str.strip, texts))), dict[str, float]()
    items = list(_ITEM.finditer(text))
    if "".join(item[0] for item in items) != text or any(re.match(r"\d+\s*\w*%?[,;]\D", item[1]) for item in items):
        message = f"write uncertainties as in T=0.1K,p=3kPa,methane=0.07%, with decimal points; not as {text!r:.80}"
        raise FrameworkError(message, cause="unreadable")
    is_relative = False
    for item in items:
        name = {"t": "T", "p": "p", "equation": "equation"}.get(item[1].casefold(), item[1])
        if name in given:
            raise FrameworkError(f"the uncertainty of {name:.80} is given twice", cause="uncertainty")
        given[name] = _spread(name, item[2], bare)
        is_relative |= name == "p" and units.split(item[2])[1] == "%"
    if not given and correlation is None:
        return {}
    others = {name: given.pop(name) for name in ("T", "p", "equation") if name in given}
    if correlation is not None:
        own = standard().own_name
        known = {(own(a), own(b)): r for (a, b), r in correlation.items()}
        if missing := [name for name in given if (own(name), own(name)) not in known]:
            raise FrameworkError(f"the correlation has no row and column for {missing[0]:.80}", cause="uncertainty")
        correlation = {(a, b): known[own(a), own(b)] for a in given for b in given if (own(a), own(b)) in known}
    plan, values = spreads.planned(given, correlation, **others)
    found = plan.filled(values)
    return {"spreads": found._replace(p=0.0), "relative_p": found.p} if is_relative else {"spreads": found}


def metering_of(texts: Mapping[str, str | None], **others: Any) -> Metering:
    """From those of `combustion_T`, `metering_T` and `metering_p` that are typed."""
    values: dict[str, Any] = {name: typed.value(name[-1], text, None) for name, text in texts.items() if text}
    return Metering(**values, **others)


def meter_of(
    gas: str | Mapping[str, float] | Substance,
    T: float | None,
    p: float | None,
    metering: Metering,
    components: Mapping[str, str],
    *,
    model: str | None = None,
    basis: str | None = None,
    normalize: bool = False,
    estimate: str | None = None,
    extrapolate: bool = False,
    paths: bool = True,
) -> Meter:
    """From fractions, or from what `substance` takes. It is no error that only the standard has the components."""
    metering, found = metering.shared_out(components), dict[str, Any](extrapolate=extrapolate)
    if isinstance(gas, str) and not (fractions.is_composition(gas) if paths else "=" in gas):
        gas = substance(gas, basis=basis, normalize=normalize, estimate=estimate, paths=paths)
    if isinstance(gas, Substance):
        if gas.components and not components:
            return Meter(gas.with_model(model, estimate=estimate) if model else gas, T, p, metering, **found)
        gas, basis = fractions_of(gas), None
    gas, model = fractions.without_model(gas, model)
    shares = lumps.share_out(gas, components)
    try:
        mixed: Any = mixture_from(shares, basis or "mole", model, normalize, None, paths, estimate=estimate)
    except FluidFileError as error:
        if error.cause == "fractions" or (model and model.casefold() not in models()):
            raise
        check_names(list(shares))
        masses = np.array([standard().component(name).M for name in shares])
        moles = fractions.mole_fractions(list(shares), list(shares.values()), masses, basis or "mole", normalize)
        mixed, found["fractions"] = _without_equation(error), dict(zip(shares, moles.tolist(), strict=True))
    return Meter(mixed, T, p, metering, **found)


def _without_equation(error: FrameworkError) -> FrameworkError:
    if error.cause != "unknown-fluid":
        return error
    words = f"the equation of state has no {error.input.get('fluid')}."
    return FluidFileError(words, cause=error.cause, input=error.input, remedy=[_ASSIGN])
