format: 1
kind: liquid
name: AN
aliases: [Antifrogen N]
formulation: incompressible
coolprop_name: AN
source: Maker's data, Clariant (2000); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::AN
notes: >-
  Antifrogen N (ethylene glycol) in water. Largest deviations of the fits from their tables: density 0.052 %, heat
  capacity 0.17 %, viscosity 23 %, conductivity 0.18 %.
range: {T_min: 233.15 K, T_max: 353.15 K}
fraction: {basis: volume, x_min: 0.1, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 353.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1052.831, 178.4293, -23.49618, -269.062, 44.83637, 1945.227]
        - [1, -22.95766, -40.44982, -27.78137, 105.4143, 152.6357, -925.0233]
        - [2, -5.152749, 8.240122, 21.62546, -112.8743, -172.3506, 1283.792]
        - [3, 0.4113975, -0.1108862, -10.63537, 73.19575, 109.5061, -890.2265]
        - [4, -0.05962817, 0.2358078, 4.890371, -54.59939, -45.20043, 551.5898]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 353.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3641.976, -2097.349, -681.7307, 4957.511, 2553.017, -18950.94]
        - [1, 110.2929, 550.5378, 452.55, -2339.606, -3204.61, 2329.261]
        - [2, 12.34386, -24.2905, -202.2202, 153.4888, 1455.627, 838.1562]

viscosity:
  terms:
    - type: exp-power-series
      T0: 293.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.872247, 2.740506, 1.484015, 6.395219, -8.827851, -49.60149]
        - [1, -0.03013333, -0.01792475, -0.05964553, 0.06701725, 0.4145541, 0]
        - [2, 0.0002652149, 0.0006093756, -0.0006497305, -0.002679485, 0, 0]
        - [3, -2.128767e-6, -6.85323e-6, 1.770085e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 293.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4577828, -0.3177363, 0.2906749, -0.02302762, -0.6603982, -1.289564]
        - [1, 0.0002024976, -0.003150058, 0.001411912, 0.006667158, -0.007573055, 0]
        - [2, 6.604258e-7, -1.455771e-5, -5.784429e-7, 7.748637e-5, 0, 0]
        - [3, -8.728988e-9, 7.368888e-8, -1.235739e-7, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.531086, -0.3265486, -0.563394, -1.022201, -0.5442042, -0.5653151]

checks:
  - given: {T: 329 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1047.7171 kg/m3, h: 129429.75 J/kg, viscosity: 0.0013844160 Pa s, conductivity: 0.44406027 W/(m K)}
    source: CoolProp 8.1.0
