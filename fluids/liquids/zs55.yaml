format: 1
kind: liquid
name: ZS55
aliases: [Zitrec S-55]
formulation: incompressible
coolprop_name: ZS55
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZS55
notes: >-
  Ready-mixed potassium formate and sodium propionate brine, Zitrec S-55. Largest deviations of the fits from their
  tables: density under 0.01 %, heat capacity under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 218.15 K, T_max: 363.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 1313.14699999]
        - [1, -43.8210735011]
        - [2, -1.48963295032e-8]
        - [3, -3.7175595935e-10]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 2569.49]
        - [1, 144.6447]
        - [2, 12.46534]

viscosity:
  terms:
    - type: exp-power-series
      T0: 290.65 K
      columns: [i, a0]
      rows:
        - [0, -5.601012]
        - [1, -0.02583587]
        - [2, 0.0002521265]
        - [3, -1.648687e-6]

conductivity:
  terms:
    - type: power-series
      T0: 290.65 K
      columns: [i, a0]
      rows:
        - [0, 0.4515986]
        - [1, 0.0008656319]
        - [2, 5.280352e-7]
        - [3, -1.144975e-12]

checks:
  - given: {T: 334 K, p: 2 MPa}
    expect: {rho: 1286.9450 kg/m3, h: 107695.08 J/kg, viscosity: 0.0016925749 Pa s, conductivity: 0.49011595 W/(m K)}
    source: CoolProp 8.1.0
