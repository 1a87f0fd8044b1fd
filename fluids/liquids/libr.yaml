format: 1
kind: liquid
name: LiBr
aliases: [lithium bromide solution]
formulation: incompressible
coolprop_name: LiBr
source: >-
  Pátek and Klomfar, Int. J. Refrig. 29 (2006) 566; Flessner (2023); Lee et al. (1990); DiGuilio et al. (1990); IAPWS
  SR6 (2011). The coefficients are those of CoolProp 8.1.0, INCOMP::LiBr
notes: >-
  Lithium bromide (absorption chillers) in water. There is no heat of mixing, so h and s do not serve for a balance
  across concentrations, as in an absorber. The density rises with T by up to 0.1 % below 286 K.
range:
  T_min: 273.0 K
  # The fits are stated up to 500 K, but at x = 0.7 the density rises with T from 443 K, by 22 kg/m3.
  T_max: 440 K
fraction:
  basis: mass
  x_min: 0
  # The fits are stated up to 0.75, where the density rises with T from 408 K, and the line of crystallization is
  # unknown.
  x_max: 0.7

density:
  terms:
    - type: chebyshev-series
      T_low: 273.0 K
      T_high: 500.0 K
      x0: 0.375
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1287.078, 1299.752, 1282.927, 1253.149, 1430.407, 1314.991]
        - [1, -84.67497, 44.65913, 185.3831, 364.0812, 1048.4, 1590.748]
        - [2, -13.01393, 24.19095, 64.40934, 115.3566, 313.1045, 467.7144]
        - [3, 2.820345, 7.919608, 13.3357, 20.26088, 47.65213, 67.76745]
        - [4, -0.7067611, 0.1907477, 1.184915, 2.49123, 7.03653, 10.41814]
        - [5, 0.1868563, 0.1610025, 0.1146726, 0.05326235, 0.03427507, -0.006376552]
        - [6, -0.07375081, -0.05500198, -0.008282627, 0.2356224, 0.107203, -0.8840676]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 273.0 K
      T_high: 500.0 K
      x0: 0.375
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 2639.929, -3660.536, 3471.154, -1448.521, -12074.2, 1620.757]
        - [1, 226.4052, 45.21468, -193.4452, -642.4429, 1483.38, 4640.706]
        - [2, -7.015469, -254.6104, 274.9605, 526.7461, -1098.305, -3433.496]
        - [3, 57.02731, 69.83367, -260.5205, -372.742, 758.1072, 2324.108]
        - [4, -26.9918, -48.73572, 196.7373, 235.0439, -483.513, -1445.729]
        - [5, 17.39861, 23.09515, -133.3113, -139.3675, 295.0307, 859.0897]
        - [6, -10.29849, -10.49643, 81.37412, 77.08804, -168.6406, -479.8452]
        - [7, 5.328969, 4.792738, -44.48612, -39.11481, 88.50952, 246.3059]
        - [8, -2.776906, -2.110646, 23.8124, 19.62081, -46.01401, -125.5294]

viscosity:
  terms:
    - type: exp-power-series
      T0: 386.5 K
      x0: 0.375
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -7.38195, 3.159318, 5.505102, 4.292124, 4.327357, 51.53953]
        - [1, -0.006190328, -0.01229617, -0.02531115, -0.002014936, -0.2075512, 0]
        - [2, 3.592471e-5, -5.301276e-5, 0.0001867823, 0.0006810235, 0, 0]
        - [3, -3.115197e-7, 3.992057e-7, 1.665739e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 386.5 K
      x0: 0.375
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5633603, -0.378496, -0.3048739, 0.06017007, 0.6802868, -1.154208]
        - [1, 0.0003887354, 0.000840588, -0.002184684, -0.005302596, 0.008114331, 0]
        - [2, -4.951653e-6, 1.549284e-5, 6.001055e-6, -8.309888e-5, 0, 0]
        - [3, 1.373162e-10, -1.98706e-8, 9.23897e-8, 0, 0, 0]

vapor_pressure:
  terms:
    - type: exp-power-series
      T0: 386.5 K
      x0: 0.375
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 11.52444, -3.377036, -11.02726, -15.15936, 16.7988, 49.14147]
        - [1, 0.03339003, 0.01034649, 0.05967655, 0.02264936, -0.2192613, 0]
        - [2, -0.00010791, -2.742834e-5, -9.951966e-5, -5.303812e-5, 0, 0]
        - [3, 3.082839e-7, 5.253052e-8, 2.549296e-7, 0, 0, 0]

freezing_point:
  source: >-
    Where the salt crystallizes: a fit, attributed to Albers, to D. A. Boryta, J. Chem. Eng. Data 15 (1970) 142. It is
    second-hand, was not compared with the paper, and is not CoolProp's
  x_min: 0.57
  unit: degC
  terms:
    - type: expression
      formula: a * ((x - 0.64794) / 0.044858)^i
      columns: [i, a]
      rows:
        - [0, 42.90198341384762]
        - [1, 34.6751089065103]
        - [2, 31.30778644395644]
        - [3, 2.99859601946791]
        - [4, -19.3678132438454]
        - [5, -4.88856108511827]
        - [6, 4.61433775768846]
        - [7, 1.80636830673333]

checks:
  - given: {T: 455 K, p: 2 MPa, fraction: 0.42}
    expect: {rho: 1299.3758 kg/m3, h: 401246.94 J/kg, viscosity: 0.00048684395 Pa s, conductivity: 0.55447959 W/(m K)}
    source: CoolProp 8.1.0
