format: 1
kind: liquid
name: DEB
formulation: incompressible
coolprop_name: DEB
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::DEB
notes: Heat-transfer oil, Dowtherm J (diethylbenzenes).
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 869.4658167]
        - [1, -65.80638]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1814.000444]
        - [1, 258.8184]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 3.5503]
        - [1, -0.0566396]
        - [2, 7.03331e-5]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.189132]
        - [1, -0.000206364]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 830.09167 kg/m3, h: 85175.585 J/kg, viscosity: 0.00052632832 Pa s, conductivity: 0.11958733 W/(m K)}
    source: CoolProp 8.1.0
