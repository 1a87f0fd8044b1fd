format: 1
kind: liquid
name: PGLT
aliases: [Paratherm GLT]
formulation: incompressible
coolprop_name: PGLT
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PGLT
notes: >-
  Heat-transfer oil, Paratherm GLT. Largest deviations of the fits from their tables: density 0.072 %, heat capacity 2.8
  %, viscosity 8.2 %, vapour pressure 17 %, conductivity 0.44 %.
range: {T_min: 258.15 K, T_max: 588.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 258.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 786.6133]
        - [1, -115.0653]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 258.15 K
      T_high: 588.15 K
      columns: [i, a0]
      rows:
        - [0, 2348.036]
        - [1, 527.547]

viscosity:
  terms:
    - type: vogel
      a0: 915.3925
      a1: -162.6026
      a2: 10.19416

conductivity:
  terms:
    - type: power-series
      T0: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1228766]
        - [1, -7.996282e-5]
        - [2, 6.066426e-10]
        - [3, -3.54326e-12]

vapor_pressure:
  T_min: 473.15 K
  terms:
    - type: exp-power-series
      T0: 423.15 K
      columns: [i, a0]
      rows:
        - [0, 6.503475]
        - [1, 0.0273886]
        - [2, 1.487609e-5]
        - [3, -1.679013e-7]

checks:
  - given: {T: 522 K, p: 2 MPa}
    expect: {rho: 717.67872 kg/m3, h: 527236.60 J/kg, viscosity: 0.00047740774 Pa s, conductivity: 0.11497478 W/(m K)}
    source: CoolProp 8.1.0
