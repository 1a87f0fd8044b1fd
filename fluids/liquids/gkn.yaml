format: 1
kind: liquid
name: GKN
aliases: [Glykosol N]
formulation: incompressible
coolprop_name: GKN
source: Maker's data, PKS (2005); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::GKN
notes: >-
  Glykosol N (ethylene glycol) in water. Largest deviations of the fits from their tables: density 0.052 %, heat
  capacity 0.16 %, viscosity 2.6 %, conductivity 0.15 %.
range: {T_min: 220.15 K, T_max: 373.15 K}
fraction:
  basis: volume
  x_min: 0.1
  x_max: 0.6
  from_other_basis:
    - type: power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.3237641, 0.9632257, 0.09546135, 0.08729954, 0.2985003, -1.584141]

density:
  terms:
    - type: chebyshev-series
      T_low: 220.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 1046.373, 156.1566, -27.51131, 1.741271, 20.61736, -6.862199]
        - [1, -39.48196, -35.96182, 0.2782173, -1.342803, 8.754373, -27.50751]
        - [2, -3.6722, 0.1663423, -0.885241, -5.235965, 4.36726, 72.20089]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 220.15 K
      T_high: 373.15 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 3634.659, -1885.061, 7.354137, 53.75669, 404.6283, -460.5683]
        - [1, 167.9325, 461.3552, 50.84042, -207.0861, -669.5524, 2741.556]
        - [2, 3.299347, -1.109717, -25.6765, 96.95368, 316.6984, -1026.984]

viscosity:
  terms:
    - type: exp-power-series
      T0: 296.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, -6.01504, 2.779043, -0.7371079, 0.9685055, -0.1942121, 3.780937]
        - [1, -0.0276413, -0.007148198, -0.03019872, 0.001253178, 0.007896108, 0]
        - [2, 0.0002586265, 0.0002536553, 8.796752e-6, -1.171519e-5, 0, 0]
        - [3, -2.127875e-6, 4.916195e-8, -2.301429e-7, 0, 0, 0]

conductivity:
  terms:
    - type: power-series
      T0: 296.65 K
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 0.4602765, -0.3818989, 0.3091732, -0.007338636, 0.02487536, 0.05953247]
        - [1, 0.0001113132, -0.002530961, 1.246007e-5, -4.776916e-5, 9.814404e-5, 0]
        - [2, 4.059628e-7, 4.037557e-8, -4.269076e-7, 2.088691e-6, 0, 0]
        - [3, 3.159343e-10, -2.035804e-9, 2.52243e-10, 0, 0, 0]

freezing_point:
  terms:
    - type: exp-power-series
      x0: 0.35
      columns: [i, a0, a1, a2, a3, a4, a5]
      rows:
        - [0, 5.530273, -0.3966935, -0.4076282, -0.1371355, -2.072032, -1.042587]

checks:
  - given: {T: 343 K, p: 2 MPa, fraction: 0.4}
    expect: {rho: 1030.0765 kg/m3, h: 180471.68 J/kg, viscosity: 0.0011050875 Pa s, conductivity: 0.44214494 W/(m K)}
    source: CoolProp 8.1.0
