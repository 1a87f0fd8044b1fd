format: 1
kind: liquid
name: HC10
aliases: [Dynalene HC-10]
formulation: incompressible
coolprop_name: HC10
source: Maker's data, Dynalene (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::HC10
notes: >-
  Ready-mixed potassium formate brine, Dynalene HC-10. Largest deviations of the fits from their tables: density 0.041
  %, heat capacity 0.013 %, viscosity 3.6 %, vapour pressure 17 %, conductivity under 0.01 %.
range: {T_min: 263.15 K, T_max: 491.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 491.15 K
      columns: [i, a0]
      rows:
        - [0, 1152.173]
        - [1, -51.60201]
        - [2, 0.1856891]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 491.15 K
      columns: [i, a0]
      rows:
        - [0, 3528.727]
        - [1, 282.6914]

viscosity:
  terms:
    - type: vogel
      a0: 1309.927
      a1: -5.11233
      a2: 10.8809

conductivity:
  terms:
    - type: power-series
      T0: 377.15 K
      columns: [i, a0]
      rows:
        - [0, 0.608]
        - [1, 0.001]
        - [2, -3.325939e-19]
        - [3, -5.004935e-21]

vapor_pressure:
  T_min: 293.15 K
  terms:
    - type: exp-power-series
      T0: 377.15 K
      columns: [i, a0]
      rows:
        - [0, 11.44459]
        - [1, 0.03624262]
        - [2, -0.000109889]
        - [3, 1.789975e-7]

checks:
  - given: {T: 446 K, p: 2 MPa}
    expect: {rho: 1120.9579 kg/m3, h: 537884.89 J/kg, viscosity: 0.00036713270 Pa s, conductivity: 0.67685000 W/(m K)}
    source: CoolProp 8.1.0
