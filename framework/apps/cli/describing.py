"""What `info` prints of a substance that is no pure fluid."""

from typing import Any

from ...errors import FrameworkError
from .options import Format
from .output import print_csv, print_json, print_labelled

_POINTS = ("critical", "cricondenbar", "cricondentherm")


def _record(substance: Any) -> dict[str, Any]:
    found = {key: getattr(substance, key) for key in ("name", "formulation", "source", "molar_mass", "R")}
    found |= {"range": substance.range._asdict(), "inputs": substance.inputs}
    if not substance.components:
        return found | {"facts": dict(substance.facts())}
    line = substance.envelope("nan")
    found |= {key: getattr(substance, key) for key in ("model", "composition", "mass_fractions")}
    found["components"] = {part.name: part.label for part in substance.components}
    return found | {name: getattr(line, name) and getattr(line, name)._asdict() for name in _POINTS}


def describe(substance: Any, code: bool, format: Format) -> None:
    if code:
        raise FrameworkError(f"--code is for one fluid with a Helmholtz equation, and {substance.label} is not one")
    if format is Format.json:
        print_json(_record(substance))
        return
    facts = [("mixture" if substance.components else "fluid", substance.label), *substance.facts()]
    if format is Format.csv:
        print_csv(("fact", "value"), facts)
    else:
        for label, text in facts:
            print_labelled(f"{label} ", text, 16)
