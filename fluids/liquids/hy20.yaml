format: 1
kind: liquid
name: HY20
aliases: [HyCool 20]
formulation: incompressible
coolprop_name: HY20
source: Maker's data, Hydro (2000). The coefficients are those of CoolProp 8.1.0, INCOMP::HY20
notes: Ready-mixed potassium formate brine, HyCool 20.
range: {T_min: 253.15 K, T_max: 323.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 323.15 K
      columns: [i, a0]
      rows:
        - [0, 1195.7623]
        - [1, -15.0213]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 323.15 K
      columns: [i, a0]
      rows:
        - [0, 2989.5]
        - [1, 80.5]

viscosity:
  terms:
    - type: vogel
      a0: 642.8082
      a1: -117.2883
      a2: 9.971346

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.5181167]
        - [1, 0.001966495]
        - [2, -7.108434e-6]
        - [3, -1.079438e-7]

checks:
  - given: {T: 309 K, p: 2 MPa}
    expect: {rho: 1186.8139 kg/m3, h: 49275.693 J/kg, viscosity: 0.0013356304 Pa s, conductivity: 0.57450609 W/(m K)}
    source: CoolProp 8.1.0
