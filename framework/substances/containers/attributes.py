"""The `units` attribute of a container, which arithmetic may have left stale."""

from typing import Any

from ...errors import FrameworkError, UnitWarning
from ...quantities import units
from ...quantities.properties import SI
from ..cautions import warn_the_caller

_SILENCE = 'To silence this, call warnings.simplefilter("ignore", framework.errors.UnitWarning)'


def unit_of(name: str, container: Any) -> str:
    """The attribute, or "" if it is missing or says SI."""
    unit, wanted = str(container.attrs.get("units", "")).strip(), SI.get(name, "")
    try:
        return "" if unit in ("", "1", wanted) or units.conversion(unit, wanted, None) == (1.0, 0.0) else unit
    except FrameworkError:
        return unit


def warn(message: str) -> None:
    """At the caller's own line."""
    warn_the_caller(UnitWarning(f"{message} {_SILENCE}"))
