format: 1
kind: liquid
name: MKA2
formulation: incompressible
coolprop_name: MKA2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); through SecCool 1.33. The coefficients
  are those of CoolProp 8.1.0, INCOMP::MKA2
notes: >-
  Potassium acetate in water. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity
  under 0.01 %, viscosity under 0.01 %, conductivity under 0.01 %.
range: {T_min: 229.15 K, T_max: 303.15 K}
fraction: {basis: mass, x_min: 0.11, x_max: 0.41}

density:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 303.15 K
      x0: 0.26
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1141.775, 576.4255, 277.7817, 32.21857, -4233.677, -7483.042]
        - [1, -9.525164, -22.80362, -159.7104, 122.3071, 3250.457, 0.04676518]
        - [2, -2.698571, -1.386128, 98.77119, -205.6905, -0.004654223, -0.03925452]
        - [3, 0.4208352, 2.373672, -33.0258, -0.0001435368, 0.002829937, -0.0004908309]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 229.15 K
      T_high: 303.15 K
      x0: 0.26
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3291.278, -3019.286, 451.2759, 6299.596, 18088.42, -210900.1]
        - [1, 61.53431, 162.2105, 1661.35, 2695.572, -73001.01, 0.1149123]
        - [2, 4.13877, -37.45323, -71.61565, 1102.046, 0.005677604, -0.0715939]
        - [3, -1.201517, 8.401428, 45.08119, -0.0009490898, -0.001587259, 0.04054669]

viscosity:
  terms:
    - type: exp-power-series
      T0: 266.15 K
      x0: 0.26
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -5.36493, 3.803271, 4.156606, -15.76467, 33.90462, 543.5]
        - [1, -0.03999135, -0.02180374, -0.1024865, 0.01018473, -0.2684, 0]
        - [2, 0.0003905315, 0.0001429708, 0.001924336, 0.002261, 0, 0]
        - [3, -2.704802e-6, -8.100379e-7, -1.459e-5, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 266.15 K
      x0: 0.26
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4762927, -0.2681424, 0.3309686, -1.37812, -9.920166, 51.36]
        - [1, 0.001336278, -0.001668735, -0.001675831, -0.009469646, 0.09432997, 0]
        - [2, -1.143038e-6, 8.768653e-6, 1.05109e-5, -7.68401e-5, 0, 0]
        - [3, 2.434799e-8, 9.719593e-10, -1.349e-6, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.26
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.544472, -0.5030381, -1.738208, 1.078158, 10.9068, -116.0421]

checks:
  - given: {T: 288 K, p: 2 MPa, fraction: 0.29}
    expect: {rho: 1153.5702 kg/m3, h: -15251.695 J/kg, viscosity: 0.0025368116 Pa s, conductivity: 0.49639428 W/(m K)}
    source: CoolProp 8.1.0
