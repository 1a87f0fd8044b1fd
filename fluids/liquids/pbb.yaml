format: 1
kind: liquid
name: PBB
aliases: [Pirobloc HTF-Basic]
formulation: incompressible
coolprop_name: PBB
source: Maker's data, Pirobloc. The coefficients are those of CoolProp 8.1.0, INCOMP::PBB
notes: >-
  Heat-transfer oil, Pirobloc HTF-Basic. Largest deviations of the fits from their tables: density 0.071 %, heat
  capacity 0.16 %, viscosity 3.2 %, conductivity 0.12 %.
range: {T_min: 323.15 K, T_max: 573.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 323.15 K
      T_high: 573.15 K
      columns: [i, a0]
      rows:
        - [0, 775.1295]
        - [1, -81.95395]
        - [2, -0.5580357]
        - [3, -0.5063657]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 323.15 K
      T_high: 573.15 K
      columns: [i, a0]
      rows:
        - [0, 2481.377]
        - [1, 497.033]

viscosity:
  terms:
    - type: vogel
      a0: 1172.256
      a1: -142.7991
      a2: 10.719

conductivity:
  terms:
    - type: power-series
      T0: 448.15 K
      columns: [i, a0]
      rows:
        - [0, 0.1190188]
        - [1, -6.761949e-5]
        - [2, 4.150793e-8]
        - [3, -4.304526e-10]

checks:
  - given: {T: 523 K, p: 2 MPa}
    expect: {rho: 726.68809 kg/m3, h: 535051.49 J/kg, viscosity: 0.00048287832 Pa s, conductivity: 0.11400952 W/(m K)}
    source: CoolProp 8.1.0
