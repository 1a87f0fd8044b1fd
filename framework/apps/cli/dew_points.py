"""The commands for what condenses from a gas: dew-point, frost-point and saturation-fraction."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np
import typer

from ...errors import FrameworkError
from ...substances import cautions
from ...substances.substance import Substance
from ..queries import columns, typed
from ..queries.columns import Column
from . import layouts
from . import options as o
from .options import Format
from .output import print_csv, print_json, tell

_Pressures = Annotated[
    str, typer.Option("-p", "--p", "--pressure", metavar="VALUE", help="Absolute: one, a list, or FIRST:LAST:STEP.")
]
_Of = Annotated[str, typer.Option("--of", metavar="NAME", help="The component, such as water.")]


def _report(
    gas: Substance, method: str, given: Mapping[str, str], units: list[str] | None, format: Format, **options: Any
) -> None:
    """A refused point is left empty, and is the error at the end."""
    if (ask := getattr(gas, method, None)) is None:
        raise FrameworkError(f"{gas.label} has no components; give a gas as in methane=0.9999,water=0.0001")
    unit_of, inputs = o.unit_set(units, format=format), typed.grid(given, gas.molar_mass)
    values, causes, errors = [], list[Any](), []
    for point in zip(*inputs.values(), strict=True):
        with cautions.collected() as found:
            try:
                values.append(ask(*map(float, point), **options))
            except FrameworkError as error:
                values.append(np.nan)
                errors.append(error)
        for cause in found.keys() - {cause for earlier in causes for cause in earlier}:
            tell(f"warning: {found[cause]}")
        causes.append(list(found))
    if len(errors) == len(values):
        raise errors[0]
    result = Column("fraction", np.array(values)) if "T" in given else Column("T", np.array(values))
    shown = [column.converted(unit_of, gas.molar_mass) for column in (*map(Column, inputs, inputs.values()), result)]
    if format is Format.json:
        records = [
            x | {"cautions": dict.fromkeys(own, True)} for x, own in zip(columns.records(shown), causes, strict=True)
        ]
        print_json(records[0] if len(records) == 1 else records)
    else:
        shown += [Column("cautions", np.array([" ".join(own) for own in causes]))] * any(causes)
        if format is Format.csv:
            print_csv(*columns.spreadsheet(shown))
        else:
            print(layouts.grid(shown, len(inputs)))
    if errors:
        raise errors[0]


def dew_point(
    fluid: o.FluidName,
    pressure: _Pressures,
    of: Annotated[str | None, typer.Option(metavar="NAME", help="Of this pure liquid, such as water.")] = None,
    without: Annotated[str | None, typer.Option(metavar="NAME", help="Of a liquid that has none of this.")] = None,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    components: o.Components = None,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Print the water or hydrocarbon dew point of a gas.

    With neither --of nor --without, it is the highest temperature at which any liquid forms.

    Example: framework dew-point methane=0.9998,water=0.0002 -p 6MPa --of water
    """
    gas = o.chosen_substance(fluid, model, basis, normalize, estimate, components)
    _report(gas, "dew_point", {"p": pressure}, units, format, of=of, without=without, extrapolate=extrapolate)


def frost_point(
    fluid: o.FluidName,
    pressure: _Pressures,
    of: _Of,
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    components: o.Components = None,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Print the temperature at which ice or dry ice forms.

    Example: framework frost-point methane=0.9,CO2=0.1 -p 3MPa --of CO2
    """
    gas = o.chosen_substance(fluid, model, basis, normalize, estimate, components)
    _report(gas, "frost_point", {"p": pressure}, units, format, of=of, extrapolate=extrapolate)


def saturation_fraction(
    fluid: o.FluidName,
    temperature: Annotated[str, typer.Option("-T", "--T", "--temperature", metavar="VALUE", help="As -p.")],
    pressure: _Pressures,
    of: _Of,
    over: Annotated[str, typer.Option(metavar="PHASE", help="liquid or solid.")] = "liquid",
    extrapolate: o.Extrapolate = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    components: o.Components = None,
    estimate: o.Estimate = None,
    units: o.UnitChoice = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Print the mole fraction that saturates a gas.

    Example: framework saturation-fraction methane=0.9,ethane=0.1 -T 0degC -p 6MPa --of water
    """
    gas = o.chosen_substance(fluid, model, basis, normalize, estimate, components)
    given = {"T": temperature, "p": pressure}
    _report(gas, "saturation_fraction", given, units, format, of=of, over=over, extrapolate=extrapolate)
