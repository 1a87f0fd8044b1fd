# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: n-undecane
aliases: [Undecane, n-C11H24, C11, NC11H24]
formula: C11H24
cas: 1120-21-4
coolprop_name: n-Undecane
inchikey: RSJKGSCJYJTIGS-UHFFFAOYSA-N
formulation: aleksandrov-2011
default: true
source: >-
  I. S. Aleksandrov, A. A. Gerasimov and B. A. Grigor'ev, Thermal Engineering 58 (2011) 691-698,
  doi:10.1134/S0040601511080027
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C11H24/c1-3-5-7-9-11-10-8-6-4-2/h3-11H2,1-2H3
  smiles: CCCCCCCCCCC
  refprop_name: C11

molar_mass: 156.30826 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 638.8 K, rho: 1.5149 mol/dm3}
range: {T_min: 247.541 K, T_max: 700 K, p_max: 500 MPa}

ideal:
  - type: lead
    a1: 0
    a2: 0
    a3: -1
  - type: cp-powers
    T0: 298.15 K
    columns: [c, k]
    rows:
      - [-1158848, -2]
      - [20321.8, -1]
      - [-119.4274, 0]
      - [0.4284215, 1]
      - [-0.0004157728, 2]
      - [1.61828e-7, 3]
  - type: power
    source: CoolProp's zero of h and s
    columns: [n, t]
    rows:
      - [9.44957570130074, 0]
      - [-2.12108576273657, 1]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [-0.66172706, 1, 1.5]
      - [1.3375396, 1, 0.25]
      - [-2.5608399, 1, 1.25]
      - [0.1067891, 3, 0.25]
      - [0.00028873614, 7, 0.875]
      - [0.049587209, 2, 1.375]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [5.5407101e-8, 1, 0, 1]
      - [0.99754712, 1, 2.375, 1]
      - [1.5774025, 2, 2, 1]
      - [0.0013108354, 5, 2.125, 1]
      - [-0.59326961, 1, 3.5, 2]
      - [-0.093001876, 1, 6.5, 2]
      - [-0.17960228, 4, 4.75, 2]
      - [-0.022560853, 2, 12.5, 3]

viscosity:
  unit: uPa s
  source: M. J. Assael, T. B. Papalas and M. L. Huber, J. Phys. Chem. Ref. Data 46 (2017) 033103, doi:10.1063/1.4996885
  range: {T_max: 700 K, p_max: 500 MPa}
  # Denser, the cold liquid's viscosity would fall as it is compressed.
  physical: {rho_max: 854 kg/m3, rho_max_hot: 1030 kg/m3}
  parts:
    - model: rational
      T_reducing: 638.8 K
      numerator:
        columns: [c, k]
        rows:
          - [0.773488, 0]
          - [-1.53641, 1]
          - [19.9976, 2]
          - [-7.58148, 3]
          - [2.15143, 4]
          - [-0.261065, 5]
      denominator:
        columns: [c, k]
        rows:
          - [0.313626, 0]
          - [1, 1]
    - model: hard-sphere-series
      T_reducing: 638.8 K
      rho_reducing: 236.7914 kg/m3
      numerator:
        columns: [c]
        rows:
          - [256.66394]
      denominator:
        columns: [c, d, k]
        rows:
          - [10.351826, 0, 0]
          - [6.4977736, 0, 1]
          - [1, 2, 0]
          - [1, 0, 2]
          - [-1.968383, 1, 1]
          - [-6.4530492, 1, 0]

conductivity:
  unit: mW/(m K)
  source: M. J. Assael, T. B. Papalas and M. L. Huber, J. Phys. Chem. Ref. Data 46 (2017) 033103, doi:10.1063/1.4996885
  range: {T_max: 700 K, p_max: 500 MPa}
  parts:
    - model: rational
      T_reducing: 638.8 K
      numerator:
        columns: [c, k]
        rows:
          - [-37.3793, 0]
          - [767.377, 1]
          - [-3043.34, 2]
          - [9056.43, 3]
          - [-5922.11, 4]
          - [1527.46, 5]
      denominator:
        columns: [c, k]
        rows:
          - [27.743, 0]
          - [27.1621, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 638.8 K
      rho_reducing: 236.7914 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -57.3413, 64.6731]
        - [2, 81.5949, -44.3965]
        - [3, -35.4049, 1.53679]
        - [4, 8.31716, 3.20177]
        - [5, -0.723814, -0.308355]
  crossover:
    model: olchowy-sengers
    xi0: 0.267 nm
    Gamma: 0.059
    qD: 0.866 nm
    T_ref: 958.2 K
    pc: 1.9904 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 638.8 K
      columns: [sigma, n]
      rows:
        - [0.0556, 1.32]

uncertainty:
  - method: region
    property: viscosity
    value: 5 %
    phase: liquid
    T_min: 260 K
    T_max: 520 K
    p_max: 60 MPa
    excluding: critical-region
    coverage: unstated
    source: Assael et al. (2017), abstract
  - method: region
    property: conductivity
    value: 3 %
    phase: liquid
    T_min: 284 K
    T_max: 677 K
    p_max: 400 MPa
    excluding: critical-region
    coverage: unstated
    source: Assael et al. (2017), abstract

checks:
  - given: {T: 404 K, p: 1 MPa}
    expect: {rho: 656.0858 kg/m3, h: -177.6179 kJ/kg, s: -0.4104669 kJ/(kg K), cp: 2.609542 kJ/(kg K), w: 887.4438 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 561 K, p: 0.32 MPa}
    expect: {rho: 12.05044 kg/m3, h: 495.1446 kJ/kg, s: 0.9566002 kJ/(kg K), cp: 2.805278 kJ/(kg K), w: 155.5976 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 4 MPa}
    expect: {rho: 258.2208 kg/m3, h: 792.7188 kJ/kg, s: 1.343687 kJ/(kg K), cp: 4.271635 kJ/(kg K), w: 122.9432 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 404 K, q: 0}
    expect: {p: 14.89122 kPa, rho: 654.5938 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 404 K, p: 1 MPa}
    expect: {viscosity: 339.524 uPa s, conductivity: 108.483 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 561 K, p: 0.32 MPa}
    expect: {viscosity: 11.1205 uPa s, conductivity: 32.5887 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 4 MPa}
    expect: {viscosity: 38.4018 uPa s, conductivity: 79.9641 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 404 K, q: 0}
    expect: {surface_tension: 14.8359 mN/m}
    source: computed with CoolProp 8.1.0
