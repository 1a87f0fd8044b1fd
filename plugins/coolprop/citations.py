"""Turns CoolProp's bibliography keys into citations."""

import contextlib
import functools
import re
from importlib import resources


@functools.cache
def _entries() -> dict[str, str]:
    with contextlib.suppress(OSError):
        text = (resources.files("CoolProp") / "CoolPropBibTeXLibrary.bib").read_bytes().decode(errors="replace")
        return dict(re.findall(r"^@\w+\{([^,\s]+),(.*?)(?=^@|\Z)", text, re.MULTILINE | re.DOTALL))
    return {}


def _field(entry: str, name: str) -> str:
    found = re.search(
        rf"^\s*{name}\s*=\s*(.*?),?\s*(?=^\s*\w+\s*=|^\}}|\Z)",
        entry,
        re.IGNORECASE | re.MULTILINE | re.DOTALL,
    )
    text = found[1].replace(r"\ss", "ß").replace("--", "-") if found else ""
    return " ".join(re.sub(r"\\[^a-zA-Z]|[{}\\\"]", "", text).split())


def citation(keys: str) -> str:
    """A key that the installed bibliography lacks stands for itself."""
    texts = []
    for key in filter(None, map(str.strip, keys.split(","))):
        author, journal, volume, year, pages, doi, title = (
            _field(_entries().get(key, ""), name)
            for name in ("author", "journal", "volume", "year", "pages", "doi", "title")
        )
        place = " ".join(filter(None, (journal or title, volume, f"({year})", pages)))
        texts.append(", ".join(filter(None, (author, place, doi and f"doi:{doi}"))) if author else key)
    return "; ".join(texts)
