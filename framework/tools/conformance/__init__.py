"""Holds a fluid file against what it should give: `control` its standard's tables, `checks` its own check values
and the laws of physics. `report` writes the first as a page."""
