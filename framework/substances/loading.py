"""From a name or a file to its substance."""

import os
from typing import Any

from ..definition import solutions
from ..definition.kinds import KindFile, check_options
from ..definition.mixture_files.parameters import estimate_named
from ..definition.mixtures import files
from ..definition.record import FluidFile
from ..quantities.conventions import reference_named
from .fluid import checked
from .substance import Substance


def load(
    what: str | os.PathLike[str], *, reference: str | None = None, estimate: str | None = None, **options: Any
) -> Substance:
    """Load a `Substance`: a `Fluid`, a `Mixture`, or another kind.

    Parameters
    ----------
    what
        A name, alias or CAS number in any letter case; ``"name:formulation"``; or the path of a YAML file.
        The name of a blend, a file with ``components``, and ``"methane=0.9,ethane=0.1"`` give a mixture.
    reference
        The reference state of h and s: "IIR", "ASHRAE" or "NBP". The default is the file's own.
    estimate
        For the pairs of a mixture that have no parameters: "linear" or "lorentz-berthelot".
    options
        Those of the file's kind. A solution takes `fraction`, a number or an array, and its `basis`, "mass" or
        "volume"; or it has them in its name, as in ``"MPG-30%"``.

    Raises
    ------
    FluidFileError
        If the fluid is unknown or its file is faulty.
    OutOfRangeError
        If the fluid has no saturated liquid at the reference state.

    Examples
    --------
    >>> framework.load("CH4").name
    'methane'
    """
    reference, options = reference_named(reference), {name: x for name, x in options.items() if x is not None}
    estimate_named(estimate)  # a misspelt one is refused whatever is loaded
    file = None
    if not files.is_composition(what):
        what, options = solutions.meant(what, options)
        file = files.find(what)
    if isinstance(file, KindFile):
        from .medium import Medium

        return Medium(file, reference, options)
    check_options(str(what), options)
    if isinstance(file, FluidFile):
        return checked(file, reference)
    from .mixtures.mixture import mixture_from, mixture_of  # a pure fluid need not wait for their backend

    if file is None:
        return mixture_from(what, "mole", None, False, reference, estimate=estimate)
    return mixture_of(file, reference, estimate)


def as_substance(what: Substance | str | os.PathLike[str]) -> Substance:
    return what if isinstance(what, Substance) else load(what)
