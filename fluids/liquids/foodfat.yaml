format: 1
kind: liquid
name: FoodFat
formulation: incompressible
coolprop_name: FoodFat
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodFat
notes: Fat as a component of food.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 902.62365]
        - [1, -39.66915]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 2029.04547]
        - [1, 89.79514]
        - [2, -21.66361]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.18071]
        - [1, -0.00027604]
        - [2, -1.7749e-7]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 878.88480 kg/m3, h: 190707.11 J/kg, conductivity: 0.14761445 W/(m K)}
    source: CoolProp 8.1.0
