"""An xlsx file as a zip archive of XML parts.

The parts are read here, and not by openpyxl, which holds a whole workbook in memory and gives either a formula or its
value. It still says what a number format means, and converts dates.
"""

import contextlib
import functools
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO, NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...errors import FrameworkError, require
from .options import refusal
from .source import Document

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CELLS = 50_000_000  # with the empty ones that stand left of a value

_MOST_BYTES = 1 << 30  # unpacked, of all parts
_MOST_HELD = 100 << 20  # of a part that is held in memory, as the texts are
_ESCAPED = re.compile(r"_x((?![dD][89a-fA-F])[0-9A-Fa-f]{4})_")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(;)|(.)', re.S)
_FAULTS = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, LookupError, ValueError, RuntimeError)


class Look(NamedTuple):
    """What a number format shows: `scale` times the number with a label, or a date."""

    label: str = ""
    scale: float = 1.0
    is_date: bool = False
    is_duration: bool = False


def local(element: Element) -> str:
    """The tag without its namespace, of which there are two."""
    return element.tag.rpartition("}")[2]


def is_set(element: Element, flag: str) -> bool:
    return element.get(flag) in ("1", "true")


def _folded(name: str, folder: str = "") -> str:
    """Excel finds a part whatever the case and the slashes of its name."""
    return posixpath.normpath(posixpath.join("/", folder, unquote(name).replace("\\", "/"))).lstrip("/").lower()


def text_of(element: Element) -> str:
    """Of a string that may be in runs of several fonts."""
    runs = (part.findtext("{*}t") if local(part) == "r" else part.text for part in element if local(part) in "rt")
    return unescaped("".join(filter(None, runs)))


def unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def look_of(code: str) -> Look:
    """From the first section of a format, which is that of positive numbers."""
    label = digits = ""
    for match in _LITERAL.finditer(re.sub(r"(?i)general|e[+-]0+", "0", code)):
        if match[4]:
            break
        if match[5] and match[5] in "0#?.,%@":
            digits += match[5]
        else:
            label += match[1] or match[2] or match[3] or match[5] or ""
    formats = require("openpyxl.styles.numbers")
    if not re.search("[#?]|^0", digits) and formats.is_date_format(code):
        return Look(is_date=True, is_duration=formats.is_timedelta_format(code))
    thousands = len(digits) - len(digits.rstrip(","))
    label = label if re.search(r"[^\W\d]|[%°℃]", label) else ""
    return Look((label + "%" * ("%" in digits)).strip(), 100.0 ** digits.count("%") / 1000.0**thousands)


class Package:
    """The `sheets` of a workbook, each as its title, its part and whether it is visible; and what they share."""

    def __init__(self, document: Document) -> None:
        self.document = document
        with self.archive() as archive:
            self.sizes = {part.filename: part.file_size for part in archive.infolist()}
            self._names = {_folded(name): name for name in self.sizes}
            if sum(self.sizes.values()) > _MOST_BYTES:
                raise self.too_large(f"unpacks to more than the limit of {_MOST_BYTES >> 20} MiB")
            self.main = self.related("", "officeDocument")[0]
            book, links = self.tree(self.main), self._links(self.main)
            self.sheets = [
                (sheet.attrib["name"], self._names[links[link][1]], sheet.get("state", "visible") == "visible")
                for sheet in book.iterfind("{*}sheets/{*}sheet")
                for key, link in sheet.items()
                if key.endswith("}id") and links[link][0] == "worksheet"
            ]
            self.is_from_1904 = any(is_set(x, "date1904") for x in book.iterfind("{*}workbookPr"))
            # Programs that compute no formulas store 0 for each, and ask the spreadsheet to compute them all.
            self.is_uncalculated = any(is_set(x, "fullCalcOnLoad") for x in book.iterfind("{*}calcPr"))

    def too_large(self, words: str) -> FrameworkError:
        return refusal(f"{self.document.name} {words}; save it as CSV", "limit")

    @contextlib.contextmanager
    def archive(self) -> Iterator[zipfile.ZipFile]:
        """Whatever a damaged file makes the parsers raise inside it becomes our error."""
        try:
            with self.document.open() as file, zipfile.ZipFile(file) as archive:
                yield archive
        except FrameworkError:
            raise
        except _FAULTS as error:
            raise FrameworkError(f"{self.document.name} cannot be read as an xlsx workbook: {error}") from None

    @contextlib.contextmanager
    def _held(self, part: str) -> Iterator[IO[bytes]]:
        if self.sizes.get(part, 0) > _MOST_HELD:
            raise self.too_large(f"has texts or styles of more than the limit of {_MOST_HELD >> 20} MiB")
        with self.archive() as archive, archive.open(part) as file:
            yield file

    def tree(self, part: str) -> Element:
        with self._held(part) as file:
            return ElementTree.parse(file).getroot()

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(_folded(part))
        path = self._names.get(_folded(f"{folder}/_rels/{name}.rels"))
        links = [[x.get(key, "") for key in ("Id", "Type", "Target")] for x in (self.tree(path) if path else ())]
        return {key: (kind.rpartition("/")[2], _folded(target, folder)) for key, kind, target in links}

    def related(self, part: str, kind: str) -> list[str]:
        """A part that is missing is an error, since it may have held a unit; a missing text shows when it is used."""
        names = [name for found, name in self._links(part).values() if found == kind]
        return [self._names[name] for name in names if name in self._names or kind != "sharedStrings"]

    @functools.cached_property
    def strings(self) -> list[str]:
        found = []
        for part in self.related(self.main, "sharedStrings"):
            with self._held(part) as file:
                for _, element in ElementTree.iterparse(file):
                    if local(element) == "si":
                        found.append(text_of(element))
                        element.clear()
        return found

    @functools.cached_property
    def looks(self) -> dict[str, Look]:
        """By the number of a style, where it shows more than a number."""
        found = {}
        for styles in map(self.tree, self.related(self.main, "styles")):
            codes = {str(k): code for k, code in require("openpyxl.styles.numbers").BUILTIN_FORMATS.items()}
            codes |= {x.get("numFmtId", ""): x.get("formatCode", "") for x in styles.iterfind("{*}numFmts/{*}numFmt")}
            looks = {number: look_of(code) for number, code in codes.items()}
            for k, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
                if (look := looks.get(style.get("numFmtId", "0"), Look())) != Look():
                    found[str(k)] = look
        return found
