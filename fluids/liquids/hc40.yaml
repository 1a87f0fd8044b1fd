format: 1
kind: liquid
name: HC40
aliases: [Dynalene HC-40]
formulation: incompressible
coolprop_name: HC40
source: Maker's data, Dynalene (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::HC40
notes: >-
  Ready-mixed potassium formate brine, Dynalene HC-40. Largest deviations of the fits from their tables: density 0.036
  %, heat capacity 0.15 %, viscosity 9.5 %, vapour pressure 11 %, conductivity under 0.01 %.
range: {T_min: 233.15 K, T_max: 473.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 473.15 K
      columns: [i, a0]
      rows:
        - [0, 1281.367]
        - [1, -67.12147]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 473.15 K
      columns: [i, a0]
      rows:
        - [0, 3071.754]
        - [1, 274.4552]

viscosity:
  terms:
    - type: vogel
      a0: 677.9431
      a1: -100.9829
      a2: 9.435541

conductivity:
  terms:
    - type: power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 0.569]
        - [1, 0.001]
        - [2, -1.627835e-19]
        - [3, 4.14835e-20]

vapor_pressure:
  T_min: 293.15 K
  terms:
    - type: exp-power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 10.23251]
        - [1, 0.04175479]
        - [2, -0.0001256691]
        - [3, 3.463987e-7]

checks:
  - given: {T: 425 K, p: 2 MPa}
    expect: {rho: 1241.1780 kg/m3, h: 408032.79 J/kg, viscosity: 0.00064695459 Pa s, conductivity: 0.64085000 W/(m K)}
    source: CoolProp 8.1.0
