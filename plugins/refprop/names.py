"""The two ways in which one of REFPROP's files names another fluid."""

import hashlib
from pathlib import PureWindowsPath

from framework.hooks import ForeignFile


def in_library(file_name: str, file: ForeignFile) -> str:
    """Our name for the fluid of a file such as ``C12.FLD``; empty if we have none."""
    stem = PureWindowsPath(file_name).stem.casefold()
    listed = (x.name for x in file.known if x.facts.get("refprop_name", "").casefold() == stem)
    return next(listed, "") or next((x.name for x in file.known if x.name.casefold() == stem), "") if stem else ""


def hash_of(inchikey: str) -> str:
    """What stands for a fluid in version 10's file of pairs."""
    return hashlib.sha256(inchikey.encode()).hexdigest()[2:9] + "0"
