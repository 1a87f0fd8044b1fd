format: 1
kind: liquid
name: VKC
formulation: incompressible
coolprop_name: VKC
source: VDI Heat Atlas (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::VKC
notes: >-
  Potassium carbonate in water. It differs from MKC by up to 4 % in density and 66 % in viscosity. Largest deviations of
  the fits from their tables: density 0.084 %, heat capacity 0.16 %, viscosity 1.1 %, conductivity 0.51 %.
range: {T_min: 238.15 K, T_max: 293.15 K}
fraction: {basis: mass, x_min: 0.128, x_max: 0.389}

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 293.15 K
      x0: 0.2585
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1292.815, 915.7361, 1928.428, -6008.391, -131036.5, 706616.4]
        - [1, -13.63921, 6.331868, -149.1808, 548.7488, 5870.459, -39892.73]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 293.15 K
      x0: 0.2585
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 2932.322, -2544.855, -1879.6, -10806.37, 562752.9, -1750500]
        - [1, 61.77853, -76.4671, -3585.784, 38592.12, 191381.6, -1988311]

viscosity:
  terms:
    - type: exp-power-series
      T0: 265.65 K
      x0: 0.2585
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.098973, 5.275615, 9.249411, 18.43127, -334.6576, -1026.929]
        - [1, -0.04381355, -0.06522737, 0.09562118, 0.2380913, 3.770501, 0]
        - [2, 5.446377e-5, 0.001490933, -0.003422752, -0.004260044, 0, 0]
        - [3, 2.748128e-6, -2.833235e-5, -7.701724e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 265.65 K
      x0: 0.2585
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5170635, -0.1195786, -0.4369822, -3.249712, 5.810084, 147.9467]
        - [1, 0.001715279, -0.004078865, 0.02189527, 0.1149062, -0.7207127, 0]
        - [2, -5.713916e-6, 8.96222e-5, 5.774256e-5, -0.003072149, 0, 0]
        - [3, 1.727056e-7, -1.231932e-6, -3.941525e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.2585
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.558098, -0.3735232, -1.57162, -6.534489, 3.112929, 104.5216]

checks:
  - given: {T: 282 K, p: 2 MPa, fraction: 0.28}
    expect: {rho: 1305.2450 kg/m3, h: -31299.528 J/kg, viscosity: 0.0033870926 Pa s, conductivity: 0.54067054 W/(m K)}
    source: CoolProp 8.1.0
