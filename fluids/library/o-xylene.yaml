# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: o-xylene
aliases: [oXylene, OC8H10]
formula: C8H10
cas: 95-47-6
coolprop_name: o-Xylene
inchikey: CTQNGGLPUBDAKN-UHFFFAOYSA-N
formulation: zhou-2012
default: true
source: Y. Zhou, J. Wu and E. W. Lemmon, J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C8H10/c1-7-5-3-4-6-8(7)2/h3-6H,1-2H3
  smiles: Cc1ccccc1C
  refprop_name: OXYLENE

molar_mass: 106.165 g/mol
gas_constant: 8.314472 J/(mol K)
reducing: {T: 630.259 K, rho: 2.6845 mol/dm3}
range: {T_min: 247.985 K, T_max: 700 K, p_max: 70 MPa}

ideal:
  - type: lead
    a1: 10.137376
    a2: -0.91282993
    a3: 2.748798
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [4.754892, 225 K]
      - [6.915052, 627 K]
      - [25.84813, 1726 K]
      - [10.93886, 4941 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.0036765156, 5, 1]
      - [-0.13918171, 1, 0.6]
      - [0.014104203, 4, 0.91]
      - [1.5398899, 1, 0.3]
      - [-2.3600925, 1, 0.895]
      - [-0.44359159, 2, 1.167]
      - [0.19596977, 3, 0.435]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-1.0909408, 1, 2.766, 2]
      - [-0.21890801, 3, 3.8, 2]
      - [1.1179223, 2, 1.31, 1]
      - [-0.93563815, 2, 3, 2]
      - [-0.018102996, 7, 0.77, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [1.4172368, 1, 1.41, 1.1723, 2.442, 0.552, 1.2655]
      - [-0.57134695, 1, 4.8, 1.095, 1.342, 0.728, 0.3959]
      - [-0.081944041, 3, 1.856, 1.6166, 3, 0.498, 0.7789]
      - [-40.682878, 3, 2, 20.4, 450, 0.894, 1.162]

viscosity:
  unit: uPa s
  source: >-
    F. L. Cao, X. Y. Meng, J. T. Wu and V. Vesovic, J. Phys. Chem. Ref. Data 45 (2016) 023102, doi:10.1063/1.4945663
  range: {T_min: 273 K, T_max: 673 K, p_max: 110 MPa}
  physical: {T_max: 700 K, p_max: 70 MPa}
  parts:
    # The paper divides by the exponential, so its coefficients have the other sign.
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.22225
      Tr_power: 0.5
      columns: [c, k]
      rows:
        - [1.4933, 0]
        - [-473.2, -1]
        - [57033, -2]
    - model: power-series
      T_reducing: 1 K
      rho_reducing: 1 mol/dm3
      columns: [c, d, k]
      rows:
        - [13.2814, 1, 0]
        - [-10862.4, 1, -1]
        - [1664060, 1, -2]
    - model: hard-sphere-series
      T_reducing: 630.259 K
      rho_reducing: 2.6845 mol/dm3
      columns: [c, d, k]
      rows:
        - [-0.00205581, 10.3, 0]
        - [0.00265651, 10.3, -0.8]
        - [2.38762, 3.3, 0]
        - [1.77616e-12, 25, -4.4]
        - [10.4497, 1.7, 0]
        - [-18.2446, 0.7, 1]
        - [15.9587, 0.4, 0]

conductivity:
  unit: mW/(m K)
  source: >-
    S. K. Mylona, K. D. Antoniadis, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 43 (2014)
    043104, doi:10.1063/1.4901166
  range: {T_max: 700 K}
  parts:
    - model: rational
      T_reducing: 630.259 K
      numerator:
        columns: [c, k]
        rows:
          - [-0.837488, 0]
          - [12.7856, 1]
          - [-37.1925, 2]
          - [63.9548, 3]
          - [-4.43443, 4]
      denominator:
        columns: [c, k]
        rows:
          - [0.262226, 0]
          - [-0.490519, 1]
          - [1, 2]
    - model: density-series
      T_reducing: 630.259 K
      rho_reducing: 285 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, -34.6292, 45.5879]
        - [2, 75.7735, -59.4473]
        - [3, -67.4378, 55.0012]
        - [4, 27.695, -25.5522]
        - [5, -3.74238, 4.18805]
  crossover:
    model: olchowy-sengers
    xi0: 0.236 nm
    Gamma: 0.058
    qD: 0.711 nm
    T_ref: 945.3885 K
    pc: 3.7375 MPa
    R0: 1.03
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero and I. Cachadiña, J. Phys. Chem. Ref. Data 43 (2014) 023104-1:8, doi:10.1063/1.4878755
  parts:
    - model: critical-powers
      Tc: 630.259 K
      columns: [sigma, n]
      rows:
        - [0.06477, 1.227]

checks:
  - given: {T: 401 K, p: 1.9 MPa}
    expect: {rho: 787.7433 kg/m3, h: -34.23366 kJ/kg, s: -0.08929359 kJ/(kg K), cp: 2.109415 kJ/(kg K), w: 968.7032 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 554 K, p: 0.7 MPa}
    expect: {rho: 18.29991 kg/m3, h: 591.0826 kJ/kg, s: 1.193354 kJ/(kg K), cp: 2.234727 kJ/(kg K), w: 188.5143 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 700 K, p: 7.5 MPa}
    expect: {rho: 323.8820 kg/m3, h: 790.7559 kJ/kg, s: 1.393574 kJ/(kg K), cp: 3.659486 kJ/(kg K), w: 164.3220 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 401 K, q: 0}
    expect: {p: 64.05546 kPa, rho: 785.2631 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 6.670 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 300 K, rho: 8.2369 mol/dm3}
    expect: {viscosity: 738.286 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 300 K, rho: 8.7845 mol/dm3}
    expect: {viscosity: 1645.436 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 400 K, rho: 0}
    expect: {viscosity: 8.658 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 400 K, rho: 7.406 mol/dm3}
    expect: {viscosity: 279.954 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 400 K, rho: 8.2291 mol/dm3}
    expect: {viscosity: 595.652 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 600 K, rho: 0}
    expect: {viscosity: 12.904 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 600 K, rho: 0.04 mol/dm3}
    expect: {viscosity: 13.018 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 600 K, rho: 7.2408 mol/dm3}
    expect: {viscosity: 253.530 uPa s}
    source: Cao et al., J. Phys. Chem. Ref. Data 45 (2016) 023102
  - given: {T: 300 K, rho: 0}
    expect: {conductivity: 13.68 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 600 K, rho: 0}
    expect: {conductivity: 41.6 mW/(m K)}
    source: Mylona et al., J. Phys. Chem. Ref. Data 43 (2014) 043104
  - given: {T: 401 K, q: 0}
    expect: {surface_tension: 18.7277 mN/m}
    source: computed with CoolProp 8.1.0
