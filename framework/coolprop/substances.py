"""From a fluid string to the fluid or mixture that it means, at either door."""

import collections
import contextlib
import json
import os
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..definition import catalog
from ..definition.catalog import Listing
from ..errors import FluidFileError
from ..substances.loading import load
from .names import extract_backend, extract_fractions
from .original import NotOurs

MODEL_OF: dict[str, str] = json.loads(Path(__file__).with_name("backends.json").read_text("utf-8"))
"""The mixture model that stands for each of CoolProp's backends."""

_MODEL_OF = MODEL_OF | dict.fromkeys(("?", ""), MODEL_OF["HEOS"])
_CUBIC_SUFFIXES = ("-SRK", "-PengRobinson")
_MOST_KEPT = 256
_ROUNDED_SUM = 1e-3  # fractions that CoolProp took as they were may miss 1 by their rounding


class Substance:
    """A fluid or a mixture, as one door shows it.

    Attributes
    ----------
    faithful
        Whether it follows CoolProp's extrapolation and conventions, and not our rules.
    names
        What CoolProp calls its components.
    composed
        False for a mixture whose fractions are still to be given.
    caution
        A warning for whoever asks for it by this name.
    constants, routes, calls
        What has been worked out for it: by key; by imposed phase and pair; and by the names given to `PropsSI`.
    """

    __slots__ = ("calls", "caution", "composed", "constants", "faithful", "fluid", "mixed", "model", "names", "routes")

    def __init__(
        self, fluid: Any, faithful: bool, model: str, composed: bool = True, names: Sequence[str] = ()
    ) -> None:
        self.fluid, self.faithful, self.model, self.composed = fluid, faithful, model, composed
        self.mixed = bool(fluid.components)
        parts = [part.substance for part in fluid.components] if self.mixed else [fluid.name]
        self.names = tuple(names or map(coolprop_name, parts))
        self.caution = ""
        self.constants: dict[str, float] = {}
        self.routes: dict[int, dict[int, Any]] = collections.defaultdict(dict)
        self.calls: dict[tuple[Any, str, str], Any] = {}

    def with_fractions(self, fractions: Sequence[float], basis: str) -> "Substance":
        """The same components in other amounts."""
        if len(fractions) != len(self.names):
            message = f"{len(fractions)} fractions are given for {len(self.names)} components: {', '.join(self.names)}"
            raise FluidFileError(message, cause="fractions")
        # CoolProp scales mass fractions as it converts them.
        scale = self.faithful and (basis == "mass" or abs(sum(fractions) - 1) < _ROUNDED_SUM)
        if self.mixed:
            blend = self.fluid.with_fractions(list(fractions), basis=basis, normalize=scale)
            return Substance(blend, self.faithful, self.model, names=self.names)
        if not (fractions[0] > 0 if scale else abs(fractions[0] - 1) <= 1e-6):
            raise FluidFileError(
                f"the one fraction of {self.names[0]} must be 1; it is {fractions[0]}", cause="fractions"
            )
        return self

    def require_fractions(self) -> None:
        if not self.composed:
            message = (
                f"the fractions of {'&'.join(self.names)} are not given: write A[0.9]&B[0.1] for PropsSI, or call "
            )
            raise FluidFileError(message + "set_mole_fractions on an AbstractState", cause="fractions")


def in_library(name: str) -> Listing | None:
    """The file with CoolProp's formulation of the substance that has this name."""
    return next((listing for listing in catalog.related(name) if listing.collection == "library"), None)


def without_suffix(name: str) -> str:
    """CoolProp takes the name of a pseudo-pure fluid's file in REFPROP for its CAS number, and so for a name."""
    return name[: -len(".ppf")] if name.lower().endswith(".ppf") else name


def coolprop_name(name: str) -> str:
    listing = in_library(name)
    return listing.coolprop_name if listing else name


def _standard(name: str) -> Listing | None:
    return next((x for x in catalog.related(name) if x.ours and x.default and not x.collection), None)


def _spells(listing: Listing, name: str) -> bool:
    return name.casefold() in map(str.casefold, (listing.name, *listing.others))


