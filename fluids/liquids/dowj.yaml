format: 1
kind: liquid
name: DowJ
aliases: [Dowtherm J]
formulation: incompressible
coolprop_name: DowJ
source: Maker's data, Dow (1997). The coefficients are those of CoolProp 8.1.0, INCOMP::DowJ
notes: >-
  Heat-transfer oil, Dowtherm J (diethylbenzenes). Largest deviations of the fits from their tables: density 0.1 %, heat
  capacity 0.16 %, viscosity 18 %, vapour pressure 8.6 %, conductivity 0.5 %.
range: {T_min: 193.15 K, T_max: 618.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 618.15 K
      columns: [i, a0]
      rows:
        - [0, 751.0204]
        - [1, -202.3034]
        - [2, -25.23887]
        - [3, -7.148017]
        - [4, -3.130401]
        - [5, -0.7796301]
        - [6, -0.7808593]
        - [7, 0.03466294]
        - [8, -0.2868811]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 618.15 K
      columns: [i, a0]
      rows:
        - [0, 2294.073]
        - [1, 809.9261]
        - [2, 99.15533]
        - [3, 18.50747]
        - [4, 21.22604]
        - [5, 9.510681]
        - [6, 6.600668]
        - [7, 2.31232]
        - [8, 2.140152]

viscosity:
  terms:
    - type: vogel
      a0: 706.179
      a1: -64.14427
      a2: 10.08341

conductivity:
  terms:
    - type: power-series
      T0: 405.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1045182]
        - [1, -0.0002128427]
        - [2, -3.453265e-9]
        - [3, 3.580082e-11]

vapor_pressure:
  T_min: 323.15 K
  terms:
    - type: log-exp
      a0: -257.3167
      a1: -4.781005
      a2: -13.7202

checks:
  - given: {T: 533 K, p: 2 MPa}
    expect: {rho: 645.60184 kg/m3, h: 539652.81 J/kg, viscosity: 0.00018834512 Pa s, conductivity: 0.077430619 W/(m K)}
    source: CoolProp 8.1.0
