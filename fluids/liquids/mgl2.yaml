format: 1
kind: liquid
name: MGL2
formulation: incompressible
coolprop_name: MGL2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MGL2
notes: >-
  Glycerol in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity under 0.01 %,
  viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 233.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0.195, x_max: 0.63}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 313.15 K
      x0: 0.4125
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1108.526, 311.0456, -44.74489, -1044.988, 1501.623, 12240]
        - [1, -13.0859, -44.63135, -3.358168, 283.6887, -44.59803, -0.005992702]
        - [2, -2.353669, 14.66955, 0.03885119, -203.6001, -0.001243336, 0.003185265]
        - [3, 0.346993, -1.065858, 7.380772, -2.112406e-6, 0.0006165543, -0.0007392785]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 313.15 K
      x0: 0.4125
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3319.578, -2445.652, 1707.157, 1298.459, -26859.87, 26249.99]
        - [1, 205.4949, 799.1608, -2228.002, -3063.29, 31324, 0.01274124]
        - [2, -2.958686, -15.77433, 201.2204, -340.1596, 0.0005365364, -0.007241168]
        - [3, 1.923305, 8.165967, -92.92799, -0.0002134993, -0.0003469006, 0.003298273]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      x0: 0.4125
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -4.774244, 5.610696, 3.23687, -22.16118, 51.78803, 412.3]
        - [1, -0.04592118, -0.05315955, 0.04008, 0.0258668, -2.797, 0]
        - [2, 0.0004778308, 0.0005314097, -0.001531683, 0.004048, 0, 0]
        - [3, -4.682595e-6, -5.75002e-6, 7.788e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      x0: 0.4125
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4291509, -0.3082795, 0.1531242, 0.001994135, -1.988858, 0.6019004]
        - [1, 0.0008501494, -0.002152375, 0.001947581, 0.006002253, -0.03081, 0]
        - [2, 4.891674e-7, 1.836798e-6, 2.121903e-5, -4.281999e-5, 0, 0]
        - [3, -1.790126e-8, 1.545115e-7, -1.729002e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.4125
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.548673, -0.2738275, -0.4186118, -0.6690283, -3.546883, -9.146761]

checks:
  - given: {T: 297 K, p: 2 MPa, fraction: 0.46}
    expect: {rho: 1114.2358 kg/m3, h: 14338.348 J/kg, viscosity: 0.0043550819 Pa s, conductivity: 0.43300136 W/(m K)}
    source: CoolProp 8.1.0
