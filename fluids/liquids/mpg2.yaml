format: 1
kind: liquid
name: MPG2
formulation: incompressible
coolprop_name: MPG2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MPG2
notes: >-
  Propylene glycol (antifreeze) in water. Largest deviations of the fits from their tables: density under 0.01 %, heat
  capacity under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 228.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0.15, x_max: 0.57}

density:
  terms:
    - type: chebyshev-series
      T_low: 228.15 K
      T_high: 313.15 K
      x0: 0.36
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1036.049, 115.8167, -172.6492, 117.087, 1100.783, -6033.003]
        - [1, -15.30741, -65.54057, 159.4965, 91.02202, -1238.876, 0.005376603]
        - [2, -3.178567, 12.97766, -49.05161, -27.32843, 0.000601578, -0.003248846]
        - [3, 0.05883458, -2.534108, 22.1277, -0.000111686, -0.0002131175, 0.002338896]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 228.15 K
      T_high: 313.15 K
      x0: 0.36
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3821.248, -2010.675, -1849.511, 9056.622, 7505.399, -106799.9]
        - [1, 16.9027, 620.9666, -99.23164, -1868.649, -384.5676, -0.1724192]
        - [2, 20.5849, -137.3151, 79.81029, 1161.418, -0.04154534, 0.1213352]
        - [3, -0.9126129, 17.62833, -60.41528, 0.0002223652, 0.02383105, -0.06662622]
        - [4, -9.10914e-7, -2.077568e-5, 0.0003062857, 9.067784e-5, -0.009768478, 0.02416548]
        - [5, 3.357558e-7, 6.293174e-6, -8.751463e-5, -0.0001031669, 0.002632107, -0.00472258]

viscosity:
  terms:
    - type: exp-power-series
      T0: 270.65 K
      x0: 0.36
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -4.519264, 5.137488, -1.330753, -5.819563, 38.6891, 109.2]
        - [1, -0.05858686, -0.06918172, 0.1133354, 0.003009531, -1.43, 0]
        - [2, 0.000638754, 0.0005412841, -0.004588068, -0.001212, 0, 0]
        - [3, -5.369558e-6, 3.294494e-7, 8.562e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 270.65 K
      x0: 0.36
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4017953, -0.3947097, 0.2673757, -0.6062051, -3.928354, 12.9]
        - [1, 0.0006835028, -0.001656349, 0.002689752, -0.01022471, 0.01437, 0]
        - [2, -3.579661e-7, 5.710679e-6, -7.138804e-5, 0.0003005, 0, 0]
        - [3, 3.744296e-9, -2.305978e-7, 1.271e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.36
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.544413, -0.3076637, -0.6770462, -2.554765, -2.692079, 14.8394]

checks:
  - given: {T: 296 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1030.6717 kg/m3, h: 12246.191 J/kg, viscosity: 0.0039565756 Pa s, conductivity: 0.40192745 W/(m K)}
    source: CoolProp 8.1.0
