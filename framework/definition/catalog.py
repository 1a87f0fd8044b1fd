"""Finds a fluid's file by its name: among the plugins' files, in `FRAMEWORK_PATH`, or from a plugin's source."""

import functools
import os
import re
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path

from ..disk import cache
from ..errors import FluidFileError, did_you_mean
from ..hooks import FluidSource
from . import derived, foreign, kinds, loading, registry
from .listing import SUFFIXES, Listing, key, of_user, offered
from .mixture_files.records import MixtureFile
from .record import FluidFile


class _Names:
    """Listings by their names, after `fold` has taken from those what does not count."""

    def __init__(self, listings: Iterable[Listing], fold: Callable[[str], str]) -> None:
        self.fold = fold
        self.files: dict[str, list[Listing]] = {}
        self.substances: dict[str, dict[str, None]] = {}
        for listing in listings:
            self.files.setdefault(substance := fold(listing.name), []).append(listing)
            for other in filter(None, (*listing.others, listing.inchikey)):
                self.substances.setdefault(fold(other), {})[substance] = None

    def related(self, name: str) -> list[Listing]:
        """An alias in one file of a substance serves for all its formulations, unless it is a substance's name."""
        folded = self.fold(name)
        substances = [folded] if folded in self.files else self.substances.get(folded, ())
        return [listing for substance in substances for listing in self.files[substance]]


# Where a name is sought in turn, so that no collection takes it from a file that spells it out: with the collections
# or without, and what counts of a spelling.
_SEARCHES = ((False, str.casefold), (False, key), (True, key))


@functools.lru_cache(maxsize=4 * len(_SEARCHES))
def _names(own: tuple[Listing, ...], collections: bool, fold: Callable[[str], str]) -> _Names:
    return _Names((x for x in (*offered(), *own) if not x.stray and (collections or not x.collection)), fold)


def listings() -> list[Listing]:
    """Every file that loads by name, those of plugins first."""
    return [listing for listing in (*offered(), *of_user()) if not listing.stray]


def related(name: str) -> list[Listing]:
    """The files of the substance that has this name, alias or CAS number."""
    return _related(name, tuple(of_user()))


def _related(name: str, own: tuple[Listing, ...]) -> list[Listing]:
    return _names(own, *_SEARCHES[-1]).related(name)


def distinct(name: str, aliases: Iterable[str]) -> list[str]:
    """The aliases that are more than another spelling of the name, or of each other."""
    spellings: dict[str, str] = {}
    for spelling in (name, *aliases):
        spellings.setdefault(key(spelling), spelling)
    return list(spellings.values())[1:]


def search(word: str) -> list[Listing]:
    """The files with this word in their formulation, or in any name or formula of their substance."""
    everything, sought = listings(), key(word)
    substances = {
        key(listing.name)
        for listing in everything
        if any(sought in key(text) for text in (listing.name, listing.formula, *listing.others))
    }
    return [listing for listing in everything if key(listing.name) in substances or sought in key(listing.label)]


def _source_digest(source: FluidSource, *parts: str) -> str:
    return cache.digest(registry.digest(), source.formulation, source.version(), *parts)


def _offers(source: FluidSource) -> list[str]:
    return cache.fetch("source", _source_digest(source), lambda: list(source.names()))


def written(source: FluidSource, name: str) -> str | None:
    """The text of a source's file, by any name that the substance has here; None if it has no such fluid."""
    others = (other for listing in related(name) for other in (listing.name, *listing.others))
    for spelling in dict.fromkeys((name, *others)):
        if text := cache.fetch("source", _source_digest(source, spelling), functools.partial(source.write, spelling)):
            return text
    return None


def loads(listing: Listing) -> bool:
    """Whether the file is sound; if not, with a warning."""
    try:
        if not listing.ours and listing.declared:
            kinds.parse(loading.contents(listing.path), str(listing.path))
        elif not listing.ours and listing.kind != "blend":
            loading.read(listing.path)
    except FluidFileError:
        warnings.warn(f"{listing.path} is left out; `framework check` on it says why", stacklevel=3)
        return False
    return True


def from_sources() -> list[str]:
    """The labels of the files that plugins write on demand."""
    return [f"{name}:{source.formulation}" for source in registry.fluid_sources().values() for name in _offers(source)]


