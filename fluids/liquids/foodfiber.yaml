format: 1
kind: liquid
name: FoodFiber
formulation: incompressible
coolprop_name: FoodFiber
source: >-
  Choi and Okos (1986), in ASHRAE Handbook, Refrigeration (2006). The coefficients are those of CoolProp 8.1.0,
  INCOMP::FoodFiber
notes: Fiber as a component of food.
range: {T_min: 233.15 K, T_max: 423.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1291.37605]
        - [1, -34.75955]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 1911.52684125]
        - [1, 125.305095]
        - [2, -20.98718625]

conductivity:
  terms:
    - type: power-series
      T0: 273.15 K
      columns: [i, a0]
      rows:
        - [0, 0.18331]
        - [1, 0.0012497]
        - [2, -3.1683e-6]

checks:
  - given: {T: 385 K, p: 2 MPa}
    expect: {rho: 1270.5752 kg/m3, h: 179801.94 J/kg, conductivity: 0.28345217 W/(m K)}
    source: CoolProp 8.1.0
