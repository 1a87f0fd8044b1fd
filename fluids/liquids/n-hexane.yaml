format: 1
kind: liquid
name: n-hexane
formulation: incompressible
coolprop_name: Hexane
source: Fitted to CoolProp's reference equations. The coefficients are those of CoolProp 8.1.0, INCOMP::Hexane
notes: N-hexane at 10 bar.
range: {T_min: 198.14999999999998 K, T_max: 438.18267759651576 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 438.18267759651576 K
      columns: [i, a0]
      rows:
        - [0, 629.61018192894]
        - [1, -118.690966454697]
        - [2, -8.36100461998186]
        - [3, -2.51589605619921]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 198.14999999999998 K
      T_high: 438.18267759651576 K
      columns: [i, a0]
      rows:
        - [0, 2435.74902567694]
        - [1, 539.76643937682]
        - [2, 85.9726427856364]
        - [3, 4.91968025072651]

viscosity:
  terms:
    - type: vogel
      a0: 2270.15023201023
      a1: 165.139456799292
      a2: 13.0080925387658

conductivity:
  terms:
    - type: power-series
      T0: 318.16633879825787 K
      columns: [i, a0]
      rows:
        - [0, 0.114606959891072]
        - [1, -0.000280949681521805]
        - [2, 5.26838354826845e-7]
        - [3, -9.30200528402853e-10]

checks:
  - given: {T: 390 K, p: 2 MPa}
    expect: {rho: 563.30001 kg/m3, h: 239654.18 J/kg, viscosity: 0.00013385421 Pa s, conductivity: 0.096799046 W/(m K)}
    source: CoolProp 8.1.0
