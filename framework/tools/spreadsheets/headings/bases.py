"""Finds what a text says of the basis of a composition, wherever in the file it stands."""

import functools
import re
from collections.abc import Collection

from ..options import advice, refusal
from . import spelling, vocabulary
from .phrases import LONGEST

BASES = ("mole", "mass", "volume")
LIQUID, UNCLEAR = "liquid volume", "a word that is not understood"


@functools.lru_cache(maxsize=4096)
def said(text: str, is_basis: bool = False) -> frozenset[str]:
    """Some of `BASES`, LIQUID and UNCLEAR. With `is_basis` the text is known to be about the basis."""
    data = vocabulary.data(vocabulary.COMPONENTS)
    plain = re.sub(data["not_bases"], " ", vocabulary.folded(text[: 10 * LONGEST].replace("_", " ")), flags=re.X)
    plain = re.sub(r"%\W*m/m|\b(?:k?g|lb)/(?:100 ?)?(?:k?g|lb)\b", " ppmw ", plain)
    words = re.findall(r"[^\W\d]+", re.sub(r"\b([wv]) ?(?:/ ?\1\b|%)|% ?([wv])\b", r" ppm\1\2 ", plain))
    kinds = [vocabulary.component_words().get(word) if len(word) > 1 else "" for word in words]
    found, has_cue = set(kinds) & set(BASES), re.search(data["cues"], plain)
    if re.search(r"\blv\b", plain) or ("volume" in found and re.search(r"\bliq|жидк|flüssig", plain)):
        return frozenset([LIQUID])
    if all(kinds) or (found and has_cue and not re.search(r"\b(?:not?|non|не|nicht)\b", plain)):
        return frozenset(found)
    is_amount = not has_cue and spelling.UNIT.search(plain)  # as "Sample weight, kg" is
    return frozenset([UNCLEAR] if (found - {"mole"} and not is_amount) or (is_basis and words) else ())


def check_remark(text: str, stated: str) -> None:
    """Raise if a text among the rows, or under them, gives another basis than they are read by."""
    if not stated and said(text) == {"mass"}:
        words = f"the header does not say if the composition is by mole or by mass, and a remark says {text!r:.120}."
        raise refusal(words, "basis", advice("If that holds for all rows, say {}.", basis="mass"))
    settled({stated or "mole", *said(text)}, None)


def settled(found: Collection[str], given: str | None) -> str:
    """The one basis of all that is said, or nothing. What is `given` settles only what the model cannot take."""
    found = {given if given and x in ("volume", UNCLEAR) else x for x in (*found, *filter(None, [given]))}
    if len(found) > 1 or found - {"mole", "mass"}:
        named = sorted(found & {"mole", "mass"}) or ["mole"]
        remedy = [advice(f"To take them all for {x} fractions, say {{}}.", basis=x) for x in named]
        words = f"the composition is by {' and by '.join(sorted(found))}, and the model takes it by mole or by mass."
        raise refusal(words, "basis", *remedy * (not given and LIQUID not in found))
    return "".join(found)
