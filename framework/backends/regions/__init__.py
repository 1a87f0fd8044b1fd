"""A formulation in regions, each with its own potential, and with a prescribed saturation line: industrial steam.

The liquid, the vapour, the hot gas and the metastable vapour have Gibbs energies, and the dense region around the
critical point a Helmholtz energy. `programs` derives their kernels, `point` evaluates them, and `isobar`, `isotherm`
and `pairs` solve every pair of inputs on these forward equations.

The regions meet with small jumps. Along an isobar the colder region holds up to its own value at the boundary. Beyond
that the hotter region's equation is solved, and may cross the boundary by some millikelvins. So every h has one state.
"""
