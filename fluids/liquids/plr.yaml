format: 1
kind: liquid
name: PLR
aliases: [Paratherm LR]
formulation: incompressible
coolprop_name: PLR
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PLR
notes: >-
  Heat-transfer oil, Paratherm LR. Its vapour pressure turns down in the last kelvin of the range. Largest deviations of
  the fits from their tables: density 0.08 %, heat capacity 3.3 %, viscosity 35 %, vapour pressure 17 %, conductivity
  0.36 %.
range: {T_min: 188.15 K, T_max: 503.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 188.15 K
      T_high: 503.15 K
      columns: [i, a0]
      rows:
        - [0, 723.2057]
        - [1, -115.9256]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 188.15 K
      T_high: 503.15 K
      columns: [i, a0]
      rows:
        - [0, 2206.329]
        - [1, 616.298]

viscosity:
  terms:
    - type: vogel
      a0: 670.1186
      a1: -118.7849
      a2: 10.2637

conductivity:
  terms:
    - type: power-series
      T0: 345.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1473157]
        - [1, -7.994325e-5]
        - [2, 8.546542e-10]
        - [3, -5.383617e-12]

vapor_pressure:
  T_min: 368.15 K
  terms:
    - type: exp-power-series
      T0: 345.65 K
      columns: [i, a0]
      rows:
        - [0, 7.337254]
        - [1, 0.01929331]
        - [2, 0.0002993835]
        - [3, -1.535903e-6]

checks:
  - given: {T: 440 K, p: 2 MPa}
    expect: {rho: 653.76075 kg/m3, h: 337471.87 J/kg, viscosity: 0.00028090302 Pa s, conductivity: 0.13977614 W/(m K)}
    source: CoolProp 8.1.0
