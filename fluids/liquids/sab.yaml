format: 1
kind: liquid
name: SAB
aliases: [Marlotherm X]
formulation: incompressible
coolprop_name: SAB
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::SAB
notes: Heat-transfer oil, Marlotherm X.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 875.34798895]
        - [1, -72.15003]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1790.3851105]
        - [1, 136.5003]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 5.21288]
        - [1, -0.0665792]
        - [2, 8.5066e-5]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.208374]
        - [1, -0.000261667]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 832.17822 kg/m3, h: 82169.525 J/kg, viscosity: 0.00051908140 Pa s, conductivity: 0.12019222 W/(m K)}
    source: CoolProp 8.1.0
