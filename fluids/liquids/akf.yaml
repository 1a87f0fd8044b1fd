format: 1
kind: liquid
name: AKF
aliases: [Antifrogen KF]
formulation: incompressible
coolprop_name: AKF
source: Maker's data, Clariant (2000); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AKF
notes: >-
  Antifrogen KF (potassium formate) in water. Largest deviations of the fits from their tables: density 0.047 %, heat
  capacity 0.21 %, viscosity 30 %, conductivity 0.12 %.
range: {T_min: 233.15 K, T_max: 323.15 K}
fraction: {basis: volume, x_min: 0.4, x_max: 1}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 323.15 K
      x0: 0.7
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1263.646, 311.6443, -48.89823, 221.9492, 203.715, 186.64]
        - [1, -18.80111, -11.37586, -1.411017, 62.90955, 0.8532051, -544.1321]
        - [2, -0.1588935, 0.9411108, 1.116684, -27.01234, -6.65038, 173.355]
        - [3, -0.8899169, -1.499466, -1.307062, 24.13159, 8.835992, -151.6088]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 323.15 K
      x0: 0.7
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 2866.733, -1200.97, 1012.298, 3286.223, -3889.489, -19029.13]
        - [1, 59.81232, -90.35199, -321.9509, 927.4108, 1413.844, -4699.442]

viscosity:
  terms:
    - type: exp-power-series
      T0: 278.15 K
      x0: 0.7
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.82249, 1.366171, 0.563719, 0.5387414, 1.544313, 2.501283]
        - [1, -0.02390904, -0.008583916, 0.002513363, 0.03476283, -0.02378238, 0]
        - [2, 0.0001669641, -0.0005076385, 0.001097073, -0.0009647047, 0, 0]
        - [3, -6.714242e-6, 5.302231e-6, -3.467989e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 278.15 K
      x0: 0.7
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5030335, -0.1181244, 0.01226043, -0.04815543, -0.06864346, -0.269198]
        - [1, 0.0009822309, -0.0005709125, 0.0004631874, -0.001211066, -0.003382793, 0]
        - [2, 8.303214e-8, -4.469422e-7, 5.512794e-8, -1.551464e-5, 0, 0]
        - [3, -4.129921e-9, 1.035664e-8, 4.485478e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.7
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.491549, -0.2563759, -0.1725168, -0.2068954, -0.1889326, 0.004414577]

checks:
  - given: {T: 305 K, p: 2 MPa, fraction: 0.76}
    expect: {rho: 1271.5499 kg/m3, h: 34787.212 J/kg, viscosity: 0.0016305797 Pa s, conductivity: 0.52144187 W/(m K)}
    source: CoolProp 8.1.0
