format: 1
kind: liquid
name: TVP1
aliases: [Therminol VP-1]
formulation: incompressible
coolprop_name: TVP1
source: Maker's data, Therminol (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::TVP1
notes: >-
  Heat-transfer oil, Therminol VP-1. Largest deviations of the fits from their tables: density 0.47 %, heat capacity
  0.037 %, viscosity 7.3 %, vapour pressure 0.41 %, conductivity 0.054 %.
range: {T_min: 285.15 K, T_max: 670.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 285.15 K
      T_high: 670.15 K
      columns: [i, a0]
      rows:
        - [0, 897.6162]
        - [1, -182.1752]
        - [2, -12.06925]
        - [3, -3.443738]
        - [4, -0.8460239]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 285.15 K
      T_high: 670.15 K
      columns: [i, a0]
      rows:
        - [0, 2060.291]
        - [1, 534.7734]
        - [2, 3.621515]
        - [3, 9.397869]
        - [4, 4.103419]
        - [5, 1.680636]
        - [6, 0.7570092]
        - [7, 0.1848982]
        - [8, 0.1479227]

viscosity:
  terms:
    - type: vogel
      a0: 1073.926
      a1: -83.84143
      a2: 10.61685

conductivity:
  terms:
    - type: power-series
      T0: 477.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1130679]
        - [1, -0.0001579086]
        - [2, -1.729844e-7]
        - [3, 3.523508e-12]

vapor_pressure:
  terms:
    - type: vogel
      a0: -4313.871
      a1: -87.4314
      a2: -21.26625

checks:
  - given: {T: 593 K, p: 2 MPa}
    expect: {rho: 795.79344 kg/m3, h: 589108.00 J/kg, viscosity: 0.00020192124 Pa s, conductivity: 0.092556886 W/(m K)}
    source: CoolProp 8.1.0
