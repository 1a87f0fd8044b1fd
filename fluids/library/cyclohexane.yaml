# Transcribed from CoolProp 8.1.0's copy of the sources, with its zeros of h and s.
format: 1
name: cyclohexane
aliases: [Cyclohexane, CYCLOHEX]
formula: C6H12
cas: 110-82-7
coolprop_name: CycloHexane
inchikey: XDTMQSROBMDMFD-UHFFFAOYSA-N
formulation: zhou-2014
default: true
source: >-
  Y. Zhou, J. Liu, S. G. Penoncello and E. W. Lemmon, J. Phys. Chem. Ref. Data 43 (2014) 043105, doi:10.1063/1.4900538
facts:
  source: CoolProp 8.1.0
  inchi: InChI=1S/C6H12/c1-2-4-6-5-3-1/h1-6H2
  smiles: C1CCCCC1
  refprop_name: CYCLOHEX

molar_mass: 84.15948 g/mol
gas_constant: 8.3144621 J/(mol K)
reducing: {T: 553.6 K, rho: 3.224 mol/dm3}
range: {T_min: 279.47 K, T_max: 700 K, p_max: 250 MPa, T_triple: 279.47 K}

ideal:
  - type: lead
    a1: 0.9891140602
    a2: 1.6359660572
    a3: 3
  - type: planck-einstein
    columns: [n, theta]
    rows:
      - [0.83775, 773 K]
      - [16.036, 941 K]
      - [24.636, 2185 K]
      - [7.1715, 4495 K]

residual:
  - type: polynomial
    columns: [n, d, t]
    rows:
      - [0.05483581, 4, 1]
      - [1.607734, 1, 0.37]
      - [-2.375928, 1, 0.79]
      - [-0.5137709, 2, 1.075]
      - [0.1858417, 3, 0.37]
  - type: exponential
    columns: [n, d, t, l]
    rows:
      - [-0.9007515, 1, 2.4, 2]
      - [-0.5628776, 3, 2.5, 2]
      - [0.2903717, 2, 0.5, 1]
      - [-0.3279141, 2, 3, 2]
      - [-0.03177644, 7, 1.06, 1]
  - type: gaussian
    columns: [n, d, t, eta, beta, epsilon, gamma]
    rows:
      - [0.8668676, 1, 1.6, 0.99, 0.38, 0.73, 0.65]
      - [-0.1962725, 1, 0.37, 1.43, 4.2, 0.75, 0.63]
      - [-0.1425992, 3, 1.33, 0.97, 1.2, 0.48, 1.14]
      - [0.004197016, 3, 2.5, 1.93, 0.9, 2.32, 0.09]
      - [0.1776584, 2, 0.9, 0.92, 1.2, 0.2, 0.56]
      - [-0.04433903, 2, 0.5, 1.27, 2.6, 1.33, 0.4]
      - [-0.03861246, 3, 0.73, 0.87, 5.3, 0.68, 1.01]
      - [0.07399692, 2, 0.2, 0.82, 4.4, 1.11, 0.45]
      - [0.02036006, 3, 1.5, 1.4, 4.2, 1.47, 0.85]
      - [0.00272825, 2, 1.5, 3, 25, 0.99, 0.86]

melting:
  - model: simon
    source: >-
      S. G. Penoncello, R. T. Jacobsen and A. R. H. Goodwin, Int. J. Thermophys. 16 (1995) 519-531,
      doi:10.1007/BF01441918
    T_max: 401.7 K
    T0: 279.47 K
    p0: 5240.24023807986 Pa
    a: 383.4 MPa
    c: 1.41

viscosity:
  unit: uPa s
  source: >-
    U. Tariq, A. R. B. Jusoh, N. Riesco and V. Vesovic, J. Phys. Chem. Ref. Data 43 (2014) 033101-1:18,
    doi:10.1063/1.4891103
  range: {T_max: 700 K, p_max: 110 MPa}
  physical: {T_max: 700 K, p_max: 250 MPa}
  parts:
    # The paper divides by the exponential, so its coefficients have the other sign.
    - model: exponential-series
      T_reducing: 1 K
      factor: 0.19592
      Tr_power: 0.5
      columns: [c, k]
      rows:
        - [1.5093, 0]
        - [-364.87, -1]
        - [39537, -2]
    - model: power-series
      T_reducing: 1 K
      rho_reducing: 1 mol/m3
      columns: [c, d, t]
      rows:
        - [0.00509643, 1, 0]
        - [-3.38721, 1, 1]
        - [337.477, 1, 2]
    - model: power-series
      T_reducing: 553.6 K
      rho_reducing: 3224 mol/m3
      columns: [c, d, t]
      rows:
        - [335.234, 2.2, 1]
        - [7.8494803, 2.5, 0]
        - [-687.3976, 2.5, 1]
        - [362.0868, 2.8, 1]
        - [-10.4793856, 10, 0]
        - [2.5521774, 10, 1]
        - [17.2734993, 11, 0]
        - [-5.9372242, 11, 1]
        - [-10.6186149, 12, 0]
        - [4.3982781, 12, 1]
        - [2.8894928, 13, 0]
        - [-1.3468174, 13, 1]
        - [-0.2938491, 14, 0]
        - [0.1487134, 14, 1]

