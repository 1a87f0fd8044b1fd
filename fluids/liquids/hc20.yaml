format: 1
kind: liquid
name: HC20
aliases: [Dynalene HC-20]
formulation: incompressible
coolprop_name: HC20
source: Maker's data, Dynalene (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::HC20
notes: >-
  Ready-mixed potassium formate brine, Dynalene HC-20. Largest deviations of the fits from their tables: density 0.04 %,
  heat capacity 0.013 %, viscosity 2.8 %, vapour pressure 14 %, conductivity under 0.01 %.
range: {T_min: 253.15 K, T_max: 483.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 1198.333]
        - [1, -59.63]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 3388.583]
        - [1, 271.4]

viscosity:
  terms:
    - type: vogel
      a0: 1457.363
      a1: 8.32874
      a2: 10.98672

conductivity:
  terms:
    - type: power-series
      T0: 368.15 K
      columns: [i, a0]
      rows:
        - [0, 0.598]
        - [1, 0.001]

vapor_pressure:
  T_min: 293.15 K
  terms:
    - type: exp-power-series
      T0: 368.15 K
      columns: [i, a0]
      rows:
        - [0, 11.01947]
        - [1, 0.03824312]
        - [2, -0.0001117766]
        - [3, 1.458139e-7]

checks:
  - given: {T: 437 K, p: 2 MPa}
    expect: {rho: 1162.6328 kg/m3, h: 487716.87 J/kg, viscosity: 0.00044645831 Pa s, conductivity: 0.66685000 W/(m K)}
    source: CoolProp 8.1.0
