format: 1
kind: liquid
name: MNA2
formulation: incompressible
coolprop_name: MNA2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MNA2
notes: >-
  Common salt in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity under 0.01
  %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 253.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.23}

density:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 303.15 K
      x0: 0.115
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1089.062, 701.14, 118.5142, 6133, -0.0004772634, 0.005219813]
        - [1, -8.392337, -42.52766, 77.94991, -0.0007898146, 0.004489898, 0.0430236]
        - [2, -0.4706214, 1.792812, 9.315812e-6, 8.944016e-5, 0.0003161741, -0.008339596]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 253.15 K
      T_high: 303.15 K
      x0: 0.115
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3641.032, -3611.441, 9114.668, -19590, -0.001248792, 0.05727082]
        - [1, 45.4704, 255.3075, -3645, 0.0006010839, 0.000677045, -0.01819489]
        - [2, 0.3038346, -45.84375, 5.659917e-5, -0.0007162334, -0.003765287, 0.03675897]

viscosity:
  terms:
    - type: exp-power-series
      T0: 278.15 K
      x0: 0.115
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.310667, 2.197643, 5.39636, -2.524, -1.277419e-6, 1.502805e-5]
        - [1, -0.02943797, -0.003055149, -0.09974, -1.292676e-8, 1.945808e-7, 0]
        - [2, 0.0002359266, 0.0004419, -4.032058e-11, 7.118618e-10, 0, 0]
        - [3, -1.963654e-14, -3.411301e-14, 2.031893e-12, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 278.15 K
      x0: 0.115
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5626726, -0.07677242, -0.08095244, -0.3147002, -1.558047e-6, 2.877339e-6]
        - [1, 0.00171496, -0.001788022, -0.000424099, -2.354604e-8, -3.509806e-8, 0]
        - [2, -2.938005e-6, 3.243999e-5, -1.191126e-10, 1.04374e-9, 0, 0]
        - [3, -2.819739e-14, -3.558428e-13, 3.544917e-12, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.115
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.581298, -0.3093872, -0.7860622, -2.439942, -1.099997, -2.256166]

checks:
  - given: {T: 293 K, p: 2 MPa, fraction: 0.14}
    expect: {rho: 1101.2981 kg/m3, h: 994.99870 J/kg, viscosity: 0.0013107667 Pa s, conductivity: 0.58502814 W/(m K)}
    source: CoolProp 8.1.0
