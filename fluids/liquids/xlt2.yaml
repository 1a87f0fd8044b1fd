format: 1
kind: liquid
name: XLT2
formulation: incompressible
coolprop_name: XLT2
source: Maker's data, Dow (1997); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::XLT2
notes: >-
  Silicone oil, Syltherm XLT. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  under 0.01 %, viscosity 16 %, conductivity 0.048 %.
range: {T_min: 173.15 K, T_max: 533.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 533.15 K
      columns: [i, a0]
      rows:
        - [0, 793.6495]
        - [1, -184.887]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 533.15 K
      columns: [i, a0]
      rows:
        - [0, 1898]
        - [1, 378]
        - [2, 7.958079e-13]

viscosity:
  terms:
    - type: vogel
      a0: 974.7272
      a1: -50.79629
      a2: 10.61232

conductivity:
  terms:
    - type: power-series
      T0: 353.15 K
      columns: [i, a0]
      rows:
        - [0, 0.09727559]
        - [1, -0.0002342283]
        - [2, -1.440181e-7]
        - [3, 1.153661e-10]

checks:
  - given: {T: 461 K, p: 2 MPa}
    expect: {rho: 682.87137 kg/m3, h: 327833.66 J/kg, viscosity: 0.00026491085 Pa s, conductivity: 0.070483627 W/(m K)}
    source: CoolProp 8.1.0
