"""Starts a file of the library from the installed CoolProp's copy of an equation.

    python scripts/start_fluid.py CarbonDioxide [...]

From then on the file is kept by hand, so one that exists is never replaced. Proofread it against its paper, add the
paper's own check values, uncertainties and transport ranges, and go on as docs/library.md says.
"""

import json
import re
import sys
import unicodedata
from pathlib import Path
from typing import Any

import CoolProp.CoolProp as coolprop
from framework.plugins.coolprop import citations, transport
from framework.plugins.coolprop.file import thermodynamics

from framework.definition.writing import digits, text_of

Data = dict[str, Any]

LIBRARY = Path(__file__).parents[1] / "fluids" / "library"

_CONVERTED = 2e-13  # how far a number may lie from the printed one that it was converted from
_CHECKED = {
    "rho": ("D", 1, "kg/m3"),
    "h": ("H", 1e3, "kJ/kg"),
    "s": ("S", 1e3, "kJ/(kg K)"),
    "cp": ("C", 1e3, "kJ/(kg K)"),
    "w": ("A", 1, "m/s"),
}


def _shortest(*spellings: tuple[float, str]) -> str:
    """Of one quantity in several units, the spelling that a paper would have printed."""
    texts = [(digits(value, _CONVERTED), unit) for value, unit in spellings]
    return " ".join(min(texts, key=lambda text: len(text[0].replace(".", "").strip("0")))).strip()


def _name(coolprop_name: str) -> str:
    if re.fullmatch(r"[A-Z]+\d.*|[A-Z]+", coolprop_name):
        return coolprop_name
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "-", coolprop_name).lower()


def _formulation(key: str) -> str:
    names = citations.surnames(key)
    words = " ".join([*(names if len(names) == 2 else names[:1]), citations.year(key)])
    words = words.lower().replace("ü", "ue").replace("ß", "ss")
    return re.sub(r"\W+", "-", unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode())


def _aliases(name: str, coolprop_name: str, spellings: list[str]) -> list[str]:
    """Without those that are another one in upper or lower case."""
    kept = [name, coolprop_name]
    for alias in sorted(
        spellings, key=lambda text: (text.isupper() or text.islower(), text.isupper() == text.isalpha())
    ):
        if alias != "N/A" and not any(alias in (other, other.upper(), other.lower()) for other in kept):
            kept.append(alias)
    return kept[2:]


def _formula(text: str) -> str:
    """In Hill's order."""
    counts: dict[str, int] = {}
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", re.sub(r"[_{}]|N/A", "", text)):
        counts[element] = counts.get(element, 0) + int(count or 1)
    order = sorted(counts, key=lambda element: ("C" not in counts or element not in ("C", "H"), element))
    return "".join(f"{element}{counts[element] if counts[element] > 1 else ''}" for element in order)


def _constants(eos: Data, T_min: str) -> Data:
    M, R, reducing = eos["molar_mass"], eos["gas_constant"], eos["STATES"]["reducing"]
    rho = reducing["rhomolar"]
    return {
        "molar_mass": _shortest((M * 1e3, "g/mol")),
        "gas_constant": _shortest((R, "J/(mol K)"), (R / M / 1e3, "kJ/(kg K)")),
        "reducing": {
            "T": _shortest((reducing["T"], "K")),
            "rho": _shortest((rho / 1e3, "mol/dm3"), (rho * M, "kg/m3")),
        },
        "range": {
            "T_min": T_min,
            "T_max": _shortest((eos["T_max"], "K")),
            "p_max": _shortest((eos["p_max"] / 1e6, "MPa")),
        },
    }


def _as_printed(part: Any, T_reducing: float) -> Any:
    """With pressures in MPa, and characteristic temperatures in K where they were divided by the reducing one."""
    if isinstance(part, list):
        return [_as_printed(x, T_reducing) for x in part]
    if isinstance(part, str) and (pressure := re.fullmatch(r"(\S+) Pa", part)) and abs(float(pressure[1])) >= 1e4:
        return f"{digits(float(pressure[1]) / 1e6)} MPa"
    if not isinstance(part, dict):
        return part
    if part.get("type") == "planck-einstein":
        rows = [[n, x if isinstance(x, str) else _shortest((x, ""), (x * T_reducing, "K"))] for n, x in part["rows"]]
        return part | {"rows": rows}
    return {key: _as_printed(x, T_reducing) for key, x in part.items()}


