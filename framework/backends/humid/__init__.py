"""A gas with water vapour, from one Helmholtz energy in T, the molar density and water's mole fraction y.

`programs` derives the kernels, `moist` evaluates a state and its saturation, and `solvers` finds it from any inputs.
"""
