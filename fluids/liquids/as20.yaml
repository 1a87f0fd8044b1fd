format: 1
kind: liquid
name: AS20
aliases: [Aspen Temper -20]
formulation: incompressible
coolprop_name: AS20
source: Maker's data, Aspen (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AS20
notes: Ready-mixed potassium acetate and formate brine, Aspen Temper -20.
range: {T_min: 253.15 K, T_max: 303.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 1145.41071463]
        - [1, -5.8928575]
        - [2, -0.446428125]
        - [3, 1.13686837722e-13]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 3272.67978625]
        - [1, 68.433175]
        - [2, -3.83353125]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, -5.680688]
        - [1, -0.03826646]
        - [2, 0.0002872253]
        - [3, 1.536434e-6]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.480766]
        - [1, 0.001342]

checks:
  - given: {T: 293 K, p: 2 MPa}
    expect: {rho: 1142.0418 kg/m3, h: 1046.7042 J/kg, viscosity: 0.0018088084 Pa s, conductivity: 0.50740470 W/(m K)}
    source: CoolProp 8.1.0
