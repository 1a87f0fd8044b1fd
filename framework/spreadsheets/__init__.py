"""Users' tables of states, as they save them.

`delimited` and `workbook` read and write rows; `headers` and `cells` understand them; `sheet` finds the columns;
`batch` adds properties.
"""
