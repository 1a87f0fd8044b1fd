format: 1
kind: liquid
name: HY50
aliases: [HyCool 50]
formulation: incompressible
coolprop_name: HY50
source: Maker's data, Hydro (2000). The coefficients are those of CoolProp 8.1.0, INCOMP::HY50
notes: Ready-mixed potassium formate brine, HyCool 50.
range: {T_min: 223.15 K, T_max: 293.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 1367.2845]
        - [1, -19.3305]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 2463.5]
        - [1, 80.5]

viscosity:
  terms:
    - type: vogel
      a0: 484.5557
      a1: -152.074
      a2: 9.379202

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.466]
        - [1, 0.00161]

checks:
  - given: {T: 279 K, p: 2 MPa}
    expect: {rho: 1355.7690 kg/m3, h: -34525.970 J/kg, viscosity: 0.0038427065 Pa s, conductivity: 0.47541850 W/(m K)}
    source: CoolProp 8.1.0
