"""The solvers of mixtures, in the language of `compiler.lanes`. They are compiled once, for any set of components.

Everything is per mole. A function takes the model's table `m` and a work area `w`, both described in `layout`. For
states in one phase, the lanes of a pack are eight states. An equilibrium is solved one state at a time, and the lanes
are then its phases, or eight trial phases.
"""
