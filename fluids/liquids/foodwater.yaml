format: 1
kind: liquid
name: FoodWater
formulation: incompressible
coolprop_name: FoodWater
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodWater
notes: Water as a component of food. The fit's range starts far below the freezing point.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 969.031512]
        - [1, -38.9661595]
        - [2, -16.9552675]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 4165.15597125]
        - [1, 48.561815]
        - [2, 24.69736375]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.57109]
        - [1, 0.0017625]
        - [2, -6.7036e-6]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 950.52498 kg/m3, h: 382520.58 J/kg, conductivity: 0.68436076 W/(m K)}
    source: CoolProp 8.1.0
