# How a mixture's transport properties follow from its components'. It holds for every mixture model.
models:
  viscosity: conformal-viscosity
  conductivity: conformal-conductivity
  surface_tension: parachor

# Where a component's correlation is sought if its own file has none.
folder: library

# These stand in for a component whose correlation does not reach its conformal state.
substitutes:
  viscosity: propane
  conductivity: nitrogen

# Critical enhancements that take the mixture's own compressibility. Any other is tied to its fluid's critical point,
# and gives way to the last one here, unless a part has a form for mixtures.
crossovers: [olchowy-sengers, iapws, generalized-olchowy-sengers]

# Liquids with these mole fractions of a component, or from these mixture models, come with a caution.
unreliable:
  - component: water
    from: 0.05
    to: 0.999
    because: for liquids with much water it is about 40 % off on average, and can be off by a factor of 2
  - models: [peng-robinson, srk]
    because: a cubic equation's liquid density is too far off for it; use model="multi-fluid"
