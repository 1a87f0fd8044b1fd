"""Reads tables of states, and writes them with their properties.

`delimited`, `package`, `worksheet`, `workbook` and `other_workbooks` know the file formats. `locating` finds the table,
`headings` understands its header and `body` its rows; `sheet` joins them, and `notes` says what they found. `batch`,
`preview` and `writing` are what the front ends call.
"""

from .batch import Outcome, Output, add_properties
from .options import Options
from .preview import Preview, Taken, inspect
from .sheet import Sheet
from .source import Document
from .writing import check_output, table_bytes, write_table

__all__ = [
    "Document",
    "Options",
    "Outcome",
    "Output",
    "Preview",
    "Sheet",
    "Taken",
    "add_properties",
    "check_output",
    "inspect",
    "table_bytes",
    "write_table",
]
