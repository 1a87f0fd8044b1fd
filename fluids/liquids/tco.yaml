format: 1
kind: liquid
name: TCO
aliases: [citrus oil]
formulation: incompressible
coolprop_name: TCO
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::TCO
notes: Citrus oil (d-limonene).
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 850.6822971]
        - [1, -70.03494]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1700.657085]
        - [1, 469.431]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, -3.47971]
        - [1, -0.0107031]
        - [2, 1.14086e-6]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.174156]
        - [1, -0.000185052]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 808.77806 kg/m3, h: 83458.986 J/kg, viscosity: 0.00095186402 Pa s, conductivity: 0.11179348 W/(m K)}
    source: CoolProp 8.1.0
