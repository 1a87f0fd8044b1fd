format: 1
kind: liquid
name: FoodCarbohydrate
formulation: incompressible
coolprop_name: FoodCarbohydrate
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodCarbohydrate
notes: Carbohydrate as a component of food.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1582.0247]
        - [1, -29.4937]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1611.96550375]
        - [1, 124.365545]
        - [2, -26.80379875]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.20141]
        - [1, 0.0013874]
        - [2, -4.3312e-6]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 1564.3750 kg/m3, h: 152506.73 J/kg, conductivity: 0.30240555 W/(m K)}
    source: CoolProp 8.1.0
