"""Understands the rows under a header.

`unit_columns` finds the columns that hold units; `measures` turns a column into SI values, and `fractions` several into
a composition; `layout` is all of these for one header; `non_data_rows` tells the rows that are no states, and
`repeated_headers` reads those that are headers; `walking` goes down the file with them.
"""
