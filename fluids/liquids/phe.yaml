format: 1
kind: liquid
name: PHE
aliases: [Paratherm HE]
formulation: incompressible
coolprop_name: PHE
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PHE
notes: >-
  Heat-transfer oil, Paratherm HE. Largest deviations of the fits from their tables: density 0.072 %, heat capacity 2.7
  %, viscosity 9.3 %, vapour pressure 15 %, conductivity 0.45 %.
range: {T_min: 273.15 K, T_max: 603.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 603.15 K
      columns: [i, a0]
      rows:
        - [0, 769.7221]
        - [1, -105.7434]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 603.15 K
      columns: [i, a0]
      rows:
        - [0, 2402.417]
        - [1, 596.5384]

viscosity:
  terms:
    - type: vogel
      a0: 941.6352
      a1: -167.0752
      a2: 9.834586

conductivity:
  terms:
    - type: power-series
      T0: 438.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1208766]
        - [1, -7.996282e-5]
        - [2, 6.066426e-10]
        - [3, -3.54326e-12]

vapor_pressure:
  T_min: 559.15 K
  terms:
    - type: exp-power-series
      T0: 438.15 K
      columns: [i, a0]
      rows:
        - [0, 34.90217]
        - [1, -0.6232761]
        - [2, 0.004608793]
        - [3, -1.073661e-5]

checks:
  - given: {T: 537 K, p: 2 MPa}
    expect: {rho: 706.37219 kg/m3, h: 566846.24 J/kg, viscosity: 0.00068293652 Pa s, conductivity: 0.11297478 W/(m K)}
    source: CoolProp 8.1.0
