format: 1
kind: liquid
name: ZS45
aliases: [Zitrec S-45]
formulation: incompressible
coolprop_name: ZS45
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZS45
notes: >-
  Ready-mixed potassium formate and sodium propionate brine, Zitrec S-45. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity 7 %, conductivity under 0.01 %.
range: {T_min: 230.15 K, T_max: 363.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 230.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 1269.11]
        - [1, -36.7389]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 228.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 2697.229]
        - [1, 148.8871]

viscosity:
  terms:
    - type: vogel
      a0: 448.9675
      a1: -157.2319
      a2: 9.100657

conductivity:
  terms:
    - type: power-series
      T0: 296.65 K
      columns: [i, a0]
      rows:
        - [0, 0.4725506]
        - [1, 0.001019496]
        - [2, 3.591727e-7]
        - [3, 1.736871e-12]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 1246.8181 kg/m3, h: 121447.30 J/kg, viscosity: 0.0013560550 Pa s, conductivity: 0.51427215 W/(m K)}
    source: CoolProp 8.1.0
