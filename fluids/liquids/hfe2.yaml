format: 1
kind: liquid
name: HFE2
aliases: [Novec HFE-7100, Novec 7100, HFE-7100]
formulation: incompressible
coolprop_name: HFE2
source: Maker's data, 3M (2007); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::HFE2
notes: >-
  Fluorinated coolant, Novec HFE-7100. Largest deviations of the fits from their tables: density under 0.01 %, heat
  capacity under 0.01 %, viscosity 6.5 %, conductivity under 0.01 %.
range: {T_min: 192.82 K, T_max: 337.42 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 192.82 K
      T_high: 337.42 K
      columns: [i, a0]
      rows:
        - [0, 1556.52]
        - [1, -164.0487]
        - [2, -1.713584e-13]
        - [3, 1.290971e-13]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 192.82 K
      T_high: 337.42 K
      columns: [i, a0]
      rows:
        - [0, 1116.94]
        - [1, 144.6]

viscosity:
  terms:
    - type: vogel
      a0: 447.5374
      a1: -93.2161
      a2: 10.08144

conductivity:
  terms:
    - type: power-series
      T0: 265.12 K
      columns: [i, a0]
      rows:
        - [0, 0.0752837]
        - [1, -0.00019548]
        - [2, -2.465231e-14]
        - [3, 6.920579e-16]

checks:
  - given: {T: 308 K, p: 2 MPa}
    expect: {rho: 1459.2253 kg/m3, h: 18316.129 J/kg, viscosity: 0.00033620940 Pa s, conductivity: 0.066901518 W/(m K)}
    source: CoolProp 8.1.0
