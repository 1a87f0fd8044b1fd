format: 1
kind: liquid
name: S800
aliases: [Syltherm 800]
formulation: incompressible
coolprop_name: S800
source: Maker's data, Dow (2017). The coefficients are those of CoolProp 8.1.0, INCOMP::S800
notes: >-
  Silicone oil, Syltherm 800. Largest deviations of the fits from their tables: density under 0.01 %, heat capacity 0.31
  %, viscosity 18 %, vapour pressure 60 %, conductivity 0.7 %.
range: {T_min: 233.15 K, T_max: 671.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 671.15 K
      columns: [i, a0]
      rows:
        - [0, 782.4719]
        - [1, -216.281]
        - [2, -11.42297]
        - [3, -4.3958]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 233.15 K
      T_high: 671.15 K
      columns: [i, a0]
      rows:
        - [0, 1880.091]
        - [1, 373.7561]

viscosity:
  terms:
    - type: exp-power-series
      T0: 452.15 K
      columns: [i, a0]
      rows:
        - [0, -6.701381]
        - [1, -0.009157252]
        - [2, 1.925359e-5]
        - [3, -5.658791e-8]

conductivity:
  terms:
    - type: power-series
      T0: 452.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1051015]
        - [1, -0.000188014]
        - [2, 1.894103e-10]
        - [3, -3.884097e-12]

vapor_pressure:
  T_min: 307.15 K
  terms:
    - type: vogel
      a0: -2322.952
      a1: -146.9809
      a2: -18.56528

checks:
  - given: {T: 584 K, p: 2 MPa}
    expect: {rho: 659.50330 kg/m3, h: 539978.94 J/kg, viscosity: 0.00045112805 Pa s, conductivity: 0.080306244 W/(m K)}
    source: CoolProp 8.1.0
