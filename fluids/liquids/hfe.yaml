format: 1
kind: liquid
name: HFE
formulation: incompressible
coolprop_name: HFE
source: >-
  Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010). The coefficients are those of CoolProp
  8.1.0, INCOMP::HFE
notes: >-
  Fluorinated coolant, Novec HFE-7100. Its density differs from that of HFE2, which is fitted to the maker's data, by up
  to 8 %, and its viscosity by up to 76 %.
range: {T_min: 193.15 K, T_max: 373.15 K}

density:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1562.30097225]
        - [1, -82.66365]

heat_capacity:
  terms:
    - type: chebyshev-series
      T_low: 193.15 K
      T_high: 373.15 K
      columns: [i, a0]
      rows:
        - [0, 1114.9998222]
        - [1, 77.29092]

viscosity:
  terms:
    - type: exp-power-series
      T0: 0.0 K
      columns: [i, a0]
      rows:
        - [0, -4.22878]
        - [1, -0.0114765]
        - [2, 7.39823e-6]

withheld: {conductivity: "its fit gives 14 times the maker's value; HFE2 is the same liquid, and has one"}

checks:
  - given: {T: 337 K, p: 2 MPa}
    expect: {rho: 1512.8406 kg/m3, h: 51092.569 J/kg, viscosity: 0.00070581957 Pa s}
    source: CoolProp 8.1.0