conductivity:
  unit: mW/(m K)
  source: >-
    A. Koutian, M. J. Assael, M. L. Huber and R. A. Perkins, J. Phys. Chem. Ref. Data 46 (2017) 013102,
    doi:10.1063/1.4974325
  range: {T_max: 640 K, p_max: 175 MPa}
  physical: {T_max: 700 K, p_max: 250 MPa}
  parts:
    - model: rational
      T_reducing: 553.6 K
      numerator:
        columns: [c, k]
        rows:
          - [6.52149, 0]
          - [-39.8399, 1]
          - [65.3275, 2]
          - [-202.857, 3]
          - [78.7909, 4]
      denominator:
        columns: [c, k]
        rows:
          - [-2.3043, 0]
          - [1.83274, 1]
          - [-2.66787, 2]
          - [1, 3]
    - model: density-series
      T_reducing: 553.6 K
      rho_reducing: 271.33 kg/m3
      columns: [i, b1, b2]
      rows:
        - [1, 18.9732, 2.14942]
        - [2, -62.7889, 31.5482]
        - [3, 100.748, -62.9082]
        - [4, -47.7988, 32.2047]
        - [5, 7.32262, -4.87801]
  crossover:
    model: olchowy-sengers
    xi0: 0.23 nm
    Gamma: 0.058
    qD: 0.668 nm
    T_ref: 830.4 K
    pc: 4.0824 MPa
    R0: 1.02
    boltzmann: 1.3806488e-23 J/K

surface_tension:
  unit: N/m
  source: A. Mulero, I. Cachadiña and M. I. Parra, J. Phys. Chem. Ref. Data 41 (2012) 043105-1:13, doi:10.1063/1.4768782
  parts:
    - model: critical-powers
      Tc: 553.64 K
      columns: [sigma, n]
      rows:
        - [0.06485, 1.263]

checks:
  - given: {T: 389 K, p: 2 MPa}
    expect: {rho: 685.7424 kg/m3, h: 78.98542 kJ/kg, s: 0.2054065 kJ/(kg K), cp: 2.300782 kJ/(kg K), w: 860.2229 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 499 K, p: 0.99 MPa}
    expect: {rho: 23.03958 kg/m3, h: 617.8260 kJ/kg, s: 1.411901 kJ/(kg K), cp: 2.381382 kJ/(kg K), w: 199.4674 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 664 K, p: 8.2 MPa}
    expect: {rho: 210.1331 kg/m3, h: 955.8473 kJ/kg, s: 1.842775 kJ/(kg K), cp: 3.658076 kJ/(kg K), w: 183.2261 m/s}
    source: computed with CoolProp 8.1.0
  - given: {T: 389 K, q: 0}
    expect: {p: 261.0604 kPa, rho: 682.6064 kg/m3}
    source: computed with CoolProp 8.1.0
  - given: {T: 300 K, rho: 0}
    expect: {viscosity: 7.058 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 300 K, rho: 9.1756 mol/dm3}
    expect: {viscosity: 863.66 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 300 K, rho: 9.9508 mol/dm3}
    expect: {viscosity: 2850.18 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 500 K, rho: 0}
    expect: {viscosity: 11.189 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 500 K, rho: 8.5915 mol/dm3}
    expect: {viscosity: 380.04 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 700 K, rho: 0}
    expect: {viscosity: 15.093 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 700 K, rho: 7.4765 mol/dm3}
    expect: {viscosity: 176.749 uPa s}
    source: Tariq et al., J. Phys. Chem. Ref. Data 43 (2014) 033101
  - given: {T: 389 K, p: 2 MPa}
    expect: {conductivity: 100.314 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 499 K, p: 0.99 MPa}
    expect: {conductivity: 36.6489 mW/(m K)}
    source: computed with CoolProp 8.1.0
  - given: {T: 389 K, q: 0}
    expect: {surface_tension: 14.0184 mN/m}
    source: computed with CoolProp 8.1.0
