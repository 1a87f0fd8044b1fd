format: 1
kind: liquid
name: MEG
aliases: [ethylene glycol solution, monoethylene glycol solution, EG solution]
formulation: incompressible
coolprop_name: MEG
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MEG
notes: Ethylene glycol (antifreeze) in water.
range: {T_min: 173.15 K, T_max: 373.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.6}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 373.15 K
      x0: 0.308462
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1030.59957584, 180.919920301, -73.4715348134, -214.450570796, 132.560608, 489.1]
        - [1, -25.7569457677, -97.4727283461, 156.311301797, 196.064768, -721.1, 0]
        - [2, -15.708722, 23.2206952, -43.6853344, -57.65, 0, 0]
        - [3, 1.18125, 0.4225, 12.455, -2.84217094304e-14, 9.94759830064e-14, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 373.15 K
      x0: 0.308462
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3623.00996496, -2389.35148329, -435.464972962, 1660.82937083, 2892.42016, -16180]
        - [1, 308.053402845, 1328.58246822, -723.514157814, 923.68208, -4272, 0]
        - [2, -16.7644712, -216.1402424, 595.161696, -821.5, 0, 0]
        - [3, -3.4725, 4.6175, -178.45, -2.27373675443e-13, 1.13686837722e-12, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 304.878 K
      x0: 0.308462
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.437255, 2.471, 0.03328, 1.659, 3.089, -18.65]
        - [1, -0.0255, -0.01171, 0.01086, 0.003157, 0.01831, 0]
        - [2, 0.0001782, 0.0001052, 0.0001051, 0.0004063, 0, 0]
        - [3, -7.669e-7, -1.634e-6, -6.475e-6, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 304.878 K
      x0: 0.308462
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.472, -0.4286, 0.1747, 0.03017, -0.1322, 0.2678]
        - [1, 0.0008903, -0.001473, 0.0006814, -0.002412, 0.002555, 0]
        - [2, -1.058e-6, 1.059e-5, -3.612e-5, 4.004e-5, 0, 0]
        - [3, -2.789e-9, -1.142e-8, 2.365e-8, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.308462
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 257.9, -80.8, -133.4, -72.93, 100.6, 11.4]

checks:
  - given: {T: 333 K, p: 2 MPa, fraction: 0.36}
    expect: {rho: 1024.5311 kg/m3, h: 147677.42 J/kg, viscosity: 0.00099113487 Pa s, conductivity: 0.47277204 W/(m K)}
    source: CoolProp 8.1.0
