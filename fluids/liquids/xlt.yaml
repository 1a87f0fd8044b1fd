format: 1
kind: liquid
name: XLT
aliases: [Syltherm XLT]
formulation: incompressible
coolprop_name: XLT
source: Maker's data, Dow (1997). The coefficients are those of CoolProp 8.1.0, INCOMP::XLT
notes: >-
  Silicone oil, Syltherm XLT. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  0.017 %, viscosity 19 %, conductivity 0.047 %.
range: {T_min: 173.15 K, T_max: 533.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 533.15 K
      columns: [i, a0]
      rows:
        - [0, 793.6479]
        - [1, -184.8882]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 533.15 K
      columns: [i, a0]
      rows:
        - [0, 1897.753]
        - [1, 378]

viscosity:
  terms:
    - type: vogel
      a0: 1033.765
      a1: -43.32276
      a2: 10.71506

conductivity:
  terms:
    - type: power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 0.09727308]
        - [1, -0.0002341492]
        - [2, -1.439524e-7]
        - [3, 1.12031e-10]

checks:
  - given: {T: 461 K, p: 2 MPa}
    expect: {rho: 682.86905 kg/m3, h: 327792.18 J/kg, viscosity: 0.00026387715 Pa s, conductivity: 0.070486228 W/(m K)}
    source: CoolProp 8.1.0
