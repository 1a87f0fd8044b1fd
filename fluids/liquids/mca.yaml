format: 1
kind: liquid
name: MCA
aliases: [calcium chloride solution, CaCl2 solution]
formulation: incompressible
coolprop_name: MCA
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MCA
notes: Calcium chloride in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.3}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.187414
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1232.9583429, 317.493173607, 1646.84016923, 5669.12797084, -21317.75711, -18110]
        - [1, -106.861018508, 1037.05471322, -1922.1455054, -5084.297988, 44961, 0]
        - [2, 48.4148797545, -594.715135175, 94.90086074, 4424.7, 0, 0]
        - [3, -16.043825, 142.77375, 239.071, 4.54747350886e-13, -7.27595761418e-12, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.187414
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 2971.30179628, -5374.81964673, 23316.5430072, 28232.1372582, -97997.43222, -667400]
        - [1, 271.995648529, 1378.83190385, -20759.4779093, -15346.502654, -68278, 0]
        - [2, -34.8927146747, -553.000666267, 8153.21108455, 12428.85, -7.27595761418e-12, 0]
        - [3, -1.0572975, 80.14195, -796.6175, 3.63797880709e-12, 1.45519152284e-11, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 280.6757 K
      x0: 0.187414
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.013855, 4.389, 9.121, 1.963, 29.97, 343.5]
        - [1, -0.02647, 0.02102, 0.03993, -0.4892, -3.631, 0]
        - [2, 0.0001718, -8.688e-5, 0.003785, 1.526e-5, 0, 0]
        - [3, -7.918e-7, -4.353e-6, -9.979e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 280.6757 K
      x0: 0.187414
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.558, -0.115, -0.1784, -0.4415, 4.699, 29.29]
        - [1, 0.00146, -0.001008, 0.003496, -0.003462, 0.06179, 0]
        - [2, 3.861e-7, -6.54e-6, -4.84e-5, 0.0003922, 0, 0]
        - [3, 1.307e-8, 4.728e-8, -2.011e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.187414
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 256.94, -155.5, -549.6, -2624, -17260, -44940]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.18}
    expect: {rho: 1163.1267 kg/m3, h: -24414.836 J/kg, viscosity: 0.0021167877 Pa s, conductivity: 0.56519872 W/(m K)}
    source: CoolProp 8.1.0
