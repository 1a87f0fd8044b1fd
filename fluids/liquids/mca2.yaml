format: 1
kind: liquid
name: MCA2
formulation: incompressible
coolprop_name: MCA2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MCA2
notes: >-
  Calcium chloride in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity under
  0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 229.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0.09, x_max: 0.294}

density:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 303.15 K
      x0: 0.192
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1176.052, 1044.488, 831.4428, -10799.94, 6809.391, 601492.4]
        - [1, -7.138774, -59.77017, -691.0076, 4868.434, -10867.1, 12.2156]
        - [2, -3.735892, 9.389488, 413.5891, -2647.57, 0.1108307, -6.176936]
        - [3, 0.5946966, -1.701013, -13.44796, -0.01978975, -0.0427056, 1.62821]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 303.15 K
      x0: 0.192
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3060.199, -4478.034, 9592.826, 23723.45, 67266.66, -1422994]
        - [1, 117.4171, 164.0044, -3154.007, -9994.012, -12413.43, -10.83499]
        - [2, -10.4658, -23.29598, 1176.255, 5814.747, -0.04173673, 6.083413]
        - [3, 0.1739279, -2.35495, 103.1419, 0.02923369, 0.02067656, -2.2337]

viscosity:
  terms:
    - type: exp-power-series
      T0: 266.15 K
      x0: 0.192
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.575889, 4.366186, 8.330385, 15.84539, 182.1609, -124]
        - [1, -0.03153334, 0.01181036, 0.07616519, -2.135506, -12.97, 0]
        - [2, 0.0002026017, 0.0008566798, -0.002196179, 0.03177, 0, 0]
        - [3, -1.014076e-6, -1.806105e-5, 9.953e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 266.15 K
      x0: 0.192
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5353256, -0.09901893, 0.3060594, -4.618248, -37.9404, 410.4]
        - [1, 0.001465756, -0.0002425217, -0.006771097, -0.06554803, 0.7268999, 0]
        - [2, 1.968134e-6, -2.502916e-5, -8.610123e-5, 0.001223, 0, 0]
        - [3, -4.236196e-8, 2.597821e-7, 2.433e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.192
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.545838, -0.6342563, -2.183514, -9.175102, -113.935, -575.0079]

checks:
  - given: {T: 288 K, p: 2 MPa, fraction: 0.21}
    expect: {rho: 1190.6065 kg/m3, h: -14343.821 J/kg, viscosity: 0.0022690261 Pa s, conductivity: 0.56581877 W/(m K)}
    source: CoolProp 8.1.0
