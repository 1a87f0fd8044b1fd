format: 1
kind: liquid
name: MKF
aliases: [potassium formate solution]
formulation: incompressible
coolprop_name: MKF
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MKF
notes: Potassium formate in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.48}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.291447
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1184.73570277, 799.41208931, -22.1879986577, 7.60341872346, 2053.3812472, 10610]
        - [1, 1.56188466946, -158.183817101, 316.477038846, -306.23921608, 613.62, 0]
        - [2, -12.9612339416, 55.682137742, -119.615808305, 161.9205, 0, 0]
        - [3, 2.68569, -12.510925, 7.9104375, 1.42108547152e-14, 0, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.291447
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3062.13635465, -3303.87604598, 6578.55560142, -6038.11720697, -17860.775692, -32210]
        - [1, 152.729407423, 548.409818131, -5966.28074025, 11147.157224, 6964.3, 0]
        - [2, -16.8491403626, -194.017633558, 2093.45703798, -3128.65, 4.54747350886e-13, 0]
        - [3, 4.4392775, 63.377825, -417.68825, -9.09494701773e-13, -1.81898940355e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 279.0408 K
      x0: 0.291447
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.098955, 1.758, -0.8372, -1.184, 108.8, 309.8]
        - [1, -0.02556, 0.008603, -0.01601, -0.1331, -0.7003, 0]
        - [2, 0.0002195, 0.0002498, 4.815e-5, -0.005489, 0, 0]
        - [3, -1.667e-6, -3.569e-6, -1.861e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 279.0408 K
      x0: 0.291447
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5253, -0.1972, -0.2596, -0.5062, 1.501, 5.562]
        - [1, 0.001241, -0.0006322, -0.0004693, -0.005229, 0.05376, 0]
        - [2, -3.799e-8, 2.654e-6, -4.362e-5, 0.0001035, 0, 0]
        - [3, -2.951e-9, -7.324e-8, 2.899e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.291447
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 252.96, -110.6, -210, -263.8, 83.27, 634.5]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.29}
    expect: {rho: 1185.8303 kg/m3, h: -24337.839 J/kg, viscosity: 0.0019372967 Pa s, conductivity: 0.53298353 W/(m K)}
    source: CoolProp 8.1.0
