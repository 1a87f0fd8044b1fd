format: 1
kind: liquid
name: HCM
aliases: [Gilotherm D12]
formulation: incompressible
coolprop_name: HCM
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::HCM
notes: Heat-transfer oil, Gilotherm D12.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 768.2001778]
        - [1, -64.69092]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 2064.999778]
        - [1, 388.0908]

viscosity:
  # Above this the fit rises with T, by up to 10 %.
  T_max: 351 K
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 18.3237]
        - [1, -0.14706]
        - [2, 0.000209096]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.153716]
        - [1, -0.000151212]

checks:
  - given: {T: 310 K, p: 2 MPa}
    expect: {rho: 748.90072 kg/m3, h: 37913.703 J/kg, viscosity: 0.00076872720 Pa s, conductivity: 0.10684028 W/(m K)}
    source: CoolProp 8.1.0
