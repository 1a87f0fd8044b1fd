format: 1
kind: liquid
name: HY40
aliases: [HyCool 40]
formulation: incompressible
coolprop_name: HY40
source: Maker's data, Hydro (2000). The coefficients are those of CoolProp 8.1.0, INCOMP::HY40
notes: Ready-mixed potassium formate brine, HyCool 40.
range: {T_min: 233.15 K, T_max: 293.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 1309.6229]
        - [1, -15.3687]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 293.15 K
      columns: [i, a0]
      rows:
        - [0, 2623]
        - [1, 69]

viscosity:
  terms:
    - type: vogel
      a0: 498.1326
      a1: -142.8997
      a2: 9.454975

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.4826]
        - [1, 0.00173]

checks:
  - given: {T: 281 K, p: 2 MPa}
    expect: {rho: 1300.4785 kg/m3, h: -31239.577 J/kg, viscosity: 0.0028858375 Pa s, conductivity: 0.49618050 W/(m K)}
    source: CoolProp 8.1.0
