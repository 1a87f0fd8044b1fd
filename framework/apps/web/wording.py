"""Properties and values in the words of the page."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...quantities.formatting import number
from ...quantities.properties import SI
from ...quantities.unit_sets import from_si, typeset
from ..queries.columns import Column, unstated, worst_cases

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
    "relative_humidity": ("Relative humidity", "φ"),
    "humidity_ratio": ("Humidity ratio", "W"),
    "water_fraction": ("Mole fraction of water", "y"),
    "dew_point": ("Dew point", "T_d"),
    "wet_bulb": ("Wet-bulb temperature", "T_wb"),
    "h_per_dry_air": ("Enthalpy per dry air", "h_da"),
    "u_per_dry_air": ("Internal energy per dry air", "u_da"),
    "s_per_dry_air": ("Entropy per dry air", "s_da"),
    "v_per_dry_air": ("Volume per dry air", "v_da"),
    "latent_heat": ("Latent heat", "Δh"),
    "gruneisen": ("Grüneisen parameter", "Γ"),
    "phase_identification": ("Phase identification parameter", "Π"),
    "dp_dT": ("Slope of the line", "dp/dT"),
    **{f"A{k}": (f"Reduced Helmholtz derivative A{k}", f"A_{k}") for k in range(6)},
}

_BY_UNIT = {SI[name]: name for name in ("T", "p", "rho", "h", "s")}
_SYMBOLS = ("T", "p", "q", "h", "rho", "cv", "cp", "w", *(name for name in (*SI, *_NAMES) if "_" in name))
_SPOKEN = re.compile(
    r"""(?P<quoted>(?<!\w)(?:'[^']*'|"[^"]*"|“[^”]*”))"""
    r"|(?:\b(?P<name>\w+) = )?(?<![\w.])(?:(?P<low>-?[\d.]+(?:e[-+]?\d+)?) to )?(?P<value>-?\d[\d.]*(?:e[-+]?\d+)?) "
    rf"(?P<unit>{'|'.join(map(re.escape, _BY_UNIT))})(?![\w/]| s\b)"
    rf"|(?<![\w.\-/=:,])(?P<symbol>{'|'.join(_SYMBOLS)})(?![\w\-/=(]|\.\w)"
)


def described(name: str) -> dict[str, str]:
    """A property's title and symbol. In a symbol, what follows an underscore is a subscript."""
    title, symbol = _NAMES.get(name, (name.replace("_", " ").capitalize(), ""))
    return {"name": name, "title": title, "symbol": symbol}


def called(name: str) -> str:
    """A property's title inside a sentence."""
    title = described(name)["title"]
    return title if title.startswith(("Joule", "Gibbs", "Grün", "Prandtl")) else title[0].lower() + title[1:]


def listed(words: Sequence[str], conjunction: str = "and") -> str:
    return f" {conjunction} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def with_unit(
    name: str, value: float, units: Mapping[str, str], molar_mass: float | None = None, digits: int = 6
) -> str:
    return f"{number(from_si(name, value, units[name], molar_mass), digits)} {typeset(units[name])}".strip()


def in_page_words(text: str, units: Mapping[str, str]) -> str:
    """A message of the library with the page's units and names. What it quotes stays as it is.

    Examples
    --------
    >>> from framework.quantities.unit_sets import chosen
    >>> in_page_words("T is above T_max = 700 K, at p = 100000 Pa", chosen("engineering"))
    'temperature is above 426.85 °C, at 1 bar'
    """

    def spoken(match: re.Match[str]) -> str:
        if match["quoted"]:
            return match[0]
        if match["symbol"]:
            return called(match["symbol"])
        name = _BY_UNIT[match["unit"]]
        try:
            values = " to ".join(with_unit(name, float(x), units) for x in match.group("low", "value") if x)
        except ValueError:
            return match[0]
        return f"{called(match['name'])} {values}" if match["name"] in SI and name not in ("T", "p") else values

    return re.sub(r"\bvapor\b", "vapour", _SPOKEN.sub(spoken, text))


def uncertainty_notes(columns: Sequence[Column]) -> list[str]:
    """What the ± of these columns means."""
    stated = {c.name for c in columns if c.spread is not None and np.isfinite(c.spread).any()}
    notes = []
    if worst := worst_cases(columns):
        notes.append(
            f"For {listed(list(map(called, worst)))}, ± is the worst that the source gives for the whole range it "
            "covers; here it may be much less."
        )
    if vague := unstated(columns):
        notes.append(f"The source gives no level of confidence for the ± of {listed(list(map(called, vague)))}.")
    if stated - set(vague):
        notes.append(f"{'Otherwise ' * bool(vague)}± is the expanded (95 %) uncertainty.")
    return notes or ["No uncertainty is stated here."]


def sentence(text: str) -> str:
    """With a full stop, and a capital unless it starts with a symbol or a name."""
    first = text.partition(" ")[0]
    text = text[0].upper() + text[1:] if first.isalpha() and first not in _NAMES else text
    return text if text.endswith((".", "?")) else f"{text}."
