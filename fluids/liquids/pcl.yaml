format: 1
kind: liquid
name: PCL
aliases: [Paracryol]
formulation: incompressible
coolprop_name: PCL
source: Maker's data, Sulzer (1999); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::PCL
notes: >-
  Heat-transfer oil, Paracryol. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  0.021 %, viscosity 8.6 %, conductivity 0.34 %.
range: {T_min: 233.15 K, T_max: 453.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 453.15 K
      columns: [i, a0]
      rows:
        - [0, 742.3]
        - [1, -78.1]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 453.15 K
      columns: [i, a0]
      rows:
        - [0, 2190.852]
        - [1, 441.1268]
        - [2, 0.1745866]
        - [3, -0.08898649]
        - [4, 0.0362489]
        - [5, -0.06494026]
        - [6, -0.1785184]
        - [7, -0.01697843]
        - [8, 0.1562235]

viscosity:
  terms:
    - type: vogel
      a0: 797.6255
      a1: -92.39176
      a2: 10.31955

conductivity:
  terms:
    - type: power-series
      T0: 343.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1438018]
        - [1, -7.51021e-5]
        - [2, -4.302648e-10]
        - [3, 8.728436e-11]

checks:
  - given: {T: 409 K, p: 2 MPa}
    expect: {rho: 695.54650 kg/m3, h: 259054.65 J/kg, viscosity: 0.00040962526 Pa s, conductivity: 0.13887938 W/(m K)}
    source: CoolProp 8.1.0
