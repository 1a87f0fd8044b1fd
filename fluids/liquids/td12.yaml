format: 1
kind: liquid
name: TD12
aliases: [Therminol D-12]
formulation: incompressible
coolprop_name: TD12
source: Maker's data, Therminol (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::TD12
notes: >-
  Heat-transfer oil, Therminol D-12. Largest deviations of the fits from their tables: density 0.088 %, heat capacity
  0.03 %, viscosity 21 %, vapour pressure 0.56 %, conductivity 0.068 %.
range: {T_min: 188.15 K, T_max: 503.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 188.15 K
      T_high: 503.15 K
      columns: [i, a0]
      rows:
        - [0, 717.0857]
        - [1, -123.7429]
        - [2, -7.028075]
        - [3, -1.513772]
        - [4, -0.3547503]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 188.15 K
      T_high: 503.15 K
      columns: [i, a0]
      rows:
        - [0, 2319.066]
        - [1, 641.6751]
        - [2, 18.33268]
        - [3, 2.443326]
        - [4, 0.9250967]
        - [5, 0.3662689]
        - [6, 0.1640674]

viscosity:
  terms:
    - type: vogel
      a0: 565.2109
      a1: -124.6843
      a2: 10.06468

conductivity:
  terms:
    - type: power-series
      T0: 345.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1014253]
        - [1, -0.0001712412]
        - [2, -1.608432e-7]
        - [3, 4.555712e-12]

vapor_pressure:
  terms:
    - type: vogel
      a0: -3457.536
      a1: -82.86066
      a2: -20.5699

checks:
  - given: {T: 440 K, p: 2 MPa}
    expect: {rho: 646.65872 kg/m3, h: 351937.48 J/kg, viscosity: 0.00025553372 Pa s, conductivity: 0.083840705 W/(m K)}
    source: CoolProp 8.1.0
