format: 1
kind: liquid
name: MMG
aliases: [magnesium chloride solution, MgCl2 solution]
formulation: incompressible
coolprop_name: MMG
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MMG
notes: Magnesium chloride in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction:
  basis: mass
  x_min: 0
  # The fits are stated up to 0.3, but run away: there the viscosity reaches 3e6 Pa s, and the conductivity is negative.
  x_max: 0.21

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.141327
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1119.36194993, 871.355429333, -1709.73689939, 16361.8142446, 60293.0329, 72390]
        - [1, 2.53850852649, 61.8088689742, 3303.07123939, -20084.451674, -47810, 0]
        - [2, -11.0058442708, -54.6617379035, -1640.30722142, 4549.65, 0, 0]
        - [3, 0.8703625, 19.611025, 518.273, 1.81898940355e-12, 0, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.141327
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3226.74760632, -5264.45774149, 20812.5414222, -70409.0770097, 305334.824, -696000]
        - [1, 234.948156464, 266.78396927, -23371.8743579, 104211.06514, -733600, 0]
        - [2, -37.8813755873, 236.044199709, 12214.4597046, -60686.5, 5.82076609135e-11, 0]
        - [3, 7.876995, 20.760075, -3098.1475, -7.27595761418e-12, 8.73114913702e-11, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 282.4663 K
      x0: 0.141327
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.950455, 4.968, -27.22, 93.51, 7364, 37170]
        - [1, -0.03065, 0.01559, -0.1753, -8.353, -40.14, 0]
        - [2, 0.0001115, -0.001796, 0.02021, 0.1901, 0, 0]
        - [3, -2.923e-6, 3.051e-5, 0.0002614, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 282.4663 K
      x0: 0.141327
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5461, -0.273, 0.08675, 0.8651, -47.79, -250.3]
        - [1, 0.001784, -0.001483, -0.01489, 0.1992, 1.797, 0]
        - [2, -8.171e-7, 3.85e-5, -0.0003882, -0.001196, 0, 0]
        - [3, -6.594e-8, -5.556e-7, 9.282e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.141327
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 258.03, -188.5, -545.5, -725.7, -32080, -179400]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.13}
    expect: {rho: 1112.9719 kg/m3, h: -26455.210 J/kg, viscosity: 0.0022709294 Pa s, conductivity: 0.55374928 W/(m K)}
    source: CoolProp 8.1.0
