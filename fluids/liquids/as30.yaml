format: 1
kind: liquid
name: AS30
aliases: [Aspen Temper -30]
formulation: incompressible
coolprop_name: AS30
source: Maker's data, Aspen (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AS30
notes: Ready-mixed potassium acetate and formate brine, Aspen Temper -30.
range: {T_min: 243.15 K, T_max: 303.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 1183.391468]
        - [1, -8.9678028]
        - [2, -0.467532]
        - [3, 0.1193184]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 3062.87956]
        - [1, 89.7]
        - [2, -12.16044]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, -5.529156]
        - [1, -0.04005842]
        - [2, 0.0003656841]
        - [3, 2.015537e-6]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.460388]
        - [1, 0.001256]

checks:
  - given: {T: 291 K, p: 2 MPa}
    expect: {rho: 1178.0797 kg/m3, h: -5232.2757 J/kg, viscosity: 0.0022067809 Pa s, conductivity: 0.48280760 W/(m K)}
    source: CoolProp 8.1.0
