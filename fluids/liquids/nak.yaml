format: 1
kind: liquid
name: NaK
aliases: [solar salt]
formulation: incompressible
coolprop_name: NaK
source: >-
  Zavoico, Solar Power Tower Design Basis Document (2001). The coefficients are those of CoolProp 8.1.0, INCOMP::NaK
notes: Molten solar salt, 60 % NaNO3 and 40 % KNO3. It is not the alloy of sodium and potassium.
range: {T_min: 573.15 K, T_max: 873.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 573.15 K
      T_high: 873.15 K
      columns: [i, a0]
      rows:
        - [0, 1803.8]
        - [1, -95.4]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 573.15 K
      T_high: 873.15 K
      columns: [i, a0]
      rows:
        - [0, 1520.4]
        - [1, 25.8]

viscosity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.022714]
        - [1, -0.00012]
        - [2, 2.281e-7]
        - [3, -1.474e-10]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.443]
        - [1, 0.00019]

checks:
  - given: {T: 813 K, p: 2 MPa}
    expect: {rho: 1746.6554 kg/m3, h: 775934.49 J/kg, viscosity: 0.0012181558 Pa s, conductivity: 0.54557150 W/(m K)}
    source: CoolProp 8.1.0
