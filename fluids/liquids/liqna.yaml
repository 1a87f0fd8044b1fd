format: 1
kind: liquid
name: LiqNa
aliases: [liquid sodium]
formulation: incompressible
coolprop_name: LiqNa
source: No source is cited. The coefficients are those of CoolProp 8.1.0, INCOMP::LiqNa
notes: >-
  Molten sodium. The range runs nearly to the critical point. At its hot end and high pressures cp is not positive, and
  h and s have two temperatures. Largest deviations of the fits from their tables: density 0.72 %, heat capacity 0.043
  %, viscosity 2.3 %, vapour pressure 3.3 %, conductivity 0.73 %.
range: {T_min: 400.0 K, T_max: 2500.0 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 400.0 K
      T_high: 2500.0 K
      columns: [i, a0]
      rows:
        - [0, 633.8592]
        - [1, -314.0404]
        - [2, -39.76053]
        - [3, -17.22464]
        - [4, -9.496121]
        - [5, -5.918895]
        - [6, -3.797634]
        - [7, -2.37815]
        - [8, -1.622822]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 400.0 K
      T_high: 2500.0 K
      columns: [i, a0]
      rows:
        - [0, 1695.92464337]
        - [1, 618.882859606]
        - [2, 319.265643375]
        - [3, 24.1171865353]

viscosity:
  terms:
    - type: vogel
      a0: 1477.594
      a1: 217.0383
      a2: 9.835136

conductivity:
  terms:
    - type: power-series
      T0: 1450.0 K
      columns: [i, a0]
      rows:
        - [0, 39.65236]
        - [1, -0.02835205]
        - [2, 3.712945e-6]
        - [3, -1.183826e-8]

vapor_pressure:
  terms:
    - type: vogel
      a0: -11758.33
      a1: -14.05614
      a2: -21.81569

checks:
  - given: {T: 2080 K, p: 20 MPa}
    expect: {rho: 475.27790 kg/m3, h: 2505082.7 J/kg, viscosity: 0.00010186364 Pa s, conductivity: 20.304115 W/(m K)}
    source: CoolProp 8.1.0
