"""A substance as one C file with no dependencies, with a header, a Fortran module and a Modelica package.

The C is the compiler's own output for packs of one lane, so it has no solver of its own. `request` checks what is asked
for, `program` collects the kernels and tables of `Substance.function`, and `instructions` turns each kernel into C.
"""

import contextlib
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from ...disk.saving import replacing
from ...errors import FrameworkError, Option, Remedy
from ...substances.loading import as_substance
from ...substances.substance import Substance
from . import c, manual, program, request, wrappers

__all__ = ["export"]

_WRITERS = {"c": c.source, "h": c.header, "f90": wrappers.fortran, "mo": wrappers.modelica}


def export(
    substance: Substance | str | os.PathLike[str],
    inputs: Iterable[str] | Iterable[Iterable[str]],
    properties: Iterable[str],
    *,
    name: str | None = None,
    folder: str | os.PathLike[str] = ".",
    phase: Literal["liquid", "vapor"] | None = None,
    extrapolate: bool = False,
    force: bool = False,
) -> list[Path]:
    """Write NAME.c, NAME.h, NAME.f90 and NAME.mo, and give their paths.

    Parameters
    ----------
    substance
        A pure or pseudo-pure fluid or a liquid, or what `load` takes; no mixture.
    inputs
        A pair of `state`, or several. Each becomes a function, such as ``int NAME_p_h(p, h, out)``.
    properties
        What each function writes to `out`, in this order.
    name
        Of the files and functions. The default is the substance's, made an identifier.
    folder
        It is made if it is not there.
    phase, extrapolate
        As for `state`.
    force
        Replace files of these names even if they are not from an earlier export.

    Examples
    --------
    >>> [path.name for path in framework.export("methane", [("p", "h"), ("T", "p")], ("T", "rho"))]
    ['methane.c', 'methane.h', 'methane.f90', 'methane.mo']
    """
    asked = request.checked(as_substance(substance), inputs, properties, name, phase=phase, extrapolate=extrapolate)
    paths = [Path(folder, f"{asked.name}.{suffix}") for suffix in _WRITERS]
    _check_room(Path(folder), () if force else paths)
    names = {"name": asked.name, "NAME": asked.name.upper()}
    texts = [program.filled(suffix, **fields(asked), **names) for suffix, fields in _WRITERS.items()]
    Path(folder).mkdir(parents=True, exist_ok=True)
    # The files belong together, so none takes its place before all are written.
    with contextlib.ExitStack() as drafts:
        for path, text in zip(paths, texts, strict=True):
            drafts.enter_context(replacing(path)).write_text(text, encoding="utf-8")
    return paths


def _check_room(folder: Path, paths: Iterable[Path]) -> None:
    if files := [place for place in (folder, *folder.parents) if place.exists() and not place.is_dir()]:
        raise FrameworkError(f"{files[0]} is a file; the exported files need a folder")
    for path in filter(Path.is_file, paths):
        with path.open("rb") as file:
            if manual.MARK.encode() not in file.read(200):
                advice = Remedy("Give another {}, or pass {}.", (Option("name"), Option("force", True)))
                raise FrameworkError(f"{path} exists, and is not from an export.", cause="exists", remedy=[advice])
