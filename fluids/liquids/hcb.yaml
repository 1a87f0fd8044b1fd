format: 1
kind: liquid
name: HCB
aliases: [Dynalene MV]
formulation: incompressible
coolprop_name: HCB
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::HCB
notes: Heat-transfer oil, Dynalene MV.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 853.1814044]
        - [1, -69.48216]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1760.844544]
        - [1, 317.6784]

viscosity:
  # Above this the fit rises with T, by up to 27 %.
  T_max: 330 K
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 7.16819]
        - [1, -0.0863212]
        - [2, 0.000130604]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.203186]
        - [1, -0.00023869]

checks:
  - given: {T: 310 K, p: 2 MPa}
    expect: {rho: 832.45256 kg/m3, h: 32390.137 J/kg, viscosity: 0.00087583083 Pa s, conductivity: 0.12919210 W/(m K)}
    source: CoolProp 8.1.0
