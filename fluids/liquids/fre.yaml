format: 1
kind: liquid
name: FRE
aliases: [Freezium]
formulation: incompressible
coolprop_name: FRE
source: Maker's data, Kemira (1998); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::FRE
notes: Freezium (potassium formate) in water.
range: {T_min: 233.0 K, T_max: 313.0 K}
fraction: {basis: mass, x_min: 0.19, x_max: 0.5}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.0 K
      T_high: 313.0 K
      x0: 0
      columns: [i, a0, a1, a2]
      rows:
        - [0, 1015.06, 462, 406]
        - [1, -16, -4.4408920985e-15, 1.33226762955e-14]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.0 K
      T_high: 313.0 K
      x0: 0
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 4150.111, -3737.738, 1691.982, -538.2474, 162.7193, -46.17142]
        - [1, 0.3431722, 246.4078, 35.18168, -106.993, 157.9198, -90.84169]

viscosity:
  terms:
    - type: exp-power-series
      T0: 273.15 K
      x0: 0
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.155988, -1.157552, 5.506667, -0.1734136, 0.03517942, -0.00148433]
        - [1, -0.02940677, 0.0001802979, 7.301947e-5, -0.0001058426, 3.461983e-5, 0]
        - [2, 0.0002578126, 6.494245e-8, 2.356801e-8, -4.428143e-8, 0, 0]
        - [3, -2.058502e-6, -3.918917e-11, 6.410905e-11, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      x0: 0
      columns: [i, a0, a1]
      rows:
        - [0, 0.55, -0.15]
        - [1, 0.0018, -0.0016]

freezing_point:
  terms:
    - type: power-series
      x0: 0
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 305.3914, -572.5104, 3526.758, -12337.79, 20948.09, -14511.82]

checks:
  - given: {T: 297 K, p: 2 MPa, fraction: 0.38}
    expect: {rho: 1239.6464 kg/m3, h: 12936.492 J/kg, viscosity: 0.0016776883 Pa s, conductivity: 0.52142920 W/(m K)}
    source: CoolProp 8.1.0
