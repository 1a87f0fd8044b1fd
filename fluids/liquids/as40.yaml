format: 1
kind: liquid
name: AS40
aliases: [Aspen Temper -40]
formulation: incompressible
coolprop_name: AS40
source: Maker's data, Aspen (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AS40
notes: Ready-mixed potassium acetate and formate brine, Aspen Temper -40.
range: {T_min: 233.15 K, T_max: 303.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 1215.87738544]
        - [1, -12.2688376562]
        - [2, -0.8241769375]
        - [3, 0.18045015625]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 2941.79427875]
        - [1, 93.352945]
        - [2, -23.71765375]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, -5.278872]
        - [1, -0.03682769]
        - [2, 0.0003490872]
        - [3, -4.527292e-6]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.443327]
        - [1, 0.001099]

checks:
  - given: {T: 289 K, p: 2 MPa}
    expect: {rho: 1208.6380 kg/m3, h: -11055.280 J/kg, viscosity: 0.0030490676 Pa s, conductivity: 0.46074615 W/(m K)}
    source: CoolProp 8.1.0
