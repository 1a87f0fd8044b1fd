format: 1
kind: liquid
name: DowQ2
formulation: incompressible
coolprop_name: DowQ2
source: Maker's data, Dow (1997); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::DowQ2
notes: >-
  Heat-transfer oil, Dowtherm Q (alkylated aromatics). Largest deviations of the fits from their tables: density 0.11 %,
  heat capacity 0.13 %, viscosity 11 %, conductivity 1.8 %.
range: {T_min: 238.15 K, T_max: 603.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 603.15 K
      columns: [i, a0]
      rows:
        - [0, 873.4393]
        - [1, -139.0833]
        - [2, -0.3459375]
        - [3, 0.2921546]
        - [4, -0.3286993]
        - [5, 0.2605614]
        - [6, -0.2059988]
        - [7, 0.2089075]
        - [8, -0.1043535]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 603.15 K
      columns: [i, a0]
      rows:
        - [0, 2042.579]
        - [1, 555.8438]
        - [2, -9.554423]
        - [3, -0.5512297]
        - [4, -0.1093729]
        - [5, -0.4278447]

viscosity:
  terms:
    - type: vogel
      a0: 832.4351
      a1: -122.0344
      a2: 10.27464

conductivity:
  terms:
    - type: power-series
      T0: 420.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1129635]
        - [1, -0.000166747]
        - [2, -2.560241e-7]
        - [3, 1.77943e-9]

checks:
  - given: {T: 530 K, p: 2 MPa}
    expect: {rho: 790.19047 kg/m3, h: 479989.95 J/kg, viscosity: 0.00026542298 Pa s, conductivity: 0.093995011 W/(m K)}
    source: CoolProp 8.1.0
