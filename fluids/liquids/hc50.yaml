format: 1
kind: liquid
name: HC50
aliases: [Dynalene HC-50]
formulation: incompressible
coolprop_name: HC50
source: Maker's data, Dynalene (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::HC50
notes: >-
  Ready-mixed potassium formate brine, Dynalene HC-50. Largest deviations of the fits from their tables: density 0.037
  %, heat capacity 0.018 %, viscosity 9.5 %, vapour pressure 20 %, conductivity 0.039 %.
range: {T_min: 223.15 K, T_max: 483.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 1306.259]
        - [1, -72.10317]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 2818.963]
        - [1, 256.0556]

viscosity:
  terms:
    - type: vogel
      a0: 501.109
      a1: -132.0362
      a2: 8.848779

conductivity:
  terms:
    - type: power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 0.565023]
        - [1, 0.001000763]
        - [2, -6.841817e-9]
        - [3, -1.064283e-10]

vapor_pressure:
  T_min: 293.15 K
  terms:
    - type: exp-power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 10.09944]
        - [1, 0.04207959]
        - [2, -0.0001159692]
        - [3, 1.048304e-7]

checks:
  - given: {T: 431 K, p: 2 MPa}
    expect: {rho: 1263.0803 kg/m3, h: 392234.63 J/kg, viscosity: 0.00076730496 Pa s, conductivity: 0.64284072 W/(m K)}
    source: CoolProp 8.1.0
