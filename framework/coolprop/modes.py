"""From a fluid string to the fluid or mixture that it means, in either mode."""

import contextlib
import os
from collections.abc import Mapping
from typing import Any

from ..definition import catalog
from ..definition.catalog import Listing
from ..definition.record import FluidFile
from ..errors import FluidFileError
from ..substances.cautions import warn_the_caller
from ..substances.fluid import fluid_of
from ..substances.loading import load
from . import equations
from .backends import CUBICS, DEFAULT, Backend, backend_named
from .names import extract_backend, extract_fractions
from .original import NotOurs
from .policy import COOLPROP_RULES, OUR_RULES, Policy
from .substances import Blend, Substance, in_library, without_suffix

MIX = ".mix"

_MOST_KEPT = 256


def _standard(name: str) -> Listing | None:
    return next((x for x in catalog.related(name) if x.ours and x.default and not x.collection), None)


def _spells(listing: Listing, name: str) -> bool:
    return name.casefold() in map(str.casefold, (listing.name, *listing.others))


class Mode:
    """One of the two ways to use this package, with what the program has set and the fluids that it has named.

    Attributes
    ----------
    standards
        Whether the standards are meant by the names of their substances.
    references
        By label, the fluids whose reference state has been moved.
    pairs, blends
        The program's own interaction parameters, by two substances; and its named mixtures, by name in lower case.
    added
        The models for which the program has given the real CoolProp fluids of its own, which we know nothing of.
    departures
        Whether it has likewise given departure functions.
    unlimited
        Whether it has turned CoolProp's checks of the range off.
    """

    def __init__(self, policy: Policy, standards: bool) -> None:
        self.policy, self.standards = policy, standards
        self.references: dict[str, Any] = {}
        self.pairs: dict[tuple[str, str], Mapping[str, float]] = {}
        self.blends: dict[str, dict[str, float]] = {}
        self.added: set[str] = set()
        self.departures = self.unlimited = False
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
            warn_the_caller(UserWarning(found.caution))
        return found

    def component(self, mixture: Substance, place: int) -> Substance:
        """One of a mixture's, alone."""
        part, backend = mixture.fluid.components[place], mixture.backend
        if backend.cubic:
            return self.substance(f"{next(x.name for x in CUBICS if x.cubic == backend.cubic)}::{part.name}")
        return self.substance(part.name if _split(part.name)[1] else part.label)

    def _learn(self, text: str) -> Substance | NotOurs:
        found: Substance | NotOurs
        try:
            found, edition = self._resolved(text)
        except NotOurs as reason:
            found, edition = reason.with_traceback(None), None
        except FluidFileError as error:
            if error.cause != "unknown-fluid" or not self.added:
                raise
            found, edition = NotOurs(f"the fluid {text:.200}", cause="added fluid"), None
        if len(self._known) >= _MOST_KEPT:
            self._known.pop(next(iter(self._known)), None)
        self._known[text] = found, edition
        return found

    def _resolved(self, text: str) -> tuple[Substance, Any]:
        """With the edition that it is good for; None if no file of the user's can change it."""
        prefix, rest = extract_backend(text)
        backend, edition = backend_named(prefix), None
        if backend.cubic and backend.model in self.added:
            raise NotOurs(f"the backend {prefix} with the program's own fluids", cause="added fluid")
        # Only a liquid's name ends in per cent.
        names, fractions = ([rest], []) if rest.endswith("%") else extract_fractions(rest)
        if len(names) > 1 or names[0].lower().endswith(MIX):
            found = self._mixture(names, backend)
        elif file := _cubic(names[0], backend):
            found = Substance(self._referred(fluid_of(file)), self.policy, backend)
            found.constants |= equations.cubic_constants(found.fluid.name) if backend.cubic else {}
        elif backend.model != DEFAULT.model:
            found = Substance(load(f"{names[0]}:{backend.model}"), self.policy, backend)
        else:
            found, edition = self._single(names[0], backend)
        return found.with_fractions(fractions, "mole", warn=False) if fractions else found, edition

    def _referred(self, fluid: Any) -> Any:
        moved = self.references.get(fluid.label)
        return moved if moved and moved.file.checksum == fluid.file.checksum else fluid

    def _single(self, name: str, backend: Backend) -> tuple[Substance, Any]:
        name = without_suffix(name)
        twin, standard, caution = in_library(name), _standard(name), ""
        settled = bool(standard and self.standards and _spells(standard, name))
        if self.policy.library_equations and twin:
            fluid, settled = load((standard if standard and self.standards else twin).label), True
        elif twin and standard and _misses_the_standard(name, twin):
            fluid = load(twin.label)
            caution = (
                f"{name!r} means {twin.label}, CoolProp's equation, whose reference state is not that of the "
                f"standard that {standard.name!r} means. Write {standard.name!r} or {twin.label!r}"
            )
        else:
            fluid = self._loaded(name)
        if fluid.boundary is None and not fluid.components:
            message = f"{fluid.label} has no place in {DEFAULT.name}; write INCOMP::NAME, or use framework.load"
            raise FluidFileError(message, cause="unknown-fluid", input={"fluid": name})
        found = Substance(self.references.get(fluid.label, fluid), self.policy, backend)
        found.caution = caution
        shipped = found.mixed or any(x.ours and str(x.path) == fluid.file.origin for x in catalog.related(fluid.name))
        return found, None if settled else _edition("" if shipped else fluid.file.origin)

    def _loaded(self, name: str) -> Any:
        try:
            return load(name)
        except FluidFileError as error:
            if error.cause == "unknown-fluid" and ":" not in name and not self.policy.library_equations:
                # An installed CoolProp may be newer than our library.
                with contextlib.suppress(FluidFileError):
                    return load(f"{name}:coolprop")
            raise

    def _mixture(self, names: list[str], backend: Backend) -> Substance:
        if len(set(names)) < len(names):
            raise FluidFileError(f"{'&'.join(names):.200} names a component twice", cause="fractions")
        fractions = self._named_blend(names[0]) if len(names) == 1 else dict.fromkeys(names, 1 / len(names))
        lacking = NotOurs(f"the mixture {'&'.join(names):.200}", cause="mixture")
        default = backend.model == DEFAULT.model
        if self.departures and default:
            raise lacking
        files = {name: file for name in fractions if (file := _cubic(name, backend) or (default and self._moved(name)))}
        by_substance = {twin.name: name for name in fractions if (twin := in_library(_split(name)[0]))}
        pairs = {
            (by_substance[a], by_substance[b]): values
            for (a, b), values in self.pairs.items()
            if default and a in by_substance and b in by_substance
        }
        blend = Blend(backend.model, files, pairs)
        try:
            return Substance(blend.mixture(fractions), self.policy, backend, blend, composed=len(names) == 1)
        except FluidFileError as error:
            if error.cause != "no-pair":
                raise
            if _only_coolprop_has(backend.model, error.input["pairs"]):
                raise lacking from None
            message = f"Could not match the binary pair: {error.statement} apply_simple_mixing_rule estimates one."
            raise FluidFileError(message, cause=error.cause, input=error.input) from None

    def _named_blend(self, name: str) -> dict[str, float]:
        stem = name[: -len(MIX)]
        if stem.casefold() in self.blends:
            return self.blends[stem.casefold()]
        listing = next((listing for listing in catalog.related(stem) if listing.kind == "blend"), None)
        if listing is None:
            raise FluidFileError(f"no mixture is called {stem!r:.80}", cause="unknown-fluid", input={"fluid": name})
        from ..definition.mixture_files.parameters import estimates

        # Only its fractions are wanted here, whether or not its pairs have parameters.
        return load(listing.path, estimate=estimates()[0]).composition or {}

    def _moved(self, name: str) -> FluidFile | None:
        """A component's file, if the program has moved its reference state."""
        twin = in_library(name)
        if not twin or twin.label not in self.references:
            return None
        moved, plain = self.references[twin.label], load(twin.label)
        T, _, rho = plain.critical
        ours, theirs = (fluid.state(1.1 * T, rho=rho / 100, extrapolate=True) for fluid in (moved, plain))
        return equations.with_offsets(moved.file, ours.h - theirs.h, ours.s - theirs.s)


def _split(name: str) -> tuple[str, Backend | None]:
    """A name without the ending that asks for a cubic equation, and that equation's backend."""
    cubic = next((backend for backend in CUBICS if name.endswith(backend.suffix)), None)
    return name.removesuffix(cubic.suffix) if cubic else name, cubic


def _cubic(name: str, backend: Backend) -> FluidFile | None:
    if backend.cubic:
        return equations.of_cubic_backend(in_library(name), name, backend)
    stem, cubic = _split(name)
    return equations.with_cubic_residual(in_library(stem), stem, cubic) if cubic else None


def _only_coolprop_has(model: str, pairs: Any) -> bool:
    from ..definition.mixtures import models, pair_tables

    withheld = {frozenset(map(catalog.key, pair)) for pair in models.founding(model).lacking}
    return all(frozenset(pair_tables.substance_key(_split(name)[0]) for name in pair) in withheld for pair in pairs)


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


DIRECT = Mode(OUR_RULES, standards=True)
"""For what is imported from `framework.coolprop`."""

DROP_IN = Mode(COOLPROP_RULES, standards=False)
"""For what is imported from ``CoolProp`` after `install`."""

MODES = (DIRECT, DROP_IN)
