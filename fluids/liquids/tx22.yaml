format: 1
kind: liquid
name: TX22
aliases: [Texatherm 22]
formulation: incompressible
coolprop_name: TX22
source: Maker's data, Chevron (2004). The coefficients are those of CoolProp 8.1.0, INCOMP::TX22
notes: >-
  Heat-transfer oil, Texatherm 22. Its vapour pressure misses the maker's table by up to 85 %. Largest deviations of the
  fits from their tables: density 0.032 %, heat capacity 0.015 %, viscosity 4.6 %, vapour pressure 85 %, conductivity
  0.32 %.
range: {T_min: 273.15 K, T_max: 623.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 623.15 K
      columns: [i, a0]
      rows:
        - [0, 754.4048]
        - [1, -122.6625]
        - [2, -4.835743]
        - [3, -0.2826619]
        - [4, -0.7636496]
        - [5, -1.889121]
        - [6, -0.8108752]
        - [7, -1.661443]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 623.15 K
      columns: [i, a0]
      rows:
        - [0, 2446.205]
        - [1, 637.4533]
        - [2, -4.072575]
        - [3, 1.455646]
        - [4, 1.162403]
        - [5, -2.423353]
        - [6, 1.699521]
        - [7, -1.480932]

viscosity:
  terms:
    - type: vogel
      a0: 882.9595
      a1: -172.6102
      a2: 9.646606

conductivity:
  terms:
    - type: power-series
      T0: 448.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1227789]
        - [1, -7.574045e-5]
        - [2, -1.454092e-8]
        - [3, 1.394756e-10]

vapor_pressure:
  T_min: 313.15 K
  terms:
    - type: exp-power-series
      T0: 448.15 K
      columns: [i, a0]
      rows:
        - [0, 2.412773]
        - [1, 0.06238442]
        - [2, -0.0001418307]
        - [3, -8.170467e-8]

checks:
  - given: {T: 553 K, p: 2 MPa}
    expect: {rho: 681.08019 kg/m3, h: 613752.83 J/kg, viscosity: 0.00065858996 Pa s, conductivity: 0.11483843 W/(m K)}
    source: CoolProp 8.1.0
