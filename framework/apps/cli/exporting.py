"""The command that writes a fluid as C."""

from pathlib import Path
from typing import Annotated

import typer

from ...quantities.properties import usual
from ..queries.substances import substance
from . import options as o
from .output import tell


def export(
    fluid: o.FluidName,
    inputs: Annotated[
        list[str] | None,
        typer.Option("--inputs", metavar="PAIR", help="Such as p,h; repeat it for more. Default: T,p."),
    ] = None,
    properties: o.Properties = None,
    name: Annotated[
        str | None, typer.Option("--name", help="Of the files and functions. Default: the fluid's.")
    ] = None,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="FOLDER", help="Where to write.")] = Path(),
    phase: Annotated[o.Phase | None, typer.Option("--phase", help="For T,p: this phase, even if metastable.")] = None,
    reference: o.Reference = None,
    extrapolate: o.Extrapolate = False,
    force: Annotated[bool, typer.Option("--force", help="Replace files that are not from an export.")] = False,
) -> None:
    """Write a fluid as one C file, with a Fortran module and a Modelica package.

    Example: framework export water --inputs p,h --properties T,rho,viscosity --name steam -o props/
    """
    from ...tools.export import export

    chosen = substance(fluid, reference)
    names = [x for x in usual(chosen.has) if x != "phase"] if properties is None else o.names(properties)
    pairs = [o.names(pair) for pair in inputs or ["T,p"]]
    options = {"phase": phase and phase.value, "extrapolate": extrapolate, "force": force}
    paths = export(chosen, pairs, names, name=name, folder=output, **options)  # type: ignore[arg-type]
    tell(f"wrote {', '.join(map(str, paths))}; {paths[1].name} is the manual")
