format: 1
kind: liquid
name: AS55
aliases: [Aspen Temper -55]
formulation: incompressible
coolprop_name: AS55
source: Maker's data, Aspen (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AS55
notes: Ready-mixed potassium acetate and formate brine, Aspen Temper -55.
range: {T_min: 218.15 K, T_max: 303.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 1253.7530365]
        - [1, -17.4566427906]
        - [2, -1.731724125]
        - [3, 0.381571215625]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 218.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 2784.88703062]
        - [1, 123.7406625]
        - [2, -22.453313125]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, -5.051867]
        - [1, -0.03862]
        - [2, 0.0002112087]
        - [3, -7.800164e-6]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.4257994]
        - [1, 0.000937902]
        - [2, 2.287e-6]

checks:
  - given: {T: 286 K, p: 2 MPa}
    expect: {rho: 1243.4813 kg/m3, h: -19172.526 J/kg, viscosity: 0.0039667456 Pa s, conductivity: 0.43822908 W/(m K)}
    source: CoolProp 8.1.0
