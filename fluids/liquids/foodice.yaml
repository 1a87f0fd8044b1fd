format: 1
kind: liquid
name: FoodIce
formulation: incompressible
coolprop_name: FoodIce
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodIce
notes: Ice as a component of food. The fit's range runs far above the melting point.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 909.70095]
        - [1, -12.41745]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 2396.5295]
        - [1, 577.3055]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 2.2196]
        - [1, -0.0062489]
        - [2, 0.00010154]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 902.27009 kg/m3, h: 228205.99 J/kg, conductivity: 2.7909688 W/(m K)}
    source: CoolProp 8.1.0
