format: 1
kind: liquid
name: water
formulation: incompressible
coolprop_name: Water
source: Fitted to CoolProp's reference equations. The coefficients are those of CoolProp 8.1.0, INCOMP::Water
notes: >-
  Water. Largest deviations of the fits from their tables: density 0.032 %, heat capacity 0.036 %, viscosity 1.3 %,
  vapour pressure 0.29 %, conductivity 0.38 %.
range: {T_min: 273.15 K, T_max: 473.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 473.15 K
      columns: [i, a0]
      rows:
        - [0, 948.7604]
        - [1, -67.98607]
        - [2, -12.8765]
        - [3, 0.9127342]
        - [4, -0.4109077]
        - [5, 0.151066]
        - [6, -0.1089142]
        - [7, 0.006953485]
        - [8, 0.06130505]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 473.15 K
      columns: [i, a0]
      rows:
        - [0, 4261.802]
        - [1, 132.01]
        - [2, 63.82121]
        - [3, 6.165187]
        - [4, 4.573511]
        - [5, -2.22144]
        - [6, 1.469687]
        - [7, -0.340826]
        - [8, -0.2009745]

viscosity:
  terms:
    - type: vogel
      a0: 559.8818
      a1: -141.1882
      a2: 10.58592

conductivity:
  terms:
    - type: power-series
      T0: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 0.680885]
        - [1, 0.0003873815]
        - [2, -6.764932e-6]
        - [3, 1.304806e-8]

vapor_pressure:
  T_min: 278.2782 K
  terms:
    - type: vogel
      a0: -3863.635
      a1: -43.9176
      a2: -23.26064

checks:
  - given: {T: 433 K, p: 2 MPa}
    expect: {rho: 911.15020 kg/m3, h: 589550.86 J/kg, viscosity: 0.00017212666 Pa s, conductivity: 0.68263494 W/(m K)}
    source: CoolProp 8.1.0
