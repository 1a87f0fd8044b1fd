format: 1
kind: liquid
name: MMG2
formulation: incompressible
coolprop_name: MMG2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MMG2
notes: >-
  Magnesium chloride in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 243.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.205}

density:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 303.15 K
      x0: 0.1025
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1087.548, 911.0824, 773.0429, -4630.199, -43705.63, 437401.2]
        - [1, -4.16915, -19.66954, -275.6587, -2014.69, 33570.01, -1.93569]
        - [2, -1.712603, 6.368788, 15.08474, 291.6333, -0.0007929508, 0.8690791]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 243.15 K
      T_high: 303.15 K
      x0: 0.1025
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3554.575, -5860.666, 14454.07, -66786.64, -651817.6, 6000000]
        - [1, 54.46483, 701.2724, -8069.299, 9634.208, 264090, -0.6633683]
        - [2, -0.1917568, -62.9285, 1120.567, -4287.601, -0.004990353, 0.09328297]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      x0: 0.1025
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.855497, 5.414954, 16.97481, -146.5946, -767.4163, 14840]
        - [1, -0.03772996, -0.004688718, 0.3611074, -1.303658, -14.21, 0]
        - [2, 0.0002341888, -0.0003273495, -0.002250775, 0.01665, 0, 0]
        - [3, -2.876993e-15, -1.800887e-13, 2.18043e-12, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      x0: 0.1025
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5393056, -0.2399618, 0.1591276, -5.664203, -35.43441, 516.7999]
        - [1, 0.001742287, -0.0002432144, 0.004981236, -0.05980711, 0.004494295, 0]
        - [2, 3.063421e-7, 2.94195e-5, -0.0002586178, -0.0005891988, 0, 0]
        - [3, -2.650335e-14, 1.718798e-13, 1.332255e-12, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.1025
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.577747, -0.525528, -2.59446, -7.416437, 12.12678, 324.5001]

checks:
  - given: {T: 291 K, p: 2 MPa, fraction: 0.12}
    expect: {rho: 1101.4259 kg/m3, h: -5921.4903 J/kg, viscosity: 0.0017347576 Pa s, conductivity: 0.56640294 W/(m K)}
    source: CoolProp 8.1.0
