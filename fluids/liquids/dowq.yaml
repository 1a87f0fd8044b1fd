format: 1
kind: liquid
name: DowQ
aliases: [Dowtherm Q]
formulation: incompressible
coolprop_name: DowQ
source: Maker's data, Dow (1997). The coefficients are those of CoolProp 8.1.0, INCOMP::DowQ
notes: >-
  Heat-transfer oil, Dowtherm Q (alkylated aromatics). Largest deviations of the fits from their tables: density 0.17 %,
  heat capacity 0.07 %, viscosity 21 %, vapour pressure 12 %, conductivity 0.11 %.
range: {T_min: 238.15 K, T_max: 633.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 633.15 K
      columns: [i, a0]
      rows:
        - [0, 857.8454]
        - [1, -149.7572]
        - [2, 0.4235887]
        - [3, -0.4261469]
        - [4, 0.4000285]
        - [5, -0.3767529]
        - [6, 0.3520154]
        - [7, -0.2762848]
        - [8, 0.2575158]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 633.15 K
      columns: [i, a0]
      rows:
        - [0, 2084.935]
        - [1, 597.8335]
        - [2, -10.52261]
        - [3, -0.222944]
        - [4, 0.03879619]
        - [5, -0.192728]

viscosity:
  terms:
    - type: vogel
      a0: 828.609
      a1: -123.2876
      a2: 10.44139

conductivity:
  terms:
    - type: power-series
      T0: 435.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1024267]
        - [1, -0.0001502677]
        - [2, -6.168555e-8]
        - [3, 2.017078e-10]

vapor_pressure:
  T_min: 393.15 K
  terms:
    - type: log-exp
      a0: -324.2462
      a1: -4.472192
      a2: -12.54402

checks:
  - given: {T: 554 K, p: 2 MPa}
    expect: {rho: 768.17808 kg/m3, h: 537357.76 J/kg, viscosity: 0.00019992274 Pa s, conductivity: 0.084112875 W/(m K)}
    source: CoolProp 8.1.0
