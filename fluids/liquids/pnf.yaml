format: 1
kind: liquid
name: PNF
aliases: [Paratherm NF]
formulation: incompressible
coolprop_name: PNF
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PNF
notes: >-
  Heat-transfer oil, Paratherm NF (mineral oil). The viscosities of PNF and PNF2 differ by up to 69 %. Largest
  deviations of the fits from their tables: density 0.072 %, heat capacity 2.8 %, viscosity 31 %, vapour pressure 17 %,
  conductivity 0.55 %.
range: {T_min: 263.15 K, T_max: 588.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 796.2853]
        - [1, -107.7288]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 2517.299]
        - [1, 828.6462]
        - [2, -3.464966]
        - [3, -4.923254]
        - [4, -4.299757]

viscosity:
  terms:
    - type: exp-power-series
      T0: 425.65 K
      columns: [i, a0]
      rows:
        - [0, -6.672794]
        - [1, -0.01134548]
        - [2, 5.841657e-5]
        - [3, -5.051335e-7]

conductivity:
  terms:
    - type: power-series
      T0: 425.65 K
      columns: [i, a0]
      rows:
        - [0, 0.09755338]
        - [1, -5.079925e-5]
        - [2, 2.895566e-8]
        - [3, -6.226963e-12]

vapor_pressure:
  T_min: 466.15 K
  terms:
    - type: exp-power-series
      T0: 425.65 K
      columns: [i, a0]
      rows:
        - [0, 7.454724]
        - [1, 0.009086822]
        - [2, 6.755908e-5]
        - [3, -2.748032e-7]

checks:
  - given: {T: 523 K, p: 2 MPa}
    expect: {rho: 731.74746 kg/m3, h: 559679.27 J/kg, viscosity: 0.00045751929 Pa s, conductivity: 0.092876742 W/(m K)}
    source: CoolProp 8.1.0
