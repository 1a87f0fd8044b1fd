"""One formulation, bound to the solvers and run on floats or arrays. It knows no Fluid and no State.

`build` compiles a definition, `binding` lays out what the solvers see of it, `routes` has the solver of each pair,
`backend` puts it behind the common protocol, and `refusals` explains a refused state.
"""