def available() -> list[str]:
    """The ``"name:formulation"`` strings that `load` takes.

    Examples
    --------
    >>> "methane:gost" in framework.available()
    True
    """
    labels = {listing.label for listing in filter(loads, (*offered(), *of_user()))}
    return sorted({*labels, *from_sources()}, key=str.casefold)


def _meant(files: list[Listing], formulation: str, fold: Callable[[str], str]) -> list[Listing]:
    if formulation:
        files = [listing for listing in files if fold(listing.formulation) == fold(formulation)]
    files = [listing for listing in files if not listing.collection] or files
    defaults = [] if formulation else [listing for listing in files if listing.default]
    return [listing for listing in defaults if listing.ours][:1] or defaults or files


def find(what: str | os.PathLike[str], *, paths: bool = True) -> FluidFile:
    """The file of the fluid that `load` is asked for. Without `paths`, it is only ever taken for a name."""
    found = locate(what, paths=paths)
    if isinstance(found, MixtureFile):
        raise FluidFileError(f"{found.origin} is a mixture, and a single fluid is needed here", cause="not-pure")
    if other := next((x for x in offered() if x.declared and x.path == found), None):
        message = f"{other.label} is of the kind {other.declared}, and a pure fluid's Helmholtz equation is needed here"
        raise FluidFileError(message, cause="not-pure")
    return loading.read(found) if isinstance(found, Path) else found


def locate(what: str | os.PathLike[str], *, paths: bool = True) -> Path | FluidFile | MixtureFile:
    """As `find`, but a YAML file on disk is left unread, so it may also be that of a mixture."""
    if not isinstance(what, str | os.PathLike):
        raise FluidFileError(f"a fluid is given by its name or its file's path, not by {what!r:.80}")
    if made := derived.variant_in(what):
        parent, variant = made
        if not _meant(related(parent), variant.formulation, key):
            return derived.variant_of(find(parent, paths=paths), variant)
    if request := foreign.request(what, paths):
        return foreign.read(*request)
    if paths and (not isinstance(what, str) or what.lower().endswith(SUFFIXES) or re.search(r"[/\\]", what)):
        return Path(what).expanduser()

    name, _, formulation = (part.strip() for part in str(what).partition(":"))
    own = tuple(of_user())
    for collections, fold in _SEARCHES:
        chosen = _meant(_names(own, collections, fold).related(name), formulation, fold)
        if len(chosen) > 1:
            files = "; ".join(f"{listing.label} in {listing.path}" for listing in chosen)
            message = f"{what!r} is ambiguous: {files}. Name the formulation, or load the file by its path"
            raise FluidFileError(message, cause="ambiguous", input={"fluid": what})
        if chosen:
            return chosen[0].path

    for source in registry.fluid_sources().values():
        if key(source.formulation) == key(formulation) and (text := written(source, name)):
            return loading.parse(text.encode(), f"{name}:{source.formulation}")
    # Nothing sound has the name, so a faulty file that has it is worth showing.
    faulty = [listing.path for listing in own if not listing.formulation and listing.answers_to(name)]
    for path in (*faulty, *([what] if paths else [])):
        if os.path.isfile(path):
            return Path(path)
    raise _unknown(name, formulation, _related(name, own))


def _unknown(name: str, formulation: str, files: list[Listing]) -> FluidFileError:
    sources = registry.fluid_sources()
    hints = "".join(f" {hint}" for source in sources.values() if (hint := source.hint(name)))
    cause = "unknown-fluid"
    if source := sources.get(formulation.casefold()):
        message = f"unknown fluid {name!r:.80} in {formulation}.{did_you_mean(name, _offers(source))}"
    elif files:
        known, cause = [listing.formulation for listing in files if listing.formulation], "unknown-formulation"
        known += [x for x in registry.variants() if x not in known and files[0].kind == "pure"]
        message = f"{name} has no formulation {formulation!r:.80}.{did_you_mean(formulation, known)}"
        message += f" It has {', '.join(known)}."
    else:
        spellings = [other for listing in listings() for other in (listing.name, *listing.others)]
        nearest = did_you_mean(name, distinct("", spellings))
        message = f"unknown fluid {name!r:.80}.{nearest} `framework list` shows the known ones."
    return FluidFileError(message + hints, cause=cause, input={"fluid": name})