def computed_checks(name: str) -> list[Data]:
    """A liquid, a gas, the hot end of the range and a saturated liquid."""
    T_min, T_max, Tc, pc, p_max = (coolprop.PropsSI(key, name) for key in ("Tmin", "Tmax", "Tcrit", "pcrit", "pmax"))
    cold, warm = (float(f"{T_min + share * (Tc - T_min):.3g}") for share in (0.4, 0.8))
    boiling, dew = coolprop.PropsSI("P", "T", cold, "Q", 0, name), coolprop.PropsSI("P", "T", warm, "Q", 1, name)
    states = [(cold, max(pc / 2, 2 * boiling)), (warm, dew / 2), (int(min(T_max, 1.2 * Tc)), min(2 * pc, 0.9 * p_max))]
    source, checks = f"computed with CoolProp {coolprop.get_global_param_string('version')}", []
    for T, p in states:
        MPa = float(f"{p / 1e6:.2g}")
        expect = {
            key: f"{coolprop.PropsSI(output, 'T', T, 'P', MPa * 1e6, name) / factor:#.7g} {unit}"
            for key, (output, factor, unit) in _CHECKED.items()
        }
        checks.append({"given": {"T": f"{T:g} K", "p": f"{MPa:g} MPa"}, "expect": expect, "source": source})
    expect = {"p": f"{boiling / 1e3:#.7g} kPa", "rho": f"{coolprop.PropsSI('D', 'T', cold, 'Q', 0, name):#.7g} kg/m3"}
    return [*checks, {"given": {"T": f"{cold:g} K", "q": 0}, "expect": expect, "source": source}]


def started(coolprop_name: str) -> Data:
    data = json.loads(coolprop.get_fluid_param_string(coolprop_name, "JSON"))[0]
    eos, facts, name = data["EOS"][0], data["INFO"], _name(data["INFO"]["NAME"])
    imported = thermodynamics(facts["NAME"], data)
    file = {
        "format": 1,
        "name": name,
        "aliases": _aliases(name, facts["NAME"], [*facts["ALIASES"], facts["REFPROP_NAME"]]),
        "formula": _formula(coolprop.get_fluid_param_string(coolprop_name, "formula")),
        "cas": "" if eos["pseudo_pure"] else facts["CAS"],
        "coolprop_name": facts["NAME"],
        "formulation": _formulation(eos["BibTeX_EOS"].split(",")[0]),
        "default": True,
        "source": imported["source"],
        "notes": "",
        **_constants(eos, imported["range"]["T_min"]),
    }
    if "melting" in imported:
        file["range"]["T_triple"] = file["range"]["T_min"]
    for key in ("ideal", "residual", "saturation", "melting"):
        file[key] = _as_printed(imported.get(key), eos["STATES"]["reducing"]["T"])
    file |= transport.blocks(facts["NAME"], data)
    if "reference_fluid" in file:
        file["reference_fluid"] = file["reference_fluid"].removesuffix(":coolprop")
    return file | {"checks": computed_checks(coolprop_name)}


def path_of(file: Data) -> Path:
    return LIBRARY / (re.sub(r"\W+", "-", file["name"].lower()).strip("-") + ".yaml")


def written(file: Data) -> str:
    version = coolprop.get_global_param_string("version")
    credit = f"# Transcribed from CoolProp {version}'s copy of the sources, with its reference states.\n"
    text = text_of({key: value for key, value in file.items() if value})
    return credit + re.sub(r"(?<![\w.])\d+\.\d{12,}(?:e[+-]?\d+)?", lambda found: digits(float(found[0])), text)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for argument in sys.argv[1:]:
        fluid = started(argument)
        if path_of(fluid).exists():
            sys.exit(f"{path_of(fluid)} exists, and may hold corrections; move it away first")
        path_of(fluid).write_text(written(fluid), encoding="utf-8")
        print(path_of(fluid))
