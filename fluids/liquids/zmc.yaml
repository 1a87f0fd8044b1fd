format: 1
kind: liquid
name: ZMC
aliases: [Zitrec MC]
formulation: incompressible
coolprop_name: ZMC
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZMC
notes: >-
  Zitrec MC (ethylene glycol) in water. Largest deviations of the fits from their tables: density 0.016 %, heat capacity
  0.47 %, viscosity 6.3 %, conductivity 0.6 %.
range: {T_min: 223.15 K, T_max: 383.15 K}
fraction: {basis: volume, x_min: 0.3, x_max: 0.7}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 383.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 1058.2629536, 128.2860176, -74.8936936, 2.395204, 106.6566]
        - [1, -48.0238711268, -35.3136787712, 48.145336, -30.146512, 0]
        - [2, -4.4590464, 11.1330176, -14.0110336, 0, 0]
        - [3, 0.00074429107201, -0.0344555904, -2.13162820728e-14, 7.9936057773e-15, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 383.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 3296.034928, -1893.322096, 5639.522728, -4349.569, -79796.45]
        - [1, 430.77092416, 407.95675456, -2419.9992, 3494.156, 0]
        - [2, -75.019072, 46.675904, 237.753728, -4.54747350886e-13, 0]
        - [3, -2.48198528, 7.82481152, 1.36424205266e-12, -9.09494701773e-13, 0]

viscosity:
  # Above this the fit rises with T, by up to 6 %.
  T_max: 371 K
  terms:
    - type: exp-power-series
      T0: 303.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -5.72494, 2.925573, 1.135288, 0.7891747, -24.19532]
        - [1, -0.03440952, -0.03984102, -0.008431789, 0.04516405, 0]
        - [2, 0.0001685851, 8.61505e-5, 0.0001448975, 0, 0]
        - [3, 5.240165e-7, 3.070892e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 303.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.4137041, -0.2828833, 0.00207399, -0.3173044, 4.202929]
        - [1, -0.0002738015, -0.002643358, 0.004068416, 0.002454691, 0]
        - [2, -3.557609e-7, 4.990185e-6, 7.750234e-6, 0, 0]
        - [3, 7.704094e-11, -2.547467e-10, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 5.464044, -0.5105012, -0.5363333, -0.249623, 0.1538631]

checks:
  - given: {T: 310 K, p: 2 MPa, fraction: 0.54}
    expect: {rho: 1063.0255 kg/m3, h: 56927.231 J/kg, viscosity: 0.0028957377 Pa s, conductivity: 0.39982166 W/(m K)}
    source: CoolProp 8.1.0
