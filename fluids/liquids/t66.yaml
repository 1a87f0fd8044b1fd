format: 1
kind: liquid
name: T66
aliases: [Therminol 66]
formulation: incompressible
coolprop_name: T66
source: Maker's data, Therminol (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::T66
notes: >-
  Heat-transfer oil, Therminol 66. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  0.032 %, viscosity 9 %, vapour pressure 8.2 %, conductivity 0.58 %.
range: {T_min: 273.15 K, T_max: 653.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 653.15 K
      columns: [i, a0]
      rows:
        - [0, 886.3072]
        - [1, -140.3011]
        - [2, -6.215453]
        - [3, -1.290467]
        - [4, -0.2347124]
        - [5, -0.04596954]
        - [6, -0.01671751]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 653.15 K
      columns: [i, a0]
      rows:
        - [0, 2174.463]
        - [1, 694.9208]
        - [2, 16.78793]
        - [3, 1.775374]
        - [4, 0.5841956]
        - [5, 0.155761]
        - [6, 0.1075219]

viscosity:
  terms:
    - type: vogel
      a0: 653.8723
      a1: -206.0943
      a2: 9.556995

conductivity:
  terms:
    - type: power-series
      T0: 463.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1065831]
        - [1, -9.17879e-5]
        - [2, -1.57373e-7]
        - [3, 1.361587e-11]

vapor_pressure:
  T_min: 343.15 K
  terms:
    - type: vogel
      a0: -9020.703
      a1: 65.50191
      a2: -24.45722

checks:
  - given: {T: 577 K, p: 2 MPa}
    expect: {rho: 805.38665 kg/m3, h: 586296.45 J/kg, viscosity: 0.00041216456 Pa s, conductivity: 0.094113300 W/(m K)}
    source: CoolProp 8.1.0
