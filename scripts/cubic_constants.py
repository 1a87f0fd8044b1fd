"""Writes ``framework/coolprop/cubics.json`` from the installed CoolProp.

    python scripts/cubic_constants.py

CoolProp's cubic backends have constants and ideal gases of their own, which for 30 fluids are older than the library's.
"""

import json
from pathlib import Path

import CoolProp.CoolProp as CP
from framework.plugins.coolprop import equation

from framework.coolprop.substances import in_library

TARGET = Path(__file__).resolve().parents[1] / "framework" / "coolprop" / "cubics.json"


def of_backend() -> dict[str, dict]:
    found = {}
    for name in CP.get_global_param_string("cubic_fluids_list").split(","):
        (data,) = json.loads(CP.get_fluid_param_string(f"PR::{name}", "JSON"))
        found[(in_library(data["CAS"]) or in_library(name)).name] = {
            "name": name,
            **{key: data[key] for key in ("Tc", "pc", "acentric")},
            "molar_mass": data["molemass"],
            "rho_reducing": data["rhomolarc"],
            "ideal": equation.ideal(data["alpha0"], data["Tc"]),
        }
    return found


def of_suffix() -> dict[str, dict]:
    found = {}
    for name in CP.FluidsList():
        data = json.loads(CP.get_fluid_param_string(name, "JSON"))[0]["EOS"][0]
        reducing = data["STATES"]["reducing"]
        found[in_library(name).name] = {"Tc": reducing["T"], "pc": reducing["p"], "acentric": data["acentric"]}
    return found


def lines(table: dict[str, dict]) -> str:
    return ",\n".join(f"{json.dumps(name)}: {json.dumps(table[name], separators=(',', ':'))}" for name in sorted(table))


if __name__ == "__main__":
    source = json.dumps(f"CoolProp {CP.get_global_param_string('version')}; K, Pa, kg/mol and mol/m3")
    text = (
        f'{{"source": {source},\n"backend": {{\n{lines(of_backend())}\n}},\n"suffix": {{\n{lines(of_suffix())}\n}}}}\n'
    )
    TARGET.write_text(text, "utf-8")
