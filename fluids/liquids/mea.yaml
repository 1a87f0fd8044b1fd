format: 1
kind: liquid
name: MEA
aliases: [ethanol solution]
formulation: incompressible
coolprop_name: MEA
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MEA
notes: Ethanol in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.292361
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 963.738232549, 36.3975069298, -330.018596305, -872.17925372, 1897.70902, -831.8]
        - [1, -10.1929109255, -290.66539607, 187.089885514, 1114.79477844, -1113, 0]
        - [2, -12.4388647327, 71.4882928382, -13.4777957048, -235.3715, 0, 0]
        - [3, 1.3454175, -7.849555, 3.47802, -1.13686837722e-13, 0, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.292361
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3766.18247545, -3270.01953164, -6095.62709383, 36184.3904693, -26717.87034, -82900]
        - [1, 711.063848623, 1886.44261167, 3613.19537585, -30938.316892, 37471, 0]
        - [2, -266.92444338, 843.1764327, -2572.71079163, 4657.45, 3.63797880709e-12, 0]
        - [3, 58.8245, -487.9175, 639.78075, 3.63797880709e-12, -3.63797880709e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 281.3078 K
      x0: 0.292361
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.433755, 1.565, -8.435, 7.552, 15.29, -41.3]
        - [1, -0.04745, -0.004106, 0.164, -0.1118, -0.09481, 0]
        - [2, 0.0004314, -0.0005135, -0.001091, 0.001899, 0, 0]
        - [3, -3.023e-6, 7.004e-6, -1.967e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 281.3078 K
      x0: 0.292361
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4067, -0.5008, 0.2801, -0.02009, -0.1506, -0.1653]
        - [1, 0.0006775, -0.002377, 0.002669, -0.006813, 0.01167, 0]
        - [2, 3.105e-7, -3.216e-6, -3.606e-5, 0.0001429, 0, 0]
        - [3, -2e-8, 8.362e-9, 1.552e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.292361
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 253.74, -95.4, -26.48, 385.1, -28.58, -1670]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.36}
    expect: {rho: 948.74179 kg/m3, h: -31720.693 J/kg, viscosity: 0.0039570269 Pa s, conductivity: 0.37604298 W/(m K)}
    source: CoolProp 8.1.0
