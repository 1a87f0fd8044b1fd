"""One formulation, bound to the solvers and run on floats or arrays. It knows no Fluid and no State.

`build` compiles a definition, `binding` lays out what the solvers see of it, `routes` has the solver of each pair,
`running` feeds the kernels, and `refusals` turns their gaps into errors.
"""
