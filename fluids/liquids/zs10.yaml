format: 1
kind: liquid
name: ZS10
aliases: [Zitrec S-10]
formulation: incompressible
coolprop_name: ZS10
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZS10
notes: >-
  Ready-mixed potassium formate and sodium propionate brine, Zitrec S-10. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity 1.8 %, conductivity under 0.01 %.
range: {T_min: 265.15 K, T_max: 363.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 265.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 1079.692]
        - [1, -22.75126]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 3632.45]
        - [1, 82.97587]
        - [2, -11.6131]
        - [3, -2.618116e-5]
        - [4, 1.567422e-5]
        - [5, -1.980331e-5]
        - [6, -2.24853e-5]

viscosity:
  terms:
    - type: vogel
      a0: 516.0185
      a1: -154.0033
      a2: 10.03025

conductivity:
  terms:
    - type: power-series
      T0: 314.15 K
      columns: [i, a0]
      rows:
        - [0, 0.5643895]
        - [1, 0.001301523]
        - [2, -3.004842e-7]
        - [3, -1.909279e-11]

checks:
  - given: {T: 344 K, p: 2 MPa}
    expect: {rho: 1065.8323 kg/m3, h: 187156.58 J/kg, viscosity: 0.00066593667 Pa s, conductivity: 0.60297172 W/(m K)}
    source: CoolProp 8.1.0
