format: 1
kind: liquid
name: HC30
aliases: [Dynalene HC-30]
formulation: incompressible
coolprop_name: HC30
source: Maker's data, Dynalene (2014). The coefficients are those of CoolProp 8.1.0, INCOMP::HC30
notes: >-
  Ready-mixed potassium formate brine, Dynalene HC-30. Largest deviations of the fits from their tables: density 0.034
  %, heat capacity 0.011 %, viscosity 3.8 %, vapour pressure 15 %, conductivity under 0.01 %.
range: {T_min: 243.15 K, T_max: 483.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 1239.201]
        - [1, -61.10422]
        - [2, -0.2558676]
        - [3, 0.02870771]
        - [4, -0.08570118]
        - [5, -0.02008969]
        - [6, 0.1910128]
        - [7, 0.1408189]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 483.15 K
      columns: [i, a0]
      rows:
        - [0, 3238.428]
        - [1, 277.3427]
        - [2, -0.02969242]
        - [3, 0.2064465]
        - [4, 0.02711531]
        - [5, 0.1878884]
        - [6, 0.1141845]
        - [7, -0.2094305]

viscosity:
  terms:
    - type: vogel
      a0: 1479.132
      a1: 4.336432
      a2: 10.94097

conductivity:
  terms:
    - type: power-series
      T0: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 0.589]
        - [1, 0.001]
        - [3, -8.160628e-20]

vapor_pressure:
  T_min: 293.15 K
  terms:
    - type: exp-power-series
      T0: 363.15 K
      columns: [i, a0]
      rows:
        - [0, 10.73982]
        - [1, 0.03952906]
        - [2, -0.0001214467]
        - [3, 1.919922e-7]

checks:
  - given: {T: 435 K, p: 2 MPa}
    expect: {rho: 1203.0160 kg/m3, h: 460961.24 J/kg, viscosity: 0.00051351622 Pa s, conductivity: 0.66085000 W/(m K)}
    source: CoolProp 8.1.0
