format: 1
kind: liquid
name: TY15
aliases: [Tyfoxit 1.15]
formulation: incompressible
coolprop_name: TY15
source: Maker's data, Tyfoprop (1999); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::TY15
notes: >-
  Ready-mixed potassium acetate brine, Tyfoxit 1.15. Largest deviations of the fits from their tables: density under
  0.01 %, heat capacity 0.13 %, viscosity 3.4 %, conductivity under 0.01 %.
range: {T_min: 253.15 K, T_max: 313.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 1154]
        - [1, -12]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 3274.286]
        - [1, 66.42857]

viscosity:
  terms:
    - type: vogel
      a0: 421.7587
      a1: -162.1283
      a2: 9.250307

conductivity:
  terms:
    - type: power-series
      T0: 283.15 K
      columns: [i, a0]
      rows:
        - [0, 0.492]
        - [1, 0.0007]
        - [2, 2.168404e-19]
        - [3, -2.764997e-20]

checks:
  - given: {T: 301 K, p: 2 MPa}
    expect: {rho: 1146.8600 kg/m3, h: 27426.881 J/kg, viscosity: 0.0020026810 Pa s, conductivity: 0.50449500 W/(m K)}
    source: CoolProp 8.1.0
