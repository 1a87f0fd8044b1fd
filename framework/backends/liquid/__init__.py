"""Incompressible liquids and solutions: one Gibbs energy, made from a density and a heat capacity.

`programs` has SymPy derive a file's formulas, `solver` finds states with them, `fractions` checks and names a
solution's fraction, and `backend` puts it all behind the protocol.
"""
