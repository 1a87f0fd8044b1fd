format: 1
kind: liquid
name: HY45
aliases: [HyCool 45]
formulation: incompressible
coolprop_name: HY45
source: Maker's data, Hydro (2000). The coefficients are those of CoolProp 8.1.0, INCOMP::HY45
notes: Ready-mixed potassium formate brine, HyCool 45.
range: {T_min: 228.15 K, T_max: 293.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 228.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 1335.334425]
        - [1, -17.249505]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 228.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 2549.25]
        - [1, 74.75]

viscosity:
  terms:
    - type: vogel
      a0: 479.0904
      a1: -146.6
      a2: 9.316816

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.475]
        - [1, 0.001674]

checks:
  - given: {T: 280 K, p: 2 MPa}
    expect: {rho: 1325.0643 kg/m3, h: -33034.458 J/kg, viscosity: 0.0032619383 Pa s, conductivity: 0.48646690 W/(m K)}
    source: CoolProp 8.1.0
