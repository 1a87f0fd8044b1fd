format: 1
kind: liquid
name: ZLC
aliases: [Zitrec LC]
formulation: incompressible
coolprop_name: ZLC
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZLC
notes: >-
  Zitrec LC (propylene glycol) in water. Largest deviations of the fits from their tables: density under 0.01 %, heat
  capacity 0.13 %, viscosity 31 %, conductivity 0.29 %.
range: {T_min: 223.15 K, T_max: 373.15 K}
fraction: {basis: volume, x_min: 0.3, x_max: 0.7}

density:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 373.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 1025.754, 68.62934, 783.3946, -53.3391, -17081.95]
        - [1, -39.03376, -60.88467, -1079.449, 127.321, 21566.16]
        - [2, -12.62498, 16.94422, 1073.573, -9.04486, -20760.9]
        - [3, 3.269777, -5.232061, -393.2472, 33.28627, 7288.257]
        - [4, -1.881143, -0.0479577, 250.1829, 17.26983, -4794.131]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 223.15 K
      T_high: 373.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 3562.627, -2119.073, 1846.446, 4214.248, -56446.13]
        - [1, 278.5897, 1078.546, -5660.998, -8145.919, 106366.8]
        - [2, -7.163936, -324.4462, 3819.886, 4669.168, -72594.49]
        - [3, 4.555417, 163.2974, -2037.859, -2542.654, 39408.37]
        - [4, 1.118518, -37.59425, 372.4917, 375.3292, -6351.683]

viscosity:
  # Above this the fit rises with T, by up to 19 %.
  T_max: 358 K
  terms:
    - type: exp-power-series
      T0: 298.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, -5.323107, 3.91034, 13.97248, 57.8113, -63.38442]
        - [1, -0.04323086, -0.09673321, -0.2955885, -0.9802258, 0]
        - [2, 0.0004048592, 3.843e-5, 0.00168483, 0, 0]
        - [3, -1.600896e-6, 1.86083e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 298.15 K
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 0.3799425, -0.3784546, 0.1897739, 0.03973191, 0.05995334]
        - [1, -0.0002398342, -0.002678882, 0.00315829, 0.001192147, 0]
        - [2, -8.488945e-9, 4.392982e-6, -1.851867e-5, 0, 0]
        - [3, 2.424424e-8, -2.293396e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.5
      columns: [i, a0, a1, a2, a3, a4]
      rows:
        - [0, 5.479597, -0.6226581, -1.302094, -1.718453, -1.393825]

checks:
  - given: {T: 310 K, p: 2 MPa, fraction: 0.54}
    expect: {rho: 1030.3336 kg/m3, h: 60563.483 J/kg, viscosity: 0.0035201054 Pa s, conductivity: 0.36111775 W/(m K)}
    source: CoolProp 8.1.0
