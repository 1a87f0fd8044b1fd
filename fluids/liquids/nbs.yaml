format: 1
kind: liquid
name: NBS
formulation: incompressible
coolprop_name: NBS
source: >-
  Schmidt, Properties of Water and Steam in SI-Units (1979); through SecCool 1.33. The coefficients are those of
  CoolProp 8.1.0, INCOMP::NBS
notes: >-
  Water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity under 0.01 %, viscosity
  0.69 %, conductivity 0.041 %.
range: {T_min: 274.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 274.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 983.5288]
        - [1, -21.41072]
        - [2, -4.407314]
        - [3, 0.4946976]
        - [4, -0.1027367]
        - [5, 0.02511291]
        - [6, -0.006724736]
        - [7, 0.001133883]
        - [8, -6.209637e-5]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 274.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 4195.387]
        - [1, 6.1213]
        - [2, 16.54641]
        - [3, -4.20893]
        - [4, 2.365315]
        - [5, -0.7031089]
        - [6, 0.1575764]
        - [7, -0.03277132]
        - [8, 0.007279711]

viscosity:
  terms:
    - type: vogel
      a0: 518.4886
      a1: -147.8012
      a2: 10.46933

conductivity:
  terms:
    - type: power-series
      T0: 323.65 K
      columns: [i, a0]
      rows:
        - [0, 0.6411327]
        - [1, 0.001092154]
        - [2, -8.220646e-6]
        - [3, 2.097888e-8]

checks:
  - given: {T: 353 K, p: 2 MPa}
    expect: {rho: 971.75429 kg/m3, h: 251864.51 J/kg, viscosity: 0.00035529303 Pa s, conductivity: 0.66663637 W/(m K)}
    source: CoolProp 8.1.0
