format: 1
kind: liquid
name: PMS2
formulation: incompressible
coolprop_name: PMS2
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::PMS2
notes: Silicone oil, Syltherm XLT.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 865.496056]
        - [1, -92.3184]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1750.396222]
        - [1, 189.7092]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 5.66926]
        - [1, -0.065582]
        - [2, 8.09988e-5]

conductivity:
  terms:
    - type: power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, 0.172305]
        - [1, -0.000211212]

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 810.25888 kg/m3, h: 81044.174 J/kg, viscosity: 0.00072240742 Pa s, conductivity: 0.10112656 W/(m K)}
    source: CoolProp 8.1.0
