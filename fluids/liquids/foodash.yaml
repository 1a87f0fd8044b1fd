format: 1
kind: liquid
name: FoodAsh
formulation: incompressible
coolprop_name: FoodAsh
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodAsh
notes: Ash as a component of food.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 2408.36535]
        - [1, -26.65985]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1168.77718625]
        - [1, 141.038235]
        - [2, -16.61367125]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.32962]
        - [1, 0.0014011]
        - [2, -2.9069e-6]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 2392.4115 kg/m3, h: 110847.55 J/kg, conductivity: 0.44996649 W/(m K)}
    source: CoolProp 8.1.0
