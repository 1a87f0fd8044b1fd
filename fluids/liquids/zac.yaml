format: 1
kind: liquid
name: ZAC
aliases: [Zitrec AC]
formulation: incompressible
coolprop_name: ZAC
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZAC
notes: >-
  Zitrec AC (corrosion inhibitor) in water. Largest deviations of the fits from their tables: density 0.065 %, heat
  capacity 0.25 %, viscosity 4.2 %, conductivity 0.41 %.
range: {T_min: 273.15 K, T_max: 373.15 K}
fraction: {basis: volume, x_min: 0.06, x_max: 0.5}

density:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 373.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1000.017, 56.40363, -34.75796, 245.1354, 591.7132, -4132.821]
        - [1, -27.2396, -18.03678, -1.65308, 73.87052, 182.0725, -920.2743]
        - [2, -6.339562, -1.358239, -21.47014, 126.7622, 738.7199, -2929.139]
        - [3, -0.7798304, -2.479873, -4.822674, -7.080567, 173.8029, -43.16941]
        - [4, -1.089132, -0.9626831, -7.512764, 14.99371, 310.4517, -825.8034]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.15 K
      T_high: 373.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 4130.965, -241.601, -474.5631, -2617.481, 4431.876, 41877.19]
        - [1, -4.85504, -196.417, 330.0323, 12395.03, -7102.854, -182172.8]
        - [2, 17.01597, 21.05934, -544.7096, -970.601, 9749.63, 18773.21]
        - [3, -5.476223, -92.63733, 70.91804, 6845.82, -280.2188, -103989.2]

viscosity:
  terms:
    - type: exp-power-series
      T0: 323.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -7.135794, 1.014256, 0.07045686, 16.83667, 5.498824, -219.0192]
        - [1, -0.01905355, -0.009793325, -0.008073301, 0.06249891, -0.238745, 0]
        - [2, 0.0001316928, 0.0001123657, -0.0001584877, -0.001723001, 0, 0]
        - [3, 6.997282e-7, -3.784445e-8, 4.535194e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 323.15 K
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5922224, -0.1432574, -0.03651358, -0.674159, 0.7657642, 6.861957]
        - [1, 0.001096118, -0.0002149736, -0.0007205974, -0.003460751, 0.00128605, 0]
        - [2, -5.332081e-6, 3.723734e-6, -1.322828e-5, 2.641374e-5, 0, 0]
        - [3, -1.305796e-8, -8.689582e-9, 2.34356e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.28
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.599998, -0.03282615, 0.003256194, -0.08908686, 0.1155931, 1.515601]

checks:
  - given: {T: 353 K, p: 2 MPa, fraction: 0.32}
    expect: {rho: 989.17005 kg/m3, h: 247169.14 J/kg, viscosity: 0.00053407052 Pa s, conductivity: 0.61383250 W/(m K)}
    source: CoolProp 8.1.0
