"""Understands what a file says about its columns.

`vocabulary` and `spelling` know words and units; `phrases` reads one cell; `finding` finds the rows of the header;
`columns` puts together all that is said of one column; `choosing` picks the inputs; `components` picks a composition.
"""
