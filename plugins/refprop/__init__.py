"""Reads REFPROP's files of fluids (.FLD), of mixtures (.MIX) and of binary pairs (HMX.BNC), versions 6 to 10."""

import functools
import importlib

from framework.errors import FluidFileError
from framework.hooks import FileFormat, ForeignFile, Translation

_MODULES = {".fld": "fluid", ".mix": "blend", ".bnc": "pairs"}
_SHOWN_WIDTH = 120


def _translate(module: str, file: ForeignFile) -> Translation:
    from .blocks import Fault, printable

    try:
        return importlib.import_module(f".{module}", __name__).translate(file)
    except Fault as fault:
        text = printable(file.text.split("\n")[fault.line - 1][:_SHOWN_WIDTH])
        message = f"{file.path}:{fault.line}: {fault.message}\n  line {fault.line:<4}| {text}"
        raise FluidFileError(message, cause=fault.cause, input={"line": fault.line}) from None


FORMATS = [FileFormat(suffix, functools.partial(_translate, module)) for suffix, module in _MODULES.items()]
