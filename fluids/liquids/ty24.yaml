format: 1
kind: liquid
name: TY24
aliases: [Tyfoxit 1.24]
formulation: incompressible
coolprop_name: TY24
source: Maker's data, Tyfoprop (1999); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::TY24
notes: >-
  Ready-mixed potassium acetate brine, Tyfoxit 1.24. Largest deviations of the fits from their tables: density under
  0.01 %, heat capacity 0.23 %, viscosity 7.3 %, conductivity 0.11 %.
range: {T_min: 218.15 K, T_max: 313.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 1251]
        - [1, -19]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 2867.321]
        - [1, 139.1744]
        - [2, -2.762865]
        - [3, -3.37002]

viscosity:
  terms:
    - type: vogel
      a0: 788.3571
      a1: -133.4617
      a2: 10.35294

conductivity:
  terms:
    - type: power-series
      T0: 265.65 K
      columns: [i, a0]
      rows:
        - [0, 0.4244824]
        - [1, 0.0006122521]
        - [2, 1.782405e-7]
        - [3, 9.187623e-9]

checks:
  - given: {T: 294 K, p: 2 MPa}
    expect: {rho: 1239.6600 kg/m3, h: 3896.5277 J/kg, viscosity: 0.0043298188 Pa s, conductivity: 0.44219235 W/(m K)}
    source: CoolProp 8.1.0
