format: 1
kind: liquid
name: AEG
formulation: incompressible
coolprop_name: AEG
source: >-
  ASHRAE Handbook, Fundamentals (2001); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AEG
notes: >-
  Ethylene glycol (antifreeze) in water. Largest deviations of the fits from their tables: density 0.027 %, heat
  capacity 0.016 %, viscosity 9.7 %, conductivity 0.15 %.
range: {T_min: 238.15 K, T_max: 373.15 K}
fraction:
  basis: volume
  x_min: 0.1
  x_max: 0.6
  from_other_basis:
    - type: power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3256146, 0.9786794, 0.1492694, 0.03635665, -0.3467691, -1.011665]

density:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1041.796, 140.4059, -48.62633, 73.44302, 55.70344, -733.6358]
        - [1, -30.41153, -20.00826, -2.567244, -8.328306, -9.565271, 108.2504]
        - [2, -5.540688, -0.0365839, -0.1091019, 2.974727, 4.598147, -50.53111]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 238.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3596.512, -1706.547, -442.0294, -572.3747, -740.3523, 8097.999]
        - [1, 209.0585, 348.5157, -47.5942, 157.4741, 9.862654, -1423.807]

viscosity:
  terms:
    - type: exp-power-series
      T0: 305.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.319551, 2.881296, 0.8374394, -19.29626, -13.10981, 252.8586]
        - [1, -0.02410848, -0.01593008, -0.006961209, -0.06322254, -0.2651482, 0]
        - [2, 0.0001764482, 0.0001708786, -0.0004014337, -0.00024771, 0, 0]
        - [3, -1.315418e-6, -1.745316e-6, 9.973463e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 305.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4453745, -0.4067857, 0.2325883, -0.1569133, -0.1074279, 1.192263]
        - [1, 0.0008706814, -0.001560464, 0.000790936, -2.926925e-5, -0.0002372089, 0]
        - [2, -5.352757e-6, 1.082907e-5, -6.117302e-6, 5.716025e-6, 0, 0]
        - [3, -1.560761e-10, -6.139943e-9, 3.179827e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.534468, -0.3574293, -0.6535113, -0.9039166, 1.048048, 4.622116]

checks:
  - given: {T: 346 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1031.5036 kg/m3, h: 189395.61 J/kg, viscosity: 0.00093700956 Pa s, conductivity: 0.44977778 W/(m K)}
    source: CoolProp 8.1.0
