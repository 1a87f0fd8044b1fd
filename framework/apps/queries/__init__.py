"""Questions as people type them, and their answers: what the command line and the calculator share.

`substances` and `typed` read the question, `answers` solves it, and `columns` holds the results.
"""
