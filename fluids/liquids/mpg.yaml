format: 1
kind: liquid
name: MPG
aliases: [propylene glycol solution, monopropylene glycol solution]
formulation: incompressible
coolprop_name: MPG
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MPG
notes: Propylene glycol (antifreeze) in water.
range: {T_min: 173.15 K, T_max: 373.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 373.15 K
      x0: 0.307031
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1012.41987265, 147.641322707, -75.9446566007, -291.082831678, -40.4548657, 234.2]
        - [1, -22.194239736, -145.130194769, 89.4396573787, 329.8364105, -222.1, 0]
        - [2, -19.938712015, 34.294087035, -36.65348312, -35.875, -1.42108547152e-14, 0]
        - [3, 3.3675, -3.3575, 8.44, -5.68434188608e-14, 4.61852778244e-14, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 373.15 K
      x0: 0.307031
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3789.0748121, -1578.67382136, -664.859157443, -2451.31216822, 7333.737205, -4959]
        - [1, 269.700411316, 701.084538027, -1189.62430707, 5031.7897, -7135, 0]
        - [2, -3.23175516, -98.4330489, 822.4341315, -1475, 4.54747350886e-13, 0]
        - [3, -2.58, 38.05, -121.75, -9.09494701773e-13, 9.09494701773e-13, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 305.8583 K
      x0: 0.307031
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.224055, 3.328, 0.5453, -3.9, -1.587, 35.64]
        - [1, -0.03045, -0.03984, -0.00086, 0.1054, 0.04475, 0]
        - [2, 0.0002525, 0.0004332, -0.0001593, -0.001589, 0, 0]
        - [3, -1.399e-6, -1.86e-6, -4.465e-7, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 305.8583 K
      x0: 0.307031
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4513, -0.4795, 0.2076, -0.09083, -0.05952, 0.2104]
        - [1, 0.0007955, -0.001678, 0.001563, -0.002518, -0.003605, 0]
        - [2, 3.482e-8, 8.941e-6, -4.615e-5, 6.543e-5, 0, 0]
        - [3, -5.966e-9, 1.493e-8, 9.897e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.307031
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 259.9, -66.31, -109.4, -228.3, -340.9, 146.5]

checks:
  - given: {T: 333 K, p: 2 MPa, fraction: 0.36}
    expect: {rho: 1004.4341 kg/m3, h: 154064.56 J/kg, viscosity: 0.0011618395 Pa s, conductivity: 0.44594525 W/(m K)}
    source: CoolProp 8.1.0
