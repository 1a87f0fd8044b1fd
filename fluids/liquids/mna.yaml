format: 1
kind: liquid
name: MNA
aliases: [sodium chloride solution, NaCl solution, salt solution]
formulation: incompressible
coolprop_name: MNA
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MNA
notes: Common salt in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.23}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.133897
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 1106.38511145, 898.560606296, -224.144132604, 95.78997562, -1686]
        - [1, -14.235758362, -191.4058671, 714.00130186, 24.654, 0]
        - [2, -4.95635, 37.6075, -178.3845, 1.06581410364e-14, 0]
        - [3, 0, 0, -1.27897692437e-13, 0, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.133897
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 3435.73442267, -3602.63539571, 19961.8453613, -50073.20933, 23310]
        - [1, 237.29375614, 461.3312984, -19860.907416, 55489, 0]
        - [2, -49.4655, -285.18, 5478.2, -3.63797880709e-12, 0]
        - [3, 0, 0, 3.63797880709e-12, -7.27595761418e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 285.7679 K
      x0: 0.133897
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -6.470855, 2.346, 4.276, 7.386, 46.88]
        - [1, -0.02666, -0.005368, -0.04526, 0.5437, 0]
        - [2, 0.0002035, 0.0002871, 0.001838, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 285.7679 K
      x0: 0.133897
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.5736, -0.09383, -0.1057, -0.4853, -0.4654]
        - [1, 0.001595, -0.001248, 0.004158, -0.01587, 0]
        - [2, -4.003e-7, 3.353e-5, -0.0002032, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.133897
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 263.767, -90.39, -220.4, -482.7, 224.7]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.14}
    expect: {rho: 1104.0169 kg/m3, h: -27613.596 J/kg, viscosity: 0.0016031951 Pa s, conductivity: 0.57180412 W/(m K)}
    source: CoolProp 8.1.0
