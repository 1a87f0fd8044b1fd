format: 1
kind: liquid
name: FoodProtein
formulation: incompressible
coolprop_name: FoodProtein
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodProtein
notes: Protein as a component of food.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1301.388]
        - [1, -49.248]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 2064.79351625]
        - [1, 101.125695]
        - [2, -5.92446125]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.17881]
        - [1, 0.0011958]
        - [2, -2.7178e-6]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 1271.9170 kg/m3, h: 192422.19 J/kg, conductivity: 0.27855940 W/(m K)}
    source: CoolProp 8.1.0
