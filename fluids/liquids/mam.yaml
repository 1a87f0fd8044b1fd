format: 1
kind: liquid
name: MAM
aliases: [ammonia solution]
formulation: incompressible
coolprop_name: MAM
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::MAM
notes: Ammonia in water.
range: {T_min: 173.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0, x_max: 0.3}

density:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 303.15 K
      x0: 0.160784
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 942.643611019, -169.350471059, -256.154111608, 365.757473211, -1191.67215, 6298]
        - [1, -4.25538117092, -222.728127216, 733.463276828, -1370.738967, 2902.25, 0]
        - [2, -7.22039084991, 38.2365458134, -356.882781304, 699.02625, 2.27373675443e-13, 0]
        - [3, 0.22992978125, -3.5364834375, 61.783759375, 2.84217094304e-13, -1.13686837722e-13, 0]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 173.15 K
      T_high: 303.15 K
      x0: 0.160784
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 4327.28869369, 1517.45134947, -8458.91605336, 2230.22488116, 62455.254, -85510]
        - [1, -162.285979739, -2277.06336711, 13948.7146395, 921.822902, -88010, 0]
        - [2, 30.8144019333, 1239.37226952, -5962.90343025, 939.2175, -7.27595761418e-12, 0]
        - [3, 1.141066875, -361.5438125, 1445.900625, 0, 0, 0]

viscosity:
  terms:
    - type: exp-power-series
      T0: 268.501 K
      x0: 0.160784
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.982255, 1.327, -5.979, -109.7, 306.5, 3244]
        - [1, -0.03439, 0.01856, -0.2184, 1.67, -6.166, 0]
        - [2, 0.0003217, -0.001646, 0.01297, -0.03377, 0, 0]
        - [3, -4.544e-6, 3.004e-5, -0.0001141, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 268.501 K
      x0: 0.160784
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4551, -0.5216, 0.8909, 6.807, -18.98, -136.1]
        - [1, 0.001673, 0.0003544, 0.03526, -0.3394, 0.6304, 0]
        - [2, -2.214e-6, 0.0001057, -0.001782, 0.008315, 0, 0]
        - [3, 1.228e-7, -3.474e-6, 1.858e-5, 0, 0, 0]

freezing_point:
  terms:
    - type: power-series
      x0: 0.160784
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 247.39, -238.5, -763.6, -2610, -7300, -10750]

checks:
  - given: {T: 277 K, p: 2 MPa, fraction: 0.18}
    expect: {rho: 936.06656 kg/m3, h: -66250.047 J/kg, viscosity: 0.0019680495 Pa s, conductivity: 0.45980102 W/(m K)}
    source: CoolProp 8.1.0
