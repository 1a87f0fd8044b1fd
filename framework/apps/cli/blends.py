"""What `info` prints of a mixture."""

from ...errors import FrameworkError
from ...substances.mixtures import Mixture
from .options import Format
from .output import print_csv, print_json, print_labelled

_LANDMARKS = ("critical", "cricondenbar", "cricondentherm")


def describe(mixture: Mixture, code: bool, format: Format) -> None:
    if code:
        raise FrameworkError(f"--code is for one fluid, such as {mixture.components[0].label}, and this is a mixture")
    if format is Format.json:
        line = mixture.envelope()
        keys = ("name", "formulation", "model", "source", "composition", "mass_fractions", "molar_mass", "R")
        print_json(
            {
                **{key: getattr(mixture, key) for key in keys},
                "components": {part.name: part.label for part in mixture.components},
                "range": mixture.range._asdict(),
                **{name: getattr(line, name) and getattr(line, name)._asdict() for name in _LANDMARKS},
            }
        )
        return
    facts = [("mixture", mixture.label), *mixture.facts()]
    if format is Format.csv:
        print_csv(("fact", "value"), facts)
    else:
        for label, text in facts:
            print_labelled(f"{label} ", text, 16)
