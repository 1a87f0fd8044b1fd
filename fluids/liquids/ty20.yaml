format: 1
kind: liquid
name: TY20
aliases: [Tyfoxit 1.20]
formulation: incompressible
coolprop_name: TY20
source: Maker's data, Tyfoprop (1999); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::TY20
notes: >-
  Ready-mixed potassium acetate brine, Tyfoxit 1.20. Largest deviations of the fits from their tables: density under
  0.01 %, heat capacity 0.14 %, viscosity 3.8 %, conductivity 0.09 %.
range: {T_min: 233.15 K, T_max: 313.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 1208]
        - [1, -16]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 313.15 K
      columns: [i, a0]
      rows:
        - [0, 3031.111]
        - [1, 90.66667]

viscosity:
  terms:
    - type: vogel
      a0: 451.0699
      a1: -163.8131
      a2: 9.211266

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.4546277]
        - [1, 0.0006590067]
        - [2, -1.082251e-7]
        - [3, 8.417508e-10]

checks:
  - given: {T: 297 K, p: 2 MPa}
    expect: {rho: 1198.4600 kg/m3, h: 13288.307 J/kg, viscosity: 0.0029542152 Pa s, conductivity: 0.47029487 W/(m K)}
    source: CoolProp 8.1.0
