format: 1
kind: liquid
name: T72
aliases: [Therminol 72]
formulation: incompressible
coolprop_name: T72
source: Maker's data, Therminol (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::T72
notes: >-
  Heat-transfer oil, Therminol 72. Largest deviations of the fits from their tables: density 0.45 %, heat capacity 0.033
  %, viscosity 8.8 %, vapour pressure 0.47 %, conductivity 0.049 %.
range: {T_min: 263.15 K, T_max: 653.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 653.15 K
      columns: [i, a0]
      rows:
        - [0, 929.4684]
        - [1, -176.6649]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 653.15 K
      columns: [i, a0]
      rows:
        - [0, 1999.367]
        - [1, 528.432]

viscosity:
  terms:
    - type: log-exp
      a0: -255.4394
      a1: 1.904139
      a2: 2.60542

conductivity:
  terms:
    - type: power-series
      T0: 458.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1195537]
        - [1, -0.000121312]
        - [2, -4.098105e-11]
        - [3, -1.669404e-12]

vapor_pressure:
  terms:
    - type: exp-power-series
      T0: 458.15 K
      columns: [i, a0]
      rows:
        - [0, 10.1243]
        - [1, 0.01638719]
        - [2, -1.584429e-6]
        - [3, 1.406211e-11]

checks:
  - given: {T: 575 K, p: 2 MPa}
    expect: {rho: 823.60536 kg/m3, h: 545955.02 J/kg, viscosity: 0.00023178525 Pa s, conductivity: 0.10537517 W/(m K)}
    source: CoolProp 8.1.0
