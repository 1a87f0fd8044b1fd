"""The values of CoolProp's configuration keys in this process."""

import json
from pathlib import Path
from typing import Any

DEFAULTS: dict[str, Any] = json.loads(Path(__file__).with_name("configuration.json").read_text("utf-8"))
CURRENT = dict(DEFAULTS)


def joined(names: Any) -> str:
    """A list, as the functions that give texts write it."""
    return CURRENT["LIST_STRING_DELIMITER"].join(names)
