format: 1
kind: liquid
name: AL
aliases: [Antifrogen L]
formulation: incompressible
coolprop_name: AL
source: Maker's data, Clariant (2000); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AL
notes: >-
  Antifrogen L (propylene glycol) in water. Largest deviations of the fits from their tables: density 0.054 %, heat
  capacity 0.15 %, viscosity 21 %, conductivity 0.15 %.
range: {T_min: 233.15 K, T_max: 353.15 K}
fraction: {basis: volume, x_min: 0.1, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 353.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1028.988, 106.1806, -39.18577, -166.7934, 148.9233, 572.7209]
        - [1, -29.29299, -46.50982, 18.71717, 201.8667, -324.5151, -1417.943]
        - [2, -5.3447, 8.11407, -15.11749, -130.4384, 295.7523, 1111.186]
        - [3, 0.7513375, -2.275379, 14.8911, 86.37648, -245.1348, -797.0728]
        - [4, -0.07960627, 0.2490132, -6.579206, 3.857423, 109.0815, -179.0077]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 353.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3812.832, -1584.392, -1248.774, 572.5508, 576.9179, -4294.764]
        - [1, 132.2714, 566.5026, 114.7196, -1783.589, -408.1156, 14736.31]
        - [2, 5.125795, -54.35849, 30.23862, 381.6492, -245.3576, -3156.623]
        - [3, 0.1610882, 14.13951, -5.883129, -360.357, 56.1123, 4864.746]

viscosity:
  terms:
    - type: exp-power-series
      T0: 293.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.493307, 4.285853, -0.8099077, 1.397681, -14.79558, -40.40993]
        - [1, -0.03876554, -0.03415291, -0.01098128, 0.09445676, -0.06682453, 0]
        - [2, 0.0002979889, -3.176006e-5, 0.001613925, 0.001441194, 0, 0]
        - [3, -1.283308e-6, -3.704857e-6, -2.996075e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 293.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4393085, -0.4182483, 0.2079417, 0.02440718, -0.3870481, 0.4482925]
        - [1, 0.0002439168, -0.003647236, 0.001993104, 0.004336741, -0.002145605, 0]
        - [2, -9.437478e-7, 7.250457e-6, -2.156441e-5, 1.415195e-5, 0, 0]
        - [3, 2.097847e-8, 3.808457e-8, -9.687437e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.543667, -0.334518, -0.4959651, -0.2031848, -0.07774264, 0.06739851]

checks:
  - given: {T: 329 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1016.1829 kg/m3, h: 136808.57 J/kg, viscosity: 0.0016331155 Pa s, conductivity: 0.42155019 W/(m K)}
    source: CoolProp 8.1.0
