format: 1
kind: liquid
name: ZFC
aliases: [Zitrec FC]
formulation: incompressible
coolprop_name: ZFC
source: Maker's data, Arteco (2010); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::ZFC
notes: >-
  Zitrec FC (propylene glycol) in water. Largest deviations of the fits from their tables: density 0.13 %, heat capacity
  0.13 %, viscosity 9.8 %, conductivity 0.24 %.
range: {T_min: 233.15 K, T_max: 373.15 K}
fraction: {basis: volume, x_min: 0.3, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 373.15 K
      x0: 0.45
      columns: [i, a0, a1, a2, a3]
      rows:
        - [0, 1029.55, 71.2198, -135.9023, 113.824]
        - [1, -38.41951, -15.77161, 96.23649, -1187.698]
        - [2, -7.215526, 11.29423, -40.97251, -49.11102]
        - [3, 0.1780926, -11.04197, 18.85747, 322.1161]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 373.15 K
      x0: 0.45
      columns: [i, a0, a1, a2, a3]
      rows:
        - [0, 3684.457, -2006.186, -1101.899, 9439.991]
        - [1, 202.4001, 1146.542, -76.61813, -18939.61]
        - [2, 13.75097, -414.3869, 140.8621, 12516.36]
        - [3, -6.591132, 237.1248, -41.39743, -7783.043]
        - [4, 3.17578, -52.32388, 51.71133, 1279.246]

viscosity:
  terms:
    - type: exp-power-series
      T0: 303.15 K
      x0: 0.45
      columns: [i, a0, a1, a2, a3]
      rows:
        - [0, -5.627093, 2.542102, 2.006041, 54.52566]
        - [1, -0.03607463, -0.04895733, -0.03202809, 0]
        - [2, 0.0003340331, 0.0005712186, 0, 0]
        - [3, -1.935545e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 303.15 K
      x0: 0.45
      columns: [i, a0, a1, a2, a3]
      rows:
        - [0, 0.3990549, -0.4101994, 0.1800441, 0.01724997]
        - [1, -9.525483e-5, -0.002928935, 0.0023867, 0]
        - [2, -2.598059e-8, 4.408053e-6, 0, 0]
        - [3, 2.434114e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.45
      columns: [i, a0, a1, a2, a3]
      rows:
        - [0, 5.498963, -0.524791, -1.434348, -3.555129]

checks:
  - given: {T: 345 K, p: 2 MPa, fraction: 0.48}
    expect: {rho: 1010.4391 kg/m3, h: 191978.10 J/kg, viscosity: 0.0012982071 Pa s, conductivity: 0.38130787 W/(m K)}
    source: CoolProp 8.1.0
