"""Viscosity, conductivity and surface tension of a mixture, whatever its equation of state.

A plugin writes a model once, for any number of components. `tracing` records it as steps with a small compiled formula
each, `schedule` writes those out as calls for one set of `components`, and `interpreter` runs the calls on packs of
states. So a new set of components compiles only their own correlations. `models` takes T, rho and x, and
`states` finds those for solved states.
"""