class Door:
    """One of the two ways in, with the fluids that have come through it.

    Attributes
    ----------
    standards
        Whether the standards are meant by the names of their substances.
    zeros
        By label, the fluids whose zero of h and s has been moved.
    amended
        Whether the program has given the real CoolProp fluids or pairs of its own, which we know nothing of.
    unlimited
        Whether the program has turned CoolProp's checks of the range off.
    """

    def __init__(self, faithful: bool, standards: bool) -> None:
        self.faithful, self.standards = faithful, standards
        self.zeros: dict[str, Any] = {}
        self.amended = self.unlimited = False
        self._known: dict[str, tuple[Substance | NotOurs, Any]] = {}

    def forget(self) -> None:
        """To be called when a name comes to mean something else."""
        self._known.clear()

    def substance(self, text: str) -> Substance:
        """What a fluid string means. Raises `NotOurs`."""
        if not isinstance(text, str):
            raise FluidFileError(f"the last argument is the name of one fluid; it is {text!r:.80}")
        found, edition = self._known.get(text, (None, None))
        if found is None or (edition is not None and edition != _edition(edition[0])):
            found = self._learn(text)
        if isinstance(found, NotOurs):
            raise NotOurs(found.statement, cause=found.cause)
        if found.caution:
            warnings.warn(found.caution, stacklevel=4)
        return found

    def _learn(self, text: str) -> Substance | NotOurs:
        found: Substance | NotOurs
        try:
            found, edition = self._resolved(text)
        except NotOurs as reason:
            found, edition = reason.with_traceback(None), None
        if len(self._known) >= _MOST_KEPT:
            self._known.pop(next(iter(self._known)), None)
        self._known[text] = found, edition
        return found

    def _resolved(self, text: str) -> tuple[Substance, Any]:
        """With the edition that it is good for; None if no file of the user's can change it."""
        backend, rest = extract_backend(text)
        if backend not in _MODEL_OF:
            raise NotOurs(f"the backend {backend:.80}", cause=backend)
        names, fractions = extract_fractions(rest)
        if any(name.endswith(_CUBIC_SUFFIXES) for name in names):
            raise NotOurs(f"the cubic equation of {rest:.200}", cause="cubic equation")
        model, edition = _MODEL_OF[backend], None
        if len(names) > 1 or names[0].lower().endswith(".mix"):
            found = self._mixture(names, model)
        elif model != _MODEL_OF["HEOS"]:
            found = Substance(load(f"{names[0]}:{model}"), self.faithful, model)
        else:
            found, edition = self._single(names[0], model)
        return found.with_fractions(fractions, "mole") if fractions else found, edition

    def _single(self, name: str, model: str) -> tuple[Substance, Any]:
        name = without_suffix(name)
        twin, standard, caution = in_library(name), _standard(name), ""
        settled = bool(standard and self.standards and _spells(standard, name))
        if self.faithful and twin:
            fluid, settled = load((standard if standard and self.standards else twin).label), True
        elif twin and standard and _misses_the_standard(name, twin):
            fluid = load(twin.label)
            caution = (
                f"{name!r} means {twin.label}, CoolProp's equation, whose zeros of h and s are not those of the "
                f"standard that {standard.name!r} means. Write {standard.name!r} or {twin.label!r}"
            )
        else:
            fluid = self._loaded(name)
        found = Substance(self.zeros.get(fluid.label, fluid), self.faithful, model)
        found.caution = caution
        shipped = found.mixed or any(x.ours and str(x.path) == fluid.file.origin for x in catalog.related(fluid.name))
        return found, None if settled else _edition("" if shipped else fluid.file.origin)

    def _loaded(self, name: str) -> Any:
        try:
            return load(name)
        except FluidFileError as error:
            if error.cause == "unknown-fluid" and ":" not in name:
                if self.amended:
                    raise NotOurs(f"the fluid {name:.80}", cause="added fluid") from None
                if not self.faithful:
                    # An installed CoolProp may be newer than our library.
                    with contextlib.suppress(FluidFileError):
                        return load(f"{name}:coolprop")
            raise

    def _mixture(self, names: list[str], model: str) -> Substance:
        from ..substances.mixtures import mixture

        lacking = NotOurs(f"the mixture {'&'.join(names):.200}", cause="mixture")
        if len(names) == 1:
            blends = [listing for listing in catalog.related(names[0][: -len(".mix")]) if listing.kind == "blend"]
            if not blends:
                raise lacking
            blend: Any = load(blends[0].label)
            fractions = blend.composition
        elif len(set(names)) < len(names):
            raise FluidFileError(f"{'&'.join(names):.200} names a component twice", cause="fractions")
        else:
            fractions = dict.fromkeys(names, 1 / len(names))
        twins = list(map(in_library, fractions))
        if self.amended or (self.faithful and any(twin and twin.label in self.zeros for twin in twins)):
            raise lacking
        try:
            found = mixture(fractions, model=model)
        except FluidFileError as error:
            if not all(twins) or error.cause == "fractions":
                raise
            raise lacking from None
        return Substance(found, self.faithful, model, composed=len(names) == 1)


def _misses_the_standard(name: str, twin: Listing) -> bool:
    """Whether it is one of CoolProp's spellings that no file but the library's has, which programs rely on."""
    others = (listing for listing in catalog.related(name) if not listing.collection)
    return _spells(twin, name) and not any(_spells(listing, name) for listing in others)


def _edition(path: str) -> tuple[Any, ...]:
    """What changes when the user's file is edited, or another may take its name."""
    try:
        status = os.stat(path) if path else None
    except OSError:
        status = None
    return path, os.environ.get("FRAMEWORK_PATH"), status and (status.st_mtime_ns, status.st_size)


OWN = Door(faithful=False, standards=True)
STANDIN = Door(faithful=True, standards=False)
