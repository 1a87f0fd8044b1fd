format: 1
kind: liquid
name: PMS1
aliases: [Baysilone KT3]
formulation: incompressible
coolprop_name: PMS1
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::PMS1
notes: Silicone oil, Baysilone KT3.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 916.807125]
        - [1, -81.225]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1643.9327355]
        - [1, 133.5753]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 6.36183]
        - [1, -0.0636352]
        - [2, 7.51428e-5]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.207526]
        - [1, -0.000284167]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 868.20750 kg/m3, h: 75581.691 J/kg, viscosity: 0.0014310601 Pa s, conductivity: 0.11176172 W/(m K)}
    source: CoolProp 8.1.0
