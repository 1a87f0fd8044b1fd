format: 1
kind: liquid
name: LBE
aliases: [lead-bismuth eutectic]
formulation: incompressible
coolprop_name: LBE
source: Fazio et al. (2015). The coefficients are those of CoolProp 8.1.0, INCOMP::LBE
notes: >-
  Molten lead-bismuth eutectic. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  0.027 %, viscosity 0.039 %, vapour pressure 35 %, conductivity 0.038 %.
range: {T_min: 400.0 K, T_max: 1100.0 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 400.0 K
      T_high: 1100.0 K
      columns: [i, a0]
      rows:
        - [0, 10095.25]
        - [1, -452.5469]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 400.0 K
      T_high: 1100.0 K
      columns: [i, a0]
      rows:
        - [0, 141.8703]
        - [1, -6.138521]
        - [2, 0.3693643]
        - [3, 0.1340739]
        - [4, -0.03339729]
        - [5, 0.009611964]

viscosity:
  terms:
    - type: vogel
      a0: 754.0044
      a1: 0.01085627
      a2: 7.612775

conductivity:
  terms:
    - type: power-series
      T0: 750.0 K
      columns: [i, a0]
      rows:
        - [0, 14.11534]
        - [1, 0.012717]
        - [2, -2.321168e-6]
        - [3, -1.952153e-11]

vapor_pressure:
  terms:
    - type: exp-power-series
      T0: 750.0 K
      columns: [i, a0]
      rows:
        - [0, -6.659834]
        - [1, 0.03938427]
        - [2, -6.667116e-5]
        - [3, 9.476804e-8]

checks:
  - given: {T: 960 K, p: 2 MPa}
    expect: {rho: 9823.7219 kg/m3, h: 96119.745 J/kg, viscosity: 0.0010837125 Pa s, conductivity: 16.683366 W/(m K)}
    source: CoolProp 8.1.0
