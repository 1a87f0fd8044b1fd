"""The options that several commands share."""

import enum
import functools
import inspect
import warnings
from collections.abc import Callable
from typing import Annotated, Any

import typer

from ...errors import FrameworkError
from ...quantities import unit_sets
from ...quantities.pairs import PAIRS
from ...quantities.properties import SI, named
from ...quantities.unit_sets import UnitSet
from ...substances.substance import Substance
from ..queries.substances import substance
from ..queries.typed import grid as grid
from ..queries.typed import names as names
from ..queries.typed import value as value
from . import completion

Command = Callable[..., None]


class Format(enum.StrEnum):
    text = "text"
    csv = "csv"
    json = "json"


class Phase(enum.StrEnum):
    liquid = "liquid"
    vapor = "vapor"


class Branch(enum.Enum):
    lower = "lower"
    upper = "upper"
    normal = "normal"


class Basis(enum.StrEnum):
    mole = "mole"
    mass = "mass"


def _input(help: str, *names: str) -> Any:
    return typer.Option(*names, help=help, metavar="VALUE")


FluidName = Annotated[
    str,
    typer.Argument(
        metavar="FLUID",
        help="A name, NAME:FORMULATION, a YAML file, or a mixture such as methane=0.9,ethane=0.1.",
        autocompletion=completion.fluids,
    ),
]
Temperature = Annotated[str | None, _input("Temperature: 300 or 25degC.", "-T", "--T", "--temperature")]
Pressure = Annotated[str | None, _input("Absolute pressure: 1e5 or 5MPa.", "-p", "--p", "--pressure")]
OtherInputs = Annotated[
    list[str] | None, typer.Option("--input", "-i", metavar="NAME=VALUE", help="Any other input that the fluid takes.")
]
BranchOption = Annotated[
    Branch | None, typer.Option("--branch", help="For a mixture: which of two states that have this quality.")
]
Model = Annotated[
    str | None,
    typer.Option(
        "--model", metavar="NAME", help="For fractions: gerg-2008, multi-fluid, peng-robinson, srk or aga8-detail."
    ),
]
Estimate = Annotated[
    str | None,
    typer.Option("--estimate", metavar="RULE", help="For pairs without parameters: linear or lorentz-berthelot."),
]
BasisOption = Annotated[Basis | None, typer.Option("--basis", help="What the fractions are of. The default is mole.")]
Components = Annotated[
    list[str] | None,
    typer.Option(
        "--component",
        metavar="HEADER=NAME",
        help="What a lump or a column of an analysis is: C6+=n-hexane:0.6,n-heptane:0.4; of a file, also C6+=none.",
    ),
]
Normalize = Annotated[bool, typer.Option("--normalize", help="Scale the fractions, or per cent, to add up to 1.")]
Properties = Annotated[
    str | None,
    typer.Option(
        "--properties", metavar="NAMES", help="Such as rho,h,viscosity.", autocompletion=completion.properties
    ),
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="JSON is always in SI.")]
UnitChoice = Annotated[
    list[str] | None,
    typer.Option(
        "--units",
        metavar="UNITS",
        help="Of the results: si, standard (MPa, kJ), engineering (degC, bar, kJ) or us; or by property: T=degC,p=kPa.",
        autocompletion=completion.units,
    ),
]
Reference = Annotated[
    str | None, typer.Option("--reference", metavar="NAME", help="The reference state of h and s: IIR, ASHRAE or NBP.")
]
Extrapolate = Annotated[bool, typer.Option("--extrapolate", help="Compute outside the range too.")]
Uncertainty = Annotated[bool, typer.Option("--uncertainty", help="Add the uncertainties.")]


def group(name: str, reader: Callable[..., Any]) -> Callable[[Command], Command]:
    """Gives a command the options of `reader` in the place of its parameter `name`, which gets the result."""

    def decorate(command: Command) -> Command:
        signature, shared = inspect.signature(command), inspect.signature(reader).parameters
        parameters = [
            parameter.replace(kind=parameter.KEYWORD_ONLY)
            for own in signature.parameters.values()
            for parameter in (shared.values() if own.name == name else [own])
        ]

        @functools.wraps(command)
        def wrapped(**given: Any) -> None:
            result = reader(**{key: given.pop(key) for key in shared})
            command(**given, **{name: result})

        wrapped.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
        wrapped.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return wrapped

    return decorate


def unit_set(texts: list[str] | None, default: str = "si", format: Format = Format.text) -> UnitSet:
    """What `--units` asks for."""
    try:
        units = unit_sets.chosen(",".join(texts or ()), default)
    except FrameworkError as error:
        raise typer.BadParameter(error.statement, param_hint="--units") from None
    if format is not Format.json:
        return units
    if texts and units != SI:
        warnings.warn("JSON is always in SI units; --units is for text and CSV", stacklevel=1)
    return UnitSet()


def assignments(flag: str, texts: list[str] | None, key: Callable[[str], str]) -> dict[str, str]:
    """From the NAME=VALUE of an option that is repeated."""
    found: dict[str, str] = {}
    for text in texts or ():
        name, _, value = map(str.strip, text.partition("="))
        if not (name and value):
            raise typer.BadParameter(f"it takes a name, an equals sign and a value, not {text!r:.80}", param_hint=flag)
        if found.setdefault(key(name), value) != value:
            raise typer.BadParameter(f"{name} is given twice", param_hint=flag)
    return found


def lumps(texts: list[str] | None) -> dict[str, str]:
    return assignments("--component", texts, str)


def chosen_substance(
    fluid: str,
    model: str | None,
    basis: Basis | None,
    normalize: bool,
    estimate: str | None,
    components: list[str] | None = None,
    *,
    reference: str | None = None,
) -> Substance:
    """The substance that a command's argument and its options of a mixture name."""
    return substance(
        fluid,
        reference,
        model=model,
        basis=basis and basis.value,
        normalize=normalize,
        estimate=estimate,
        components=lumps(components),
    )


def present(**texts: str | None) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text is not None}


def inputs(
    temperature: Temperature = None,
    pressure: Pressure = None,
    rho: Annotated[str | None, _input("Density, per mass or per mole.", "--rho", "--density")] = None,
    h: Annotated[str | None, _input("Enthalpy.", "-h", "--h", "--enthalpy")] = None,
    s: Annotated[str | None, _input("Entropy.", "-s", "--s", "--entropy")] = None,
    u: Annotated[str | None, _input("Internal energy.", "-u", "--u", "--energy")] = None,
    q: Annotated[str | None, _input("Mass fraction of vapour.", "-q", "--q", "--quality")] = None,
    molar_q: Annotated[str | None, _input("For a mixture: mole fraction of vapour.", "--molar-q")] = None,
    others: OtherInputs = None,
) -> dict[str, str]:
    """The `group` that gives a state. `others` are those of `--input`, which only the substance can judge."""
    given = present(T=temperature, p=pressure, rho=rho, h=h, s=s, u=u, q=q, molar_q=molar_q)
    for item in others or ():
        word, _, text = item.partition("=")
        if not text or (name := named(word.strip())) in given:
            raise typer.BadParameter(f"give each input once, as NAME=VALUE; not {item!r:.80}", param_hint="--input")
        given[name] = text
    if not others and tuple(name.removeprefix("molar_") for name in given) not in PAIRS:
        raise typer.BadParameter(f"give one of the pairs {', '.join(map('-'.join, PAIRS))}")
    return given
