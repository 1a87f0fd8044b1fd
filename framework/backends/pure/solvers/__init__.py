"""The per-point solvers and property formulas. They are compiled once, for all fluids.

A fluid reaches them as a table (`layout`) of constants, curves and its own kernels. Every search is
along a path on which the sought property is monotone, inside a bracket, so it converges or ends at a limit that
names the error. A warm start imports only `layout` and `transport_layout`.
"""
