format: 1
kind: liquid
name: PMR
aliases: [Paratherm MR]
formulation: incompressible
coolprop_name: PMR
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PMR
notes: >-
  Heat-transfer oil, Paratherm MR. Largest deviations of the fits from their tables: density 0.087 %, heat capacity 2.1
  %, viscosity 26 %, vapour pressure 16 %, conductivity 0.5 %.
range: {T_min: 233.15 K, T_max: 588.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 737.9602]
        - [1, -99.0373]
        - [2, 30.2945]
        - [3, -1.013196]
        - [4, -0.6858371]
        - [5, -0.4646337]
        - [6, -0.2285177]
        - [7, -0.08201855]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 2613.866]
        - [1, 383.5485]
        - [2, 1.284909]
        - [3, 8.526395]
        - [4, 1.523794]
        - [5, 7.460118]
        - [6, -1.49586]
        - [7, 1.952191]
        - [8, -7.763763]

viscosity:
  terms:
    - type: vogel
      a0: 824.5834
      a1: -141.6506
      a2: 10.08124

conductivity:
  terms:
    - type: power-series
      T0: 410.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1276047]
        - [1, -8.571502e-5]
        - [2, -2.958305e-7]
        - [3, -7.117922e-12]

vapor_pressure:
  T_min: 465.15 K
  terms:
    - type: exp-power-series
      T0: 410.65 K
      columns: [i, a0]
      rows:
        - [0, 5.963107]
        - [1, 0.03741577]
        - [2, -3.523243e-5]
        - [3, -4.34109e-8]

checks:
  - given: {T: 517 K, p: 2 MPa}
    expect: {rho: 671.38369 kg/m3, h: 585128.98 J/kg, viscosity: 0.00037657331 Pa s, conductivity: 0.11513441 W/(m K)}
    source: CoolProp 8.1.0
