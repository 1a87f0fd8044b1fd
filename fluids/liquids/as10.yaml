format: 1
kind: liquid
name: AS10
aliases: [Aspen Temper -10]
formulation: incompressible
coolprop_name: AS10
source: Maker's data, Aspen (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AS10
notes: Ready-mixed potassium acetate and formate brine, Aspen Temper -10.
range: {T_min: 263.15 K, T_max: 303.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 1088]
        - [1, -4]
        - [2, 5.68434188608e-14]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 303.15 K
      columns: [i, a0]
      rows:
        - [0, 3557.95233]
        - [1, 34.89644]
        - [2, -2.65178]

viscosity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.002801549]
        - [1, -0.0001063138]
        - [2, 2.35381e-6]
        - [3, -2.11481e-8]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.514259]
        - [1, 0.001483]

checks:
  - given: {T: 295 K, p: 2 MPa}
    expect: {rho: 1085.6300 kg/m3, h: 8273.3128 J/kg, viscosity: 0.0013817441 Pa s, conductivity: 0.54666255 W/(m K)}
    source: CoolProp 8.1.0
