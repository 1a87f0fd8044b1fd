format: 1
kind: liquid
name: MKA
aliases: [potassium acetate solution]
formulation: incompressible
coolprop_name: MKA
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MKA
notes: Potassium acetate in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.45}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.256757
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1142.08382077, 617.475954392, -15.4061077723, -1407.99259028, 849.9068246, 22850]
        - [1, -12.2788129538, -66.6919884859, 237.783918081, -8.95823194, 162.54, 0]
        - [2, -6.08561736598, 5.3555008297, -93.4493294035, 31.9235, 0, 0]
        - [3, 0.36057875, 0.440755, 20.862975, -1.13686837722e-13, 0, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.256757
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3239.92386625, -3238.55342682, 3820.95959339, -14488.001509, 35687.62101, -4612]
        - [1, 159.095337643, 670.061655683, -5168.83424, 18959.362226, -36351, 0]
        - [2, -16.1037317802, -195.578569375, 2811.09342909, -7318.15, 0, 0]
        - [3, 3.7361275, 96.46875, -622.63075, -2.72848410532e-12, 7.27595761418e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 279.9257 K
      x0: 0.256757
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.865755, 3.405, 5.017, 5.637, -29.22, -79.6]
        - [1, -0.03071, -0.01511, -0.07779, 0.02534, 0.4601, 0]
        - [2, 0.0002819, 0.0001172, 0.0009125, 0.001596, 0, 0]
        - [3, -2.19e-6, -2.379e-6, -1.888e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 279.9257 K
      x0: 0.256757
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4958, -0.2931, 0.1032, -0.2024, -0.2371, 5.515]
        - [1, 0.00134, -0.001477, -0.002396, -0.005541, 0.05573, 0]
        - [2, 6.837e-8, 4.659e-6, -4.352e-5, 8.984e-5, 0, 0]
        - [3, 2.637e-9, 2.886e-8, -2.23e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.256757
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 256.11, -122.8, -386.2, -457.1, 2969, 8690]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.27}
    expect: {rho: 1143.7833 kg/m3, h: -25440.904 J/kg, viscosity: 0.0025550729 Pa s, conductivity: 0.49863777 W/(m K)}
    source: CoolProp 8.1.0
