"""The library's errors as the page tells them: in its units and field names, with remedies that it has."""

import contextlib
import difflib
import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ...definition import catalog
from ...errors import FrameworkError, Option
from ...quantities.properties import SI
from ...quantities.unit_sets import typeset
from ...substances.mixtures import lumps
from ...substances.substance import Substance
from ..queries.substances import MOLAR_QUALITY
from .wording import called, in_page_words, listed, sentence, with_unit

# By cause: the input that is at fault, and the sentence, whose fields are the error's limits.
_SENTENCES = {
    "too-hot": ("T", "Too hot: the equation holds up to {T_max}."),
    "too-cold": ("T", "Too cold: the equation holds down to {T_min}."),
    "too-dense": ("p", "The pressure is too high: the equation holds up to {p_max}."),
    "solid": ("T", "This is in the solid, which the equation does not cover."),
    "supercritical": ("", "Nothing boils above the critical point, at {T_critical} and {p_critical}."),
    "on-line": ("", "This is on the saturation line, where temperature and pressure do not tell the phase."),
    "no-state": ("", "No state in the range, {T_min} to {T_max} and up to {p_max}, has these values."),
    "two-solutions": ("", "Two states have these values, at {lower} and at {upper}."),
    "unknown-fluid": ("fluid", "No fluid is called “{fluid}”."),
}

_BUTTONS = {
    "extrapolate": "Compute it anyway",
    "normalize": "Scale them to 100 %",
    "phase": "Take the {}",
    "branch": "Take the {} one",
    "model": "Use {}",
    "estimate": "Estimate them, often poorly",
}

_POSITIVE = ("T", "p", "rho")
_SCAN = 200  # temperatures; three scans find a melting point to 0.3 mK
_MOST_OFFERED = 5


def reason(error: FrameworkError, units: Mapping[str, str]) -> str:
    """What is wrong, without the fluid and the inputs, which the page shows already."""
    unknown = "p" if "T" in error.input else "T"
    fields = {key: f"{value!s:.80}" for key, value in error.input.items()}
    for key, value in error.limit.items():
        name = unknown if key in ("lower", "upper") else key.partition("_")[0]
        if name in ("T", "p") and np.isfinite(value):
            fields[key] = with_unit(name, value, units)
    if error.cause == "unknown-fluid" and lumps.advice(fields.get("fluid", "")):
        return f"“{fields['fluid']}” is a lump. Say what it is made of under “Share out”."
    if len(error.limit) <= 2 or error.cause != "two-solutions":
        with contextlib.suppress(KeyError):  # without its sentence or its limits, an error speaks for itself
            return _SENTENCES[error.cause][1].format_map(fields)
    if error.cause == "invalid" and (name := _not_positive(error)):
        return f"The {called(name)} must be above {'absolute ' * (name == 'T')}zero, {with_unit(name, 0.0, units)}."
    for name in ("q", MOLAR_QUALITY):
        if error.cause == "invalid" and not 0 <= error.input.get(name, 0) <= 1:
            return f"The {called(name)} must be from 0 to 1."
    if error.cause == "fractions" and "sum" in error.input:
        return f"The fractions add up to {error.input['sum']:.8g}, not to 1 or 100."
    if error.cause == "unreadable" and "gauge" in error.statement:
        return "Pressures here are absolute. Add the ambient pressure to the gauge's reading."
    if error.cause == "unreadable" and re.search(r"\d\s*:\s*[-+−.\d]", str(*error.input.values())):
        return "Type one number here. For a span of states, fill in From, To and Step under Table."
    text = (
        re.sub(r"^\S.*? at \w+ = [^:,]*(?:, \w+ = [^:,]*)*: ", "", error.statement) if error.input else error.statement
    )
    return sentence(in_page_words(text.removeprefix(f"{next(iter(error.input), '')}: "), units))


def model_range(error: FrameworkError, units: Mapping[str, str]) -> str:
    """The limit of a transport model that a state has passed."""
    ends = [
        f"{'down' if key.endswith('min') else 'up'} to {with_unit(name, value, units)}"
        for key, value in error.limit.items()
        if (name := key.partition("_")[0]) in units
    ]
    return f"The model holds {listed(ends)}." if ends else reason(error, units)


def culprit(error: FrameworkError) -> str:
    """The input that is at fault, if one is."""
    return _not_positive(error) if error.cause == "invalid" else _SENTENCES.get(error.cause, ("",))[0]


def _not_positive(error: FrameworkError) -> str:
    return next((name for name, value in error.input.items() if name in _POSITIVE and value <= 0), "")


