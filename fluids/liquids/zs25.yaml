format: 1
kind: liquid
name: ZS25
aliases: [Zitrec S-25]
formulation: incompressible
coolprop_name: ZS25
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZS25
notes: >-
  Ready-mixed potassium formate and sodium propionate brine, Zitrec S-25. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity 2.2 %, conductivity under 0.01 %.
range: {T_min: 250.15 K, T_max: 363.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 250.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 1176.057]
        - [1, -30.09545]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 248.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 3200.47]
        - [1, 24.81702]
        - [2, 0.3984621]
        - [3, -2.168287e-5]

viscosity:
  terms:
    - type: vogel
      a0: 412.8631
      a1: -163.761
      a2: 9.304576

conductivity:
  terms:
    - type: power-series
      T0: 306.65 K
      columns: [i, a0]
      rows:
        - [0, 0.5146694]
        - [1, 0.00119768]
        - [2, -1.193761e-6]
        - [3, 4.280064e-12]

checks:
  - given: {T: 341 K, p: 2 MPa}
    expect: {rho: 1157.7600 kg/m3, h: 154745.20 J/kg, viscosity: 0.00093481540 Pa s, conductivity: 0.55440134 W/(m K)}
    source: CoolProp 8.1.0
