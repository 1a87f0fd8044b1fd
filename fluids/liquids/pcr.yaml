format: 1
kind: liquid
name: PCR
aliases: [Paratherm CR]
formulation: incompressible
coolprop_name: PCR
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PCR
notes: >-
  Heat-transfer oil, Paratherm CR. Largest deviations of the fits from their tables: density 0.067 %, heat capacity 3.6
  %, viscosity 41 %, vapour pressure 7.6 %, conductivity 0.38 %.
range: {T_min: 173.15 K, T_max: 493.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 493.15 K
      columns: [i, a0]
      rows:
        - [0, 787.8717]
        - [1, -161.1244]
        - [2, 0.1835225]
        - [3, 0.105084]
        - [4, 0.04799722]
        - [5, 0.07841146]
        - [6, -0.1534716]
        - [7, -0.001780959]
        - [8, 0.1746723]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 493.15 K
      columns: [i, a0]
      rows:
        - [0, 2064.486]
        - [1, 592.355]

viscosity:
  terms:
    - type: vogel
      a0: 508.2283
      a1: -91.38133
      a2: 9.633635

conductivity:
  terms:
    - type: power-series
      T0: 333.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1366907]
        - [1, -8.029757e-5]
        - [2, 9.982291e-11]
        - [3, 9.384425e-12]

vapor_pressure:
  T_min: 358.15 K
  terms:
    - type: log-exp
      a0: -350.0387
      a1: -1.263655
      a2: 5.63327

checks:
  - given: {T: 429 K, p: 2 MPa}
    expect: {rho: 691.10632 kg/m3, h: 295536.57 J/kg, viscosity: 0.00029506861 Pa s, conductivity: 0.12900336 W/(m K)}
    source: CoolProp 8.1.0
