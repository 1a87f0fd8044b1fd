format: 1
kind: liquid
name: MKC
aliases: [potassium carbonate solution, K2CO3 solution]
formulation: incompressible
coolprop_name: MKC
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MKC
notes: Potassium carbonate in water.
range: {T_min: 173.15 K, T_max: 313.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.4}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.220833
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1207.76341546, 1147.23184163, 149.214339284, 668.893550918, -2362.838776, 2035]
        - [1, 9.10697654701, -133.093161947, 470.021791811, -1145.9247968, 1895.6, 0]
        - [2, -17.351942083, 37.2884368479, -200.249550186, 415.52, 0, 0]
        - [3, 2.563925, -6.9346025, 48.51735, 1.13686837722e-13, -4.54747350886e-13, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 313.15 K
      x0: 0.220833
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3162.31487537, -3680.97271615, 3017.92557196, -1149.2289361, 103171.9272, -348800]
        - [1, 91.5378955335, -32.0469184504, -1161.74101089, 30741.920636, -117320, 0]
        - [2, 6.9784458282, -67.07078203, 2002.51854019, -8984.15, 0, 0]
        - [3, -3.040695, 56.50925, -317.87525, -5.00222085975e-12, 1.45519152284e-11, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 284.3922 K
      x0: 0.220833
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.101455, 3.624, 6.659, 10.77, -10.97, -84.53]
        - [1, -0.02362, -0.001262, -0.1611, -0.09796, 0.7825, 0]
        - [2, 0.0001851, -3.022e-5, 0.00153, 0.00307, 0, 0]
        - [3, -2.372e-6, -7.761e-7, 1.061e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 284.3922 K
      x0: 0.220833
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.5622, -0.0892, -0.005233, -0.9283, -1.011, 13.11]
        - [1, 0.001656, 0.0002031, -0.002962, -0.01814, 0.08471, 0]
        - [2, 2.108e-6, -2.616e-5, -9.174e-5, 0.0008767, 0, 0]
        - [3, -4.482e-8, 7.965e-8, 1.027e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.220833
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 262.85, -77.86, -276.6, -822.6, -237.2, 3251]

checks:
  - given: {T: 285 K, p: 2 MPa, fraction: 0.24}
    expect: {rho: 1236.2947 kg/m3, h: -24314.209 J/kg, viscosity: 0.0023724960 Pa s, conductivity: 0.56149047 W/(m K)}
    source: CoolProp 8.1.0