def _coldest_fluid(fluid: Substance, p: float) -> Any:
    """The state in which it melts at this pressure, or None."""
    low, high = fluid.range.T_min / 2, fluid.range.T_max
    for _ in range(3):
        T = np.linspace(low, high, _SCAN)
        if not (k := int(np.argmax(np.isfinite(fluid.state(T=T, p=p, on_error="nan").T)))):
            return None
        low, high = T[k - 1], T[k]
    return fluid.state(T=float(high), p=p)


def _way_out_of_solid(error: FrameworkError, units: Mapping[str, str], fluid: Substance) -> str:
    given, p_melting = error.input, error.limit.get("p_melting", np.inf)
    # Only ice melts under pressure.
    what = f"This is {'ice' if 'T' in given and given.get('p', np.inf) < p_melting < np.inf else 'solid'}"
    if "p" in given and (melted := _coldest_fluid(fluid, given["p"])):
        name = next(name for name in given if name != "p")
        with contextlib.suppress(FrameworkError):
            edge = getattr(melted, name)
            verb, side = ("Raise", "above") if edge > given[name] else ("Lower", "below")
            limit = "that" if name == "T" else with_unit(name, edge, units, digits=5)
            where = with_unit("T", round(melted.T, 3), units)
            return f"{what}: at this pressure it melts at {where}. {verb} the {called(name)} {side} {limit}."
    if "T" in given and np.isfinite(p_melting):
        return f"{what}: at this temperature it melts at {with_unit('p', p_melting, units)}. Raise the temperature."
    return f"{what}, which the equation does not cover. Choose a warmer or less dense state."


def _meant_by(name: str) -> tuple[str, list[str]]:
    """The fluids that have this formula, or else those with a name like it; and the sentence that offers them."""
    sought, listings = catalog.key(name[:80]), catalog.listings()
    if isomers := sorted({x.name for x in listings if x.formula and catalog.key(x.formula) == sought}):
        return f"{name} is the formula of {listed(isomers)}. Choose the fluid by its name.", isomers
    names = {catalog.key(other): x.name for x in listings for other in (*x.others, x.name)}
    near = [names[key] for key in difflib.get_close_matches(sought, names, _MOST_OFFERED, cutoff=0.75)]
    near += [own for key, own in names.items() if len(sought) > 2 and key.startswith(sought)]
    advice = "Choose one of these, or" if near else "Choose"
    return f"No fluid is called “{name:.80}”. {advice} from the list.", list(dict.fromkeys(near))[:_MOST_OFFERED]


def _buttons(options: tuple[Option, ...]) -> list[dict[str, Any]]:
    if options and all(name in ("T", "p") and value for name, value in options):
        return [{"label": f"Use {' and '.join(typeset(str(x)) for _, x in options)}", "set": dict(options)}]
    return [
        {
            "label": _BUTTONS[name].format(value or "stable state").replace("vapor", "vapour"),
            "set": {name: "1" if value is True else value or ""},
        }
        for name, value in options
        if name in _BUTTONS
    ]


def buttons(error: FrameworkError) -> list[dict[str, Any]]:
    """For each remedy that the page has: a label, and the settings that it changes."""
    return [button for remedy in error.remedy for button in _buttons(remedy.options)]


def refusal(
    error: FrameworkError,
    field: str,
    units: Mapping[str, str],
    given: Collection[str] = (),
    fluid: Substance | None = None,
    typed_fluid: str = "",
) -> dict[str, Any]:
    """What the page shows: the words, the field that they stand beside, and buttons for the remedies."""
    if not field:
        likeliest = [culprit(error), *(name for name, x in error.input.items() if isinstance(x, str))]
        field = next((name for name in (*likeliest, *reversed([*given])) if name in given), "")
    words, offered = reason(error, units), buttons(error)
    if error.cause == "solid" and fluid is not None and error.input.keys() <= SI.keys():
        words = _way_out_of_solid(error, units, fluid)
    elif any(name == "fraction" for remedy in error.remedy for name, _ in remedy.options):
        words += " Type the fraction after the name, as in NAME-30%."
    elif error.cause == "unknown-fluid" and (name := str(error.input.get("fluid", ""))) and not lumps.advice(name):
        words, names = _meant_by(name)
        alone = re.compile(rf"(?<![^,;])\s*{re.escape(name)}\s*(?![^=:])")
        offered = [{"label": x, "set": {"fluid": alone.sub(x.replace("\\", ""), typed_fluid, 1)}} for x in names]
    return {"error": words, "field": field, "buttons": offered}


def as_parameter(option: Option) -> str | None:
    """How a program that asks `/api/` writes an option."""
    name, value = option
    if name not in (*_BUTTONS, "T", "p", "q", "basis", "reference"):
        return None
    return f"{name}={'true' if value is True else '' if value is None else value}"
