format: 1
kind: liquid
name: MMA
aliases: [methanol solution]
formulation: incompressible
coolprop_name: MMA
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MMA
notes: Methanol in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.305128
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 963.853248813, -39.3984042669, -273.378730443, -215.938287463, 937.050675, -772.7]
        - [1, -18.2936165345, -174.061125502, 279.512987091, 202.60873717, -927.5, 0]
        - [2, -5.61334736173, 35.3138965536, -77.424318615, 3.56475, 0, 0]
        - [3, 0.02570785, -2.79888, 12.94825, -5.68434188608e-14, 1.13686837722e-13, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.305128
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3449.30566755, -3029.12011454, 5244.70769162, -4686.46491252, -39766.01907, 64330]
        - [1, 709.021543618, 2116.71324489, -9687.36527749, -260.4151914, 51611, 0]
        - [2, -111.776888265, -33.45712993, 759.6291591, -1913.695, 3.63797880709e-12, 0]
        - [3, -37.64425, -147.3185, 571.095, 4.54747350886e-13, -7.27595761418e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 276.6859 K
      x0: 0.305128
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.754755, 0.5448, -5.552, 3.038, 6.669, -8.472]
        - [1, -0.03866, 0.01008, 0.08384, -0.07435, -0.09105, 0]
        - [2, 0.0002779, -0.0002809, -0.0003997, 0.0007442, 0, 0]
        - [3, -1.543e-6, 9.811e-7, -3.466e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 276.6859 K
      x0: 0.305128
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4175, -0.4421, 0.2044, 0.2943, -0.08666, -2.033]
        - [1, 0.0007271, -0.002952, 0.003413, -0.0009646, -4.573e-5, 0]
        - [2, 2.823e-7, 7.336e-6, -3.665e-5, 3.174e-5, 0, 0]
        - [3, 9.718e-9, 4.328e-8, -2.791e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.305128
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 246.86, -118.7, -121.8, -68.23, 12.97, 236.3]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.36}
    expect: {rho: 945.90946 kg/m3, h: -29864.017 J/kg, viscosity: 0.0023847850 Pa s, conductivity: 0.39873245 W/(m K)}
    source: CoolProp 8.1.0
