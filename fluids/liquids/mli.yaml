format: 1
kind: liquid
name: MLI
aliases: [lithium chloride solution, LiCl solution]
formulation: incompressible
coolprop_name: MLI
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MLI
notes: Lithium chloride in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.24}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.148
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1082.93548556, 735.088478477, -384.665383793, 2251.12880256, -11480.6744, -39740]
        - [1, 2.03212779302, -215.172487526, 966.840082681, -1893.751832, 7504, 0]
        - [2, -7.85360954543, 81.1399132775, -482.85970677, 770.28, 0, 0]
        - [3, 0.53242175, -15.838025, 83.3147, 2.27373675443e-13, -9.09494701773e-13, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.148
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3258.23334898, -6611.95418499, 14080.6658569, 44004.3087731, 365432.41, 405800]
        - [1, 276.779502349, 3375.46661304, -12657.8662937, -24226.06179, -250600, 0]
        - [2, 0.0611690875251, -148.422100907, 5035.928597, -20719.65, -2.91038304567e-11, 0]
        - [3, -0.29815275, 31.307325, -922.67, 7.27595761418e-12, 2.91038304567e-11, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 274.6395 K
      x0: 0.148
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.894755, 3.92, 3.32, 2.206, 174.5, 669.9]
        - [1, -0.03062, 0.006246, 0.00784, -0.6011, -7.094, 0]
        - [2, 0.000294, -0.0001752, -0.0031, 0.004023, 0, 0]
        - [3, -2.719e-6, 8.346e-6, 0.0001381, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 274.6395 K
      x0: 0.148
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5362, -0.1855, 0.1017, 0.7084, -12.73, -91.24]
        - [1, 0.001454, -0.001405, 0.006821, -0.07434, -0.3058, 0]
        - [2, -3.26e-8, -5.424e-7, -8.674e-5, 0.0006988, 0, 0]
        - [3, -1.42e-8, 9.821e-8, 1.095e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.148
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 249.86, -305.1, -1790, -2917, 57150, 275700]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.14}
    expect: {rho: 1081.1202 kg/m3, h: -26673.344 J/kg, viscosity: 0.0019991116 Pa s, conductivity: 0.55285536 W/(m K)}
    source: CoolProp 8.1.0
