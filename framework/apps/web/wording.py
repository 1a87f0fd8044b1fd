"""Properties, values and refusals in the words of the page."""

import contextlib
from collections.abc import Collection, Mapping
from typing import Any

from ...errors import FrameworkError, Option
from ...quantities.formatting import number, shown
from ...quantities.unit_sets import from_si, typeset

LEAST_DIGITS = 5
"""Of a value, however uncertain: people check it against other tables."""

# A property that is not here is called by its name.
_NAMES = {
    "T": ("Temperature", "T"),
    "p": ("Pressure", "p"),
    "rho": ("Density", "ρ"),
    "h": ("Enthalpy", "h"),
    "s": ("Entropy", "s"),
    "u": ("Internal energy", "u"),
    "g": ("Gibbs energy", "g"),
    "cv": ("Isochoric heat capacity", "c_v"),
    "cp": ("Isobaric heat capacity", "c_p"),
    "cp0": ("Ideal-gas heat capacity", "c_p0"),
    "w": ("Speed of sound", "w"),
    "q": ("Vapour fraction by mass", "q"),
    "molar_q": ("Vapour fraction by moles", "q_mol"),
    "Z": ("Compressibility factor", "Z"),
    "viscosity": ("Viscosity", "η"),
    "conductivity": ("Thermal conductivity", "λ"),
    "kinematic_viscosity": ("Kinematic viscosity", "ν"),
    "diffusivity": ("Thermal diffusivity", "a"),
    "surface_tension": ("Surface tension", "σ"),
    "prandtl": ("Prandtl number", "Pr"),
    "joule_thomson": ("Joule–Thomson coefficient", "μ_JT"),
    "compressibility": ("Isothermal compressibility", "κ_T"),
    "expansivity": ("Isobaric expansivity", "α"),
    "isentropic_exponent": ("Isentropic exponent", "k"),
    "fugacity_coefficient": ("Fugacity coefficient", "φ"),
    "second_virial": ("Second virial coefficient", "B"),
    "third_virial": ("Third virial coefficient", "C"),
    "latent_heat": ("Latent heat", "Δh"),
    "dp_dT": ("Slope of the line", "dp/dT"),
    **{f"A{k}": (f"Complex A{k} of the standards", f"A_{k}") for k in range(6)},
}

# By cause: the input that is at fault, and the sentence, whose fields are the error's limits.
_SENTENCES = {
    "too-hot": ("T", "Too hot: the equation holds up to {T_max}."),
    "too-cold": ("T", "Too cold: the equation holds down to {T_min}."),
    "too-dense": ("p", "The pressure is too high: the equation holds up to {p_max}."),
    "solid": ("T", "This is in the solid, which it is above {p_melting} at this temperature."),
    "supercritical": ("", "Nothing boils above the critical point, at {T_critical} and {p_critical}."),
    "on-line": ("", "This is on the saturation line, where temperature and pressure do not tell the phase."),
    "no-state": ("", "No state in the range, {T_min} to {T_max} and up to {p_max}, has these values."),
    "two-solutions": ("", "Two states have these values, at {lower} and at {upper}."),
    "unknown-fluid": ("fluid", "No fluid is called “{fluid}”."),
}

_BUTTONS = {
    "extrapolate": "Compute it anyway",
    "normalize": "Scale them to 1",
    "phase": "Take the {}",
    "branch": "Take the {} one",
    "model": "Use {}",
}


def described(name: str) -> dict[str, str]:
    """A property's title and symbol. In a symbol, what follows an underscore is a subscript."""
    title, symbol = _NAMES.get(name, (name.replace("_", " ").capitalize(), ""))
    return {"name": name, "title": title, "symbol": symbol}


def with_unit(name: str, value: float, units: Mapping[str, str], molar_mass: float | None = None) -> str:
    return f"{number(from_si(name, value, units[name], molar_mass))} {typeset(units[name])}".strip()


def sentence(text: str) -> str:
    """With a full stop, and a capital unless it starts with a symbol or a name."""
    first = text.partition(" ")[0]
    text = text[0].upper() + text[1:] if first.isalpha() and first not in _NAMES else text
    return text if text.endswith((".", "?")) else f"{text}."


def _statement(error: FrameworkError, units: Mapping[str, str]) -> str:
    unknown = "p" if "T" in error.input else "T"
    fields = {key: f"{value!s:.80}" for key, value in error.input.items()}
    for key, value in error.limit.items():
        name = unknown if key in ("lower", "upper") else key.partition("_")[0]
        if name in ("T", "p") and value == value:
            fields[key] = with_unit(name, value, units)
    with contextlib.suppress(KeyError):  # without its sentence or its limits, an error speaks for itself
        return _SENTENCES[error.cause][1].format_map(fields)
    # The page shows the fluid and the inputs already.
    text = error.statement
    if error.input and all(isinstance(value, float) for value in error.input.values()):
        text = text.rpartition(f" at {shown(**error.input)}: ")[2]
    return sentence(text.removeprefix(f"{next(iter(error.input), '')}: "))


def _buttons(options: tuple[Option, ...]) -> list[dict[str, Any]]:
    usable = [(name, value) for name, value in options if name in _BUTTONS]
    if options and all(name in ("T", "p") for name, _ in options):
        return [{"label": f"Use {' and '.join(typeset(str(x)) for _, x in options)}", "set": dict(options)}]
    return [
        {
            "label": _BUTTONS[name].format(value or "stable state").replace("vapor", "vapour"),
            "set": {name: "1" if value is True else value or ""},
        }
        for name, value in usable
    ]


def refusal(error: FrameworkError, field: str, units: Mapping[str, str], given: Collection[str] = ()) -> dict[str, Any]:
    """What the page shows: the words, the field that they stand beside, and buttons for the remedies."""
    if not field:
        likeliest = [_SENTENCES.get(error.cause, ("",))[0], *(k for k, x in error.input.items() if isinstance(x, str))]
        likeliest += [
            k for k, x in error.input.items() if error.cause == "invalid" and k in ("T", "p", "rho") and x <= 0
        ]
        field = next((name for name in (*likeliest, *reversed([*given])) if name in given), "")
    buttons = [button for remedy in error.remedy for button in _buttons(remedy.options)]
    return {"error": _statement(error, units), "field": field, "buttons": buttons}


def as_parameter(option: Option) -> str | None:
    """How a program that asks `/api/state` writes an option."""
    name, value = option
    if name not in (*_BUTTONS, "T", "p", "q", "basis", "reference"):
        return None
    return f"{name}={'true' if value is True else '' if value is None else value}"
