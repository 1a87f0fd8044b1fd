format: 1
kind: liquid
name: HY30
aliases: [HyCool 30]
formulation: incompressible
coolprop_name: HY30
source: Maker's data, Hydro (2000). The coefficients are those of CoolProp 8.1.0, INCOMP::HY30
notes: Ready-mixed potassium formate brine, HyCool 30.
range: {T_min: 243.15 K, T_max: 323.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 323.15 K
      columns: [i, a0]
      rows:
        - [0, 1252.7465]
        - [1, -19.014]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 323.15 K
      columns: [i, a0]
      rows:
        - [0, 2806]
        - [1, 92]

viscosity:
  terms:
    - type: vogel
      a0: 349.8788
      a1: -158.2113
      a2: 8.837329

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.4986055]
        - [1, 0.001802004]
        - [2, -5.439668e-6]
        - [3, -1.029541e-7]

checks:
  - given: {T: 307 K, p: 2 MPa}
    expect: {rho: 1241.4094 kg/m3, h: 40751.805 J/kg, viscosity: 0.0015249184 Pa s, conductivity: 0.54937725 W/(m K)}
    source: CoolProp 8.1.0
