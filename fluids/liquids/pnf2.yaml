format: 1
kind: liquid
name: PNF2
formulation: incompressible
coolprop_name: PNF2
source: Maker's data, Paratherm (2013); through SecCool 1.33. The coefficients are those of CoolProp 8.1.0, INCOMP::PNF2
notes: >-
  Heat-transfer oil, Paratherm NF (mineral oil). The viscosities of PNF and PNF2 differ by up to 69 %. Largest
  deviations of the fits from their tables: density 0.068 %, heat capacity 0.26 %, viscosity 26 %, conductivity 0.48 %.
range: {T_min: 263.15 K, T_max: 593.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 593.15 K
      columns: [i, a0]
      rows:
        - [0, 795.9205]
        - [1, -109.5151]
        - [2, -1.375722]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 263.15 K
      T_high: 593.15 K
      columns: [i, a0]
      rows:
        - [0, 2531.471]
        - [1, 848.9496]

viscosity:
  terms:
    - type: log-exp
      a0: -240.0889
      a1: 2.880136
      a2: 8.230876

conductivity:
  terms:
    - type: power-series
      T0: 428.15 K
      columns: [i, a0]
      rows:
        - [0, 0.09743428]
        - [1, -5.076714e-5]
        - [2, 3.127387e-8]
        - [3, -3.788073e-12]

checks:
  - given: {T: 527 K, p: 2 MPa}
    expect: {rho: 730.69920 kg/m3, h: 571533.84 J/kg, viscosity: 0.00031646775 Pa s, conductivity: 0.092717876 W/(m K)}
    source: CoolProp 8.1.0
