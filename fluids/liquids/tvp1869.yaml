format: 1
kind: liquid
name: TVP1869
aliases: [Thermogen VP 1869]
formulation: incompressible
coolprop_name: TVP1869
source: >-
  Maker's data, Hoechst (1995); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::TVP1869
notes: Low-temperature coolant, Thermogen VP 1869.
range: {T_min: 193.15 K, T_max: 293.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 977.18185]
        - [1, -52.72725]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 2206.90892]
        - [1, 192.1818]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, -5.651331]
        - [1, -0.03572436]
        - [2, 0.0001071302]
        - [3, -5.102013e-6]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.15]
        - [1, -0.000154545]

checks:
  - given: {T: 273 K, p: 2 MPa}
    expect: {rho: 945.70368 kg/m3, h: -46163.297 J/kg, viscosity: 0.0035317213 Pa s, conductivity: 0.15002318 W/(m K)}
    source: CoolProp 8.1.0
