format: 1
kind: liquid
name: DSF
aliases: [Dynalene SF]
formulation: incompressible
coolprop_name: DSF
source: Maker's data, Dynalene. The coefficients are those of CoolProp 8.1.0, INCOMP::DSF
notes: >-
  Heat-transfer oil, Dynalene SF. Largest deviations of the fits from their tables: density 3.5 %, heat capacity 0.022
  %, viscosity 4.9 %, conductivity 0.045 %.
range: {T_min: 273.15 K, T_max: 588.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 782.1672]
        - [1, -101.6022]
        - [2, -3.273679]
        - [3, 2.44431]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 2469.326]
        - [1, 575.6297]

viscosity:
  terms:
    - type: log-exp
      a0: -253.8312
      a1: 2.073714
      a2: 4.23785

conductivity:
  terms:
    - type: power-series
      T0: 430.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1242271]
        - [1, -8.007266e-5]
        - [2, -2.820274e-8]
        - [3, 5.359448e-12]

checks:
  - given: {T: 525 K, p: 2 MPa}
    expect: {rho: 719.93582 kg/m3, h: 555544.89 J/kg, viscosity: 0.00062798125 Pa s, conductivity: 0.11642569 W/(m K)}
    source: CoolProp 8.1.0
