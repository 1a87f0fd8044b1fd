"""PyInstaller does not follow the finder of an editable install, so it is told where the package is."""

from pathlib import Path
from typing import Any


def pre_find_module_path(api: Any) -> None:
    api.search_dirs = [str(Path(__file__).parents[4])]
