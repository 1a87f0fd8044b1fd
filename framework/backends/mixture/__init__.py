"""The engine of mixtures.

An equation is taken apart into *forms*: factors with their numbers left open (`forms`). Each form is compiled once, and
so are the `solvers`. A set of components is then only a table of numbers (`tables`), which a `system.System` runs.
"""
