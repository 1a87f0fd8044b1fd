"""Imports an optional library, or says how to install it."""

import importlib
from typing import Any

from .errors import FrameworkError

_EXTRA_OF = {"matplotlib": "plot", "openpyxl": "xlsx", "CoolProp": "coolprop"}


class MissingExtraError(FrameworkError, ImportError):
    pass


def install_command(extra: str) -> str:
    # With the package installed, pip takes its extras from the installed copy.
    return f'pip install "fluid-framework[{extra}]"'


def require(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        library = module.partition(".")[0]
        command = install_command(_EXTRA_OF.get(library, library))
        raise MissingExtraError(f"this needs {library}, which is not installed: {command}") from None
