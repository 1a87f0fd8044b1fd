format: 1
kind: liquid
name: PHR
aliases: [Paratherm HR]
formulation: incompressible
coolprop_name: PHR
source: Maker's data, Paratherm (2013). The coefficients are those of CoolProp 8.1.0, INCOMP::PHR
notes: >-
  Heat-transfer oil, Paratherm HR. Largest deviations of the fits from their tables: density 0.069 %, heat capacity 2.9
  %, viscosity 14 %, vapour pressure 17 %, conductivity 0.57 %.
range: {T_min: 258.15 K, T_max: 643.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 258.15 K
      T_high: 643.15 K
      columns: [i, a0]
      rows:
        - [0, 838.7254]
        - [1, -148.1346]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 258.15 K
      T_high: 643.15 K
      columns: [i, a0]
      rows:
        - [0, 2294.316]
        - [1, 429.3084]
        - [2, 4.924896]
        - [3, -12.35339]
        - [4, 0.4464133]
        - [5, -10.64577]
        - [6, -1.331417]
        - [7, -7.138963]
        - [8, -3.72014]

viscosity:
  terms:
    - type: vogel
      a0: 750.0522
      a1: -173.8728
      a2: 9.885478

conductivity:
  terms:
    - type: power-series
      T0: 450.65 K
      columns: [i, a0]
      rows:
        - [0, 0.1083524]
        - [1, -9.155677e-5]
        - [2, -2.019783e-7]
        - [3, 3.113233e-11]

vapor_pressure:
  T_min: 470.15 K
  terms:
    - type: exp-power-series
      T0: 450.65 K
      columns: [i, a0]
      rows:
        - [0, 7.198158]
        - [1, 0.03545824]
        - [2, -6.053227e-5]
        - [3, 5.544196e-8]

checks:
  - given: {T: 566 K, p: 2 MPa}
    expect: {rho: 749.96007 kg/m3, h: 612868.67 J/kg, viscosity: 0.00034474684 Pa s, conductivity: 0.095151662 W/(m K)}
    source: CoolProp 8.1.0
