format: 1
kind: liquid
name: TY10
aliases: [Tyfoxit 1.10]
formulation: incompressible
coolprop_name: TY10
source: Maker's data, Tyfoprop (1999); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::TY10
notes: >-
  Ready-mixed potassium acetate brine, Tyfoxit 1.10. Largest deviations of the fits from their tables: density under
  0.01 %, heat capacity 0.11 %, viscosity 3 %, conductivity 0.024 %.
range: {T_min: 263.15 K, T_max: 313.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 1102]
        - [1, -10]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 3535]
        - [1, 56.42857]

viscosity:
  terms:
    - type: vogel
      a0: 284.8799
      a1: -178.6221
      a2: 8.787885

conductivity:
  terms:
    - type: power-series
      T0: 288.15 K
      columns: [i, a0]
      rows:
        - [0, 0.5274063]
        - [1, 0.0006909061]
        - [2, 8.928571e-7]
        - [3, 4.62963e-8]

checks:
  - given: {T: 303 K, p: 2 MPa}
    expect: {rho: 1096.0600 kg/m3, h: 36581.061 J/kg, viscosity: 0.0015072828 Pa s, conductivity: 0.53801476 W/(m K)}
    source: CoolProp 8.1.0
