format: 1
kind: liquid
name: ZS40
aliases: [Zitrec S-40]
formulation: incompressible
coolprop_name: ZS40
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZS40
notes: >-
  Ready-mixed potassium formate and sodium propionate brine, Zitrec S-40. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity 5.5 %, conductivity under 0.01 %.
range: {T_min: 235.15 K, T_max: 363.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 235.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 1247.233]
        - [1, -36.30776]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 2791.046]
        - [1, 98.61145]
        - [2, 4.969654]
        - [3, 4.256026]

viscosity:
  terms:
    - type: vogel
      a0: 456.1892
      a1: -156.3869
      a2: 9.221267

conductivity:
  terms:
    - type: power-series
      T0: 299.15 K
      columns: [i, a0]
      rows:
        - [0, 0.4832764]
        - [1, 0.001052655]
        - [2, -1.460887e-7]
        - [3, -5.067611e-12]

checks:
  - given: {T: 338 K, p: 2 MPa}
    expect: {rho: 1225.1931 kg/m3, h: 127383.11 J/kg, viscosity: 0.0012194039 Pa s, conductivity: 0.52395125 W/(m K)}
    source: CoolProp 8.1.0
